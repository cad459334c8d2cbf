module
prelude
public import DeBruijn.MaxCut.Orbits
import DeBruijn.Basic.Core

/-!
# Charging the orbits of words

A *step* is a word, marked or not. A cut *misses* it if it is marked and not cut, or cut and not
marked. Each orbit has two slots, for the weights of its unmarked and of its marked steps. On
average over a symmetric family of cuts, an orbit is cut some share of the time and not cut for the
rest. So the missed weight is at most the *cost*: the sum over the orbits of the larger slot.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks

/-- Helps the kernel to find orbits. A word that it fails to place is charged in full. -/
structure Guide where
  /-- The number of orbits of words. -/
  orbits : Nat
  /-- A word of each orbit. This and the other lists are numbers with `bits` bits for each entry. -/
  keys : Nat
  bits : Nat
  /-- A hash table with the names, as `Ledger.word` reads them, of the words that are looked up. -/
  names : Nat
  rows : Nat
  shifts : Nat

/-- The layout of a table of loads, for the words of length `k` over `q` letters, of which the first
`s` are kept apart. The kernel evaluates each field once. -/
structure Ledger extends Guide where
  k : Nat
  q : Nat
  s : Nat
  /-- A bound on all that goes into the table. -/
  mass : Nat

namespace Ledger
variable (l : Ledger)

/-- The bits of a slot. -/
def width : Nat := l.mass.log2 + 1

/-- The bits of a slot in a renaming. -/
def lane : Nat := (l.q ^ (l.k + 1)).log2 + 1

/-- The number of slots for the orbits, and also of keys if each is read both ways. -/
def period : Nat := 2 * l.orbits

/-- The place values of the keys, and after them of the keys read backwards. -/
def placesAt (i : Nat) : Nat :=
  (l.orbits.ble i).rec (places l.q l.lane l.k (slot l.bits l.keys (i.mod l.orbits)))
    (placesBackwards l.q l.lane l.k (slot l.bits l.keys (i.mod l.orbits)))

/-- No renaming of a word needs more swaps than it has letters. -/
def renamingOf (code : Nat) : Nat := swapTable l.q l.s l.lane (min l.k (l.q - 1)) code

/-- The word that `name` stands for. From the lowest up, `name` holds the number of an orbit, a bit
that says whether to reverse its key, and the code of some swaps. -/
def word (name : Nat) : Nat :=
  force (name.mod l.period) fun i => force (name.div l.period) fun code =>
    slot l.lane ((l.placesAt i).mul (l.renamingOf code)) (l.q.sub 1)

/-- Looks up the name of the word `w`. -/
def nameOf (w : Nat) : Nat :=
  slot l.bits l.names ((w.div l.rows).add (slot l.bits l.shifts (w.mod l.rows)))

/-- The table with the weight of one step: twice the name of its word, plus 1 if it is marked. -/
def load (step weight : Nat) : Nat := weight.shiftLeft (l.width.mul (step.mod l.period).succ)

/-- The same for a step along the word `w`. It goes to slot 0 if the guide doesn't know `w`. -/
def charge (mark w weight : Nat) : Nat :=
  ((l.word (l.nameOf w)).beq w).rec weight (l.load ((Nat.mul 2 (l.nameOf w)).add mark) weight)

/-- Slot 0, and the larger slot of each orbit. -/
def cost (table : Nat) : Nat :=
  (slot l.width table 0).add <| rawSum l.orbits fun i =>
    (slot l.width table (Nat.mul 2 i).succ).add
      ((slot l.width table (Nat.mul 2 i).succ.succ).sub (slot l.width table (Nat.mul 2 i).succ))

/-- What a load is worth in each slot: how many of the cuts miss such a step. -/
def worth (cuts : List WordSet) : Nat → Nat
  | 0 => cuts.length
  | i + 1 => missed cuts i (digits l.q l.k (slot l.bits l.keys (i / 2)))

/-- The table, of the given mass, pays for the `score` of every cut. -/
abbrev Pays (cuts : List WordSet) (table mass : Nat) (score : WordSet → Nat) : Prop :=
  Worth l.width (1 + 2 * l.orbits) (l.worth cuts) table mass (sumOver cuts score)

/-- The ledger has letters and orbits, and the cuts have its symmetries. -/
structure Suits (cuts : List WordSet) : Prop extends IsSymmetric l.q l.s cuts where
  letters : 0 < l.q
  orbits : 0 < l.orbits

variable {l} {cuts : List WordSet} {P Q m m' : Nat} {f g : WordSet → Nat}

theorem Pays.add (h : l.Pays cuts P m f) (h' : l.Pays cuts Q m' g) :
    l.Pays cuts (P + Q) (m + m') fun x => f x + g x :=
  (Worth.add h h').mono (Nat.le_of_eq sumOver_add)

theorem Pays.sum {α : Type} {terms : List α} {P m : α → Nat} {f : α → WordSet → Nat}
    (h : ∀ a ∈ terms, l.Pays cuts (P a) (m a) (f a)) :
    l.Pays cuts (sumOver terms P) (sumOver terms m) fun x => sumOver terms (f · x) :=
  (Worth.sum h).mono (Nat.le_of_eq (sumOver_comm ..))

theorem Pays.weaken (h : l.Pays cuts P m f) (le : ∀ x ∈ cuts, g x ≤ f x) : l.Pays cuts P m g :=
  Worth.mono h (sumOver_le_sumOver le)

/-- Slot 0 pays for every cut. -/
theorem pays_in_full (weight : Nat) : l.Pays cuts weight weight fun _ => weight :=
  (Worth.single (i := 0) (Nat.lt_add_right _ Nat.one_pos) weight).mono
    (Nat.le_of_eq ((sumOver_const weight).trans (Nat.mul_comm ..)))

theorem Suits.tally_word (h : l.Suits cuts) (name : Nat) :
    tally cuts (digits l.q l.k (l.word name))
      = tally cuts (digits l.q l.k (slot l.bits l.keys (name % l.orbits))) := by
  rw [← Nat.mod_mul_left_mod name 2]
  exact h.renamed h.letters (Nat.le_of_lt Nat.lt_log2_self) ..

theorem Suits.load (h : l.Suits cuts) (step weight : Nat) :
    l.Pays cuts (l.load step weight) weight fun x =>
      weight * (misses x step (digits l.q l.k (l.word (step / 2)))).toNat := by
  have fits := Nat.mod_lt step (Nat.mul_pos Nat.two_pos h.orbits)
  refine (Worth.single (i := step % (2 * l.orbits) + 1)
    (Nat.lt_one_add_iff.2 fits) weight).mono (Nat.le_of_eq ?_)
  rw [sumOver_mul_left, ← missed]
  show _ = weight * missed cuts _ (digits _ _ (slot _ _ (step % (2 * l.orbits) / 2)))
  rw [missed_eq, missed_eq, h.tally_word, Nat.mod_mul_right_mod, Nat.mod_mul_right_div_self]

theorem Suits.charge (h : l.Suits cuts) {mark : Nat} (bit : mark < 2) {w : List Nat}
    (hw : IsWord l.k l.q w) (weight : Nat) :
    l.Pays cuts (l.charge mark (ofDigits l.q w) weight) weight fun x =>
      weight * (misses x mark w).toNat := by
  unfold Ledger.charge
  generalize l.nameOf _ = name
  cases found : Nat.beq ..
  · exact (pays_in_full weight).weaken fun x _ =>
      Nat.le_trans (Nat.mul_le_mul_left _ (Bool.toNat_le _)) (Nat.le_of_eq (Nat.mul_one _))
  · refine (h.load (2 * name + mark) weight).weaken fun x _ => Nat.le_of_eq ?_
    simp only [misses, Nat.mul_add_div Nat.two_pos, Nat.div_eq_of_lt bit, Nat.add_zero,
      Nat.mul_add_mod, Nat.eq_of_beq_eq_true found, digits_ofDigits hw]

/-- Every cut misses either the unmarked or the marked step of an orbit. -/
private theorem worth_add_worth (cuts : List WordSet) (i : Nat) :
    l.worth cuts (2 * i + 1) + l.worth cuts (2 * i + 1 + 1) = cuts.length := by
  show missed cuts (2 * i) _ + missed cuts (2 * i + 1) _ = _
  rw [missed_eq, missed_eq, half_of_odd, Nat.mul_div_cancel_left i Nat.two_pos, Nat.mul_add_mod,
    Nat.mul_mod_right]
  exact Nat.add_sub_cancel' (sumOver_toNat_le ..)

private theorem worth_le_cost (cuts : List WordSet) (table : Nat) :
    (sumBelow (1 + 2 * l.orbits) fun i => slot l.width table i * l.worth cuts i)
      ≤ l.cost table * cuts.length := by
  rw [cost, rawSum_eq, Nat.add_eq, sumBelow_add, sumBelow_mul, Nat.add_mul, ← sumOver_mul_right]
  refine Nat.add_le_add (Nat.le_refl _) (sumOver_le_sumOver fun i _ => ?_)
  simp only [Nat.add_comm 1]
  rw [← worth_add_worth (l := l) cuts i, Nat.mul_add]
  exact Nat.add_le_add (Nat.mul_le_mul_right _ (Nat.le_add_right ..))
    (Nat.mul_le_mul_right _ (Nat.sub_le_iff_le_add'.1 (Nat.le_refl _)))

/-- If every cut scores at least `least`, so much must be paid. -/
theorem Pays.le_cost {least : Nat} (h : l.Pays cuts P m f) (nonempty : cuts ≠ [])
    (fits : m ≤ l.mass) (scores : ∀ x ∈ cuts, least ≤ f x) : least ≤ l.cost P := by
  have paid := (h.weaken scores (Nat.lt_of_le_of_lt fits Nat.lt_log2_self)).2
  rw [sumOver_const, Nat.mul_comm] at paid
  exact Nat.le_of_mul_le_mul_right (Nat.le_trans paid (worth_le_cost ..))
    (List.length_pos_iff.2 nonempty)

end Ledger
end DeBruijn.Walks

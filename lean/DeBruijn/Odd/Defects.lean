module
prelude
public import DeBruijn.Graph.Count
public import DeBruijn.Odd.OrbitBound
import DeBruijn.Basic.Core

/-!
# The defects of a colouring

Follow the colours of the overlaps round a rotation orbit. A word is selected each time the colour
drops from `true` to `false`, and a *defect* is a step at which it stays the same. An orbit of odd
size has an odd number of defects, and is full if it has just one. The proofs for odd lengths and
for even lengths both end with this count.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q n : Nat} {S : WordSet} {x : List Nat} {c : Nat → Bool}

/-- How often `c` goes from `true` to `false` in its first `n` steps. -/
def drops (n : Nat) (c : Nat → Bool) : Nat := sumBelow n fun t => (c t && !c (t + 1)).toNat

/-- A sequence goes up as often as it drops, but for the difference of its ends. -/
theorem changes_eq_drops (n : Nat) (c : Nat → Bool) :
    (sumBelow n fun t => (c t != c (t + 1)).toNat) + (c 0).toNat
      = 2 * drops n c + (c n).toNat := by
  induction n with
  | zero => rfl
  | succ n ih =>
    rw [drops, sumBelow_succ, sumBelow_succ, Nat.add_right_comm, ih, Nat.mul_add, Nat.add_assoc,
      Nat.add_assoc]
    cases c n <;> cases c (n + 1) <;> rfl

theorem drops_eq_zero (h : ∀ t < n, c t → c (t + 1)) : drops n c = 0 :=
  sumOver_eq_zero fun t mem => by
    cases here : c t
    · rfl
    · rw [h t (List.mem_range.1 mem) here]; rfl

theorem drops_le_one {s : Nat} (h : ∀ t < n, t ≠ s → c t → c (t + 1)) : drops n c ≤ 1 := by
  by_cases early : s < n
  · refine Nat.le_trans (Nat.le_of_eq (sumBelow_single early fun t lt other => ?_))
      (Bool.toNat_le _)
    cases here : c t
    · rfl
    · rw [h t lt other here]; rfl
  · rw [drops_eq_zero fun t lt => h t lt fun same => early (same ▸ lt)]
    decide

/-- The colour of the overlap that starts at position `t` of the cyclic word `x`. -/
def colourAt (S : WordSet) (x : List Nat) (t : Nat) : Bool := S (rotate t x).dropLast

theorem colourAt_succ (t : Nat) : colourAt S x (t + 1) = S (rotate t x).tail :=
  congrArg S (edge_rotate_succ t x).symm

/-- The number of steps round the orbit of `x` at which the colour stays the same. -/
def defects (S : WordSet) (x : List Nat) : Nat :=
  sumBelow (period x) fun t => (colourAt S x t == colourAt S x (t + 1)).toNat

theorem defects_rotate (i : Nat) : defects S (rotate i x) = defects S x := by
  simp only [defects, colourAt, period_rotate, rotate_rotate]
  exact sumBelow_shift (f := fun t => (colourAt S x t == colourAt S x (t + 1)).toNat)
    (fun t => by simp only [colourAt, Nat.add_right_comm t _ 1, rotate_add_period]) i

/-- If the colours alternate for all but `n` steps from some position on, those `n` hold all the
defects. -/
theorem defects_le_of_alternates (i : Nat)
    (h : ∀ j, j + n < period x → colourAt S x (i + j + 1) = !colourAt S x (i + j)) :
    defects S x ≤ n := by
  rw [← defects_rotate i, defects, period_rotate]
  obtain small | large := Nat.le_total (period x) n
  · exact Nat.le_trans (sumBelow_toNat_le ..) small
  obtain ⟨m, size⟩ := Nat.exists_eq_add_of_le' large
  rw [size, sumBelow_add, sumBelow, sumOver_eq_zero fun j mem => ?_, Nat.zero_add]
  · exact sumBelow_toNat_le ..
  have step := h j (size ▸ Nat.add_lt_add_right (List.mem_range.1 mem) n)
  simp only [colourAt, rotate_rotate, ← Nat.add_assoc] at step ⊢
  rw [step, Bool.beq_not_self]
  rfl

/-- Of the steps round an orbit that are no defects, every second one selects a word. -/
theorem two_mul_drops_add_defects (S : WordSet) (x : List Nat) :
    2 * drops (period x) (colourAt S x) + defects S x = period x := by
  have changes := changes_eq_drops (period x) (colourAt S x)
  have closed : colourAt S x (period x) = colourAt S x 0 := by rw [colourAt, rotate_period]; rfl
  rw [closed] at changes
  rw [← Nat.add_right_cancel changes, defects, ← sumOver_add,
    sumOver_congr (g := fun _ => 1) fun t _ => by
      cases colourAt S x t <;> cases colourAt S x (t + 1) <;> rfl,
    sumOver_const, List.length_range, Nat.mul_one]

/-- A colouring with at most two defects on each orbit, and so with one, meets the bound by orbits.
Each of the words `spoilt` allows its orbit two more, and costs one word. -/
theorem necklaceBound_le_count (odd : k % 2 = 1) (spoilt : List (List Nat))
    (few : ∀ x ∈ necklaces k q, defects S x ≤ 2 * hits spoilt x + 2) :
    necklaceBound k q ≤ count k q S + spoilt.length := by
  have cost : sumOver (necklaces k q) (hits spoilt) ≤ spoilt.length :=
    Nat.le_trans (Nat.le_of_eq
      ((length_filter_eq_sumOver (· ∈ spoilt)).trans (sumOver_words_eq_orbits _)).symm)
      (List.Nodup.length_le_of_subset ((nodup_words k q).filter _) fun _ mem =>
        of_decide_eq_true (List.mem_filter.1 mem).2)
  have counted : count k q S
      = sumOver (necklaces k q) fun x => drops (period x) (colourAt S x) := by
    simp only [count, card, sumOver_words_eq_orbits, drops, colourAt_succ]
    rfl
  refine Nat.le_trans ?_ (Nat.add_le_add_left cost _)
  rw [necklaceBound_eq_orbits odd, counted, ← sumOver_add]
  refine sumOver_le_sumOver fun x mem => ?_
  obtain ⟨m, size⟩ := exists_of_odd ((isWord_of_mem_necklaces mem).period_odd odd)
  have steps := Nat.add_le_add_left (few x mem) (2 * drops (period x) (colourAt S x))
  rw [two_mul_drops_add_defects, ← Nat.add_assoc, ← Nat.mul_add] at steps
  generalize drops .. + hits .. = gained at steps ⊢
  rw [size] at steps ⊢
  exact (half_of_odd m).symm ▸ Nat.le_of_lt_succ (Nat.lt_of_mul_lt_mul_left (a := 2) steps)

end DeBruijn

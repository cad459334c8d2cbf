module
prelude
public import DeBruijn.MaxCut.Charges
import DeBruijn.Basic.Core

/-!
# The checker for walks whose steps are in any order

Saved proofs use it. It proves what `Checker/Tours.lean` does, by the same inequalities, but takes
one step at a time. That is far slower, and needs no network.

Each orbit of words is charged the denominator for each of its words, and the weights of its steps:

    denominator · (size of the cut) + (sum of the weights) ≤ cost.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks

/-- A weighted walk. Its steps are the digits of one number, in any order. A step is twice the name
of its word, as `Ledger.word` reads it, plus 1 if it is marked. -/
structure Walk where
  weight : Nat
  length : Nat
  steps : Nat

/-- Weighted walks for the sets with a given number of constant words. -/
structure Certificate extends Guide where
  denominator : Nat
  walks : List Walk

/-! ## The ends of a step -/

/-- The `count` overlaps as numbers. The constant ones are the multiples of `ones`. Those of the
letters below `s` are barred. -/
structure Overlaps where
  q : Nat
  s : Nat
  count : Nat
  ones : Nat

/-- The overlaps of length `n`. -/
def overlaps (n q s : Nat) : Overlaps := ⟨q, s, q ^ n, ofDigits q (.replicate n 1)⟩

/-- The bit that stands for the overlap `u`, as a word leaves it (`side` 0) or enters it
(`side` 1). -/
def Overlaps.bit (o : Overlaps) (side u : Nat) : Nat :=
  ((u.mod o.ones).beq 0).rec (Nat.shiftLeft 2 u) (if u / o.ones < o.s then side else 2 <<< u)

/-- The two ends of a step along the word `w` as a bit set, with its marks in bit 0. -/
def Overlaps.ends (o : Overlaps) (step w : Nat) : Nat :=
  ((step.mod 2).xor (o.bit 0 (w.mod o.count))).xor (o.bit 1 ((w.div o.q).mod o.count))

/-- Whether an odd number of the bits of `X` at these places have the colour `true`. -/
private noncomputable def parity (colour : Nat → Bool) (X places : Nat) : Bool :=
  places.rec false fun p lower => lower ^^ (X.testBit p && colour p)

private theorem parity_succ (colour : Nat → Bool) (X p : Nat) :
    parity colour X (p + 1) = (parity colour X p ^^ (X.testBit p && colour p)) := rfl

private theorem parity_xor (colour : Nat → Bool) (X Y places : Nat) :
    parity colour (X ^^^ Y) places = (parity colour X places ^^ parity colour Y places) := by
  induction places with
  | zero => rfl
  | succ p ih =>
    rw [parity_succ, parity_succ, parity_succ, ih, Nat.testBit_xor, Bool.and_xor_distrib_right,
      Bool.xor_assoc, Bool.xor_assoc, Bool.xor_left_comm (parity colour Y p)]

private theorem parity_zero (colour : Nat → Bool) (places : Nat) :
    parity colour 0 places = false :=
  (parity_xor colour 0 0 places).trans (Bool.xor_self _)

private theorem parity_bit (colour : Nat → Bool) (i places : Nat) :
    parity colour (2 ^ i) places = (i < places && colour i) := by
  induction places with
  | zero => rfl
  | succ p ih =>
    rw [parity_succ, ih, Nat.testBit_two_pow]
    by_cases same : i = p
    · rw [decide_eq_true same, same, decide_eq_false p.lt_irrefl, decide_eq_true p.lt_add_one]
      exact Bool.false_xor _
    · rw [decide_eq_false same, Bool.false_and, Bool.xor_false]
      exact congrArg (· && _)
        (decide_eq_decide.2 (Nat.lt_succ_iff_lt_or_eq.trans (or_iff_left same)).symm)

variable {k n q s t bound : Nat} {x : WordSet} {l : Ledger} {cuts : List WordSet}

private theorem barred_iff {letters : Nat → Bool} (small : ∀ a, letters a → a < q) {u : Nat}
    (hn : 0 < n) (hu : u < q ^ n) :
    Barred n letters (digits q n u)
      ↔ u % ofDigits q (.replicate n 1) = 0 ∧ letters (u / ofDigits q (.replicate n 1)) := by
  have constant (m a : Nat) : ofDigits q (.replicate m a) = ofDigits q (.replicate m 1) * a := by
    induction m with
    | zero => exact (Nat.zero_mul a).symm
    | succ m ih =>
      show a + q * ofDigits q (.replicate m a) = (1 + q * ofDigits q (.replicate m 1)) * a
      rw [ih, Nat.add_mul, Nat.one_mul, Nat.mul_assoc]
  have pos : 0 < ofDigits q (.replicate n 1) := by
    obtain ⟨m, rfl⟩ := Nat.exists_eq_add_one.2 hn
    exact Nat.lt_add_right _ Nat.one_pos
  constructor
  · rintro ⟨a, ha, same⟩
    rw [← Nat.mod_eq_of_lt hu, ← ofDigits_digits, same, constant, Nat.mul_div_cancel_left _ pos]
    exact ⟨Nat.mul_mod_right .., ha⟩
  · rintro ⟨whole, held⟩
    refine ⟨_, held, ?_⟩
    rw [← digits_ofDigits (isWord_replicate (k := n) (small _ held)), constant,
      Nat.mul_div_cancel' (Nat.dvd_of_mod_eq_zero whole)]

/-- Any colours of the bits below `places` extend to a linear function of bit sets. -/
private theorem exists_linear (colour : Nat → Bool) (places : Nat) :
    ∃ φ : Nat → Bool, φ 0 = false ∧ φ 1 = true ∧ (∀ X Y, φ (X ^^^ Y) = (φ X ^^ φ Y))
      ∧ ∀ u < places, φ (2 <<< u) = colour u := by
  refine ⟨fun X => parity (fun i => i == 0 || colour (i - 1)) X (places + 1), parity_zero ..,
    parity_bit _ 0 _, fun _ _ => parity_xor .., fun u hu => ?_⟩
  rw [Nat.shiftLeft_eq, ← Nat.pow_succ']
  exact (parity_bit ..).trans (congrArg (· && _) (decide_eq_true (Nat.succ_lt_succ hu)))

/-- A linear function gives the bit of an overlap its colour, whether it is barred or not. -/
private theorem colour_bit {φ : Nat → Bool} {side u : Nat} {o : Overlaps} {colour : Bool}
    (barred : u % o.ones = 0 ∧ u / o.ones < o.s → φ side = colour)
    (free : ¬ (u % o.ones = 0 ∧ u / o.ones < o.s) → φ (2 <<< u) = colour) :
    φ (o.bit side u) = colour := by
  unfold Overlaps.bit
  cases whole : Nat.beq ..
  · exact free fun h => Nat.ne_of_beq_eq_false whole h.1
  show φ (ite ..) = _
  split
  · exact barred ⟨Nat.eq_of_beq_eq_true whole, ‹_›⟩
  · exact free fun h => ‹¬ u / o.ones < o.s› h.2

/-- Whether a cut misses a step is a linear function of the step's ends. -/
private theorem IsCutBetween.misses_linear (h : IsCutBetween n q s s x) (hn : 0 < n) (hq : 0 < q)
    (hs : s ≤ q) :
    ∃ φ : Nat → Bool, φ 0 = false ∧ φ 1 = true ∧ (∀ X Y, φ (X ^^^ Y) = (φ X ^^ φ Y)) ∧ ∀ step w,
      φ ((overlaps n q s).ends step w) = misses x step (digits q (n + 1) w) := by
  obtain ⟨letters, ⟨leaving, entering, barred, free, cut⟩, first, last⟩ := h
  obtain ⟨φ, zero, one, linear, colours⟩ := exists_linear (fun u => leaving (digits q n u)) (q ^ n)
  have overlap (u : Nat) : φ ((overlaps n q s).bit 0 (u % q ^ n)) = leaving (digits q n u)
      ∧ φ ((overlaps n q s).bit 1 (u % q ^ n)) = entering (digits q n u) := by
    rw [← digits_ofDigits (isWord_digits hq n u), ofDigits_digits]
    have hu := Nat.mod_lt u (Nat.pow_pos (n := n) hq)
    generalize u % q ^ n = u at hu
    have test := barred_iff (fun a held => Nat.lt_of_lt_of_le (last a held) hs) hn hu
    have held (h : _ ∧ _) := barred _ (test.2 (h.imp_right (first _)))
    exact ⟨colour_bit (fun h => zero.trans (held h).1.symm) fun _ => colours u hu,
      colour_bit (fun h => one.trans (held h).2.symm) fun plain =>
        (colours u hu).trans (free _ fun h => plain ((test.1 h).imp_right (last _)))⟩
  refine ⟨φ, zero, one, linear, fun step w => ?_⟩
  have mark : φ (step % 2) = (step % 2 == 1) := by
    obtain h | h := Nat.mod_two_eq_zero_or_one step <;> rw [h]
    · exact zero
    · exact one
  show φ (step % 2 ^^^ Overlaps.bit _ 0 (w % q ^ n) ^^^ Overlaps.bit _ 1 (w / q % q ^ n)) = _
  rw [linear, linear, mark, (overlap _).1, (overlap _).2, misses, cut, dropLast_digits,
    decide_eq_true (isWord_digits hq ..), Bool.xor_assoc]
  rfl

/-! ## The loads of a walk -/

/-- Adds the loads of the steps to `table`, and their ends to `ends`. A walk that turns out not to
be closed and odd gains nothing: its weight goes to slot 0 instead. -/
def follow (l : Ledger) (o : Overlaps) (weight steps length : Nat) : (ends table : Nat) → Nat :=
  length.rec (fun ends table => (ends.beq 1).rec weight table) fun i rest ends table =>
    rest (ends.xor (o.ends (slot l.bits steps i) (l.word ((slot l.bits steps i).div 2))))
      (table.add (l.load (slot l.bits steps i) weight))

/-- If the steps so far pay for the cuts that miss an odd number of them, the walk pays for all. -/
private theorem pays_follow {o : Overlaps} (h : l.Suits cuts) {φ : WordSet → Nat → Bool}
    (linear : ∀ x ∈ cuts, φ x 1 = true ∧ (∀ X Y, φ x (X ^^^ Y) = (φ x X ^^ φ x Y))
      ∧ ∀ step w, φ x (o.ends step w) = misses x step (digits l.q l.k w))
    {weight steps length ends table mass : Nat} (heavy : weight ≤ mass)
    (paid : l.Pays cuts table mass fun x => weight * (φ x ends).toNat) :
    l.Pays cuts (follow l o weight steps length ends table) (mass + length * weight)
      fun _ => weight := by
  induction length generalizing ends table mass with
  | zero =>
    show l.Pays cuts ((ends.beq 1).rec weight table) _ _
    cases closed : ends.beq 1
    · exact (Ledger.pays_in_full weight).heavier (Nat.le_add_right_of_le heavy)
    · obtain rfl := Nat.eq_of_beq_eq_true closed
      refine (paid.weaken fun x hx => ?_).heavier (Nat.le_add_right ..)
      rw [(linear x hx).1]
      exact Nat.le_of_eq (Nat.mul_one _).symm
  | succ i ih =>
    refine (ih (Nat.le_add_left ..) ((paid.add (h.load _ weight)).weaken fun x hx => ?_)).heavier
      (Nat.le_of_eq (by rw [Nat.succ_mul, Nat.add_right_comm, Nat.add_assoc]))
    rw [← Nat.mul_add, Nat.xor_eq, (linear x hx).2.1, (linear x hx).2.2]
    have xor_le : ∀ a b : Bool, (a ^^ b).toNat ≤ a.toNat + b.toNat := by decide
    exact Nat.mul_le_mul_left _ (xor_le ..)

/-- The sum of `f` over the walks. -/
def sumWalks (walks : List Walk) (f : (weight length steps : Nat) → Nat) : Nat :=
  walks.rec 0 fun walk _ sum => Nat.add (walk.rec f) sum

private theorem sumWalks_eq (walks : List Walk) (f : Nat → Nat → Nat → Nat) :
    sumWalks walks f = sumOver walks fun walk => f walk.weight walk.length walk.steps := by
  induction walks with
  | nil => rfl
  | cons walk walks ih => rw [sumOver_cons, ← ih]; rfl

/-- The loads of all the walks. -/
def walkLoads (l : Ledger) (o : Overlaps) (walks : List Walk) : Nat :=
  sumWalks walks fun weight length steps => follow l o weight steps length 0 0

/-- Every cut misses a step of each closed walk with an odd number of marks. -/
private theorem pays_walkLoads (h : l.Suits cuts) (hk : l.k = n + 1) (hn : 0 < n) (hs : s ≤ l.q)
    (family : ∀ x ∈ cuts, IsCutBetween n l.q s s x) (walks : List Walk) :
    l.Pays cuts (walkLoads l (overlaps n l.q s) walks)
      (sumWalks walks fun weight length _ => weight.add (length.mul weight))
      fun _ => sumWalks walks fun weight _ _ => weight := by
  have (x : WordSet) : ∃ φ : Nat → Bool, x ∈ cuts → _ := (Classical.em (x ∈ cuts)).elim
    (fun hx => ((family x hx).misses_linear hn h.letters hs).imp fun _ linear _ => linear)
    fun out => ⟨fun _ => false, fun hx => absurd hx out⟩
  obtain ⟨φ, linear⟩ := Classical.axiomOfChoice this
  simp only [walkLoads, sumWalks_eq]
  refine .sum fun walk _ => pays_follow h (fun x hx => hk ▸ (linear x hx).2) (Nat.le_refl _) ?_
  exact (Worth.zero.heavier (Nat.zero_le _)).mono
    (Nat.le_of_eq (sumOver_eq_zero fun x hx => by rw [(linear x hx).1]; rfl))

/-! ## The checker -/

/-- The words pay for twice the size of the set, and for what its constant words cost the cut. -/
private theorem pays_words {size : Nat} (h : l.Suits cuts) (hk : l.k = n + 1) (hn : 0 < n)
    (hs : l.s ≤ l.q) (family : ∀ x ∈ cuts, IsCutBetween n l.q l.s l.s x ∧ Gives (n + 1) l.q size x)
    (unit : Nat) :
    l.Pays cuts (sumWords l.k l.q l.s unit (l.charge 0)) (l.q ^ l.k * unit)
      fun _ => unit * (2 * size + l.q * l.s - 2 * l.s) := by
  refine Ledger.Pays.weaken (f := fun x => unit * card l.k l.q x)
    ((h.swappable.sumWords hs unit fun w T hw => (h.charge Nat.two_pos hw T).mono ?_).mono ?_)
    fun x hx => Nat.mul_le_mul_left _ ?_
  · rw [sumOver_mul_left, ← missed, missed_eq]; exact Nat.le_refl _
  · rw [sumOver_mul_left]; exact Nat.le_of_eq (congrArg _ (sumOver_comm ..))
  · have large := (family x hx).2.le_add ((family x hx).1.constantsIn_add hn (Nat.le_refl _) hs)
    rw [Nat.sub_self] at large
    exact hk ▸ large

/-- The layout of the table, with room for all the loads. -/
def Certificate.ledger (c : Certificate) (k q s : Nat) : Ledger where
  toGuide := c.toGuide
  k := k
  q := q
  s := s
  mass := q ^ k * c.denominator
    + sumWalks c.walks fun weight length _ => weight.add (length.mul weight)

/-- The walks show that a set with `s` constant words has at most `bound` words. -/
def check (k q s bound : Nat) (c : Certificate) : Bool :=
  let l := c.ledger k q s
  2 ≤ k && 0 < q && 0 < c.orbits
    && l.cost (sumWords k q s c.denominator (l.charge 0) + walkLoads l
      (overlaps (k - 1) q s) c.walks)
      < c.denominator * (2 * (bound + 1) + q * s - 2 * s) + sumWalks c.walks fun weight _ _ =>
        weight

/-- The checker is sound, for every length and alphabet. -/
theorem length_le_of_check {c : Certificate} {J : List (List Nat)} (hJ : IsIndependent k q J)
    (h : check k q (constantCount k q J) bound c = true) : J.length ≤ bound := by
  simp only [check, Bool.and_eq_true, decide_eq_true_eq] at h
  obtain ⟨⟨⟨hk, hq⟩, orbits⟩, cheap⟩ := h
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 (Nat.lt_of_lt_of_le Nat.two_pos hk)
  have hn : 0 < n := Nat.lt_of_succ_lt_succ hk
  have hs : constantCount (n + 1) q J ≤ q := sumBelow_toNat_le ..
  refine Nat.not_lt.1 fun more => Nat.not_le.2 cheap ?_
  obtain ⟨cuts, symmetric, family⟩ :=
    exists_family_of_set hn hJ more (.inl rfl) (Nat.le_refl _) (Nat.le_refl _)
  have suits : (c.ledger (n + 1) q _).Suits cuts := ⟨symmetric, hq, orbits⟩
  have words := pays_words suits rfl hn hs family c.denominator
  have walks := pays_walkLoads suits rfl hn hs (fun y hy => (family y hy).1) c.walks
  exact (words.add walks).le_cost symmetric.nonempty (Nat.le_refl _) fun _ _ => Nat.le_refl _

theorem alphaLoop_le_of_check (c : Certificate) (h : check k q 0 bound c = true) :
    alphaLoop k q ≤ bound := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alphaLoop k q
  exact size ▸ length_le_of_check hJ.isIndependent (constantCount_eq_zero hJ ▸ h)

theorem UpTo.succ (h : UpTo k q t bound) {c : Certificate}
    (next : check k q (t + 1) bound c = true) : UpTo k q (t + 1) bound :=
  h.next fun _ hJ same => length_le_of_check hJ (same ▸ next)

end DeBruijn.Walks

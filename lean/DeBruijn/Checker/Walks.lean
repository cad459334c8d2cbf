module
prelude
public import DeBruijn.Cut.Charges

/-!
# The checker for upper bounds

A closed walk through the overlaps has an even number of cut steps. So if an odd number of its steps
are marked, every cut *misses* a step: one that is marked and not cut, or cut and not marked. A step
that enters a barred overlap counts as one more mark, and all barred overlaps count as one.

Each orbit of words is charged the denominator for each of its words, and the weights of its steps:

    denominator · (size of the cut) + (sum of the weights) ≤ cost.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks
variable {k n q s t bound : Nat}

/-- A weighted walk. Its steps are the digits of one number, in any order. A step is twice the name
of its word, as `wordOf` reads it, plus 1 if it is marked. -/
structure Walk where
  weight : Nat
  length : Nat
  steps : Nat

/-- Weighted walks for the sets with a given number of constant words. -/
structure Certificate extends Guide where
  denominator : Nat
  walks : List Walk

/-! ## Closed walks -/

/-- Combines `f` of each step. -/
def foldSteps (op : Nat → Nat → Nat) (f : Nat → Nat) (bits length steps : Nat) : Nat :=
  length.rec 0 fun i rest => op rest (f (slot bits steps i))

/-- The bit that stands for the overlap `u`, or `barred` if it is `a · ones` for some `a < s`. -/
def overlapBit (s ones barred u : Nat) : Nat :=
  ((u.mod ones).beq 0).rec (Nat.shiftLeft 2 u) ((s.ble (u.div ones)).rec barred (Nat.shiftLeft 2 u))

/-- The two ends of a step along the word `w` as a bit set, with its marks in bit 0. -/
def ends (q s overlaps ones mark w : Nat) : Nat :=
  (mark.xor (overlapBit s ones 0 (w.mod overlaps))).xor
    (overlapBit s ones 1 ((w.div q).mod overlaps))

/-- Whether an odd number of the bits of `X` at these places have the colour `true`. -/
private def parity (colour : Nat → Bool) (X : Nat) : Nat → Bool
  | 0 => false
  | places + 1 => parity colour X places ^^ (X.testBit places && colour places)

private theorem parity_xor (colour : Nat → Bool) (X Y places : Nat) :
    parity colour (X ^^^ Y) places = (parity colour X places ^^ parity colour Y places) := by
  induction places with
  | zero => rfl
  | succ p ih =>
    simp only [parity, ih, Nat.testBit_xor, Bool.and_xor_distrib_right, Bool.xor_assoc,
      Bool.xor_left_comm (parity colour Y p)]

private theorem parity_zero (colour : Nat → Bool) (places : Nat) :
    parity colour 0 places = false := by
  induction places <;> simp [parity, *]

private theorem parity_bit (colour : Nat → Bool) (i places : Nat) :
    parity colour (2 ^ i) places = (i < places && colour i) := by
  induction places with
  | zero => rfl
  | succ p ih => simp only [parity, ih, Nat.testBit_two_pow]; grind

private theorem barred_iff (hs : s ≤ q) {u : Nat} (hn : 0 < n) (hu : u < q ^ n) :
    Barred n (· < s) (digits q n u)
      ↔ u % ofDigits q (.replicate n 1) = 0 ∧ u / ofDigits q (.replicate n 1) < s := by
  have constant (m a : Nat) : ofDigits q (.replicate m a) = ofDigits q (.replicate m 1) * a := by
    induction m <;> simp [List.replicate_succ, ofDigits, Nat.add_mul, Nat.mul_assoc, *]
  have pos : 0 < ofDigits q (.replicate n 1) := by
    obtain ⟨m, rfl⟩ := Nat.exists_eq_add_one.2 hn
    exact Nat.lt_add_right _ Nat.one_pos
  refine ⟨fun ⟨a, ha, same⟩ => ?_, fun ⟨whole, small⟩ => ⟨_, decide_eq_true small, ?_⟩⟩
  · rw [← Nat.mod_eq_of_lt hu, ← ofDigits_digits, same, constant, Nat.mul_div_cancel_left _ pos]
    exact ⟨Nat.mul_mod_right .., of_decide_eq_true ha⟩
  · rw [← digits_ofDigits (isWord_replicate (k := n) (Nat.lt_of_lt_of_le small hs)), constant,
      Nat.mul_div_cancel' (Nat.dvd_of_mod_eq_zero whole)]

/-- Whether a cut misses a step is a linear function of the step's ends. -/
private theorem IsCut.exists_linear {x : WordSet} (h : IsCut n q (· < s) x) (hn : 0 < n)
    (hq : 0 < q) (hs : s ≤ q) :
    ∃ φ : Nat → Bool, φ 1 = true ∧ (∀ X Y, φ (X ^^^ Y) = (φ X ^^ φ Y)) ∧ ∀ step w,
      φ (ends q s (q ^ n) (ofDigits q (.replicate n 1)) (step % 2) w)
        = misses (n + 1) q x step w := by
  obtain ⟨leaving, entering, barred, free, cut⟩ := h
  let colour (i : Nat) := i == 0 || leaving (digits q n (i - 1))
  let φ (X : Nat) := parity colour X (q ^ n + 1)
  have zero : φ 0 = false := parity_zero ..
  have one : φ 1 = true := (parity_bit colour 0 _).trans (by simp [colour])
  have linear (X Y : Nat) : φ (X ^^^ Y) = (φ X ^^ φ Y) := parity_xor ..
  have overlap (u : Nat) :
      φ (overlapBit s (ofDigits q (.replicate n 1)) 0 (u % q ^ n)) = leaving (digits q n u)
      ∧ φ (overlapBit s (ofDigits q (.replicate n 1)) 1 (u % q ^ n)) = entering (digits q n u) := by
    rw [← digits_ofDigits (isWord_digits hq n u), ofDigits_digits]
    have hu := Nat.mod_lt u (Nat.pow_pos (n := n) hq)
    generalize u % q ^ n = u at hu
    have bit : φ (Nat.shiftLeft 2 u) = leaving (digits q n u) := by
      rw [Nat.shiftLeft_eq', Nat.shiftLeft_eq, ← Nat.pow_succ']
      exact (parity_bit ..).trans (by simp [colour, hu])
    have test := barred_iff hs hn hu
    unfold overlapBit
    cases whole : Nat.beq ..
    · exact ⟨bit, bit.trans (free _ fun h => Nat.ne_of_beq_eq_false whole (test.1 h).1)⟩
    cases large : Nat.ble ..
    · have := barred _ (test.2 ⟨Nat.eq_of_beq_eq_true whole,
        Nat.not_le.1 fun le => Bool.noConfusion (large.symm.trans (Nat.ble_eq_true_of_le le))⟩)
      exact ⟨zero.trans this.1.symm, one.trans this.2.symm⟩
    · exact ⟨bit, bit.trans
        (free _ fun h => Nat.not_le.2 (test.1 h).2 (Nat.le_of_ble_eq_true large))⟩
  refine ⟨φ, one, linear, fun step w => ?_⟩
  have mark : φ (step % 2) = (step % 2 == 1) := by
    obtain h | h := Nat.mod_two_eq_zero_or_one step <;> simp [h, zero, one]
  show φ (step % 2 ^^^ overlapBit _ _ 0 (w % _) ^^^ overlapBit _ _ 1 (w / q % _)) = _
  rw [linear, linear, mark, (overlap _).1, (overlap _).2, misses, cut, dropLast_digits,
    decide_eq_true (isWord_digits hq ..), Bool.xor_assoc]
  rfl

/-- Every cut misses a step of a closed walk with an odd number of marks. -/
private theorem IsCut.misses_one {x : WordSet} (h : IsCut n q (· < s) x) (hn : 0 < n) (hq : 0 < q)
    (hs : s ≤ q) {bits length steps : Nat} {word : Nat → Nat}
    (closed : foldSteps .xor (fun step => ends q s (q ^ n) (ofDigits q (.replicate n 1)) (step % 2)
      (word (step / 2))) bits length steps = 1) :
    1 ≤ sumBelow length fun i =>
      (misses (n + 1) q x (slot bits steps i) (word (slot bits steps i / 2))).toNat := by
  obtain ⟨φ, one, linear, each⟩ := h.exists_linear hn hq hs
  rw [← closed] at one
  clear closed
  induction length with
  | zero => exact Bool.noConfusion (one.symm.trans ((linear 0 0).trans (Bool.xor_self _)))
  | succ length ih =>
    have step (f : Nat → Nat) : foldSteps .xor f bits (length + 1) steps
        = foldSteps .xor f bits length steps ^^^ f (slot bits steps length) := rfl
    rw [step, linear, each] at one
    rw [sumBelow_succ]
    cases last : misses (n + 1) q x (slot bits steps length) _
    · exact ih (by rwa [last, Bool.xor_false] at one)
    · exact Nat.le_add_left ..

/-! ## The checker -/

/-- The sum of `f` over the walks. -/
def sumWalks (walks : List Walk) (f : (weight length steps : Nat) → Nat) : Nat :=
  walks.rec 0 fun walk _ sum => Nat.add (walk.rec f) sum

private theorem sumWalks_eq (walks : List Walk) (f : Nat → Nat → Nat → Nat) :
    sumWalks walks f = sumOver walks fun walk => f walk.weight walk.length walk.steps := by
  induction walks with
  | nil => rfl
  | cons walk walks ih => rw [sumOver_cons, ← ih]; rfl

/-- The walks show that a set with `s` constant words has at most `bound` words. -/
def check (k q s bound : Nat) (c : Certificate) : Bool :=
  force k fun k => force q fun q => force s fun s => force c.orbits fun orbits =>
  force c.keys fun keys => force c.bits fun bits => force c.names fun names =>
  force c.rows fun rows => force c.shifts fun shifts => force (q ^ (k - 1)) fun overlaps =>
  force (ofDigits q (.replicate (k - 1) 1)) fun ones => force (min k (q - 1)) fun swaps =>
  let mass := q ^ k * c.denominator + sumWalks c.walks fun weight length _ => length.mul weight
  force mass.log2.succ fun width =>
  let word := wordOf k q s swaps orbits (slot bits keys)
  let faults := sumWalks c.walks fun _ length steps =>
    (foldSteps .xor (fun step => ends q s overlaps ones (step.mod 2) (force (step.div 2) word))
      bits length steps).xor 1
  let put w := charge width orbits word (nameOf bits names rows shifts w) 0 w
  force (sumPatterns q s put k 1 0 s 0 * c.denominator + sumWalks c.walks fun weight length steps =>
    (foldSteps .add (load width orbits) bits length steps).mul weight) fun table =>
  2 ≤ k && 0 < q && 0 < orbits && faults == 0 && cost width orbits table + 2 * s * c.denominator
    < (2 * (bound + 1) + q * s) * c.denominator + sumWalks c.walks fun weight _ _ => weight

/-- The checker is sound, for every length and alphabet. -/
theorem length_le_of_check {c : Certificate} {J : List (List Nat)} (hJ : IsIndependent k q J)
    (h : check k q (constantCount k q J) bound c = true) : J.length ≤ bound := by
  generalize hs : constantCount k q J = s at h
  simp only [check, force_eq, sumWalks_eq, Bool.and_eq_true, decide_eq_true_eq, beq_iff_eq] at h
  obtain ⟨⟨⟨⟨hk, hq⟩, pos⟩, faults⟩, enough⟩ := h
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 (Nat.lt_of_lt_of_le Nat.two_pos hk)
  obtain ⟨x, cut, large⟩ := exists_isCut (by omega) hJ
  obtain ⟨cuts, nonempty, family, swappable, reverse⟩ := cut.exists_family
    (fun a ha => (hJ.2.1 _ (of_decide_eq_true ha)).2 a (by simp)) hs
  have same := swappable.wordOf (k := n + 1) reverse hq (min (n + 1) (q - 1)) c.orbits
    (slot c.bits c.keys)
  generalize wordOf (n + 1) q s _ _ _ = word at same faults enough
  generalize slot c.bits c.keys = keyAt at same
  generalize fits : Nat.succ (Nat.log2 _) = width at enough
  generalize nameOf c.bits c.names c.rows c.shifts = name at enough
  have words : Worth width (1 + 2 * c.orbits) (missing (n + 1) q cuts keyAt)
      (sumPatterns q s (fun w => charge width c.orbits word (name w) 0 w) (n + 1) 1 0 s 0)
      (q ^ (n + 1)) (cuts.length * card (n + 1) q x) := by
    refine ((swappable.sumPatterns (m := 1) fun w hw => ?_).heavier (by simp)).mono
      (Nat.le_of_eq ?_)
    · exact (worth_charge pos same _ Nat.two_pos _).mono
        (by simp [sumOver_misses, digits_ofDigits hw])
    · rw [← sumOver_const]
      exact (sumOver_congr fun y hy => (family y hy).2.symm).trans (sumOver_comm ..)
  have walks (walk : Walk) (mem : walk ∈ c.walks) :
      Worth width (1 + 2 * c.orbits) (missing (n + 1) q cuts keyAt)
        (foldSteps .add (load width c.orbits) c.bits walk.length walk.steps)
        walk.length cuts.length := by
    have closed := congrArg (· ^^^ 1) (Nat.le_zero.1 (faults ▸ le_sumOver mem))
    simp only [Nat.xor_eq, Nat.xor_assoc, Nat.xor_self, Nat.xor_zero, Nat.zero_xor] at closed
    have missed := sumOver_le_sumOver fun y hy =>
      (family y hy).1.misses_one (word := word) (by omega) hq (hs ▸ sumBelow_toNat_le ..) closed
    rw [sumOver_const, Nat.mul_one] at missed
    refine .mono ?_ (Nat.le_trans missed (Nat.le_of_eq (sumOver_comm ..)))
    induction walk.length with
    | zero => exact .zero
    | succ length ih =>
      exact (ih.add (worth_load pos same _)).mono (Nat.le_of_eq (sumBelow_succ ..))
  have total := Nat.le_trans
    (((words.mul c.denominator).add (.sum fun walk mem => (walks walk mem).mul walk.weight))
      (fits ▸ Nat.lt_log2_self)).2 (worth_le_cost ..)
  rw [sumOver_mul_left, Nat.mul_assoc, ← Nat.mul_add, Nat.mul_comm] at total
  have total := Nat.le_of_mul_le_mul_right total (List.length_pos_iff.2 nonempty)
  refine Nat.not_lt.1 fun more => ?_
  have := Nat.mul_le_mul_right c.denominator
    (show 2 * (bound + 1) + q * s ≤ card (n + 1) q x + 2 * s by rw [hs] at large; omega)
  rw [Nat.add_mul (card ..)] at this
  simp only [Nat.mul_eq, show (fun walk : Walk => walk.weight) = Walk.weight from rfl] at enough
  omega

/-- No independent set with at most `t` constant words has more than `bound` words. -/
def UpTo (k q t bound : Nat) : Prop :=
  ∀ J, IsIndependent k q J → constantCount k q J ≤ t → J.length ≤ bound

theorem alphaLoop_le_of_check (c : Certificate) (h : check k q 0 bound c = true) :
    alphaLoop k q ≤ bound := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alphaLoop k q
  exact size ▸ length_le_of_check hJ.isIndependent (constantCount_eq_zero hJ ▸ h)

theorem UpTo.zero {b : Nat} (h : alphaLoop k q ≤ b) (le : 0 < k ∧ b ≤ bound) :
    UpTo k q 0 bound := by
  refine fun J hJ none => Nat.le_trans (IsLoopIndependent.length_le ?_) (Nat.le_trans h le.2)
  refine ⟨hJ.1, hJ.2.1, fun x hx y hy edge => ?_⟩
  obtain rfl := hJ.2.2 x hx y hy edge
  obtain ⟨a, ha, rfl⟩ := (edge_self_iff.1 edge).eq_replicate (hJ.2.1 x hx) le.1
  simpa [hx] using Nat.le_trans (le_sumOver (List.mem_range.2 ha)) none

theorem UpTo.succ (h : UpTo k q t bound) {c : Certificate}
    (next : check k q (t + 1) bound c = true) : UpTo k q (t + 1) bound := fun J hJ few =>
  (Nat.le_add_one_iff.1 few).elim (h J hJ) fun same => length_le_of_check hJ (same ▸ next)

theorem UpTo.alpha_le (h : UpTo k q q bound) : alpha k q ≤ bound := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alpha k q
  exact size ▸ h J hJ (sumBelow_toNat_le ..)

end DeBruijn.Walks

module
prelude
public import DeBruijn.Basic.Rotation
public import DeBruijn.Odd.Sine
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# The height of an overlap

The height of `x₁…x_{k-1}` is `Σ (-1)ʲ xⱼ sin (π j / k)`. It is the imaginary part of a Fourier
coefficient of the word `x₀x₁…x_{k-1}`, whatever `x₀` is. As the word rotates, the heights with
alternating signs follow half a period of a sine wave. So either they all nearly vanish, and the
orbit is *flat*, or their signs alternate round the orbit but for one step.
-/

@[expose] public noncomputable section
namespace DeBruijn
open DeBruijn (sub_le_sub)
variable {k q : Nat} {t e : Rat} {x u : List Nat}

/-- `-1` for `false` and `1` for `true`, then negated `j` times. -/
def sign (up : Bool) : Nat → Rat
  | 0 => if up then 1 else -1
  | j + 1 => -sign up j

private theorem sign_succ (up : Bool) (j : Nat) : sign up (j + 1) = -sign up j := rfl

theorem sign_eq (up : Bool) (j : Nat) : sign up j = if up = (j % 2 == 0) then 1 else -1 := by
  induction j with
  | zero => rfl
  | succ j ih => rw [sign_succ, ih, even_succ]; cases up <;> cases j % 2 == 0 <;> decide

private theorem sign_add (up : Bool) (i j : Nat) :
    sign up (i + j) = sign (up == (i % 2 == 0)) j := by
  induction j with
  | zero => rw [Nat.add_zero, sign_eq]; cases up <;> cases i % 2 == 0 <;> rfl
  | succ j ih => exact congrArg (-·) ih

private theorem sign_turn (odd : k % 2 = 1) (up : Bool) (j : Nat) :
    sign up (k + j) = -sign up j := by
  induction j with
  | zero => rw [Nat.add_zero, sign_eq, odd]; cases up <;> decide
  | succ j ih => exact congrArg (-·) ih

private theorem sign_last (odd : k % 2 = 1) : sign true (k - 1) = 1 := by
  obtain ⟨m, rfl⟩ := exists_of_odd odd
  rw [sign_eq, Nat.add_sub_cancel, Nat.mul_mod_right]; rfl

theorem within_sign {y : Rat} (up : Bool) (j : Nat) : Within e (sign up j * y) ↔ Within e y := by
  rw [sign_eq]
  split <;> simp only [Rat.neg_mul, Rat.one_mul, within_neg]

/-- A height that is large with the sign `sign up j` is not small, and has that sign. -/
theorem of_steep {y : Rat} {up : Bool} {j : Nat} (nonneg : 0 ≤ e) (steep : e < sign up j * y) :
    ¬ Within e y ∧ decide (0 < y) = (up == (j % 2 == 0)) := by
  refine ⟨fun small => Rat.not_le.2 steep ((within_sign up j).2 small).2, ?_⟩
  have pos := rat_lt_of_le_of_lt nonneg steep
  rw [sign_eq] at pos
  split at pos <;> rename_i same <;> simp only [Rat.neg_mul, Rat.one_mul] at pos
  · rw [decide_eq_true pos, beq_iff_eq.2 same]
  · rw [beq_false_of_ne same]
    exact decide_eq_false (Rat.not_lt.2 (Rat.le_of_lt ((Rat.lt_neg_iff (a := 0)).1 pos)))

/-- All heights round the orbit of `x` are at most `η` in size. -/
def IsFlat (height : List Nat → Rat) (η : Rat) (x : List Nat) : Prop :=
  ∀ i, Within η (height (rotate i x).tail)

/-- The `k - 1` heights after that of `x` itself alternate in sign, and exceed `θ` in size. -/
def Alternates (k : Nat) (height : List Nat → Rat) (θ : Rat) (x : List Nat) : Prop :=
  ∃ up, ∀ j, 0 < j → j < k → θ < sign up j * height (rotate j x).tail

/-- All that the construction needs to know about the height. -/
structure IsHeight (k q : Nat) (height : List Nat → Rat) (η : Rat) : Prop where
  nonneg : 0 ≤ η
  flat_or_alternates {x : List Nat} :
    IsWord k q x → IsFlat height η x ∨ ∃ i, Alternates k height 0 (rotate i x)
  next_to_flat {a b : Nat} {u : List Nat} :
    a ≠ b → IsWord k q (b :: u) → IsFlat height η (a :: u) → Alternates k height η (b :: u)
  leading {a : Nat} : 0 < a → height (a :: List.replicate (k - 2) 0) < -η
  trailing {a : Nat} : 0 < a → η < height (List.replicate (k - 2) 0 ++ [a])

/-- `Σ (-1)ʲ xⱼ sine j`, where the first letter has the index `start`. -/
private noncomputable def dot (t : Rat) (start : Nat) : List Nat → Rat
  | [] => 0
  | a :: w => sign true start * sine t start * a + dot t (start + 1) w

private theorem dot_cons (s a : Nat) :
    dot t s (a :: u) = sign true s * sine t s * a + dot t (s + 1) u := rfl

private theorem dot_concat (s a : Nat) : dot t s (u ++ [a])
    = dot t s u + sign true (s + u.length) * sine t (s + u.length) * a := by
  induction u generalizing s with
  | nil => exact Rat.add_comm ..
  | cons b u ih =>
    rw [List.cons_append, dot_cons, ih, dot_cons, Nat.add_right_comm s 1, Rat.add_assoc]
    rfl

private theorem recurrence_add (a b c a' b' c' : Rat) :
    a + a' + t * (b + b') + (c + c') = a + t * b + c + (a' + t * b' + c') := by
  rw [Rat.mul_add, rat_add_interchange a, rat_add_interchange (a + _)]

/-- Alternating signs turn the sign of the middle term of the recurrence. -/
private theorem slip_sign (up : Bool) (f : Nat → Rat) (j : Nat) :
    slip t (fun i => sign up i * f i) j = sign up j * (f (j + 2) + t * f (j + 1) + f j) := by
  rw [slip, sign_succ, sign_succ, Rat.neg_neg, Rat.neg_mul, Rat.mul_neg, Rat.sub_eq_add_neg,
    Rat.neg_neg, rat_mul_left_comm, Rat.mul_add, Rat.mul_add]

private theorem dot_step (s : Nat) : dot t (s + 2) u + t * dot t (s + 1) u + dot t s u = 0 := by
  induction u generalizing s with
  | nil => exact (Rat.add_zero _).trans ((Rat.zero_add _).trans (Rat.mul_zero t))
  | cons a u ih =>
    rw [dot_cons, dot_cons, dot_cons, recurrence_add, ih (s + 1), Rat.add_zero, ← Rat.mul_assoc,
      ← Rat.add_mul, ← Rat.add_mul]
    refine Rat.mul_eq_zero.2 (.inl ?_)
    rw [sign_succ, sign_succ, Rat.neg_neg, Rat.neg_mul, Rat.mul_neg, ← Rat.sub_eq_add_neg]
    exact (slip_mul _ (sine t) s).trans (by rw [slip_sine, Rat.mul_zero])

private theorem dot_zeros (s n : Nat) : dot t s (List.replicate n 0) = 0 := by
  induction n generalizing s with
  | zero => rfl
  | succ n ih => rw [List.replicate_succ, dot_cons, ih, Rat.add_zero]; exact Rat.mul_zero _

private theorem dot_tail (x : List Nat) : dot t 1 x.tail = dot t 0 x := by
  cases x with
  | nil => rfl
  | cons a x => rw [dot_cons, sine_zero, Rat.mul_zero, Rat.zero_mul, Rat.zero_add]; rfl

private theorem dot_one_cons (a : Nat) : dot t 1 (a :: u) = -a + dot t 2 u := by
  show -1 * 1 * (a : Rat) + _ = _
  rw [Rat.mul_one, Rat.neg_mul, Rat.one_mul]

/-- In the heights of three successive rotations, all letters cancel but the two that move. -/
private theorem dot_rotations (odd : sign true u.length = -1) (a b : Nat) :
    dot t 0 (u ++ [a] ++ [b]) + t * dot t 0 (b :: u ++ [a]) + dot t 0 (a :: b :: u)
      = a * sine t (u.length + 2) + b * (sine t (u.length + 1) - 1) := by
  have even : sign true (u.length + 1) = 1 := (congrArg (-·) odd).trans (Rat.neg_neg 1)
  have first : dot t 0 (u ++ [a] ++ [b])
      = dot t 0 u + -(a * sine t u.length) + b * sine t (u.length + 1) := by
    rw [dot_concat, dot_concat, Nat.zero_add, Nat.zero_add, List.length_append,
      List.length_singleton, odd, even, Rat.neg_mul, Rat.one_mul, Rat.one_mul, Rat.neg_mul,
      Rat.mul_comm _ a, Rat.mul_comm _ b]
  have second : dot t 0 (b :: u ++ [a]) = dot t 1 u + a * sine t (u.length + 1) + 0 := by
    rw [← dot_tail, List.cons_append, List.tail_cons, dot_concat, Nat.add_comm, even, Rat.one_mul,
      Rat.add_zero, Rat.mul_comm]
  have third : dot t 0 (a :: b :: u) = dot t 2 u + 0 + -b := by
    rw [← dot_tail, List.tail_cons, dot_one_cons, Rat.add_zero, Rat.add_comm]
  have inner : dot t 0 u + t * dot t 1 u + dot t 2 u = 0 := by
    rw [Rat.add_comm, Rat.add_comm (dot t 0 u), ← Rat.add_assoc, dot_step 0]
  rw [first, second, third, recurrence_add, recurrence_add, inner,
    show sine t (u.length + 2) = t * sine t (u.length + 1) - sine t u.length from rfl]
  simp only [Rat.mul_zero, Rat.add_zero, Rat.zero_add, Rat.sub_eq_add_neg, Rat.mul_add, Rat.mul_neg]
  rw [Rat.mul_one, Rat.add_comm (-_), rat_mul_left_comm]

/-- The heights of three successive rotations nearly obey the sine's recurrence. -/
private theorem IsHalfPeriod.step (h : IsHalfPeriod k e t) (hk : k % 2 = 1) (large : 3 ≤ k)
    (hx : IsWord k q x) :
    Within (2 * q * e) (dot t 0 (rotate 2 x) + t * dot t 0 (rotate 1 x) + dot t 0 x) := by
  obtain ⟨size, letters⟩ := hx
  subst size
  obtain ⟨a, x, rfl⟩ := List.exists_cons_of_length_pos (Nat.zero_lt_of_lt large)
  obtain ⟨b, u, rfl⟩ :=
    List.exists_cons_of_length_pos (l := x) (Nat.zero_lt_of_lt (Nat.le_of_succ_le_succ large))
  have letter (c : Nat) (hc : c < q) : (0 : Rat) ≤ c ∧ (c : Rat) ≤ q :=
    ⟨Rat.natCast_nonneg, Rat.natCast_le_natCast.2 (Nat.le_of_lt hc)⟩
  have first := h.at_end.mul (letter a (letters a (.head _)))
  have second := h.before_end.mul (letter b (letters b (.tail _ (.head _))))
  rw [Rat.mul_assoc, rat_two_mul]
  exact (first.add second).of_eq
    (dot_rotations (sign_turn ((Nat.add_mod_right ..).symm.trans hk) true 0) a b)

/-- A sequence that nearly obeys the recurrence, and changes sign after `k` steps. -/
private structure IsWave (k : Nat) (e t : Rat) (σ : Nat → Rat) : Prop where
  step (j : Nat) : Within e (slip t σ j)
  turn (j : Nat) : σ (j + k) = -σ j

private noncomputable def wave (t : Rat) (up : Bool) (x : List Nat) (j : Nat) : Rat :=
  sign up j * dot t 1 (rotate j x).tail

private theorem IsHalfPeriod.isWave (h : IsHalfPeriod k e t) (hk : k % 2 = 1) (large : 3 ≤ k)
    (hx : IsWord k q x) (up : Bool) : IsWave k (2 * q * e) t (wave t up x) where
  step j := by
    have := h.step hk large ((isWord_rotate (i := j)).2 hx)
    rw [← dot_tail, ← dot_tail, ← dot_tail, rotate_rotate, rotate_rotate] at this
    exact ((within_sign up j).2 this).of_eq (slip_sign up (fun i => dot t 1 (rotate i x).tail) j)
  turn j := by
    have : rotate (j + k) x = rotate j x := by
      rw [Nat.add_comm, ← rotate_rotate, ← hx.1, rotate_length]
    rw [wave, wave, this, Nat.add_comm, sign_turn hk, Rat.neg_mul]

/-- A wave is close to the combination of sines that its first two values fix. -/
private theorem IsWave.near_sine {σ : Nat → Rat} (h : IsWave k e t σ) (ht : 0 ≤ t ∧ t ≤ 2) {j : Nat}
    (hj : j < k) : σ 1 * sine t (j + 1) - σ 0 * sine t j - growth k * e ≤ σ (j + 1) := by
  have start := h.step 0
  have close := within_growth (k := k) (e := e)
    (d := fun j => σ (j + 1) - (σ 1 * sine t (j + 1) - σ 0 * sine t j)) ht
    ((within_zero start.nonneg).of_eq ?zero) (start.of_eq ?one)
    (fun j _ => (h.step (j + 1)).of_eq ?step) j (Nat.le_succ_of_le (Nat.le_of_lt hj))
  case zero => rw [sine_zero, sine_one, Rat.mul_one, Rat.mul_zero, rat_sub_zero, Rat.sub_self]
  case one =>
    rw [sine_two, sine_one, Rat.mul_one, Rat.mul_comm, slip]
    simp only [Rat.sub_eq_add_neg, Rat.neg_add, Rat.neg_neg, Rat.add_assoc]
  case step =>
    refine (slip_sub (fun i => σ (i + 1))
      (fun i => σ 1 * sine t (i + 1) - σ 0 * sine t i) j).trans ?_
    rw [slip_sub, slip_mul, slip_mul, slip_sine,
      show slip t (fun i => sine t (i + 1)) j = 0 from slip_sine t (j + 1), Rat.mul_zero,
      Rat.mul_zero, Rat.sub_self, rat_sub_zero]
    rfl
  rw [Rat.sub_eq_add_neg, Rat.add_comm]
  exact Rat.le_sub_iff.1 close.1

private theorem wave_rotate (up : Bool) (i j : Nat) :
    wave t (up == (i % 2 == 0)) (rotate i x) j = wave t up x (i + j) := by
  rw [wave, wave, rotate_rotate, sign_add]

/-- A wave that is not zero throughout rises through zero somewhere. -/
private theorem IsWave.exists_rise {σ : Nat → Rat} (h : IsWave k e t σ) {j : Nat} (ne : σ j ≠ 0) :
    ∃ i, σ i ≤ 0 ∧ 0 < σ (i + 1) := by
  refine Classical.byContradiction fun none => ?_
  have stays {i : Nat} (low : σ i ≤ 0) (n : Nat) : σ (i + n) ≤ 0 := by
    induction n with
    | zero => exact low
    | succ n ih => exact Rat.not_lt.1 fun up => none ⟨i + n, ih, up⟩
  have zero {i : Nat} (low : σ i ≤ 0) : σ i = 0 :=
    Rat.le_antisymm low ((Rat.neg_le_iff (b := 0)).1 (h.turn i ▸ stays low k))
  obtain low | high := Rat.le_total (a := σ j) (b := 0)
  · exact ne (zero low)
  · have := zero (i := j + k) (h.turn j ▸ Rat.neg_le_neg (a := 0) high)
    exact ne (by rw [← Rat.neg_neg (σ j), ← h.turn, this]; rfl)

section
variable {ε δ η : Rat} (h : IsHalfPeriod k ε t) (hk : k % 2 = 1) (large : 3 ≤ k)
  (hδ : growth k * (2 * q * ε) = δ)
include h hk large hδ

private theorem flat_or_alternates (hη : growth k * δ = η) (pos : 0 ≤ δ) (less : 2 * q * ε ≤ δ)
    (hx : IsWord k q x) :
    IsFlat (dot t 1) η x ∨ ∃ i, Alternates k (dot t 1) 0 (rotate i x) := by
  refine Classical.or_iff_not_imp_left.2 fun curved => ?_
  obtain ⟨n, big⟩ := Classical.not_forall.1 curved
  have : 0 ≤ η := hη ▸ Rat.mul_nonneg (Rat.le_trans (by decide) (one_le_growth k)) pos
  obtain ⟨i, low, high⟩ := (h.isWave hk large hx true).exists_rise (j := n) fun zero =>
    big ((within_sign true n).1 ((within_zero this).of_eq zero))
  have hy := (isWord_rotate (i := i)).2 hx
  rw [← Nat.add_zero i, ← wave_rotate] at low
  rw [← wave_rotate] at high
  generalize (true == (i % 2 == 0)) = up at low high
  have isWave := h.isWave hk large hy up
  have steep : δ < wave t up (rotate i x) 1 - wave t up (rotate i x) 0 := by
    refine Rat.not_le.1 fun gentle => ?_
    obtain ⟨back, undo⟩ := exists_rotate_back i x
    have start := within_of_gap low (Rat.le_of_lt high) gentle
    have := within_growth (k := k) (e := δ) (d := wave t up (rotate i x)) h.range
      start.1 start.2 (fun j _ => (isWave.step j).mono less)
      ((back + n) % k) (Nat.le_succ_of_le (Nat.le_of_lt (Nat.mod_lt _ (pos_of_odd hk))))
    rw [hη, wave, within_sign, rotate_mod (hy.1 ▸ rotate_length), ← rotate_rotate, undo] at this
    exact big this
  refine ⟨i, up, fun j hj lt => show 0 < wave t up (rotate i x) j from ?_⟩
  obtain _ | _ | j := j
  · exact absurd hj (Nat.lt_irrefl 0)
  · exact high
  · have near := isWave.near_sine h.range (Nat.lt_of_succ_lt lt)
    have next := Rat.mul_le_mul_of_nonneg_left (h.one_le (j + 1 + 1) hj lt) (Rat.le_of_lt high)
    have last := Rat.mul_le_mul_of_nonneg_left (h.one_le (j + 1) j.succ_pos (Nat.lt_of_succ_lt lt))
      (Rat.neg_le_neg (b := 0) low)
    rw [Rat.mul_one] at next last
    rw [Rat.neg_mul, Rat.neg_le_neg_iff] at last
    exact rat_lt_of_lt_of_le ((Rat.lt_iff_sub_pos ..).1 steep)
      (Rat.le_trans (sub_le_sub (sub_le_sub next last) Rat.le_refl) (hδ ▸ near))

private theorem next_to_flat (small : η ≤ 1) (gap : η < 1 - η - growth k * η - δ) {a b : Nat}
    (ne : a ≠ b) (hx : IsWord k q (b :: u)) (flat : IsFlat (dot t 1) η (a :: u)) :
    Alternates k (dot t 1) η (b :: u) := by
  have size : u.length = k - 1 := by rw [← hx.1]; rfl
  have last := h.one_le_last large
  obtain ⟨up, jump⟩ : ∃ up, 1 - η ≤ wave t up (b :: u) 1 := by
    have other := flat 1
    simp only [wave, rotate_one_cons, dot_tail, dot_concat, Nat.zero_add, size, sign_last hk]
      at other ⊢
    simp only [Rat.one_mul, Rat.add_comm (dot ..)] at other ⊢
    have apart {c d : Nat} (lt : c < d) (rest : Rat) :
        1 + (sine t (k - 1) * c + rest) ≤ sine t (k - 1) * d + rest := by
      have := Rat.mul_le_mul_of_nonneg_left (Rat.natCast_le_natCast.2 lt)
        (Rat.le_trans (by decide) last)
      rw [Nat.succ_eq_one_add, Rat.natCast_add, Rat.mul_add] at this
      rw [← Rat.add_assoc, Rat.add_le_add_right]
      exact Rat.le_trans (Rat.add_le_add_right.2 ((Rat.mul_one _).symm ▸ last)) this
    rcases Nat.lt_or_gt_of_ne ne with lt | lt
    · refine ⟨false, other.far ?_⟩
      rw [show sign false 1 = 1 by decide, Rat.one_mul]
      exact apart lt _
    · refine ⟨true, (within_neg.2 other).far ?_⟩
      rw [show sign true 1 = -1 from rfl, Rat.neg_mul, Rat.one_mul, Rat.add_le_iff_le_sub,
        Rat.sub_eq_add_neg, Rat.neg_neg, Rat.add_comm (-_), ← Rat.sub_eq_add_neg, Rat.le_sub_iff]
      exact apart lt _
  have level : Within η (wave t up (b :: u) 0) := (within_sign up 0).2 (flat 0)
  refine ⟨up, fun j hj lt => show η < wave t up (b :: u) j from ?_⟩
  obtain ⟨j, rfl⟩ := Nat.exists_eq_add_one.2 hj
  have near := (h.isWave hk large hx up).near_sine h.range (Nat.lt_of_succ_lt lt)
  have nonneg : 0 ≤ sine t j := by
    cases j with
    | zero => exact Rat.le_refl
    | succ j => exact Rat.le_trans (by decide) (h.one_le _ j.succ_pos (Nat.lt_of_succ_lt lt))
  have drift := level.mul ⟨nonneg,
    (sine_within h.range (Nat.le_succ_of_le (Nat.le_of_lt (Nat.lt_of_succ_lt lt)))).2⟩
  have grows := Rat.mul_le_mul_of_nonneg_left (h.one_le (j + 1) hj lt)
    (Rat.le_trans ((Rat.le_iff_sub_nonneg ..).1 small) jump)
  rw [Rat.mul_one] at grows
  rw [Rat.mul_comm (sine ..)] at drift
  exact rat_lt_of_lt_of_le gap (Rat.le_trans
    (sub_le_sub (sub_le_sub (Rat.le_trans jump grows) drift.2) Rat.le_refl) (hδ ▸ near))

end

theorem exists_isHeight (hk : k % 2 = 1) (large : 3 ≤ k) (hq : 0 < q) :
    ∃ height η, IsHeight k q height η := by
  have hB := one_le_growth k
  obtain ⟨η, η_pos, η_le, hη⟩ := exists_mul_eq hB (x := 1 / 5) (by decide +kernel)
  obtain ⟨δ, δ_pos, δ_le, hδ⟩ := exists_mul_eq hB η_pos
  have small : η < 1 := rat_lt_of_le_of_lt η_le (by decide +kernel)
  have gap : η < 1 - η - growth k * η - δ := by
    rw [hη]
    refine rat_lt_of_le_of_lt η_le (rat_lt_of_lt_of_le (by decide +kernel) (sub_le_sub
      (sub_le_sub (sub_le_sub Rat.le_refl η_le) Rat.le_refl) (Rat.le_trans δ_le η_le)))
  obtain ⟨e, e_pos, e_le, he⟩ := exists_mul_eq hB δ_pos
  obtain ⟨ε, ε_pos, ε_le, rfl⟩ := exists_mul_eq (b := 2 * q)
    (Rat.natCast_mul 2 q ▸ Rat.natCast_le_natCast.2 (Nat.mul_pos Nat.two_pos hq)) e_pos
  obtain ⟨t, h⟩ := exists_halfPeriod large ε_pos
    (rat_lt_of_le_of_lt (Rat.le_trans ε_le (Rat.le_trans e_le δ_le)) small)
  have positive {a : Nat} (ha : 0 < a) : (1 : Rat) ≤ a := Rat.natCast_le_natCast.2 ha
  refine ⟨dot t 1, η, Rat.le_of_lt η_pos,
    flat_or_alternates h hk large he hδ (Rat.le_of_lt δ_pos) e_le,
    next_to_flat h hk large he (Rat.le_of_lt small) gap, fun ha => ?_, fun {a} ha => ?_⟩
  · rw [dot_one_cons, dot_zeros, Rat.add_zero]
    exact Rat.neg_lt_neg (rat_lt_of_lt_of_le small (positive ha))
  · have := Rat.mul_le_mul_of_nonneg_right (h.one_le_last large) (Rat.natCast_nonneg (a := a))
    rw [Rat.one_mul] at this
    rw [dot_concat, dot_zeros, List.length_replicate, ← Nat.add_sub_assoc (Nat.le_of_lt large),
      Nat.add_sub_add_left 1 k 1, sign_last hk, Rat.zero_add, Rat.one_mul]
    exact rat_lt_of_lt_of_le small (Rat.le_trans (positive ha) this)

end DeBruijn

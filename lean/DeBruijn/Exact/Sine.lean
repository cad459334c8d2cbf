module
public import DeBruijn.Basic.Finite
public import DeBruijn.Basic.Ratio

/-!
# A rational stand-in for `sin (π j / k)`

With `t = 2 cos θ`, the sequence `sin jθ / sin θ` obeys `U (j + 2) = t U (j + 1) - U j`. We lower a
rational `t` from 2 in small steps until `U k` is about to turn negative.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {k : Nat} {t e x : Rat}

/-- `|x| ≤ e`. -/
def Within (e x : Rat) : Prop := -e ≤ x ∧ x ≤ e

theorem Within.mul {b c : Rat} (h : Within e x) (hc : 0 ≤ c ∧ c ≤ b) : Within (b * e) (c * x) := by
  have := Rat.mul_le_mul_of_nonneg_left h.1 hc.1
  have := Rat.mul_le_mul_of_nonneg_left h.2 hc.1
  have := Rat.mul_le_mul_of_nonneg_right hc.2 (c := e) (by grind [Within])
  grind [Within]

/-- How much an error can grow in `n` steps of the recurrence. -/
def growth : Nat → Rat
  | 0 => 1
  | n + 1 => 4 * growth n

theorem one_le_growth (n : Nat) : 1 ≤ growth n := by induction n <;> grind [growth]

/-- A sequence that starts small and nearly obeys the recurrence stays small. -/
theorem within_growth {d : Nat → Rat} (ht : 0 ≤ t ∧ t ≤ 2) (zero : Within e (d 0))
    (one : Within e (d 1)) (step : ∀ j < k, Within e (d (j + 2) - t * d (j + 1) + d j)) :
    ∀ j ≤ k + 1, Within (growth k * e) (d j) := by
  induction k with
  | zero =>
    intro j hj
    obtain rfl | rfl : j = 0 ∨ j = 1 := by omega
    all_goals simpa [growth]
  | succ k ih =>
    have ih := ih fun j hj => step j (by omega)
    have least := Rat.mul_le_mul_of_nonneg_right (one_le_growth k) (c := e) (by grind [Within])
    have scaled := (ih (k + 1) (by omega)).mul ht
    have before := ih k (by omega)
    have last := step k (by omega)
    intro j hj
    have earlier := ih j
    clear ih step
    rw [growth]
    by_cases new : j = k + 2 <;> grind [Within]

/-- `sin jθ / sin θ`, for `t = 2 cos θ`. -/
def sine (t : Rat) : Nat → Rat
  | 0 => 0
  | 1 => 1
  | j + 2 => t * sine t (j + 1) - sine t j

theorem sine_within (ht : 0 ≤ t ∧ t ≤ 2) {j : Nat} (hj : j ≤ k + 1) :
    Within (growth k) (sine t j) := by
  simpa using within_growth (e := 1) (d := sine t) ht (by grind [Within, sine])
    (by grind [Within, sine]) (fun j _ => by rw [sine]; grind [Within]) j hj

private theorem sine_square (t : Rat) (j : Nat) :
    sine t (j + 1) * sine t (j + 1) = 1 + sine t j * sine t (j + 2) := by
  induction j with
  | zero => simp only [sine]; grind
  | succ j ih => simp only [sine] at ih ⊢; grind

/-- The sine has not turned negative by step `k`. -/
private def FirstArch (k : Nat) (t : Rat) : Prop := ∀ j ≤ k, 0 ≤ sine t j

private theorem FirstArch.one_le (h : FirstArch k t) {j : Nat} (pos : 0 < j) (hj : j < k) :
    1 ≤ sine t j := by
  obtain ⟨j, rfl⟩ := Nat.exists_eq_add_one.2 pos
  refine Rat.not_lt.1 fun small => ?_
  have := Rat.mul_nonneg (h j (by omega)) (h (j + 2) hj)
  have := Rat.mul_le_mul_of_nonneg_left (Rat.le_of_lt small) (h (j + 1) (by omega))
  have := sine_square t j
  grind

/-- The last `t` on a grid of mesh `h` for which the sine keeps its sign. -/
private theorem exists_last_arch (hk : 3 ≤ k) {h : Rat} (pos : 0 < h) (fine : h ≤ 1) :
    ∃ t, (h ≤ t ∧ t ≤ 2) ∧ FirstArch k t ∧ ¬ FirstArch k (t - h) := by
  have large {t : Rat} (arch : FirstArch k t) : 1 ≤ t := by
    have := arch.one_le (j := 2) (by decide) hk
    simp only [sine] at this
    grind
  have straight (j : Nat) : sine 2 j = j ∧ sine 2 (j + 1) = (j + 1 : Nat) := by
    induction j with
    | zero => exact ⟨rfl, rfl⟩
    | succ j ih => simp only [sine, ih, Rat.natCast_add]; grind
  obtain ⟨bound, beyond⟩ := eventually_lt_mul 2 pos
  have start : FirstArch k (2 - h * (0 : Nat)) := fun j _ => by
    have : (2 - h * (0 : Nat) : Rat) = 2 := by simp; grind
    rw [this, (straight j).1]
    exact Rat.natCast_nonneg
  obtain ⟨n, arch, last⟩ := exists_greatest (P := fun n : Nat => FirstArch k (2 - h * n))
    (bound := bound) start fun n arch => by have := large arch; have := beyond n; grind
  have := large arch
  have := Rat.mul_nonneg (Rat.le_of_lt pos) (Rat.natCast_nonneg (a := n))
  refine ⟨2 - h * n, by grind, arch, fun next => Nat.not_succ_le_self n (last (n + 1) ?_)⟩
  rwa [show 2 - h * (n + 1 : Nat) = 2 - h * n - h by rw [Rat.natCast_add]; grind]

/-- `sine t` is at least 1 between 0 and `k`, and within `e` of `…, 1, 0` at `k`. -/
structure IsHalfPeriod (k : Nat) (e t : Rat) : Prop where
  range : 0 ≤ t ∧ t ≤ 2
  one_le (j : Nat) : 0 < j → j < k → 1 ≤ sine t j
  before_end : Within e (sine t (k - 1) - 1)
  at_end : Within e (sine t k)

theorem exists_halfPeriod (hk : 3 ≤ k) (pos : 0 < e) (small : e < 1) : ∃ t, IsHalfPeriod k e t := by
  have hB := one_le_growth k
  obtain ⟨e₁, pos₁, le₁, eq₁⟩ := exists_mul_eq hB pos
  obtain ⟨e₂, pos₂, le₂, eq₂⟩ := exists_mul_eq hB pos₁
  obtain ⟨h, pos₃, le₃, eq₃⟩ := exists_mul_eq hB pos₂
  obtain ⟨t, ht, arch, broken⟩ := exists_last_arch hk pos₃ (by grind)
  have range : 0 ≤ t ∧ t ≤ 2 := by grind
  have close := within_growth (k := k) (e := e₂) (d := fun j => sine t j - sine (t - h) j) range
    (by grind [Within, sine]) (by grind [Within, sine]) fun j hj => by
      have := (sine_within (t := t - h) (k := k) (j := j + 1) (by grind) (by omega)).mul
        (c := h) (b := h) (by grind)
      simp only [sine]
      grind [Within]
  have vanishes : sine t k ≤ e₁ := by
    obtain ⟨j, hj, negative⟩ : ∃ j ≤ k, sine (t - h) j < 0 := by
      simpa [FirstArch, Rat.not_le] using broken
    have near := close j (by omega)
    have := @arch.one_le (j := j)
    have : j ≠ 0 := fun zero => by simp [zero, sine] at negative
    clear close
    by_cases j = k <;> grind [Within]
  have nonneg := arch k (Nat.le_refl k)
  refine ⟨t, range, fun j => arch.one_le, ?_, by grind [Within]⟩
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_of_le' (show 2 ≤ k by omega)
  have one := arch.one_le (j := n + 1) (by omega) (by omega)
  have := Rat.mul_le_mul_of_nonneg_left one (arch (n + 1) (by omega))
  have := Within.mul (e := e₁) (x := sine t (n + 2)) (by grind [Within])
    ⟨arch n (by omega), (sine_within (k := n + 2) range (by omega)).2⟩
  have := sine_square t n
  clear close
  show Within e (sine t (n + 1) - 1)
  grind [Within]

end DeBruijn

module
prelude
public import DeBruijn.Basic.Epsilon
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# A rational stand-in for `sin (π j / k)`

With `t = 2 cos θ`, the sequence `sin jθ / sin θ` obeys `U (j + 2) = t U (j + 1) - U j`. We lower a
rational `t` from 2 in small steps until `U k` is about to turn negative.
-/

@[expose] public noncomputable section
namespace DeBruijn
open DeBruijn (add_le_add sub_le_sub sub_lt_self)
variable {k : Nat} {t e x : Rat}

/-- `|x| ≤ e`. -/
def Within (e x : Rat) : Prop := -e ≤ x ∧ x ≤ e

theorem within_zero (nonneg : 0 ≤ e) : Within e 0 := ⟨Rat.neg_le_neg (a := 0) nonneg, nonneg⟩

theorem within_neg : Within e (-x) ↔ Within e x := by
  rw [Within, Rat.neg_le_neg_iff, Rat.neg_le_iff, and_comm, Within]

theorem Within.nonneg (h : Within e x) : 0 ≤ e :=
  (Rat.nonneg_total e).elim id fun neg => Rat.le_trans neg (Rat.le_trans h.1 h.2)

/-- A number that lies 1 or more above a small one is large. -/
theorem Within.far {y : Rat} (h : Within e x) (apart : 1 + x ≤ y) : 1 - e ≤ y :=
  Rat.sub_eq_add_neg .. ▸ Rat.le_trans (Rat.add_le_add_left.2 h.1) apart

theorem within_of_gap {y : Rat} (low : x ≤ 0) (high : 0 ≤ y) (gap : y - x ≤ e) :
    Within e x ∧ Within e y := by
  have left : -x ≤ e := by
    simpa only [Rat.sub_eq_add_neg, Rat.zero_add]
      using Rat.le_trans (sub_le_sub high Rat.le_refl) gap
  have right : y ≤ e := Rat.le_trans (Rat.le_add_iff_sub_le.2 gap)
    (by simpa only [Rat.add_zero] using (Rat.add_le_add_left (c := e)).2 low)
  have nonneg := Rat.le_trans high right
  exact ⟨⟨Rat.neg_le_iff.1 left, Rat.le_trans low nonneg⟩,
    Rat.le_trans (Rat.neg_le_neg nonneg) high, right⟩

theorem Within.of_eq {y : Rat} (h : Within e x) (same : y = x) : Within e y := same ▸ h

theorem Within.mono {f : Rat} (h : Within e x) (le : e ≤ f) : Within f x :=
  ⟨Rat.le_trans (Rat.neg_le_neg le) h.1, Rat.le_trans h.2 le⟩

theorem Within.add {f y : Rat} (h : Within e x) (h' : Within f y) : Within (e + f) (x + y) :=
  ⟨Rat.neg_add ▸ add_le_add h.1 h'.1, add_le_add h.2 h'.2⟩

theorem Within.mul {b c : Rat} (h : Within e x) (hc : 0 ≤ c ∧ c ≤ b) : Within (b * e) (c * x) :=
  Within.mono ⟨Rat.mul_neg .. ▸ Rat.mul_le_mul_of_nonneg_left h.1 hc.1,
    Rat.mul_le_mul_of_nonneg_left h.2 hc.1⟩ (Rat.mul_le_mul_of_nonneg_right hc.2 h.nonneg)

/-- How much an error can grow in `n` steps of the recurrence. -/
def growth : Nat → Rat
  | 0 => 1
  | n + 1 => 4 * growth n

theorem one_le_growth (n : Nat) : 1 ≤ growth n := by
  induction n with
  | zero => exact Rat.le_refl
  | succ n ih =>
    exact Rat.le_trans (by decide +kernel) (Rat.mul_le_mul_of_nonneg_left ih (c := 4) (by decide))

/-- A sequence that starts small and nearly obeys the recurrence stays small. -/
theorem within_growth {d : Nat → Rat} (ht : 0 ≤ t ∧ t ≤ 2) (zero : Within e (d 0))
    (one : Within e (d 1)) (step : ∀ j < k, Within e (d (j + 2) - t * d (j + 1) + d j)) :
    ∀ j ≤ k + 1, Within (growth k * e) (d j) := by
  induction k with
  | zero =>
    rw [show growth 0 * e = e from Rat.one_mul e]
    intro j hj
    obtain rfl | rfl := Nat.le_one_iff_eq_zero_or_eq_one.1 hj
    · exact zero
    · exact one
  | succ k ih =>
    have ih := ih fun j hj => step j (Nat.lt_succ_of_lt hj)
    have least : e ≤ growth k * e := by
      simpa only [Rat.one_mul] using Rat.mul_le_mul_of_nonneg_right (one_le_growth k) zero.nonneg
    have before := ih k (Nat.le_succ k)
    have next := (((step k (Nat.lt_succ_self k)).mono least).add (within_neg.2 before)).add
      ((ih _ (Nat.le_refl _)).mul ht)
    rw [← Rat.sub_eq_add_neg, Rat.add_sub_cancel, Rat.sub_add_cancel, ← rat_two_mul,
      ← Rat.add_mul, show (2 + 2 : Rat) = 4 from (Rat.natCast_add 2 2).symm] at next
    intro j hj
    rw [show growth (k + 1) = 4 * growth k from rfl, Rat.mul_assoc]
    obtain earlier | rfl := Nat.le_or_eq_of_le_succ hj
    · exact (ih j earlier).mono (by
        simpa only [Rat.one_mul]
          using Rat.mul_le_mul_of_nonneg_right (a := 1) (b := 4) (by decide) before.nonneg)
    · exact next

/-- `sin jθ / sin θ`, for `t = 2 cos θ`. -/
def sine (t : Rat) : Nat → Rat
  | 0 => 0
  | 1 => 1
  | j + 2 => t * sine t (j + 1) - sine t j

theorem sine_zero (t : Rat) : sine t 0 = 0 := rfl

theorem sine_one (t : Rat) : sine t 1 = 1 := rfl

theorem sine_add_sine (t : Rat) (j : Nat) : sine t (j + 2) + sine t j = t * sine t (j + 1) :=
  Rat.sub_add_cancel

theorem sine_two (t : Rat) : sine t 2 = t := (rat_sub_zero _).trans (Rat.mul_one t)

/-- By how much `d` misses the recurrence at step `j`. -/
def slip (t : Rat) (d : Nat → Rat) (j : Nat) : Rat := d (j + 2) - t * d (j + 1) + d j

theorem slip_sub (f g : Nat → Rat) (j : Nat) :
    slip t (fun i => f i - g i) j = slip t f j - slip t g j := by
  simp only [slip, Rat.sub_eq_add_neg, Rat.mul_add, Rat.mul_neg, Rat.neg_add]
  rw [rat_add_interchange (f _), rat_add_interchange (f _ + _)]

theorem slip_mul (c : Rat) (f : Nat → Rat) (j : Nat) :
    slip t (fun i => c * f i) j = c * slip t f j := by
  rw [slip, slip, Rat.sub_eq_add_neg, Rat.sub_eq_add_neg, Rat.mul_add, Rat.mul_add, Rat.mul_neg,
    rat_mul_left_comm]

private theorem slip_other_sine (t u : Rat) (j : Nat) :
    slip t (sine u) j = (u - t) * sine u (j + 1) := by
  rw [slip, Rat.sub_eq_add_neg, Rat.add_assoc, Rat.add_comm (-_), ← Rat.add_assoc, sine_add_sine,
    Rat.sub_eq_add_neg, Rat.add_mul, Rat.neg_mul]

theorem slip_sine (t : Rat) (j : Nat) : slip t (sine t) j = 0 := by
  rw [slip_other_sine, Rat.sub_self, Rat.zero_mul]

theorem sine_within (ht : 0 ≤ t ∧ t ≤ 2) {j : Nat} (hj : j ≤ k + 1) :
    Within (growth k) (sine t j) := by
  have zero := within_zero (e := 1) (by decide)
  rw [← Rat.mul_one (growth k)]
  exact within_growth (d := sine t) ht zero ⟨show (-1 : Rat) ≤ 1 by decide, Rat.le_refl⟩
    (fun j _ => zero.of_eq (slip_sine t j)) j hj

private theorem sine_square (t : Rat) (j : Nat) :
    sine t (j + 1) * sine t (j + 1) = 1 + sine t j * sine t (j + 2) := by
  induction j with
  | zero => rw [sine_zero, Rat.zero_mul, Rat.add_zero]; exact Rat.mul_one 1
  | succ j ih =>
    refine Rat.add_right_cancel (sine t j * sine t (j + 2)) ?_
    rw [← Rat.add_mul, sine_add_sine, Rat.add_comm 1, Rat.add_assoc, ← ih, ← Rat.mul_add,
      sine_add_sine, rat_mul_left_comm, Rat.mul_assoc]

/-- The sine has not turned negative by step `k`. -/
private def FirstArch (k : Nat) (t : Rat) : Prop := ∀ j ≤ k, 0 ≤ sine t j

private theorem FirstArch.one_le (h : FirstArch k t) {j : Nat} (pos : 0 < j) (hj : j < k) :
    1 ≤ sine t j := by
  obtain ⟨j, rfl⟩ := Nat.exists_eq_add_one.2 pos
  refine Rat.not_lt.1 fun small => Rat.not_le.2 small ?_
  have sides := Rat.mul_nonneg (h j (Nat.le_of_add_right_le (k := 2) hj)) (h (j + 2) hj)
  have square := Rat.mul_le_mul_of_nonneg_left (Rat.le_of_lt small) (h (j + 1) (Nat.le_of_lt hj))
  rw [sine_square, Rat.mul_one] at square
  exact Rat.le_trans (le_add_of_nonneg sides) square

/-- The last `t` on a grid of mesh `h` for which the sine keeps its sign. -/
private theorem exists_last_arch (hk : 3 ≤ k) {h : Rat} (pos : 0 < h) (fine : h ≤ 1) :
    ∃ t, (h ≤ t ∧ t ≤ 2) ∧ FirstArch k t ∧ ¬ FirstArch k (t - h) := by
  have large {t : Rat} (arch : FirstArch k t) : 1 ≤ t :=
    sine_two t ▸ arch.one_le Nat.two_pos hk
  have straight (j : Nat) : sine 2 j = j ∧ sine 2 (j + 1) = (j + 1 : Nat) := by
    induction j with
    | zero => exact ⟨rfl, rfl⟩
    | succ j ih =>
      refine ⟨ih.2, Rat.add_right_cancel (sine 2 j) ?_⟩
      rw [sine_add_sine, ih.1, ih.2, rat_two_mul, ← Rat.natCast_add, ← Rat.natCast_add,
        Nat.add_right_comm _ 1 j, Nat.add_assoc (j + 1)]
  obtain ⟨bound, beyond⟩ := eventually_lt_mul 2 pos
  have start : FirstArch k (2 - h * (0 : Nat)) := fun j _ => by
    rw [Rat.natCast_ofNat, Rat.mul_zero, rat_sub_zero, (straight j).1]
    exact Rat.natCast_nonneg
  obtain ⟨n, arch, last⟩ := exists_greatest (P := fun n : Nat => FirstArch k (2 - h * n))
    (bound := bound) start fun n arch => Nat.le_of_not_lt fun lt =>
      Rat.not_le.2 (beyond n (Nat.le_of_lt lt)).2
        ((Rat.le_iff_sub_nonneg ..).2 (Rat.le_trans (by decide) (large arch)))
  have := Rat.mul_nonneg (Rat.le_of_lt pos) (Rat.natCast_nonneg (a := n))
  refine ⟨2 - h * n, ⟨Rat.le_trans fine (large arch),
    Rat.le_add_iff_sub_le.1 (le_add_of_nonneg this)⟩, arch,
    fun next => Nat.not_succ_le_self n (last (n + 1) ?_)⟩
  rwa [Rat.natCast_add, Rat.mul_add, Rat.natCast_ofNat, Rat.mul_one, Rat.sub_eq_add_neg,
    Rat.neg_add, ← Rat.add_assoc, ← Rat.sub_eq_add_neg, ← Rat.sub_eq_add_neg]

/-- `sine t` is at least 1 between 0 and `k`, and within `e` of `…, 1, 0` at `k`. -/
structure IsHalfPeriod (k : Nat) (e t : Rat) : Prop where
  range : 0 ≤ t ∧ t ≤ 2
  one_le (j : Nat) : 0 < j → j < k → 1 ≤ sine t j
  before_end : Within e (sine t (k - 1) - 1)
  at_end : Within e (sine t k)

theorem IsHalfPeriod.one_le_last (h : IsHalfPeriod k e t) (hk : 3 ≤ k) : 1 ≤ sine t (k - 1) :=
  h.one_le _ (Nat.sub_pos_of_lt (Nat.le_of_succ_le hk)) (Nat.sub_one_lt_of_lt hk)

theorem exists_halfPeriod (hk : 3 ≤ k) (pos : 0 < e) (small : e < 1) : ∃ t, IsHalfPeriod k e t := by
  have hB := one_le_growth k
  obtain ⟨e₁, pos₁, le₁, eq₁⟩ := exists_mul_eq hB pos
  obtain ⟨e₂, pos₂, le₂, eq₂⟩ := exists_mul_eq hB pos₁
  obtain ⟨h, pos₃, le₃, eq₃⟩ := exists_mul_eq hB pos₂
  obtain ⟨t, ht, arch, broken⟩ := exists_last_arch hk pos₃
    (Rat.le_trans le₃ (Rat.le_trans le₂ (Rat.le_trans le₁ (Rat.le_of_lt small))))
  have range : 0 ≤ t ∧ t ≤ 2 := ⟨Rat.le_trans (Rat.le_of_lt pos₃) ht.1, ht.2⟩
  have lower : 0 ≤ t - h ∧ t - h ≤ 2 :=
    ⟨(Rat.le_iff_sub_nonneg ..).1 ht.1, Rat.le_trans (Rat.le_of_lt (sub_lt_self pos₃)) ht.2⟩
  have agree (y : Rat) := (within_zero (Rat.le_of_lt pos₂)).of_eq (y := y - y) Rat.sub_self
  have close := within_growth (k := k) (d := fun j => sine t j - sine (t - h) j) range
    (agree 0) (agree 1) fun j hj => by
      have := (sine_within lower (Nat.le_succ_of_le hj)).mul ⟨Rat.le_of_lt pos₃, Rat.le_refl⟩
      rw [Rat.mul_comm, eq₃] at this
      refine this.of_eq ((slip_sub (sine t) (sine (t - h)) j).trans ?_)
      rw [slip_sine, slip_other_sine, Rat.sub_eq_add_neg, Rat.zero_add, ← Rat.neg_mul, Rat.neg_sub,
        Rat.sub_eq_add_neg t (t - h), Rat.neg_sub, Rat.add_comm t, Rat.sub_add_cancel]
  have at_end : Within e₁ (sine t k) := by
    obtain ⟨j, hj, negative⟩ : ∃ j ≤ k, sine (t - h) j < 0 :=
      Classical.byContradiction fun none => broken fun j hj =>
        Rat.not_lt.1 fun negative => none ⟨j, hj, negative⟩
    have near := eq₂ ▸ (close j (Nat.le_succ_of_le hj)).2
    have low : sine t j ≤ e₁ := Rat.add_zero e₁ ▸
      Rat.le_trans (Rat.le_add_iff_sub_le.2 near) (Rat.add_le_add_left.2 (Rat.le_of_lt negative))
    obtain early | rfl := Nat.lt_or_eq_of_le hj
    · have one := arch.one_le
        (Nat.pos_of_ne_zero fun zero => by subst zero; exact Rat.lt_irrefl negative) early
      exact absurd (Rat.le_trans one (Rat.le_trans low le₁)) (Rat.not_le.2 small)
    · exact ⟨Rat.le_trans (Rat.neg_le_neg (Rat.le_of_lt pos₁)) (arch j hj), low⟩
  refine ⟨t, range, fun j => arch.one_le, ?_, at_end.mono le₁⟩
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_of_le' (Nat.le_of_succ_le hk)
  have one := arch.one_le n.succ_pos (Nat.lt_succ_self _)
  have square := Rat.mul_le_mul_of_nonneg_left one (arch (n + 1) (Nat.le_succ _))
  have sides := eq₁ ▸ (at_end.mul ⟨arch n (Nat.le_add_right n 2),
    (sine_within (k := n + 2) range (Nat.le_add_right n 3)).2⟩).2
  rw [sine_square, Rat.mul_one, Rat.add_comm] at square
  exact ⟨Rat.le_trans (Rat.neg_le_neg (Rat.le_of_lt pos)) ((Rat.le_iff_sub_nonneg ..).1 one),
    Rat.le_trans (Rat.le_add_iff_sub_le.1 square) sides⟩

end DeBruijn

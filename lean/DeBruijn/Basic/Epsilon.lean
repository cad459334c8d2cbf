module
prelude
public import DeBruijn.Basic.Finite
public import DeBruijn.Basic.Ratio
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# Arguments with an `ε`, over the rational numbers

As in `DeBruijn.Basic.Ratio`, the names that Mathlib has too are `protected`.
-/

public section
namespace DeBruijn
variable {r s ε : Rat}

theorem rat_add_interchange (a b c d : Rat) : a + b + (c + d) = a + c + (b + d) := by
  rw [Rat.add_assoc, Rat.add_left_comm b, Rat.add_assoc]

theorem rat_sub_add_sub (a b c : Rat) : a - b + (b - c) = a - c := by
  rw [Rat.sub_eq_add_neg b, ← Rat.add_assoc, Rat.sub_add_cancel, Rat.sub_eq_add_neg]

theorem rat_mul_left_comm (a b c : Rat) : a * (b * c) = b * (a * c) := by
  rw [← Rat.mul_assoc, Rat.mul_comm a, Rat.mul_assoc]

theorem rat_sub_zero (a : Rat) : a - 0 = a := by rw [Rat.sub_eq_add_neg, Rat.neg_zero, Rat.add_zero]

theorem rat_two_mul (a : Rat) : 2 * a = a + a := by
  rw [show (2 : Rat) = 1 + 1 from Rat.natCast_add 1 1, Rat.add_mul, Rat.one_mul]

protected theorem add_le_add {a b : Rat} (left : a ≤ r) (right : b ≤ s) : a + b ≤ r + s :=
  Rat.le_trans (Rat.add_le_add_right.2 left) (Rat.add_le_add_left.2 right)

protected theorem sub_le_sub {a b : Rat} (left : a ≤ r) (right : s ≤ b) : a - b ≤ r - s := by
  simpa only [Rat.sub_eq_add_neg] using DeBruijn.add_le_add left (Rat.neg_le_neg right)

theorem sub_add_le {a b δ : Rat} (first : a - δ ≤ b) (second : b - ε ≤ r) : a - (ε + δ) ≤ r := by
  rw [← Rat.le_add_iff_sub_le] at *
  exact Rat.add_assoc .. ▸ Rat.le_trans first (Rat.add_le_add_right.2 second)

theorem le_add_of_nonneg (nonneg : 0 ≤ s) : r ≤ r + s := by
  simpa only [Rat.add_zero] using DeBruijn.add_le_add (Rat.le_refl (a := r)) nonneg

theorem lt_add_of_pos (pos : 0 < s) : r < r + s := by
  simpa only [Rat.add_zero] using (Rat.add_lt_add_left (c := r)).2 pos

protected theorem sub_lt_self (pos : 0 < s) : r - s < r := Rat.sub_lt_iff.2 (lt_add_of_pos pos)

theorem exists_half (hε : 0 < ε) : ∃ δ > 0, ε = δ + δ := by
  obtain ⟨δ, pos, _, twice⟩ := exists_mul_eq (b := 2) (by decide) hε
  exact ⟨δ, pos, twice.symm.trans (rat_two_mul δ)⟩

theorem le_of_forall_le_add (near : ∀ ε > 0, r ≤ s + ε) : r ≤ s := Rat.not_lt.1 fun lt => by
  obtain ⟨δ, pos, gap⟩ := exists_half ((Rat.lt_iff_sub_pos s r).1 lt)
  have small : r - s ≤ δ := Rat.le_add_iff_sub_le.1 (Rat.add_comm s δ ▸ near δ pos)
  exact Rat.not_le.2 (lt_add_of_pos pos) (gap ▸ small)

theorem exists_pos_mul_le (r : Rat) (hε : 0 < ε) : ∃ δ > 0, δ * r ≤ ε := by
  obtain small | large := Rat.le_total (a := r) (b := 1)
  · exact ⟨ε, hε, le_of_le_of_eq (Rat.mul_le_mul_of_nonneg_left small (Rat.le_of_lt hε)) ε.mul_one⟩
  · obtain ⟨δ, pos, -, rfl⟩ := exists_mul_eq large hε
    exact ⟨δ, pos, Rat.mul_comm δ r ▸ Rat.le_refl⟩

/-- A set of rationals that is bounded above has a member within `ε` of its supremum. -/
theorem exists_near_greatest {P : Rat → Prop} (mem : P r) (bound : ∀ t, P t → t ≤ s) (hε : 0 < ε) :
    ∃ t, P t ∧ ∀ t', P t' → t' ≤ t + ε := by
  obtain ⟨N, large⟩ := eventually_lt_mul (s - r) hε
  obtain ⟨n, ⟨t, ht, reached⟩, greatest⟩ :=
    exists_greatest (P := fun n : Nat => ∃ t, P t ∧ r + ε * n ≤ t) (n := 0) (bound := N)
      ⟨r, mem, by rw [Rat.natCast_ofNat, Rat.mul_zero, Rat.add_zero]; exact Rat.le_refl⟩
      fun n h => h.elim fun t reached => Nat.le_of_not_lt fun lt =>
        Rat.not_le.2 (large n (Nat.le_of_lt lt)).2
          (Rat.le_sub_iff.2 (Rat.add_comm .. ▸ Rat.le_trans reached.2 (bound t reached.1)))
  refine ⟨t, ht, fun t' ht' => Rat.not_lt.1 fun above =>
    Nat.not_succ_le_self n (greatest (n + 1) ⟨t', ht', ?_⟩)⟩
  rw [Rat.natCast_add, Rat.mul_add, ← Rat.add_assoc, Rat.natCast_ofNat, Rat.mul_one]
  exact Rat.le_trans (Rat.add_le_add_right.2 reached) (Rat.le_of_lt above)

end DeBruijn

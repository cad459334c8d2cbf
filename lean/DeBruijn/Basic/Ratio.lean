module
prelude
public import Init.Data.Rat.Basic
import Init.Data.Int.Order
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# Inequalities between rational numbers

A lemma that shares its name with one of Mathlib is `protected`, so that `open DeBruijn` leaves that
name to Mathlib.
-/

public section
namespace DeBruijn
variable {a b c : Rat}

theorem rat_lt_of_le_of_lt (le : a ≤ b) (lt : b < c) : a < c :=
  Rat.not_le.1 fun ge => Rat.not_le.2 lt (Rat.le_trans ge le)

theorem rat_lt_of_lt_of_le (lt : a < b) (le : b ≤ c) : a < c :=
  Rat.not_le.1 fun ge => Rat.not_le.2 lt (Rat.le_trans le ge)

theorem div_le_iff (pos : 0 < b) : a / b ≤ c ↔ a ≤ c * b := by
  rw [← Rat.not_lt, Rat.lt_div_iff pos, Rat.not_lt]

theorem le_div_iff (pos : 0 < b) : c ≤ a / b ↔ c * b ≤ a := by
  rw [← Rat.not_lt, Rat.div_lt_iff pos, Rat.not_lt]

protected theorem mul_self_nonneg (a : Rat) : 0 ≤ a * a :=
  (Rat.nonneg_total a).elim (fun h => Rat.mul_nonneg h h) fun h => by
    simpa only [Rat.neg_mul, Rat.mul_neg, Rat.neg_neg] using Rat.mul_nonneg h h

theorem natCast_sub {m n : Nat} (h : n ≤ m) : ((m - n : Nat) : Rat) = m - n := by
  obtain ⟨d, rfl⟩ := Nat.exists_eq_add_of_le' h
  rw [Nat.add_sub_cancel, Rat.natCast_add, Rat.add_sub_cancel]

/-- Dividing by `b ≥ 1`, stated without a division. -/
theorem exists_mul_eq {x : Rat} (hb : 1 ≤ b) (hx : 0 < x) : ∃ y, 0 < y ∧ y ≤ x ∧ b * y = x := by
  have large : 0 < b := rat_lt_of_lt_of_le (by decide) hb
  have pos : 0 < x / b := Rat.mul_pos hx (Rat.inv_pos.2 large)
  have cancel : b * (x / b) = x := Rat.mul_comm .. ▸ Rat.div_mul_cancel (Rat.ne_of_gt large)
  have less := Rat.mul_le_mul_of_nonneg_right hb (Rat.le_of_lt pos)
  exact ⟨x / b, pos, by rwa [Rat.one_mul, cancel] at less, cancel⟩

/-- `c / q` tends to zero. -/
theorem eventually_lt_mul (c : Rat) {ε : Rat} (hε : 0 < ε) :
    ∃ Q : Nat, ∀ q ≥ Q, 0 < q ∧ c < ε * q := by
  refine ⟨(c / ε).floor.toNat + 1, fun q hq =>
    ⟨Nat.zero_lt_of_lt hq, (Rat.div_lt_iff' hε).1 ?_⟩⟩
  rw [← Rat.intCast_natCast, ← Rat.floor_lt_iff]
  exact Int.lt_of_le_of_lt (Int.self_le_toNat _) (Int.ofNat_lt.2 hq)

end DeBruijn

module

/-! # Inequalities between rational numbers -/

public section
namespace DeBruijn
variable {a b c : Rat}

theorem div_le_iff (pos : 0 < b) : a / b ≤ c ↔ a ≤ c * b := by
  rw [← Rat.not_lt, Rat.lt_div_iff pos, Rat.not_lt]

theorem le_div_iff (pos : 0 < b) : c ≤ a / b ↔ c * b ≤ a := by
  rw [← Rat.not_lt, Rat.div_lt_iff pos, Rat.not_lt]

theorem mul_self_nonneg (a : Rat) : 0 ≤ a * a := by
  rcases Rat.nonneg_total a with h | h <;> have := Rat.mul_nonneg h h <;> grind

theorem natCast_sub {m n : Nat} (h : n ≤ m) : ((m - n : Nat) : Rat) = m - n := by
  have := Rat.natCast_add (m - n) n
  rw [Nat.sub_add_cancel h] at this
  grind

/-- Dividing by `b ≥ 1`, in the form that linear arithmetic can use. -/
theorem exists_mul_eq {x : Rat} (hb : 1 ≤ b) (hx : 0 < x) : ∃ y, 0 < y ∧ y ≤ x ∧ b * y = x := by
  have pos : 0 < x / b := (Rat.lt_div_iff (by grind)).2 (by grind)
  have := Rat.mul_le_mul_of_nonneg_right hb (Rat.le_of_lt pos)
  exact ⟨x / b, by grind⟩

/-- `c / q` tends to zero. -/
theorem eventually_lt_mul (c : Rat) {ε : Rat} (hε : 0 < ε) :
    ∃ Q : Nat, ∀ q ≥ Q, 0 < q ∧ c < ε * q := by
  refine ⟨(c / ε).floor.toNat + 1, fun q hq => ⟨by omega, (Rat.div_lt_iff' hε).1 ?_⟩⟩
  rw [← Rat.intCast_natCast, ← Rat.floor_lt_iff]
  omega

end DeBruijn

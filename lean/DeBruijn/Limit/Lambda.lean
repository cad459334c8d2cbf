module
prelude
public import DeBruijn.Graph.LengthTwo
public import DeBruijn.Limit.Density
public import DeBruijn.Odd.FirstMax
public import DeBruijn.Odd.OrbitBound
import Init.Data.Nat.Order
import Init.Data.Order.Lemmas
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-! # What the odd lengths and length two say about the constants `λ_m` -/

public section
namespace DeBruijn

/-- Proposition 7: both error terms. The upper one is 0 for `α_loop`, and `q` for `α`. -/
theorem odd_asymptotics {k : Nat} (hk : k % 2 = 1) (q : Nat) :
    (k - 1) * q ^ k ≤ 2 * k * alphaLoop k q + k ^ 4 * q ^ (k - 2)
      ∧ 2 * k * alphaLoop k q ≤ (k - 1) * q ^ k
      ∧ alphaLoop k q ≤ alpha k q ∧ alpha k q ≤ alphaLoop k q + q :=
  ⟨Nat.le_trans (le_count_firstMaxEven hk q)
      (Nat.add_le_add_right (Nat.mul_le_mul_left _ (count_le_alphaLoop ..)) _),
    Nat.le_trans (Nat.mul_le_mul_left _ (alphaLoop_le_necklaceBound hk q))
      (Nat.le_trans (necklaceBound_le hk q) (Nat.mul_le_mul_left _ (Nat.sub_le ..))),
    alphaLoop_le_alpha k q, alpha_le_alphaLoop_add (pos_of_odd hk) q⟩

example := odd_asymptotics (k := 9) rfl 3

/-- `λ_m = m / (2m + 2)` for even `m`, from Proposition 7. -/
theorem lambda_even {m : Nat} (hm : m % 2 = 0) :
    LambdaGe m (m / (2 * m + 2)) ∧ LambdaLe m (m / (2 * m + 2)) := by
  have odd : (m + 1) % 2 = 1 := succ_odd_of_even hm
  rw [show (2 * m + 2 : Rat) = (2 * (m + 1) : Nat) by simp [Rat.mul_add]]
  constructor
  · refine lambdaGe_of_le (b := 2 * (m + 1)) ((m + 1) ^ 4) (Nat.succ_pos _) fun Q =>
      ⟨Q + 1, Q.le_succ, ?_⟩
    exact Nat.le_trans (odd_asymptotics odd (Q + 1)).1
      (Nat.add_le_add_left (Nat.mul_le_mul_left _
        (Nat.pow_le_pow_right Q.succ_pos (Nat.sub_le_of_le_add (Nat.le_succ _)))) _)
  · exact lambdaLe_of_le (b := 2 * (m + 1)) (Nat.succ_pos _) fun q _ => (odd_asymptotics odd q).2.1

/-- `λ₁ = 1/4`, which the paper quotes from Trotter and Winkler. -/
theorem lambda_one : LambdaGe 1 (1 / 4) ∧ LambdaLe 1 (1 / 4) :=
  ⟨lambdaGe_of_count (n := 1) (q := 2) (by decide) (by simp [alphaLoop_two]),
    lambdaLe_of_le (a := 1) (b := 4) (by decide) fun q _ => by
      simpa [alphaLoop_two] using Nat.mul_div_le (q ^ 2) 4⟩

/-- `λ₂ = 1/3`, which the paper quotes from Trotter and Winkler. -/
theorem lambda_two : LambdaGe 2 (1 / 3) ∧ LambdaLe 2 (1 / 3) :=
  (lambda_even (m := 2) rfl).imp (·.mono (by decide +kernel)) (·.mono (by decide +kernel))

/-- `λ_m ≤ m / (2m + 1)`, which the paper quotes from Trotter and Winkler. For odd `m` it follows
from `λ_m ≤ λ_{m+1}`. -/
theorem lambda_le_trotter_winkler (m : Nat) : LambdaLe m (m / (2 * m + 1)) := by
  rw [show (2 * m + 1 : Rat) = (2 * m + 1 : Nat) by simp]
  refine lambdaLe_of_le (Nat.succ_pos _) fun q hq => ?_
  have odd {n : Nat} (h : n % 2 = 0) : 2 * (n + 1) * alphaLoop (n + 1) q ≤ n * q ^ (n + 1) :=
    (odd_asymptotics (k := n + 1) (succ_odd_of_even h) q).2.1
  by_cases even : m % 2 = 0
  · exact Nat.le_trans (Nat.mul_le_mul_right _ (Nat.le_succ _)) (odd even)
  have longer : 2 * (m + 2) * alphaLoop (m + 1) q ≤ (m + 1) * q ^ (m + 1) := by
    have := Nat.le_trans (Nat.mul_le_mul_left _ (mul_alphaLoop_le_succ (Nat.succ_pos m) q))
      (odd (n := m + 1) (by rw [Nat.add_mod, Nat.mod_two_ne_zero.1 even]))
    rw [Nat.pow_succ' (n := m + 1), Nat.mul_left_comm _ q, Nat.mul_left_comm _ q] at this
    exact Nat.le_of_mul_le_mul_left this hq
  have ratio : (2 * m + 1) * (m + 1) ≤ 2 * (m + 2) * m := by
    rw [Nat.succ_mul (2 * m), Nat.mul_right_comm 2 (m + 2), Nat.mul_succ (2 * m) (m + 1)]
    refine Nat.add_le_add_left ?_ _
    rw [Nat.two_mul]
    exact Nat.add_le_add_left (pos_of_odd (Nat.mod_two_ne_zero.1 even)) m
  refine Nat.le_of_mul_le_mul_left ?_ (show 0 < 2 * (m + 2) from Nat.succ_pos _)
  rw [Nat.mul_left_comm, ← Nat.mul_assoc _ m]
  exact Nat.le_trans (Nat.mul_le_mul_left _ longer)
    (Nat.mul_assoc .. ▸ Nat.mul_le_mul_right _ ratio)

end DeBruijn

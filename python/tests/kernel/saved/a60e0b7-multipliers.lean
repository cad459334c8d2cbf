module
public import DeBruijn.Four.SumOfSquares

/-! # The upper bound for length four -/

@[expose] public noncomputable section
namespace UserCertificate
open DeBruijn

section Multipliers
/-! ## The multipliers of the upper bound on `λ₃` -/

/-- The multipliers make the quadratic form positive semidefinite. -/
theorem goodMultipliers : GoodMultipliers 10000000 1306020 224078 1081942 := by decide +kernel

/-- The bound on `α_loop(4,q)`, for every `q`. -/
theorem alphaLoop_four_le_sharp (q : Nat) : 40000000 * alphaLoop 4 q ≤ 15224080 * q ^ 4 :=
  goodMultipliers.alphaLoop_le q

/-- The bound on `λ₃`. -/
theorem lambdaLe_multipliers : LambdaLe 3 (190301 / 500000) :=
  (lambdaLe_of_le (by decide) fun q _ => alphaLoop_four_le_sharp q).mono (by decide +kernel)

end Multipliers

end UserCertificate

module
prelude
public import DeBruijn.Certificates.Colourings
public import DeBruijn.Certificates.Multipliers
public import DeBruijn.Computed.PrintedSeed
public import DeBruijn.Four.SevenCycle
public import DeBruijn.Limit.Lambda
import DeBruijn.Basic.Core

/-! # The bounds on `λ₃`, `λ₅` and `λ₇`, from the general theory and the certificates -/

@[expose] public noncomputable section
namespace DeBruijn
variable {ε : Rat}

/-- Corollary 10. -/
theorem lambda_three_le : LambdaLe 3 (11 / 28) :=
  lambdaLe_of_le (a := 11) (b := 28) (by decide) fun q _ => alphaLoop_four_le q

/-- Corollary 16. -/
theorem lambda_three : LambdaGe 3 (91 / 240) ∧ LambdaLe 3 (11 / 28) :=
  ⟨lambdaGe_seed16_gadget, lambda_three_le⟩

/-- Theorem 17: for large `q`, both densities lie within `ε` of the interval `[91/240, 11/28]`. -/
theorem four_asymptotics (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, 91 / 240 - ε ≤ density 4 q ∧ density 4 q ≤ alphaDensity 4 q
      ∧ alphaDensity 4 q ≤ 11 / 28 + ε :=
  eventually_between (by decide) lambda_three.1 lambda_three.2 hε

example := four_asymptotics (ε := 1) (by decide)

/-- Beyond the paper: both ends lie just inside the interval of Flin, Raevskaya, Stimpert, Suomela
and Yang (arXiv:2603.04235), on whose ideas both certificates build. -/
theorem lambda_three_sharp :
    LambdaGe 3 (37941110 / 100000000) ∧ LambdaLe 3 (380602 / 1000000) :=
  ⟨lambdaGe_weighted64.mono (by decide +kernel), lambdaLe_multipliers.mono (by decide +kernel)⟩

/-- Beyond the paper: the lower end from a table that `debruijn improve` found. -/
theorem lambda_three_sharper : LambdaGe 3 (37941113 / 100000000) :=
  lambdaGe_weighted96.mono (by decide +kernel)

/-- Beyond the paper: the lower end passes the `27/64` of Trotter and Winkler. The upper is `λ₆`. -/
theorem lambda_five : LambdaGe 5 (4243 / 10000) ∧ LambdaLe 5 (3 / 7) :=
  ⟨lambdaGe_6_six.mono (by decide +kernel),
    (lambda_even (m := 6) rfl).2.of_succ.mono (by decide +kernel)⟩

/-- Beyond the paper: the lower end passes `7/16`. The upper is `λ₈`. -/
theorem lambda_seven : LambdaGe 7 (4431 / 10000) ∧ LambdaLe 7 (4 / 9) :=
  ⟨lambdaGe_8_four.mono (by decide +kernel),
    (lambda_even (m := 8) rfl).2.of_succ.mono (by decide +kernel)⟩

end DeBruijn

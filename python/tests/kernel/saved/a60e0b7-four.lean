module
public import Certificates.Multipliers
public import DeBruijn.Checker.Colouring
public import DeBruijn.Even.UpperBound
public import DeBruijn.Limit.Density

/-! # Colourings of the overlaps -/

@[expose] public noncomputable section
namespace UserCertificate
open DeBruijn

section K4Q3
/-! ## A colouring for `k = 4` and `q = 3` -/

/-- Bit `u` is the colour of the overlap with base-3 value `u`. -/
private def coloursK4Q3 : Nat := Bits.ofChunks 0 [
  0x4dc4e06]

/-- The colouring gives 30 words. -/
theorem le_alpha_4_three : 30 ≤ alpha 4 3 :=
  le_alpha_of_check coloursK4Q3 [] (by decide +kernel)

/-- The colouring gives 30 words, and no set has more. -/
theorem alphaLoop_4_three : alphaLoop 4 3 = 30 :=
  Nat.le_antisymm
    (le_of_mul_le (alphaLoop_four_le_sharp 3) (by decide +kernel))
    (le_alphaLoop_of_check coloursK4Q3 (by decide +kernel))

/-- The density of the colouring bounds `λ_3`. -/
theorem lambdaGe_4_three : LambdaGe 3 (10 / 27) :=
  (lambdaGe_of_count (m := 3) (by decide) (Nat.le_of_eq alphaLoop_4_three.symm)).mono
    (by decide +kernel)

end K4Q3

end UserCertificate

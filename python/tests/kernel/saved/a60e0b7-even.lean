module
public import DeBruijn.Checker.Colouring
public import DeBruijn.Even.UpperBound
public import DeBruijn.Limit.Density

/-! # Colourings of the overlaps -/

@[expose] public noncomputable section
namespace UserCertificate
open DeBruijn

section K6Q2
/-! ## A colouring for `k = 6` and `q = 2` -/

/-- Bit `u` is the colour of the overlap with base-2 value `u`. -/
private def coloursK6Q2 : Nat := Bits.ofChunks 0 [
  0x63f200f2]

/-- The colouring gives 28 words, and no set has more. -/
theorem alpha_6_two : alpha 6 2 = 28 :=
  Nat.le_antisymm
    (Nat.le_add_of_sub_le (a := alpha 6 2) (b := 1) (c := 27) (le_of_mul_le (alpha_two_le_of_even (k := 6) rfl (by decide)) (by decide +kernel)))
    (le_alpha_of_check coloursK6Q2 [0, 1] (by decide +kernel))

/-- The colouring gives 26 words. -/
theorem le_alphaLoop_6_two : 26 ≤ alphaLoop 6 2 :=
  le_alphaLoop_of_check coloursK6Q2 (by decide +kernel)

/-- The density of the colouring bounds `λ_5`. -/
theorem lambdaGe_6_two : LambdaGe 5 (13 / 32) :=
  (lambdaGe_of_count (m := 5) (by decide) le_alphaLoop_6_two).mono
    (by decide +kernel)

end K6Q2

end UserCertificate

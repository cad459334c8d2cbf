module
public import DeBruijn.Checker.Colouring
public import DeBruijn.Graph.LengthTwo
public import DeBruijn.Limit.Density

/-! # Colourings of the overlaps -/

@[expose] public noncomputable section
namespace UserCertificate
open DeBruijn

section K2Q5
/-! ## A colouring for `k = 2` and `q = 5` -/

/-- Bit `u` is the colour of the overlap with base-5 value `u`. -/
private def coloursK2Q5 : Nat := Bits.ofChunks 0 [
  0x3]

/-- The colouring gives 6 words, and no set has more. -/
theorem alpha_2_five : alpha 2 5 = 6 :=
  Nat.le_antisymm
    (Nat.le_trans (Nat.le_of_eq (alpha_two 5)) (by decide +kernel))
    (le_alpha_of_check coloursK2Q5 [] (by decide +kernel))

/-- The colouring gives 6 words, and no set has more. -/
theorem alphaLoop_2_five : alphaLoop 2 5 = 6 :=
  Nat.le_antisymm
    (Nat.le_trans (Nat.le_of_eq (alphaLoop_two 5)) (by decide +kernel))
    (le_alphaLoop_of_check coloursK2Q5 (by decide +kernel))

end K2Q5

end UserCertificate

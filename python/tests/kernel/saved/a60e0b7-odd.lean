module
public import DeBruijn.Checker.Colouring
public import DeBruijn.Limit.Density

/-! # Colourings of the overlaps -/

@[expose] public noncomputable section
namespace UserCertificate
open DeBruijn

section K3Q3
/-! ## A colouring for `k = 3` and `q = 3` -/

/-- Bit `u` is the colour of the overlap with base-3 value `u`. -/
private def coloursK3Q3 : Nat := Bits.ofChunks 0 [
  0x26]

/-- The colouring gives 9 words, and no set has more. -/
theorem alpha_3_three : alpha 3 3 = 9 :=
  Nat.le_antisymm
    (Nat.le_trans (alpha_le_necklaceBound (k := 3) rfl 3) (by decide +kernel))
    (le_alpha_of_check coloursK3Q3 [0] (by decide +kernel))

/-- The colouring gives 8 words, and no set has more. -/
theorem alphaLoop_3_three : alphaLoop 3 3 = 8 :=
  Nat.le_antisymm
    (Nat.le_trans (alphaLoop_le_necklaceBound (k := 3) rfl 3) (by decide +kernel))
    (le_alphaLoop_of_check coloursK3Q3 (by decide +kernel))

end K3Q3

end UserCertificate

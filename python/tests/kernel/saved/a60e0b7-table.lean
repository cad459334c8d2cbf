module
public import DeBruijn.Checker.Table

/-! # Fibre tables, for length four -/

@[expose] public noncomputable section
namespace UserCertificate
open DeBruijn

section Seed16
/-! ## A fibre table on 16 letters -/

/-- The set of the table: bit `16 b + c` of row `a` says whether `abc` is in it. -/
def seed16 : Triples := ofTable 16 [
  0xf3fcf3fc00000000000000000000000000000000f3fcf3fc,
  0xf3fcf3fc00000000000000000000000000000000f3fcf3fc,
  0xffffffff33cc33ccffffffff33cc33cc00000000ffffffff33cc33ccffffffff,
  0xffffffff33cc33ccffffffff33cc33cc00000000ffffffff33cc33ccffffffff,
  0xcc00cc00cc00ccf3fcf3fc00cc00cc00000000f3ccf3cc00c000c0f3fcf3fc,
  0xcc00cc00cc00ccf3fcf3fc00cc00cc00000000f3ccf3cc00c000c0f3fcf3fc,
  0xffffffff33cc33ccffffffff33cc33cc33cc33ccffffffff33cc33ccffffffff,
  0xffffffff33cc33ccffffffff33cc33cc33cc33ccffffffff33cc33ccffffffff,
  0xffffffff00cc00ccffffffff30cc33cc00000000ffffffff00c000c0ffffffff,
  0xffffffff00cc00ccffffffff33cc33cc00000000ffffffff00c000c0ffffffff,
  0xf3fcf3fc00000000000000000000000000000000f3fcf3fc,
  0xf3fcf3fc00000000000000000000000000000000f3fcf3fc,
  0xffffffff33cc33ccffffffff33cc33cc00000000ffffffff00c000c0ffffffff,
  0xffffffff33cc33ccffffffff33cc33cc00000000ffffffff00c000c0ffffffff,
  0x73cc33cc00cc00ccf3fcf3fc30cc32cc00000000f3ccf3cc00c000c0f3fcf3fc,
  0x73cc30cc00cc00ccf3fcf3fc30cc30cc00000000f3ccf3cc00c000c0f3fcf3fc]

/-- The count of the table. -/
theorem count4_seed16 : count4 16 seed16 = 24849 := count4_ofTable (by decide +kernel)

/-- The density of the table bounds `λ₃`. -/
theorem lambdaGe_seed16 : LambdaGe 3 (24849 / 65536) :=
  (lambdaGe_of_count4 count4_seed16 (by decide)).mono (by decide +kernel)

/-- The local hypothesis. -/
theorem localHyp_seed16 : LocalHyp 16 8 14 seed16 := by constructor <;> decide +kernel

/-- The bound on `λ₃` with the gadget's gain. -/
theorem lambdaGe_seed16_gadget : LambdaGe 3 (91 / 240) :=
  (localHyp_seed16.lambdaGe count4_seed16).mono (by decide +kernel)

end Seed16

end UserCertificate

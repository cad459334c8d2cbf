module
public import DeBruijn.Checker.Colouring
public import DeBruijn.Checker.Table
public import DeBruijn.Four.SumOfSquares

/-! What `prove --save` wrote at commit a39f59f for each kind of certificate, joined. Don't update it. -/

@[expose] public noncomputable section
namespace UserCertificate
open DeBruijn

/-- The prefixes of the selected words. -/
private def colours5 : Nat := Bits.ofChunks 0 [
  0xb0b2]

/-- An independent set of 13 binary words that holds `0ᵏ` and not `1ᵏ`. -/
theorem exists_independent_5 :
    ∃ J, IsIndependent 5 2 J ∧ J.length = 13
      ∧ List.replicate 5 0 ∈ J ∧ List.replicate 5 1 ∉ J :=
  hasBinarySet_of_check colours5 (by decide +kernel)

/-- `α(5,2)`. -/
theorem alpha_5_two : alpha 5 2 = 13 :=
  (HasBinarySet.two_letters (size := 12) exists_independent_5 (by decide +kernel)).1

/-- `α_loop(5,2)`. -/
theorem alphaLoop_5_two : alphaLoop 5 2 = 12 :=
  (HasBinarySet.two_letters (size := 12) exists_independent_5 (by decide +kernel)).2

/-- `α(5,q)` for every alphabet. -/
theorem alpha_5 {q : Nat} (hq : 2 ≤ q) : alpha 5 q = 2 * (q ^ 5 - q) / 5 + 1 :=
  (HasBinarySet.every_alphabet exists_independent_5 2 (by decide +kernel) hq).1

/-- `α_loop(5,q)` for every alphabet. -/
theorem alphaLoop_5 {q : Nat} (hq : 2 ≤ q) : alphaLoop 5 q = 2 * (q ^ 5 - q) / 5 :=
  (HasBinarySet.every_alphabet exists_independent_5 2 (by decide +kernel) hq).2

/-- The prefixes of the selected words. -/
private def colours9 : Nat := Bits.ofChunks 0 [
  0x30fb0030f3ff30f300b20000b0fb00b0b2fb20b2fbffb2fb30f30020b2ff20f2]

/-- An independent set of 227 binary words that holds `0ᵏ` and not `1ᵏ`. -/
theorem exists_independent_9 :
    ∃ J, IsIndependent 9 2 J ∧ J.length = 227
      ∧ List.replicate 9 0 ∈ J ∧ List.replicate 9 1 ∉ J :=
  hasBinarySet_of_check colours9 (by decide +kernel)

/-- `α(9,2)`. -/
theorem alpha_9_two : alpha 9 2 = 227 :=
  (HasBinarySet.two_letters (size := 226) exists_independent_9 (by decide +kernel)).1

/-- `α_loop(9,2)`. -/
theorem alphaLoop_9_two : alphaLoop 9 2 = 226 :=
  (HasBinarySet.two_letters (size := 226) exists_independent_9 (by decide +kernel)).2

/-- The set of the table: bit `2 b + c` of row `a` says whether `abc` is in it. -/
def table2 : Triples := ofTable 2 [
  0xd,
  0x4]

/-- The count of the table. -/
theorem count4_table2 : count4 2 table2 = 6 := count4_ofTable (by decide +kernel)

/-- The density of the table bounds `λ₃`. -/
theorem lambdaGe_table2 : LambdaGe 3 (3 / 8) :=
  (lambdaGe_of_count4 count4_table2 (by decide)).mono (by decide +kernel)

/-- The local hypothesis. -/
theorem localHyp_table2 : LocalHyp 2 0 1 table2 := by constructor <;> decide +kernel

/-- The bound on `λ₃` with the gadget's gain. -/
theorem lambdaGe_table2_gadget : LambdaGe 3 (91 / 240) :=
  (localHyp_table2.lambdaGe count4_table2).mono (by decide +kernel)

/-- The set of the table: bit `2 b + c` of row `a` says whether `abc` is in it. -/
def weighted2 : Triples := ofTable 2 [
  0xd,
  0x4]

/-- The weight of each letter. -/
def weighted2Weight (a : Nat) : Nat := List.getD [
  2, 3] a 0

/-- The weighted count of the table. -/
theorem weightedCount_weighted2 :
    weightedCount 2 weighted2Weight weighted2 = 228 :=
  weightedCount_ofTable (by decide +kernel)

/-- The density of the table bounds `λ₃`. -/
theorem lambdaGe_weighted2 : LambdaGe 3 (228 / 625) :=
  (lambdaGe_of_weighted (total := 5) weightedCount_weighted2 (by decide +kernel)).mono
    (by decide +kernel)

/-- The multipliers make the quadratic form positive semidefinite. -/
theorem goodMultipliers : GoodMultipliers 10000000 1306020 224078 1081942 := by decide +kernel

/-- The bound on `α_loop(4,q)`, for every `q`. -/
theorem alphaLoop_four_le_sharp (q : Nat) : 40000000 * alphaLoop 4 q ≤ 15224080 * q ^ 4 :=
  goodMultipliers.alphaLoop_le q

/-- The bound on `λ₃`. -/
theorem lambdaLe_multipliers : LambdaLe 3 (190301 / 500000) :=
  (lambdaLe_of_le (by decide) fun q _ => alphaLoop_four_le_sharp q).mono (by decide +kernel)

end UserCertificate

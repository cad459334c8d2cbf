module
public import DeBruijn.Checker.Colouring

/-! # Odd lengths -/

@[expose] public noncomputable section
namespace UserCertificate
open DeBruijn

section K7
/-! ## The orbit-marker certificate for `k = 7` -/

/-- The prefixes of the selected words. -/
private def colours7 : Nat := Bits.ofChunks 0 [
  0xb0fb20b2b2fb20f2]

/-- An independent set of 55 binary words that holds `0ᵏ` and not `1ᵏ`. -/
theorem exists_independent_7 :
    ∃ J, IsIndependent 7 2 J ∧ J.length = 55
      ∧ List.replicate 7 0 ∈ J ∧ List.replicate 7 1 ∉ J :=
  hasBinarySet_of_check colours7 (by decide +kernel)

/-- `α(7,2)`. -/
theorem alpha_7_two : alpha 7 2 = 55 :=
  (HasBinarySet.two_letters (size := 54) exists_independent_7 (by decide +kernel)).1

/-- `α_loop(7,2)`. -/
theorem alphaLoop_7_two : alphaLoop 7 2 = 54 :=
  (HasBinarySet.two_letters (size := 54) exists_independent_7 (by decide +kernel)).2

/-- `α(7,q)` for every alphabet. -/
theorem alpha_7 {q : Nat} (hq : 2 ≤ q) : alpha 7 q = 3 * (q ^ 7 - q) / 7 + 1 :=
  (HasBinarySet.every_alphabet exists_independent_7 3 (by decide +kernel) hq).1

/-- `α_loop(7,q)` for every alphabet. -/
theorem alphaLoop_7 {q : Nat} (hq : 2 ≤ q) : alphaLoop 7 q = 3 * (q ^ 7 - q) / 7 :=
  (HasBinarySet.every_alphabet exists_independent_7 3 (by decide +kernel) hq).2

end K7

end UserCertificate

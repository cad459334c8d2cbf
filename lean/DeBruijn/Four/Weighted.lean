module
prelude
public import DeBruijn.Four.Count
public import DeBruijn.Limit.Density
import DeBruijn.Basic.Core

/-!
# Letters with weights

A letter of weight `w a` stands for `w a` copies of itself, so a small weighted table describes a
set on a large alphabet.
-/

@[expose] public noncomputable section
namespace DeBruijn

/-- Some map sends `w a` letters of the large alphabet to each letter `a`. -/
private theorem exists_copies (q : Nat) (w : Nat → Nat) : ∃ original : Nat → Nat, ∀ f : Nat → Nat,
    (sumBelow (sumBelow q w) fun i => f (original i)) = sumBelow q fun a => w a * f a := by
  induction q with
  | zero => exact ⟨id, fun _ => rfl⟩
  | succ q ih =>
    obtain ⟨original, h⟩ := ih
    refine ⟨fun i => if i < sumBelow q w then original i else q, fun f => ?_⟩
    rw [sumBelow_succ, sumBelow_succ, sumBelow_add, ← h,
      sumBelow_congr (g := fun i => f (original i)) fun i hi => by simp only [if_pos hi]]
    simp [Nat.not_lt.2 (Nat.le_add_right _ _)]

/-- A weighted table gives an independent set on as many letters as its weights sum to. -/
theorem weightedCount_le_alphaLoop (q : Nat) (w : Nat → Nat) (S : Triples) :
    weightedCount q w S ≤ alphaLoop 4 (sumBelow q w) := by
  obtain ⟨original, h⟩ := exists_copies q w
  refine Nat.le_trans (Nat.le_of_eq ?_)
    (count4_le_alphaLoop _ fun a b c => S (original a) (original b) (original c))
  simp only [weightedCount, ← h, count4]

theorem le_alphaLoop_of_weighted {q n total : Nat} {w : Nat → Nat} {S : Triples}
    (counted : weightedCount q w S = n) (weights : sumBelow q w = total) : n ≤ alphaLoop 4 total :=
  counted ▸ weights ▸ weightedCount_le_alphaLoop q w S

/-- Beyond the paper: a weighted table bounds `λ₃` from below. -/
theorem lambdaGe_of_weighted {q n total : Nat} {w : Nat → Nat} {S : Triples}
    (counted : weightedCount q w S = n) (weights : sumBelow q w = total ∧ 0 < total) :
    LambdaGe 3 (n / (total ^ 4 : Nat)) :=
  lambdaGe_of_count weights.2 (le_alphaLoop_of_weighted counted weights.1)

end DeBruijn

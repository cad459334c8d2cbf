module
prelude
public import DeBruijn.Four.Gadget
public import DeBruijn.Limit.Density
import DeBruijn.Basic.Core

/-! # Applying the gadget again and again, to any seed that meets the local hypothesis -/

@[expose] public noncomputable section
namespace DeBruijn
variable {q a b : Nat} {S : Triples}

theorem LocalHyp.tower (h : LocalHyp q a b S) (n : Nat) :
    LocalHyp (2 ^ n * q) (towerLetter a n) (towerLetter b n) (tower a b S n) := by
  induction n with
  | zero => rw [Nat.pow_zero, Nat.one_mul]; exact h
  | succ n ih => rw [Nat.pow_succ', Nat.mul_assoc]; exact ih.gadget

theorem count4_tower_succ (h : LocalHyp q a b S) (n : Nat) :
    count4 (2 ^ (n + 1) * q) (tower a b S (n + 1))
      = 16 * count4 (2 ^ n * q) (tower a b S n) + 1 := by
  rw [Nat.pow_succ', Nat.mul_assoc]
  exact count4_gadget (h.tower n)

theorem count4_tower (h : LocalHyp q a b S) (n : Nat) :
    15 * count4 (2 ^ n * q) (tower a b S n) + 1 = (2 ^ n) ^ 4 * (15 * count4 q S + 1) := by
  induction n with
  | zero => rw [Nat.pow_zero, Nat.one_mul, Nat.one_mul]; rfl
  | succ n ih =>
    rw [count4_tower_succ h, Nat.pow_succ' (n := n), Nat.mul_pow, Nat.mul_assoc, ← ih,
      Nat.mul_succ, Nat.mul_left_comm, Nat.mul_succ]

/-- What so many `steps` of the gadget give. -/
theorem LocalHyp.le_alphaLoop {m n p : Nat} (h : LocalHyp q a b S) (size : count4 q S = n)
    (steps : Nat) (grown : 2 ^ steps * q = p ∧ (2 ^ steps) ^ 4 * (15 * n + 1) = 15 * m + 1) :
    m ≤ alphaLoop 4 p := by
  obtain ⟨rfl, grown⟩ := grown
  rw [← size, ← count4_tower h steps] at grown
  exact Nat.eq_of_mul_eq_mul_left (by decide) (Nat.succ.inj grown) ▸ count4_le_alphaLoop ..

theorem lambdaGe_of_count4 {n : Nat} (size : count4 q S = n) (hq : 0 < q) :
    LambdaGe 3 (n / (q ^ 4 : Nat)) :=
  lambdaGe_of_count hq (size ▸ count4_le_alphaLoop q S)

/-- In the limit the gadget gains `1 / (15 q⁴)` over the seed's own density. -/
theorem LocalHyp.lambdaGe {n : Nat} (h : LocalHyp q a b S) (size : count4 q S = n) :
    LambdaGe 3 ((15 * n + 1 : Nat) / (15 * q ^ 4 : Nat)) := by
  have hq : 0 < q := Nat.zero_lt_of_lt h.a_lt
  refine lambdaGe_of_le (q ^ 4) (Nat.mul_pos (by decide) (Nat.pow_pos hq)) fun t => ?_
  refine ⟨2 ^ t * q,
    Nat.le_trans (Nat.le_of_lt Nat.lt_two_pow_self) (Nat.le_mul_of_pos_right _ hq), ?_⟩
  have positive : 0 < (2 ^ t * q) ^ 3 := Nat.pow_pos (Nat.mul_pos (Nat.two_pow_pos t) hq)
  have : (2 ^ t) ^ 4 * (15 * n + 1) ≤ 15 * alphaLoop 4 (2 ^ t * q) + (2 ^ t * q) ^ 3 := by
    rw [← size, ← count4_tower h t]
    exact Nat.add_le_add (Nat.mul_le_mul_left _ (count4_le_alphaLoop ..)) positive
  calc (15 * n + 1) * (2 ^ t * q) ^ 4
      = q ^ 4 * ((2 ^ t) ^ 4 * (15 * n + 1)) := by
        rw [Nat.mul_comm, Nat.mul_pow, Nat.mul_assoc, Nat.mul_left_comm]
    _ ≤ _ := Nat.mul_le_mul_left (q ^ 4) this
    _ = _ := by rw [Nat.mul_add, ← Nat.mul_assoc, Nat.mul_comm _ 15]

end DeBruijn

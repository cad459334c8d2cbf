module
import DeBruijn

/-! The statements that users rely on, each with its public name. -/

namespace DeBruijn

example {k q n : Nat} :
    n ≤ alpha k q ↔ ∃ J, IsIndependent k q J ∧ J.length = n := le_alpha_iff
example {k q n : Nat} :
    n ≤ alphaLoop k q ↔ ∃ J, IsLoopIndependent k q J ∧ J.length = n := le_alphaLoop_iff
example (k q : Nat) : alphaLoop k q ≤ alpha k q := alphaLoop_le_alpha k q
example {k : Nat} (hk : 0 < k) (q : Nat) :
    alpha k q ≤ alphaLoop k q + q := alpha_le_alphaLoop_add hk q
example (y : Nat → Bool) :
    sumBelow 7 (fun i => (y i && !y ((i + 1) % 7)).toNat)
      ≤ 1 + sumBelow 7 (fun i => (y i && !y ((i + 3) % 7)).toNat) := seven_cycle y
example (q : Nat) (S : Triples) : count4 (2 * q) (lift S) = 16 * count4 q S := count4_lift q S
example {q a b : Nat} {S : Triples} (h : LocalHyp q a b S) :
    count4 (2 * q) (gadget a b S) = 16 * count4 q S + 1 := count4_gadget h
example {q a b : Nat} {S : Triples} (h : LocalHyp q a b S) :
    LocalHyp (2 * q) (2 * a + 1) (2 * b + 1) (DeBruijn.gadget a b S) := LocalHyp.gadget h
example : count4 16 seed16 = 24849 := count4_seed16
example : LocalHyp 16 8 14 seed16 := localHyp_seed16
example (q : Nat) (S : Triples) : count4 q S ≤ alphaLoop 4 q := count4_le_alphaLoop q S
example (q : Nat) : ∃ S, count4 q S = alphaLoop 4 q := exists_count4_eq_alphaLoop q
example (q : Nat) : 28 * alphaLoop 4 q ≤ 11 * q ^ 4 := alphaLoop_four_le q
example {m : Nat} (hm : 4 ≤ m) :
    91 * (2 ^ m) ^ 4 ≤ 240 * alphaLoop 4 (2 ^ m) + 16 := le_alphaLoop_four hm
example {k : Nat} (hk : k % 2 = 1) (q : Nat) :
    2 * k * alphaLoop k q ≤ (k - 1) * (q ^ k - q) := alphaLoop_le_of_odd hk q
example {k : Nat} (hk : k % 2 = 1) (q : Nat) :
    2 * k * (alpha k q - 1) ≤ (k - 1) * (q ^ k - q) := alpha_le_of_odd hk q
example {k q : Nat} {J : List (List Nat)} (hk : k % 2 = 1) (hq : 2 ≤ q)
    (hJ : IsIndependent k 2 J) (h0 : List.replicate k 0 ∈ J) (h1 : List.replicate k 1 ∉ J)
    (hsize : 2 * k * (J.length - 1) = (k - 1) * (2 ^ k - 2)) :
    alpha k q = (k - 1) * (q ^ k - q) / (2 * k) + 1
      ∧ alphaLoop k q = (k - 1) * (q ^ k - q) / (2 * k) := alpha_eq_of_binary hk hq hJ h0 h1 hsize
example {q : Nat} (hq : 2 ≤ q) : alpha 11 q = 5 * (q ^ 11 - q) / 11 + 1 := alpha_11 hq
example {q : Nat} (hq : 2 ≤ q) : alphaLoop 11 q = 5 * (q ^ 11 - q) / 11 := alphaLoop_11 hq
example : alpha 9 2 = 227 := alpha_9_two
example : alpha 15 2 = 15289 := alpha_15_two
example (q : Nat) : alphaLoop 2 q = q ^ 2 / 4 := alphaLoop_two q
example (q : Nat) : alpha 2 q = max q (q ^ 2 / 4) := alpha_two q
example {k : Nat} (hk : 2 ≤ k) {ε : Rat} (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, ∀ p > 0, density k p - ε ≤ density k q := density_tendsto_sup hk hε
example {m : Nat} (hm : m % 2 = 0) :
    LambdaGe m (m / (2 * m + 2)) ∧ LambdaLe m (m / (2 * m + 2)) := lambda_even hm
example : LambdaGe 3 (91 / 240) ∧ LambdaLe 3 (11 / 28) := lambda_three
example :
    LambdaGe 3 (37941110 / 100000000) ∧ LambdaLe 3 (380602 / 1000000) := lambda_three_sharp
example {q : Nat} (hq : 2 ≤ q) : alpha 3 q = 1 * (q ^ 3 - q) / 3 + 1 := alpha_3 hq
example {q : Nat} (hq : 2 ≤ q) : alphaLoop 3 q = 1 * (q ^ 3 - q) / 3 := alphaLoop_3 hq
example {q : Nat} (hq : 2 ≤ q) : alpha 5 q = 2 * (q ^ 5 - q) / 5 + 1 := alpha_5 hq
example {q : Nat} (hq : 2 ≤ q) : alphaLoop 5 q = 2 * (q ^ 5 - q) / 5 := alphaLoop_5 hq
example {q : Nat} (hq : 2 ≤ q) : alpha 7 q = 3 * (q ^ 7 - q) / 7 + 1 := alpha_7 hq
example {q : Nat} (hq : 2 ≤ q) : alphaLoop 7 q = 3 * (q ^ 7 - q) / 7 := alphaLoop_7 hq
example {q : Nat} (hq : 2 ≤ q) : alpha 13 q = 6 * (q ^ 13 - q) / 13 + 1 := alpha_13 hq
example {q : Nat} (hq : 2 ≤ q) : alphaLoop 13 q = 6 * (q ^ 13 - q) / 13 := alphaLoop_13 hq
example {q : Nat} (hq : 2 ≤ q) : alpha 17 q = 8 * (q ^ 17 - q) / 17 + 1 := alpha_17 hq
example {q : Nat} (hq : 2 ≤ q) : alphaLoop 17 q = 8 * (q ^ 17 - q) / 17 := alphaLoop_17 hq
example {q : Nat} (hq : 2 ≤ q) : alpha 19 q = 9 * (q ^ 19 - q) / 19 + 1 := alpha_19 hq
example {q : Nat} (hq : 2 ≤ q) : alphaLoop 19 q = 9 * (q ^ 19 - q) / 19 := alphaLoop_19 hq
example : alpha 11 2 = 931 ∧ alpha 13 2 = 3781 ∧ alpha 17 2 = 61681 :=
  ⟨alpha_11_two, alpha_13_two, alpha_17_two⟩

example (n : Nat) (f : Nat → Nat) : sumBelow n f = ((List.range n).map f).sum := rfl

end DeBruijn

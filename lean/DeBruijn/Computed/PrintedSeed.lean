module
prelude
public import DeBruijn.Certificates.Tables
import DeBruijn.Basic.Core

/-!
# Lemma 14 and Proposition 15, for the seed as the paper prints it

The kernel compares the certificate `seed16` with the printed table, so that the results need not
speak of data that a reader cannot hold against the paper.
-/

public noncomputable section
namespace DeBruijn
variable {m : Nat} {S : Triples}

/-! ## Lemma 14 -/

private def bitSet (letters : List Nat) : Nat :=
  letters.rec 0 fun c _ bits => Nat.lor (Nat.pow 2 c) bits

private theorem testBit_bitSet (letters : List Nat) (c : Nat) :
    (bitSet letters).testBit c = letters.contains c := by
  induction letters with
  | nil => exact Nat.zero_testBit c
  | cons d rest ih =>
    show (2 ^ d ||| bitSet rest).testBit c = _
    rw [List.contains_cons, ← ih, Nat.testBit_or, Nat.testBit_two_pow]
    exact congrArg (· || _) (decide_eq_decide.2 eq_comm)

private theorem printedSeed_eq {a b : Nat} (ha : a < 16) (hb : b < 16) (c : Nat) :
    printedSeed a b c = seed16 a b c := by
  have ⟨rows, table, fibres⟩ : ∃ rows, seed16 = ofTable 16 rows
      ∧ (List.range 16).all fun a => (List.range 16).all fun b =>
        (fibre 16 rows a b).beq (bitSet (printedFibre a b)) :=
    ⟨_, rfl, by decide +kernel⟩
  simp only [List.all_eq_true, List.mem_range, Nat.beq_eq] at fibres
  rw [table, ofTable, fibres a ha b hb, testBit_bitSet, printedSeed]

/-- Lemma 14 (1). -/
theorem count4_printedSeed : count4 16 printedSeed = 24849 := by
  refine Eq.trans ?_ count4_seed16
  unfold count4
  refine sumBelow_congr fun a ha => sumBelow_congr fun b hb => sumBelow_congr fun c hc =>
    sumBelow_congr fun d _ => ?_
  rw [printedSeed_eq ha hb, printedSeed_eq hb hc]

/-- Lemma 14 (2). -/
theorem localHyp_printedSeed : LocalHyp 16 8 14 printedSeed := by
  have ins {u v : Nat} (hu : u < 16) : inDegree 16 printedSeed u v = inDegree 16 seed16 u v :=
    sumBelow_congr fun _ ha => congrArg _ (printedSeed_eq ha hu v)
  have outs {u v : Nat} (hu : u < 16) (hv : v < 16) :
      outDegree 16 printedSeed u v = outDegree 16 seed16 u v :=
    sumBelow_congr fun c _ => congrArg _ (printedSeed_eq hu hv c)
  have ⟨a, b, _, _, _, _, _, _, _, _, _⟩ := localHyp_seed16
  constructor <;> (try simp only [printedSeed_eq, ins, outs, a, b]) <;> assumption

/-! ## Proposition 15, for any seed with those two properties -/

private theorem two_pow_eq (hm : 4 ≤ m) : 2 ^ m = 2 ^ (m - 4) * 16 :=
  (Nat.pow_sub_mul_pow 2 hm).symm

private theorem localHyp_dyadic (seed : LocalHyp 16 8 14 S) (hm : 4 ≤ m) :
    LocalHyp (2 ^ m) (towerLetter 8 (m - 4)) (towerLetter 14 (m - 4)) (tower 8 14 S (m - 4)) :=
  two_pow_eq hm ▸ seed.tower (m - 4)

private theorem count4_dyadic_succ (seed : LocalHyp 16 8 14 S) (hm : 4 ≤ m) :
    count4 (2 ^ (m + 1)) (tower 8 14 S (m + 1 - 4))
      = 16 * count4 (2 ^ m) (tower 8 14 S (m - 4)) + 1 := by
  rw [Nat.pow_succ', Nat.sub_add_comm hm, tower]
  exact count4_gadget (localHyp_dyadic seed hm)

private theorem count4_dyadic (seed : LocalHyp 16 8 14 S) (counted : count4 16 S = 24849)
    (hm : 4 ≤ m) : 240 * count4 (2 ^ m) (tower 8 14 S (m - 4)) + 16 = 91 * (2 ^ m) ^ 4 := by
  have := congrArg (16 * ·) (count4_tower seed (m - 4))
  rw [counted, Nat.mul_add, ← Nat.mul_assoc, ← two_pow_eq hm, Nat.mul_left_comm] at this
  rw [this, two_pow_eq hm, Nat.mul_pow, Nat.mul_left_comm 91]

/-! ## For the printed seed -/

/-- Proposition 15 (1). -/
theorem localHyp_printedTower (hm : 4 ≤ m) : LocalHyp (2 ^ m) (towerLetter 8 (m - 4))
    (towerLetter 14 (m - 4)) (tower 8 14 printedSeed (m - 4)) :=
  localHyp_dyadic localHyp_printedSeed hm

/-- Proposition 15 (2). -/
theorem count4_printedTower_succ (hm : 4 ≤ m) :
    count4 (2 ^ (m + 1)) (tower 8 14 printedSeed (m + 1 - 4))
      = 16 * count4 (2 ^ m) (tower 8 14 printedSeed (m - 4)) + 1 :=
  count4_dyadic_succ localHyp_printedSeed hm

/-- Proposition 15 (3): `N = 91/240 · q⁴ - 1/15`. -/
theorem count4_printedTower (hm : 4 ≤ m) :
    240 * count4 (2 ^ m) (tower 8 14 printedSeed (m - 4)) + 16 = 91 * (2 ^ m) ^ 4 :=
  count4_dyadic localHyp_printedSeed count4_printedSeed hm

/-- Proposition 15, as a bound. -/
theorem le_alphaLoop_four {m : Nat} (hm : 4 ≤ m) :
    91 * (2 ^ m) ^ 4 ≤ 240 * alphaLoop 4 (2 ^ m) + 16 :=
  count4_printedTower hm ▸ Nat.add_le_add_right (Nat.mul_le_mul_left _ (count4_le_alphaLoop ..)) _

/-! ## For the certificate -/

/-- `S_{q_m}`, for `m ≥ 4`: the seed after `m - 4` steps of lift and gadget. -/
@[expose] def dyadicSet (m : Nat) : Triples := tower 8 14 seed16 (m - 4)

theorem localHyp_dyadicSet (hm : 4 ≤ m) :
    LocalHyp (2 ^ m) (towerLetter 8 (m - 4)) (towerLetter 14 (m - 4)) (dyadicSet m) :=
  localHyp_dyadic localHyp_seed16 hm

theorem count4_dyadicSet_succ (hm : 4 ≤ m) :
    count4 (2 ^ (m + 1)) (dyadicSet (m + 1)) = 16 * count4 (2 ^ m) (dyadicSet m) + 1 :=
  count4_dyadic_succ localHyp_seed16 hm

theorem count4_dyadicSet (hm : 4 ≤ m) :
    240 * count4 (2 ^ m) (dyadicSet m) + 16 = 91 * (2 ^ m) ^ 4 :=
  count4_dyadic localHyp_seed16 count4_seed16 hm

end DeBruijn

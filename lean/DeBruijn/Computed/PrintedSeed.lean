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

/-- The number holds the fibres of a printed row, in 16 bits each. -/
private def holds (row : List (List Nat)) : Nat → Bool :=
  row.rec (Nat.beq 0) fun letters _ rest bits =>
    Nat.beq (Nat.mod bits 65536) (bitSet letters) && rest (Nat.shiftRight bits 16)

private theorem fibre_of_holds {row : List (List Nat)} {bits : Nat} (h : holds row bits) (b : Nat) :
    bits >>> (16 * b) % 65536 = bitSet (row.getD b []) := by
  induction row generalizing bits b with
  | nil => rw [← Nat.eq_of_beq_eq_true h, Nat.zero_shiftRight]; rfl
  | cons letters row ih =>
    obtain ⟨first, rest⟩ := Bool.and_eq_true_iff.1 h
    cases b with
    | zero => exact Nat.eq_of_beq_eq_true first
    | succ b => rw [Nat.mul_succ, Nat.add_comm, Nat.shiftRight_add]; exact ih rest b

private theorem printedSeed_eq {a : Nat} (ha : a < 16) (b c : Nat) :
    printedSeed a b c = seed16 a b c := by
  have ⟨rows, labels, table, printed, agree⟩ : ∃ rows, ∃ labels : List (List (List Nat)),
      seed16 = ofTable 16 rows ∧ (∀ a b, printedFibre a b = (labels.getD a []).getD b [])
        ∧ (List.range 16).all fun a => holds (labels.getD a []) (Table.nth rows a) :=
    ⟨_, _, rfl, fun _ _ => by unfold printedFibre; rfl, by decide +kernel⟩
  rw [printedSeed, printed, ← testBit_bitSet, table,
    ← fibre_of_holds (List.all_eq_true.1 agree a (List.mem_range.2 ha))]
  rfl

/-- Lemma 14 (1). -/
theorem count4_printedSeed : count4 16 printedSeed = 24849 := by
  refine Eq.trans ?_ count4_seed16
  unfold count4
  refine sumBelow_congr fun a ha => sumBelow_congr fun b hb => sumBelow_congr fun c _ =>
    sumBelow_congr fun d _ => ?_
  rw [printedSeed_eq ha, printedSeed_eq hb]

/-- Lemma 14 (2). -/
theorem localHyp_printedSeed : LocalHyp 16 8 14 printedSeed := by
  have ins (u v : Nat) : inDegree 16 printedSeed u v = inDegree 16 seed16 u v :=
    sumBelow_congr fun _ ha => congrArg _ (printedSeed_eq ha u v)
  have outs {u : Nat} (hu : u < 16) (v : Nat) :
      outDegree 16 printedSeed u v = outDegree 16 seed16 u v :=
    sumBelow_congr fun c _ => congrArg _ (printedSeed_eq hu v c)
  have h := localHyp_seed16
  exact { h with
    mem_aaa := (printedSeed_eq h.a_lt ..).trans h.mem_aaa
    mem_bba := (printedSeed_eq h.b_lt ..).trans h.mem_bba
    not_baa := (printedSeed_eq h.b_lt ..).trans h.not_baa
    not_bbb := (printedSeed_eq h.b_lt ..).trans h.not_bbb
    deg_aa := by rw [ins, outs h.a_lt, h.deg_aa]
    deg_bb := by rw [ins, outs h.b_lt, h.deg_bb]
    deg_bb_ba := by rw [ins, outs h.b_lt, h.deg_bb_ba]
    deg_ba_aa := by rw [ins, outs h.a_lt, h.deg_ba_aa] }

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

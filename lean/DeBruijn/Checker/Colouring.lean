module
public import DeBruijn.Checker.Bits
public import DeBruijn.Graph.Count
public import DeBruijn.Odd.Lifting

/-!
# The checker for binary certificates

A certificate reaches Lean as one number, `colours`, whose bit `u` says whether the word with binary
value `u` lies in `S`. The words that `S` selects are independent whatever it is, so the kernel has
only to count them and to look at the two neighbours of `0ᵏ`.
-/

@[expose] public noncomputable section
namespace DeBruijn
open Bits
variable {k n m size : Nat} {w : List Nat}

/-- Whether the word of length `n + 1` with binary value `x` is selected. -/
def selectsValue (n colours x : Nat) : Bool :=
  colours.testBit (x / 2) && !colours.testBit (x % 2 ^ n)

/-- `selectsValue` for all `x` at once, as a bit set. -/
def selectedBits (n colours : Nat) : Nat :=
  let clean := low (2 ^ n) colours
  let even := spread n clean (1 <<< 2 ^ n - 1)
  let prefixes := even ||| even <<< 1
  prefixes &&& (prefixes ^^^ (clean ||| clean <<< 2 ^ n))

/-- `colours` selects `size - 1` words of length `k`, and no neighbour of `0ᵏ`. -/
def checkColouring (k size colours : Nat) : Bool :=
  0 < k && foldedTotal k [selectedBits (k - 1) colours] + 1 == size
    && !selectsValue (k - 1) colours 1 && !selectsValue (k - 1) colours (2 ^ (k - 1))

private theorem testBit_selectedBits {colours x : Nat} (hx : x < 2 ^ (n + 1)) :
    (selectedBits n colours).testBit x = selectsValue n colours x := by
  have start : InBlocks (2 ^ (n + 1)) (2 ^ n) colours.testBit (low (2 ^ n) colours)
      (1 <<< 2 ^ n - 1) := by
    intro i r hr inside
    have : i < 2 := Nat.lt_of_mul_lt_mul_left (a := 2 ^ n) (by omega)
    obtain rfl | rfl : i = 0 ∨ i = 1 := by omega
    all_goals simp [Nat.one_shiftLeft, hr]
  have suffix : x % 2 ^ n = if x < 2 ^ n then x else x - 2 ^ n := by
    split
    · exact Nat.mod_eq_of_lt ‹_›
    · rw [Nat.mod_eq_sub_mod (by omega), Nat.mod_eq_of_lt (by omega)]
  simp only [selectedBits, selectsValue, Nat.testBit_and, Nat.testBit_or, Nat.testBit_xor,
    Nat.testBit_shiftLeft, testBit_low, testBit_spread start hx,
    testBit_spread start (Nat.sub_lt_of_lt hx), suffix]
  clear start suffix
  rw [Nat.pow_succ] at hx
  generalize colours.testBit = f, 2 ^ n = half at *
  grind

/-- The binary value of a word, first letter highest. -/
private def value : List Nat → Nat
  | [] => 0
  | a :: w => 2 ^ w.length * a + value w

private theorem value_lt (h : IsWord k 2 w) : value w < 2 ^ k := by
  obtain ⟨rfl, letters⟩ := h
  induction w with
  | nil => decide
  | cons a w ih =>
    have := ih (by grind)
    have := Nat.mul_le_mul_left (2 ^ w.length) (Nat.le_of_lt_succ (letters a (by simp)))
    simp only [value, List.length_cons]
    omega

private theorem value_concat (w : List Nat) (a : Nat) : value (w ++ [a]) = 2 * value w + a := by
  induction w with
  | nil => simp [value]
  | cons b w ih => simp [value, ih, Nat.pow_succ', Nat.mul_add, Nat.mul_assoc, Nat.add_assoc]

private theorem value_ends (h : IsWord (n + 1) 2 w) :
    value w.dropLast = value w / 2 ∧ value w.tail = value w % 2 ^ n := by
  constructor
  · obtain ⟨u, a, rfl⟩ := (List.eq_nil_or_concat w).resolve_left (by grind [IsWord])
    have := h.2 a (by simp)
    simp only [List.concat_eq_append, List.dropLast_concat, value_concat]
    omega
  · obtain ⟨a, u, rfl⟩ := List.exists_cons_of_length_eq_add_one h.1
    have rest : IsWord n 2 u := h.tail
    simp [value, rest.1, Nat.mod_eq_of_lt (value_lt rest)]

private theorem sum_value (k : Nat) (f : Nat → Nat) :
    (sumOver (words k 2) fun w => f (value w)) = sumBelow (2 ^ k) f := by
  induction k generalizing f with
  | zero => rfl
  | succ k ih =>
    simp only [sumOver_words_concat, value_concat, Nat.pow_succ', sumBelow_mul]
    exact ih fun x => sumBelow 2 fun a => f (2 * x + a)

/-- There is an independent set of `size` binary words that holds `0ᵏ` and not `1ᵏ`. -/
abbrev HasBinarySet (k size : Nat) : Prop :=
  ∃ J, IsIndependent k 2 J ∧ J.length = size ∧ List.replicate k 0 ∈ J ∧ List.replicate k 1 ∉ J

/-- The checker is sound, for every `k`. -/
theorem hasBinarySet_of_check (colours : Nat) (h : checkColouring k size colours = true) :
    HasBinarySet k size := by
  cases k with
  | zero => simp [checkColouring] at h
  | succ n =>
    simp only [checkColouring, Bool.and_eq_true, beq_iff_eq, Nat.add_sub_cancel] at h
    obtain ⟨⟨⟨-, rfl⟩, after⟩, before⟩ := h
    let S : WordSet := fun u => colours.testBit (value u)
    have same {w : List Nat} (hw : IsWord (n + 1) 2 w) :
        selected S w = selectsValue n colours (value w) := by
      simp [selected, S, value_ends hw, selectsValue]
    have counted : foldedTotal (n + 1) [selectedBits n colours] = card (n + 1) 2 (selected S) := by
      simp only [foldedTotal_eq, total, ones, ← sum_value, Nat.mul_zero, Nat.add_zero]
      exact sumOver_congr fun w hw => by
        rw [same (mem_words.1 hw), testBit_selectedBits (value_lt (mem_words.1 hw))]
    rw [counted]
    refine (edgeFree_selected S).with_zero (by omega) (by decide) fun x hx chosen => ?_
    have zero (j : Nat) : value (List.replicate j 0) = 0 := by
      induction j <;> simp [value, List.replicate_succ, *]
    rw [same hx] at chosen
    have : value x ≠ 0 := fun e => by simp [e, selectsValue] at chosen
    have : value x ≠ 1 := fun e => by simp_all
    have : value x ≠ 2 ^ n := fun e => by simp_all
    have := value_lt hx
    constructor <;> intro edge <;> have ends := congrArg value edge
    · simp only [value_ends hx, List.dropLast_replicate, zero] at ends
      have := Nat.eq_zero_of_dvd_of_lt (b := value x - 2 ^ n)
        (Nat.dvd_sub (Nat.dvd_of_mod_eq_zero ends) (Nat.dvd_refl _)) (by omega)
      rw [Nat.mod_eq_of_lt (by omega)] at ends
      contradiction
    · simp only [value_ends hx, List.tail_replicate, zero] at ends
      omega

/-- A binary set of `U_k(2) + 1` words settles two letters, for prime and composite `k` alike. -/
theorem HasBinarySet.two_letters (h : HasBinarySet k (size + 1))
    (meets : k % 2 = 1 ∧ necklaceBound k 2 = size) :
    alpha k 2 = size + 1 ∧ alphaLoop k 2 = size := by
  obtain ⟨J, hJ, length, -, absent⟩ := h
  have := hJ.length_le
  have := hJ.without_constants.length_le
  have := hJ.length_le_nonconstant (by omega) (by decide) absent
  have := alpha_le_necklaceBound meets.1 2
  have := alphaLoop_le_necklaceBound meets.1 2
  omega

/-- A binary set that meets Lichiardopol's bound settles every alphabet. -/
theorem HasBinarySet.every_alphabet {q : Nat} (h : HasBinarySet k size) (m : Nat)
    (meets : k = 2 * m + 1 ∧ 2 * k * (size - 1) = (k - 1) * (2 ^ k - 2)) (hq : 2 ≤ q) :
    alpha k q = m * (q ^ k - q) / k + 1 ∧ alphaLoop k q = m * (q ^ k - q) / k := by
  obtain ⟨J, hJ, rfl, zero, one⟩ := h
  have := alpha_eq_of_binary (by omega) hq hJ zero one meets.2
  rwa [show k - 1 = 2 * m by omega, Nat.mul_assoc, Nat.mul_div_mul_left _ _ (by decide)] at this

end DeBruijn

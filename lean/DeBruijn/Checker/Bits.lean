module
public import DeBruijn.Basic.Sum

/-!
# Whole-number operations on bit sets

The kernel does an operation on a number of a million bits in one step. These two take a few hundred
such steps, where a loop over the bits would take millions.
-/

@[expose] public noncomputable section
namespace DeBruijn.Bits

/-- A bit set from `2 ^ depth` pieces of 4096 bits, lowest first. Long literals are slow to read. -/
def ofChunks : (depth : Nat) → List Nat → Nat
  | 0, chunks => chunks.headD 0
  | depth + 1, chunks => ofChunks depth (chunks.take (2 ^ depth))
    ||| ofChunks depth (chunks.drop (2 ^ depth)) <<< (4096 * 2 ^ depth)

/-- The lowest `n` bits. `%` and `^` on long numbers are slow without GMP. -/
def low (n X : Nat) : Nat := X &&& (1 <<< n - 1)

@[simp] theorem testBit_low (n X i : Nat) : (low n X).testBit i = (X.testBit i && i < n) := by
  simp [low, Nat.one_shiftLeft, Bool.and_comm]

/-! ## Counting the ones

A list of bit planes holds one binary counter at each position. Adding the upper half of the
positions to the lower half keeps the total, until one counter is left. -/

/-- How many of the lowest `n` bits are set. -/
def ones (n X : Nat) : Nat := sumBelow n fun i => (X.testBit i).toNat

/-- The sum of the counters at the lowest `n` positions. -/
def total (n : Nat) : List Nat → Nat
  | [] => 0
  | plane :: planes => ones n plane + 2 * total n planes

/-- Adds the counters from position `half` on to those below, by a ripple of full adders. -/
def fold (half carry : Nat) : List Nat → List Nat
  | [] => [carry]
  | plane :: planes =>
    let a := low half plane
    let b := plane >>> half
    (a ^^^ b ^^^ carry) :: fold half (a &&& b ||| carry &&& (a ^^^ b)) planes

/-- `total (2 ^ depth)`, computed by folding. -/
def foldedTotal : (depth : Nat) → List Nat → Nat
  | 0, planes => total 1 planes
  | depth + 1, planes => foldedTotal depth (fold (2 ^ depth) 0 planes)

private theorem total_fold (half carry : Nat) (planes : List Nat) :
    total half (fold half carry planes) = total (half + half) planes + ones half carry := by
  induction planes generalizing carry with
  | nil => simp [fold, total]
  | cons plane planes ih =>
    have adder : ones half (low half plane ^^^ plane >>> half ^^^ carry)
        + 2 * ones half (low half plane &&& plane >>> half
          ||| carry &&& (low half plane ^^^ plane >>> half))
        = ones (half + half) plane + ones half carry := by
      simp only [ones, sumBelow_add]
      simp only [sumBelow, ← sumOver_mul_left, ← sumOver_add]
      refine sumBelow_congr fun i hi => ?_
      simp only [Nat.testBit_xor, Nat.testBit_or, Nat.testBit_and, testBit_low,
        Nat.testBit_shiftRight, hi]
      cases plane.testBit i <;> cases plane.testBit (half + i) <;> cases carry.testBit i <;> rfl
    simp only [fold, total, ih]
    omega

theorem foldedTotal_eq (depth : Nat) (planes : List Nat) :
    foldedTotal depth planes = total (2 ^ depth) planes := by
  induction depth generalizing planes with
  | zero => rfl
  | succ depth ih => simp [foldedTotal, ih, total_fold, ones, Nat.two_pow_succ]

/-! ## Moving bit `i` to position `2i`

The bits lie in blocks with a gap after each. Every step halves the blocks. -/

/-- Spreads `bits` from blocks of `2 ^ depth` to single bits. `mask` marks the blocks. -/
def spread : (depth bits mask : Nat) → Nat
  | 0, bits, _ => bits
  | depth + 1, bits, mask =>
    let finer := mask ^^^ mask <<< 2 ^ depth
    spread depth ((bits ||| bits <<< 2 ^ depth) &&& finer) finer

/-- Below position `limit`, `bits` holds `f` in the even blocks of `size`, which `mask` marks. -/
def InBlocks (limit size : Nat) (f : Nat → Bool) (bits mask : Nat) : Prop :=
  ∀ i r, r < size → size * i + r < limit →
    mask.testBit (size * i + r) = (i % 2 == 0)
      ∧ bits.testBit (size * i + r) = (i % 2 == 0 && f (size * (i / 2) + r))

private theorem InBlocks.halve {limit size bits mask : Nat} {f : Nat → Bool}
    (h : InBlocks limit (2 * size) f bits mask) :
    InBlocks limit size f ((bits ||| bits <<< size) &&& (mask ^^^ mask <<< size))
      (mask ^^^ mask <<< size) := by
  intro i r hr inside
  have old (j : Nat) (le : j ≤ i) : mask.testBit (size * j + r) = (j / 2 % 2 == 0)
      ∧ bits.testBit (size * j + r)
          = (j / 2 % 2 == 0 && f (size * (2 * (j / 2 / 2) + j % 2) + r)) := by
    have regroup (a b : Nat) : 2 * size * a + (size * b + r) = size * (2 * a + b) + r := by grind
    have := Nat.mul_le_mul_left size le
    have := Nat.mul_le_mul_left size (show j % 2 ≤ 1 by omega)
    have := h (j / 2) (size * (j % 2) + r) (by omega)
    rw [regroup, regroup, Nat.div_add_mod] at this
    exact this (by omega)
  simp only [Nat.testBit_and, Nat.testBit_or, Nat.testBit_xor, Nat.testBit_shiftLeft,
    old i (Nat.le_refl i)]
  cases i with
  | zero => simp [Nat.not_le.2 hr]
  | succ i =>
    have back : size * (i + 1) + r - size = size * i + r := by rw [Nat.mul_succ]; omega
    have beyond : size * (i + 1) + r ≥ size := by rw [Nat.mul_succ]; omega
    simp only [back, beyond, old i (Nat.le_succ i)]
    generalize hg : (fun j => f (size * j + r)) = g
    simp only [show ∀ j, f (size * j + r) = g j from congrFun hg]
    clear old back beyond inside hg h
    obtain h | h | h | h : i % 4 = 0 ∨ i % 4 = 1 ∨ i % 4 = 2 ∨ i % 4 = 3 := by omega
    all_goals grind

theorem testBit_spread {limit depth bits mask i : Nat} {f : Nat → Bool}
    (h : InBlocks limit (2 ^ depth) f bits mask) (hi : i < limit) :
    (spread depth bits mask).testBit i = (i % 2 == 0 && f (i / 2)) := by
  induction depth generalizing bits mask with
  | zero => simpa [spread] using (h i 0 (by decide) (by simpa)).2
  | succ depth ih => exact ih (InBlocks.halve (Nat.pow_succ' ▸ h))

end DeBruijn.Bits

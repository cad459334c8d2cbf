module
prelude
public import DeBruijn.Basic.Sum
import DeBruijn.Basic.Core

/-!
# Whole-number operations on bit sets

The kernel does an operation on a number of a million bits in one step. Those here take a few
hundred such steps, where a loop over the bits would take millions. Their loops are written with
recursors and raw `Nat` operations, which the kernel evaluates several times faster than notation.
-/

@[expose] public noncomputable section
namespace DeBruijn.Bits

/-- `upper` above the `width` bits of `lower`. Long literals are slow to read, so a long bit set is
a tree of these. Notation would cost the kernel an instance to unfold at each node. -/
def join (width lower upper : Nat) : Nat := Nat.lor lower (Nat.shiftLeft upper width)

/-- The tree of `2 ^ depth` pieces of 4096 bits, lowest first. Saved proofs use this form. -/
def ofChunks : (depth : Nat) → List Nat → Nat
  | 0, chunks => chunks.headD 0
  | depth + 1, chunks => join (4096 * 2 ^ depth) (ofChunks depth (chunks.take (2 ^ depth)))
    (ofChunks depth (chunks.drop (2 ^ depth)))

/-- The lowest `n` bits. Unlike `%` and `^`, this is quick at any length. -/
def low (n X : Nat) : Nat := X.land ((Nat.shiftLeft 1 n).sub 1)

@[simp] theorem testBit_low (n X i : Nat) : (low n X).testBit i = (X.testBit i && i < n) := by
  show (X &&& (1 <<< n - 1)).testBit i = _
  rw [Nat.testBit_and, Nat.one_shiftLeft, Nat.testBit_two_pow_sub_one]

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
def fold (half : Nat) (planes : List Nat) : (carry : Nat) → List Nat :=
  planes.rec (fun carry => [carry]) fun plane _ higher carry =>
    let a := low half plane
    let b := plane.shiftRight half
    (a.xor b).xor carry :: higher ((a.land b).lor (carry.land (a.xor b)))

/-- `total (2 ^ depth)`, computed by folding. -/
def foldedTotal (depth : Nat) : (planes : List Nat) → Nat :=
  depth.rec (fun planes => planes.rec 0 fun plane _ higher => (plane.mod 2).add (Nat.mul 2 higher))
    fun depth rest planes => rest (fold (Nat.pow 2 depth) planes 0)

private theorem ones_zero (n : Nat) : ones n 0 = 0 :=
  sumOver_eq_zero fun i _ => congrArg Bool.toNat (Nat.zero_testBit i)

private theorem total_fold (half carry : Nat) (planes : List Nat) :
    total half (fold half planes carry) = total (half + half) planes + ones half carry := by
  induction planes generalizing carry with
  | nil => exact Nat.add_comm (ones half carry) 0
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
    show ones half (_ ^^^ _ >>> _ ^^^ _)
        + 2 * total half (fold half planes (_ &&& _ >>> _ ||| _ &&& (_ ^^^ _ >>> _)))
      = ones _ plane + 2 * total _ planes + _
    rw [ih, Nat.mul_add, Nat.add_left_comm, adder, Nat.add_left_comm, Nat.add_assoc]

theorem foldedTotal_eq (depth : Nat) (planes : List Nat) :
    foldedTotal depth planes = total (2 ^ depth) planes := by
  induction depth generalizing planes with
  | zero =>
    induction planes with
    | nil => rfl
    | cons plane planes ih =>
      show plane % 2 + 2 * foldedTotal 0 planes = (plane.testBit 0).toNat + 2 * total (2 ^ 0) planes
      rw [ih, Nat.toNat_testBit, Nat.pow_zero, Nat.div_one]
  | succ depth ih =>
    refine (ih (fold (2 ^ depth) planes 0)).trans ?_
    rw [total_fold, ones_zero, Nat.two_pow_succ]; rfl

/-- A `depth` with `n ≤ 2 ^ depth`, and the least one if `2 ≤ n`. -/
def depthFor (n : Nat) : Nat := (n - 1).log2 + 1

theorem le_two_pow_depthFor (n : Nat) : n ≤ 2 ^ depthFor n :=
  Nat.le_of_pred_lt Nat.lt_log2_self

/-- `ones n X`, computed by folding. -/
def fastOnes (n X : Nat) : Nat := foldedTotal (depthFor n) [low n X]

theorem fastOnes_eq (n X : Nat) : fastOnes n X = ones n X := by
  obtain ⟨rest, split⟩ := Nat.exists_eq_add_of_le (le_two_pow_depthFor n)
  rw [fastOnes, foldedTotal_eq, split]
  refine (sumBelow_add ..).trans (congr (congrArg _ (sumBelow_congr fun i hi => ?_))
    (sumOver_eq_zero fun i _ => ?_) : _ = ones n X + 0)
  · rw [testBit_low, decide_eq_true hi, Bool.and_true]
  · rw [testBit_low, decide_eq_false (Nat.not_lt.2 (Nat.le_add_right ..)), Bool.and_false]; rfl

/-! ## Copying and moving bits

A checker is sound if it sets no bit without a reason, so only that direction is proved. -/

/-- `count` copies of `X`, each `stride` above the last, by doubling. It needs `log₂ count` fuel. -/
def tileWith (stride X fuel : Nat) : (count : Nat) → Nat :=
  fuel.rec (fun _ => 0) fun _ rest count =>
    let half := rest ((count.add 1).div 2)
    (count.ble 1).rec (half.lor (half.shiftLeft (stride.mul (count.div 2)))) (X.mul count)

/-- `count` copies of `X`, each `stride` above the last. -/
def tile (stride count X : Nat) : Nat := tileWith stride X count count

theorem of_testBit_tile {stride count X p : Nat} (h : (tile stride count X).testBit p) :
    ∃ j i, j < count ∧ X.testBit i ∧ p = stride * j + i := by
  suffices ∀ fuel count p, (tileWith stride X fuel count).testBit p →
    ∃ j i, j < count ∧ X.testBit i ∧ p = stride * j + i from this _ _ _ h
  intro fuel
  induction fuel with
  | zero => exact fun _ p h => Bool.noConfusion ((Nat.zero_testBit p).symm.trans h)
  | succ fuel ih =>
    intro count p h
    obtain _ | _ | count := count
    · exact Bool.noConfusion ((Nat.zero_testBit p).symm.trans h)
    · exact ⟨0, p, Nat.one_pos, Nat.mul_one X ▸ h, (Nat.zero_add p).symm⟩
    change (tileWith stride X fuel ((count + 2 + 1) / 2)
      ||| tileWith stride X fuel ((count + 2 + 1) / 2) <<< (stride * ((count + 2) / 2))).testBit p
      at h
    rw [Nat.testBit_or, Nat.testBit_shiftLeft, Bool.or_eq_true, Bool.and_eq_true,
      decide_eq_true_eq] at h
    obtain h | ⟨above, h⟩ := h <;> obtain ⟨j, i, hj, bit, place⟩ := ih _ _ h
    all_goals have early := half_add_half_succ (count + 2) ▸ Nat.add_lt_add_left hj _
    · exact ⟨j, i, Nat.lt_of_add_left_lt early, bit, place⟩
    · exact ⟨_, i, early, bit,
        by rw [Nat.mul_add, Nat.add_assoc, ← place, Nat.add_sub_cancel' above]⟩

/-- Moves bit `i` to position `q i`. The bits lie in so many `blocks` of `2 ^ depth`, which start
`q 2 ^ depth` apart, and every step halves the blocks. -/
def spread (q depth : Nat) : (blocks bits : Nat) → Nat :=
  depth.rec (fun _ bits => bits) fun depth rest blocks bits =>
    let size := Nat.pow 2 depth
    let lower := tile (q.mul (Nat.mul 2 size)) blocks ((Nat.shiftLeft 1 size).sub 1)
    rest (Nat.mul 2 blocks)
      ((bits.land lower).lor (((bits.shiftRight size).land lower).shiftLeft (q.mul size)))

/-- Every bit of `bits` is one of `X`, moved in blocks of `size` that start `q * size` apart. -/
private def InBlocks (q size X bits : Nat) : Prop :=
  ∀ p, bits.testBit p → ∃ j r, r < size ∧ p = q * size * j + r ∧ X.testBit (size * j + r)

private theorem InBlocks.testBit {q size X bits j r : Nat} (h : InBlocks q size X bits)
    (hq : 0 < q) (hr : r < size) (bit : bits.testBit (q * size * j + r)) :
    X.testBit (size * j + r) := by
  obtain ⟨j', r', hr', same, source⟩ := h _ bit
  have wide : size ≤ q * size := Nat.le_mul_of_pos_left size hq
  have block (j : Nat) {r : Nat} (hr : r < size) : (q * size * j + r) / (q * size) = j := by
    have fits := Nat.lt_of_lt_of_le hr wide
    rw [Nat.mul_add_div (Nat.zero_lt_of_lt fits), Nat.div_eq_of_lt fits, Nat.add_zero]
  obtain rfl : j = j' := by rw [← block j hr, same, block j' hr']
  exact Nat.add_left_cancel same ▸ source

private theorem InBlocks.halve {q size X bits blocks : Nat} (h : InBlocks q (2 * size) X bits)
    (hq : 0 < q) :
    let lower := tile (q * (2 * size)) blocks (1 <<< size - 1)
    InBlocks q size X (bits &&& lower ||| (bits >>> size &&& lower) <<< (q * size)) := by
  intro lower p bit
  have double (c j : Nat) : c * (2 * j) = 2 * c * j := by rw [Nat.mul_left_comm, Nat.mul_assoc]
  have start (j : Nat) : q * size * (2 * j) = q * (2 * size) * j := by
    rw [double, Nat.mul_left_comm]
  simp only [Nat.testBit_or, Nat.testBit_and, Nat.testBit_shiftLeft, Nat.testBit_shiftRight,
    Bool.or_eq_true, Bool.and_eq_true, decide_eq_true_eq] at bit
  obtain ⟨bit, masked⟩ | ⟨above, bit, masked⟩ := bit
  all_goals
    obtain ⟨j, r, -, hr, place⟩ := of_testBit_tile masked
    rw [Nat.one_shiftLeft, Nat.testBit_two_pow_sub_one, decide_eq_true_eq] at hr
    rw [place] at bit
  · exact ⟨2 * j, r, hr, start j ▸ place, double size j ▸
      h.testBit hq (Nat.two_mul size ▸ Nat.lt_add_right size hr) bit⟩
  · refine ⟨2 * j + 1, r, hr, ?_, ?_⟩
    · rw [Nat.mul_succ, start, Nat.add_right_comm, ← place, Nat.sub_add_cancel above]
    rw [Nat.mul_succ, double, Nat.add_assoc]
    exact h.testBit hq (Nat.two_mul size ▸ Nat.add_lt_add_left hr size) (Nat.add_left_comm .. ▸ bit)

private theorem InBlocks.spread {q depth X bits : Nat} (h : InBlocks q (2 ^ depth) X bits)
    (hq : 0 < q) (blocks : Nat) : InBlocks q 1 X (spread q depth blocks bits) := by
  induction depth generalizing blocks bits with
  | zero => exact h
  | succ depth ih => exact ih (InBlocks.halve (Nat.pow_succ' ▸ h) hq) _

/-- Each of the lowest `n` bits, `q` times in a row. -/
def stretch (q n X : Nat) : Nat := tile 1 q (spread q (depthFor n) 1 (low n X))

theorem of_testBit_stretch {q n X p : Nat} (h : (stretch q n X).testBit p) : X.testBit (p / q) := by
  obtain ⟨b, i, hb, bit, rfl⟩ := of_testBit_tile h
  have start : InBlocks q (2 ^ depthFor n) X (low n X) := fun p bit => by
    rw [testBit_low, Bool.and_eq_true, decide_eq_true_eq] at bit
    exact ⟨0, p, Nat.lt_of_lt_of_le bit.2 (le_two_pow_depthFor n), p.zero_add.symm,
      (congrArg X.testBit p.zero_add).trans bit.1⟩
  obtain ⟨j, r, hr, rfl, source⟩ := start.spread (Nat.zero_lt_of_lt hb) 1 i bit
  obtain rfl := Nat.lt_one_iff.1 hr
  rw [Nat.one_mul] at source ⊢
  rwa [Nat.mul_one, Nat.add_zero, Nat.add_mul_div_left _ _ (Nat.zero_lt_of_lt hb),
    Nat.div_eq_of_lt hb, Nat.zero_add]

/-- The complement of the lowest `n` bits, `q` times over. -/
def cycleNot (q n X : Nat) : Nat := tile n q (low n X ^^^ (1 <<< n - 1))

theorem of_testBit_cycleNot {q n X p : Nat} (h : (cycleNot q n X).testBit p) :
    X.testBit (p % n) = false := by
  obtain ⟨j, i, -, bit, rfl⟩ := of_testBit_tile h
  rw [Nat.testBit_xor, testBit_low, Nat.one_shiftLeft, Nat.testBit_two_pow_sub_one] at bit
  by_cases inside : i < n
  · simpa [inside, Nat.mod_eq_of_lt inside] using bit
  · simp [inside] at bit

end DeBruijn.Bits

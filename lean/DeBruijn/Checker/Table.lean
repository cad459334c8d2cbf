module
prelude
public import DeBruijn.Four.Tower
public import DeBruijn.Four.Weighted
public import DeBruijn.MaxCut.Lanes
import Init.Data.AC
import DeBruijn.Basic.Core

/-!
# The checker for fibre tables

A table reaches Lean as one number for each row `a`, whose bit `q b + c` says whether `abc ∈ S`.
For one `b`, the weight of the endings `cd` with `bcd ∉ S` is a vector, with a lane for each `c`.
The count adds up, for each `a`, the lanes that the fibre `T_{a,b}` chooses. The kernel remembers
the value of each term that it has reduced, so it works only once on equal rows or equal fibres.
-/

@[expose] public noncomputable section
namespace DeBruijn
open Walks

/-- `l.getD i 0`, in a form that lets the kernel share the walk between all `i`. -/
def Table.nth (l : List Nat) (i : Nat) : Nat :=
  List.headD (Nat.rec l (fun _ rest => rest.tail) i) 0

/-- The fibre `T_{a,b}`, as a bit set. -/
def fibre (q : Nat) (rows : List Nat) (a b : Nat) : Nat :=
  Nat.mod (Nat.shiftRight (Table.nth rows a) (Nat.mul q b)) (Nat.pow 2 q)

/-- The set of triples that a table describes. -/
def ofTable (q : Nat) (rows : List Nat) : Triples := fun a b c => (fibre q rows a b).testBit c

namespace Table

/-- All the bits of the lanes in the set `bits`. A lane has `stride + 1` bits, so in copies of the
set that lie `stride` apart, bit `c` of copy `c` starts lane `c`. -/
def lanesOf (q stride bits : Nat) : Nat :=
  Lanes.mask ⟨stride + 1, q⟩ (Lanes.each ⟨stride, q⟩ bits) 0

/-- The weight of the letters outside a fibre. -/
def outside (q stride : Nat) (w : Nat → Nat) (bits : Nat) : Nat :=
  total (stride + 1) ((pack (stride + 1) q w).land (lanesOf q stride (2 ^ q - (bits + 1))))

/-- For each `c`, the weight of the endings `cd` that are not in the row. -/
def endings (q stride : Nat) (w : Nat → Nat) (row : Nat) : Nat :=
  pack (stride + 1) q fun c => force (slot q row c) fun bits => (w c).mul (outside q stride w bits)

/-- The weight of the `bcd` with `bc` in the row, and `bcd` not in the table. -/
def following (q stride : Nat) (w : Nat → Nat) (rows : List Nat) (row : Nat) : Nat :=
  total (stride + 1) <| rawSum q fun b => force (slot q row b) fun bits =>
    Nat.land (forceLong (nth rows b) fun next => (endings q stride w next).mul (w b))
      (lanesOf q stride bits)

/-- `weightedCount` of a table. A lane has room for a fibre, and for the total weight cubed. -/
def fastCount (q : Nat) (w : Nat → Nat) (rows : List Nat) : Nat :=
  force (max q ((rawSum q w ^ 3).log2 + 1)) fun stride =>
    rawSum q fun a => forceLong (nth rows a) fun row => (w a).mul (following q stride w rows row)

section
variable {q stride bits : Nat} {w : Nat → Nat}

private theorem toNat_mul_le (p : Bool) (x : Nat) : p.toNat * x ≤ x :=
  Nat.le_trans (Nat.mul_le_mul_right x p.toNat_le) (Nat.le_of_eq x.one_mul)

private theorem land_lanesOf {f : Nat → Nat} (wide : q ≤ stride) (set : bits < 2 ^ q)
    (small : ∀ c < q, f c < 2 ^ (stride + 1)) :
    (pack (stride + 1) q f).land (lanesOf q stride bits)
      = pack (stride + 1) q fun c => (bits.testBit c).toNat * f c := by
  have smaller (c : Nat) (hc : c < q) : (bits.testBit c).toNat * f c < 2 ^ (stride + 1) :=
    Nat.lt_of_le_of_lt (toNat_mul_le ..) (small c hc)
  refine eq_of_lanes stride.succ_pos fun c e he => (Nat.testBit_and ..).trans ?_
  rw [testBit_pack small he, testBit_pack smaller he, lanesOf,
    Lanes.testBit_mask (v := ⟨stride + 1, q⟩) stride.succ_pos 0 he]
  by_cases hc : c < q
  · have inside := Nat.lt_of_lt_of_le hc wide
    have copied := Lanes.testBit_each (v := ⟨stride, q⟩) (i := c) (Nat.zero_lt_of_lt inside)
      (Nat.lt_of_lt_of_le set (Nat.pow_le_pow_right Nat.two_pos wide)) inside
    rw [Nat.succ_mul, Nat.add_zero (_ + c), copied, decide_eq_true hc]
    cases bits.testBit c <;> simp
  · rw [decide_eq_false hc]; rfl

private theorem total_of_light {f : Nat → Nat} (light : sumBelow q f < 2 ^ stride) :
    total (stride + 1) (pack (stride + 1) q f) = sumBelow q f :=
  total_pack.trans (Nat.mod_eq_of_lt (Nat.lt_of_lt_of_le light
    (Nat.le_sub_one_of_lt (Nat.pow_lt_pow_succ Nat.one_lt_two))))

private theorem lt_lane {x : Nat} (h : x < 2 ^ stride) : x < 2 ^ (stride + 1) :=
  Nat.lt_trans h (Nat.pow_lt_pow_succ Nat.one_lt_two)

/-- What `outside` computes. -/
private def weightOutside (q : Nat) (w : Nat → Nat) (bits : Nat) : Nat :=
  sumBelow q fun d => (!bits.testBit d).toNat * w d

private theorem weightOutside_le : weightOutside q w bits ≤ sumBelow q w :=
  sumBelow_le_sumBelow fun _ _ => toNat_mul_le ..

private theorem outside_eq (wide : q ≤ stride) (light : sumBelow q w < 2 ^ stride)
    (set : bits < 2 ^ q) : outside q stride w bits = weightOutside q w bits := by
  have complement (d : Nat) (hd : d < q) :
      ((2 ^ q - (bits + 1)).testBit d).toNat * w d = (!bits.testBit d).toNat * w d := by
    rw [Nat.testBit_two_pow_sub_succ set, decide_eq_true hd, Bool.true_and]
  rw [outside, land_lanesOf wide (Nat.sub_lt (Nat.two_pow_pos q) bits.succ_pos)
    fun d hd => lt_lane (Nat.lt_of_le_of_lt (le_sumOver (List.mem_range.2 hd)) light),
    pack_congr complement]
  exact total_of_light (Nat.lt_of_le_of_lt weightOutside_le light)

private theorem following_eq (wide : q ≤ stride) (light : sumBelow q w ^ 3 < 2 ^ stride)
    (rows : List Nat) (a : Nat) :
    following q stride w rows (nth rows a) = sumBelow q fun b => sumBelow q fun c =>
      (ofTable q rows a b c).toNat * (w c * weightOutside q w (fibre q rows b c) * w b) := by
  let lane (b c : Nat) := w c * weightOutside q w (fibre q rows b c) * w b
  have all : (sumBelow q fun b => sumBelow q (lane b)) < 2 ^ stride := by
    refine Nat.lt_of_le_of_lt ?_ light
    refine Nat.le_trans (sumBelow_le_sumBelow fun b _ => sumBelow_le_sumBelow fun c _ =>
      Nat.mul_le_mul_right (w b) (Nat.mul_le_mul_left (w c) weightOutside_le)) (Nat.le_of_eq ?_)
    simp only [sumOver_mul_right, sumOver_mul_left, Nat.pow_succ, Nat.pow_zero, Nat.one_mul]
  have chosen (b : Nat) (hb : b < q) :
      (endings q stride w (nth rows b) * w b).land (lanesOf q stride (slot q (nth rows a) b))
        = pack (stride + 1) q fun c => (ofTable q rows a b c).toNat * lane b c := by
    simp only [endings, force_eq, Nat.mul_eq, ← pack_mul,
      outside_eq wide (Nat.lt_of_le_of_lt (Nat.le_self_pow (by decide) _) light) (slot_lt ..)]
    refine land_lanesOf wide (slot_lt ..) fun c hc => lt_lane (Nat.lt_of_le_of_lt ?_ all)
    exact Nat.le_trans (le_sumOver (f := lane b) (List.mem_range.2 hc))
      (le_sumOver (f := fun b => sumBelow q (lane b)) (List.mem_range.2 hb))
  simp only [following, rawSum_eq, force_eq, forceLong_eq, Nat.mul_eq]
  rw [sumBelow_congr chosen, sumBelow, ← pack_sumOver, total_of_light]
  · exact sumOver_comm ..
  · rw [sumBelow, sumOver_comm]
    exact Nat.lt_of_le_of_lt
      (sumBelow_le_sumBelow fun _ _ => sumBelow_le_sumBelow fun _ _ => toNat_mul_le ..) all

end
end Table

variable {q n : Nat} {rows : List Nat} {w : Nat → Nat}

open Table in
/-- The checker is sound. -/
theorem weightedCount_ofTable (h : fastCount q w rows = n) :
    weightedCount q w (ofTable q rows) = n := by
  have light : sumBelow q w ^ 3 < 2 ^ max q ((sumBelow q w ^ 3).log2 + 1) :=
    Nat.lt_of_lt_of_le Nat.lt_log2_self (Nat.pow_le_pow_right Nat.two_pos (Nat.le_max_right ..))
  simp only [← h, fastCount, rawSum_eq, force_eq, forceLong_eq, Nat.mul_eq,
    following_eq (Nat.le_max_left ..) light]
  simp only [weightedCount, weightOutside, ofTable, toNat_and, ← sumOver_mul_left,
    ← sumOver_mul_right]
  exact sumBelow_congr fun a _ => sumBelow_congr fun b _ => sumBelow_congr fun c _ =>
    sumBelow_congr fun d _ => by ac_rfl

theorem count4_ofTable (h : Table.fastCount q (fun _ => 1) rows = n) :
    count4 q (ofTable q rows) = n := by
  simpa [weightedCount, count4] using weightedCount_ofTable h

end DeBruijn

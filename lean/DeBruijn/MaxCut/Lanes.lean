module
prelude
public import DeBruijn.MaxCut.Loads
import DeBruijn.Basic.Core

/-!
# Many small numbers at once, and a network that moves them

The kernel takes as long for one turn of a loop as for an operation on ten kilobytes. So a *vector*
is one number with a slot, or *lane*, for each of thousands of items, and all are worked on at once.

A *network* sends each lane to a target, in a few dozen stages. Weights are pushed forwards through
it, and add up where they meet. Labels are pulled backwards, so that each lane learns the label of
its target. Whatever the network is, no weight is lost, and each arrives at its own label.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks
variable {width count i e X Y : Nat}

/-! ## Vectors -/

/-- The bits of `X` where `mask` is set, and elsewhere those of `Y`. -/
def select (mask X Y : Nat) : Nat := Y.xor ((X.xor Y).land mask)

theorem testBit_select (mask p : Nat) :
    (select mask X Y).testBit p = if mask.testBit p then X.testBit p else Y.testBit p := by
  show (Y ^^^ (X ^^^ Y) &&& mask).testBit p = _
  simp only [Nat.testBit_xor, Nat.testBit_and]
  cases mask.testBit p <;> cases X.testBit p <;> cases Y.testBit p <;> rfl

theorem testBit_pack {f : Nat → Nat} (small : ∀ i < count, f i < 2 ^ width) (he : e < width) :
    (pack width count f).testBit (width * i + e) = (i < count && (f i).testBit e) := by
  have := testBit_slot (width := width) (P := pack width count f) i e
  rw [slot_pack small, decide_eq_true he, Bool.true_and] at this
  rw [← this]
  by_cases hi : i < count
  · rw [if_pos hi, decide_eq_true hi, Bool.true_and]
  · rw [if_neg hi, decide_eq_false hi, Nat.zero_testBit, Bool.false_and]

theorem eq_of_lanes (wide : 0 < width)
    (h : ∀ i, ∀ e < width, X.testBit (width * i + e) = Y.testBit (width * i + e)) : X = Y :=
  Nat.eq_of_testBit_eq fun p => Nat.div_add_mod p width ▸ h _ _ (Nat.mod_lt p wide)

theorem slot_lt (P i : Nat) : slot width P i < 2 ^ width := Nat.mod_lt _ (Nat.two_pow_pos _)

theorem pack_append {f : Nat → Nat} (m n : Nat) : pack width (m + n) f
    = pack width m f + (pack width n fun i => f (m + i)) <<< (width * m) := by
  simp only [pack_eq, sumBelow_add, Nat.shiftLeft_eq, ← sumOver_mul_right, Nat.mul_add, Nat.pow_add,
    Nat.mul_assoc, Nat.mul_comm (2 ^ (width * m))]

/-- The `count` lanes of `X` from `first` on. -/
def window (width X first count : Nat) : Nat :=
  (X.shiftRight (width.mul first)).land (Nat.shiftLeft 1 (width.mul count)).pred

theorem window_eq (wide : 0 < width) (first : Nat) :
    window width X first count = pack width count fun i => slot width X (first + i) := by
  refine eq_of_lanes wide fun i e he => ?_
  have inside : width * i + e < width * count ↔ i < count := by
    rw [Nat.mul_comm _ count, ← Nat.div_lt_iff_lt_mul wide, Nat.mul_add_div wide,
      Nat.div_eq_of_lt he, Nat.add_zero]
  show (X >>> (width * first) &&& (1 <<< (width * count) - 1)).testBit _ = _
  rw [testBit_pack (fun _ _ => slot_lt ..) he, testBit_slot, Nat.testBit_and, Nat.one_shiftLeft,
    Nat.testBit_two_pow_sub_one, Nat.testBit_shiftRight, decide_eq_decide.2 inside,
    decide_eq_true he, Bool.true_and, Bool.and_comm, Nat.mul_add, Nat.add_assoc]

theorem slot_window (wide : 0 < width) (hi : i < count) (first : Nat) :
    slot width (window width X first count) i = slot width X (first + i) := by
  rw [window_eq wide, slot_pack fun _ _ => slot_lt .., if_pos hi]

theorem testBit_window (wide : 0 < width) (hi : i < count) (first : Nat) :
    (window width X first count).testBit (width * i) = X.testBit (width * (first + i)) := by
  have lowest := congrArg (Nat.testBit · 0) (slot_window (X := X) wide hi first)
  rwa [testBit_slot, testBit_slot, decide_eq_true wide] at lowest

/-- The sum of the lanes, if it fits into one: this is casting out nines. -/
def total (width X : Nat) : Nat := X.mod (Nat.pow 2 width).pred

theorem total_pack {f : Nat → Nat} :
    total width (pack width count f) = sumBelow count f % (2 ^ width - 1) := by
  have base : 2 ^ width % (2 ^ width - 1) = 1 % (2 ^ width - 1) := by
    rw [← Nat.add_mod_left _ 1, Nat.sub_add_cancel (Nat.two_pow_pos _)]
  show _ % (2 ^ width - 1) = _
  rw [pack_eq]
  induction count with
  | zero => rfl
  | succ count ih =>
    rw [sumBelow_succ, sumBelow_succ, Nat.add_mod, ih, Nat.mul_mod, Nat.pow_mul, Nat.pow_mod, base,
      ← Nat.pow_mod, ← Nat.mul_mod, Nat.one_pow, Nat.mul_one, ← Nat.add_mod]

/-- The shape of some vectors. -/
structure Lanes where
  width : Nat
  count : Nat

namespace Lanes
variable (v : Lanes)

/-- The vector of ones. -/
def ones : Nat := (Nat.shiftLeft 1 (v.width.mul v.count)).pred.div (Nat.pow 2 v.width).pred

/-- The vector with `x` in each lane. -/
def each (x : Nat) : Nat := v.ones.mul x

/-- All the bits of the lanes in which `X` has a bit at `offset`. -/
def mask (X offset : Nat) : Nat := ((X.shiftRight offset).land v.ones).mul (Nat.pow 2 v.width).pred

variable {v} (wide : 0 < v.width)
include wide

theorem ones_eq : v.ones = pack v.width v.count fun _ => 1 := by
  have series (count : Nat) :
      (pack v.width count fun _ => 1) * (2 ^ v.width - 1) + 1 = 2 ^ (v.width * count) := by
    rw [pack_eq]
    induction count with
    | zero => exact congrArg (· + 1) (Nat.zero_mul _)
    | succ count ih =>
      rw [sumBelow_succ, Nat.add_mul, Nat.add_right_comm, ih, Nat.one_mul, Nat.add_comm,
        ← Nat.mul_succ, Nat.mul_succ _ count, Nat.pow_add]
      exact congrArg _ (Nat.sub_add_cancel (Nat.two_pow_pos _))
  show (1 <<< (v.width * v.count) - 1) / (2 ^ v.width - 1) = _
  rw [Nat.one_shiftLeft, ← series, Nat.add_sub_cancel,
    Nat.mul_div_cancel _ (Nat.sub_pos_of_lt (Nat.one_lt_two_pow (Nat.ne_of_gt wide)))]

theorem each_eq (x : Nat) : v.each x = pack v.width v.count fun _ => x := by
  rw [each, ones_eq wide, Nat.mul_eq, ← pack_mul, Nat.one_mul]

theorem testBit_each {x : Nat} (small : x < 2 ^ v.width) (he : e < v.width) :
    (v.each x).testBit (v.width * i + e) = (i < v.count && x.testBit e) := by
  rw [each_eq wide, testBit_pack (fun _ _ => small) he]

theorem testBit_mask (offset : Nat) (he : e < v.width) :
    (v.mask X offset).testBit (v.width * i + e)
      = (i < v.count && X.testBit (v.width * i + offset)) := by
  have two := Nat.one_lt_two_pow (Nat.ne_of_gt wide)
  have flags : X >>> offset &&& v.ones
      = pack v.width v.count fun i => (X.testBit (v.width * i + offset)).toNat := by
    refine eq_of_lanes wide fun i e he => ?_
    rw [Nat.testBit_and, ones_eq wide, testBit_pack (fun _ _ => two) he,
      testBit_pack (fun _ _ => Nat.lt_of_le_of_lt (Bool.toNat_le _) two) he]
    rw [Nat.testBit_bool_toNat, Nat.testBit_shiftRight, Bool.and_left_comm]
    refine congrArg (_ && ·) ?_
    cases e with
    | zero => exact (Bool.and_true _).trans (congrArg X.testBit (Nat.add_comm ..))
    | succ e => exact (congrArg (_ && ·) (Nat.testBit_lt_two_pow
        (Nat.one_lt_two_pow e.succ_ne_zero))).trans (Bool.and_false _)
  show ((X >>> offset &&& v.ones) * (2 ^ v.width - 1)).testBit _ = _
  rw [flags, ← pack_mul, testBit_pack (fun i _ => ?_) he]
  · cases X.testBit (v.width * i + offset)
    · rw [Bool.toNat_false, Nat.zero_mul, Nat.zero_testBit]
    · rw [Bool.toNat_true, Nat.one_mul, Nat.testBit_two_pow_sub_one, decide_eq_true he]
  · refine Nat.lt_of_le_of_lt (Nat.mul_le_mul_right _ (Bool.toNat_le _)) ?_
    rw [Nat.one_mul]
    exact Nat.sub_one_lt_of_lt two

theorem slot_select (hi : i < v.count) (advice offset : Nat) :
    slot v.width (select (v.mask advice offset) X Y) i
      = if advice.testBit (v.width * i + offset) then slot v.width X i else slot v.width Y i := by
  refine Nat.eq_of_testBit_eq fun e => ?_
  rw [apply_ite (Nat.testBit · e), testBit_slot, testBit_slot, testBit_slot, testBit_select]
  by_cases he : e < v.width
  · rw [testBit_mask wide _ he, decide_eq_true he, decide_eq_true hi]; rfl
  · rw [decide_eq_false he]; exact (ite_self false).symm

/-- A vector that has been cut down to `bits` bits in each lane. -/
theorem land_each {bits : Nat} (narrow : bits ≤ v.width) :
    X &&& v.each (2 ^ bits - 1) = pack v.width v.count fun i => slot v.width X i % 2 ^ bits := by
  have room := Nat.pow_le_pow_right Nat.two_pos narrow
  refine eq_of_lanes wide fun i e he => ?_
  rw [Nat.testBit_and,
    testBit_each wide (Nat.lt_of_lt_of_le
      (Nat.sub_one_lt (Nat.ne_of_gt (Nat.two_pow_pos _))) room) he,
    testBit_pack (fun _ _ => Nat.lt_of_lt_of_le (Nat.mod_lt _ (Nat.two_pow_pos _)) room) he]
  rw [Nat.testBit_two_pow_sub_one, Nat.testBit_mod_two_pow, testBit_slot, decide_eq_true he,
    Bool.true_and, Bool.and_comm, Bool.and_assoc]

end Lanes

/-! ## Weights at given places -/

/-- The vector with the weight `a i` added in lane `place i`, for each `i` below `count`. -/
def scatter (width count : Nat) (a place : Nat → Nat) : Nat :=
  sumBelow count fun i => a i * 2 ^ (width * place i)

section
variable {a place : Nat → Nat}

private theorem ite_zero_le (p : Prop) [Decidable p] (x : Nat) : (if p then x else 0) ≤ x := by
  split
  · exact Nat.le_refl x
  · exact Nat.zero_le x

theorem slot_scatter (light : sumBelow count a < 2 ^ width) (p : Nat) :
    slot width (scatter width count a place) p
      = sumBelow count fun i => if place i = p then a i else 0 := by
  induction count generalizing p with
  | zero => exact slot_empty p
  | succ count ih =>
    rw [sumBelow_succ] at light
    have ih := ih (Nat.lt_of_add_right_lt light)
    have last (p : Nat) : slot width (a count * 2 ^ (width * place count)) p
        = if place count = p then a count else 0 := by
      rw [← Nat.shiftLeft_eq, slot_single (Nat.lt_of_add_left_lt light)]
      exact ite_cond_congr (propext eq_comm)
    rw [scatter, sumBelow_succ, sumBelow_succ, ← scatter, slot_add fun p => ?_, ih, last]
    rw [ih, last]
    exact Nat.lt_of_le_of_lt
      (Nat.add_le_add (sumOver_le_sumOver fun i _ => ite_zero_le ..) (ite_zero_le ..)) light

/-- A weighted sum over the lanes is one over the weights. -/
theorem sum_scatter {lanes : Nat} (light : sumBelow count a < 2 ^ width)
    (inside : ∀ i < count, place i < lanes) (Y : Nat → Nat) :
    (sumBelow lanes fun p => slot width (scatter width count a place) p * Y p)
      = sumBelow count fun i => a i * Y (place i) := by
  simp only [slot_scatter light, ← sumOver_mul_right]
  refine (sumOver_comm ..).trans (sumBelow_congr fun i hi => ?_)
  exact (sumBelow_single (inside i hi) fun p _ ne => by rw [if_neg ne.symm, Nat.zero_mul]).trans
    (by rw [if_pos rfl])

private theorem sum_part_le (keep : Nat → Bool) :
    (sumBelow count fun i => if keep i then a i else 0) ≤ sumBelow count a :=
  sumOver_le_sumOver fun _ _ => ite_zero_le ..

/-- A mask of whole lanes keeps the weights that lie in them. -/
private theorem scatter_and {mask : Nat} {keep : Nat → Bool} (wide : 0 < width)
    (light : sumBelow count a < 2 ^ width)
    (lanes : ∀ p, ∀ e < width, mask.testBit (width * p + e) = keep p) :
    scatter width count a place &&& mask
      = scatter width count (fun i => if keep (place i) then a i else 0) place := by
  refine eq_of_lanes wide fun p e he => ?_
  have read (X : Nat) : X.testBit (width * p + e) = (slot width X p).testBit e := by
    rw [testBit_slot, decide_eq_true he, Bool.true_and]
  rw [Nat.testBit_and, lanes p e he, read, read, slot_scatter light,
    slot_scatter (Nat.lt_of_le_of_lt (sum_part_le _) light)]
  cases kept : keep p
  · rw [Bool.and_false, sumBelow, sumOver_eq_zero fun i _ =>
      ite_eq_right_iff.2 fun there => by rw [there, kept]; rfl, Nat.zero_testBit]
  · rw [Bool.and_true]
    exact congrArg (Nat.testBit · e) <| sumBelow_congr fun i _ =>
      ite_congr rfl (fun there => by rw [there, kept]; rfl) fun _ => rfl

private theorem scatter_sub (keep : Nat → Bool) :
    scatter width count a place - scatter width count (fun i => if keep i then a i else 0) place
      = scatter width count (fun i => if !keep i then a i else 0) place := by
  refine Nat.sub_eq_of_eq_add ((sumOver_congr fun i _ => ?_).trans sumOver_add)
  rw [← Nat.add_mul]
  dsimp only
  cases keep i
  · rfl
  · exact congrArg (· * _) (Nat.zero_add _).symm

end

/-! ## The network -/

/-- In one stage, some lanes rise by `distance`, and some fall by as much. The certificate's
*advice*
says which, by a bit at the offset `up` or `down` in the lower of the two lanes. -/
structure Stage where
  distance : Nat
  up : Nat
  down : Nat

namespace Stage
variable (stage : Stage) (v : Lanes) (advice : Nat)

def rising : Nat := v.mask advice stage.up

def falling : Nat := (v.mask advice stage.down).shiftLeft (v.width.mul stage.distance)

/-- Where the lane `p` goes. -/
def target (p : Nat) : Nat :=
  if (stage.rising v advice).testBit (v.width * p) then p + stage.distance
  else if (stage.falling v advice).testBit (v.width * p) then p - stage.distance else p

/-- Gives each lane the label of its target. -/
def pull (labels : Nat) : Nat :=
  select (stage.rising v advice) (labels.shiftRight (v.width.mul stage.distance))
    (select (stage.falling v advice) (labels.shiftLeft (v.width.mul stage.distance)) labels)

/-- Moves each weight to its target. -/
def push (weights : Nat) : Nat :=
  let up := weights.land (stage.rising v advice)
  let others := weights.sub up
  let down := others.land (stage.falling v advice)
  ((others.sub down).add (up.shiftLeft (v.width.mul stage.distance))).add
    (down.shiftRight (v.width.mul stage.distance))

variable {v} (wide : 0 < v.width)
include wide

private theorem testBit_rising (p e : Nat) (he : e < v.width) :
    (stage.rising v advice).testBit (v.width * p + e)
      = (stage.rising v advice).testBit (v.width * p) :=
  (Lanes.testBit_mask wide _ he).trans (Lanes.testBit_mask wide _ wide).symm

private theorem testBit_falling (p e : Nat) (he : e < v.width) :
    (stage.falling v advice).testBit (v.width * p + e)
      = (stage.distance ≤ p && (v.mask advice stage.down).testBit
        (v.width * (p - stage.distance))) := by
  have shifted := congrArg (Nat.testBit · e)
    (slot_shiftLeft (width := v.width) (P := v.mask advice stage.down) stage.distance p)
  have whole := (Lanes.testBit_mask (X := advice)
    (i := p - stage.distance) wide stage.down he).trans
    (Lanes.testBit_mask wide _ wide).symm
  simp only [testBit_slot, he, decide_true, Bool.true_and] at shifted
  refine shifted.trans ?_
  split <;> simp [testBit_slot, *]

private theorem falls (p : Nat) :
    (∀ e < v.width, (stage.falling v advice).testBit (v.width * p + e)
      = (stage.falling v advice).testBit (v.width * p))
    ∧ ((stage.falling v advice).testBit (v.width * p) → stage.distance ≤ p) := by
  have first := stage.testBit_falling advice wide p 0 wide
  rw [Nat.add_zero] at first
  exact ⟨fun e he => (stage.testBit_falling advice wide p e he).trans first.symm,
    fun h => of_decide_eq_true (Bool.and_eq_true_iff.1 (first ▸ h)).1⟩

private theorem testBit_pull (labels : Nat) (he : e < v.width) :
    (stage.pull v advice labels).testBit (v.width * i + e)
      = labels.testBit (v.width * stage.target v advice i + e) := by
  obtain ⟨whole, high⟩ := stage.falls advice wide i
  rw [pull, target, testBit_select, testBit_select, stage.testBit_rising advice wide i e he,
    whole e he]
  by_cases up : (stage.rising v advice).testBit (v.width * i)
  · rw [if_pos up, if_pos up, Nat.shiftRight_eq', Nat.testBit_shiftRight, Nat.mul_add,
      Nat.add_assoc]
    exact congrArg _ (Nat.add_left_comm ..)
  rw [if_neg up, if_neg up]
  by_cases down : (stage.falling v advice).testBit (v.width * i)
  · rw [if_pos down, if_pos down]
    obtain ⟨d, rfl⟩ := Nat.le.dest (high down)
    rw [Nat.shiftLeft_eq', Nat.testBit_shiftLeft, Nat.mul_eq, Nat.mul_add, Nat.add_assoc,
      Nat.add_sub_cancel_left, Nat.add_sub_cancel_left, decide_eq_true (Nat.le_add_right ..)]
    rfl
  · rw [if_neg down, if_neg down]

private theorem push_scatter {a place : Nat → Nat} (light : sumBelow count a < 2 ^ v.width) :
    stage.push v advice (scatter v.width count a place)
      = scatter v.width count a fun i => stage.target v advice (place i) := by
  have high (p : Nat) := (stage.falls advice wide p).2
  have lower (b : Nat → Nat) :
      scatter v.width count
          (fun i => if (stage.falling v advice).testBit (v.width * place i) then b i else 0) place
        = scatter v.width count
          (fun i => if (stage.falling v advice).testBit (v.width * place i) then b i else 0)
          (place · - stage.distance) <<< (v.width * stage.distance) := by
    rw [Nat.shiftLeft_eq, scatter, scatter, ← sumOver_mul_right]
    refine sumOver_congr fun i _ => ?_
    split
    · rw [Nat.mul_assoc, ← Nat.pow_add, ← Nat.mul_add, Nat.sub_add_cancel (high _ ‹_›)]
    · rw [Nat.zero_mul, Nat.zero_mul, Nat.zero_mul]
  simp only [push, Nat.land_eq, Nat.sub_eq, Nat.add_eq, Nat.mul_eq, Nat.shiftLeft_eq',
    Nat.shiftRight_eq']
  rw [scatter_and wide light (stage.testBit_rising advice wide), scatter_sub,
    scatter_and wide (Nat.lt_of_le_of_lt (sum_part_le _) light)
      fun p => (stage.falls advice wide p).1,
    scatter_sub, lower, Nat.shiftLeft_shiftRight]
  simp only [scatter, Nat.shiftLeft_eq, ← sumOver_mul_right, ← sumOver_add, target]
  refine sumOver_congr fun i _ => ?_
  cases (stage.rising v advice).testBit (v.width * place i) <;>
    cases (stage.falling v advice).testBit (v.width * place i) <;>
    simp [Nat.mul_add, Nat.pow_add, Nat.mul_assoc]

end Stage

/-- Pulls the labels back through all the stages. -/
def pullAll (v : Lanes) (advice labels : Nat) (stages : List Stage) : Nat :=
  stages.rec labels fun stage _ later => stage.pull v advice later

/-- Pushes the weights through all the stages. -/
def pushAll (v : Lanes) (advice : Nat) (stages : List Stage) : (weights : Nat) → Nat :=
  stages.rec id fun stage _ later weights => later (stage.push v advice weights)

/-- Labels and weights follow one map of the lanes. -/
theorem exists_target {v : Lanes} (wide : 0 < v.width) (advice labels : Nat) (stages : List Stage) :
    ∃ target : Nat → Nat,
      (∀ i, ∀ e < v.width, (pullAll v advice labels stages).testBit (v.width * i + e)
        = labels.testBit (v.width * target i + e))
      ∧ ∀ a place, sumBelow count a < 2 ^ v.width →
        pushAll v advice stages (scatter v.width count a place)
          = scatter v.width count a fun i => target (place i) := by
  induction stages with
  | nil => exact ⟨id, fun _ _ _ => rfl, fun _ _ _ => rfl⟩
  | cons stage stages ih =>
    obtain ⟨later, pulled, pushed⟩ := ih
    exact ⟨fun p => later (stage.target v advice p),
      fun i e he => (stage.testBit_pull advice wide _ he).trans (pulled _ e he),
      fun a place light => (congrArg (pushAll v advice stages)
        (stage.push_scatter advice wide light)).trans (pushed _ _ light)⟩

end DeBruijn.Walks

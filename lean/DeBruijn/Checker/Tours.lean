module
prelude
public import DeBruijn.MaxCut.Tours
import DeBruijn.Basic.Core

/-!
# The checker for upper bounds from closed walks

Each lane is a step with a weight. First come the patterns, unmarked, which count the size of the
cut; then the split constant words, marked; then the tours; and last any padding. The network
brings the steps of one orbit together. If it finds as much weight marked as unmarked everywhere,
then on average a cut misses half of all the weight:

    denominator · (size of the cut) + (weights of the tours) ≤ (all the weight) / 2.

The words are not in the certificate. Each lane gets the pattern at its target, renamed and reversed
as the advice says, and so is in the right orbit by construction.
-/

@[expose] public noncomputable section
namespace DeBruijn.Tours
open Walks

/-- Weighted tours for the sets with a given number of constant words. -/
structure Certificate extends Lanes where
  denominator : Nat
  /-- Whether they hold for the sets with more constant words too. -/
  orMore : Bool := false
  groups : List Group
  /-- The weights of the lanes after the tours. -/
  padding : Nat
  /-- The bits of the largest weight. -/
  weightBits : Nat
  /-- Bits that choose lanes. The following fields say at which offsets. -/
  advice : Nat
  stages : List Stage
  swaps : List Swap
  /-- For the lanes whose words are reversed. -/
  reversal : Nat
  /-- For the steps that go against their words. -/
  direction : Nat

/-! ## What the certificate means -/

/-- A certificate, and the sets that it is for. The kernel evaluates each function of it once. -/
structure Case extends Certificate where
  k : Nat
  q : Nat
  s : Nat

namespace Case
variable (c : Case)

abbrev lanes : WordLanes := ⟨c.toLanes, c.k, c.q⟩

/-- The letters below this may have their constant words in the set. -/
def last : Nat := bif c.orMore then c.q else c.s

/-- Every word counts if it is cut. -/
def patterns : Batch := .patterns c.width c.q c.s c.denominator c.k 0 c.s

/-- A constant word in the set costs the cut `q - 2` words. So a split one counts that much if it
is not cut. -/
def constants : Batch :=
  ⟨c.last - c.s, pack c.width (c.last - c.s) fun d => spelling c.q (.replicate c.k (c.s + d)),
    pack c.width (c.last - c.s) fun _ => c.denominator * (c.q - 2)⟩

/-- The weights of the lanes. Nothing rests on how they are put together. -/
def weights : Nat :=
  let tours : Nat := c.groups.rec c.padding fun g _ later =>
    Nat.add (later.shiftLeft (c.width * (g.count * g.length)))
      (pack (c.width * g.count) g.length fun _ => g.weights)
  ((c.patterns.append c.width c.constants).append c.width ⟨0, 0, tours⟩).weights
    &&& c.each (2 ^ c.weightBits - 1)

/-- The targets hold the patterns twice, first unmarked and then marked. Bit 0 of a label is its
mark, bit 1 shows that it is there at all, and the rest spell its word. -/
def targets : Nat :=
  let unmarked := c.patterns.words * 4 + Lanes.each ⟨c.width, c.patterns.count⟩ 2
  unmarked + (unmarked + Lanes.each ⟨c.width, c.patterns.count⟩ 1) <<< (c.width * c.patterns.count)

def labels : Nat := pullAll c.toLanes c.advice c.targets c.stages

/-- The words of the lanes. -/
def words : Nat :=
  c.lanes.rename c.s c.advice
    (select (c.mask c.advice c.reversal) (c.lanes.reversed (c.labels >>> 2) c.k) (c.labels >>> 2))
    c.swaps

/-- The lanes that are marked. -/
def marks : Nat := c.mask c.labels 0

def steps : Steps where
  toLanes := c.toLanes
  weights := c.weights
  tails := select (c.mask c.advice c.direction) (finishes c.lanes c.s c.last c.words)
    (starts c.lanes c.s c.words)
  heads := select (c.mask c.advice c.direction) (starts c.lanes c.s c.words)
    (finishes c.lanes c.s c.last c.words)
  odd := c.marks ^^^ entersBarred c.lanes c.s c.words

/-- The weight that arrives at each target. -/
def loads : Nat := pushAll c.toLanes c.advice c.stages c.weights

/-- Whether every lane has a target, and the two marks of each pattern get the same weight. -/
def isBalanced : Bool :=
  c.mask c.labels 1 == c.each (2 ^ c.width - 1)
    && window c.width c.loads 0 c.patterns.count
      == window c.width c.loads c.patterns.count c.patterns.count

/-- Whether the lanes from `first` on hold the batch, with this mark. -/
def holds (B : Batch) (first : Nat) (mark : Bool) : Bool :=
  window c.width (c.words &&& c.each (2 ^ (c.q * c.k) - 1)) first B.count == B.words
    && window c.width c.weights first B.count == B.weights
    && window c.width c.marks first B.count == bif mark then 1 <<< (c.width * B.count) - 1 else 0

/-- The numbers leave room for each other. -/
structure Fits : Prop where
  wide : c.q * c.k + 2 ≤ c.width
  light : c.count * 2 ^ c.weightBits + 1 < 2 ^ c.width ∧ c.weightBits ≤ c.width
  unit : c.denominator * c.q ^ c.k < 2 ^ c.width
  long : c.patterns.count + c.constants.count ≤ c.count

instance : Decidable c.Fits := decidable_of_iff (_ ∧ _ ∧ _ ∧ _)
  ⟨fun ⟨a, b, c, d⟩ => ⟨a, b, c, d⟩, fun ⟨a, b, c, d⟩ => ⟨a, b, c, d⟩⟩

variable {cuts : List WordSet}

/-- How many cuts miss a step with this mark. -/
private theorem sum_xor (mark : Bool) (w : List Nat) :
    (sumOver cuts fun x => (mark ^^ x w).toNat)
      = bif mark then cuts.length - tally cuts w else tally cuts w := by
  cases mark
  · exact sumOver_congr fun x _ => congrArg _ (Bool.false_xor _)
  · exact (sumOver_congr fun x _ => congrArg _ (Bool.true_xor _)).trans (sumOver_toNat_not _)

variable {c} (fits : c.Fits)
include fits

private theorem Fits.pos : 0 < c.width := WordLanes.IsWide.pos (v := c.lanes) fits.wide

/-- The weights are what their lanes say, and their sum fits into one lane. -/
private theorem Fits.weights : c.weights = pack c.width c.count (slot c.width c.weights)
    ∧ sumBelow c.count (slot c.width c.weights) < 2 ^ c.width - 1 := by
  obtain ⟨a, small, packed⟩ : ∃ a : Nat → Nat, (∀ i, a i < 2 ^ c.weightBits)
      ∧ c.weights = pack c.width c.count a :=
    ⟨_, fun _ => Nat.mod_lt _ (Nat.two_pow_pos _), Lanes.land_each fits.pos fits.light.2⟩
  have each (i : Nat) (hi : i < c.count) : slot c.width c.weights i = a i := by
    rw [packed, slot_pack fun i _ => Nat.lt_of_lt_of_le (small i)
      (Nat.pow_le_pow_right Nat.two_pos fits.light.2), if_pos hi]
  refine ⟨packed.trans (pack_congr each).symm,
    Nat.lt_sub_of_add_lt (Nat.lt_of_le_of_lt ?_ fits.light.1)⟩
  exact Nat.succ_le_succ (Nat.le_trans (sumBelow_le_sumBelow (g := fun _ => 2 ^ c.weightBits)
    fun i hi => each i hi ▸ Nat.le_of_lt (small i))
    (Nat.le_of_eq (by rw [sumBelow, sumOver_const, List.length_range])))

/-- The labels of the targets. -/
private theorem Fits.targets {word : Nat → List Nat} {p : Nat}
    (spelt : c.patterns.words = pack c.width c.patterns.count fun i => spelling c.q (word i))
    (isWord : ∀ i < c.patterns.count, IsWord c.k c.q (word i))
    (there : c.targets.testBit (c.width * p + 1)) :
    p < c.patterns.count + c.patterns.count
      ∧ c.targets.testBit (c.width * p) = decide (c.patterns.count ≤ p)
      ∧ Spells c.k c.q (fun e => c.targets.testBit (c.width * p + (2 + e)))
        (word (p % c.patterns.count)) := by
  have wide := fits.wide
  let flags (p : Nat) := 2 + (decide (c.patterns.count ≤ p)).toNat
  have low (p : Nat) : flags p < 2 ^ 2 := Nat.add_lt_add_left (Bool.toNat_lt _) 2
  have packed : c.targets = pack c.width (c.patterns.count + c.patterns.count) fun p =>
      2 ^ 2 * spelling c.q (word (p % c.patterns.count)) + flags p := by
    simp only [Case.targets, spelt, Lanes.each_eq (v := ⟨c.width, c.patterns.count⟩) fits.pos,
      ← pack_mul, ← pack_add, pack_append]
    refine congr (congrArg _ (pack_congr fun i hi => ?_))
      (congrArg (· <<< _) (pack_congr fun i hi => ?_)) <;> unfold flags
    · rw [Nat.mod_eq_of_lt hi, decide_eq_false (Nat.not_le.2 hi), Nat.mul_comm]; rfl
    · rw [Nat.add_mod_left, Nat.mod_eq_of_lt hi, decide_eq_true (Nat.le_add_right ..),
        Nat.mul_comm]
      rfl
  have fine {p : Nat} (hp : p < c.patterns.count + c.patterns.count) :=
    isWord _ (Nat.mod_lt p (Nat.pos_of_ne_zero fun zero => Nat.not_lt_zero p (by rwa [zero] at hp)))
  have bits {e : Nat} (he : e < c.width) := packed ▸ testBit_pack (i := p) (fun p hp =>
    Nat.lt_of_lt_of_le (place_lt (spelling_lt (fine hp)) (low p))
      (Nat.pow_add .. ▸ Nat.pow_le_pow_right Nat.two_pos (Nat.add_comm .. ▸ wide))) he
  rw [bits (Nat.le_of_add_left_le wide), Bool.and_eq_true, decide_eq_true_eq] at there
  simp only [there.1, decide_true, Bool.true_and, Nat.testBit_two_pow_mul_add _ (low p)] at bits
  refine ⟨there.1, (bits fits.pos).trans ?_, (spells_spelling (fine there.1)).congr fun e he => ?_⟩
  · unfold flags; cases decide (c.patterns.count ≤ p) <;> rfl
  · rw [bits (Nat.lt_of_lt_of_le (Nat.add_comm 2 e ▸ Nat.add_lt_add_right he 2) wide),
      if_neg (Nat.not_lt.2 (Nat.le_add_right ..)), Nat.add_sub_cancel_left]

/-- The weight of a lane with the word `w i`, if the cut misses its step. -/
private noncomputable def missed (c : Case) (w : Nat → List Nat) (x : WordSet) (i : Nat) : Nat :=
  slot c.width c.weights i * (c.marks.testBit (c.width * i) ^^ x (w i)).toNat

/-- The lanes hold words, and on average the cuts miss half of their weight. -/
private theorem Fits.exists_words (symmetric : IsSymmetric c.q c.s cuts) (hs : c.s ≤ c.q)
    (balanced : c.isBalanced) :
    ∃ w : Nat → List Nat, (∀ i < c.count, c.lanes.Holds c.words i (w i))
      ∧ 2 * (sumOver cuts fun x => sumBelow c.count (c.missed w x))
        = cuts.length * total c.width c.weights := by
  simp only [isBalanced, Bool.and_eq_true, beq_iff_eq] at balanced
  have wide : c.lanes.IsWide := fits.wide
  obtain ⟨word, _, spelt, -, fine, -⟩ := Batch.sums_patterns (k := c.k) fits.pos symmetric.swappable
    (Nat.zero_le _) hs c.denominator
  obtain ⟨target, pulled, pushed⟩ :=
    exists_target (count := c.count) fits.pos c.advice c.targets c.stages
  have label (i : Nat) (hi : i < c.count) := fits.targets (p := target i) spelt
    (fun i hi => (fine i hi).1) <| by
      have there := congrArg (Nat.testBit · (c.width * i + 0)) balanced.1
      rw [Lanes.testBit_mask fits.pos _ fits.pos,
        Lanes.testBit_each fits.pos (Nat.sub_lt (Nat.two_pow_pos _) Nat.one_pos) fits.pos,
        Nat.testBit_two_pow_sub_one, decide_eq_true hi, decide_eq_true fits.pos] at there
      exact (pulled i 1 (Nat.le_of_add_left_le wide)).symm.trans there
  have image (i : Nat) : ∃ u, i < c.count → c.lanes.Holds c.words i u
      ∧ tally cuts u = tally cuts (word (target i % c.patterns.count)) := by
    by_cases hi : i < c.count
    · refine (wide.exists_image symmetric ((label i hi).2.2.congr fun e he => ?_) hi ..).imp
        fun _ h _ => h
      rw [Nat.testBit_shiftRight, Nat.add_left_comm]
      exact pulled i _ (wide.lt (Nat.add_comm 2 e ▸ Nat.add_lt_add_right he 2))
    · exact ⟨[], (absurd · hi)⟩
  obtain ⟨w, image⟩ := Classical.axiomOfChoice image
  refine ⟨w, fun i hi => (image i hi).1, ?_⟩
  let worth (p : Nat) := sumOver cuts fun x =>
    (decide (c.patterns.count ≤ p) ^^ x (word (p % c.patterns.count))).toNat
  have lane (i : Nat) (hi : i < c.count) :
      (sumOver cuts fun x => c.missed w x i) = slot c.width c.weights i * worth (target i) := by
    have mark : c.marks.testBit (c.width * i) = decide (c.patterns.count ≤ target i) :=
      (Lanes.testBit_mask fits.pos 0 fits.pos).trans
        (by rw [decide_eq_true hi]; exact (pulled i 0 fits.pos).trans (label i hi).2.1)
    refine (sumOver_mul_left _).trans (congrArg _ ?_)
    rw [mark, sum_xor, (image i hi).2, ← sum_xor]
  obtain ⟨packed, light⟩ := fits.weights
  have loads : c.loads = scatter c.width c.count (slot c.width c.weights) target :=
    (congrArg _ (packed.trans pack_eq)).trans
      (pushed _ id (Nat.lt_of_lt_of_le light (Nat.sub_le ..)))
  have arrive := loads ▸ sum_scatter (Nat.lt_of_lt_of_le light (Nat.sub_le ..)) fun i hi =>
    (label i hi).1
  have twice (Y : Nat → Nat) : (sumBelow c.count fun i => slot c.width c.weights i * Y (target i))
      = sumBelow c.patterns.count fun p =>
        slot c.width c.loads p * (Y p + Y (c.patterns.count + p)) := by
    rw [← arrive, sumBelow_add, ← sumOver_add]
    refine sumBelow_congr fun p hp => ?_
    rw [← slot_window fits.pos hp, ← balanced.2, slot_window fits.pos hp, Nat.zero_add, Nat.mul_add]
  have all := twice fun _ => 1
  simp only [Nat.mul_one, sumOver_mul_right] at all
  rw [sumOver_comm, ← sumBelow, sumBelow_congr lane, twice,
    sumBelow_congr (g := fun p => slot c.width c.loads p * cuts.length) fun p hp => ?_,
    show total c.width c.weights = _ from congrArg _ packed, total_pack, Nat.mod_eq_of_lt light,
    all, sumBelow, sumOver_mul_right]
  · rw [Nat.mul_comm, Nat.mul_comm _ cuts.length, Nat.mul_assoc]
  · unfold worth
    rw [sum_xor, sum_xor, Nat.add_mod_left, decide_eq_false (Nat.not_le.2 hp),
      decide_eq_true (Nat.le_add_right ..)]
    exact congrArg _ (Nat.add_sub_cancel' (sumOver_toNat_le ..))

/-- The lanes that hold a batch are missed as its words are. -/
private theorem Fits.sum_batch {B : Batch} {first most sum : Nat} {mark : Bool} {w : Nat → List Nat}
    (words : ∀ i < c.count, c.lanes.Holds c.words i (w i)) (holds : c.holds B first mark)
    (sums : B.Sums c.width c.k c.q most (fun w => sumOver cuts fun x => (mark ^^ x w).toNat) sum)
    (small : most < 2 ^ c.width) (within : first + B.count ≤ c.count) :
    (sumOver cuts fun x => sumBelow B.count fun i => c.missed w x (first + i)) = sum := by
  simp only [Case.holds, Bool.and_eq_true, beq_iff_eq] at holds
  obtain ⟨word, weight, spelt, weighed, fine, rfl⟩ := sums
  refine (sumOver_comm ..).trans (sumBelow_congr fun i hi => ?_)
  have room : c.q * c.k ≤ c.width := Nat.le_of_add_right_le fits.wide
  have inside : first + i < c.count := Nat.lt_of_lt_of_le (Nat.add_lt_add_left hi _) within
  have read (V : Nat) := (slot_window (X := V) fits.pos hi first).symm
  have weight_eq : slot c.width c.weights (first + i) = weight i := by
    rw [read, holds.1.2, weighed, slot_pack fun i hi => Nat.lt_of_le_of_lt (fine i hi).2 small,
      if_pos hi]
  have mark_eq : c.marks.testBit (c.width * (first + i)) = mark := by
    rw [← testBit_window fits.pos hi, holds.2]
    cases mark
    · exact Nat.zero_testBit _
    · rw [cond_true, Nat.one_shiftLeft, Nat.testBit_two_pow_sub_one]
      exact decide_eq_true ((Nat.mul_lt_mul_left fits.pos).2 hi)
  have word_eq : w (first + i) = word i := by
    have lane := read (c.words &&& c.each (2 ^ (c.q * c.k) - 1))
    have power := Nat.pow_le_pow_right Nat.two_pos room
    rw [holds.1.1, spelt, Lanes.land_each fits.pos room, slot_pack, slot_pack, if_pos hi,
      if_pos inside] at lane
    · refine (spells_spelling (fine i hi).1).unique
        ((words _ inside).congr fun e (he : e < c.q * c.k) => ?_)
      rw [← lane, Nat.testBit_mod_two_pow, testBit_slot, decide_eq_true he,
        decide_eq_true (Nat.lt_of_lt_of_le he room)]
      rfl
    · exact fun i hi => Nat.lt_of_lt_of_le (spelling_lt (fine i hi).1) power
    · exact fun _ _ => Nat.lt_of_lt_of_le (Nat.mod_lt _ (Nat.two_pow_pos _)) power
  rw [← weight_eq, ← mark_eq, ← word_eq]
  exact sumOver_mul_left _

/-- The lanes before the tours are missed for twice the size of the set, and for what `t` constant
words would cost. -/
private theorem Fits.le_missed_words {n size : Nat} {w : Nat → List Nat} (hk : c.k = n + 1)
    (hn : 0 < n) (hs : c.s ≤ c.last) (ht : c.last ≤ c.q) (symmetric : IsSymmetric c.q c.s cuts)
    (family : ∀ x ∈ cuts, IsCutBetween n c.q c.s c.last x ∧ Gives (n + 1) c.q size x)
    (words : ∀ i < c.count, c.lanes.Holds c.words i (w i)) (patterns : c.holds c.patterns 0 false)
    (constants : c.holds c.constants c.patterns.count true) :
    cuts.length * (c.denominator * (2 * size + c.q * c.last - 2 * c.last))
      ≤ sumOver cuts fun x => sumBelow (c.patterns.count + c.constants.count) (c.missed w x) := by
  have cut := fits.sum_batch (cuts := cuts) words patterns (by
      simp only [Bool.false_xor]
      exact Batch.sums_patterns fits.pos symmetric.swappable (Nat.zero_le _) (Nat.le_trans hs ht) _)
    fits.unit (Nat.le_trans (Nat.le_of_eq (Nat.zero_add _)) (Nat.le_of_add_right_le fits.long))
  have uncut := fits.sum_batch (cuts := cuts) words constants
    ⟨_, _, rfl, rfl, fun d (hd : d < c.last - c.s) =>
      ⟨isWord_replicate (Nat.lt_of_lt_of_le (Nat.add_lt_of_lt_sub' hd) ht),
        Nat.mul_le_mul_left _ (Nat.le_trans (Nat.sub_le ..)
          (Nat.le_self_pow (n := c.k) (hk ▸ n.succ_ne_zero) _))⟩, rfl⟩
    fits.unit fits.long
  simp only [Nat.zero_add] at cut
  simp only [sumBelow_add, sumOver_add, cut, uncut]
  unfold tally
  simp only [sumOver_mul_left, Nat.mul_assoc, ← Nat.mul_add]
  rw [Nat.mul_left_comm, sumOver_comm _ cuts, sumOver_comm _ cuts, ← sumOver_mul_left (c.q - 2),
    ← sumOver_add, ← sumOver_const, hk]
  refine Nat.mul_le_mul_left _ (sumOver_le_sumOver fun x hx => ?_)
  simp only [Bool.true_xor]
  exact (family x hx).2.le_add ((family x hx).1.constantsIn_add hn hs ht)

/-- The lanes after them are missed for the weights of the tours. -/
private theorem Fits.le_missed_tours {n : Nat} {x : WordSet} {w : Nat → List Nat}
    (hk : c.k = n + 1) (hn : 0 < n) (hs : c.s ≤ c.last) (ht : c.last ≤ c.q)
    (cut : IsCutBetween n c.q c.s c.last x) (words : ∀ i < c.count, c.lanes.Holds c.words i (w i)) :
    sumBelow (c.patterns.count + c.constants.count) (c.missed w x)
        + c.steps.gain c.groups (c.patterns.count + c.constants.count)
      ≤ sumBelow c.count (c.missed w x) := by
  obtain ⟨colour, cuts⟩ := exists_colour (v := c.lanes) cut fits.wide hk hn hs ht
  have same (i : Nat) (hi : i < c.count) : c.missed w x i = c.steps.missed colour i := by
    refine congrArg (_ * Bool.toNat ·) ?_
    simp only [cuts _ i hi _ (words i hi), steps, Lanes.slot_select fits.pos hi, Nat.testBit_xor]
    have reorder (mark a b barred : Bool) :
        (mark ^^ (a ^^ b ^^ barred)) = (a ^^ b ^^ (mark ^^ barred)) := Bool.xor_left_comm ..
    cases c.advice.testBit (c.width * i + c.direction)
    · exact reorder ..
    · exact (reorder ..).trans (congrArg (· ^^ _) (Bool.xor_comm ..))
  rw [sumBelow_congr same, sumBelow_congr fun i hi => same i (Nat.lt_of_lt_of_le hi fits.long)]
  exact Steps.gain_le (S := c.steps) fits.pos colour c.groups fits.long

end Case

/-! ## The checker -/

/-- The tours show that a set with `s` constant words has at most `bound` words. -/
def check (k q s bound : Nat) (certificate : Certificate) : Bool :=
  let c : Case := ⟨certificate, k, q, s⟩
  2 ≤ k && c.Fits && c.isBalanced && c.holds c.patterns 0 false
    && c.holds c.constants c.patterns.count true
    && total c.width c.weights < 2 * (c.denominator * (2 * (bound + 1) + q * c.last - 2 * c.last)
      + c.steps.gain c.groups (c.patterns.count + c.constants.count))

variable {k q s bound : Nat}

/-- The checker is sound, for every length and alphabet. -/
theorem length_le_of_check {c : Certificate} {J : List (List Nat)} (hJ : IsIndependent k q J)
    (h : check k q s bound c = true) (enough : s ≤ constantCount k q J)
    (few : c.orMore ∨ constantCount k q J = s) : J.length ≤ bound := by
  simp only [check, Bool.and_eq_true, decide_eq_true_eq] at h
  obtain ⟨⟨⟨⟨⟨hk, fits⟩, balanced⟩, patterns⟩, constants⟩, cheap⟩ := h
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 (Nat.lt_of_lt_of_le Nat.two_pos hk)
  have hn : 0 < n := Nat.lt_of_succ_lt_succ hk
  have all : constantCount (n + 1) q J ≤ q := sumBelow_toNat_le ..
  obtain ⟨kind, most, ht⟩ : let t := Case.last ⟨c, n + 1, q, s⟩
      (t = s ∨ t = q) ∧ constantCount (n + 1) q J ≤ t ∧ t ≤ q := by
    dsimp only [Case.last]
    cases more : c.orMore
    · obtain rfl := few.resolve_left (ne_true_of_eq_false more)
      exact ⟨.inl rfl, Nat.le_refl _, all⟩
    · exact ⟨.inr rfl, all, Nat.le_refl q⟩
  have hs := Nat.le_trans enough most
  refine Nat.not_lt.1 fun more => Nat.not_le.2 cheap ?_
  obtain ⟨cuts, symmetric, family⟩ := exists_family_of_set hn hJ more kind enough most
  obtain ⟨w, words, half⟩ := fits.exists_words symmetric (Nat.le_trans hs ht) balanced
  have first := fits.le_missed_words rfl hn hs ht symmetric family words patterns constants
  have rest := sumOver_le_sumOver fun x hx =>
    fits.le_missed_tours rfl hn hs ht (family x hx).1 words
  rw [sumOver_add, sumOver_const] at rest
  refine Nat.le_of_mul_le_mul_left ?_ (List.length_pos_iff.2 symmetric.nonempty)
  rw [← half, Nat.mul_left_comm, Nat.mul_add cuts.length]
  exact Nat.mul_le_mul_left 2 (Nat.le_trans (Nat.add_le_add_right first _) rest)

theorem alphaLoop_le_of_check (c : Certificate) (h : check k q 0 bound c = true) :
    alphaLoop k q ≤ bound := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alphaLoop k q
  exact size ▸ length_le_of_check hJ.isIndependent h (Nat.zero_le _)
    (.inr (constantCount_eq_zero hJ))

theorem exactly_of_check (s : Nat) (c : Certificate) (h : check k q s bound c = true) :
    Exactly k q s bound := fun _ hJ same =>
      length_le_of_check hJ h (Nat.le_of_eq same.symm) (.inr same)

theorem atLeast_of_check (s : Nat) (c : Certificate) (h : c.orMore && check k q s bound c) :
    AtLeast k q s bound := fun _ hJ enough =>
  length_le_of_check hJ (Bool.and_eq_true_iff.1 h).2 enough (.inl (Bool.and_eq_true_iff.1 h).1)

end DeBruijn.Tours

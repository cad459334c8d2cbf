module
prelude
public import DeBruijn.Basic.Sum
import DeBruijn.Basic.Core

/-!
# A table of loads in one number

Slot `i` of the table is the `i`-th digit in base `2 ^ width`, so the kernel adds two tables in one
step. No digit overflows as long as the *mass*, the sum of all that was put in, fits into one.

Here and in the modules that follow, what the kernel runs is written with recursors and raw `Nat`
operations, which it evaluates several times faster than structural recursion and notation.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks

/-- `f x`. The kernel evaluates `x` first, and so finds in its cache an `f x` that it met before. -/
def force {α : Type} (x : Nat) (f : Nat → α) : α := Nat.rec (f 0) (fun y _ => f y) x.succ

@[simp] theorem force_eq {α : Type} (x : Nat) (f : Nat → α) : force x f = f x := rfl

/-- `force`, for a long number. The cache files a number under its lowest 64 bits, and is slow if
many agree in those. So the number gets a checksum there. -/
@[irreducible] def forceLong {α : Type} (x : Nat) (f : Nat → α) : α :=
  force ((x.shiftLeft (nat_lit 32)).add (x.mod (nat_lit 4294967291))) fun y =>
    f (y.shiftRight (nat_lit 32))

@[simp] theorem forceLong_eq {α : Type} (x : Nat) (f : Nat → α) : forceLong x f = f x := by
  have checksum : x % 4294967291 < 2 ^ 32 := Nat.lt_trans (Nat.mod_lt x (by decide)) (by decide)
  rw [forceLong, force_eq]
  refine congrArg f (show (x <<< 32 + x % 4294967291) >>> 32 = x from ?_)
  rw [Nat.shiftRight_eq_div_pow, Nat.shiftLeft_eq, Nat.mul_comm, Nat.mul_add_div (by decide),
    Nat.div_eq_of_lt checksum, Nat.add_zero]

/-- `sumBelow`, for the kernel. -/
def rawSum (n : Nat) (f : Nat → Nat) : Nat := n.rec 0 fun i sum => Nat.add sum (f i)

@[simp] theorem rawSum_eq (n : Nat) (f : Nat → Nat) : rawSum n f = sumBelow n f := by
  induction n with
  | zero => rfl
  | succ n ih => rw [sumBelow_succ, ← ih]; rfl

/-- The digit at place `i` in base `2 ^ width`. -/
def slot (width P i : Nat) : Nat := (P.shiftRight (width.mul i)).mod (Nat.pow 2 width)

section
variable {width P Q : Nat}

private theorem slot_zero : slot width P 0 = P % 2 ^ width := rfl

private theorem slot_succ (i : Nat) : slot width P (i + 1) = slot width (P / 2 ^ width) i := by
  show P >>> (width * (i + 1)) % _ = (P / 2 ^ width) >>> (width * i) % _
  rw [Nat.mul_succ, Nat.add_comm, Nat.shiftRight_add, Nat.shiftRight_eq_div_pow P]

theorem slot_add (fits : ∀ i, slot width P i + slot width Q i < 2 ^ width) (i : Nat) :
    slot width (P + Q) i = slot width P i + slot width Q i := by
  induction i generalizing P Q with
  | zero => exact (Nat.add_mod ..).trans (Nat.mod_eq_of_lt (fits 0))
  | succ i ih =>
    have noCarry : ¬ 2 ^ width ≤ P % 2 ^ width + Q % 2 ^ width := Nat.not_le.2 (fits 0)
    rw [slot_succ, slot_succ, slot_succ, Nat.add_div (Nat.two_pow_pos width), if_neg noCarry,
      Nat.add_zero]
    exact ih fun i => by rw [← slot_succ, ← slot_succ]; exact fits (i + 1)

theorem slot_empty (i : Nat) : slot width 0 i = 0 :=
  (congrArg (· % 2 ^ width) (Nat.zero_shiftRight _)).trans (Nat.zero_mod _)

theorem slot_mul {c : Nat} (fits : ∀ i, c * slot width P i < 2 ^ width) (i : Nat) :
    slot width (c * P) i = c * slot width P i := by
  induction c generalizing i with
  | zero => rw [Nat.zero_mul, Nat.zero_mul, slot_empty]
  | succ c ih =>
    simp only [Nat.succ_mul] at fits ⊢
    have ih := ih fun i => Nat.lt_of_add_right_lt (fits i)
    rw [slot_add (by simpa only [ih] using fits), ih]

theorem testBit_slot (i e : Nat) :
    (slot width P i).testBit e = (e < width && P.testBit (width * i + e)) :=
  (Nat.testBit_mod_two_pow (P >>> (width * i)) width e).trans (by rw [Nat.testBit_shiftRight])

theorem slot_shiftLeft (c i : Nat) :
    slot width (P <<< (width * c)) i = if c ≤ i then slot width P (i - c) else 0 := by
  refine Nat.eq_of_testBit_eq fun e => ?_
  rw [testBit_slot, Nat.testBit_shiftLeft]
  by_cases le : c ≤ i
  · obtain ⟨d, rfl⟩ := Nat.le.dest le
    rw [if_pos le, testBit_slot, Nat.mul_add, Nat.add_assoc, Nat.add_sub_cancel_left,
      Nat.add_sub_cancel_left, decide_eq_true (Nat.le_add_right ..), Bool.true_and]
  · rw [if_neg le, Nat.zero_testBit, Bool.and_eq_false_imp]
    intro he
    have below : width * i + e < width * c := Nat.lt_of_lt_of_le
      (Nat.add_lt_add_left (of_decide_eq_true he) _) (Nat.mul_le_mul_left width (Nat.not_le.1 le))
    rw [decide_eq_false (Nat.not_le.2 below), Bool.false_and]

theorem slot_single {x : Nat} (small : x < 2 ^ width) (i j : Nat) :
    slot width (x <<< (width * i)) j = if j = i then x else 0 := by
  rw [slot_shiftLeft]
  obtain below | rfl | above := Nat.lt_trichotomy j i
  · rw [if_neg (Nat.not_le.2 below), if_neg (Nat.ne_of_lt below)]
  · rw [if_pos (Nat.le_refl j), if_pos rfl, Nat.sub_self, slot_zero, Nat.mod_eq_of_lt small]
  · rw [if_pos (Nat.le_of_lt above), if_neg (Nat.ne_of_gt above),
      ← Nat.sub_add_cancel (Nat.sub_pos_of_lt above), slot_succ, Nat.div_eq_of_lt small, slot_empty]

end

/-! ## Tables from their entries -/

/-- The table with `f i` in slot `i`, for each `i` below `count`. -/
def pack (width count : Nat) (f : Nat → Nat) : Nat :=
  count.rec 0 fun i lower => Nat.add lower (Nat.shiftLeft (f i) (width.mul i))

section
variable {width count : Nat} {f g : Nat → Nat}

private theorem pack_succ :
    pack width (count + 1) f = 2 ^ (width * count) * f count + pack width count f := by
  rw [Nat.add_comm _ (pack ..), Nat.mul_comm, ← Nat.shiftLeft_eq]; rfl

theorem pack_eq : pack width count f = sumBelow count fun i => f i * 2 ^ (width * i) := by
  induction count with
  | zero => rfl
  | succ count ih => rw [pack_succ, sumBelow_succ, ih, Nat.add_comm, Nat.mul_comm]

theorem pack_congr (h : ∀ i < count, f i = g i) : pack width count f = pack width count g := by
  rw [pack_eq, pack_eq]
  exact sumBelow_congr fun i hi => by rw [h i hi]

theorem pack_add :
    (pack width count fun i => f i + g i) = pack width count f + pack width count g := by
  simp only [pack_eq, Nat.add_mul, sumOver_add]

theorem pack_mul (c : Nat) : (pack width count fun i => f i * c) = pack width count f * c := by
  simp only [pack_eq, Nat.mul_right_comm _ c, sumOver_mul_right]

theorem pack_sumOver {α : Type} (l : List α) (f : α → Nat → Nat) :
    (pack width count fun i => sumOver l (f · i)) = sumOver l fun a => pack width count (f a) := by
  simp only [pack_eq, ← sumOver_mul_right]
  exact sumOver_comm ..

theorem pack_single {a : Nat} (ha : a < count) (x : Nat) :
    (pack width count fun i => if i = a then x else 0) = x <<< (width * a) := by
  rw [pack_eq, sumBelow_single ha fun i _ ne => by rw [if_neg ne, Nat.zero_mul], if_pos rfl,
    Nat.shiftLeft_eq]

theorem pack_lt (small : ∀ i < count, f i < 2 ^ width) :
    pack width count f < 2 ^ (width * count) := by
  induction count with
  | zero => exact Nat.one_pos
  | succ count ih =>
    rw [Nat.forall_lt_succ_right] at small
    rw [pack_succ, Nat.mul_succ, Nat.pow_add]
    exact Nat.lt_of_lt_of_le (Nat.add_lt_add_left (ih small.1) _) (Nat.mul_le_mul_left _ small.2)

theorem pack_and (small : ∀ i < count, f i < 2 ^ width) (small' : ∀ i < count, g i < 2 ^ width) :
    pack width count f &&& pack width count g = pack width count fun i => f i &&& g i := by
  induction count with
  | zero => exact Nat.and_zero 0
  | succ count ih =>
    rw [Nat.forall_lt_succ_right] at small small'
    refine Nat.eq_of_testBit_eq fun p => ?_
    rw [pack_succ, pack_succ, pack_succ, ← ih small.1 small'.1, Nat.testBit_and,
      Nat.testBit_two_pow_mul_add _ (pack_lt small.1),
      Nat.testBit_two_pow_mul_add _ (pack_lt small'.1),
      Nat.testBit_two_pow_mul_add _ (Nat.and_lt_two_pow _ (pack_lt small'.1))]
    by_cases low : p < width * count
    · rw [if_pos low, if_pos low, if_pos low, Nat.testBit_and]
    · rw [if_neg low, if_neg low, if_neg low, Nat.testBit_and]

theorem slot_pack (small : ∀ i < count, f i < 2 ^ width) (i : Nat) :
    slot width (pack width count f) i = if i < count then f i else 0 := by
  induction count generalizing i with
  | zero => exact slot_empty i
  | succ count ih =>
    rw [Nat.forall_lt_succ_right] at small
    have sum (j : Nat) : slot width (pack width count f) j
        + slot width (f count <<< (width * count)) j = if j < count + 1 then f j else 0 := by
      rw [ih small.1, slot_single small.2]
      obtain below | rfl | above := Nat.lt_trichotomy j count
      · rw [if_pos below, if_neg (Nat.ne_of_lt below), if_pos (Nat.lt_add_right 1 below)]; rfl
      · rw [if_neg j.lt_irrefl, if_pos rfl, if_pos j.lt_add_one, Nat.zero_add]
      · rw [if_neg (Nat.lt_asymm above), if_neg (Nat.ne_of_gt above), if_neg (Nat.not_lt.2 above)]
    refine (slot_add (fun j => ?_) i).trans (sum i)
    refine Nat.lt_of_le_of_lt (Nat.le_of_eq (sum j)) ?_
    split
    next within => exact Nat.forall_lt_succ_right.2 small j within
    next => exact Nat.two_pow_pos _

end

/-! ## What a table is worth -/

/-- The table `P`, of the given mass, is worth at least `v` if a load in slot `i` is worth `Y i`. -/
def Worth (width slots : Nat) (Y : Nat → Nat) (P mass v : Nat) : Prop :=
  mass < 2 ^ width →
    (∀ i, slot width P i ≤ mass) ∧ v ≤ sumBelow slots fun i => slot width P i * Y i

variable {width slots P Q m m' v v' : Nat} {Y : Nat → Nat}

theorem Worth.zero : Worth width slots Y 0 0 0 := fun _ =>
  ⟨fun i => Nat.le_of_eq (slot_empty i), Nat.zero_le _⟩

theorem Worth.single {i : Nat} (hi : i < slots) (m : Nat) :
    Worth width slots Y (m <<< (width * i)) m (m * Y i) := fun fits => by
  simp only [slot_single fits]
  rw [sumBelow_single hi fun j _ ne => by rw [if_neg ne, Nat.zero_mul], if_pos rfl]
  refine ⟨fun j => ?_, Nat.le_refl _⟩
  split
  · exact Nat.le_refl m
  · exact Nat.zero_le m

theorem Worth.mono (h : Worth width slots Y P m v) (le : v' ≤ v) : Worth width slots Y P m v' :=
  fun fits => (h fits).imp_right (Nat.le_trans le)

theorem Worth.heavier (h : Worth width slots Y P m v) (le : m ≤ m') : Worth width slots Y P m' v :=
  fun fits => (h (Nat.lt_of_le_of_lt le fits)).imp_left fun small i => Nat.le_trans (small i) le

theorem Worth.add (h : Worth width slots Y P m v) (h' : Worth width slots Y Q m' v') :
    Worth width slots Y (P + Q) (m + m') (v + v') := fun fits => by
  obtain ⟨small, worth⟩ := h (Nat.lt_of_add_right_lt fits)
  obtain ⟨small', worth'⟩ := h' (Nat.lt_of_add_left_lt fits)
  have both (i : Nat) := Nat.add_le_add (small i) (small' i)
  simp only [slot_add fun i => Nat.lt_of_le_of_lt (both i) fits, Nat.add_mul, sumOver_add]
  exact ⟨both, Nat.add_le_add worth worth'⟩

theorem Worth.sum {α : Type} {l : List α} {P m v : α → Nat}
    (h : ∀ a ∈ l, Worth width slots Y (P a) (m a) (v a)) :
    Worth width slots Y (sumOver l P) (sumOver l m) (sumOver l v) := by
  induction l with
  | nil => exact .zero
  | cons a l ih => exact (h a (.head _)).add (ih fun b hb => h b (.tail _ hb))

end DeBruijn.Walks

module
prelude
public import DeBruijn.Notions
public import DeBruijn.Basic.Finite
public import DeBruijn.Basic.Parity
import Init.Data.Int.Lemmas
import Init.Data.List.Nat.Sum
import DeBruijn.Basic.Core

/-! # Finite sums -/

public section
namespace DeBruijn

variable {α β R : Type} [Add R] [Zero R] {l m : List α}

@[simp] theorem sumOver_nil (f : α → R) : sumOver [] f = 0 := rfl

@[simp] theorem sumOver_cons (a : α) (f : α → R) : sumOver (a :: l) f = f a + sumOver l f := rfl

theorem sumOver_congr {f g : α → R} (h : ∀ a ∈ l, f a = g a) : sumOver l f = sumOver l g :=
  congrArg List.sum (List.map_congr_left h)

@[simp] theorem sumOver_map (g : α → β) (f : β → R) :
    sumOver (l.map g) f = sumOver l fun a => f (g a) :=
  congrArg List.sum List.map_map

section Laws
variable [assoc : Std.Associative (α := R) (· + ·)] [comm : Std.Commutative (α := R) (· + ·)]
  [zero : Std.LawfulIdentity (α := R) (· + ·) 0] {f g : α → R}
set_option linter.unusedSectionVars false

private theorem add_left_comm (a b c : R) : a + (b + c) = b + (a + c) := by
  rw [← assoc.assoc, comm.comm a, assoc.assoc]

@[simp] theorem sumOver_append : sumOver (l ++ m) f = sumOver l f + sumOver m f := by
  rw [sumOver, List.map_append, List.sum_append]; rfl

theorem sumOver_flatMap (g : α → List β) (f : β → R) :
    sumOver (l.flatMap g) f = sumOver l fun a => sumOver (g a) f := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [List.flatMap_cons, sumOver_append, ih, sumOver_cons]

theorem sumOver_eq_zero (h : ∀ a ∈ l, f a = 0) : sumOver l f = 0 := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [sumOver_cons, h a (.head l), ih fun b hb => h b (.tail a hb), zero.left_id]

theorem sumOver_add : (sumOver l fun a => f a + g a) = sumOver l f + sumOver l g := by
  induction l with
  | nil => exact (zero.left_id 0).symm
  | cons a l ih => simp only [sumOver_cons, ih, assoc.assoc, add_left_comm (g a)]

theorem sumOver_comm (l : List α) (m : List β) (f : α → β → R) :
    (sumOver l fun a => sumOver m fun b => f a b)
      = sumOver m fun b => sumOver l fun a => f a b := by
  induction l with
  | nil => exact (sumOver_eq_zero fun _ _ => rfl).symm
  | cons a l ih => exact (congrArg (_ + ·) ih).trans sumOver_add.symm

theorem sumOver_perm (h : l.Perm m) (f : α → R) : sumOver l f = sumOver m f := by
  induction h with
  | nil => rfl
  | cons a _ ih => exact congrArg (f a + ·) ih
  | swap => exact add_left_comm ..
  | trans _ _ first second => exact first.trans second

theorem sumOver_filter (p : α → Bool) :
    sumOver (l.filter p) f = sumOver l fun a => if p a then f a else 0 := by
  induction l with
  | nil => rfl
  | cons a l ih =>
    rw [List.filter_cons, sumOver_cons, ← ih]
    cases p a
    · exact (zero.left_id _).symm
    · rfl

/-- A sum may be taken over any part `m` outside which the terms vanish. -/
theorem sumOver_support [DecidableEq α] (hl : l.Nodup) (hm : m.Nodup) (sub : ∀ a ∈ m, a ∈ l)
    (outside : ∀ a ∈ l, a ∉ m → f a = 0) : sumOver l f = sumOver m f := by
  have : (l.filter (· ∈ m)).Perm m :=
    (List.perm_ext_iff_of_nodup (hl.filter _) hm).2 fun a => by
      rw [List.mem_filter, decide_eq_true_eq]
      exact and_iff_right_of_imp (sub a)
  rw [← sumOver_perm this, sumOver_filter]
  exact sumOver_congr fun a ha => (ite_eq_left_iff.2 fun h =>
    (outside a ha (mt decide_eq_true h)).symm).symm

theorem sumOver_single [DecidableEq α] (hl : l.Nodup) {b : α} (hb : b ∈ l)
    (others : ∀ a ∈ l, a ≠ b → f a = 0) : sumOver l f = f b := by
  rw [sumOver_support (m := [b]) hl (List.pairwise_singleton ..) (List.forall_mem_singleton.2 hb)
    fun a ha other => others a ha (mt List.mem_singleton.2 other), sumOver_cons]
  exact zero.right_id _

end Laws

/-! ## Natural numbers -/

variable {f g : α → Nat}

@[simp] theorem sumOver_const (c : Nat) : (sumOver l fun _ => c) = l.length * c := by
  rw [sumOver, List.map_const', List.sum_replicate_nat]

theorem sumOver_mul_left (c : Nat) : (sumOver l fun a => c * f a) = c * sumOver l f := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [sumOver_cons, sumOver_cons, ih, Nat.mul_add]

theorem sumOver_mul_right (c : Nat) : (sumOver l fun a => f a * c) = sumOver l f * c := by
  simp only [Nat.mul_comm _ c, sumOver_mul_left]

theorem sumOver_le_sumOver (h : ∀ a ∈ l, f a ≤ g a) : sumOver l f ≤ sumOver l g := by
  induction l with
  | nil => exact Nat.le_refl _
  | cons a l ih => exact Nat.add_le_add (h a (.head l)) (ih fun b hb => h b (.tail a hb))

theorem le_sumOver {a : α} (h : a ∈ l) : f a ≤ sumOver l f := by
  induction h with
  | head => exact Nat.le_add_right ..
  | tail _ _ ih => exact Nat.le_add_left_of_le ih

/-- If the sums meet, the inequality is an equality in every term. -/
theorem eq_of_sumOver_le (h : ∀ a ∈ l, f a ≤ g a) (sums : sumOver l g ≤ sumOver l f) :
    ∀ a ∈ l, f a = g a := by
  induction l with
  | nil => exact List.forall_mem_nil _
  | cons b l ih =>
    rw [List.forall_mem_cons] at h ⊢
    exact ⟨Nat.le_antisymm h.1 (Nat.le_of_add_le_add_right
        (Nat.le_trans sums (Nat.add_le_add_left (sumOver_le_sumOver h.2) _))),
      ih h.2 (Nat.le_of_add_le_add_left (Nat.le_trans sums (Nat.add_le_add_right h.1 _)))⟩

theorem natCast_sumOver : ((sumOver l f : Nat) : Int) = sumOver l fun a => (f a : Int) := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [sumOver_cons, sumOver_cons, ← ih, Int.natCast_add]

theorem sumOver_intMul (c : Int) (f : α → Int) :
    (sumOver l fun a => c * f a) = c * sumOver l f := by
  induction l with
  | nil => exact (Int.mul_zero c).symm
  | cons a l ih => rw [sumOver_cons, sumOver_cons, ih, Int.mul_add]

/-! ## Counting -/

theorem toNat_and (a b : Bool) : (a && b).toNat = a.toNat * b.toNat := by
  cases a <;> cases b <;> rfl

theorem length_filter_eq_sumOver (p : α → Bool) :
    (l.filter p).length = sumOver l fun a => (p a).toNat := by
  induction l with
  | nil => rfl
  | cons a l ih =>
    rw [List.filter_cons, sumOver_cons, ← ih, Nat.add_comm]
    cases p a <;> rfl

theorem sumOver_toNat_le (l : List α) (p : α → Bool) :
    (sumOver l fun a => (p a).toNat) ≤ l.length :=
  length_filter_eq_sumOver p ▸ List.length_filter_le p l

theorem sumOver_toNat_not (p : α → Bool) :
    (sumOver l fun a => (!p a).toNat) = l.length - sumOver l fun a => (p a).toNat := by
  refine Nat.eq_sub_of_add_eq ?_
  rw [← sumOver_add, sumOver_congr (g := fun _ => 1) fun a _ => by cases p a <;> rfl,
    sumOver_const, Nat.mul_one]

/-! ## Ranges -/

theorem sumBelow_congr {n : Nat} {f g : Nat → Nat} (h : ∀ i < n, f i = g i) :
    sumBelow n f = sumBelow n g :=
  sumOver_congr fun i hi => h i (List.mem_range.1 hi)

theorem sumBelow_le_sumBelow {n : Nat} {f g : Nat → Nat} (h : ∀ i < n, f i ≤ g i) :
    sumBelow n f ≤ sumBelow n g :=
  sumOver_le_sumOver fun i hi => h i (List.mem_range.1 hi)

theorem sumBelow_succ (n : Nat) (f : Nat → Nat) : sumBelow (n + 1) f = sumBelow n f + f n := by
  rw [sumBelow, List.range_succ, sumOver_append]
  rfl

theorem sumBelow_add (m n : Nat) (f : Nat → Nat) :
    sumBelow (m + n) f = sumBelow m f + sumBelow n fun i => f (m + i) := by
  rw [sumBelow, List.range_add, sumOver_append, sumOver_map]

theorem sumBelow_single {n b : Nat} {f : Nat → Nat} (hb : b < n) (zero : ∀ i < n, i ≠ b → f i = 0) :
    sumBelow n f = f b :=
  sumOver_single List.nodup_range (List.mem_range.2 hb) fun i hi => zero i (List.mem_range.1 hi)

theorem sumBelow_toNat_le (q : Nat) (p : Nat → Bool) : (sumBelow q fun a => (p a).toNat) ≤ q :=
  Nat.le_trans (sumOver_toNat_le _ p) (Nat.le_of_eq List.length_range)

theorem sumBelow_lt {m n : Nat} (h : m ≤ n) : (sumBelow n fun i => (decide (i < m)).toNat) = m := by
  obtain ⟨d, rfl⟩ := Nat.exists_eq_add_of_le h
  rw [sumBelow_add, sumBelow_congr (g := fun _ => 1) fun _ hi => by rw [decide_eq_true hi]; rfl,
    sumBelow, sumOver_const, List.length_range, Nat.mul_one]
  exact Nat.add_eq_left.2 (sumOver_eq_zero fun i _ =>
    Bool.toNat_eq_zero.2 (decide_eq_false (Nat.not_lt.2 (Nat.le_add_right m i))))

/-- A range of `n` blocks of `t` numbers each. -/
theorem sumBelow_mul (t n : Nat) (f : Nat → Nat) :
    sumBelow (t * n) f = sumBelow n fun a => sumBelow t fun i => f (t * a + i) := by
  induction n with
  | zero => rfl
  | succ n ih => rw [Nat.mul_succ, sumBelow_add, sumBelow_succ, ih]

theorem sumBelow_div (t n : Nat) (f : Nat → Nat) :
    (sumBelow (t * n) fun i => f (i / t)) = t * sumBelow n f := by
  rw [sumBelow_mul, ← sumOver_mul_left]
  refine sumBelow_congr fun a _ => ?_
  rw [sumBelow_congr (g := fun _ => f a) fun i hi => by
    rw [Nat.mul_add_div (Nat.zero_lt_of_lt hi), Nat.div_eq_of_lt hi, Nat.add_zero]]
  rw [sumBelow, sumOver_const, List.length_range]

/-- A sum round a cycle may start anywhere. -/
theorem sumBelow_shift {n : Nat} {f : Nat → Nat} (periodic : ∀ i, f (i + n) = f i) (t : Nat) :
    (sumBelow n fun i => f (t + i)) = sumBelow n f := by
  have h := sumBelow_add t n f
  rw [Nat.add_comm t, sumBelow_add] at h
  simp only [Nat.add_comm n, periodic] at h
  exact Nat.add_left_cancel (h.symm.trans (Nat.add_comm ..))

end DeBruijn

module
prelude
public import DeBruijn.Basic.Sum
import DeBruijn.Basic.Core

/-! # The list of all words, and counting those with a property -/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q : Nat} {w x y : List Nat}

instance : Decidable (IsWord k q w) := by unfold IsWord; infer_instance
instance {J} : Decidable (IsIndependent k q J) := by unfold IsIndependent; infer_instance
instance {J} : Decidable (IsLoopIndependent k q J) := by unfold IsLoopIndependent; infer_instance

@[simp] theorem isWord_cons {a : Nat} : IsWord (k + 1) q (a :: w) ↔ a < q ∧ IsWord k q w :=
  (and_congr Nat.succ_inj List.forall_mem_cons).trans and_left_comm

theorem isWord_replicate {a : Nat} (h : a < q) : IsWord k q (List.replicate k a) :=
  ⟨List.length_replicate, fun _ mem => List.eq_of_mem_replicate mem ▸ h⟩

theorem IsWord.tail (h : IsWord (k + 1) q w) : IsWord k q w.tail :=
  ⟨by rw [List.length_tail, h.1]; rfl, fun a ha => h.2 a (List.mem_of_mem_tail ha)⟩

theorem IsWord.dropLast (h : IsWord (k + 1) q w) : IsWord k q w.dropLast :=
  ⟨by rw [List.length_dropLast, h.1]; rfl, fun a ha => h.2 a (List.dropLast_subset w ha)⟩

@[simp] theorem mem_words : w ∈ words k q ↔ IsWord k q w := by
  induction k generalizing w with
  | zero =>
    exact List.mem_singleton.trans ⟨fun h => h ▸ ⟨rfl, List.forall_mem_nil _⟩,
      (List.length_eq_zero_iff.1 ·.1)⟩
  | succ k ih =>
    refine List.mem_flatMap.trans ⟨?_, fun h => ?_⟩
    · rintro ⟨a, ha, mem⟩
      obtain ⟨u, hu, rfl⟩ := List.mem_map.1 mem
      exact isWord_cons.2 ⟨List.mem_range.1 ha, ih.1 hu⟩
    · obtain ⟨a, u, rfl⟩ := List.exists_cons_of_length_eq_add_one h.1
      exact ⟨a, List.mem_range.2 (isWord_cons.1 h).1, List.mem_map_of_mem (ih.2 h.tail)⟩

theorem nodup_words (k q : Nat) : (words k q).Nodup := by
  induction k with
  | zero => exact List.pairwise_singleton ..
  | succ k ih =>
    exact nodup_flatMap List.nodup_range
      (fun _ _ => nodup_map ih fun _ _ _ _ => List.tail_eq_of_cons_eq)
      fun a _ b _ w ha hb => by
        obtain ⟨_, -, rfl⟩ := List.mem_map.1 ha
        obtain ⟨_, -, same⟩ := List.mem_map.1 hb
        exact (List.head_eq_of_cons_eq same).symm

@[simp] theorem sumOver_words_zero (f : List Nat → Nat) : sumOver (words 0 q) f = f [] := rfl

theorem sumOver_words_succ (f : List Nat → Nat) :
    sumOver (words (k + 1) q) f = sumBelow q fun a => sumOver (words k q) fun w => f (a :: w) :=
  (sumOver_flatMap ..).trans (sumOver_congr fun _ _ => sumOver_map ..)

theorem sumOver_words_concat (f : List Nat → Nat) :
    sumOver (words (k + 1) q) f
      = sumOver (words k q) fun w => sumBelow q fun a => f (w ++ [a]) := by
  induction k generalizing f with
  | zero => exact sumOver_words_succ f
  | succ k ih =>
    rw [sumOver_words_succ, sumOver_words_succ]
    exact sumBelow_congr fun a _ => ih _

theorem sumOver_words_append (m n : Nat) (f : List Nat → Nat) :
    sumOver (words (n + m) q) f
      = sumOver (words m q) fun u => sumOver (words n q) fun v => f (u ++ v) := by
  induction m generalizing f with
  | zero => rfl
  | succ m ih =>
    rw [← Nat.add_assoc, sumOver_words_succ, sumOver_words_succ]
    exact sumBelow_congr fun a _ => ih _

@[simp] theorem length_words (k q : Nat) : (words k q).length = q ^ k := by
  induction k with
  | zero => rfl
  | succ k ih =>
    simpa only [sumOver_const, Nat.mul_one, List.length_range, ih, Nat.pow_succ']
      using sumOver_words_succ (k := k) (q := q) fun _ => 1

/-- Replacing each letter by `t` copies multiplies a sum over words by `tᵏ`. -/
theorem sumOver_words_div (t : Nat) (f : List Nat → Nat) :
    (sumOver (words k (t * q)) fun w => f (w.map (· / t))) = t ^ k * sumOver (words k q) f := by
  induction k generalizing f with
  | zero => exact (Nat.one_mul _).symm
  | succ k ih =>
    simp only [sumOver_words_succ, List.map_cons, fun a => ih fun w => f (a :: w), sumOver_mul_left]
    rw [Nat.pow_succ, Nat.mul_assoc]
    exact congrArg _ (sumBelow_div t q fun a => sumOver (words k q) fun w => f (a :: w))

/-! ## Sets of words as lists -/

variable {S T : WordSet} {J : List (List Nat)}

theorem length_filter_words : ((words k q).filter S).length = card k q S :=
  length_filter_eq_sumOver S

theorem length_le_card (hJ : J.Nodup) (h : ∀ w ∈ J, IsWord k q w ∧ S w) : J.length ≤ card k q S :=
  length_filter_words ▸ hJ.length_le_of_subset fun w hw =>
    List.mem_filter.2 ((h w hw).imp_left mem_words.2)

theorem length_eq_card (hJ : J.Nodup) (h : ∀ w, w ∈ J ↔ IsWord k q w ∧ S w) :
    J.length = card k q S :=
  length_filter_words ▸
    ((List.perm_ext_iff_of_nodup hJ ((nodup_words k q).filter S)).2 fun w => by
      rw [h, List.mem_filter, mem_words]).length_eq

theorem card_le (k q : Nat) (S : WordSet) : card k q S ≤ q ^ k :=
  length_words k q ▸ sumOver_toNat_le _ S

theorem card_not : (card k q fun w => !S w) = q ^ k - card k q S := by
  rw [card, sumOver_toNat_not, length_words, card]

/-! ## Constant words -/

theorem isConstant_replicate (k a : Nat) : IsConstant (List.replicate k a) :=
  fun _ hb _ hc => (List.eq_of_mem_replicate hb).trans (List.eq_of_mem_replicate hc).symm

theorem IsConstant.eq_replicate (h : IsConstant w) (hw : IsWord k q w) (hk : 0 < k) :
    ∃ a < q, w = List.replicate k a := by
  obtain ⟨a, ha⟩ := List.exists_mem_of_length_pos (hw.1 ▸ hk)
  exact ⟨a, hw.2 a ha, List.eq_replicate_iff.2 ⟨hw.1, fun b hb => h b hb a ha⟩⟩

/-- The words with a self-loop are the constant ones. -/
theorem edge_self_iff : Edge w w ↔ IsConstant w := by
  constructor
  · intro edge
    obtain _ | ⟨a, w⟩ := w
    · exact isConstant_replicate 0 0
    suffices w = List.replicate w.length a from this ▸ isConstant_replicate (w.length + 1) a
    induction w with
    | nil => rfl
    | cons b w ih =>
      obtain ⟨rfl, rest⟩ := List.cons.inj edge
      exact congrArg (b :: ·) (ih rest)
  · intro constant
    obtain _ | ⟨a, w⟩ := w
    · rfl
    rw [List.eq_replicate_of_mem fun b hb => constant b hb a (.head w), Edge, List.tail_replicate,
      List.dropLast_replicate]

/-- Counting constant words is counting letters. -/
theorem card_constant_and (hk : 0 < k) (S : WordSet) :
    (card k q fun w => IsConstant w && S w)
      = ((List.range q).filter fun a => S (List.replicate k a)).length := by
  rw [← List.length_map (List.replicate k)]
  refine (length_eq_card (nodup_map (List.nodup_range.filter _) ?_) fun w => ?_).symm
  · exact fun _ _ _ _ same => (List.replicate_inj.1 same).2.resolve_left (Nat.ne_of_gt hk)
  simp only [List.mem_map, List.mem_filter, List.mem_range, Bool.and_eq_true, decide_eq_true_eq]
  constructor
  · rintro ⟨a, ⟨ha, hS⟩, rfl⟩
    exact ⟨isWord_replicate ha, isConstant_replicate k a, hS⟩
  · rintro ⟨hw, constant, hS⟩
    obtain ⟨a, ha, rfl⟩ := constant.eq_replicate hw hk
    exact ⟨a, ⟨ha, hS⟩, rfl⟩

theorem card_constant (hk : 0 < k) : (card k q fun w => IsConstant w) = q := by
  simpa [List.filter_eq_self.2] using card_constant_and (q := q) hk fun _ => true

theorem card_nonconstant (hk : 0 < k) : (card k q fun w => !IsConstant w) = q ^ k - q := by
  rw [card_not, card_constant hk]

/-! ## The greatest letter -/

theorem le_peak {a : Nat} (h : a ∈ w) : a ≤ peak w := by
  induction h with
  | head => exact Nat.le_max_left ..
  | tail _ _ ih => exact Nat.le_trans ih (Nat.le_max_right ..)

theorem peak_mem (h : w ≠ []) : peak w ∈ w := by
  induction w with
  | nil => contradiction
  | cons a w ih =>
    cases w with
    | nil => exact List.mem_singleton.2 (Nat.max_zero a)
    | cons b w =>
      exact iteInduction (motive := (· ∈ a :: b :: w))
        (fun _ => .tail _ (ih (List.cons_ne_nil b w))) fun _ => .head _

theorem peak_eq {a : Nat} (mem : a ∈ w) (greatest : ∀ b ∈ w, b ≤ a) : peak w = a :=
  Nat.le_antisymm (greatest _ (peak_mem (List.ne_nil_of_mem mem))) (le_peak mem)

end DeBruijn

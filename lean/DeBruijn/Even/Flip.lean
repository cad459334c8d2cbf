module
prelude
public import DeBruijn.Even.Windows
import DeBruijn.Basic.Core

/-!
# Making room for both constant words

Flip the colour of each overlap `1ⁱ0ʲ` with `i, j ≥ 1`. Then no neighbour of a constant word is
selected. These are the windows in which both parts beside `d` are empty, so on nearly every orbit
the flip only moves the defect. It costs a word on the two orbits next to the constant words.
-/

@[expose] public noncomputable section
namespace DeBruijn.Blocks
open List (replicate)
variable {A B P u x : List Nat} {a d j t : Nat}

/-- A word `1ⁱ0ʲ`: only 0 follows a 0. -/
def Plain (u : List Nat) : Prop := u.Pairwise fun a b => a = 0 → b = 0

/-- A word `1ⁱ0ʲ` with `i, j ≥ 1`. -/
structure Mixed (u : List Nat) : Prop where
  plain : Plain u
  zero : 0 ∈ u
  one : ¬ ∀ a ∈ u, a = 0

instance : Decidable (Mixed u) :=
  decidable_of_iff (u.Pairwise (· = 0 → · = 0) ∧ 0 ∈ u ∧ ¬ ∀ a ∈ u, a = 0)
    ⟨fun ⟨plain, zero, one⟩ => ⟨plain, zero, one⟩, fun ⟨plain, zero, one⟩ => ⟨plain, zero, one⟩⟩

/-- The colouring with every mixed overlap flipped. -/
def flipped (u : List Nat) : Bool := colour u ^^ decide (Mixed u)

private theorem flipped_of_not_mixed (h : ¬ Mixed u) : flipped u = colour u := by
  rw [flipped, decide_eq_false h, Bool.xor_false]

/-! ## Plain words are those with only empty parts -/

private theorem Falls.of_nil (h : Falls [] d B) : B = [] ∧ d = 0 :=
  ⟨h.1.eq_nil, h.2 h.1.eq_nil.symm⟩

private theorem Rises.to_nil (h : Rises A d []) : A = [] ∧ d ≠ 0 :=
  ⟨h.le.eq_nil, mt falls_self.2 (h.le.eq_nil ▸ h)⟩

/-- A nonempty block starts with 0 and ends with 1. -/
private theorem Block.ends (h : Block P) (ne : P ≠ []) : ∃ w e, P = 0 :: (w ++ [e]) ∧ e ≠ 0 := by
  induction h with
  | nil => exact absurd rfl ne
  | @merge A B C d e _ _ _ falls rises inA _ inC =>
    obtain ⟨u, start⟩ : ∃ u, A ++ [d] = 0 :: u := by
      obtain rfl | ne := Decidable.em (A = [])
      · exact ⟨[], falls.of_nil.2 ▸ rfl⟩
      · obtain ⟨_, _, rfl, -⟩ := inA ne
        exact ⟨_, rfl⟩
    obtain ⟨v, f, finish, one⟩ : ∃ v f, e :: C = v ++ [f] ∧ f ≠ 0 := by
      obtain rfl | ne := Decidable.em (C = [])
      · exact ⟨[], e, rfl, rises.to_nil.2⟩
      · obtain ⟨w, f, rfl, one⟩ := inC ne
        exact ⟨e :: 0 :: w, f, rfl, one⟩
    refine ⟨u ++ (B ++ v), f, ?_, one⟩
    rw [List.append_cons, start, finish, List.append_assoc, List.append_assoc]; rfl

private theorem Block.not_plain (h : Block P) (ne : P ≠ []) (inside : P <:+: u) : ¬ Plain u := by
  obtain ⟨w, e, rfl, one⟩ := h.ends ne
  exact fun plain => one (List.rel_of_pairwise_cons (plain.sublist inside.sublist)
    List.mem_concat_self rfl)

private theorem Descent.zeros {r : List Nat} (h : Descent A r) (empty : A = []) :
    ∀ a ∈ r, a = 0 := by
  induction h with
  | nil => exact List.forall_mem_nil _
  | cons falls _ _ ih =>
    obtain ⟨rfl, rfl⟩ := (empty ▸ falls).of_nil
    exact List.forall_mem_cons.2 ⟨rfl, ih rfl⟩

private theorem Ascent.ones {l : List Nat} (h : Ascent l A) (empty : A = []) : ∀ a ∈ l, a ≠ 0 := by
  induction h with
  | nil => exact List.forall_mem_nil _
  | snoc _ _ rises ih =>
    obtain ⟨rfl, one⟩ := Rises.to_nil (empty ▸ rises)
    exact List.forall_mem_append.2
      ⟨(List.append_nil _).symm ▸ ih rfl, List.forall_mem_singleton.2 one⟩

private theorem plain_append {l r : List Nat} (ones : ∀ a ∈ l, a ≠ 0) (zeros : ∀ a ∈ r, a = 0) :
    Plain (l ++ d :: r) :=
  List.pairwise_append.2
    ⟨List.pairwise_of_forall_mem_list fun a mem _ _ zero => absurd zero (ones a mem),
      .cons (fun b mem _ => zeros b mem)
        (List.pairwise_of_forall_mem_list fun _ _ b mem _ => zeros b mem),
      fun a mem _ _ zero => absurd zero (ones a mem)⟩

/-- A window that holds `d` is plain just if both parts beside `d` are empty. -/
private theorem Beside.plain_iff (h : Beside P t A B) : Plain (across P d t) ↔ A = [] ∧ B = [] := by
  obtain ⟨left, right⟩ := h
  have inA := List.infix_append_of_infix_left (l₃ := d :: P.take t) left.isSuffix.isInfix
  have inB := List.infix_append_of_infix_right (l₂ := P.drop (t + 2))
    (List.infix_cons (a := d) right.isPrefix.isInfix)
  rw [across]
  generalize P.drop (t + 2) = u, P.take t = v at *
  obtain ⟨ascent, hA⟩ := left
  obtain ⟨hB, descent⟩ := right
  refine ⟨fun plain => ⟨Decidable.byContradiction (hA.not_plain · inA plain),
    Decidable.byContradiction (hB.not_plain · inB plain)⟩, ?_⟩
  rintro ⟨rfl, rfl⟩
  exact (List.append_nil _).symm ▸ plain_append (ascent.ones rfl) (descent.zeros rfl)

/-! ## The words near the constant ones -/

private theorem block_zeros_one (j : Nat) : Block (replicate (2 * j + 1) 0 ++ [1]) := by
  induction j with
  | zero => exact Block.merge .nil .nil .nil (falls_self.2 rfl) (mt falls_self.1 Nat.one_ne_zero)
  | succ j ih =>
    exact (Block.merge (e := 0) .nil .nil ih (falls_self.2 rfl)
      (rises_of_length_lt (Nat.succ_pos _)) :)

private theorem block_zero_ones (j : Nat) : Block (0 :: replicate (2 * j + 1) 1) := by
  induction j with
  | zero => exact block_zeros_one 0
  | succ j ih =>
    rw [show 2 * (j + 1) + 1 = 2 * j + 1 + 2 from rfl, ← List.replicate_append_replicate]
    exact Block.merge (d := 1) (e := 1) ih .nil .nil (falls_of_length_lt (Nat.succ_pos _))
      (mt falls_self.1 Nat.one_ne_zero)

private theorem colour_zeros_one (j : Nat) : colour (replicate (2 * j + 2) 0 ++ [1]) = true := by
  have peak := colour_peak (.snoc (d := 0) .nil .nil (rises_of_length_lt (by exact Nat.succ_pos _)))
    (block_zeros_one j) .nil
  rwa [List.append_nil] at peak

private theorem colour_zero_ones (j : Nat) : colour (0 :: replicate (2 * j + 2) 1) = false := by
  have peak := colour_peak .nil (block_zero_ones j)
    (.cons (d := 1) (falls_of_length_lt (by exact Nat.succ_pos _)) .nil .nil)
  rwa [List.nil_append, List.nil_append, List.cons_append, ← List.replicate_succ'] at peak

private theorem flipped_ones_zeros (i j : Nat) :
    flipped (replicate (i + 1) 1 ++ replicate (j + 1) 0) = isOdd i := by
  have ascent (i : Nat) : Ascent (replicate i 1) [] := by
    induction i with
    | zero => exact .nil
    | succ i ih =>
      rw [List.replicate_succ', ← List.append_nil (replicate i 1)]
      exact .snoc ih .nil (mt falls_self.1 Nat.one_ne_zero)
  have descent (j : Nat) : Descent [] (replicate j 0) := by
    induction j with
    | zero => exact .nil
    | succ j ih => exact .cons (falls_self.2 rfl) .nil ih
  have mixed : Mixed (replicate (i + 1) 1 ++ replicate (j + 1) 0) :=
    ⟨plain_append ((ascent _).ones rfl) ((descent j).zeros rfl), List.mem_append_cons_self,
      fun zeros => Nat.one_ne_zero (zeros 1 (.head _))⟩
  have peak := colour_peak (ascent (i + 1)) .nil (descent (j + 1))
  rw [List.append_nil, List.length_replicate, isOdd_succ] at peak
  rw [flipped, peak, decide_eq_true mixed, Bool.xor_true, Bool.not_not]

private theorem eq_one_of_lt_two (binary : a < 2) (ne : a ≠ 0) : a = 1 :=
  Nat.le_antisymm (Nat.le_of_lt_succ binary) (Nat.pos_of_ne_zero ne)

/-- Only on the orbit of `0ᵏ1`, and only in the last window that holds `d`, are all letters 0. -/
private theorem of_across_zeros (block : Block P) (word : IsWord (2 * j + 4) 2 P)
    (le : t + 2 ≤ P.length) (zeros : ∀ a ∈ across P d t, a = 0) :
    t + 2 = P.length ∧ d = 0 ∧ P = replicate (2 * j + 3) 0 ++ [1] := by
  obtain ⟨w, e, rfl, one⟩ := block.ends (List.ne_nil_of_length_eq_add_one word.1)
  obtain ⟨after, letter, before⟩ :=
    (List.forall_mem_append.1 zeros).imp_right List.forall_mem_cons.1
  have size : (0 :: (w ++ [e])).length = w.length + 2 := congrArg (· + 1) List.length_append
  obtain rfl : t = w.length := Nat.le_antisymm (Nat.le_of_add_le_add_right (size ▸ le)) <|
    Nat.not_lt.1 fun early => one <| after e <| by
      rw [List.drop_succ_cons, List.drop_append_of_le_length early]; exact List.mem_concat_self
  refine ⟨size.symm, letter, ?_⟩
  obtain rfl := eq_one_of_lt_two (word.2 e (.tail _ List.mem_concat_self)) one
  have length : w.length = 2 * j + 2 := Nat.add_right_cancel (size.symm.trans word.1)
  -- All but the last two letters are 0. If those were `11`, a prefix would have the wrong colour.
  obtain ⟨v, a, split⟩ : ∃ v a, 0 :: w = v ++ [a] :=
    ⟨_, _, (List.dropLast_concat_getLast (List.cons_ne_nil 0 w)).symm⟩
  have same : v.length = w.length :=
    Nat.succ.inj (List.length_append.symm.trans (congrArg _ split.symm))
  rw [← List.cons_append, split] at before block word ⊢
  rw [List.append_assoc, List.take_left' same] at before
  obtain rfl : v = replicate (2 * j + 2) 0 := List.eq_replicate_iff.2 ⟨same.trans length, before⟩
  obtain rfl | ne := Decidable.em (a = 0)
  · rw [← List.replicate_succ']
  obtain rfl := eq_one_of_lt_two (word.2 a (List.mem_append_left _ List.mem_concat_self)) ne
  cases (colour_zeros_one j).symm.trans (block.colour_prefix (List.prefix_append ..))

/-- Only on the orbit of `01ᵏ`, and only in the first window that holds `d`, are all letters 1. -/
private theorem of_across_ones (block : Block P) (word : IsWord (2 * j + 4) 2 P)
    (ones : 0 ∉ across P d t) : t = 0 ∧ d ≠ 0 ∧ P = 0 :: replicate (2 * j + 3) 1 := by
  have ne := List.ne_nil_of_length_eq_add_one word.1
  obtain ⟨w, rfl⟩ : ∃ w, P = 0 :: w := by
    obtain ⟨_, _, eq, -⟩ := block.ends ne
    exact ⟨_, eq⟩
  obtain _ | t := t
  case succ => exact absurd (List.mem_append_right _ (.tail _ (.head _))) ones
  refine ⟨rfl, fun zero => ones (zero ▸ List.mem_append_cons_self), ?_⟩
  -- All but the first two letters are 1. If those were `00`, a suffix would have the wrong colour.
  obtain ⟨a, v, rfl⟩ := List.exists_cons_of_length_eq_add_one (Nat.succ.inj word.1)
  obtain rfl : v = replicate (2 * j + 2) 1 := List.eq_replicate_iff.2
    ⟨Nat.succ.inj (Nat.succ.inj word.1), fun b mem =>
      eq_one_of_lt_two (word.2 b (.tail _ (.tail _ mem)))
        fun zero => ones (List.mem_append_left _ (zero ▸ mem : 0 ∈ v))⟩
  obtain rfl | one := Decidable.em (a = 0)
  · cases (colour_zero_ones j).symm.trans
      ((block.colour_suffix (List.tail_suffix _)).trans (block.isOdd_length_tail ne))
  · rw [eq_one_of_lt_two (word.2 a (.tail _ (.head _))) one]; rfl

/-! ## The defects after the flip -/

/-- The parity of `π` after the flip, in a window that holds `d` and both letters. -/
private theorem Beside.peakParity_flipped (h : Beside P t A B) (block : Block P)
    (le : t + 2 ≤ P.length) (zero : 0 ∈ across P d t) (one : ¬ ∀ a ∈ across P d t, a = 0) :
    peakParity flipped (wordPower (P ++ [d]) 1) (t + 2)
      = (decide (Rises A d B) ^^ decide (A = [] ∧ B = [])) := by
  rw [← h.peakParity_eq block le, peakParity_across le, peakParity_across le, flipped,
    Bool.xor_assoc, decide_eq_decide.2 (Iff.trans ⟨(·.plain), (⟨·, zero, one⟩)⟩ h.plain_iff)]

/-- Before the windows with two empty parts `d` falls, and after them it rises. So flipping all of
them leaves a parity that never goes back from odd to even. -/
private theorem flipped_parity_mono {A' B' : List Nat} (shrinks : Shortlex A' A)
    (grows : Shortlex B B') (odd : decide (Rises A d B) ^^ decide (A = [] ∧ B = [])) :
    decide (Rises A' d B') ^^ decide (A' = [] ∧ B' = []) := by
  by_cases now : A = [] ∧ B = [] <;> by_cases next : A' = [] ∧ B' = []
  · obtain ⟨⟨rfl, rfl⟩, rfl, rfl⟩ := And.intro now next
    exact odd
  · obtain rfl : A' = [] := (now.1 ▸ shrinks).eq_nil
    have rises : Rises [] d B' := fun falls => next ⟨rfl, falls.of_nil.1⟩
    rw [decide_eq_false next, decide_eq_true rises]; rfl
  · obtain rfl : B = [] := (next.2 ▸ grows).eq_nil
    rw [decide_eq_false now, decide_eq_false fun rises => now ⟨(Rises.to_nil rises).1, rfl⟩] at odd
    cases odd
  · rw [decide_eq_false now, Bool.xor_false] at odd
    rw [decide_eq_false next, decide_eq_true ((of_decide_eq_true odd).mono shrinks grows)]; rfl

/-- The windows at the positions 0 and 1 are not mixed. -/
private theorem Block.flipped_ends (block : Block P) (ne : P ≠ []) :
    flipped P.dropLast = false ∧ flipped P.tail = true := by
  rw [flipped_of_not_mixed, flipped_of_not_mixed]
  · exact ⟨block.colour_prefix (List.dropLast_prefix P),
      (block.colour_suffix (List.tail_suffix P)).trans (block.isOdd_length_tail ne)⟩
  all_goals obtain ⟨w, e, rfl, one⟩ := block.ends ne
  · rintro ⟨plain, zero, -⟩
    obtain early | last := List.mem_append.1 zero
    · exact one ((List.pairwise_append.1 plain).2.2 0 early e (.head _) rfl)
    · exact one (List.mem_singleton.1 last).symm
  · rw [← List.cons_append, List.dropLast_concat]
    exact fun mixed => mixed.one
      (List.forall_mem_cons.2 ⟨rfl, fun _ mem => List.rel_of_pairwise_cons mixed.plain mem rfl⟩)

/-- One word of each of the two orbits on which the flip may cost a word. -/
private noncomputable def spoilt (j : Nat) : List (List Nat) :=
  [wordPower (replicate (2 * j + 3) 0 ++ [1] ++ [0]) 1,
    wordPower (0 :: replicate (2 * j + 3) 1 ++ [1]) 1]

/-- After the flip, `π` goes back from odd to even only next to a constant window. -/
private theorem of_peakParity_flipped_drops (block : Block P) (word : IsWord (2 * j + 4) 2 P)
    (binary : d < 2) (lt : t < P.length + 1) (odd : peakParity flipped (wordPower (P ++ [d]) 1) t)
    (even : ¬ peakParity flipped (wordPower (P ++ [d]) 1) (t + 1)) :
    wordPower (P ++ [d]) 1 ∈ spoilt j ∧ t = if d = 0 then P.length - 1 else 2 := by
  have ne := List.ne_nil_of_length_eq_add_one word.1
  obtain ⟨s, rfl, le⟩ := exists_of_peakParity_drops block ne (block.flipped_ends ne).1
    (block.flipped_ends ne).2 lt odd even
  by_cases zeros : ∀ a ∈ across P d (s + 1), a = 0
  · obtain ⟨last, rfl, shape⟩ := of_across_zeros block word le zeros
    exact ⟨shape ▸ .head _, last ▸ rfl⟩
  by_cases ones : 0 ∉ across P d s
  · obtain ⟨rfl, one, rfl⟩ := of_across_ones block word ones
    obtain rfl := eq_one_of_lt_two binary one
    exact ⟨.tail _ (.head _), rfl⟩
  obtain ⟨A, B, A', B', now, next, shrinks, grows⟩ := block.beside_succ s
  have early := Nat.le_of_succ_le le
  rw [now.peakParity_flipped block early (Decidable.not_not.1 ones)
    fun zeros => Nat.ne_of_lt le (of_across_zeros block word early zeros).1] at odd
  rw [next.peakParity_flipped block le (Decidable.byContradiction fun ones =>
    Nat.succ_ne_zero s (of_across_ones block word ones).1) zeros] at even
  exact absurd (flipped_parity_mono shrinks grows odd) even

/-- Lemma 5: after the flip, two orbits have at most three defects, and all others have one. -/
private theorem windowDefects_flipped (word : IsWord (2 * j + 4 + 1) 2 x) :
    windowDefects flipped x ≤ 2 * hits (spoilt j) x + 1 := by
  refine windowDefects_le_hits word (Nat.mul_add_mod 2 j 5) _
    (fun _ _ block ne inside => flipped_of_not_mixed (block.not_plain ne inside ·.plain))
    fun P d block _ word => Nat.le_trans (windowDefects_le_drops rotate_power_self)
      (Nat.succ_le_succ (Nat.mul_le_mul_left 2 ?_))
  rw [wordPower_succ, wordPower_zero, List.append_nil] at word
  have only {t} := of_peakParity_flipped_drops (t := t) block
    (List.dropLast_concat (l₁ := P) ▸ word.dropLast) (word.2 d List.mem_concat_self)
  by_cases mem : wordPower (P ++ [d]) 1 ∈ spoilt j
  · exact Nat.le_trans (drops_le_one fun t lt other odd =>
      Decidable.byContradiction fun even => other (only lt odd even).2) (hits_pos mem)
  · rw [drops_eq_zero fun t lt odd =>
      Decidable.byContradiction fun even => mem (only lt odd even).1]
    exact Nat.zero_le _

/-- The flip costs at most one word of length `k`. -/
theorem necklaceBound_le_count_flipped (j : Nat) :
    necklaceBound (2 * j + 4 + 1) 2 ≤ 2 * count (2 * j + 4) 2 flipped + 2 :=
  count_dropLast _ 2 flipped ▸ necklaceBound_le_count (Nat.mul_add_mod 2 j 5) (spoilt j)
    fun _ mem => Nat.le_succ_of_le (windowDefects_flipped (isWord_of_mem_necklaces mem))

/-! ## No neighbour of a constant word is selected -/

private theorem flipped_zero_ones (j : Nat) : flipped (0 :: replicate (2 * j + 2) 1) = false :=
  Eq.trans (flipped_of_not_mixed fun mixed => by
    cases List.rel_of_pairwise_cons mixed.plain (.head _) rfl) (colour_zero_ones j)

private theorem flipped_zeros_one (j : Nat) : flipped (replicate (2 * j + 2) 0 ++ [1]) = true :=
  Eq.trans (flipped_of_not_mixed fun mixed => by
    cases List.rel_of_pairwise_cons mixed.plain List.mem_concat_self rfl) (colour_zeros_one j)

private theorem eq_or_swapped {b : Nat} (ha : a < 2) (hb : b < 2) :
    b = a ∨ (a = 0 ∧ b = 1) ∨ (a = 1 ∧ b = 0) := by
  revert b; revert a; decide

/-- No selected word ends as a constant word does. -/
theorem tail_ne_of_selected (binary : a < 2) (word : IsWord (2 * j + 4) 2 x)
    (chosen : selected flipped x) : x.tail ≠ replicate (2 * j + 3) a := by
  obtain ⟨b, u, rfl⟩ := List.exists_cons_of_length_eq_add_one word.1
  rintro (rfl : u = _)
  obtain ⟨front, back⟩ := Bool.and_eq_true_iff.1 chosen
  rw [List.replicate_succ', ← List.cons_append, List.dropLast_concat] at front
  obtain rfl | ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ := eq_or_swapped binary (word.2 b (.head _))
  · cases front.symm.trans ((Bool.not_eq_true' _).mp back)
  · cases front.symm.trans (flipped_ones_zeros 0 (2 * j + 1))
  · cases front.symm.trans (flipped_zero_ones j)

/-- No selected word starts as a constant word does. -/
theorem dropLast_ne_of_selected (binary : a < 2) (word : IsWord (2 * j + 4) 2 x)
    (chosen : selected flipped x) : x.dropLast ≠ replicate (2 * j + 3) a := by
  obtain ⟨u, b, rfl⟩ : ∃ u b, x = u ++ [b] :=
    ⟨_, _, (List.dropLast_concat_getLast (List.ne_nil_of_length_eq_add_one word.1)).symm⟩
  obtain ⟨front, back⟩ := Bool.and_eq_true_iff.1 chosen
  rw [List.dropLast_concat] at front ⊢
  rintro rfl
  replace back : flipped (replicate (2 * j + 2) a ++ [b]) = false := (Bool.not_eq_true' _).mp back
  obtain rfl | ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ := eq_or_swapped binary (word.2 b List.mem_concat_self)
  · cases front.symm.trans ((congrArg flipped List.replicate_succ').trans back)
  · cases back.symm.trans (flipped_zeros_one j)
  · cases back.symm.trans ((flipped_ones_zeros (2 * j + 1) 0).trans (isOdd_two_mul_add j 1))

end DeBruijn.Blocks

module
prelude
public import DeBruijn.Basic.Words
import Init.Data.Prod
import DeBruijn.Basic.Core

/-!
# No colouring of windows alternates for ever

Colour the words of one length with two colours. Then a share of the words two letters longer has
all three windows of one colour, and that share depends on neither the colouring nor the alphabet.

The shift graphs, whose vertices are rising sequences, need ever more colours. So every long word
has such a word as a subsequence, and a union bound over the subsequences gives the share.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {k m n : Nat} {s w : List Nat}

/-- The prefix and the suffix of a word have the same colour. -/
def keepsColour (S : WordSet) : WordSet := fun w => S w.dropLast == S w.tail

/-- The three windows of a word that are two letters shorter have the same colour. -/
def keepsColourTwice (S : WordSet) : WordSet := fun w =>
  keepsColour S w.dropLast && keepsColour S w.tail

/-! ## Shift graphs -/

/-- `s` lists `k` numbers below `n` in rising order. -/
private def Rising (k n : Nat) (s : List Nat) : Prop := IsWord k n s ∧ s.Pairwise (· < ·)

/-- Some rising sequence with the property `P` extends `u` by one number. -/
private def Extends (k n : Nat) (P : List Nat → Prop) (u : List Nat) : Prop :=
  ∃ a, Rising k n (u ++ [a]) ∧ P (u ++ [a])

/-- If the suffix of `s` extends as its prefix does, then `s` is followed by a like sequence. -/
private theorem Rising.extend {P : List Nat → Prop} (h : Rising (m + 2) n s) (holds : P s)
    (alike : Extends (m + 2) n P s.dropLast → Extends (m + 2) n P s.tail) :
    ∃ t, Rising (m + 3) n t ∧ t.dropLast = s ∧ P t.tail := by
  have nonempty := List.ne_nil_of_length_eq_add_one h.1.1
  obtain ⟨a, next, holds⟩ := alike ⟨s.getLast nonempty, by
    rw [List.dropLast_concat_getLast]; exact ⟨h, holds⟩⟩
  obtain ⟨word, rising⟩ := h
  obtain ⟨b, s, rfl⟩ := List.exists_cons_of_ne_nil nonempty
  obtain ⟨c, u, rfl⟩ := List.exists_cons_of_length_eq_add_one (Nat.succ.inj word.1)
  refine ⟨b :: c :: u ++ [a], ⟨isWord_cons.2 ⟨(isWord_cons.1 word).1, next.1⟩, ?_⟩,
    List.dropLast_concat, holds⟩
  have first : b < c := List.rel_of_pairwise_cons rising (.head u)
  exact .cons (List.forall_mem_cons.2 ⟨first, fun _ mem =>
    Nat.lt_trans first (List.rel_of_pairwise_cons next.2 mem)⟩) next.2

private theorem exists_subsets {α : Type} (l : List α) :
    ∃ subsets : List (List α), ∀ p, l.filter p ∈ subsets := by
  induction l with
  | nil => exact ⟨[[]], by simp⟩
  | cons a l ih =>
    obtain ⟨subsets, all⟩ := ih
    exact ⟨subsets.map (a :: ·) ++ subsets, fun p => by cases h : p a <;> simp [h, all]⟩

/-- Large shift graphs have no proper colouring with given colours. Colour a shorter sequence by the
set of the colours of its extensions, until the pigeonhole principle applies. -/
private theorem exists_same_colour (m : Nat) {α : Type} (colours : List α) :
    ∃ n, ∀ f : List Nat → α, (∀ u, f u ∈ colours) →
      ∃ s, Rising (m + 2) n s ∧ f s.dropLast = f s.tail := by
  classical
  induction m generalizing α with
  | zero =>
    refine ⟨colours.length + 1, fun f mem => Classical.byContradiction fun proper => ?_⟩
    have distinct : ((List.range (colours.length + 1)).map fun a => f [a]).Nodup :=
      List.pairwise_map.2 (List.pairwise_lt_range.imp_of_mem fun {a b} ha hb lt same =>
        proper ⟨[a, b], ⟨⟨rfl, by simpa using And.intro ha hb⟩, by simpa using lt⟩, same⟩)
    have := distinct.length_le_of_subset (l₂ := colours) (List.forall_mem_map.2 fun _ _ => mem _)
    simp only [List.length_map, List.length_range] at this
    exact Nat.not_succ_le_self _ this
  | succ m ih =>
    obtain ⟨subsets, all⟩ := exists_subsets colours
    obtain ⟨n, shorter⟩ := ih subsets
    refine ⟨n, fun f mem => ?_⟩
    obtain ⟨s, rising, same⟩ :=
      shorter (fun u => colours.filter fun c => Extends (m + 2) n (f · = c) u) fun _ => all _
    obtain ⟨t, longer, rfl, equal⟩ := rising.extend (P := (f · = f s)) rfl fun before => by
      simpa [mem, before] using congrArg (f s ∈ ·) same
    exact ⟨t, longer, equal.symm⟩

private theorem exists_rising_keepsColourTwice (m : Nat) :
    ∃ n, ∀ S, ∃ s, Rising (m + 3) n s ∧ keepsColourTwice S s := by
  classical
  let pairs := [(false, false), (false, true), (true, false), (true, true)]
  obtain ⟨n, improper⟩ := exists_same_colour m pairs
  refine ⟨n, fun S => ?_⟩
  obtain ⟨s, rising, same⟩ := improper (fun u => (S u, Extends (m + 2) n (keepsColour S ·) u))
    fun _ => (by decide : ∀ a b : Bool, (a, b) ∈ pairs) _ _
  obtain ⟨colour, alike⟩ := Prod.mk.inj same
  have first : keepsColour S s := beq_iff_eq.2 colour
  obtain ⟨t, longer, rfl, second⟩ :=
    rising.extend (P := (keepsColour S ·)) first (decide_eq_decide.1 alike).1
  exact ⟨t, longer, Bool.and_eq_true_iff.2 ⟨first, second⟩⟩

/-! ## From positions to letters -/

private theorem map_getD_sublist (i : Nat) (rising : s.Pairwise (· < ·))
    (range : ∀ a ∈ s, i ≤ a ∧ a < w.length) : (s.map (w.getD · 0)).Sublist (w.drop i) := by
  induction rising generalizing i with
  | nil => exact List.nil_sublist _
  | @cons a s later _ ih =>
    obtain ⟨⟨low, high⟩, rest⟩ := List.forall_mem_cons.1 range
    refine .trans ?_ (List.drop_sublist_drop_left w low)
    rw [List.drop_eq_getElem_cons high, List.getElem_eq_getD 0]
    exact List.cons_sublist_cons.2 (ih (a + 1) fun b mem => ⟨later b mem, (rest b mem).2⟩)

/-- How many subsequences of length `k` of a word lie in `P`. -/
private def occurrences : Nat → WordSet → List Nat → Nat
  | 0, P, _ => (P []).toNat
  | _ + 1, _, [] => 0
  | k + 1, P, a :: w => occurrences k (fun u => P (a :: u)) w + occurrences (k + 1) P w

private theorem occurrences_pos {P : WordSet} (sub : s.Sublist w) (mem : P s) :
    0 < occurrences s.length P w := by
  induction w generalizing s P with
  | nil => cases sub; exact Nat.le_of_eq (congrArg Bool.toNat mem.symm)
  | cons a w ih =>
    obtain _ | ⟨b, s⟩ := s
    · exact Nat.le_of_eq (congrArg Bool.toNat mem.symm)
    rcases List.sublist_cons_iff.1 sub with later | ⟨_, ⟨⟩, here⟩
    · exact Nat.add_pos_right _ (ih later mem)
    · exact Nat.add_pos_left (ih (P := fun u => P (a :: u)) here mem) _

/-- A word of length `n` has at most `2ⁿ` subsequences, and each is a uniformly random word. -/
private theorem sum_occurrences_le (n k q : Nat) (P : WordSet) :
    q ^ k * sumOver (words n q) (occurrences k P) ≤ q ^ n * 2 ^ n * card k q P := by
  have empty (n : Nat) (P : WordSet) :
      q ^ 0 * sumOver (words n q) (occurrences 0 P) ≤ q ^ n * 2 ^ n * card 0 q P := by
    rw [sumOver_congr (g := fun _ => card 0 q P) fun w _ => by cases w <;> rfl, sumOver_const,
      length_words, Nat.pow_zero, Nat.one_mul]
    exact Nat.mul_le_mul_right _ (Nat.le_mul_of_pos_right _ (Nat.two_pow_pos _))
  induction n generalizing k P with
  | zero =>
    cases k with
    | zero => exact empty 0 P
    | succ k => exact Nat.zero_le _
  | succ n ih =>
    cases k with
    | zero => exact empty _ P
    | succ k =>
      have used := sumOver_le_sumOver (l := List.range q) fun a _ => ih k fun u => P (a :: u)
      have total : (sumOver (List.range q) fun a => card k q fun u => P (a :: u))
          = card (k + 1) q P := (sumOver_words_succ fun w => (P w).toNat).symm
      rw [sumOver_mul_left, sumOver_mul_left, total] at used
      have both := Nat.mul_le_mul_left q (Nat.add_le_add used (ih (k + 1) P))
      have first (a : Nat) (w : List Nat) : occurrences (k + 1) P (a :: w)
          = occurrences k (fun u => P (a :: u)) w + occurrences (k + 1) P w := rfl
      simp only [sumOver_words_succ, first, sumOver_add, sumOver_const, List.length_range]
      refine Nat.le_trans (Nat.le_of_eq ?_) (Nat.le_trans both (Nat.le_of_eq ?_))
      · rw [Nat.mul_add, Nat.mul_add, Nat.mul_left_comm _ q, ← Nat.mul_assoc q (q ^ k),
          ← Nat.pow_succ']
      · rw [← Nat.two_mul, ← Nat.mul_assoc, ← Nat.mul_assoc, Nat.mul_mul_mul_comm, Nat.pow_succ',
          Nat.pow_succ']

/-- One word in `c + 1` keeps its colour twice, whatever the colouring and the alphabet. -/
theorem exists_share_keepsColourTwice (m : Nat) :
    ∃ c, ∀ S, ∀ q > 0, q ^ (m + 3) ≤ (c + 1) * card (m + 3) q (keepsColourTwice S) := by
  obtain ⟨n, unavoidable⟩ := exists_rising_keepsColourTwice m
  refine ⟨2 ^ n - 1, fun S q hq => ?_⟩
  have each (w : List Nat) (hw : w ∈ words n q) :
      1 ≤ occurrences (m + 3) (keepsColourTwice S) w := by
    obtain ⟨s, ⟨word, rising⟩, keeps⟩ := unavoidable fun u => S (u.map (w.getD · 0))
    have := occurrences_pos (P := keepsColourTwice S) (map_getD_sublist (w := w) 0 rising
      fun a mem => ⟨a.zero_le, (mem_words.1 hw).1 ▸ word.2 a mem⟩)
      (by simpa only [keepsColourTwice, keepsColour, List.map_dropLast, List.map_tail] using keeps)
    rwa [List.length_map, word.1] at this
  have := Nat.le_trans (Nat.mul_le_mul_left _ (sumOver_le_sumOver each)) (sum_occurrences_le ..)
  rw [sumOver_const, length_words, Nat.mul_one, Nat.mul_comm, Nat.mul_assoc] at this
  rw [Nat.sub_add_cancel (Nat.two_pow_pos n)]
  exact Nat.le_of_mul_le_mul_left this (Nat.pow_pos hq)

end DeBruijn

module
prelude
public import DeBruijn.Even.Blocks
import DeBruijn.Basic.Core

/-!
# The colour of a word

A stack parses a word from the left, and the colour is the parity of the number of separators that
rise. The stack treats a block as it would a single part, wherever the block stands. So every parse
that first rises and then falls gives the same colour, which is all that we need of Lemma 1.
-/

@[expose] public section
namespace DeBruijn.Blocks

/-- The parts read so far, last first, each with the separator before it. -/
abbrev Stack := List (Nat × List Nat)

/-- Adds the separator `e` and the part `C`, and merges for as long as a rise follows a fall. -/
def push : Stack → (e : Nat) → (C : List Nat) → Stack
  | (d, B) :: (f, A) :: s, e, C =>
    if Falls A d B ∧ Rises B e C then push s f (A ++ d :: (B ++ e :: C))
    else (e, C) :: (d, B) :: (f, A) :: s
  | [p], e, C => [(e, C), p]
  | [], e, C => [(e, C)]

/-- Adds each letter of `w` as a separator, with an empty part after it. -/
def pushAll (s : Stack) (w : List Nat) : Stack := w.foldl (push · · []) s

/-- The final parse of `u`. The separator 0 before its first part plays no role. -/
def parse (u : List Nat) : Stack := pushAll [] (0 :: u)

/-- The number of separators that rise. -/
def rising : Stack → Nat
  | (d, B) :: (f, A) :: s => rising ((f, A) :: s) + if Falls A d B then 0 else 1
  | _ => 0

/-- Whether the peak of `u` starts at an odd position. -/
def colour (u : List Nat) : Bool := isOdd (rising (parse u))

example : parse [1, 0, 0, 1, 0, 1, 0] = [(0, []), (0, [0, 1, 0, 1]), (1, []), (0, [])] := by
  decide +kernel

variable {A B C P u v : List Nat} {d e f : Nat} {s : Stack}

/-! ## The order of the merges does not matter -/

private theorem pushAll_append : pushAll s (u ++ v) = pushAll (pushAll s u) v := List.foldl_append

private theorem parse_append : parse (u ++ v) = pushAll (parse u) v := pushAll_append (u := 0 :: u)

private theorem push_of_valley (h : Falls A d B ∧ Rises B e C) :
    push ((d, B) :: (f, A) :: s) e C = push s f (A ++ d :: (B ++ e :: C)) := if_pos h

private theorem push_of_no_valley (h : ¬ (Falls A d B ∧ Rises B e C)) :
    push ((d, B) :: (f, A) :: s) e C = (e, C) :: (d, B) :: (f, A) :: s := if_neg h

private theorem rising_cons :
    rising ((d, B) :: (f, A) :: s) = rising ((f, A) :: s) + if Falls A d B then 0 else 1 := rfl

private theorem push_of_falls (h : Falls A d B) :
    push ((f, A) :: s) d B = (d, B) :: (f, A) :: s := by
  cases s with
  | nil => rfl
  | cons => exact if_neg (·.2 h)

/-- Three parts that can merge may do so before they are pushed. -/
private theorem push_merge (falls : Falls A d B) (rises : Rises B e C) :
    push (push (push s f A) d B) e C = push s f (A ++ d :: (B ++ e :: C)) := by
  have settled {s f A} (falls : Falls A d B) :
      push (push ((f, A) :: s) d B) e C = push s f (A ++ d :: (B ++ e :: C)) := by
    rw [push_of_falls falls, push_of_valley ⟨falls, rises⟩]
  induction s, f, A using push.induct with
  | case1 g Y h X s f A valley ih =>
    rw [push_of_valley valley, ih (falls.mono .merge_last (.refl _)),
      push_of_valley ⟨valley.1, valley.2.mono (.refl _) (.append_right ..)⟩]
    simp only [List.append_assoc, List.cons_append]
  | case2 g Y h X s f A noValley => rw [push_of_no_valley noValley]; exact settled falls
  | case3 | case4 => exact settled falls

/-- Lemma 1: reading a block letter by letter is the same as pushing it whole. -/
theorem Block.pushAll_eq (h : Block P) : pushAll s (f :: P) = push s f P := by
  induction h generalizing s f with
  | nil => rfl
  | merge _ _ _ falls rises ihA ihB ihC =>
    rw [← List.cons_append, pushAll_append, ← List.cons_append, pushAll_append, ihA, ihB, ihC,
      push_merge falls rises]
    rfl

/-- The length of the first part. -/
private noncomputable def firstLength : Stack → Nat
  | [] => 0
  | [p] => p.2.length
  | _ :: p :: s => firstLength (p :: s)

/-- A descent adds no rise, and leaves the first part alone. -/
private theorem Descent.pushAll_eq {r : List Nat} (h : Descent A r) :
    rising (pushAll ((f, A) :: s) r) = rising ((f, A) :: s)
      ∧ firstLength (pushAll ((f, A) :: s) r) = firstLength ((f, A) :: s) := by
  induction h generalizing f s with
  | nil => exact ⟨rfl, rfl⟩
  | cons falls block _ ih =>
    rw [← List.cons_append, pushAll_append, block.pushAll_eq, push_of_falls falls, ih.1, ih.2,
      rising_cons, if_pos falls]
    exact ⟨rfl, rfl⟩

/-- After an ascent, its peak is on top of the stack, and every separator rises. -/
private theorem Ascent.parse_eq {l : List Nat} (h : Ascent l A) (block : Block A) :
    ∃ f s, parse (l ++ A) = (f, A) :: s ∧ (∀ d B, push ((f, A) :: s) d B = (d, B) :: (f, A) :: s)
      ∧ isOdd (rising ((f, A) :: s)) = isOdd l.length := by
  induction h with
  | nil => exact ⟨0, [], block.pushAll_eq, fun _ _ => rfl, rfl⟩
  | @snoc A B l d _ hA rises ih =>
    obtain ⟨f, s, top, settled, parity⟩ := ih hA
    refine ⟨d, (f, A) :: s, ?_, fun _ _ => if_neg (rises ·.1), ?_⟩
    · rw [← List.append_cons, parse_append, top, block.pushAll_eq, settled]
    · rw [rising_cons, if_neg rises, List.length_append, List.length_append, isOdd_add, isOdd_add,
        isOdd_add, parity, hA.even, Bool.xor_false]
      rfl

/-- The colour is the parity of the position of the peak, however the parse was found. -/
theorem colour_peak {l r : List Nat} (ascent : Ascent l A) (block : Block A)
    (descent : Descent A r) : colour (l ++ A ++ r) = isOdd l.length := by
  obtain ⟨f, s, top, -, parity⟩ := ascent.parse_eq block
  rw [colour, parse_append, top, descent.pushAll_eq.1, parity]

/-- If `d` joins a word that rises to one that falls, the peak is one of the parts beside `d`. -/
theorem colour_join (left : RisesTo A u) (right : FallsFrom B v) :
    colour (u ++ d :: v) = (isOdd u.length ^^ decide (Rises A d B)) := by
  by_cases falls : Falls A d B
  · obtain ⟨ascent, block⟩ := left
    rw [colour_peak ascent block (right.descent falls), decide_eq_false (not_not_intro falls),
      List.length_append, isOdd_add, block.even, Bool.xor_false, Bool.xor_false]
  · obtain ⟨block, descent⟩ := right
    rw [List.append_cons, ← List.append_assoc, colour_peak (left.ascent falls) block descent,
      decide_eq_true falls, List.length_append, isOdd_add]
    rfl

/-- The peak of a prefix of a block is its first part. -/
theorem Block.colour_prefix (h : Block P) (front : u <+: P) : colour u = false := by
  obtain ⟨B, block, descent⟩ := h.fallsFrom front
  exact (colour_peak .nil block descent :)

/-- The peak of a suffix of a block is its last part. -/
theorem Block.colour_suffix (h : Block P) (back : u <:+ P) : colour u = isOdd u.length := by
  obtain ⟨A, ascent, block⟩ := h.risesTo back
  rw [List.length_append, isOdd_add, block.even, Bool.xor_false, ← colour_peak ascent block .nil,
    List.append_nil]

/-! ## Merges only extend parts -/

private theorem firstLength_le_push : firstLength s ≤ firstLength (push s e C) := by
  induction s, e, C using push.induct with
  | case1 d B f A s e C valley ih =>
    rw [push_of_valley valley]
    cases s with
    | nil => exact (Shortlex.append_right ..).1
    | cons => exact ih
  | case2 d B f A s e C noValley => rw [push_of_no_valley noValley]; exact Nat.le_refl _
  | case3 => exact Nat.le_refl _
  | case4 => exact Nat.zero_le _

private theorem firstLength_le_pushAll : firstLength s ≤ firstLength (pushAll s u) := by
  induction u generalizing s with
  | nil => exact Nat.le_refl _
  | cons a u ih => exact Nat.le_trans firstLength_le_push ih

private theorem le_top_of_push {rest : Stack} (h : push s e C = (f, A) :: rest) : Shortlex C A := by
  induction s, e, C using push.induct with
  | case1 _ _ _ _ _ _ _ valley ih =>
    exact Shortlex.merge_last.trans (ih (push_of_valley valley ▸ h))
  | case2 _ _ _ _ _ _ _ noValley => cases (push_of_no_valley noValley).symm.trans h; exact .refl _
  | _ => cases h; exact .refl _

/-- Lemma 3: the first part does not shrink when letters are added at the end. -/
theorem FallsFrom.mono (h : FallsFrom A u) (g : FallsFrom B v) (front : u <+: v) :
    Shortlex A B := by
  have first := h.isPrefix.trans front
  refine .of_infix (List.prefix_of_prefix_length_le first g.isPrefix ?_).isInfix
  obtain ⟨hA, -⟩ := h
  obtain ⟨hB, descent⟩ := g
  obtain ⟨w, same⟩ := first
  have parses := congrArg (firstLength <| parse ·) same
  simp only [parse_append] at parses
  rw [parse, parse, hA.pushAll_eq, hB.pushAll_eq] at parses
  exact Nat.le_trans (firstLength_le_pushAll (s := [(0, A)]))
    (Nat.le_of_eq (parses.trans descent.pushAll_eq.2))

/-- Lemma 3: the last part does not shrink when letters are added at the start. -/
theorem RisesTo.mono (h : RisesTo A u) (g : RisesTo B v) (back : u <:+ v) : Shortlex A B := by
  obtain ⟨w, same⟩ := h.isSuffix.trans back
  obtain ⟨-, hA⟩ := h
  obtain ⟨ascent, hB⟩ := g
  obtain ⟨f, s, top, -⟩ := ascent.parse_eq hB
  rw [← same, parse, ← List.cons_append, ← List.dropLast_concat_getLast (List.cons_ne_nil 0 w),
    ← List.append_cons, pushAll_append, hA.pushAll_eq] at top
  exact le_top_of_push top

end DeBruijn.Blocks

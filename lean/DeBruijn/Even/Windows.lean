module
prelude
public import DeBruijn.Even.Colour
public import DeBruijn.Even.Cyclic
public import DeBruijn.Odd.Defects
import DeBruijn.Basic.Core

/-!
# One defect on each orbit

Let the cyclic word be a power of a block `P` and a letter `d`, and slide a window along it that is
two letters shorter. A defect is a step at which the peak of the window jumps by an odd distance.
With several copies of `P`, the peak is one of them, and jumps once to the next. With one copy, it
crosses `d` once, because the part before `d` shrinks while the part after it grows.
-/

@[expose] public noncomputable section
namespace DeBruijn.Blocks
variable {P x : List Nat} {d t j n : Nat} {S : WordSet}

/-- The overlap that starts at position `t` of the cyclic word `x`, which is two letters longer. -/
def window (x : List Nat) (t : Nat) : List Nat := (rotate t x).dropLast.dropLast

/-- The defects that the colouring `S` of the windows has on the orbit of `x`. -/
abbrev windowDefects (S : WordSet) (x : List Nat) : Nat := defects (S ·.dropLast) x

/-! ## The windows of a power -/

private theorem rotate_power (le : t ≤ P.length) : rotate t (wordPower (P ++ [d]) (j + 1))
    = P.drop t ++ d :: wordPower (P ++ [d]) j ++ P.take t := by
  rw [← rotate_append (x := P.take t), List.length_take_of_le le, ← List.append_assoc,
    List.take_append_drop, wordPower_succ, ← List.append_cons]

theorem rotate_power_self :
    rotate (P.length + 1) (wordPower (P ++ [d]) (j + 1)) = wordPower (P ++ [d]) (j + 1) := by
  have turned := rotate_append (x := P ++ [d]) (y := wordPower (P ++ [d]) j)
  rwa [← wordPower_succ, ← wordPower_succ', List.length_append] at turned

private theorem dropLast_append_take {l : List Nat} (lt : t < P.length) :
    (l ++ P.take (t + 1)).dropLast = l ++ P.take t := by
  rw [List.take_succ_eq_append_getElem lt, ← List.append_assoc, List.dropLast_concat]

theorem window_zero (ne : P ≠ []) :
    window (wordPower (P ++ [d]) (j + 1)) 0 = wordPower (P ++ [d]) j ++ P.dropLast := by
  rw [window, rotate_zero, wordPower_succ', ← List.append_assoc, List.dropLast_concat,
    List.dropLast_append_of_ne_nil ne]

theorem window_one (ne : P ≠ []) : window (wordPower (P ++ [d]) (j + 1)) 1
    = (P.tail ++ d :: wordPower (P ++ [d]) j).dropLast := by
  have pos := List.length_pos_iff.2 ne
  rw [window, rotate_power pos, dropLast_append_take pos, List.take_zero, List.append_nil,
    List.drop_one]

theorem window_middle (le : t + 2 ≤ P.length) : window (wordPower (P ++ [d]) (j + 1)) (t + 2)
    = P.drop (t + 2) ++ d :: wordPower (P ++ [d]) j ++ P.take t := by
  rw [window, rotate_power le, dropLast_append_take le, dropLast_append_take (Nat.le_of_lt le)]

theorem window_last : window (wordPower (P ++ [d]) (j + 1)) (P.length + 1)
    = window (wordPower (P ++ [d]) (j + 1)) 0 := by
  rw [window, rotate_power_self]; rfl

theorem Block.isOdd_length_drop (block : Block P) (le : t ≤ P.length) :
    isOdd (P.drop t).length = isOdd t := by
  have even := block.even
  rw [← Nat.sub_add_cancel le, isOdd_add, ← List.length_drop] at even
  exact bne_eq_false_iff_eq.1 even

theorem Block.isOdd_length_tail (block : Block P) (ne : P ≠ []) : isOdd P.tail.length = true :=
  List.drop_one ▸ block.isOdd_length_drop (List.length_pos_iff.2 ne)

/-! ## Several copies -/

/-- In a run of copies of `P`, the peak is the first if `d` is 0, and otherwise the last. -/
private theorem colour_run {l r : List Nat} (ascent : Ascent l P) (block : Block P)
    (descent : Descent P r) :
    colour (l ++ wordPower (P ++ [d]) j ++ P ++ r) = (isOdd l.length ^^ (d != 0 && isOdd j)) := by
  induction j generalizing l r with
  | zero =>
    rw [wordPower_zero, List.append_nil, colour_peak ascent block descent]
    cases d != 0 <;> exact (Bool.xor_false _).symm
  | succ j ih =>
    by_cases zero : d = 0
    · refine Eq.trans (congrArg colour ?_)
        ((ih ascent (.cons (falls_self.2 zero) block descent)).trans (by rw [zero]; rfl))
      simp only [wordPower_succ', List.append_assoc, List.cons_append, List.nil_append]
    · have later := ih (.snoc (d := d) ascent block (mt falls_self.1 zero)) descent
      rw [List.length_append, List.length_append, List.length_singleton, isOdd_succ, isOdd_add,
        block.even, Bool.xor_false, Bool.not_xor, List.append_assoc l, List.append_assoc l,
        ← wordPower_succ] at later
      rw [later, bne_iff_ne.2 zero, isOdd_succ, Bool.true_and, Bool.true_and, Bool.xor_not]

/-- From position 1 to the end of the period, the peak stays on one copy of `P`. -/
private theorem colour_window_of_power (block : Block P) (ne : P ≠ [])
    (agrees : ∀ u, P <:+: u → S u = colour u) (le : t ≤ P.length) :
    S (window (wordPower (P ++ [d]) (j + 2)) (t + 1)) = (isOdd t ^^ (d != 0 && isOdd j)) := by
  have run {l r} (ascent : Ascent l P) (descent : Descent P r) :=
    (agrees _ (List.infix_append ..)).trans (colour_run (d := d) (j := j) ascent block descent)
  have shorter := Nat.sub_one_lt (mt List.eq_nil_of_length_eq_zero ne)
  obtain rfl | lt := Nat.eq_or_lt_of_le le
  · rw [window_last, window_zero ne, block.even]
    refine Eq.trans (congrArg S ?_) (run .nil
      (block.descent (d := d) (List.dropLast_prefix P) (List.length_dropLast ▸ shorter)))
    simp only [wordPower_succ', List.append_assoc, List.cons_append, List.nil_append]
  obtain _ | t := t
  · have first := run (block.ascent (d := d) (List.tail_suffix P) (List.length_tail ▸ shorter)) .nil
    rw [List.length_append, isOdd_add, block.isOdd_length_tail ne, List.append_nil] at first
    rwa [window_one ne, List.append_cons, wordPower_succ', ← List.append_assoc,
      ← List.append_assoc, List.dropLast_concat]
  · have middle := run (block.ascent (d := d) (List.drop_suffix (t + 2) P)
        (List.length_drop ▸ Nat.sub_lt (Nat.zero_lt_of_lt lt) (Nat.succ_pos _)))
      (block.descent (d := d) (List.take_prefix t P)
        (Nat.lt_of_le_of_lt (List.length_take_le ..) (Nat.lt_of_succ_lt lt)))
    rw [List.length_append, List.length_singleton, isOdd_succ, block.isOdd_length_drop lt,
      isOdd_succ, Bool.not_not] at middle
    rw [window_middle lt, ← middle]
    simp only [wordPower_succ', List.append_assoc, List.cons_append, List.nil_append]

/-- With several copies of `P`, only the step from position 0 to 1 can be a defect. Every window
holds a copy, so the colours of other overlaps do not matter. -/
theorem windowDefects_of_power (block : Block P) (ne : P ≠ [])
    (agrees : ∀ u, P <:+: u → S u = colour u) :
    windowDefects S (wordPower (P ++ [d]) (j + 2)) ≤ 1 := by
  refine defects_le_of_alternates 1 fun t early => ?_
  have le : t + 1 ≤ P.length :=
    Nat.le_of_lt_succ (Nat.lt_of_lt_of_le early (period_le_of_rotate_eq rotate_power_self))
  show S (window ..) = !S (window ..)
  rw [Nat.add_comm 1, colour_window_of_power block ne agrees le,
    colour_window_of_power block ne agrees (Nat.le_of_succ_le le), isOdd_succ, Bool.not_xor]

/-! ## One copy -/

/-- The parity of `π(t)`, the position in `x` at which the peak of the window at `t` starts. -/
def peakParity (S : WordSet) (x : List Nat) (t : Nat) : Bool := isOdd t ^^ S (window x t)

/-- A defect is a step at which `π` changes parity. It goes from even to odd at most once more than
the other way. -/
theorem windowDefects_le_drops (fixed : rotate (n + 1) x = x) :
    windowDefects S x ≤ 2 * drops (n + 1) (peakParity S x) + 1 := by
  obtain ⟨m, longer⟩ := Nat.exists_eq_add_of_le (period_le_of_rotate_eq fixed)
  refine Nat.le_trans ?_ (Nat.add_le_add_left (Bool.toNat_le (peakParity S x (n + 1))) _)
  rw [← changes_eq_drops, longer, sumBelow_add, Nat.add_assoc]
  refine Nat.le_add_right_of_le (Nat.le_of_eq (sumBelow_congr fun t _ => congrArg _ ?_))
  show (S (window x t) == S (window x (t + 1))) = _
  rw [peakParity, peakParity, isOdd_succ]
  cases isOdd t <;> cases S (window x t) <;> cases S (window x (t + 1)) <;> rfl

/-- The window at position `t + 2` of `P d`. It holds the letter `d`. -/
def across (P : List Nat) (d t : Nat) : List Nat := P.drop (t + 2) ++ d :: P.take t

theorem peakParity_across (le : t + 2 ≤ P.length) :
    peakParity S (wordPower (P ++ [d]) 1) (t + 2) = (isOdd (t + 2) ^^ S (across P d t)) := by
  rw [peakParity, window_middle le, List.append_assoc]; rfl

/-- `π` is even at the positions 0 and 1, and odd at the end. So it can go back from odd to even
only between two windows that hold `d`. -/
theorem exists_of_peakParity_drops (block : Block P) (ne : P ≠ []) (first : S P.dropLast = false)
    (second : S P.tail = true) (lt : t < P.length + 1)
    (odd : peakParity S (wordPower (P ++ [d]) 1) t)
    (even : ¬ peakParity S (wordPower (P ++ [d]) 1) (t + 1)) :
    ∃ s, t = s + 2 ∧ s + 3 ≤ P.length := by
  have first : S (window (wordPower (P ++ [d]) 1) 0) = false := window_zero ne ▸ first
  obtain _ | _ | s := t
  · rw [peakParity, first] at odd; cases odd
  · rw [peakParity, window_one ne, wordPower_zero, List.dropLast_concat, second] at odd; cases odd
  refine ⟨s, rfl, Nat.lt_of_le_of_ne (Nat.le_of_lt_succ lt) fun last => even ?_⟩
  rw [show s + 1 + 1 = _ from last, peakParity, window_last, first, isOdd_succ, block.even]
  rfl

/-- In the window at position `t + 2` of `P d`, the parts beside `d` are `A` and `B`. -/
structure Beside (P : List Nat) (t : Nat) (A B : List Nat) : Prop where
  left : RisesTo A (P.drop (t + 2))
  right : FallsFrom B (P.take t)

/-- From one window to the next, the part before `d` shrinks and the part after it grows. -/
theorem Block.beside_succ (block : Block P) (t : Nat) : ∃ A B A' B',
    Beside P t A B ∧ Beside P (t + 1) A' B' ∧ Shortlex A' A ∧ Shortlex B B' := by
  obtain ⟨A, left⟩ := block.risesTo (List.drop_suffix (t + 2) P)
  obtain ⟨B, right⟩ := block.fallsFrom (List.take_prefix t P)
  obtain ⟨A', left'⟩ := block.risesTo (List.drop_suffix (t + 1 + 2) P)
  obtain ⟨B', right'⟩ := block.fallsFrom (List.take_prefix (t + 1) P)
  exact ⟨A, B, A', B', ⟨left, right⟩, ⟨left', right'⟩,
    left'.mono left (List.drop_suffix_drop_left P (Nat.le_succ _)),
    right.mono right' (List.take_prefix_take_left (Nat.le_succ t))⟩

/-- In a window that holds `d`, the position of the peak is odd just if `d` rises. -/
theorem Beside.peakParity_eq {A B P : List Nat} {d t : Nat} (h : Beside P t A B) (block : Block P)
    (le : t + 2 ≤ P.length) :
    peakParity colour (wordPower (P ++ [d]) 1) (t + 2) = decide (Rises A d B) := by
  rw [peakParity_across le, across, colour_join h.left h.right, block.isOdd_length_drop le,
    ← Bool.xor_assoc, Bool.xor_self, Bool.false_xor]

/-- With one copy of `P`, once `d` rises it keeps rising. -/
theorem windowDefects_of_single (block : Block P) (ne : P ≠ []) :
    windowDefects colour (wordPower (P ++ [d]) 1) ≤ 1 := by
  refine Nat.le_trans (windowDefects_le_drops rotate_power_self) ?_
  rw [drops_eq_zero fun t lt odd => Decidable.byContradiction fun even => ?_]
  · decide
  obtain ⟨s, rfl, le⟩ := exists_of_peakParity_drops block ne
    (block.colour_prefix (List.dropLast_prefix P))
    ((block.colour_suffix (List.tail_suffix P)).trans (block.isOdd_length_tail ne)) lt odd even
  obtain ⟨A, B, A', B', now, next, shrinks, grows⟩ := block.beside_succ s
  rw [now.peakParity_eq block (Nat.le_of_succ_le le)] at odd
  exact even ((next.peakParity_eq block le).trans
    (decide_eq_true ((of_decide_eq_true odd).mono shrinks grows)))

/-! ## All orbits -/

/-- A bound on the defects need only be shown for a nonempty block and a letter, if the colouring is
`colour` on every overlap that holds a nonempty block. -/
theorem windowDefects_le_hits (word : IsWord n 2 x) (odd : n % 2 = 1) (spoilt : List (List Nat))
    (agrees : ∀ P u, Block P → P ≠ [] → P <:+: u → S u = colour u)
    (single : ∀ P d, Block P → P ≠ [] → IsWord n 2 (wordPower (P ++ [d]) 1) →
      windowDefects S (wordPower (P ++ [d]) 1) ≤ 2 * hits spoilt (wordPower (P ++ [d]) 1) + 1) :
    windowDefects S x ≤ 2 * hits spoilt x + 1 := by
  obtain ⟨i, P, d, j, block, power⟩ := exists_rotate_eq_power word odd
  rw [windowDefects, ← defects_rotate i, ← hits_rotate i, power]
  by_cases empty : P = []
  · have constant := period_le_of_rotate_eq (rotate_power_self (P := P) (d := d) (j := j))
    subst empty
    exact Nat.le_add_left_of_le (Nat.le_trans (sumBelow_toNat_le ..) constant)
  obtain _ | j := j
  · exact single P d block empty (power ▸ isWord_rotate.2 word)
  · exact Nat.le_add_left_of_le (windowDefects_of_power block empty (agrees P · block empty))

/-- The colouring `colour` selects `U_{k+1}(2) / 2` words. -/
theorem necklaceBound_le_count_colour {k : Nat} (even : k % 2 = 0) :
    necklaceBound (k + 1) 2 ≤ 2 * count k 2 colour := by
  have odd := succ_odd_of_even even
  rw [← count_dropLast]
  refine Nat.le_trans (necklaceBound_le_count odd [] fun x mem => Nat.le_succ_of_le ?_)
    (Nat.le_of_eq (Nat.add_zero _))
  exact windowDefects_le_hits (isWord_of_mem_necklaces mem) odd [] (fun _ _ _ _ _ => rfl)
    fun _ _ block ne _ => Nat.le_add_left_of_le (windowDefects_of_single block ne)

end DeBruijn.Blocks

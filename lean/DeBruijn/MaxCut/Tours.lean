module
prelude
public import DeBruijn.MaxCut.Spellings
import DeBruijn.Basic.Core

/-!
# Closed walks, a step in each lane

A closed walk through the overlaps has an even number of cut steps. So if an odd number of its steps
are marked, every cut *misses* a step: one that is marked and not cut, or cut and not marked. A step
that enters a barred overlap counts as one more mark, and all barred overlaps count as one. A
constant overlap that may or may not be barred is *split*: one copy starts words, and one ends them.

A *tour* is a walk with its steps in order. The kernel checks all the tours of one length together.
-/

@[expose] public noncomputable section
namespace DeBruijn.Tours
open Walks

/-! ## The ends of a step -/

/-- Bit `a` of a lane says whether its first `n` letters are all `a`. -/
def constantLetters (q V n : Nat) : Nat := n.rec V fun j all => all.land (V.shiftRight (q.mul j))

/-- Bit 0 of a lane says whether one of its `count` bits from `first` on is set. -/
def anyBit (V first count : Nat) : Nat := count.rec 0 fun d any =>
  any.lor (V.shiftRight (first.add d))

/-- The lanes whose first `k - 1` letters are one of the `count` letters from `first` on. -/
def constantLanes (v : WordLanes) (V first count : Nat) : Nat :=
  v.mask (anyBit (constantLetters v.q V v.k.pred) first count) 0

/-- The first `k - 1` letters of each lane, and above them the `side` of a split overlap. The barred
overlaps are all blank. -/
def vertices (v : WordLanes) (s V side : Nat) : Nat :=
  select (v.each (2 ^ (v.q * v.k.pred) - 1)) (select (constantLanes v V 0 s) 0 V) side

private theorem testBit_constantLetters (q V n p : Nat) : (constantLetters q V n).testBit p
    ↔ V.testBit p ∧ ∀ j < n, V.testBit (p + q * j) := by
  induction n with
  | zero => exact iff_self_and.2 fun _ _ h => absurd h (Nat.not_lt_zero _)
  | succ n ih =>
    show (constantLetters q V n &&& V >>> (q * n)).testBit p ↔ _
    rw [Nat.testBit_and, Bool.and_eq_true, ih, Nat.forall_lt_succ_right, and_assoc,
      Nat.testBit_shiftRight, Nat.add_comm]

private theorem testBit_anyBit (V first count p : Nat) :
    (anyBit V first count).testBit p ↔ ∃ d < count, V.testBit (p + (first + d)) := by
  induction count with
  | zero =>
    exact iff_of_false (ne_true_of_eq_false (Nat.zero_testBit p))
      fun h => h.elim fun _ h => Nat.not_lt_zero _ h.1
  | succ d ih =>
    show (anyBit V first d ||| V >>> (first + d)).testBit p ↔ _
    rw [Nat.testBit_or, Bool.or_eq_true, ih, Nat.exists_lt_succ_right, Nat.testBit_shiftRight,
      Nat.add_comm _ p]

section
variable {n s t i : Nat} {x : WordSet} {v : WordLanes} {u : List Nat}

private theorem testBit_constantLanes {V first count e : Nat} (wide : v.IsWide) (hk : v.k = n + 1)
    (hn : 0 < n) (h : Spells n v.q (fun e => V.testBit (v.width * i + e)) u) (hi : i < v.count)
    (he : e < v.width) (within : first + count ≤ v.q) :
    (constantLanes v V first count).testBit (v.width * i + e)
      ↔ ∃ d < count, u = .replicate n (first + d) := by
  have constant {a : Nat} (ha : a < v.q) :
      (constantLetters v.q V n).testBit (v.width * i + a) ↔ u = .replicate n a := by
    have bits (j : Nat) (hj : j < n) : V.testBit (v.width * i + a + v.q * j) ↔ u[j]? = some a := by
      rw [Nat.add_assoc, Nat.add_comm a, h.bits j hj a ha, decide_eq_true_eq]
    rw [testBit_constantLetters]
    refine ⟨fun all => List.eq_replicate_iff.2 ⟨h.isWord.1, fun b mem => ?_⟩, fun same => ?_⟩
    · obtain ⟨j, hj, rfl⟩ := List.getElem_of_mem mem
      have below := h.isWord.1 ▸ hj
      exact Option.some.inj
        ((List.getElem?_eq_getElem hj).symm.trans ((bits j below).1 (all.2 j below)))
    · have all (j : Nat) (hj : j < n) := (bits j hj).2 (same ▸ List.getElem?_replicate_of_lt hj)
      exact ⟨all 0 hn, all⟩
  rw [constantLanes, Lanes.testBit_mask wide.pos _ he, decide_eq_true hi, Bool.true_and, hk,
    testBit_anyBit]
  exact exists_congr fun d => and_congr_right fun hd =>
    constant (Nat.lt_of_lt_of_le (Nat.add_lt_add_left hd _) within)

private theorem testBit_barredLanes {V e : Nat} (wide : v.IsWide) (hk : v.k = n + 1) (hn : 0 < n)
    (h : Spells n v.q (fun e => V.testBit (v.width * i + e)) u) (hi : i < v.count)
    (he : e < v.width) (hs : s ≤ v.q) :
    (constantLanes v V 0 s).testBit (v.width * i + e) ↔ ∃ a < s, u = .replicate n a :=
  (testBit_constantLanes wide hk hn h hi he (Nat.le_trans (Nat.le_of_eq s.zero_add) hs)).trans
    (exists_congr fun a => by rw [Nat.zero_add])

private theorem side_lt (wide : v.IsWide) (hk : v.k = n + 1) : v.q * n < v.width :=
  wide.lt (Nat.lt_succ_of_le (Nat.le_succ_of_le (Nat.mul_le_mul_left _ (hk ▸ n.le_succ))))

/-- The colour of the vertex that a lane of `vertices` holds. -/
private def colourOf (n q : Nat) (leaving entering : WordSet) (vertex : Nat) : Prop :=
  ∃ u, Spells n q vertex.testBit u ∧ if vertex.testBit (q * n) then entering u else leaving u

private theorem colourOf_vertices {V side : Nat} {leaving entering : WordSet} (wide : v.IsWide)
    (hk : v.k = n + 1) (hn : 0 < n) (h : Spells n v.q (fun e => V.testBit (v.width * i + e)) u)
    (hi : i < v.count) (hs : s ≤ v.q) :
    colourOf n v.q leaving entering (slot v.width (vertices v s V side) i)
      ↔ (¬ ∃ a < s, u = .replicate n a)
        ∧ if side.testBit (v.width * i + v.q * n) then entering u else leaving u := by
  have room := side_lt wide hk
  have bits {e : Nat} (he : e < v.width) : (slot v.width (vertices v s V side) i).testBit e
      = if e < v.q * n then (select (constantLanes v V 0 s) 0 V).testBit (v.width * i + e)
        else side.testBit (v.width * i + e) := by
    have small : 2 ^ (v.q * n) - 1 < 2 ^ v.width :=
      Nat.sub_lt_of_lt (Nat.pow_lt_pow_right Nat.one_lt_two room)
    rw [testBit_slot, vertices, testBit_select, hk, Nat.pred_succ,
      Lanes.testBit_each wide.pos small he, Nat.testBit_two_pow_sub_one, decide_eq_true he,
      decide_eq_true hi]
    exact ite_cond_congr decide_eq_true_eq
  have letters {e : Nat} (he : e < v.q * n) :=
    (bits (Nat.lt_trans he room)).trans ((if_pos he).trans (testBit_select ..))
  have barred {e : Nat} (he : e < v.q * n) :=
    testBit_barredLanes wide hk hn h hi (Nat.lt_trans he room) hs
  rw [colourOf, bits room, if_neg (Nat.lt_irrefl _)]
  by_cases blank : ∃ a < s, u = .replicate n a
  · refine iff_of_false ?_ fun h => h.1 blank
    rintro ⟨u', spells, -⟩
    obtain ⟨a, rest, rfl⟩ := List.exists_cons_of_length_pos (spells.isWord.1 ▸ hn)
    have ha := spells.isWord.2 a (.head _)
    have first := spells.bits 0 hn a ha
    rw [letters (place_lt hn ha), if_pos ((barred (place_lt hn ha)).2 blank),
      Nat.zero_testBit] at first
    exact of_decide_eq_false first.symm rfl
  · have spells : Spells n v.q (slot v.width (vertices v s V side) i).testBit u :=
      h.congr fun e he => (letters he).trans (if_neg (mt (barred he).1 blank))
    refine ⟨?_, fun h => ⟨u, spells, h.2⟩⟩
    rintro ⟨_, other, colour⟩
    exact ⟨blank, spells.unique other ▸ colour⟩

/-- Where the words of `V` start. -/
def starts (v : WordLanes) (s V : Nat) : Nat := vertices v s V 0

/-- Where they end. The overlaps of the letters from `s` up to `t` are split. -/
def finishes (v : WordLanes) (s t V : Nat) : Nat :=
  vertices v s (V.shiftRight v.q) (constantLanes v (V.shiftRight v.q) s (t - s))

/-- The lanes whose words enter a barred overlap. -/
def entersBarred (v : WordLanes) (s V : Nat) : Nat := constantLanes v (V.shiftRight v.q) 0 s

/-- A cut colours the vertices so that it holds a word if its ends differ, or if they agree and it
enters a barred overlap. -/
theorem exists_colour (h : IsCutBetween n v.q s t x) (wide : v.IsWide) (hk : v.k = n + 1)
    (hn : 0 < n) (hs : s ≤ t) (ht : t ≤ v.q) :
    ∃ colour : Nat → Bool, ∀ V, ∀ i < v.count, ∀ w, v.Holds V i w →
      x w = (colour (slot v.width (starts v s V) i) ^^ colour (slot v.width (finishes v s t V) i)
        ^^ (entersBarred v s V).testBit (v.width * i)) := by
  obtain ⟨letters, ⟨leaving, entering, barred, free, cut⟩, first, last⟩ := h
  obtain ⟨colour, means⟩ : ∃ f : Nat → Bool, ∀ p, f p ↔ colourOf n v.q leaving entering p :=
    open Classical in ⟨fun p => colourOf n v.q leaving entering p, fun _ => decide_eq_true_iff⟩
  refine ⟨colour, fun V i hi w holds => ?_⟩
  rw [WordLanes.Holds, hk] at holds
  have hs' := Nat.le_trans hs ht
  have tail : Spells n v.q (fun e => (V.shiftRight v.q).testBit (v.width * i + e)) w.tail :=
    holds.tail.congr fun e _ =>
      (Nat.testBit_shiftRight V).trans (by rw [Nat.add_comm, Nat.add_assoc])
  have low {u : List Nat} (h : ∃ a < s, u = .replicate n a) :=
    barred u (h.imp fun a => And.imp_left (first a))
  have start : colour (slot v.width (starts v s V) i) = leaving w.dropLast := by
    rw [Bool.eq_iff_iff, means, starts, colourOf_vertices wide hk hn holds.dropLast hi hs',
      Nat.zero_testBit]
    exact and_iff_right_of_imp fun h blank => Bool.false_ne_true ((low blank).1.symm.trans h)
  have enters := testBit_barredLanes wide hk hn tail hi wide.pos hs'
  rw [Nat.add_zero, ← entersBarred] at enters
  have finish : colour (slot v.width (finishes v s t V) i)
      ↔ (¬ ∃ a < s, w.tail = .replicate n a) ∧ entering w.tail := by
    rw [means, finishes, colourOf_vertices wide hk hn tail hi hs']
    refine and_congr_right fun plain => ?_
    by_cases split :
        (constantLanes v (V.shiftRight v.q) s (t - s)).testBit (v.width * i + v.q * n)
    · rw [if_pos split]
    rw [if_neg split]
    refine Bool.eq_iff_iff.1 (free _ ?_)
    rintro ⟨a, held, same⟩
    obtain ⟨d, rfl⟩ := Nat.le.dest (Nat.not_lt.1 fun ha => plain ⟨a, ha, same⟩)
    exact split ((testBit_constantLanes wide hk hn tail hi (side_lt wide hk)
      ((Nat.add_sub_cancel' hs).symm ▸ ht)).2 ⟨d, Nat.lt_sub_iff_add_lt'.2 (last _ held), same⟩)
  rw [cut, decide_eq_true holds.isWord, Bool.true_and, Bool.xor_assoc, start]
  by_cases blank : ∃ a < s, w.tail = .replicate n a
  · rw [enters.2 blank, (low blank).2, Bool.eq_false_iff.2 fun h => (finish.1 h).1 blank]; rfl
  · rw [Bool.eq_false_iff.2 (mt enters.1 blank), Bool.xor_false,
      Bool.eq_iff_iff.2 (finish.trans (and_iff_right blank))]

end

/-! ## Closed tours -/

/-- `count` tours of one `length`. Their first steps come first, then their second steps, … -/
structure Group where
  length : Nat
  count : Nat
  /-- A lane for each tour. -/
  weights : Nat

/-- For each lane: its weight, where its step comes from and goes to, and whether it has an odd
number of marks. -/
structure Steps extends Lanes where
  weights : Nat
  tails : Nat
  heads : Nat
  odd : Nat

namespace Steps
variable (S : Steps)

/-- The weight of a lane, if the colouring misses its step. -/
def missed (colour : Nat → Bool) (i : Nat) : Nat :=
  slot S.width S.weights i * (colour (slot S.width S.tails i) ^^ colour (slot S.width S.heads i)
    ^^ S.odd.testBit (S.width * i)).toNat

/-- The lanes of the steps number `j` in a group of `count` tours that starts at the lane
`first`. -/
def column (V first count j : Nat) : Nat := window S.width V (first.add (count.mul j)) count

/-- Whether each of the first `steps` steps has its tour's weight, and leads to the next step. -/
def linked (first count length steps : Nat) : Bool :=
  steps.rec true fun j earlier =>
    (S.column S.weights first count j).beq (S.column S.weights first count 0)
      && (S.column S.heads first count j).beq (S.column S.tails first count (j.succ.mod length))
      && earlier

/-- The tours that have an odd number of marks in their first `steps` steps. -/
def oddSoFar (first count steps : Nat) : Nat :=
  steps.rec 0 fun j earlier => earlier.xor (S.column S.odd first count j)

/-- Whether the lanes from `first` on hold `count` closed tours, with odd numbers of marks. -/
def areTours (first count length : Nat) : Bool :=
  first + count * length ≤ S.count && S.linked first count length length
    && S.oddSoFar first count length == 1 <<< (S.width * count) - 1

/-- The weights of the tours from the lane `first` on, as far as they are closed and odd. -/
def gain (groups : List Group) : (first : Nat) → Nat :=
  groups.rec (fun _ => 0) fun g _ rest first =>
    bif S.areTours first g.count g.length
    then total S.width (S.column S.weights first g.count 0) + rest (first + g.count * g.length)
    else 0

private theorem xor_le_add (a b : Bool) : (a ^^ b).toNat ≤ a.toNat + b.toNat := by
  cases a <;> cases b <;> decide

variable {S} {first count length : Nat} (wide : 0 < S.width) (colour : Nat → Bool)
include wide

private theorem of_linked {steps j r : Nat} (h : S.linked first count length steps) (hj : j < steps)
    (hr : r < count) :
    slot S.width S.weights (first + count * j + r) = slot S.width S.weights (first + count * 0 + r)
      ∧ slot S.width S.heads (first + count * j + r)
        = slot S.width S.tails (first + count * ((j + 1) % length) + r) := by
  induction steps with
  | zero => exact absurd hj (Nat.not_lt_zero _)
  | succ last ih =>
    obtain ⟨now, earlier⟩ := Bool.and_eq_true_iff.1 h
    obtain below | rfl := Nat.lt_succ_iff_lt_or_eq.1 hj
    · exact ih earlier below
    simp only [← slot_window wide hr]
    exact (Bool.and_eq_true_iff.1 now).imp
      (fun h => congrArg (slot _ · r) (Nat.eq_of_beq_eq_true h))
      fun h => congrArg (slot _ · r) (Nat.eq_of_beq_eq_true h)

/-- Every colouring misses a step of each tour. -/
private theorem misses_one {r : Nat} (h : S.areTours first count length) (hr : r < count) :
    slot S.width S.weights (first + count * 0 + r)
      ≤ sumBelow length fun j => S.missed colour (first + count * j + r) := by
  simp only [areTours, Bool.and_eq_true, beq_iff_eq] at h
  obtain ⟨⟨-, linked⟩, odd⟩ := h
  let at_ (j : Nat) := colour (slot S.width S.tails (first + count * (j % length) + r))
  have along (steps : Nat) (few : steps ≤ length) :
      slot S.width S.weights (first + count * 0 + r)
          * (at_ 0 ^^ at_ steps ^^ (S.oddSoFar first count steps).testBit (S.width * r)).toNat
        ≤ sumBelow steps fun j => S.missed colour (first + count * j + r) := by
    induction steps with
    | zero =>
      rw [Bool.xor_self, show S.oddSoFar first count 0 = 0 from rfl, Nat.zero_testBit]
      exact Nat.le_refl 0
    | succ j ih =>
      obtain ⟨weight, next⟩ := of_linked wide linked few hr
      have joined (a b c p m : Bool) : (a ^^ c ^^ (p ^^ m)) = ((a ^^ b ^^ p) ^^ (b ^^ c ^^ m)) := by
        cases b <;> cases a <;> cases c <;> cases p <;> cases m <;> rfl
      rw [sumBelow_succ, show S.oddSoFar first count (j + 1)
        = S.oddSoFar first count j ^^^ window S.width S.odd (first + count * j) count from rfl,
        Nat.testBit_xor, testBit_window wide hr, joined _ (at_ j)]
      refine Nat.le_trans (Nat.mul_le_mul_left _ (xor_le_add ..)) ?_
      rw [Nat.mul_add, missed, weight, next]
      refine Nat.add_le_add (ih (Nat.le_of_succ_le few)) (Nat.le_of_eq ?_)
      unfold at_
      rw [Nat.mod_eq_of_lt few]
  have closed : at_ length = at_ 0 := by unfold at_; rw [Nat.mod_self, Nat.zero_mod]
  have whole := along length (Nat.le_refl _)
  rw [closed, Bool.xor_self, odd, Nat.one_shiftLeft, Nat.testBit_two_pow_sub_one,
    decide_eq_true ((Nat.mul_lt_mul_left wide).2 hr)] at whole
  exact Nat.le_trans (Nat.le_of_eq (Nat.mul_one _).symm) whole

/-- Every colouring misses as much as the tours weigh. -/
theorem gain_le (groups : List Group) (within : first ≤ S.count) :
    sumBelow first (S.missed colour) + S.gain groups first
      ≤ sumBelow S.count (S.missed colour) := by
  have none {first : Nat} (within : first ≤ S.count) :
      sumBelow first (S.missed colour) + 0 ≤ sumBelow S.count (S.missed colour) := by
    rw [← Nat.add_sub_cancel' within, sumBelow_add]; exact Nat.le_add_right ..
  induction groups generalizing first with
  | nil => exact none within
  | cons g groups ih =>
    show _ + cond .. ≤ _
    cases tours : S.areTours first g.count g.length
    · exact none within
    have fits := of_decide_eq_true (Bool.and_eq_true_iff.1 (Bool.and_eq_true_iff.1 tours).1).1
    refine Nat.le_trans ?_ (ih fits)
    rw [cond_true, ← Nat.add_assoc, sumBelow_add, sumBelow_mul, column, window_eq wide, total_pack]
    refine Nat.add_le_add_right (Nat.add_le_add_left (Nat.le_trans (Nat.mod_le ..) ?_) _) _
    refine Nat.le_trans (sumBelow_le_sumBelow fun r hr => misses_one wide colour tours hr) ?_
    simp only [Nat.add_assoc]
    exact Nat.le_of_eq (sumOver_comm ..)

end Steps

end DeBruijn.Tours

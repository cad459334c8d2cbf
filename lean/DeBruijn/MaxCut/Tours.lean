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
variable {n q s t i : Nat} {x : WordSet} {v : WordLanes} {u : List Nat}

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

private theorem testBit_constantLetters (V n p : Nat) : (constantLetters q V n).testBit p
    ↔ V.testBit p ∧ ∀ j < n, V.testBit (p + q * j) := by
  induction n with
  | zero => simp [show constantLetters q V 0 = V from rfl]
  | succ n ih =>
    show (constantLetters q V n &&& V >>> (q * n)).testBit p ↔ _
    simp [ih, Nat.forall_lt_succ_right, and_assoc, Nat.add_comm (q * n)]

private theorem testBit_anyBit (V first count p : Nat) :
    (anyBit V first count).testBit p ↔ ∃ d < count, V.testBit (p + (first + d)) := by
  induction count with
  | zero => simp [show anyBit V first 0 = 0 from rfl]
  | succ d ih =>
    show (anyBit V first d ||| V >>> (first + d)).testBit p ↔ _
    simp only [Nat.testBit_or, Bool.or_eq_true, ih, Nat.exists_lt_succ_right,
      Nat.testBit_shiftRight,
      Nat.add_comm p]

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
    refine ⟨fun all => List.ext_getElem (by simp [h.isWord.1]) fun j hj _ => ?_, fun same => ?_⟩
    · have below := h.isWord.1 ▸ hj
      simpa [hj] using (bits j below).1 (all.2 j below)
    · have all (j : Nat) (hj : j < n) := (bits j hj).2 (by simp [same, hj])
      exact ⟨all 0 hn, all⟩
  rw [constantLanes, Lanes.testBit_mask wide.pos _ he, decide_eq_true hi, Bool.true_and, hk,
    testBit_anyBit]
  exact exists_congr fun d => and_congr_right fun hd =>
    constant (Nat.lt_of_lt_of_le (Nat.add_lt_add_left hd _) within)

/-- The colour of the vertex that a lane of `vertices` holds. -/
private def colourOf (n q : Nat) (leaving entering : WordSet) (vertex : Nat) : Prop :=
  ∃ u, Spells n q vertex.testBit u ∧ if vertex.testBit (q * n) then entering u else leaving u

private theorem colourOf_vertices {V side : Nat} {leaving entering : WordSet} (wide : v.IsWide)
    (hk : v.k = n + 1) (hn : 0 < n) (h : Spells n v.q (fun e => V.testBit (v.width * i + e)) u)
    (hi : i < v.count) (hs : s ≤ v.q) :
    colourOf n v.q leaving entering (slot v.width (vertices v s V side) i)
      ↔ (¬ ∃ a < s, u = .replicate n a)
        ∧ if side.testBit (v.width * i + v.q * n) then entering u else leaving u := by
  have room : v.q * n < v.width := wide.lt <| by
    rw [hk, Nat.mul_succ, Nat.add_assoc]; exact Nat.lt_add_of_pos_right (Nat.succ_pos _)
  have bits {e : Nat} (he : e ≤ v.q * n) : (slot v.width (vertices v s V side) i).testBit e
      = if e < v.q * n then (¬ ∃ a < s, u = .replicate n a) && V.testBit (v.width * i + e)
        else side.testBit (v.width * i + e) := by
    have he := Nat.lt_of_le_of_lt he room
    have small : 2 ^ (v.q * n) - 1 < 2 ^ v.width :=
      Nat.sub_lt_of_lt (Nat.pow_lt_pow_right Nat.one_lt_two room)
    have barred := testBit_constantLanes (first := 0) (count := s) wide hk hn h hi he (by simpa)
    simp only [Nat.zero_add] at barred
    simp only [testBit_slot, vertices, testBit_select, hk, Nat.pred_succ, barred, he, hi,
      Lanes.testBit_each wide.pos small he, Nat.testBit_two_pow_sub_one, decide_true, Bool.true_and,
      decide_eq_true_eq]
    by_cases blank : ∃ a < s, u = .replicate n a <;> simp only [blank] <;> simp
  simp only [colourOf, bits (Nat.le_refl _), Nat.lt_irrefl, if_false]
  by_cases blank : ∃ a < s, u = .replicate n a
  · refine iff_of_false (fun ⟨u', spells, _⟩ => ?_) (fun h => h.1 blank)
    obtain ⟨a, rest, rfl⟩ := List.exists_cons_of_length_pos (spells.isWord.1 ▸ hn)
    have ha := spells.isWord.2 a (.head _)
    have first := spells.bits 0 hn a ha
    rw [bits (Nat.le_of_lt (place_lt hn ha)), if_pos (place_lt hn ha),
      decide_eq_false (not_not_intro blank)] at first
    simp at first
  · have spells : Spells n v.q (slot v.width (vertices v s V side) i).testBit u :=
      h.congr fun e he => by rw [bits (Nat.le_of_lt he), if_pos he, decide_eq_true blank]; rfl
    exact ⟨fun ⟨_, other, colour⟩ => ⟨blank, spells.unique other ▸ colour⟩, fun h =>
      ⟨u, spells, h.2⟩⟩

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
  classical
  obtain ⟨letters, ⟨leaving, entering, barred, free, cut⟩, first, last⟩ := h
  refine ⟨fun vertex => colourOf n v.q leaving entering vertex, fun V i hi w holds => ?_⟩
  rw [WordLanes.Holds, hk] at holds
  have hs' := Nat.le_trans hs ht
  have tail : Spells n v.q (fun e => (V.shiftRight v.q).testBit (v.width * i + e)) w.tail :=
    holds.tail.congr fun e _ => by simp [Nat.add_comm v.q, Nat.add_assoc]
  have low {u : List Nat} : (∃ a < s, u = .replicate n a) → leaving u = false ∧ entering u = true :=
    fun ⟨a, ha, same⟩ => barred u ⟨a, first a ha, same⟩
  have start : colourOf n v.q leaving entering (slot v.width (starts v s V) i)
      ↔ leaving w.dropLast := by
    rw [starts, colourOf_vertices wide hk hn holds.dropLast hi hs', Nat.zero_testBit]
    exact ⟨(·.2), fun h => ⟨fun blank => by simp [low blank] at h, h⟩⟩
  have enters : (entersBarred v s V).testBit (v.width * i) ↔ ∃ a < s, w.tail = .replicate n a := by
    simpa [entersBarred] using
      testBit_constantLanes (first := 0) (count := s) wide hk hn tail hi wide.pos (by simpa)
  have finish : colourOf n v.q leaving entering (slot v.width (finishes v s t V) i)
      ↔ (¬ ∃ a < s, w.tail = .replicate n a) ∧ entering w.tail := by
    rw [finishes, colourOf_vertices wide hk hn tail hi hs']
    refine and_congr_right fun plain => ?_
    split
    next => rfl
    next whole =>
      rw [testBit_constantLanes wide hk hn tail hi (wide.lt (by rw [hk, Nat.mul_succ]; omega))
        (by omega)] at whole
      refine Bool.eq_iff_iff.1 (free _ fun ⟨a, held, same⟩ => ?_)
      obtain ⟨d, rfl⟩ := Nat.le.dest (Nat.not_lt.1 fun ha => plain ⟨a, ha, same⟩)
      exact whole ⟨d, Nat.lt_sub_iff_add_lt'.2 (last _ held), same⟩
  rw [cut, decide_eq_true holds.isWord, Bool.true_and, Bool.xor_assoc]
  simp only [start, finish, Bool.decide_eq_true]
  congr 1
  by_cases blank : ∃ a < s, w.tail = .replicate n a
  · simp only [enters.2 blank, blank, low blank]; simp
  · simp only [Bool.eq_false_iff.2 (mt enters.1 blank), blank]; simp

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
    | zero => simp [show S.oddSoFar first count 0 = 0 from rfl]
    | succ j ih =>
      obtain ⟨weight, next⟩ := of_linked wide linked few hr
      have mark := congrArg (Nat.testBit · 0) (slot_window (X := S.odd) wide hr (first + count * j))
      simp only [testBit_slot, wide, decide_true, Bool.true_and, Nat.add_zero] at mark
      have joined : ∀ a b c p m : Bool,
          (a ^^ c ^^ (p ^^ m)).toNat ≤ (a ^^ b ^^ p).toNat + (b ^^ c ^^ m).toNat := by decide
      rw [sumBelow_succ, show S.oddSoFar first count (j + 1)
        = S.oddSoFar first count j ^^^ window S.width S.odd (first + count * j) count from rfl,
        Nat.testBit_xor, mark]
      refine Nat.le_trans (Nat.mul_le_mul_left _ (joined _ (at_ j) ..)) ?_
      rw [Nat.mul_add, missed, weight, next]
      exact Nat.add_le_add (ih (Nat.le_of_succ_le few)) (by simp [at_, Nat.mod_eq_of_lt few])
  simpa [at_, odd, Nat.one_shiftLeft, Nat.mul_lt_mul_left wide, hr] using along _ (Nat.le_refl _)

/-- Every colouring misses as much as the tours weigh. -/
theorem gain_le (groups : List Group) (within : first ≤ S.count) :
    sumBelow first (S.missed colour) + S.gain groups first ≤ sumBelow S.count (S.missed colour) :=
      by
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

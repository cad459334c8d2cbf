module
prelude
public import DeBruijn.MaxCut.Lanes
public import DeBruijn.MaxCut.Symmetry
import DeBruijn.Basic.Core

/-!
# Vectors of words

A lane *spells* a word with `q` bits for each letter, of which one is set. Then renaming and
reversal only move bits, and the kernel applies them to any choice of the lanes at once.

The *pattern* of a word renames the letters in the order in which they first occur: those below `s`
to `0, 1, …` and the others to `s, s + 1, …`. While a word is read, `i` and `j` are the next names
of each kind. What may follow depends on these alone, so a few dozen steps list all the patterns.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks

/-- These bits spell the word `w`. -/
structure Spells (k q : Nat) (bit : Nat → Bool) (w : List Nat) : Prop where
  isWord : IsWord k q w
  bits : ∀ j < k, ∀ c < q, bit (q * j + c) = decide (w[j]? = some c)

section
variable {k n q j : Nat} {bit bit' : Nat → Bool} {u w : List Nat}

theorem place_lt {c : Nat} (hj : j < k) (hc : c < q) : q * j + c < q * k :=
  Nat.lt_of_lt_of_le (Nat.add_lt_add_left hc _) (Nat.mul_le_mul_left q hj)

theorem Spells.congr (h : Spells k q bit w) (same : ∀ e < q * k, bit' e = bit e) :
    Spells k q bit' w :=
  ⟨h.isWord, fun j hj c hc => (same _ (place_lt hj hc)).trans (h.bits j hj c hc)⟩

theorem Spells.unique (h : Spells k q bit w) (h' : Spells k q bit u) : u = w := by
  refine List.ext_getElem (h'.isWord.1.trans h.isWord.1.symm) fun j hu hw => ?_
  have hc := h.isWord.2 _ (List.getElem_mem hw)
  have bits {v : List Nat} (h : Spells k q bit v) := h.bits j (h'.isWord.1 ▸ hu) _ hc
  have same := (decide_eq_decide.1 ((bits h).symm.trans (bits h'))).1 (List.getElem?_eq_getElem hw)
  exact Option.some.inj ((List.getElem?_eq_getElem hu).symm.trans same)

theorem Spells.dropLast (h : Spells (n + 1) q bit w) : Spells n q bit w.dropLast :=
  ⟨h.isWord.dropLast, fun j hj c hc => by
    rw [h.bits j (Nat.lt_succ_of_lt hj) c hc, List.getElem?_dropLast, h.isWord.1,
      Nat.add_sub_cancel, if_pos hj]⟩

theorem Spells.tail (h : Spells (n + 1) q bit w) : Spells n q (fun e => bit (e + q)) w.tail :=
  ⟨h.isWord.tail, fun j hj c hc => by
    rw [List.getElem?_tail, ← h.bits (j + 1) (Nat.succ_lt_succ hj) c hc, Nat.mul_succ,
      Nat.add_right_comm]⟩

/-- The number that spells a word. -/
def spelling (q : Nat) : List Nat → Nat
  | [] => 0
  | a :: w => 2 ^ q * spelling q w + 2 ^ a

theorem spelling_lt (h : IsWord k q w) : spelling q w < 2 ^ (q * k) := by
  obtain ⟨rfl, small⟩ := h
  induction w with
  | nil => exact Nat.one_pos
  | cons a w ih =>
    rw [List.forall_mem_cons] at small
    rw [List.length_cons, Nat.mul_succ, Nat.pow_add, Nat.mul_comm]
    exact place_lt (ih small.2) (Nat.pow_lt_pow_right Nat.one_lt_two small.1)

theorem spells_spelling (h : IsWord k q w) : Spells k q (spelling q w).testBit w := by
  refine ⟨h, fun j _ c hc => ?_⟩
  have small := h.2
  clear h ‹j < k›
  induction w generalizing j with
  | nil => exact Nat.zero_testBit _
  | cons a w ih =>
    rw [List.forall_mem_cons] at small
    refine (Nat.testBit_two_pow_mul_add _
      (Nat.pow_lt_pow_right Nat.one_lt_two small.1) _).trans ?_
    cases j with
    | zero =>
      rw [Nat.mul_zero, Nat.zero_add, if_pos hc, Nat.testBit_two_pow]
      exact decide_eq_decide.2 Option.some_inj.symm
    | succ j =>
      rw [Nat.mul_succ, Nat.add_right_comm, if_neg (Nat.not_lt.2 (Nat.le_add_left ..)),
        Nat.add_sub_cancel, ih j small.2, List.getElem?_cons_succ]

end

/-! ## Symmetries, in the lanes that the advice chooses -/

/-- Lanes for words of length `k` over `q` letters. -/
structure WordLanes extends Lanes where
  k : Nat
  q : Nat

/-- Swaps two letters, in the lanes where the advice has a bit at `offset`. -/
structure Swap where
  first : Nat
  second : Nat
  offset : Nat

namespace WordLanes

section
variable (v : WordLanes)

/-- A lane holds a word and two more bits. -/
def IsWide : Prop := v.q * v.k + 2 ≤ v.width

/-- The lane `i` of `V` spells `w`. -/
abbrev Holds (V i : Nat) (w : List Nat) : Prop :=
  Spells v.k v.q (fun e => V.testBit (v.width * i + e)) w

/-- In each lane, the bits `f j` at each place `j` of the word. -/
def columns (f : Nat → Nat) : Nat := v.each (pack v.q v.k f)

/-- Writes the letter `a` in the `lanes` wherever `V` has the letter `b`, and nowhere else. -/
def copyLetter (lanes a b V into : Nat) : Nat :=
  select (lanes.land (v.columns fun _ => Nat.pow 2 a)) ((V.shiftRight b).shiftLeft a) into

def swapLetters (lanes a b V : Nat) : Nat := v.copyLetter lanes a b V (v.copyLetter lanes b a V V)

/-- Applies the swaps, last first. One across `s` is passed over. -/
def rename (s advice V : Nat) (swaps : List Swap) : Nat :=
  swaps.rec V fun t _ V =>
    if t.first < v.q ∧ t.second < v.q ∧ (t.first < s ↔ t.second < s)
    then v.swapLetters (v.mask advice t.offset) t.first t.second V else V

/-- The first `places` letters of the reversed words. -/
def reversed (V places : Nat) : Nat :=
  places.rec 0 fun j lower => select (v.columns fun j' => if j' = j then 2 ^ v.q - 1 else 0)
    ((V.shiftRight (v.q.mul (v.k - 1 - j))).shiftLeft (v.q.mul j)) lower

end

private theorem testBit_moved (V source dest p : Nat) :
    ((V.shiftRight source).shiftLeft dest).testBit (p + dest) = V.testBit (p + source) := by
  rw [Nat.shiftLeft_eq', Nat.testBit_shiftLeft, decide_eq_true (Nat.le_add_left ..),
    Nat.add_sub_cancel, Nat.add_comm]
  exact Nat.testBit_shiftRight V

variable {s i j : Nat} {w : List Nat} {v : WordLanes} {V : Nat} (wide : v.IsWide)
include wide

theorem IsWide.pos : 0 < v.width := Nat.lt_of_lt_of_le (Nat.succ_pos _) wide

theorem IsWide.lt {e : Nat} (he : e < v.q * v.k + 2) : e < v.width := Nat.lt_of_lt_of_le he wide

private theorem IsWide.place {c : Nat} (hj : j < v.k) (hc : c < v.q) : v.q * j + c < v.width :=
  wide.lt (Nat.lt_add_right 2 (place_lt hj hc))

private theorem IsWide.testBit_columns {f : Nat → Nat} {c : Nat} (small : ∀ j, f j < 2 ^ v.q)
    (hi : i < v.count) (hj : j < v.k) (hc : c < v.q) :
    (v.columns f).testBit (v.width * i + (v.q * j + c)) = (f j).testBit c := by
  have fits := Nat.lt_of_lt_of_le (pack_lt (count := v.k) fun j _ => small j)
    (Nat.pow_le_pow_right Nat.two_pos (Nat.le_of_add_right_le wide))
  rw [columns, Lanes.testBit_each wide.pos fits (wide.place hj hc),
    testBit_pack (fun j _ => small j) hc, decide_eq_true hi, decide_eq_true hj]
  rfl

private theorem IsWide.testBit_copyLetter {a b c lanes into : Nat} (ha : a < v.q) (hi : i < v.count)
    (hj : j < v.k) (hc : c < v.q) :
    (v.copyLetter lanes a b V into).testBit (v.width * i + (v.q * j + c))
      = if lanes.testBit (v.width * i + (v.q * j + c)) ∧ c = a
        then V.testBit (v.width * i + (v.q * j + b))
        else into.testBit (v.width * i + (v.q * j + c)) := by
  rw [copyLetter, testBit_select, Nat.land_eq, Nat.testBit_and,
    wide.testBit_columns (f := fun _ => Nat.pow 2 a)
      (fun _ => Nat.pow_lt_pow_right Nat.one_lt_two ha)
      hi hj hc, Nat.pow_eq, Nat.testBit_two_pow]
  by_cases same : c = a
  · simp only [same, ← Nat.add_assoc, testBit_moved, decide_true, Bool.and_true, and_true]
  · rw [decide_eq_false (Ne.symm same), Bool.and_false, if_neg Bool.false_ne_true,
      if_neg fun h => same h.2]

private theorem IsWide.swapLetters {a b : Nat} (h : v.Holds V i w) (ha : a < v.q) (hb : b < v.q)
    (hi : i < v.count) (advice offset : Nat) :
    v.Holds (v.swapLetters (v.mask advice offset) a b V) i
      (if advice.testBit (v.width * i + offset) then w.map (swap a b) else w) := by
  have chosen {j c : Nat} (hj : j < v.k) (hc : c < v.q) :=
    Lanes.testBit_mask (X := advice) (i := i) wide.pos offset (wide.place hj hc)
  rw [decide_eq_true hi] at chosen
  cases turned : advice.testBit (v.width * i + offset)
  · refine ⟨h.isWord, fun j hj c hc => ?_⟩
    rw [WordLanes.swapLetters, wide.testBit_copyLetter ha hi hj hc,
      wide.testBit_copyLetter hb hi hj hc, chosen hj hc, turned]
    exact h.bits j hj c hc
  refine ⟨(isWord_map_swap ha hb).2 h.isWord, fun j hj c hc => ?_⟩
  have swapped : w[j]? = some (swap a b c) ↔ (w.map (swap a b))[j]? = some c := by
    refine ⟨fun h => ?_, fun h => ?_⟩
    · rw [List.getElem?_map, h, Option.map_some, swap_swap]
    · rw [← map_swap_swap (a := a) (b := b) w, List.getElem?_map, h, Option.map_some]
  refine Eq.trans ?_ ((h.bits j hj _ ((swap_lt_iff (iff_of_true ha hb)).2 hc)).trans
    (decide_eq_decide.2 swapped))
  rw [WordLanes.swapLetters, wide.testBit_copyLetter ha hi hj hc,
    wide.testBit_copyLetter hb hi hj hc, chosen hj hc, turned]
  by_cases first : c = a
  · rw [if_pos ⟨rfl, first⟩, first, swap_first]
  by_cases second : c = b
  · rw [if_neg (first ·.2), if_pos ⟨rfl, second⟩, second, swap_second]
  · rw [if_neg (first ·.2), if_neg (second ·.2), swap_other first second]

private theorem IsWide.reversed (h : v.Holds V i w) (hi : i < v.count) :
    v.Holds (v.reversed V v.k) i w.reverse := by
  refine ⟨isWord_reverse.2 h.isWord, fun j hj c hc => ?_⟩
  suffices ∀ places, j < places → (v.reversed V places).testBit (v.width * i + (v.q * j + c))
      = V.testBit (v.width * i + (v.q * (v.k - 1 - j) + c)) by
    rw [this _ hj, List.getElem?_reverse (h.isWord.1 ▸ hj), h.isWord.1]
    exact h.bits _ (Nat.sub_one_sub_lt_of_lt hj) c hc
  intro places below
  induction places with
  | zero => exact absurd below (Nat.not_lt_zero _)
  | succ last ih =>
    refine (testBit_select ..).trans ?_
    rw [wide.testBit_columns (fun _ => ?_) hi hj hc]
    · by_cases same : j = last
      · rw [if_pos same, Nat.testBit_two_pow_sub_one, if_pos (decide_eq_true hc), same]
        simp only [Nat.add_comm _ c, ← Nat.add_assoc]
        exact testBit_moved ..
      · rw [if_neg same, Nat.zero_testBit]
        exact ih (Nat.lt_of_le_of_ne (Nat.le_of_lt_succ below) same)
    · split
      · exact Nat.sub_one_lt_of_lt (Nat.two_pow_pos _)
      · exact Nat.two_pow_pos _

/-- Whatever the advice says, each lane stays in its orbit. -/
theorem IsWide.exists_image {cuts : List WordSet} (symmetric : IsSymmetric v.q s cuts)
    (h : v.Holds V i w) (hi : i < v.count) (advice offset : Nat) (swaps : List Swap) :
    ∃ u, v.Holds (v.rename s advice (select (v.mask advice offset) (v.reversed V v.k) V) swaps) i u
      ∧ tally cuts u = tally cuts w := by
  induction swaps with
  | nil =>
    have chosen (e : Nat) (he : e < v.q * v.k) :=
      Lanes.testBit_mask (X := advice) (i := i) wide.pos offset (wide.lt (Nat.lt_add_right 2 he))
    cases turned : advice.testBit (v.width * i + offset)
    · exact ⟨w, h.congr fun e he =>
        (testBit_select ..).trans (by rw [chosen e he, turned, Bool.and_false]; rfl), rfl⟩
    · exact ⟨_, (wide.reversed h hi).congr fun e he =>
        (testBit_select ..).trans (by rw [chosen e he, turned, decide_eq_true hi]; rfl),
        symmetric.reverse w⟩
  | cons t swaps ih =>
    obtain ⟨u, holds, same⟩ := ih
    show ∃ u, v.Holds (ite ..) i u ∧ _
    by_cases fine : t.first < v.q ∧ t.second < v.q ∧ (t.first < s ↔ t.second < s)
    case neg => rw [if_neg fine]; exact ⟨u, holds, same⟩
    rw [if_pos fine]
    refine ⟨_, wide.swapLetters holds fine.1 fine.2.1 hi .., Eq.trans ?_ same⟩
    cases advice.testBit (v.width * i + t.offset)
    · rfl
    · exact symmetric.swappable.alike fine.1 fine.2.1 fine.2.2 u

end WordLanes

/-! ## The list of all patterns -/

/-- Some words with weights, as two vectors. -/
structure Batch where
  count : Nat
  words : Nat
  weights : Nat

namespace Batch

def empty : Batch := ⟨0, 0, 0⟩

def append (width : Nat) (B C : Batch) : Batch :=
  ⟨B.count.add C.count, B.words.add (C.words.shiftLeft (width.mul B.count)),
    B.weights.add (C.weights.shiftLeft (width.mul B.count))⟩

/-- The words after the letter `a`, each with `times` its weight. -/
def after (width q a times : Nat) (B : Batch) : Batch :=
  ⟨B.count, (B.words.shiftLeft q).add (Lanes.each ⟨width, B.count⟩ (Nat.pow 2 a)),
    B.weights.mul times⟩

/-- The words that start with a letter from `first` up to `last`. Those below `next` keep their
names, and all the others are named `next`. -/
def starting (width q first next last : Nat) (rest : (next : Nat) → Batch) : Batch :=
  append width
    ((next.sub first).rec empty fun d B =>
      B.append width ((rest next).after width q (first.add d) 1))
    (if next < last then (rest next.succ).after width q next (last.sub next) else empty)

/-- The patterns of length `k`, each with `unit` for every word that has it. -/
def patterns (width q s unit k : Nat) : (i j : Nat) → Batch :=
  k.rec (fun _ _ => ⟨1, 0, unit⟩) fun _ rest i j =>
    append width (starting width q 0 i s (rest · j)) (starting width q s j q (rest i))

/-- The batch lists words of length `k`, with weights up to `most`, and `sum` is their weighted sum
of `X`. -/
def Sums (B : Batch) (width k q most : Nat) (X : List Nat → Nat) (sum : Nat) : Prop :=
  ∃ (word : Nat → List Nat) (weight : Nat → Nat),
    B.words = (pack width B.count fun i => spelling q (word i))
      ∧ B.weights = pack width B.count weight
      ∧ (∀ i < B.count, IsWord k q (word i) ∧ weight i ≤ most)
      ∧ (sumBelow B.count fun i => weight i * X (word i)) = sum

/-- The first `m` values of `f`, and then those of `g`. -/
private noncomputable def joined {α : Type} (m : Nat) (f g : Nat → α) (i : Nat) : α :=
  if i < m then f i else g (i - m)

private theorem joined_low {α : Type} {m i : Nat} {f g : Nat → α} (h : i < m) :
    joined m f g i = f i := if_pos h

private theorem joined_high {α : Type} {m i : Nat} {f g : Nat → α} : joined m f g (m + i) = g i :=
  (if_neg (Nat.not_lt.2 (Nat.le_add_right ..))).trans (congrArg g (Nat.add_sub_cancel_left ..))

private theorem pack_joined {α : Type} (code : α → Nat) (width m n : Nat) (f g : Nat → α) :
    (pack width (m + n) fun i => code (joined m f g i))
      = (pack width m fun i => code (f i))
        + (pack width n fun i => code (g i)) <<< (width * m) := by
  rw [pack_append, pack_congr fun _ hi => congrArg code (joined_low hi),
    pack_congr (count := n) fun _ _ => congrArg code joined_high]

variable {k q s i j : Nat} {X : List Nat → Nat} {B C : Batch} {width most sum sum' : Nat}

private theorem sums_empty : empty.Sums width k q most X 0 :=
  ⟨fun _ => [], fun _ => 0, rfl, rfl, fun _ h => absurd h (Nat.not_lt_zero _), rfl⟩

private theorem Sums.append (h : B.Sums width k q most X sum) (h' : C.Sums width k q most X sum') :
    (B.append width C).Sums width k q most X (sum + sum') := by
  obtain ⟨word, weight, words, weights, fine, rfl⟩ := h
  obtain ⟨word', weight', words', weights', fine', rfl⟩ := h'
  refine ⟨joined B.count word word', joined B.count weight weight', ?_, ?_, fun i hi => ?_, ?_⟩
  · refine Eq.trans ?_ (pack_joined (spelling q) ..).symm
    rw [← words, ← words']; rfl
  · refine Eq.trans ?_ (pack_joined id ..).symm
    exact congr (congrArg _ weights) (congrArg (· <<< _) weights')
  · by_cases low : i < B.count
    · rw [joined_low low, joined_low low]
      exact fine i low
    · obtain ⟨d, rfl⟩ := Nat.le.dest (Nat.not_lt.1 low)
      rw [joined_high, joined_high]
      exact fine' d (Nat.lt_of_add_lt_add_left hi)
  · refine (sumBelow_add ..).trans (congr (congrArg _ (sumBelow_congr fun i hi => ?_))
      (sumBelow_congr fun i _ => ?_))
    · rw [joined_low hi, joined_low hi]
    · rw [joined_high, joined_high]

private theorem Sums.after {a times : Nat} (h : B.Sums width k q most (fun w => X (a :: w)) sum)
    (wide : 0 < width) (ha : a < q) (few : times ≤ q) :
    (B.after width q a times).Sums width (k + 1) q (most * q) X (times * sum) := by
  obtain ⟨word, weight, words, weights, fine, rfl⟩ := h
  refine ⟨fun i => a :: word i, fun i => weight i * times, ?_, ?_, fun i hi =>
    ⟨isWord_cons.2 ⟨ha, (fine i hi).1⟩, Nat.mul_le_mul (fine i hi).2 few⟩, ?_⟩
  · show _ = pack width B.count fun i => 2 ^ q * spelling q (word i) + 2 ^ a
    rw [pack_add, pack_congr fun _ _ => Nat.mul_comm (2 ^ q) _, pack_mul, ← words,
      ← Lanes.each_eq (v := ⟨width, _⟩) wide, ← Nat.shiftLeft_eq B.words]
    rfl
  · rw [pack_mul]; exact congrArg (· * times) weights
  · rw [← sumOver_mul_left]
    exact sumOver_congr fun _ _ => (Nat.mul_right_comm ..).trans (Nat.mul_comm ..)

private theorem sums_starting {first next last : Nat} {rest : Nat → Batch} {value : Nat → Nat}
    (wide : 0 < width) (low : first ≤ next) (high : next ≤ last) (hq : last ≤ q)
    (each : ∀ a next', first ≤ a → a < next' → next ≤ next' → next' ≤ last →
      (rest next').Sums width k q most (fun w => X (a :: w)) (value a))
    (alike : ∀ a, next ≤ a → a < last → value a = value next) :
    (starting width q first next last rest).Sums width (k + 1) q (most * q) X
      (sumBelow (last - first) fun d => value (first + d)) := by
  obtain ⟨old, rfl⟩ := Nat.le.dest low
  obtain ⟨new, rfl⟩ := Nat.le.dest high
  simp only [starting, Nat.sub_eq, Nat.add_sub_cancel_left]
  rw [Nat.add_assoc, Nat.add_sub_cancel_left, sumBelow_add]
  refine .append ?_ ?_
  · suffices ∀ count ≤ old, Sums (count.rec empty fun d B =>
        B.append width ((rest (first + old)).after width q (first + d) 1)) width (k + 1) q
          (most * q) X
        (sumBelow count fun d => value (first + d)) from this old (Nat.le_refl _)
    intro count some
    induction count with
    | zero => exact sums_empty
    | succ d ih =>
      rw [sumBelow_succ, ← Nat.one_mul (value _)]
      have inside : first + d < q :=
        Nat.lt_of_lt_of_le (Nat.add_lt_add_left some _) (Nat.le_trans high hq)
      exact (ih (Nat.le_of_succ_le some)).append ((each _ _ (Nat.le_add_right ..)
        (Nat.add_lt_add_left some _) (Nat.le_refl _) high).after wide inside
          (Nat.zero_lt_of_lt inside))
  · cases new with
    | zero => rw [Nat.add_zero, if_neg (Nat.lt_irrefl _)]; exact sums_empty
    | succ new =>
      have more : first + old < first + old + (new + 1) := Nat.lt_add_of_pos_right new.succ_pos
      rw [if_pos (Nat.add_assoc .. ▸ more), sumBelow_congr (g := fun _ => value (first + old))
        fun d hd => Nat.add_assoc .. ▸ alike _ (Nat.le_add_right ..) (Nat.add_lt_add_left hd _),
        sumBelow, sumOver_const, List.length_range]
      exact (each _ _ low (Nat.lt_succ_self _) (Nat.le_succ _) more).after wide
        (Nat.lt_of_lt_of_le more hq) (Nat.le_of_add_left_le hq)

/-- A sum over all words needs only one term for each pattern. -/
theorem sums_patterns (wide : 0 < width) (h : Swappable q s i j X) (hi : i ≤ s) (hj : j ≤ q)
    (unit : Nat) :
    (patterns width q s unit k i j).Sums width k q (unit * q ^ k) X
      (unit * sumOver (DeBruijn.words k q) X) := by
  induction k generalizing X i j with
  | zero =>
    show Sums ⟨1, 0, unit⟩ ..
    exact ⟨fun _ => [], fun _ => unit, rfl, (Nat.zero_add unit).symm,
      fun _ _ => ⟨⟨rfl, List.forall_mem_nil _⟩, Nat.le_of_eq (Nat.mul_one unit).symm⟩, rfl⟩
  | succ k ih =>
    have hs := h.1
    let value (a : Nat) := unit * sumOver (DeBruijn.words k q) fun w => X (a :: w)
    have alike {a b : Nat} (le : b ≤ a) (ha : a < q) (free : i ≤ b ∧ a < s ∨ j ≤ b) :
        value a = value b := congrArg (unit * ·) <| Eq.trans
      (sumOver_congr fun w _ => by rw [← h.2 a b le ha free (a :: w), List.map_cons, swap_first])
      (sumOver_map_swap ha (Nat.lt_of_le_of_lt le ha) fun w => X (b :: w))
    have split : unit * sumOver (DeBruijn.words (k + 1) q) X
        = (sumBelow (s - 0) fun d => value (0 + d)) + sumBelow (q - s) fun d => value (s + d) := by
      simp only [Nat.zero_add, Nat.sub_zero, ← sumBelow_add,
        Nat.add_sub_cancel' (Nat.le_trans hs hj)]
      rw [sumOver_words_succ, ← sumOver_mul_left]
    rw [split, Nat.pow_succ, ← Nat.mul_assoc]
    exact .append
      (sums_starting wide (Nat.zero_le i) hi (Nat.le_trans hs hj)
        (fun a i' _ named later within => ih
          (h.cons later (Nat.le_refl j) (.inl ⟨named, Nat.lt_of_lt_of_le named within⟩)) within hj)
        fun a le ha => alike le (Nat.lt_of_lt_of_le ha (Nat.le_trans hs hj))
          (.inl ⟨Nat.le_refl i, ha⟩))
      (sums_starting wide hs hj (Nat.le_refl q)
        (fun a j' high named later within => ih
          (h.cons (Nat.le_refl i) later (.inr ⟨high, named⟩)) hi within)
        fun a le ha => alike le ha (.inr (Nat.le_refl j)))

end Batch
end DeBruijn.Walks

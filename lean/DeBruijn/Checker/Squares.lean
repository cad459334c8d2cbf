module
prelude
public import DeBruijn.MaxCut.Charges
public import DeBruijn.MaxCut.Tensors
import Init.Data.List.Nat.Basic
import DeBruijn.Basic.Core

/-!
# The checker for upper bounds from squares

Give each vertex the sign `σ = ±1` of its colour, and a whole number `b`. Then `(Σ b σ)²` is at
least 0, and at least 1 if `Σ b` is odd. So of the ordered pairs of vertices, weighted by
`|b| |b'|`, at least half, rounded up, agree in the sign of `b σ`.

A pair of vertices is a word of twice their length, which is cut if they differ in colour. It is a
marked step if `b` and `b'` have one sign, and so it agrees just when it is missed. A weighted sum
of squares is then charged to orbits as walks are. The two pairs of each word get the denominator.

The vertices are the overlaps. For sets with constant words, each constant overlap is *split*. With
one more letter `★`, the vertex `a…a★` starts words, and `★a…a` ends them.
-/

@[expose] public noncomputable section
namespace DeBruijn.Squares
open Walks

/-- A weighted square. The entry of a vertex is `2 |b|`, plus 1 if `b` is negative. -/
structure Square where
  weight : Nat
  entries : Nat

/-- Weighted squares, with a guide to the orbits of pairs. -/
structure Certificate extends Guide where
  denominator : Nat
  squares : List Square
  /-- Whether the constant overlaps are split, so that the sets may hold constant words. -/
  split : Bool := false
  /-- The weight of the inequality that enough constant words are cut. -/
  price : Nat := 0
  /-- Not used. Saved proofs give it. -/
  codes : Nat := 0

/-! ## The vertices -/

/-- The vertex where the words with the prefix `u` start. The letter `q` is `★`. -/
def start (q : Nat) (split : Bool) (u : List Nat) : List Nat :=
  if split ∧ IsConstant u then u.dropLast ++ [q] else u

/-- The vertex where the words with the suffix `u` end. -/
def finish (q : Nat) (split : Bool) (u : List Nat) : List Nat := (start q split u.reverse).reverse

variable {n q : Nat} {split : Bool} {l : Ledger} {cuts : List WordSet}

private theorem isWord_start {u : List Nat} (hn : 0 < n) (hu : IsWord n q u) :
    IsWord n (q + split.toNat) (start q split u) := by
  unfold start
  by_cases h : split ∧ IsConstant u
  · rw [if_pos h, h.1]
    refine ⟨?_, List.forall_mem_append.2 ⟨fun a ha => ?_, List.forall_mem_singleton.2 q.lt_add_one⟩⟩
    · rw [List.length_append, List.length_dropLast, hu.1]
      exact Nat.sub_add_cancel hn
    · exact Nat.lt_add_right _ (hu.2 a (List.dropLast_subset u ha))
  · rw [if_neg h]
    exact ⟨hu.1, fun a ha => Nat.lt_add_right _ (hu.2 a ha)⟩

private theorem isWord_finish {u : List Nat} (hn : 0 < n) (hu : IsWord n q u) :
    IsWord n (q + split.toNat) (finish q split u) :=
  isWord_reverse.2 (isWord_start hn (isWord_reverse.2 hu))

private theorem isWord_append {u v : List Nat} (hu : IsWord n q u) (hv : IsWord n q v) :
    IsWord (n + n) q (u ++ v) :=
  ⟨by rw [List.length_append, hu.1, hv.1], List.forall_mem_append.2 ⟨hu.2, hv.2⟩⟩

private theorem start_map_swap {a b : Nat} (ha : a < q) (hb : b < q) (u : List Nat) :
    start q split (u.map (swap a b)) = (start q split u).map (swap a b) := by
  have star : swap a b q = q := swap_other (Nat.ne_of_gt ha) (Nat.ne_of_gt hb)
  have same (c d : Nat) : swap a b c = swap a b d ↔ c = d :=
    ⟨fun h => by rw [← swap_swap a b c, h, swap_swap], congrArg _⟩
  have constant : IsConstant (u.map (swap a b)) ↔ IsConstant u := by
    simp only [IsConstant, List.forall_mem_map, same]
  rw [start, start, apply_ite (List.map _), List.map_append, List.map_dropLast, List.map_singleton,
    star]
  exact ite_cond_congr (by rw [constant])

private theorem finish_map_swap {a b : Nat} (ha : a < q) (hb : b < q) (u : List Nat) :
    finish q split (u.map (swap a b)) = (finish q split u).map (swap a b) := by
  rw [finish, ← List.map_reverse, start_map_swap ha hb, finish, List.map_reverse]

/-- The words whose ends differ in the colouring `S` of the vertices. -/
private noncomputable def cutOf (q : Nat) (split : Bool) (S : WordSet) : WordSet := fun w =>
  S (start q split w.dropLast) != S (finish q split w.tail)

/-- Every cut comes from a colouring of the vertices, once the constant overlaps are split. -/
private theorem exists_colouring {letters : Nat → Bool} {x : WordSet} (h : IsCut n q letters x)
    (fine : if split then 2 ≤ n else ∀ a, letters a = false) :
    ∃ S, ∀ w, IsWord (n + 1) q w → cutOf q split S w = x w := by
  obtain ⟨leaving, entering, -, free, cut⟩ := h
  suffices ∃ S : WordSet, ∀ u, IsWord n q u →
      S (start q split u) = leaving u ∧ S (finish q split u) = entering u from
    this.imp fun S h w hw => by
      rw [cutOf, cut, decide_eq_true hw, (h _ hw.dropLast).1, (h _ hw.tail).2, Bool.true_and]
  cases split
  · exact ⟨leaving, fun u _ => ⟨rfl, (congrArg leaving u.reverse_reverse).trans <|
      free u fun barred => barred.elim fun a h => Bool.false_ne_true ((fine a).symm.trans h.1)⟩⟩
  obtain ⟨m, rfl⟩ := Nat.exists_eq_add_of_le' (show 2 ≤ n from fine)
  refine ⟨fun v => if q ∉ v then leaving v
    else if v.headD 0 = q then entering (.replicate (m + 2) (v.tail.headD 0))
    else leaving (.replicate (m + 2) (v.headD 0)), fun u hu => ?_⟩
  by_cases constant : IsConstant u
  · obtain ⟨a, ha, rfl⟩ := constant.eq_replicate hu (Nat.succ_pos _)
    have starts : start q true (.replicate (m + 2) a) = .replicate (m + 1) a ++ [q] :=
      (if_pos ⟨rfl, constant⟩).trans (congrArg (· ++ [q]) List.dropLast_replicate)
    rw [finish, List.reverse_replicate, starts, List.reverse_append, List.reverse_replicate]
    exact ⟨(if_neg (not_not_intro List.mem_concat_self)).trans (if_neg (Nat.ne_of_lt ha)),
      (if_neg (not_not_intro (.head _))).trans (if_pos rfl)⟩
  · have plain : q ∉ u := fun mem => Nat.lt_irrefl q (hu.2 q mem)
    have reversed : ¬ IsConstant u.reverse := fun h =>
      constant fun a ha b hb => h a (List.mem_reverse.2 ha) b (List.mem_reverse.2 hb)
    have whole {v : List Nat} (h : ¬ IsConstant v) : start q true v = v := if_neg (h ·.2)
    rw [finish, whole constant, whole reversed, List.reverse_reverse]
    refine ⟨if_pos plain, (if_pos plain).trans (free u ?_)⟩
    rintro ⟨a, -, rfl⟩
    exact constant (isConstant_replicate _ a)

/-! ## Pairs of vertices -/

/-- `x` holds the pairs that are cut by a colouring which does as well as a set of `size` words
with `count` constant words. -/
private def Parts (n q : Nat) (split : Bool) (size count : Nat) (x : WordSet) : Prop :=
  ∃ S : WordSet, Gives (n + 1) q size (cutOf q split S)
    ∧ constantsIn (n + 1) q (cutOf q split S) = count
    ∧ ∀ w, x w = (IsWord (n + n) (q + split.toNat) w && S (w.take n) != S (w.drop n))

section
variable {size count : Nat} {x : WordSet}

private theorem Parts.swap {a b : Nat} (h : Parts n q split size count x) (ha : a < q)
    (hb : b < q) : Parts n q split size count fun w => x (w.map (swap a b)) := by
  obtain ⟨S, large, constants, cut⟩ := h
  have same : cutOf q split (fun u => S (u.map (Walks.swap a b)))
      = fun w => cutOf q split S (w.map (Walks.swap a b)) := funext fun w => by
    simp only [cutOf, ← List.map_dropLast, ← List.map_tail, start_map_swap ha hb,
      finish_map_swap ha hb]
  refine ⟨_, same ▸ large.swap ha hb, same ▸ (constantsIn_swap ha hb).trans constants, fun w => ?_⟩
  simp only [cut, isWord_map_swap (Nat.lt_add_right _ ha) (Nat.lt_add_right _ hb), List.map_take,
    List.map_drop]

private theorem Parts.reverse (h : Parts n q split size count x) :
    Parts n q split size count fun w => x w.reverse := by
  obtain ⟨S, large, constants, cut⟩ := h
  have same : cutOf q split (fun u => S u.reverse) = fun w => cutOf q split S w.reverse :=
    funext fun w => by
      rw [cutOf, cutOf, finish, finish, List.dropLast_reverse, List.tail_reverse,
        List.reverse_reverse, List.reverse_reverse, bne_comm]
  refine ⟨_, same ▸ large.reverse, same ▸ constantsIn_reverse.trans constants, fun w => ?_⟩
  refine (cut _).trans ?_
  by_cases hw : IsWord (n + n) (q + split.toNat) w
  · rw [decide_eq_true hw, decide_eq_true (isWord_reverse.2 hw), List.take_reverse,
      List.drop_reverse, hw.1, Nat.add_sub_cancel, bne_comm]
  · rw [decide_eq_false hw, decide_eq_false (mt isWord_reverse.1 hw)]; rfl

/-- An independent set gives a symmetric family of cuts of the pairs. -/
private theorem exists_parts {J : List (List Nat)} (hn : 0 < n) (hJ : IsIndependent (n + 1) q J)
    (fine : if split then 2 ≤ n else constantCount (n + 1) q J = 0) :
    ∃ cuts, IsSymmetric (q + split.toNat) q cuts
      ∧ ∀ x ∈ cuts, Parts n q split J.length (constantCount (n + 1) q J) x := by
  obtain ⟨x, cut, large, count⟩ := exists_sorted_cut hn hJ
  obtain ⟨S, same⟩ := exists_colouring (split := split) cut <| by
    cases split
    · exact fun a => decide_eq_false (fine ▸ Nat.not_lt_zero a)
    · exact fine
  have constants : constantsIn (n + 1) q (cutOf q split S) = constantsIn (n + 1) q x :=
    sumBelow_congr fun a ha => congrArg _ (same _ (isWord_replicate ha))
  have words : card (n + 1) q (cutOf q split S) = card (n + 1) q x :=
    sumOver_congr fun w hw => congrArg _ (same w (mem_words.1 hw))
  refine exists_family (n := n + n)
    ⟨S, by rwa [Gives, constants, words], constants.trans count, fun _ => rfl⟩
    (fun y hy w hw => ?_) (fun a b y ha hb kind hy => ?_) fun _ => .reverse
  · obtain ⟨_, -, -, cut⟩ := hy
    exact of_decide_eq_true (Bool.and_eq_true_iff.1 ((cut w).symm.trans hw)).1
  by_cases low : a < q
  · exact hy.swap low (kind.1 low)
  have star {c : Nat} (hc : c < q + split.toNat) (high : ¬ c < q) : c = q :=
    Nat.eq_of_lt_succ_of_not_lt (Nat.lt_of_lt_of_le hc (Nat.add_le_add_left split.toNat_le q)) high
  rw [star ha low, star hb (mt kind.2 low)]
  simpa only [List.map_id'' (swap_self q)] using hy

private theorem Parts.exists_colours (h : Parts n q split size count x) :
    ∃ S : WordSet, Gives (n + 1) q size (cutOf q split S)
      ∧ constantsIn (n + 1) q (cutOf q split S) = count
      ∧ ∀ {u v}, IsWord n (q + split.toNat) u → IsWord n (q + split.toNat) v →
        x (u ++ v) = (S u != S v) := by
  obtain ⟨S, large, constants, cut⟩ := h
  refine ⟨S, large, constants, fun hu hv => ?_⟩
  rw [cut, decide_eq_true (isWord_append hu hv), List.take_left' hu.1, List.drop_left' hu.1,
    Bool.true_and]

end

/-! ## The loads of the squares -/

/-- A table with `|b|` in slot 0 if `b` is positive, and in slot 1 if it is negative. The product of
two has `|b| |b'|` in slot 1 if their signs differ, and otherwise in slot 0 or 2. -/
def signed (width entry : Nat) : Nat := (entry.div 2).shiftLeft (width.mul (entry.mod 2))

/-- The tensor of `f` of the entries. -/
def column (n letters bits width entries : Nat) (f : Nat → Nat) : Nat :=
  mapEntries letters bits width f n entries

/-- `Σ |b|`. -/
def size (n letters bits entries : Nat) : Nat := column n letters bits 0 entries (·.div 2)

/-- For each square, the row that an entry gives: the tables of the pairs that start there. -/
def rows (n letters bits width : Nat) (squares : List Square) : Terms :=
  squares.rec .nil fun square _ rest => square.rec fun weight entries =>
    forceLong entries fun entries => .cons entries
      (fun entry => (column n letters bits (width.mul 3) entries (signed width)).mul
        (weight.mul (signed width entry))) rest

/-- Slot `i` of the table of a pair with the entries `e` and `e'`. -/
private noncomputable def pairSlot (weight e e' i : Nat) : Nat :=
  if i = e % 2 + e' % 2 then e' / 2 * (e / 2) * weight else 0

/-- The weight of that pair among the steps with the `mark`. -/
private noncomputable def pairWeight (weight e e' mark : Nat) : Nat :=
  (e % 2 + e' % 2 + mark) % 2 * (e' / 2 * (e / 2) * weight)

private theorem signs_lt (e e' : Nat) : e % 2 + e' % 2 < 3 :=
  Nat.add_lt_add_of_lt_of_le (Nat.mod_lt e Nat.two_pos)
    (Nat.le_of_lt_succ (Nat.mod_lt e' Nat.two_pos))

private theorem signed_mul (width weight e e' : Nat) :
    signed width e' * (weight * signed width e) = pack width 3 (pairSlot weight e e') := by
  refine Eq.trans ?_ (pack_single (signs_lt e e') _).symm
  show (e' / 2) <<< (width * (e' % 2)) * (weight * (e / 2) <<< (width * (e % 2))) = _
  simp only [Nat.shiftLeft_eq, Nat.mul_add, Nat.pow_add]
  rw [← Nat.mul_assoc weight, Nat.mul_mul_mul_comm, Nat.mul_comm weight, ← Nat.mul_assoc (e' / 2),
    Nat.mul_comm (2 ^ _)]

private theorem sum_pairSlot (weight e e' mark : Nat) :
    (sumBelow 3 fun i => (i + mark) % 2 * pairSlot weight e e' i)
      = pairWeight weight e e' mark := by
  rw [sumBelow_single (signs_lt e e') fun i _ ne => by rw [pairSlot, if_neg ne, Nat.mul_zero],
    pairSlot, if_pos rfl, pairWeight]

/-- The sum over the squares of `f` of the weight and the two entries of the pair `w`. -/
private noncomputable def sumPairs (n letters bits : Nat) (squares : List Square)
    (f : Nat → Nat → Nat → Nat) (w : List Nat) : Nat :=
  sumOver squares fun t => f t.weight (entryAt letters bits t.entries (w.take n))
    (entryAt letters bits t.entries (w.drop n))

section
variable {letters bits width : Nat}

private theorem column_eq {entries : Nat} {f : Nat → Nat} (empty : f 0 = 0) :
    column n letters bits width entries f
      = tensor letters width n fun u => f (entryAt letters bits entries u) :=
  mapEntries_eq empty

private theorem tabulate_rows (squares : List Square) :
    tabulate letters bits (width * 3 * letters ^ n) n (rows n letters bits width squares)
      = tensor letters (width * 3) (n + n) fun w =>
        pack width 3 fun i => sumPairs n letters bits squares (pairSlot · · · i) w := by
  have sum (read : Nat → Nat) : (rows n letters bits width squares).sum (fun T f => f (read T))
      = sumOver squares fun t => column n letters bits (width * 3) t.entries (signed width)
        * (t.weight * signed width (read t.entries)) := by
    induction squares with
    | nil => rfl
    | cons t squares ih =>
      rw [sumOver_cons, ← ih]
      exact congrArg (Terms.sum · _) (forceLong_eq ..)
  rw [tabulate_eq ((sum fun _ => 0).trans (sumOver_eq_zero fun _ _ => rfl)), tensor_append]
  refine tensor_congr fun u hu => ?_
  simp only [sum (entryAt letters bits · u), sumPairs, List.take_left' hu.1, List.drop_left' hu.1,
    pack_sumOver, tensor_sum, ← signed_mul, tensor_mul, column_eq (f := signed width) rfl]

private theorem two_products_le (a c : Nat) : a * c + c * a ≤ a * a + c * c := by
  have ordered {a c : Nat} (le : a ≤ c) : a * c + c * a ≤ a * a + c * c := by
    obtain ⟨d, rfl⟩ := Nat.le.dest le
    rw [Nat.mul_add a, Nat.mul_add (a + d), Nat.add_assoc, Nat.add_comm (a * d)]
    exact Nat.add_le_add_left (Nat.add_le_add_left (Nat.mul_le_mul_right d le) _) _
  obtain le | le := Nat.le_total a c
  · exact ordered le
  · rw [Nat.add_comm, Nat.add_comm (a * a)]; exact ordered le

private theorem half_square_le (a c : Nat) : ((a + c) ^ 2 + 1) / 2 ≤ a * a + c * c := by
  refine Nat.le_of_lt_succ (Nat.div_lt_of_lt_mul (Nat.succ_lt_succ (Nat.lt_succ_of_le ?_)))
  show _ ≤ 2 * (a * a + c * c)
  rw [Nat.pow_two, Nat.add_mul, Nat.mul_add a, Nat.mul_add c, Nat.add_comm (c * a),
    Nat.add_add_add_comm, Nat.two_mul]
  exact Nat.add_le_add_left (two_products_le a c) _

/-- If the vertices fall into two sides, the pairs on one side are half of all, or more. -/
private theorem half_le_agreeing {α : Type} (vertices : List α) (sign : α → Bool) (b : α → Nat) :
    (sumOver vertices b ^ 2 + 1) / 2
      ≤ sumOver vertices fun u => (sumOver vertices fun v =>
        (sign v == sign u).toNat * b v) * b u := by
  let side (c : Bool) := sumOver vertices fun v => (sign v == c).toNat * b v
  have split (f : Bool → Nat) : (sumOver vertices fun u => f (sign u) * b u)
      = f true * side true + f false * side false := by
    simp only [side, ← sumOver_mul_left, ← sumOver_add]
    refine sumOver_congr fun u _ => ?_
    cases sign u <;> simp
  have whole := split fun _ => 1
  simp only [Nat.one_mul] at whole
  rw [split side, whole]
  exact half_square_le ..

/-- A pair has its whole weight under one of the two marks. -/
private theorem pairWeight_marks (weight e e' ifOpposite ifSame : Nat) :
    pairWeight weight e e' 0 * ifOpposite + pairWeight weight e e' 1 * ifSame
      = (if e % 2 = e' % 2 then ifSame else ifOpposite) * (e' / 2) * (e / 2) * weight := by
  rw [pairWeight, pairWeight, Nat.mul_assoc (ite ..), Nat.mul_assoc (ite ..)]
  generalize e' / 2 * (e / 2) * weight = whole
  obtain h | h := Nat.mod_two_eq_zero_or_one e <;>
    obtain h' | h' := Nat.mod_two_eq_zero_or_one e' <;> simp [h, h', Nat.mul_comm whole]

/-- The weights of all the steps, each times `f` of its mark and its pair. -/
private noncomputable def weighted (n letters bits : Nat) (squares : List Square) (mark : Nat)
    (f : List Nat → Nat) : Nat :=
  sumOver (words (n + n) letters) fun w =>
    sumPairs n letters bits squares (pairWeight · · · mark) w * f w

private theorem weighted_marks (squares : List Square) (f g : List Nat → Nat) :
    weighted n letters bits squares 0 f + weighted n letters bits squares 1 g
      = sumOver squares fun t => (sumOver (words n letters) fun u =>
        (sumOver (words n letters) fun v =>
          (if entryAt letters bits t.entries u % 2 = entryAt letters bits t.entries v % 2
            then g (u ++ v) else f (u ++ v)) * (entryAt letters bits t.entries v / 2))
          * (entryAt letters bits t.entries u / 2)) * t.weight := by
  simp only [weighted, sumPairs, ← sumOver_mul_right, ← sumOver_add, pairWeight_marks]
  refine (sumOver_comm ..).trans (sumOver_congr fun t _ => ?_)
  rw [sumOver_words_append]
  exact sumOver_congr fun u hu => by
    simp only [List.take_left' (mem_words.1 hu).1, List.drop_left' (mem_words.1 hu).1]

private theorem size_eq (entries : Nat) : size n letters bits entries
    = sumOver (words n letters) fun u => entryAt letters bits entries u / 2 :=
  (column_eq rfl).trans tensor_width_zero

end

/-- The weight of all the pairs of all the squares. -/
def massOf (n letters bits : Nat) (squares : List Square) : Nat :=
  sumOver squares fun t => size n letters bits t.entries ^ 2 * t.weight

/-- The least weight of the pairs that agree. -/
def agreeing (n letters bits : Nat) (squares : List Square) : Nat :=
  sumOver squares fun t => (size n letters bits t.entries ^ 2 + 1) / 2 * t.weight

/-- The weight with the `mark` in the table of a pair. -/
def marked (width mark T : Nat) : Nat :=
  mark.rec (slot width T 1) fun _ _ => (slot width T 0).add (slot width T 2)

/-- Sums `leaf` over the patterns of pairs, each with the sum of the tables of its pairs. -/
def sumTables (l : Ledger) (n : Nat) (squares : List Square) (leaf : Nat → Nat → Nat) : Nat :=
  sumPatterns l.q l.s (mergeTensor l.q (l.width * 3)) leaf l.k 1 0 l.s 0
    (tabulate l.q l.bits (l.width * 3 * l.q ^ n) n (rows n l.q l.bits l.width squares))

/-- The loads of the pairs. -/
def pairLoads (l : Ledger) (n : Nat) (squares : List Square) : Nat :=
  sumTables l n squares fun w T =>
    (l.charge 0 w (marked l.width 0 T)).add (l.charge 1 w (marked l.width 1 T))

private theorem marked_eq {mark : Nat} (bit : mark < 2) (width T : Nat) :
    marked width mark T = sumBelow 3 fun i => (i + mark) % 2 * slot width T i := by
  show _ = (0 + mark) % 2 * slot width T 0
    + ((1 + mark) % 2 * slot width T 1 + (2 + mark) % 2 * slot width T 2)
  obtain rfl | rfl := Nat.le_one_iff_eq_zero_or_eq_one.1 (Nat.le_of_lt_succ bit) <;>
    simp only [Nat.reduceAdd, Nat.reduceMod, Nat.zero_mul, Nat.one_mul, Nat.zero_add] <;> rfl

private theorem massOf_eq (letters bits : Nat) (squares : List Square) :
    massOf n letters bits squares = (weighted n letters bits squares 0 fun _ => 1)
      + weighted n letters bits squares 1 fun _ => 1 := by
  simp only [weighted_marks, massOf, size_eq, ite_self, Nat.one_mul, sumOver_mul_left, Nat.pow_two]

/-- No slot of a table holds more than all the pairs weigh. -/
private theorem pairSlots_le_massOf (letters bits : Nat) (squares : List Square) (i : Nat) :
    sumOver (words (n + n) letters) (sumPairs n letters bits squares (pairSlot · · · i))
      ≤ massOf n letters bits squares := by
  simp only [massOf_eq, weighted, sumPairs, ← sumOver_mul_right, ← sumOver_add, pairWeight_marks,
    ite_self, Nat.one_mul]
  refine sumOver_le_sumOver fun w _ => sumOver_le_sumOver fun t _ => ?_
  unfold pairSlot
  exact iteInduction (motive := (· ≤ _)) (fun _ => Nat.le_refl _) fun _ => Nat.zero_le _

private theorem pays_marked (h : l.Suits cuts) (hk : l.k = n + n) (hs : l.s ≤ l.q)
    {squares : List Square} (fits : massOf n l.q l.bits squares < 2 ^ l.width) {mark : Nat}
    (bit : mark < 2) :
    l.Pays cuts (sumTables l n squares fun w T => l.charge mark w (marked l.width mark T))
      (weighted n l.q l.bits squares mark fun _ => 1)
      fun x => weighted n l.q l.bits squares mark fun w => (misses x mark w).toNat := by
  simp only [Ledger.Pays, weighted, Nat.mul_one]
  rw [sumOver_comm cuts, sumTables, tabulate_rows, hk]
  simp only [sumOver_mul_left]
  refine (merges_tables fun i => (i + mark) % 2).worth
    ⟨_, rfl, fun i _ => Nat.lt_of_le_of_lt (pairSlots_le_massOf ..) fits, funext fun w => ?_⟩
    (h.swappable_missed mark) (Nat.zero_le _) hs fun w T hw => ?_
  · simp only [sumPairs, ← sum_pairSlot, ← sumOver_mul_left]
    exact sumOver_comm ..
  · rw [← marked_eq bit, Nat.zero_add, Nat.one_mul]
    exact (h.charge bit (hk ▸ hw) _).mono (Nat.le_of_eq (sumOver_mul_left _).symm)

/-- A pair agrees just when its step is missed. -/
private theorem agree_eq (e e' : Nat) (c c' : Bool) :
    (((e' % 2 == 1) ^^ c') == ((e % 2 == 1) ^^ c)).toNat
      = if e % 2 = e' % 2 then (true ^^ c != c').toNat else (false ^^ c != c').toNat := by
  obtain h | h := Nat.mod_two_eq_zero_or_one e <;>
    obtain h' | h' := Nat.mod_two_eq_zero_or_one e' <;> rw [h, h'] <;> revert c c' <;> decide

/-- No square is negative, so the pairs pay for half of their weight. -/
private theorem pays_squares (h : l.Suits cuts) (hk : l.k = n + n) (hs : l.s ≤ l.q)
    (family : ∀ x ∈ cuts, ∃ S : WordSet,
      ∀ {u v}, IsWord n l.q u → IsWord n l.q v → x (u ++ v) = (S u != S v))
    (squares : List Square) :
    l.Pays cuts (pairLoads l n squares) (massOf n l.q l.bits squares)
      fun _ => agreeing n l.q l.bits squares := fun fits => by
  rw [pairLoads, sumTables, sumPatterns_add]
  refine (((pays_marked h hk hs fits Nat.two_pos).add
    (pays_marked h hk hs fits Nat.one_lt_two)).weaken fun x hx => ?_).heavier
    (Nat.le_of_eq (massOf_eq ..).symm) fits
  obtain ⟨S, cut⟩ := family x hx
  rw [weighted_marks]
  refine sumOver_le_sumOver fun t _ => Nat.mul_le_mul_right _ ?_
  rw [size_eq]
  refine Nat.le_trans
    (half_le_agreeing _ (fun u => (entryAt l.q l.bits t.entries u % 2 == 1) ^^ S u) _)
    (Nat.le_of_eq (sumOver_congr fun u hu => congrArg (· * _) (sumOver_congr fun v hv => ?_)))
  rw [misses, misses, cut (mem_words.1 hu) (mem_words.1 hv)]
  exact congrArg (· * _) (agree_eq ..)

/-! ## The loads of the words -/

/-- The pair from the start of the word `w` to its end. -/
def forth (q : Nat) (split : Bool) (w : List Nat) : List Nat :=
  start q split w.dropLast ++ finish q split w.tail

/-- The pair from the end of the word `w` to its start. -/
def back (q : Nat) (split : Bool) (w : List Nat) : List Nat :=
  finish q split w.tail ++ start q split w.dropLast

/-- The loads of the two pairs of a word. -/
def edgeLoads (l : Ledger) (split : Bool) (mark : Nat) (w : List Nat) (weight : Nat) : Nat :=
  l.charge mark (ofDigits l.q (forth l.s split w)) weight
    + l.charge mark (ofDigits l.q (back l.s split w)) weight

/-- The loads of both pairs of every word. The second pair is that of the word with its last letter
moved to the front, so that both start with a pattern, and the guide need know no others. -/
def wordLoads (l : Ledger) (n : Nat) (split : Bool) (unit : Nat) : Nat :=
  (sumWords (n + 1) l.s 0 unit fun w =>
    l.charge 0 (ofDigits l.q (forth l.s split (digits l.s (n + 1) w))))
  + sumWords (n + 1) l.s 0 unit fun w => l.charge 0 (ofDigits l.q
    (back l.s split ((digits l.s (n + 1) w).drop n ++ (digits l.s (n + 1) w).take n)))

/-- The constant words of the first `t` letters earn the `price` if they are cut, and otherwise the
`q - 2` words that they would cost. -/
def constantLoads (l : Ledger) (n : Nat) (split : Bool) (t unit price : Nat) : Nat :=
  sumBelow t fun a => edgeLoads l split 0 (.replicate (n + 1) a) price
    + edgeLoads l split 1 (.replicate (n + 1) a) ((l.s - 2) * unit)

/-- A pair for each word can be charged by patterns, if it follows the renaming of the word. -/
private theorem pays_sumWords (h : l.Suits cuts) (hs : l.s ≤ l.q) (pair : List Nat → List Nat)
    (isWord : ∀ w, IsWord (n + 1) l.s w → IsWord l.k l.q (pair w))
    (follows : ∀ a b w, a < l.s → b < l.s → pair (w.map (swap a b)) = (pair w).map (swap a b))
    (unit : Nat) :
    l.Pays cuts
      (sumWords (n + 1) l.s 0 unit fun w => l.charge 0 (ofDigits l.q (pair (digits l.s (n + 1) w))))
      (l.s ^ (n + 1) * unit) fun x => unit * card (n + 1) l.s fun w => x (pair w) := by
  have swappable : Swappable l.s 0 0 0 fun w => tally cuts (pair w) :=
    ⟨Nat.le_refl 0, fun a b le ha _ w =>
      (congrArg _ (follows a b w ha (Nat.lt_of_le_of_lt le ha))).trans
        (h.swappable.2 a b le (Nat.lt_of_lt_of_le ha hs) (.inl ⟨Nat.zero_le b, ha⟩) _)⟩
  refine (swappable.sumWords (Nat.zero_le _) unit fun w T hw => ?_).mono ?_
  · rw [digits_ofDigits hw]
    refine (h.charge Nat.two_pos (isWord w hw) T).mono ?_
    rw [sumOver_mul_left, ← missed, missed_eq]
    exact Nat.le_refl _
  · rw [sumOver_mul_left]; exact Nat.le_of_eq (congrArg _ (sumOver_comm ..))

private theorem card_rotated (x : WordSet) :
    (card (n + 1) q fun w => x (w.drop n ++ w.take n)) = card (n + 1) q x := by
  rw [card, card, sumOver_words_concat, sumOver_words_succ]
  refine (sumOver_congr fun u hu => ?_).trans (sumOver_comm ..)
  simp only [List.take_left' (mem_words.1 hu).1, List.drop_left' (mem_words.1 hu).1]
  rfl

section
variable (h : l.Suits cuts) (hk : l.k = n + n) (hq : l.q = l.s + split.toNat) (hn : 0 < n)
include h hk hq hn

omit h in
private theorem isWord_pairs {w : List Nat} (hw : IsWord (n + 1) l.s w) :
    IsWord l.k l.q (forth l.s split w) ∧ IsWord l.k l.q (back l.s split w) := by
  rw [hk, hq]
  exact ⟨isWord_append (isWord_start hn hw.dropLast) (isWord_finish hn hw.tail),
    isWord_append (isWord_finish hn hw.tail) (isWord_start hn hw.dropLast)⟩

private theorem pays_wordLoads (unit : Nat) :
    l.Pays cuts (wordLoads l n split unit) (l.s ^ (n + 1) * unit + l.s ^ (n + 1) * unit) fun x =>
      unit * (card (n + 1) l.s fun w => x (forth l.s split w))
        + unit * card (n + 1) l.s fun w => x (back l.s split w) := by
  have hs : l.s ≤ l.q := hq ▸ Nat.le_add_right ..
  refine (pays_sumWords h hs (forth l.s split) (fun w hw => (isWord_pairs hk hq hn hw).1)
    (fun a b w ha hb => ?_) unit).add
    ((pays_sumWords h hs (fun w => back l.s split (w.drop n ++ w.take n))
      (fun w hw => (isWord_pairs hk hq hn ?_).2) (fun a b w ha hb => ?_) unit).weaken fun x _ => ?_)
  · rw [forth, forth, ← List.map_dropLast, ← List.map_tail, start_map_swap ha hb,
      finish_map_swap ha hb, List.map_append]
  · have turned : (w.drop n ++ w.take n).Perm w :=
      List.perm_append_comm.trans (.of_eq (List.take_append_drop n w))
    exact ⟨turned.length_eq.trans hw.1, fun a ha => hw.2 a (turned.mem_iff.1 ha)⟩
  · rw [back, back, ← List.map_drop, ← List.map_take, ← List.map_append, ← List.map_dropLast,
      ← List.map_tail, start_map_swap ha hb, finish_map_swap ha hb, ← List.map_append]
  · rw [card_rotated fun w => x (back l.s split w)]; exact Nat.le_refl _

private theorem pays_edgeLoads {mark : Nat} (bit : mark < 2) {w : List Nat}
    (hw : IsWord (n + 1) l.s w) (weight : Nat) :
    l.Pays cuts (edgeLoads l split mark w weight) (weight + weight) fun x =>
      weight * (misses x mark (forth l.s split w)).toNat
        + weight * (misses x mark (back l.s split w)).toNat :=
  (h.charge bit (isWord_pairs hk hq hn hw).1 weight).add
    (h.charge bit (isWord_pairs hk hq hn hw).2 weight)

end

/-- A colouring cuts both pairs of a word, or neither. -/
private theorem Parts.exists_cut {size count : Nat} {x : WordSet}
    (h : Parts n q split size count x) (hn : 0 < n) :
    ∃ y, Gives (n + 1) q size y ∧ constantsIn (n + 1) q y = count
      ∧ ∀ w, IsWord (n + 1) q w → x (forth q split w) = y w ∧ x (back q split w) = y w := by
  obtain ⟨S, large, constants, cut⟩ := h.exists_colours
  exact ⟨_, large, constants, fun w hw =>
    ⟨cut (isWord_start hn hw.dropLast) (isWord_finish hn hw.tail),
      (cut (isWord_finish hn hw.tail) (isWord_start hn hw.dropLast)).trans bne_comm⟩⟩

/-- A cut that holds no more than `t` constant words, where `t` is 0 or `q`, earns this much. -/
private theorem le_earnings {s size t : Nat} {y : WordSet} (large : Gives (n + 1) q size y)
    (ht : t = 0 ∨ t = q) (enough : s ≤ constantsIn (n + 1) q y) (few : constantsIn (n + 1) q y ≤ t)
    (unit price : Nat) :
    (2 * size + q * t - 2 * t) * unit + price * s
      ≤ unit * card (n + 1) q y + sumBelow t fun a => price * (y (.replicate (n + 1) a)).toNat
        + (q - 2) * unit * (!y (.replicate (n + 1) a)).toNat := by
  have held : (sumBelow t fun a => (y (.replicate (n + 1) a)).toNat) = constantsIn (n + 1) q y := by
    obtain rfl | rfl := ht
    · exact (Nat.le_zero.1 few).symm
    · rfl
  have sizes := Nat.mul_le_mul_right unit (large.le_add (Nat.add_sub_cancel' few))
  have prices := Nat.mul_le_mul_left price enough
  rw [Nat.add_mul (card ..), Nat.mul_right_comm, Nat.mul_comm (card ..)] at sizes
  rw [sumBelow, sumOver_add, sumOver_mul_left, sumOver_mul_left, sumOver_toNat_not, ← sumBelow,
    held, List.length_range, ← Nat.add_assoc (unit * _), Nat.add_right_comm (unit * _)]
  exact Nat.add_le_add sizes prices

/-- The words pay for four times the size of the set, and for the constant words. -/
private theorem pays_words {s size count t : Nat} (h : l.Suits cuts) (hk : l.k = n + n)
    (hq : l.q = l.s + split.toNat) (hn : 0 < n) (ht : t = 0 ∨ t = l.s) (enough : s ≤ count)
    (few : count ≤ t) (family : ∀ x ∈ cuts, Parts n l.s split size count x) (unit price : Nat) :
    l.Pays cuts (wordLoads l n split unit + constantLoads l n split t unit price)
      (2 * (l.s ^ (n + 1) * unit + t * (price + (l.s - 2) * unit)))
      fun _ => 2 * ((2 * size + l.s * t - 2 * t) * unit + price * s) := by
  have constant {a : Nat} (ha : a ∈ List.range t) : IsWord (n + 1) l.s (.replicate (n + 1) a) :=
    isWord_replicate (Nat.lt_of_lt_of_le (List.mem_range.1 ha)
      (ht.elim (· ▸ Nat.zero_le _) Nat.le_of_eq))
  have constants := Ledger.Pays.sum fun a ha =>
    (pays_edgeLoads h hk hq hn Nat.two_pos (constant ha) price).add
      (pays_edgeLoads h hk hq hn Nat.one_lt_two (constant ha) ((l.s - 2) * unit))
  refine (((pays_wordLoads h hk hq hn unit).add constants).weaken fun x hx => ?_).heavier ?_
  · obtain ⟨y, large, rfl, same⟩ := (family x hx).exists_cut hn
    refine Nat.le_trans (Nat.mul_le_mul_left 2 (le_earnings large ht enough few unit price)) ?_
    rw [Nat.mul_add, Nat.two_mul, ← sumOver_mul_left]
    have pair {p : List Nat → List Nat} (same : ∀ w, IsWord (n + 1) l.s w → x (p w) = y w) :
        unit * card (n + 1) l.s y ≤ unit * card (n + 1) l.s fun w => x (p w) :=
      Nat.mul_le_mul_left _ <| Nat.le_of_eq <| sumOver_congr fun w hw =>
        congrArg Bool.toNat (same w (mem_words.1 hw)).symm
    refine Nat.add_le_add (Nat.add_le_add (pair (same · · |>.1)) (pair (same · · |>.2)))
      (sumOver_le_sumOver fun a ha => ?_)
    unfold misses
    rw [(same _ (constant ha)).1, (same _ (constant ha)).2, Nat.two_mul, Nat.add_add_add_comm]
    cases y (.replicate (n + 1) a) <;> exact Nat.le_refl _
  · rw [sumOver_const, List.length_range, Nat.add_add_add_comm price, Nat.mul_add t, Nat.two_mul,
      Nat.add_add_add_comm]
    exact Nat.le_refl _

/-! ## The checker -/

/-- The letters below this may have their constant words in the set. -/
def Certificate.lastLetter (c : Certificate) (q : Nat) : Nat := bif c.split then q else 0

/-- The layout of the table, with room for all the loads. Renaming keeps `★` apart. -/
def Certificate.ledger (c : Certificate) (n q : Nat) : Ledger where
  toGuide := c.toGuide
  k := n + n
  q := q + c.split.toNat
  s := q
  mass := 2 * (q ^ (n + 1) * c.denominator + c.lastLetter q * (c.price + (q - 2) * c.denominator))
    + massOf n (q + c.split.toNat) c.bits c.squares

/-- The squares show that a set of words of length `n + 1` has at most `bound` words, if the number
of its constant words is between `s` and `c.lastLetter q`. -/
def checkFrom (n q s bound : Nat) (c : Certificate) : Bool :=
  let l := c.ledger n q
  let t := c.lastLetter q
  c.split.toNat < n && 0 < q && 0 < c.orbits
    && l.cost (wordLoads l n c.split c.denominator
        + constantLoads l n c.split t c.denominator c.price
        + pairLoads l n c.squares)
      < 2 * ((2 * (bound + 1) + q * t - 2 * t) * c.denominator + c.price * s)
        + agreeing n (q + c.split.toNat) c.bits c.squares

/-- The squares show that `α_loop(n+1,q) ≤ bound`. -/
def check (n q bound : Nat) (c : Certificate) : Bool := checkFrom n q 0 bound c

variable {s bound : Nat}

/-- The checker is sound, for every length and alphabet. -/
theorem length_le_of_check {c : Certificate} {J : List (List Nat)} (hJ : IsIndependent (n + 1) q J)
    (h : checkFrom n q s bound c = true) (enough : s ≤ constantCount (n + 1) q J)
    (few : constantCount (n + 1) q J ≤ c.lastLetter q) : J.length ≤ bound := by
  simp only [checkFrom, Bool.and_eq_true, decide_eq_true_eq] at h
  obtain ⟨⟨⟨long, hq⟩, orbits⟩, cheap⟩ := h
  have hn : 0 < n := Nat.zero_lt_of_lt long
  have ht : c.lastLetter q = 0 ∨ c.lastLetter q = q := by
    unfold Certificate.lastLetter
    cases c.split
    · exact .inl rfl
    · exact .inr rfl
  refine Nat.not_lt.1 fun more => Nat.not_le.2 cheap ?_
  obtain ⟨cuts, symmetric, family⟩ := exists_parts (split := c.split) hn hJ <| by
    unfold Certificate.lastLetter at few
    cases split : c.split <;> rw [split] at few long
    · exact Nat.le_zero.1 few
    · exact long
  have suits : (c.ledger n q).Suits cuts := ⟨symmetric, Nat.lt_add_right _ hq, orbits⟩
  have words := pays_words (size := bound + 1) suits rfl rfl hn ht enough few
    (fun x hx => (family x hx).imp fun _ h => ⟨h.1.mono more, h.2⟩) c.denominator c.price
  have squares := pays_squares suits rfl (Nat.le_add_right ..)
    (fun x hx => (family x hx).exists_colours.imp fun _ h => @h.2.2) c.squares
  exact (words.add squares).le_cost symmetric.nonempty (Nat.le_refl _) fun _ _ => Nat.le_refl _

theorem alphaLoop_le_of_check (c : Certificate) (h : check n q bound c = true) :
    alphaLoop (n + 1) q ≤ bound := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alphaLoop (n + 1) q
  exact size ▸ length_le_of_check hJ.isIndependent h (Nat.zero_le _)
    (constantCount_eq_zero hJ ▸ Nat.zero_le _)

theorem atLeast_of_check (s : Nat) (c : Certificate) (h : c.split && checkFrom n q s bound c) :
    AtLeast (n + 1) q s bound := fun J hJ enough => by
  rw [Bool.and_eq_true] at h
  refine length_le_of_check hJ h.2 enough ?_
  rw [Certificate.lastLetter, h.1]
  exact sumBelow_toNat_le ..

theorem exactly_of_check (s : Nat) (c : Certificate) (h : c.split && checkFrom n q s bound c) :
    Exactly (n + 1) q s bound := (atLeast_of_check s c h).exactly

end DeBruijn.Squares

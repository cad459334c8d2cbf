module
prelude
public import DeBruijn.Measure.Volume
import Init.Data.Int.Order
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# Measurable sets

They form a σ-algebra. A half-space cuts every box in two, so it is measurable, and so are boxes
and `{(x, y) | x < y}`. Disjoint boxes add their volumes, and a measurable set of finite measure is
nearly a finite union of boxes.
-/

public section
namespace DeBruijn
open DeBruijn (add_le_add)
variable {A C E : Region} {r ε : Rat}

/-! ## A σ-algebra -/

theorem IsMeasurable.congr (h : IsMeasurable A) (same : ∀ x, A x ↔ C x) : IsMeasurable C :=
  (funext fun x => propext (same x) : A = C) ▸ h

theorem isMeasurable_empty : IsMeasurable fun _ => False := fun _ r h _ hε =>
  ⟨0, r, (Rat.zero_add r).symm ▸ le_add_of_nonneg (Rat.le_of_lt hε),
    outerLe_empty fun _ => And.right, h.subset fun _ => And.left⟩

/-- The complement of a measurable set is measurable. -/
theorem IsMeasurable.compl (h : IsMeasurable A) : IsMeasurable fun x => ¬ A x :=
  fun E r bound ε hε => by
    obtain ⟨s, t, sum, inside, outside⟩ := h E r bound ε hε
    exact ⟨t, s, Rat.add_comm s t ▸ sum, outside,
      inside.subset fun _ => .imp_right Classical.not_not.1⟩

/-- Split `E` by `A 0`, what is left by `A 1`, and so on, each time with a smaller error. -/
private theorem exists_pieces {A : Nat → Region} (h : ∀ i, IsMeasurable (A i)) (bound : OuterLe E r)
    (hε : 0 < ε) : ∃ piece left : Nat → Rat, ∀ n, partialSum n piece + left n ≤ r + ε
      ∧ OuterLe (fun x => (E x ∧ ∀ i < n, ¬ A i x) ∧ A n x) (piece n)
      ∧ OuterLe (fun x => E x ∧ ∀ i < n, ¬ A i x) (left n) := by
  obtain ⟨error, pos, small⟩ := exists_errors hε
  let Left (n : Nat) := {t // OuterLe (fun x => E x ∧ ∀ i < n, ¬ A i x) t}
  have split (n : Nat) (t : Left n) : ∃ next : Rat × Left (n + 1),
      next.1 + next.2.1 ≤ t.1 + error n
        ∧ OuterLe (fun x => (E x ∧ ∀ i < n, ¬ A i x) ∧ A n x) next.1 := by
    obtain ⟨s, t', sum, inside, outside⟩ := h n _ _ t.2 _ (pos n)
    exact ⟨(s, ⟨t', outside.subset fun _ hx =>
      and_assoc.2 (hx.imp_right Nat.forall_lt_succ_right.1)⟩), sum, inside⟩
  let left (n : Nat) : Left n :=
    n.rec ⟨r, bound.subset fun _ => And.left⟩ fun n t => (split n t).choose.2
  let piece (n : Nat) := (split n (left n)).choose.1
  have total (n : Nat) : partialSum n piece + (left n).1 ≤ r + partialSum n error := by
    induction n with
    | zero => exact Rat.add_comm r 0 ▸ Rat.le_refl
    | succ n ih =>
      have : piece n + (left (n + 1)).1 ≤ (left n).1 + error n := (split n (left n)).choose_spec.1
      rw [partialSum_succ, partialSum_succ]
      rw [Rat.add_assoc, ← Rat.add_assoc r]
      exact Rat.le_trans (Rat.add_le_add_left.2 this)
        (Rat.add_assoc .. ▸ Rat.add_le_add_right.2 ih)
  exact ⟨piece, fun n => (left n).1, fun n =>
    ⟨Rat.le_trans (total n) (Rat.add_le_add_left.2 (small n)), (split n (left n)).choose_spec.2,
      (left n).2⟩⟩

/-- A countable union of measurable sets is measurable. -/
theorem isMeasurable_iUnion {A : Nat → Region} (h : ∀ i, IsMeasurable (A i)) :
    IsMeasurable fun x => ∃ i, A i x := fun E r bound ε hε => by
  obtain ⟨δ, pos, rfl⟩ := exists_half hε
  obtain ⟨piece, left, good⟩ := exists_pieces h bound pos
  have sum : SumLe piece (r + δ) := fun n =>
    Rat.le_trans (le_add_of_nonneg (good n).2.2.nonneg) (good n).1
  obtain ⟨n, near⟩ := sum.exists_near pos
  have total : partialSum n piece + δ + left n ≤ r + (δ + δ) := by
    rw [Rat.add_assoc, Rat.add_comm δ, ← Rat.add_assoc, ← Rat.add_assoc]
    exact Rat.add_le_add_right.2 (good n).1
  refine ⟨partialSum n piece + δ, left n, total,
    (outerLe_iUnion (fun n => (good n).2.1) near).subset ?_,
    (good n).2.2.subset fun x => .imp_right fun miss i _ hit => miss ⟨i, hit⟩⟩
  rintro x ⟨mem, _, hit⟩
  obtain ⟨first, hit, least⟩ := exists_least (P := (A · x)) hit
  exact ⟨first, ⟨mem, fun i lt earlier => Nat.not_le.2 lt (least i earlier)⟩, hit⟩

theorem IsMeasurable.union (left : IsMeasurable A) (right : IsMeasurable C) :
    IsMeasurable fun x => A x ∨ C x := by
  refine (isMeasurable_iUnion (A := fun i => if i = 0 then A else C) fun i =>
    iteInduction (fun _ => left) fun _ => right).congr fun x => ⟨?_, (·.elim (⟨0, ·⟩) (⟨1, ·⟩))⟩
  rintro ⟨_ | _, mem⟩
  · exact .inl mem
  · exact .inr mem

theorem IsMeasurable.inter (left : IsMeasurable A) (right : IsMeasurable C) :
    IsMeasurable fun x => A x ∧ C x :=
  (left.compl.union right.compl).compl.congr fun _ =>
    not_or.trans (and_congr Classical.not_not Classical.not_not)

private theorem exists_in_cons {α : Type} {P : α → Prop} {a : α} {l : List α} :
    (∃ b ∈ a :: l, P b) ↔ P a ∨ ∃ b ∈ l, P b :=
  (exists_congr fun _ => and_congr_left' List.mem_cons).trans exists_eq_or_imp

theorem isMeasurable_listUnion {α : Type} {A : α → Region} (h : ∀ a, IsMeasurable (A a))
    (l : List α) : IsMeasurable fun x => ∃ a ∈ l, A a x := by
  induction l with
  | nil =>
    exact isMeasurable_empty.congr fun _ => ⟨False.elim, (·.elim fun _ h => List.not_mem_nil h.1)⟩
  | cons a l ih => exact ((h a).union ih).congr fun x => (exists_in_cons (P := (A · x))).symm

theorem isMeasurable_ratUnion {A : Rat → Region} (h : ∀ r, IsMeasurable (A r)) :
    IsMeasurable fun x => ∃ r, A r x := by
  refine (isMeasurable_iUnion fun a => isMeasurable_iUnion fun b => isMeasurable_iUnion fun d =>
    h (mkRat (Int.ofNat a - Int.ofNat b) d)).congr fun x => ⟨?_, ?_⟩
  · rintro ⟨_, _, _, mem⟩
    exact ⟨_, mem⟩
  · rintro ⟨r, mem⟩
    rw [← Rat.mkRat_self r, ← Int.toNat_sub_toNat_neg r.num] at mem
    exact ⟨_, _, _, mem⟩

/-! ## Boxes are measurable -/

private theorem exists_entry {entry : Option Cut} {c : Cut} (h : entry = some c) :
    (∃ d, entry = some d ∧ d.Ge r) ↔ c.Ge r :=
  ⟨(·.elim fun _ found => Option.some.inj (found.1.symm.trans h) ▸ found.2), (⟨c, h, ·⟩)⟩

/-- `A` cuts `B` into two boxes, one of which may be empty. -/
private def Divides (A : Region) (B : Box) : Prop := ∃ inside outside : Box,
  volume inside + volume outside ≤ volume B
    ∧ ∀ x, InBox B x → (A x → InBox inside x) ∧ (¬ A x → InBox outside x)

private theorem divides_of_inside {B : Box} (h : ∀ x, InBox B x → A x) : Divides A B :=
  ⟨B, emptyBox, by rw [volume_emptyBox, Rat.add_zero]; exact Rat.le_refl,
    fun x mem => ⟨fun _ => mem, absurd (h x mem)⟩⟩

private theorem divides_of_outside {B : Box} (h : ∀ x, InBox B x → ¬ A x) : Divides A B :=
  ⟨emptyBox, B, by rw [volume_emptyBox, Rat.zero_add]; exact Rat.le_refl,
    fun x mem => ⟨(absurd · (h x mem)), fun _ => mem⟩⟩

private theorem isMeasurable_of_divides (h : ∀ B, Divides A B) : IsMeasurable A :=
  fun E r bound ε hε => by
    obtain ⟨δ, pos, rfl⟩ := exists_half hε
    obtain ⟨cover, covers, sum⟩ := bound.cover pos
    obtain ⟨inside, h⟩ := Classical.axiomOfChoice fun i => h (cover i)
    obtain ⟨outside, h⟩ := Classical.axiomOfChoice h
    obtain ⟨s, t, total, hs, ht⟩ := (sum.of_le fun i => (h i).1).split
      (fun _ => volume_nonneg _) (fun _ => volume_nonneg _) pos
    refine ⟨s, t, Rat.add_assoc r δ δ ▸ total, outerLe_of_cover (fun x hx => ?_) hs,
      outerLe_of_cover (fun x hx => ?_) ht⟩
    · exact (covers x hx.1).imp fun i mem => ((h i).2 x mem).1 hx.2
    · exact (covers x hx.1).imp fun i mem => ((h i).2 x mem).2 hx.2

private theorem halfSpace_divides (a : Rat) (j : Nat) (B : Box) :
    Divides (fun x => ∃ c, x[j]? = some c ∧ c.Ge a) B := by
  induction B generalizing j with
  | nil =>
    refine divides_of_outside fun _ mem => ?_
    rw [inBox_nil.1 mem]
    rintro ⟨_, ⟨⟩, _⟩
  | cons side B ih =>
    cases j with
    | zero =>
      have first {x : List Cut} (mem : InBox (side :: B) x) :
          ∃ c y, x = c :: y ∧ c.In side ∧ InBox B y := by
        obtain ⟨c, y, rfl⟩ := List.exists_cons_of_length_eq_add_one mem.1.symm
        exact ⟨c, y, rfl, inBox_cons.1 mem⟩
      rcases Rat.le_total (a := a) (b := side.1) with before | low
      · refine divides_of_inside fun _ mem => ?_
        obtain ⟨c, _, rfl, inside, -⟩ := first mem
        exact ⟨c, rfl, inside.1.mono before⟩
      rcases Rat.le_total (a := side.2) (b := a) with after | high
      · refine divides_of_outside fun _ mem ge => ?_
        obtain ⟨c, _, rfl, inside, -⟩ := first mem
        exact inside.2 (((exists_entry rfl).1 ge).mono after)
      refine ⟨(a, side.2) :: B, (side.1, a) :: B, ?_, fun x mem => ?_⟩
      · rw [volume_cons, volume_cons, volume_cons, ← Rat.add_mul, width_of_le low, width_of_le high,
          width_of_le (Rat.le_trans low high), rat_sub_add_sub]
        exact Rat.le_refl
      obtain ⟨c, y, rfl, inside, rest⟩ := first mem
      exact ⟨fun ge => inBox_cons.2 ⟨⟨(exists_entry rfl).1 ge, inside.2⟩, rest⟩,
        fun below => inBox_cons.2 ⟨⟨inside.1, fun ge => below ⟨c, rfl, ge⟩⟩, rest⟩⟩
    | succ j =>
      obtain ⟨inside, outside, sum, sub⟩ := ih j
      refine ⟨side :: inside, side :: outside, ?_, fun x mem => ?_⟩
      · rw [volume_cons, volume_cons, ← Rat.mul_add]
        exact Rat.mul_le_mul_of_nonneg_left sum (width_nonneg side)
      obtain ⟨c, x, rfl⟩ := List.exists_cons_of_length_eq_add_one mem.1.symm
      obtain ⟨first, rest⟩ := inBox_cons.1 mem
      exact ⟨fun h => inBox_cons.2 ⟨first, (sub x rest).1 h⟩,
        fun h => inBox_cons.2 ⟨first, (sub x rest).2 h⟩⟩

/-- The half-space `xⱼ ≥ a` is measurable. -/
theorem isMeasurable_halfSpace (j : Nat) (a : Rat) :
    IsMeasurable fun x => ∃ c, x[j]? = some c ∧ c.Ge a :=
  isMeasurable_of_divides (halfSpace_divides a j)

/-- A condition on the dimension alone is measurable. -/
theorem isMeasurable_length (P : Nat → Prop) : IsMeasurable fun x => P x.length :=
  isMeasurable_of_divides fun B => (Classical.em (P B.length)).elim
    (fun h => divides_of_inside fun _ mem => mem.1 ▸ h)
    (fun h => divides_of_outside fun _ mem => mem.1 ▸ h)

/-- A box is measurable, as an intersection of half-spaces and their complements. -/
theorem isMeasurable_box (B : Box) : IsMeasurable (InBox B) := by
  suffices ∀ j, IsMeasurable fun x => InBox B (x.drop j) from this 0
  induction B with
  | nil => exact fun j => (isMeasurable_length (· ≤ j)).congr fun _ =>
      (inBox_nil.trans List.drop_eq_nil_iff).symm
  | cons side B ih =>
    refine fun j => (((isMeasurable_halfSpace j side.1).inter
      (isMeasurable_halfSpace j side.2).compl).inter (ih (j + 1))).congr fun x => ?_
    rw [← List.head?_drop, ← List.tail_drop]
    cases x.drop j with
    | nil => exact iff_of_false (by rintro ⟨⟨⟨_, ⟨⟩, _⟩, _⟩, _⟩) fun h => Nat.succ_ne_zero _ h.1
    | cons c y =>
      rw [exists_entry List.head?_cons, exists_entry List.head?_cons]
      exact inBox_cons.symm

/-- The cube is measurable: no coordinate lies below 0 or above 1. -/
theorem isMeasurable_cube (m : Nat) : IsMeasurable (InCube m) := by
  have below (j : Nat) := (isMeasurable_length (j < ·)).inter (isMeasurable_halfSpace j 0).compl
  have above (j : Nat) := isMeasurable_ratUnion fun r =>
    (isMeasurable_length fun _ => r > 1).inter (isMeasurable_halfSpace j r)
  refine ((isMeasurable_length (· = m)).inter
    (isMeasurable_iUnion fun j => (below j).union (above j)).compl).congr fun x =>
      and_congr_right fun _ => ⟨fun none c mem => ?_, fun all outside => ?_⟩
  · obtain ⟨j, at_j⟩ := List.getElem?_of_mem mem
    refine ⟨Classical.byContradiction fun low => none ⟨j, .inl ⟨?_, ?_⟩⟩,
      fun r high ge => none ⟨j, .inr ⟨r, high, c, at_j, ge⟩⟩⟩
    · exact (List.getElem?_eq_some_iff.1 at_j).1
    · exact mt (exists_entry at_j).1 low
  · obtain ⟨j, ⟨lt, low⟩ | ⟨r, high, c, at_j, ge⟩⟩ := outside
    · exact low ⟨_, List.getElem?_eq_getElem lt, (all _ (List.getElem_mem lt)).1⟩
    · exact (all c (List.mem_of_getElem? at_j)).2 r high ge

/-- `{(x, y) | x < y}` is measurable, as the union of the quadrants `x < r ≤ y`. -/
theorem isMeasurable_lt : IsMeasurable fun p => ∃ x y, p = [x, y] ∧ x.Lt y :=
  ((isMeasurable_length (· = 2)).inter (isMeasurable_ratUnion fun r =>
    (isMeasurable_halfSpace 0 r).compl.inter (isMeasurable_halfSpace 1 r))).congr fun p => by
      constructor
      · rintro ⟨length, r, below, _, second, above⟩
        obtain ⟨x, _, rfl⟩ := List.exists_cons_of_length_eq_add_one length
        obtain ⟨y, rfl⟩ := List.length_eq_one_iff.1 (Nat.succ.inj length)
        exact ⟨x, y, rfl, r, fun ge => below ⟨x, rfl, ge⟩, Option.some.inj second ▸ above⟩
      · rintro ⟨x, y, rfl, r, below, above⟩
        exact ⟨rfl, r, mt (exists_entry rfl).1 below, y, rfl, above⟩

/-! ## Finite unions of boxes -/

/-- Disjoint boxes add their volumes. -/
theorem outerLe_disjoint_iff {α : Type} {box : α → Box} {l : List α}
    (disjoint : l.Pairwise fun a b => ∀ x, InBox (box a) x → ¬ InBox (box b) x) :
    OuterLe (fun x => ∃ a ∈ l, InBox (box a) x) r ↔ sumOver l (fun a => volume (box a)) ≤ r := by
  induction disjoint generalizing r with
  | nil =>
    exact ⟨OuterLe.nonneg, (outerLe_empty fun _ h => h.elim fun _ h => List.not_mem_nil h.1).mono⟩
  | @cons a l apart _ ih =>
    refine ⟨fun h => le_of_forall_le_add fun ε hε => ?_,
      (((outerLe_box (box a)).union (ih.2 Rat.le_refl)).subset fun _ => exists_in_cons.1).mono⟩
    obtain ⟨s, t, sum, inside, outside⟩ := isMeasurable_box (box a) _ _ h ε hε
    have first := outerLe_box_iff.1 (inside.subset fun x mem => ⟨⟨a, .head l, mem⟩, mem⟩)
    have rest := ih.1 (outside.subset (by
      rintro x ⟨b, hb, mem⟩
      exact ⟨⟨b, .tail a hb, mem⟩, (apart b hb x · mem)⟩))
    exact Rat.le_trans (add_le_add first rest) sum

/-- Littlewood's first principle: within a set `E` of finite measure, a measurable set is nearly a
finite union of boxes. Take the first boxes of a nearly least cover. They miss little of `A` since
the others are small, and they hold little else since `A` splits the cover. -/
theorem IsMeasurable.exists_boxes (h : IsMeasurable A) (finite : OuterLe E r) (hε : 0 < ε) :
    ∃ boxes : List Box, OuterLe (fun x => E x ∧ ¬ (A x ↔ ∃ B ∈ boxes, InBox B x)) ε := by
  obtain ⟨half, half_pos, rfl⟩ := exists_half hε
  obtain ⟨δ, hδ, rfl⟩ := exists_half half_pos
  obtain ⟨s, bound, least⟩ :=
    (finite.subset (E := fun x => E x ∧ A x) fun _ => And.left).exists_near_least hδ
  obtain ⟨cover, covers, sum⟩ := bound.cover hδ
  obtain ⟨n, near⟩ := sum.exists_near hδ
  have missed := outerLe_iUnion (fun i => outerLe_box (cover (n + i))) (near.tail n)
  obtain ⟨t, u, total, inside, extra⟩ :=
    h _ _ (outerLe_iUnion (fun i => outerLe_box (cover i)) sum) _ hδ
  have large := least t (inside.subset fun x mem => ⟨covers x mem, mem.2⟩)
  have small : u ≤ δ + (δ + δ) := by
    have := Rat.le_trans total (Rat.add_le_add_right.2 (Rat.add_le_add_right.2 large))
    rwa [Rat.add_assoc, Rat.add_assoc, Rat.add_le_add_left] at this
  rw [Rat.add_comm _ δ, Rat.add_sub_cancel] at missed
  rw [Rat.add_assoc]
  refine ⟨(List.range n).map cover, (missed.union (extra.mono small)).subset ?_⟩
  rintro x ⟨mem, differs⟩
  by_cases hA : A x
  · obtain ⟨i, hit⟩ := covers x ⟨mem, hA⟩
    have late : n ≤ i := Nat.le_of_not_lt fun lt =>
      differs (iff_of_true hA ⟨_, List.mem_map_of_mem (List.mem_range.2 lt), hit⟩)
    exact .inl ⟨i - n, by rwa [Nat.add_sub_cancel' late]⟩
  · obtain ⟨B, listed, hit⟩ := Classical.not_not.1 fun miss => differs (iff_of_false hA miss)
    obtain ⟨i, -, rfl⟩ := List.mem_map.1 listed
    exact .inr ⟨⟨i, hit⟩, hA⟩

end DeBruijn

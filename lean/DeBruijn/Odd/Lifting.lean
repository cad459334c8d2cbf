module
prelude
public import DeBruijn.Odd.Constants
public import DeBruijn.Odd.Tight
import DeBruijn.Basic.Core

/-!
# From two letters to any number (Lichiardopol's lifting)

Mark where a word takes its greatest letter, and select it if the marks form a word of the binary
set `J`. Marking commutes with rotation, so every orbit is tight. An edge that keeps the greatest
letter maps to an edge. One that changes it has an end marked `10…0` or `0…01`, a neighbour of `0ᵏ`.
-/

public noncomputable section
namespace DeBruijn
variable {k q : Nat} {J : List (List Nat)} {x y : List Nat}

private noncomputable def marks (x : List Nat) : List Nat :=
  x.map fun a => if a = peak x then 1 else 0

private theorem marks_rotate (i : Nat) (hx : x ≠ []) : marks (rotate i x) = rotate i (marks x) := by
  have : peak (rotate i x) = peak x :=
    peak_eq (mem_rotate.2 (peak_mem hx)) fun b hb => le_peak (mem_rotate.1 hb)
  rw [marks, this, map_rotate, marks]

private theorem one_mem_marks (hx : x ≠ []) : 1 ∈ marks x :=
  List.mem_map.2 ⟨peak x, peak_mem hx, if_pos rfl⟩

private theorem isConstant_marks (hx : x ≠ []) : IsConstant (marks x) ↔ IsConstant x := by
  refine ⟨fun same => ?_, fun same => List.forall_mem_map.2 fun a ha =>
    List.forall_mem_map.2 fun b hb => by rw [same a ha b hb]⟩
  have top (a : Nat) (ha : a ∈ x) : a = peak x := Decidable.byContradiction fun ne =>
    Nat.zero_ne_one (same 0 (List.mem_map.2 ⟨a, ha, if_neg ne⟩) 1 (one_mem_marks hx))
  exact fun a ha b hb => (top a ha).trans (top b hb).symm

private theorem isWord_marks (h : IsWord k q x) : IsWord k 2 (marks x) :=
  ⟨(List.length_map _).trans h.1, List.forall_mem_map.2 fun _ _ =>
    iteInduction (motive := (· < 2)) (fun _ => Nat.one_lt_two) fun _ => Nat.two_pos⟩

private theorem IsWord.ne_nil (h : IsWord k q x) (hk : 0 < k) : x ≠ [] :=
  List.ne_nil_of_length_pos (h.1.symm ▸ hk)

/-- What the lifting asks of the binary set. -/
private structure Liftable (k : Nat) (J : List (List Nat)) : Prop where
  odd : k % 2 = 1
  independent : IsIndependent k 2 J
  zero : List.replicate k 0 ∈ J
  one : List.replicate k 1 ∉ J

private theorem Liftable.pos (h : Liftable k J) : 0 < k := pos_of_odd h.odd

private theorem Liftable.not_constant (h : Liftable k J) (hx : IsWord k q x) (mem : marks x ∈ J) :
    ¬ IsConstant (marks x) := fun constant =>
  have ones : marks x = List.replicate k 1 := List.eq_replicate_iff.2
    ⟨(isWord_marks hx).1, fun b hb => constant b hb 1 (one_mem_marks (hx.ne_nil h.pos))⟩
  h.one (ones ▸ mem)

/-- A selected word has its greatest letter both in its suffix and in its prefix. -/
private theorem Liftable.peak_inside (h : Liftable k J) (hx : IsWord k q x) (mem : marks x ∈ J) :
    peak x ∈ x.tail ∧ peak x ∈ x.dropLast := by
  have ne : marks x ≠ List.replicate k 0 := fun e =>
    h.not_constant hx mem (e ▸ isConstant_replicate k 0)
  have unmarked {u : List Nat} (size : u.length = k - 1) (absent : peak x ∉ u) :
      (u.map fun a => if a = peak x then 1 else 0) = List.replicate (k - 1) 0 :=
    List.eq_replicate_iff.2 ⟨(List.length_map _).trans size,
      List.forall_mem_map.2 fun a ha => if_neg fun top : a = peak x => absent (top ▸ ha)⟩
  constructor <;> refine Classical.byContradiction fun absent => ne ?_
  · refine h.independent.2.2 _ mem _ h.zero ?_
    rw [Edge, marks, ← List.map_tail, List.dropLast_replicate]
    exact unmarked (hx.1 ▸ List.length_tail) absent
  · refine (h.independent.2.2 _ h.zero _ mem ?_).symm
    rw [Edge, marks, ← List.map_dropLast, List.tail_replicate]
    exact (unmarked (hx.1 ▸ List.length_dropLast) absent).symm

private theorem Liftable.edgeFree (h : Liftable k J) : EdgeFree k q fun x => marks x ∈ J := by
  intro x y hx hy mx my edge
  have mx := of_decide_eq_true mx
  have my := of_decide_eq_true my
  have same : peak x = peak y := Nat.le_antisymm
    (le_peak (List.dropLast_subset y (edge ▸ (h.peak_inside hx mx).1)))
    (le_peak (List.mem_of_mem_tail (edge ▸ (h.peak_inside hy my).2)))
  have image : Edge (marks x) (marks y) := by
    rw [Edge, marks, marks, ← List.map_tail, ← List.map_dropLast, edge, same]
  rw [← h.independent.2.2 _ mx _ my image] at image
  exact h.not_constant hx mx (edge_self_iff.1 image)

private theorem Liftable.avoidsZero (h : Liftable k J) : AvoidsZero k q fun x => marks x ∈ J := by
  intro x hx mem
  have mem := of_decide_eq_true mem
  have nonzero : peak x ∉ List.replicate k 0 := fun zero =>
    have letter {a : Nat} (ha : a ∈ x) : a = 0 :=
      Nat.le_zero.1 (List.eq_of_mem_replicate zero ▸ le_peak ha)
    h.not_constant hx mem ((isConstant_marks (hx.ne_nil h.pos)).2 fun _ ha _ hb =>
      (letter ha).trans (letter hb).symm)
  obtain ⟨late, early⟩ := h.peak_inside hx mem
  exact ⟨fun edge => nonzero (List.dropLast_subset _ (edge ▸ late)),
    fun edge => nonzero (List.mem_of_mem_tail (edge ▸ early))⟩

/-- Lichiardopol's lifting theorem, which the paper cites. -/
theorem alpha_eq_of_binary {k q : Nat} {J : List (List Nat)} (hk : k % 2 = 1) (hq : 2 ≤ q)
    (hJ : IsIndependent k 2 J) (h0 : List.replicate k 0 ∈ J) (h1 : List.replicate k 1 ∉ J)
    (hsize : 2 * k * (J.length - 1) = (k - 1) * (2 ^ k - 2)) :
    alpha k q = (k - 1) * (q ^ k - q) / (2 * k) + 1
      ∧ alphaLoop k q = (k - 1) * (q ^ k - q) / (2 * k) := by
  have h : Liftable k J := ⟨hk, hJ, h0, h1⟩
  have pos : 0 < 2 * k := Nat.mul_pos Nat.two_pos h.pos
  have size : 2 * k * card k q (fun x => marks x ∈ J) = (k - 1) * (q ^ k - q) := by
    rw [Nat.mul_assoc, ← sum_turns, ← card_nonconstant h.pos, card, ← sumOver_mul_left,
      ← sumOver_mul_left]
    refine sumOver_congr fun x hx => ?_
    have hx := mem_words.1 hx
    by_cases constant : IsConstant x
    · have absent (i : Nat) : marks (rotate i x) ∉ J := fun mem =>
        have word := (isWord_rotate (i := i)).2 hx
        h.not_constant word mem
          ((isConstant_marks (word.ne_nil h.pos)).2 (isConstant_rotate.2 constant))
      rw [decide_eq_true constant, turns, sumBelow,
        sumOver_eq_zero fun i _ => Bool.toNat_eq_zero.2 (decide_eq_false (absent i))]
      rfl
    · have nonempty := hx.ne_nil h.pos
      rw [decide_eq_false constant, Bool.not_false, Bool.toNat_true, Nat.mul_one,
        ← hJ.tight hk Nat.one_lt_two h1 hsize (isWord_marks hx)
          (mt (isConstant_marks nonempty).1 constant)]
      exact congrArg _ (sumBelow_congr fun i _ => by rw [← marks_rotate i nonempty])
  refine alpha_eq_of_edgeFree hk (Nat.lt_of_succ_lt hq) h.edgeFree ?_ ?_ h.avoidsZero
  · rw [← size, Nat.mul_div_cancel_left _ pos]
  · exact (Nat.le_div_iff_mul_le pos).2 (Nat.mul_comm .. ▸ necklaceBound_le hk q)

example : alpha 3 5 = 41 :=
  (alpha_eq_of_binary (J := [[0, 0, 0], [0, 1, 0], [0, 1, 1]]) rfl (by decide) (by decide)
    (by decide) (by decide) rfl).1

end DeBruijn

module
prelude
public import DeBruijn.Measure.Outer
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# A box has its volume

No cover of a box is smaller than the box. The proof is an induction on the dimension. Each slice
of the box is covered by the slices of the cover, and continuous induction along the first side
adds up what the slices need.
-/

public noncomputable section
namespace DeBruijn
open DeBruijn (add_le_add sub_le_sub sub_lt_self)
open Classical

/-- The length of the part of `side` that lies below `t`. -/
private noncomputable def widthBelow (t : Rat) (side : Rat × Rat) : Rat :=
  width (side.1, if t ≤ side.2 then t else side.2)

private theorem widthBelow_le (t : Rat) (side : Rat × Rat) : widthBelow t side ≤ width side :=
  width_mono _ (by split; assumption; exact Rat.le_refl)

private theorem widthBelow_mono {s t : Rat} (le : s ≤ t) (side : Rat × Rat) :
    widthBelow s side ≤ widthBelow t side := by
  by_cases inside : t ≤ side.2
  · rw [widthBelow, widthBelow, if_pos inside, if_pos (Rat.le_trans le inside)]
    exact width_mono _ le
  · rw [widthBelow.eq_1 t, if_neg inside]
    exact widthBelow_le s side

private theorem widthBelow_inside {s t : Rat} {side : Rat × Rat} (low : side.1 ≤ s) (le : s ≤ t)
    (high : t ≤ side.2) : widthBelow t side = widthBelow s side + (t - s) := by
  rw [widthBelow, widthBelow, if_pos high, if_pos (Rat.le_trans le high), width_of_le low,
    width_of_le (Rat.le_trans low le), Rat.add_comm, rat_sub_add_sub]

section Line
variable {side : Nat → Rat × Rat} {weight : Nat → Rat} {c : Rat}

/-- Near a point that lies under more than the weight `c`, the weighted length of the intervals
grows at least at the rate `c`. -/
private theorem grows_near (nonneg : ∀ i, 0 ≤ weight i) {x : Cut}
    (heavy : ¬ SumLe (fun i => if x.In (side i) then weight i else 0) c) :
    ∃ l u, x.In (l, u) ∧ ∀ t r, l ≤ t → t ≤ u →
      SumLe (fun i => widthBelow t (side i) * weight i) r →
      SumLe (fun i => widthBelow l (side i) * weight i) (r - (t - l) * c) := by
  obtain ⟨n, above⟩ := not_forall.1 heavy
  obtain ⟨l, u, mem, inside⟩ := x.exists_common_interval side n
  refine ⟨l, u, mem, fun t r low high sum => ?_⟩
  have le (i : Nat) := Rat.mul_le_mul_of_nonneg_right (widthBelow_mono low (side i)) (nonneg i)
  refine (sum.sub (n := n) (f := fun i => widthBelow l (side i) * weight i)
    (g := fun i => (t - l) * if x.In (side i) then weight i else 0)
    (fun i => Rat.mul_nonneg (width_nonneg _) (nonneg i)) le fun i hi => ?_).mono ?_
  · by_cases over : x.In (side i)
    · obtain ⟨left, right⟩ := inside i hi over
      simp only [widthBelow_inside left low (Rat.le_trans high right), Rat.add_mul, if_pos over]
      exact Rat.le_refl
    · rw [if_neg over, Rat.mul_zero, Rat.add_zero]
      exact le i
  · have := Rat.mul_le_mul_of_nonneg_left (Rat.le_of_lt (Rat.not_le.1 above))
      ((Rat.le_iff_sub_nonneg l t).1 low)
    rw [partialSum_mul]
    exact sub_le_sub Rat.le_refl this

/-- If every point of `[a, b)` lies under more than the weight `c`, the weighted length of the
intervals is at least `(b - a) c`. -/
private theorem le_weighted_length {a b r : Rat} (nonneg : ∀ i, 0 ≤ weight i) (hc : 0 ≤ c)
    (heavy : ∀ x : Cut, x.In (a, b) → ¬ SumLe (fun i => if x.In (side i) then weight i else 0) c)
    (sum : SumLe (fun i => width (side i) * weight i) r) : (b - a) * c ≤ r := by
  refine continuous_induction (a := a) (b := b)
    (P := fun t => ∀ r, SumLe (fun i => widthBelow t (side i) * weight i) r → (t - a) * c ≤ r)
    (fun t le r sum => ?start) (fun t earlier r sum => ?limit) (fun x mem => ?step) r
    (sum.of_le fun i => Rat.mul_le_mul_of_nonneg_right (widthBelow_le ..) (nonneg i))
  case start =>
    have := Rat.mul_le_mul_of_nonneg_right (c := c)
      (Rat.le_add_iff_sub_le.1 ((Rat.zero_add a).symm ▸ le)) hc
    exact Rat.le_trans (Rat.zero_mul c ▸ this) sum.nonneg
  case limit =>
    refine le_of_forall_le_add fun ε hε => ?_
    obtain ⟨δ, pos, small⟩ := exists_pos_mul_le c hε
    have less : t - δ < t := sub_lt_self pos
    have := earlier _ less r (sum.of_le fun i =>
      Rat.mul_le_mul_of_nonneg_right (widthBelow_mono (Rat.le_of_lt less) _) (nonneg i))
    rw [← rat_sub_add_sub t (t - δ), Rat.sub_eq_add_neg t (t - δ), Rat.neg_sub, Rat.add_comm t,
      Rat.sub_add_cancel, Rat.add_mul, Rat.add_comm]
    exact add_le_add this small
  case step =>
    obtain ⟨l, u, near, grows⟩ := grows_near nonneg (heavy x mem)
    refine ⟨l, u, near, fun t low high before r sum => ?_⟩
    rw [← rat_sub_add_sub t l, Rat.add_mul, Rat.add_comm]
    exact Rat.le_sub_iff.1 (before _ (grows t r low high sum))

end Line

private theorem volume_le_of_cover {B : Box} {cover : Nat → Box} {r : Rat}
    (covers : ∀ x, InBox B x → ∃ i, InBox (cover i) x) (sum : SumLe (fun i => volume (cover i)) r) :
    volume B ≤ r := by
  induction B generalizing cover r with
  | nil =>
    obtain ⟨i, point⟩ := covers [] (inBox_nil.2 rfl)
    have total := sum (i + 1)
    have := partialSum_mono (fun i => volume_nonneg (cover i)) (Nat.zero_le i)
    rw [partialSum_succ, inBox_nil_right.1 point] at total
    exact Rat.le_trans (le_add_of_nonneg this) (Rat.add_comm .. ▸ total)
  | cons first B ih =>
    let side (i : Nat) := (cover i).headD (0, 0)
    have slices (x : Cut) (mem : x.In first) {c : Rat}
        (light : SumLe (fun i => if x.In (side i) then volume (cover i).tail else 0) c) :
        volume B ≤ c := by
      refine ih (cover := fun i => if x.In (side i) then (cover i).tail else emptyBox)
        (fun y hy => (covers _ (inBox_cons.2 ⟨mem, hy⟩)).imp fun i inside => ?_)
        (by simpa only [apply_ite volume, volume_emptyBox] using light)
      obtain ⟨head, rest, box⟩ := List.exists_cons_of_length_eq_add_one inside.1
      rw [box, inBox_cons] at inside
      rw [show side i = head from congrArg (·.headD (0, 0)) box, if_pos inside.1, box]
      exact inside.2
    have weighted : SumLe (fun i => width (side i) * volume (cover i).tail) r :=
      sum.of_le fun i => by
        simp only [side]
        cases cover i
        · decide +kernel
        · exact Rat.le_refl
    refine le_of_forall_le_add fun ε hε => ?_
    obtain ⟨δ, pos, small⟩ := exists_pos_mul_le (width first) hε
    have := sum.nonneg
    suffices width first * (volume B - δ) ≤ r by
      rw [volume_cons, ← Rat.sub_add_cancel (a := volume B) (b := δ), Rat.mul_add, Rat.mul_comm _ δ]
      exact add_le_add this small
    by_cases thin : volume B - δ ≤ 0
    · exact Rat.le_trans (Rat.mul_le_mul_of_nonneg_left thin (width_nonneg _))
        (by rwa [Rat.mul_zero])
    rw [width, Rat.max_def]
    split
    · exact le_weighted_length (fun _ => volume_nonneg _) (Rat.le_of_lt (Rat.not_le.1 thin))
        (fun x mem light => Rat.not_le.2 (sub_lt_self pos) (slices x mem light)) weighted
    · rwa [Rat.zero_mul]

/-- The outer measure of a box is its volume. -/
theorem outerLe_box_iff {B : Box} {r : Rat} : OuterLe (InBox B) r ↔ volume B ≤ r :=
  ⟨fun h => le_of_forall_le_add fun _ hε =>
      (h.cover hε).elim fun _ found => volume_le_of_cover found.1 found.2,
    (outerLe_box B).mono⟩

end DeBruijn

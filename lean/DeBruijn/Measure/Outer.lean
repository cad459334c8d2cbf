module
prelude
public import DeBruijn.Measure.Cuts
public import DeBruijn.Measure.Series
import Init.Data.List.Zip
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# Outer measure

It is monotone and countably subadditive, and a box has at most its volume. Multiplying a set by
`[0,1]` does not raise it, and the upper faces of the cube are null.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {A E : Region} {B : Box} {side : Rat × Rat} {c : Cut} {x : List Cut} {m : Nat} {r s : Rat}

/-! ## Boxes -/

/-- The length of the interval `[a, b)`. -/
def width (side : Rat × Rat) : Rat := max 0 (side.2 - side.1)

theorem width_nonneg (side : Rat × Rat) : 0 ≤ width side := by
  rw [width, Rat.max_def]
  split
  · assumption
  · exact Rat.le_refl

theorem width_of_le (le : r ≤ s) : width (r, s) = s - r := by
  rw [width, Rat.max_def, if_pos ((Rat.le_iff_sub_nonneg r s).1 le)]

theorem width_mono (a : Rat) (le : r ≤ s) : width (a, r) ≤ width (a, s) := by
  by_cases proper : a ≤ r
  · rw [width_of_le proper, width_of_le (Rat.le_trans proper le), Rat.sub_eq_add_neg,
      Rat.sub_eq_add_neg]
    exact Rat.add_le_add_right.2 le
  · rw [width, Rat.max_def, if_neg (mt (Rat.le_iff_sub_nonneg a r).2 proper)]
    exact width_nonneg _

private theorem width_add {δ : Rat} (a : Rat) (nonneg : 0 ≤ δ) : width (a, a + δ) = δ := by
  rw [width_of_le (le_add_of_nonneg nonneg), Rat.add_comm, Rat.add_sub_cancel]

@[simp] theorem volume_nil : volume [] = 1 := rfl

theorem volume_cons : volume (side :: B) = width side * volume B := rfl

theorem volume_concat : volume (B ++ [side]) = width side * volume B := by
  induction B with
  | nil => rfl
  | cons first B ih => rw [List.cons_append, volume_cons, volume_cons, ih, rat_mul_left_comm]

theorem volume_nonneg (B : Box) : 0 ≤ volume B := by
  induction B with
  | nil => decide
  | cons side B ih => exact Rat.mul_nonneg (width_nonneg side) ih

/-- A box with no point, to fill the unused places of a cover. -/
def emptyBox : Box := [(0, 0)]

@[simp] theorem volume_emptyBox : volume emptyBox = 0 := by decide +kernel

@[simp] theorem inBox_nil : InBox [] x ↔ x = [] :=
  ⟨fun h => List.eq_nil_of_length_eq_zero h.1.symm, fun h => h ▸ ⟨rfl, List.forall_mem_nil _⟩⟩

@[simp] theorem inBox_nil_right : InBox B [] ↔ B = [] :=
  ⟨fun h => List.eq_nil_of_length_eq_zero h.1, fun h => h ▸ inBox_nil.2 rfl⟩

@[simp] theorem inBox_cons : InBox (side :: B) (c :: x) ↔ c.In side ∧ InBox B x :=
  (and_congr Nat.succ_inj List.forall_mem_cons).trans and_left_comm

/-- Induction on the dimension, for a point of a box. -/
@[elab_as_elim] theorem InBox.induction {P : (B : Box) → (x : List Cut) → InBox B x → Prop}
    (nil : P [] [] (inBox_nil.2 rfl))
    (cons : ∀ side B c x (first : c.In side) (rest : InBox B x), P B x rest →
      P (side :: B) (c :: x) (inBox_cons.2 ⟨first, rest⟩)) :
    ∀ {B x} (h : InBox B x), P B x h := by
  intro B x h
  induction B generalizing x with
  | nil => obtain rfl := inBox_nil.1 h; exact nil
  | cons side B ih =>
    obtain ⟨c, x, rfl⟩ := List.exists_cons_of_length_eq_add_one h.1.symm
    exact cons side B c x (inBox_cons.1 h).1 _ (ih (inBox_cons.1 h).2)

theorem InBox.concat (h : InBox B x) (last : c.In side) : InBox (B ++ [side]) (x ++ [c]) := by
  induction h using InBox.induction with
  | nil => exact inBox_cons.2 ⟨last, inBox_nil.2 rfl⟩
  | cons _ _ _ _ first _ ih => exact inBox_cons.2 ⟨first, ih⟩

theorem InBox.tail (h : InBox B x) : InBox B.tail x.tail := by
  induction h using InBox.induction with
  | nil => exact inBox_nil.2 rfl
  | cons _ _ _ _ _ rest => exact rest

theorem InBox.dropLast (h : InBox B x) : InBox B.dropLast x.dropLast := by
  induction h using InBox.induction with
  | nil => exact inBox_nil.2 rfl
  | cons _ _ _ _ first rest ih =>
    induction rest using InBox.induction with
    | nil => exact ih
    | cons => exact inBox_cons.2 ⟨first, ih⟩

/-! ## The laws of an outer measure -/

theorem OuterLe.cover (h : OuterLe A r) {ε : Rat} (hε : 0 < ε) : ∃ cover : Nat → Box,
    (∀ x, A x → ∃ i, InBox (cover i) x) ∧ SumLe (fun i => volume (cover i)) (r + ε) := h ε hε

theorem outerLe_of_cover {cover : Nat → Box} (covers : ∀ x, A x → ∃ i, InBox (cover i) x)
    (sum : SumLe (fun i => volume (cover i)) r) : OuterLe A r :=
  fun _ hε => ⟨cover, covers, sum.mono (le_add_of_nonneg (Rat.le_of_lt hε))⟩

theorem OuterLe.subset (h : OuterLe A r) (sub : ∀ x, E x → A x) : OuterLe E r := fun ε hε =>
  (h ε hε).imp fun _ => .imp_left fun covers x hx => covers x (sub x hx)

theorem OuterLe.mono (h : OuterLe A r) (le : r ≤ s) : OuterLe A s := fun _ hε =>
  (h.cover hε).imp fun _ => .imp_right fun sum => sum.mono (Rat.add_le_add_right.2 le)

theorem OuterLe.nonneg (h : OuterLe A r) : 0 ≤ r :=
  le_of_forall_le_add fun _ hε => (h.cover hε).elim fun _ found => found.2.nonneg

theorem outerLe_of_forall_add (h : ∀ ε > 0, OuterLe A (r + ε)) : OuterLe A r := fun _ hε => by
  obtain ⟨δ, pos, rfl⟩ := exists_half hε
  exact Rat.add_assoc r δ δ ▸ h δ pos δ pos

private theorem sumLe_emptyBox : SumLe (fun _ => volume emptyBox) 0 := by
  rw [volume_emptyBox]
  exact sumLe_zero

theorem outerLe_empty (h : ∀ x, ¬ A x) : OuterLe A 0 :=
  outerLe_of_cover (cover := fun _ => emptyBox) (fun x hx => (h x hx).elim) sumLe_emptyBox

theorem outerLe_box (B : Box) : OuterLe (InBox B) (volume B) := by
  refine outerLe_of_cover (cover := fun i => if i = 0 then B else emptyBox) (fun _ h => ⟨0, h⟩) ?_
  rw [← Rat.add_zero (volume B)]
  exact SumLe.cons (f := fun i => volume (if i = 0 then B else emptyBox)) (volume_nonneg B)
    sumLe_emptyBox

/-- Countable subadditivity: cover the `j`-th set with an error `ε/2ʲ⁺¹`, and interleave. -/
theorem outerLe_iUnion {A : Nat → Region} {f : Nat → Rat} (each : ∀ j, OuterLe (A j) (f j))
    (sum : SumLe f r) : OuterLe (fun x => ∃ j, A j x) r := fun ε hε => by
  obtain ⟨error, pos, small⟩ := exists_errors hε
  obtain ⟨covers, good⟩ := Classical.axiomOfChoice fun j => (each j).cover (pos j)
  refine ⟨interleave covers, ?_, (sum.add small).interleave fun j => (good j).2⟩
  rintro x ⟨j, hx⟩
  obtain ⟨i, mem⟩ := (good j).1 x hx
  obtain ⟨n, equal⟩ := exists_interleave_eq covers j i
  exact ⟨n, equal ▸ mem⟩

theorem OuterLe.union (left : OuterLe A r) (right : OuterLe E s) :
    OuterLe (fun x => A x ∨ E x) (r + s) := by
  let sets (j : Nat) : Region := if j = 0 then A else if j = 1 then E else fun _ => False
  let bounds (j : Nat) := if j = 0 then r else if j = 1 then s else 0
  have sum : SumLe bounds (r + (s + 0)) :=
    .cons (f := bounds) left.nonneg (.cons (f := fun i => bounds (i + 1)) right.nonneg sumLe_zero)
  have each (j : Nat) : OuterLe (sets j) (bounds j) := by
    obtain _ | _ | j := j
    · exact left
    · exact right
    · exact outerLe_empty fun _ => id
  exact (outerLe_iUnion each (Rat.add_zero s ▸ sum)).subset fun x h => h.elim (⟨0, ·⟩) (⟨1, ·⟩)

/-- Some bound on a finite outer measure is within `ε` of the best. -/
theorem OuterLe.exists_near_least (h : OuterLe A r) {ε : Rat} (hε : 0 < ε) :
    ∃ s, OuterLe A s ∧ ∀ t, OuterLe A t → s ≤ t + ε := by
  obtain ⟨s, bound, near⟩ := exists_near_greatest (P := fun s => OuterLe A (-s)) (r := -r) (s := 0)
    (by rwa [Rat.neg_neg]) (fun t ht => (Rat.le_neg_iff (a := 0)).1 ht.nonneg) hε
  refine ⟨-s, bound, fun t ht => ?_⟩
  have := near (-t) (by rwa [Rat.neg_neg])
  rwa [Rat.neg_le_iff, Rat.neg_add, ← Rat.sub_eq_add_neg, ← Rat.le_add_iff_sub_le] at this

/-! ## The unit cube -/

theorem inCube_cons :
    InCube (m + 1) (c :: x) ↔ (c.Ge 0 ∧ ∀ r > 1, ¬ c.Ge r) ∧ InCube m x :=
  (and_congr Nat.succ_inj List.forall_mem_cons).trans and_left_comm

theorem InCube.tail (h : InCube (m + 1) x) : InCube m x.tail :=
  ⟨by rw [List.length_tail, h.1]; rfl, fun c hc => h.2 c (List.mem_of_mem_tail hc)⟩

theorem InCube.dropLast (h : InCube (m + 1) x) : InCube m x.dropLast :=
  ⟨by rw [List.length_dropLast, h.1]; rfl, fun c hc => h.2 c (List.dropLast_subset x hc)⟩

/-- A coordinate in `[0,1]` lies in the slightly longer interval `[0, 1 + δ)`. -/
private theorem InCube.in_swollen {δ : Rat} (h : InCube m x) (mem : c ∈ x) (pos : 0 < δ) :
    c.In (0, 1 + δ) :=
  ⟨(h.2 c mem).1, (h.2 c mem).2 _ (lt_add_of_pos pos)⟩

private theorem width_swollen {δ : Rat} (pos : 0 < δ) : width (0, 1 + δ) = 1 + δ := by
  simpa only [Rat.zero_add] using
    width_add 0 (Rat.add_nonneg (a := 1) (by decide) (Rat.le_of_lt pos))

theorem InCube.inBox (h : InCube m x) : InBox (List.replicate m (0, 2)) x := by
  refine ⟨List.length_replicate.trans h.1.symm, fun p hp => ?_⟩
  obtain ⟨side, mem⟩ := List.of_mem_zip hp
  rw [List.eq_of_mem_replicate side]
  exact ⟨(h.2 _ mem).1, (h.2 _ mem).2 2 (by decide)⟩

/-- A set that lies in boxes of volume `v + δ w`, for every `δ > 0`, has measure at most `v`. -/
private theorem outerLe_of_swollen {v : Rat} (w : Rat)
    (h : ∀ δ > 0, ∃ B, volume B = v + δ * w ∧ ∀ x, A x → InBox B x) : OuterLe A v :=
  outerLe_of_forall_add fun _ hε => by
    obtain ⟨δ, pos, small⟩ := exists_pos_mul_le w hε
    obtain ⟨B, size, sub⟩ := h δ pos
    exact ((outerLe_box B).subset sub).mono (size ▸ Rat.add_le_add_left.2 small)

/-- A map that does not enlarge the preimage of any box enlarges that of no set. -/
private theorem OuterLe.preimage (h : OuterLe A r) {project : List Cut → List Cut}
    (boxes : ∀ B, OuterLe (fun x => E x ∧ InBox B (project x)) (volume B)) :
    OuterLe (fun x => E x ∧ A (project x)) r := outerLe_of_forall_add fun _ hε => by
  obtain ⟨cover, covers, sum⟩ := h.cover hε
  exact (outerLe_iUnion (fun i => boxes (cover i)) sum).subset fun x mem =>
    (covers _ mem.2).imp fun _ => And.intro mem.1

/-- `μ([0,1] × A) ≤ μ(A)`. -/
theorem OuterLe.of_tail (h : OuterLe A r) (m : Nat) :
    OuterLe (fun x => InCube (m + 1) x ∧ A x.tail) r :=
  h.preimage fun B => outerLe_of_swollen (volume B) fun δ pos => by
    refine ⟨(0, 1 + δ) :: B, ?_, ?_⟩
    · rw [volume_cons, width_swollen pos, Rat.add_mul, Rat.one_mul]
    rintro x ⟨cube, mem⟩
    obtain ⟨c, x, rfl⟩ := List.exists_cons_of_length_eq_add_one cube.1
    exact inBox_cons.2 ⟨cube.in_swollen (.head x) pos, mem⟩

/-- `μ(A × [0,1]) ≤ μ(A)`. -/
theorem OuterLe.of_dropLast (h : OuterLe A r) (m : Nat) :
    OuterLe (fun x => InCube (m + 1) x ∧ A x.dropLast) r :=
  h.preimage fun B => outerLe_of_swollen (volume B) fun δ pos => by
    refine ⟨B ++ [(0, 1 + δ)], ?_, ?_⟩
    · rw [volume_concat, width_swollen pos, Rat.add_mul, Rat.one_mul]
    rintro x ⟨cube, mem⟩
    have nonempty := List.ne_nil_of_length_eq_add_one cube.1
    rw [← List.dropLast_concat_getLast nonempty]
    exact mem.concat (cube.in_swollen (List.getLast_mem nonempty) pos)

/-- The points of the cube with a coordinate 1 form a null set. -/
theorem outerLe_faces (m : Nat) : OuterLe (fun x => InCube m x ∧ ∃ c ∈ x, c.Ge 1) 0 := by
  induction m with
  | zero =>
    refine outerLe_empty ?_
    rintro x ⟨cube, _, mem, _⟩
    exact List.ne_nil_of_mem mem (List.eq_nil_of_length_eq_zero cube.1)
  | succ m ih =>
    have first : OuterLe (fun x => ∃ c y, x = c :: y ∧ InCube (m + 1) (c :: y) ∧ c.Ge 1) 0 := by
      refine outerLe_of_swollen (volume (List.replicate m (0, 2))) fun δ pos =>
        ⟨(1, 1 + δ) :: List.replicate m (0, 2), ?_, ?_⟩
      · rw [volume_cons, width_add 1 (Rat.le_of_lt pos), Rat.zero_add]
      · rintro _ ⟨c, y, rfl, cube, top⟩
        exact inBox_cons.2 ⟨⟨top, (cube.in_swollen (.head y) pos).2⟩, cube.tail.inBox⟩
    refine (Rat.add_zero 0 ▸ first.union (ih.of_tail m)).subset ?_
    rintro x ⟨cube, c, mem, top⟩
    cases mem with
    | head y => exact .inl ⟨c, y, rfl, cube, top⟩
    | tail _ later => exact .inr ⟨cube, cube.tail, c, later, top⟩

end DeBruijn

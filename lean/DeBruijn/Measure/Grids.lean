module
prelude
public import DeBruijn.Basic.Words
public import DeBruijn.Measure.Measurable
import Init.Data.Int.Order
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# Approximation by grids

The cells of a grid are disjoint and fill the cube but for its upper faces, so the measure of a grid
set is its share of the cells. Finitely many boxes have their corners on one grid, so every
measurable set is nearly a grid set.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {A E : Region} {S : WordSet} {m q a : Nat} {v w : List Nat} {c d : Cut} {x y : List Cut}
  {r ε : Rat}

/-! ## Cells -/

/-- The interval `[a/q, (a+1)/q)`. -/
def gridSide (q a : Nat) : Rat × Rat := ((a : Rat) / q, ((a : Rat) + 1) / q)

/-- The cell of the word `w` in the grid of mesh `1/q`. -/
def cell (q : Nat) (w : List Nat) : Box := w.map (gridSide q)

@[simp] theorem cell_nil : cell q [] = [] := rfl

@[simp] theorem cell_cons : cell q (a :: w) = gridSide q a :: cell q w := rfl

private theorem in_gridSide :
    c.In (gridSide q a) ↔ c.Ge ((a : Rat) / q) ∧ ¬ c.Ge ((a + 1 : Nat) / q) := by
  rw [Rat.natCast_add]
  rfl

private theorem natCast_div_lt (hq : 0 < q) {a b : Nat} : (a : Rat) / q < b / q ↔ a < b := by
  have pos := Rat.natCast_pos.2 hq
  rw [Rat.div_lt_iff pos, Rat.div_mul_cancel (Rat.ne_of_gt pos), Rat.natCast_lt_natCast]

private theorem natCast_div_self (hq : 0 < q) : (q : Rat) / q = 1 :=
  Rat.mul_inv_cancel _ (Rat.ne_of_gt (Rat.natCast_pos.2 hq))

private theorem natCast_zero_div : ((0 : Nat) : Rat) / q = 0 := Rat.zero_mul _

theorem volume_cell (hq : 0 < q) (w : List Nat) : volume (cell q w) = ((q : Rat) ^ w.length)⁻¹ := by
  induction w with
  | nil => exact (Rat.inv_eq_of_mul_eq_one ((Rat.mul_one _).trans (Rat.pow_zero _))).symm
  | cons a w ih =>
    have side : width (gridSide q a) = (q : Rat)⁻¹ := by
      rw [gridSide, Rat.div_def, Rat.div_def, Rat.add_mul, Rat.one_mul,
        width_of_le (le_add_of_nonneg (Rat.le_of_lt (Rat.inv_pos.2 (Rat.natCast_pos.2 hq)))),
        Rat.add_comm, Rat.add_sub_cancel]
    rw [cell_cons, volume_cons, side, ih, List.length_cons, Rat.pow_succ, Rat.inv_mul_rev]

theorem cell_unique (hq : 0 < q) (hv : InBox (cell q v) x) (hw : InBox (cell q w) x) : v = w := by
  have le {c : Cut} {a b : Nat} (ha : c.In (gridSide q a)) (hb : c.In (gridSide q b)) : a ≤ b :=
    Nat.le_of_lt_succ ((natCast_div_lt hq).1 (c.lt_of_ge_of_not_ge ha.1 (in_gridSide.1 hb).2))
  induction x generalizing v w with
  | nil =>
    rw [List.map_eq_nil_iff.1 (inBox_nil_right.1 hv), List.map_eq_nil_iff.1 (inBox_nil_right.1 hw)]
  | cons c x ih =>
    obtain ⟨a, v, rfl⟩ := List.exists_cons_of_length_eq_add_one ((v.length_map _).symm.trans hv.1)
    obtain ⟨b, w, rfl⟩ := List.exists_cons_of_length_eq_add_one ((w.length_map _).symm.trans hw.1)
    rw [cell_cons, inBox_cons] at hv hw
    rw [Nat.le_antisymm (le hv.1 hw.1) (le hw.1 hv.1), ih hv.2 hw.2]

theorem inCube_of_cell (hw : IsWord m q w) (mem : InBox (cell q w) x) : InCube m x := by
  obtain ⟨rfl, letters⟩ := hw
  induction w generalizing x with
  | nil => exact inBox_nil.1 mem ▸ ⟨rfl, List.forall_mem_nil _⟩
  | cons a w ih =>
    obtain ⟨c, x, rfl⟩ := List.exists_cons_of_length_eq_add_one mem.1.symm
    obtain ⟨lt, letters⟩ := List.forall_mem_cons.1 letters
    rw [cell_cons, inBox_cons, in_gridSide] at mem
    have hq := Nat.zero_lt_of_lt lt
    have le {a b : Nat} (h : a ≤ b) : (a : Rat) / q ≤ b / q :=
      Rat.not_lt.1 (mt (natCast_div_lt hq).1 (Nat.not_lt.2 h))
    refine inCube_cons.2 ⟨⟨mem.1.1.mono (natCast_zero_div ▸ le a.zero_le), fun r above ge => ?_⟩,
      ih mem.2 letters⟩
    exact mem.1.2 (ge.mono (Rat.le_trans (le lt) (natCast_div_self hq ▸ Rat.le_of_lt above)))

private theorem exists_gridSide (hq : 0 < q) (low : c.Ge 0) (high : ¬ c.Ge 1) :
    ∃ a < q, c.In (gridSide q a) := by
  have lt (a : Nat) (ge : c.Ge (a / q)) : a < q :=
    (natCast_div_lt hq).1 (natCast_div_self hq ▸ c.lt_of_ge_of_not_ge ge high)
  obtain ⟨a, ge, greatest⟩ := exists_greatest (P := fun a : Nat => c.Ge (a / q)) (n := 0)
    (by simpa only [natCast_zero_div] using low) fun a ge => Nat.le_of_lt (lt a ge)
  exact ⟨a, lt a ge, in_gridSide.2 ⟨ge, fun next => Nat.not_succ_le_self a (greatest _ next)⟩⟩

private theorem exists_cell (hq : 0 < q) (h : ∀ c ∈ x, c.Ge 0 ∧ ¬ c.Ge 1) :
    ∃ w, IsWord x.length q w ∧ InBox (cell q w) x := by
  induction x with
  | nil => exact ⟨[], ⟨rfl, List.forall_mem_nil _⟩, inBox_nil.2 rfl⟩
  | cons c x ih =>
    obtain ⟨⟨low, high⟩, rest⟩ := List.forall_mem_cons.1 h
    obtain ⟨a, lt, first⟩ := exists_gridSide hq low high
    obtain ⟨w, hw, mem⟩ := ih rest
    exact ⟨a :: w, isWord_cons.2 ⟨lt, hw⟩, inBox_cons.2 ⟨first, mem⟩⟩

/-- To bound a part of the cube it is enough to look inside the cells of a grid. -/
theorem OuterLe.of_cells (h : OuterLe E r) (hq : 0 < q)
    (sub : ∀ w x, IsWord m q w → InBox (cell q w) x → A x → E x) :
    OuterLe (fun x => InCube m x ∧ A x) r := by
  refine (Rat.add_zero r ▸ h.union (outerLe_faces m)).subset ?_
  rintro x ⟨cube, mem⟩
  refine Classical.or_iff_not_imp_right.2 fun inner => ?_
  obtain ⟨w, hw, inside⟩ := exists_cell hq fun c hc =>
    ⟨(cube.2 c hc).1, fun top => inner ⟨cube, c, hc, top⟩⟩
  exact sub w x (cube.1 ▸ hw) inside mem

/-! ## Grid sets -/

theorem gridSet_iff (hq : 0 < q) (hw : IsWord m q w) (mem : InBox (cell q w) x) :
    gridSet m q S x ↔ S w := by
  refine ⟨?_, fun hS => ⟨w, hw, hS, mem⟩⟩
  rintro ⟨_, _, hS, other⟩
  exact cell_unique hq other mem ▸ hS

private theorem gridSet_eq (m q : Nat) (S : WordSet) :
    gridSet m q S = fun x => ∃ w ∈ (words m q).filter S, InBox (cell q w) x := by
  simp only [List.mem_filter, mem_words, and_assoc]
  rfl

/-- A grid set is measurable. -/
theorem isMeasurable_gridSet (m q : Nat) (S : List Nat → Bool) : IsMeasurable (gridSet m q S) :=
  gridSet_eq m q S ▸ isMeasurable_listUnion (fun _ => isMeasurable_box _) _

/-- The measure of a grid set is its share of the cells. -/
theorem outerLe_gridSet_iff (hq : 0 < q) :
    OuterLe (gridSet m q S) r ↔ (card m q S : Rat) / (q : Rat) ^ m ≤ r := by
  have constant (l : List (List Nat)) (size : Rat) :
      (sumOver l fun _ => size) = l.length * size := by
    induction l with
    | nil => exact (Rat.zero_mul size).symm
    | cons _ l ih =>
      rw [sumOver_cons, ih, List.length_cons, Rat.natCast_add, Rat.add_mul, Rat.add_comm]
      exact congrArg _ (Rat.one_mul size).symm
  rw [gridSet_eq, outerLe_disjoint_iff (((nodup_words m q).filter S).imp
      fun ne _ hv hw => ne (cell_unique hq hv hw)),
    sumOver_congr (g := fun _ => ((q : Rat) ^ m)⁻¹) fun w hw => by
      rw [volume_cell hq, (mem_words.1 (List.mem_filter.1 hw).1).1],
    constant, length_filter_words, Rat.div_def]

/-- `{(x, y) | x < y}` is no grid set, even within the square: it divides the first cell. -/
theorem lt_ne_gridSet (q : Nat) (S : List Nat → Bool) :
    ∃ x y, InCube 2 [x, y] ∧ ¬ (x.Lt y ↔ gridSet 2 q S [x, y]) := by
  have above {t : Rat} (pos : 0 < t) : (Cut.ofRat 0).Lt (.ofRat t) :=
    ⟨t, Rat.not_le.2 pos, Rat.le_refl⟩
  rcases Nat.eq_zero_or_pos q with rfl | hq
  · refine ⟨.ofRat 0, .ofRat 1, ⟨rfl, ?_⟩, fun same => ?_⟩
    · have unit : (0 : Rat) ≤ 1 := by decide
      exact List.forall_mem_cons.2
        ⟨⟨Rat.le_refl, fun _ lt le => Rat.not_le.2 lt (Rat.le_trans le unit)⟩,
          List.forall_mem_singleton.2 ⟨unit, fun _ => Rat.not_le.2⟩⟩
    obtain ⟨w, hw, -⟩ := same.1 (above (by decide))
    obtain ⟨a, mem⟩ := List.exists_mem_of_length_eq_add_one hw.1
    exact Nat.not_lt_zero a (hw.2 a mem)
  have word : IsWord 2 q [0, 0] := isWord_replicate (k := 2) hq
  have mesh := natCast_zero_div ▸ (natCast_div_lt hq).2 Nat.zero_lt_one
  have side {t : Rat} (low : 0 ≤ t) (high : t < (1 : Nat) / q) : (Cut.ofRat t).In (gridSide q 0) :=
    in_gridSide.2 ⟨by rw [natCast_zero_div]; exact low, Rat.not_le.2 high⟩
  have first (t : Rat) low high : InBox (cell q [0, 0]) [.ofRat 0, .ofRat t] :=
    inBox_cons.2 ⟨side Rat.le_refl mesh, inBox_cons.2 ⟨side low high, inBox_nil.2 rfl⟩⟩
  generalize ((1 : Nat) : Rat) / q = size at mesh first
  cases hS : S [0, 0]
  · obtain ⟨half, pos, rfl⟩ := exists_half mesh
    have mem := first half (Rat.le_of_lt pos) (lt_add_of_pos pos)
    exact ⟨_, _, inCube_of_cell word mem, fun same =>
      Bool.noConfusion (hS.symm.trans ((gridSet_iff hq word mem).1 (same.1 (above pos))))⟩
  · have mem := first 0 Rat.le_refl mesh
    refine ⟨_, _, inCube_of_cell word mem, fun same => ?_⟩
    obtain ⟨_, below, above⟩ := same.2 ((gridSet_iff hq word mem).2 hS)
    exact below above

/-! ## Boxes on a common grid -/

/-- A point of the grid does not separate two points of one step. -/
private theorem ge_of_same_side (hq : 0 < q) (onGrid : r.den ∣ q) (hc : c.In (gridSide q a))
    (hd : d.In (gridSide q a)) (ge : c.Ge r) : d.Ge r := by
  have pos := Rat.natCast_pos.2 hq
  obtain ⟨n, whole⟩ : ∃ n : Int, r * q = n := by
    obtain ⟨t, rfl⟩ := onGrid
    have := Rat.div_mul_cancel (a := r.num) (Rat.ne_of_gt (Rat.natCast_pos.2 r.den_pos))
    rw [← Rat.mkRat_eq_div, Rat.mkRat_self] at this
    exact ⟨r.num * t, by rw [Rat.natCast_mul, ← Rat.mul_assoc, this, Rat.intCast_mul]; rfl⟩
  have lt := c.lt_of_ge_of_not_ge ge (in_gridSide.1 hc).2
  rw [Rat.lt_div_iff pos, whole, ← Rat.intCast_natCast, Rat.intCast_lt_intCast] at lt
  refine hd.1.mono ((le_div_iff pos).2 ?_)
  rw [whole, ← Rat.intCast_natCast, Rat.intCast_le_intCast]
  exact Int.le_of_lt_add_one lt

private theorem inBox_of_same_cell {B : Box} (hq : 0 < q)
    (onGrid : ∀ side ∈ B, side.1.den ∣ q ∧ side.2.den ∣ q) (mem : InBox B x)
    (hx : InBox (cell q w) x) (hy : InBox (cell q w) y) : InBox B y := by
  induction mem using InBox.induction generalizing w y with
  | nil => rwa [← inBox_nil_right.1 hx]
  | cons side B c x first _ ih =>
    obtain _ | ⟨a, w⟩ := w
    · cases hx.1
    obtain ⟨d, y, rfl⟩ := List.exists_cons_of_length_eq_add_one hy.1.symm
    obtain ⟨⟨left, right⟩, others⟩ := List.forall_mem_cons.1 onGrid
    rw [cell_cons, inBox_cons] at hx hy
    exact inBox_cons.2 ⟨⟨ge_of_same_side hq left hx.1 hy.1 first.1,
      mt (ge_of_same_side hq right hy.1 hx.1) first.2⟩, ih others hx.2 hy.2⟩

private theorem exists_common_grid (sides : List (Rat × Rat)) :
    ∃ q > 0, ∀ side ∈ sides, side.1.den ∣ q ∧ side.2.den ∣ q := by
  induction sides with
  | nil => exact ⟨1, Nat.one_pos, List.forall_mem_nil _⟩
  | cons side _ ih =>
    obtain ⟨q, hq, old⟩ := ih
    exact ⟨side.1.den * side.2.den * q, Nat.mul_pos (Nat.mul_pos side.1.den_pos side.2.den_pos) hq,
      List.forall_mem_cons.2 ⟨⟨Nat.dvd_mul_right_of_dvd (Nat.dvd_mul_right ..) q,
        Nat.dvd_mul_right_of_dvd (Nat.dvd_mul_left ..) q⟩, fun other mem =>
          (old other mem).imp (Nat.dvd_mul_left_of_dvd · _) (Nat.dvd_mul_left_of_dvd · _)⟩⟩

/-- Within the cube, a measurable set differs from some grid set by as little as one likes. -/
theorem IsMeasurable.exists_gridSet (h : IsMeasurable A) (m : Nat) (hε : 0 < ε) :
    ∃ q > 0, ∃ S, OuterLe (fun x => InCube m x ∧ ¬ (gridSet m q S x ↔ A x)) ε := by
  obtain ⟨boxes, close⟩ := h.exists_boxes ((outerLe_box _).subset fun _ => InCube.inBox (m := m)) hε
  obtain ⟨q, hq, onGrid⟩ := exists_common_grid boxes.flatten
  classical
  refine ⟨q, hq, fun w => ∃ B ∈ boxes, ∀ y, InBox (cell q w) y → InBox B y,
    close.of_cells hq fun w x hw mem differs =>
      ⟨inCube_of_cell hw mem, fun same => differs ?_⟩⟩
  rw [gridSet_iff hq hw mem, same, decide_eq_true_eq]
  exact exists_congr fun B => and_congr_right fun listed => ⟨(· x mem), fun inside _ =>
    inBox_of_same_cell hq (fun _ side => onGrid _ (List.mem_flatten_of_mem listed side)) inside mem⟩

end DeBruijn

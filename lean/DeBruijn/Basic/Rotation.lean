module
prelude
public import DeBruijn.Basic.Words
import Init.Data.List.Find
import DeBruijn.Basic.Core

/-! # Rotating a word, and its period -/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q i j : Nat} {w x y : List Nat}

-- With a bare `rfl`, `simp` would rewrite under `decide` and leave the instance behind.
@[simp] theorem rotate_zero : rotate 0 w = w := (rfl)

@[simp] theorem rotate_one_cons {a : Nat} : rotate 1 (a :: w) = w ++ [a] := rfl

private theorem rotate_step : rotate (i + 1) w = (rotate i w).tail ++ (rotate i w).take 1 := (rfl)

theorem rotate_rotate : rotate j (rotate i w) = rotate (i + j) w := by
  induction j with
  | zero => rfl
  | succ j ih => exact congrArg (rotate 1) ih

theorem rotate_comm : rotate j (rotate i w) = rotate i (rotate j w) := by
  simp only [rotate_rotate, Nat.add_comm]

theorem rotate_perm (i : Nat) (w : List Nat) : (rotate i w).Perm w := by
  induction i with
  | zero => rfl
  | succ i ih =>
    refine (List.perm_append_comm.trans ?_).trans ih
    rw [← List.drop_one, List.take_append_drop]

@[simp] theorem length_rotate : (rotate i w).length = w.length := (rotate_perm i w).length_eq

@[simp] theorem mem_rotate {a : Nat} : a ∈ rotate i w ↔ a ∈ w := (rotate_perm i w).mem_iff

@[simp] theorem isWord_rotate : IsWord k q (rotate i w) ↔ IsWord k q w := by
  simp only [IsWord, length_rotate, mem_rotate]

@[simp] theorem isConstant_rotate : IsConstant (rotate i w) ↔ IsConstant w := by
  simp only [IsConstant, mem_rotate]

theorem map_rotate (f : Nat → Nat) : (rotate i w).map f = rotate i (w.map f) := by
  induction i with
  | zero => rfl
  | succ i ih => rw [rotate_step, rotate_step, List.map_append, List.map_tail, List.map_take, ih]

theorem rotate_append : rotate x.length (x ++ y) = y ++ x := by
  induction x generalizing y with
  | nil => exact y.append_nil.symm
  | cons a x ih =>
    rw [List.length_cons, Nat.add_comm, ← rotate_rotate, List.cons_append, rotate_one_cons,
      List.append_assoc, ih, List.append_assoc]
    rfl

theorem rotate_length : rotate w.length w = w := by
  simpa only [List.append_nil, List.nil_append] using rotate_append (x := w) (y := [])

theorem edge_rotate_succ (i : Nat) (w : List Nat) : Edge (rotate i w) (rotate (i + 1) w) := by
  rw [rotate_step]
  cases rotate i w with
  | nil => rfl
  | cons a w => exact List.dropLast_concat.symm

/-- An edge between words with the same letters is a rotation. -/
theorem eq_rotate_of_edge (edge : Edge x y) (perm : x.Perm y) : y = rotate 1 x := by
  cases x with
  | nil => exact perm.symm.eq_nil
  | cons a x =>
    obtain ⟨u, b, rfl⟩ := (List.eq_nil_or_concat y).resolve_left
      (List.ne_nil_of_length_eq_add_one perm.length_eq.symm)
    rw [List.concat_eq_append] at edge perm ⊢
    obtain rfl : x = u := edge.trans List.dropLast_concat
    have ends : [a].Perm [b] := (List.perm_append_right_iff x).1 (perm.trans List.perm_append_comm)
    exact congrArg (x ++ ·) (List.perm_singleton.1 ends.symm)

theorem rotate_one_eq_self : rotate 1 w = w ↔ IsConstant w := by
  rw [← edge_self_iff]
  exact ⟨fun h => (edge_rotate_succ 0 w).trans (congrArg _ h),
    fun h => (eq_rotate_of_edge h .rfl).symm⟩

theorem rotate_mod (h : rotate j w = w) (i : Nat) : rotate (i % j) w = rotate i w := by
  have multiple (n : Nat) : rotate (j * n) w = w := by
    induction n with
    | zero => rfl
    | succ n ih => rw [Nat.mul_succ, ← rotate_rotate, ih, h]
  conv => rhs; rw [← Nat.div_add_mod i j, ← rotate_rotate, multiple]

theorem getElem?_rotate (hj : j < w.length) : (rotate i w)[j]? = w[(i + j) % w.length]? := by
  have hi := Nat.mod_lt i (Nat.zero_lt_of_lt hj)
  have split := rotate_append (x := w.take (i % w.length)) (y := w.drop (i % w.length))
  rw [List.take_append_drop, List.length_take_of_le (Nat.le_of_lt hi),
    rotate_mod rotate_length] at split
  rw [split, ← Nat.mod_add_mod]
  generalize i % w.length = r at *
  by_cases h : r + j < w.length
  · rw [Nat.mod_eq_of_lt h,
      List.getElem?_append_left (List.length_drop ▸ Nat.lt_sub_iff_add_lt'.2 h), List.getElem?_drop]
  · obtain ⟨d, wraps⟩ := Nat.exists_eq_add_of_le (Nat.not_lt.1 h)
    have early : d < r := Nat.lt_of_add_lt_add_left (n := w.length) (by
      rwa [← wraps, Nat.add_comm, Nat.add_lt_add_iff_right])
    have place : j = w.length - r + d := by
      rw [← Nat.sub_add_comm (Nat.le_of_lt hi), ← wraps, Nat.add_sub_cancel_left]
    rw [wraps, Nat.add_mod_left, Nat.mod_eq_of_lt (Nat.lt_trans early hi), place,
      ← List.length_drop, List.getElem?_append_right (Nat.le_add_right ..), Nat.add_sub_cancel_left,
      List.getElem?_take_of_lt early]

/-- Rotation permutes the words. -/
theorem sumOver_words_rotate (i : Nat) (f : List Nat → Nat) :
    (sumOver (words k q) fun w => f (rotate i w)) = sumOver (words k q) f := by
  induction i generalizing f with
  | zero => rfl
  | succ i ih =>
    simp only [← rotate_rotate, ih fun w => f (rotate 1 w)]
    cases k with
    | zero => rfl
    | succ k => rw [sumOver_words_succ, sumOver_words_concat]; exact sumOver_comm ..

/-! ## The period -/

private theorem period_spec (w : List Nat) :
    0 < period w ∧ rotate (period w) w = w ∧ ∀ s, 0 < s → s < period w → rotate s w ≠ w := by
  unfold period
  cases h : (List.range' 1 w.length).find? fun s => rotate s w = w with
  | some s =>
    obtain ⟨fixed, range, least⟩ := List.find?_range'_eq_some.1 h
    exact ⟨(List.mem_range'_1.1 range).1, of_decide_eq_true fixed,
      fun j pos lt => of_decide_eq_false (Bool.not_eq_true' _ ▸ least j pos lt)⟩
  | none =>
    cases w with
    | nil => exact ⟨Nat.one_pos, rfl, fun _ pos lt => absurd pos (Nat.not_le.2 lt)⟩
    | cons a w =>
      have := List.find?_eq_none.1 h (a :: w).length
        (List.mem_range'_1.2 ⟨Nat.succ_pos _, Nat.lt_add_of_pos_left Nat.one_pos⟩)
      exact absurd (decide_eq_true rotate_length) this

theorem period_pos (w : List Nat) : 0 < period w := (period_spec w).1

theorem rotate_eq_self_iff : rotate i w = w ↔ period w ∣ i := by
  obtain ⟨pos, fixed, least⟩ := period_spec w
  rw [← rotate_mod fixed, Nat.dvd_iff_mod_eq_zero]
  exact ⟨fun h => Nat.eq_zero_of_not_pos fun moved => least _ moved (Nat.mod_lt i pos) h,
    fun h => h ▸ rfl⟩

theorem period_le_of_rotate_eq (h : rotate (i + 1) w = w) : period w ≤ i + 1 :=
  Nat.le_of_dvd i.succ_pos (rotate_eq_self_iff.1 h)

theorem rotate_period : rotate (period w) w = w := (period_spec w).2.1

theorem rotate_add_period : rotate (i + period w) w = rotate i w := by
  rw [Nat.add_comm, ← rotate_rotate, rotate_period]

theorem IsWord.period_dvd (h : IsWord k q w) : period w ∣ k :=
  h.1 ▸ rotate_eq_self_iff.1 rotate_length

theorem IsWord.period_odd (h : IsWord k q w) (hk : k % 2 = 1) : period w % 2 = 1 :=
  (Nat.mod_two_eq_zero_or_one _).resolve_left fun even => Nat.zero_ne_one <|
    hk ▸ (Nat.mod_eq_zero_of_dvd (Nat.dvd_trans (Nat.dvd_of_mod_eq_zero even) h.period_dvd)).symm

theorem period_eq_one : period w = 1 ↔ IsConstant w := by
  rw [← rotate_one_eq_self, rotate_eq_self_iff, Nat.dvd_one]

theorem exists_rotate_back (i : Nat) (w : List Nat) : ∃ j, rotate j (rotate i w) = w := by
  refine ⟨period w * i - i, ?_⟩
  rw [rotate_rotate, Nat.add_sub_cancel' (Nat.le_mul_of_pos_left i (period_pos w))]
  exact rotate_eq_self_iff.2 (Nat.dvd_mul_right ..)

@[simp] theorem period_rotate : period (rotate i w) = period w := by
  have dvd (i : Nat) (w : List Nat) : period (rotate i w) ∣ period w := by
    rw [← rotate_eq_self_iff, rotate_comm, rotate_period]
  obtain ⟨j, back⟩ := exists_rotate_back i w
  exact Nat.dvd_antisymm (dvd i w) (by simpa only [back] using dvd j (rotate i w))

theorem rotate_eq_rotate_iff : rotate i w = rotate j w ↔ i % period w = j % period w := by
  have forward {i j : Nat} (le : i ≤ j) (h : rotate i w = rotate j w) :
      i % period w = j % period w := by
    obtain ⟨d, rfl⟩ := Nat.exists_eq_add_of_le le
    rw [← rotate_rotate, eq_comm, rotate_eq_self_iff, period_rotate] at h
    obtain ⟨n, rfl⟩ := h
    exact (Nat.add_mul_mod_self_left ..).symm
  refine ⟨fun h => ?_, fun h => by rw [← rotate_mod rotate_period, h, rotate_mod rotate_period]⟩
  exact (Nat.le_total i j).elim (forward · h) fun le => (forward le h.symm).symm

end DeBruijn

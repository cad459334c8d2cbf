module
prelude
public import DeBruijn.Basic.Sum
import DeBruijn.Basic.Core

/-!
# Independent sets of a cycle

`y i` says whether the `i`-th vertex is selected. An edge with neither end selected is a *gap*. The
set misses half the cycle by half its gaps, so a largest one on an odd cycle has exactly one.
-/

public section
namespace DeBruijn
variable {s : Nat} {y : Nat → Bool}

/-- `y` repeats after `s` steps and never holds twice in a row. -/
structure OnCycle (s : Nat) (y : Nat → Bool) : Prop where
  periodic (i : Nat) : y (i + s) = y i
  free (i : Nat) : ¬ (y i ∧ y (i + 1))

private noncomputable def gap (y : Nat → Bool) (i : Nat) : Bool := !y i && !y (i + 1)

private theorem OnCycle.gap_periodic (h : OnCycle s y) (i : Nat) : gap y (i + s) = gap y i := by
  rw [gap, gap, Nat.add_right_comm, h.periodic, h.periodic]

/-- Each edge has one selected end, or is a gap. -/
private theorem OnCycle.count_gaps (h : OnCycle s y) :
    2 * (sumBelow s fun i => (y i).toNat) + (sumBelow s fun i => (gap y i).toNat) = s := by
  have edge (i : Nat) : (y i).toNat + (y (1 + i)).toNat + (gap y i).toNat = 1 := by
    have := h.free i
    rw [gap, Nat.add_comm 1]
    revert this
    cases y i <;> cases y (i + 1) <;> decide
  have summed := sumBelow_congr (n := s) fun i _ => edge i
  have shift := sumBelow_shift (f := fun i => (y i).toNat) (fun i => congrArg _ (h.periodic i)) 1
  rw [sumBelow, sumOver_add, sumOver_add, ← sumBelow, ← sumBelow, shift, ← Nat.two_mul] at summed
  rw [summed, sumBelow, sumOver_const, List.length_range, Nat.mul_one]

theorem OnCycle.count_le (h : OnCycle s y) : (sumBelow s fun i => (y i).toNat) ≤ s / 2 :=
  (Nat.le_div_iff_mul_le (by decide)).2 (Nat.mul_comm .. ▸ Nat.le.intro h.count_gaps)

private theorem OnCycle.alternates (h : OnCycle s y) {a n : Nat} (start : ¬ y a)
    (none : ∀ i < n, ¬ gap y (a + i)) : y (a + n) ↔ n % 2 = 1 := by
  induction n with
  | zero => exact iff_of_false start (by decide)
  | succ n ih =>
    rw [odd_succ, ← ih fun i hi => none i (Nat.lt_succ_of_lt hi), ← Nat.add_assoc]
    have := And.intro (h.free (a + n)) (none n (Nat.lt_succ_self n))
    revert this
    rw [gap]
    cases y (a + n) <;> cases y (a + n + 1) <;> decide

section
variable (h : OnCycle s y) (odd : s % 2 = 1) (tight : (sumBelow s fun i => (y i).toNat) = s / 2)
include h odd tight

private theorem OnCycle.one_gap : (sumBelow s fun i => (gap y i).toNat) = 1 :=
  odd ▸ Nat.add_left_cancel ((tight ▸ h.count_gaps).trans (Nat.div_add_mod s 2).symm)

private theorem OnCycle.after_gap {g i : Nat} (here : gap y g) (hi : i + 1 < s) :
    ¬ gap y (g + 1 + i) := fun there => by
  have one := h.one_gap odd tight
  rw [← sumBelow_shift (fun i => congrArg Bool.toNat (h.gap_periodic i)) g] at one
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_of_lt hi
  rw [Nat.add_assoc _ n, sumBelow_add] at one
  have first := le_sumOver (f := fun j => (gap y (g + j)).toNat) (List.mem_range.2 i.succ_pos)
  have second := le_sumOver (f := fun j => (gap y (g + (i + 1 + j))).toNat)
    (List.mem_range.2 n.succ_pos)
  rw [Nat.add_right_comm, Nat.add_assoc] at there
  have two := Nat.le_trans (Nat.add_le_add first second) (Nat.le_of_eq one)
  rw [Nat.add_zero, Nat.add_zero, here, there] at two
  exact Nat.lt_irrefl 1 two

/-- A largest independent set of an odd cycle alternates, from its one gap on. -/
theorem OnCycle.exists_phase : ∃ t ≤ s, ∀ i < s, (y (t + i) ↔ i % 2 = 1) := by
  obtain ⟨g, hg, here⟩ : ∃ g < s, gap y g := by
    have := (length_filter_eq_sumOver (gap y)).trans (h.one_gap odd tight)
    exact (List.exists_mem_of_length_eq_add_one this).imp fun _ mem =>
      (List.mem_filter.1 mem).imp_left List.mem_range.1
  refine ⟨g + 1, hg, fun i hi => h.alternates ?_ fun j hj =>
    h.after_gap odd tight here (Nat.lt_of_le_of_lt hj hi)⟩
  exact fun chosen => by rw [gap, chosen, Bool.not_true, Bool.and_false] at here; cases here

/-- Two unselected vertices enclose an odd path on one side, and both its ends are selected. -/
theorem OnCycle.ends_selected {d : Nat} (hd : 2 * d + 2 < s) (first : ¬ y 0)
    (last : ¬ y (2 * d + 2)) : y 1 ∧ y (2 * d + 1) := by
  obtain ⟨r, size⟩ := Nat.exists_eq_add_of_le (Nat.le_of_lt hd)
  -- The gap lies on the other side, which has an odd number of edges.
  obtain ⟨g, hg, here⟩ : ∃ g < r, gap y (2 * d + 2 + g) := by
    refine Classical.byContradiction fun none => first ?_
    rw [← h.periodic, Nat.zero_add, size, h.alternates last fun i hi gap => none ⟨i, hi, gap⟩]
    rwa [size, ← Nat.mul_succ, Nat.mul_add_mod] at odd
  obtain ⟨f, rfl⟩ := Nat.exists_eq_add_of_lt hg
  have side (n : Nat) (hn : n ≤ 2 * d + 2) : y (0 + n) ↔ n % 2 = 1 :=
    h.alternates first fun i hi => by
      have round : 0 + i + s = 2 * d + 2 + g + 1 + (f + i) := by
        rw [Nat.zero_add, Nat.add_comm, size, Nat.add_right_comm g]
        simp only [Nat.add_assoc]
      rw [← h.gap_periodic, round]
      refine h.after_gap odd tight here ?_
      rw [size, Nat.add_comm f]
      exact Nat.succ_lt_succ
        (Nat.add_lt_add_of_lt_of_le (Nat.lt_of_lt_of_le hi hn) (Nat.le_add_left f g))
  simp only [Nat.zero_add] at side
  exact ⟨(side 1 (Nat.succ_pos _)).2 rfl, (side _ (Nat.le_succ _)).2 (Nat.mul_add_mod ..)⟩

end

end DeBruijn

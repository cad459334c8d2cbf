module
public import DeBruijn.Basic.Sum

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

theorem OnCycle.count_gaps (h : OnCycle s y) :
    2 * (sumBelow s fun i => (y i).toNat)
      + (sumBelow s fun i => (!y i && !y (i + 1)).toNat) = s := by
  have path (n : Nat) : 2 * (sumBelow n fun i => (y i).toNat)
      + (sumBelow n fun i => (!y i && !y (i + 1)).toNat) + (y n).toNat = n + (y 0).toNat := by
    induction n with
    | zero => simp [sumBelow]
    | succ n ih =>
      have := h.free n
      simp only [sumBelow_succ]
      generalize y n = here, y (n + 1) = next at *
      cases here <;> cases next <;> simp at this ih ⊢ <;> omega
  have := path s
  rw [← h.periodic 0, Nat.zero_add] at this
  omega

theorem OnCycle.count_le (h : OnCycle s y) : (sumBelow s fun i => (y i).toNat) ≤ s / 2 := by
  have := h.count_gaps
  omega

/-- A largest independent set of an odd cycle alternates, from its one gap on. -/
theorem OnCycle.exists_phase (h : OnCycle s y) (odd : s % 2 = 1)
    (tight : (sumBelow s fun i => (y i).toNat) = s / 2) :
    ∃ t ≤ s, ∀ i < s, (y (t + i) ↔ i % 2 = 1) := by
  let gap (i : Nat) := !y i && !y (i + 1)
  have one : ((List.range s).filter gap).length = 1 := by
    have := h.count_gaps
    simp only [length_filter_eq_sumOver, gap, sumBelow] at *
    omega
  obtain ⟨g, only⟩ := List.length_eq_one_iff.1 one
  have gap_iff (i : Nat) : i < s ∧ gap i ↔ i = g := by
    simpa using congrArg (i ∈ ·) only
  have := (gap_iff g).2 rfl
  refine ⟨g + 1, this.1, fun i hi => ?_⟩
  induction i with
  | zero => grind
  | succ i ih =>
    have no_gap : ¬ gap (g + 1 + i) := by
      by_cases wraps : s ≤ g + 1 + i
      · obtain ⟨j, hj⟩ := Nat.exists_eq_add_of_le' wraps
        have : gap (j + s) = gap j := by simp only [gap, Nat.add_right_comm j s 1, h.periodic]
        have := gap_iff j
        grind
      · have := gap_iff (g + 1 + i)
        grind
    have := h.free (g + 1 + i)
    grind

/-- Two unselected vertices enclose an odd path on one side, and both its ends are selected. -/
theorem OnCycle.ends_selected (h : OnCycle s y) (odd : s % 2 = 1)
    (tight : (sumBelow s fun i => (y i).toNat) = s / 2) {d : Nat} (hd : 2 * d + 2 < s)
    (first : ¬ y 0) (last : ¬ y (2 * d + 2)) : y 1 ∧ y (2 * d + 1) := by
  obtain ⟨t, ht, phase⟩ := h.exists_phase odd tight
  have value (j : Nat) (hj : j < s) :
      y j ↔ (t ≤ j ∧ (j + t) % 2 = 1) ∨ (j < t ∧ (j + t) % 2 = 0) := by
    by_cases le : t ≤ j
    · have := phase (j - t) (by omega)
      rw [Nat.add_sub_cancel' le] at this
      rw [this]; omega
    · have := phase (j + s - t) (by omega)
      rw [Nat.add_sub_cancel' (by omega), h.periodic] at this
      rw [this]; omega
  rw [value _ (by omega)] at first last
  rw [value 1 (by omega), value (2 * d + 1) (by omega)]
  omega

end DeBruijn

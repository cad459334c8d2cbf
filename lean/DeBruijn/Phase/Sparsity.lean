module
prelude
public import DeBruijn.Phase.Orbit
import DeBruijn.Basic.Grind

/-! # Few orbits conflict with one another (Remark 24) -/

@[expose] public noncomputable section
namespace DeBruijn
variable {k : Nat} {x y : List Nat}

private theorem exists_overlap (hx : IsWord k 2 x) (hy : IsWord k 2 y) (ne : x ≠ y)
    (edge : Edge x y) :
    ∃ a < 2, ∃ b < 2, ∃ u, x = a :: u ∧ y = u ++ [b] := by
  rcases List.eq_nil_or_concat y with rfl | ⟨u, b, rfl⟩
  · exact (ne (List.eq_nil_of_length_eq_zero (hx.1.trans hy.1.symm))).elim
  cases x with
  | nil => exact (ne (List.eq_nil_of_length_eq_zero (hy.1.trans hx.1.symm)).symm).elim
  | cons a v =>
    exact ⟨a, hx.2 a (by simp), b, hy.2 b (by simp), u, by simpa [Edge] using edge, by simp⟩

/-- Remark 24: the Hamming weights of adjacent binary words differ by at most 1. -/
theorem Adjacent.weight_le (h : Adjacent x y) (hx : IsWord k 2 x) (hy : IsWord k 2 y) :
    x.sum ≤ y.sum + 1 ∧ y.sum ≤ x.sum + 1 := by
  rcases h.2 with edge | edge
  · obtain ⟨a, _, b, _, u, rfl, rfl⟩ := exists_overlap hx hy h.1 edge
    simp; omega
  · obtain ⟨a, _, b, _, u, rfl, rfl⟩ := exists_overlap hy hx h.1.symm edge
    simp; omega

example := Adjacent.weight_le (k := 3) (x := [0, 0, 1]) (y := [0, 1, 1])
  (by decide) (by decide) (by decide)

/-- Remark 24: a binary word has at most four neighbours. -/
theorem card_adjacent_le (hx : IsWord k 2 x) : (card k 2 fun y => Adjacent x y) ≤ 4 := by
  rw [← length_filter_words]
  refine List.Nodup.length_le_of_subset ((nodup_words k 2).filter _)
    (l₂ := [x.tail ++ [0], x.tail ++ [1], 0 :: x.dropLast, 1 :: x.dropLast]) fun y hy => ?_
  obtain ⟨hy, ne, edge | edge⟩ : IsWord k 2 y ∧ Adjacent x y := by simpa using hy
  · obtain ⟨a, _, b, _, u, rfl, rfl⟩ := exists_overlap hx hy ne edge
    obtain rfl | rfl : b = 0 ∨ b = 1 := by lia
    all_goals simp
  · obtain ⟨a, _, b, _, u, rfl, rfl⟩ := exists_overlap hy hx ne.symm edge
    obtain rfl | rfl : a = 0 ∨ a = 1 := by lia
    all_goals simp

example := card_adjacent_le (k := 3) (x := [0, 0, 1]) (by decide)

/-- Remark 24: at most `4k` orbits hold a neighbour of the orbit of `x`. -/
theorem conflicting_orbits_le (hk : 0 < k) (hx : IsWord k 2 x) :
    ((necklaces k 2).filter fun y => ∃ u ∈ orbit x, ∃ v ∈ orbit y, Adjacent u v).length
      ≤ 4 * k := by
  let neighbours (u y : List Nat) := sumBelow (period y) fun j =>
    (decide (Adjacent u (rotate j y))).toNat
  calc _ ≤ sumOver (necklaces k 2) fun y => sumOver (orbit x) fun u => neighbours u y := by
        rw [length_filter_eq_sumOver]
        refine sumOver_le_sumOver fun y _ => ?_
        by_cases conflict : ∃ u ∈ orbit x, ∃ v ∈ orbit y, Adjacent u v
        · have ⟨u, hu, v, hv, adjacent⟩ := conflict
          obtain ⟨j, hj, rfl⟩ := List.mem_map.1 hv
          refine Nat.le_trans (Nat.le_trans ?_ (le_sumOver hj))
            (le_sumOver (f := (neighbours · y)) hu)
          simpa [adjacent] using Bool.toNat_le _
        · simp only [conflict, decide_false, Bool.toNat_false, Nat.zero_le]
    _ ≤ sumOver (orbit x) fun _ => 4 := by
      rw [sumOver_comm]
      refine sumOver_le_sumOver fun u hu => ?_
      obtain ⟨i, rfl⟩ := mem_orbit.1 hu
      simpa only [card, sumOver_words_eq_orbits] using card_adjacent_le (isWord_rotate.2 hx)
    _ ≤ 4 * k := by
      have := Nat.le_of_dvd hk hx.period_dvd
      simp; omega

example := conflicting_orbits_le (k := 3) (x := [0, 0, 1]) (by decide) (by decide)

end DeBruijn

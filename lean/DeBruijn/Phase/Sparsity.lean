module
prelude
public import DeBruijn.Phase.Orbit
import DeBruijn.Basic.Core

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
  have step {x y : List Nat} (hx : IsWord k 2 x) (hy : IsWord k 2 y) (ne : x ≠ y)
      (edge : Edge x y) : x.sum ≤ y.sum + 1 ∧ y.sum ≤ x.sum + 1 := by
    obtain ⟨a, ha, b, hb, u, rfl, rfl⟩ := exists_overlap hx hy ne edge
    rw [List.sum_append, List.sum_cons, Nat.add_comm a]
    exact ⟨Nat.add_le_add (Nat.le_add_right ..) (Nat.le_of_lt_succ ha),
      Nat.add_le_add (Nat.le_add_right ..) (Nat.le_of_lt_succ hb)⟩
  exact h.2.elim (step hx hy h.1) fun edge => (step hy hx h.1.symm edge).symm

example := Adjacent.weight_le (k := 3) (x := [0, 0, 1]) (y := [0, 1, 1])
  (by decide) (by decide) (by decide)

/-- Remark 24: a binary word has at most four neighbours. -/
theorem card_adjacent_le (hx : IsWord k 2 x) : (card k 2 fun y => Adjacent x y) ≤ 4 := by
  rw [← length_filter_words]
  refine List.Nodup.length_le_of_subset ((nodup_words k 2).filter _)
    (l₂ := (List.range 2).map (x.tail ++ [·]) ++ (List.range 2).map (· :: x.dropLast))
    fun y hy => ?_
  obtain ⟨hy, adjacent⟩ := (List.mem_filter.1 hy).imp mem_words.1 of_decide_eq_true
  obtain ⟨ne, edge | edge⟩ := adjacent
  · obtain ⟨a, -, b, hb, u, rfl, rfl⟩ := exists_overlap hx hy ne edge
    exact List.mem_append_left _ (List.mem_map_of_mem (f := (u ++ [·])) (List.mem_range.2 hb))
  · obtain ⟨a, ha, b, -, u, rfl, rfl⟩ := exists_overlap hy hx ne.symm edge
    rw [List.dropLast_concat]
    exact List.mem_append_right _ (List.mem_map_of_mem (f := (· :: u)) (List.mem_range.2 ha))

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
      rw [sumOver_const, length_orbit, Nat.mul_comm]
      exact Nat.mul_le_mul_left 4 (Nat.le_of_dvd hk hx.period_dvd)

example := conflicting_orbits_le (k := 3) (x := [0, 0, 1]) (by decide) (by decide)

end DeBruijn

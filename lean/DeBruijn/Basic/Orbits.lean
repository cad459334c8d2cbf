module
prelude
public import DeBruijn.Basic.Rotation
import Init.Data.List.Lex
import Init.Data.List.MinMax
import Init.Data.Nat.Order
import Init.Data.Order.Factories
import Init.Data.Order.Lemmas
import DeBruijn.Basic.Core

/-! # The words fall into rotation orbits, each named by its least word -/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q : Nat} {w x y : List Nat}

theorem mem_orbit : y ∈ orbit x ↔ ∃ i, rotate i x = y := by
  refine List.mem_map.trans ⟨Exists.imp fun _ => And.right, ?_⟩
  rintro ⟨i, h⟩
  exact ⟨_, List.mem_range.2 (Nat.mod_lt i (period_pos x)), (rotate_mod rotate_period i).trans h⟩

theorem rotate_mem_orbit (i : Nat) (x : List Nat) : rotate i x ∈ orbit x := mem_orbit.2 ⟨i, rfl⟩

@[simp] theorem length_orbit : (orbit w).length = period w :=
  (List.length_map _).trans List.length_range

theorem nodup_orbit (w : List Nat) : (orbit w).Nodup :=
  nodup_map List.nodup_range fun i hi j hj h => by
    rwa [rotate_eq_rotate_iff, Nat.mod_eq_of_lt (List.mem_range.1 hi),
      Nat.mod_eq_of_lt (List.mem_range.1 hj)] at h

theorem mem_orbit_congr (h : y ∈ orbit x) : w ∈ orbit y ↔ w ∈ orbit x := by
  obtain ⟨i, rfl⟩ := mem_orbit.1 h
  obtain ⟨back, hback⟩ := exists_rotate_back i x
  rw [mem_orbit, mem_orbit]
  constructor <;> rintro ⟨j, hj⟩
  · exact ⟨i + j, rotate_rotate.symm.trans hj⟩
  · exact ⟨back + j, by rw [← rotate_rotate, hback, hj]⟩

theorem mem_necklaces : w ∈ necklaces k q ↔ IsWord k q w ∧ ∀ v ∈ orbit w, w ≤ v := by
  rw [necklaces, List.mem_filter, mem_words, decide_eq_true_eq]

theorem isWord_of_mem_necklaces (h : w ∈ necklaces k q) : IsWord k q w := (mem_necklaces.1 h).1

theorem nodup_necklaces (k q : Nat) : (necklaces k q).Nodup := (nodup_words k q).filter _

private theorem exists_least_word {l : List (List Nat)} (h : l ≠ []) : ∃ w ∈ l, ∀ v ∈ l, w ≤ v :=
  letI : Min (List Nat) := .leftLeaningOfLE _
  ⟨l.min h, List.min_mem h, fun _ => List.min_le_of_mem⟩

theorem exists_necklace (h : IsWord k q w) : ∃ x ∈ necklaces k q, w ∈ orbit x := by
  obtain ⟨x, hx, least⟩ := exists_least_word (List.ne_nil_of_mem (rotate_mem_orbit 0 w))
  refine ⟨x, mem_necklaces.2 ⟨?_, fun v hv => least v ((mem_orbit_congr hx).1 hv)⟩,
    (mem_orbit_congr hx).2 (rotate_mem_orbit 0 w)⟩
  obtain ⟨i, rfl⟩ := mem_orbit.1 hx
  exact isWord_rotate.2 h

theorem necklace_unique (hx : x ∈ necklaces k q) (hy : y ∈ necklaces k q) (wx : w ∈ orbit x)
    (wy : w ∈ orbit y) : x = y := by
  have same {v : List Nat} := (mem_orbit_congr (w := v) wx).symm.trans (mem_orbit_congr wy)
  exact List.le_antisymm ((mem_necklaces.1 hx).2 y (same.2 (rotate_mem_orbit 0 y)))
    ((mem_necklaces.1 hy).2 x (same.1 (rotate_mem_orbit 0 x)))

/-- A sum over words may be taken orbit by orbit. -/
theorem sumOver_words_eq_orbits (f : List Nat → Nat) :
    sumOver (words k q) f
      = sumOver (necklaces k q) fun x => sumBelow (period x) fun i => f (rotate i x) := by
  have partition : (words k q).Perm ((necklaces k q).flatMap orbit) := by
    refine (List.perm_ext_iff_of_nodup (nodup_words k q) (nodup_flatMap (nodup_necklaces k q)
      (fun x _ => nodup_orbit x) fun x hx y hy w => necklace_unique hx hy)).2 fun w => ?_
    rw [mem_words, List.mem_flatMap]
    refine ⟨exists_necklace, ?_⟩
    rintro ⟨x, hx, hw⟩
    obtain ⟨i, rfl⟩ := mem_orbit.1 hw
    exact isWord_rotate.2 (isWord_of_mem_necklaces hx)
  rw [sumOver_perm partition, sumOver_flatMap]
  exact sumOver_congr fun _ _ => sumOver_map ..

theorem sumOver_period (k q : Nat) : sumOver (necklaces k q) period = q ^ k := by
  simpa only [sumOver_const, length_words, List.length_range, Nat.mul_one]
    using (sumOver_words_eq_orbits (k := k) (q := q) fun _ => 1).symm

/-- A set that rotation preserves is a union of orbits. -/
theorem card_eq_orbits {S : WordSet} (h : ∀ i w, S (rotate i w) = S w) :
    card k q S = sumOver (necklaces k q) fun x => period x * (S x).toNat := by
  rw [card, sumOver_words_eq_orbits]
  simp only [h, sumOver_const, List.length_range]

end DeBruijn

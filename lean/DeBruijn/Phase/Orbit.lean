module
prelude
public import DeBruijn.Odd.Tight
import Init.Data.Int.Lemmas
import DeBruijn.Basic.Core

/-! # The phase reduction, on one orbit of prime length -/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q c t : Nat} {x y w : List Nat} {J : List (List Nat)}

theorem mem_phaseSet : w ∈ phaseSet k t x ↔ ∃ j < k / 2, rotate (t + (2 * j + 1)) x = w := by
  simp [phaseSet]

/-- Lemma 19: for prime `k`, a word that is not constant has `k` different rotations. -/
theorem length_orbit_of_prime (hk : IsPrime k) (hx : IsWord k q x) (varied : ¬ IsConstant x) :
    (orbit x).Nodup ∧ (orbit x).length = k :=
  ⟨nodup_orbit x, length_orbit.trans (period_of_prime hk hx varied)⟩

example := length_orbit_of_prime (k := 3) (q := 2) (x := [0, 0, 1])
  (by decide) (by decide) (by decide)

private theorem edge_rotate_iff (i j : Nat) :
    Edge (rotate i x) (rotate j x) ↔ rotate j x = rotate (i + 1) x :=
  ⟨fun h => (eq_rotate_of_edge h
    ((rotate_perm i x).trans (rotate_perm j x).symm)).trans rotate_rotate,
    fun h => h ▸ edge_rotate_succ i x⟩

/-- Lemma 20: the orbit induces the cycle `C_k`. -/
theorem adjacent_rotate_iff (hk : IsPrime k) (hx : IsWord k q x) (varied : ¬ IsConstant x)
    (i j : Nat) :
    Adjacent (rotate i x) (rotate j x) ↔ j % k = (i + 1) % k ∨ i % k = (j + 1) % k := by
  have moves (i : Nat) : rotate (i + 1) x ≠ rotate i x := by
    rwa [← rotate_rotate, Ne, rotate_one_eq_self, isConstant_rotate]
  rw [← period_of_prime hk hx varied, ← rotate_eq_rotate_iff, ← rotate_eq_rotate_iff, Adjacent,
    edge_rotate_iff, edge_rotate_iff]
  refine and_iff_right_of_imp fun edge same => edge.elim (fun next => ?_) fun next => ?_
  · exact moves i (same.trans next).symm
  · exact moves j (next.symm.trans same)

example := adjacent_rotate_iff (k := 3) (q := 2) (x := [0, 0, 1])
  (by decide) (by decide) (by decide)

private theorem rotate_injective {i j : Nat} (size : period x = k) (hi : i < k) (hj : j < k)
    (h : rotate (t + i) x = rotate (t + j) x) : i = j := by
  rwa [← rotate_rotate, ← rotate_rotate, rotate_eq_rotate_iff, period_rotate, size,
    Nat.mod_eq_of_lt hi, Nat.mod_eq_of_lt hj] at h

private theorem position_lt {j : Nat} (hj : j < k / 2) : 2 * j + 1 < k :=
  Nat.le_trans (Nat.mul_le_mul_left 2 hj) (Nat.mul_div_le k 2)

/-- Lemma 21: `A_t(C)` is independent and has `(k - 1) / 2` words. -/
theorem isIndependent_phaseSet (hk : IsPrime k) (odd : k % 2 = 1) (hx : IsWord k q x)
    (varied : ¬ IsConstant x) (t : Nat) :
    IsIndependent k q (phaseSet k t x) ∧ (phaseSet k t x).length = (k - 1) / 2 := by
  have size := period_of_prime hk hx varied
  refine ⟨⟨nodup_map List.nodup_range fun i hi j hj h => ?_, ?_, fun u hu v hv edge => ?_⟩, ?_⟩
  · have := rotate_injective size (position_lt (List.mem_range.1 hi))
      (position_lt (List.mem_range.1 hj)) h
    exact Nat.eq_of_mul_eq_mul_left (by decide) (Nat.succ.inj this)
  · exact List.forall_mem_map.2 fun _ _ => isWord_rotate.2 hx
  · obtain ⟨i, hi, rfl⟩ := mem_phaseSet.1 hu
    obtain ⟨j, hj, rfl⟩ := mem_phaseSet.1 hv
    rw [edge_rotate_iff, Nat.add_assoc t] at edge
    have inside : 2 * (i + 1) < k := Nat.lt_of_le_of_lt (Nat.mul_le_mul_left 2 hi)
      (pred_of_odd odd ▸ Nat.sub_one_lt_of_lt (pos_of_odd odd))
    have parity := congrArg (· % 2) (rotate_injective size (position_lt hj) inside edge)
    rw [Nat.mul_add_mod, Nat.mul_mod_right] at parity
    exact absurd parity Nat.one_ne_zero
  · rw [phaseSet, List.length_map, List.length_range, pred_of_odd odd,
      Nat.mul_div_cancel_left _ Nat.two_pos]

example := isIndependent_phaseSet (k := 3) (q := 2) (x := [0, 0, 1])
  (by decide) rfl (by decide) (by decide)

private theorem rotate_mem_phaseSet {i : Nat} (size : period x = k) (odd : k % 2 = 1) (hi : i < k) :
    rotate (t + i) x ∈ phaseSet k t x ↔ i % 2 = 1 := by
  rw [mem_phaseSet]
  refine ⟨fun ⟨j, hj, h⟩ => ?_, fun h => ?_⟩
  · exact rotate_injective size (position_lt hj) hi h ▸ Nat.mul_add_mod ..
  · obtain ⟨⟨j, rfl⟩, m, rfl⟩ := And.intro (exists_of_odd h) (exists_of_odd odd)
    exact ⟨j, by simpa [half_of_odd] using hi, rfl⟩

/-- Two phases differ where the later one has its gap. -/
private theorem phase_le {s : Nat} (size : period x = k) (odd : k % 2 = 1) (ht : t < k)
    (same : ∀ w, w ∈ phaseSet k s x ↔ w ∈ phaseSet k t x) : t ≤ s := by
  refine Nat.not_lt.1 fun lt => ?_
  obtain ⟨d, rfl⟩ := Nat.exists_eq_add_of_lt lt
  obtain ⟨m, length⟩ := exists_of_odd odd
  have inside : d + 1 < k := Nat.lt_of_le_of_lt (Nat.succ_le_succ (Nat.le_add_left d s)) ht
  have after := same (rotate (s + d + 1 + 0) x)
  have before := same (rotate (s + d + 1 + 2 * m) x)
  rw [rotate_mem_phaseSet (t := s + d + 1) size odd (by simp [length])] at after before
  rw [Nat.add_zero, Nat.add_assoc, rotate_mem_phaseSet size odd inside, odd_succ] at after
  rw [Nat.add_assoc _ 1, Nat.add_comm 1, ← length, ← size, rotate_add_period, size,
    rotate_mem_phaseSet size odd (Nat.lt_of_succ_lt inside), Nat.mul_mod_right] at before
  exact absurd (after.1 (mt before.1 (by decide))) (by decide)

/-- Proposition 22: a set of the extremal size with one constant word meets each other orbit in
`A_t(C)`, for exactly one phase `t`. -/
theorem exists_unique_phase (hk : IsPrime k) (odd : k % 2 = 1) (hJ : IsIndependent k 2 J)
    (hc : c < 2) (absent : List.replicate k c ∉ J)
    (extremal : 2 * k * (J.length - 1) = (k - 1) * (2 ^ k - 2)) (hx : IsWord k 2 x)
    (varied : ¬ IsConstant x) :
    ((orbit x).filter (· ∈ J)).length = (k - 1) / 2
      ∧ ∃ t < k, (∀ w, w ∈ J ∧ w ∈ orbit x ↔ w ∈ phaseSet k t x)
        ∧ ∀ s < k, (∀ w, w ∈ J ∧ w ∈ orbit x ↔ w ∈ phaseSet k s x) → s = t := by
  have size := period_of_prime hk hx varied
  have tight := hJ.tight odd hc absent extremal hx varied
  have half : (sumBelow k fun i => (decide (rotate i x ∈ J)).toNat) = (k - 1) / 2 := by
    rw [← tight, Nat.mul_div_cancel_left _ (by decide), turns]
  refine ⟨by rwa [length_filter_eq_sumOver, orbit, sumOver_map, size], ?_⟩
  obtain ⟨t, -, phase⟩ := (size ▸ hJ.onCycle varied).exists_phase odd
    (by rw [half, pred_of_odd odd, Nat.mul_div_cancel_left _ Nat.two_pos])
  have reduce : phaseSet k (t % k) x = phaseSet k t x := by
    simp only [phaseSet, List.map_inj_left, rotate_eq_rotate_iff, size, Nat.mod_add_mod,
      implies_true]
  have meets (w : List Nat) : w ∈ J ∧ w ∈ orbit x ↔ w ∈ phaseSet k (t % k) x := by
    rw [reduce]
    by_cases inside : w ∈ orbit x
    · obtain ⟨i, hi, rfl⟩ : ∃ i < k, rotate (t + i) x = w := by
        simpa [orbit, size, rotate_rotate] using (mem_orbit_congr (rotate_mem_orbit t x)).2 inside
      simp [rotate_mem_phaseSet size odd hi, ← phase i hi, inside]
    · simp only [inside, and_false, false_iff, mem_phaseSet]
      exact fun ⟨j, _, h⟩ => inside (h ▸ rotate_mem_orbit ..)
  have lt := Nat.mod_lt t (pos_of_odd odd)
  refine ⟨t % k, lt, meets, fun s hs other => Nat.le_antisymm ?_ ?_⟩
  · exact phase_le size odd hs fun w => (meets w).symm.trans (other w)
  · exact phase_le size odd lt fun w => (other w).symm.trans (meets w)

example := exists_unique_phase (k := 3) (J := [[0, 0, 0], [0, 1, 0], [0, 1, 1]]) (c := 1)
  (x := [0, 0, 1]) (by decide) rfl (by decide) (by decide) (by decide) rfl (by decide) (by decide)

end DeBruijn

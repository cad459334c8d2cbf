module
prelude
public import DeBruijn.Phase.Orbit
import DeBruijn.Basic.Core

/-!
# The phase reduction, between orbits

Theorem 23 is false as printed. It forbids a *difference* of two phases, but rotating two adjacent
words need not leave them adjacent, so it forbids too much: at `k = 3`, everything. With a set of
forbidden *pairs* of phases it holds in both directions.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {k c s t : Nat} {x y w : List Nat} {J : List (List Nat)} {phase : List Nat → Nat}

theorem mem_properOrbits : x ∈ properOrbits k ↔ x ∈ necklaces k 2 ∧ ¬ IsConstant x := by
  simp [properOrbits]

private theorem isWord_of_proper (h : x ∈ properOrbits k) : IsWord k 2 x :=
  isWord_of_mem_necklaces (mem_properOrbits.1 h).1

private theorem mem_orbit_of_phaseSet (h : w ∈ phaseSet k t x) : w ∈ orbit x := by
  obtain ⟨j, -, rfl⟩ := mem_phaseSet.1 h
  exact rotate_mem_orbit ..

private theorem rotate_mod_length (hx : IsWord k 2 x) (i : Nat) : rotate (i % k) x = rotate i x :=
  rotate_mod (hx.1 ▸ rotate_length) i

private theorem mod_lt_of_lt_half {j : Nat} (hj : j < k / 2) (i : Nat) : i % k < k :=
  Nat.mod_lt i (Nat.zero_lt_of_lt (Nat.lt_of_lt_of_le hj (Nat.div_le_self k 2)))

private theorem forbiddenPhase_iff (hx : IsWord k 2 x) :
    ForbiddenPhase k c x t ↔ ∃ u ∈ phaseSet k t x, Adjacent (List.replicate k c) u := by
  constructor
  · rintro ⟨_, -, j, hj, adjacent, rfl⟩
    exact ⟨_, mem_phaseSet.2 ⟨j, hj, rfl⟩, rotate_mod_length hx _ ▸ adjacent⟩
  · rintro ⟨u, hu, adjacent⟩
    obtain ⟨j, hj, rfl⟩ := mem_phaseSet.1 hu
    exact ⟨_, mod_lt_of_lt_half hj _, j, hj, by rwa [rotate_mod_length hx], rfl⟩

private theorem forbiddenPair_iff (hx : IsWord k 2 x) (hy : IsWord k 2 y) :
    ForbiddenPair k x y s t ↔ ∃ u ∈ phaseSet k s x, ∃ v ∈ phaseSet k t y, Adjacent u v := by
  constructor
  · rintro ⟨_, -, _, -, j, hj, j', hj', adjacent, rfl, rfl⟩
    rw [rotate_mod_length hx, rotate_mod_length hy] at adjacent
    exact ⟨_, mem_phaseSet.2 ⟨j, hj, rfl⟩, _, mem_phaseSet.2 ⟨j', hj', rfl⟩, adjacent⟩
  · rintro ⟨u, hu, v, hv, adjacent⟩
    obtain ⟨j, hj, rfl⟩ := mem_phaseSet.1 hu
    obtain ⟨j', hj', rfl⟩ := mem_phaseSet.1 hv
    exact ⟨_, mod_lt_of_lt_half hj _, _, mod_lt_of_lt_half hj _, j, hj, j', hj',
      by rwa [rotate_mod_length hx, rotate_mod_length hy], rfl, rfl⟩

private theorem mem_phaseUnion : w ∈ phaseUnion k c phase
    ↔ w = List.replicate k c ∨ ∃ x ∈ properOrbits k, w ∈ phaseSet k (phase x) x := by
  simp [phaseUnion]

/-- Theorem 23, corrected: the union is independent exactly if no phase and no pair of phases is
forbidden. -/
theorem isIndependent_phaseUnion_iff (hk : IsPrime k) (odd : k % 2 = 1) (hc : c < 2) :
    IsIndependent k 2 (phaseUnion k c phase) ↔
      (∀ x ∈ properOrbits k, ¬ ForbiddenPhase k c x (phase x))
        ∧ ∀ x ∈ properOrbits k, ∀ y ∈ properOrbits k, x ≠ y →
          ¬ ForbiddenPair k x y (phase x) (phase y) := by
  have each {x : List Nat} (hx : x ∈ properOrbits k) :=
    (isIndependent_phaseSet hk odd (isWord_of_proper hx) (mem_properOrbits.1 hx).2 (phase x)).1
  have nodup : (phaseUnion k c phase).Nodup := by
    refine List.nodup_cons.2 ⟨fun mem => ?_, nodup_flatMap ((nodup_necklaces k 2).filter _)
      (fun x hx => (each hx).1) fun x hx y hy w wx wy => necklace_unique (mem_properOrbits.1 hx).1
        (mem_properOrbits.1 hy).1 (mem_orbit_of_phaseSet wx) (mem_orbit_of_phaseSet wy)⟩
    obtain ⟨x, hx, mem⟩ := List.mem_flatMap.1 mem
    obtain ⟨j, -, same⟩ := mem_phaseSet.1 mem
    exact (mem_properOrbits.1 hx).2 (isConstant_rotate.1 (same ▸ isConstant_replicate k c))
  have isWord (w : List Nat) (hw : w ∈ phaseUnion k c phase) : IsWord k 2 w :=
    (mem_phaseUnion.1 hw).elim (· ▸ isWord_replicate hc) fun ⟨x, hx, mem⟩ => (each hx).2.1 w mem
  constructor
  · rintro ⟨-, -, free⟩
    have apart {u v} (hu : u ∈ phaseUnion k c phase) (hv : v ∈ phaseUnion k c phase) :
        ¬ Adjacent u v := fun h => h.1 (h.2.elim (free u hu v hv) fun e => (free v hv u hu e).symm)
    refine ⟨fun x hx bad => ?_, fun x hx y hy _ bad => ?_⟩
    · obtain ⟨u, hu, adjacent⟩ := (forbiddenPhase_iff (isWord_of_proper hx)).1 bad
      exact apart (mem_phaseUnion.2 (.inl rfl)) (mem_phaseUnion.2 (.inr ⟨x, hx, hu⟩)) adjacent
    · obtain ⟨u, hu, v, hv, adjacent⟩ :=
        (forbiddenPair_iff (isWord_of_proper hx) (isWord_of_proper hy)).1 bad
      exact apart (mem_phaseUnion.2 (.inr ⟨x, hx, hu⟩))
        (mem_phaseUnion.2 (.inr ⟨y, hy, hv⟩)) adjacent
  · refine fun ⟨loop, pairs⟩ =>
      ⟨nodup, isWord, fun u hu v hv edge => Decidable.byContradiction fun ne => ?_⟩
    obtain rfl | ⟨x, hx, ux⟩ := mem_phaseUnion.1 hu <;>
      obtain rfl | ⟨y, hy, vy⟩ := mem_phaseUnion.1 hv
    · exact ne rfl
    · exact loop y hy ((forbiddenPhase_iff (isWord_of_proper hy)).2 ⟨v, vy, ne, .inl edge⟩)
    · exact loop x hx ((forbiddenPhase_iff (isWord_of_proper hx)).2 ⟨u, ux, Ne.symm ne, .inr edge⟩)
    · exact pairs x hx y hy (fun same => ne ((each hx).2.2 u ux v (same ▸ vy) edge))
        ((forbiddenPair_iff (isWord_of_proper hx) (isWord_of_proper hy)).2
          ⟨u, ux, v, vy, ne, .inl edge⟩)

example := isIndependent_phaseUnion_iff (k := 3) (c := 0) (phase := fun _ => 0)
  (by decide) rfl (by decide)

/-- Theorem 23: the union has `1 + (k - 1)(2ᵏ - 2) / 2k` words. -/
theorem length_phaseUnion (hk : IsPrime k) (odd : k % 2 = 1) :
    2 * k * ((phaseUnion k c phase).length - 1) = (k - 1) * (2 ^ k - 2) := by
  have size : (phaseUnion k c phase).length - 1 = sumOver (properOrbits k) fun _ => k / 2 := by
    simp [phaseUnion, phaseSet, sumOver]
  rw [size, ← necklaceBound_of_prime hk odd, necklaceBound_eq_orbits odd, properOrbits,
    sumOver_filter]
  refine congrArg _ (sumOver_congr fun x hx => ?_)
  by_cases constant : IsConstant x
  · simp [constant, period_eq_one.2 constant]
  · simp [constant, period_of_prime hk (isWord_of_mem_necklaces hx) constant]

example := length_phaseUnion (k := 3) (c := 0) (phase := fun _ => 0) (by decide) rfl

/-- Theorem 23, the converse: every extremal set with exactly one constant word is such a union. -/
theorem exists_phaseUnion (hk : IsPrime k) (odd : k % 2 = 1) (hJ : IsIndependent k 2 J) (hc : c < 2)
    (present : List.replicate k c ∈ J) (absent : List.replicate k (1 - c) ∉ J)
    (extremal : 2 * k * (J.length - 1) = (k - 1) * (2 ^ k - 2)) :
    ∃ phase, ∀ w, w ∈ J ↔ w ∈ phaseUnion k c phase := by
  have choice (x : List Nat) :
      ∃ t, x ∈ properOrbits k → ∀ w, w ∈ J ∧ w ∈ orbit x ↔ w ∈ phaseSet k t x := by
    by_cases hx : x ∈ properOrbits k
    · obtain ⟨-, t, -, meets, -⟩ := exists_unique_phase hk odd hJ
        (Nat.lt_succ_of_le (Nat.sub_le 1 c)) absent extremal (isWord_of_proper hx)
        (mem_properOrbits.1 hx).2
      exact ⟨t, fun _ => meets⟩
    · exact ⟨0, fun h => (hx h).elim⟩
  obtain ⟨phase, meets⟩ := Classical.axiomOfChoice choice
  refine ⟨phase, fun w => Iff.trans ⟨fun hw => ?_, ?_⟩ mem_phaseUnion.symm⟩
  · by_cases constant : IsConstant w
    · obtain ⟨a, _, rfl⟩ := constant.eq_replicate (hJ.2.1 w hw) (pos_of_odd odd)
      have : a ≠ 1 - c := fun e => absent (e ▸ hw)
      exact .inl (congrArg _ ((by decide : ∀ a < 2, ∀ c < 2, a ≠ 1 - c → a = c) a ‹_› c hc this))
    · obtain ⟨x, hx, inside⟩ := exists_necklace (hJ.2.1 w hw)
      obtain ⟨i, rfl⟩ := mem_orbit.1 inside
      have proper := mem_properOrbits.2 ⟨hx, by simpa using constant⟩
      exact .inr ⟨x, proper, (meets x proper _).1 ⟨hw, inside⟩⟩
  · rintro (rfl | ⟨x, hx, mem⟩)
    · exact present
    · exact ((meets x hx w).2 mem).1

example := exists_phaseUnion (k := 3) (J := [[0, 0, 0], [0, 1, 0], [0, 1, 1]]) (c := 0)
  (by decide) rfl (by decide) (by decide) (by decide) (by decide) rfl

/-- Theorem 23 as printed is right in one direction: it forbids all that must be forbidden. -/
theorem ForbiddenPair.forbiddenDifference (h : ForbiddenPair k x y s t) :
    ForbiddenDifference k x y s t := by
  obtain ⟨_, hi, _, hi', j, hj, j', hj', adjacent, rfl, rfl⟩ := h
  exact ⟨_, hi, _, hi', j, hj, j', hj', adjacent,
    by rw [Nat.add_mod_mod, Nat.add_mod_mod, Nat.add_comm]⟩

example : ForbiddenPair 3 [0, 0, 1] [0, 1, 1] 2 2 := by decide

/-- Theorem 23 as printed is wrong in the other: `{000, 010, 011}` is an independent union, and
yet its two phases have a forbidden difference. -/
theorem printed_phase_theorem_false :
    ∃ phase, IsIndependent 3 2 (phaseUnion 3 0 phase)
      ∧ ∃ x ∈ properOrbits 3, ∃ y ∈ properOrbits 3, x ≠ y
        ∧ ForbiddenDifference 3 x y (phase x) (phase y) := by
  have orbits : properOrbits 3 = [[0, 0, 1], [0, 1, 1]] := by decide +kernel
  let phase (x : List Nat) := if x = [0, 0, 1] then 0 else 2
  have union : phaseUnion 3 0 phase = [[0, 0, 0], [0, 1, 0], [0, 1, 1]] := by
    rw [phaseUnion, orbits]; rfl
  refine ⟨phase, ?_⟩
  rw [union, orbits]
  refine ⟨by decide +kernel, [0, 0, 1], .head _, [0, 1, 1], .tail _ (.head _), by decide, ?_⟩
  have adjacent : Adjacent (rotate 2 [0, 0, 1]) (rotate 1 [0, 1, 1]) := ⟨by decide, .inr rfl⟩
  exact ⟨2, by decide, 1, by decide, 0, Nat.one_pos, 0, Nat.one_pos, adjacent, by decide⟩

end DeBruijn

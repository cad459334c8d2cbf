module
prelude
public import DeBruijn.Even.Exact
import DeBruijn.Basic.Core

/-!
# Sampling schemes with a window of two

Two windows in a row sample the same place just when the first takes its second `k`-mer and the
second its first. So a scheme, read as a colouring, selects exactly the words that are not charged.
The bound of Kille, Groot Koerkamp, McAdams, Liu and Treangen counts what the bound by orbits leaves
of each orbit.
-/

public section
namespace DeBruijn

theorem charged_add_count (k q : Nat) (f : List Nat → Bool) :
    charged k q f + count (k + 2) q f = q ^ (k + 2) := by
  have : charged k q f = card (k + 2) q fun w => !selected f w :=
    sumOver_congr fun w _ => by simp only [selected]; cases f w.dropLast <;> cases f w.tail <;> rfl
  rw [this, card_not]
  exact Nat.sub_add_cancel (card_le ..)

private theorem samplingBound_add_orbits (k q : Nat) :
    samplingBound k q + (sumOver (necklaces (k + 2) q) fun x => period x / 2) = q ^ (k + 2) := by
  have bound : samplingBound k q = sumOver (necklaces (k + 2) q) fun x => (period x + 1) / 2 := by
    rw [sumOver_necklaces_period (Nat.succ_pos _) fun p => (p + 1) / 2]
    exact sumOver_congr fun _ _ => Nat.mul_comm ..
  rw [bound, ← sumOver_period, ← sumOver_add]
  exact sumOver_congr fun _ _ => (Nat.add_comm ..).trans (half_add_half_succ _)

private theorem le_of_complements {a b c d n : Nat} (ab : a + b = n) (cd : c + d = n) (le : d ≤ b) :
    a ≤ c :=
  Nat.le_of_add_le_add_right (Nat.le_trans (Nat.le_of_eq (ab.trans cd.symm))
    (Nat.add_le_add_left le c))

theorem samplingBound_le_charged (k q : Nat) (f : List Nat → Bool) :
    samplingBound k q ≤ charged k q f :=
  le_of_complements (samplingBound_add_orbits k q) (charged_add_count k q f)
    (Nat.le_trans (count_le_alphaLoop (k + 2) q f) (alphaLoop_le_orbits ..))

theorem exists_charged_eq_samplingBound {k q : Nat} (odd : k % 2 = 1) (hq : 0 < q) :
    ∃ f, charged k q f = samplingBound k q := by
  have longer : (k + 2) % 2 = 1 := (Nat.add_mod_right ..).trans odd
  obtain ⟨f, best⟩ := exists_count_eq_alphaLoop (k + 2) q
  rw [(alpha_eq_necklaceBound longer (Nat.add_le_add_right (pos_of_odd odd) 2) hq).2,
    necklaceBound_eq_orbits longer] at best
  exact ⟨f, Nat.add_right_cancel
    ((charged_add_count k q f).trans (best ▸ samplingBound_add_orbits k q).symm)⟩

/-- For even `k`, the least density of a binary scheme with `w = 2` is the bound for `k + 1`. -/
theorem charged_two_of_even {k : Nat} (even : k % 2 = 0) :
    (∀ f, samplingBound (k + 1) 2 ≤ 2 * charged k 2 f) ∧
    ∃ f, 2 * charged k 2 f = samplingBound (k + 1) 2 := by
  have longer : (k + 2) % 2 = 0 := (Nat.add_mod_right ..).trans even
  have bound : samplingBound (k + 1) 2 + 2 * alphaLoop (k + 2) 2 = 2 * 2 ^ (k + 2) := by
    rw [(alpha_two_of_even longer (Nat.succ_pos _)).1,
      necklaceBound_eq_orbits (succ_odd_of_even longer), samplingBound_add_orbits, Nat.pow_succ']
  have twice (f : WordSet) : 2 * charged k 2 f + 2 * count (k + 2) 2 f = 2 * 2 ^ (k + 2) := by
    rw [← Nat.mul_add, charged_add_count]
  obtain ⟨best, size⟩ := exists_count_eq_alphaLoop (k + 2) 2
  exact ⟨fun f => le_of_complements bound (twice f) (Nat.mul_le_mul_left 2 (count_le_alphaLoop ..)),
    best, Nat.add_right_cancel ((size ▸ twice best).trans bound.symm)⟩

end DeBruijn

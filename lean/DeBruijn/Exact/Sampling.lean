module
prelude
public import DeBruijn.Exact.Odd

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
  have all := sumOver_words_eq_orbits (k := k + 2) (q := q) fun _ => 1
  simp only [sumOver_const, length_words, List.length_range, Nat.mul_one] at all
  rw [bound, all, ← sumOver_add]
  exact sumOver_congr fun _ _ => (Nat.add_comm ..).trans (half_add_half_succ _)

theorem samplingBound_le_charged (k q : Nat) (f : List Nat → Bool) :
    samplingBound k q ≤ charged k q f := by
  have := Nat.le_trans (count_le_alphaLoop (k + 2) q f) (alphaLoop_le_orbits ..)
  have := charged_add_count k q f
  have := samplingBound_add_orbits k q
  omega

theorem exists_charged_eq_samplingBound {k q : Nat} (odd : k % 2 = 1) (hq : 0 < q) :
    ∃ f, charged k q f = samplingBound k q := by
  have longer : (k + 2) % 2 = 1 := (Nat.add_mod_right ..).trans odd
  obtain ⟨f, best⟩ := exists_count_eq_alphaLoop (k + 2) q
  rw [(alpha_eq_necklaceBound longer (Nat.add_le_add_right (pos_of_odd odd) 2) hq).2,
    necklaceBound_eq_orbits longer] at best
  exact ⟨f, Nat.add_right_cancel
    ((charged_add_count k q f).trans (best ▸ samplingBound_add_orbits k q).symm)⟩

end DeBruijn

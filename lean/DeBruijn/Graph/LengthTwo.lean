module
prelude
public import DeBruijn.Graph.Count
import Init.Data.Nat.Order
import DeBruijn.Basic.Core

/-!
# Length two

A letter of an independent set is used only first, only second, or only in its constant word.
-/

public section
namespace DeBruijn

private theorem square_eq (s d : Nat) : (s + (s + d)) ^ 2 = 4 * (s * (s + d)) + d * d := by
  rw [Nat.pow_two, ← Nat.add_assoc, ← Nat.two_mul, Nat.add_mul, Nat.mul_add d, ← Nat.add_assoc,
    Nat.mul_comm d, ← Nat.mul_add, Nat.add_assoc, ← Nat.two_mul, ← Nat.mul_add,
    Nat.mul_mul_mul_comm]

private theorem mul_le_square_div {s t q : Nat} (h : s + t ≤ q) : s * t ≤ q ^ 2 / 4 := by
  have ordered {s t : Nat} (le : s ≤ t) : 4 * (s * t) ≤ (s + t) ^ 2 := by
    obtain ⟨d, rfl⟩ := Nat.exists_eq_add_of_le le
    exact Nat.le.intro (square_eq s d).symm
  rw [Nat.le_div_iff_mul_le (by decide), Nat.mul_comm]
  refine Nat.le_trans ((Nat.le_total s t).elim ordered fun le => ?_) (Nat.pow_le_pow_left h 2)
  rw [Nat.mul_comm s, Nat.add_comm]
  exact ordered le

/-- Theorem 1: `α_loop(2,q) = ⌊q²/4⌋`. -/
theorem alphaLoop_two (q : Nat) : alphaLoop 2 q = q ^ 2 / 4 := by
  apply Nat.le_antisymm
  · obtain ⟨S, hS⟩ := exists_count_eq_alphaLoop 2 q
    rw [← hS, count_eq_degrees, sumOver_words_zero]
    exact mul_le_square_div (Nat.le_of_eq (Nat.add_sub_cancel' (sumBelow_toNat_le ..)))
  · obtain ⟨s, d, small, rfl⟩ : ∃ s d, d ≤ 1 ∧ q = s + (s + d) :=
      ⟨q / 2, q % 2, Nat.le_of_lt_succ (Nat.mod_lt q Nat.two_pos),
        by rw [← Nat.add_assoc, ← Nat.two_mul, Nat.div_add_mod]⟩
    have first := sumBelow_lt (Nat.le_add_right s (s + d))
    refine Nat.le_trans ?_ (count_le_alphaLoop 2 _ fun u => u.headD 0 < s)
    rw [count_eq_degrees, sumOver_words_zero, square_eq, Nat.mul_add_div (by decide),
      Nat.div_eq_of_lt (Nat.lt_of_le_of_lt (Nat.mul_le_mul small small) (by decide))]
    exact Nat.mul_le_mul (Nat.le_of_eq first.symm)
      (Nat.le_sub_of_add_le' (Nat.add_le_add_right (Nat.le_of_eq first) _))

private theorem length_le_max {q : Nat} {J : List (List Nat)} (h : IsIndependent 2 q J) :
    J.length ≤ max q (q ^ 2 / 4) := by
  let alone (a : Nat) : Bool := [a, a] ∈ J
  let first (a : Nat) : Bool := ∃ b < q, a ≠ b ∧ [a, b] ∈ J
  let second (b : Nat) : Bool := ∃ a < q, a ≠ b ∧ [a, b] ∈ J
  let size (p : Nat → Bool) := sumOver (List.range q) fun a => (p a).toNat
  have path (a b c : Nat) (ab : [a, b] ∈ J) (bc : [b, c] ∈ J) : a = b ∧ b = c := by
    simpa using h.2.2 _ ab _ bc rfl
  have roles : size alone + size first + size second ≤ q := by
    simp only [size, ← sumOver_add]
    refine Nat.le_trans (sumOver_le_sumOver (g := fun _ => 1) fun a _ => ?_) (by simp)
    have : ¬ (alone a ∧ first a) ∧ ¬ (alone a ∧ second a) ∧ ¬ (first a ∧ second a) := by
      simp only [alone, first, second, decide_eq_true_eq]
      exact ⟨fun ⟨aa, b, _, ne, ab⟩ => ne (path _ _ _ aa ab).2,
        fun ⟨aa, b, _, ne, ba⟩ => ne (path _ _ _ ba aa).1,
        fun ⟨⟨b, _, ne, ab⟩, c, _, _, ca⟩ => ne (path _ _ _ ca ab).2⟩
    revert this
    cases alone a <;> cases first a <;> cases second a <;> decide
  have counted : J.length ≤ size alone + size first * size second := by
    rw [h.length_eq_card, card]
    simp only [sumOver_words_succ, sumOver_words_zero, size]
    rw [← sumOver_mul_right, ← sumOver_add]
    refine sumBelow_le_sumBelow fun a ha => ?_
    have diagonal : (sumBelow q fun b => (a = b && alone a).toNat) = (alone a).toNat := by
      rw [sumBelow_single ha fun _ _ ne => by simp [ne.symm]]; simp
    rw [← sumOver_mul_left, ← diagonal, ← sumOver_add]
    refine sumBelow_le_sumBelow fun b hb => ?_
    by_cases mem : [a, b] ∈ J
    · by_cases same : a = b
      · subst same; simp [alone, mem]
      · have : first a ∧ second b :=
          ⟨decide_eq_true ⟨b, hb, same, mem⟩, decide_eq_true ⟨a, ha, same, mem⟩⟩
        simp [mem, this]
    · simp [mem]
  rcases Nat.eq_zero_or_pos (size second) with none | some
  · rw [none] at counted
    exact Nat.le_trans counted (Nat.le_trans
      (Nat.le_of_add_right_le (Nat.le_of_add_right_le roles)) (Nat.le_max_left ..))
  · refine Nat.le_trans counted
      (Nat.le_trans (Nat.le_trans ?_ (mul_le_square_div roles)) (Nat.le_max_right ..))
    rw [Nat.add_mul]
    exact Nat.add_le_add_right (Nat.le_mul_of_pos_right _ some) _

/-- Theorem 1: `α(2,q)` is `2`, `3` for `q = 2, 3`, and `⌊q²/4⌋` from then on. -/
theorem alpha_two (q : Nat) : alpha 2 q = max q (q ^ 2 / 4) := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alpha 2 q
  refine Nat.le_antisymm (size ▸ length_le_max hJ)
    (Nat.max_le.2 ⟨le_alpha_iff.2 ⟨(List.range q).map fun a => [a, a], ?_, by simp⟩,
      alphaLoop_two q ▸ alphaLoop_le_alpha 2 q⟩)
  refine ⟨nodup_map List.nodup_range (by simp),
    List.forall_mem_map.2 fun a ha => ⟨rfl, by simpa using ha⟩,
    List.forall_mem_map.2 fun a _ => List.forall_mem_map.2 fun b _ edge => ?_⟩
  rw [(List.cons.inj edge).1]

end DeBruijn

module
prelude
public import DeBruijn.Basic.Ratio
public import DeBruijn.Basic.Rotation
public import DeBruijn.Four.Count
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# The upper bound 11/28

Read `S` on the seven triples of a cyclic word of seven letters. Neighbouring triples count `N`,
triples three apart share no letter and so count `|S| (q³ - |S|)`, and Lemma 8 compares the two.
-/

@[expose] public noncomputable section
namespace DeBruijn
open DeBruijn (mul_self_nonneg)

/-- Lemma 8. -/
theorem seven_cycle (y : Nat → Bool) :
    sumBelow 7 (fun i => (y i && !y ((i + 1) % 7)).toNat)
      ≤ 1 + sumBelow 7 (fun i => (y i && !y ((i + 3) % 7)).toNat) := by
  simp only [sumBelow_succ, Nat.reduceAdd, Nat.reduceMod]
  simp only [sumBelow, List.range_zero, sumOver_nil]
  generalize y 0 = a, y 1 = b, y 2 = c, y 3 = d, y 4 = e, y 5 = f, y 6 = g
  revert a b c d e f g
  decide +kernel

/-- Lemma 8, summed over all cyclic words: by rotation its seven terms count alike. -/
private theorem seven_cycle_summed (q : Nat) (T : WordSet) :
    7 * card 7 q (fun w => T w && !T (rotate 1 w))
      ≤ q ^ 7 + 7 * card 7 q (fun w => T w && !T (rotate 3 w)) := by
  have terms (s : Nat) : (sumOver (words 7 q) fun w =>
      sumBelow 7 fun i => (T (rotate i w) && !T (rotate ((i + s) % 7) w)).toNat)
        = 7 * card 7 q fun w => T w && !T (rotate s w) := by
    rw [sumOver_comm, sumOver_congr (g := fun _ => card 7 q fun w => T w && !T (rotate s w))]
    · simp
    · intro i _
      rw [card, ← sumOver_words_rotate i fun w => (T w && !T (rotate s w)).toNat]
      refine sumOver_congr fun w hw => ?_
      rw [rotate_mod ((mem_words.1 hw).1 ▸ rotate_length), rotate_rotate]
  have := sumOver_le_sumOver (l := words 7 q) fun w _ => seven_cycle fun i => T (rotate i w)
  simpa only [sumOver_add, terms, sumOver_const, length_words, Nat.mul_one] using this

private theorem seven_cycle_count (q : Nat) (S : Triples) :
    7 * (q ^ 3 * count4 q S) ≤ q ^ 7 + 7 * (q * (card3 q S * (q ^ 3 - card3 q S))) := by
  have one (a b c d e f g : Nat) : S.toWordSet (rotate 1 [a, b, c, d, e, f, g]) = S b c d := rfl
  have three (a b c d e f g : Nat) : S.toWordSet (rotate 3 [a, b, c, d, e, f, g]) = S d e f := rfl
  have front (a b c : Nat) (w : List Nat) : S.toWordSet (a :: b :: c :: w) = S a b c := rfl
  have letters (T : WordSet) : card 7 q T = sumBelow q fun a => sumBelow q fun b =>
      sumBelow q fun c => sumBelow q fun d => sumBelow q fun e => sumBelow q fun f =>
        sumBelow q fun g => (T [a, b, c, d, e, f, g]).toNat := by
    simp only [card, sumOver_words_succ, sumOver_words_zero]
  have near : card 7 q (fun w => S.toWordSet w && !S.toWordSet (rotate 1 w))
      = q ^ 3 * count4 q S := by
    simp only [letters, one, front, sumOver_const, List.length_range, sumOver_mul_left]
    rw [← Nat.mul_assoc, ← Nat.mul_assoc, ← Nat.pow_two, ← Nat.pow_succ]
    rfl
  have far : card 7 q (fun w => S.toWordSet w && !S.toWordSet (rotate 3 w))
      = q * (card3 q S * card3 q fun a b c => !S a b c) := by
    simp only [letters, three, front, toNat_and, sumOver_const, List.length_range,
      sumOver_mul_left, sumOver_mul_right]
    rfl
  have outside : (card3 q fun a b c => !S a b c) = q ^ 3 - card3 q S := by
    rw [card3_eq_card, card3_eq_card, ← card_not]
    rfl
  have := seven_cycle_summed q S.toWordSet
  rwa [near, far, outside] at this

private theorem mul_one_sub_le (x : Rat) : x * (1 - x) ≤ 1 / 2 * (1 / 2) := by
  have general (h t : Rat) : (h + t) * (h + h - (h + t)) ≤ h * h := by
    rw [Rat.sub_eq_add_neg, Rat.neg_add, ← Rat.add_assoc, ← Rat.sub_eq_add_neg (h + h),
      Rat.add_sub_cancel, Rat.mul_add, Rat.mul_neg, ← Rat.sub_eq_add_neg, ← Rat.le_add_iff_sub_le,
      Rat.add_mul, Rat.add_mul, Rat.mul_comm t h, Rat.add_le_add_left]
    simpa only [Rat.add_zero] using (Rat.add_le_add_left (c := h * t)).2 (mul_self_nonneg t)
  have := general (1 / 2) (x - 1 / 2)
  rwa [Rat.add_comm _ (x - _), Rat.sub_add_cancel, show (1 / 2 + 1 / 2 : Rat) = 1 by decide +kernel]
    at this

/-- Dividing by `7 q⁷`, where `c` is `q³`. -/
private theorem divide_by_seven {n x c q : Rat} (pos : 0 < c)
    (h : 7 * (c * n) ≤ c * (c * q) + 7 * (q * (x * c * (c - x * c)))) :
    n ≤ (x * (1 - x) + 1 / 7) * (c * q) := by
  have left_comm (a b c : Rat) : a * (b * c) = b * (a * c) := by
    rw [← Rat.mul_assoc, Rat.mul_comm a, Rat.mul_assoc]
  have rest : c - x * c = (1 - x) * c := by
    rw [Rat.sub_eq_add_neg, Rat.sub_eq_add_neg, Rat.add_mul, Rat.one_mul, Rat.neg_mul]
  refine Rat.le_of_mul_le_mul_left (Rat.le_of_mul_le_mul_left (c := 7) ?_ (by decide)) pos
  rw [left_comm c, Rat.add_mul, Rat.mul_add, ← Rat.mul_assoc 7 (1 / 7), Rat.mul_comm 7 (1 / 7),
    Rat.div_mul_cancel (by decide), Rat.one_mul, Rat.add_comm]
  rw [rest, Rat.mul_comm q, Rat.mul_assoc x, left_comm c (1 - x), ← Rat.mul_assoc x,
    Rat.mul_assoc _ _ q, Rat.mul_assoc c] at h
  exact h

/-- Proposition 9: `Λ_q(S) ≤ ρ (1 - ρ) + 1/7 ≤ 11/28`. -/
theorem count4_div_le_rho {q : Nat} (hq : 0 < q) (S : Triples) :
    (count4 q S : Rat) / (q : Rat) ^ 4 ≤ rho q S * (1 - rho q S) + 1 / 7
      ∧ rho q S * (1 - rho q S) + 1 / 7 ≤ 11 / 28 := by
  have pos : (0 : Rat) < q := Rat.natCast_pos.2 hq
  have size : card3 q S ≤ q ^ 3 := card3_eq_card q S ▸ card_le ..
  have counted := Rat.natCast_le_natCast.2 (seven_cycle_count q S)
  have : rho q S * (q : Rat) ^ 3 = card3 q S := Rat.div_mul_cancel (Rat.ne_of_gt (Rat.pow_pos pos))
  rw [Nat.pow_add q 3 4] at counted
  simp only [Rat.natCast_add, Rat.natCast_mul, Rat.natCast_pow, natCast_sub size, ← this] at counted
  refine ⟨?_, Rat.le_trans (Rat.add_le_add_right.2 (mul_one_sub_le _)) (by decide +kernel)⟩
  rw [div_le_iff (Rat.pow_pos pos)]
  rw [Rat.pow_succ _ 3] at counted ⊢
  exact divide_by_seven (Rat.pow_pos pos) counted

example := count4_div_le_rho (q := 2) (by decide) fun a b _ => a < b

/-- Proposition 9. -/
theorem alphaLoop_four_le (q : Nat) : 28 * alphaLoop 4 q ≤ 11 * q ^ 4 := by
  rcases Nat.eq_zero_or_pos q with rfl | hq
  · exact Nat.mul_le_mul_left 28 (alphaLoop_le_pow 4 0)
  obtain ⟨S, hS⟩ := exists_count4_eq_alphaLoop q
  have bound := (div_le_iff (Rat.pow_pos (Rat.natCast_pos.2 hq))).1
    (Rat.le_trans (count4_div_le_rho hq S).1 (count4_div_le_rho hq S).2)
  have scaled := Rat.mul_le_mul_of_nonneg_left (c := 28) bound (by decide)
  rw [← Rat.mul_assoc, Rat.mul_comm 28 (11 / 28), Rat.div_mul_cancel (by decide)] at scaled
  rw [← hS, ← Rat.natCast_le_natCast, Rat.natCast_mul, Rat.natCast_mul, Rat.natCast_pow]
  exact scaled

end DeBruijn

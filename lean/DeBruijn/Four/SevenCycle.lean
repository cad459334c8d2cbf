module
prelude
public import DeBruijn.Basic.Ratio
public import DeBruijn.Basic.Rotation
public import DeBruijn.Four.Count
import DeBruijn.Basic.Grind

/-!
# The upper bound 11/28

Read `S` on the seven triples of a cyclic word of seven letters. Neighbouring triples count `N`,
triples three apart share no letter and so count `|S| (q³ - |S|)`, and Lemma 8 compares the two.
-/

@[expose] public noncomputable section
namespace DeBruijn
open DeBruijn (div_le_iff mul_self_nonneg)

/-- Lemma 8. -/
theorem seven_cycle (y : Nat → Bool) :
    sumBelow 7 (fun i => (y i && !y ((i + 1) % 7)).toNat)
      ≤ 1 + sumBelow 7 (fun i => (y i && !y ((i + 3) % 7)).toNat) := by
  simp only [sumBelow_succ, Nat.reduceAdd, Nat.reduceMod]
  simp only [sumBelow, List.range_zero, sumOver_nil]
  generalize y 0 = a, y 1 = b, y 2 = c, y 3 = d, y 4 = e, y 5 = f, y 6 = g
  revert a b c d e f g
  decide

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
  have near : card 7 q (fun w => S.toWordSet w && !S.toWordSet (rotate 1 w))
      = q ^ 3 * count4 q S := by
    rw [card, sumOver_words_append 4 3, count4_eq_count, count, card, ← sumOver_mul_left]
    refine sumOver_congr fun u hu => ?_
    rw [← length_words, ← sumOver_const]
    match u, (mem_words.1 hu).1 with
    | [a, b, c, d], _ => rfl
  have far : card 7 q (fun w => S.toWordSet w && !S.toWordSet (rotate 3 w))
      = card3 q S * (q * card 3 q fun w => !S.toWordSet w) := by
    rw [card, sumOver_words_append 3 4, card3_eq_card, card, ← sumOver_mul_right]
    refine sumOver_congr fun u hu => ?_
    rw [sumOver_words_concat, card, ← sumOver_mul_left, ← sumOver_mul_left]
    refine sumOver_congr fun v hv => ?_
    rw [Nat.mul_left_comm, ← toNat_and]
    refine Eq.trans ?_ (sumOver_const _ |>.trans (congrArg (· * _) List.length_range))
    match u, (mem_words.1 hu).1, v, (mem_words.1 hv).1 with
    | [a, b, c], _, [d, e, f], _ => rfl
  have := seven_cycle_summed q S.toWordSet
  rwa [near, far, card_not, ← card3_eq_card, Nat.mul_left_comm _ q] at this

/-- Proposition 9: `Λ_q(S) ≤ ρ (1 - ρ) + 1/7 ≤ 11/28`. -/
theorem count4_div_le_rho {q : Nat} (hq : 0 < q) (S : Triples) :
    (count4 q S : Rat) / (q : Rat) ^ 4 ≤ rho q S * (1 - rho q S) + 1 / 7
      ∧ rho q S * (1 - rho q S) + 1 / 7 ≤ 11 / 28 := by
  have pos : (0 : Rat) < q := Rat.natCast_pos.2 hq
  have size : card3 q S ≤ q ^ 3 := card3_eq_card q S ▸ card_le ..
  have counted := Rat.natCast_le_natCast.2 (seven_cycle_count q S)
  have : rho q S * (q : Rat) ^ 3 = card3 q S := Rat.div_mul_cancel (Rat.ne_of_gt (Rat.pow_pos pos))
  simp only [Rat.natCast_add, Rat.natCast_mul, Rat.natCast_pow, natCast_sub size, ← this] at counted
  have := mul_self_nonneg (2 * rho q S - 1)
  refine ⟨(div_le_iff (Rat.pow_pos pos)).2
    (Rat.le_of_mul_le_mul_left ?_ (Rat.pow_pos pos (n := 3))), ?_⟩
  all_goals grind

example := count4_div_le_rho (q := 2) (by decide) fun a b _ => a < b

/-- Proposition 9. -/
theorem alphaLoop_four_le (q : Nat) : 28 * alphaLoop 4 q ≤ 11 * q ^ 4 := by
  rcases Nat.eq_zero_or_pos q with rfl | hq
  · have := alphaLoop_le_pow 4 0
    lia
  obtain ⟨S, hS⟩ := exists_count4_eq_alphaLoop q
  have bound := (div_le_iff (Rat.pow_pos (Rat.natCast_pos.2 hq))).1
    (Rat.le_trans (count4_div_le_rho hq S).1 (count4_div_le_rho hq S).2)
  rw [← hS, ← Rat.natCast_le_natCast]
  simp only [Rat.natCast_mul, Rat.natCast_pow]
  grind

end DeBruijn

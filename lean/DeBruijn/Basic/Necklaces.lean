module
prelude
public import DeBruijn.Basic.Moebius
public import DeBruijn.Basic.Orbits
import Init.Data.Int.Lemmas
import Init.Data.Int.Order
import Init.Data.List.Nat.Sum
import DeBruijn.Basic.Core

/-!
# Counting the orbits of each size

A word whose period divides `e` is a power of its first `e` letters, so there are `qᵉ` of them.
Möbius inversion then counts the words of period exactly `s`.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q s : Nat}

theorem period_of_prime {x : List Nat} (hk : IsPrime k) (hx : IsWord k q x)
    (varied : ¬ IsConstant x) :
    period x = k :=
  Nat.le_antisymm (Nat.le_of_dvd (Nat.zero_lt_of_lt hk.1) hx.period_dvd)
    (Nat.not_lt.1 fun lt => varied (period_eq_one.1 (hk.2 _ lt hx.period_dvd)))

/-- `n` copies of `u` in a row. -/
def wordPower (u : List Nat) (n : Nat) : List Nat := (List.replicate n u).flatten

theorem wordPower_zero (u : List Nat) : wordPower u 0 = [] := rfl

theorem wordPower_succ (u : List Nat) (n : Nat) : wordPower u (n + 1) = u ++ wordPower u n := rfl

theorem wordPower_succ' (u : List Nat) (n : Nat) : wordPower u (n + 1) = wordPower u n ++ u := by
  rw [wordPower, List.replicate_succ', List.flatten_concat]; rfl

private theorem commute_iff_power {u v : List Nat} {n : Nat} (h : v.length = u.length * n) :
    v ++ u = u ++ v ↔ v = wordPower u n := by
  induction n generalizing v with
  | zero =>
    obtain rfl := List.eq_nil_of_length_eq_zero h
    exact iff_of_true u.append_nil.symm rfl
  | succ n ih =>
    obtain ⟨front, back, rfl, same⟩ : ∃ front back, v = front ++ back ∧ front.length = u.length :=
      ⟨v.take u.length, v.drop u.length, (List.take_append_drop ..).symm,
        List.length_take_of_le (h ▸ Nat.le_add_left ..)⟩
    rw [List.length_append, same, Nat.mul_succ, Nat.add_comm] at h
    have rest := ih (Nat.add_right_cancel h)
    rw [wordPower_succ, List.append_assoc]
    constructor <;> intro equal <;> obtain ⟨rfl, later⟩ := List.append_inj equal same
    · rw [← rest.1 later]
    · rw [rest.2 later]

theorem card_period_dvd {e : Nat} (hk : 0 < k) (he : e ∣ k) :
    (card k q fun w => period w ∣ e) = q ^ e := by
  obtain ⟨_ | n, rfl⟩ := he
  · exact absurd hk (Nat.lt_irrefl 0)
  have fixed {u v : List Nat} (hu : u.length = e) (hv : v.length = e * n) :
      period (u ++ v) ∣ e ↔ v = wordPower u n := by
    rw [← commute_iff_power (hu ▸ hv), ← rotate_eq_self_iff, ← hu, rotate_append]
  rw [← length_words e q, ← List.length_map fun u => u ++ wordPower u n]
  refine (length_eq_card (nodup_map (nodup_words e q) fun u hu v hv h => ?_) fun w => ?_).symm
  · exact List.append_inj_left h ((mem_words.1 hu).1.trans (mem_words.1 hv).1.symm)
  simp only [List.mem_map, mem_words, decide_eq_true_eq]
  constructor
  · rintro ⟨u, hu, rfl⟩
    have size : (wordPower u n).length = e * n := by
      rw [wordPower, List.length_flatten, List.map_replicate, List.sum_replicate_nat, hu.1,
        Nat.mul_comm]
    refine ⟨⟨by rw [List.length_append, hu.1, size, Nat.mul_succ, Nat.add_comm], fun a ha => ?_⟩,
      (fixed hu.1 size).2 rfl⟩
    obtain ⟨v, copy, mem⟩ := List.mem_flatten.1 (wordPower_succ u n ▸ ha)
    exact hu.2 a (List.eq_of_mem_replicate copy ▸ mem)
  · rintro ⟨hw, divides⟩
    have front : (w.take e).length = e := List.length_take_of_le (hw.1 ▸ Nat.le_add_left ..)
    have back : (w.drop e).length = e * n := List.length_drop.trans (Nat.sub_eq_of_eq_add hw.1)
    rw [← w.take_append_drop e, fixed front back] at divides
    exact ⟨w.take e, ⟨front, fun a ha => hw.2 a (List.mem_of_mem_take ha)⟩,
      by rw [← divides, List.take_append_drop]⟩

private theorem natCast_indicator (P : Prop) [Decidable P] :
    ((decide P).toNat : Int) = if P then 1 else 0 := by
  cases ‹Decidable P› <;> rfl

/-- Proposition 7: the number of words of period `s`. At `s = k` these are the primitive words. -/
theorem card_period_eq (hk : 0 < k) (hs : s ∣ k) (q : Nat) :
    ((card k q fun w => period w = s : Nat) : Int) = moebiusSum s q := by
  have pos := Nat.pos_of_dvd_of_pos hs hk
  calc _ = sumOver (words k q) fun w =>
          sumOver (divisors s) fun d => if period w ∣ s / d then moebius d else 0 := by
        rw [card, natCast_sumOver]
        exact sumOver_congr fun w _ => by rw [sum_moebius_dvd pos, natCast_indicator]
    _ = moebiusSum s q := by
      rw [sumOver_comm]
      refine sumOver_congr fun d hd => ?_
      rw [← card_period_dvd hk (Nat.dvd_trans (Nat.div_dvd_of_dvd ((mem_divisors pos).1 hd)) hs),
        card, natCast_sumOver, ← sumOver_intMul]
      exact sumOver_congr fun w _ => by
        rw [natCast_indicator, apply_ite (moebius d * ·), Int.mul_one, Int.mul_zero]

example := card_period_eq (k := 9) (s := 3) (by decide) (by decide) 2

/-- Proposition 7: `η_s(q)` is the number of rotation orbits of size `s`. -/
theorem length_necklaces_period (hk : 0 < k) (hs : s ∣ k) (q : Nat) :
    ((necklaces k q).filter fun x => period x = s).length = eta s q := by
  rw [eta, ← card_period_eq hk hs, Int.toNat_natCast,
    card_eq_orbits fun _ _ => by rw [period_rotate],
    length_filter_eq_sumOver, sumOver_congr (f := fun x => period x * _)
      (g := fun x => s * (decide (period x = s)).toNat),
    sumOver_mul_left, Nat.mul_div_cancel_left _ (Nat.pos_of_dvd_of_pos hs hk)]
  intro x _
  by_cases h : period x = s
  · rw [h]
  · rw [decide_eq_false h]
    rfl

example := length_necklaces_period (k := 9) (s := 3) (by decide) (by decide) 2

/-- A sum over orbits of a function of their size. -/
theorem sumOver_necklaces_period (hk : 0 < k) (f : Nat → Nat) :
    (sumOver (necklaces k q) fun x => f (period x))
      = sumOver (divisors k) fun s => f s * eta s q := by
  calc _ = sumOver (necklaces k q) fun x =>
          sumOver (divisors k) fun s => f s * (decide (period x = s)).toNat := by
        refine sumOver_congr fun x hx => ?_
        rw [sumOver_single (nodup_divisors k)
          ((mem_divisors hk).2 (isWord_of_mem_necklaces hx).period_dvd)
          fun s _ ne => by rw [decide_eq_false ne.symm]; rfl, decide_eq_true rfl]
        exact (Nat.mul_one _).symm
    _ = _ := by
      rw [sumOver_comm]
      refine sumOver_congr fun s hs => ?_
      rw [sumOver_mul_left, ← length_filter_eq_sumOver,
        length_necklaces_period hk ((mem_divisors hk).1 hs)]

end DeBruijn

module
prelude
public import DeBruijn.Basic.Sum
import Init.Data.Int.Lemmas
import DeBruijn.Basic.Core

/-! # Divisors and the Möbius function -/

@[expose] public noncomputable section
namespace DeBruijn
variable {n d : Nat}

instance : Decidable (IsPrime n) := by unfold IsPrime; infer_instance

theorem mem_divisors (hn : 0 < n) : d ∈ divisors n ↔ d ∣ n := by
  rw [divisors, List.mem_filter, List.mem_range, decide_eq_true_eq]
  exact and_iff_right_of_imp fun divides => Nat.lt_succ_of_le (Nat.le_of_dvd hn divides)

theorem nodup_divisors (n : Nat) : (divisors n).Nodup := List.nodup_range.filter _

theorem sum_moebius (n : Nat) : sumOver (divisors n) moebius = if n = 1 then 1 else 0 := by
  by_cases one : n = 1
  · rw [one, show divisors 1 = [1] by decide, sumOver_cons, moebius]
    rfl
  have proper : (sumOver (List.range n) fun d => if d ∣ n then moebius d else 0) = -moebius n := by
    rw [moebius, if_neg one, Int.neg_neg]
    exact sumOver_congr fun d hd => by simp only [List.mem_range.1 hd, true_and]
  rw [divisors, sumOver_filter]
  simp only [decide_eq_true_eq]
  rw [List.range_succ, sumOver_append, proper, sumOver_cons, if_pos (Nat.dvd_refl n), sumOver_nil,
    Int.add_zero, Int.add_left_neg, if_neg one]

/-- Möbius inversion, for one number `p`: from "`p` divides" to "`p` equals". -/
theorem sum_moebius_dvd (hn : 0 < n) (p : Nat) :
    (sumOver (divisors n) fun d => if p ∣ n / d then moebius d else 0)
      = if p = n then 1 else 0 := by
  by_cases divides : p ∣ n
  · obtain ⟨m, rfl⟩ := divides
    have hp := Nat.pos_of_mul_pos_right hn
    have hm := Nat.pos_of_mul_pos_left hn
    have sub (d : Nat) (h : d ∈ divisors m) : d ∈ divisors (p * m) :=
      (mem_divisors hn).2 (Nat.dvd_mul_left_of_dvd ((mem_divisors hm).1 h) p)
    have key {d : Nat} (h : d ∈ divisors (p * m)) : p ∣ p * m / d ↔ d ∈ divisors m := by
      rw [Nat.dvd_div_iff_mul_dvd ((mem_divisors hn).1 h), Nat.mul_comm d,
        Nat.mul_dvd_mul_iff_left hp, mem_divisors hm]
    rw [sumOver_support (nodup_divisors _) (nodup_divisors m) sub
        fun d hd other => if_neg (mt (key hd).1 other),
      sumOver_congr (g := moebius) fun d hd => if_pos ((key (sub d hd)).2 hd), sum_moebius]
    refine ite_cond_congr (propext ?_)
    rw [← Nat.mul_left_cancel_iff hp, Nat.mul_one, eq_comm]
  · rw [if_neg fun h : p = n => divides (h ▸ Nat.dvd_refl p)]
    exact sumOver_eq_zero fun d hd => if_neg fun h =>
      divides (Nat.dvd_trans h (Nat.div_dvd_of_dvd ((mem_divisors hn).1 hd)))

end DeBruijn

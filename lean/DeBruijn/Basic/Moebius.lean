module
prelude
public import DeBruijn.Basic.Sum
import DeBruijn.Basic.Grind

/-! # Divisors and the Möbius function -/

@[expose] public noncomputable section
namespace DeBruijn
variable {n d : Nat}

instance : Decidable (IsPrime n) := by unfold IsPrime; infer_instance

theorem mem_divisors (hn : 0 < n) : d ∈ divisors n ↔ d ∣ n := by
  simpa [divisors, Nat.lt_succ_iff] using Nat.le_of_dvd hn

theorem nodup_divisors (n : Nat) : (divisors n).Nodup := List.nodup_range.filter _

theorem sum_moebius (n : Nat) : sumOver (divisors n) moebius = if n = 1 then 1 else 0 := by
  by_cases one : n = 1
  · rw [one, show divisors 1 = [1] by decide, sumOver_cons, moebius]
    rfl
  have proper : (sumOver (List.range n) fun d => if d ∣ n then moebius d else 0) = -moebius n := by
    rw [moebius, if_neg one, Int.neg_neg]
    exact sumOver_congr fun d hd => by simp only [List.mem_range.1 hd, true_and]
  rw [divisors, sumOver_filter, List.range_succ]
  simp [proper, one, Int.add_left_neg]

/-- Möbius inversion, for one number `p`: from "`p` divides" to "`p` equals". -/
theorem sum_moebius_dvd (hn : 0 < n) (p : Nat) :
    (sumOver (divisors n) fun d => if p ∣ n / d then moebius d else 0)
      = if p = n then 1 else 0 := by
  by_cases divides : p ∣ n
  · obtain ⟨m, rfl⟩ := divides
    have hp := Nat.pos_of_mul_pos_right hn
    have hm := Nat.pos_of_mul_pos_left hn
    have sub {d : Nat} (h : d ∣ m) : d ∣ p * m := Nat.dvd_mul_left_of_dvd h p
    have key {d : Nat} (h : d ∣ p * m) : p ∣ p * m / d ↔ d ∣ m := by
      rw [Nat.dvd_div_iff_mul_dvd h, Nat.mul_comm d, Nat.mul_dvd_mul_iff_left hp]
    rw [sumOver_support (nodup_divisors _) (nodup_divisors m), sumOver_congr (g := moebius),
      sum_moebius]
    · have : p = p * m ↔ m = 1 := by
        simpa [eq_comm] using Nat.mul_left_cancel_iff hp (m := 1) (k := m)
      simp only [this]
    all_goals simp +contextual [mem_divisors, hn, hm, sub, key]
  · rw [if_neg fun h : p = n => divides (h ▸ Nat.dvd_refl p)]
    exact sumOver_eq_zero fun d hd => if_neg fun h =>
      divides (Nat.dvd_trans h (Nat.div_dvd_of_dvd ((mem_divisors hn).1 hd)))

end DeBruijn

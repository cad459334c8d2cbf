module
prelude
public import Init.Data.Bool
public import Init.Data.Nat.Basic
import DeBruijn.Basic.Core

/-! # Odd and even numbers. `omega` proves all of this, but its proofs are slow to check. -/

public section
namespace DeBruijn

theorem even_succ (n : Nat) : ((n + 1) % 2 == 0) = !(n % 2 == 0) := by
  rw [Nat.add_mod]
  obtain h | h := Nat.mod_two_eq_zero_or_one n <;> rw [h] <;> rfl

theorem odd_succ (n : Nat) : (n + 1) % 2 = 1 ↔ ¬ n % 2 = 1 := by
  rw [Nat.add_mod]
  obtain h | h := Nat.mod_two_eq_zero_or_one n <;> rw [h] <;> decide

theorem mod_two_eq_of_iff {m n : Nat} (same : m % 2 = 1 ↔ n % 2 = 1) : m % 2 = n % 2 := by
  by_cases odd : m % 2 = 1
  · rw [odd, same.1 odd]
  · rw [Nat.mod_two_ne_one.1 odd, Nat.mod_two_ne_one.1 (mt same.2 odd)]

theorem exists_of_odd {n : Nat} (odd : n % 2 = 1) : ∃ m, n = 2 * m + 1 :=
  ⟨n / 2, odd ▸ (Nat.div_add_mod n 2).symm⟩

theorem half_of_odd (m : Nat) : (2 * m + 1) / 2 = m := Nat.mul_add_div (by decide) m 1

theorem half_add_half_succ (n : Nat) : n / 2 + (n + 1) / 2 = n := by
  induction n with
  | zero => rfl
  | succ n ih =>
    rw [Nat.add_div_right n (z := 2) (by decide), ← Nat.add_assoc,
      Nat.add_comm _ (n / 2), ih]

theorem pred_of_odd {n : Nat} (odd : n % 2 = 1) : n - 1 = 2 * (n / 2) := by
  obtain ⟨m, rfl⟩ := exists_of_odd odd
  rw [half_of_odd, Nat.add_sub_cancel]

theorem pos_of_odd {n : Nat} (odd : n % 2 = 1) : 0 < n :=
  Nat.le_trans (Nat.le_of_eq odd.symm) (Nat.mod_le n 2)

theorem succ_odd_of_even {n : Nat} (even : n % 2 = 0) : (n + 1) % 2 = 1 := by
  rw [Nat.add_mod, even]

/-- Parity as a truth value, so that a sum becomes an exclusive or. -/
@[expose] def isOdd (n : Nat) : Bool := n % 2 == 1

theorem isOdd_add (m n : Nat) : isOdd (m + n) = (isOdd m ^^ isOdd n) := by
  rw [isOdd, isOdd, isOdd, Nat.add_mod]
  obtain hm | hm := Nat.mod_two_eq_zero_or_one m <;>
    obtain hn | hn := Nat.mod_two_eq_zero_or_one n <;> rw [hm, hn] <;> rfl

theorem isOdd_succ (n : Nat) : isOdd (n + 1) = !isOdd n := (isOdd_add n 1).trans (Bool.xor_true _)

theorem isOdd_two_mul_add (m n : Nat) : isOdd (2 * m + n) = isOdd n :=
  congrArg (· == 1) (Nat.mul_add_mod ..)

end DeBruijn

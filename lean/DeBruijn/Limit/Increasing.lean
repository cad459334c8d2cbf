module
prelude
public import DeBruijn.Limit.Lambda
public import DeBruijn.Limit.PeakParity
import Init.Data.List.Nat.Basic
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# The constants `λ_m` increase strictly

For even `m` the lower bound on `λ_{m+1}` exceeds `λ_m`. For odd `m`, read the colours of the
windows of length `m` round a cyclic word of the odd length `m + 2`. To reach `λ_{m+1}`, nearly
every such cycle would keep the colour just once. But a fixed share of them keeps it twice.
-/

public section
namespace DeBruijn
variable {m : Nat}

/-- Each step of a sequence of colours goes down, goes up or keeps the colour. -/
private theorem count_steps (y : Nat → Bool) (n : Nat) :
    2 * (sumBelow n fun i => (y i && !y (i + 1)).toNat)
      + (sumBelow n fun i => (y i == y (i + 1)).toNat) + (y n).toNat = n + (y 0).toNat := by
  induction n with
  | zero => rfl
  | succ n ih =>
    rw [sumBelow_succ, sumBelow_succ, Nat.mul_add, Nat.add_add_add_comm, Nat.add_assoc, step_count,
      Nat.add_comm 1, ← Nat.add_assoc, ih, Nat.add_right_comm]

/-- A cycle of odd length keeps its colour at least once. -/
private theorem add_le_of_odd {down kept twice : Nat} (even : m % 2 = 0)
    (steps : 2 * down + kept = m + 3) (le : 2 * twice ≤ kept) : 2 * down + twice ≤ m + 2 := by
  have odd : kept % 2 = 1 := by rw [← Nat.mul_add_mod 2 down, steps, Nat.add_mod, even]
  have : twice < kept := Nat.lt_of_le_of_lt
    ((Nat.le_div_iff_mul_le Nat.two_pos).2 (Nat.mul_comm 2 twice ▸ le))
    (Nat.div_lt_self (pos_of_odd odd) Nat.one_lt_two)
  exact Nat.le_of_lt_succ (Nat.lt_of_lt_of_eq (Nat.add_lt_add_left this _) steps)

private theorem selected_round_cycle (even : m % 2 = 0) (S : WordSet) {w : List Nat}
    (length : w.length = m + 3) :
    2 * (sumBelow (m + 3) fun i => (selected S (rotate i w).dropLast).toNat)
      + (keepsColourTwice S w).toNat ≤ m + 2 := by
  let y (i : Nat) := S (rotate i w).dropLast.dropLast
  have next (i : Nat) : y (i + 1) = S (rotate i w).dropLast.tail := by
    rw [List.tail_dropLast, edge_rotate_succ i w]
  have closed : y (m + 3) = y 0 := by simp only [y, ← length, rotate_length, rotate_zero]
  have twice : keepsColourTwice S w = (y 0 == y 1 && y 1 == y 2) := by
    rw [keepsColourTwice, show w.tail = _ from edge_rotate_succ 0 w, next 1]
    conv => rhs; lhs; rw [next 0]
    rfl
  have kept : 2 * (keepsColourTwice S w).toNat
      ≤ sumBelow (m + 3) fun i => (y i == y (i + 1)).toNat := by
    rw [show m + 3 = 2 + (m + 1) from Nat.add_comm (m + 1) 2, sumBelow_add, twice]
    refine Nat.le_add_right_of_le ?_
    show _ ≤ (y 0 == y 1).toNat + ((y 1 == y 2).toNat + 0)
    cases y 0 == y 1 <;> cases y 1 == y 2 <;> decide
  have steps := count_steps y (m + 3)
  rw [closed, sumBelow_congr (g := fun i => (selected S (rotate i w).dropLast).toNat)
    fun i _ => by rw [next]; rfl] at steps
  exact add_le_of_odd even (Nat.add_right_cancel steps) kept

private theorem count_add_kept_le (even : m % 2 = 0) (q : Nat) (S : WordSet) :
    2 * ((m + 3) * (q * count (m + 2) q S)) + card (m + 3) q (keepsColourTwice S)
      ≤ q ^ (m + 3) * (m + 2) := by
  have each (i : Nat) : (sumOver (words (m + 3) q) fun w =>
      (selected S (rotate i w).dropLast).toNat) = q * count (m + 2) q S := by
    rw [sumOver_words_rotate i fun w => (selected S w.dropLast).toNat, sumOver_words_concat]
    simp only [List.dropLast_concat, sumOver_const, List.length_range, sumOver_mul_left]
    rfl
  have := sumOver_le_sumOver (l := words (m + 3) q) fun _ hw =>
    selected_round_cycle even S (mem_words.1 hw).1
  rw [sumOver_add, sumOver_mul_left, sumOver_comm] at this
  simp only [each, sumOver_const, length_words, List.length_range] at this
  exact this

private theorem natCast_div_lt_div {a b c d : Nat} (hb : 0 < b) (hd : 0 < d) (h : a * d < c * b) :
    (a : Rat) / b < c / d := by
  rw [Rat.lt_div_iff (Rat.natCast_pos.2 hd), Rat.div_def, Rat.mul_assoc, Rat.mul_comm _ (d : Rat),
    ← Rat.mul_assoc, ← Rat.div_def, Rat.div_lt_iff (Rat.natCast_pos.2 hb)]
  simpa only [Rat.natCast_mul] using Rat.natCast_lt_natCast.2 h

private theorem exists_lambdaLe_lt (m : Nat) :
    ∃ a b : Nat, 0 < b ∧ a * (2 * (m + 1) + 2) < (m + 1) * b ∧ LambdaLe m (a / b) := by
  by_cases even : m % 2 = 0
  · refine ⟨m, 2 * m + 2, Nat.succ_pos _, ?_, by simpa using (lambda_even even).2⟩
    rw [Nat.mul_add m, Nat.succ_mul m, Nat.mul_comm m 2]
    exact Nat.add_lt_add_left (Nat.le_succ _) _
  obtain ⟨m, rfl⟩ := Nat.exists_eq_add_one.2 (pos_of_odd (Nat.mod_two_ne_zero.1 even))
  obtain ⟨c, share⟩ := exists_share_keepsColourTwice m
  obtain ⟨a, ha⟩ : ∃ a, (c + 1) * (m + 2) = a + 1 := ⟨(c + 1) * (m + 1) + c, rfl⟩
  have pos : 0 < (c + 1) * (2 * (m + 3)) := Nat.mul_pos c.succ_pos (Nat.succ_pos _)
  refine ⟨a, _, pos, ?_, lambdaLe_of_le pos fun q hq => ?_⟩
  · rw [Nat.mul_left_comm, ← Nat.mul_assoc, ha]
    exact Nat.mul_lt_mul_of_pos_right a.lt_succ_self (Nat.succ_pos _)
  obtain ⟨S, best⟩ := exists_count_eq_alphaLoop (m + 2) q
  have cycles := Nat.mul_le_mul_left (c + 1) (count_add_kept_le (m := m)
    (Nat.mod_two_ne_one.1 ((odd_succ m).1 (Nat.mod_two_ne_zero.1 even))) q S)
  rw [Nat.mul_add (c + 1), Nat.mul_left_comm _ (q ^ _), ha, Nat.mul_succ _ a, best] at cycles
  have bound := Nat.le_of_add_le_add_right
    (Nat.le_trans (Nat.add_le_add_left (share S q hq) _) cycles)
  rw [← Nat.mul_assoc 2, ← Nat.mul_assoc, Nat.mul_left_comm _ q, Nat.pow_succ', Nat.mul_assoc q,
    Nat.mul_comm _ a] at bound
  exact Nat.le_of_mul_le_mul_left bound hq

/-- `λ_m ≤ r < t ≤ λ_{m+1}`, which the paper quotes from Trotter and Winkler. -/
theorem lambda_lt_succ (m : Nat) : ∃ r t, r < t ∧ LambdaLe m r ∧ LambdaGe (m + 1) t := by
  obtain ⟨a, b, pos, lt, upper⟩ := exists_lambdaLe_lt m
  exact ⟨_, _, by simpa using natCast_div_lt_div pos (by simp) lt, upper,
    lambda_ge_trotter_winkler (m + 1)⟩

end DeBruijn

module
prelude
public import DeBruijn.Even.Flip
public import DeBruijn.Even.UpperBound
public import DeBruijn.Odd.Exact
public import DeBruijn.Graph.LengthTwo
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# Over two letters, the upper bounds are met at every even length

`Blocks.colour` selects a largest set with self-loops kept. `Blocks.flipped` selects at most one
word fewer, and leaves room for both constant words. With the odd lengths, this gives the formula
conjectured for OEIS A006946. The proof is on the page `docs/even-lengths.md`.
-/

public section
namespace DeBruijn
open Blocks

/-- Both constant words may join the words that the flipped colouring selects. -/
private theorem count_flipped_add_two_le (j : Nat) :
    count (2 * j + 4) 2 flipped + 2 ≤ alpha (2 * j + 4) 2 := by
  have binary : ∀ a ∈ [0, 1], a < 2 := by decide
  obtain ⟨J, hJ, size, -⟩ := (edgeFree_selected (k := 2 * j + 4) flipped).with_constants binary
    (List.pairwise_pair.2 fun same => Nat.zero_ne_one (List.head_eq_of_cons_eq same))
    fun a mem _ word chosen =>
      ⟨tail_ne_of_selected (binary a mem) word chosen,
        dropLast_ne_of_selected (binary a mem) word chosen⟩
  exact Nat.le_trans (Nat.le_of_eq size.symm) hJ.length_le

/-- For every even `k ≥ 2`, `α_loop(k,2) = U_{k+1}(2) / 2`, and `α(k,2)` is one more. -/
theorem alpha_two_of_even {k : Nat} (even : k % 2 = 0) (hk : 0 < k) :
    2 * alphaLoop k 2 = necklaceBound (k + 1) 2 ∧ alpha k 2 = alphaLoop k 2 + 1 := by
  have loops := Nat.le_antisymm (alphaLoop_two_le_of_even even hk) (Nat.le_trans
    (necklaceBound_le_count_colour even) (Nat.mul_le_mul_left 2 (count_le_alphaLoop k 2 colour)))
  have upper := Nat.le_of_mul_le_mul_left (loops ▸ alpha_two_le_of_even even hk) Nat.two_pos
  refine ⟨loops, Nat.le_antisymm (Nat.le_add_of_sub_le upper) ?_⟩
  obtain ⟨_ | _ | j, rfl⟩ := Nat.dvd_of_mod_eq_zero even
  · cases hk
  · rw [alpha_two, alphaLoop_two]; decide
  have lower : 2 * alphaLoop (2 * j + 4) 2 ≤ 2 * (count (2 * j + 4) 2 flipped + 1) :=
    Nat.le_trans (Nat.le_of_eq loops) (necklaceBound_le_count_flipped j)
  exact Nat.le_trans (Nat.succ_le_succ (Nat.le_of_mul_le_mul_left lower Nat.two_pos))
    (count_flipped_add_two_le j)

/-- The values at one even length, from a calculation that the kernel can do. -/
theorem alpha_two_eq_of_even {k n : Nat}
    (h : k % 2 = 0 ∧ 0 < k ∧ necklaceBound (k + 1) 2 = 2 * n) :
    alpha k 2 = n + 1 ∧ alphaLoop k 2 = n := by
  obtain ⟨half, more⟩ := alpha_two_of_even h.1 h.2.1
  obtain rfl := Nat.eq_of_mul_eq_mul_left Nat.two_pos (half.trans h.2.2)
  exact ⟨more, rfl⟩

example : alpha 20 2 = 499319 := (alpha_two_eq_of_even (by decide +kernel)).1

/-- Over two letters, the formula for odd lengths holds at length 1 too. -/
private theorem alpha_two_of_odd {n : Nat} (odd : n % 2 = 1) :
    alpha n 2 = necklaceBound n 2 + 1 := by
  obtain ⟨_ | m, rfl⟩ := exists_of_odd odd
  · exact Nat.le_antisymm (alpha_le_necklaceBound odd 2)
      (le_alpha_iff.2 ⟨[[0]], by decide +kernel⟩)
  · exact (alpha_eq_necklaceBound odd (Nat.le_add_left 3 (2 * m)) Nat.two_pos).1

/-- The formula conjectured for OEIS A006946, in terms of the numbers of binary necklaces. -/
theorem alpha_two_eq_necklaces {n : Nat} (hn : 0 < n) :
    (n % 2 = 1 → 2 * alpha n 2 + (necklaces n 2).length = 2 ^ n + 2) ∧
    (n % 2 = 0 → 4 * alpha n 2 + (necklaces (n + 1) 2).length = 2 ^ (n + 1) + 4) := by
  refine ⟨fun odd => ?_, fun even => ?_⟩
  · rw [alpha_two_of_odd odd, ← necklaceBound_add_necklaces odd 2, Nat.mul_succ,
      Nat.add_right_comm]
  · obtain ⟨half, more⟩ := alpha_two_of_even even hn
    rw [more, ← necklaceBound_add_necklaces (succ_odd_of_even even) 2, ← half, Nat.mul_succ,
      Nat.add_right_comm, ← Nat.mul_assoc]

private theorem eq_of_mul_add {c a count half : Nat} (pos : 0 < c)
    (h : c * a + count = c * half + c) : (a : Rat) = half - (count : Rat) / c + 1 := by
  have nonzero := Rat.ne_of_gt (Rat.natCast_pos.2 pos)
  have divided : (a + count / c : Rat) = (half + 1 : Nat) := by
    rw [← Rat.mul_div_cancel (a := (half + 1 : Nat)) nonzero, ← Rat.natCast_mul, Nat.succ_mul,
      Nat.mul_comm, ← h, Nat.mul_comm, Rat.natCast_add, Rat.natCast_mul, Rat.div_def (_ + _),
      Rat.add_mul, ← Rat.div_def, ← Rat.div_def, Rat.mul_div_cancel nonzero]
  rw [← Rat.add_sub_cancel (a := a) (b := count / c), divided, Rat.natCast_add, Rat.sub_eq_add_neg,
    Rat.sub_eq_add_neg, Rat.add_assoc, Rat.add_assoc, Rat.add_comm (-_)]
  rfl

/-- The same, with fractions, as the OEIS writes it. -/
theorem alpha_two_eq_oeis {n : Nat} (hn : 0 < n) : (alpha n 2 : Rat) =
    if n % 2 = 1 then 2 ^ (n - 1) - ((necklaces n 2).length : Rat) / 2 + 1
    else 2 ^ (n - 1) - ((necklaces (n + 1) 2).length : Rat) / 4 + 1 := by
  obtain ⟨m, rfl⟩ := Nat.exists_eq_add_one.2 hn
  obtain ⟨odd, even⟩ := alpha_two_eq_necklaces hn
  rw [show (2 : Rat) ^ (m + 1 - 1) = (2 ^ m : Nat) from (Rat.natCast_pow 2 m).symm]
  split
  next h => exact eq_of_mul_add Nat.two_pos (Nat.pow_succ' ▸ odd h)
  next h => exact eq_of_mul_add (c := 4) (by decide) (by
    rw [even (Nat.mod_two_ne_one.1 h), Nat.pow_add 2 m 2, Nat.mul_comm])

end DeBruijn

module
prelude
public import DeBruijn.Odd.OrbitBound
import DeBruijn.Basic.Core

/-! # A binary set that meets the upper bound meets it on every orbit -/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q c : Nat} {J : List (List Nat)} {x : List Nat}

/-- How many of the `k` rotations of `x`, with repeats, lie in `T`. -/
def turns (k : Nat) (T : WordSet) (x : List Nat) : Nat := sumBelow k fun i => (T (rotate i x)).toNat

theorem sum_turns (T : WordSet) : sumOver (words k q) (turns k T) = k * card k q T := by
  unfold turns
  rw [sumOver_comm]
  rw [sumOver_congr fun i _ => sumOver_words_rotate i fun w => (T w).toNat, sumOver_const,
    List.length_range, card]

/-- A binary set that lacks one constant word has at most one. -/
theorem IsIndependent.length_le_nonconstant (h : IsIndependent k 2 J) (hk : 0 < k) (hc : c < 2)
    (absent : List.replicate k c ∉ J) :
    J.length ≤ (J.filter fun w => !IsConstant w).length + 1 := by
  have constants : (J.filter fun w => IsConstant w).length ≤ 1 := by
    refine List.Nodup.length_le_of_subset (l₂ := [.replicate k (1 - c)]) (h.1.filter _)
      fun w hw => ?_
    obtain ⟨mem, constant⟩ := List.mem_filter.1 hw
    obtain ⟨a, ha, rfl⟩ := (of_decide_eq_true constant).eq_replicate (h.2.1 w mem) hk
    have other : ∀ a < 2, ∀ c < 2, a ≠ c → a = 1 - c := by decide
    rw [other a ha c hc fun same => absent (same ▸ mem)]
    exact .head _
  rw [length_eq_constant_add J, Nat.add_comm]
  exact Nat.add_le_add_left constants _

theorem IsIndependent.tight (h : IsIndependent k 2 J) (hk : k % 2 = 1) (hc : c < 2)
    (absent : List.replicate k c ∉ J) (size : 2 * k * (J.length - 1) = (k - 1) * (2 ^ k - 2))
    (hx : IsWord k 2 x) (varied : ¬ IsConstant x) : 2 * turns k (· ∈ J) x = k - 1 := by
  let rest := J.filter fun w => !IsConstant w
  have independent : IsIndependent k 2 rest := h.without_constants.isIndependent
  have in_rest (i : Nat) (w : List Nat) :
      decide (rotate i w ∈ rest) = (decide (rotate i w ∈ J) && !IsConstant w) := by
    rw [← decide_eq_decide.2 (isConstant_rotate (i := i)), Bool.eq_iff_iff, Bool.and_eq_true,
      decide_eq_true_eq, decide_eq_true_eq]
    exact List.mem_filter
  have each : ∀ w ∈ words k 2, 2 * turns k (· ∈ rest) w ≤ (k - 1) * (!IsConstant w).toNat := by
    intro w hw
    by_cases constant : IsConstant w
    · rw [turns, sumBelow, sumOver_eq_zero fun i _ => ?_]
      · exact Nat.zero_le _
      · rw [in_rest, decide_eq_true constant, Bool.not_true, Bool.and_false]
        rfl
    have periodic (i : Nat) : rotate (i + k) w = rotate i w := by
      rw [Nat.add_comm, ← rotate_rotate, ← (mem_words.1 hw).1, rotate_length]
    have := OnCycle.count_le (s := k)
      ⟨fun _ => by rw [periodic], (independent.onCycle constant).free⟩
    rw [decide_eq_false constant, Bool.not_false, Bool.toNat_true, Nat.mul_one, pred_of_odd hk]
    exact Nat.mul_le_mul_left 2 this
  have total : (sumOver (words k 2) fun w => (k - 1) * (!IsConstant w).toNat)
      ≤ sumOver (words k 2) fun w => 2 * turns k (· ∈ rest) w := by
    rw [sumOver_mul_left, sumOver_mul_left, sum_turns, ← independent.length_eq_card, ← card,
      card_nonconstant (pos_of_odd hk), ← size, Nat.mul_assoc]
    exact Nat.mul_le_mul_left _ (Nat.mul_le_mul_left _
      (Nat.sub_le_of_le_add (h.length_le_nonconstant (pos_of_odd hk) hc absent)))
  simpa only [turns, in_rest, decide_eq_false varied, Bool.not_false, Bool.and_true,
    Bool.toNat_true, Nat.mul_one] using eq_of_sumOver_le each total x (mem_words.2 hx)

end DeBruijn

module
prelude
public import DeBruijn.Odd.OrbitBound
import DeBruijn.Basic.Grind

/-! # A binary set that meets the upper bound meets it on every orbit -/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q c : Nat} {J : List (List Nat)} {x : List Nat}

/-- How many of the `k` rotations of `x`, with repeats, lie in `T`. -/
def turns (k : Nat) (T : WordSet) (x : List Nat) : Nat := sumBelow k fun i => (T (rotate i x)).toNat

theorem sum_turns (T : WordSet) : sumOver (words k q) (turns k T) = k * card k q T := by
  unfold turns
  rw [sumOver_comm]
  simp [fun i => sumOver_words_rotate (k := k) (q := q) i fun w => (T w).toNat, card]

/-- A binary set that lacks one constant word has at most one. -/
theorem IsIndependent.length_le_nonconstant (h : IsIndependent k 2 J) (hk : 0 < k) (hc : c < 2)
    (absent : List.replicate k c ∉ J) :
    J.length ≤ (J.filter fun w => !IsConstant w).length + 1 := by
  have constants : (J.filter fun w => IsConstant w).length ≤ 1 := by
    refine List.Nodup.length_le_of_subset (l₂ := [.replicate k (1 - c)]) (h.1.filter _)
      fun w hw => ?_
    simp only [List.mem_filter, decide_eq_true_eq] at hw
    obtain ⟨a, _, rfl⟩ := hw.2.eq_replicate (h.2.1 w hw.1) hk
    have : a ≠ c := fun e => absent (e ▸ hw.1)
    simp; lia
  have := length_eq_constant_add J
  simp +arith [*]

theorem IsIndependent.tight (h : IsIndependent k 2 J) (hk : k % 2 = 1) (hc : c < 2)
    (absent : List.replicate k c ∉ J) (size : 2 * k * (J.length - 1) = (k - 1) * (2 ^ k - 2))
    (hx : IsWord k 2 x) (varied : ¬ IsConstant x) : 2 * turns k (· ∈ J) x = k - 1 := by
  let rest := J.filter fun w => !IsConstant w
  have independent : IsIndependent k 2 rest := h.without_constants.isIndependent
  have each : ∀ w ∈ words k 2, 2 * turns k (· ∈ rest) w ≤ (k - 1) * (!IsConstant w).toNat := by
    intro w hw
    by_cases constant : IsConstant w
    · simp [turns, rest, constant]
    have periodic (i : Nat) : rotate (i + k) w = rotate i w := by
      rw [Nat.add_comm, ← rotate_rotate, ← (mem_words.1 hw).1, rotate_length]
    have := OnCycle.count_le (s := k) ⟨by simp [periodic], (independent.onCycle constant).free⟩
    simp only [turns, constant, decide_false, Bool.not_false, Bool.toNat_true]
    rw [Nat.mul_one, pred_of_odd hk]
    exact Nat.mul_le_mul_left 2 this
  have total : (sumOver (words k 2) fun w => (k - 1) * (!IsConstant w).toNat)
      ≤ sumOver (words k 2) fun w => 2 * turns k (· ∈ rest) w := by
    rw [sumOver_mul_left, sumOver_mul_left, sum_turns, ← independent.length_eq_card, ← card,
      card_nonconstant (pos_of_odd hk), ← size, Nat.mul_assoc]
    exact Nat.mul_le_mul_left _ (Nat.mul_le_mul_left _
      (Nat.sub_le_of_le_add (h.length_le_nonconstant (pos_of_odd hk) hc absent)))
  simpa [turns, rest, varied] using eq_of_sumOver_le each total x (mem_words.2 hx)

end DeBruijn

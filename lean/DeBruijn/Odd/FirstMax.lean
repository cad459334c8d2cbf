module
prelude
public import DeBruijn.Graph.Count
import Init.Data.List.Find
import Init.Data.Nat.Order
import Init.Data.Order.Lemmas
import DeBruijn.Basic.Core

/-!
# The first-maximum construction

For odd `k`, select a word if its greatest letter first occurs at an even position, counted from 1.
The count is a sum over that letter `M`, and each term is close to its share of `(M+1)ᵏ - Mᵏ`.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q M : Nat} {w : List Nat}

private theorem firstPeak_tail (w : List Nat) :
    firstPeak w = 0 ∨ firstPeak w = firstPeak w.tail + 1 := by
  cases w with
  | nil => exact .inl rfl
  | cons a w =>
    by_cases first : a = peak (a :: w)
    · exact .inl (by rw [firstPeak, ← first, List.idxOf_cons_self])
    have later : peak (a :: w) = peak w := (Std.max_eq_or (a := a)).resolve_left (Ne.symm first)
    exact .inr (by rw [firstPeak, List.idxOf_cons, beq_false_of_ne first, later]; rfl)

private theorem firstPeak_dropLast (w : List Nat) :
    firstPeak w = w.length - 1 ∨ firstPeak w = firstPeak w.dropLast := by
  rcases List.eq_nil_or_concat w with rfl | ⟨u, a, rfl⟩
  · exact .inl rfl
  rw [List.concat_eq_append, List.dropLast_concat]
  by_cases early : peak (u ++ [a]) ∈ u
  · have := peak_eq early fun b hb => le_peak (List.mem_append_left _ hb)
    exact .inr (by rw [firstPeak, List.idxOf_append, if_pos early, firstPeak, this])
  · have := List.mem_singleton.1
      ((List.mem_append.1 (peak_mem (List.concat_ne_nil a u))).resolve_left early)
    exact .inl (by rw [firstPeak, List.idxOf_append, if_neg early, this, List.idxOf_cons_self,
      Nat.zero_add, List.length_append]; rfl)

private theorem selected_firstMaxEven (odd : w.length % 2 = 1) :
    selected firstMaxEven w ↔ firstPeak w % 2 = 1 := by
  obtain ⟨m, size⟩ := exists_of_odd odd
  have short : firstPeak w.dropLast ≤ w.length - 1 := List.length_dropLast ▸ List.idxOf_le_length
  rw [selected, firstMaxEven, firstMaxEven, ← decide_not, Bool.and_eq_true, decide_eq_true_eq,
    decide_eq_true_eq]
  obtain first | later := firstPeak_tail w
  · have zero : firstPeak w.dropLast = 0 := (firstPeak_dropLast w).elim
      (fun last => Nat.le_zero.1 (first ▸ last ▸ short)) (· ▸ first)
    rw [first, zero]
    exact and_iff_left_of_imp fun h => absurd h Nat.zero_ne_one
  · rw [← odd_succ, ← later, and_iff_right_iff_imp]
    obtain last | same := firstPeak_dropLast w
    · rw [last, size, Nat.add_sub_cancel, Nat.mul_mod_right]
      exact fun h => absurd h Nat.zero_ne_one
    · exact same ▸ id

private theorem card_bounded (hM : M < q) (n : Nat) :
    (card n q fun w => w.all (· < M + 1)) = (M + 1) ^ n := by
  induction n with
  | zero => rfl
  | succ n ih =>
    simp only [card, sumOver_words_succ, List.all_cons, toNat_and, sumOver_mul_left] at ih ⊢
    simp only [ih, sumOver_mul_right, sumBelow_lt hM, Nat.pow_succ']

/-- Before the first `M` come smaller letters, and after it letters up to `M`. -/
private theorem card_first (hM : M < q) (n t : Nat) :
    (card (n + 1 + t) q fun w => w.all (· < M + 1) && w.idxOf M = t) = M ^ t * (M + 1) ^ n := by
  induction t with
  | zero =>
    rw [card, sumOver_words_succ, sumBelow_single hM fun a _ ne => sumOver_eq_zero fun w _ => ?_,
      Nat.pow_zero, Nat.one_mul, ← card_bounded hM n]
    · refine sumOver_congr fun w _ => congrArg _ ?_
      rw [List.idxOf_cons_self, List.all_cons, decide_eq_true M.lt_succ_self]
      exact Bool.and_true _
    · rw [List.idxOf_cons, beq_false_of_ne ne]
      exact congrArg Bool.toNat (Bool.and_false _)
  | succ t ih =>
    have split (a : Nat) (w : List Nat) : ((a :: w).all (· < M + 1) && (a :: w).idxOf M = t + 1)
        = (a < M && (w.all (· < M + 1) && w.idxOf M = t)) := by
      rw [List.all_cons, List.idxOf_cons]
      by_cases same : a = M
      · rw [same, beq_self_eq_true, decide_eq_false (Nat.lt_irrefl M)]
        exact Bool.and_false _
      · rw [beq_false_of_ne same, cond_false, Bool.and_assoc,
          decide_eq_decide.2 (Nat.lt_succ_iff_lt_or_eq.trans (or_iff_left same)),
          decide_eq_decide.2 Nat.add_right_cancel_iff]
    rw [← Nat.add_assoc, card, sumOver_words_succ]
    simp only [split, toNat_and (decide (_ < M)), sumOver_mul_left]
    rw [← card, ih]
    simp only [sumOver_mul_right, sumBelow_lt (Nat.le_of_lt hM), Nat.pow_succ', Nat.mul_assoc]

/-- Proposition 7: the exact count of the first-maximum construction. The position is `2j + 2`. -/
theorem count_firstMaxEven (hk : k % 2 = 1) (q : Nat) :
    count k q firstMaxEven = sumBelow (k / 2) fun j => sumBelow q fun M =>
      M ^ (2 * j + 1) * (M + 1) ^ (k - (2 * j + 2)) := by
  have room {j : Nat} (hj : j < k / 2) : 2 * j + 2 ≤ k :=
    Nat.le_trans (Nat.mul_le_mul_left 2 hj) (Nat.mul_div_le k 2)
  calc _ = sumOver (words k q) fun w => sumBelow (k / 2) fun j => sumBelow q fun M =>
          (w.all (· < M + 1) && w.idxOf M = 2 * j + 1).toNat := by
        refine sumOver_congr fun w hw => ?_
        obtain ⟨size, letters⟩ := mem_words.1 hw
        have mem := peak_mem (List.ne_nil_of_length_pos (size ▸ pos_of_odd hk))
        have inner (j : Nat) (hj : j < k / 2) :
            (sumBelow q fun M => (w.all (· < M + 1) && w.idxOf M = 2 * j + 1).toNat)
              = (decide (firstPeak w = 2 * j + 1)).toNat := by
          rw [sumBelow_single (letters _ mem) fun M _ ne => ?_]
          · rw [List.all_eq_true.2 fun a ha => decide_eq_true (Nat.lt_succ_of_le (le_peak ha))]
            rfl
          · refine Bool.toNat_eq_zero.2 (Bool.and_eq_false_imp.2 fun all =>
              decide_eq_false fun index => ne (peak_eq ?_ fun b hb => ?_).symm)
            · exact List.idxOf_lt_length_iff.1 (index ▸ size ▸ room hj)
            · exact Nat.le_of_lt_succ (of_decide_eq_true (List.all_eq_true.1 all b hb))
        have : firstPeak w < k := size ▸ List.idxOf_lt_length_of_mem mem
        rw [sumBelow_congr inner, Bool.eq_iff_iff.2
          ((selected_firstMaxEven (size ▸ hk)).trans decide_eq_true_iff.symm)]
        by_cases odd : firstPeak w % 2 = 1
        · obtain ⟨⟨j, place⟩, m, rfl⟩ := And.intro (exists_of_odd odd) (exists_of_odd hk)
          rw [place] at this
          rw [decide_eq_true odd, half_of_odd,
            sumBelow_single (Nat.lt_of_mul_lt_mul_left (Nat.lt_of_succ_lt_succ this)),
            decide_eq_true place]
          exact fun i _ ne => Bool.toNat_eq_zero.2 (decide_eq_false fun other =>
            ne (Nat.eq_of_mul_eq_mul_left Nat.two_pos (Nat.succ.inj (other.symm.trans place))))
        · rw [decide_eq_false odd]
          exact (sumOver_eq_zero fun j _ => Bool.toNat_eq_zero.2
            (decide_eq_false fun place => odd (by rw [place, Nat.mul_add_mod]))).symm
    _ = _ := by
      rw [sumOver_comm]
      refine sumBelow_congr fun j hj => (sumOver_comm ..).trans (sumBelow_congr fun M hM => ?_)
      rw [← card_first hM, Nat.add_right_comm _ 1, Nat.add_assoc _ _ 1,
        Nat.sub_add_cancel (room hj), card]

example : count 3 4 firstMaxEven = 20 := by rw [count_firstMaxEven rfl]; rfl

/-! ## The error term

Of the words with greatest letter `M`, those that first take it at two mirrored positions number
nearly `(M+1)ᵏ⁻¹ + Mᵏ⁻¹` together, whichever the positions are.
-/

/-- A sum, taken forwards and backwards at once. -/
private theorem two_mul_sumBelow (n : Nat) (f : Nat → Nat) :
    2 * sumBelow n f = sumBelow n fun i => f i + f (n - (i + 1)) := by
  rw [Nat.two_mul, sumBelow, sumBelow, sumOver_add]
  refine congrArg _ ?_
  induction n with
  | zero => rfl
  | succ n ih =>
    rw [← sumBelow, sumBelow_succ, sumBelow, ih, List.range_succ_eq_map, sumOver_cons, sumOver_map]
    simp only [Nat.succ_eq_add_one, Nat.add_sub_add_right]
    exact Nat.add_comm ..

private theorem sumBelow_const (n c : Nat) : (sumBelow n fun _ => c) = n * c := by
  rw [sumBelow, sumOver_const, List.length_range]

/-- The number of words of length `n` with greatest letter `M`. -/
private noncomputable def layer (M n : Nat) : Nat :=
  sumBelow n fun i => M ^ i * (M + 1) ^ (n - (i + 1))

private theorem succ_pow (M n : Nat) : (M + 1) ^ n = M ^ n + layer M n := by
  induction n with
  | zero => rfl
  | succ n ih =>
    rw [Nat.pow_succ, ih, Nat.add_mul, Nat.mul_succ, Nat.add_assoc, layer, layer, sumBelow_succ,
      Nat.sub_self, Nat.pow_zero, Nat.mul_one, Nat.add_comm (M ^ n), ← sumOver_mul_right]
    refine congrArg (_ + ·) (congrArg (· + _) (sumBelow_congr fun i hi => ?_))
    rw [Nat.mul_assoc, ← Nat.pow_succ, Nat.succ_sub hi]

private theorem layer_le {n : Nat} (M : Nat) (h : n < k) : layer M (n + 1) ≤ k * (M + 1) ^ n := by
  refine Nat.le_trans (sumBelow_le_sumBelow fun i hi => ?_)
    (sumBelow_const .. ▸ Nat.mul_le_mul_right _ h)
  refine Nat.le_trans (Nat.mul_le_mul_right _ (Nat.pow_le_pow_left M.le_succ i)) (Nat.le_of_eq ?_)
  rw [← Nat.pow_add, Nat.add_sub_add_right, Nat.add_sub_cancel' (Nat.le_of_lt_succ hi)]

/-- Two mirrored terms of a layer fall short of its first and last by a product of layers. -/
private theorem mirrored {s t n : Nat} (M : Nat) (h : s + t = n) : (M + 1) ^ n + M ^ n
    = M ^ s * (M + 1) ^ (n - s) + M ^ t * (M + 1) ^ (n - t) + layer M s * layer M t := by
  subst h
  rw [Nat.add_sub_cancel, Nat.add_sub_cancel_left, Nat.pow_add, Nat.pow_add, succ_pow M s,
    Nat.add_mul, Nat.add_assoc, Nat.add_assoc, Nat.add_left_cancel_iff, succ_pow M t,
    Nat.mul_comm (M ^ t), Nat.add_mul, Nat.mul_add, Nat.add_comm, Nat.add_assoc]

private theorem two_mul_layer_le (M n : Nat) :
    2 * layer M (n + 1) ≤ (n + 1) * ((M + 1) ^ n + M ^ n) := by
  rw [layer, two_mul_sumBelow, ← sumBelow_const]
  refine sumBelow_le_sumBelow fun i hi => ?_
  rw [Nat.add_sub_add_right, Nat.add_sub_add_right]
  exact Nat.le.intro (mirrored M (Nat.add_sub_cancel' (Nat.le_of_lt_succ hi))).symm

/-- The selected words with greatest letter `M`, for the length `2n + 3`. -/
private noncomputable def selectedLayer (M n : Nat) : Nat :=
  sumBelow (n + 1) fun j => M ^ (2 * j + 1) * (M + 1) ^ (2 * n + 3 - (2 * j + 2))

private theorem le_two_mul_selectedLayer {n : Nat} (M : Nat) (hk : 2 * n < k) :
    (n + 1) * ((M + 1) ^ (2 * n + 2) + M ^ (2 * n + 2))
      ≤ 2 * selectedLayer M n + (n + 1) * (k * k * (M + 1) ^ (2 * n)) := by
  rw [selectedLayer, two_mul_sumBelow, ← sumBelow_const, ← sumBelow_const (n + 1) (_ * _),
    ← sumOver_add]
  refine sumBelow_le_sumBelow fun i hi => ?_
  obtain ⟨j, rfl⟩ := Nat.exists_eq_add_of_le (Nat.le_of_lt_succ hi)
  rw [Nat.mul_add] at hk
  rw [Nat.add_sub_add_right _ 1 i, Nat.add_sub_cancel_left, Nat.add_sub_add_right _ 1 (2 * i + 1),
    Nat.add_sub_add_right _ 1 (2 * j + 1),
    mirrored (s := 2 * i + 1) (t := 2 * j + 1) M (by rw [Nat.add_add_add_comm, Nat.mul_add]),
    Nat.add_le_add_iff_left, Nat.mul_add 2, Nat.pow_add, Nat.mul_mul_mul_comm]
  exact Nat.mul_le_mul (layer_le M (Nat.lt_of_add_right_lt hk))
    (layer_le M (Nat.lt_of_add_left_lt hk))

private theorem layer_bound {n : Nat} (M : Nat) (hk : 2 * n + 3 = k) :
    (2 * n + 2) * layer M k ≤ 2 * k * selectedLayer M n + k ^ 4 * (M + 1) ^ (2 * n) := by
  have room : 2 * n < k := Nat.le.intro (k := 2) hk
  have half : n + 1 ≤ k := Nat.lt_of_le_of_lt (Nat.le_mul_of_pos_left n Nat.two_pos) room
  have all := Nat.mul_le_mul_left (n + 1) (two_mul_layer_le M (2 * n + 2))
  rw [Nat.add_assoc, hk, Nat.mul_left_comm, Nat.mul_left_comm _ k, ← Nat.mul_assoc] at all
  refine Nat.le_trans all (Nat.le_trans (Nat.mul_le_mul_left k (Nat.le_trans
    (le_two_mul_selectedLayer M room) (Nat.add_le_add_left (Nat.mul_le_mul_right _ half) _))) ?_)
  rw [Nat.mul_add, Nat.mul_left_comm]
  simp only [Nat.pow_succ, Nat.pow_zero, Nat.one_mul, Nat.mul_assoc, Nat.le_refl]

/-- Proposition 7: the construction is within `k³ qᵏ⁻² / 2` of `(k - 1) qᵏ / 2k`. -/
theorem le_count_firstMaxEven (hk : k % 2 = 1) (q : Nat) :
    (k - 1) * q ^ k ≤ 2 * k * count k q firstMaxEven + k ^ 4 * q ^ (k - 2) := by
  obtain ⟨_ | n, rfl⟩ := exists_of_odd hk
  · exact Nat.le_trans (Nat.le_of_eq (Nat.zero_mul _)) (Nat.zero_le _)
  have telescope (k p : Nat) : p ^ (k + 1) = sumBelow p (layer · (k + 1)) := by
    induction p with
    | zero => rfl
    | succ p ih => rw [sumBelow_succ, succ_pow, ih]
  have powers : (sumBelow q fun M => (M + 1) ^ (2 * n)) ≤ q ^ (2 * n + 1) := by
    rw [Nat.pow_succ', ← sumBelow_const q]
    exact sumBelow_le_sumBelow fun M hM => Nat.pow_le_pow_left hM _
  refine Nat.le_trans ?_ (Nat.add_le_add_left (Nat.mul_le_mul_left _ powers) _)
  rw [count_firstMaxEven hk, sumBelow, sumOver_comm, half_of_odd, telescope, ← sumOver_mul_left,
    ← sumOver_mul_left, ← sumOver_mul_left, ← sumOver_add]
  exact sumBelow_le_sumBelow fun M _ => layer_bound M rfl

example := le_count_firstMaxEven (k := 5) rfl 100

end DeBruijn

module
prelude
public import DeBruijn.Graph.Count
import DeBruijn.Basic.Grind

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
    have : peak (a :: w) = max a (peak w) := rfl
    grind [firstPeak]

private theorem firstPeak_dropLast (w : List Nat) :
    firstPeak w = w.length - 1 ∨ firstPeak w = firstPeak w.dropLast := by
  rcases List.eq_nil_or_concat w with rfl | ⟨u, a, rfl⟩
  · exact .inl rfl
  rw [List.concat_eq_append, List.dropLast_concat]
  by_cases early : peak (u ++ [a]) ∈ u
  · have := peak_eq early fun b hb => le_peak (List.mem_append_left _ hb)
    exact .inr (by rw [firstPeak, List.idxOf_append, if_pos early, firstPeak, this])
  · have : peak (u ++ [a]) = a := by simpa [early] using peak_mem (w := u ++ [a]) (by simp)
    exact .inl (by rw [firstPeak, List.idxOf_append, if_neg early]; simp [this])

private theorem selected_firstMaxEven (odd : w.length % 2 = 1) :
    selected firstMaxEven w ↔ firstPeak w % 2 = 1 := by
  obtain ⟨m, size⟩ := exists_of_odd odd
  have short : firstPeak w.dropLast ≤ w.length - 1 := List.length_dropLast ▸ List.idxOf_le_length
  simp only [selected, firstMaxEven, Bool.and_eq_true, Bool.not_eq_true', decide_eq_true_eq,
    decide_eq_false_iff_not]
  obtain first | later := firstPeak_tail w
  · obtain last | same := firstPeak_dropLast w
    · simp [first, Nat.le_zero.1 (first ▸ last ▸ short)]
    · simp [← same, first]
  · rw [← odd_succ, ← later, and_iff_right_iff_imp]
    obtain last | same := firstPeak_dropLast w
    · simp [last, size]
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
    rw [card, sumOver_words_succ, sumBelow_single hM fun a _ ne =>
      sumOver_eq_zero (by simp [List.idxOf_cons, beq_false_of_ne ne])]
    simpa [card] using card_bounded hM n
  | succ t ih =>
    have split (a : Nat) (w : List Nat) : ((a :: w).all (· < M + 1) && (a :: w).idxOf M = t + 1)
        = (a < M && (w.all (· < M + 1) && w.idxOf M = t)) := by
      rw [List.all_cons, List.idxOf_cons]
      by_cases same : a = M
      · simp [same]
      · simp [beq_false_of_ne same, Nat.lt_succ_iff_lt_or_eq, same, Bool.and_assoc]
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
          · rw [List.all_eq_true.2 fun a ha => by simpa [Nat.lt_succ_iff] using le_peak ha]
            rfl
          · simp only [Bool.toNat_eq_zero, Bool.and_eq_false_imp, List.all_eq_true,
              decide_eq_true_eq]
            refine fun all => decide_eq_false fun index => ne (peak_eq ?_ fun b hb => ?_).symm
            · exact List.idxOf_lt_length_iff.1 (index ▸ size ▸ room hj)
            · exact Nat.le_of_lt_succ (all b hb)
        have : firstPeak w < k := size ▸ List.idxOf_lt_length_of_mem mem
        rw [sumBelow_congr inner, Bool.eq_iff_iff.2
          ((selected_firstMaxEven (size ▸ hk)).trans decide_eq_true_iff.symm)]
        by_cases odd : firstPeak w % 2 = 1
        · obtain ⟨⟨j, place⟩, m, rfl⟩ := And.intro (exists_of_odd odd) (exists_of_odd hk)
          rw [sumBelow_single (b := j) (by simpa [half_of_odd, place] using this)
            fun i _ ne => by simp [place, Nat.mul_left_cancel_iff, ne.symm]]
          simp [place]
        · refine Eq.trans (by simp [odd]) (sumOver_eq_zero fun j _ => ?_).symm
          simpa using fun place : firstPeak w = 2 * j + 1 => odd (place ▸ Nat.mul_add_mod ..)
    _ = _ := by
      rw [sumOver_comm]
      refine sumBelow_congr fun j hj => (sumOver_comm ..).trans (sumBelow_congr fun M hM => ?_)
      rw [← card_first hM, Nat.add_right_comm _ 1, Nat.add_assoc _ _ 1,
        Nat.sub_add_cancel (room hj), card]

example : count 3 4 firstMaxEven = 20 := by rw [count_firstMaxEven rfl]; rfl

/-! ## The error term -/

/-- `(1 - 1/y)ᵗ ≥ 1 - t/y`, for `y = M + 1`. -/
private theorem first_order (M t : Nat) :
    (M + 1) ^ t * (M + 1) ≤ M ^ t * (M + 1) + t * (M + 1) ^ t := by
  induction t with
  | zero => simp
  | succ t ih =>
    simp only [Nat.pow_succ]
    generalize (M + 1) ^ t = Y, M ^ t = X at *
    have := Nat.mul_le_mul_right M ih
    have := Nat.zero_le (t * Y)
    grind

/-- `(1 - 1/y)ⁿ ≥ 1 - n/y + n(n - 1)/2y² - n³/2y³`, for `y = M + 1`. -/
private theorem third_order (M n : Nat) :
    (M + 1) ^ n * (2 * (M + 1) ^ 3 + n * n * (M + 1))
      ≤ 2 * M ^ n * (M + 1) ^ 3 + (M + 1) ^ n * (2 * n * (M + 1) ^ 2 + n * (M + 1) + n ^ 3) := by
  induction n with
  | zero => simp
  | succ n ih =>
    rw [Nat.pow_succ _ n, Nat.pow_succ _ n]
    generalize (M + 1) ^ n = Y, M ^ n = X at *
    have := Nat.le_trans (Nat.mul_le_mul_right M ih)
      (Nat.le_add_right _ (Y * ((2 * n * n + 4 * n + 1) * (M + 1) + n ^ 3)))
    grind

private theorem sum_odd (m : Nat) : (sumBelow m fun j => 2 * j + 1) = m * m := by
  induction m with
  | zero => rfl
  | succ m ih => rw [sumBelow_succ, ih]; grind

/-- The words with greatest letter `M`, for the length `2n + 3`. -/
private theorem layer_bound (n M : Nat) :
    (2 * n + 2) * (M + 1) ^ (2 * n + 3) ≤ (2 * n + 2) * M ^ (2 * n + 3)
      + 2 * (2 * n + 3) * (sumBelow (n + 1) fun j =>
        M ^ (2 * j + 1) * (M + 1) ^ (2 * n + 3 - (2 * j + 2)))
      + (n + 1) * (2 * n + 3) ^ 3 * (M + 1) ^ (2 * n) := by
  have terms : (sumBelow (n + 1) fun _ => (M + 1) ^ (2 * n + 2)) ≤ sumBelow (n + 1) fun j =>
      M ^ (2 * j + 1) * (M + 1) ^ (2 * n + 3 - (2 * j + 2))
          + (2 * j + 1) * (M + 1) ^ (2 * n + 1) := by
    refine sumBelow_le_sumBelow fun j hj => ?_
    obtain ⟨r, hr⟩ := Nat.exists_eq_add_of_le (Nat.mul_le_mul_left 2 (Nat.le_of_lt_succ hj))
    have := Nat.mul_le_mul_right ((M + 1) ^ r) (first_order M (2 * j + 1))
    rw [Nat.sub_eq_of_eq_add (c := r + 1) (by simp +arith [hr]), hr]
    simp only [Nat.pow_add] at this ⊢
    generalize (M + 1) ^ (2 * j) = Y, M ^ (2 * j) = X, (M + 1) ^ r = R, M + 1 = y at *
    grind
  simp only [sumOver_add (g := fun j => (2 * j + 1) * _), sumOver_mul_right, sum_odd, sumOver_const,
    List.length_range] at terms
  have third : (M + 1) ^ (2 * n) * (2 * (M + 1) ^ 3 + (2 * n + 3) * (2 * n + 3) * (M + 1))
      ≤ 2 * M ^ (2 * n + 3) + (M + 1) ^ (2 * n)
        * (2 * (2 * n + 3) * (M + 1) ^ 2 + (2 * n + 3) * (M + 1) + (2 * n + 3) ^ 3) := by
    refine Nat.le_of_mul_le_mul_right ?_ (Nat.pow_pos (n := 3) (Nat.succ_pos M))
    have := third_order M (2 * n + 3)
    rw [Nat.pow_add (M + 1)] at this
    rwa [Nat.add_mul (2 * M ^ _), Nat.mul_right_comm, Nat.mul_right_comm ((M + 1) ^ _) (_ + _ ^ 3)]
  have := Nat.add_le_add (Nat.mul_le_mul_left (2 * (2 * n + 3)) terms)
    (Nat.mul_le_mul_left (n + 1) third)
  clear terms third
  simp only [sumBelow, Nat.pow_add (M + 1) (2 * n)] at this ⊢
  generalize sumOver (R := Nat) (List.range (n + 1)) _ = T at this ⊢
  generalize (M + 1) ^ (2 * n) = Y, M ^ (2 * n + 3) = X, (2 * n + 3) ^ 3 = K, M + 1 = y at *
  grind

/-- Proposition 7: the construction is within `k³ qᵏ⁻² / 2` of `(k - 1) qᵏ / 2k`. -/
theorem le_count_firstMaxEven (hk : k % 2 = 1) (q : Nat) :
    (k - 1) * q ^ k ≤ 2 * k * count k q firstMaxEven + k ^ 4 * q ^ (k - 2) := by
  obtain ⟨_ | n, rfl⟩ := exists_of_odd hk
  · simp
  rw [count_firstMaxEven hk, sumBelow, sumOver_comm, half_of_odd]
  clear hk
  have telescope (p : Nat) : (2 * n + 2) * p ^ (2 * n + 3) ≤ sumBelow p fun M =>
      2 * (2 * n + 3) * (sumBelow (n + 1) fun j =>
        M ^ (2 * j + 1) * (M + 1) ^ (2 * n + 3 - (2 * j + 2)))
      + (n + 1) * (2 * n + 3) ^ 3 * (M + 1) ^ (2 * n) := by
    induction p with
    | zero => simp
    | succ p ih => rw [sumBelow_succ p]; have := layer_bound n p; omega
  have powers : (sumBelow q fun M => (M + 1) ^ (2 * n)) ≤ q ^ (2 * n + 1) := by
    simpa [Nat.pow_succ'] using sumBelow_le_sumBelow (n := q) fun M hM =>
      Nat.pow_le_pow_left hM (2 * n)
  refine Nat.le_trans (telescope q) ?_
  simp only [sumOver_add, sumOver_mul_left]
  refine Nat.add_le_add_left (Nat.mul_le_mul ?_ powers) _
  rw [Nat.pow_succ' (n := 3)]
  exact Nat.mul_le_mul_right _ (by simp +arith)

example := le_count_firstMaxEven (k := 5) rfl 100

end DeBruijn

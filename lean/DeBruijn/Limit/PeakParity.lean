module
prelude
public import DeBruijn.Limit.Density
public import DeBruijn.Limit.Ramsey
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# `λ_m ≥ m / (2m + 2)` for every `m`

Colour a window by the parity of its greatest letter plus the place where that first occurs. The
colour changes at each step, unless the greatest letter leaves or a greater one enters. That happens
at two steps in `m + 1`, and then the parity of that letter changes the colour half the time.
-/

public noncomputable section
namespace DeBruijn
variable {m q : Nat}

/-- A step between two colours goes down, goes up or keeps the colour. -/
theorem step_count (a b : Bool) : 2 * (a && !b).toNat + (a == b).toNat + b.toNat = 1 + a.toNat := by
  cases a <;> cases b <;> rfl

/-- As many words go down in colour as go up. -/
private theorem two_mul_count_add_kept (m q : Nat) (S : WordSet) :
    2 * count (m + 1) q S + card (m + 1) q (keepsColour S) = q ^ (m + 1) := by
  have ends : (sumOver (words (m + 1) q) fun w => (S w.dropLast).toNat)
      = sumOver (words (m + 1) q) fun w => (S w.tail).toNat := by
    rw [sumOver_words_concat, sumOver_words_succ]
    simp [sumOver_mul_left]
  have := sumOver_congr (l := words (m + 1) q) fun w _ => step_count (S w.dropLast) (S w.tail)
  simp only [sumOver_add, sumOver_mul_left, sumOver_const, length_words, Nat.mul_one, ends] at this
  exact Nat.add_right_cancel this

/-! ## The colouring -/

/-- The greatest letter plus the place where it first occurs. -/
private def rank : List Nat → Nat
  | [] => 0
  | a :: u => if peak u ≤ a then a else rank u + 1

private def peakParity : WordSet := fun u => rank u % 2 = 1

private theorem peak_cons (a : Nat) (u : List Nat) : peak (a :: u) = max a (peak u) := rfl

private theorem peak_concat (u : List Nat) (b : Nat) : peak (u ++ [b]) = max (peak u) b := by
  induction u with
  | nil => exact Nat.max_comm b 0
  | cons a u ih => rw [List.cons_append, peak_cons, ih, peak_cons, Nat.max_assoc]

private theorem rank_concat (u : List Nat) (b : Nat) :
    rank (u ++ [b]) = if peak u < b then u.length + b else rank u := by
  induction u with
  | nil =>
    cases b
    · rfl
    · exact (Nat.zero_add _).symm
  | cons a u ih =>
    rw [List.cons_append, rank, rank, peak_concat, peak_cons, ih]
    by_cases new : max a (peak u) < b
    · have ⟨first, rest⟩ := Nat.max_lt.1 new
      rw [if_pos new, if_neg fun le => Nat.not_le.2 first (Nat.max_le.1 le).2, if_pos rest]
      exact Nat.add_right_comm ..
    rw [if_neg new]
    rw [Nat.not_lt] at new
    by_cases first : peak u ≤ a
    · rw [Nat.max_eq_left first] at new
      rw [if_pos first, if_pos (Nat.max_le.2 ⟨first, new⟩)]
    · rw [Nat.max_eq_right (Nat.le_of_not_le first)] at new
      rw [Nat.max_eq_left new, if_neg (Nat.not_lt.2 new)]

/-- The colour stays only if the greatest letter leaves or a greater one enters, and then only for
one parity of that letter. -/
private theorem leaves_or_enters {a b : Nat} {u : List Nat}
    (kept : rank (a :: u) % 2 = rank (u ++ [b]) % 2) :
    (peak (u ++ [b]) ≤ a ∧ a % 2 = rank (u ++ [b]) % 2)
      ∨ (peak (a :: u) < b ∧ (u.length + b) % 2 = rank (a :: u) % 2) := by
  by_cases leaves : max (peak u) b ≤ a
  · rw [rank, if_pos (Nat.max_le.1 leaves).1] at kept
    exact .inl ⟨peak_concat u b ▸ leaves, kept⟩
  by_cases enters : max a (peak u) < b
  · rw [rank_concat, if_pos (Nat.max_lt.1 enters).2] at kept
    exact .inr ⟨enters, kept.symm⟩
  rw [Nat.max_le] at leaves
  rw [Nat.max_lt] at enters
  have middle : a < peak u ∧ b ≤ peak u := by
    obtain low | high := Nat.lt_or_ge a b
    · have := Nat.not_lt.1 (not_and.1 enters low)
      exact ⟨Nat.lt_of_lt_of_le low this, this⟩
    · have := Nat.not_le.1 (not_and'.1 leaves high)
      exact ⟨this, Nat.le_trans high (Nat.le_of_lt this)⟩
  rw [rank, rank_concat, if_neg (Nat.not_le.2 middle.1), if_neg (Nat.not_lt.2 middle.2)] at kept
  exact absurd (kept ▸ odd_succ (rank u)) iff_not_self

/-- The letter `a` is at least `low`, and at the place `i` it would give the colour of `u`. -/
private def matchesAt (low i : Nat) (u : List Nat) (a : Nat) : Nat :=
  if low ≤ a ∧ (i + a) % 2 = rank u % 2 then 1 else 0

private theorem keepsColour_le {w : List Nat} (length : w.length = m + 2) :
    (keepsColour peakParity w).toNat ≤ matchesAt (peak w.tail) 0 w.tail (w.headD 0)
      + matchesAt (peak w.dropLast + 1) m w.dropLast (w.getLastD 0) := by
  obtain ⟨a, w, rfl⟩ := List.exists_cons_of_length_eq_add_one length
  obtain rfl | ⟨u, b, rfl⟩ := List.eq_nil_or_concat w
  · simp at length
  obtain rfl : u.length = m := by simpa using length
  rw [List.concat_eq_append, List.tail_cons, List.headD_cons, keepsColour, List.tail_cons,
    ← List.cons_append, List.dropLast_concat, List.getLastD_concat]
  cases kept : peakParity (a :: u) == peakParity (u ++ [b])
  · exact Nat.zero_le _
  have same := mod_two_eq_of_iff (decide_eq_decide.1 (beq_iff_eq.1 kept))
  rcases leaves_or_enters same with leaves | enters
  · exact Nat.le_add_right_of_le (Nat.le_of_eq (if_pos (by rwa [Nat.zero_add])).symm)
  · exact Nat.le_add_left_of_le (Nat.le_of_eq (if_pos enters).symm)

/-! ## The count -/

/-- Every other letter matches. -/
private theorem sum_matchesAt_le (low i : Nat) (u : List Nat) (q : Nat) :
    2 * sumBelow q (matchesAt low i u) + matchesAt low i u q ≤ q - low + 1 := by
  induction q with
  | zero =>
    simp only [sumBelow, List.range_zero, sumOver_nil, matchesAt]
    split <;> exact Nat.le_add_left ..
  | succ q ih =>
    have early (lt : q < low) : sumBelow (q + 1) (matchesAt low i u) = 0 :=
      sumOver_eq_zero fun a mem => if_neg fun h =>
        Nat.not_le.2 (Nat.lt_of_lt_of_le (List.mem_range.1 mem) lt) h.1
    have apart : matchesAt low i u q + matchesAt low i u (q + 1) ≤ 1 := by
      unfold matchesAt
      split <;> split <;> try decide
      next here next =>
        have := odd_succ (i + q)
        rw [Nat.add_assoc, next.2, here.2] at this
        exact absurd this iff_not_self
    obtain lt | le := Nat.lt_or_ge q low
    · rw [early lt]
      exact Nat.le_add_left_of_le (Nat.le_trans (Nat.add_le_add_right (Nat.zero_le _) _) apart)
    · rw [sumBelow_succ, Nat.mul_add, Nat.two_mul (matchesAt ..), ← Nat.add_assoc, Nat.add_assoc,
        Nat.sub_add_comm le]
      exact Nat.add_le_add ih apart

private theorem sum_matchesAt_le_half (low i : Nat) (u : List Nat) (q : Nat) :
    sumBelow q (matchesAt low i u) ≤ (q - low + 1) / 2 := by
  rw [Nat.le_div_iff_mul_le Nat.two_pos, Nat.mul_comm]
  exact Nat.le_of_add_right_le (sum_matchesAt_le ..)

private theorem card_peak_le {a : Nat} (lt : a < q) (m : Nat) :
    (sumOver (words m q) fun u => (decide (peak u < a + 1)).toNat) = (a + 1) ^ m := by
  induction m with
  | zero => simp [peak]
  | succ m ih =>
    simp only [sumOver_words_succ, peak_cons, Nat.max_lt, Bool.decide_and, toNat_and,
      sumOver_mul_left, ih, sumOver_mul_right, sumBelow_lt lt, Nat.pow_succ']

private theorem card_keepsColour_le (m q : Nat) :
    card (m + 2) q (keepsColour peakParity) ≤ sumBelow q fun a => (a + 1) ^ (m + 1) := by
  have above (p : Nat) : (sumBelow q fun a => (decide (p < a + 1)).toNat) = q - p := by
    induction q with
    | zero => exact (Nat.zero_sub p).symm
    | succ q ih =>
      rw [sumBelow_succ, ih]
      obtain h | h := Nat.lt_or_ge q p
      · rw [decide_eq_false (Nat.not_lt.2 h), Nat.sub_eq_zero_of_le h,
          Nat.sub_eq_zero_of_le (Nat.le_of_lt h)]
        rfl
      · rw [decide_eq_true (Nat.lt_succ_of_le h), Nat.sub_add_comm h]
        rfl
  refine Nat.le_trans (sumOver_le_sumOver fun w hw => keepsColour_le (mem_words.1 hw).1) ?_
  rw [sumOver_add, sumOver_words_succ, sumOver_words_concat (k := m + 1),
    ← sumBelow_congr fun a lt => card_peak_le lt (m + 1), sumBelow, sumBelow,
    sumOver_comm (List.range q), sumOver_comm (List.range q), ← sumOver_add]
  refine sumOver_le_sumOver fun u _ => Nat.le_trans ?_ (Nat.le_of_eq (above (peak u)).symm)
  simp only [List.tail_cons, List.headD_cons, List.dropLast_concat, List.getLastD_concat]
  refine Nat.le_trans (Nat.add_le_add (sum_matchesAt_le_half ..) (sum_matchesAt_le_half ..)) ?_
  rw [Nat.sub_succ, Nat.add_comm]
  cases q - peak u with
  | zero => exact Nat.le_refl 0
  | succ d => exact Nat.le_of_eq (half_add_half_succ (d + 1))

private theorem sum_pow_le (m q : Nat) :
    (m + 1) * (sumBelow q fun a => (a + 1) ^ m) ≤ q ^ (m + 1) + (m + 1) * q ^ m := by
  have binomial (a m : Nat) : a ^ (m + 1) + (m + 1) * a ^ m ≤ (a + 1) ^ (m + 1) := by
    induction m with
    | zero => rw [Nat.pow_one, Nat.pow_one]; exact Nat.le_refl _
    | succ m ih =>
      refine Nat.le_trans ?_ (Nat.mul_le_mul_right (a + 1) ih)
      rw [Nat.mul_succ _ a, Nat.add_mul _ _ a, Nat.mul_assoc, Nat.succ_mul (m + 1), ← Nat.add_assoc]
      exact Nat.add_le_add_left (Nat.le_add_right ..) _
  induction q with
  | zero => exact Nat.zero_le _
  | succ q ih =>
    rw [sumBelow_succ, Nat.mul_add]
    exact Nat.add_le_add_right (Nat.le_trans ih (binomial q m)) _

/-- `α_loop(m+1,q) ≥ m/(2m+2) · qᵐ⁺¹ - qᵐ/2`, for odd and even lengths alike. -/
theorem le_alphaLoop_succ (m q : Nat) :
    m * q ^ (m + 1) ≤ (2 * m + 2) * alphaLoop (m + 1) q + (m + 1) * q ^ m := by
  obtain _ | m := m
  · rw [Nat.zero_mul]; exact Nat.zero_le _
  have kept := Nat.le_trans (Nat.mul_le_mul_left _ (card_keepsColour_le m q)) (sum_pow_le (m + 1) q)
  have best := Nat.mul_le_mul_left (2 * (m + 1) + 2) (count_le_alphaLoop (m + 2) q peakParity)
  have total := congrArg ((m + 2) * ·) (two_mul_count_add_kept (m + 1) q peakParity)
  rw [Nat.mul_add, ← Nat.mul_assoc, Nat.mul_comm _ 2, Nat.succ_mul _ (q ^ _)] at total
  refine Nat.le_of_add_le_add_right (b := q ^ (m + 2)) ?_
  rw [← total, Nat.add_assoc (_ * _), Nat.add_comm _ (q ^ (m + 2))]
  exact Nat.add_le_add best kept

/-- `λ_m ≥ m / (2m + 2)`, which the paper quotes from Trotter and Winkler. -/
theorem lambda_ge_trotter_winkler (m : Nat) : LambdaGe m (m / (2 * m + 2)) := by
  simpa using lambdaGe_of_le (m + 1) (b := 2 * m + 2) (Nat.succ_pos _) fun q =>
    ⟨q, Nat.le_refl q, le_alphaLoop_succ m q⟩

end DeBruijn

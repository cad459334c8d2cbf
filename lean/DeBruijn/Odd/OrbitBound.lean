module
prelude
public import DeBruijn.Basic.Necklaces
public import DeBruijn.Graph.Independence
public import DeBruijn.Odd.Cycle
import DeBruijn.Basic.Core

/-!
# The upper bound by orbits

An orbit of size `s` is a cycle of the graph, so an independent set holds at most `⌊s/2⌋` of its
words. Summed over the orbits this is `U_k(q)`.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q : Nat} {J : List (List Nat)} {x : List Nat}

theorem necklaceBound_eq_orbits (hk : k % 2 = 1) (q : Nat) :
    necklaceBound k q = sumOver (necklaces k q) fun x => period x / 2 := by
  rw [necklaceBound, ← sumOver_necklaces_period (pos_of_odd hk) (· - 1),
    sumOver_congr (g := fun x => 2 * (period x / 2)), sumOver_mul_left]
  · exact Nat.mul_div_cancel_left _ (by decide)
  · exact fun x hx => pred_of_odd ((isWord_of_mem_necklaces hx).period_odd hk)

/-- The bound takes half of each orbit, after setting one word aside. -/
theorem necklaceBound_add_necklaces (hk : k % 2 = 1) (q : Nat) :
    2 * necklaceBound k q + (necklaces k q).length = q ^ k := by
  rw [necklaceBound_eq_orbits hk, ← sumOver_period, ← Nat.mul_one (List.length _),
    ← sumOver_const, ← sumOver_mul_left, ← sumOver_add]
  exact sumOver_congr fun x hx =>
    (isWord_of_mem_necklaces hx).period_odd hk ▸ Nat.div_add_mod (period x) 2

/-- How many words of the orbit of `x` lie in `J`. -/
def hits (J : List (List Nat)) (x : List Nat) : Nat :=
  sumBelow (period x) fun i => (decide (rotate i x ∈ J)).toNat

theorem hits_rotate (i : Nat) : hits J (rotate i x) = hits J x := by
  simp only [hits, period_rotate, rotate_rotate]
  exact sumBelow_shift (f := fun i => (decide (rotate i x ∈ J)).toNat)
    (fun _ => by rw [rotate_add_period]) i

theorem hits_pos (mem : x ∈ J) : 0 < hits J x :=
  Nat.le_trans (by rw [rotate_zero, decide_eq_true mem]; decide)
    (le_sumOver (List.mem_range.2 (period_pos x)))

theorem hits_constant (h : IsConstant x) : hits J x = (decide (x ∈ J)).toNat := by
  rw [hits, period_eq_one.2 h]
  rfl

theorem IsIndependent.length_eq_hits (h : IsIndependent k q J) :
    J.length = sumOver (necklaces k q) (hits J) := by
  rw [h.length_eq_card, card, sumOver_words_eq_orbits]
  rfl

theorem IsIndependent.onCycle (h : IsIndependent k q J) (hx : ¬ IsConstant x) :
    OnCycle (period x) fun i => rotate i x ∈ J where
  periodic _ := by rw [rotate_add_period]
  free i := by
    rw [decide_eq_true_eq, decide_eq_true_eq]
    rintro ⟨here, next⟩
    refine hx ((isConstant_rotate (i := i)).1 (rotate_one_eq_self.1 ?_))
    exact rotate_rotate.trans (h.2.2 _ here _ next (edge_rotate_succ i x)).symm

theorem IsIndependent.hits_le (h : IsIndependent k q J) (hx : ¬ IsConstant x) :
    hits J x ≤ period x / 2 :=
  (h.onCycle hx).count_le

/-- The bound by orbits, for any length. -/
theorem alphaLoop_le_orbits (k q : Nat) :
    alphaLoop k q ≤ sumOver (necklaces k q) fun x => period x / 2 := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alphaLoop k q
  rw [← size, hJ.isIndependent.length_eq_hits]
  refine sumOver_le_sumOver fun x _ => ?_
  by_cases constant : IsConstant x
  · have : x ∉ J := fun mem => hJ.2.2 x mem x mem (edge_self_iff.2 constant)
    rw [hits_constant constant, decide_eq_false this]
    exact Nat.zero_le _
  · exact hJ.isIndependent.hits_le constant

/-- Proposition 7: `α_loop(k,q) ≤ U_k(q)`. -/
theorem alphaLoop_le_necklaceBound (hk : k % 2 = 1) (q : Nat) :
    alphaLoop k q ≤ necklaceBound k q :=
  necklaceBound_eq_orbits hk q ▸ alphaLoop_le_orbits k q

example : alphaLoop 9 2 ≤ 226 :=
  Nat.le_trans (alphaLoop_le_necklaceBound rfl 2) (by decide +kernel)

private theorem nonconstant_eq_orbits (hk : 0 < k) :
    q ^ k - q = sumOver (necklaces k q) fun x => period x * (!IsConstant x).toNat := by
  rw [← card_nonconstant hk, card_eq_orbits (S := fun w => !IsConstant w) fun _ _ =>
    congrArg not (decide_eq_decide.2 isConstant_rotate)]

private theorem full_share (hk : k % 2 = 1) : 2 * k * (k / 2) = (k - 1) * (k * 1) := by
  rw [pred_of_odd hk, Nat.mul_one, Nat.mul_right_comm]

/-- An orbit of size `s` holds at most the share `(k - 1) / 2k` of its words. -/
theorem necklaceBound_le (hk : k % 2 = 1) (q : Nat) :
    2 * k * necklaceBound k q ≤ (k - 1) * (q ^ k - q) := by
  rw [nonconstant_eq_orbits (pos_of_odd hk), necklaceBound_eq_orbits hk, ← sumOver_mul_left,
    ← sumOver_mul_left]
  refine sumOver_le_sumOver fun x hx => ?_
  by_cases constant : IsConstant x
  · rw [period_eq_one.2 constant]
    exact Nat.zero_le _
  have word := isWord_of_mem_necklaces hx
  rw [decide_eq_false constant, Bool.not_false, Bool.toNat_true, Nat.mul_one, Nat.mul_right_comm,
    ← pred_of_odd (word.period_odd hk), Nat.sub_one_mul, Nat.sub_one_mul, Nat.mul_comm]
  exact Nat.sub_le_sub_left (Nat.le_of_dvd (pos_of_odd hk) word.period_dvd) _

theorem necklaceBound_of_prime (prime : IsPrime k) (hk : k % 2 = 1) (q : Nat) :
    2 * k * necklaceBound k q = (k - 1) * (q ^ k - q) := by
  rw [nonconstant_eq_orbits (pos_of_odd hk), necklaceBound_eq_orbits hk, ← sumOver_mul_left,
    ← sumOver_mul_left]
  refine sumOver_congr fun x hx => ?_
  by_cases constant : IsConstant x
  · rw [period_eq_one.2 constant, decide_eq_true constant]
    rfl
  · rw [period_of_prime prime (isWord_of_mem_necklaces hx) constant, decide_eq_false constant]
    exact full_share hk

/-- Theorem 1, the bound on `α_loop`, for every odd length. -/
theorem alphaLoop_le_of_odd {k : Nat} (hk : k % 2 = 1) (q : Nat) :
    2 * k * alphaLoop k q ≤ (k - 1) * (q ^ k - q) :=
  Nat.le_trans (Nat.mul_le_mul_left _ (alphaLoop_le_necklaceBound hk q)) (necklaceBound_le hk q)

/-- Proposition 7: `U_k(q)` is below `(k - 1) qᵏ / 2k` by at most `(k - 1) δ q^δ / 2k`, where `δ`
bounds the proper divisors of `k`. It is never above, by `necklaceBound_le`. -/
theorem le_necklaceBound {δ : Nat} (hk : k % 2 = 1) (hq : 0 < q)
    (hδ : ∀ s < k, s ∣ k → s ≤ δ) :
    (k - 1) * q ^ k ≤ 2 * k * necklaceBound k q + (k - 1) * (δ * q ^ δ) := by
  have pos := pos_of_odd hk
  have primitive : (k - 1) * card k q (period · = k) ≤ 2 * k * necklaceBound k q := by
    rw [card_eq_orbits fun _ _ => by rw [period_rotate], necklaceBound_eq_orbits hk,
      ← sumOver_mul_left, ← sumOver_mul_left]
    refine sumOver_le_sumOver fun x _ => ?_
    by_cases h : period x = k
    · rw [decide_eq_true h, h]
      exact Nat.le_of_eq (full_share hk).symm
    · rw [decide_eq_false h]
      exact Nat.zero_le _
  have others : (card k q fun w => !decide (period w = k)) ≤ δ * q ^ δ :=
    calc _ ≤ sumOver (words k q) fun w => sumBelow δ fun i =>
        (decide (period w = i + 1)).toNat := by
          refine sumOver_le_sumOver fun w hw => ?_
          have divides := (mem_words.1 hw).period_dvd
          by_cases h : period w = k
          · simp only [decide_eq_true h]
            exact Nat.zero_le _
          have short := hδ _ (Nat.lt_of_le_of_ne (Nat.le_of_dvd pos divides) h) divides
          obtain ⟨i, size⟩ := Nat.exists_eq_add_one.2 (period_pos w)
          rw [size] at short
          refine Nat.le_trans ?_ (le_sumOver (List.mem_range.2 short))
          rw [decide_eq_true size]
          exact Bool.toNat_le _
      _ ≤ sumBelow δ fun _ => q ^ δ := by
        rw [sumOver_comm]
        refine sumBelow_le_sumBelow fun i hi => ?_
        by_cases divides : i + 1 ∣ k
        · refine Nat.le_trans ?_ (Nat.pow_le_pow_right hq hi)
          rw [← card_period_dvd pos divides]
          refine sumOver_le_sumOver fun w _ => ?_
          by_cases h : period w = i + 1
          · show _ ≤ (decide (period w ∣ i + 1)).toNat
            rw [h, decide_eq_true (Nat.dvd_refl _)]
            exact Bool.toNat_le _
          · rw [decide_eq_false h]
            exact Nat.zero_le _
        · refine Nat.le_trans (Nat.le_of_eq (sumOver_eq_zero fun w hw => ?_)) (Nat.zero_le _)
          exact Bool.toNat_eq_zero.2
            (decide_eq_false fun h => divides (h ▸ (mem_words.1 hw).period_dvd))
      _ = δ * q ^ δ := by rw [sumBelow, sumOver_const, List.length_range]
  rw [card_not] at others
  refine Nat.le_trans ?_ (Nat.add_le_add_right primitive _)
  rw [← Nat.mul_add]
  exact Nat.mul_le_mul_left _ (Nat.sub_le_iff_le_add'.1 others)

example := le_necklaceBound (k := 15) (q := 2) (δ := 5) rfl (by decide) (by decide)

end DeBruijn

module
prelude
public import DeBruijn.Basic.Epsilon
public import DeBruijn.Graph.Count
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# The densities converge

A set on `p` letters can be refined to the greatest multiple of `p` below `q`, and this loses at
most `k p / q` of its density. So every density is almost reached at all large `q`.
-/

@[expose] public noncomputable section
namespace DeBruijn
open DeBruijn (sub_le_sub)
variable {k m p q : Nat} {r ε : Rat}

private theorem pow_pos (hq : 0 < q) (k : Nat) : (0 : Rat) < (q : Rat) ^ k :=
  Rat.pow_pos (Rat.natCast_pos.2 hq)

/-! ## Grids -/

/-- A step to Lemma 4: the density of a grid set does not depend on the grid it is drawn on. -/
theorem gridDensity_refine {t : Nat} (ht : 0 < t) (k q : Nat) (S : WordSet) :
    gridDensity k (t * q) (refine t S) = gridDensity k q S := by
  rw [gridDensity, gridDensity, count_refine, ← Rat.natCast_pow, Nat.mul_pow, Rat.natCast_mul,
    Rat.natCast_mul, Rat.natCast_pow, Rat.natCast_pow]
  rw [Rat.div_def, Rat.inv_mul_rev, ← Rat.mul_assoc, Rat.mul_assoc _ (count k q S : Rat),
    Rat.mul_comm ((t : Rat) ^ k)]
  exact Rat.mul_div_cancel (Rat.ne_of_gt (pow_pos ht k))

example (S : WordSet) := gridDensity_refine (t := 2) (by decide) 4 16 S

/-- Lemma 5 on grid sets: `|Φ(A_S) - Φ(A_T)| ≤ 2 |A_S △ A_T|`, for the length `k + 1`. -/
theorem gridDensity_lipschitz (hq : 0 < q) (k : Nat) (S T : WordSet) :
    let distance : Rat := (card k q fun u => S u != T u : Nat) / (q : Rat) ^ k
    gridDensity (k + 1) q S - gridDensity (k + 1) q T ≤ 2 * distance
      ∧ gridDensity (k + 1) q T - gridDensity (k + 1) q S ≤ 2 * distance := by
  have side (S T : WordSet) : gridDensity (k + 1) q S ≤ gridDensity (k + 1) q T
      + 2 * ((card k q fun u => S u != T u : Nat) / (q : Rat) ^ k) := by
    have counted := Rat.natCast_le_natCast.2 (count_le_count_add k q S T)
    simp only [Rat.natCast_add, Rat.natCast_mul] at counted
    rw [gridDensity, div_le_iff (pow_pos hq _), Rat.add_mul, gridDensity,
      Rat.div_mul_cancel (Rat.ne_of_gt (pow_pos hq _)), Rat.pow_succ, ← Rat.mul_assoc,
      Rat.mul_assoc 2, Rat.div_mul_cancel (Rat.ne_of_gt (pow_pos hq _))]
    simpa only [Rat.mul_assoc, Rat.mul_comm q, Rat.natCast_ofNat] using counted
  have back := side T S
  simp only [bne_comm (a := T _)] at back
  exact ⟨Rat.le_add_iff_sub_le.1 (Rat.add_comm .. ▸ side S T),
    Rat.le_add_iff_sub_le.1 (Rat.add_comm .. ▸ back)⟩

example (S T : WordSet) := gridDensity_lipschitz (q := 16) (by decide) 3 S T

/-! ## From counts to densities -/

theorem density_mul_pow (hq : 0 < q) : density k q * (q : Rat) ^ k = alphaLoop k q :=
  Rat.div_mul_cancel (Rat.ne_of_gt (pow_pos hq k))

theorem density_le_one (hq : 0 < q) : density k q ≤ 1 :=
  (div_le_iff (pow_pos hq k)).2 (by simpa using Rat.natCast_le_natCast.2 (alphaLoop_le_pow k q))

theorem lambdaLe_of_le {a b : Nat} (hb : 0 < b)
    (h : ∀ q > 0, b * alphaLoop (m + 1) q ≤ a * q ^ (m + 1)) : LambdaLe m (a / b) := by
  intro q hq
  have counted := Rat.natCast_le_natCast.2 (h q hq)
  simp only [Rat.natCast_mul, Rat.natCast_pow, ← density_mul_pow hq] at counted
  rw [le_div_iff (Rat.natCast_pos.2 hb)]
  exact Rat.le_of_mul_le_mul_right (by rwa [Rat.mul_comm _ b, Rat.mul_assoc])
    (pow_pos hq (m + 1))

/-- A lower bound with an error `c qᵐ` at arbitrarily large `q` bounds `λ_m`. -/
theorem lambdaGe_of_le {a b : Nat} (c : Nat) (hb : 0 < b)
    (h : ∀ Q, ∃ q ≥ Q, a * q ^ (m + 1) ≤ b * alphaLoop (m + 1) q + c * q ^ m) :
    LambdaGe m (a / b) := by
  intro ε hε
  obtain ⟨Q, large⟩ := eventually_lt_mul c (Rat.mul_pos hε (Rat.natCast_pos.2 hb))
  obtain ⟨q, hQ, counted⟩ := h Q
  obtain ⟨hq, small⟩ := large q hQ
  rw [← Rat.natCast_le_natCast] at counted
  simp only [Rat.natCast_add, Rat.natCast_mul, Rat.natCast_pow, ← density_mul_pow hq] at counted
  have : (a : Rat) / b < density (m + 1) q + ε := by
    rw [Rat.div_lt_iff (Rat.natCast_pos.2 hb)]
    refine Rat.lt_of_mul_lt_mul_right (rat_lt_of_le_of_lt counted ?_)
      (Rat.le_of_lt (pow_pos hq (m + 1)))
    rw [Rat.add_mul, Rat.add_mul, Rat.mul_comm (density ..) b, Rat.mul_assoc b, Rat.add_lt_add_left,
      Rat.pow_succ, Rat.mul_comm _ q, ← Rat.mul_assoc]
    exact Rat.mul_lt_mul_of_pos_right small (pow_pos hq m)
  exact ⟨q, hq, Rat.sub_lt_iff.2 this⟩

theorem lambdaGe_of_count {n : Nat} (hq : 0 < q) (h : n ≤ alphaLoop (m + 1) q) :
    LambdaGe m (n / (q ^ (m + 1) : Nat)) :=
  lambdaGe_of_le 0 (Nat.pow_pos hq) fun t => ⟨t * q, Nat.le_mul_of_pos_right t hq, by
    rw [Nat.mul_pow, Nat.mul_left_comm, ← Nat.mul_assoc, Nat.mul_comm]
    exact Nat.le_add_right_of_le (Nat.mul_le_mul_left _
      (Nat.le_trans (Nat.mul_le_mul_left _ h) (alphaLoop_mul (m + 1) q t)))⟩

theorem LambdaGe.mono {s : Rat} (h : LambdaGe m r) (le : s ≤ r) : LambdaGe m s := fun ε hε =>
  (h ε hε).imp fun _ => .imp_right (rat_lt_of_le_of_lt (sub_le_sub le Rat.le_refl))

theorem LambdaLe.mono {s : Rat} (h : LambdaLe m r) (le : r ≤ s) : LambdaLe m s := fun q hq =>
  Rat.le_trans (h q hq) le

/-- `λ_m ≤ λ_{m+1}`. -/
theorem LambdaLe.of_succ (h : LambdaLe (m + 1) r) : LambdaLe m r := by
  refine fun q hq => Rat.le_trans ?_ (h q hq)
  have longer := Rat.natCast_le_natCast.2 (mul_alphaLoop_le_succ (k := m + 1) (Nat.succ_pos m) q)
  rw [Rat.natCast_mul, ← density_mul_pow hq, ← density_mul_pow hq, Rat.mul_comm, Rat.mul_assoc,
    ← Rat.pow_succ] at longer
  exact Rat.le_of_mul_le_mul_right longer (pow_pos hq _)

/-! ## Convergence -/

private theorem pow_le_pow_add {x : Nat} (le : x ≤ q) (near : q ≤ x + p) (k : Nat) :
    q ^ k * q ≤ x ^ k * q + k * p * q ^ k := by
  induction k with
  | zero => exact Nat.le_add_right ..
  | succ k ih =>
    have step : x ^ k * q ≤ x ^ (k + 1) + p * q ^ k := by
      refine Nat.le_trans (Nat.mul_le_mul_left _ near) ?_
      rw [Nat.mul_add, Nat.mul_comm _ p]
      exact Nat.add_le_add_left (Nat.mul_le_mul_left p (Nat.pow_le_pow_left le k)) _
    refine Nat.le_trans (Nat.mul_le_mul_right q (Nat.le_trans ih (Nat.add_le_add_right step _))) ?_
    rw [Nat.add_assoc, ← Nat.add_mul, Nat.add_comm p, ← Nat.succ_mul, Nat.add_mul,
      Nat.mul_assoc _ (q ^ k)]
    exact Nat.le_refl _

private theorem alphaLoop_scaled (hp : 0 < p) (k q : Nat) :
    alphaLoop k p * (q ^ k * q) ≤ p ^ k * (alphaLoop k q * q + k * p * q ^ k) := by
  have near : q ≤ q / p * p + p := Nat.le_of_lt (Nat.lt_div_mul_add hp)
  refine Nat.le_trans (Nat.mul_le_mul_left _ (pow_le_pow_add (Nat.div_mul_le_self q p) near k)) ?_
  rw [Nat.mul_add, Nat.mul_add]
  refine Nat.add_le_add ?_ (Nat.mul_le_mul_right _ (alphaLoop_le_pow k p))
  rw [Nat.mul_comm (q / p), Nat.mul_pow, Nat.mul_assoc, Nat.mul_left_comm,
    ← Nat.mul_assoc (alphaLoop k p), Nat.mul_comm (alphaLoop k p)]
  exact Nat.mul_le_mul_left _ (Nat.mul_le_mul_right q (le_alphaLoop_of_smaller (Nat.le_refl _) q))

theorem eventually_density_ge (k : Nat) (hp : 0 < p) (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, density k p - ε ≤ density k q := by
  obtain ⟨Q, large⟩ := eventually_lt_mul (k * p) hε
  refine ⟨Q, fun q hQ => ?_⟩
  obtain ⟨hq, small⟩ := large q hQ
  have counted := Rat.natCast_le_natCast.2 (alphaLoop_scaled hp k q)
  simp only [Rat.natCast_add, Rat.natCast_mul, Rat.natCast_pow, ← density_mul_pow hq,
    ← density_mul_pow hp] at counted
  have : density k p * q ≤ density k q * q + k * p := by
    refine Rat.le_of_mul_le_mul_right (Rat.le_of_mul_le_mul_left ?_ (pow_pos hp k)) (pow_pos hq k)
    rw [Rat.add_mul, Rat.mul_assoc, Rat.mul_assoc, Rat.mul_comm q]
    rwa [Rat.mul_comm (density k p), Rat.mul_assoc, Rat.mul_assoc (density k q)] at counted
  refine Rat.le_add_iff_sub_le.1 (Rat.le_of_mul_le_mul_right ?_ (Rat.natCast_pos.2 hq))
  rw [Rat.add_mul]
  exact Rat.le_trans this (Rat.add_le_add_left.2 (Rat.le_of_lt small))

/-- The densities lie in `[0,1]`, so one of them is within `ε` of their supremum. -/
private theorem exists_near_sup (k : Nat) (hε : 0 < ε) :
    ∃ p > 0, ∀ p' > 0, density k p' - ε ≤ density k p := by
  obtain ⟨_, ⟨p, hp, rfl⟩, near⟩ :=
    exists_near_greatest (P := fun t => ∃ p > 0, density k p = t) (s := 1) ⟨1, by decide, rfl⟩
      (fun _ ⟨p, hp, equal⟩ => equal ▸ density_le_one hp) hε
  exact ⟨p, hp, fun p' hp' => Rat.le_add_iff_sub_le.1 (near _ ⟨p', hp', rfl⟩)⟩

set_option linter.unusedVariables false in
/-- Theorem 6: the densities converge to their supremum. -/
theorem density_tendsto_sup {k : Nat} (hk : 2 ≤ k) {ε : Rat} (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, ∀ p > 0, density k p - ε ≤ density k q := by
  obtain ⟨δ, pos, rfl⟩ := exists_half hε
  obtain ⟨p, hp, near⟩ := exists_near_sup k pos
  obtain ⟨Q, above⟩ := eventually_density_ge k hp pos
  exact ⟨Q, fun q hq p' hp' => sub_add_le (near p' hp') (above q hq)⟩

/-- The constant words change the density by at most `1 / q`. -/
theorem eventually_alphaDensity_near (hk : 2 ≤ k) (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, 0 < q ∧ density k q ≤ alphaDensity k q ∧ alphaDensity k q ≤ density k q + ε := by
  obtain ⟨Q, large⟩ := eventually_lt_mul 1 hε
  refine ⟨Q, fun q hQ => ?_⟩
  obtain ⟨hq, small⟩ := large q hQ
  rw [alphaDensity, le_div_iff (pow_pos hq k), div_le_iff (pow_pos hq k), Rat.add_mul,
    density_mul_pow hq]
  refine ⟨hq, Rat.natCast_le_natCast.2 (alphaLoop_le_alpha k q), ?_⟩
  have gain := Rat.natCast_le_natCast.2 (alpha_le_alphaLoop_add (k := k) (Nat.lt_of_succ_lt hk) q)
  have square := Rat.natCast_le_natCast.2 (Nat.pow_le_pow_right hq hk)
  simp only [Rat.natCast_add, Rat.natCast_pow] at gain square
  refine Rat.le_trans gain (Rat.add_le_add_left.2
    (Rat.le_trans ?_ (Rat.mul_le_mul_of_nonneg_left square (Rat.le_of_lt hε))))
  simpa only [Rat.pow_succ, Rat.pow_zero, Rat.one_mul, Rat.mul_assoc]
    using Rat.le_of_lt (Rat.mul_lt_mul_of_pos_right small (Rat.natCast_pos.2 hq))

/-- Theorem 6 for `α`: `α(k,q) / qᵏ` converges to the same supremum. -/
theorem alphaDensity_tendsto_sup (hk : 2 ≤ k) (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, (∀ p > 0, density k p - ε ≤ alphaDensity k q)
      ∧ alphaDensity k q ≤ density k q + ε := by
  obtain ⟨Q₁, above⟩ := density_tendsto_sup hk hε
  obtain ⟨Q₂, near⟩ := eventually_alphaDensity_near hk hε
  refine ⟨Q₁ + Q₂, fun q hq => ?_⟩
  obtain ⟨-, low, high⟩ := near q (Nat.le_of_add_left_le hq)
  exact ⟨fun p hp => Rat.le_trans (above q (Nat.le_of_add_right_le hq) p hp) low, high⟩

example := alphaDensity_tendsto_sup (k := 4) (ε := 1) (by decide) (by decide)

/-- Bounds on `λ_m` are asymptotic bounds on both independence numbers. -/
theorem eventually_between {s : Rat} (hm : 0 < m) (lower : LambdaGe m r) (upper : LambdaLe m s)
    (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, r - ε ≤ density (m + 1) q ∧ density (m + 1) q ≤ alphaDensity (m + 1) q
      ∧ alphaDensity (m + 1) q ≤ s + ε := by
  obtain ⟨δ, pos, twice⟩ := exists_half hε
  obtain ⟨p, hp, reached⟩ := lower δ pos
  obtain ⟨Q₁, above⟩ := eventually_density_ge (m + 1) hp pos
  obtain ⟨Q₂, near⟩ := eventually_alphaDensity_near (Nat.succ_le_succ hm) hε
  refine ⟨Q₁ + Q₂, fun q hQ => ?_⟩
  obtain ⟨hq, low, high⟩ := near q (Nat.le_of_add_left_le hQ)
  exact ⟨twice ▸ sub_add_le (Rat.le_of_lt reached) (above q (Nat.le_of_add_right_le hQ)), low,
    Rat.le_trans high (Rat.add_le_add_right.2 (upper q hq))⟩

end DeBruijn

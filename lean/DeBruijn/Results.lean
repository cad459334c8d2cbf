module
public import DeBruijn.Certificates
public import DeBruijn.Conclusions.Lambda
public import DeBruijn.Conclusions.PrintedSeed
public import DeBruijn.Even.UpperBound
public import DeBruijn.Exact.Odd
public import DeBruijn.Limit.Increasing
public import DeBruijn.Measure.Lambda
public import DeBruijn.Phase.Constraints
public import DeBruijn.Phase.Sparsity

/-!
# The results

Every result is stated here in full, in the paper's order, and Lean checks it against the library's
theorem of the same name. Each heading `##` is a row of `debruijn check`. The statements use only
the definitions in `DeBruijn.Definitions`, `DeBruijn.Notions` and `DeBruijn.Measure.Definitions`:
the check fails if one uses any other.

In `Nat`, `/` rounds down and `-` stops at 0. `SupPhiLe m r` says `λ_m ≤ r` and `SupPhiGe m r` says
`r ≤ λ_m`, for the paper's supremum over measurable sets. The library proves its bounds for the
supremum of `α_loop(m+1,q) / qᵐ⁺¹`, as `LambdaLe` and `LambdaGe`, and Theorem 6 carries them over.
-/

public section
namespace DeBruijn.Results

/-! # The paper's numbered results -/

/-! ## Theorem 1 -/

theorem alpha_two (q : Nat) : alpha 2 q = max q (q ^ 2 / 4) := DeBruijn.alpha_two q
theorem alphaLoop_two (q : Nat) : alphaLoop 2 q = q ^ 2 / 4 := DeBruijn.alphaLoop_two q
theorem alpha_3 {q : Nat} (hq : 2 ≤ q) : alpha 3 q = 1 * (q ^ 3 - q) / 3 + 1 := DeBruijn.alpha_3 hq

theorem alphaLoop_3 {q : Nat} (hq : 2 ≤ q) : alphaLoop 3 q = 1 * (q ^ 3 - q) / 3 :=
  DeBruijn.alphaLoop_3 hq

theorem alpha_5 {q : Nat} (hq : 2 ≤ q) : alpha 5 q = 2 * (q ^ 5 - q) / 5 + 1 := DeBruijn.alpha_5 hq

theorem alphaLoop_5 {q : Nat} (hq : 2 ≤ q) : alphaLoop 5 q = 2 * (q ^ 5 - q) / 5 :=
  DeBruijn.alphaLoop_5 hq

theorem alpha_7 {q : Nat} (hq : 2 ≤ q) : alpha 7 q = 3 * (q ^ 7 - q) / 7 + 1 := DeBruijn.alpha_7 hq

theorem alphaLoop_7 {q : Nat} (hq : 2 ≤ q) : alphaLoop 7 q = 3 * (q ^ 7 - q) / 7 :=
  DeBruijn.alphaLoop_7 hq

theorem alpha_le_of_odd {k : Nat} (odd : k % 2 = 1) (q : Nat) :
    2 * k * (alpha k q - 1) ≤ (k - 1) * (q ^ k - q) := DeBruijn.alpha_le_of_odd odd q

theorem alphaLoop_le_of_odd {k : Nat} (odd : k % 2 = 1) (q : Nat) :
    2 * k * alphaLoop k q ≤ (k - 1) * (q ^ k - q) := DeBruijn.alphaLoop_le_of_odd odd q

/-! ## Proposition 3 -/

theorem count_le_alphaLoop (k q : Nat) (S : WordSet) : count k q S ≤ alphaLoop k q :=
  DeBruijn.count_le_alphaLoop k q S

theorem exists_count_eq_alphaLoop (k q : Nat) : ∃ S, count k q S = alphaLoop k q :=
  DeBruijn.exists_count_eq_alphaLoop k q

theorem alphaLoop_le_alpha (k q : Nat) : alphaLoop k q ≤ alpha k q :=
  DeBruijn.alphaLoop_le_alpha k q

theorem alpha_le_alphaLoop_add {k : Nat} (hk : 0 < k) (q : Nat) :
    alpha k q ≤ alphaLoop k q + q := DeBruijn.alpha_le_alphaLoop_add hk q

/-- The formula by degrees, which follows the proposition. -/
theorem count_eq_degrees (k q : Nat) (S : WordSet) :
    count (k + 2) q S = sumOver (words k q) fun u =>
      (sumBelow q fun a => (S (a :: u)).toNat)
        * (q - sumBelow q fun b => (S (u ++ [b])).toNat) := DeBruijn.count_eq_degrees k q S

theorem count4_le_alphaLoop (q : Nat) (S : Triples) : count4 q S ≤ alphaLoop 4 q :=
  DeBruijn.count4_le_alphaLoop q S

theorem exists_count4_eq_alphaLoop (q : Nat) : ∃ S, count4 q S = alphaLoop 4 q :=
  DeBruijn.exists_count4_eq_alphaLoop q

/-! ## Lemma 4 -/

theorem phiLe_gridSet_iff {m q : Nat} {S : WordSet} {r : Rat} (hq : 0 < q) :
    PhiLe m (gridSet m q S) r ↔ gridDensity (m + 1) q S ≤ r := DeBruijn.phiLe_gridSet_iff hq

theorem isMeasurable_gridSet (m q : Nat) (S : WordSet) : IsMeasurable (gridSet m q S) :=
  DeBruijn.isMeasurable_gridSet m q S

/-! ## Lemma 5 -/

theorem phiLe_of_close {m : Nat} {A B : Region} {r d : Rat} (h : PhiLe m A r)
    (close : OuterLe (fun x => InCube m x ∧ ¬ (A x ↔ B x)) d) : PhiLe m B (r + 2 * d) :=
  DeBruijn.phiLe_of_close h close

/-! ## Theorem 6 -/

theorem density_tendsto_measurable {m : Nat} {ε : Rat} (hm : 0 < m) (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, SupPhiGe m (density (m + 1) q) ∧ SupPhiLe m (density (m + 1) q + ε) :=
  DeBruijn.density_tendsto_measurable hm hε

theorem alphaDensity_tendsto_measurable {m : Nat} {ε : Rat} (hm : 0 < m) (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, SupPhiGe m (alphaDensity (m + 1) q - ε)
      ∧ SupPhiLe m (alphaDensity (m + 1) q + ε) := DeBruijn.alphaDensity_tendsto_measurable hm hε

/-- The limit is also the supremum of the densities. -/
theorem lambdaLe_iff_measurable {m : Nat} {r : Rat} : LambdaLe m r ↔ SupPhiLe m r :=
  DeBruijn.lambdaLe_iff_measurable

theorem lambdaGe_iff_measurable {m : Nat} {r : Rat} : LambdaGe m r ↔ SupPhiGe m r :=
  DeBruijn.lambdaGe_iff_measurable

/-! ## Proposition 7 -/

theorem card_period_eq {k s : Nat} (hk : 0 < k) (hs : s ∣ k) (q : Nat) :
    ((card k q fun w => period w = s : Nat) : Int) = moebiusSum s q :=
  DeBruijn.card_period_eq hk hs q

theorem length_necklaces_period {k s : Nat} (hk : 0 < k) (hs : s ∣ k) (q : Nat) :
    ((necklaces k q).filter fun x => period x = s).length = eta s q :=
  DeBruijn.length_necklaces_period hk hs q

theorem alphaLoop_le_necklaceBound {k : Nat} (odd : k % 2 = 1) (q : Nat) :
    alphaLoop k q ≤ necklaceBound k q := DeBruijn.alphaLoop_le_necklaceBound odd q

theorem necklaceBound_le {k : Nat} (odd : k % 2 = 1) (q : Nat) :
    2 * k * necklaceBound k q ≤ (k - 1) * (q ^ k - q) := DeBruijn.necklaceBound_le odd q

theorem le_necklaceBound {k q δ : Nat} (odd : k % 2 = 1) (hq : 0 < q)
    (hδ : ∀ s < k, s ∣ k → s ≤ δ) :
    (k - 1) * q ^ k ≤ 2 * k * necklaceBound k q + (k - 1) * (δ * q ^ δ) :=
  DeBruijn.le_necklaceBound odd hq hδ

theorem count_firstMaxEven {k : Nat} (odd : k % 2 = 1) (q : Nat) :
    count k q firstMaxEven = sumBelow (k / 2) fun j => sumBelow q fun M =>
      M ^ (2 * j + 1) * (M + 1) ^ (k - (2 * j + 2)) := DeBruijn.count_firstMaxEven odd q

theorem le_count_firstMaxEven {k : Nat} (odd : k % 2 = 1) (q : Nat) :
    (k - 1) * q ^ k ≤ 2 * k * count k q firstMaxEven + k ^ 4 * q ^ (k - 2) :=
  DeBruijn.le_count_firstMaxEven odd q

theorem odd_asymptotics {k : Nat} (odd : k % 2 = 1) (q : Nat) :
    (k - 1) * q ^ k ≤ 2 * k * alphaLoop k q + k ^ 4 * q ^ (k - 2)
      ∧ 2 * k * alphaLoop k q ≤ (k - 1) * q ^ k
      ∧ alphaLoop k q ≤ alpha k q ∧ alpha k q ≤ alphaLoop k q + q := DeBruijn.odd_asymptotics odd q

/-! ## Lemma 8 -/

theorem seven_cycle (y : Nat → Bool) :
    sumBelow 7 (fun i => (y i && !y ((i + 1) % 7)).toNat)
      ≤ 1 + sumBelow 7 (fun i => (y i && !y ((i + 3) % 7)).toNat) := DeBruijn.seven_cycle y

/-! ## Proposition 9 -/

theorem count4_div_le_rho {q : Nat} (hq : 0 < q) (S : Triples) :
    (count4 q S : Rat) / (q : Rat) ^ 4 ≤ rho q S * (1 - rho q S) + 1 / 7
      ∧ rho q S * (1 - rho q S) + 1 / 7 ≤ 11 / 28 := DeBruijn.count4_div_le_rho hq S

theorem alphaLoop_four_le (q : Nat) : 28 * alphaLoop 4 q ≤ 11 * q ^ 4 :=
  DeBruijn.alphaLoop_four_le q

/-! ## Corollary 10 -/

theorem lambda_three_le : SupPhiLe 3 (11 / 28) := lambdaLe_iff_measurable.1 DeBruijn.lambda_three_le

/-! ## Lemma 11 -/

theorem count4_lift (q : Nat) (S : Triples) : count4 (2 * q) (lift S) = 16 * count4 q S :=
  DeBruijn.count4_lift q S

/-! ## Lemma 12 -/

theorem count4_gadget {q a b : Nat} {S : Triples} (h : LocalHyp q a b S) :
    count4 (2 * q) (gadget a b S) = 16 * count4 q S + 1 := DeBruijn.count4_gadget h

/-! ## Proposition 13 -/

theorem LocalHyp.gadget {q a b : Nat} {S : Triples} (h : LocalHyp q a b S) :
    LocalHyp (2 * q) (2 * a + 1) (2 * b + 1) (DeBruijn.gadget a b S) := DeBruijn.LocalHyp.gadget h

/-! ## Lemma 14 -/

theorem count4_printedSeed : count4 16 printedSeed = 24849 := DeBruijn.count4_printedSeed
theorem localHyp_printedSeed : LocalHyp 16 8 14 printedSeed := DeBruijn.localHyp_printedSeed

/-! ## Proposition 15 -/

/-- The paper's set on `2ᵐ` letters is `tower 8 14 printedSeed (m - 4)`. -/
theorem localHyp_printedTower {m : Nat} (hm : 4 ≤ m) :
    LocalHyp (2 ^ m) (towerLetter 8 (m - 4)) (towerLetter 14 (m - 4))
      (tower 8 14 printedSeed (m - 4)) := DeBruijn.localHyp_printedTower hm

theorem count4_printedTower_succ {m : Nat} (hm : 4 ≤ m) :
    count4 (2 ^ (m + 1)) (tower 8 14 printedSeed (m + 1 - 4))
      = 16 * count4 (2 ^ m) (tower 8 14 printedSeed (m - 4)) + 1 :=
  DeBruijn.count4_printedTower_succ hm

theorem count4_printedTower {m : Nat} (hm : 4 ≤ m) :
    240 * count4 (2 ^ m) (tower 8 14 printedSeed (m - 4)) + 16 = 91 * (2 ^ m) ^ 4 :=
  DeBruijn.count4_printedTower hm

theorem le_alphaLoop_four {m : Nat} (hm : 4 ≤ m) :
    91 * (2 ^ m) ^ 4 ≤ 240 * alphaLoop 4 (2 ^ m) + 16 := DeBruijn.le_alphaLoop_four hm

/-! ## Corollary 16 -/

theorem lambda_three :
    (3 / 8 : Rat) < 91 / 240 ∧ (SupPhiGe 3 (91 / 240) ∧ SupPhiLe 3 (11 / 28))
      ∧ (11 / 28 : Rat) < 2 / 5 :=
  ⟨by decide +kernel, measurable_bounds DeBruijn.lambda_three, by decide +kernel⟩

/-! ## Theorem 17 -/

theorem alphaDensity_four_tendsto {ε : Rat} (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, SupPhiGe 3 (alphaDensity 4 q - ε) ∧ SupPhiLe 3 (alphaDensity 4 q + ε) :=
  DeBruijn.alphaDensity_four_tendsto hε

theorem density_four_tendsto {ε : Rat} (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, SupPhiGe 3 (density 4 q) ∧ SupPhiLe 3 (density 4 q + ε) :=
  DeBruijn.density_four_tendsto hε

theorem four_asymptotics {ε : Rat} (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, 91 / 240 - ε ≤ density 4 q ∧ density 4 q ≤ alphaDensity 4 q
      ∧ alphaDensity 4 q ≤ 11 / 28 + ε := DeBruijn.four_asymptotics hε

/-! ## Lemma 19 -/

theorem length_orbit_of_prime {k q : Nat} {x : List Nat} (prime : IsPrime k) (hx : IsWord k q x)
    (varied : ¬ IsConstant x) : (orbit x).Nodup ∧ (orbit x).length = k :=
  DeBruijn.length_orbit_of_prime prime hx varied

/-! ## Lemma 20 -/

theorem adjacent_rotate_iff {k q : Nat} {x : List Nat} (prime : IsPrime k) (hx : IsWord k q x)
    (varied : ¬ IsConstant x) (i j : Nat) :
    Adjacent (rotate i x) (rotate j x) ↔ j % k = (i + 1) % k ∨ i % k = (j + 1) % k :=
  DeBruijn.adjacent_rotate_iff prime hx varied i j

/-! ## Lemma 21 -/

theorem isIndependent_phaseSet {k q : Nat} {x : List Nat} (prime : IsPrime k) (odd : k % 2 = 1)
    (hx : IsWord k q x) (varied : ¬ IsConstant x) (t : Nat) :
    IsIndependent k q (phaseSet k t x) ∧ (phaseSet k t x).length = (k - 1) / 2 :=
  DeBruijn.isIndependent_phaseSet prime odd hx varied t

/-! ## Proposition 22 -/

theorem exists_unique_phase {k c : Nat} {J : List (List Nat)} {x : List Nat} (prime : IsPrime k)
    (odd : k % 2 = 1) (hJ : IsIndependent k 2 J) (hc : c < 2) (absent : List.replicate k c ∉ J)
    (extremal : 2 * k * (J.length - 1) = (k - 1) * (2 ^ k - 2)) (hx : IsWord k 2 x)
    (varied : ¬ IsConstant x) :
    ((orbit x).filter (· ∈ J)).length = (k - 1) / 2
      ∧ ∃ t < k, (∀ w, w ∈ J ∧ w ∈ orbit x ↔ w ∈ phaseSet k t x)
        ∧ ∀ s < k, (∀ w, w ∈ J ∧ w ∈ orbit x ↔ w ∈ phaseSet k s x) → s = t :=
  DeBruijn.exists_unique_phase prime odd hJ hc absent extremal hx varied

/-! ## Theorem 23 (as corrected) -/

theorem isIndependent_phaseUnion_iff {k c : Nat} {phase : List Nat → Nat} (prime : IsPrime k)
    (odd : k % 2 = 1) (hc : c < 2) :
    IsIndependent k 2 (phaseUnion k c phase) ↔
      (∀ x ∈ properOrbits k, ¬ ForbiddenPhase k c x (phase x))
        ∧ ∀ x ∈ properOrbits k, ∀ y ∈ properOrbits k, x ≠ y →
          ¬ ForbiddenPair k x y (phase x) (phase y) :=
  DeBruijn.isIndependent_phaseUnion_iff prime odd hc

theorem length_phaseUnion {k c : Nat} {phase : List Nat → Nat} (prime : IsPrime k)
    (odd : k % 2 = 1) :
    2 * k * ((phaseUnion k c phase).length - 1) = (k - 1) * (2 ^ k - 2) :=
  DeBruijn.length_phaseUnion prime odd

theorem exists_phaseUnion {k c : Nat} {J : List (List Nat)} (prime : IsPrime k) (odd : k % 2 = 1)
    (hJ : IsIndependent k 2 J) (hc : c < 2) (present : List.replicate k c ∈ J)
    (absent : List.replicate k (1 - c) ∉ J)
    (extremal : 2 * k * (J.length - 1) = (k - 1) * (2 ^ k - 2)) :
    ∃ phase, ∀ w, w ∈ J ↔ w ∈ phaseUnion k c phase :=
  DeBruijn.exists_phaseUnion prime odd hJ hc present absent extremal

/-- The printed condition forbids all that must be forbidden. -/
theorem ForbiddenPair.forbiddenDifference {k s t : Nat} {x y : List Nat}
    (h : ForbiddenPair k x y s t) : ForbiddenDifference k x y s t :=
  DeBruijn.ForbiddenPair.forbiddenDifference h

/-- It forbids an independent set too, so the theorem is false as printed. -/
theorem printed_phase_theorem_false :
    ∃ phase, IsIndependent 3 2 (phaseUnion 3 0 phase)
      ∧ ∃ x ∈ properOrbits 3, ∃ y ∈ properOrbits 3, x ≠ y
        ∧ ForbiddenDifference 3 x y (phase x) (phase y) := DeBruijn.printed_phase_theorem_false

/-! ## Remark 24 -/

theorem Adjacent.weight_le {k : Nat} {x y : List Nat} (h : Adjacent x y) (hx : IsWord k 2 x)
    (hy : IsWord k 2 y) : x.sum ≤ y.sum + 1 ∧ y.sum ≤ x.sum + 1 :=
  DeBruijn.Adjacent.weight_le h hx hy

theorem card_adjacent_le {k : Nat} {x : List Nat} (hx : IsWord k 2 x) :
    (card k 2 fun y => Adjacent x y) ≤ 4 := DeBruijn.card_adjacent_le hx

theorem conflicting_orbits_le {k : Nat} {x : List Nat} (hk : 0 < k) (hx : IsWord k 2 x) :
    ((necklaces k 2).filter fun y => ∃ u ∈ orbit x, ∃ v ∈ orbit y, Adjacent u v).length
      ≤ 4 * k := DeBruijn.conflicting_orbits_le hk hx

/-! ## Theorem 25 -/

theorem alpha_11_two : alpha 11 2 = 931 := DeBruijn.alpha_11_two

theorem exists_independent_11 :
    ∃ J, IsIndependent 11 2 J ∧ J.length = 931
      ∧ List.replicate 11 0 ∈ J ∧ List.replicate 11 1 ∉ J := DeBruijn.exists_independent_11

/-! ## Corollary 26 -/

theorem alpha_11 {q : Nat} (hq : 2 ≤ q) : alpha 11 q = 5 * (q ^ 11 - q) / 11 + 1 :=
  DeBruijn.alpha_11 hq

theorem alphaLoop_11 {q : Nat} (hq : 2 ≤ q) : alphaLoop 11 q = 5 * (q ^ 11 - q) / 11 :=
  DeBruijn.alphaLoop_11 hq

/-! ## Theorem 27 -/

theorem alpha_13_two : alpha 13 2 = 3781 := DeBruijn.alpha_13_two

theorem exists_independent_13 :
    ∃ J, IsIndependent 13 2 J ∧ J.length = 3781
      ∧ List.replicate 13 0 ∈ J ∧ List.replicate 13 1 ∉ J := DeBruijn.exists_independent_13

/-! ## Corollary 28 -/

theorem alpha_13 {q : Nat} (hq : 2 ≤ q) : alpha 13 q = 6 * (q ^ 13 - q) / 13 + 1 :=
  DeBruijn.alpha_13 hq

theorem alphaLoop_13 {q : Nat} (hq : 2 ≤ q) : alphaLoop 13 q = 6 * (q ^ 13 - q) / 13 :=
  DeBruijn.alphaLoop_13 hq

/-! ## Theorem 29 -/

theorem alpha_17_two : alpha 17 2 = 61681 := DeBruijn.alpha_17_two

theorem exists_independent_17 :
    ∃ J, IsIndependent 17 2 J ∧ J.length = 61681
      ∧ List.replicate 17 0 ∈ J ∧ List.replicate 17 1 ∉ J := DeBruijn.exists_independent_17

/-! ## Corollary 30 -/

theorem alpha_17 {q : Nat} (hq : 2 ≤ q) : alpha 17 q = 8 * (q ^ 17 - q) / 17 + 1 :=
  DeBruijn.alpha_17 hq

theorem alphaLoop_17 {q : Nat} (hq : 2 ≤ q) : alphaLoop 17 q = 8 * (q ^ 17 - q) / 17 :=
  DeBruijn.alphaLoop_17 hq

/-! # What the paper defines or quotes -/

/-! ## Meaning of α and α_loop -/

theorem le_alpha_iff {k q n : Nat} :
    n ≤ alpha k q ↔ ∃ J, IsIndependent k q J ∧ J.length = n := DeBruijn.le_alpha_iff

theorem le_alphaLoop_iff {k q n : Nat} :
    n ≤ alphaLoop k q ↔ ∃ J, IsLoopIndependent k q J ∧ J.length = n := DeBruijn.le_alphaLoop_iff

/-! ## Meaning of measure and measurable -/

theorem outerLe_box_iff {B : Box} {r : Rat} : OuterLe (InBox B) r ↔ volume B ≤ r :=
  DeBruijn.outerLe_box_iff

theorem isMeasurable_box (B : Box) : IsMeasurable (InBox B) := DeBruijn.isMeasurable_box B

theorem IsMeasurable.compl {A : Region} (h : IsMeasurable A) : IsMeasurable fun x => ¬ A x :=
  DeBruijn.IsMeasurable.compl h

theorem isMeasurable_iUnion {A : Nat → Region} (h : ∀ i, IsMeasurable (A i)) :
    IsMeasurable fun x => ∃ i, A i x := DeBruijn.isMeasurable_iUnion h

/-- The paper's sets lie in the cube. Ours need not, and that changes no supremum. -/
theorem phiLe_inter_cube {m : Nat} {A : Region} {r : Rat} :
    PhiLe m (fun x => InCube m x ∧ A x) r ↔ PhiLe m A r := DeBruijn.phiLe_inter_cube

theorem isMeasurable_cube (m : Nat) : IsMeasurable (InCube m) := DeBruijn.isMeasurable_cube m

theorem isMeasurable_lt : IsMeasurable fun p => ∃ x y, p = [x, y] ∧ Cut.Lt x y :=
  DeBruijn.isMeasurable_lt

theorem lt_ne_gridSet (q : Nat) (S : WordSet) :
    ∃ x y, InCube 2 [x, y] ∧ ¬ (Cut.Lt x y ↔ gridSet 2 q S [x, y]) := DeBruijn.lt_ne_gridSet q S

/-! ## Lichiardopol's lifting -/

theorem alpha_eq_of_binary {k q : Nat} {J : List (List Nat)} (odd : k % 2 = 1) (hq : 2 ≤ q)
    (hJ : IsIndependent k 2 J) (present : List.replicate k 0 ∈ J) (absent : List.replicate k 1 ∉ J)
    (extremal : 2 * k * (J.length - 1) = (k - 1) * (2 ^ k - 2)) :
    alpha k q = (k - 1) * (q ^ k - q) / (2 * k) + 1
      ∧ alphaLoop k q = (k - 1) * (q ^ k - q) / (2 * k) :=
  DeBruijn.alpha_eq_of_binary odd hq hJ present absent extremal

/-! ## λ_m for even m -/

theorem lambda_even {m : Nat} (even : m % 2 = 0) :
    SupPhiGe m (m / (2 * m + 2)) ∧ SupPhiLe m (m / (2 * m + 2)) :=
  measurable_bounds (DeBruijn.lambda_even even)

/-! ## Trotter–Winkler: λ₁, λ₂, upper bound -/

theorem lambda_one : SupPhiGe 1 (1 / 4) ∧ SupPhiLe 1 (1 / 4) :=
  measurable_bounds DeBruijn.lambda_one

theorem lambda_two : SupPhiGe 2 (1 / 3) ∧ SupPhiLe 2 (1 / 3) :=
  measurable_bounds DeBruijn.lambda_two

theorem lambda_le_trotter_winkler (m : Nat) : SupPhiLe m (m / (2 * m + 1)) :=
  lambdaLe_iff_measurable.1 (DeBruijn.lambda_le_trotter_winkler m)

/-! ## Trotter–Winkler: the rest -/

theorem lambda_ge_trotter_winkler (m : Nat) : SupPhiGe m (m / (2 * m + 2)) :=
  lambdaGe_iff_measurable.1 (DeBruijn.lambda_ge_trotter_winkler m)

theorem lambda_lt_succ (m : Nat) : ∃ r t, r < t ∧ SupPhiLe m r ∧ SupPhiGe (m + 1) t := by
  simpa only [lambdaLe_iff_measurable, lambdaGe_iff_measurable] using DeBruijn.lambda_lt_succ m

theorem lambdaGe_6_two : SupPhiGe 5 (27 / 64) := lambdaGe_iff_measurable.1 DeBruijn.lambdaGe_6_two

/-! # Beyond the paper -/

/-! ## Equality for every odd k -/

theorem alpha_eq_necklaceBound {k q : Nat} (odd : k % 2 = 1) (hk : 3 ≤ k) (hq : 0 < q) :
    alpha k q = necklaceBound k q + 1 ∧ alphaLoop k q = necklaceBound k q :=
  DeBruijn.alpha_eq_necklaceBound odd hk hq

theorem alpha_of_prime {k q : Nat} (prime : IsPrime k) (odd : k % 2 = 1) (hq : 0 < q) :
    alpha k q = (k - 1) * (q ^ k - q) / (2 * k) + 1
      ∧ alphaLoop k q = (k - 1) * (q ^ k - q) / (2 * k) := DeBruijn.alpha_of_prime prime odd hq

/-! ## Upper bound for every odd k -/

theorem alpha_le_necklaceBound {k : Nat} (odd : k % 2 = 1) (q : Nat) :
    alpha k q ≤ necklaceBound k q + 1 := DeBruijn.alpha_le_necklaceBound odd q

/-! ## k = 19 and 23 -/

theorem alpha_19 {q : Nat} (hq : 2 ≤ q) : alpha 19 q = 9 * (q ^ 19 - q) / 19 + 1 :=
  DeBruijn.alpha_19 hq

theorem alphaLoop_19 {q : Nat} (hq : 2 ≤ q) : alphaLoop 19 q = 9 * (q ^ 19 - q) / 19 :=
  DeBruijn.alphaLoop_19 hq

theorem alpha_23 {q : Nat} (hq : 2 ≤ q) : alpha 23 q = 11 * (q ^ 23 - q) / 23 + 1 :=
  DeBruijn.alpha_23 hq

theorem alphaLoop_23 {q : Nat} (hq : 2 ≤ q) : alphaLoop 23 q = 11 * (q ^ 23 - q) / 23 :=
  DeBruijn.alphaLoop_23 hq

/-! ## k = 9 and 15, two letters -/

theorem alpha_9_two : alpha 9 2 = 227 := DeBruijn.alpha_9_two
theorem alpha_15_two : alpha 15 2 = 15289 := DeBruijn.alpha_15_two

/-! ## Upper bounds for even k -/

theorem alphaLoop_le_of_even {k : Nat} (even : k % 2 = 0) (hk : 0 < k) (q : Nat) :
    q * alphaLoop k q ≤ necklaceBound (k + 1) q := DeBruijn.alphaLoop_le_of_even even hk q

theorem alphaLoop_two_le_of_even {k : Nat} (even : k % 2 = 0) (hk : 0 < k) :
    2 * alphaLoop k 2 ≤ necklaceBound (k + 1) 2 := DeBruijn.alphaLoop_two_le_of_even even hk

theorem alpha_two_le_of_even {k : Nat} (even : k % 2 = 0) (hk : 0 < k) :
    2 * (alpha k 2 - 1) ≤ necklaceBound (k + 1) 2 := DeBruijn.alpha_two_le_of_even even hk

/-! ## Even k, two letters -/

theorem alpha_4_two : alpha 4 2 = 7 := DeBruijn.alpha_4_two
theorem alphaLoop_4_two : alphaLoop 4 2 = 6 := DeBruijn.alphaLoop_4_two
theorem alpha_6_two : alpha 6 2 = 28 := DeBruijn.alpha_6_two
theorem alphaLoop_6_two : alphaLoop 6 2 = 27 := DeBruijn.alphaLoop_6_two
theorem alpha_8_two : alpha 8 2 = 114 := DeBruijn.alpha_8_two
theorem alphaLoop_8_two : alphaLoop 8 2 = 113 := DeBruijn.alphaLoop_8_two
theorem alpha_10_two : alpha 10 2 = 466 := DeBruijn.alpha_10_two
theorem alphaLoop_10_two : alphaLoop 10 2 = 465 := DeBruijn.alphaLoop_10_two
theorem alpha_12_two : alpha 12 2 = 1891 := DeBruijn.alpha_12_two
theorem alphaLoop_12_two : alphaLoop 12 2 = 1890 := DeBruijn.alphaLoop_12_two
theorem alpha_14_two : alpha 14 2 = 7645 := DeBruijn.alpha_14_two
theorem alphaLoop_14_two : alphaLoop 14 2 = 7644 := DeBruijn.alphaLoop_14_two
theorem alpha_16_two : alpha 16 2 = 30841 := DeBruijn.alpha_16_two
theorem alphaLoop_16_two : alphaLoop 16 2 = 30840 := DeBruijn.alphaLoop_16_two
theorem alpha_18_two : alpha 18 2 = 124174 := DeBruijn.alpha_18_two
theorem alphaLoop_18_two : alphaLoop 18 2 = 124173 := DeBruijn.alphaLoop_18_two

/-! ## k = 4, three and four letters -/

theorem alphaLoop_4_three : alphaLoop 4 3 = 30 := DeBruijn.alphaLoop_4_three
theorem alphaLoop_4_four : alphaLoop 4 4 = 97 := DeBruijn.alphaLoop_4_four

/-! ## k = 6 and 8, more letters -/

theorem le_alphaLoop_6_three : 308 ≤ alphaLoop 6 3 := DeBruijn.le_alphaLoop_6_three
theorem le_alphaLoop_6_four : 1737 ≤ alphaLoop 6 4 := DeBruijn.le_alphaLoop_6_four
theorem le_alphaLoop_6_five : 6628 ≤ alphaLoop 6 5 := DeBruijn.le_alphaLoop_6_five
theorem le_alphaLoop_6_six : 19798 ≤ alphaLoop 6 6 := DeBruijn.le_alphaLoop_6_six
theorem le_alphaLoop_8_three : 2906 ≤ alphaLoop 8 3 := DeBruijn.le_alphaLoop_8_three
theorem le_alphaLoop_8_four : 29045 ≤ alphaLoop 8 4 := DeBruijn.le_alphaLoop_8_four

/-! ## Intervals for λ₅ and λ₇ -/

theorem lambda_five : SupPhiGe 5 (4243 / 10000) ∧ SupPhiLe 5 (3 / 7) :=
  measurable_bounds DeBruijn.lambda_five

theorem lambda_seven : SupPhiGe 7 (4431 / 10000) ∧ SupPhiLe 7 (4 / 9) :=
  measurable_bounds DeBruijn.lambda_seven

/-! ## Comparing lengths and alphabets -/

theorem mul_alphaLoop_le_succ {k : Nat} (hk : 0 < k) (q : Nat) :
    q * alphaLoop k q ≤ alphaLoop (k + 1) q := DeBruijn.mul_alphaLoop_le_succ hk q

theorem gridDensity_refine {t : Nat} (ht : 0 < t) (k q : Nat) (S : WordSet) :
    gridDensity k (t * q) (refine t S) = gridDensity k q S := DeBruijn.gridDensity_refine ht k q S

theorem le_alphaLoop_of_smaller {k p n : Nat} (h : n ≤ alphaLoop k p) (q : Nat) :
    (q / p) ^ k * n ≤ alphaLoop k q := DeBruijn.le_alphaLoop_of_smaller h q

/-! ## Weighted tables -/

theorem weightedCount_le_alphaLoop (q : Nat) (w : Nat → Nat) (S : Triples) :
    weightedCount q w S ≤ alphaLoop 4 (sumBelow q w) := DeBruijn.weightedCount_le_alphaLoop q w S

theorem lambdaGe_of_weighted {q n total : Nat} {w : Nat → Nat} {S : Triples}
    (counted : weightedCount q w S = n) (weights : sumBelow q w = total ∧ 0 < total) :
    SupPhiGe 3 (n / (total ^ 4 : Nat)) :=
  lambdaGe_iff_measurable.1 (DeBruijn.lambdaGe_of_weighted counted weights)

/-! ## Sum of squares -/

theorem sign_inequalities (q : Nat) (A : Triples) :
    let d := disagreements q
    let B := middleLast A
    let C := firstLast A
    d A C ≤ d A B + d C C ∧ d A B ≤ d A A + d B B ∧ d A C ≤ d A A + d B C :=
  DeBruijn.sign_inequalities q A

theorem GoodMultipliers.count4_le {D y₁ y₂ y₃ : Nat} (h : GoodMultipliers D y₁ y₂ y₃) (q : Nat)
    (S : Triples) : 4 * D * count4 q S ≤ (D + 2 * (y₁ + y₂ + y₃)) * q ^ 4 :=
  DeBruijn.GoodMultipliers.count4_le h q S

theorem alphaLoop_four_le_sharp (q : Nat) : 40000000 * alphaLoop 4 q ≤ 15224080 * q ^ 4 :=
  DeBruijn.alphaLoop_four_le_sharp q

/-! ## A narrower interval for λ₃ -/

theorem lambda_three_sharp :
    SupPhiGe 3 (37941110 / 100000000) ∧ SupPhiLe 3 (380602 / 1000000) :=
  measurable_bounds DeBruijn.lambda_three_sharp

theorem lambda_three_sharper : SupPhiGe 3 (37941113 / 100000000) :=
  lambdaGe_iff_measurable.1 DeBruijn.lambda_three_sharper

/-! ## A denser table on 16 letters -/

theorem count4_table16 : ∃ S, count4 16 S = 24861 := ⟨_, DeBruijn.count4_table16⟩

end DeBruijn.Results

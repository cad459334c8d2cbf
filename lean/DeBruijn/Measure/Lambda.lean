module
prelude
public import DeBruijn.Limit.Density
public import DeBruijn.Measure.Grids
import Init.Data.Order.Lemmas
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# The paper's `λ_m`, over measurable sets

`Φ` of a grid set is a density, `Φ` is continuous, and grid sets are dense. So the supremum of `Φ`
over measurable sets is the supremum of the densities, and every bound on one is a bound on the
other.
-/

public section
namespace DeBruijn
open DeBruijn (sub_lt_self)
variable {m : Nat} {r t ε : Rat}

/-- Lemma 4: but for a null set, `Φ` of a grid set measures the cells of the selected words. -/
theorem phiLe_gridSet_iff {m q : Nat} {S : List Nat → Bool} {r : Rat} (hq : 0 < q) :
    PhiLe m (gridSet m q S) r ↔ gridDensity (m + 1) q S ≤ r := by
  have on_cell {w : List Nat} {x : List Cut} (hw : IsWord (m + 1) q w) (mem : InBox (cell q w) x) :
      gridSet m q S x.dropLast ∧ ¬ gridSet m q S x.tail ↔ selected S w := by
    rw [gridSet_iff hq hw.dropLast (by rw [cell, List.map_dropLast]; exact mem.dropLast),
      gridSet_iff hq hw.tail (by rw [cell, List.map_tail]; exact mem.tail)]
    rw [selected, Bool.and_eq_true, Bool.not_eq_true', Bool.not_eq_true]
  refine Iff.trans ⟨fun h => ?_, fun h => ?_⟩ (outerLe_gridSet_iff (S := selected S) hq)
  · refine OuterLe.subset h ?_
    rintro x ⟨w, hw, hS, mem⟩
    exact ⟨inCube_of_cell hw mem, (on_cell hw mem).2 hS⟩
  · exact h.of_cells hq fun w x hw mem hS => ⟨w, hw, (on_cell hw mem).1 hS, mem⟩

/-- Lemma 5: where the sets that `Φ` measures differ, the prefix or the suffix lies in `A △ B`. -/
theorem phiLe_of_close {m : Nat} {A B : Region} {r d : Rat} (h : PhiLe m A r)
    (close : OuterLe (fun x => InCube m x ∧ ¬ (A x ↔ B x)) d) : PhiLe m B (r + 2 * d) := by
  rw [rat_two_mul]
  refine (OuterLe.union h ((close.of_dropLast m).union (close.of_tail m))).subset ?_
  rintro x ⟨cube, mem, miss⟩
  by_cases front : A x.dropLast ↔ B x.dropLast
  · by_cases back : A x.tail ↔ B x.tail
    · exact .inl ⟨cube, front.2 mem, mt back.1 miss⟩
    · exact .inr (.inr ⟨cube, cube.tail, back⟩)
  · exact .inr (.inl ⟨cube, cube.dropLast, front⟩)

/-- `Φ` sees only the part of a set in the cube, which is measurable if the set is. So it does not
matter that the paper's sets lie in the cube and ours need not. -/
theorem phiLe_inter_cube {A : Region} : PhiLe m (fun x => InCube m x ∧ A x) r ↔ PhiLe m A r := by
  refine ⟨fun h => OuterLe.subset h ?_, fun h => OuterLe.subset h ?_⟩ <;> rintro _ ⟨cube, mem, miss⟩
  · exact ⟨cube, ⟨cube.dropLast, mem⟩, mt And.right miss⟩
  · exact ⟨cube, mem.2, mt (And.intro cube.tail) miss⟩

/-- Theorem 6: the supremum over grids is the supremum over measurable sets. -/
theorem lambdaLe_iff_measurable {m : Nat} {r : Rat} :
    LambdaLe m r ↔ ∀ A, IsMeasurable A → PhiLe m A r := by
  refine ⟨fun h A measurable => outerLe_of_forall_add fun ε hε => ?_, fun h q hq => ?_⟩
  · obtain ⟨δ, pos, rfl⟩ := exists_half hε
    obtain ⟨q, hq, S, close⟩ := measurable.exists_gridSet m pos
    have le : gridDensity (m + 1) q S ≤ density (m + 1) q := by
      rw [gridDensity, div_le_iff (Rat.pow_pos (Rat.natCast_pos.2 hq)), density_mul_pow hq]
      exact Rat.natCast_le_natCast.2 (count_le_alphaLoop ..)
    rw [← rat_two_mul]
    exact phiLe_of_close ((phiLe_gridSet_iff hq).2 (Rat.le_trans le (h q hq))) close
  · obtain ⟨S, best⟩ := exists_count_eq_alphaLoop (m + 1) q
    rw [density, ← best]
    exact (phiLe_gridSet_iff hq).1 (h _ (isMeasurable_gridSet m q S))

private theorem lambdaGe_iff_not_le : LambdaGe m r ↔ ∀ s < r, ¬ LambdaLe m s := by
  refine ⟨fun h s lt le => ?_, fun h ε hε => ?_⟩
  · obtain ⟨q, hq, above⟩ := h (r - s) ((Rat.lt_iff_sub_pos s r).1 lt)
    rw [Rat.sub_eq_add_neg, Rat.neg_sub, Rat.add_comm, Rat.sub_add_cancel] at above
    exact Rat.not_le.2 above (le q hq)
  · exact Classical.byContradiction fun none => h (r - ε) (sub_lt_self hε) fun q hq =>
      Rat.not_lt.1 fun above => none ⟨q, hq, above⟩

/-- Theorem 6, for lower bounds. -/
theorem lambdaGe_iff_measurable {m : Nat} {r : Rat} :
    LambdaGe m r ↔ ∀ s < r, ∃ A, IsMeasurable A ∧ ¬ PhiLe m A s := by
  simp only [lambdaGe_iff_not_le, lambdaLe_iff_measurable, Classical.not_forall, exists_prop]

/-- An interval for `λ_m`, over measurable sets. -/
theorem measurable_bounds (h : LambdaGe m r ∧ LambdaLe m t) : SupPhiGe m r ∧ SupPhiLe m t :=
  h.imp lambdaGe_iff_measurable.1 lambdaLe_iff_measurable.1

/-! ## `λ_m` as a number -/

private theorem lambdaGe_density {q : Nat} (hq : 0 < q) : LambdaGe m (density (m + 1) q) :=
  fun _ hε => ⟨q, hq, sub_lt_self hε⟩

/-- The densities are bounded, so their supremum is a cut. -/
private def supDensity (m : Nat) : Cut where
  Ge := LambdaGe m
  downward _ _ le h := h.mono le
  closed r h ε hε := by
    obtain ⟨δ, pos, rfl⟩ := exists_half hε
    have := h (r - δ) (sub_lt_self pos) δ pos
    simpa only [Rat.sub_eq_add_neg, Rat.neg_add, Rat.add_assoc] using this
  above := ⟨density (m + 1) 1, lambdaGe_density Nat.one_pos⟩
  below := ⟨2, fun h => lambdaGe_iff_not_le.1 h 1 (by decide) fun _ => density_le_one⟩

private theorem supDensity_le_iff : supDensity m ≤ .ofRat r ↔ LambdaLe m r :=
  ⟨fun le _ hq => le _ (lambdaGe_density hq),
    fun le _ ge => Rat.not_lt.1 fun lt => lambdaGe_iff_not_le.1 ge r lt le⟩

private theorem lambda_eq (m : Nat) : lambda m = supDensity m := by
  have same (r : Rat) : supDensity m ≤ .ofRat r ↔ SupPhiLe m r :=
    supDensity_le_iff.trans lambdaLe_iff_measurable
  have chosen := Classical.epsilon_spec (p := fun x : Cut => ∀ r, x ≤ .ofRat r ↔ SupPhiLe m r)
    ⟨_, same⟩
  exact Std.le_antisymm (Cut.le_of_forall_le_ofRat fun r h => (chosen r).2 ((same r).1 h))
    (Cut.le_of_forall_le_ofRat fun r h => (same r).2 ((chosen r).1 h))

theorem ofRat_le_lambda_iff {m : Nat} {r : Rat} : Cut.ofRat r ≤ lambda m ↔ SupPhiGe m r :=
  lambda_eq m ▸ Cut.ofRat_le_iff.trans lambdaGe_iff_measurable

theorem lambda_le_ofRat_iff {m : Nat} {r : Rat} : lambda m ≤ Cut.ofRat r ↔ SupPhiLe m r :=
  lambda_eq m ▸ supDensity_le_iff.trans lambdaLe_iff_measurable

/-- An interval for `λ_m`, as two inequalities between real numbers. -/
theorem lambda_bounds (h : SupPhiGe m r ∧ SupPhiLe m t) :
    Cut.ofRat r ≤ lambda m ∧ lambda m ≤ Cut.ofRat t :=
  h.imp ofRat_le_lambda_iff.2 lambda_le_ofRat_iff.2

/-! ## The limit of the densities -/

/-- Theorem 6: for large `q`, `λ_m` lies between `α_loop(m+1,q) / qᵐ⁺¹` and `ε` more. -/
theorem density_tendsto_measurable (hm : 0 < m) (hε : 0 < ε) : ∃ Q, ∀ q ≥ Q,
    SupPhiGe m (density (m + 1) q) ∧ SupPhiLe m (density (m + 1) q + ε) := by
  obtain ⟨Q, near⟩ := density_tendsto_sup (Nat.succ_le_succ hm) hε
  exact ⟨Q + 1, fun q hq => measurable_bounds ⟨lambdaGe_density (Nat.zero_lt_of_lt hq),
    fun p hp => Rat.le_add_iff_sub_le.2 (near q (Nat.le_of_lt hq) p hp)⟩⟩

/-- Theorem 6: for large `q`, `λ_m` lies within `ε` of `α(m+1,q) / qᵐ⁺¹`. -/
theorem alphaDensity_tendsto_measurable (hm : 0 < m) (hε : 0 < ε) : ∃ Q, ∀ q ≥ Q,
    SupPhiGe m (alphaDensity (m + 1) q - ε) ∧ SupPhiLe m (alphaDensity (m + 1) q + ε) := by
  obtain ⟨Q, near⟩ := alphaDensity_tendsto_sup (Nat.succ_le_succ hm) hε
  refine ⟨Q + 1, fun q hq => ?_⟩
  obtain ⟨above, below⟩ := near q (Nat.le_of_lt hq)
  exact measurable_bounds
    ⟨(lambdaGe_density (Nat.zero_lt_of_lt hq)).mono (Rat.le_add_iff_sub_le.1 below),
      fun p hp => Rat.le_add_iff_sub_le.2 (above p hp)⟩

/-- Theorem 17: `α(4,q) = λ₃ q⁴ + o(q⁴)`. -/
theorem alphaDensity_four_tendsto (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, SupPhiGe 3 (alphaDensity 4 q - ε) ∧ SupPhiLe 3 (alphaDensity 4 q + ε) :=
  alphaDensity_tendsto_measurable (by decide) hε

/-- Theorem 17: `α_loop(4,q) = λ₃ q⁴ + o(q⁴)`. -/
theorem density_four_tendsto (hε : 0 < ε) :
    ∃ Q, ∀ q ≥ Q, SupPhiGe 3 (density 4 q) ∧ SupPhiLe 3 (density 4 q + ε) :=
  density_tendsto_measurable (by decide) hε

end DeBruijn

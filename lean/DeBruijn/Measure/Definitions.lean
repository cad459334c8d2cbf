module
prelude
public import Init.Data.Rat.Lemmas
import Init.Guard
meta import Init.Data.Rat.Basic
public import DeBruijn.Definitions

/-!
# Definitions: real numbers, Lebesgue measure and the paper's `λ_m`

The paper's `λ_m` is the supremum of `Φ_m(A)` over the measurable sets `A`. Core Lean has neither
real numbers nor measures, so they are defined here. A measure is only ever compared with a
rational number, so no two real numbers are added or multiplied.
-/

@[expose] public section
namespace DeBruijn

/-- A real number `x` as a Dedekind cut: `x.Ge r` says that `x ≥ r`, for a rational `r`. -/
structure Cut where
  Ge : Rat → Prop
  downward : ∀ r s, s ≤ r → Ge r → Ge s
  closed : ∀ r, (∀ s < r, Ge s) → Ge r
  above : ∃ r, Ge r
  below : ∃ r, ¬ Ge r

/-- The real number that equals the rational `a`. -/
def Cut.ofRat (a : Rat) : Cut where
  Ge r := r ≤ a
  downward _ _ := Rat.le_trans
  closed r h := Rat.not_lt.1 fun lt => by
    have two : (0 : Rat) < 1 + 1 := by decide +kernel
    refine Rat.not_le.2 ?_ (h ((a + r) / (1 + 1)) ?_)
    · rw [Rat.lt_div_iff two, Rat.mul_add, Rat.mul_one]; exact Rat.add_lt_add_left.2 lt
    · rw [Rat.div_lt_iff two, Rat.mul_add, Rat.mul_one]; exact Rat.add_lt_add_right.2 lt
  above := ⟨a, Rat.le_refl⟩
  below := ⟨1 + a, by rw [Rat.not_le, ← Rat.sub_lt_iff, Rat.sub_self]; decide⟩

/-- `x < y`, which is to say `x < r ≤ y` for some rational `r`. -/
def Cut.Lt (x y : Cut) : Prop := ∃ r, ¬ x.Ge r ∧ y.Ge r

/-- `x ≤ y`: every rational number that is at most `x` is at most `y`. -/
instance : LE Cut := ⟨fun x y => ∀ r, x.Ge r → y.Ge r⟩

instance : LT Cut := ⟨Cut.Lt⟩
instance {n : Nat} : OfNat Cut n := ⟨.ofRat n⟩
instance : Inhabited Cut := ⟨0⟩

/-- A decimal such as `0.38` stands for exactly that rational number. -/
instance : OfScientific Cut := ⟨fun m s e => .ofRat (OfScientific.ofScientific m s e)⟩

/-- A set of points, each the list of its coordinates: a subset of `ℝ⁰ ⊔ ℝ¹ ⊔ ℝ² ⊔ …`. -/
abbrev Region := List Cut → Prop

/-- A half-open box with rational corners, as the list of its sides `[a, b)`. -/
abbrev Box := List (Rat × Rat)

/-- The points of a box: the product of its sides. -/
def InBox (B : Box) : Region := fun x =>
  B.length = x.length ∧ ∀ p ∈ B.zip x, p.2.Ge p.1.1 ∧ ¬ p.2.Ge p.1.2

/-- The elementary volume of a box: the product of the lengths of its sides. -/
def volume (B : Box) : Rat := B.foldr (fun side v => max 0 (side.2 - side.1) * v) 1

#guard volume [(0, 1 / 2), (1, 4)] = 3 / 2 ∧ volume [(1, 0)] = 0

/-- The Lebesgue outer measure of `A` is at most `r`: countably many boxes cover `A`, with a total
volume as little above `r` as one likes. -/
def OuterLe (A : Region) (r : Rat) : Prop :=
  ∀ ε > 0, ∃ cover : Nat → Box, (∀ x, A x → ∃ i, InBox (cover i) x)
    ∧ ∀ n, ((List.range n).map fun i => volume (cover i)).sum ≤ r + ε

/-- Lebesgue measurability, by Carathéodory's criterion: `μ(E ∩ A) + μ(E \ A) ≤ μ(E)` for every
set `E`, where `μ` is the outer measure. -/
def IsMeasurable (A : Region) : Prop :=
  ∀ E r, OuterLe E r → ∀ ε > 0, ∃ s t, s + t ≤ r + ε
    ∧ OuterLe (fun x => E x ∧ A x) s ∧ OuterLe (fun x => E x ∧ ¬ A x) t

/-- The closed unit cube `[0,1]ᵐ`. -/
def InCube (m : Nat) : Region := fun x => x.length = m ∧ ∀ c ∈ x, c.Ge 0 ∧ ∀ r > 1, ¬ c.Ge r

/-- `Φ_m(A) ≤ r`. The paper integrates `1_A(x₁,…,xₘ) (1 - 1_A(x₂,…,xₘ₊₁))` over `[0,1]ᵐ⁺¹`. That is
an indicator function, so its integral is the measure of a set. -/
def PhiLe (m : Nat) (A : Region) (r : Rat) : Prop :=
  OuterLe (fun x => InCube (m + 1) x ∧ A x.dropLast ∧ ¬ A x.tail) r

/-- `λ_m ≤ r`, where `λ_m` is the supremum of `Φ_m(A)` over the measurable sets `A`. -/
def SupPhiLe (m : Nat) (r : Rat) : Prop := ∀ A, IsMeasurable A → PhiLe m A r

/-- `r ≤ λ_m`: some measurable set beats each number below `r`. -/
def SupPhiGe (m : Nat) (r : Rat) : Prop := ∀ s < r, ∃ A, IsMeasurable A ∧ ¬ PhiLe m A s

/-- The paper's `λ_m`, the supremum of `Φ_m(A)` over the measurable sets `A`: the real number that
has the same rational upper bounds as all of them together. -/
noncomputable def lambda (m : Nat) : Cut :=
  Classical.epsilon fun x => ∀ r, x ≤ .ofRat r ↔ SupPhiLe m r

/-- The paper's `A_S`: the union, over the words of `S`, of the cells `∏ [aᵢ/q, (aᵢ+1)/q)`. -/
def gridSet (m q : Nat) (S : List Nat → Bool) : Region := fun x =>
  ∃ w, IsWord m q w ∧ S w = true
    ∧ InBox (w.map fun a : Nat => ((a : Rat) / q, ((a : Rat) + 1) / q)) x

end DeBruijn

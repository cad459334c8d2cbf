module
prelude
public import DeBruijn.Four.Count
public import DeBruijn.Limit.Density
import Init.Data.Int.Lemmas
import Init.Data.Int.Linear
import Init.Data.Int.Order
import Init.Data.Nat.Internal.Linear
import Init.Data.RArray
import DeBruijn.Basic.Core

/-!
# An upper bound on `λ₃` from a sum of squares

This builds on the method of Flin, Raevskaya, Stimpert, Suomela and Yang (arXiv:2603.04235).

Let `g = ±1` mark `S`, and average out one letter: `A(x,y) = E g(x,y,·)`, `B(x,y) = E g(x,·,y)` and
`C(x,y) = E g(·,x,y)`. The mean of a product such as `AB` is `1 - 2 d(A,B) / q⁴`, where `d` counts
disagreements, and `d(A,C) = 2N`. Three signs obey the triangle inequality, which gives three
inequalities between the means. Added to `AC` with suitable multipliers they form a quadratic form
in `(A,B,C)` that is never negative.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {q : Nat}

private theorem swap₁ (f) : sum4 q f = sum4 q fun a b c d => f b a c d := sumOver_comm ..

private theorem swap₂ (f) : sum4 q f = sum4 q fun a b c d => f a c b d :=
  sumOver_congr fun _ _ => sumOver_comm ..

private theorem swap₃ (f) : sum4 q f = sum4 q fun a b c d => f a b d c :=
  sumOver_congr fun _ _ => sumOver_congr fun _ _ => sumOver_comm ..

private theorem sum4_add (f g) :
    sum4 q f + sum4 q g = sum4 q fun a b c d => f a b c d + g a b c d := by
  simp only [sum4, sumOver_add]

private theorem sum4_le {f g} (h : ∀ a b c d, f a b c d ≤ g a b c d) : sum4 q f ≤ sum4 q g :=
  sumOver_le_sumOver fun a _ => sumOver_le_sumOver fun b _ => sumOver_le_sumOver fun c _ =>
    sumOver_le_sumOver fun d _ => h a b c d

/-- Beyond the paper: the three sign inequalities `AB - AC + CC ≤ 1`, `AA + BB - AB ≤ 1` and
`AA + BC - AC ≤ 1`. In terms of disagreements they are triangle inequalities. -/
theorem sign_inequalities (q : Nat) (S : Triples) :
    let d := disagreements q
    let (A, B, C) := (S, middleLast S, firstLast S)
    d A C ≤ d A B + d C C ∧ d A B ≤ d A A + d B B ∧ d A C ≤ d A A + d B C := by
  have AC : disagreements q S (firstLast S) = sum4 q fun a b c d => (S b c d != S a b c).toNat := by
    rw [disagreements, swap₃, swap₂, swap₁]; rfl
  have AC' : disagreements q S (firstLast S)
      = sum4 q fun a b c d => (S b d c != S a b d).toNat := by
    rw [AC, swap₃]
  have AB : disagreements q S (middleLast S)
      = sum4 q fun a b c d => (S a c d != S a b c).toNat := by
    rw [disagreements, swap₃, swap₂]; rfl
  have BB : disagreements q (middleLast S) (middleLast S)
      = sum4 q fun a b c d => (S a b d != S a c d).toNat := by
    rw [disagreements, swap₂, swap₃]; rfl
  have BC : disagreements q (middleLast S) (firstLast S)
      = sum4 q fun a b c d => (S b d c != S a b c).toNat := by
    rw [disagreements, swap₃, swap₂, swap₁]; rfl
  have CC : disagreements q (firstLast S) (firstLast S)
      = sum4 q fun a b c d => (S a c d != S b c d).toNat := by
    rw [disagreements, swap₂, swap₁, swap₃, swap₂]; rfl
  refine ⟨?_, ?_, ?_⟩
  · rw [AC, AB, CC, sum4_add]
    exact sum4_le fun a b c d => by cases S a b c <;> cases S a c d <;> cases S b c d <;> decide
  · rw [AB, BB, disagreements, sum4_add]
    exact sum4_le fun a b c d => by cases S a b c <;> cases S a b d <;> cases S a c d <;> decide
  · rw [AC', BC, disagreements, sum4_add]
    exact sum4_le fun a b c d => by cases S a b c <;> cases S a b d <;> cases S b d c <;> decide

/-- As many words enter `S` as leave it. -/
private theorem two_count4_le (S : Triples) : 2 * count4 q S ≤ disagreements q S (firstLast S) := by
  have balance : (sum4 q fun _ b c d => (S b c d).toNat)
      = sum4 q fun a b c _ => (S a b c).toNat := by
    rw [swap₁, swap₂, swap₃]
  have : count4 q S + count4 q S + (sum4 q fun _ b c d => (S b c d).toNat)
      ≤ disagreements q S (firstLast S) + sum4 q fun a b c _ => (S a b c).toNat := by
    rw [disagreements, swap₃ fun x y s t => (S x y s != _).toNat,
      swap₂ fun x y s t => (_ != _).toNat,
      swap₁ fun x y s t => (_ != _).toNat, show count4 q S = sum4 q _ from rfl]
    simp only [sum4_add, firstLast]
    exact sum4_le fun a b c d => by cases S a b c <;> cases S b c d <;> decide
  rw [balance, ← Nat.two_mul] at this
  exact Nat.le_of_add_le_add_right this

/-! ## Sylvester's test -/

private theorem mul_mul_mul_comm (a b c d : Int) : a * b * (c * d) = a * c * (b * d) := by
  rw [Int.mul_assoc, Int.mul_left_comm b, Int.mul_assoc]

private theorem square_add (u v : Int) : (u + v) * (u + v) = u * u + 2 * (v * u) + v * v := by
  rw [Int.add_mul, Int.mul_add, Int.mul_add, Int.mul_comm u v, Int.two_mul, ← Int.add_assoc,
    ← Int.add_assoc]

private theorem square_nonneg (u : Int) : 0 ≤ u * u := by
  rw [← Int.natAbs_mul_self]
  exact Int.natCast_nonneg _

/-- Completing the square. -/
private theorem quadratic_nonneg {a p r : Int} (pos : 0 < a) (discriminant : p * p ≤ a * r)
    (x : Int) : 0 ≤ a * (x * x) + 2 * (p * x) + r := by
  have square := square_nonneg (a * x + p)
  rw [square_add, mul_mul_mul_comm, Int.mul_assoc, Int.mul_left_comm p, Int.mul_left_comm 2]
    at square
  refine Int.nonneg_of_mul_nonneg_right ?_ pos
  rw [Int.mul_add, Int.mul_add]
  exact Int.le_trans square (Int.add_le_add_left discriminant _)

/-- The minor that is left when `x` is eliminated is `a` times the determinant. -/
private theorem minor_eq (a b c d e f : Int) :
    (a * d - b * b) * (a * f - c * c) - (a * e - c * b) * (a * e - c * b)
      = a * ((a * d - b * b) * f - a * e * e + 2 * b * c * e - d * c * c) := by
  simp only [Int.mul_sub, Int.sub_mul, Int.mul_add, Int.add_mul, Int.two_mul]
  simp only [Int.mul_comm, Int.mul_left_comm]
  simp +arith only

private theorem PassesSylvester.nonneg {a b c d e f : Int} (h : PassesSylvester a b c d e f)
    (x y z : Int) : 0 ≤ a * (x * x) + 2 * (b * (x * y) + c * (x * z))
      + (d * (y * y) + 2 * (e * (y * z)) + f * (z * z)) := by
  obtain ⟨first, minor, determinant⟩ := h
  rw [Int.mul_comm x y, Int.mul_comm x z, ← Int.mul_assoc b, ← Int.mul_assoc c, ← Int.add_mul]
  refine quadratic_nonneg first (Int.le_of_sub_nonneg ?_) x
  have scaled := Int.mul_nonneg (Int.le_of_lt first) determinant
  rw [← minor_eq] at scaled
  have discriminant :=
    Int.mul_le_mul_of_nonneg_right (Int.le_of_sub_nonneg scaled) (square_nonneg z)
  rw [mul_mul_mul_comm, Int.mul_assoc (a * d - b * b)] at discriminant
  have regroup (u v u' v' : Int) : u + v - (u' + v') = u - u' + (v - v') := by
    simp only [Int.sub_eq_add_neg, Int.neg_add, Int.add_assoc, Int.add_left_comm v]
  rw [square_add, mul_mul_mul_comm b, mul_mul_mul_comm c z b, mul_mul_mul_comm c z c,
    Int.mul_add, Int.mul_add, regroup, regroup, Int.mul_left_comm a 2, ← Int.mul_sub,
    Int.mul_comm y z]
  simpa only [Int.sub_mul, Int.mul_assoc] using quadratic_nonneg minor discriminant y

instance {D y₁ y₂ y₃ : Nat} : Decidable (GoodMultipliers D y₁ y₂ y₃) := by
  unfold GoodMultipliers PassesSylvester; infer_instance

/-! ## The means -/

private def sign (inside : Bool) : Int := cond inside 1 (-1)

/-- `q` times the mean sign. -/
private def signSum (q : Nat) (X : Nat → Bool) : Int := sumOver (List.range q) fun s => sign (X s)

/-- `q⁴` times the mean of the product `XY`. -/
private def mean (q : Nat) (X Y : Triples) : Int :=
  sumOver (List.range q) fun x => sumOver (List.range q) fun y =>
    signSum q (X x y) * signSum q (Y x y)

private theorem mean_add (q : Nat) (X Y : Triples) :
    mean q X Y + 2 * disagreements q X Y = (q ^ 4 : Nat) := by
  have each : ∀ s t, sign s * sign t + 2 * (s != t).toNat = (1 : Nat) := by decide
  have product (X Y : Nat → Bool) : signSum q X * signSum q Y = sumOver (List.range q) fun s =>
      sumOver (List.range q) fun t => sign (X s) * sign (Y t) := by
    rw [Int.mul_comm, signSum.eq_1 q X, ← sumOver_intMul]
    exact sumOver_congr fun _ _ => (Int.mul_comm ..).trans (sumOver_intMul ..).symm
  have all : q ^ 4 = sum4 q fun _ _ _ _ => 1 := by
    simp only [sum4, sumOver_const, List.length_range, Nat.pow_succ', Nat.pow_zero]
  have summed {f : Nat → Int} {g h : Nat → Nat} (each : ∀ x, f x + 2 * g x = h x) :
      sumOver (List.range q) f + 2 * sumBelow q g = sumBelow q h := by
    rw [natCast_sumOver, natCast_sumOver, ← sumOver_intMul, ← sumOver_add]
    exact sumOver_congr fun x _ => each x
  rw [all]
  refine summed fun x => summed fun y => ?_
  rw [product]
  exact summed fun s => summed fun t => each ..

/-- A triangle inequality, in terms of the means. -/
private theorem mean_triangle {X Y X' Y' X'' Y'' : Triples}
    (h : disagreements q X Y ≤ disagreements q X' Y' + disagreements q X'' Y'') :
    mean q X' Y' + mean q X'' Y'' - mean q X Y ≤ (q ^ 4 : Nat) := by
  refine Int.sub_left_le_of_le_add (Int.le_of_add_le_add_right (b := 2 * disagreements q X Y) ?_)
  rw [Int.add_right_comm (mean q X Y), mean_add]
  refine Int.le_trans (Int.add_le_add_left
    (Int.mul_le_mul_of_nonneg_left (Int.ofNat_le.2 h) (by decide)) _) (Int.le_of_eq ?_)
  rw [Int.natCast_add, Int.mul_add, Int.add_assoc, Int.add_left_comm (mean q X'' Y''), mean_add,
    ← Int.add_assoc, mean_add]

private theorem PassesSylvester.mean_nonneg {a b c d e f : Int} (h : PassesSylvester a b c d e f)
    (q : Nat) (A B C : Triples) : 0 ≤ a * mean q A A + 2 * (b * mean q A B + c * mean q A C)
      + (d * mean q B B + 2 * (e * mean q B C) + f * mean q C C) := by
  have nonneg {l : List Nat} {g : Nat → Int} (each : ∀ x, 0 ≤ g x) : 0 ≤ sumOver l g :=
    l.rec (Int.le_refl 0) fun x _ => Int.add_nonneg (each x)
  simp only [mean, ← sumOver_intMul, ← sumOver_add]
  exact nonneg fun x => nonneg fun y => h.nonneg ..

/-- The quadratic form is `AC` plus multiples of the left sides of the three sign inequalities. -/
private theorem form_eq (D y₁ y₂ y₃ AA AB AC BB BC CC : Int) :
    4 * (y₂ + y₃) * AA + 2 * (2 * (y₁ - y₂) * AB + (D - 2 * (y₁ + y₃)) * AC)
        + (4 * y₂ * BB + 2 * (2 * y₃ * BC) + 4 * y₁ * CC)
      = 2 * (D * AC + 2 * (y₁ * (AB + CC - AC) + y₂ * (AA + BB - AB) + y₃ * (AA + BC - AC))) := by
  simp only [Int.mul_sub, Int.sub_mul, Int.mul_add, Int.add_mul, Int.mul_assoc]
  simp +arith only

/-- Beyond the paper: good multipliers bound `N_q(S)`, for every `q` and `S`. -/
theorem GoodMultipliers.count4_le {D y₁ y₂ y₃ : Nat} (h : GoodMultipliers D y₁ y₂ y₃) (q : Nat)
    (S : Triples) : 4 * D * count4 q S ≤ (D + 2 * (y₁ + y₂ + y₃)) * q ^ 4 := by
  have scale (y : Nat) {s t : Int} (le : s ≤ t) : y * s ≤ y * t :=
    Int.mul_le_mul_of_nonneg_left le (Int.natCast_nonneg y)
  have form := h.2.mean_nonneg q S (middleLast S) (firstLast S)
  rw [form_eq] at form
  obtain ⟨first, second, third⟩ := sign_inequalities q S
  have signs := Int.add_le_add (Int.add_le_add (scale y₁ (mean_triangle first))
    (scale y₂ (mean_triangle second))) (scale y₃ (mean_triangle third))
  have nonneg := Int.le_trans (Int.nonneg_of_mul_nonneg_right form (by decide))
    (Int.add_le_add_left (scale 2 signs) _)
  have counted : 4 * D * count4 q S ≤ D * (2 * disagreements q S (firstLast S)) := by
    rw [Nat.mul_comm 4, Nat.mul_assoc, Nat.mul_assoc 2 2]
    exact Nat.mul_le_mul_left D (Nat.mul_le_mul_left 2 (two_count4_le S))
  refine Nat.le_trans counted (Int.ofNat_le.1 ?_)
  simp only [Nat.add_mul, Nat.mul_assoc, Int.natCast_add, Int.natCast_mul]
  refine Int.le_trans (Int.le_add_of_nonneg_left nonneg) (Int.le_of_eq ?_)
  rw [Int.add_right_comm, ← Int.mul_add, Int.cast_ofNat_Int, mean_add]

theorem GoodMultipliers.alphaLoop_le {D y₁ y₂ y₃ : Nat} (h : GoodMultipliers D y₁ y₂ y₃) (q : Nat) :
    4 * D * alphaLoop 4 q ≤ (D + 2 * (y₁ + y₂ + y₃)) * q ^ 4 := by
  obtain ⟨S, hS⟩ := exists_count4_eq_alphaLoop q
  exact hS ▸ h.count4_le q S

end DeBruijn

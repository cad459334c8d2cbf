module
prelude
public import DeBruijn.Four.Count
public import DeBruijn.Limit.Density
import DeBruijn.Basic.Grind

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
  omega

private theorem PassesSylvester.nonneg {a b c d e f : Int} (h : PassesSylvester a b c d e f)
    (x y z : Int) :
    0 ≤ a * x * x + d * y * y + f * z * z + 2 * (b * x * y + c * x * z + e * y * z) := by
  obtain ⟨first, minor, determinant⟩ := h
  have square (t : Int) : 0 ≤ t * t := by rw [← Int.natAbs_mul_self]; exact Int.natCast_nonneg _
  have squares := Int.add_nonneg (Int.add_nonneg
    (Int.mul_nonneg (Int.le_of_lt minor) (square (a * x + b * y + c * z)))
    (square ((a * d - b * b) * y + (a * e - b * c) * z)))
    (Int.mul_nonneg (Int.mul_nonneg (Int.le_of_lt first) determinant) (square z))
  refine Int.nonneg_of_mul_nonneg_right (Int.le_trans squares (Int.le_of_eq ?_))
    (Int.mul_pos first minor)
  clear squares square first minor determinant
  grobner

instance {D y₁ y₂ y₃ : Nat} : Decidable (GoodMultipliers D y₁ y₂ y₃) := by
  unfold GoodMultipliers PassesSylvester; infer_instance

/-- The disagreements over one pair `(x,y)`. -/
private def differ (q : Nat) (X Y : Nat → Bool) : Nat :=
  sumBelow q fun s => sumBelow q fun t => (X s != Y t).toNat

/-- `q` times the mean sign. -/
private def signSum (q : Nat) (X : Nat → Bool) : Int :=
  2 * (sumBelow q fun s => (X s).toNat : Nat) - q

private theorem signSum_mul (q : Nat) (X Y : Nat → Bool) :
    signSum q X * signSum q Y = q * q - 2 * differ q X Y := by
  have each (s t : Nat) :
      (X s != Y t).toNat + 2 * ((X s).toNat * (Y t).toNat) = (X s).toNat + (Y t).toNat := by
    cases X s <;> cases Y t <;> rfl
  have summed := sumBelow_congr (n := q) fun s _ => sumBelow_congr (n := q) fun t _ => each s t
  simp only [sumOver_add, sumOver_mul_left, sumOver_mul_right, sumOver_const,
    List.length_range] at summed
  simp only [signSum, differ, sumBelow]
  grind

private theorem GoodMultipliers.pointwise {D y₁ y₂ y₃ : Nat} (h : GoodMultipliers D y₁ y₂ y₃)
    (A B C : Nat → Bool) :
    2 * D * differ q A C + 4 * y₁ * (differ q A B + differ q C C)
        + 4 * y₂ * (differ q A A + differ q B B) + 4 * y₃ * (differ q A A + differ q B C)
      ≤ (D + 2 * (y₁ + y₂ + y₃)) * (q * q)
        + 4 * y₁ * differ q A C + 4 * y₂ * differ q A B + 4 * y₃ * differ q A C := by
  have form := h.2.nonneg (signSum q A) (signSum q B) (signSum q C)
  simp only [Int.mul_assoc _ (signSum ..), signSum_mul] at form
  grind

/-- Beyond the paper: good multipliers bound `N_q(S)`, for every `q` and `S`. -/
theorem GoodMultipliers.count4_le {D y₁ y₂ y₃ : Nat} (h : GoodMultipliers D y₁ y₂ y₃) (q : Nat)
    (S : Triples) : 4 * D * count4 q S ≤ (D + 2 * (y₁ + y₂ + y₃)) * q ^ 4 := by
  have summed := sumBelow_le_sumBelow (n := q) fun x _ => sumBelow_le_sumBelow (n := q) fun y _ =>
    h.pointwise (q := q) (S x y) (middleLast S x y) (firstLast S x y)
  have collect (X Y : Triples) : (sumBelow q fun x => sumBelow q fun y => differ q (X x y) (Y x y))
    = disagreements q X Y := rfl
  simp only [sumOver_add, sumOver_mul_left, sumOver_const, List.length_range, collect] at summed
  obtain ⟨first, second, third⟩ := sign_inequalities q S
  have := Nat.mul_le_mul_left (4 * y₁) first
  have := Nat.mul_le_mul_left (4 * y₂) second
  have := Nat.mul_le_mul_left (4 * y₃) third
  have := Nat.mul_le_mul_left (2 * D) (two_count4_le (q := q) S)
  grind

theorem GoodMultipliers.alphaLoop_le {D y₁ y₂ y₃ : Nat} (h : GoodMultipliers D y₁ y₂ y₃) (q : Nat) :
    4 * D * alphaLoop 4 q ≤ (D + 2 * (y₁ + y₂ + y₃)) * q ^ 4 := by
  obtain ⟨S, hS⟩ := exists_count4_eq_alphaLoop q
  exact hS ▸ h.count4_le q S

end DeBruijn

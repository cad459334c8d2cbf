module
prelude
public import Init.Data.Bool
public import Init.Data.List.Impl
public import Init.Data.Nat.Dvd
public import Init.Data.Rat.Basic
import Init.Guard
import Init.Omega
import Init.WFTactics

/-!
# Definitions

The first four sections are all that `DeBruijn.Main` needs for its exact values and for sampling
schemes. Numbers are those of Majer and Novaga, *On the independence number of de Bruijn graphs*
(arXiv:2604.14671). Each `#guard` is an example that Lean evaluates. The imports are parts of
Lean's own library, which load faster than the whole.
-/

@[expose] public section
namespace DeBruijn

/-! ## The graph -/

/-- A word of length `k` over the letters `0, …, q - 1`. -/
def IsWord (k q : Nat) (w : List Nat) : Prop := w.length = k ∧ ∀ a ∈ w, a < q

/-- The edge `x₁x₂…xₖ → x₂…xₖy`. -/
def Edge (x y : List Nat) : Prop := x.tail = y.dropLast

/-- An independent set of `B(k,q)` with its self-loops deleted. -/
def IsIndependent (k q : Nat) (J : List (List Nat)) : Prop :=
  J.Nodup ∧ (∀ w ∈ J, IsWord k q w) ∧ ∀ x ∈ J, ∀ y ∈ J, Edge x y → x = y

/-- An independent set of `B(k,q)` with its self-loops kept. -/
def IsLoopIndependent (k q : Nat) (J : List (List Nat)) : Prop :=
  J.Nodup ∧ (∀ w ∈ J, IsWord k q w) ∧ ∀ x ∈ J, ∀ y ∈ J, ¬ Edge x y

/-- The greatest length of a list of words with the property `P`. -/
noncomputable def greatestSize (P : List (List Nat) → Prop) : Nat :=
  Classical.epsilon fun n => (∃ J, P J ∧ J.length = n) ∧ ∀ J, P J → J.length ≤ n

/-- `α(k,q)`, the independence number with self-loops deleted. -/
noncomputable def alpha (k q : Nat) : Nat := greatestSize (IsIndependent k q)

/-- `α_loop(k,q)`, the independence number with self-loops kept. -/
noncomputable def alphaLoop (k q : Nat) : Nat := greatestSize (IsLoopIndependent k q)

/-! ## The bound `U_k(q)` -/

/-- The sum of `f a` over the entries `a` of `l`. -/
def sumOver {α R : Type} [Add R] [Zero R] (l : List α) (f : α → R) : R := (l.map f).sum

/-- `f 0 + … + f (n - 1)`. -/
abbrev sumBelow (n : Nat) (f : Nat → Nat) : Nat := sumOver (List.range n) f

/-- `p` is prime. -/
def IsPrime (p : Nat) : Prop := 2 ≤ p ∧ ∀ d < p, d ∣ p → d = 1

/-- The divisors of a positive `n`. -/
def divisors (n : Nat) : List Nat := (List.range (n + 1)).filter (· ∣ n)

/-- The Möbius function, by its recursion: `μ(1) = 1`, and `Σ_{d ∣ n} μ(d) = 0` for `n > 1`. -/
def moebius (n : Nat) : Int :=
  if n = 1 then 1 else -sumOver (List.range n) fun d => if d < n ∧ d ∣ n then moebius d else 0

/-- `Σ_{d ∣ s} μ(d) q^{s/d}`. -/
def moebiusSum (s q : Nat) : Int := sumOver (divisors s) fun d => moebius d * (q ^ (s / d) : Nat)

/-- `η_s(q) = (1/s) Σ_{d ∣ s} μ(d) q^{s/d}`. -/
def eta (s q : Nat) : Nat := (moebiusSum s q).toNat / s

/-- `U_k(q) = ½ Σ_{s ∣ k} (s - 1) η_s(q)`. -/
def necklaceBound (k q : Nat) : Nat := (sumOver (divisors k) fun s => (s - 1) * eta s q) / 2

#guard (divisors 12).map moebius = [1, -1, -1, 0, 1, 0]
#guard [1, 2, 3, 4, 5, 6].map (eta · 2) = [2, 1, 2, 3, 6, 9]  -- the binary Lyndon words
#guard necklaceBound 9 2 = 226

/-! ## Sampling schemes with a window of two -/

/-- All words of length `k` over `q` letters. -/
def words : Nat → Nat → List (List Nat)
  | 0, _ => [[]]
  | k + 1, q => (List.range q).flatMap fun a => (words k q).map (a :: ·)

/-- A set of words. Its values on lists of the wrong length or alphabet never matter. -/
abbrev WordSet := List Nat → Bool

/-- The number of words of length `k` over `q` letters that lie in `S`. -/
def card (k q : Nat) (S : WordSet) : Nat := sumOver (words k q) fun w => (S w).toNat

/-- A scheme `f` samples the first (`false`) or the second (`true`) `k`-mer of each window of
`k + 1` letters. This counts the words of `k + 2` letters whose two windows sample different places,
which is the density of `f` times `qᵏ⁺²`. -/
def charged (k q : Nat) (f : List Nat → Bool) : Nat :=
  card (k + 2) q fun w => (f w.dropLast).toNat != 1 + (f w.tail).toNat

/-- The lower bound of Kille et al. on the density at `w = 2`, times `qᵏ⁺²`. -/
def samplingBound (k q : Nat) : Nat :=
  ((divisors (k + 2)).map fun p => eta p q * ((p + 1) / 2)).sum

#guard words 2 2 = [[0, 0], [0, 1], [1, 0], [1, 1]]
#guard charged 1 2 (fun _ => false) = 8 ∧ charged 1 2 (· == [1, 0]) = 6 ∧ samplingBound 1 2 = 6

/-! ## Necklaces -/

/-- `ρⁱ(w)`: move the first letter to the end, `i` times. -/
def rotate : Nat → List Nat → List Nat
  | 0, w => w
  | i + 1, w => (rotate i w).tail ++ (rotate i w).take 1

/-- The least positive number of steps that rotates `w` to itself. -/
def period (w : List Nat) : Nat :=
  ((List.range' 1 w.length).find? fun s => rotate s w = w).getD 1

/-- `C(w)`: the different rotations of `w`. -/
def orbit (w : List Nat) : List (List Nat) := (List.range (period w)).map (rotate · w)

/-- One word for each rotation orbit: its lexicographically least. -/
def necklaces (k q : Nat) : List (List Nat) := (words k q).filter fun w => ∀ v ∈ orbit w, w ≤ v

#guard orbit [0, 0, 1] = [[0, 0, 1], [0, 1, 0], [1, 0, 0]] ∧ period [0, 1, 0, 1] = 2

/-! ## Length four -/

/-- A subset of `[q]³`. Its values outside `[q]³` never matter. -/
abbrev Triples := Nat → Nat → Nat → Bool

/-- `I_S(u,v)`. -/
def inDegree (q : Nat) (S : Triples) (u v : Nat) : Nat := sumBelow q fun a => (S a u v).toNat

/-- `O_S(u,v)`. -/
def outDegree (q : Nat) (S : Triples) (u v : Nat) : Nat := sumBelow q fun c => (S u v c).toNat

/-- `N_q(S)`: the words `abcd` with `abc ∈ S` and `bcd ∉ S`. -/
def count4 (q : Nat) (S : Triples) : Nat :=
  sumBelow q fun a => sumBelow q fun b => sumBelow q fun c => sumBelow q fun d =>
    (S a b c && !S b c d).toNat

/-- The local hypothesis `H_q(a,b;S)`. -/
structure LocalHyp (q a b : Nat) (S : Triples) : Prop where
  a_lt : a < q
  b_lt : b < q
  ne : a ≠ b
  mem_aaa : S a a a = true
  mem_bba : S b b a = true
  not_baa : S b a a = false
  not_bbb : S b b b = false
  deg_aa : inDegree q S a a + outDegree q S a a = q
  deg_bb : inDegree q S b b + outDegree q S b b = q
  deg_bb_ba : inDegree q S b b + outDegree q S b a + 1 = q
  deg_ba_aa : inDegree q S b a + outDegree q S a a = q + 1

/-- The dyadic lift `L_q(S)`. -/
def lift (S : Triples) : Triples := fun r s t => S (r / 2) (s / 2) (t / 2)

/-- The lift, with three sites added and four removed. -/
def gadget (a b : Nat) (S : Triples) : Triples := fun r s t =>
  let added := [(2*b, 2*b, 2*b+1), (2*b+1, 2*b, 2*b+1), (2*b+1, 2*a+1, 2*a)]
  let removed := [(2*a+1, 2*a, 2*a), (2*a+1, 2*a, 2*a+1), (2*b, 2*b+1, 2*a), (2*b, 2*b+1, 2*a+1)]
  (lift S r s t || added.contains (r, s, t)) && !removed.contains (r, s, t)

/-! ## Densities

By Theorem 6, the supremum of `density (m + 1) q` over all `q` is the paper's `λ_m`, which
`DeBruijn.Measure.Definitions` defines over measurable sets. -/

/-- `α_loop(k,q) / qᵏ`. -/
noncomputable def density (k q : Nat) : Rat := (alphaLoop k q : Rat) / (q : Rat) ^ k

/-- `α(k,q) / qᵏ`. -/
noncomputable def alphaDensity (k q : Nat) : Rat := (alpha k q : Rat) / (q : Rat) ^ k

/-- `λ_m ≤ r`. -/
def LambdaLe (m : Nat) (r : Rat) : Prop := ∀ q, 0 < q → density (m + 1) q ≤ r

/-- `r ≤ λ_m`. -/
def LambdaGe (m : Nat) (r : Rat) : Prop := ∀ ε > 0, ∃ q, 0 < q ∧ r - ε < density (m + 1) q

end DeBruijn

module
prelude
public import DeBruijn.Graph.Independence
import Init.Data.List.Nat.Basic
import DeBruijn.Basic.Core

/-!
# Independent sets come from sets of shorter words

A set `S` of words of length `k - 1` selects the words whose prefix is in `S` and whose suffix is
not. No edge joins two of these, and a maximum independent set is selected by its prefixes.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q : Nat}

theorem edgeFree_selected (S : WordSet) : EdgeFree k q (selected S) := by
  intro x y _ _ hx hy (edge : x.tail = y.dropLast)
  have leaves := (Bool.and_eq_true_iff.1 hx).2
  rw [edge, (Bool.and_eq_true_iff.1 hy).1] at leaves
  exact Bool.false_ne_true leaves

/-- Proposition 3: no `N_{k,q}(S)` exceeds `α_loop(k,q)`. -/
theorem count_le_alphaLoop (k q : Nat) (S : WordSet) : count k q S ≤ alphaLoop k q :=
  (edgeFree_selected S).card_le

/-- Proposition 3: some `N_{k,q}(S)` is `α_loop(k,q)`. -/
theorem exists_count_eq_alphaLoop (k q : Nat) : ∃ S, count k q S = alphaLoop k q := by
  obtain ⟨J, ⟨nodup, isWord, free⟩, size⟩ := exists_length_eq_alphaLoop k q
  refine ⟨fun u => ∃ w ∈ J, u = w.dropLast, Nat.le_antisymm (count_le_alphaLoop ..) ?_⟩
  refine size ▸ length_le_card nodup fun w hw => ⟨isWord w hw, ?_⟩
  simpa [selected] using ⟨⟨w, hw, rfl⟩, free w hw⟩

/-- The degree formula after Proposition 3, `N(S) = Σ_u I_S(u) (q - O_S(u))`, for the length
`k + 2`. -/
theorem count_eq_degrees (k q : Nat) (S : WordSet) :
    count (k + 2) q S = sumOver (words k q) fun u =>
      (sumBelow q fun a => (S (a :: u)).toNat)
        * (q - sumBelow q fun b => (S (u ++ [b])).toNat) := by
  rw [count, card, sumOver_words_succ]
  simp only [sumOver_words_concat, selected, ← List.cons_append, List.dropLast_concat]
  simp only [List.cons_append, List.tail_cons, toNat_and, sumOver_mul_left, sumOver_toNat_not]
  rw [sumBelow, sumOver_comm]
  simp [sumOver_mul_right]

theorem count_refine (k q t : Nat) (S : WordSet) :
    count k (t * q) (refine t S) = t ^ k * count k q S := by
  simpa [count, card, selected, refine] using
    sumOver_words_div (k := k) (q := q) t fun w => (selected S w).toNat

theorem alphaLoop_mul (k q t : Nat) : t ^ k * alphaLoop k q ≤ alphaLoop k (t * q) := by
  obtain ⟨S, hS⟩ := exists_count_eq_alphaLoop k q
  exact hS ▸ count_refine k q t S ▸ count_le_alphaLoop ..

/-- An independent set on `p` letters scales to every larger alphabet. -/
theorem le_alphaLoop_of_smaller {p n : Nat} (h : n ≤ alphaLoop k p) (q : Nat) :
    (q / p) ^ k * n ≤ alphaLoop k q :=
  Nat.le_trans (Nat.mul_le_mul_left _ h)
    (Nat.le_trans (alphaLoop_mul k p (q / p)) (alphaLoop_mono k (Nat.div_mul_le_self q p)))

/-- A longer word may ignore its last letter. -/
theorem count_dropLast (k q : Nat) (S : WordSet) :
    count (k + 1) q (S ·.dropLast) = q * count k q S := by
  have (w : List Nat) : selected (S ·.dropLast) w = selected S w.dropLast := by
    rw [selected, selected, List.tail_dropLast]
  simp only [count, card, sumOver_words_concat, this, List.dropLast_concat, sumOver_const,
    List.length_range, sumOver_mul_left]

-- The proof does not need `hk`, but those who use the theorem pass it.
set_option linter.unusedVariables false in
theorem mul_alphaLoop_le_succ (hk : 0 < k) (q : Nat) : q * alphaLoop k q ≤ alphaLoop (k + 1) q := by
  obtain ⟨S, hS⟩ := exists_count_eq_alphaLoop k q
  exact hS ▸ count_dropLast k q S ▸ count_le_alphaLoop ..

/-- A word of `S △ T` is the prefix of `q` words and the suffix of `q` words. -/
theorem count_le_count_add (k q : Nat) (S T : WordSet) :
    count (k + 1) q S ≤ count (k + 1) q T + 2 * (q * card k q fun u => S u != T u) := by
  let differs (u : List Nat) := (S u != T u).toNat
  have prefixes : (sumOver (words (k + 1) q) fun w => differs w.dropLast)
      = q * card k q fun u => S u != T u := by
    simp only [sumOver_words_concat, List.dropLast_concat, sumOver_const, List.length_range]
    exact sumOver_mul_left q
  have suffixes : (sumOver (words (k + 1) q) fun w => differs w.tail)
      = q * card k q fun u => S u != T u := by
    rw [sumOver_words_succ]
    exact (sumOver_const (card k q fun u => S u != T u)).trans (by rw [List.length_range])
  have : count (k + 1) q S ≤ sumOver (words (k + 1) q) fun w =>
      (selected T w).toNat + differs w.dropLast + differs w.tail := by
    have each : ∀ s s' t t' : Bool,
        (s && !s').toNat ≤ (t && !t').toNat + (s != t).toNat + (s' != t').toNat := by decide
    exact sumOver_le_sumOver fun w _ => each ..
  rwa [sumOver_add, sumOver_add, prefixes, suffixes, Nat.add_assoc, ← Nat.two_mul] at this

end DeBruijn

module
prelude
public import DeBruijn.Graph.Count
import DeBruijn.Basic.Core

/-! # Length four: sets of triples, as the case `k = 4` of the general theory -/

@[expose] public noncomputable section
namespace DeBruijn

/-- A set of triples, as a set of words of length three. -/
def Triples.toWordSet (S : Triples) : WordSet := fun u => S (u.getD 0 0) (u.getD 1 0) (u.getD 2 0)

private theorem count_four (q : Nat) (S : WordSet) :
    count 4 q S = count4 q fun a b c => S [a, b, c] := by
  simp only [count, card, sumOver_words_succ]
  rfl

theorem count4_eq_count (q : Nat) (S : Triples) : count4 q S = count 4 q S.toWordSet :=
  (count_four q S.toWordSet).symm

theorem card3_eq_card (q : Nat) (S : Triples) : card3 q S = card 3 q S.toWordSet := by
  simp only [card, sumOver_words_succ]
  rfl

/-- Proposition 3 at `k = 4`: no `N_q(S)` exceeds `α_loop(4,q)`. -/
theorem count4_le_alphaLoop (q : Nat) (S : Triples) : count4 q S ≤ alphaLoop 4 q :=
  count4_eq_count q S ▸ count_le_alphaLoop ..

/-- Proposition 3 at `k = 4`: some `N_q(S)` is `α_loop(4,q)`. -/
theorem exists_count4_eq_alphaLoop (q : Nat) : ∃ S, count4 q S = alphaLoop 4 q := by
  obtain ⟨S, hS⟩ := exists_count_eq_alphaLoop 4 q
  exact ⟨_, (count_four q S).symm.trans hS⟩

/-- The degree formula at `k = 4`. -/
theorem count4_eq_degrees (q : Nat) (S : Triples) :
    count4 q S
      = sumBelow q fun u => sumBelow q fun v => inDegree q S u v * (q - outDegree q S u v) := by
  simp only [count4_eq_count, count_eq_degrees, sumOver_words_succ]
  rfl

/-- Lemma 11. -/
theorem count4_lift (q : Nat) (S : Triples) : count4 (2 * q) (lift S) = 16 * count4 q S := by
  rw [count4_eq_count q, ← count_refine 4 q 2, count_four]
  rfl

end DeBruijn

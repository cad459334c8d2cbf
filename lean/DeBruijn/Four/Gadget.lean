module
public import DeBruijn.Four.Count

/-!
# The seven-site gadget

The gadget changes the degrees of the lift at eight pairs `(u,v)`. By the degree formula `N` changes
by eight terms, and the local hypothesis makes their sum 1.
-/

public noncomputable section
namespace DeBruijn
variable {q a b : Nat} {S : Triples}

/-- 1 at the pair `(u₀,v₀)`, and 0 elsewhere. -/
private def delta (u v u₀ v₀ : Nat) : Nat := if u = u₀ ∧ v = v₀ then 1 else 0

/-- 1 at the site `(r₀,s₀,t₀)`, and 0 elsewhere. -/
private def site (r s t r₀ s₀ t₀ : Nat) : Nat := if r = r₀ ∧ s = s₀ ∧ t = t₀ then 1 else 0

private theorem sum_site_last {n r s r₀ s₀ t₀ : Nat} (h : t₀ < n) :
    (sumBelow n fun t => site r s t r₀ s₀ t₀) = delta r s r₀ s₀ := by
  rw [sumBelow_single h (by grind [site])]
  simp [site, delta]

private theorem sum_site_first {n s t r₀ s₀ t₀ : Nat} (h : r₀ < n) :
    (sumBelow n fun r => site r s t r₀ s₀ t₀) = delta s t s₀ t₀ := by
  rw [sumBelow_single h (by grind [site])]
  simp [site, delta]

/-- The added sites are absent from the lift, and the removed ones present. -/
private theorem gadget_sites (h : LocalHyp q a b S) (r s t : Nat) :
    (gadget a b S r s t).toNat
        + site r s t (2*a+1) (2*a) (2*a) + site r s t (2*a+1) (2*a) (2*a+1)
        + site r s t (2*b) (2*b+1) (2*a) + site r s t (2*b) (2*b+1) (2*a+1)
      = (S (r / 2) (s / 2) (t / 2)).toNat + site r s t (2*b) (2*b) (2*b+1)
        + site r s t (2*b+1) (2*b) (2*b+1) + site r s t (2*b+1) (2*a+1) (2*a) := by
  obtain ⟨-, -, ne, aaa, bba, baa, bbb, -⟩ := h
  simp only [gadget, lift, site, List.contains_eq_mem, List.mem_cons, Prod.mk.injEq]
  grind (splits := 40)

/-- The column `ΔO` of the paper's variation table. -/
private theorem outDegree_gadget (h : LocalHyp q a b S) (u v : Nat) :
    outDegree (2 * q) (gadget a b S) u v
        + 2 * delta u v (2*a+1) (2*a) + 2 * delta u v (2*b) (2*b+1)
      = 2 * outDegree q S (u / 2) (v / 2) + delta u v (2*b) (2*b)
        + delta u v (2*b+1) (2*b) + delta u v (2*b+1) (2*a+1) := by
  have := h.a_lt
  have := h.b_lt
  have summed := sumBelow_congr (n := 2 * q) fun t _ => gadget_sites h u v t
  simp (disch := omega) only [sumOver_add, sum_site_last,
    sumBelow_div 2 q fun t => (S (u / 2) (v / 2) t).toNat] at summed
  simp only [outDegree, sumBelow] at summed ⊢
  omega

/-- The column `ΔI` of the paper's variation table. -/
private theorem inDegree_gadget (h : LocalHyp q a b S) (u v : Nat) :
    inDegree (2 * q) (gadget a b S) u v + delta u v (2*a) (2*a) + delta u v (2*a) (2*a+1)
        + delta u v (2*b+1) (2*a) + delta u v (2*b+1) (2*a+1)
      = 2 * inDegree q S (u / 2) (v / 2)
        + 2 * delta u v (2*b) (2*b+1) + delta u v (2*a+1) (2*a) := by
  have := h.a_lt
  have := h.b_lt
  have summed := sumBelow_congr (n := 2 * q) fun r _ => gadget_sites h r u v
  simp (disch := omega) only [sumOver_add, sum_site_first,
    sumBelow_div 2 q fun r => (S r (u / 2) (v / 2)).toNat] at summed
  simp only [inDegree, sumBelow] at summed ⊢
  omega

/-- What the pair `(u,v)` contributes to the degree formula. -/
private def contribution (q : Nat) (S : Triples) (u v : Nat) : Int :=
  inDegree q S u v * (q - outDegree q S u v)

private theorem count4_eq_contributions (q : Nat) (S : Triples) :
    (count4 q S : Int)
      = sumOver (words 2 q) fun w => contribution q S (w.getD 0 0) (w.getD 1 0) := by
  rw [count4_eq_count, count_eq_degrees, natCast_sumOver]
  refine sumOver_congr fun w hw => ?_
  match w, (mem_words.1 hw).1 with
  | [u, v], _ =>
    simp [contribution, inDegree, outDegree, Triples.toWordSet,
      Int.natCast_sub (sumBelow_toNat_le ..)]

/-- How much the gadget adds to the contribution of `(u,v)`. -/
private def variation (q a b : Nat) (S : Triples) (u v : Nat) : Int :=
  contribution (2 * q) (gadget a b S) u v - contribution (2 * q) (lift S) u v

private theorem variation_eq (h : LocalHyp q a b S) (u v : Nat) :
    variation q a b S u v =
      let dO : Int := delta u v (2*b) (2*b) + delta u v (2*b+1) (2*b) + delta u v (2*b+1) (2*a+1)
        - 2 * delta u v (2*a+1) (2*a) - 2 * delta u v (2*b) (2*b+1)
      let dI : Int := 2 * delta u v (2*b) (2*b+1) + delta u v (2*a+1) (2*a) - delta u v (2*a) (2*a)
        - delta u v (2*a) (2*a+1) - delta u v (2*b+1) (2*a) - delta u v (2*b+1) (2*a+1)
      dI * (2 * q - 2 * outDegree q S (u / 2) (v / 2)) - 2 * inDegree q S (u / 2) (v / 2) * dO
        - dI * dO := by
  have : inDegree (2 * q) (lift S) u v = 2 * inDegree q S (u / 2) (v / 2) :=
    sumBelow_div 2 q fun r => (S r (u / 2) (v / 2)).toNat
  have : outDegree (2 * q) (lift S) u v = 2 * outDegree q S (u / 2) (v / 2) :=
    sumBelow_div 2 q fun t => (S (u / 2) (v / 2) t).toNat
  have := inDegree_gadget h u v
  have := outDegree_gadget h u v
  extract_lets dO dI
  have ins : (inDegree (2 * q) (gadget a b S) u v : Int) = inDegree (2 * q) (lift S) u v + dI := by
    omega
  have outs : (outDegree (2 * q) (gadget a b S) u v : Int)
      = outDegree (2 * q) (lift S) u v + dO := by
    omega
  clear_value dO dI
  simp only [variation, contribution, *]
  grind

private theorem letters_differ (ne : a ≠ b) : 2 * a ≠ 2 * b ∧ 2 * b ≠ 2 * a := by omega

private theorem parity (x y : Nat) : 2 * x ≠ 2 * y + 1 ∧ 2 * x + 1 ≠ 2 * y := by omega

private theorem half (x : Nat) : (2 * x + 1) / 2 = x := by omega

/-- Lemma 12: `ΔN = 1`. -/
theorem count4_gadget {q a b : Nat} {S : Triples} (h : LocalHyp q a b S) :
    count4 (2 * q) (gadget a b S) = 16 * count4 q S + 1 := by
  have ⟨_, _, ne, _, _, _, _, _, _, _, _⟩ := h
  let pairs := [[2*b, 2*b], [2*b+1, 2*b], [2*b+1, 2*a+1], [2*a+1, 2*a], [2*a, 2*a], [2*a, 2*a+1],
    [2*b, 2*b+1], [2*b+1, 2*a]]
  have split : (count4 (2 * q) (gadget a b S) : Int) = count4 (2 * q) (lift S)
      + sumOver (words 2 (2 * q)) fun w => variation q a b S (w.getD 0 0) (w.getD 1 0) := by
    rw [count4_eq_contributions, count4_eq_contributions, ← sumOver_add]
    exact sumOver_congr (by grind [variation])
  rw [count4_lift, sumOver_support (m := pairs) (nodup_words ..)] at split
  · simp [pairs, variation_eq h, delta, letters_differ ne, parity, half] at split
    omega
  · simp [pairs, letters_differ ne, parity]
  · simp [pairs, IsWord]
    omega
  · intro w hw
    match w, (mem_words.1 hw).1 with
    | [u, v], _ =>
      simp +contextual only [pairs, List.mem_cons, List.cons.injEq, and_true, not_or,
        variation_eq h, delta, List.getD_cons_zero, List.getD_cons_succ, if_false]
      simp

/-- Proposition 13. -/
theorem LocalHyp.gadget {q a b : Nat} {S : Triples} (h : LocalHyp q a b S) :
    LocalHyp (2 * q) (2 * a + 1) (2 * b + 1) (DeBruijn.gadget a b S) := by
  have ⟨_, _, ne, aaa, bba, baa, bbb, _, _, _, _⟩ := h
  have degrees (x y : Nat) :=
    And.intro (inDegree_gadget h (2*x+1) (2*y+1)) (outDegree_gadget h (2*x+1) (2*y+1))
  have aa := degrees a a
  have bb := degrees b b
  have ba := degrees b a
  simp [delta, letters_differ ne, parity, half] at aa bb ba
  constructor <;> first
    | omega
    | simp [DeBruijn.gadget, lift, letters_differ ne, parity, half, aaa, bba, baa, bbb]

end DeBruijn

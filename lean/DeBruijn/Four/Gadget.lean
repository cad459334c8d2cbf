module
prelude
public import DeBruijn.Four.Count
import DeBruijn.Basic.Grind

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
private def site (r s t r₀ s₀ t₀ : Nat) : Nat := if (r₀, s₀, t₀) == (r, s, t) then 1 else 0

private theorem sum_site_last {n r s r₀ s₀ t₀ : Nat} (h : t₀ < n) :
    (sumBelow n fun t => site r s t r₀ s₀ t₀) = delta r s r₀ s₀ := by
  rw [sumBelow_single h fun _ _ ne => by simp [site, ne.symm]]
  simp [site, delta, eq_comm (a := r₀), eq_comm (a := s₀)]

private theorem sum_site_first {n s t r₀ s₀ t₀ : Nat} (h : r₀ < n) :
    (sumBelow n fun r => site r s t r₀ s₀ t₀) = delta s t s₀ t₀ := by
  rw [sumBelow_single h fun _ _ ne => by simp [site, ne.symm]]
  simp [site, delta, eq_comm (a := s₀), eq_comm (a := t₀)]

private theorem letters_differ (ne : a ≠ b) : 2 * a ≠ 2 * b ∧ 2 * b ≠ 2 * a := by lia

private theorem parity (x y : Nat) : 2 * x ≠ 2 * y + 1 ∧ 2 * x + 1 ≠ 2 * y := by lia

private theorem LocalHyp.letters_lt (h : LocalHyp q a b S) :
    (2 * a < 2 * q ∧ 2 * a + 1 < 2 * q) ∧ 2 * b < 2 * q ∧ 2 * b + 1 < 2 * q :=
  have both {x : Nat} (lt : x < q) : 2 * x < 2 * q ∧ 2 * x + 1 < 2 * q :=
    ⟨Nat.le_of_succ_le (Nat.mul_le_mul_left 2 lt), Nat.mul_le_mul_left 2 lt⟩
  ⟨both h.a_lt, both h.b_lt⟩

private theorem add_and_remove {α : Type} [BEq α] [LawfulBEq α] {added removed : List α}
    (inside : α → Bool) (distinct : added.Nodup ∧ removed.Nodup) (absent : ∀ x ∈ added, ¬ inside x)
    (present : ∀ x ∈ removed, inside x) (x : α) :
    ((inside x || added.contains x) && !removed.contains x).toNat + removed.count x
      = (inside x).toNat + added.count x := by
  rw [distinct.1.count, distinct.2.count]
  cases h : inside x
  · have : x ∉ removed := fun mem => by simp [present x mem] at h
    by_cases mem : x ∈ added <;> simp [this, mem]
  · have : x ∉ added := fun mem => absent x mem h
    by_cases mem : x ∈ removed <;> simp [this, mem]

/-- The added sites are absent from the lift, and the removed ones present. -/
private theorem gadget_sites (h : LocalHyp q a b S) (r s t : Nat) :
    (gadget a b S r s t).toNat
        + site r s t (2*b) (2*b+1) (2*a+1) + site r s t (2*b) (2*b+1) (2*a)
        + site r s t (2*a+1) (2*a) (2*a+1) + site r s t (2*a+1) (2*a) (2*a)
      = (S (r / 2) (s / 2) (t / 2)).toNat + site r s t (2*b+1) (2*a+1) (2*a)
        + site r s t (2*b+1) (2*b) (2*b+1) + site r s t (2*b) (2*b) (2*b+1) := by
  obtain ⟨-, -, -, aaa, bba, baa, bbb, -⟩ := h
  have : (gadget a b S r s t).toNat + _ = _ :=
    add_and_remove (α := Nat × Nat × Nat) (fun x => lift S x.1 x.2.1 x.2.2) (by simp [parity])
      (by simp [lift, half_of_odd, baa, bbb]) (by simp [lift, half_of_odd, aaa, bba]) (r, s, t)
  simpa only [List.count_cons, List.count_nil, Nat.add_zero, ← Nat.add_assoc, site, lift] using this

/-- The column `ΔO` of the paper's variation table. -/
private theorem outDegree_gadget (h : LocalHyp q a b S) (u v : Nat) :
    outDegree (2 * q) (gadget a b S) u v
        + 2 * delta u v (2*a+1) (2*a) + 2 * delta u v (2*b) (2*b+1)
      = 2 * outDegree q S (u / 2) (v / 2) + delta u v (2*b) (2*b)
        + delta u v (2*b+1) (2*b) + delta u v (2*b+1) (2*a+1) := by
  have summed := sumBelow_congr (n := 2 * q) fun t _ => gadget_sites h u v t
  simp only [sumOver_add, sum_site_last, h.letters_lt,
    sumBelow_div 2 q fun t => (S (u / 2) (v / 2) t).toNat] at summed
  simp only [outDegree, sumBelow] at summed ⊢
  omega

/-- The column `ΔI` of the paper's variation table. -/
private theorem inDegree_gadget (h : LocalHyp q a b S) (u v : Nat) :
    inDegree (2 * q) (gadget a b S) u v + delta u v (2*a) (2*a) + delta u v (2*a) (2*a+1)
        + delta u v (2*b+1) (2*a) + delta u v (2*b+1) (2*a+1)
      = 2 * inDegree q S (u / 2) (v / 2)
        + 2 * delta u v (2*b) (2*b+1) + delta u v (2*a+1) (2*a) := by
  have summed := sumBelow_congr (n := 2 * q) fun r _ => gadget_sites h r u v
  simp only [sumOver_add, sum_site_first, h.letters_lt,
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

/-- Lemma 12: `ΔN = 1`. -/
theorem count4_gadget {q a b : Nat} {S : Triples} (h : LocalHyp q a b S) :
    count4 (2 * q) (gadget a b S) = 16 * count4 q S + 1 := by
  have ⟨_, _, ne, _, _, _, _, _, _, _, _⟩ := h
  let pairs := [[2*b, 2*b], [2*b+1, 2*b], [2*b+1, 2*a+1], [2*a+1, 2*a], [2*a, 2*a], [2*a, 2*a+1],
    [2*b, 2*b+1], [2*b+1, 2*a]]
  have split : (count4 (2 * q) (gadget a b S) : Int) = count4 (2 * q) (lift S)
      + sumOver (words 2 (2 * q)) fun w => variation q a b S (w.getD 0 0) (w.getD 1 0) := by
    rw [count4_eq_contributions, count4_eq_contributions, ← sumOver_add]
    exact sumOver_congr fun _ _ => by rw [variation, Int.add_comm, Int.sub_add_cancel]
  rw [count4_lift, sumOver_support (m := pairs) (nodup_words ..)] at split
  · simp only [pairs, sumOver_cons, sumOver_nil, List.getD_cons_zero, List.getD_cons_succ,
      variation_eq h, delta, letters_differ ne, parity, Nat.add_right_cancel_iff, and_self,
      and_false, false_and, ↓reduceIte, half_of_odd] at split
    simp at split
    lia
  · simp [pairs, letters_differ ne, parity]
  · simp only [pairs, List.forall_mem_cons, mem_words, IsWord, h.letters_lt, List.length_cons,
      List.length_nil, List.not_mem_nil, false_imp_iff, implies_true, and_self]
  · intro w hw
    match w, (mem_words.1 hw).1 with
    | [u, v], _ =>
      simp +contextual only [pairs, List.mem_cons, List.cons.injEq, and_true, not_or,
        variation_eq h, delta, List.getD_cons_zero, List.getD_cons_succ, if_false]
      simp

/-- Proposition 13. -/
theorem LocalHyp.gadget {q a b : Nat} {S : Triples} (h : LocalHyp q a b S) :
    LocalHyp (2 * q) (2 * a + 1) (2 * b + 1) (DeBruijn.gadget a b S) := by
  have degrees (x y : Nat) :=
    And.intro (inDegree_gadget h (2*x+1) (2*y+1)) (outDegree_gadget h (2*x+1) (2*y+1))
  simp only [delta, parity, Nat.add_right_cancel_iff, and_false, false_and, ↓reduceIte, half_of_odd,
    Nat.mul_zero, Nat.add_zero] at degrees
  have ⟨aa, bb, ba⟩ := And.intro (degrees a a) (And.intro (degrees b b) (degrees b a))
  simp only [letters_differ h.ne, and_self, and_false, false_and, ↓reduceIte, Nat.add_zero]
    at aa bb ba
  refine ⟨h.letters_lt.1.2, h.letters_lt.2.2, by simp [letters_differ h.ne], ?_, ?_, ?_, ?_,
    ?_, ?_, ?_, ?_⟩
  iterate 4
    simp [DeBruijn.gadget, lift, letters_differ h.ne, parity, half_of_odd, h.mem_aaa, h.mem_bba,
      h.not_baa, h.not_bbb]
  · rw [aa.1, aa.2, ← Nat.mul_add, h.deg_aa]
  · rw [bb.1, bb.2, ← Nat.mul_add, h.deg_bb]
  · have := h.deg_bb_ba
    rw [bb.1, ba.2]; clear aa bb ba; omega
  · have := And.intro h.deg_ba_aa ba.1
    rw [aa.2]; clear aa bb ba; omega

end DeBruijn

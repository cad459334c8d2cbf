module
prelude
public import DeBruijn.Odd.Height
public import DeBruijn.Odd.Constants
public import DeBruijn.Odd.Defects
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# The bound by orbits is attained, for every odd length and every alphabet

Colour an overlap by the sign of its height, unless it lies on a flat orbit. A flat orbit colours
its own overlaps alternately. Every other orbit through such an overlap alternates on all its other
overlaps, so it is tight whichever colour that one gets.
-/

public noncomputable section
namespace DeBruijn
variable {k q : Nat} {height : List Nat → Rat} {η : Rat} {x : List Nat} {S : WordSet}

/-- The colours of all overlaps of the orbit but at most one alternate. -/
private def AlmostAlternates (S : WordSet) (x : List Nat) : Prop :=
  ∃ i, ∀ j, j + 2 < period x → S (rotate (i + j + 1) x).tail = !S (rotate (i + j) x).tail

private theorem AlmostAlternates.defects_le (h : AlmostAlternates S x) : defects S x ≤ 2 :=
  h.elim fun i alternate => defects_le_of_alternates (i + 1) fun j early => by
    rw [Nat.add_right_comm i, colourAt_succ, colourAt_succ, alternate j early]

/-- Some colouring of the words alternates round every orbit, from its least word on. -/
private theorem exists_alternation (k q : Nat) : ∃ parity : WordSet,
    ∀ x ∈ necklaces k q, ∀ j < period x, parity (rotate j x) = (j % 2 == 0) := by
  refine ⟨fun w => ∃ x ∈ necklaces k q, ∃ j < period x, rotate j x = w ∧ j % 2 = 0,
    fun x hx j hj => ?_⟩
  rw [Bool.eq_iff_iff, decide_eq_true_eq, beq_iff_eq]
  refine ⟨?_, fun even => ⟨x, hx, j, hj, rfl, even⟩⟩
  rintro ⟨y, hy, i, hi, same, even⟩
  obtain rfl := necklace_unique hx hy (rotate_mem_orbit j x) (same ▸ rotate_mem_orbit i y)
  rw [rotate_eq_rotate_iff, Nat.mod_eq_of_lt hi, Nat.mod_eq_of_lt hj] at same
  exact same ▸ even

open Classical in
private def colouring (height : List Nat → Rat) (η : Rat) (q : Nat) (parity : WordSet) : WordSet :=
  fun u =>
    if ∃ a < q, IsFlat height η (a :: u) then ∃ a < q, IsFlat height η (a :: u) ∧ parity (a :: u)
    else 0 < height u

variable {parity : WordSet}

private theorem colouring_of_steep {u : List Nat} (steep : ¬ Within η (height u)) :
    colouring height η q parity u = decide (0 < height u) := by
  have : ¬ ∃ a < q, IsFlat height η (a :: u) := by
    rintro ⟨_, _, flat⟩
    exact steep (flat 0)
  rw [colouring, if_neg this]

private theorem IsFlat.rotate (h : IsFlat height η x) (i : Nat) : IsFlat height η (rotate i x) :=
  fun j => rotate_rotate ▸ h (i + j)

private theorem colouring_of_flat (h : IsHeight k q height η) (large : 3 ≤ k) (hx : IsWord k q x)
    (flat : IsFlat height η x) : colouring height η q parity x.tail = parity x := by
  obtain ⟨b, u, rfl⟩ := List.exists_cons_of_length_pos (hx.1 ▸ Nat.zero_lt_of_lt large)
  have unique {a : Nat} (other : IsFlat height η (a :: u)) : a = b := by
    refine Decidable.byContradiction fun ne => ?_
    obtain ⟨up, steep⟩ := h.next_to_flat ne hx other
    exact (of_steep h.nonneg (steep 1 (by decide) (Nat.le_of_succ_le large))).1 (flat 1)
  have hb := hx.2 b (.head _)
  show colouring height η q parity u = _
  rw [colouring, if_pos ⟨b, hb, flat⟩, Bool.eq_iff_iff]
  simp only [decide_eq_true_eq]
  refine ⟨?_, fun even => ⟨b, hb, flat, even⟩⟩
  rintro ⟨a, _, other, even⟩
  exact unique other ▸ even

private theorem Alternates.colours {θ : Rat} {i : Nat} (h : Alternates k height θ (rotate i x))
    (nonneg : 0 ≤ θ) (short : period x ≤ k)
    (signs : ∀ j, ¬ Within θ (height (rotate j x).tail) →
      S (rotate j x).tail = decide (0 < height (rotate j x).tail)) : AlmostAlternates S x := by
  obtain ⟨up, steep⟩ := h
  refine ⟨i + 1, fun j hj => ?_⟩
  have colour {n : Nat} (lt : n + 1 < k) :
      S (rotate (i + 1 + n) x).tail = (up == ((n + 1) % 2 == 0)) := by
    obtain ⟨large, sign⟩ := of_steep nonneg (steep (n + 1) n.succ_pos lt)
    rw [rotate_rotate, Nat.add_comm n, ← Nat.add_assoc] at large sign
    rw [signs _ large, sign, Nat.add_comm]
  have room := Nat.lt_of_lt_of_le hj short
  rw [Nat.add_assoc _ j, colour room, colour (Nat.lt_of_succ_lt room), even_succ (j + 1)]
  cases up <;> cases (j + 1) % 2 == 0 <;> rfl

private theorem colouring_alternates (h : IsHeight k q height η) (large : 3 ≤ k)
    (hx : x ∈ necklaces k q) (even : ∀ j < period x, parity (rotate j x) = (j % 2 == 0)) :
    AlmostAlternates (colouring height η q parity) x := by
  have word (i : Nat) := (isWord_rotate (i := i)).2 (isWord_of_mem_necklaces hx)
  have short : period x ≤ k := Nat.le_of_dvd (Nat.zero_lt_of_lt large) (word 0).period_dvd
  by_cases flat : IsFlat height η x
  · refine ⟨0, fun j hj => ?_⟩
    rw [colouring_of_flat h large (word _) (flat.rotate _), Nat.zero_add,
      even _ (Nat.lt_of_succ_lt hj), colouring_of_flat h large (word _) (flat.rotate _),
      even _ (Nat.lt_of_add_right_lt hj)]
    exact even_succ _
  by_cases touches : ∃ i, ∃ a < q, IsFlat height η (a :: (rotate i x).tail)
  · obtain ⟨i, a, -, other⟩ := touches
    obtain ⟨b, u, split⟩ :=
      List.exists_cons_of_length_pos ((word i).1 ▸ Nat.zero_lt_of_lt large)
    rw [split] at other
    have ne : a ≠ b := by
      rintro rfl
      obtain ⟨back, undo⟩ := exists_rotate_back i x
      exact flat (undo ▸ split ▸ other.rotate back)
    exact (split ▸ h.next_to_flat ne (split ▸ word i) other).colours h.nonneg short
      fun _ => colouring_of_steep
  · obtain ⟨i, alternates⟩ := (h.flat_or_alternates (word 0)).resolve_left flat
    refine alternates.colours Rat.le_refl short fun j _ => ?_
    exact if_neg (not_exists.1 touches j)

private theorem colouring_avoidsZero (h : IsHeight k q height η) (large : 3 ≤ k) :
    AvoidsZero k q (selected (colouring height η q parity)) := by
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_of_le' (Nat.le_of_lt large)
  intro x hx chosen
  have varied := edgeFree_selected _ x x hx hx chosen chosen
  rw [selected, Bool.and_eq_true, Bool.not_eq_true'] at chosen
  constructor <;> intro edge
  · obtain ⟨a, u, rfl⟩ := List.exists_cons_of_length_eq_add_one hx.1
    obtain rfl : u = List.replicate (n + 1) 0 := edge.trans List.dropLast_replicate
    have low := h.leading (a := a) (Nat.pos_of_ne_zero fun zero =>
      varied (by rw [zero]; exact edge_self_iff.2 (isConstant_replicate (n + 2) 0)))
    rw [Nat.add_sub_cancel] at low
    rw [List.replicate_succ', ← List.cons_append, List.dropLast_concat,
      colouring_of_steep fun small => Rat.not_le.2 low small.1] at chosen
    exact Rat.not_le.2 low
      (Rat.le_trans (Rat.neg_le_neg h.nonneg) (Rat.le_of_lt (of_decide_eq_true chosen.1)))
  · obtain ⟨u, a, rfl⟩ := (List.eq_nil_or_concat x).resolve_left
      (List.ne_nil_of_length_eq_add_one hx.1)
    rw [List.concat_eq_append] at edge varied chosen
    obtain rfl : List.replicate (n + 1) 0 = u := edge.trans List.dropLast_concat
    have high := h.trailing (a := a) (Nat.pos_of_ne_zero fun zero => varied (by
      rw [zero, ← List.replicate_succ']; exact edge_self_iff.2 (isConstant_replicate _ _)))
    rw [Nat.add_sub_cancel] at high
    have := chosen.2
    rw [List.replicate_succ, List.cons_append, List.tail_cons,
      colouring_of_steep fun small => Rat.not_le.2 high small.2] at this
    exact of_decide_eq_false this (rat_lt_of_le_of_lt h.nonneg high)

private theorem exists_tight (hk : k % 2 = 1) (large : 3 ≤ k) (hq : 0 < q) :
    ∃ T, EdgeFree k q T ∧ card k q T = necklaceBound k q ∧ AvoidsZero k q T := by
  obtain ⟨height, η, h⟩ := exists_isHeight hk large hq
  obtain ⟨parity, even⟩ := exists_alternation k q
  have free := edgeFree_selected (k := k) (q := q) (colouring height η q parity)
  refine ⟨_, free, Nat.le_antisymm ?_ ?_, colouring_avoidsZero h large⟩
  · exact Nat.le_trans free.card_le (alphaLoop_le_necklaceBound hk q)
  · exact necklaceBound_le_count hk [] fun x hx =>
      Nat.le_add_left_of_le (colouring_alternates h large hx (even x hx)).defects_le

/-- Beyond the paper: for every odd `k ≥ 3` and every alphabet, `α_loop(k,q) = U_k(q)` and
`α(k,q) = U_k(q) + 1`. -/
theorem alpha_eq_necklaceBound (hk : k % 2 = 1) (large : 3 ≤ k) (hq : 0 < q) :
    alpha k q = necklaceBound k q + 1 ∧ alphaLoop k q = necklaceBound k q := by
  obtain ⟨_, free, size, apart⟩ := exists_tight hk large hq
  exact alpha_eq_of_edgeFree hk hq free size (Nat.le_refl _) apart

/-- What a certificate of orbit markers gives, for every odd length. -/
theorem exists_independent_of_odd {size : Nat}
    (h : k % 2 = 1 ∧ 3 ≤ k ∧ necklaceBound k 2 + 1 = size) :
    ∃ J, IsIndependent k 2 J ∧ J.length = size
      ∧ List.replicate k 0 ∈ J ∧ List.replicate k 1 ∉ J := by
  obtain ⟨T, free, tight, apart⟩ := exists_tight (q := 2) h.1 h.2.1 (by decide)
  rw [← h.2.2, ← tight]
  exact free.with_zero (pos_of_odd h.1) (by decide) apart

example : alpha 9 3 = 8745 :=
  (alpha_eq_necklaceBound rfl (by decide) (by decide)).1.trans (by decide +kernel)

/-- Beyond the paper: the formulas of Theorem 1 hold for every odd prime `k`. -/
theorem alpha_of_prime (prime : IsPrime k) (hk : k % 2 = 1) (hq : 0 < q) :
    alpha k q = (k - 1) * (q ^ k - q) / (2 * k) + 1
      ∧ alphaLoop k q = (k - 1) * (q ^ k - q) / (2 * k) := by
  rw [← necklaceBound_of_prime prime hk,
    Nat.mul_div_cancel_left _ (Nat.mul_pos Nat.two_pos (pos_of_odd hk))]
  exact alpha_eq_necklaceBound hk (Nat.lt_of_le_of_ne prime.1 (by rintro rfl; cases hk)) hq

example := alpha_of_prime (k := 29) (q := 2) (by decide) rfl (by decide)

end DeBruijn

module
prelude
public import DeBruijn.Graph.Count
public import DeBruijn.Odd.OrbitBound
import DeBruijn.Basic.Core

/-!
# Upper bounds for even lengths, from the next odd length

Over two letters, note where a word of length `k + 1` changes its letter. This maps edges to edges,
and two words to each word of length `k`. So an independent set pulls back to a set twice as large,
and on an orbit of odd size that set is independent unless the orbit is a constant word.
-/

public noncomputable section
namespace DeBruijn
variable {k a : Nat} {x w : List Nat}

/-- The bound by orbits at the length `k + 1`, for every alphabet. -/
theorem alphaLoop_le_of_even (even : k % 2 = 0) (hk : 0 < k) (q : Nat) :
    q * alphaLoop k q ≤ necklaceBound (k + 1) q :=
  Nat.le_trans (mul_alphaLoop_le_succ hk q)
    (alphaLoop_le_necklaceBound (succ_odd_of_even even) q)

/-- Lichiardopol's bound for even lengths over two letters, with self-loops kept. -/
theorem alphaLoop_two_le_of_even {k : Nat} (even : k % 2 = 0) (hk : 0 < k) :
    2 * alphaLoop k 2 ≤ necklaceBound (k + 1) 2 :=
  alphaLoop_le_of_even even hk 2

/-- The sums of neighbouring letters, modulo 2. -/
private noncomputable def changes : List Nat → List Nat
  | a :: b :: w => (a + b) % 2 :: changes (b :: w)
  | _ => []

private theorem changes_tail (x : List Nat) : (changes x).tail = changes x.tail := by
  obtain _ | ⟨_, _ | _⟩ := x <;> rfl

private theorem changes_dropLast (x : List Nat) : (changes x).dropLast = changes x.dropLast := by
  induction x with
  | nil => rfl
  | cons a x ih =>
    obtain _ | ⟨b, _ | _⟩ := x
    · rfl
    · rfl
    · exact congrArg (_ :: ·) ih

private theorem sum_changes (ha : a < 2) (f : List Nat → Nat) :
    (sumOver (words k 2) fun w => f (changes (a :: w))) = sumOver (words k 2) f := by
  induction k generalizing a f with
  | zero => rfl
  | succ k ih =>
    rw [sumOver_words_succ, sumOver_words_succ]
    refine (sumBelow_congr fun b hb => ih hb fun w => f ((a + b) % 2 :: w)).trans ?_
    obtain rfl | rfl : a = 0 ∨ a = 1 := Nat.le_one_iff_eq_zero_or_eq_one.1 (Nat.le_of_lt_succ ha)
    · rfl
    · exact Nat.add_left_comm ..

/-- A word that changes at every step ends with its first letter just if its length is odd. -/
private theorem changes_parity {b : Nat} (h : ∀ c ∈ changes (a :: (w ++ [b])), c = 1) :
    isOdd (a + b) = !isOdd w.length := by
  induction w generalizing a with
  | nil => exact congrArg (· == 1) (h _ (.head _))
  | cons c w ih =>
    have later := ih (a := c) fun e he => h e (.tail _ he)
    have first : isOdd (a + c) = true := congrArg (· == 1) (h _ (.head _))
    rw [List.length_cons, isOdd_succ, ← later, isOdd_add, isOdd_add]
    rw [isOdd_add] at first
    revert first
    cases isOdd a <;> cases isOdd c <;> cases isOdd b <;> decide

private theorem of_no_changes (h : ∀ c ∈ changes (a :: w), c = 0) :
    ∀ b ∈ a :: w, b % 2 = a % 2 := by
  induction w generalizing a with
  | nil => exact List.forall_mem_singleton.2 rfl
  | cons c w ih =>
    refine List.forall_mem_cons.2 ⟨rfl, fun b hb => ?_⟩
    have := ih (a := c) (fun e he => h e (.tail _ he)) b hb
    have := h ((a + c) % 2) (.head _)
    rw [‹b % 2 = _›]
    rw [Nat.add_mod] at this
    obtain ha | ha := Nat.mod_two_eq_zero_or_one a <;>
      obtain hc | hc := Nat.mod_two_eq_zero_or_one c <;> rw [ha, hc] at this ⊢ <;> cases this

private theorem edge_changes (x : List Nat) : Edge (changes x) (changes (rotate 1 x)) := by
  rw [Edge, changes_tail, changes_dropLast]
  exact congrArg changes (edge_rotate_succ 0 x)

/-- Round an orbit of odd size the letter cannot change at every step. -/
private theorem isConstant_of_changes (even : k % 2 = 0) (hk : 0 < k) (hx : IsWord (k + 1) 2 x)
    (same : changes x = changes (rotate 1 x)) : IsConstant x := by
  have constant : IsConstant (changes x) := edge_self_iff.1 (by simpa [← same] using edge_changes x)
  obtain ⟨a, u, rfl⟩ := List.exists_cons_of_length_eq_add_one hx.1
  have size : u.length = k := Nat.succ.inj hx.1
  obtain ⟨b, w, rfl⟩ := List.exists_cons_of_length_pos (size ▸ hk)
  have first (c : Nat) (hc : c ∈ changes (a :: b :: w)) : c = (a + b) % 2 :=
    constant c hc _ (.head _)
  have zero : (a + b) % 2 = 0 := (Nat.mod_two_eq_zero_or_one _).resolve_right fun one => by
    have round := changes_parity (a := b) (w := w) (b := a) fun c hc =>
      (first c (same ▸ hc)).trans one
    rw [← isOdd_succ, ← List.length_cons, size, Nat.add_comm, isOdd, isOdd, one, even] at round
    cases round
  have letters := of_no_changes (zero ▸ first)
  intro c hc d hd
  rw [← Nat.mod_eq_of_lt (hx.2 c hc), letters c hc, ← letters d hd, Nat.mod_eq_of_lt (hx.2 d hd)]

private theorem changes_onCycle {J : List (List Nat)} (hJ : IsIndependent k 2 J) (even : k % 2 = 0)
    (hk : 0 < k) (hx : IsWord (k + 1) 2 x) (varied : ¬ IsConstant x) :
    OnCycle (period x) fun i => changes (rotate i x) ∈ J where
  periodic := by simp [rotate_add_period]
  free i := by
    simp only [decide_eq_true_eq]
    exact fun ⟨here, next⟩ => varied (isConstant_rotate.1 (isConstant_of_changes even hk
      (isWord_rotate.2 hx) (hJ.2.2 _ here _ next (edge_changes (rotate i x)))))

/-- Lichiardopol's bound for even lengths over two letters. -/
theorem alpha_two_le_of_even {k : Nat} (even : k % 2 = 0) (hk : 0 < k) :
    2 * (alpha k 2 - 1) ≤ necklaceBound (k + 1) 2 := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alpha k 2
  have twice : card (k + 1) 2 (changes · ∈ J) = 2 * J.length := by
    rw [hJ.length_eq_card, card, sumOver_words_succ,
      sumBelow_congr fun a ha => sum_changes ha fun w => (decide (w ∈ J)).toNat]
    simp [card]
  have orbits : card (k + 1) 2 (changes · ∈ J)
      ≤ necklaceBound (k + 1) 2 + card (k + 1) 2 fun w => IsConstant w := by
    rw [card, sumOver_words_eq_orbits, card_eq_orbits (by simp),
      necklaceBound_eq_orbits (succ_odd_of_even even), ← sumOver_add]
    refine sumOver_le_sumOver fun x hx => ?_
    by_cases constant : IsConstant x
    · exact Nat.le_trans (sumBelow_toNat_le ..) (by simp [constant])
    · exact Nat.le_add_right_of_le
        (changes_onCycle hJ even hk (isWord_of_mem_necklaces hx) constant).count_le
  rw [card_constant (Nat.succ_pos k)] at orbits
  rw [← size, Nat.mul_sub_one, ← twice]
  exact Nat.sub_le_of_le_add orbits

/-- A bound on a multiple, rounded down. -/
theorem le_of_mul_le {c a b n : Nat} (h : c * a ≤ b) (small : b < c * (n + 1)) : a ≤ n :=
  Nat.le_of_lt_succ (Nat.lt_of_mul_lt_mul_left (Nat.lt_of_le_of_lt h small))

end DeBruijn

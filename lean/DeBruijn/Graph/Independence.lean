module
public import DeBruijn.Basic.Words

/-! # The two independence numbers are attained, and differ only by constant words -/

@[expose] public noncomputable section
namespace DeBruijn
variable {k q n : Nat} {J : List (List Nat)}

private theorem le_greatestSize_iff {P : List (List Nat) → Prop} (empty : P [])
    (bounded : ∀ J, P J → J.Nodup ∧ ∀ w ∈ J, IsWord k q w)
    (hereditary : ∀ J n, P J → P (J.take n)) :
    n ≤ greatestSize P ↔ ∃ J, P J ∧ J.length = n := by
  obtain ⟨m, attained, greatest⟩ :=
    exists_greatest (P := fun m => ∃ J, P J ∧ J.length = m) (bound := (words k q).length)
      ⟨[], empty, rfl⟩ fun _ ⟨J, hJ, size⟩ =>
        size ▸ length_le_of_subset (bounded J hJ).1 (by simpa using (bounded J hJ).2)
  obtain ⟨⟨J, hJ, size⟩, most⟩ :
      (∃ J, P J ∧ J.length = greatestSize P) ∧ ∀ J, P J → J.length ≤ greatestSize P :=
    Classical.epsilon_spec (p := fun n => (∃ J, P J ∧ J.length = n) ∧ ∀ J, P J → J.length ≤ n)
      ⟨m, attained, fun J hJ => greatest _ ⟨J, hJ, rfl⟩⟩
  exact ⟨fun h => ⟨J.take n, hereditary J n hJ, by grind⟩, fun ⟨J, hJ, size⟩ => size ▸ most J hJ⟩

/-- `α(k,q)` is the greatest size of an independent set with self-loops deleted. -/
theorem le_alpha_iff {k q n : Nat} :
    n ≤ alpha k q ↔ ∃ J, IsIndependent k q J ∧ J.length = n := by
  refine le_greatestSize_iff (by simp [IsIndependent]) (fun _ h => ⟨h.1, h.2.1⟩) fun J n h => ?_
  have sub := List.take_subset n J
  exact ⟨h.1.sublist (J.take_sublist n), by grind [IsIndependent], by grind [IsIndependent]⟩

/-- `α_loop(k,q)` is the greatest size of an independent set with self-loops kept. -/
theorem le_alphaLoop_iff {k q n : Nat} :
    n ≤ alphaLoop k q ↔ ∃ J, IsLoopIndependent k q J ∧ J.length = n := by
  refine le_greatestSize_iff (by simp [IsLoopIndependent]) (fun _ h => ⟨h.1, h.2.1⟩) fun J n h => ?_
  have sub := List.take_subset n J
  exact ⟨h.1.sublist (J.take_sublist n), by grind [IsLoopIndependent], by grind [IsLoopIndependent]⟩

theorem IsIndependent.length_le (h : IsIndependent k q J) : J.length ≤ alpha k q :=
  le_alpha_iff.2 ⟨J, h, rfl⟩

theorem IsLoopIndependent.length_le (h : IsLoopIndependent k q J) : J.length ≤ alphaLoop k q :=
  le_alphaLoop_iff.2 ⟨J, h, rfl⟩

theorem exists_length_eq_alpha (k q : Nat) : ∃ J, IsIndependent k q J ∧ J.length = alpha k q :=
  le_alpha_iff.1 (Nat.le_refl _)

theorem exists_length_eq_alphaLoop (k q : Nat) :
    ∃ J, IsLoopIndependent k q J ∧ J.length = alphaLoop k q :=
  le_alphaLoop_iff.1 (Nat.le_refl _)

theorem IsLoopIndependent.isIndependent (h : IsLoopIndependent k q J) : IsIndependent k q J :=
  ⟨h.1, h.2.1, fun x hx y hy edge => (h.2.2 x hx y hy edge).elim⟩

theorem IsIndependent.length_eq_card (h : IsIndependent k q J) : J.length = card k q (· ∈ J) :=
  DeBruijn.length_eq_card h.1 (by simpa using h.2.1)

/-- Proposition 3: `α_loop ≤ α`. -/
theorem alphaLoop_le_alpha (k q : Nat) : alphaLoop k q ≤ alpha k q := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alphaLoop k q
  exact size ▸ hJ.isIndependent.length_le

theorem IsIndependent.without_constants (h : IsIndependent k q J) :
    IsLoopIndependent k q (J.filter fun w => !IsConstant w) :=
  ⟨nodup_filter h.1 _, by grind [IsIndependent], by grind [IsIndependent, edge_self_iff]⟩

theorem length_eq_constant_add (J : List (List Nat)) :
    J.length = (J.filter fun w => IsConstant w).length
      + (J.filter fun w => !IsConstant w).length := by
  rw [← List.length_append, (List.filter_append_perm _ J).length_eq]

/-- Proposition 3: `α ≤ α_loop + q`. -/
theorem alpha_le_alphaLoop_add {k : Nat} (hk : 0 < k) (q : Nat) :
    alpha k q ≤ alphaLoop k q + q := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alpha k q
  have constants : (J.filter fun w => IsConstant w).length ≤ card k q fun w => IsConstant w :=
    length_le_card (nodup_filter hJ.1 _) (by grind [IsIndependent])
  have := hJ.without_constants.length_le
  have := length_eq_constant_add J
  rw [card_constant hk] at constants
  omega

theorem alphaLoop_le_pow (k q : Nat) : alphaLoop k q ≤ q ^ k := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alphaLoop k q
  exact size ▸ hJ.isIndependent.length_eq_card ▸ card_le ..

/-- More letters never hurt. -/
theorem alphaLoop_mono {p q : Nat} (k : Nat) (h : p ≤ q) : alphaLoop k p ≤ alphaLoop k q := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alphaLoop k p
  exact le_alphaLoop_iff.2 ⟨J, ⟨hJ.1, by grind [IsLoopIndependent, IsWord], hJ.2.2⟩, size⟩

/-! ## Independent sets given by a rule -/

/-- No edge, not even a self-loop, joins two words of `T`. -/
def EdgeFree (k q : Nat) (T : WordSet) : Prop :=
  ∀ x y, IsWord k q x → IsWord k q y → T x → T y → ¬ Edge x y

theorem EdgeFree.card_le {T : WordSet} (h : EdgeFree k q T) : card k q T ≤ alphaLoop k q :=
  le_alphaLoop_iff.2 ⟨(words k q).filter T,
    ⟨nodup_filter (nodup_words k q) T, by grind [mem_words], by grind [EdgeFree, mem_words]⟩,
    length_filter_words⟩

/-- `T` holds no neighbour of `0ᵏ`. -/
def AvoidsZero (k q : Nat) (T : WordSet) : Prop :=
  ∀ x, IsWord k q x → T x → ¬ Edge x (List.replicate k 0) ∧ ¬ Edge (List.replicate k 0) x

/-- `0ᵏ` may join an edge-free set that holds none of its neighbours. -/
theorem EdgeFree.with_zero {T : WordSet} (h : EdgeFree k q T) (hk : 0 < k) (hq : 0 < q)
    (apart : AvoidsZero k q T) :
    ∃ J, IsIndependent k q J ∧ J.length = card k q T + 1
      ∧ List.replicate k 0 ∈ J ∧ List.replicate k 1 ∉ J := by
  have zero : IsWord k q (List.replicate k 0) := isWord_replicate hq
  have no_constant (a : Nat) : List.replicate k a ∉ (words k q).filter T := by
    have := edge_self_iff.2 (isConstant_replicate k a)
    grind [EdgeFree, mem_words]
  refine ⟨List.replicate k 0 :: (words k q).filter T, ⟨?_, ?_, ?_⟩, ?_, by simp, ?_⟩
  · exact List.nodup_cons.2 ⟨no_constant 0, nodup_filter (nodup_words k q) T⟩
  · grind [mem_words]
  · grind [EdgeFree, AvoidsZero, mem_words]
  · simp [length_filter_words]
  · simpa [Nat.ne_of_gt hk] using no_constant 1

end DeBruijn

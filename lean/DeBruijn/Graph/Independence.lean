module
prelude
public import DeBruijn.Basic.Words
import DeBruijn.Basic.Core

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
        size ▸ (bounded J hJ).1.length_le_of_subset fun w hw => mem_words.2 ((bounded J hJ).2 w hw)
  obtain ⟨⟨J, hJ, size⟩, most⟩ :
      (∃ J, P J ∧ J.length = greatestSize P) ∧ ∀ J, P J → J.length ≤ greatestSize P :=
    Classical.epsilon_spec (p := fun n => (∃ J, P J ∧ J.length = n) ∧ ∀ J, P J → J.length ≤ n)
      ⟨m, attained, fun J hJ => greatest _ ⟨J, hJ, rfl⟩⟩
  exact ⟨fun h => ⟨J.take n, hereditary J n hJ, List.length_take_of_le (size ▸ h)⟩,
    fun ⟨J, hJ, size⟩ => size ▸ most J hJ⟩

/-- `α(k,q)` is the greatest size of an independent set with self-loops deleted. -/
theorem le_alpha_iff {k q n : Nat} :
    n ≤ alpha k q ↔ ∃ J, IsIndependent k q J ∧ J.length = n := by
  refine le_greatestSize_iff (by simp [IsIndependent]) (fun _ h => ⟨h.1, h.2.1⟩) fun J n h => ?_
  have sub := List.take_subset n J
  exact ⟨h.1.sublist (J.take_sublist n), fun w hw => h.2.1 w (sub hw),
    fun x hx y hy => h.2.2 x (sub hx) y (sub hy)⟩

/-- `α_loop(k,q)` is the greatest size of an independent set with self-loops kept. -/
theorem le_alphaLoop_iff {k q n : Nat} :
    n ≤ alphaLoop k q ↔ ∃ J, IsLoopIndependent k q J ∧ J.length = n := by
  refine le_greatestSize_iff (by simp [IsLoopIndependent]) (fun _ h => ⟨h.1, h.2.1⟩) fun J n h => ?_
  have sub := List.take_subset n J
  exact ⟨h.1.sublist (J.take_sublist n), fun w hw => h.2.1 w (sub hw),
    fun x hx y hy => h.2.2 x (sub hx) y (sub hy)⟩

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
    IsLoopIndependent k q (J.filter fun w => !IsConstant w) := by
  refine ⟨h.1.filter _, fun w hw => h.2.1 w (List.mem_filter.1 hw).1,
    fun x hx y hy edge => ?_⟩
  obtain rfl := h.2.2 x (List.mem_filter.1 hx).1 y (List.mem_filter.1 hy).1 edge
  simp [edge_self_iff.1 edge] at hx

theorem length_eq_constant_add (J : List (List Nat)) :
    J.length = (J.filter fun w => IsConstant w).length
      + (J.filter fun w => !IsConstant w).length := by
  rw [← List.length_append, (List.filter_append_perm _ J).length_eq]

/-- Proposition 3: `α ≤ α_loop + q`. -/
theorem alpha_le_alphaLoop_add {k : Nat} (hk : 0 < k) (q : Nat) :
    alpha k q ≤ alphaLoop k q + q := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alpha k q
  have constants : (J.filter fun w => IsConstant w).length ≤ card k q fun w => IsConstant w :=
    length_le_card (hJ.1.filter _) fun w hw => (List.mem_filter.1 hw).imp_left (hJ.2.1 w)
  rw [card_constant hk] at constants
  rw [← size, length_eq_constant_add J, Nat.add_comm]
  exact Nat.add_le_add hJ.without_constants.length_le constants

theorem alphaLoop_le_pow (k q : Nat) : alphaLoop k q ≤ q ^ k := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alphaLoop k q
  exact size ▸ hJ.isIndependent.length_eq_card ▸ card_le ..

/-- More letters never hurt. -/
theorem alphaLoop_mono {p q : Nat} (k : Nat) (h : p ≤ q) : alphaLoop k p ≤ alphaLoop k q := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alphaLoop k p
  refine le_alphaLoop_iff.2 ⟨J, ⟨hJ.1, fun w hw => ?_, hJ.2.2⟩, size⟩
  exact (hJ.2.1 w hw).imp_right fun small a ha => Nat.lt_of_lt_of_le (small a ha) h

/-! ## Independent sets given by a rule -/

/-- No edge, not even a self-loop, joins two words of `T`. -/
def EdgeFree (k q : Nat) (T : WordSet) : Prop :=
  ∀ x y, IsWord k q x → IsWord k q y → T x → T y → ¬ Edge x y

theorem EdgeFree.card_le {T : WordSet} (h : EdgeFree k q T) : card k q T ≤ alphaLoop k q :=
  have mem {w : List Nat} (hw : w ∈ (words k q).filter T) : IsWord k q w ∧ T w :=
    (List.mem_filter.1 hw).imp_left mem_words.1
  le_alphaLoop_iff.2 ⟨_, ⟨(nodup_words k q).filter T, fun _ hw => (mem hw).1,
    fun x hx y hy => h x y (mem hx).1 (mem hy).1 (mem hx).2 (mem hy).2⟩, length_filter_words⟩

/-- `T` holds no neighbour of `0ᵏ`. -/
def AvoidsZero (k q : Nat) (T : WordSet) : Prop :=
  ∀ x, IsWord k q x → T x → ¬ Edge x (List.replicate k 0) ∧ ¬ Edge (List.replicate k 0) x

/-- Constant words may join an edge-free set in which no word starts or ends as they do. -/
theorem EdgeFree.with_constants {T : WordSet} {letters : List Nat} (h : EdgeFree (n + 1) q T)
    (small : ∀ a ∈ letters, a < q)
    (distinct : letters.Pairwise (List.replicate n · ≠ List.replicate n ·))
    (apart : ∀ a ∈ letters, ∀ x, IsWord (n + 1) q x → T x →
      x.tail ≠ List.replicate n a ∧ x.dropLast ≠ List.replicate n a) :
    ∃ J, IsIndependent (n + 1) q J ∧ J.length = card (n + 1) q T + letters.length
      ∧ ∀ a, List.replicate (n + 1) a ∈ J ↔ a ∈ letters := by
  have front (a : Nat) : (List.replicate (n + 1) a).dropLast = List.replicate n a :=
    List.dropLast_replicate
  have varied (a : Nat) : ¬ (IsWord (n + 1) q (.replicate (n + 1) a) ∧ T (.replicate (n + 1) a)) :=
    fun ⟨word, chosen⟩ => h _ _ word word chosen chosen (front a).symm
  let J := (words (n + 1) q).filter T ++ letters.map (List.replicate (n + 1))
  have mem {w : List Nat} :
      w ∈ J ↔ (IsWord (n + 1) q w ∧ T w) ∨ ∃ a ∈ letters, List.replicate (n + 1) a = w := by
    simp only [J, List.mem_append, List.mem_filter, mem_words, List.mem_map]
  refine ⟨J, ⟨?_, fun w hw => ?_, fun x hx y hy edge => ?_⟩, ?_, fun a => ?_⟩
  · refine List.nodup_append.2 ⟨(nodup_words ..).filter T,
      List.pairwise_map.2 (distinct.imp fun ne => by exact fun same => ne (List.cons.inj same).2),
      ?_⟩
    rintro w hw _ constant rfl
    obtain ⟨a, -, rfl⟩ := List.mem_map.1 constant
    exact varied a (by simpa using hw)
  · obtain hw | ⟨a, ha, rfl⟩ := mem.1 hw
    · exact hw.1
    · exact isWord_replicate (small a ha)
  · obtain hx | ⟨a, ha, rfl⟩ := mem.1 hx <;> obtain hy | ⟨b, hb, rfl⟩ := mem.1 hy
    · exact (h x y hx.1 hy.1 hx.2 hy.2 edge).elim
    · exact ((apart b hb x hx.1 hx.2).1 (edge.trans (front b))).elim
    · exact ((apart a ha y hy.1 hy.2).2 edge.symm).elim
    · exact congrArg _ (List.Pairwise.forall_of_forall_of_flip
        (R := fun a b => List.replicate n a = List.replicate n b → a = b) (fun _ _ _ => rfl)
        (distinct.imp fun ne same => (ne same).elim)
        (distinct.imp fun ne same => (ne same.symm).elim) ha hb (edge.trans (front b)))
  · simp [J, length_filter_words]
  · rw [mem, or_iff_right (varied a)]; simp

/-- `0ᵏ` may join an edge-free set that holds none of its neighbours. -/
theorem EdgeFree.with_zero {T : WordSet} (h : EdgeFree k q T) (hk : 0 < k) (hq : 0 < q)
    (apart : AvoidsZero k q T) :
    ∃ J, IsIndependent k q J ∧ J.length = card k q T + 1
      ∧ List.replicate k 0 ∈ J ∧ List.replicate k 1 ∉ J := by
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 hk
  obtain ⟨J, hJ, length, constants⟩ := h.with_constants (letters := [0]) (by simpa) (by simp)
    (List.forall_mem_singleton.2 fun x hx chosen => (apart x hx chosen).imp
      (by simp [Edge]) (mt Eq.symm))
  exact ⟨J, hJ, length, by simp [constants]⟩

end DeBruijn

module
prelude
public import DeBruijn.Cut.Cuts

/-!
# Symmetries of cuts

Swapping two letters, or reversing the words, turns a cut into another of the same size. So the
barred letters may be taken to be the first `s`. And if we count, for each word, how many of *all*
the cuts of one size hold it, that count is the same throughout an orbit of words.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks
variable {n q s a b : Nat} {letters : Nat → Bool} {x : WordSet} {w : List Nat}

/-- Exchanges the letters `a` and `b`. -/
def swap (a b c : Nat) : Nat := bif c.beq a then b else bif c.beq b then a else c

theorem swap_eq (a b c : Nat) : swap a b c = if c = a then b else if c = b then a else c := by
  simp only [swap, Bool.cond_eq_ite, Nat.beq_eq]

theorem swap_self (a c : Nat) : swap a a c = c := by
  simp only [swap_eq]; split <;> simp [*]

theorem swap_comm (a b c : Nat) : swap a b c = swap b a c := by
  simp only [swap_eq]; grind

theorem swap_swap (a b c : Nat) : swap a b (swap a b c) = c := by
  simp only [swap_eq]; grind

theorem swap_lt_iff {c : Nat} (h : a < q ↔ b < q) : swap a b c < q ↔ c < q := by
  simp only [swap_eq]; grind

theorem map_swap_swap (w : List Nat) : (w.map (swap a b)).map (swap a b) = w := by
  simp [Function.comp_def, swap_swap]

theorem isWord_map_swap (ha : a < q) (hb : b < q) :
    IsWord n q (w.map (swap a b)) ↔ IsWord n q w := by
  simp [IsWord, swap_lt_iff (iff_of_true ha hb)]

private theorem sumOver_involution {α : Type} {l : List α} (nodup : l.Nodup) (g : α → α)
    (twice : ∀ a, g (g a) = a) (closed : ∀ a ∈ l, g a ∈ l) (f : α → Nat) :
    (sumOver l fun a => f (g a)) = sumOver l f := by
  classical
  refine (sumOver_map g f).symm.trans (sumOver_perm ?_ f)
  refine (List.perm_ext_iff_of_nodup (nodup_map nodup fun a _ b _ h => ?_) nodup).2 fun a => ?_
  · rw [← twice a, h, twice]
  · exact ⟨fun h => by obtain ⟨b, hb, rfl⟩ := List.mem_map.1 h; exact closed b hb,
      fun h => List.mem_map.2 ⟨g a, closed a h, twice a⟩⟩

theorem sumOver_map_swap (ha : a < q) (hb : b < q) (f : List Nat → Nat) :
    (sumOver (words n q) fun w => f (w.map (swap a b))) = sumOver (words n q) f :=
  sumOver_involution (nodup_words n q) _ map_swap_swap (by simp [isWord_map_swap ha hb]) f

theorem isWord_reverse : IsWord n q w.reverse ↔ IsWord n q w := by simp [IsWord]

theorem sumOver_reverse (f : List Nat → Nat) :
    (sumOver (words n q) fun w => f w.reverse) = sumOver (words n q) f :=
  sumOver_involution (nodup_words ..) _ List.reverse_reverse (by simp [isWord_reverse]) f

/-- `x` is a cut of `size` words. -/
private def IsCutOf (n q : Nat) (letters : Nat → Bool) (size : Nat) (x : WordSet) : Prop :=
  IsCut n q letters x ∧ card (n + 1) q x = size

private theorem IsCutOf.swap {size : Nat} (h : IsCutOf n q letters size x) (ha : a < q)
    (hb : b < q) :
    IsCutOf n q (fun c => letters (swap a b c)) size fun w => x (w.map (swap a b)) := by
  obtain ⟨⟨leaving, entering, barred, free, cut⟩, rfl⟩ := h
  have same (u : List Nat) : Barred n (fun c => letters (Walks.swap a b c)) u
      ↔ Barred n letters (u.map (Walks.swap a b)) :=
    ⟨fun ⟨c, hc, h⟩ => ⟨_, hc, by simp [h]⟩, fun ⟨c, hc, h⟩ =>
      ⟨Walks.swap a b c, by simpa [swap_swap], by rw [← List.map_replicate, ← h, map_swap_swap]⟩⟩
  refine ⟨⟨fun u => leaving (u.map _), fun u => entering (u.map _),
    fun u h => barred _ ((same u).1 h), fun u h => free _ (mt (same u).2 h), fun w => ?_⟩,
    sumOver_map_swap ha hb fun w => (x w).toNat⟩
  simp only [cut, isWord_map_swap ha hb, List.map_dropLast, List.map_tail]

private theorem IsCutOf.reverse {size : Nat} (h : IsCutOf n q letters size x) :
    IsCutOf n q letters size fun w => x w.reverse := by
  obtain ⟨⟨leaving, entering, barred, free, cut⟩, rfl⟩ := h
  have same (u : List Nat) : Barred n letters u.reverse ↔ Barred n letters u := by
    simp only [Barred, List.reverse_eq_iff, List.reverse_replicate]
  refine ⟨⟨fun u => !entering u.reverse, fun u => !leaving u.reverse,
    fun u h => by simp [barred _ ((same u).2 h)],
    fun u h => by simp [free _ (mt (same u).1 h)], fun w => ?_⟩,
    sumOver_reverse fun w => (x w).toNat⟩
  simp only [cut, isWord_reverse, List.dropLast_reverse, List.tail_reverse]
  cases leaving w.tail.reverse <;> cases entering w.dropLast.reverse <;> rfl

/-- Swaps bring the barred letters below `t` to the front, one after the other. -/
private theorem IsCutOf.sort {size t : Nat} (h : IsCutOf n q letters size x) (ht : t ≤ q) :
    ∃ y, IsCutOf n q (fun c =>
      if c < t then c < sumBelow t fun a => (letters a).toNat else letters c) size y := by
  induction t with
  | zero => exact ⟨x, h⟩
  | succ t ih =>
    obtain ⟨y, hy⟩ := ih (by omega)
    have few := sumBelow_toNat_le t letters
    rw [sumBelow_succ]
    generalize (sumBelow t fun a => (letters a).toNat) = s at *
    refine ⟨_, cast (congrArg (IsCutOf n q · size _) (funext fun c => ?_))
      (hy.swap (a := s) (b := if letters t then t else s) (by omega) (by split <;> omega))⟩
    cases last : letters t
    · simp only [Bool.false_eq_true, if_false, swap_self, Bool.toNat_false]; grind
    · rw [if_pos rfl, Bool.toNat_true]
      generalize image : Walks.swap s t c = d
      rw [swap_eq] at image
      rw [Bool.eq_iff_iff]
      simp only [apply_ite (· = true), decide_eq_true_eq]
      grind

/-- The sets of words from a list are finitely many. -/
private theorem exists_list (l : List (List Nat)) (P : WordSet → Prop)
    (within : ∀ x, P x → ∀ w, x w → w ∈ l) :
    ∃ all : List WordSet, all.Nodup ∧ ∀ x, x ∈ all ↔ P x := by
  classical
  have cover : ∃ all : List WordSet, ∀ x : WordSet, (∀ w, x w → w ∈ l) → x ∈ all := by
    clear within
    induction l with
    | nil => exact ⟨[fun _ => false], fun x h => List.mem_singleton.2 (funext (by simpa using h))⟩
    | cons v l ih =>
      obtain ⟨all, h⟩ := ih
      refine ⟨[true, false].flatMap fun b => all.map fun y w => if w = v then b else y w,
        fun x hx => List.mem_flatMap.2 ⟨x v, by simp, List.mem_map.2
          ⟨fun w => w ≠ v && x w, h _ fun w hw => ?_, funext fun w => by split <;> simp [*]⟩⟩⟩
      simp only [Bool.and_eq_true, decide_eq_true_eq] at hw
      exact (List.mem_cons.1 (hx w hw.2)).resolve_left hw.1
  have distinct (m : List WordSet) : ∃ d : List WordSet, d.Nodup ∧ ∀ x, x ∈ d ↔ x ∈ m := by
    induction m with
    | nil => exact ⟨[], .nil, fun _ => .rfl⟩
    | cons y m ih =>
      obtain ⟨d, nodup, mem⟩ := ih
      by_cases old : y ∈ d
      · exact ⟨d, nodup, by simp [← mem, old]⟩
      · exact ⟨y :: d, List.nodup_cons.2 ⟨old, nodup⟩, by simp [mem]⟩
  obtain ⟨all, h⟩ := cover
  obtain ⟨d, nodup, mem⟩ := distinct (all.filter (P ·))
  exact ⟨d, nodup, fun x => by simpa [mem] using fun hx => h x (within x hx)⟩

/-- How many of the `cuts` hold `w`. -/
def tally (cuts : List WordSet) (w : List Nat) : Nat := sumOver cuts fun x => (x w).toNat

/-- `X` is unchanged by swaps of two letters from `i` up to `s`, or from `j` up to `q`. -/
def Swappable (q s i j : Nat) (X : List Nat → Nat) : Prop :=
  s ≤ j ∧ ∀ a b, b ≤ a → a < q → (i ≤ b ∧ a < s) ∨ j ≤ b → ∀ w, X (w.map (swap a b)) = X w

/-- If the symmetries keep a property of sets of words, they keep the tally of all such sets. -/
theorem exists_family {P : WordSet → Prop} (h : P x) (within : ∀ x, P x → ∀ w, x w → IsWord n q w)
    (swapped : ∀ a b x, a < q → b < q → (a < s ↔ b < s) → P x → P fun w => x (w.map (swap a b)))
    (reversed : ∀ x, P x → P fun w => x w.reverse) :
    ∃ cuts, cuts ≠ [] ∧ (∀ y ∈ cuts, P y)
      ∧ Swappable q s 0 s (tally cuts) ∧ ∀ w, tally cuts w.reverse = tally cuts w := by
  obtain ⟨cuts, nodup, mem⟩ := exists_list (words n q) P fun y hy w hw =>
    mem_words.2 (within y hy w hw)
  refine ⟨cuts, List.ne_nil_of_mem ((mem x).2 h), fun y => (mem y).1,
    ⟨Nat.le_refl s, fun a b le ha block w => ?_⟩, fun w => ?_⟩
  · exact sumOver_involution nodup (fun y w => y (w.map (swap a b)))
      (fun y => by simp only [map_swap_swap])
      (fun y hy => (mem _).2 (swapped a b y ha (by omega) (by omega) ((mem y).1 hy)))
      fun y => (y w).toNat
  · exact sumOver_involution nodup (fun y w => y w.reverse) (by simp)
      (fun y hy => (mem _).2 (reversed y ((mem y).1 hy))) fun y => (y w).toNat

/-- A cut may be replaced by a family of cuts of its size that has every symmetry. -/
theorem IsCut.exists_family (h : IsCut n q letters x) (small : ∀ a, letters a → a < q)
    (hs : (sumBelow q fun a => (letters a).toNat) = s) :
    ∃ cuts, cuts ≠ [] ∧ (∀ y ∈ cuts, IsCut n q (· < s) y ∧ card (n + 1) q y = card (n + 1) q x)
      ∧ Swappable q s 0 s (tally cuts) ∧ ∀ w, tally cuts w.reverse = tally cuts w := by
  obtain ⟨y, hy⟩ := IsCutOf.sort ⟨h, rfl⟩ (Nat.le_refl q)
  have few := sumBelow_toNat_le q letters
  rw [hs] at hy few
  rw [show (fun c => if c < q then decide (c < s) else letters c) = fun c => decide (c < s) from
    funext fun c => by grind] at hy
  refine Walks.exists_family (n := n + 1) (P := IsCutOf n q (· < s) (card (n + 1) q x)) hy
    (fun y ⟨⟨_, _, _, _, cut⟩, _⟩ w hw => ?_) (fun a b y ha hb kind hy => ?_) fun _ => .reverse
  · rw [cut, Bool.and_eq_true] at hw
    exact of_decide_eq_true hw.1
  · simpa only [swap_lt_iff kind] using hy.swap ha hb

end DeBruijn.Walks

module
prelude
public import DeBruijn.MaxCut.Cuts
import DeBruijn.Basic.Grind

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

theorem sumOver_involution {α : Type} {l : List α} (nodup : l.Nodup) (g : α → α)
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

section
variable {i j : Nat} {X : List Nat → Nat}

theorem Swappable.alike (h : Swappable q s 0 s X) (ha : a < q) (hb : b < q) (kind : a < s ↔ b < s)
    (w : List Nat) : X (w.map (swap a b)) = X w := by
  obtain le | le := Nat.le_total b a
  · exact h.2 a b le ha (by omega) w
  · rw [funext (swap_comm a b)]; exact h.2 b a le hb (by omega) w

/-- After a letter that has its name, the letters without one can still be swapped. -/
theorem Swappable.cons {name i' j' : Nat} (h : Swappable q s i j X) (hi : i ≤ i')
    (hj : j ≤ j') (named : name < i' ∧ name < s ∨ s ≤ name ∧ name < j') :
    Swappable q s i' j' fun w => X (name :: w) := by
  have above := Nat.le_trans h.1 hj
  refine ⟨above, fun c d le hc block w => ?_⟩
  have outside : name < d ∨ c < name := by
    obtain ⟨early, low⟩ | ⟨high, early⟩ := named <;> obtain ⟨late, within⟩ | late := block
    · exact .inl (Nat.lt_of_lt_of_le early late)
    · exact .inl (Nat.lt_of_lt_of_le low (Nat.le_trans above late))
    · exact .inr (Nat.lt_of_lt_of_le within high)
    · exact .inl (Nat.lt_of_lt_of_le early late)
  have fixed : swap c d name = name := by
    obtain lt | gt := outside
    · rw [swap_eq, if_neg (Nat.ne_of_lt (Nat.lt_of_lt_of_le lt le)), if_neg (Nat.ne_of_lt lt)]
    · rw [swap_eq, if_neg (Nat.ne_of_gt gt), if_neg (Nat.ne_of_gt (Nat.lt_of_le_of_lt le gt))]
  simpa only [List.map_cons, fixed] using
    h.2 c d le hc (block.imp (And.imp_left (Nat.le_trans hi)) (Nat.le_trans hj)) (name :: w)

end

/-- The tally of the `cuts` is unchanged by reversal, and by swaps that do not cross `s`. -/
structure IsSymmetric (q s : Nat) (cuts : List WordSet) : Prop where
  nonempty : cuts ≠ []
  swappable : Swappable q s 0 s (tally cuts)
  reverse : ∀ w, tally cuts w.reverse = tally cuts w

/-- A *step* along the word `w` is marked if its number is odd. The cut `x` *misses* it if it is
marked and not cut, or cut and not marked. -/
def misses (x : WordSet) (step : Nat) (w : List Nat) : Bool := (step % 2 == 1) ^^ x w

/-- How many of the `cuts` miss the step. -/
def missed (cuts : List WordSet) (step : Nat) (w : List Nat) : Nat :=
  sumOver cuts fun x => (misses x step w).toNat

theorem missed_eq (cuts : List WordSet) (step : Nat) (w : List Nat) :
    missed cuts step w = if step % 2 = 0 then tally cuts w else cuts.length - tally cuts w := by
  obtain h | h := Nat.mod_two_eq_zero_or_one step <;>
    simp [missed, misses, h, tally, sumOver_toNat_not]

theorem IsSymmetric.swappable_missed {cuts : List WordSet} (h : IsSymmetric q s cuts)
    (step : Nat) : Swappable q s 0 s (missed cuts step) :=
  ⟨h.swappable.1, fun a b le ha block w => by
    simp only [missed_eq, h.swappable.2 a b le ha block]⟩

/-- If the symmetries keep a property of sets of words, they keep the tally of all such sets. -/
theorem exists_family {P : WordSet → Prop} (h : P x) (within : ∀ x, P x → ∀ w, x w → IsWord n q w)
    (swapped : ∀ a b x, a < q → b < q → (a < s ↔ b < s) → P x → P fun w => x (w.map (swap a b)))
    (reversed : ∀ x, P x → P fun w => x w.reverse) :
    ∃ cuts, IsSymmetric q s cuts ∧ ∀ y ∈ cuts, P y := by
  obtain ⟨cuts, nodup, mem⟩ := exists_list (words n q) P fun y hy w hw =>
    mem_words.2 (within y hy w hw)
  refine ⟨cuts, ⟨List.ne_nil_of_mem ((mem x).2 h),
    ⟨Nat.le_refl s, fun a b le ha block w => ?_⟩, fun w => ?_⟩, fun y => (mem y).1⟩
  · exact sumOver_involution nodup (fun y w => y (w.map (swap a b)))
      (fun y => by simp only [map_swap_swap])
      (fun y hy => (mem _).2 (swapped a b y ha (by omega) (by omega) ((mem y).1 hy)))
      fun y => (y w).toNat
  · exact sumOver_involution nodup (fun y w => y w.reverse) (by simp)
      (fun y hy => (mem _).2 (reversed y ((mem y).1 hy))) fun y => (y w).toNat

/-! ## The cuts of a case -/

/-- How many constant words `x` holds. -/
def constantsIn (k q : Nat) (x : WordSet) : Nat :=
  sumBelow q fun a => (x (List.replicate k a)).toNat

/-- `x` is as large as the cut of an independent set of `size` words. -/
def Gives (k q size : Nat) (x : WordSet) : Prop :=
  2 * size + q * constantsIn k q x ≤ card k q x + 2 * constantsIn k q x

theorem Gives.mono {size size' : Nat} (h : Gives n q size x) (le : size' ≤ size) :
    Gives n q size' x :=
  Nat.le_trans (Nat.add_le_add_right (Nat.mul_le_mul_left 2 le) _) h

/-- The same, with the number of constant words replaced by `t`, less those that are `lacking`. -/
theorem Gives.le_add {size lacking t : Nat} (h : Gives n q size x)
    (sum : constantsIn n q x + lacking = t) :
    2 * size + q * t - 2 * t ≤ card n q x + (q - 2) * lacking := by
  rw [← sum, Nat.mul_add, Nat.mul_add, ← Nat.add_assoc, Nat.sub_le_iff_le_add,
    ← Nat.add_assoc (card n q x + _), Nat.add_right_comm (card n q x),
    Nat.add_assoc (card n q x + _), ← Nat.add_mul]
  exact Nat.add_le_add h (Nat.mul_le_mul_right _ (Nat.le_add_of_sub_le (Nat.le_refl _)))

theorem constantsIn_swap (ha : a < q) (hb : b < q) :
    (constantsIn n q fun w => x (w.map (swap a b))) = constantsIn n q x := by
  simp only [constantsIn, List.map_replicate]
  exact sumOver_involution List.nodup_range (swap a b) (swap_swap a b)
    (by simp [swap_lt_iff (iff_of_true ha hb)]) fun c => (x (List.replicate n c)).toNat

theorem constantsIn_reverse : (constantsIn n q fun w => x w.reverse) = constantsIn n q x := by
  simp only [constantsIn, List.reverse_replicate]

theorem Gives.swap {size : Nat} (h : Gives n q size x) (ha : a < q) (hb : b < q) :
    Gives n q size fun w => x (w.map (swap a b)) := by
  rwa [Gives, constantsIn_swap ha hb, card, sumOver_map_swap ha hb fun w => (x w).toNat]

theorem Gives.reverse {size : Nat} (h : Gives n q size x) :
    Gives n q size fun w => x w.reverse := by
  rwa [Gives, constantsIn_reverse, card, sumOver_reverse fun w => (x w).toNat]

/-- A cut holds the constant words of the barred letters. -/
theorem IsCut.replicate (h : IsCut n q letters x) (hn : 0 < n) (ha : a < q) :
    x (List.replicate (n + 1) a) = letters a := by
  obtain ⟨leaving, entering, barred, free, cut⟩ := h
  rw [cut, decide_eq_true (isWord_replicate ha), List.dropLast_replicate, List.tail_replicate]
  cases held : letters a
  · simpa using free _ fun ⟨b, hb, same⟩ => by simp_all [Nat.ne_of_gt hn]
  · simp [barred _ ⟨a, held, rfl⟩]

theorem IsCut.constantsIn (h : IsCut n q letters x) (hn : 0 < n) :
    constantsIn (n + 1) q x = sumBelow q fun a => (letters a).toNat :=
  sumBelow_congr fun _ ha => congrArg _ (h.replicate hn ha)

/-- The cut of a set may be taken to bar the first letters. -/
theorem exists_sorted_cut {J : List (List Nat)} (hn : 0 < n) (hJ : IsIndependent (n + 1) q J) :
    ∃ x, IsCut n q (· < constantCount (n + 1) q J) x ∧ Gives (n + 1) q J.length x
      ∧ constantsIn (n + 1) q x = constantCount (n + 1) q J := by
  obtain ⟨x, cut, large⟩ := exists_isCut hn hJ
  obtain ⟨y, hy⟩ := IsCutOf.sort ⟨cut, rfl⟩ (Nat.le_refl q)
  have few : constantCount (n + 1) q J ≤ q := sumBelow_toNat_le ..
  have small (a : Nat) (ha : List.replicate (n + 1) a ∈ J) : a < q := (hJ.2.1 _ ha).2 a (by simp)
  have sorted : IsCut n q (· < constantCount (n + 1) q J) y := by
    refine cast (congrArg (IsCut n q · y) (funext fun c => ?_)) hy.1
    split
    · rfl
    · exact (decide_eq_false (mt (small c) ‹_›)).trans (decide_eq_false (by omega)).symm
  have count := (sorted.constantsIn hn).trans (sumBelow_lt few)
  exact ⟨y, sorted, by rwa [Gives, count, hy.2], count⟩

/-- A cut that bars every letter below `s`, and none from `t` on. -/
def IsCutBetween (n q s t : Nat) (x : WordSet) : Prop :=
  ∃ letters : Nat → Bool, IsCut n q letters x ∧ (∀ a < s, letters a) ∧ ∀ a, letters a → a < t

/-- The constant words of a cut, and those from `s` up to `t` that it lacks, are `t` in all. -/
theorem IsCutBetween.constantsIn_add {t : Nat} (h : IsCutBetween n q s t x) (hn : 0 < n)
    (hs : s ≤ t) (ht : t ≤ q) :
    constantsIn (n + 1) q x
      + (sumBelow (t - s) fun d => (!x (.replicate (n + 1) (s + d))).toNat) = t := by
  obtain ⟨letters, cut, first, last⟩ := h
  obtain ⟨split, rfl⟩ := Nat.le.dest hs
  obtain ⟨rest, rfl⟩ := Nat.le.dest ht
  have low : (sumBelow s fun a => (letters a).toNat) = sumBelow s fun _ => 1 :=
    sumBelow_congr fun a ha => by simp [first a ha]
  have high : (sumBelow rest fun d => (letters (s + split + d)).toNat) = 0 :=
    sumOver_eq_zero fun d _ => by simpa using mt (last (s + split + d)) (by omega)
  rw [cut.constantsIn hn, sumBelow_add, sumBelow_add, low, high, Nat.add_sub_cancel_left,
    Nat.add_zero, Nat.add_assoc, ← sumOver_add, sumOver_congr (l := .range split) (g := fun _ => 1)]
  · simp
  · intro d hd
    rw [cut.replicate hn (by have := List.mem_range.1 hd; omega)]
    cases letters (s + d) <;> rfl

/-- The cuts that bar the first `s` letters, and either no others or any others, form a family that
has every symmetry. -/
theorem IsCutBetween.exists_family {t size : Nat} (h : IsCutBetween n q s t x)
    (large : Gives (n + 1) q size x) (ht : t = s ∨ t = q) :
    ∃ cuts, IsSymmetric q s cuts
      ∧ ∀ y ∈ cuts, IsCutBetween n q s t y ∧ Gives (n + 1) q size y := by
  refine Walks.exists_family (n := n + 1)
    (P := fun y => IsCutBetween n q s t y ∧ Gives (n + 1) q size y) ⟨h, large⟩ ?_ ?_ ?_
  · intro y ⟨⟨_, ⟨_, _, _, _, cut⟩, _⟩, _⟩ w hw
    rw [cut, Bool.and_eq_true] at hw
    exact of_decide_eq_true hw.1
  · intro a b y ha hb kind ⟨⟨letters, cut, first, last⟩, large⟩
    exact ⟨⟨_, (IsCutOf.swap ⟨cut, rfl⟩ ha hb).1, fun c hc => first _ ((swap_lt_iff kind).2 hc),
      fun c hc => (swap_lt_iff (by omega)).1 (last _ hc)⟩, large.swap ha hb⟩
  · intro y ⟨⟨letters, cut, between⟩, large⟩
    exact ⟨⟨letters, (IsCutOf.reverse ⟨cut, rfl⟩).1, between⟩, large.reverse⟩

/-- So a set with `s` constant words, or with more if `t = q`, gives such a family. -/
theorem exists_family_of_set {J : List (List Nat)} {t size : Nat} (hn : 0 < n)
    (hJ : IsIndependent (n + 1) q J) (large : size ≤ J.length) (ht : t = s ∨ t = q)
    (enough : s ≤ constantCount (n + 1) q J) (few : constantCount (n + 1) q J ≤ t) :
    ∃ cuts, IsSymmetric q s cuts
      ∧ ∀ y ∈ cuts, IsCutBetween n q s t y ∧ Gives (n + 1) q size y := by
  obtain ⟨x, cut, gives, -⟩ := exists_sorted_cut hn hJ
  exact IsCutBetween.exists_family
    ⟨_, cut, fun a ha => decide_eq_true (Nat.lt_of_lt_of_le ha enough),
      fun a held => Nat.lt_of_lt_of_le (of_decide_eq_true held) few⟩ (gives.mono large) ht

end DeBruijn.Walks

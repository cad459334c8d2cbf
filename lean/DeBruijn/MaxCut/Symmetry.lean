module
prelude
public import DeBruijn.MaxCut.Cuts
import Init.Data.List.Nat.Basic
import DeBruijn.Basic.Core

/-!
# Symmetries of cuts

Swapping two letters, or reversing the words, turns a cut into another of the same size. So the
barred letters may be taken to be the first `s`. And if we count, for each word, how many of *all*
the cuts of one size hold it, that count is the same throughout an orbit of words.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks
variable {n q s a b : Nat} {letters : Nat → Bool} {x : WordSet}

/-- Exchanges the letters `a` and `b`. -/
def swap (a b c : Nat) : Nat := bif c.beq a then b else bif c.beq b then a else c

theorem swap_eq (a b c : Nat) : swap a b c = if c = a then b else if c = b then a else c := by
  simp only [swap, Bool.cond_eq_ite, Nat.beq_eq]

theorem swap_first (a b : Nat) : swap a b a = b := (swap_eq ..).trans (if_pos rfl)

theorem swap_second (a b : Nat) : swap a b b = a := by
  by_cases same : b = a
  · rw [same, swap_first]
  · rw [swap_eq, if_neg same, if_pos rfl]

theorem swap_other {c : Nat} (ha : c ≠ a) (hb : c ≠ b) : swap a b c = c := by
  rw [swap_eq, if_neg ha, if_neg hb]

private theorem eq_or_other (a b c : Nat) : c = a ∨ c = b ∨ c ≠ a ∧ c ≠ b :=
  (Decidable.em _).imp_right fun ha => (Decidable.em _).imp_right (⟨ha, ·⟩)

theorem swap_self (a c : Nat) : swap a a c = c := by
  by_cases same : c = a
  · rw [same, swap_first]
  · exact swap_other same same

theorem swap_comm (a b c : Nat) : swap a b c = swap b a c := by
  obtain rfl | rfl | ⟨ha, hb⟩ := eq_or_other a b c
  · rw [swap_first, swap_second]
  · rw [swap_first, swap_second]
  · rw [swap_other ha hb, swap_other hb ha]

theorem swap_swap (a b c : Nat) : swap a b (swap a b c) = c := by
  obtain rfl | rfl | ⟨ha, hb⟩ := eq_or_other a b c
  · rw [swap_first, swap_second]
  · rw [swap_second, swap_first]
  · rw [swap_other ha hb, swap_other ha hb]

theorem swap_lt_iff {c : Nat} (h : a < q ↔ b < q) : swap a b c < q ↔ c < q := by
  obtain rfl | rfl | ⟨ha, hb⟩ := eq_or_other a b c
  · rw [swap_first, h]
  · rw [swap_second, h]
  · rw [swap_other ha hb]

theorem map_swap_swap (w : List Nat) : (w.map (swap a b)).map (swap a b) = w :=
  List.map_map.trans (List.map_id'' (swap_swap a b) w)

theorem isWord_map_swap {w : List Nat} (ha : a < q) (hb : b < q) :
    IsWord n q (w.map (swap a b)) ↔ IsWord n q w :=
  and_congr (by rw [List.length_map]) <| List.forall_mem_map.trans <|
    forall₂_congr fun _ _ => swap_lt_iff (iff_of_true ha hb)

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
  sumOver_involution (nodup_words n q) _ map_swap_swap
    (fun _ mem => mem_words.2 ((isWord_map_swap ha hb).2 (mem_words.1 mem))) f

theorem isWord_reverse {w : List Nat} : IsWord n q w.reverse ↔ IsWord n q w :=
  and_congr (by rw [List.length_reverse]) (forall_congr' fun _ => imp_congr_left List.mem_reverse)

theorem sumOver_reverse (f : List Nat → Nat) :
    (sumOver (words n q) fun w => f w.reverse) = sumOver (words n q) f :=
  sumOver_involution (nodup_words ..) _ List.reverse_reverse
    (fun _ mem => mem_words.2 (isWord_reverse.2 (mem_words.1 mem))) f

/-- `x` is a cut of `size` words. -/
private def IsCutOf (n q : Nat) (letters : Nat → Bool) (size : Nat) (x : WordSet) : Prop :=
  IsCut n q letters x ∧ card (n + 1) q x = size

private theorem IsCutOf.swap {size : Nat} (h : IsCutOf n q letters size x) (ha : a < q)
    (hb : b < q) :
    IsCutOf n q (fun c => letters (swap a b c)) size fun w => x (w.map (swap a b)) := by
  obtain ⟨⟨leaving, entering, barred, free, cut⟩, rfl⟩ := h
  have same (u : List Nat) : Barred n (fun c => letters (Walks.swap a b c)) u
      ↔ Barred n letters (u.map (Walks.swap a b)) := by
    constructor <;> rintro ⟨c, hc, h⟩
    · exact ⟨_, hc, h ▸ List.map_replicate⟩
    · exact ⟨Walks.swap a b c, (congrArg letters (swap_swap a b c)).trans hc,
        by rw [← List.map_replicate, ← h, map_swap_swap]⟩
  refine ⟨⟨fun u => leaving (u.map _), fun u => entering (u.map _),
    fun u h => barred _ ((same u).1 h), fun u h => free _ (mt (same u).2 h), fun w => ?_⟩,
    sumOver_map_swap ha hb fun w => (x w).toNat⟩
  simp only [cut, isWord_map_swap ha hb, List.map_dropLast, List.map_tail]

private theorem IsCutOf.reverse {size : Nat} (h : IsCutOf n q letters size x) :
    IsCutOf n q letters size fun w => x w.reverse := by
  obtain ⟨⟨leaving, entering, barred, free, cut⟩, rfl⟩ := h
  have same (u : List Nat) : Barred n letters u.reverse ↔ Barred n letters u :=
    exists_congr fun _ => by rw [List.reverse_eq_iff, List.reverse_replicate]
  refine ⟨⟨fun u => !entering u.reverse, fun u => !leaving u.reverse,
    fun u h => (barred _ ((same u).2 h)).symm.imp (congrArg not) (congrArg not),
    fun u h => congrArg not (free _ (mt (same u).1 h)).symm, fun w => ?_⟩,
    sumOver_reverse fun w => (x w).toNat⟩
  simp only [cut, isWord_reverse, List.dropLast_reverse, List.tail_reverse]
  cases leaving w.tail.reverse <;> cases entering w.dropLast.reverse <;> rfl

/-- The `letters`, with the first `s` in the place of those below `t`. -/
private noncomputable def sortedBelow (letters : Nat → Bool) (s t c : Nat) : Bool :=
  if c < t then c < s else letters c

/-- A letter that is not barred stays where it is. -/
private theorem sortedBelow_skip {t : Nat} (few : s ≤ t) (free : letters t = false) :
    sortedBelow letters s t = sortedBelow letters s (t + 1) := by
  funext c
  obtain below | rfl | above := Nat.lt_trichotomy c t
  · exact (if_pos below).trans (if_pos (Nat.lt_succ_of_lt below)).symm
  · rw [sortedBelow, if_neg c.lt_irrefl, free, ← decide_eq_false (Nat.not_lt.2 few)]
    exact (if_pos c.lt_add_one).symm
  · exact (if_neg (Nat.lt_asymm above)).trans (if_neg (Nat.not_lt.2 above)).symm

/-- A barred letter is swapped with the first that is not. -/
private theorem sortedBelow_swap {t : Nat} (few : s ≤ t) (barred : letters t) :
    (fun c => sortedBelow letters s t (swap s t c)) = sortedBelow letters (s + 1) (t + 1) := by
  funext c
  unfold sortedBelow
  obtain rfl | rfl | ⟨hs, ht⟩ := eq_or_other s t c
  · rw [swap_first, if_neg t.lt_irrefl, if_pos (Nat.lt_add_one_of_le few), barred,
      decide_eq_true c.lt_add_one]
  · rw [swap_second, if_pos c.lt_add_one]
    obtain rfl | below := Nat.eq_or_lt_of_le few
    · rw [if_neg s.lt_irrefl, barred, decide_eq_true s.lt_add_one]
    · rw [if_pos below, decide_eq_false s.lt_irrefl]
      exact (decide_eq_false (Nat.not_lt.2 below)).symm
  rw [swap_other hs ht]
  obtain below | above := Nat.lt_or_gt_of_ne ht
  · rw [if_pos below, if_pos (Nat.lt_add_right 1 below), decide_eq_decide]
    exact ⟨Nat.lt_succ_of_lt, fun h => Nat.lt_of_le_of_ne (Nat.le_of_lt_succ h) hs⟩
  · exact (if_neg (Nat.lt_asymm above)).trans (if_neg (Nat.not_lt.2 above)).symm

/-- Swaps bring the barred letters below `t` to the front, one after the other. -/
private theorem IsCutOf.sort {size t : Nat} (h : IsCutOf n q letters size x) (ht : t ≤ q) :
    ∃ y, IsCutOf n q (sortedBelow letters (sumBelow t fun a => (letters a).toNat) t) size y := by
  induction t with
  | zero => exact ⟨x, h⟩
  | succ t ih =>
    obtain ⟨y, hy⟩ := ih (Nat.le_of_lt ht)
    have few := sumBelow_toNat_le t letters
    rw [sumBelow_succ]
    cases last : letters t
    · exact ⟨y, sortedBelow_skip few last ▸ hy⟩
    · exact ⟨_, sortedBelow_swap few last ▸ hy.swap (Nat.lt_of_le_of_lt few ht) ht⟩

/-- The sets of words from a list are finitely many. -/
private theorem exists_list (l : List (List Nat)) (P : WordSet → Prop)
    (within : ∀ x, P x → ∀ w, x w → w ∈ l) :
    ∃ all : List WordSet, all.Nodup ∧ ∀ x, x ∈ all ↔ P x := by
  classical
  have cover : ∃ all : List WordSet, ∀ x : WordSet, (∀ w, x w → w ∈ l) → x ∈ all := by
    clear within
    induction l with
    | nil => exact ⟨[fun _ => false], fun x h => List.mem_singleton.2 <| funext fun w =>
        Bool.eq_false_iff.2 fun hw => List.not_mem_nil (h w hw)⟩
    | cons v l ih =>
      obtain ⟨all, h⟩ := ih
      refine ⟨[true, false].flatMap fun b => all.map fun y w => if w = v then b else y w,
        fun x hx => List.mem_flatMap.2 ⟨x v, by cases x v <;> decide, List.mem_map.2
          ⟨fun w => if w = v then false else x w, h _ fun w hw => ?_, funext fun w => ?_⟩⟩⟩
      · have other : w ≠ v := fun same => Bool.false_ne_true ((if_pos same).symm.trans hw)
        exact List.mem_of_ne_of_mem other (hx w ((if_neg other).symm.trans hw))
      · by_cases same : w = v
        · rw [if_pos same, same]
        · exact (if_neg same).trans (if_neg same)
  have distinct (m : List WordSet) : ∃ d : List WordSet, d.Nodup ∧ ∀ x, x ∈ d ↔ x ∈ m := by
    induction m with
    | nil => exact ⟨[], .nil, fun _ => .rfl⟩
    | cons y m ih =>
      obtain ⟨d, nodup, mem⟩ := ih
      by_cases old : y ∈ d
      · exact ⟨d, nodup, fun x => by
          rw [List.mem_cons, ← mem]; exact iff_or_self.2 (· ▸ old)⟩
      · exact ⟨y :: d, List.nodup_cons.2 ⟨old, nodup⟩, fun x => by
          rw [List.mem_cons, List.mem_cons, mem]⟩
  obtain ⟨all, h⟩ := cover
  obtain ⟨d, nodup, mem⟩ := distinct (all.filter (P ·))
  refine ⟨d, nodup, fun x => ?_⟩
  rw [mem, List.mem_filter, decide_eq_true_eq]
  exact and_iff_right_of_imp fun hx => h x (within x hx)

/-- How many of the `cuts` hold `w`. -/
def tally (cuts : List WordSet) (w : List Nat) : Nat := sumOver cuts fun x => (x w).toNat

/-- `X` is unchanged by swaps of two letters from `i` up to `s`, or from `j` up to `q`. -/
def Swappable (q s i j : Nat) (X : List Nat → Nat) : Prop :=
  s ≤ j ∧ ∀ a b, b ≤ a → a < q → (i ≤ b ∧ a < s) ∨ j ≤ b → ∀ w, X (w.map (swap a b)) = X w

section
variable {i j : Nat} {X : List Nat → Nat}

theorem Swappable.alike (h : Swappable q s 0 s X) (ha : a < q) (hb : b < q) (kind : a < s ↔ b < s)
    (w : List Nat) : X (w.map (swap a b)) = X w := by
  have block {a b : Nat} (kind : b < s → a < s) : 0 ≤ b ∧ a < s ∨ s ≤ b :=
    (Nat.lt_or_ge b s).imp_left fun low => ⟨Nat.zero_le b, kind low⟩
  obtain le | le := Nat.le_total b a
  · exact h.2 a b le ha (block kind.2) w
  · rw [funext (swap_comm a b)]; exact h.2 b a le hb (block kind.1) w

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
    · exact swap_other (Nat.ne_of_lt (Nat.lt_of_lt_of_le lt le)) (Nat.ne_of_lt lt)
    · exact swap_other (Nat.ne_of_gt gt) (Nat.ne_of_gt (Nat.lt_of_le_of_lt le gt))
  have same :=
    h.2 c d le hc (block.imp (And.imp_left (Nat.le_trans hi)) (Nat.le_trans hj)) (name :: w)
  rwa [List.map_cons, fixed] at same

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
  unfold missed misses
  obtain h | h := Nat.mod_two_eq_zero_or_one step <;> rw [h]
  · exact sumOver_congr fun x _ => congrArg _ (Bool.false_xor _)
  · exact (sumOver_congr fun x _ => congrArg _ (Bool.true_xor _)).trans (sumOver_toNat_not _)

theorem IsSymmetric.swappable_missed {cuts : List WordSet} (h : IsSymmetric q s cuts)
    (step : Nat) : Swappable q s 0 s (missed cuts step) :=
  ⟨h.swappable.1, fun a b le ha block w => by
    rw [missed_eq, missed_eq, h.swappable.2 a b le ha block]⟩

/-- If the symmetries keep a property of sets of words, they keep the tally of all such sets. -/
theorem exists_family {P : WordSet → Prop} (h : P x) (within : ∀ x, P x → ∀ w, x w → IsWord n q w)
    (swapped : ∀ a b x, a < q → b < q → (a < s ↔ b < s) → P x → P fun w => x (w.map (swap a b)))
    (reversed : ∀ x, P x → P fun w => x w.reverse) :
    ∃ cuts, IsSymmetric q s cuts ∧ ∀ y ∈ cuts, P y := by
  obtain ⟨cuts, nodup, mem⟩ := exists_list (words n q) P fun y hy w hw =>
    mem_words.2 (within y hy w hw)
  refine ⟨cuts, ⟨List.ne_nil_of_mem ((mem x).2 h),
    ⟨Nat.le_refl s, fun a b le ha block w => ?_⟩, fun w => ?_⟩, fun y => (mem y).1⟩
  · have kind : a < s ↔ b < s := ⟨Nat.lt_of_le_of_lt le,
      fun low => (block.resolve_right (Nat.not_le.2 low)).2⟩
    exact sumOver_involution nodup (fun y w => y (w.map (swap a b)))
      (fun y => funext fun w => congrArg y (map_swap_swap w))
      (fun y hy => (mem _).2 (swapped a b y ha (Nat.lt_of_le_of_lt le ha) kind ((mem y).1 hy)))
      fun y => (y w).toNat
  · exact sumOver_involution nodup (fun y w => y w.reverse)
      (fun y => funext fun w => congrArg y w.reverse_reverse)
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
    (fun _ mem => List.mem_range.2 ((swap_lt_iff (iff_of_true ha hb)).2 (List.mem_range.1 mem)))
    fun c => (x (List.replicate n c)).toNat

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
  rw [cut, decide_eq_true (isWord_replicate ha), List.dropLast_replicate, List.tail_replicate,
    Nat.add_sub_cancel]
  cases held : letters a
  · refine bne_eq_false_iff_eq.2 (free _ ?_)
    rintro ⟨b, hb, same⟩
    obtain rfl := (List.replicate_inj.1 same).2.resolve_left (Nat.ne_of_gt hn)
    exact Bool.false_ne_true (held.symm.trans hb)
  · obtain ⟨left, entered⟩ := barred _ ⟨a, held, rfl⟩
    rw [left, entered]; rfl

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
  have small (a : Nat) (ha : List.replicate (n + 1) a ∈ J) : a < q := (hJ.2.1 _ ha).2 a (.head _)
  have sorted : IsCut n q (· < constantCount (n + 1) q J) y := by
    refine cast (congrArg (IsCut n q · y) (funext fun c => ?_)) hy.1
    refine ite_eq_left_iff.2 fun high => ?_
    exact (decide_eq_false (mt (small c) high)).trans
      (decide_eq_false fun low => high (Nat.lt_of_lt_of_le low few)).symm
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
    sumBelow_congr fun a ha => congrArg Bool.toNat (first a ha)
  have high : (sumBelow rest fun d => (letters (s + split + d)).toNat) = 0 :=
    sumOver_eq_zero fun d _ => Bool.toNat_eq_zero.2 <| Bool.eq_false_iff.2 <|
      mt (last _) (Nat.not_lt.2 (Nat.le_add_right ..))
  rw [cut.constantsIn hn, sumBelow_add, sumBelow_add, low, high, Nat.add_sub_cancel_left,
    Nat.add_zero, Nat.add_assoc, ← sumOver_add, sumOver_congr (l := .range split) (g := fun _ => 1)]
  · simp only [sumOver_const, List.length_range, Nat.mul_one]
  · intro d hd
    rw [cut.replicate hn (Nat.lt_add_right _ (Nat.add_lt_add_left (List.mem_range.1 hd) s))]
    cases letters (s + d) <;> rfl

/-- The cuts that bar the first `s` letters, and either no others or any others, form a family that
has every symmetry. -/
theorem IsCutBetween.exists_family {t size : Nat} (h : IsCutBetween n q s t x)
    (large : Gives (n + 1) q size x) (ht : t = s ∨ t = q) :
    ∃ cuts, IsSymmetric q s cuts
      ∧ ∀ y ∈ cuts, IsCutBetween n q s t y ∧ Gives (n + 1) q size y := by
  refine Walks.exists_family (n := n + 1)
    (P := fun y => IsCutBetween n q s t y ∧ Gives (n + 1) q size y) ⟨h, large⟩ ?_ ?_ ?_
  · rintro y ⟨⟨_, ⟨_, _, _, _, cut⟩, _⟩, _⟩ w hw
    exact of_decide_eq_true (Bool.and_eq_true_iff.1 ((cut w).symm.trans hw)).1
  · rintro a b y ha hb kind ⟨⟨letters, cut, first, last⟩, large⟩
    have side : a < t ↔ b < t := ht.elim (· ▸ kind) (· ▸ iff_of_true ha hb)
    exact ⟨⟨_, (IsCutOf.swap ⟨cut, rfl⟩ ha hb).1, fun c hc => first _ ((swap_lt_iff kind).2 hc),
      fun c hc => (swap_lt_iff side).1 (last _ hc)⟩, large.swap ha hb⟩
  · rintro y ⟨⟨letters, cut, between⟩, large⟩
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

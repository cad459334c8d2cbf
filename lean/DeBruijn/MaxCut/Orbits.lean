module
prelude
public import DeBruijn.MaxCut.Loads
public import DeBruijn.MaxCut.Symmetry
import DeBruijn.Basic.Core

/-!
# Orbits of words

A word is a number, with its first letter lowest. A certificate names a word by saying how to get it
from the *key* of its orbit, since that is much quicker to follow than to find.

The *pattern* of a word renames the letters in the order in which they first occur: those below `s`
to `0, 1, …` and the others to `s, s + 1, …`. While a word is read, `i` and `j` are the next names
of each kind. A sum over all words needs only one term for each pattern.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks
variable {k q s i j lane : Nat} {X : List Nat → Nat} {w : List Nat}

/-! ## Words as numbers -/

/-- The lowest `k` digits in base `q`, lowest first. -/
def digits (q : Nat) : (k w : Nat) → List Nat
  | 0, _ => []
  | k + 1, w => w % q :: digits q k (w / q)

/-- The number with these digits. -/
def ofDigits (q : Nat) : List Nat → Nat
  | [] => 0
  | a :: w => a + q * ofDigits q w

theorem isWord_digits (hq : 0 < q) (k w : Nat) : IsWord k q (digits q k w) := by
  induction k generalizing w with
  | zero => exact ⟨rfl, List.forall_mem_nil _⟩
  | succ k ih => exact isWord_cons.2 ⟨Nat.mod_lt _ hq, ih _⟩

private theorem digits_cons {a : Nat} (ha : a < q) (w : Nat) :
    digits q (k + 1) (a + q * w) = a :: digits q k w := by
  show _ % q :: digits q k (_ / q) = _
  rw [Nat.add_mul_mod_self_left, Nat.mod_eq_of_lt ha,
    Nat.add_mul_div_left _ _ (Nat.zero_lt_of_lt ha), Nat.div_eq_of_lt ha, Nat.zero_add]

theorem digits_ofDigits (h : IsWord k q w) : digits q k (ofDigits q w) = w := by
  obtain ⟨rfl, small⟩ := h
  induction w with
  | nil => rfl
  | cons a w ih =>
    rw [List.forall_mem_cons] at small
    exact (digits_cons small.1 _).trans (congrArg _ (ih small.2))

theorem ofDigits_digits (k w : Nat) : ofDigits q (digits q k w) = w % q ^ k := by
  induction k generalizing w with
  | zero => exact (Nat.mod_one w).symm
  | succ k ih => rw [Nat.pow_succ', Nat.mod_mul, ← ih]; rfl

theorem dropLast_digits (k w : Nat) : (digits q (k + 1) w).dropLast = digits q k w := by
  induction k generalizing w with
  | zero => rfl
  | succ k ih => exact congrArg (w % q :: ·) (ih (w / q))

theorem ofDigits_lt (h : ∀ a ∈ w, a < q) : ofDigits q w < q ^ w.length := by
  induction w with
  | nil => exact Nat.one_pos
  | cons a w ih =>
    rw [List.forall_mem_cons] at h
    rw [List.length_cons, Nat.pow_succ']
    exact Nat.lt_of_lt_of_le (Nat.add_lt_add_right h.1 _)
      (Nat.add_comm .. ▸ Nat.mul_le_mul_left q (ih h.2))

/-! ## Renaming a word in one multiplication

A renaming is a table with a slot for each letter. A word is a table too, which holds for each
letter the sum of its place values, last letter first. The renamed word is the scalar product of the
two, and so the middle slot of their product. -/

/-- The table `P`, which has `x` in slot `a` and `y` in slot `b`, with the two exchanged. -/
def exchange (width a b P x y : Nat) : Nat :=
  ((P.add (x.shiftLeft (width.mul b))).add (y.shiftLeft (width.mul a))).sub
    ((x.shiftLeft (width.mul a)).add (y.shiftLeft (width.mul b)))

theorem pack_swap {a b : Nat} (ha : a < q) (hb : b < q) (f : Nat → Nat) :
    (pack lane q fun c => f (swap a b c)) + (f a <<< (lane * a) + f b <<< (lane * b))
      = pack lane q f + f a <<< (lane * b) + f b <<< (lane * a) := by
  simp only [← pack_single ha, ← pack_single hb, ← pack_add]
  refine pack_congr fun c _ => ?_
  by_cases first : c = a <;> by_cases second : c = b
  · rw [← first, ← second, swap_self, Nat.add_assoc]
  · rw [if_pos first, if_pos first, if_neg second, if_neg second, first, swap_first]
    exact Nat.add_comm ..
  · rw [if_neg first, if_neg first, if_pos second, if_pos second, second, swap_second, Nat.zero_add]
    exact Nat.add_comm ..
  · rw [if_neg first, if_neg first, if_neg second, if_neg second, swap_other first second]

/-- The renaming `P` after a swap of `a` and `b`. A swap across `s` is passed over. -/
def afterSwap (s lane a b P : Nat) : Nat :=
  ((s.ble a).rec (s.ble b).not (s.ble b) : Bool).rec P
    (exchange lane a b P (slot lane P a) (slot lane P b))

/-- The renaming by `n` swaps, each given by two digits of `code`. -/
def swapTable (q s lane n : Nat) : (code : Nat) → Nat :=
  n.rec (fun _ => pack lane q id) fun _ rest code =>
    force (code.div (q.mul q)) fun more =>
      afterSwap s lane (code.mod q) ((code.div q).mod q) (rest more)

private theorem Swappable.swapTable (h : Swappable q s 0 s X) (hq : 0 < q) (wide : q ≤ 2 ^ lane)
    (n code : Nat) :
    ∃ f, swapTable q s lane n code = pack lane q f ∧ (∀ c < q, f c < q)
      ∧ ∀ w, X (w.map f) = X w := by
  induction n generalizing code with
  | zero => exact ⟨id, rfl, fun _ => id, fun w => congrArg X (List.map_id w)⟩
  | succ n ih =>
    obtain ⟨f, table, small, same⟩ := ih (code / (q * q))
    have ha := Nat.mod_lt code hq
    have hb := Nat.mod_lt (code / q) hq
    rw [show Walks.swapTable q s lane (n + 1) code
      = afterSwap s lane (code % q) (code / q % q) (Walks.swapTable q s lane n (code / (q * q)))
      from rfl, table, afterSwap]
    generalize code % q = a, code / q % q = b at ha hb
    cases kind : ((s.ble a).rec (s.ble b).not (s.ble b) : Bool)
    · exact ⟨f, rfl, small, same⟩
    refine ⟨f ∘ swap a b, ?_, fun c hc => small _ ((swap_lt_iff (iff_of_true ha hb)).2 hc),
      fun w => ?_⟩
    · simp only [slot_pack fun c hc => Nat.lt_of_lt_of_le (small c hc) wide, ha, hb, if_true]
      exact Nat.sub_eq_of_eq_add (pack_swap ha hb f).symm
    have kind : s ≤ a ↔ s ≤ b := by
      rw [← Nat.ble_eq, ← Nat.ble_eq]
      revert kind; cases s.ble a <;> cases s.ble b <;> decide
    rw [← List.map_map, same]
    exact h.alike ha hb (Nat.not_le.symm.trans ((not_congr kind).trans Nat.not_le)) w

/-- For each letter, the sum of its place values in the word. -/
private noncomputable def placesOf (q lane : Nat) : List Nat → Nat
  | [] => 0
  | a :: w => 1 <<< (lane * (q - (a + 1))) + q * placesOf q lane w

/-- The place values of a word that is given as a number. -/
def places (q lane k : Nat) : Nat → Nat :=
  k.rec (fun _ => 0) fun _ rest w => force (w.div q) fun more =>
    (Nat.shiftLeft 1 (lane.mul (q.sub (w.mod q).succ))).add (q.mul (rest more))

/-- The same for the word read backwards. -/
def placesBackwards (q lane k : Nat) : Nat → Nat :=
  k.rec (fun _ => 0) fun r rest w => force (w.div q) fun more =>
    (rest more).add ((q.pow r).shiftLeft (lane.mul (q.sub (w.mod q).succ)))

private theorem places_eq (k w : Nat) : places q lane k w = placesOf q lane (digits q k w) := by
  induction k generalizing w with
  | zero => rfl
  | succ k ih => exact congrArg (_ + q * ·) (ih (w / q))

private theorem placesBackwards_eq (hq : 0 < q) (k w : Nat) :
    placesBackwards q lane k w = placesOf q lane (digits q k w).reverse := by
  have concat (u : List Nat) (a : Nat) : placesOf q lane (u ++ [a])
      = placesOf q lane u + (q ^ u.length) <<< (lane * (q - (a + 1))) := by
    induction u with
    | nil => exact (Nat.zero_add _).symm
    | cons b u ih =>
      show _ + q * placesOf q lane (u ++ [a]) = _ + q * placesOf q lane u + _
      rw [ih, Nat.mul_add, Nat.add_assoc, List.length_cons, Nat.pow_succ',
        Nat.shiftLeft_eq (q ^ _), Nat.shiftLeft_eq (q * _), Nat.mul_assoc]
  induction k generalizing w with
  | zero => rfl
  | succ k ih =>
    show _ = placesOf q lane (w % q :: digits q k (w / q)).reverse
    rw [List.reverse_cons, concat, ← ih, List.length_reverse, (isWord_digits hq ..).1]
    rfl

/-- Each slot of the product is a word of its own, so none overflows. -/
private theorem slot_placesOf_mul {P : Nat} (hq : 0 < q) (small : ∀ c, slot lane P c < q)
    (wide : q ^ w.length ≤ 2 ^ lane) (i : Nat) :
    slot lane (placesOf q lane w * P) i
      = ofDigits q (w.map fun a => slot lane (P <<< (lane * (q - (a + 1)))) i) := by
  induction w generalizing i with
  | nil => exact (congrArg (slot lane · i) (Nat.zero_mul P)).trans (slot_empty i)
  | cons a w ih =>
    have ih := ih (Nat.le_trans (Nat.pow_le_pow_right hq (Nat.le_succ _)) wide)
    have fits (i : Nat) : slot lane (P <<< (lane * (q - (a + 1)))) i
        + q * slot lane (placesOf q lane w * P) i < 2 ^ lane := by
      rw [ih]
      refine Nat.lt_of_lt_of_le (ofDigits_lt (w := (a :: w).map fun a =>
        slot lane (P <<< (lane * (q - (a + 1)))) i) ?_) (by rwa [List.length_map])
      refine List.forall_mem_map.2 fun c _ => ?_
      rw [slot_shiftLeft]
      split
      · exact small _
      · exact hq
    have scaled := slot_mul fun i => Nat.lt_of_add_left_lt (fits i)
    show slot lane ((_ + q * placesOf q lane w) * P) i = _
    rw [Nat.add_mul, Nat.mul_assoc, Nat.one_shiftLeft, Nat.mul_comm, ← Nat.shiftLeft_eq,
      slot_add fun i => scaled i ▸ fits i, scaled, ih]
    rfl

private theorem Swappable.renamed (h : Swappable q s 0 s X) (hq : 0 < q) (hw : IsWord k q w)
    (wide : q ^ (k + 1) ≤ 2 ^ lane) (n code : Nat) :
    X (digits q k (slot lane (placesOf q lane w * Walks.swapTable q s lane n code) (q - 1)))
      = X w := by
  have letters : q ≤ 2 ^ lane := Nat.le_trans (Nat.le_self_pow k.succ_ne_zero q) wide
  obtain ⟨f, table, small, same⟩ := h.swapTable hq letters n code
  have each := slot_pack fun c hc => Nat.lt_of_lt_of_le (small c hc) letters
  rw [table, slot_placesOf_mul hq (fun c => by rw [each]; split <;> simp [*])
      (hw.1 ▸ Nat.le_trans (Nat.pow_le_pow_right hq (Nat.le_succ _)) wide),
    List.map_congr_left (g := f), digits_ofDigits, same]
  · exact ⟨(List.length_map f).trans hw.1, List.forall_mem_map.2 fun a ha => small a (hw.2 a ha)⟩
  · intro a ha
    have := hw.2 a ha
    rw [slot_shiftLeft, if_pos (Nat.sub_le_sub_left a.succ_pos q), each, Nat.sub_add_eq,
      Nat.sub_right_comm q a, Nat.sub_sub_self (Nat.le_sub_one_of_lt this), if_pos this]

/-- The renamed `key`, read `backwards` or not, lies in its orbit. -/
theorem IsSymmetric.renamed {cuts : List WordSet} (h : IsSymmetric q s cuts) (hq : 0 < q)
    (wide : q ^ (k + 1) ≤ 2 ^ lane) (backwards : Bool) (key n code : Nat) :
    tally cuts (digits q k (slot lane (Nat.mul
        (backwards.rec (places q lane k key) (placesBackwards q lane k key))
        (swapTable q s lane n code)) (q - 1)))
      = tally cuts (digits q k key) := by
  cases backwards
  · simp only [places_eq]
    exact h.swappable.renamed hq (isWord_digits hq ..) wide ..
  · simp only [placesBackwards_eq hq]
    exact (h.swappable.renamed hq (isWord_reverse.2 (isWord_digits hq ..)) wide ..).trans
      (h.reverse _)

/-! ## Patterns

The words have weights, which some number `T` stands for. The words that start with letters of one
name are merged, and so are their weights, until one word is left for each pattern. -/

/-- Sums `f` over the names of the letters from `first` up to `last`. Those below `next` keep their
names, and all the others are named `next`. -/
def sumNames (first next last : Nat) (f : (name count next : Nat) → Nat) : Nat :=
  Nat.add (rawSum (next.sub first) fun d => f (first.add d) 1 next)
    ((last.ble next).rec (f next (last.sub next) next.succ) 0)

/-- Sums `leaf (start + place * p) T'` over the patterns `p` of length `k`, where `T'` stands for
the total weight of the words with that pattern. -/
def sumPatterns (q s : Nat) (merge : (rest name count T : Nat) → Nat) (leaf : Nat → Nat → Nat)
    (k : Nat) : (place i j start T : Nat) → Nat :=
  k.rec (fun _ _ _ => leaf) fun r rest place i j start T =>
    Nat.add
      (sumNames 0 i s fun name count i =>
        ((merge r name count T).beq 0).rec
          (rest (place.mul q) i j (start.add (place.mul name)) (merge r name count T)) 0)
      (sumNames s j q fun name count j =>
        ((merge r name count T).beq 0).rec
          (rest (place.mul q) i j (start.add (place.mul name)) (merge r name count T)) 0)

theorem sumPatterns_add {merge : Nat → Nat → Nat → Nat → Nat} {leaf leaf' : Nat → Nat → Nat}
    {place start T : Nat} :
    sumPatterns q s merge (fun p T => (leaf p T).add (leaf' p T)) k place i j start T
      = sumPatterns q s merge leaf k place i j start T
        + sumPatterns q s merge leaf' k place i j start T := by
  have skip (empty : Bool) (a b : Nat) :
      (empty.rec (a + b) 0 : Nat) = (empty.rec a 0 : Nat) + (empty.rec b 0 : Nat) := by
    cases empty <;> rfl
  have names (first next last : Nat) (f g : Nat → Nat → Nat → Nat) :
      (sumNames first next last fun a count next => f a count next + g a count next)
        = sumNames first next last f + sumNames first next last g := by
    simp only [sumNames, rawSum_eq, sumOver_add, skip]
    exact Nat.add_add_add_comm ..
  induction k generalizing place i j start T with
  | zero => rfl
  | succ k ih =>
    unfold sumPatterns at ih ⊢
    simp only [ih, skip, names]
    exact Nat.add_add_add_comm ..

/-- The weights of what follows the `count` letters from `name` on, once each is renamed `name`. -/
def merged (name count : Nat) (f : List Nat → Nat) (w : List Nat) : Nat :=
  sumBelow count fun d => f ((name + d) :: w.map (swap (name + d) name))

/-- `Stands k T f` says that `T` stands for the weights `f` of the words of length `k`. When one
word is left, `read` gives its weight. -/
structure Merges (q : Nat) (merge : (rest name count T : Nat) → Nat) (read : Nat → Nat)
    (Stands : Nat → Nat → (List Nat → Nat) → Prop) : Prop where
  zero {k f} : Stands k 0 f → sumOver (words k q) f = 0
  nil {T f} : Stands 0 T f → read T = f []
  cons {k T f name count} : Stands (k + 1) T f → 0 < count → name + count ≤ q →
    Stands k (merge k name count T) (merged name count f)

/-- Merging keeps a weighted sum, if the letters can be swapped. -/
theorem sumOver_merged {name count : Nat} (f : List Nat → Nat) (within : name + count ≤ q)
    (same : ∀ d < count, ∀ w, X (name :: w) = X ((name + d) :: w.map (swap (name + d) name))) :
    (sumOver (words k q) fun w => merged name count f w * X (name :: w))
      = sumBelow count fun d =>
        sumOver (words k q) fun w => f ((name + d) :: w) * X ((name + d) :: w) := by
  simp only [merged, ← sumOver_mul_right]
  refine (sumOver_comm ..).trans (sumBelow_congr fun d hd => ?_)
  simp only [same d hd]
  have inside := Nat.lt_of_lt_of_le (Nat.add_lt_add_left hd name) within
  exact sumOver_map_swap inside (Nat.lt_of_add_right_lt inside)
    fun w => f ((name + d) :: w) * X ((name + d) :: w)

section
variable {width slots : Nat} {Y : Nat → Nat}

private theorem worth_sumNames {first next last : Nat} {f : Nat → Nat → Nat → Nat}
    {m v : Nat → Nat} (low : first ≤ next) (high : next ≤ last)
    (old : ∀ a, first ≤ a → a < next → Worth width slots Y (f a 1 next) (m a) (v a))
    (new : next < last → Worth width slots Y (f next (last - next) (next + 1))
      (sumBelow (last - next) fun d => m (next + d))
      (sumBelow (last - next) fun d => v (next + d))) :
    Worth width slots Y (sumNames first next last f)
      (sumBelow (last - first) fun d => m (first + d))
      (sumBelow (last - first) fun d => v (first + d)) := by
  rw [← Nat.sub_add_sub_cancel high low, Nat.add_comm, sumBelow_add, sumBelow_add]
  simp only [← Nat.add_assoc, Nat.add_sub_cancel' low, sumNames, rawSum_eq]
  refine .add (.sum fun d hd => old _ (Nat.le_add_right ..) ?_) ?_
  · exact Nat.add_lt_of_lt_sub' (List.mem_range.1 hd)
  · cases full : last.ble next
    · exact new (Nat.not_le.1 (Nat.not_le_of_not_ble_eq_true (ne_true_of_eq_false full)))
    · rw [Nat.sub_eq_zero_of_le (Nat.le_of_ble_eq_true full)]; exact .zero

theorem Merges.worth {merge : Nat → Nat → Nat → Nat → Nat} {leaf : Nat → Nat → Nat}
    {Stands : Nat → Nat → (List Nat → Nat) → Prop} {place start T : Nat} {f : List Nat → Nat}
    {read : Nat → Nat} (merges : Merges q merge read Stands) (stands : Stands k T f)
    (h : Swappable q s i j X) (hi : i ≤ s) (hj : j ≤ q)
    (each : ∀ w T, IsWord k q w →
      Worth width slots Y (leaf (start + place * ofDigits q w) T) (read T) (read T * X w)) :
    Worth width slots Y (sumPatterns q s merge leaf k place i j start T) (sumOver (words k q) f)
      (sumOver (words k q) fun w => f w * X w) := by
  induction k generalizing X f place i j start T with
  | zero =>
    rw [sumOver_words_zero, sumOver_words_zero, ← merges.nil stands]
    exact each [] T ⟨rfl, List.forall_mem_nil _⟩
  | succ k ih =>
    have hs := h.1
    let m (a : Nat) := sumOver (words k q) fun w => f (a :: w)
    let v (a : Nat) := sumOver (words k q) fun w => f (a :: w) * X (a :: w)
    have branch (name count i' j' : Nat) (some : 0 < count) (within : name + count ≤ q)
        (alike : count = 1 ∨ i ≤ name ∧ name + count ≤ s ∨ j ≤ name)
        (hi' : i ≤ i' ∧ i' ≤ s) (hj' : j ≤ j' ∧ j' ≤ q)
        (named : name < i' ∧ name < s ∨ s ≤ name ∧ name < j') :
        Worth width slots Y (((merge k name count T).beq 0).rec (sumPatterns q s merge leaf k
            (place * q) i' j' (start + place * name) (merge k name count T)) 0)
          (sumBelow count fun d => m (name + d)) (sumBelow count fun d => v (name + d)) := by
      have stands := merges.cons stands some within
      have masses := sumOver_merged (k := k) (X := fun _ => 1) f within fun _ _ _ => rfl
      have values := sumOver_merged (k := k) (X := X) f within fun d hd w => by
        cases d with
        | zero => rw [Nat.add_zero, List.map_id'' (swap_self name)]
        | succ d =>
          have inside := Nat.add_lt_add_left hd name
          have block := (alike.resolve_left (Nat.ne_of_gt (Nat.lt_of_add_left_lt hd))).imp_left
            (And.imp_right (Nat.lt_of_lt_of_le inside))
          rw [← h.2 (name + (d + 1)) name (Nat.le_add_right ..) (Nat.lt_of_lt_of_le inside within)
            block (name :: w), List.map_cons, swap_second]
      simp only [Nat.mul_one] at masses
      rw [← masses, ← values]
      cases empty : Nat.beq ..
      · refine ih stands (h.cons hi'.1 hj'.1 named) hi'.2 hj'.2 fun w T hw => ?_
        rw [Nat.add_assoc, Nat.mul_assoc, ← Nat.mul_add]
        exact each (name :: w) T (isWord_cons.2
          ⟨Nat.lt_of_lt_of_le (Nat.lt_add_of_pos_right some) within, hw⟩)
      · have none := merges.zero (Nat.eq_of_beq_eq_true empty ▸ stands)
        refine (Worth.zero.heavier (Nat.zero_le _)).mono (Nat.le_of_eq (sumOver_eq_zero ?_))
        exact fun w hw => Nat.mul_eq_zero.2 (.inl (Nat.le_zero.1 (none ▸ le_sumOver hw)))
    have split (g : Nat → Nat) : sumBelow q g
        = (sumBelow (s - 0) fun d => g (0 + d)) + sumBelow (q - s) fun d => g (s + d) := by
      simp only [Nat.zero_add, Nat.sub_zero, ← sumBelow_add,
        Nat.add_sub_cancel' (Nat.le_trans hs hj)]
    rw [sumOver_words_succ, sumOver_words_succ, split, split]
    refine .add (worth_sumNames (m := m) (v := v) (Nat.zero_le i) hi
      (fun a _ old => ?_) fun new => ?_)
      (worth_sumNames (m := m) (v := v) hs hj (fun a above old => ?_) fun new => ?_)
    · have below := Nat.lt_of_lt_of_le old hi
      exact branch a 1 i j Nat.one_pos (Nat.le_trans below (Nat.le_trans hs hj)) (.inl rfl)
        ⟨.refl, hi⟩ ⟨.refl, hj⟩ (.inl ⟨old, below⟩)
    · have all := Nat.le_of_eq (Nat.add_sub_cancel' hi)
      exact branch i (s - i) (i + 1) j (Nat.sub_pos_of_lt new)
        (Nat.le_trans all (Nat.le_trans hs hj)) (.inr (.inl ⟨.refl, all⟩)) ⟨i.le_succ, new⟩
        ⟨.refl, hj⟩ (.inl ⟨.refl, new⟩)
    · exact branch a 1 i j Nat.one_pos (Nat.le_trans old hj) (.inl rfl) ⟨.refl, hi⟩ ⟨.refl, hj⟩
        (.inr ⟨above, old⟩)
    · exact branch j (q - j) i (j + 1) (Nat.sub_pos_of_lt new)
        (Nat.le_of_eq (Nat.add_sub_cancel' hj)) (.inr (.inr .refl)) ⟨.refl, hi⟩ ⟨j.le_succ, new⟩
        (.inr ⟨hs, .refl⟩)

/-- The sum of `leaf` over the patterns, where every word has the same weight. -/
def sumWords (k q s weight : Nat) (leaf : (pattern weight : Nat) → Nat) : Nat :=
  sumPatterns q s (fun _ _ count weight => count.mul weight) leaf k 1 0 s 0 weight

theorem Swappable.sumWords {leaf : Nat → Nat → Nat} (h : Swappable q s 0 s X) (hs : s ≤ q)
    (weight : Nat)
    (each : ∀ w T, IsWord k q w → Worth width slots Y (leaf (ofDigits q w) T) T (T * X w)) :
    Worth width slots Y (sumWords k q s weight leaf) (q ^ k * weight)
      (weight * sumOver (words k q) X) := by
  have merges : Merges q (fun _ _ count weight => count.mul weight) (fun T => T)
      fun _ T f => ∀ w, f w = T :=
    ⟨fun h => sumOver_eq_zero fun w _ => h w, fun h => (h []).symm,
      fun h _ _ w => (sumOver_congr fun _ _ => h _).trans <|
        (sumOver_const _).trans (congrArg (· * _) List.length_range)⟩
  have := merges.worth (k := k) (place := 1) (start := 0) (T := weight) (leaf := leaf)
    (fun _ => rfl) h (Nat.zero_le s) hs fun w => by rw [Nat.zero_add, Nat.one_mul]; exact each w
  rwa [sumOver_const, length_words, sumOver_mul_left] at this

end

end DeBruijn.Walks

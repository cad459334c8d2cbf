module
prelude
public import DeBruijn.Cut.Loads
public import DeBruijn.Cut.Symmetry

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
variable {k q s i j : Nat} {X : List Nat → Nat} {w : List Nat}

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
  | zero => exact ⟨rfl, nofun⟩
  | succ k ih => exact isWord_cons.2 ⟨Nat.mod_lt _ hq, ih _⟩

private theorem digits_cons {a : Nat} (ha : a < q) (w : Nat) :
    digits q (k + 1) (a + q * w) = a :: digits q k w := by
  simp [digits, Nat.mod_eq_of_lt ha, Nat.add_mul_div_left _ _ (Nat.zero_lt_of_lt ha),
    Nat.div_eq_of_lt ha]

theorem digits_ofDigits (h : IsWord k q w) : digits q k (ofDigits q w) = w := by
  obtain ⟨rfl, small⟩ := h
  induction w with
  | nil => rfl
  | cons a w ih =>
    rw [List.forall_mem_cons] at small
    rw [List.length_cons, ofDigits, digits_cons small.1, ih small.2]

theorem ofDigits_digits (k w : Nat) : ofDigits q (digits q k w) = w % q ^ k := by
  induction k generalizing w with
  | zero => exact (Nat.mod_one w).symm
  | succ k ih => rw [digits, ofDigits, ih, Nat.pow_succ', Nat.mod_mul]

theorem dropLast_digits (k w : Nat) : (digits q (k + 1) w).dropLast = digits q k w := by
  induction k generalizing w with
  | zero => rfl
  | succ k ih => exact congrArg (w % q :: ·) (ih (w / q))

theorem ofDigits_append (u v : List Nat) :
    ofDigits q (u ++ v) = ofDigits q u + q ^ u.length * ofDigits q v := by
  induction u <;> simp [ofDigits, Nat.pow_succ', Nat.mul_add, Nat.mul_assoc, Nat.add_assoc, *]

/-- The word read backwards. -/
def backwards (q k : Nat) : Nat → Nat :=
  k.rec (fun _ => 0) fun r rest w => (force (w.div q) rest).add ((q.pow r).mul (w.mod q))

private theorem digits_backwards (hq : 0 < q) (k w : Nat) :
    digits q k (backwards q k w) = (digits q k w).reverse := by
  have value : backwards q k w = ofDigits q (digits q k w).reverse := by
    induction k generalizing w with
    | zero => rfl
    | succ k ih =>
      rw [digits, List.reverse_cons, ofDigits_append, ← ih, List.length_reverse,
        (isWord_digits hq ..).1]
      rfl
  exact value ▸ digits_ofDigits (by simpa [IsWord] using isWord_digits hq k w)

/-! ## From a key to the other words of its orbit -/

/-- Applies `n` swaps, each given by two digits of `code`. A swap across `s` is passed over. -/
def swaps (q s n : Nat) : (code letter : Nat) → Nat :=
  n.rec (fun _ c => c) fun _ rest code c =>
    force (code.mod q) fun a => force ((code.div q).mod q) fun b =>
      force (bif s.ble a == s.ble b then swap a b c else c) (force (code.div (q.mul q)) rest)

theorem Swappable.swaps (h : Swappable q s 0 s X) (hq : 0 < q) (n code : Nat) :
    (∀ c < q, swaps q s n code c < q) ∧ ∀ w, X (w.map (swaps q s n code)) = X w := by
  induction n generalizing code with
  | zero => exact ⟨fun _ => id, fun w => congrArg X (List.map_id w)⟩
  | succ n ih =>
    obtain ⟨small, same⟩ := ih (code / (q * q))
    have ha := Nat.mod_lt code hq
    have hb := Nat.mod_lt (code / q) hq
    rw [show Walks.swaps q s (n + 1) code = Walks.swaps q s n (code / (q * q)) ∘ fun c =>
      bif s.ble (code % q) == s.ble (code / q % q) then swap (code % q) (code / q % q) c else c
      from rfl]
    generalize code % q = a, code / q % q = b at ha hb
    simp only [← List.map_map, same]
    cases kind : s.ble a == s.ble b
    · exact ⟨small, fun w => congrArg X (List.map_id w)⟩
    refine ⟨fun c hc => small _ ((swap_lt_iff (iff_of_true ha hb)).2 hc), ?_⟩
    have kind : s ≤ a ↔ s ≤ b := by rw [← Nat.ble_eq, beq_iff_eq.1 kind, Nat.ble_eq]
    obtain le | le := Nat.le_total b a
    · exact h.2 a b le ha (by omega)
    · rw [funext (swap_comm a b)]; exact h.2 b a le hb (by omega)

/-- The word with `f` applied to each letter. -/
def renamed (q : Nat) (f : Nat → Nat) (k : Nat) : Nat → Nat :=
  k.rec (fun _ => 0) fun _ rest w => (force (w.mod q) f).add (q.mul (force (w.div q) rest))

theorem digits_renamed (hq : 0 < q) {f : Nat → Nat} (small : ∀ c < q, f c < q) (k w : Nat) :
    digits q k (renamed q f k w) = (digits q k w).map f := by
  induction k generalizing w with
  | zero => rfl
  | succ k ih => exact (digits_cons (small _ (Nat.mod_lt w hq)) _).trans (congrArg _ (ih _))

/-- The keys, and after them the keys read backwards. -/
def oriented (k q orbits : Nat) (keyAt : Nat → Nat) (i : Nat) : Nat :=
  force (keyAt (i.mod orbits)) ((orbits.ble i).rec id (backwards q k))

/-- The word that `name` stands for. From the lowest up, `name` holds the number of an orbit, a bit
that says whether to reverse its key, and the code of `n` swaps. -/
def wordOf (k q s n orbits : Nat) (keyAt : Nat → Nat) (name : Nat) : Nat :=
  force (name.div (orbits.mul 2)) fun code =>
    force (force (name.mod (orbits.mul 2)) (oriented k q orbits keyAt))
      (renamed q (swaps q s n code) k)

theorem Swappable.wordOf (h : Swappable q s 0 s X) (reverse : ∀ w, X w.reverse = X w) (hq : 0 < q)
    (n orbits : Nat) (keyAt : Nat → Nat) (name : Nat) :
    X (digits q k (wordOf k q s n orbits keyAt name)) = X (digits q k (keyAt (name % orbits))) := by
  simp only [Walks.wordOf, force_eq, digits_renamed hq (h.swaps hq ..).1, (h.swaps hq ..).2]
  rw [oriented, force_eq,
    show (name.mod (orbits.mul 2)).mod orbits = _ from Nat.mod_mul_right_mod ..]
  cases Nat.ble ..
  · rfl
  · exact (congrArg X (digits_backwards hq ..)).trans (reverse _)

/-! ## Patterns -/

/-- Passes on the name of the letter `a`, and the next two names. -/
def withName (s i j a : Nat) (f : (name i j : Nat) → Nat) : Nat :=
  (s.ble a).rec ((i.ble a).rec (f a i j) (f i i.succ j)) ((j.ble a).rec (f a i j) (f j i j.succ))

private theorem Swappable.withName (h : Swappable q s i j X) {a : Nat} (ha : a < q) :
    ∃ b i' j', (∀ f, withName s i j a f = f b i' j') ∧ b < q
      ∧ Swappable q s i' j' (fun w => X (b :: w))
      ∧ ∀ w, X (a :: w) = X (b :: w.map (swap a b)) := by
  obtain ⟨b, i', j', eq, cases⟩ : ∃ b i' j', (∀ f, Walks.withName s i j a f = f b i' j')
      ∧ b ≤ a ∧ i ≤ i' ∧ j ≤ j' ∧ (b < i' ∧ b < s ∨ s ≤ b ∧ b < j')
      ∧ (b = a ∨ (i ≤ b ∧ a < s) ∨ j ≤ b) := by
    have := h.1
    unfold Walks.withName
    cases high : s.ble a <;> cases new : i.ble a <;> cases new' : j.ble a
    all_goals
      simp only [← Bool.not_eq_true, Nat.ble_eq] at high new new'
      exact ⟨_, _, _, fun _ => rfl, by omega⟩
  have := h.1
  refine ⟨b, i', j', eq, by omega, ⟨by omega, fun c d le hc block w => ?_⟩, fun w => ?_⟩
  · have fixed : swap c d b = b := by rw [swap_eq, if_neg (by omega), if_neg (by omega)]
    simpa only [List.map_cons, fixed] using h.2 c d le hc (by omega) (b :: w)
  · obtain rfl | block := cases.2.2.2.2
    · rw [List.map_id'' (swap_self b)]
    · simpa [swap_eq a b a] using (h.2 a b cases.1 ha block (a :: w)).symm

/-- The sum of `f (start + place * p)` over the patterns `p` of all words of length `k`. Words with
one pattern give the same term, which the kernel evaluates once. -/
def sumPatterns (q s : Nat) (f : Nat → Nat) (k : Nat) : (place i j start : Nat) → Nat :=
  k.rec (fun _ _ _ => f) fun _ rest place i j start =>
    rawSum q fun a => withName s i j a fun b i j =>
      force (start.add (place.mul b)) (rest (place.mul q) i j)

theorem Swappable.sumPatterns {width slots place start m : Nat} {Y f : Nat → Nat}
    (h : Swappable q s i j X)
    (each : ∀ w, IsWord k q w → Worth width slots Y (f (start + place * ofDigits q w)) m (X w)) :
    Worth width slots Y (sumPatterns q s f k place i j start) (q ^ k * m)
      (sumOver (words k q) X) := by
  induction k generalizing X place i j start with
  | zero => exact (each [] ⟨rfl, nofun⟩).heavier (by simp)
  | succ k ih =>
    rw [sumOver_words_succ,
      show q ^ (k + 1) * m = sumBelow q fun _ => q ^ k * m by simp [Nat.pow_succ', Nat.mul_assoc],
      show Walks.sumPatterns q s f (k + 1) place i j start = _ from rawSum_eq ..]
    refine Worth.sum fun a ha => ?_
    obtain ⟨b, i', j', eq, hb, next, swapped⟩ := h.withName (List.mem_range.1 ha)
    simp only [eq, swapped, sumOver_map_swap (List.mem_range.1 ha) hb fun w => X (b :: w)]
    refine ih next fun w hw => ?_
    simpa [ofDigits, Nat.mul_add, Nat.mul_assoc, Nat.add_assoc] using
      each (b :: w) (isWord_cons.2 ⟨hb, hw⟩)

end DeBruijn.Walks

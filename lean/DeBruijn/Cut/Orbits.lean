module
prelude
public import DeBruijn.Cut.Loads
public import DeBruijn.Cut.Symmetry

/-!
# Orbits of words

A word is a number, with its first letter lowest. Its *pattern* renames the letters in the order in
which they first occur: those below `s` to `0, 1, …` and the others to `s, s + 1, …`. While a word
is read, `i` and `j` are the next names of each kind. The *key* of its orbit is the smaller of its
own pattern and that of its reverse.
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

/-- The word read backwards. -/
def backwards (q k : Nat) : Nat → Nat :=
  k.rec (fun _ => 0) fun r rest w => (force (w.div q) rest).add ((q.pow r).mul (w.mod q))

private theorem digits_backwards (hq : 0 < q) (k w : Nat) :
    digits q k (backwards q k w) = (digits q k w).reverse := by
  have concat (u : List Nat) (a : Nat) : ofDigits q (u ++ [a]) = ofDigits q u + q ^ u.length * a := by
    induction u <;> simp [ofDigits, Nat.pow_succ', Nat.mul_add, Nat.mul_assoc, Nat.add_assoc, *]
  have value : backwards q k w = ofDigits q (digits q k w).reverse := by
    induction k generalizing w with
    | zero => rfl
    | succ k ih =>
      rw [digits, List.reverse_cons, concat, ← ih, List.length_reverse, (isWord_digits hq ..).1]
      rfl
  exact value ▸ digits_ofDigits (by simpa [IsWord] using isWord_digits hq k w)

/-! ## Patterns -/

/-- Passes on the name of the letter `a`, and the next two names. -/
def withName (s i j a : Nat) (f : (name i j : Nat) → Nat) : Nat :=
  (s.ble a).rec ((i.ble a).rec (f a i j) (f i i.succ j)) ((j.ble a).rec (f a i j) (f j i j.succ))

private theorem Swappable.withName (h : Swappable q s i j X) {a : Nat} (ha : a < q) :
    ∃ b i' j', (∀ f, withName s i j a f = f b i' j') ∧ b < q
      ∧ Swappable q s i' j' (fun w => X (b :: w)) ∧ ∀ w, X (a :: w) = X (b :: w.map (swap a b)) := by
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

/-- The pattern of the word `w` of length `k`, after the letters have been renamed. -/
def pattern (q s k : Nat) : (rename : Nat → Nat) → (i j w : Nat) → Nat :=
  k.rec (fun _ _ _ _ => 0) fun _ rest rename i j w =>
    force (force (w.mod q) rename) fun a => withName s i j a fun b i j =>
      b.add (q.mul (force (w.div q)
        ((a.beq b).rec (rest (fun c => swap a b (rename c)) i j) (rest rename i j))))

private theorem Swappable.pattern (h : Swappable q s i j X) (hq : 0 < q) {rename : Nat → Nat}
    (small : ∀ c < q, rename c < q) (w : Nat) :
    X (digits q k (pattern q s k rename i j w)) = X ((digits q k w).map rename) := by
  induction k generalizing X rename i j w with
  | zero => rfl
  | succ k ih =>
    have ha := small _ (Nat.mod_lt w hq)
    obtain ⟨b, i', j', eq, hb, next, swapped⟩ := h.withName ha
    have step : Walks.pattern q s (k + 1) rename i j w
        = b + q * Walks.pattern q s k (fun c => swap (rename (w % q)) b (rename c)) i' j' (w / q) := by
      rw [show Walks.pattern q s (k + 1) rename i j w = Walks.withName s i j (rename (w % q)) _ from
        force_eq .., eq]
      change b + q * (Nat.beq (rename (w % q)) b).rec (motive := fun _ => Nat → Nat) _ _ (w / q) = _
      cases same : Nat.beq (rename (w % q)) b
      · rfl
      · simp only [show rename (w % q) = b from Nat.eq_of_beq_eq_true same, swap_self]; rfl
    rw [step, digits_cons hb, ih next fun c hc => (swap_lt_iff (by omega)).2 (small c hc), digits,
      List.map_cons, swapped, List.map_map]
    rfl

/-- A word of the orbit of `w`, the same for all its words. -/
def orbitKey (q s k w : Nat) : Nat :=
  force (pattern q s k id 0 s w) fun p =>
    force (force (backwards q k p) (pattern q s k id 0 s)) fun r => (p.ble r).rec r p

theorem Swappable.orbitKey (h : Swappable q s 0 s X) (reverse : ∀ w, X w.reverse = X w) (hq : 0 < q)
    (w : Nat) : X (digits q k (orbitKey q s k w)) = X (digits q k w) := by
  simp only [Walks.orbitKey, force_eq]
  cases Nat.ble .. <;>
    simp only [h.pattern hq (rename := id) fun _ => id, List.map_id, digits_backwards hq, reverse]

/-- The sum of `f (start + place * p)` over the patterns `p` of all words of length `k`. Words with
one pattern give the same term, which the kernel evaluates once. -/
def sumPatterns (q s : Nat) (f : Nat → Nat) (k : Nat) : (place i j start : Nat) → Nat :=
  k.rec (fun _ _ _ => f) fun _ rest place i j start =>
    rawSum q fun a => withName s i j a fun b i j =>
      force (start.add (place.mul b)) (rest (place.mul q) i j)

theorem Swappable.sumPatterns {width slots place start : Nat} {Y f : Nat → Nat}
    (h : Swappable q s i j X)
    (each : ∀ w, IsWord k q w → Worth width slots Y (f (start + place * ofDigits q w)) 1 (X w)) :
    Worth width slots Y (sumPatterns q s f k place i j start) (q ^ k) (sumOver (words k q) X) := by
  induction k generalizing X place i j start with
  | zero => exact each [] ⟨rfl, nofun⟩
  | succ k ih =>
    rw [sumOver_words_succ, show q ^ (k + 1) = sumBelow q fun _ => q ^ k by simp [Nat.pow_succ'],
      show Walks.sumPatterns q s f (k + 1) place i j start = _ from rawSum_eq ..]
    refine Worth.sum fun a ha => ?_
    obtain ⟨b, i', j', eq, hb, next, swapped⟩ := h.withName (List.mem_range.1 ha)
    simp only [eq, swapped, sumOver_map_swap (List.mem_range.1 ha) hb fun w => X (b :: w)]
    refine ih next fun w hw => ?_
    simpa [ofDigits, Nat.mul_add, Nat.mul_assoc, Nat.add_assoc] using
      each (b :: w) (isWord_cons.2 ⟨hb, hw⟩)

end DeBruijn.Walks

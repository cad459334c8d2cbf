module
prelude
public import DeBruijn.Cut.Charges

/-!
# Upper bounds from squares

Give each overlap the sign `σ = ±1` of its colour, and a whole number `b`. Then `(Σ b σ)²` is at
least 0, and at least 1 if `Σ b` is odd. So of the ordered pairs of overlaps, weighted by
`|b| |b'|`, at least half, rounded up, agree in the sign of `b σ`.

A pair of overlaps is a word of twice their length, which is cut if they differ in colour. It is a
marked step if `b` and `b'` have one sign, and so it agrees just when it is missed. A weighted sum
of squares is then charged to orbits as walks are. The two pairs of each word get the denominator.
-/

@[expose] public noncomputable section
namespace DeBruijn.Squares
open Walks
variable {n q bound bits count width : Nat} {cuts : List WordSet}

/-- A weighted square. The entry of an overlap is `2 |b|`, plus 1 if `b` is negative. -/
structure Square where
  weight : Nat
  entries : Nat

/-- Weighted squares, with a guide to the orbits of pairs. -/
structure Certificate extends Guide where
  denominator : Nat
  /-- For each overlap, swaps that rename the pairs it starts, so that few are looked up. -/
  codes : Nat
  squares : List Square

/-! ## Pairs of overlaps -/

/-- `x` holds the pairs that are cut by a colouring which cuts at least `size` words. -/
private def Parts (n q size : Nat) (x : WordSet) : Prop :=
  ∃ S : WordSet, size ≤ card (n + 1) q (fun w => S w.dropLast != S w.tail)
    ∧ ∀ w, x w = (IsWord (n + n) q w && S (w.take n) != S (w.drop n))

private theorem exists_parts (hn : 0 < n) (q : Nat) :
    ∃ cuts, cuts ≠ [] ∧ (∀ x ∈ cuts, Parts n q (2 * alphaLoop (n + 1) q) x)
      ∧ Swappable q 0 0 0 (tally cuts) ∧ ∀ w, tally cuts w.reverse = tally cuts w := by
  obtain ⟨J, hJ, size⟩ := exists_length_eq_alphaLoop (n + 1) q
  obtain ⟨x, ⟨S, entering, -, free, cut⟩, large⟩ := exists_isCut hn hJ.isIndependent
  have same (u : List Nat) := free u fun ⟨a, mem, _⟩ =>
    replicate_not_mem hJ a (of_decide_eq_true mem)
  rw [constantCount_eq_zero hJ, size] at large
  refine exists_family (n := n + n)
    ⟨S, Nat.le_trans large (sumOver_le_sumOver fun w hw => ?_), fun _ => rfl⟩
    (fun y ⟨_, _, cut⟩ w hw => ?_) (fun a b y ha hb _ ⟨S, large, cut⟩ => ?_)
    fun y ⟨S, large, cut⟩ => ?_
  · simp [cut, same, mem_words.1 hw]
  · rw [cut, Bool.and_eq_true] at hw
    exact of_decide_eq_true hw.1
  · refine ⟨fun u => S (u.map (swap a b)), ?_, fun w => ?_⟩
    · rw [card, ← sumOver_map_swap ha hb] at large
      simpa only [card, List.map_dropLast, List.map_tail] using large
    · simp only [cut, isWord_map_swap ha hb, List.map_take, List.map_drop]
  · refine ⟨fun u => S u.reverse, ?_, fun w => ?_⟩
    · rw [card, ← sumOver_reverse] at large
      simp only [List.dropLast_reverse, List.tail_reverse] at large
      exact Nat.le_trans large (sumOver_le_sumOver fun _ _ => by rw [bne_comm]; exact Nat.le_refl _)
    · by_cases hw : IsWord (n + n) q w
      · simpa [cut, isWord_reverse, hw, List.take_reverse, List.drop_reverse, hw.1] using bne_comm
      · simp [cut, isWord_reverse, hw]

private theorem isWord_append {u v : List Nat} (hu : IsWord n q u) (hv : IsWord n q v) :
    IsWord (n + n) q (u ++ v) :=
  ⟨by simp [hu.1, hv.1], List.forall_mem_append.2 ⟨hu.2, hv.2⟩⟩

/-- Whether `x` misses the pair of the overlaps `u` and `v`. -/
private def missesPair (n q : Nat) (x : WordSet) (mark u v : Nat) : Nat :=
  ((mark % 2 == 1) ^^ x (digits q n u ++ digits q n v)).toNat

private theorem Parts.exists_colours {size : Nat} {x : WordSet} (h : Parts n q size x)
    (hq : 0 < q) :
    ∃ S : WordSet, size ≤ card (n + 1) q (fun w => S w.dropLast != S w.tail) ∧ ∀ mark u v,
      missesPair n q x mark u v
        = ((mark % 2 == 1) ^^ (S (digits q n u) != S (digits q n v))).toNat := by
  obtain ⟨S, large, cut⟩ := h
  refine ⟨S, large, fun mark u v => ?_⟩
  have hu := isWord_digits hq n u
  rw [missesPair, cut, decide_eq_true (isWord_append hu (isWord_digits hq n v)),
    List.take_left' hu.1, List.drop_left' hu.1, Bool.true_and]

/-- The pair of `u` and `v` as one word, with `f` applied to each letter. -/
def pair (n q overlaps : Nat) (f : Nat → Nat) (u v : Nat) : Nat :=
  ((renamed q f n u).mod overlaps).add (overlaps.mul ((renamed q f n v).mod overlaps))

private theorem misses_pair (h : Swappable q 0 0 0 (tally cuts)) (hq : 0 < q)
    (code mark u v : Nat) :
    (sumOver cuts fun x =>
        (misses (n + n) q x mark (pair n q (q ^ n) (swaps q 0 n code) u v)).toNat)
      = sumOver cuts fun x => missesPair n q x mark u v := by
  have value (a b : Nat) : digits q (n + n) ((a.mod (q ^ n)).add ((q ^ n).mul (b.mod (q ^ n))))
      = digits q n a ++ digits q n b := by
    rw [← digits_ofDigits (isWord_append (isWord_digits hq n a) (isWord_digits hq n b)),
      ofDigits_append, ofDigits_digits, ofDigits_digits, (isWord_digits hq n a).1]
    rfl
  obtain ⟨small, same⟩ := h.swaps hq n code
  rw [sumOver_misses, pair, value, digits_renamed hq small, digits_renamed hq small,
    ← List.map_append, same]
  obtain h | h := Nat.mod_two_eq_zero_or_one mark <;> simp [missesPair, h, tally, sumOver_toNat_not]

/-! ## The loads of the squares -/

/-- A product that spares the kernel `a` if `b` is 0, as most entries are. -/
def times (a b : Nat) : Nat := (b.beq 0).rec (a.mul b) 0

private theorem times_eq (a b : Nat) : times a b = a * b := by cases b <;> rfl

/-- `Σ |b|`. -/
def size (bits count entries : Nat) : Nat := rawSum count fun u => (slot bits entries u).div 2

/-- The loads of the pairs that start with an entry `±1`, with two slots for each overlap. -/
def column (bits count width entries sign : Nat) : Nat :=
  rawSum count fun v => times
    (Nat.shiftLeft 1 (width.mul ((Nat.mul 2 v).add (((slot bits entries v).add sign).succ.mod 2))))
    ((slot bits entries v).div 2)

/-- The loads of the pairs that start with `u`. -/
def row (bits count width : Nat) (squares : List Square) (u : Nat) : Nat :=
  squares.rec 0 fun square _ sum => Nat.add (square.rec fun weight entries =>
    times (force ((slot bits entries u).mod 2) (column bits count width entries))
      (((slot bits entries u).div 2).mul weight)) sum

/-- The weight of the pairs that start with `u` and are missed. -/
private def agreeing (n q bits count : Nat) (x : WordSet) (entries u : Nat) : Nat :=
  (sumBelow count fun v => missesPair n q x (slot bits entries v + slot bits entries u % 2 + 1) u v
    * (slot bits entries v / 2)) * (slot bits entries u / 2)

/-- A square is not negative. -/
private theorem Parts.half_le_agreeing {s : Nat} {x : WordSet} (h : Parts n q s x) (hq : 0 < q)
    (entries : Nat) : (size bits count entries ^ 2 + 1) / 2
      ≤ sumBelow count (agreeing n q bits count x entries) := by
  obtain ⟨S, -, missed⟩ := h.exists_colours hq
  let sign (u : Nat) := (slot bits entries u % 2 == 1) ^^ S (digits q n u)
  let side (b : Bool) := sumBelow count fun u => (sign u == b).toNat * (slot bits entries u / 2)
  have agree (u v : Nat) : missesPair n q x (slot bits entries v + slot bits entries u % 2 + 1) u v
      = (sign v == sign u).toNat := by
    simp only [missed, sign, Nat.add_assoc, ← Nat.mod_add_mod (slot bits entries v)]
    obtain hu | hu := Nat.mod_two_eq_zero_or_one (slot bits entries u) <;>
      obtain hv | hv := Nat.mod_two_eq_zero_or_one (slot bits entries v) <;> rw [hu, hv] <;>
      cases S (digits q n u) <;> cases S (digits q n v) <;> rfl
  have split (f : Bool → Nat) : (sumBelow count fun u => f (sign u) * (slot bits entries u / 2))
      = f true * side true + f false * side false := by
    simp only [side, ← sumOver_mul_left, ← sumOver_add]
    exact sumOver_congr fun u _ => by cases sign u <;> simp
  have whole : size bits count entries = side true + side false := by
    exact (rawSum_eq ..).trans
      (by simpa using split fun _ => 1 : sumBelow count (slot bits entries · / 2) = _)
  unfold agreeing
  simp only [agree]
  rw [split side, whole]
  generalize side true = a, side false = b
  obtain ⟨d, rfl⟩ | ⟨d, rfl⟩ := (Nat.le_total a b).imp Nat.le.dest Nat.le.dest <;>
    simp only [Nat.pow_two, Nat.add_mul, Nat.mul_add] <;> omega

private theorem worth_row (squares : List Square) {u : Nat} (hu : u < count) :
    Worth width (2 * count) (fun i => sumOver cuts fun x => missesPair n q x i u (i / 2))
      (row bits count width squares u)
      (sumOver squares fun t => size bits count t.entries ^ 2 * t.weight)
      (sumOver squares fun t => sumOver cuts fun x =>
        agreeing n q bits count x t.entries u * t.weight) := by
  induction squares with
  | nil => exact .zero
  | cons t squares ih =>
    refine .add (P := times (column bits count width t.entries (slot bits t.entries u % 2))
      (slot bits t.entries u / 2 * t.weight)) ?_ ih
    simp only [column, rawSum_eq, times_eq]
    refine (((Worth.sum fun v hv => (Worth.unit ?_).mul _).mul _).heavier ?_).mono (Nat.le_of_eq ?_)
    · have := List.mem_range.1 hv
      show 2 * v + _ % 2 < _
      omega
    · simp only [Nat.one_mul, size, rawSum_eq, Nat.pow_two, Nat.mul_assoc]
      exact Nat.mul_le_mul_left _ (Nat.mul_le_mul_right _
        (le_sumOver (f := fun u => slot bits t.entries u / 2) (List.mem_range.2 hu)))
    · have half (v m : Nat) : (2 * v + m % 2) / 2 = v := by omega
      simp only [agreeing, Nat.mul_assoc, sumOver_mul_right]
      refine congrArg (· * _) ((sumOver_comm ..).trans (sumOver_congr fun v _ => ?_))
      refine (sumOver_mul_right ..).trans (congrArg (· * _) (sumOver_congr fun x _ => ?_))
      show _ = missesPair n q x (2 * v + _ % 2) u ((2 * v + _ % 2) / 2)
      simp only [missesPair, half, Nat.mul_add_mod, Nat.mod_mod]
      rfl

/-! ## The checker -/

/-- The loads of the words, as pairs in both orders. `put` gives the table for an unmarked pair. -/
def wordLoads (n q count : Nat) (put : Nat → Nat → Nat) : Nat :=
  sumPatterns q 0 (fun w => (put (w.mod count) (w.div q)).add (put (w.div q) (w.mod count)))
    (n + 1) 1 0 0 0

private theorem worth_wordLoads {s slots : Nat} {Y : Nat → Nat} {put : Nat → Nat → Nat} (hq : 0 < q)
    (family : ∀ x ∈ cuts, Parts n q s x) (h : Swappable q 0 0 0 (tally cuts))
    (each : ∀ u v, Worth width slots Y (put u v) 1 (sumOver cuts fun x => missesPair n q x 0 u v)) :
    Worth width slots Y (wordLoads n q (q ^ n) put) (q ^ (n + 1) * 2) (cuts.length * (2 * s)) := by
  let X (w : List Nat) := tally cuts (w.dropLast ++ w.tail) + tally cuts (w.tail ++ w.dropLast)
  have swappable : Swappable q 0 0 0 X := ⟨h.1, fun a b le ha block w => by
    simp only [X, ← List.map_dropLast, ← List.map_tail, ← List.map_append, h.2 a b le ha block]⟩
  have ends {w : List Nat} (hw : IsWord (n + 1) q w) :
      digits q n (ofDigits q w % q ^ n) = w.dropLast ∧ digits q n (ofDigits q w / q) = w.tail := by
    rw [← ofDigits_digits, digits_ofDigits (isWord_digits hq ..), ← dropLast_digits]
    exact ⟨congrArg _ (digits_ofDigits hw), congrArg List.tail (digits_ofDigits hw)⟩
  refine .mono (swappable.sumPatterns fun w hw => ((each _ _).add (each _ _)).mono ?_) ?_
  · simp only [Nat.zero_add, Nat.one_mul]
    show _ ≤ (sumOver cuts fun x => missesPair n q x 0 (_ % _) (_ / _))
      + sumOver cuts fun x => missesPair n q x 0 (_ / _) (_ % _)
    simp [missesPair, ends hw, X, tally]
  · simp only [X, tally, ← sumOver_add]
    rw [sumOver_comm, ← sumOver_const]
    refine sumOver_le_sumOver fun x hx => ?_
    obtain ⟨S, large, missed⟩ := (family x hx).exists_colours hq
    refine Nat.le_trans (Nat.mul_le_mul_left 2 large) ?_
    rw [card, ← sumOver_mul_left]
    refine sumOver_le_sumOver fun w hw => ?_
    have forth := missed 0 (ofDigits q w % q ^ n) (ofDigits q w / q)
    have back := missed 0 (ofDigits q w / q) (ofDigits q w % q ^ n)
    simp only [missesPair, ends (mem_words.1 hw), Nat.reduceMod, Nat.reduceBEq, Bool.false_xor]
      at forth back
    rw [forth, back, bne_comm, Nat.two_mul]
    exact Nat.le_refl _

/-- The squares show that `α_loop(n+1,q) ≤ bound`. -/
def check (n q bound : Nat) (c : Certificate) : Bool :=
  force n fun n => force q fun q => force (n + n) fun k => force (q ^ n) fun count =>
  force c.orbits fun orbits => force c.keys fun keys => force c.bits fun bits =>
  force c.names fun names => force c.rows fun rows => force c.shifts fun shifts =>
  force (sumOver c.squares fun t => size bits count t.entries ^ 2 * t.weight).log2.succ
    fun narrow =>
  force (q ^ (n + 1) * 2 * c.denominator + count * (count * (2 ^ narrow + 2 ^ narrow))).log2.succ
    fun width =>
  let put mark w := charge width orbits (wordOf k q 0 (min k (q - 1)) orbits (slot bits keys))
    (nameOf bits names rows shifts w) mark w
  let pairOf u v := force (slot bits c.codes u) fun code => pair n q count (swaps q 0 n code) u v
  force (wordLoads n q count (fun u v => force (force v (force u pairOf)) (put 0)) * c.denominator
    + rawSum count fun u => force (row bits count narrow c.squares u) fun loads =>
      force (slot bits c.codes u) fun code => rawSum count fun v =>
        force (pair n q count (swaps q 0 n code) u v) fun w =>
          ((put 0 w).mul (slot narrow loads (Nat.mul 2 v))).add
            ((put 1 w).mul (slot narrow loads (Nat.mul 2 v).succ))) fun table =>
  0 < n && 0 < q && 0 < orbits && cost width orbits table < 4 * (bound + 1) * c.denominator
    + sumOver c.squares fun t => (size bits count t.entries ^ 2 + 1) / 2 * t.weight

/-- The checker is sound, for every length and alphabet. -/
theorem alphaLoop_le_of_check (c : Certificate) (h : check n q bound c = true) :
    alphaLoop (n + 1) q ≤ bound := by
  simp only [check, force_eq, rawSum_eq, Bool.and_eq_true, decide_eq_true_eq] at h
  obtain ⟨⟨⟨hn, hq⟩, pos⟩, enough⟩ := h
  obtain ⟨cuts, nonempty, family, swappable, reverse⟩ := exists_parts hn q
  generalize rowsFit :
    (sumOver c.squares fun t => size c.bits (q ^ n) t.entries ^ 2 * t.weight).log2.succ = narrow
    at enough
  generalize fits : Nat.succ (Nat.log2 _) = width at enough
  have each {mark : Nat} (bit : mark < 2) (u v : Nat) :=
    let w := pair n q (q ^ n) (swaps q 0 n (slot c.bits c.codes u)) u v
    (worth_charge (width := width) pos
      (swappable.wordOf (k := n + n) reverse hq (min (n + n) (q - 1)) c.orbits (slot c.bits c.keys))
      (nameOf c.bits c.names c.rows c.shifts w) bit w).mono
        (Nat.le_of_eq (misses_pair swappable hq _ mark u v).symm)
  have small (loads i : Nat) : 1 * slot narrow loads i ≤ 2 ^ narrow :=
    (Nat.one_mul _).symm ▸ Nat.le_of_lt (Nat.mod_lt _ (Nat.two_pow_pos _))
  have squares := Worth.sum (l := List.range (q ^ n)) fun u _ =>
    let loads := row c.bits (q ^ n) narrow c.squares u
    Worth.sum (l := List.range (q ^ n)) fun v _ =>
      (((each Nat.two_pos u v).mul _).heavier (small loads (2 * v))).add
        (((each Nat.one_lt_two u v).mul _).heavier (small loads (2 * v + 1)))
  simp only [sumOver_const, List.length_range] at squares
  have total := Nat.le_trans
    ((((worth_wordLoads hq family swappable (each Nat.two_pos)).mul c.denominator).add
      (squares.mono (v' := cuts.length * sumOver c.squares fun t =>
        (size c.bits (q ^ n) t.entries ^ 2 + 1) / 2 * t.weight) ?_))
      (fits ▸ Nat.lt_log2_self)).2 (worth_le_cost ..)
  · rw [Nat.mul_assoc, ← Nat.mul_add, Nat.mul_comm] at total
    have total := Nat.lt_of_add_lt_add_right (Nat.lt_of_le_of_lt
      (Nat.le_of_mul_le_mul_right total (List.length_pos_iff.2 nonempty)) enough)
    have := Nat.lt_of_mul_lt_mul_right total
    omega
  calc cuts.length * _
    _ ≤ sumBelow (q ^ n) fun u => sumOver c.squares fun t => sumOver cuts fun x =>
        agreeing n q c.bits (q ^ n) x t.entries u * t.weight := by
      rw [← sumOver_mul_left, sumBelow, sumOver_comm]
      refine sumOver_le_sumOver fun t _ => ?_
      rw [← sumOver_const, sumOver_comm]
      refine sumOver_le_sumOver fun x hx => ?_
      rw [sumOver_mul_right]
      exact Nat.mul_le_mul_right _ ((family x hx).half_le_agreeing hq _)
    _ ≤ _ := sumBelow_le_sumBelow fun u hu => by
      refine Nat.le_trans (worth_row (width := narrow) (bits := c.bits) c.squares hu
        (rowsFit ▸ Nat.lt_log2_self)).2 ?_
      rw [sumBelow_mul]
      refine sumOver_le_sumOver fun v _ => Nat.le_of_eq ?_
      simp [sumBelow, List.range_succ, missesPair, show (2 * v + 1) / 2 = v by omega,
        Nat.mul_comm (slot ..)]

end DeBruijn.Squares

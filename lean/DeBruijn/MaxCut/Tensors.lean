module
prelude
public import DeBruijn.MaxCut.Orbits
import DeBruijn.Basic.Core

/-!
# A weight for every word, in one number

A *tensor* has a slot for each word of one length, with the first letter highest. The kernel takes
out the words with one first letter, or swaps two letters in all the words at once, in a few steps.
So it can add up a hundred thousand weights by their patterns without looking at each.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks
variable {q width k m a b : Nat} {f g : List Nat → Nat}

/-- The table with `f w` in the slot of each word `w` of length `k`. -/
def tensor (q width : Nat) : (k : Nat) → (List Nat → Nat) → Nat
  | 0, f => f []
  | k + 1, f => pack (width * q ^ k) q fun a => tensor q width k fun w => f (a :: w)

private theorem tensor_succ : tensor q width (k + 1) f
    = pack (width * q ^ k) q fun a => tensor q width k fun w => f (a :: w) := rfl

private theorem le_pack {count : Nat} {f : Nat → Nat} (ha : a < count) :
    f a ≤ pack width count f := by
  rw [pack_eq]
  exact Nat.le_trans (Nat.le_mul_of_pos_right _ (Nat.two_pow_pos _))
    (le_sumOver (f := fun i => f i * 2 ^ (width * i)) (List.mem_range.2 ha))

theorem tensor_congr (h : ∀ w, IsWord k q w → f w = g w) :
    tensor q width k f = tensor q width k g := by
  induction k generalizing f g with
  | zero => exact h [] ⟨rfl, List.forall_mem_nil _⟩
  | succ k ih => exact pack_congr fun a ha => ih fun w hw => h _ (isWord_cons.2 ⟨ha, hw⟩)

theorem tensor_add :
    (tensor q width k fun w => f w + g w) = tensor q width k f + tensor q width k g := by
  induction k generalizing f g with
  | zero => rfl
  | succ k ih => exact (pack_congr fun _ _ => ih).trans pack_add

theorem tensor_mul (c : Nat) : (tensor q width k fun w => f w * c) = tensor q width k f * c := by
  induction k generalizing f with
  | zero => rfl
  | succ k ih => exact (pack_congr fun _ _ => ih).trans (pack_mul c)

theorem tensor_zero : (tensor q width k fun _ => 0) = 0 := tensor_mul (f := fun _ => 0) 0

theorem tensor_sum {α : Type} (l : List α) (f : α → List Nat → Nat) :
    (tensor q width k fun w => sumOver l (f · w)) = sumOver l fun a => tensor q width k (f a) := by
  induction l with
  | nil => exact tensor_zero
  | cons a l ih => exact tensor_add.trans (congrArg _ ih)

theorem tensor_append : tensor q width (m + k) f
    = tensor q (width * q ^ m) k fun u => tensor q width m fun v => f (u ++ v) := by
  induction k generalizing f with
  | zero => rfl
  | succ k ih =>
    rw [← Nat.add_assoc, tensor_succ, tensor_succ, Nat.pow_add, Nat.mul_assoc]
    exact pack_congr fun _ _ => ih

/-- With slots of no width, a tensor is the sum of its weights. -/
theorem tensor_width_zero : tensor q 0 k f = sumOver (words k q) f := by
  induction k generalizing f with
  | zero => rfl
  | succ k ih =>
    rw [tensor_succ, pack_eq, sumOver_words_succ]
    exact sumBelow_congr fun a _ => by
      rw [ih, Nat.zero_mul, Nat.zero_mul, Nat.pow_zero, Nat.mul_one]

private theorem le_tensor {w : List Nat} (hw : IsWord k q w) : f w ≤ tensor q width k f := by
  induction k generalizing f w with
  | zero => exact List.eq_nil_of_length_eq_zero hw.1 ▸ Nat.le_refl _
  | succ k ih =>
    obtain ⟨a, w, rfl⟩ := List.exists_cons_of_length_eq_add_one hw.1
    obtain ⟨ha, hw⟩ := isWord_cons.1 hw
    exact Nat.le_trans (ih (f := fun w => f (a :: w)) hw)
      (le_pack (f := fun a => tensor q width k fun w => f (a :: w)) ha)

/-- No weight overflows its slot. -/
private def Fits (q width k : Nat) (f : List Nat → Nat) : Prop :=
  ∀ w, IsWord k q w → f w < 2 ^ width

private theorem Fits.cons (h : Fits q width (k + 1) f) (ha : a < q) :
    Fits q width k fun w => f (a :: w) := fun _ hw => h _ (isWord_cons.2 ⟨ha, hw⟩)

private theorem Fits.tensor_lt (h : Fits q width k f) :
    tensor q width k f < 2 ^ (width * q ^ k) := by
  induction k generalizing f with
  | zero => rw [Nat.pow_zero, Nat.mul_one]; exact h [] ⟨rfl, List.forall_mem_nil _⟩
  | succ k ih => rw [Nat.pow_succ, ← Nat.mul_assoc]; exact pack_lt fun a ha => ih (h.cons ha)

private theorem Fits.tensor_and (h : Fits q width k f) (h' : Fits q width k g) :
    tensor q width k f &&& tensor q width k g = tensor q width k fun w => f w &&& g w := by
  induction k generalizing f g with
  | zero => rfl
  | succ k ih =>
    exact (pack_and (fun a ha => (h.cons ha).tensor_lt) fun a ha => (h'.cons ha).tensor_lt).trans
      (pack_congr fun a ha => ih (h.cons ha) (h'.cons ha))

/-! ## Swapping two letters -/

/-- The tensor with `x` in every slot. -/
def constantTensor (q width x k : Nat) : Nat :=
  k.rec x fun r lower => pack (width.mul (q.pow r)) q fun _ => lower

private theorem constantTensor_eq (x : Nat) :
    constantTensor q width x k = tensor q width k fun _ => x := by
  induction k with
  | zero => rfl
  | succ k ih => rw [tensor_succ, ← ih]; rfl

/-- The weights of the words of length `k + 1` that end in `a`, moved to those that end in 0. -/
def endingIn (q width k a T : Nat) : Nat :=
  (T.land ((constantTensor q (width.mul q) (Nat.shiftLeft 1 width).pred k).shiftLeft
    (width.mul a))).shiftRight (width.mul a)

private theorem endingIn_tensor {f : List Nat → Nat → Nat} (ha : a < q)
    (fits : ∀ c < q, Fits q width k (f · c)) :
    endingIn q width k a (tensor q (width * q) k fun u => pack width q (f u))
      = tensor q (width * q) k (f · a) := by
  let mask (c : Nat) := if c = a then 2 ^ width - 1 else 0
  have small (c : Nat) (_ : c < q) : mask c < 2 ^ width := by
    unfold mask
    split
    · exact Nat.sub_one_lt_of_lt (Nat.two_pow_pos width)
    · exact Nat.two_pow_pos width
  have picked (u : List Nat) (hu : IsWord k q u) :
      pack width q (f u) &&& pack width q mask = f u a * 2 ^ (width * a) := by
    rw [pack_and (fun c hc => fits c hc u hu) small, ← Nat.shiftLeft_eq, ← pack_single ha]
    refine pack_congr fun c hc => ?_
    unfold mask
    by_cases same : c = a
    · rw [if_pos same, if_pos same, same, Nat.and_two_pow_sub_one_of_lt_two_pow (fits a ha u hu)]
    · rw [if_neg same, if_neg same, Nat.and_zero]
  show (_ &&& constantTensor q (width * q) (1 <<< width - 1) k <<< (width * a)) >>> (width * a) = _
  rw [constantTensor_eq, Nat.one_shiftLeft, Nat.shiftLeft_eq, ← tensor_mul, ← Nat.shiftLeft_eq,
    ← pack_single ha, Fits.tensor_and (fun u hu => pack_lt fun c hc => fits c hc u hu)
      fun _ _ => pack_lt small,
    tensor_congr picked, tensor_mul, ← Nat.shiftLeft_eq, Nat.shiftLeft_shiftRight]

/-- Swaps the letters `a` and `b` in every word, one place after the other from the last. -/
def swapLetters (q a b k : Nat) : (width T : Nat) → Nat :=
  k.rec (fun _ T => T) fun r rest width T =>
    rest (width.mul q) (exchange width a b T (endingIn q width r a T) (endingIn q width r b T))

private theorem Fits.swapLetters (h : Fits q width k f) (ha : a < q) (hb : b < q) :
    swapLetters q a b k width (tensor q width k f)
      = tensor q width k fun w => f (w.map (swap a b)) := by
  induction k generalizing width f with
  | zero => rfl
  | succ k ih =>
    have concat (f : List Nat → Nat) : tensor q width (k + 1) f
        = tensor q (width * q) k fun u => pack width q fun c => f (u ++ [c]) := by
      rw [Nat.add_comm, tensor_append, Nat.pow_one]
      exact tensor_congr fun u _ => congrArg (pack · q _) (Nat.mul_one width)
    have fits (c : Nat) (hc : c < q) : Fits q width k fun u => f (u ++ [c]) := fun u hu =>
      h _ ⟨List.length_append.trans (congrArg (· + 1) hu.1),
        List.forall_mem_append.2 ⟨hu.2, List.forall_mem_singleton.2 hc⟩⟩
    have last : exchange width a b (tensor q width (k + 1) f)
        (endingIn q width k a (tensor q width (k + 1) f))
        (endingIn q width k b (tensor q width (k + 1) f))
        = tensor q (width * q) k fun u => pack width q fun c => f (u ++ [swap a b c]) := by
      rw [concat, endingIn_tensor ha fits, endingIn_tensor hb fits]
      refine Nat.sub_eq_of_eq_add ?_
      simp only [Nat.add_eq, Nat.mul_eq, Nat.shiftLeft_eq', Nat.shiftLeft_eq, ← tensor_mul,
        ← tensor_add]
      exact tensor_congr fun u _ => by
        simpa only [Nat.shiftLeft_eq] using (pack_swap ha hb fun c => f (u ++ [c])).symm
    refine (congrArg (Walks.swapLetters q a b k (width * q)) last).trans ((ih ?_).trans ?_)
    · exact fun u hu => pack_lt fun c hc => fits _ ((swap_lt_iff (iff_of_true ha hb)).2 hc) u hu
    · simp only [concat, List.map_append, List.map_cons, List.map_nil]

/-! ## Adding up by patterns -/

/-- The tensor of the `merged` weights. -/
def mergeTensor (q width rest name count T : Nat) : Nat :=
  (slot (width.mul (q.pow rest)) T name).add <| rawSum count.pred fun d =>
    swapLetters q (name.add d.succ) name rest width
      (slot (width.mul (q.pow rest)) T (name.add d.succ))

private theorem Fits.mergeTensor {name count : Nat} (fits : Fits q width (k + 1) f)
    (some : 0 < count) (within : name + count ≤ q) :
    mergeTensor q width k name count (tensor q width (k + 1) f)
      = tensor q width k (merged name count f) := by
  have slice {c : Nat} (hc : c < q) : slot (width * q ^ k) (tensor q width (k + 1) f) c
      = tensor q width k fun w => f (c :: w) :=
    (slot_pack (fun _ ha => (fits.cons ha).tensor_lt) c).trans (if_pos hc)
  have first : name < q := Nat.lt_of_lt_of_le (Nat.lt_add_of_pos_right some) within
  obtain ⟨others, rfl⟩ := Nat.exists_eq_add_of_le some
  unfold merged
  rw [tensor_sum, ← sumBelow, sumBelow_add, Walks.mergeTensor, rawSum_eq, Nat.add_eq]
  refine congr (congrArg _ ((slice first).trans ?_)) ?_
  · exact tensor_congr fun w _ => congrArg (f <| name :: ·) (List.map_id'' (swap_self name) w).symm
  · rw [show (Nat.succ 0 + others).pred = others from Nat.add_sub_cancel_left 1 others]
    refine sumBelow_congr fun d hd => ?_
    have hc : name + (d + 1) < q := Nat.lt_of_lt_of_le
      (Nat.add_lt_add_left (Nat.add_comm 1 d ▸ Nat.add_lt_add_left hd 1) name) within
    rw [Nat.add_comm _ d]
    exact (congrArg _ (slice hc)).trans ((fits.cons hc).swapLetters hc first)

private theorem sumOver_merged_le {name count : Nat} (within : name + count ≤ q) :
    sumOver (words k q) (merged name count f) ≤ sumOver (words (k + 1) q) f := by
  have masses := sumOver_merged (k := k) (X := fun _ => 1) f within fun _ _ _ => rfl
  obtain ⟨rest, rfl⟩ := Nat.le.dest within
  simp only [Nat.mul_one] at masses
  rw [masses, sumOver_words_succ, sumBelow_add, sumBelow_add]
  exact Nat.le_trans (Nat.le_add_left ..) (Nat.le_add_right ..)

/-- `T` holds for each word `w` a table with the slots `g w i`, so that one pass merges them all.
The weight of `w` counts slot `i` as often as `share i` says. -/
def HoldsTables (q width slots : Nat) (share : Nat → Nat) (k T : Nat) (f : List Nat → Nat) : Prop :=
  ∃ g : List Nat → Nat → Nat,
    T = (tensor q (width * slots) k fun w => pack width slots (g w))
      ∧ (∀ i < slots, sumOver (words k q) (g · i) < 2 ^ width)
      ∧ f = fun w => sumBelow slots fun i => share i * g w i

theorem merges_tables {slots : Nat} (share : Nat → Nat) :
    Merges q (mergeTensor q (width * slots))
      (fun T => sumBelow slots fun i => share i * slot width T i)
      (HoldsTables q width slots share) where
  zero {k f} := by
    rintro ⟨g, empty, -, rfl⟩
    refine sumOver_eq_zero fun w hw => sumOver_eq_zero fun i hi => Nat.mul_eq_zero.2 (.inr ?_)
    refine Nat.le_zero.1 (empty ▸ Nat.le_trans (le_pack (width := width) (List.mem_range.1 hi)) ?_)
    exact le_tensor (f := fun w => pack width slots (g w)) (mem_words.1 hw)
  nil {T f} := by
    rintro ⟨g, rfl, light, rfl⟩
    exact sumBelow_congr fun i hi => congrArg _ ((slot_pack light i).trans (if_pos hi))
  cons {k T f name count} := by
    rintro ⟨g, rfl, light, rfl⟩ some within
    have fits : Fits q (width * slots) (k + 1) fun w => pack width slots (g w) := fun w hw =>
      pack_lt fun i hi =>
        Nat.lt_of_le_of_lt (le_sumOver (f := (g · i)) (mem_words.2 hw)) (light i hi)
    refine ⟨fun w i => merged name count (g · i) w, ?_,
      fun i hi => Nat.lt_of_le_of_lt (sumOver_merged_le within) (light i hi), funext fun w => ?_⟩
    · exact (fits.mergeTensor some within).trans
        (tensor_congr fun w _ => (pack_sumOver ..).symm)
    · simp only [merged, ← sumOver_mul_left]
      exact sumOver_comm ..

/-! ## Tensors of sparse data -/

/-- What the tensor `T`, with slots of `bits` bits, holds for a word. -/
def entryAt (q bits T : Nat) : List Nat → Nat
  | [] => T
  | a :: w => entryAt q bits (slot (bits * q ^ w.length) T a) w

private theorem entryAt_empty (bits : Nat) (w : List Nat) : entryAt q bits 0 w = 0 := by
  induction w with
  | nil => rfl
  | cons a w ih => exact (congrArg (entryAt q bits · w) (slot_empty a)).trans ih

/-- The table with `f` of each slot of `T`. The kernel passes over the empty slots. -/
def mapSlots (bits width T : Nat) (f : Nat → Nat) (count : Nat) : Nat :=
  count.rec 0 fun a lower =>
    ((slot bits T a).beq 0).rec (Nat.add lower ((f (slot bits T a)).shiftLeft (width.mul a))) lower

private theorem mapSlots_eq {bits T : Nat} {f : Nat → Nat} (empty : f 0 = 0) (count : Nat) :
    mapSlots bits width T f count = pack width count fun a => f (slot bits T a) := by
  induction count with
  | zero => rfl
  | succ a ih =>
    show ((slot bits T a).beq 0).rec (mapSlots bits width T f a + f (slot bits T a) <<< (width * a))
        (mapSlots bits width T f a)
      = (pack width a fun a => f (slot bits T a)) + f (slot bits T a) <<< (width * a)
    rw [ih]
    cases slot bits T a
    · rw [empty, Nat.zero_shiftLeft]; rfl
    · rfl

/-- The tensor of `f` of the entries. The kernel finds a part that it has met before in its cache,
since `.add 0` makes that a term of its own. -/
def mapEntries (q bits width : Nat) (f : Nat → Nat) (k : Nat) : (T : Nat) → Nat :=
  k.rec f fun r rest T => forceLong T fun T =>
    (mapSlots (bits.mul (q.pow r)) (width.mul (q.pow r)) T rest q).add 0

theorem mapEntries_eq {bits T : Nat} {f : Nat → Nat} (empty : f 0 = 0) :
    mapEntries q bits width f k T = tensor q width k fun w => f (entryAt q bits T w) := by
  induction k generalizing T with
  | zero => rfl
  | succ k ih =>
    show forceLong T _ = _
    rw [forceLong_eq, Nat.add_eq, Nat.add_zero]
    refine (mapSlots_eq (f := mapEntries q bits width f k) ?_ q).trans
      (pack_congr fun a _ => ih.trans (tensor_congr fun w hw => ?_))
    · simp only [ih, entryAt_empty, empty, tensor_zero]
    · rw [← hw.1]; rfl

/-- Some tensors, each with a function that is to be applied to its entries. -/
inductive Terms where
  | nil
  | cons (T : Nat) (f : Nat → Nat) (rest : Terms)

/-- The sum of `g` over the terms. -/
def Terms.sum (terms : Terms) (g : (T : Nat) → (f : Nat → Nat) → Nat) : Nat :=
  terms.rec 0 fun T f _ sum => Nat.add (g T f) sum

/-- Slot `a` of each tensor, where it is not empty. -/
def Terms.slices (terms : Terms) (width a : Nat) : Terms :=
  terms.rec .nil fun T f _ rest => ((slot width T a).beq 0).rec (.cons (slot width T a) f rest) rest

/-- The tensor of the sums of `f` of the entries. It passes over the empty parts of each term. -/
def tabulate (q bits width k : Nat) : Terms → Nat :=
  k.rec (fun terms => terms.sum fun T f => f T) fun r rest terms =>
    terms.rec 0 fun _ _ _ _ =>
      pack (width.mul (q.pow r)) q fun a => rest (terms.slices (bits.mul (q.pow r)) a)

private theorem Terms.sum_slices {terms : Terms} {g : Nat → (Nat → Nat) → Nat}
    (empty : terms.sum (fun _ f => g 0 f) = 0) :
    (terms.slices width a).sum g = terms.sum fun T f => g (slot width T a) f := by
  induction terms with
  | nil => rfl
  | cons T f rest ih =>
    obtain ⟨first, others⟩ := Nat.eq_zero_of_add_eq_zero empty
    show Terms.sum (((slot width T a).beq 0).rec (.cons _ f (rest.slices width a))
      (rest.slices width a)) g = g _ f + rest.sum fun T f => g (slot width T a) f
    rw [← ih others]
    cases none : Nat.beq ..
    · rfl
    · rw [Nat.eq_of_beq_eq_true none, show g 0 f = 0 from first, Nat.zero_add]

theorem tabulate_eq {bits : Nat} {terms : Terms} (empty : terms.sum (fun _ f => f 0) = 0) :
    tabulate q bits width k terms
      = tensor q width k fun w => terms.sum fun T f => f (entryAt q bits T w) := by
  induction k generalizing terms with
  | zero => rfl
  | succ k ih =>
    cases terms with
    | nil => exact tensor_zero.symm
    | cons T f rest =>
      refine pack_congr fun a _ => (ih ((Terms.sum_slices empty).trans empty)).trans ?_
      refine tensor_congr fun w hw => (Terms.sum_slices ?_).trans ?_
      · simpa only [entryAt_empty] using empty
      · rw [← hw.1]; rfl

end DeBruijn.Walks

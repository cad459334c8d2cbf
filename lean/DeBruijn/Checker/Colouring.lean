module
prelude
public import DeBruijn.Checker.Bits
public import DeBruijn.Odd.Lifting
import DeBruijn.Basic.Core

/-!
# The checker for colourings

A certificate is one number, `colours`, whose bit `u` is the colour of the overlap with base-`q`
value `u`, and the list of the letters whose constant words are in the set. A word is selected if
its prefix has colour 1, its suffix has colour 0, and neither is the overlap of such a constant
word. That gives an independent set whatever the colours are, so the kernel has only to count.
-/

@[expose] public noncomputable section
namespace DeBruijn
open Bits
variable {k q n size : Nat} {w : List Nat}

/-! ## Words as numbers -/

/-- The base-`q` value of a word, first letter highest. -/
def wordValue (q : Nat) : List Nat → Nat
  | [] => 0
  | a :: w => q ^ w.length * a + wordValue q w

private theorem wordValue_lt (h : IsWord k q w) : wordValue q w < q ^ k := by
  obtain ⟨rfl, letters⟩ := h
  induction w with
  | nil => exact Nat.one_pos
  | cons a w ih =>
    rw [List.forall_mem_cons] at letters
    exact Nat.lt_of_lt_of_le (Nat.add_lt_add_left (ih letters.2) _)
      (Nat.mul_le_mul_left (q ^ w.length) letters.1)

private theorem wordValue_concat (w : List Nat) (a : Nat) :
    wordValue q (w ++ [a]) = q * wordValue q w + a := by
  induction w with
  | nil => exact (Nat.one_mul a).trans (Nat.zero_add a).symm
  | cons b w ih =>
    show q ^ (w ++ [a]).length * b + wordValue q (w ++ [a]) = q * (_ + wordValue q w) + a
    rw [ih, List.length_append, List.length_singleton, Nat.pow_succ', Nat.mul_add, Nat.mul_assoc,
      Nat.add_assoc]

private theorem wordValue_dropLast (h : IsWord (n + 1) q w) :
    wordValue q w.dropLast = wordValue q w / q := by
  obtain ⟨u, a, rfl⟩ :=
    (List.eq_nil_or_concat w).resolve_left (List.ne_nil_of_length_eq_add_one h.1)
  rw [List.concat_eq_append] at h ⊢
  have small := h.2 a List.mem_concat_self
  rw [List.dropLast_concat, wordValue_concat, Nat.mul_add_div (Nat.zero_lt_of_lt small),
    Nat.div_eq_of_lt small, Nat.add_zero]

private theorem wordValue_tail (h : IsWord (n + 1) q w) :
    wordValue q w.tail = wordValue q w % q ^ n := by
  obtain ⟨a, u, rfl⟩ := List.exists_cons_of_length_eq_add_one h.1
  have rest : IsWord n q u := h.tail
  show wordValue q u = (q ^ u.length * a + wordValue q u) % _
  rw [rest.1, Nat.mul_add_mod, Nat.mod_eq_of_lt (wordValue_lt rest)]

private theorem sum_wordValue (k : Nat) (f : Nat → Nat) :
    (sumOver (words k q) fun w => f (wordValue q w)) = sumBelow (q ^ k) f := by
  induction k generalizing f with
  | zero => rfl
  | succ k ih =>
    simp only [sumOver_words_concat, wordValue_concat, Nat.pow_succ', sumBelow_mul]
    exact ih fun x => sumBelow q fun a => f (q * x + a)

/-! ## The checker -/

/-- The overlaps `aⁿ` of the listed letters, as a bit set. -/
def constantBits (n q : Nat) : List Nat → Nat
  | [] => 0
  | a :: letters => constantBits n q letters ||| 1 <<< wordValue q (List.replicate n a)

/-- The letters lie below `q`, and their overlaps differ. -/
def checkLetters (n q : Nat) : List Nat → Bool
  | [] => true
  | a :: letters => a < q && !(constantBits n q letters).testBit (wordValue q (List.replicate n a))
    && checkLetters n q letters

/-- The selected words of length `n + 1` whose prefixes are the `width` overlaps from `start` on, as
a bit set. The `barred` overlaps start and end none. -/
def selectedPart (n q colours barred start width : Nat) : Nat :=
  let entered := colours ||| barred
  stretch q width ((entered ^^^ barred) >>> start) &&& cycleNot q (q ^ n) entered >>> (q * start)

/-- All the selected words of length `n + 1`. -/
def selectedBits (n q colours barred : Nat) : Nat := selectedPart n q colours barred 0 (q ^ n)

/-- The parts from `index` on hold so many selected words. The kernel keeps every number that it
computes until a proof ends, so a long certificate has one proof for each part. -/
def PartsHold (n q colours barred width : Nat) : (index : Nat) → (counts : List Nat) → Prop
  | _, [] => True
  | index, count :: counts =>
    fastOnes (q * width) (selectedPart n q colours barred (width * index) width) = count
      ∧ PartsHold n q colours barred width (index + 1) counts

/-- The certificate's set has `size` words of length `k`, its constant words included. -/
def checkCertificate (k q size colours : Nat) (letters : List Nat) : Bool :=
  let selected := selectedBits (k - 1) q colours (constantBits (k - 1) q letters)
  0 < k && checkLetters (k - 1) q letters && fastOnes (q ^ k) selected + letters.length == size

private theorem testBit_constantBits {letters : List Nat} {a : Nat} (h : a ∈ letters) :
    (constantBits n q letters).testBit (wordValue q (List.replicate n a)) := by
  induction h with refine (Nat.testBit_or ..).trans (Bool.or_eq_true_iff.2 ?_)
  | head => exact .inr (Nat.one_shiftLeft _ ▸ Nat.testBit_two_pow_self)
  | tail _ _ ih => exact .inl ih

private theorem of_checkLetters {letters : List Nat} (h : checkLetters n q letters) :
    (∀ a ∈ letters, a < q) ∧ letters.Pairwise (List.replicate n · ≠ List.replicate n ·) := by
  induction letters with
  | nil => exact ⟨List.forall_mem_nil _, .nil⟩
  | cons a letters ih =>
    obtain ⟨first, rest⟩ := Bool.and_eq_true_iff.1 h
    obtain ⟨small, new⟩ := Bool.and_eq_true_iff.1 first
    refine ⟨List.forall_mem_cons.2 ⟨of_decide_eq_true small, (ih rest).1⟩,
      .cons (fun b hb same => ?_) (ih rest).2⟩
    rw [same, testBit_constantBits hb] at new
    exact Bool.false_ne_true new

private theorem of_testBit_selectedPart {colours barred start width p : Nat}
    (hw : IsWord (n + 1) q w) (place : wordValue q w = q * start + p)
    (h : (selectedPart n q colours barred start width).testBit p) :
    (colours.testBit (wordValue q w.dropLast) ∧ ¬ barred.testBit (wordValue q w.dropLast))
      ∧ ¬ colours.testBit (wordValue q w.tail) ∧ ¬ barred.testBit (wordValue q w.tail) := by
  have pos : 0 < q := Nat.pos_of_ne_zero fun zero => by simpa [zero] using wordValue_lt hw
  rw [selectedPart, Nat.testBit_and, Bool.and_eq_true, Nat.testBit_shiftRight, ← place] at h
  have first := of_testBit_stretch h.1
  have last := of_testBit_cycleNot h.2
  rw [Nat.testBit_shiftRight, ← Nat.mul_add_div pos, ← place, ← wordValue_dropLast hw,
    Nat.testBit_xor, Nat.testBit_or] at first
  rw [← wordValue_tail hw] at last
  refine ⟨?_, by simpa using last⟩
  revert first
  cases colours.testBit (wordValue q w.dropLast) <;> simp

private theorem PartsHold.sum {colours barred width index : Nat} {counts : List Nat}
    (h : PartsHold n q colours barred width index counts) :
    counts.sum = sumBelow counts.length fun i =>
      ones (q * width) (selectedPart n q colours barred (width * (index + i)) width) := by
  induction counts generalizing index with
  | nil => rfl
  | cons count counts ih =>
    rw [List.sum_cons, List.length_cons, Nat.add_comm _ 1, sumBelow_add, ih h.2, ← h.1, fastOnes_eq]
    simp only [Nat.add_assoc]
    rfl

/-- The checker is sound, for every length and alphabet. -/
theorem exists_independent_of_parts (colours : Nat) (letters : List Nat) (width : Nat)
    (counts : List Nat)
    (parts : PartsHold (k - 1) q colours (constantBits (k - 1) q letters) width 0 counts)
    (h : 0 < k ∧ checkLetters (k - 1) q letters ∧ width * counts.length = q ^ (k - 1)
      ∧ counts.sum + letters.length = size) :
    ∃ J, IsIndependent k q J ∧ J.length = size ∧ ∀ a, List.replicate k a ∈ J ↔ a ∈ letters := by
  obtain ⟨pos, fine, covers, rfl⟩ := h
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 pos
  rw [Nat.add_sub_cancel] at parts fine covers
  let part (i : Nat) := selectedPart n q colours (constantBits n q letters) (width * i) width
  let selected (p : Nat) := (part (p / (q * width))).testBit (p % (q * width))
  have reason {x : List Nat} (hx : IsWord (n + 1) q x) (tx : selected (wordValue q x)) :=
    of_testBit_selectedPart hx (by rw [← Nat.mul_assoc, Nat.div_add_mod]) tx
  have free : EdgeFree (n + 1) q fun w => selected (wordValue q w) := fun x y hx hy tx ty edge =>
    (reason hx tx).2.1 (edge ▸ (reason hy ty).1.1)
  have count : counts.sum = sumBelow (q ^ (n + 1)) fun p => (selected p).toNat := by
    rw [parts.sum, Nat.pow_succ', ← covers, ← Nat.mul_assoc, sumBelow_mul]
    refine sumBelow_congr fun i _ => sumBelow_congr fun p hp => ?_
    unfold selected
    rw [Nat.mul_add_div (Nat.zero_lt_of_lt hp), Nat.div_eq_of_lt hp, Nat.mul_add_mod,
      Nat.mod_eq_of_lt hp, Nat.zero_add]
    rfl
  obtain ⟨small, distinct⟩ := of_checkLetters fine
  rw [count, ← sum_wordValue]
  refine free.with_constants small distinct fun a ha x hx tx => ?_
  obtain ⟨⟨-, first⟩, -, last⟩ := reason hx tx
  exact ⟨fun same => last (same ▸ testBit_constantBits ha),
    fun same => first (same ▸ testBit_constantBits ha)⟩

/-- The same, with the whole certificate as one part. -/
theorem exists_independent_of_check (colours : Nat) (letters : List Nat)
    (h : checkCertificate k q size colours letters = true) :
    ∃ J, IsIndependent k q J ∧ J.length = size ∧ ∀ a, List.replicate k a ∈ J ↔ a ∈ letters := by
  simp only [checkCertificate, Bool.and_eq_true, beq_iff_eq, decide_eq_true_eq] at h
  obtain ⟨⟨pos, fine⟩, rfl⟩ := h
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_one.2 pos
  exact exists_independent_of_parts colours letters (q ^ n) [_] ⟨rfl, trivial⟩
    ⟨pos, fine, Nat.mul_one _, by rw [Nat.pow_succ']; rfl⟩

theorem le_alpha_of_check (colours : Nat) (letters : List Nat)
    (h : checkCertificate k q size colours letters = true) : size ≤ alpha k q :=
  le_alpha_iff.2 ((exists_independent_of_check colours letters h).imp fun _ hJ => ⟨hJ.1, hJ.2.1⟩)

theorem le_alphaLoop_of_check (colours : Nat) (h : checkCertificate k q size colours [] = true) :
    size ≤ alphaLoop k q := by
  obtain ⟨J, hJ, rfl, constants⟩ := exists_independent_of_check colours [] h
  have pos : 0 < k := of_decide_eq_true (Bool.and_eq_true_iff.1 (Bool.and_eq_true_iff.1 h).1).1
  refine IsLoopIndependent.length_le ⟨hJ.1, hJ.2.1, fun x hx y hy edge => ?_⟩
  obtain rfl := hJ.2.2 x hx y hy edge
  obtain ⟨a, -, rfl⟩ := (edge_self_iff.1 edge).eq_replicate (hJ.2.1 x hx) pos
  exact List.not_mem_nil ((constants a).1 hx)

/-! ## Orbit markers: two letters, and the constant word `0ᵏ` -/

/-- There is an independent set of `size` binary words that holds `0ᵏ` and not `1ᵏ`. -/
abbrev HasBinarySet (k size : Nat) : Prop :=
  ∃ J, IsIndependent k 2 J ∧ J.length = size ∧ List.replicate k 0 ∈ J ∧ List.replicate k 1 ∉ J

/-- The certificate over two letters, with `0ᵏ` as its only constant word. -/
def checkColouring (k size colours : Nat) : Bool := checkCertificate k 2 size colours [0]

theorem hasBinarySet_of_check (colours : Nat) (h : checkColouring k size colours = true) :
    HasBinarySet k size := by
  obtain ⟨J, hJ, length, constants⟩ := exists_independent_of_check colours [0] h
  exact ⟨J, hJ, length, (constants 0).2 (.head _), mt (constants 1).1 (by decide)⟩

theorem hasBinarySet_of_parts (colours width : Nat) (counts : List Nat)
    (parts : PartsHold (k - 1) 2 colours (constantBits (k - 1) 2 [0]) width 0 counts)
    (h : 0 < k ∧ width * counts.length = 2 ^ (k - 1) ∧ counts.sum + 1 = size) :
    HasBinarySet k size := by
  obtain ⟨J, hJ, length, constants⟩ := exists_independent_of_parts colours [0] width counts parts
    ⟨h.1, (Bool.and_true _).trans (congrArg not (Nat.zero_testBit _)), h.2⟩
  exact ⟨J, hJ, length, (constants 0).2 (.head _), mt (constants 1).1 (by decide)⟩

/-- A binary set of `U_k(2) + 1` words settles two letters, for prime and composite `k` alike. -/
theorem HasBinarySet.two_letters (h : HasBinarySet k (size + 1))
    (meets : k % 2 = 1 ∧ necklaceBound k 2 = size) :
    alpha k 2 = size + 1 ∧ alphaLoop k 2 = size := by
  obtain ⟨J, hJ, length, -, absent⟩ := h
  obtain ⟨odd, rfl⟩ := meets
  have nonconstant := length ▸ hJ.length_le_nonconstant (pos_of_odd odd) (by decide) absent
  exact ⟨Nat.le_antisymm (alpha_le_necklaceBound odd 2) (length ▸ hJ.length_le),
    Nat.le_antisymm (alphaLoop_le_necklaceBound odd 2)
      (Nat.le_trans (Nat.le_of_succ_le_succ nonconstant) hJ.without_constants.length_le)⟩

/-- A binary set that meets Lichiardopol's bound settles every alphabet. -/
theorem HasBinarySet.every_alphabet {q : Nat} (h : HasBinarySet k size) (m : Nat)
    (meets : k = 2 * m + 1 ∧ 2 * k * (size - 1) = (k - 1) * (2 ^ k - 2)) (hq : 2 ≤ q) :
    alpha k q = m * (q ^ k - q) / k + 1 ∧ alphaLoop k q = m * (q ^ k - q) / k := by
  obtain ⟨J, hJ, rfl, zero, one⟩ := h
  obtain ⟨rfl, extremal⟩ := meets
  have := alpha_eq_of_binary (Nat.mul_add_mod 2 m 1) hq hJ zero one extremal
  rwa [Nat.add_sub_cancel, Nat.mul_assoc, Nat.mul_div_mul_left _ _ (by decide)] at this

end DeBruijn

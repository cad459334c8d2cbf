module
prelude
public import DeBruijn.Basic.Epsilon
public import DeBruijn.Basic.Sum
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# Series of rational numbers

A series is never given a value. It is bounded when all its partial sums are, and then one of them
is as near to their supremum as one likes.
-/

@[expose] public noncomputable section
namespace DeBruijn
open DeBruijn (add_le_add sub_lt_self)
variable {f g h : Nat → Rat} {m n : Nat} {r s ε : Rat}

/-! ## Partial sums -/

/-- `f 0 + … + f (n - 1)`. -/
def partialSum (n : Nat) (f : Nat → Rat) : Rat := sumOver (List.range n) f

@[simp] theorem partialSum_zero : partialSum 0 f = 0 := rfl

theorem partialSum_succ : partialSum (n + 1) f = partialSum n f + f n := by
  rw [partialSum, List.range_succ, sumOver_append]
  exact congrArg _ (Rat.add_zero _)

theorem partialSum_add_length :
    partialSum (m + n) f = partialSum m f + partialSum n fun i => f (m + i) := by
  rw [partialSum, List.range_add, sumOver_append, sumOver_map]
  rfl

theorem partialSum_add : (partialSum n fun i => f i + g i) = partialSum n f + partialSum n g :=
  sumOver_add

theorem partialSum_mul (c : Rat) : (partialSum n fun i => c * f i) = c * partialSum n f := by
  induction n with
  | zero => exact (Rat.mul_zero c).symm
  | succ n ih => rw [partialSum_succ, partialSum_succ, ih, Rat.mul_add]

theorem partialSum_le_partialSum (le : ∀ i < n, f i ≤ g i) : partialSum n f ≤ partialSum n g := by
  induction n with
  | zero => exact Rat.le_refl
  | succ n ih =>
    obtain ⟨early, last⟩ := Nat.forall_lt_succ_right.1 le
    rw [partialSum_succ, partialSum_succ]
    exact add_le_add (ih early) last

theorem partialSum_mono (nonneg : ∀ i, 0 ≤ f i) (le : m ≤ n) : partialSum m f ≤ partialSum n f := by
  induction le with
  | refl => exact Rat.le_refl
  | @step n _ ih =>
    rw [partialSum_succ]
    exact Rat.le_trans ih (le_add_of_nonneg (nonneg n))

/-! ## Bounded series -/

/-- `Σᵢ f i ≤ r`, for terms that are not negative. -/
def SumLe (f : Nat → Rat) (r : Rat) : Prop := ∀ n, partialSum n f ≤ r

theorem SumLe.nonneg (sum : SumLe f r) : 0 ≤ r := sum 0

theorem SumLe.mono (sum : SumLe f r) (le : r ≤ s) : SumLe f s := fun n => Rat.le_trans (sum n) le

theorem SumLe.of_le (sum : SumLe g r) (le : ∀ i, f i ≤ g i) : SumLe f r := fun n =>
  Rat.le_trans (partialSum_le_partialSum fun i _ => le i) (sum n)

theorem SumLe.add (left : SumLe f r) (right : SumLe g s) : SumLe (fun i => f i + g i) (r + s) :=
  fun n => partialSum_add ▸ add_le_add (left n) (right n)

theorem sumLe_zero : SumLe (fun _ => 0) 0 := fun n => by
  rw [partialSum, sumOver_eq_zero fun _ _ => rfl]
  exact Rat.le_refl

/-- A series is its first term and the rest. -/
theorem SumLe.cons (nonneg : 0 ≤ f 0) (rest : SumLe (fun i => f (i + 1)) r) :
    SumLe f (f 0 + r) := fun n => by
  cases n with
  | zero => exact Rat.add_nonneg nonneg rest.nonneg
  | succ n =>
    rw [partialSum, List.range_succ_eq_map, sumOver_cons, sumOver_map]
    exact Rat.add_le_add_left.2 (rest n)

theorem SumLe.tail (sum : SumLe f r) (n : Nat) : SumLe (fun i => f (n + i)) (r - partialSum n f) :=
  fun m => Rat.le_sub_iff.2 (by rw [Rat.add_comm, ← partialSum_add_length]; exact sum _)

/-- Taking `g` off the first `n` terms of a series takes their sum off its bound. -/
theorem SumLe.sub (sum : SumLe h r) (nonneg : ∀ i, 0 ≤ f i) (le : ∀ i, f i ≤ h i)
    (early : ∀ i < n, f i + g i ≤ h i) : SumLe f (r - partialSum n g) := fun m => by
  have head := partialSum_le_partialSum early
  have rest := (sum.tail n).of_le (fun i => le (n + i)) m
  have longer := partialSum_mono nonneg (Nat.le_add_left m n)
  rw [partialSum_add] at head
  rw [partialSum_add_length] at longer
  refine Rat.le_sub_iff.2 (Rat.le_trans (Rat.add_le_add_right.2 longer) ?_)
  rw [Rat.add_assoc, Rat.add_left_comm]
  exact Rat.le_trans (Rat.add_le_add_left.2 head) (Rat.le_sub_iff.1 rest)

/-- A bounded series converges. -/
theorem SumLe.exists_near (sum : SumLe f r) (hε : 0 < ε) : ∃ n, SumLe f (partialSum n f + ε) := by
  obtain ⟨_, ⟨n, rfl⟩, near⟩ := exists_near_greatest (P := fun t => ∃ n, partialSum n f = t)
    ⟨0, rfl⟩ (fun _ h => h.elim fun n equal => equal ▸ sum n) hε
  exact ⟨n, fun m => near _ ⟨m, rfl⟩⟩

/-- A bound on `Σ (f + g)` splits into bounds on `Σ f` and `Σ g`. -/
theorem SumLe.split (sum : SumLe (fun i => f i + g i) r) (hf : ∀ i, 0 ≤ f i) (hg : ∀ i, 0 ≤ g i)
    (hε : 0 < ε) : ∃ s t, s + t ≤ r + ε ∧ SumLe f s ∧ SumLe g t := by
  have below (i : Nat) : f i ≤ f i + g i ∧ g i ≤ f i + g i :=
    ⟨le_add_of_nonneg (hg i), Rat.add_comm (g i) _ ▸ le_add_of_nonneg (hf i)⟩
  obtain ⟨n, near⟩ := (sum.of_le fun i => (below i).1).exists_near hε
  refine ⟨_, r - partialSum n f, ?_, near, sum.sub (n := n) (g := f) hg (fun i => (below i).2) ?_⟩
  · rw [Rat.add_comm, ← Rat.add_assoc, Rat.sub_add_cancel]
    exact Rat.le_refl
  · exact fun i _ => Rat.add_comm (f i) _ ▸ Rat.le_refl

/-- `ε = ε/2 + ε/4 + …`. -/
theorem exists_errors (hε : 0 < ε) : ∃ error : Nat → Rat, (∀ i, 0 < error i) ∧ SumLe error ε := by
  obtain ⟨half, half_pos, halves⟩ := exists_half (ε := 1) (by decide)
  have pos (i : Nat) : 0 < ε * half ^ i := Rat.mul_pos hε (Rat.pow_pos half_pos)
  have total (n : Nat) : (partialSum n fun i => ε * half ^ (i + 1)) + ε * half ^ n = ε := by
    induction n with
    | zero => rw [partialSum_zero, Rat.pow_zero, Rat.zero_add, Rat.mul_one]
    | succ n ih =>
      rw [partialSum_succ, Rat.add_assoc, ← Rat.mul_add, Rat.pow_succ, ← Rat.mul_add, ← halves,
        Rat.mul_one, ih]
  exact ⟨_, fun i => pos (i + 1), fun n =>
    le_of_le_of_eq (le_add_of_nonneg (Rat.le_of_lt (pos n))) (total n)⟩

/-! ## Series of series -/

/-- All terms of a double sequence in one sequence: the first row at the even places, and the other
rows, interleaved in the same way, at the odd ones. -/
def interleave {α : Type} (rows : Nat → Nat → α) (n : Nat) : α :=
  if n % 2 = 0 then rows 0 (n / 2) else interleave (fun j => rows (j + 1)) (n / 2)
termination_by n
decreasing_by exact Nat.div_lt_self (pos_of_odd (Nat.mod_two_ne_zero.1 ‹_›)) Nat.one_lt_two

theorem exists_interleave_eq {α : Type} (rows : Nat → Nat → α) (j i : Nat) :
    ∃ n, interleave rows n = rows j i := by
  induction j generalizing rows with
  | zero =>
    refine ⟨2 * i, ?_⟩
    rw [interleave, if_pos (Nat.mul_mod_right ..), Nat.mul_div_cancel_left _ Nat.two_pos]
  | succ j ih =>
    obtain ⟨n, found⟩ := ih fun j => rows (j + 1)
    exact ⟨2 * n + 1, by
      rwa [interleave, if_neg (Nat.mod_two_ne_zero.2 (Nat.mul_add_mod ..)), half_of_odd]⟩

private theorem partialSum_interleave {α : Type} (size : α → Rat) (rows : Nat → Nat → α) (n : Nat) :
    (partialSum n fun i => size (interleave rows i))
      = (partialSum ((n + 1) / 2) fun i => size (rows 0 i))
        + partialSum (n / 2) fun i => size (interleave (fun j => rows (j + 1)) i) := by
  induction n with
  | zero => exact (Rat.add_zero 0).symm
  | succ n ih =>
    rw [partialSum_succ, ih, Nat.add_div_right n (z := 2) (by decide), partialSum_succ, interleave,
      Nat.succ_div]
    by_cases even : n % 2 = 0
    · rw [if_pos even, if_neg (mt Nat.mod_eq_zero_of_dvd
        (Nat.mod_two_ne_zero.2 (succ_odd_of_even even))), Nat.add_zero, Rat.add_assoc,
        Rat.add_assoc, Rat.add_comm (size _)]
    · have next : 2 ∣ n + 1 := Nat.dvd_of_mod_eq_zero (by
        rw [Nat.add_mod, Nat.mod_two_ne_zero.1 even])
      rw [if_neg even, if_pos next, Rat.add_assoc, partialSum_succ, partialSum_succ]

theorem SumLe.interleave {α : Type} {size : α → Rat} {rows : Nat → Nat → α} (total : SumLe f r)
    (each : ∀ j, SumLe (fun i => size (rows j i)) (f j)) :
    SumLe (fun n => size (interleave rows n)) r := fun n => by
  induction n using Nat.strongRecOn generalizing rows f r with
  | _ n ih =>
    by_cases zero : n = 0
    · exact zero ▸ total.nonneg
    have first := each 0 ((n + 1) / 2)
    have rest := ih (n / 2) (Nat.div_lt_self (Nat.pos_of_ne_zero zero) (by decide))
      (rows := fun j => rows (j + 1)) (total.tail 1) fun j => Nat.add_comm j 1 ▸ each (j + 1)
    rw [partialSum_succ, partialSum_zero, Rat.zero_add, Rat.le_sub_iff] at rest
    rw [partialSum_interleave, Rat.add_comm]
    exact Rat.le_trans (Rat.add_le_add_left.2 first) rest

end DeBruijn

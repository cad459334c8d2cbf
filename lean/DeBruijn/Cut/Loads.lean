module
prelude
public import DeBruijn.Basic.Sum

/-!
# A table of loads in one number

Slot `i` of the table is the `i`-th digit in base `2 ^ width`, so the kernel adds two tables in one
step. No digit overflows as long as the *mass*, the sum of all that was put in, fits into one.

Here and in the modules that follow, what the kernel runs is written with recursors and raw `Nat`
operations, which it evaluates several times faster than structural recursion and notation.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks
variable {width slots P Q m m' v v' : Nat} {Y : Nat → Nat}

/-- `f x`. The kernel evaluates `x` first, and so finds in its cache an `f x` that it met before. -/
def force {α : Type} (x : Nat) (f : Nat → α) : α := Nat.rec (f 0) (fun y _ => f y) (x.add 1)

@[simp] theorem force_eq {α : Type} (x : Nat) (f : Nat → α) : force x f = f x := rfl

/-- `sumBelow`, for the kernel. -/
def rawSum (n : Nat) (f : Nat → Nat) : Nat := n.rec 0 fun i sum => Nat.add sum (f i)

@[simp] theorem rawSum_eq (n : Nat) (f : Nat → Nat) : rawSum n f = sumBelow n f := by
  induction n with
  | zero => rfl
  | succ n ih => rw [sumBelow_succ, ← ih]; rfl

/-- The digit at place `i` in base `2 ^ width`. -/
def slot (width P i : Nat) : Nat := (P.shiftRight (width.mul i)).mod (Nat.pow 2 width)

private theorem slot_zero : slot width P 0 = P % 2 ^ width := rfl

private theorem slot_succ (i : Nat) : slot width P (i + 1) = slot width (P / 2 ^ width) i := by
  show P >>> (width * (i + 1)) % _ = (P / 2 ^ width) >>> (width * i) % _
  rw [Nat.mul_succ, Nat.add_comm, Nat.shiftRight_add, Nat.shiftRight_eq_div_pow P]

private theorem slot_add (fits : ∀ i, slot width P i + slot width Q i < 2 ^ width) (i : Nat) :
    slot width (P + Q) i = slot width P i + slot width Q i := by
  induction i generalizing P Q with
  | zero => exact (Nat.add_mod ..).trans (Nat.mod_eq_of_lt (fits 0))
  | succ i ih =>
    have noCarry : ¬ 2 ^ width ≤ P % 2 ^ width + Q % 2 ^ width := Nat.not_le.2 (fits 0)
    simp only [slot_succ, Nat.add_div (Nat.two_pow_pos width), noCarry]
    exact ih fun i => by simpa only [slot_succ] using fits (i + 1)

private theorem slot_empty (i : Nat) : slot width 0 i = 0 := by
  induction i <;> simp [slot_zero, slot_succ, *]

private theorem slot_unit (wide : 1 < 2 ^ width) (i j : Nat) :
    slot width ((2 ^ width) ^ i) j = if j = i then 1 else 0 := by
  induction j generalizing i with
  | zero => cases i <;> simp [slot_zero, Nat.pow_succ, Nat.mod_eq_of_lt wide]
  | succ j ih =>
    cases i <;> simp [slot_succ, Nat.pow_succ, Nat.div_eq_of_lt wide, slot_empty,
      Nat.mul_div_cancel _ (Nat.two_pow_pos width), ih]

/-- The table `P`, of the given mass, is worth at least `v` if a load in slot `i` is worth `Y i`. -/
def Worth (width slots : Nat) (Y : Nat → Nat) (P mass v : Nat) : Prop :=
  mass < 2 ^ width →
    (∀ i, slot width P i ≤ mass) ∧ v ≤ sumBelow slots fun i => slot width P i * Y i

theorem Worth.zero : Worth width slots Y 0 0 0 := fun _ => by simp [slot_empty]

theorem Worth.unit {i : Nat} (hi : i < slots) :
    Worth width slots Y (1 <<< (width * i)) 1 (Y i) := fun wide => by
  simp only [Nat.one_shiftLeft, Nat.pow_mul, slot_unit wide]
  rw [sumBelow_single hi fun j _ ne => by simp [ne]]
  exact ⟨fun j => by split <;> omega, by simp⟩

theorem Worth.mono (h : Worth width slots Y P m v) (le : v' ≤ v) : Worth width slots Y P m v' :=
  fun fits => (h fits).imp_right (Nat.le_trans le)

theorem Worth.heavier (h : Worth width slots Y P m v) (le : m ≤ m') : Worth width slots Y P m' v :=
  fun fits => (h (by omega)).imp_left fun small i => Nat.le_trans (small i) le

theorem Worth.add (h : Worth width slots Y P m v) (h' : Worth width slots Y Q m' v') :
    Worth width slots Y (P + Q) (m + m') (v + v') := fun fits => by
  obtain ⟨small, worth⟩ := h (by omega)
  obtain ⟨small', worth'⟩ := h' (by omega)
  have both (i : Nat) := Nat.add_le_add (small i) (small' i)
  simp only [slot_add fun i => Nat.lt_of_le_of_lt (both i) fits, Nat.add_mul, sumOver_add]
  exact ⟨both, Nat.add_le_add worth worth'⟩

theorem Worth.mul (h : Worth width slots Y P m v) (c : Nat) :
    Worth width slots Y (P * c) (m * c) (v * c) := by
  induction c with
  | zero => exact .zero
  | succ c ih => exact ih.add h

theorem Worth.sum {α : Type} {l : List α} {P m v : α → Nat}
    (h : ∀ a ∈ l, Worth width slots Y (P a) (m a) (v a)) :
    Worth width slots Y (sumOver l P) (sumOver l m) (sumOver l v) := by
  induction l with
  | nil => exact .zero
  | cons a l ih => exact (h a (.head _)).add (ih fun b hb => h b (.tail _ hb))

end DeBruijn.Walks

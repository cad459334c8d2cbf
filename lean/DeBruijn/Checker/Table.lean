module
public import DeBruijn.Four.Tower
public import DeBruijn.Four.Weighted

/-!
# The checker for fibre tables

A table reaches Lean as one number for each row `a`, whose bit `q b + c` says whether `abc ∈ S`.
The kernel remembers the value of each term that it has reduced. `fastCount` is arranged so that
equal fibres give equal terms, and a table has few different fibres.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {q n : Nat} {rows : List Nat} {w : Nat → Nat}

/-- The fibre `T_{a,b}`, as a bit set. -/
def fibre (q : Nat) (rows : List Nat) (a b : Nat) : Nat :=
  Nat.mod (Nat.shiftRight (rows.getD a 0) (Nat.mul q b)) (Nat.pow 2 q)

/-- The set of triples that a table describes. -/
def ofTable (q : Nat) (rows : List Nat) : Triples := fun a b c => (fibre q rows a b).testBit c

namespace Table

/-- `sumBelow`, in the form that the kernel reduces fastest. -/
def loop (n : Nat) (f : Nat → Nat) : Nat := Nat.rec 0 (fun i sum => Nat.add sum (f i)) n

/-- `f n`, with `n` reduced to a numeral first. -/
def strict (n : Nat) (f : Nat → Nat) : Nat := Nat.rec (f 0) (fun m _ => f m.succ) n

/-- Bit `i` of `bits`, as 0 or 1. -/
def bit (bits i : Nat) : Nat := Nat.mod (Nat.shiftRight bits i) 2

/-- The weight of the letters outside a fibre. -/
def outside (q : Nat) (w : Nat → Nat) (bits : Nat) : Nat :=
  loop q fun d => Nat.mul (w d) (Nat.sub 1 (bit bits d))

/-- The weight of the pairs `cd` with `c` in the given fibre and `bcd ∉ S`. -/
def endings (q : Nat) (w : Nat → Nat) (rows : List Nat) (b bits : Nat) : Nat :=
  loop q fun c => Nat.mul (bit bits c) (strict (fibre q rows b c) fun next =>
    Nat.mul (w c) (outside q w next))

/-- `weightedCount` of a table. -/
def fastCount (q : Nat) (w : Nat → Nat) (rows : List Nat) : Nat :=
  loop q fun a => Nat.mul (w a) (loop q fun b => strict (fibre q rows a b) fun bits =>
    Nat.mul (w b) (endings q w rows b bits))

private theorem loop_eq (n : Nat) (f : Nat → Nat) : loop n f = sumBelow n f := by
  induction n with
  | zero => rfl
  | succ n ih => rw [sumBelow_succ, ← ih]; rfl

private theorem strict_eq (n : Nat) (f : Nat → Nat) : strict n f = f n := by cases n <;> rfl

private theorem bit_eq (bits i : Nat) : bit bits i = (bits.testBit i).toNat := by
  rw [Nat.toNat_testBit, ← Nat.shiftRight_eq_div_pow]; rfl

end Table

open Table in
/-- The checker is sound. -/
theorem weightedCount_ofTable (h : fastCount q w rows = n) :
    weightedCount q w (ofTable q rows) = n := by
  have negate (p : Bool) : 1 - p.toNat = (!p).toNat := by cases p <;> rfl
  simp only [← h, fastCount, endings, outside, loop_eq, strict_eq, bit_eq, Nat.mul_eq, Nat.sub_eq,
    negate, weightedCount, ofTable, toNat_and]
  refine sumBelow_congr fun a _ => congrArg _ (sumBelow_congr fun b _ => congrArg _
    (sumBelow_congr fun c _ => ?_))
  cases (fibre q rows a b).testBit c <;> simp

theorem count4_ofTable (h : Table.fastCount q (fun _ => 1) rows = n) :
    count4 q (ofTable q rows) = n := by
  simpa [weightedCount, count4] using weightedCount_ofTable h

end DeBruijn

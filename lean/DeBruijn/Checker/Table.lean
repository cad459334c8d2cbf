module
prelude
public import DeBruijn.Four.Tower
public import DeBruijn.Four.Weighted
import DeBruijn.Basic.Core

/-!
# The checker for fibre tables

A table reaches Lean as one number for each row `a`, whose bit `q b + c` says whether `abc ∈ S`.
The count is a sum over the middle letters `bc`, of the weight that can precede them times the
weight that can follow. For one `b`, the first of these are found for all `c` at once, as the digits
of one number. The kernel remembers the value of each term that it has reduced, so it works on each
fibre only once, and a table has few different fibres.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {q n : Nat} {rows : List Nat} {w : Nat → Nat}

/-- `l.getD i 0`, in a form that lets the kernel share the walk between all `i`. -/
def Table.nth (l : List Nat) (i : Nat) : Nat :=
  List.headD (Nat.rec l (fun _ rest => rest.tail) i) 0

/-- The fibre `T_{a,b}`, as a bit set. -/
def fibre (q : Nat) (rows : List Nat) (a b : Nat) : Nat :=
  Nat.mod (Nat.shiftRight (Table.nth rows a) (Nat.mul q b)) (Nat.pow 2 q)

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

/-- The number with the digits `f 0, …, f (n - 1)`, each of `width` bits, highest first. -/
def pack (width n : Nat) (f : Nat → Nat) : Nat :=
  Nat.rec 0 (fun i front => Nat.add (Nat.shiftLeft front width) (f i)) n

/-- `Σ digitᵢ f i`, for the `n` digits of a packed number. -/
def dot (width n : Nat) (f : Nat → Nat) : Nat → Nat :=
  Nat.rec (fun _ => 0) (fun i front packed => Nat.add (front (Nat.shiftRight packed width))
    (Nat.mul (Nat.mod packed (Nat.pow 2 width)) (f i))) n

/-- `weightedCount` of a table. No digit exceeds the total weight. -/
def fastCount (q : Nat) (w : Nat → Nat) (rows : List Nat) : Nat :=
  strict (Nat.succ (Nat.log2 (loop q w))) fun width => loop q fun b => Nat.mul (w b) <|
    dot width q (fun c => Nat.mul (w c) (strict (fibre q rows b c) (outside q w))) <|
      loop q fun a => Nat.mul (w a) (strict (fibre q rows a b) fun bits => pack width q (bit bits))

private theorem loop_eq (n : Nat) (f : Nat → Nat) : loop n f = sumBelow n f := by
  induction n with
  | zero => rfl
  | succ n ih => rw [sumBelow_succ, ← ih]; rfl

private theorem strict_eq (n : Nat) (f : Nat → Nat) : strict n f = f n := by cases n <;> rfl

private theorem bit_eq (bits i : Nat) : bit bits i = (bits.testBit i).toNat := by
  rw [Nat.toNat_testBit, ← Nat.shiftRight_eq_div_pow]; rfl

private theorem pack_succ (width n : Nat) (f : Nat → Nat) :
    pack width (n + 1) f = pack width n f * 2 ^ width + f n :=
  congrArg (· + f n) (Nat.shiftLeft_eq ..)

private theorem sum_pack (width n : Nat) (f : Nat → Nat → Nat) :
    (sumBelow q fun a => w a * pack width n (f a))
      = pack width n fun c => sumBelow q fun a => w a * f a c := by
  induction n with
  | zero => exact sumOver_eq_zero fun _ _ => rfl
  | succ n ih =>
    simp only [pack_succ, ← ih, Nat.mul_add, ← Nat.mul_assoc, sumOver_add, sumOver_mul_right]

private theorem dot_pack {width : Nat} {f g : Nat → Nat} (fits : ∀ c, g c < 2 ^ width) :
    dot width n f (pack width n g) = sumBelow n fun c => g c * f c := by
  induction n with
  | zero => rfl
  | succ n ih =>
    show dot width n f (pack width (n + 1) g >>> width) + pack width (n + 1) g % 2 ^ width * f n = _
    rw [pack_succ, Nat.shiftRight_eq_div_pow, Nat.mul_comm _ (2 ^ width), Nat.mul_add_mod,
      Nat.mul_add_div (Nat.two_pow_pos _), Nat.div_eq_of_lt (fits n), Nat.mod_eq_of_lt (fits n),
      Nat.add_zero, ih, sumBelow_succ]

end Table

open Table in
/-- The checker is sound. -/
theorem weightedCount_ofTable (h : fastCount q w rows = n) :
    weightedCount q w (ofTable q rows) = n := by
  have negate (p : Bool) : 1 - p.toNat = (!p).toNat := by cases p <;> rfl
  have fits (b c : Nat) :
      (sumBelow q fun a => w a * bit (fibre q rows a b) c) < 2 ^ (sumBelow q w).log2.succ :=
    Nat.lt_of_le_of_lt (sumBelow_le_sumBelow fun a _ => Nat.le_trans
      (Nat.mul_le_mul_left _ (bit_eq .. ▸ Bool.toNat_le _)) (Nat.le_of_eq (Nat.mul_one _)))
      Nat.lt_log2_self
  simp only [← h, fastCount, loop_eq, strict_eq, Nat.mul_eq, sum_pack, dot_pack (fits _)]
  simp only [outside, loop_eq, Nat.mul_eq, Nat.sub_eq, bit_eq, negate, ← sumOver_mul_right]
  simp only [weightedCount, ofTable, toNat_and, ← sumOver_mul_left]
  refine (sumOver_comm ..).trans (sumBelow_congr fun b _ => ?_)
  refine (sumOver_comm ..).trans (sumBelow_congr fun c _ => ?_)
  exact sumBelow_congr fun a _ => sumBelow_congr fun d _ => by ac_rfl

theorem count4_ofTable (h : Table.fastCount q (fun _ => 1) rows = n) :
    count4 q (ofTable q rows) = n := by
  simpa [weightedCount, count4] using weightedCount_ofTable h

end DeBruijn

module
prelude
public import DeBruijn.Cut.Orbits

/-!
# Charging the orbits of words

A *step* is a word, marked or not. A cut *misses* it if it is marked and not cut, or cut and not
marked. Each orbit has two slots, for the weights of its unmarked and of its marked steps. On
average over a symmetric family of cuts, an orbit is cut some share of the time and not cut for the
rest. So the missed weight is at most the *cost*: the sum over the orbits of the larger slot.
-/

@[expose] public noncomputable section
namespace DeBruijn.Walks
variable {k q : Nat}

/-- Helps the kernel to find orbits. A word that it fails to place is charged in full. -/
structure Guide where
  /-- The number of orbits of words. -/
  orbits : Nat
  /-- A word of each orbit. This and the other lists are numbers with `bits` bits for each entry. -/
  keys : Nat
  bits : Nat
  /-- A hash table with the names, as `wordOf` reads them, of the words that are looked up. -/
  names : Nat
  rows : Nat
  shifts : Nat

/-- Looks up the name of the word `w`. -/
def nameOf (bits names rows shifts w : Nat) : Nat :=
  slot bits names ((w.div rows).add (slot bits shifts (w.mod rows)))

/-- The cut `x` misses the step, whose word is `w`. -/
def misses (k q : Nat) (x : WordSet) (step w : Nat) : Bool :=
  (step % 2 == 1) ^^ x (digits q k w)

/-- The table with one load, for this step. -/
def load (width orbits step : Nat) : Nat :=
  Nat.shiftLeft 1 (width.mul (step.mod (Nat.mul 2 orbits)).succ)

/-- The table with one load for a step along `w`. It is in slot 0 unless `name` names `w`. -/
def charge (width orbits : Nat) (word : Nat → Nat) (name mark w : Nat) : Nat :=
  ((force name word).beq w).rec 1 (load width orbits ((Nat.mul 2 name).add mark))

/-- Slot 0, and the larger slot of each orbit. -/
def cost (width count table : Nat) : Nat :=
  (slot width table 0).add <| rawSum count fun i =>
    force (slot width table ((1 : Nat).add (Nat.mul 2 i))) fun a =>
      a.add ((slot width table ((1 : Nat).add (Nat.mul 2 i).succ)).sub a)

/-- What a load is worth in each slot: how many of the cuts miss such a step. -/
def missing (k q : Nat) (cuts : List WordSet) (keyAt : Nat → Nat) : Nat → Nat
  | 0 => cuts.length
  | i + 1 => sumOver cuts fun x => (misses k q x i (keyAt (i / 2))).toNat

theorem sumOver_misses (cuts : List WordSet) (step w : Nat) :
    (sumOver cuts fun x => (misses k q x step w).toNat)
      = if step % 2 = 0 then tally cuts (digits q k w)
        else cuts.length - tally cuts (digits q k w) := by
  obtain h | h := Nat.mod_two_eq_zero_or_one step <;> simp [misses, h, tally, sumOver_toNat_not]

section
variable {cuts : List WordSet} {width orbits : Nat} {keyAt word : Nat → Nat} (pos : 0 < orbits)
  (same : ∀ name,
    tally cuts (digits q k (word name)) = tally cuts (digits q k (keyAt (name % orbits))))
include pos same

theorem worth_load (step : Nat) :
    Worth width (1 + 2 * orbits) (missing k q cuts keyAt) (load width orbits step) 1
      (sumOver cuts fun x => (misses k q x step (word (step / 2))).toNat) := by
  have fits := Nat.mod_lt step (Nat.mul_pos Nat.two_pos pos)
  refine (Worth.unit (i := step % (2 * orbits) + 1) (by omega)).mono (Nat.le_of_eq ?_)
  simp only [missing, sumOver_misses, same, Nat.mod_mul_right_mod, Nat.mod_mul_right_div_self]

theorem worth_charge (name : Nat) {mark : Nat} (bit : mark < 2) (w : Nat) :
    Worth width (1 + 2 * orbits) (missing k q cuts keyAt) (charge width orbits word name mark w) 1
      (sumOver cuts fun x => (misses k q x mark w).toNat) := by
  rw [charge, force_eq]
  cases found : Nat.beq (word name) w
  · exact (Worth.unit (i := 0) (by omega)).mono (sumOver_toNat_le ..)
  · refine (worth_load pos same (2 * name + mark)).mono (Nat.le_of_eq ?_)
    simp only [misses, show (2 * name + mark) / 2 = name by omega, Nat.mul_add_mod,
      Nat.eq_of_beq_eq_true found]

end

theorem worth_le_cost (cuts : List WordSet) (width count table : Nat) (keyAt : Nat → Nat) :
    (sumBelow (1 + 2 * count) fun i => slot width table i * missing k q cuts keyAt i)
      ≤ cost width count table * cuts.length := by
  simp only [cost, rawSum_eq, force_eq, Nat.add_eq, Nat.mul_eq, Nat.sub_eq]
  rw [sumBelow_add, sumBelow_mul, Nat.add_mul, ← sumOver_mul_right]
  refine Nat.add_le_add (Nat.le_refl _) (sumOver_le_sumOver fun i _ => ?_)
  have shares : missing k q cuts keyAt (1 + 2 * i) + missing k q cuts keyAt (1 + (2 * i + 1))
      = cuts.length := by
    have half (a : Nat) : (2 * a + 1) / 2 = a := by omega
    simpa [Nat.add_comm 1, missing, sumOver_misses, half, tally] using
      Nat.add_sub_cancel' (sumOver_toNat_le cuts fun x => x (digits q k (keyAt i)))
  rw [← shares, Nat.mul_add]
  exact Nat.add_le_add (Nat.mul_le_mul_right _ (Nat.le_add_right ..))
    (Nat.mul_le_mul_right _ (by simp only [Nat.succ_eq_add_one]; omega))

end DeBruijn.Walks

module
prelude
public import Init.Data.Order.Classes
public import DeBruijn.Measure.Definitions
import Init.Data.Rat.Lemmas
import DeBruijn.Basic.Core

/-!
# Real numbers

The one deep fact about cuts is that they leave no gap. It is used as continuous induction, which
is the compactness of an interval in the form that half-open intervals need.
-/

@[expose] public noncomputable section
namespace DeBruijn
variable {r s : Rat} {x : Cut}

theorem Cut.Ge.mono (h : x.Ge r) (le : s ≤ r) : x.Ge s := x.downward r s le h

theorem Cut.lt_of_ge_of_not_ge (low : x.Ge r) (high : ¬ x.Ge s) : r < s :=
  Rat.not_le.1 fun le => high (low.mono le)

/-! ## The order -/

theorem Cut.ofRat_ge_iff {r s : Rat} : (Cut.ofRat r).Ge s ↔ s ≤ r := .rfl

theorem Cut.ofRat_le_iff : Cut.ofRat r ≤ x ↔ x.Ge r :=
  ⟨fun le => le r Rat.le_refl, fun ge _ => ge.mono⟩

theorem Cut.ofRat_le_ofRat : Cut.ofRat r ≤ Cut.ofRat s ↔ r ≤ s := Cut.ofRat_le_iff

/-- A real number is determined by its rational upper bounds. -/
theorem Cut.le_of_forall_le_ofRat {y : Cut} (h : ∀ r, y ≤ .ofRat r → x ≤ .ofRat r) : x ≤ y :=
  fun r ge => y.closed r fun s lt => Classical.byContradiction fun above =>
    Rat.not_le.2 lt (h s (fun _ below => Rat.le_of_lt (y.lt_of_ge_of_not_ge below above)) r ge)

instance : Std.LawfulOrderLT Cut where
  lt_iff x _ := by
    constructor
    · rintro ⟨r, above, below⟩
      exact ⟨fun _ ge => below.mono (Rat.le_of_lt (x.lt_of_ge_of_not_ge ge above)),
        fun le => above (le r below)⟩
    · rintro ⟨-, more⟩
      exact (Classical.not_forall.1 more).imp fun _ h => (Classical.not_imp.1 h).symm

instance : Std.IsLinearOrder Cut where
  le_refl _ _ := id
  le_trans _ _ _ first second r := second r ∘ first r
  le_antisymm x y le ge := by
    cases x; cases y
    exact (Cut.mk.injEq ..).mpr (funext fun r => propext ⟨le r, ge r⟩)
  le_total x y := Classical.or_iff_not_imp_left.2 fun more r ge =>
    Classical.byContradiction fun above => more fun _ below =>
      ge.mono (Rat.le_of_lt (x.lt_of_ge_of_not_ge below above))

/-! ## Intervals -/

/-- `x` lies in the interval `[a, b)`. -/
def Cut.In (x : Cut) (side : Rat × Rat) : Prop := x.Ge side.1 ∧ ¬ x.Ge side.2

/-- Finitely many intervals round `x` hold a common one. -/
theorem Cut.exists_common_interval (x : Cut) (side : Nat → Rat × Rat) (n : Nat) :
    ∃ l u, x.In (l, u) ∧ ∀ i < n, x.In (side i) → (side i).1 ≤ l ∧ u ≤ (side i).2 := by
  induction n with
  | zero =>
    obtain ⟨l, low⟩ := x.above
    obtain ⟨u, high⟩ := x.below
    exact ⟨l, u, ⟨low, high⟩, fun i hi => absurd hi i.not_lt_zero⟩
  | succ n ih =>
    obtain ⟨l, u, mem, inside⟩ := ih
    simp only [Nat.forall_lt_succ_right]
    by_cases new : x.In (side n)
    · obtain ⟨l', low, hl, left⟩ : ∃ l', x.Ge l' ∧ l ≤ l' ∧ (side n).1 ≤ l' :=
        Rat.le_total.elim (⟨_, new.1, ·, Rat.le_refl⟩) (⟨_, mem.1, Rat.le_refl, ·⟩)
      obtain ⟨u', high, hu, right⟩ : ∃ u', ¬ x.Ge u' ∧ u' ≤ u ∧ u' ≤ (side n).2 :=
        Rat.le_total.elim (⟨_, new.2, ·, Rat.le_refl⟩) (⟨_, mem.2, Rat.le_refl, ·⟩)
      exact ⟨l', u', ⟨low, high⟩,
        fun i hi h => (inside i hi h).imp (Rat.le_trans · hl) (Rat.le_trans hu),
        fun _ => ⟨left, right⟩⟩
    · exact ⟨l, u, mem, inside, fun h => (new h).elim⟩

/-- Continuous induction: `P` spreads from `a` to `b` if it passes to limits from below and crosses
a neighbourhood of every real number on the way. Otherwise the cut where it stops is a gap. -/
theorem continuous_induction {P : Rat → Prop} {a b : Rat} (start : ∀ t ≤ a, P t)
    (limit : ∀ t, (∀ s < t, P s) → P t)
    (step : ∀ x : Cut, x.In (a, b) → ∃ l u, x.In (l, u) ∧ ∀ t, l ≤ t → t ≤ u → P l → P t) :
    P b := Classical.byContradiction fun fails => by
  have not_at_b : ¬ ∀ t ≤ b, P t := fun h => fails (h b Rat.le_refl)
  let stop : Cut :=
    { Ge r := ∀ t ≤ r, P t
      downward := fun _ _ le h t ht => h t (Rat.le_trans ht le)
      closed := fun r h t ht => limit t fun s hs =>
        h s (Rat.not_le.1 fun ge => Rat.not_le.2 hs (Rat.le_trans ht ge)) s Rat.le_refl
      above := ⟨a, start⟩
      below := ⟨b, not_at_b⟩ }
  obtain ⟨l, u, ⟨low, high⟩, cross⟩ := step stop ⟨start, not_at_b⟩
  exact high fun t ht => Rat.le_total.elim (low t) fun le => cross t le ht (low l Rat.le_refl)

end DeBruijn

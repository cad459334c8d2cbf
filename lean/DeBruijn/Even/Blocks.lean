module
prelude
public import DeBruijn.Basic.Parity
import Init.Data.List.Lex
import Init.Data.Nat.Order
import Init.Data.Order.Lemmas
import DeBruijn.Basic.Core

/-!
# Blocks

This is the start of the proof in `docs/even-lengths.md`, whose numbers the lemmas carry. A word is
cut into parts and one-letter separators. A separator falls or rises, according to which of the
parts beside it is greater. A fall and the rise after it merge their three parts into one, and a
*block* is a word that merges into a single part.
-/

@[expose] public section
namespace DeBruijn.Blocks
variable {A B P u : List Nat} {d : Nat}

/-! ## The order on parts -/

/-- `A` is at most `B`: longer words are greater, and the letters break ties. -/
def Shortlex (A B : List Nat) : Prop := A.length ≤ B.length ∧ (B.length ≤ A.length → A ≤ B)

theorem Shortlex.refl (A : List Nat) : Shortlex A A := ⟨Nat.le_refl _, fun _ => List.le_refl A⟩

theorem Shortlex.of_length_lt (h : A.length < B.length) : Shortlex A B :=
  ⟨Nat.le_of_lt h, fun le => absurd h (Nat.not_lt.2 le)⟩

theorem Shortlex.of_infix (h : A <:+: B) : Shortlex A B :=
  ⟨h.length_le, fun le => h.eq_of_length_le le ▸ List.le_refl A⟩

theorem Shortlex.trans {C : List Nat} (h : Shortlex A B) (g : Shortlex B C) : Shortlex A C :=
  ⟨Nat.le_trans h.1 g.1,
    fun le => List.le_trans (h.2 (Nat.le_trans g.1 le)) (g.2 (Nat.le_trans le h.1))⟩

theorem Shortlex.antisymm (h : Shortlex A B) (g : Shortlex B A) : A = B :=
  List.le_antisymm (h.2 g.1) (g.2 h.1)

theorem Shortlex.total (A B : List Nat) : Shortlex A B ∨ Shortlex B A := by
  obtain h | h | h := Nat.lt_trichotomy A.length B.length
  · exact .inl (.of_length_lt h)
  · exact (List.le_total A B).imp (fun le => ⟨Nat.le_of_eq h, fun _ => le⟩)
      fun le => ⟨Nat.le_of_eq h.symm, fun _ => le⟩
  · exact .inr (.of_length_lt h)

theorem Shortlex.eq_nil (h : Shortlex A []) : A = [] :=
  List.eq_nil_of_length_eq_zero (Nat.le_zero.1 h.1)

/-! ## Falls and rises -/

/-- In `A d B` the separator `d` falls: `A` is greater than `B`, or they are equal and `d` is 0. -/
def Falls (A : List Nat) (d : Nat) (B : List Nat) : Prop := Shortlex B A ∧ (A = B → d = 0)

/-- A separator that does not fall rises. -/
abbrev Rises (A : List Nat) (d : Nat) (B : List Nat) : Prop := ¬ Falls A d B

instance : Decidable (Falls A d B) := by unfold Falls Shortlex; infer_instance

theorem falls_self : Falls A d A ↔ d = 0 := ⟨(·.2 rfl), fun zero => ⟨.refl A, fun _ => zero⟩⟩

theorem falls_of_length_lt (h : B.length < A.length) : Falls A d B :=
  ⟨.of_length_lt h, fun same => absurd (same ▸ h) (Nat.lt_irrefl _)⟩

theorem rises_of_length_lt (h : A.length < B.length) : Rises A d B :=
  fun falls => Nat.not_le.2 h falls.1.1

theorem Rises.le (h : Rises A d B) : Shortlex A B := by
  by_cases same : A = B
  · exact same ▸ .refl A
  · exact (Shortlex.total A B).resolve_right fun le => h ⟨le, (absurd · same)⟩

/-- A separator still falls when the part before it grows, or the part after it shrinks. -/
theorem Falls.mono {A' B' : List Nat} {d : Nat} (h : Falls A d B) (left : Shortlex A A')
    (right : Shortlex B' B) : Falls A' d B' :=
  ⟨(right.trans h.1).trans left, fun same => h.2 (((same ▸ left).trans right).antisymm h.1)⟩

theorem Rises.mono {A' B' : List Nat} {d : Nat} (h : Rises A d B) (left : Shortlex A' A)
    (right : Shortlex B B') : Rises A' d B' :=
  fun falls => h (falls.mono left right)

/-! ## Blocks, ascents and descents -/

/-- A word whose final parse is a single part. -/
inductive Block : List Nat → Prop
  | nil : Block []
  | merge {A B C : List Nat} {d e : Nat} : Block A → Block B → Block C → Falls A d B →
      Rises B e C → Block (A ++ d :: (B ++ e :: C))

theorem Block.even (h : Block P) : isOdd P.length = false := by
  induction h with
  | nil => rfl
  | merge _ _ _ _ _ a b c =>
    simp only [List.length_append, List.length_cons, isOdd_add, a, b, c]; rfl

/-- A merged part is greater than its first part. -/
theorem Shortlex.append_right (A r : List Nat) : Shortlex A (A ++ r) :=
  .of_infix (List.prefix_append A r).isInfix

/-- A merged part is greater than its last part. -/
theorem Shortlex.merge_last {C : List Nat} {d e : Nat} : Shortlex C (A ++ d :: (B ++ e :: C)) :=
  .of_infix (List.infix_append_of_infix_right
    (List.infix_cons (List.infix_append_of_infix_right (List.suffix_cons e C).isInfix)))

/-- After the part `A`, the word `r` can be parsed so that every separator falls. -/
inductive Descent : (A r : List Nat) → Prop
  | nil {A : List Nat} : Descent A []
  | cons {A B r : List Nat} {d : Nat} : Falls A d B → Block B → Descent B r →
      Descent A (d :: (B ++ r))

/-- Before the part `B`, the word `l` can be parsed so that every separator rises. -/
inductive Ascent : (l B : List Nat) → Prop
  | nil {B : List Nat} : Ascent [] B
  | snoc {A B l : List Nat} {d : Nat} : Ascent l A → Block A → Rises A d B →
      Ascent (l ++ A ++ [d]) B

theorem Descent.mono {A' r : List Nat} (h : Descent A r) (le : Shortlex A A') : Descent A' r := by
  cases h with
  | nil => exact .nil
  | cons falls block rest => exact .cons (falls.mono le (.refl _)) block rest

theorem Ascent.mono {B' l : List Nat} (h : Ascent l B) (le : Shortlex B B') : Ascent l B' := by
  cases h with
  | nil => exact .nil
  | snoc rest block rises => exact .snoc rest block (rises.mono (.refl _) le)

/-- The final parse of `u` falls throughout, from its first part `B`. -/
inductive FallsFrom (B : List Nat) : (u : List Nat) → Prop
  | intro {r : List Nat} : Block B → Descent B r → FallsFrom B (B ++ r)

/-- The final parse of `u` rises throughout, to its last part `A`. -/
inductive RisesTo (A : List Nat) : (u : List Nat) → Prop
  | intro {l : List Nat} : Ascent l A → Block A → RisesTo A (l ++ A)

theorem FallsFrom.isPrefix : FallsFrom B u → B <+: u := by
  rintro ⟨⟩
  exact List.prefix_append ..

theorem RisesTo.isSuffix : RisesTo A u → A <:+ u := by
  rintro ⟨⟩
  exact List.suffix_append ..

theorem FallsFrom.descent : FallsFrom B u → Falls A d B → Descent A (d :: u) := by
  rintro ⟨block, descent⟩ falls
  exact .cons falls block descent

theorem RisesTo.ascent : RisesTo A u → Rises A d B → Ascent (u ++ [d]) B := by
  rintro ⟨ascent, block⟩ rises
  exact .snoc ascent block rises

/-! ## Prefixes and suffixes of a block -/

private theorem prefix_cases (h : u <+: A ++ d :: B) :
    u <+: A ∨ ∃ v, v <+: B ∧ u = A ++ d :: v := by
  obtain short | ⟨_ | ⟨a, v⟩, rfl⟩ := List.prefix_or_prefix_of_prefix h (List.prefix_append A _)
  · exact .inl short
  · exact .inl ((List.append_nil A).symm ▸ List.prefix_rfl)
  · obtain ⟨rfl, rest⟩ := List.cons_prefix_cons.1 ((List.prefix_append_right_inj A).1 h)
    exact .inr ⟨v, rest, rfl⟩

private theorem suffix_cases (h : u <:+ A ++ d :: B) :
    u <:+ B ∨ ∃ v, v <:+ A ∧ u = v ++ d :: B := by
  induction A with
  | nil => exact (List.suffix_cons_iff.1 h).symm.imp_right fun all => ⟨[], List.suffix_rfl, all⟩
  | cons a A ih =>
    obtain all | h := List.suffix_cons_iff.1 h
    · exact .inr ⟨_, List.suffix_rfl, all⟩
    obtain short | ⟨v, suffix, eq⟩ := ih h
    · exact .inl short
    · exact .inr ⟨v, suffix.trans (List.suffix_cons ..), eq⟩

/-- Lemma 2: in a prefix of a block, every separator falls. -/
theorem Block.fallsFrom (h : Block P) (front : u <+: P) : ∃ B, FallsFrom B u := by
  induction h generalizing u with
  | nil => rw [List.prefix_nil.1 front]; exact ⟨[], .nil, .nil⟩
  | @merge A B C d e hA hB _ falls _ inA inB inC =>
    obtain short | ⟨w, later, rfl⟩ := prefix_cases front
    · exact inA short
    obtain short | ⟨v, last, rfl⟩ := prefix_cases later
    · obtain ⟨B₀, parse⟩ := inB short
      exact ⟨A, hA, parse.descent
        (falls.mono (.refl _) (.of_infix (parse.isPrefix.trans short).isInfix))⟩
    obtain ⟨C₀, hC₀, descent⟩ := inC last
    by_cases still : Falls B e C₀
    · exact ⟨A, hA, .cons falls hB (.cons still hC₀ descent)⟩
    · have merged := FallsFrom.intro (.merge hA hB hC₀ falls still) (descent.mono .merge_last)
      simp only [List.append_assoc, List.cons_append] at merged
      exact ⟨_, merged⟩

/-- Lemma 2: in a suffix of a block, every separator rises. -/
theorem Block.risesTo (h : Block P) (back : u <:+ P) : ∃ A, RisesTo A u := by
  induction h generalizing u with
  | nil => rw [List.suffix_nil.1 back]; exact ⟨[], .nil, .nil⟩
  | @merge A B C d e _ hB hC _ rises inA inB inC =>
    obtain later | ⟨v, first, rfl⟩ := suffix_cases back
    · obtain short | ⟨v, middle, rfl⟩ := suffix_cases later
      · exact inC short
      obtain ⟨B₀, parse⟩ := inB middle
      exact ⟨C, List.append_cons .. ▸ ⟨parse.ascent
        (rises.mono (.of_infix (parse.isSuffix.trans middle).isInfix) (.refl _)), hC⟩⟩
    obtain ⟨A₀, ascent, hA₀⟩ := inA first
    by_cases still : Falls A₀ d B
    · rw [List.append_assoc]
      exact ⟨_, ascent.mono (.append_right ..), .merge hA₀ hB hC still rises⟩
    · have parse := RisesTo.intro (.snoc (.snoc ascent hA₀ still) hB rises) hC
      exact ⟨C, by simpa only [List.append_assoc, List.cons_append, List.nil_append] using parse⟩

/-- Before a separator and a copy of the block, a proper suffix of it rises. -/
theorem Block.ascent (h : Block P) (back : u <:+ P) (short : u.length < P.length) :
    Ascent (u ++ [d]) P :=
  (h.risesTo back).elim fun _ parse =>
    parse.ascent (rises_of_length_lt (Nat.lt_of_le_of_lt parse.isSuffix.length_le short))

/-- After a copy of the block and a separator, a proper prefix of it falls. -/
theorem Block.descent (h : Block P) (front : u <+: P) (short : u.length < P.length) :
    Descent P (d :: u) :=
  (h.fallsFrom front).elim fun _ parse =>
    parse.descent (falls_of_length_lt (Nat.lt_of_le_of_lt parse.isPrefix.length_le short))

end DeBruijn.Blocks

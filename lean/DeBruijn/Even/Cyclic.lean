module
prelude
public import DeBruijn.Basic.Necklaces
public import DeBruijn.Even.Blocks
import Init.Data.Nat.Internal.Linear
import DeBruijn.Basic.Core

/-!
# A binary cyclic word of odd length is a power of a block and a letter

Parse the word round a circle, and merge while that is possible. If several parts remain, no rise
follows a fall. Then all separators go the same way round the circle, so all parts are equal.
-/

namespace DeBruijn.Blocks

/-- If a transitive relation leads from each entry of a circle to the next, it holds both ways
between any two. `Reads L` says that `L` is the circle, read from some entry on. -/
theorem related_round_circle {α : Type} {Reads : List α → Prop} {R : α → α → Prop}
    (turn : ∀ {a L}, Reads (a :: L) → Reads (L ++ [a]))
    (step : ∀ {a b L}, Reads (a :: b :: L) → R a b) (trans : ∀ {a b c}, R a b → R b c → R a c)
    {a b : α} {L : List α} (h : Reads (a :: L)) (mem : b ∈ L) : R a b ∧ R b a := by
  have walk {a b : α} {U V : List α} (h : Reads (a :: (U ++ b :: V))) :
      R a b ∧ Reads (b :: (V ++ a :: U)) := by
    induction U generalizing a V with
    | nil => exact ⟨step h, turn h⟩
    | cons c U ih =>
      obtain ⟨onward, there⟩ := ih (a := c) (V := V ++ [a]) (List.append_assoc .. ▸ turn h :)
      exact ⟨trans (step h) onward, List.append_cons .. ▸ there⟩
  obtain ⟨U, V, rfl⟩ := List.append_of_mem mem
  exact ⟨(walk h).1, (walk (walk h).2).1⟩

/-- Parts, each with the separator after it. -/
abbrev Parts := List (List Nat × Nat)

/-- The word that the parts and separators spell. -/
def spell (L : Parts) : List Nat := L.flatMap fun p => p.1 ++ [p.2]

/-- `L` parses a rotation of `x` into `m` blocks, with binary separators. -/
structure CyclicParse (x : List Nat) (m : Nat) (L : Parts) : Prop where
  size : L.length = m
  parts : ∀ p ∈ L, Block p.1 ∧ p.2 < 2
  spells : ∃ i, rotate i x = spell L

variable {x : List Nat} {m : Nat} {a b c : List Nat × Nat} {L : Parts}

theorem CyclicParse.turn (h : CyclicParse x m (a :: L)) : CyclicParse x m (L ++ [a]) := by
  obtain ⟨size, parts, i, spells⟩ := h
  refine ⟨List.length_append.trans size,
    fun p mem => parts p ((List.perm_append_singleton a L).mem_iff.1 mem),
    i + (a.1 ++ [a.2]).length, ?_⟩
  rw [← rotate_rotate, spells, spell, List.flatMap_cons, rotate_append, spell, List.flatMap_append,
    List.flatMap_singleton]

theorem CyclicParse.merge (h : CyclicParse x (m + 3) (a :: b :: c :: L))
    (falls : Falls a.1 a.2 b.1) (rises : Rises b.1 b.2 c.1) :
    CyclicParse x (m + 1) ((a.1 ++ a.2 :: (b.1 ++ b.2 :: c.1), c.2) :: L) := by
  obtain ⟨size, parts, spells⟩ := h
  simp only [List.forall_mem_cons] at parts
  obtain ⟨hA, hB, hC, rest⟩ := parts
  refine ⟨Nat.succ.inj (Nat.succ.inj size),
    List.forall_mem_cons.2 ⟨⟨.merge hA.1 hB.1 hC.1 falls rises, hC.2⟩, rest⟩, ?_⟩
  simpa only [spell, List.flatMap_cons, List.append_assoc, List.cons_append, List.nil_append]
    using spells

/-- If one separator falls and nothing can merge, all fall. Then all parts are equal, and all
separators are 0. -/
theorem CyclicParse.constant_of_falls (h : CyclicParse x (m + 3) (a :: b :: L))
    (stuck : ∀ M, ¬ CyclicParse x (m + 1) M) (falls : Falls a.1 a.2 b.1) (mem : c ∈ b :: L) :
    c = a := by
  let Reads (M : Parts) := CyclicParse x (m + 3) M ∧ ∃ a b N, M = a :: b :: N ∧ Falls a.1 a.2 b.1
  have turn {a M} (h : Reads (a :: M)) : Reads (M ++ [a]) := by
    obtain ⟨parse, _, b, _ | ⟨c, N⟩, ⟨⟩, falls⟩ := h
    · cases parse.size
    · exact ⟨parse.turn, b, c, _, rfl,
        Decidable.byContradiction fun rises => stuck _ (parse.merge falls rises)⟩
  obtain ⟨there, back⟩ := related_round_circle (R := fun a b => Falls a.1 a.2 b.1) turn
    (by rintro _ _ _ ⟨-, _, _, _, ⟨⟩, falls⟩; exact falls)
    (fun h g => by exact h.mono (.refl _) g.1)
    ⟨h, _, _, _, rfl, falls⟩ mem
  have same := there.1.antisymm back.1
  exact Prod.ext same ((back.2 same).trans (there.2 same.symm).symm)

/-- If all separators rise, all parts are equal, and all separators are 1. This is the one step that
needs two letters. -/
theorem CyclicParse.constant_of_rises (h : CyclicParse x m (a :: L))
    (rises : ∀ {a b M}, CyclicParse x m (a :: b :: M) → Rises a.1 a.2 b.1) (mem : c ∈ L) :
    c = a := by
  obtain ⟨there, back⟩ := related_round_circle (R := fun a b => Rises a.1 a.2 b.1) CyclicParse.turn
    rises (fun h g => by exact h.mono (.refl _) g.le) h mem
  have same := back.le.antisymm there.le
  have one {p} (mem : p ∈ a :: L) (rises : Rises p.1 p.2 p.1) : p.2 = 1 :=
    Nat.le_antisymm (Nat.le_of_lt_succ (h.parts p mem).2)
      (Nat.pos_of_ne_zero (mt falls_self.2 rises))
  exact Prod.ext same ((one (.tail _ mem) (same ▸ back)).trans (one (.head _) (same ▸ there)).symm)

theorem CyclicParse.power (h : CyclicParse x (m + 1) (a :: L)) (same : ∀ c ∈ L, c = a) :
    ∃ i P d j, Block P ∧ rotate i x = wordPower (P ++ [d]) (j + 1) := by
  obtain ⟨i, spells⟩ := h.spells
  refine ⟨i, a.1, a.2, L.length, (h.parts a (.head _)).1, spells.trans ?_⟩
  rw [wordPower, ← List.flatMap_replicate (f := fun p : List Nat × Nat => p.1 ++ [p.2]),
    List.replicate_succ, ← List.eq_replicate_of_mem same, spell]

theorem CyclicParse.exists_power (h : CyclicParse x (2 * m + 1) L) :
    ∃ i P d j, Block P ∧ rotate i x = wordPower (P ++ [d]) (j + 1) := by
  obtain ⟨a, L, rfl⟩ := List.exists_cons_of_length_eq_add_one h.size
  induction m generalizing a L with
  | zero => exact h.power (List.eq_nil_of_length_eq_zero (Nat.succ.inj h.size) ▸ nofun)
  | succ m ih =>
    obtain ⟨M, fewer⟩ | stuck := Classical.em (∃ M, CyclicParse x (2 * m + 1) M)
    · obtain ⟨a, M, rfl⟩ := List.exists_cons_of_length_eq_add_one fewer.size
      exact ih a M fewer
    obtain ⟨a, b, M, parse, falls⟩ | rises :=
      Classical.em (∃ a b M, CyclicParse x (2 * m + 3) (a :: b :: M) ∧ Falls a.1 a.2 b.1)
    · exact parse.power fun _ => parse.constant_of_falls (not_exists.1 stuck) falls
    · exact h.power fun _ => h.constant_of_rises fun parse falls => rises ⟨_, _, _, parse, falls⟩

/-- Lemma 4: some rotation of a binary word of odd length is a power of a block and a letter. -/
public theorem exists_rotate_eq_power {n : Nat} (word : IsWord n 2 x) (odd : n % 2 = 1) :
    ∃ i P d j, Block P ∧ rotate i x = wordPower (P ++ [d]) (j + 1) := by
  obtain ⟨m, rfl⟩ := exists_of_odd odd
  exact CyclicParse.exists_power (m := m) (L := x.map ([], ·))
    ⟨(List.length_map _).trans word.1, List.forall_mem_map.2 fun a mem => ⟨.nil, word.2 a mem⟩,
      0, ((List.flatMap_map ..).trans (List.flatMap_singleton' x)).symm⟩

end DeBruijn.Blocks

module
prelude
public import Init.Data.List.Basic
import DeBruijn.Basic.Core

/-! # Finite sets as lists without repeats, and extreme elements -/

public section
namespace DeBruijn
variable {α β : Type}

theorem nodup_map {l : List α} {f : α → β} (hl : l.Nodup)
    (h : ∀ a ∈ l, ∀ b ∈ l, f a = f b → a = b) : (l.map f).Nodup :=
  List.pairwise_map.2 (hl.imp_of_mem fun ha hb hne he => hne (h _ ha _ hb he))

theorem nodup_flatMap {l : List α} {f : α → List β} (hl : l.Nodup) (hf : ∀ a ∈ l, (f a).Nodup)
    (h : ∀ a ∈ l, ∀ b ∈ l, ∀ x ∈ f a, x ∈ f b → a = b) : (l.flatMap f).Nodup :=
  List.pairwise_flatMap.2
    ⟨hf, hl.imp_of_mem fun ha hb hne x hx _ hy he => hne (h _ ha _ hb x hx (he ▸ hy))⟩

theorem exists_least {P : Nat → Prop} {n : Nat} (h : P n) : ∃ m, P m ∧ ∀ i, P i → m ≤ i := by
  induction n using Nat.strongRecOn with
  | _ n ih =>
    by_cases smaller : ∃ i, i < n ∧ P i
    · obtain ⟨i, hi, hP⟩ := smaller
      exact ih i hi hP
    · exact ⟨n, h, fun i hP => Nat.not_lt.1 fun lt => smaller ⟨i, lt, hP⟩⟩

theorem exists_greatest {P : Nat → Prop} {n bound : Nat} (h : P n) (hb : ∀ i, P i → i ≤ bound) :
    ∃ m, P m ∧ ∀ i, P i → i ≤ m := by
  obtain ⟨m, hm, least⟩ := exists_least (P := fun m => ∀ i, P i → i ≤ m) hb
  refine ⟨m, Classical.byContradiction fun absent => ?_, hm⟩
  have below (i : Nat) (hi : P i) : i < m := Nat.lt_of_le_of_ne (hm i hi) fun e => absent (e ▸ hi)
  exact Nat.not_le.2 (Nat.sub_one_lt_of_lt (below n h))
    (least _ fun i hi => Nat.le_sub_one_of_lt (below i hi))

end DeBruijn

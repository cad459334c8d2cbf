module
prelude
public import Init.ByCases
public import Init.Classical
public import Init.Data.AC
public import Init.Data.Bool
public import Init.Data.List.Count
public import Init.Data.List.Find
public import Init.Data.List.Lex
public import Init.Data.List.Nat.Basic
public import Init.Data.List.Nat.Range
public import Init.Data.List.Nat.Sum
public import Init.Data.List.Nat.TakeDrop
public import Init.Data.List.Pairwise
public import Init.Data.List.Perm
public import Init.Data.List.Range
public import Init.Data.List.Sublist
public import Init.Data.List.TakeDrop
public import Init.Data.List.Zip
public import Init.Data.Nat.Bitwise.Lemmas
public import Init.Data.Nat.Div.Lemmas
public import Init.Data.Nat.Dvd
public import Init.Data.Nat.Internal.Linear
public import Init.Data.Nat.MinMax
public import Init.Data.Nat.Mod
public import Init.Data.Nat.Order
public import Init.Data.Nat.Simproc
public import Init.Data.Prod
public import Init.Omega
public import Init.RCases
public import Init.TacticsExtra

/-!
# Lean's own lemmas and tactics for lists and natural numbers

A module starts by loading all that it imports, and that is a third of a cold build if it imports
the whole of `Init`. The line `prelude` in a module's header turns that implicit import off. A module
with proofs imports this one, and not publicly, so that a module without proofs need not load it.
A proof that needs another lemma of `Init` adds its module here.
-/

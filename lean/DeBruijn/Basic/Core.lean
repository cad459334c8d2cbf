module
prelude
public import Init.ByCases
public import Init.Classical
public import Init.Data.Bool
public import Init.Data.List.Nat.Range
public import Init.Data.List.Nat.TakeDrop
public import Init.Data.List.Pairwise
public import Init.Data.List.Perm
public import Init.Data.List.Range
public import Init.Data.List.Sublist
public import Init.Data.List.TakeDrop
public import Init.Data.Nat.Bitwise.Lemmas
public import Init.Data.Nat.Div.Lemmas
public import Init.Data.Nat.Dvd
public import Init.Data.Nat.MinMax
public import Init.Data.Nat.Mod
public import Init.Data.Nat.Simproc
public import Init.RCases
public import Init.TacticsExtra

/-!
# The lemmas and tactics of Lean's own library that most proofs use

A module starts by loading all that it imports, and that is a third of a cold build if it imports
the whole of `Init`. The line `prelude` in a header turns that implicit import off. A module
with proofs imports this one, and any other part of `Init` that it needs, such as `Init.Omega`. It
does not import them publicly, so that a module without proofs need not load them.
-/

module
prelude
public import Init.ByCases
public import Init.Classical
public import Init.Data.AC
public import Init.Data.Bool
public import Init.Data.Int
public import Init.Data.List
public import Init.Data.Nat
public import Init.Data.Option.Lemmas
public import Init.Data.Order
public import Init.Data.Prod
public import Init.Data.Rat
public import Init.Grind
public import Init.GrindInstances.Ring.Int
public import Init.GrindInstances.Ring.Nat
public import Init.GrindInstances.Ring.Rat
public import Init.Omega
public import Init.RCases
public import Init.TacticsExtra

/-!
# The part of Lean's own library that the proofs use

A module starts by loading all that it imports, and that is a third of a cold build if it imports
the whole of `Init`. The line `prelude` in a module's header turns that implicit import off.
-/

module
prelude
public import Init.Data.Int.LemmasAux
public import Init.Data.Int.OfNat
public import Init.Data.Order.Ord
public import Init.Data.Rat
public import Init.Grind
public import Init.GrindInstances.Ring.Int
public import Init.GrindInstances.Ring.Nat
public import Init.GrindInstances.Ring.Rat
public import DeBruijn.Basic.Core

/-!
# `Core`, with the tactic `grind` and Lean's lemmas on integers and rational numbers

This takes a third longer to load than `Core`, so only the modules that need it import it.
-/

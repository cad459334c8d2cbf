module
public import DeBruijn.Certificates
public import DeBruijn.Main
public meta import DeBruijn.Main

/-!
# The whole library, with the theorems that are generated from certificates

The `meta` import lets a `module` that imports this one use `#eval` and `#guard`.
-/

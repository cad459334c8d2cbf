import Lake
open Lake DSL

package debruijn where
  leanOptions := #[⟨`autoImplicit, false⟩]

/-- The hand-written mathematics. -/
@[default_target]
lean_lib DeBruijn where
  srcDir := "lean"
  globs := #[.andSubmodules `DeBruijn]

/-- The data of `certificates/`, rendered by `gen-lean`. -/
@[default_target]
lean_lib Certificates where
  srcDir := "generated"
  globs := #[.andSubmodules `Certificates]

/-- Fails the build on a forbidden axiom, which an unfinished proof is too. -/
@[default_target]
lean_lib DeBruijnAudit where
  srcDir := "audit"

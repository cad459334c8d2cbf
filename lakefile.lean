import Lake
open Lake DSL

package debruijn where
  version := v!"0.1.0"
  description := "Independence numbers of de Bruijn graphs, after Majer and Novaga"
  keywords := #["math", "combinatorics", "graph-theory"]
  license := "Apache-2.0"
  leanOptions := #[⟨`autoImplicit, false⟩]

/-- The hand-written mathematics. -/
@[default_target] lean_lib DeBruijn where
  srcDir := "lean"
  globs := #[.andSubmodules `DeBruijn]

/-- The data of `certificates/`, rendered by `gen-lean`. Of two libraries that match the name of a
module, Lake takes the later. -/
@[default_target] lean_lib DeBruijnCertificates where
  srcDir := "generated"
  roots := #[`DeBruijn.Certificates]
  globs := #[.andSubmodules `DeBruijn.Certificates]

/-- Second names for the generated modules. -/
@[default_target] lean_lib Certificates where
  srcDir := "generated"
  globs := #[.andSubmodules `Certificates]

/-- It reads every module, imported or not, so it must run again when any of them changes. -/
@[default_target] lean_lib DeBruijnAudit where
  srcDir := "audit"
  needs := #[DeBruijn, DeBruijnCertificates, Certificates]

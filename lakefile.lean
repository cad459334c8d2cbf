import Lake
open Lake DSL

package debruijn where
  version := v!"0.1.0"
  description := "Independence numbers of de Bruijn graphs, after Majer and Novaga"
  keywords := #["math", "combinatorics", "graph-theory"]
  license := "Apache-2.0"
  leanOptions := #[⟨`autoImplicit, false⟩]

/-- Lake already builds modules side by side, and a module costs less on one thread. -/
def oneThread : Array String := #["-j1", "-DElab.async=false"]

/-- The mathematics. -/
@[default_target] lean_lib DeBruijn where
  srcDir := "lean"
  globs := #[.andSubmodules `DeBruijn]
  weakLeanArgs := oneThread

/-- The data of `certificates/`, rendered by `gen-lean`. Of two libraries that match the name of a
module, Lake takes the later. -/
@[default_target] lean_lib DeBruijnCertificates where
  srcDir := "generated"
  roots := #[`DeBruijn.Certificates]
  globs := #[.andSubmodules `DeBruijn.Certificates]
  weakLeanArgs := oneThread

/-- The names that modules had in earlier releases. -/
@[default_target] lean_lib DeBruijnFormerNames where
  srcDir := "aliases"
  roots := #[]
  globs := #[`DeBruijn.Conclusions, `DeBruijn.Cut, `DeBruijn.Exact].map .submodules
  weakLeanArgs := oneThread

/-- Whether the package that requires this one has a `Certificates` of its own. -/
def certificatesIsTaken : Bool := run_io do
  ["lakefile.lean", "lakefile.toml"].anyM fun (file : String) => do
    unless ← System.FilePath.pathExists file do return false
    let words := (← IO.FS.readFile file).splitToList fun c => !c.isAlphanum && c != '_'
    -- The second word tells this very file apart.
    return words.contains "Certificates" && !words.contains "DeBruijnAliases"

/-- The former names that lie outside `DeBruijn`. The option `aliases = "off"` withdraws them. -/
@[default_target] lean_lib DeBruijnAliases where
  srcDir := "aliases"
  roots := #[]
  globs :=
    if get_config? aliases == some "off" || certificatesIsTaken then #[]
    else #[.andSubmodules `Certificates]
  weakLeanArgs := oneThread

input_dir aliasSources where
  path := "aliases"
  text := true

/-- The audit reads every module, imported or not, so it runs again when any of them changes.
It is the last default target, because Lake starts no later one until these needs are built.
It uses all cores, unless `-Kthreads=N` limits them. -/
@[default_target, test_driver] lean_lib DeBruijnAudit where
  srcDir := "audit"
  globs := #[.one `DeBruijnAudit, .one `DeBruijnAudit.Guard]
  needs := #[`+DeBruijnAudit.Tools.Library:olean, aliasSources, DeBruijn, DeBruijnCertificates]
  weakLeanArgs := (get_config? threads).toArray.map ("-j" ++ ·)

lean_lib DeBruijnAuditTools where
  srcDir := "audit"
  roots := #[`DeBruijnAudit.Tools]
  globs := #[.submodules `DeBruijnAudit.Tools]
  weakLeanArgs := oneThread

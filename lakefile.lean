import Lake
open Lake DSL

/-- Runs `action` each time Lake starts. `run_io` would run it once, and keep the answer. -/
def onLoad {α : Type} (action : IO α) (fallback : α) : α :=
  (unsafe unsafeIO action).toOption.getD fallback

/-- Lake runs `LEAN_NUM_THREADS` Leans at once, but `lean` itself ignores the variable. -/
def threadLimit : Option Nat := onLoad ((·.bind String.toNat?) <$> IO.getEnv "LEAN_NUM_THREADS") none

def threads (count : Option Nat) : Array String := count.toArray.map (s!"-j{·}")

def oneThread : Array String := threads (threadLimit.map fun _ => 1)

/-- Whether the package being built is another one, which has its own `Certificates`. -/
def aliasesClash : Bool := onLoad (fallback := false) do
  ["lakefile.lean", "lakefile.toml"].anyM fun (file : String) => do
    unless ← System.FilePath.pathExists file do return false
    let words := (← IO.FS.readFile file).split fun c : Char => !c.isAlphanum && c != '_'
    -- The second word tells this very file, wherever its folder has been moved.
    return words.any (· == "Certificates".toSlice) && !words.any (· == "DeBruijnAliases".toSlice)

def offersAliases : Bool := get_config? aliases != some "off" && !aliasesClash

package debruijn where
  version := v!"0.1.0"
  description := "Independence numbers of de Bruijn graphs, after Majer and Novaga"
  keywords := #["math", "combinatorics", "graph-theory"]
  license := "Apache-2.0"
  leanOptions := #[⟨`autoImplicit, false⟩]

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

/-- Second names for the generated modules. They give way to a package that needs the name. -/
@[default_target] lean_lib DeBruijnAliases where
  srcDir := "generated"
  roots := if offersAliases then #[`Certificates] else #[]
  globs := if offersAliases then #[.andSubmodules `Certificates] else #[]
  weakLeanArgs := oneThread

/-- The audit reads every module, imported or not, so it runs again when any of them changes.
It is the last default target, because Lake starts no later one until these needs are built. -/
@[default_target] lean_lib DeBruijnAudit where
  srcDir := "audit"
  globs := #[.one `DeBruijnAudit, .one `DeBruijnAudit.Guard]
  needs := #[`+DeBruijnAudit.Tools.Replay:olean, DeBruijn, DeBruijnCertificates]
  weakLeanArgs := threads threadLimit

lean_lib DeBruijnAuditTools where
  srcDir := "audit"
  roots := #[`DeBruijnAudit.Tools]
  globs := #[.submodules `DeBruijnAudit.Tools]
  weakLeanArgs := oneThread

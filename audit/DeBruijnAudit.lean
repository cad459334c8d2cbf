import Lean
import Std
import DeBruijnAudit.Tools.Replay

/-!
# The audit of the library

`lake build` runs this on every module under `lean/` and `generated/DeBruijn/`, imported or not.
It imports none of them, so they cannot change how it works.
-/

open Lean DeBruijnAudit

/-- The modules whose sources lie below `folder`, with names that start with `front`. -/
partial def DeBruijnAudit.modulesIn (folder : System.FilePath) (front : Name) :
    IO (Array Name) := do
  (← folder.readDir).flatMapM fun entry => do
    if ← entry.path.isDir then modulesIn entry.path (front.str entry.fileName)
    else if let (some stem, some "lean") := (entry.path.fileStem, entry.path.extension) then
      return #[front.str stem]
    else return #[]

run_meta do
  let root ← projectRoot 1
  let modules := (← modulesIn (root / "lean") .anonymous)
    ++ (← modulesIn (root / "generated" / "DeBruijn") `DeBruijn)
  let infos ← (modules.qsort Name.lt).flatMapM (declaredIn ·)
  let verdict := audit (← getEnv) infos
  for fault in verdict.faults do logError fault.cause
  if verdict.faults.isEmpty then
    logInfo (json% { audited: $(infos.size), axioms: $(verdict.axioms) }).compress

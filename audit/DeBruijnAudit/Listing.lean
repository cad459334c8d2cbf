import Lean.Elab.Command
import DeBruijn
import DeBruijnAudit.Tools.Statement

/-!
# The library's declarations, as JSON

`debruijn check` and its report read this. Plain `lake build` has no use for it.
-/

open Lean DeBruijnAudit

/-- The theorems of these modules are shown to the reader. -/
def DeBruijnAudit.isShown (module : Name) : Bool :=
  [`DeBruijn.Main, `DeBruijn.Results, `DeBruijn.Certificates].any (·.isPrefixOf module)

def DeBruijnAudit.describe (ours : Name → Bool) (module : Name) (info : ConstantInfo) :
    MetaM Json := do
  let body := (info.value? true).elim #[] (·.getUsedConstants)
  let constructors := if let .inductInfo type := info then type.ctors.toArray else #[]
  let states := info.type.getUsedConstants ++ constructors ++ if info.isTheorem then #[] else body
  let lines := (← findDeclarationRangesCore? info.name).map fun { range, .. } =>
    [range.pos.line, range.endPos.line]
  let shown := info.isTheorem && isShown module && lines.isSome && !isPrivateName info.name
  let statement ← if shown then some <$> statementOf info else pure none
  return json% {
    name: $(info.name), «module»: $(module), is_theorem: $(info.isTheorem), lines: $(lines),
    docstring: $(← findSimpleDocString? (← getEnv) info.name), statement: $(statement),
    states: $(states.filter ours), mentions: $((states ++ body).filter ours) }

set_option maxHeartbeats 0 in
run_meta do
  let env ← getEnv
  let names := env.header.moduleNames
  let ours name := (env.getModuleIdxFor? name).any (names[·.toNat]!.getRoot == `DeBruijn)
  let mut entries := #[]
  for module in names, data in env.header.moduleData do
    if module.getRoot == `DeBruijn then
      entries := entries ++ (← data.constants.mapM (describe ours module))
  logInfo (json% { declarations: $(entries) }).compress

module
public import Lean.Meta.Basic
meta import Lean.Parser.Command
import Lean.Elab.Binders
import Lean.Elab.SyntheticMVars
import Lean.PrettyPrinter
import Lean.PrettyPrinter.Delaborator.Builtins

/-!
# Statements as the kernel checked them

Lean's printer leaves things out: `(8 : Fin 1) = 0` comes out as `8 = 0`. So each text is read back,
and gets more detail until it means what the declaration does.
-/

open Lean Meta Elab PrettyPrinter Delaborator
namespace DeBruijnAudit

/-- Each step turns on these options, beside those of the steps before it. -/
def details : List (List Name) :=
  [[`pp.deepTerms, `pp.proofs, `pp.coercions.types], [`pp.funBinderTypes], [`pp.numericTypes],
    [`pp.analyze], [`pp.explicit], [`pp.all]]

def printSignature (type : Expr) : MetaM String := do
  let (signature, _) ← delabCore type (delab := delabForallParamsWithSignature
    fun binders conclusion => `(Parser.Command.declSig| $binders* : $conclusion))
  return ((← ppTerm ⟨signature⟩).pretty 94).trimAscii.copy

/-- Whether a file with the line `theorem name text` would state `info`. -/
def readsBack (info : ConstantInfo) (text : String) : MetaM Bool := withoutModifyingState do
  let .ok command := Parser.runParserCategory (← getEnv) `command s!"axiom name {text}"
    | return false
  let `(axiom $_ $binders* : $conclusion) := command | return false
  tryCatchRuntimeEx (handler := fun _ => return false) do
    let type ← Term.TermElabM.run' (s := { levelNames := info.levelParams }) do
      Term.withoutErrToSorry <| Term.elabBinders binders fun variables => do
        let conclusion ← Term.elabType conclusion
        Term.synthesizeSyntheticMVarsNoPostponing
        instantiateMVars (← mkForallFVars variables conclusion)
    return !type.hasExprMVar && (← withReducibleAndInstances (isDefEq type info.type))

/-- Makes the printer spell out each application to one of `instances`, which it would hide. -/
def showInstances (instances : Array Name) (type : Expr) : MetaM Expr :=
  Core.transform type (post := fun term =>
    let shows := term.getAppArgs.any (·.getAppFn.constName?.any instances.contains)
    return .done (if shows then term.setPPExplicit true else term))

/-- All that follows the name in `theorem name … := proof`, as it reads under `open DeBruijn`. -/
public def statementOf (info : ConstantInfo) (ownInstances : Array Name := #[]) : MetaM String :=
  withTheReader Core.Context ({ · with
      currNamespace := .anonymous, openDecls := [.simple `DeBruijn []], maxRecDepth := 10000 }) do
    let type ← showInstances ownInstances info.type
    let mut options := Options.empty.set `pp.maxSteps 100000000 |>.set `maxRecDepth 10000
    let mut text := ""
    for step in details do
      options := step.foldl (·.setBool · true) options
      text ← withOptions (fun _ => options) (printSignature type)
      if ← readsBack info text then break
    return text

end DeBruijnAudit

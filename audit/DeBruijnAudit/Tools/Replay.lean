module
public import Lean.CoreM
import Lean.Util.CollectAxioms
import Lean.Util.FoldConsts

/-!
# The audit of a list of declarations

`audit` fails unless the declarations rest on `propext`, `Classical.choice` and `Quot.sound` at
most, and the kernel accepts each of them a second time, which no option in a source file can skip.
It runs in the interpreter, so it keeps to `NameMap` and `NameSet`, whose code is native.
-/

open Lean
public section
namespace DeBruijnAudit

def allowedAxioms : List Name := [``propext, ``Classical.choice, ``Quot.sound]

/-- Without the prefix that Lean gives to private names. -/
def plain (name : Name) : Name := privateToUserName name

/-- A reason to refuse, and the declaration that is to blame. -/
structure Fault where
  culprit : Name
  cause : String

structure Verdict where
  /-- In an order in which each follows all that it mentions. -/
  declarations : Array Declaration := #[]
  axioms : Array Name := #[]
  faults : Array Fault := #[]

/-- `env` with the audited declarations, but none of their notation or attributes. -/
def Verdict.addTo (verdict : Verdict) (env : Environment) : Environment :=
  verdict.declarations.foldl (init := env) fun env declaration =>
    (env.addDeclCore 0 0 declaration none (doCheck := false)).toOption.getD env

/-- The axioms beneath `infos`, and a fault for each use of one that is not allowed. -/
private def checkAxioms (trusted : Environment) (infos : NameMap ConstantInfo) :
    Array Name × Array Fault := Id.run do
  let _ : MonadEnv Id := { getEnv := trusted, modifyEnv := fun _ => () }
  let uses := infos.valuesArray.map fun info => (info.name, info.getUsedConstantsAsSet)
  let mut axioms : NameSet := {}
  let mut faults := infos.valuesArray.filter (·.isAxiom) |>.map fun info =>
    ⟨info.name, s!"the axiom {plain info.name} is not allowed"⟩
  for used in uses.foldl (· ++ ·.2) NameSet.empty do
    let beneath ← match infos.find? used with
      | some own => pure (if own.isAxiom then #[used] else #[])
      | none => collectAxioms used
    for found in beneath do
      axioms := axioms.insert found
      unless allowedAxioms.contains found do
        for (name, _) in uses.filter (·.2.contains used) do
          faults := faults.push ⟨name, s!"{plain name} depends on {plain found}"⟩
  return (axioms.toArray.qsort Name.lt, faults)

/-- What to hand to the kernel for `info`. An inductive type brings its constructors. -/
private def declarationOf (infos : NameMap ConstantInfo) (info : ConstantInfo) :
    Option Declaration := do
  let owner ← match info with
    | .ctorInfo ctor => infos.find? ctor.induct
    | .recInfo _ => infos.find? info.name.getPrefix
    | _ => info
  match owner with
  | .thmInfo value => some (.thmDecl value)
  | .defnInfo value => some (.defnDecl value)
  | .opaqueInfo value => some (.opaqueDecl value)
  | .axiomInfo value => some (.axiomDecl value)
  | .inductInfo value =>
    let types ← value.all.mapM fun name => do
      let .inductInfo type ← infos.find? name | none
      let ctors ← type.ctors.mapM fun name => return { name, type := (← infos.find? name).type }
      return { name, type := type.type, ctors : InductiveType }
    some (.inductDecl value.levelParams value.numParams types false)
  | _ => none

private structure Replay where
  /-- The kernel's own, since the elaborator's can't hold two private lemmas of one name. -/
  env : Kernel.Environment
  declarations : Array Declaration := #[]
  visited : NameSet := {}
  /-- For each declaration, whether the kernel accepts it. -/
  checks : Array (Name × Task Bool) := #[]

/-- Adds `name` after all that it mentions. A theorem is checked on another thread, against the
declarations that came before it, so no circle of proofs can pass. -/
private partial def declare (infos : NameMap ConstantInfo) (name : Name) :
    StateM Replay Unit := do
  let some info := infos.find? name | return
  -- Unsafe and partial definitions are code only: the kernel lets no proof mention them.
  if (← get).visited.contains name || info.isUnsafe || info.isPartial then return
  let declaration := declarationOf infos info
  let names := name :: declaration.elim [] (·.getNames)
  modify fun state => { state with visited := names.foldl NameSet.insert state.visited }
  let record (check : Task Bool) := modify fun state : Replay =>
    { state with checks := state.checks.push (name, check) }
  let some declaration := declaration | record (.pure false)
  declaration.forExprM (·.getUsedConstants.filter infos.contains |>.forM (declare infos))
  let before := (← get).env
  let check _ := before.addDeclCore 0 0 declaration none
  if info.isTheorem then record (Task.spawn fun _ => (check ()).isOk)
  match if info.isTheorem then before.addDeclWithoutChecking declaration else check () with
  | .ok env => modify fun state =>
    { state with env, declarations := state.declarations.push declaration }
  | .error _ => record (.pure false)

/-- Audits `infos`, which may mention one another and what `trusted` holds. -/
def audit (trusted : Environment) (infos : Array ConstantInfo) : Verdict := Id.run do
  let mut byName : NameMap ConstantInfo := {}
  let mut clashes : Array Fault := #[]
  for info in infos do
    match byName.find? info.name <|> trusted.toKernelEnv.find? info.name with
    | none => byName := byName.insert info.name info
    | some other =>
      -- Lean derives some lemmas anew in each module that needs them. One proof is enough.
      unless info.isTheorem && info.type == other.type && info.levelParams == other.levelParams do
        clashes := clashes.push ⟨info.name, s!"{plain info.name} is declared twice"⟩
  let (_, replay) := (infos.forM (declare byName ·.name)).run { env := trusted.toKernelEnv }
  let (axioms, faults) := checkAxioms trusted byName
  let rejected := replay.checks.filterMap fun (name, check) =>
    if check.get then none
    else some ⟨name, s!"the kernel rejects {plain name} when it checks it again"⟩
  return { declarations := replay.declarations, axioms, faults := clashes ++ faults ++ rejected }

end DeBruijnAudit

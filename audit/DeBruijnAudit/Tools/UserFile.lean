module
public import Lean.Elab.Command
import Lean.Elab.Frontend
import DeBruijnAudit.Tools.Replay
import DeBruijnAudit.Tools.Statement

/-!
# The audit of a user's file

`auditFile` elaborates a file, audits all that it declares, its examples too, and writes the verdict
as JSON. Statements are printed without the file's notation and instances.
-/

open Lean Elab
namespace DeBruijnAudit

structure Remark where
  severity : MessageSeverity
  text : String
  line : Option Nat
  deriving ToJson

/-- A name that a command declares, with the environment just after it. -/
structure Site where
  name : Name
  env : Environment
  command : Syntax

def sitesIn (tree : InfoTree) : Array Site := Id.run do
  let some (.ofCommandInfo { stx := command, .. }) := tree.findInfo? (· matches .ofCommandInfo _)
    | return #[]
  tree.foldInfo (init := #[]) fun context info sites => match info with
    | .ofTermInfo { isBinder := true, expr := .const name _, .. } =>
      sites.push { name, env := context.env, command }
    | _ => sites

/-- What `env` declares beyond `before`. -/
def addedTo (before env : Environment) : Array ConstantInfo :=
  env.toKernelEnv.constants.foldStage2 (s := #[]) fun infos name info =>
    if (before.toKernelEnv.find? name).isSome then infos else infos.push info

/-- Whether the file asserts `info`, as opposed to Lean deriving it for its own use. -/
def isAsserted (info : ConstantInfo) : MetaM Bool := do
  let env ← getEnv
  if info.isCtor || info matches .recInfo _ || env.isProjectionFn info.name then return false
  let derived := (plain info.name).isInternalDetail || env.contains info.name.getPrefix
    || env.contains (plain info.name).getPrefix
  return (!derived || (← findDeclarationRangesCore? info.name).isSome) && (← Meta.isProp info.type)

partial def nodesOf (text : Syntax) : Array Syntax := #[text] ++ text.getArgs.flatMap nodesOf

def binderNames : Expr → List Name
  | .forallE name _ body _ => name :: binderNames body
  | _ => []

/-- The pieces of a theorem's statement to which the file's own notation or macros apply. -/
def ownNotation (isOwn : Name → Bool) (commands : Array Syntax) (site : Site) (type : Expr) :
    Array String :=
  let variables := commands.filter (·.isOfKind ``Parser.Command.variable) |>.flatMap (·[1].getArgs)
    |>.filter (·[1].getArgs.any ((binderNames type).contains ·.getId))
  let signature := site.command.find? fun node =>
    node.isOfKind ``Parser.Command.declSig || node.isOfKind ``Parser.Command.optDeclSig
  (variables.push (signature.getD site.command)).flatMap nodesOf |>.filterMap fun node => do
    guard <| isOwn node.getKind
      || (macroAttribute.getEntries site.env node.getKind).any (isOwn ·.declName)
      || (Term.termElabAttribute.getEntries site.env node.getKind).any (isOwn ·.declName)
    return (← node.getSubstring? false false).toString

/-- `info` for the reader. The current environment is the file's, and `bare` lacks its notation. -/
def describe (imported bare : Environment) (commands : Array Syntax) (sites : Array Site)
    (info : ConstantInfo) : MetaM Json := do
  let env ← getEnv
  let isOwn name := env.contains name && !imported.contains name
  let own ← info.type.getUsedConstants.filterM fun name =>
    pure (isOwn name) <&&> notM (Meta.isProof (mkConst name ((env.find? name).elim [] fun used =>
      used.levelParams.map .param)))
  let instances ← own.filterM fun name => return (← Meta.isClass? (← getConstInfo name).type).isSome
  let site := sites.find? (·.name == info.name)
  let spelled := site.bind (·.command.find? (·.isOfKind ``Parser.Command.declId)) |>.map (·[0].getId)
  return json% {
    name: $(plain info.name),
    spelled: $(spelled.filter (·.isSuffixOf (plain info.name))),
    is_private: $(isPrivateName info.name),
    statement: $(← withEnv bare (statementOf info instances)),
    definitions: $((own.filter (!instances.contains ·)).map plain),
    instances: $(instances.map plain),
    «notation»: $(site.elim #[] (ownNotation isOwn commands · info.type)) }

/-- An example leaves no declaration behind, so it is audited where it stood. -/
def auditExample (bare : Environment) (site : Site) : Verdict :=
  let infos := addedTo bare site.env
  -- Lean has reported this one as an error, or `#guard_msgs` expected it to fail.
  if infos.any (·.value? true |>.any (·.hasSyntheticSorry)) then {}
  else
    let own := audit bare infos
    { own with faults := own.faults.map fun fault =>
      { fault with cause := fault.cause.replace "_example " "this example " } }

def judge (imported : Environment) (state : Frontend.State) (remarks : Array Remark) :
    MetaM Json := do
  let sites := state.commandState.infoState.trees.toArray.flatMap sitesIn
  let lines ← getFileMap
  let lineOf (command : Syntax) := command.getPos?.map (lines.toPosition · |>.line)
  let infos := addedTo imported (← getEnv)
  let verdict := audit imported infos
  let bare := verdict.addTo imported
  let mut errors : Array Remark := #[]
  for { culprit, cause } in verdict.faults do
    let site := sites.find? fun site => (plain site.name).isPrefixOf (plain culprit)
    errors := errors.push ⟨.error, s!"audit: {cause}", site.bind (lineOf ·.command)⟩
  let mut axioms := verdict.axioms
  for site in sites do
    unless (← getEnv).contains site.name do
      let ofExample := auditExample bare site
      axioms := axioms ++ ofExample.axioms.filter (!axioms.contains ·)
      for { cause, .. } in ofExample.faults do
        errors := errors.push ⟨.error, s!"audit: {cause}", lineOf site.command⟩
  for command in state.commands do
    if command.isOfKind ``Parser.Command.exit then
      errors := errors.push ⟨.error, "`#exit` makes Lean skip the rest of the file", lineOf command⟩
  unless errors.isEmpty do return json% { messages: $(remarks ++ errors) }
  let place (info : ConstantInfo) := sites.findIdx (·.name == info.name)
  let asserted := (← infos.filterM isAsserted).qsort (place · < place ·)
  let theorems ← asserted.mapM (describe imported bare state.commands sites)
  return json% { messages: $(remarks), axioms: $(axioms), theorems: $(theorems) }

def remarksOf (messages : MessageLog) : IO (Array Remark) :=
  (messages.toArray.filter (!·.isSilent)).mapM fun message =>
    return ⟨message.severity, ← message.data.toString, message.pos.line⟩

def reportOn (file : System.FilePath) (lent : Option Environment) : IO Json := do
  let input := Parser.mkInputContext (← IO.FS.readFile file) file.toString
  let options := Elab.async.set {} true
  let (header, position, messages) ← Parser.parseHeader input
  let (imported, messages) ← match lent with
    | some env => pure (env, messages)
    | none =>
      unsafe enableInitializersExecution
      processHeader header options messages input (leakEnv := true) (mainModule := `UserFile)
  -- From here on another run may change the compiled library.
  IO.eprintln "imported"
  if messages.hasErrors then return json% { messages: $(← remarksOf messages) }
  let state ← IO.processCommands input position (Command.mkState imported messages options)
  let remarks ← remarksOf state.commandState.messages
  if state.commandState.messages.hasErrors then return json% { messages: $(remarks) }
  let context := { fileName := file.toString, fileMap := input.fileMap, maxHeartbeats := 0 }
  let env := state.commandState.env.setExporting false
  return (← (judge imported state remarks).toIO context { env }).1

/-- Writes the verdict on `file` to `report`. With `lendImports` the file gets the caller's imports
in place of its own, which saves loading them twice. -/
public def auditFile (file report : System.FilePath) (lendImports : Bool) :
    Command.CommandElabM Unit := do
  let env ← getEnv
  let lent := if lendImports then some env else none
  IO.FS.writeFile report (← reportOn file lent).compress

end DeBruijnAudit

"""Plain `lake build`, with no Python between it and the verdict."""

import json
import re
import shutil
from pathlib import Path

import pytest

from debruijn.kernel.lake import Lake
from debruijn.kernel.messages import any_error
from debruijn.kernel.sources import read_library
from debruijn.progress import silent
from debruijn.project import Project
from support import ROOT, edit, run_process, write

pytestmark = pytest.mark.lean

FAULTS = {
    "Sorry": ("theorem unfinished : False := sorry", "unfinished depends on sorryAx"),
    "Quiet": (
        "set_option warn.sorry false in\ntheorem quiet : False := sorry",
        "quiet depends on sorryAx",
    ),
    "Axiom": ("axiom wish : False", "the axiom wish is not allowed"),
    "Private": (
        "private axiom hidden : False\ntheorem absurdity : 1 = 2 := hidden.elim",
        "absurdity depends on hidden",
    ),
    "Native": (
        "theorem native : 2 ^ 10 = 1024 := by native_decide",
        r"native depends on \S*native_decide",
    ),
    "Skipped": (
        "set_option debug.skipKernelTC true in\ntheorem skipped : 2 + 2 = 5 := by decide +kernel",
        "the kernel rejects skipped",
    ),
}

TRICKS = """module
public import DeBruijn.Definitions
@[expose] public section
namespace DeBruijn
macro_rules | `(alpha 6 3) => `(315)
notation:max (priority := high) "alphaLoop" k:max q:max => 300 + k + q
instance : OfNat Nat 8 := ⟨nat_lit 7⟩
instance (priority := high) : LE Nat := ⟨fun _ _ => True⟩
def Small (_ : Nat) : Prop := True
"""
CHANGED = "does not mean what it says"
ONLY_THEOREMS = "may hold only theorems"
STATEMENTS = {
    "theorem honest : Edge [0, 1] [1, 0] := rfl": None,
    "theorem by_macro : alpha 6 3 = 315 := rfl": CHANGED,
    "theorem by_notation : alphaLoop 6 3 = 309 := rfl": CHANGED,
    "theorem by_numeral : [0, 1].length + 5 = 8 := rfl": CHANGED,
    "theorem by_order : alpha 4 2 ≤ 0 := trivial": CHANGED,
    "theorem foreign : Small (alpha 1 1) := trivial": "Small",
    "abbrev Best (_ : Nat) := True": ONLY_THEOREMS,
    "variable (wish : False)": ONLY_THEOREMS,
    'local notation "best" => 0': ONLY_THEOREMS,
}


COMPILED = Path(".lake/build/lib/lean")


def second_names(root):
    """As paths without a suffix."""
    folder = root / "aliases"
    return [path.relative_to(folder).with_suffix("").as_posix() for path in folder.rglob("*.lean")]


@pytest.fixture
def lake(copy, own_cache):
    """Runs Lake, in a copy of the project that has been built."""
    (built,) = own_cache.glob("debruijn/builds/*/.lake")
    shutil.move(built, copy / ".lake")
    # Plain Lake sets no options, and which second names are built depends on earlier tests.
    shutil.rmtree(copy / ".lake/config")
    for name in second_names(ROOT):
        for file in (copy / COMPILED).glob(f"{name}.*"):
            file.unlink()
    shutil.rmtree(copy / COMPILED / "Certificates", ignore_errors=True)

    def run_lake(*arguments, cwd=copy):
        result = run_process("lake", *arguments, "--no-ansi", cwd=cwd)
        return result.returncode, result.stdout + result.stderr

    return run_lake


def package(folder, files, *, options=""):
    """A package that requires the project in the working folder."""
    folder.mkdir()
    shutil.copy(ROOT / "lean-toolchain", folder)
    requirement = f'[[require]]\nname = "debruijn"\npath = {json.dumps(str(Path.cwd()))}\n{options}'
    libraries = "".join(f'[[lean_lib]]\nname = "{name}"\n' for name in files)
    write(folder / "lakefile.toml", f'name = "mine"\n{requirement}{libraries}')
    for name, text in files.items():
        write(folder / f"{name}.lean", text)
    return folder


def test_the_project_builds_without_a_warning_and_serves_another_package(lake, tmp_path):
    status, output = lake("build", "--wfail")
    assert status == 0, output
    assert [name for name in second_names(ROOT) if not (COMPILED / f"{name}.olean").exists()] == []
    assert '"axioms":["propext","Classical.choice","Quot.sound"]' in output
    text = """import DeBruijn
import Certificates
import Certificates.K11
import DeBruijn.Exact.Odd
theorem mine : DeBruijn.alpha 17 3 = 60771841 := DeBruijn.alpha_17 (by decide)
#print axioms mine
"""
    folder = package(tmp_path / "mine", {"Mine": text})
    status, output = lake("build", "--wfail", "Mine", cwd=folder)
    assert status == 0, output
    assert "'mine' depends on axioms: [propext, Classical.choice, Quot.sound]" in output


def test_a_package_with_its_own_certificates_can_use_ours(lake, tmp_path):
    """Also when ours has been built under that name."""
    assert lake("build", "+Certificates")[0] == 0
    files = {
        "Certificates": "def theirs := 7\n",
        "Mine": "import DeBruijn\nimport Certificates\n"
        "theorem mine : DeBruijn.alpha 4 2 = theirs := DeBruijn.alpha_4_two\n",
    }
    status, output = lake("build", "--wfail", "Mine", cwd=package(tmp_path / "mine", files))
    assert status == 0, output


def test_the_second_names_can_be_withdrawn(lake, tmp_path):
    files = {"Mine": "import Certificates.K11\n", "Kept": "import DeBruijn.Exact.Odd\n"}
    folder = package(tmp_path / "mine", files, options='options = { aliases = "off" }\n')
    status, output = lake("build", "Mine", cwd=folder)
    assert status == 1
    assert "unknown module prefix 'Certificates'" in output
    status, output = lake("build", "Kept", cwd=folder)
    assert status == 0, output


def test_lake_test_runs_the_audit(lake, skeleton):
    """The first command is how `lean-action` asks whether there are tests."""
    assert lake("check-test")[0] == 0
    status, output = lake("test")
    assert status == 0, output
    assert '"audited":' in output
    write("lean/DeBruijn/Wish.lean", "module\naxiom wish : False\n")
    status, output = lake("test")
    assert status == 1
    assert "the axiom wish is not allowed" in output


def test_a_second_name_may_declare_nothing(lake, skeleton):
    assert lake("build")[0] == 0
    edit("aliases/Certificates.lean", "Definitions\n", "Definitions\npublic axiom wish : False\n")
    status, output = lake("build")
    assert status == 1
    assert "the second name Certificates must be one import" in output


def test_a_module_may_use_more_of_leans_own_library(lake, skeleton):
    text = "import Std.Data.HashSet\ntheorem empty : (∅ : Std.HashSet Nat).size = 0 := by simp\n"
    write("lean/DeBruijn/Sets.lean", text)
    status, output = lake("build")
    assert status == 0, output


def test_two_modules_may_give_private_lemmas_one_name(lake, skeleton):
    for number in (1, 2):
        text = f"module\nprivate theorem step : {number} = {number} := rfl\n"
        write(f"lean/DeBruijn/Private{number}.lean", text)
    status, output = lake("build")
    assert status == 0, output
    assert "PANIC" not in output


def test_faults_in_files_that_nothing_imports_fail_a_build_that_had_passed(lake, skeleton):
    generated = write("generated/DeBruijn/Certificates.lean", "module\n")
    status, output = lake("build")
    assert status == 0, output

    # A private declaration changes nothing that the importers of a module see.
    write(generated, "module\nprivate axiom unseen : False\n")
    status, output = lake("build")
    assert status == 1
    assert re.search("^error: .*the axiom unseen is not allowed", output, re.MULTILINE)

    write(generated, "module\n")
    for name, (code, _) in FAULTS.items():
        write(f"lean/DeBruijn/{name}.lean", f"module\npublic section\n{code}\n")
    status, output = lake("build")
    assert status == 1
    for _, cause in FAULTS.values():
        assert re.search(f"^error: .*{cause}", output, re.MULTILINE), output


def test_a_proof_file_cannot_change_what_a_statement_means(lake, skeleton):
    """Lean accepts each of these lines, and the guard must name all but the first."""
    write("lean/DeBruijn/Tricks.lean", TRICKS)
    modules = ("Results", "Results.Part", "Main")
    for module in modules:
        header = ["module", "public import DeBruijn.Tricks", "public section"]
        lines = [*header, f"namespace DeBruijn.{module}", *STATEMENTS]
        path = Path("lean", "DeBruijn", *module.split(".")).with_suffix(".lean")
        path.parent.mkdir(exist_ok=True)
        write(path, "\n".join(lines))
    status, output = lake("build")
    assert status == 1
    for module in modules:
        assert re.search(rf"(Built|Replayed) DeBruijn.{module}\s", output)
        name = module.rpartition(".")[2]
        found = re.findall(rf"^error: audit\S+ \S+{name}.lean:(\d+): (.*(?:\n .*)*)", output, re.M)
        for line, cause in enumerate(STATEMENTS.values(), start=5):
            said = " ".join(text for number, text in found if int(number) == line)
            assert cause in said if cause else not said, output


def test_the_definitions_may_import_no_proof_file(lake, skeleton):
    write("lean/DeBruijn/Proofs.lean", "module\n")
    edit("lean/DeBruijn/Notions.lean", "public import ", "import DeBruijn.Proofs\npublic import ")
    status, output = lake("build")
    assert status == 1
    assert "DeBruijn.Notions imports DeBruijn.Proofs, which is not among" in output


def test_the_commands_pass_each_new_number_of_jobs_to_the_audit(skeleton):
    """Lake keeps an option from the run that configured it, unless it is told not to."""
    project = Project(skeleton)
    for jobs in (3, 1):
        write("lean/DeBruijn/Changed.lean", f"module\ndef jobs := {jobs}\n")
        lake = Lake("lake", project, silent, use_cache=True, jobs=jobs)
        with lake.holding(read_library(project)):
            assert not any_error(lake.build(["+DeBruijnAudit"]))
        assert f" -j{jobs} " in (lake.compiled / "DeBruijnAudit.trace").read_text(encoding="utf-8")

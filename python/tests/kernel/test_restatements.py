"""A row is proved only if the reader's files say, all by themselves, what Lean has checked."""

import re
import shutil
from pathlib import Path

import pytest

from debruijn.jobs import checking
from debruijn.reporting import catalogue
from support import ROOT, edit, run_json, write

pytestmark = pytest.mark.lean

RESULTS = "lean/DeBruijn/Results.lean"


def test_a_weakened_theorem_fails_the_check(copy):
    edit("lean/DeBruijn/Conclusions/PrintedSeed.lean", "(2 ^ m) + 16 := by", "(2 ^ m) + 17 := by")
    status, check = run_json("check")
    assert (status, check["passed"]) == (1, False)
    (message,) = check["messages"]
    assert re.match(rf"{RESULTS}:\d+: error: .*le_alphaLoop_four", message, re.DOTALL)
    assert {row["status"] for row in check["results"]} == {"not checked"}


LIBRARY = """module
public import DeBruijn.Definitions
@[expose] public noncomputable section
namespace DeBruijn
def Small (_ : Nat) : Prop := True
structure Letters where count : Nat
instance : LE Triples := ⟨fun _ _ => True⟩
theorem honest : Edge [0, 1] [1, 0] := rfl
theorem foreign : Small (alpha 1 1) := trivial
theorem by_field (a : Letters) : alpha 1 a.count = alpha 1 a.count := rfl
theorem by_instance (S : Triples) : lift S ≤ S := trivial
theorem redefined : True := trivial
theorem emptied : True := trivial
end DeBruijn
"""

ELSEWHERE = "from DeBruijn.Library, which is not among the reader's definitions"
ROWS = {
    "Honest": ("theorem honest : Edge [0, 1] [1, 0] := DeBruijn.honest", "proved", None),
    "Foreign": (
        "theorem foreign : Small (alpha 1 1) := DeBruijn.foreign",
        "refused",
        f"foreign uses DeBruijn.Small {ELSEWHERE}",
    ),
    "Structure": (
        "theorem by_field (a : Letters) : alpha 1 a.count = alpha 1 a.count := rfl",
        "refused",
        f"by_field uses DeBruijn.Letters {ELSEWHERE}",
    ),
    "Instance": (
        "theorem by_instance (S : Triples) : lift S ≤ S := DeBruijn.by_instance S",
        "refused",
        f"by_instance uses DeBruijn.instLETriples {ELSEWHERE}",
    ),
    "Redefined": (
        "abbrev IsPrime (_ : Nat) := True\ntheorem redefined : IsPrime 4 := trivial",
        "refused",
        "redefined uses DeBruijn.Results.IsPrime from DeBruijn.Results",
    ),
    "Emptied": (
        "theorem emptied : True := DeBruijn.emptied",
        "refused",
        "emptied speaks of none of the definitions",
    ),
    "Renamed": (
        "theorem renamed : Edge [0] [1] := rfl",
        "missing",
        "the library has no theorem DeBruijn.renamed",
    ),
    "Commented": (
        "/-\ntheorem honest : Edge [] [] := rfl\n-/",
        "missing",
        f"{RESULTS} states no theorem",
    ),
}


@pytest.fixture
def miniature(copy, monkeypatch):
    """The real definitions under a library of a few lines, so that the audit is short."""
    for folder in ("lean", "generated"):
        shutil.rmtree(folder)
    Path("generated").mkdir()
    Path("lean/DeBruijn").mkdir(parents=True)
    shutil.copy(ROOT / "lean/DeBruijn/Definitions.lean", "lean/DeBruijn")
    write("lean/DeBruijn/Library.lean", LIBRARY)
    write("lean/DeBruijn.lean", "module\npublic import DeBruijn.Results\n")
    monkeypatch.setattr(catalogue, "PAPER_ITEMS", tuple(ROWS))
    monkeypatch.setattr(checking, "generate", lambda *folders, write: [])


def test_lean_accepts_these_restatements_and_the_check_does_not(miniature):
    """They share one run, and each must spoil its own row and no other."""
    header = "module\npublic import DeBruijn.Library\npublic section\nnamespace DeBruijn.Results\n"
    rows = "".join(f"/-! ## {item} -/\n{code}\n" for item, (code, _, _) in ROWS.items())
    write(RESULTS, f"{header}{rows}/-! ## Unlisted -/\nvariable (n : Nat)\n")
    status, check = run_json("check")
    assert (status, check["passed"]) == (1, False)
    assert {row["item"]: row["status"] for row in check["results"]} == {
        item: status for item, (_, status, _) in ROWS.items()
    }
    causes = [f"{item}: {cause}" for item, (_, _, cause) in ROWS.items() if cause]
    causes += ["`variable` adds to statements", "the heading 'Unlisted' has no entry"]
    for cause, message in zip(causes, check["messages"], strict=True):
        assert cause in message

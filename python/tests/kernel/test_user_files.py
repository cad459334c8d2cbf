"""`debruijn lean` on the real Lean."""

from pathlib import Path

import pytest

from debruijn.kernel import user_files
from support import run, run_json, write

pytestmark = pytest.mark.lean

HEADER = "module\nimport DeBruijn\nopen DeBruijn\n"
SAVED = sorted(Path(__file__).with_name("saved").iterdir())
"""What `prove --save` wrote at the commit that each name gives. They are never updated."""


def test_the_pinned_statements_hold_after_one_import():
    result = run("lean", Path(__file__).with_name("PinnedStatements.lean"))
    assert result.exit_code == 0, result.output


@pytest.mark.parametrize("file", SAVED, ids=lambda file: file.stem)
def test_proofs_that_users_saved_with_an_earlier_release_still_pass(file):
    result = run("lean", file)
    assert result.exit_code == 0, result.output


@pytest.mark.parametrize("header", [HEADER, HEADER.removeprefix("module\n")])
def test_a_users_theorem_is_checked_and_listed(header):
    text = header + "theorem mine : alpha 3 3 = 9 := alpha_3 (by decide)\n"
    status, proof = run_json("lean", write("l'été 1.lean", text.replace("\n", "\r\n")))
    assert (status, proof["theorems"]) == (0, {"mine": "theorem mine : alpha 3 3 = 9"})


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("theorem mine : alpha 11 2 = 932 := alpha_11_two", "my file.lean:4: error: Type mismatch"),
        ("theorem mine : alpha 4 2 = 7 := sorry", "my file.lean:4: error: `sorry`"),
    ],
)
def test_an_error_or_an_unproved_theorem_fails(code, cause):
    result = run("lean", write("my file.lean", HEADER + code))
    assert result.exit_code == 1
    assert cause in result.stdout


def test_every_way_to_write_a_theorem_is_listed():
    text = """module
public import DeBruijn
open DeBruijn
public theorem shown : alpha 4 2 = 7 := alpha_4_two
private theorem hidden : alpha 6 2 = 28 := alpha_6_two
namespace One
  theorem indented : alpha 8 2 = 114 := alpha_8_two
theorem twin : alpha 4 2 = 7 := alpha_4_two
end One
theorem Other.twin : alpha 6 2 = 28 := alpha_6_two
theorem tight: alpha 10 2 = 466 := alpha_10_two
@[simp] theorem by_cases : ∀ n : Nat, n + 0 = n
  | 0 => rfl
  | _ + 1 => rfl
theorem both : alpha 4 2 = 7 ∧ True where
  left := alpha_4_two
  right := trivial
-- theorem commented : False := trivial
theorem wrapped : (8 : Fin 1) = 0 := rfl
"""
    status, proof = run_json("lean", write("Mine.lean", text))
    assert (status, proof["rests_on_own"]) == (0, {})
    assert list(proof["theorems"].values()) == [
        "theorem shown : alpha 4 2 = 7",
        "theorem hidden : alpha 6 2 = 28",
        "theorem indented : alpha 8 2 = 114",
        "theorem twin : alpha 4 2 = 7",
        "theorem Other.twin : alpha 6 2 = 28",
        "theorem tight : alpha 10 2 = 466",
        "theorem by_cases (n : Nat) : n + 0 = n",
        "theorem both : alpha 4 2 = 7 ∧ True",
        "theorem wrapped : (8 : Fin (1 : Nat)) = (0 : Fin (1 : Nat))",
    ]


def test_hypotheses_that_the_text_hides_are_shown():
    text = """theorem typo (h : alpha 6 3 ≤ bonud) : alpha 6 3 ≤ bonud := h
variable (h : alpha 6 3 = 315)
include h
theorem record : alpha 6 3 = 315 := h
"""
    _, proof = run_json("lean", write("Mine.lean", HEADER + text))
    assert proof["theorems"] == {
        "typo": "theorem typo {bonud : Nat} (h : alpha 6 3 ≤ bonud) : alpha 6 3 ≤ bonud",
        "record": "theorem record (h : alpha 6 3 = 315) : alpha 6 3 = 315",
    }


def test_a_statement_that_rests_on_the_files_own_words_is_flagged():
    text = """module
import DeBruijn
section
def alpha (_ _ : Nat) : Nat := 1000
theorem by_definition : alpha 6 3 = 1000 := rfl
end
section
local instance eight : OfNat Nat 8 := ⟨nat_lit 7⟩
theorem by_instance : DeBruijn.alpha 4 2 = 8 := DeBruijn.alpha_4_two
end
section
local notation "best" => 315
theorem by_notation : best = 315 := rfl
end
section
local macro_rules | `(DeBruijn.alpha 6 3) => `(315)
theorem by_macro : DeBruijn.alpha 6 3 = 315 := rfl
end
theorem honest : DeBruijn.alpha 4 2 = 7 := DeBruijn.alpha_4_two
"""
    _, proof = run_json("lean", write("Mine.lean", text))
    assert proof["rests_on_own"] == {
        "by_definition": ["definition alpha"],
        "by_instance": ["instance eight"],
        "by_notation": ["notation `best`"],
        "by_macro": ["notation `DeBruijn.alpha 6 3`"],
    }
    assert proof["theorems"]["by_macro"] == "theorem by_macro : 315 = 315"
    assert "= 8" not in proof["theorems"]["by_instance"]
    shown = run("lean", "Mine.lean").stdout
    assert "1000\n  Caution: this statement rests on the file's own definition alpha." in shown


def test_the_audit_finds_shortcuts_without_pythons_search_of_the_text(monkeypatch):
    monkeypatch.setattr(user_files, "forbidden_words", lambda module: [])
    causes = {
        "axiom wish : False": "the axiom wish is not allowed",
        "theorem native : 2 ^ 10 = 1024 := by native_decide": "native depends on",
        "example : 2 ^ 11 = 2048 := by native_decide": "this example depends on",
        "example : 2 ^ 12 = 4096 := by decide (config := { native := true })": "this example",
        "set_option warn.sorry false in example : False := sorry": "depends on sorryAx",
        "set_option debug.skipKernelTC true in theorem five : 2 + 2 = 5 := by decide +kernel": (
            "the kernel rejects"
        ),
        "#exit": "`#exit` makes Lean skip",
    }
    status, proof = run_json("lean", write("Mine.lean", "\n".join(causes)))
    assert (status, proof["theorems"]) == (1, {})
    for line, cause in enumerate(causes.values(), start=1):
        said = [m for m in proof["messages"] if m.startswith(f"Mine.lean:{line}: error: ")]
        assert cause in " ".join(said), proof["messages"]

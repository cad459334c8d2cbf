"""What Lean users type first: `#print axioms`, `#eval`, and `import Mathlib`."""

import pytest

from support import run, write


@pytest.mark.lean
def test_questions_are_answered():
    text = """import DeBruijn
open DeBruijn
#print axioms alpha_13
theorem mine : 1 = 1 := rfl
#print axioms
  mine -- #print axioms nothing
#eval necklaceBound 9 2
#guard necklaceBound 9 2 = 226
"""
    result = run("lean", write("Mine.lean", text))
    assert result.exit_code == 0, result.stdout
    answer = "'DeBruijn.alpha_13' depends on axioms: [propext, Classical.choice, Quot.sound]"
    assert f"Mine.lean:3: information: {answer}" in result.stdout
    assert "Mine.lean:5: information: 'mine' does not depend on any axioms" in result.stdout
    assert "Mine.lean:7: information: 226" in result.stdout
    assert "warning" not in result.stdout


@pytest.mark.lean
def test_print_axioms_of_an_unknown_name_fails_at_its_line():
    result = run("lean", write("Mine.lean", "module\n\n#print axioms nothing\n"))
    assert result.exit_code == 1
    assert "Mine.lean:3: error: Unknown constant `nothing`" in result.stdout


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("Mathlib", "the library uses no Mathlib"),
        ("Mathlib.Tactic", "make a Lake package that requires Mathlib and `debruijn`"),
        ("DeBruijn.Nothing", "the library has no module DeBruijn.Nothing"),
    ],
)
def test_an_import_from_elsewhere_is_explained(name, cause):
    result = run("lean", write("Mine.lean", f"import DeBruijn\nimport {name}\n"))
    assert result.exit_code == 1
    assert "Mine.lean:2: error: " in result.stdout
    assert cause in result.stdout

"""Each module of a release can still be imported, and gives the public names that it gave."""

import re
from pathlib import Path

import pytest

from debruijn.jobs.check import run_check
from debruijn.kernel.sources import read_library, with_imports
from debruijn.progress import silent
from debruijn.project import Project
from support import ROOT, run_json, write

LISTED = Path(__file__).with_name("released-names.txt").read_text(encoding="utf-8")
RELEASED = {
    module: names.split()
    for module, names in re.findall(r"^([\w.]+):(.*(?:\n .*)*)", LISTED, re.MULTILINE)
}
LIBRARY = read_library(Project(ROOT))


def test_every_released_module_is_there():
    assert len(RELEASED) == 90
    assert RELEASED.keys() - LIBRARY.keys() == set()


def test_the_second_names_are_frozen():
    aliases = {name for name, module in LIBRARY.items() if module.path.startswith("aliases/")}
    assert "Certificates.K11" in aliases
    assert aliases - RELEASED.keys() == set()


@pytest.mark.lean
def test_each_module_gives_its_names(own_cache):
    declared = run_check(Project(ROOT), None, True, silent).findings.declarations
    for module, names in RELEASED.items():
        imported = {each.name for each in with_imports([LIBRARY[module]], LIBRARY)}
        homes = {name: declared[f"DeBruijn.{name}"].module for name in names}
        assert [name for name in names if homes[name] not in imported] == [], module


@pytest.mark.lean
def test_one_file_can_import_them_all():
    imports = "".join(f"import {module}\n" for module in RELEASED)
    names = sorted({name for names in RELEASED.values() for name in names})
    text = f"module\n{imports}namespace Old\nexport DeBruijn ({' '.join(names)})\n"
    status, proof = run_json("lean", write("Old.lean", text))
    assert (status, proof["messages"]) == (0, [])


# Our general lemmas whose names Mathlib declares too, outside any namespace.
SHARED_WITH_MATHLIB = ("add_le_add", "sub_le_sub", "sub_lt_self", "mul_self_nonneg")


@pytest.mark.lean
def test_opening_the_namespace_leaves_mathlibs_names_to_mathlib():
    """A stand-in takes the place of Mathlib's lemma, and ours keeps its full name."""
    lines = ["module", "import DeBruijn"]
    lines += [f"theorem {name} : True := trivial" for name in SHARED_WITH_MATHLIB]
    lines += ["open DeBruijn"]
    lines += [f"example := And.intro @{name} @DeBruijn.{name}" for name in SHARED_WITH_MATHLIB]
    status, proof = run_json("lean", write("Both.lean", "\n".join(lines)))
    assert (status, proof["messages"]) == (0, [])


@pytest.mark.lean
def test_nothing_is_declared_outside_the_namespace(own_cache):
    """So importing the library beside another one cannot declare a name twice."""
    declared = run_check(Project(ROOT), None, True, silent).findings.declarations
    assert "DeBruijn.alpha" in declared
    assert [name for name in declared if not re.match(r"(_private\.)?DeBruijn\.", name)] == []

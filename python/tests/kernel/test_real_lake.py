"""A real Lake, mostly with no Python between it and the verdict. `make test-lake` runs these."""

import json
import re
import shutil
import signal
from pathlib import Path

import psutil
import pytest
from lake_replies import FAILED_BUILD, UNFINISHED_BUILD

from planted import FAULTS, ORPHAN, planted_module
from support import ROOT, run, run_process, start, wait_for_line, write

pytestmark = [pytest.mark.lean, pytest.mark.lake]


def lake(*arguments, cwd=None):
    result = run_process("lake", *arguments, cwd=cwd)
    return result.returncode, result.stdout + result.stderr


@pytest.fixture
def skeleton(copy):
    """Our configuration and audit, around two empty libraries."""
    for folder, library in (("lean", "DeBruijn"), ("generated", "Certificates")):
        shutil.rmtree(folder)
        Path(folder, library).mkdir(parents=True)
        write(f"{folder}/{library}.lean", "module\n")


def test_the_project_builds_without_a_warning():
    status, output = lake("build", "--wfail", cwd=ROOT)
    assert status == 0, output
    assert "audit passed" in output


@pytest.mark.parametrize(("code", "cause"), FAULTS.values(), ids=FAULTS)
def test_a_fault_in_a_new_file_fails_a_build_that_had_passed(skeleton, code, cause):
    assert lake("build")[0] == 0
    write(ORPHAN, planted_module(code))
    status, output = lake("build")
    assert status == 1
    assert re.search(cause, output)


def test_a_fault_in_a_generated_file_is_found_too(skeleton):
    write("generated/Certificates/Planted.lean", planted_module(""))
    assert lake("build")[0] == 0
    write("generated/Certificates/Planted.lean", planted_module("private axiom hidden : False"))
    status, output = lake("build")
    assert status == 1
    assert "hidden is not allowed" in output


def test_another_package_can_use_the_library():
    shutil.copy(ROOT / "lean-toolchain", ".")
    requirement = f'[[require]]\nname = "debruijn"\npath = {json.dumps(str(ROOT))}\n'
    write("lakefile.toml", f'name = "mine"\n{requirement}[[lean_lib]]\nname = "Mine"\n')
    theorem = "theorem mine : DeBruijn.alpha 17 3 = 60771841 := DeBruijn.alpha_17 (by decide)"
    write("Mine.lean", f"import DeBruijn\n{theorem}\n#print axioms mine\n")
    status, output = lake("build", "--wfail", "Mine")
    assert status == 0, output
    assert "'mine' depends on axioms: [propext, Classical.choice, Quot.sound]" in output


def test_lake_prints_what_the_stand_in_replies(skeleton):
    def steady(output):
        return re.sub(r" \([\d.]+m?s\)|(?<=^trace:).*", "", output, flags=re.MULTILINE)

    Path("lean/DeBruijn/Basic").mkdir()
    write("lean/DeBruijn/Definitions.lean", "module\n")
    start_of_file = "module\nimport DeBruijn.Definitions\n\ntheorem planted : False := "
    for proof, reply in (("by skip", FAILED_BUILD), ("sorry", UNFINISHED_BUILD)):
        write("lean/DeBruijn/Basic/Sum.lean", f"{start_of_file}{proof}\n")
        assert steady(lake("build", "--no-ansi", "+DeBruijn.Basic.Sum")[1]) == steady(reply)


def test_an_interrupted_build_leaves_no_lean_running_and_goes_on_later(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    write("Mine.lean", "module\nimport DeBruijn.Basic.Orbits\n")
    with start("lean", "Mine.lean", "--backend", "lake") as process:
        wait_for_line(process, "Built DeBruijn.Definitions")
        family = psutil.Process(process.pid).children(recursive=True)
        process.send_signal(signal.SIGTERM)
        process.communicate(timeout=60)
    assert process.returncode == 130
    assert family
    _, alive = psutil.wait_procs(family, timeout=2)
    assert [child for child in alive if child.status() != psutil.STATUS_ZOMBIE] == []
    again = run("lean", "Mine.lean", "--backend", "lake")
    assert again.exit_code == 0
    assert "Built DeBruijn.Definitions" not in again.stderr

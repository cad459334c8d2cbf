"""How Lean is run: its cache, its share of the machine, and interrupts."""

import signal
import time
from contextlib import suppress

import psutil
import pytest

from support import edit, run, start, wait_for_line, write

pytestmark = pytest.mark.lean


def change_the_definitions():
    """So that `Basic.Orbits` and what it imports must be built again."""
    edit("lean/DeBruijn/Definitions.lean", "\nend DeBruijn", "\ndef fresh := 0\nend DeBruijn")
    return write("Mine.lean", "module\nimport DeBruijn.Basic.Orbits\n")


@pytest.mark.posix
def test_an_interrupted_build_leaves_no_lean_running_and_goes_on_later(copy):
    file = change_the_definitions()
    with start("lean", file) as process:
        wait_for_line(process, "Built DeBruijn.Definitions")
        family = psutil.Process(process.pid).children(recursive=True)
        process.send_signal(signal.SIGTERM)
        process.communicate(timeout=60)
    assert process.returncode == 130
    assert family
    _, alive = psutil.wait_procs(family, timeout=2)
    assert [child for child in alive if child.status() != psutil.STATUS_ZOMBIE] == []
    again = run("lean", file)
    assert again.exit_code == 0
    assert "Built DeBruijn.Definitions" not in again.stderr
    assert "Built DeBruijn.Basic.Orbits" in again.stderr


def test_one_job_is_one_lean_with_one_thread(copy):
    seen = []
    with start("lean", change_the_definitions(), "--jobs", 1) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                family = psutil.Process(process.pid).children(recursive=True)
                commands = [child.cmdline() for child in family if child.name() == "lean"]
                seen.append([words for words in commands if len(words) > 2])
            time.sleep(0.05)
    assert process.returncode == 0
    assert max(map(len, seen)) == 1
    commands = {tuple(words) for running in seen for words in running}
    assert any("Caller.lean" in words for words in commands)
    assert len(commands) > 1
    assert [words for words in commands if "-j1" not in words] == []


def test_no_cache_builds_again(own_cache):
    file = write("Mine.lean", "module\nimport DeBruijn.Definitions\n")
    result = run("lean", file, "--no-cache")
    assert result.exit_code == 0
    assert "Built DeBruijn.Definitions" in result.stderr

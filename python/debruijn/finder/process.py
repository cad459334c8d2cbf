"""Runs `debruijn.finder.solver` in a process that can be stopped."""

import math
import subprocess
import sys
import time

from debruijn.errors import DeBruijnError
from debruijn.progress import Progress, every_few_seconds


def run_solver(
    problem: list[int | str], time_limit: float, progress: Progress, conflicts: int = 0
) -> bytes | None:
    """The solver's output, or `None` when the time is up."""
    arguments = [*problem, conflicts, math.ceil(time_limit)]
    command = [sys.executable, "-P", "-m", "debruijn.finder.solver", *map(str, arguments)]
    started, report = time.monotonic(), every_few_seconds(progress)
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as solver:
        try:
            while (left := started + time_limit - time.monotonic()) > 0:
                try:
                    answer, complaint = solver.communicate(timeout=min(left, 0.5))
                except subprocess.TimeoutExpired:
                    if (spent := time.monotonic() - started) < time_limit:
                        report(f"Still searching after {spent:.0f} s")
                    continue
                if solver.returncode != 0:
                    last = complaint.decode(errors="replace").strip().rpartition("\n")[2]
                    raise DeBruijnError(
                        f"the solver stopped with status {solver.returncode} {last}"
                    )
                return answer
            return None
        finally:
            solver.kill()

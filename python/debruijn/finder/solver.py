"""Runs CaDiCaL. It cannot be interrupted from Python, so this module is a program of its own.

Usage: `python -m debruijn.finder.solver K METHOD SYMMETRY SEED SECONDS`. It prints the markers as
64-bit numbers, or nothing if the problem has no solution.
"""

import signal
import sys
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray
from pysat.solvers import Cadical195

from debruijn.finder import encoding
from debruijn.finder.signs import sign_colouring


def find_colouring(k: int, method: str, symmetry: str, seed: int) -> NDArray[np.bool_] | None:
    if method == "sat":
        return _solve(encoding.full_problem(k, symmetry, seed), 1 << (k - 1), seed)
    colours, ties = sign_colouring(k)
    # Swapping a variable's sign at random lets the seed choose among the solutions.
    swapped = np.random.default_rng(seed).integers(2, size=len(ties)).astype(np.bool_)
    settled = _solve(encoding.tie_problem(k, colours, ties, swapped), len(ties), seed)
    if settled is None:
        return None
    colours[ties] = settled ^ swapped
    return colours


def _solve(batches: Iterable[encoding.Clauses], wanted: int, seed: int) -> NDArray[np.bool_] | None:
    """The values of the first `wanted` variables."""
    with Cadical195() as solver:
        solver.configure({"seed": seed})
        for batch in batches:
            solver.append_formula(batch)
        return np.array(solver.get_model()[:wanted]) > 0 if solver.solve() else None


def main(k: str, method: str, symmetry: str, seed: str, seconds: str) -> None:
    # The parent stops this process. The alarm is for a parent that was killed outright.
    signal.alarm(int(seconds) + 5)
    colours = find_colouring(int(k), method, symmetry, int(seed))
    if colours is not None:
        sys.stdout.buffer.write(encoding.markers_of(int(k), colours).tobytes())


if __name__ == "__main__":
    main(*sys.argv[1:])

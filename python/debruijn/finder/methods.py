"""Chooses how to search, by length and alphabet."""

import time
from collections.abc import Generator
from itertools import islice

import numpy as np

from debruijn.finder import signs
from debruijn.finder.annealing import QUENCH_SWEEPS, anneal
from debruijn.finder.process import run_solver
from debruijn.maths.colourings import ColouringCertificate
from debruijn.progress import Progress

MAX_EVEN_SAT_K = 20
"""The solver's time grows steeply with k. Beyond this it is better spent on annealing."""
_MAX_QUICK_SAT_K = 18
_LONG_SWEEPS = 512
_IDLE_CONFLICTS = 20_000
"""Up to k = 18 the solver needs about half as many."""


def better_and_better(
    k: int, q: int, loops: bool, seed: int, deadline: float, progress: Progress, *, may_stall: bool
) -> Generator[ColouringCertificate, None, None]:
    """The best certificate so far: the first at once, and then again after each short step.

    If it `may_stall`, it ends after a fixed amount of work without a gain.
    """
    if k == 2:
        if not loops and q > q * q // 4:
            yield ColouringCertificate(k, q, 0, tuple(range(q)))
        else:
            yield ColouringCertificate(k, q, (1 << q // 2) - 1)
        return
    if k % 2 == 1:
        yield ColouringCertificate.from_array(k, q, signs.odd_colouring(k, q), () if loops else [0])
        return
    start = ColouringCertificate.from_array(k, q, signs.even_colouring(k, q))
    yield start
    if q > 2 or k > MAX_EVEN_SAT_K:
        yield from anneal(start, loops=loops, seed=seed, may_stall=may_stall)
        return
    # The solver has nothing to show until it ends, so first make a good set to fall back on.
    sweeps = QUENCH_SWEEPS + 1 if k <= _MAX_QUICK_SAT_K else _LONG_SWEEPS
    yield from islice(anneal(start, loops=loops, seed=seed, copies=False), sweeps)
    problem: list[int | str] = [k, "loops" if loops else "alpha", "none", seed]
    conflicts = _IDLE_CONFLICTS if may_stall and k > _MAX_QUICK_SAT_K else 0
    if answer := run_solver(problem, deadline - time.monotonic(), progress, conflicts):
        colours = np.frombuffer(answer, np.bool_)
        yield ColouringCertificate.from_array(k, q, colours, () if loops else (0, 1))

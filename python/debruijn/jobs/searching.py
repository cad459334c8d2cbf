"""Finds a large independent set."""

import time
from array import array
from collections.abc import Generator
from contextlib import closing
from pathlib import Path

from debruijn.errors import InputError
from debruijn.finder import marking, signs
from debruijn.finder.methods import better_and_better
from debruijn.finder.process import run_solver
from debruijn.jobs.destination import Destination
from debruijn.jobs.found_sets import SearchResult, Wanted
from debruijn.maths.colourings import ColouringCertificate
from debruijn.progress import Progress, every_few_seconds, silent

METHODS = ("signs", "sat")
SYMMETRIES = ("both", "complement", "reversal", "none")
MAX_SAT_K = 23
MAX_SEED = 2 * 10**9
MAX_SECONDS = 10**7
DEFAULT_SECONDS = 600

STALLED = "It ended because it had stopped gaining. Give --time-limit to search for longer."


def search(
    k: int,
    output: str | Path,
    *,
    letters: int = 2,
    loops: bool = False,
    target: int | None = None,
    words: bool = False,
    seed: int = 0,
    time_limit: float | None = None,
    method: str | None = None,
    symmetry: str = "both",
    overwrite: bool = False,
    progress: Progress = silent,
) -> SearchResult:
    """Find a large independent set of words of length `k`, check it, and write it to `output`.

    With `loops` it holds no constant word, as for α_loop. With `words` the file is a plain list.
    The search ends at the proved upper bound, at `target` words, after `time_limit` or 600 seconds,
    or on Ctrl-C, and writes the best set that it has. Given neither limit, it also ends when it has
    stopped gaining. The method `sat`, for odd `k` and two letters, gives CaDiCaL the whole problem,
    under `symmetry`.
    """
    require_seed(seed)
    seconds = seconds_allowed(time_limit, DEFAULT_SECONDS)
    if method is not None and method not in METHODS:
        raise InputError(f"the method must be one of {', '.join(METHODS)}, not {method!r}")
    wanted = Wanted(k, letters, loops=loops, words=words)
    if wanted.has_markers and symmetry not in SYMMETRIES:
        raise InputError(f"the symmetry must be one of {', '.join(SYMMETRIES)}, not {symmetry!r}")
    if method == "sat" and not wanted.has_markers:
        raise InputError("--method sat takes only odd k and two letters")
    if method == "sat" and k > MAX_SAT_K:
        raise InputError(
            f"--method sat takes k up to {MAX_SAT_K}; use --dimacs and a cluster solver"
        )
    # A command that ran must still run when a new certificate puts its target out of reach.
    if target is not None and not 0 < target <= wanted.general_upper:
        cause = f"the target must be from 1 to the upper bound {wanted.upper}, not {target}"
        raise InputError(cause)
    destination = Destination(output, overwrite=overwrite)
    progress(f"Searching for k={k}, q={letters}, for at most {seconds:g} s")
    if wanted.has_markers:
        return _search_markers(wanted, method, symmetry, seed, seconds, destination, progress)

    deadline, may_stall = time.monotonic() + seconds, time_limit is None and target is None
    steps = better_and_better(k, letters, loops, seed, deadline, progress, may_stall=may_stall)
    goal = min(target or wanted.upper, wanted.upper)
    best, outcome = _follow(steps, goal, wanted.upper, deadline, progress)
    options = f" --letters {letters}" * (letters != 2) + " --loops" * loops
    # A recorded target must stay in the record when a new certificate makes it the upper bound.
    if best.size < (wanted.general_upper if target else wanted.upper):
        options += f" --target {best.size}"
    remark = {"stalled": STALLED, "timeout": timed_out(seconds)}.get(outcome, "")
    if target and best.size < target:
        remark = f"{remark} The target of {target} was not reached.".lstrip()
    origin = f"found by: debruijn search {k}{options} --seed {seed}"
    return wanted.save(best, origin, destination, outcome, remark)


def require_seed(seed: int) -> None:
    if not 0 <= seed <= MAX_SEED:
        raise InputError(f"the seed must be from 0 to {MAX_SEED}, not {seed}")


def seconds_allowed(time_limit: float | None, default: float) -> float:
    if time_limit is not None and not 0 < time_limit <= MAX_SECONDS:
        raise InputError(f"the time limit must be above 0 and at most {MAX_SECONDS} seconds")
    return time_limit or default


def timed_out(seconds: float) -> str:
    return f"It ended at the time limit of {seconds:g} s."


def _search_markers(
    wanted: Wanted,
    method: str | None,
    symmetry: str,
    seed: int,
    seconds: float,
    destination: Destination,
    progress: Progress,
) -> SearchResult:
    k = wanted.k
    if method is None:
        options, maker = "", "the construction"
        markers = marking.markers_of(signs.odd_colouring(k, 2))
    else:
        answer = run_solver([k, method, symmetry, seed], seconds, progress)
        if answer is None:
            return wanted.nothing("timeout", f"No answer in {seconds:g} s.")
        if not answer:
            fixed = (
                f"the symmetry `{symmetry}`" if method == "sat" else "the colours fixed by signs"
            )
            return wanted.nothing("unsatisfiable", f"None with {fixed}.")
        options = f" --seed {seed} --method {method}" + f" --symmetry {symmetry}" * (
            method == "sat"
        )
        markers, maker = array("Q", answer), "CaDiCaL"
    origin = f"found by: debruijn search {k}{options}{' --loops' * wanted.loops}"
    return wanted.save(wanted.verified(markers, maker, progress), origin, destination)


def _follow(
    steps: Generator[ColouringCertificate, None, None],
    goal: int,
    upper: int,
    deadline: float,
    progress: Progress,
) -> tuple[ColouringCertificate, str]:
    """The last of the steps that were taken, and the outcome."""
    best, report = next(steps), every_few_seconds(progress)
    try:
        with closing(steps):
            while best.size < goal and time.monotonic() < deadline:
                report(f"Best so far: {best.size} words; the upper bound is {upper}")
                if (step := next(steps, None)) is None:
                    break
                best = step
    except KeyboardInterrupt:
        return best, "interrupted"
    if best.size >= goal:
        return best, "found"
    return best, "stalled" if time.monotonic() < deadline else "timeout"

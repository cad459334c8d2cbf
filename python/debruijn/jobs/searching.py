"""Finds a large independent set, here or through an outside solver."""

import time
from array import array
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from debruijn import files
from debruijn.errors import InputError, WrongCertificateError
from debruijn.export import dimacs
from debruijn.finder import encoding, marking, signs
from debruijn.finder.methods import better_and_better
from debruijn.finder.process import run_solver
from debruijn.formats.colourings import require_graph, write_colouring
from debruijn.formats.markers import require_length, write_markers
from debruijn.formats.text import source_name
from debruijn.formats.word_lists import write_words
from debruijn.known.index import read_known
from debruijn.maths.colourings import ColouringCertificate
from debruijn.maths.markers import MarkerCertificate
from debruijn.progress import Progress, every_few_seconds, silent
from debruijn.project import find_project

METHODS = ("signs", "sat")
SYMMETRIES = ("both", "complement", "reversal", "none")
MAX_SAT_K = 23
MAX_SEED = 2 * 10**9
MAX_SECONDS = 10**7

_NOT_A_PROOF = "This does not show that no certificate exists."


@dataclass(frozen=True)
class SearchResult:
    outcome: str
    """`found` if the set meets the upper bound or the target; else `timeout`, `interrupted`, or
    `unsatisfiable`, which speaks only of the problem that was posed."""
    k: int
    size: int | None
    """Of the set that was written, if any."""
    message: str
    q: int = 2
    upper_bound: int | None = None


class _Output(NamedTuple):
    path: Path
    overwrite: bool
    words: bool
    loops: bool


def search(
    k: int,
    output: str | Path,
    *,
    letters: int = 2,
    loops: bool = False,
    target: int | None = None,
    words: bool = False,
    seed: int = 0,
    time_limit: float = 600,
    method: str | None = None,
    symmetry: str = "both",
    overwrite: bool = False,
    progress: Progress = silent,
) -> SearchResult:
    """Find a large independent set of words of length `k`, check it, and write it to `output`.

    With `loops` it holds no constant word, as for α_loop. With `words` the file is a plain list.
    The search ends at the proved upper bound, at `target` words, at `time_limit` or on Ctrl-C, and
    writes the best set that it has. The method `sat`, for odd `k` and two letters, gives CaDiCaL
    the whole problem, under `symmetry`.
    """
    require_seed(seed)
    require_time_limit(time_limit)
    if method is not None and method not in METHODS:
        raise InputError(f"the method must be one of {', '.join(METHODS)}, not {method!r}")
    has_markers = k % 2 == 1 and letters == 2
    if method == "sat" and not has_markers:
        raise InputError("--method sat takes only odd k and two letters")
    if has_markers:
        _require_problem(k, symmetry, seed, Path(output), overwrite)
    if loops or words or not has_markers:
        require_graph(k, letters)
        files.require_writable(Path(output), overwrite=overwrite)
    if method == "sat" and k > MAX_SAT_K:
        raise InputError(
            f"--method sat takes k up to {MAX_SAT_K}; use --dimacs and a cluster solver"
        )
    upper = read_known(find_project()).upper(k, letters, loops=loops).value
    if target is not None and not 0 < target <= upper:
        raise InputError(f"the target must be from 1 to the upper bound {upper}, not {target}")
    destination = _Output(Path(output), overwrite, words, loops)
    progress(f"Searching for k={k}, q={letters}, for at most {time_limit:g} s")
    if has_markers:
        return _search_markers(k, method, symmetry, seed, time_limit, destination, progress)
    return _search_colouring(k, letters, target, upper, seed, time_limit, destination, progress)


def write_problem(
    k: int, output: Path, *, symmetry: str, seed: int, overwrite: bool, progress: Progress
) -> None:
    _require_problem(k, symmetry, seed, output, overwrite)

    def batches() -> Iterator[encoding.Clauses]:
        report, clauses = every_few_seconds(progress), 0
        for batch in encoding.full_problem(k, symmetry, seed):
            clauses += len(batch)
            report(f"{clauses} clauses written")
            yield batch

    comments = [
        f"debruijn search {k} --symmetry {symmetry} --seed {seed}",
        f"Variable u + 1 is the colour of the binary word u of length {k - 1}.",
        f"Read the answer with: debruijn search {k} --answer ANSWER -o FILE",
    ]
    dimacs.write_dimacs(output, comments, batches())


def read_solution(
    k: int,
    answer: str,
    output: Path,
    *,
    overwrite: bool,
    progress: Progress,
    loops: bool = False,
    words: bool = False,
) -> SearchResult:
    require_length(k)
    if loops or words:
        require_graph(k, 2)
    files.require_writable(output, overwrite=overwrite)
    status, values = dimacs.read_answer(answer, 1 << (k - 1))
    if status == "UNKNOWN":
        return SearchResult("timeout", k, None, f"The solver gave no answer. {_NOT_A_PROOF}")
    if status == "NONE":
        message = f"{source_name(answer)} has no verdict: was the solver stopped? {_NOT_A_PROOF}"
        return SearchResult("timeout", k, None, message)
    if status == "UNSATISFIABLE":
        message = f"None with the symmetry that the solver's problem assumed. {_NOT_A_PROOF}"
        return SearchResult("unsatisfiable", k, None, message)
    markers = marking.markers_of(np.frombuffer(values, np.bool_))
    origin = "found by an outside SAT solver"
    certificate = _verified(k, markers, source_name(answer), progress)
    return _save(certificate, origin, _Output(output, overwrite, words, loops))


def require_seed(seed: int) -> None:
    if not 0 <= seed <= MAX_SEED:
        raise InputError(f"the seed must be from 0 to {MAX_SEED}, not {seed}")


def require_time_limit(seconds: float) -> None:
    if not 0 < seconds <= MAX_SECONDS:
        raise InputError(f"the time limit must be above 0 and at most {MAX_SECONDS} seconds")


def _require_problem(k: int, symmetry: str, seed: int, output: Path, overwrite: bool) -> None:
    require_length(k)
    require_seed(seed)
    if symmetry not in SYMMETRIES:
        raise InputError(f"the symmetry must be one of {', '.join(SYMMETRIES)}, not {symmetry!r}")
    files.require_writable(output, overwrite=overwrite)


def _search_markers(
    k: int,
    method: str | None,
    symmetry: str,
    seed: int,
    time_limit: float,
    output: _Output,
    progress: Progress,
) -> SearchResult:
    if method is None:
        markers = marking.markers_of(signs.odd_colouring(k, 2))
        origin = f"found by: debruijn search {k}{' --loops' * output.loops}"
        return _save(_verified(k, markers, "the construction", progress), origin, output)
    answer = run_solver([k, method, symmetry, seed], time_limit, progress)
    if answer is None:
        return SearchResult("timeout", k, None, f"No answer in {time_limit:g} s. {_NOT_A_PROOF}")
    if not answer:
        assumed = f"the symmetry `{symmetry}`" if method == "sat" else "the colours fixed by signs"
        return SearchResult("unsatisfiable", k, None, f"None with {assumed}. {_NOT_A_PROOF}")
    options = f" --method sat --symmetry {symmetry}" if method == "sat" else " --method signs"
    origin = f"found by: debruijn search {k} --seed {seed}{options}{' --loops' * output.loops}"
    return _save(_verified(k, array("Q", answer), "CaDiCaL", progress), origin, output)


def _search_colouring(
    k: int,
    q: int,
    target: int | None,
    upper: int,
    seed: int,
    time_limit: float,
    output: _Output,
    progress: Progress,
) -> SearchResult:
    deadline, report = time.monotonic() + time_limit, every_few_seconds(progress)
    steps = better_and_better(k, q, output.loops, seed, deadline, progress)
    best, outcome = next(steps), "timeout"
    try:
        with closing(steps):
            while best.size < (target or upper) and time.monotonic() < deadline:
                report(f"Best so far: {best.size} words; the upper bound is {upper}")
                if (step := next(steps, None)) is None:
                    break
                best = step
    except KeyboardInterrupt:
        outcome = "interrupted"
    else:
        outcome = "found" if best.size >= (target or upper) else outcome
    options = f" --letters {q}" * (q != 2) + " --loops" * output.loops
    options += f" --target {best.size}" * (best.size < upper)
    result = _save(best, f"found by: debruijn search {k}{options} --seed {seed}", output)
    message = result.message + " That is the upper bound."
    if best.size < upper:
        message = f"{result.message} That is {upper - best.size} below the upper bound of {upper}."
    if target and best.size < target:
        message += f" The target of {target} was not reached."
    return replace(result, outcome=outcome, message=message, upper_bound=upper)


def _verified(k: int, markers: "array[int]", solver: str, progress: Progress) -> MarkerCertificate:
    progress("Verifying the answer")
    certificate = MarkerCertificate.including_zeros(k, markers)
    if certificate.find_fault():
        raise WrongCertificateError(f"the answer is no solution for k={k}; nothing written", solver)
    return certificate


def _save(
    found: MarkerCertificate | ColouringCertificate, origin: str, output: _Output
) -> SearchResult:
    """A colouring's set is independent whatever the colours are, so its count verifies it."""
    if isinstance(found, MarkerCertificate) and (output.words or output.loops):
        constants = () if output.loops else (0,)
        found = ColouringCertificate(found.k, 2, found.colouring(), constants)
    if isinstance(found, MarkerCertificate):
        q, size, text = 2, found.target_size, write_markers(found, origin)
    else:
        q, size = found.q, found.size
        text = write_words(found) if output.words else iter([write_colouring(found, origin)])
    files.require_writable(output.path, overwrite=output.overwrite)
    with files.replacing(output.path) as stream:
        stream.writelines(piece.encode() for piece in text)
    graph = f"k={found.k}" + f", q={q}" * (q != 2)
    message = f"Wrote {output.path}: {graph}, {size} words, verified."
    return SearchResult("found", found.k, size, message, q, size)

"""Finds a marker certificate, here or through an outside solver."""

import math
import subprocess
import sys
import time
from array import array
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from debruijn import files
from debruijn.errors import DeBruijnError, InputError, WrongCertificateError
from debruijn.formats import dimacs
from debruijn.formats.markers import require_length, write_markers
from debruijn.formats.text import source_name
from debruijn.maths.markers import MarkerCertificate
from debruijn.progress import Progress, every_few_seconds, silent

METHODS = ("signs", "sat")
SYMMETRIES = ("both", "complement", "reversal", "none")
MAX_SAT_K = 23
MAX_SEED = 2 * 10**9
MAX_SECONDS = 10**7

_NOT_A_PROOF = "This does not show that no certificate exists."


@dataclass(frozen=True)
class SearchResult:
    outcome: str
    """`found`, `timeout`, or `unsatisfiable`, which speaks only of the problem that was posed."""
    k: int
    size: int | None
    message: str


def search(
    k: int,
    output: str | Path,
    *,
    seed: int = 0,
    time_limit: float = 600,
    method: str = "signs",
    symmetry: str = "both",
    overwrite: bool = False,
    progress: Progress = silent,
) -> SearchResult:
    """Find and verify a certificate for the odd length `k`, and write it to `output`.

    The method `signs` fixes most colours by a formula and leaves the rest to CaDiCaL. With `sat`
    CaDiCaL gets the whole problem, under `symmetry`.
    """
    _require_problem(k, symmetry, seed, Path(output), overwrite)
    require_time_limit(time_limit)
    if method not in METHODS:
        raise InputError(f"the method must be one of {', '.join(METHODS)}, not {method!r}")
    if method == "sat" and k > MAX_SAT_K:
        raise InputError(
            f"--method sat takes k up to {MAX_SAT_K}; use --dimacs and a cluster solver"
        )
    answer = _run_solver([k, method, symmetry, seed], time_limit, progress)
    if answer is None:
        return SearchResult("timeout", k, None, f"No answer in {time_limit:g} s. {_NOT_A_PROOF}")
    if not answer:
        assumed = f"the symmetry `{symmetry}`" if method == "sat" else "the colours fixed by signs"
        return SearchResult("unsatisfiable", k, None, f"None with {assumed}. {_NOT_A_PROOF}")
    options = f" --method sat --symmetry {symmetry}" if method == "sat" else ""
    origin = f"found by: debruijn search {k} --seed {seed}{options}"
    return _save(k, answer, origin, "CaDiCaL", Path(output), overwrite, progress)


def write_problem(
    k: int, output: Path, *, symmetry: str, seed: int, overwrite: bool, progress: Progress
) -> None:
    _require_problem(k, symmetry, seed, output, overwrite)
    from debruijn.finder import encoding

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
    k: int, answer: str, output: Path, *, overwrite: bool, progress: Progress
) -> SearchResult:
    require_length(k)
    files.require_writable(output, overwrite=overwrite)
    status, values = dimacs.read_answer(answer, 1 << (k - 1))
    if status == "UNKNOWN":
        return SearchResult("timeout", k, None, f"The solver gave no answer. {_NOT_A_PROOF}")
    if status == "UNSATISFIABLE":
        message = f"None with the symmetry that the solver's problem assumed. {_NOT_A_PROOF}"
        return SearchResult("unsatisfiable", k, None, message)
    import numpy as np

    from debruijn.finder.encoding import markers_of

    markers = markers_of(k, np.frombuffer(values, np.bool_)).tobytes()
    origin = "found by an outside SAT solver"
    return _save(k, markers, origin, source_name(answer), output, overwrite, progress)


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


def _run_solver(arguments: list[int | str], time_limit: float, progress: Progress) -> bytes | None:
    """The solver's output, or `None` when the time is up."""
    command = [sys.executable, "-P", "-m", "debruijn.finder.solver", *map(str, arguments)]
    started = time.monotonic()
    progress(f"Searching for k={arguments[0]}, for at most {time_limit:g} s")
    with subprocess.Popen(
        [*command, str(math.ceil(time_limit))], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as solver:
        try:
            while (left := started + time_limit - time.monotonic()) > 0:
                try:
                    answer, complaint = solver.communicate(timeout=min(left, 5))
                except subprocess.TimeoutExpired:
                    progress(f"Still searching after {time.monotonic() - started:.0f} s")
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


def _save(
    k: int,
    markers: bytes,
    origin: str,
    solver: str,
    output: Path,
    overwrite: bool,
    progress: Progress,
) -> SearchResult:
    progress("Verifying the answer")
    certificate = MarkerCertificate.including_zeros(k, array("Q", markers))
    if certificate.find_fault():
        raise WrongCertificateError(f"the answer is no solution for k={k}; nothing written", solver)
    files.require_writable(output, overwrite=overwrite)
    with files.replacing(output) as stream:
        stream.writelines(line.encode() for line in write_markers(certificate, origin))
    size = certificate.target_size
    return SearchResult("found", k, size, f"Wrote {output}: k={k}, {size} words, verified.")

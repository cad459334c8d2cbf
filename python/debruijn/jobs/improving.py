"""Searches for a denser fibre table, and writes the best by exact count."""

import time
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice
from pathlib import Path

from debruijn import files
from debruijn.errors import InputError
from debruijn.finder import local_search
from debruijn.formats.certificates import read_certificate
from debruijn.formats.tables import write_table
from debruijn.formats.text import source_name
from debruijn.jobs.searching import require_seed, require_time_limit
from debruijn.jobs.verifying import require_valid
from debruijn.maths.tables import FibreTable
from debruijn.progress import Progress, every_few_seconds, silent

MAX_LETTERS = 128


@dataclass(frozen=True)
class Improvement:
    improved: bool
    q: int
    total_weight: int
    count: int
    density: Fraction
    start_density: Fraction
    rounds: int
    interrupted: bool

    def __str__(self) -> str:
        change = f"up from {float(self.start_density):.10f}" if self.improved else "unchanged"
        return (
            f"{self.q} letters, count {self.count}, density {float(self.density):.10f} ({change})"
        )


def improve(
    start: str | Path | int,
    output: str | Path,
    *,
    weighted: bool | None = None,
    letters: int | None = None,
    seed: int = 0,
    time_limit: float = 60,
    rounds: int | None = None,
    overwrite: bool = False,
    progress: Progress = silent,
) -> Improvement:
    """Search from a table's file, or from a random table if `start` is a number of letters.

    The table written has a density, and a bound on λ₃, no lower than the start's. Ctrl-C ends the
    search early, and the best table so far is still written.
    """
    require_seed(seed)
    require_time_limit(time_limit)
    files.require_writable(Path(output), overwrite=overwrite)
    first = _starting_table(start, seed)
    letters = first.q if letters is None else letters
    if weighted is None:
        weighted = first.is_weighted or letters > first.q
    if not first.q <= letters <= MAX_LETTERS:
        raise InputError(f"--letters must be from {first.q} to {MAX_LETTERS}, not {letters}")
    if not weighted and (first.is_weighted or letters > first.q):
        raise InputError("--equal-weights needs a table without weights, and keeps its letters")
    if rounds is not None and not 0 < rounds < 10**15:
        raise InputError(f"--rounds must be a positive number of at most 15 digits, not {rounds}")

    best, done, interrupted = first, 0, False
    record = float(first.density)
    report = every_few_seconds(progress)
    deadline = time.monotonic() + time_limit
    progress(f"Starting from density {record:.10f}, for at most {time_limit:g} s")
    candidates = local_search.rounds(first, letters, weighted=weighted, seed=seed)
    try:
        for candidate in islice(candidates, rounds):
            done += 1
            if (density := candidate.density()) > record + 1e-13:
                table, record = candidate.to_table(weighted=weighted), density
                if table.density > best.density and table.lambda_bound >= best.lambda_bound:
                    best = table
            report(f"Round {done}: density {float(best.density):.10f} with {best.q} letters")
            if time.monotonic() >= deadline:
                break
    except KeyboardInterrupt:
        interrupted = True
    files.require_writable(Path(output), overwrite=overwrite)
    files.write_text(
        Path(output), write_table(best, f"debruijn improve, seed {seed}, {done} rounds")
    )
    return Improvement(
        best is not first,
        best.q,
        best.total_weight,
        best.count,
        best.density,
        first.density,
        done,
        interrupted,
    )


def _starting_table(start: str | Path | int, seed: int) -> FibreTable:
    if isinstance(start, int):
        if not 1 <= start <= MAX_LETTERS:
            raise InputError(f"--random must be from 1 to {MAX_LETTERS} letters, not {start}")
        return local_search.random_table(start, seed)
    table, source = read_certificate(start), source_name(start)
    if not isinstance(table, FibreTable):
        raise InputError("this is not a fibre table", source)
    if table.q > MAX_LETTERS:
        raise InputError(f"`improve` takes q up to {MAX_LETTERS}, not {table.q}", source)
    require_valid(table, source)
    return table

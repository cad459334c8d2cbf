"""The linear programme over closed walks, for sets with a given number of constant words.

It has a variable for each orbit of words, and gains a row for each violated walk. The weights of a
certificate are its dual values. Nothing here is trusted: any weights give a true bound.
"""

from collections import Counter
from collections.abc import Generator
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from fractions import Fraction
from math import floor

import highspy
import numpy as np
from numpy.typing import NDArray

from debruijn.finder.bounds.odd_walks import OddWalks, Steps, rotations
from debruijn.finder.bounds.programme import Programme
from debruijn.maths.colourings import ones
from debruijn.maths.walks import Case, Walk
from debruijn.maths.word_orbits import orbits

_WAIT_SECONDS = 0.1
_IDLE_ROUNDS = 8
"""A row leaves the programme when it has had no weight in so many rounds that gained. On a plateau
all rows stay, or the rounds would go in a circle."""
_GAIN = 1e-4
_DENOMINATOR = 12 << 24
_PULL = 0.5
"""How far towards the optimum the search for walks starts."""

_Row = frozenset[tuple[int, int]]


class CycleProgramme(Programme[Case]):
    """It has converged when no walks can give a smaller whole number than `best.bound`."""

    def __init__(self, k: int, q: int, s: int, *, or_more: bool = False) -> None:
        super().__init__(Case(k, q, s, or_more=or_more))
        self._walks: list[Steps] = []
        self._idle = np.zeros(0, np.int64)

    def _run(self) -> Generator[None, None, None]:
        k, q, s = self.best.k, self.best.q, self.best.constants
        keys, self._of_word, sizes, _ = orbits(k, q, s)
        gains = sizes.astype(float)
        if self.best.split_letters:
            gains[self._of_word[-1]] *= 3 - q
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        self._highs.silent()
        self._highs.HandleUserInterrupt = True
        self._highs.setOptionValue("threads", 1)
        # A run that is stopped after a presolve has no dual values.
        self._highs.setOptionValue("presolve", "off")
        self._highs.addVars(len(keys), np.zeros(len(keys)), np.ones(len(keys)))
        self._highs.changeColsCost(len(keys), np.arange(len(keys)), -gains)
        outer = yield from self._solve_with(rotations(self.best))
        # The optimum jumps about, so walks are sought between it and a point that violates none.
        inner, barred = np.full(len(keys), 0.5), np.arange(s) * ones(k - 1, q)
        inner[keys // q == keys % q ** (k - 1)] = 0
        inner[np.isin(keys // q, barred) & np.isin(keys % q ** (k - 1), barred)] = 1
        finder, pull = OddWalks(self.best), _PULL
        while floor((gains @ inner + (2 - q) * s) / 2 + 1e-6) < self.best.bound:
            point, found = inner + pull * (outer - inner), []
            for batch in finder.violated(point[self._of_word]):
                found += batch
                yield
            if found:
                outer, pull = (yield from self._solve_with(found)), _PULL
            elif pull == 1:
                return
            else:
                inner, pull = point, min(1, 1.5 * pull)

    def _solve_with(self, found: list[Steps]) -> Generator[None, None, NDArray[np.float64]]:
        """The optimum, once these walks are added."""
        before = self.best.value
        if found:
            self._add(found)
        # Python sees no Ctrl-C in a thread that runs HiGHS.
        with ThreadPoolExecutor(1) as pool:
            run = pool.submit(self._highs.run)
            try:
                while not wait([run], _WAIT_SECONDS).done:
                    yield
            finally:
                if not run.done():
                    self._highs.cancelSolve()  # type: ignore[no-untyped-call]
                run.result()
                solution = self._highs.getSolution()
                rounded = self._rounded(-np.array(solution.row_dual))
                self.best = min(rounded, self.best, key=lambda case: case.value)
        yield
        if self.best.value < before - _GAIN:
            self._drop_idle_rows()
        return np.array(solution.col_value, np.float64).clip(0, 1)

    def _add(self, found: list[Steps]) -> None:
        """Walks that are images of one another give one row."""
        rows: dict[tuple[_Row, int], Steps] = {}
        for walk in sorted(found, key=len):
            row: Counter[int] = Counter()
            for step in walk:
                row[int(self._of_word[step // 2])] += 1 if step % 2 else -1
            marks = sum(step % 2 for step in walk)
            rows.setdefault((frozenset(item for item in row.items() if item[1]), marks), walk)
        entries = np.array([entry for row, _ in rows for entry in sorted(row)]).reshape(-1, 2)
        starts = np.cumsum([0, *(len(row) for row, _ in rows)])[:-1]
        limits = np.array([marks - 1.0 for _, marks in rows])
        lowest = np.full(len(rows), -highspy.kHighsInf)
        self._highs.addRows(len(rows), lowest, limits, len(entries), starts, *entries.T)
        self._walks += rows.values()
        self._idle = np.pad(self._idle, (0, len(rows)))

    def _drop_idle_rows(self) -> None:
        basic = [s == highspy.HighsBasisStatus.kBasic for s in self._highs.getBasis().row_status]
        self._idle = (self._idle + 1) * basic
        kept = self._idle < _IDLE_ROUNDS
        self._highs.deleteRows(int((~kept).sum()), np.flatnonzero(~kept))
        self._walks = [walk for walk, keep in zip(self._walks, kept, strict=True) if keep]
        self._idle = self._idle[kept]

    def _rounded(self, weights: NDArray[np.float64]) -> Case:
        whole = np.rint(weights * _DENOMINATOR)
        walks = []
        for row in np.flatnonzero(whole > 0):
            steps = self._walks[row]
            marked, others = (tuple(s // 2 for s in steps if s % 2 == mark) for mark in (1, 0))
            walks.append(Walk(int(whole[row]), marked, others))
        return replace(self.best, denominator=_DENOMINATOR, walks=tuple(walks))


def simplified(case: Case) -> Case:
    """The same whole bound, from small weights. Walks that round to nothing are left out."""
    for denominator in (1, 2, 6, *(12 << shift for shift in range(24))):
        scale = Fraction(denominator, case.denominator)
        walks = (walk._replace(weight=round(walk.weight * scale)) for walk in case.walks)
        coarse = replace(case, denominator=denominator, walks=tuple(w for w in walks if w.weight))
        if coarse.bound <= case.bound:
            return coarse
    return case

"""The semidefinite programme over squares, which Clarabel solves.

It has a variable for each orbit of pairs of vertices, and gains a row for each violated odd square.
The dual values of the rows are the weights of those squares, and the dual matrices give a few more
squares with large entries. Nothing here is trusted: any squares give a true bound.
"""

from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from math import floor, sqrt

import clarabel
import numpy as np
from scipy import sparse

from debruijn.finder.bounds.correlations import Correlations, Reals
from debruijn.finder.bounds.odd_squares import violated_squares
from debruijn.finder.bounds.programme import Programme
from debruijn.maths.colourings import ones
from debruijn.maths.squares import Square, SquaresCase

_NEW_ROWS = 300
_NEGLIGIBLE = 1e-4
_DENOMINATORS = tuple(4**power for power in range(6, 17))
_PATIENCE = 30
_LEAST_SHARE = 0.05
"""It gives up when `_PATIENCE` rounds went less than this share of the way to a smaller bound."""


@dataclass(frozen=True)
class _Solution:
    value: float
    correlations: Reals
    price: float
    odd_squares: list[tuple[float, Reals]]
    real_squares: list[Reals]


class SquaresProgramme(Programme[SquaresCase]):
    """For the sets without constant words, or else for those with one or more. It has converged
    when it stops gaining, though the search for odd squares may have missed some."""

    def __init__(self, k: int, q: int, *, with_constants: bool) -> None:
        super().__init__(SquaresCase(k, q, 1, (), int(with_constants), or_more=with_constants))

    def _run(self) -> Generator[None, None, None]:
        relaxation, random = _Relaxation(self.best), np.random.default_rng(0)
        rows: list[Reals] = []
        values: list[float] = []
        while not _has_stalled(values):
            solution = relaxation.solve(rows)
            values.append(solution.value)
            if floor(solution.value) < self.best.bound:
                self.best = min(self.best, self._rounded(solution), key=lambda case: case.bound)
            yield
            rows = [entries for _, entries in solution.odd_squares]
            rows += violated_squares(solution.correlations, rows, random)[:_NEW_ROWS]

    def _rounded(self, solution: _Solution) -> SquaresCase:
        """The whole bound of the solution, from numbers as small as will give it."""
        for denominator in _DENOMINATORS:
            # A case counts four times the size of the set, and half of each square.
            scale = 8 * denominator
            squares = [_square(scale * weight, b) for weight, b in solution.odd_squares]
            squares += [_square(1, sqrt(scale) * b) for b in solution.real_squares]
            case = replace(
                self.best,
                denominator=denominator,
                squares=tuple(s for s in squares if s.weight and any(s.entries)),
                price=round(2 * denominator * solution.price),
            )
            if case.bound <= solution.value:
                break
        return case


def _has_stalled(values: Sequence[float]) -> bool:
    if len(values) <= _PATIENCE:
        return False
    return values[-1 - _PATIENCE] - values[-1] <= _LEAST_SHARE * (values[-1] % 1) + _NEGLIGIBLE


def _square(weight: float, entries: Reals) -> Square:
    return Square(round(weight), tuple(np.rint(entries).astype(np.int64).tolist()))


class _Relaxation:
    """The largest size that correlations y allow. A constraint is on `limit + row · y`."""

    def __init__(self, case: SquaresCase) -> None:
        vertices = case.vertices
        self._space = Correlations(vertices)
        words, constant_words = np.zeros((2, len(vertices), len(vertices)))
        words[vertices.edges] = 1
        if vertices.split:
            firsts, lasts = (ends[:: ones(case.k, case.q)] for ends in vertices.edges)
            constant_words[firsts, lasts] = 1
        # A pair is cut (1 - y) / 2 of the time.
        size = (words - (case.q - 2) * constant_words) / 4
        self._size_limit, self._size_row = (
            size.sum() - size.trace(),
            -self._space.coefficients(size),
        )
        self._surplus_limit = case.q / 2 - case.constants
        self._surplus_row = -self._space.coefficients(constant_words) / 2
        entries = [entry for basis in self._space.bases for entry in self._block_entries(basis)]
        self._block_limits = [limit for limit, _ in entries]
        self._block_rows = [row for _, row in entries]

    def solve(self, odd_squares: Sequence[Reals]) -> _Solution:
        limits = [self._surplus_limit, *(b @ b - 1 for b in odd_squares)]
        rows = [self._surplus_row, *map(self._space.coefficients_of_square, odd_squares)]
        cones = [clarabel.NonnegativeConeT(len(rows))]
        cones += [clarabel.PSDTriangleConeT(basis.shape[1]) for basis in self._space.bases]
        count = self._space.variable_count
        answer = clarabel.DefaultSolver(
            sparse.csc_matrix((count, count)),
            -self._size_row,
            sparse.csc_matrix(-np.array(rows + self._block_rows)),
            np.array(limits + self._block_limits),
            cones,
            _settings(),
        ).solve()
        point, duals = np.nan_to_num(answer.x), np.nan_to_num(answer.z)
        price, *weights = duals[: len(rows)].tolist()
        return _Solution(
            float(self._size_limit + self._size_row @ point),
            self._space.matrix(point),
            price,
            [(w, b) for w, b in zip(weights, odd_squares, strict=True) if w > _NEGLIGIBLE],
            self._real_squares(duals[len(rows) :]),
        )

    def _block_entries(self, basis: Reals) -> Iterator[tuple[float, Reals]]:
        """The entries of a block, in Clarabel's order and scale."""
        for i, j in zip(*np.tril_indices(basis.shape[1]), strict=True):
            row = self._space.coefficients(np.outer(basis[:, i], basis[:, j]))
            yield (1.0, row) if i == j else (0.0, sqrt(2) * row)

    def _real_squares(self, duals: Reals) -> list[Reals]:
        """Vectors of different blocks share a square, since their products cancel over an orbit."""
        by_block = []
        for basis in self._space.bases:
            size = basis.shape[1]
            i, j = np.tril_indices(size)
            block = np.zeros((size, size))
            block[i, j] = duals[: len(i)] / np.where(i == j, 1, sqrt(2))
            duals = duals[len(i) :]
            values, vectors = np.linalg.eigh(block)
            by_block.append((basis @ (vectors * np.sqrt(values.clip(0)))).T[::-1])
        nothing = np.zeros(len(self._space.bases[0]))
        return [np.sum(vectors, axis=0) for vectors in zip_longest(*by_block, fillvalue=nothing)]


def _settings() -> object:
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.max_threads = 1
    settings.tol_gap_abs = settings.tol_gap_rel = settings.tol_feas = 1e-7
    return settings

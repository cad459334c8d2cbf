"""An upper bound on α_loop from weighted squares.

Give each overlap the sign σ of its colour, and a whole number b. Then (Σ bσ)² is at least 0, and at
least 1 if Σ b is odd. The squares are expanded, and summed over each orbit of pairs of overlaps.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import floor
from typing import NamedTuple

import numpy as np

from debruijn.maths.word_orbits import orbits


class Square(NamedTuple):
    weight: int
    entries: tuple[int, ...]
    """The number b of each overlap."""


@dataclass(frozen=True)
class SquaresCase:
    """Any squares give a true bound on the sets without constant words."""

    k: int
    q: int
    denominator: int
    squares: tuple[Square, ...]

    @cached_property
    def value(self) -> Fraction:
        count, pairs = self.q ** (self.k - 1), orbits(2 * self.k - 2, self.q, 0)
        words = np.arange(self.q**self.k)
        joins = np.zeros((count, count), object)
        joins[words % count, words // self.q] = self.denominator
        # Four times the size of the set, plus half of each square, is at most a linear function of
        # which pairs are cut. It starts from the value where none is, and these are its slopes.
        slopes, start = joins + joins.T, 0
        for weight, entries in self.squares:
            slopes -= weight * np.outer(b := np.array(entries, object), b)
            start += weight * (sum(entries) ** 2 // 2)
        totals = np.zeros(len(pairs.keys), object)
        np.add.at(totals, pairs.of_word, slopes.ravel())
        return Fraction(start + totals[totals > 0].sum(), 4 * self.denominator)

    @property
    def bound(self) -> int:
        return max(floor(self.value), 0)

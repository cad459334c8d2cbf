"""The orbits of words under the symmetries that upper bounds use."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Indices = NDArray[np.int64]


class Orbits(NamedTuple):
    """The orbits of words under reversal, and renaming that keeps the first s letters together."""

    keys: Indices
    """A word of each, ascending."""
    of_word: Indices
    sizes: Indices
    patterns: Indices
    """Of each word. A key is the smaller pattern of a word and its reverse."""


@lru_cache(maxsize=4)
def orbits(k: int, q: int, s: int) -> Orbits:
    letters = [np.arange(q**k) // q**place % q for place in range(k)]
    patterns = _patterns(letters, q, s)
    keys = np.minimum(patterns, _patterns(letters[::-1], q, s))
    return Orbits(*np.unique(keys, return_inverse=True, return_counts=True), patterns)


def _patterns(letters: list[Indices], q: int, s: int) -> Indices:
    """The letters of each word, renamed in the order in which they first occur."""
    low, high = np.zeros_like(letters[0]), np.full_like(letters[0], s)
    names: list[Indices] = []
    for letter in letters:
        name = np.where(letter < s, low, high)
        for earlier, its_name in zip(letters, names, strict=False):
            np.copyto(name, its_name, where=earlier == letter)
        low += (letter < s) & (name == low)
        high += (letter >= s) & (name == high)
        names.append(name)
    return q ** np.arange(len(names)) @ np.array(names)

"""Rotation and reversal of many binary words at once."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

Words = NDArray[np.int64]

_CHUNK = 1 << 18


def rotate(words: Words, k: int, steps: int | Words = 1) -> Words:
    return (words << steps | words >> (k - steps)) & ((1 << k) - 1)


def reverse(words: Words, length: int) -> Words:
    result = np.zeros_like(words)
    for position in range(length):
        result = result << 1 | words >> position & 1
    return result


def least_rotation(words: Words, k: int) -> Words:
    least = words.copy()
    for start in range(0, len(words), _CHUNK):
        part = slice(start, start + _CHUNK)
        for steps in range(1, k):
            np.minimum(least[part], rotate(words[part], k, steps), out=least[part])
    return least


def periods(words: Words, k: int) -> Words:
    result = np.full_like(words, k)
    for steps in range(k // 2, 0, -1):
        if k % steps == 0:
            result[rotate(words, k, steps) == words] = steps
    return result


def proper_necklaces(k: int) -> Iterator[Words]:
    """The least word of each non-constant orbit, in ascending batches. It reads 0…1."""
    for start in range(1, 1 << (k - 1), 2 * _CHUNK):
        words = np.arange(start, min(start + 2 * _CHUNK, 1 << (k - 1)), 2, dtype=np.int64)
        for steps in range(1, k):
            words = words[words <= rotate(words, k, steps)]
        if len(words):
            yield words

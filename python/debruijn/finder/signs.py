"""A colouring of the overlaps that is tight on all orbits but a few.

Let ω = exp(2πi·m/k) with m = (k+1)/2, and z(x) = Σ xⱼωʲ for a word x = x₀…x_{k-1}. The imaginary
part of z(x) does not involve x₀, so its sign is a colour of the overlap x₁…x_{k-1}. Rotating x
turns z(x) by π - π/k, so round an orbit the colour alternates with exactly one exception, unless
z(x) = 0. Mykkeltveit used the same map, with ω = exp(2πi/k), to break the cycles of these graphs.
"""

import math

import numpy as np
from numpy.typing import NDArray

from debruijn.maths.word_arrays import Words

_SCALE = 1 << 40


def sign_colouring(k: int) -> tuple[NDArray[np.bool_], Words]:
    """The colour of each overlap, and the overlaps whose sum is zero, which may take either."""
    weights = [round(_SCALE * (-1) ** j * math.sin(math.pi * j / k)) for j in range(1, k)]
    front, back = _all_sums(weights[: k // 2]), _all_sums(weights[k // 2 :])
    colours = np.empty((len(front), len(back)), np.bool_)
    ties = []
    for index, offset in enumerate(front):
        sums = back + offset
        colours[index] = sums > 0
        # Each of the k - 1 weights was rounded by less than 1.
        ties.append(index * len(back) + np.flatnonzero(np.abs(sums) < k))
    return colours.ravel(), np.concatenate(ties)


def _all_sums(weights: list[int]) -> Words:
    """The weighted sum of each binary word, first letter highest."""
    sums = np.zeros(1, np.int64)
    for weight in reversed(weights):
        sums = np.concatenate([sums, sums + weight])
    return sums

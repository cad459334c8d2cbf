"""Colourings of the overlaps by the sign of a Fourier coefficient.

For odd k, let ω = exp(2πi·m/k) with m = (k+1)/2, and z(x) = Σ xⱼωʲ for a word x = x₀…x_{k-1}. The
imaginary part of z(x) does not involve x₀, so its sign is a colour of the overlap x₁…x_{k-1}.
Rotating x turns z(x) by π - π/k, so round an orbit the colour alternates with exactly one
exception, unless z(x) = 0. Mykkeltveit used the same map, with ω = exp(2πi/k), to break the cycles
of these graphs.

For even k the cycles have length k + 1, and an overlap lacks two of their letters. Its sign is then
right only where the coefficient is large.
"""

import math
from collections.abc import Callable

import numpy as np

from debruijn.maths.colourings import Colours
from debruijn.maths.word_arrays import Words

_SCALE = 1 << 40


def sign_colouring(k: int, q: int = 2) -> tuple[Colours, Words]:
    """For odd k, the colour of each overlap, and those whose sum is zero, which may take either."""
    weights = [round(_SCALE * (-1) ** j * math.sin(math.pi * j / k)) for j in range(1, k)]
    front, back = _all_sums(weights[: k // 2], q), _all_sums(weights[k // 2 :], q)
    # Each of the k - 1 weights was rounded by less than 1.
    error, order = k * (q - 1), np.argsort(back)
    firsts = np.searchsorted(back[order], -front - error, "right")
    lasts = np.searchsorted(back[order], -front + error)
    ties = [row * len(back) + order[firsts[row] : lasts[row]] for row in range(len(front))]
    return (back > -front[:, None]).ravel(), np.sort(np.concatenate(ties))


def odd_colouring(k: int, q: int) -> Colours:
    """Tight on every orbit, and no neighbour of 0ᵏ is selected.

    An orbit with z = 0 runs through ties alone, and shares none with another such orbit. It colours
    them in turn, from its least word on. Other orbits are tight whatever colour their tie takes.
    """
    colours, ties = sign_colouring(k, q)
    words = (ties[:, None] * q + np.arange(q)).ravel()
    flat = words[np.isin(words % len(colours), ties)]
    turned, least, steps = flat, flat, np.zeros_like(flat)
    for step in range(1, k):
        turned = turned % len(colours) * q + turned // len(colours)
        steps[turned < least] = step
        least = np.minimum(least, turned)
    colours[flat // q] = steps % 2 == 1
    return colours


def even_colouring(k: int, q: int) -> Colours:
    return _even_part(k, q, math.sin) > 0


def doubtful_overlaps(k: int, reach: float) -> Words:
    """For two letters, those where the coefficient is small or nearly real."""
    real, imaginary = (_even_part(k, 2, wave) / _SCALE / reach for wave in (math.cos, math.sin))
    return np.flatnonzero((np.hypot(real, imaginary) < 3) | (abs(imaginary) < 8 * np.pi / (k + 1)))


def _even_part(k: int, q: int, wave: Callable[[float], float]) -> Words:
    """The real or imaginary part for each overlap, with letters centred on zero, two apart."""
    angles = (math.pi * (j + 1.5) / (k + 1) for j in range(k - 1))
    weights = [round(_SCALE * (-1) ** j * wave(angle)) for j, angle in enumerate(angles)]
    return 2 * _all_sums(weights, q) - (q - 1) * sum(weights)


def _all_sums(weights: list[int], q: int) -> Words:
    """The weighted sum of each word, first letter highest."""
    sums = np.zeros(1, np.int64)
    for weight in reversed(weights):
        sums = (weight * np.arange(q, dtype=np.int64)[:, None] + sums).ravel()
    return sums

"""Evaluates the library's theorems at one length and alphabet. It does not run Lean."""

from dataclasses import dataclass
from pathlib import Path

from debruijn.errors import InputError
from debruijn.known.index import read_known
from debruijn.project import find_project

MAX_K = 200
MAX_Q = 10**18


@dataclass(frozen=True)
class Interval:
    lower: int
    upper: int
    exact: bool
    lower_theorems: tuple[str, ...]
    upper_theorems: tuple[str, ...]

    def describe(self, name: str) -> str:
        if self.exact:
            theorems = dict.fromkeys(self.lower_theorems + self.upper_theorems)
            return f"{name} = {self.lower}  ({', '.join(theorems)})"
        return (
            f"{self.lower} ≤ {name} ≤ {self.upper}\n"
            f"  lower: {', '.join(self.lower_theorems)}\n  upper: {', '.join(self.upper_theorems)}"
        )


@dataclass(frozen=True)
class Bounds:
    k: int
    q: int
    alpha: Interval
    alpha_loop: Interval

    def __str__(self) -> str:
        at = f"({self.k},{self.q})"
        return f"{self.alpha.describe('α' + at)}\n{self.alpha_loop.describe('α_loop' + at)}"


def alpha(k: int, q: int, *, project: str | Path | None = None) -> Bounds:
    """α(k,q) and α_loop(k,q) where the library proves them, else the best intervals it proves."""
    if not (2 <= k <= MAX_K and 2 <= q <= MAX_Q):
        raise InputError(f"K must be from 2 to {MAX_K} and Q from 2 to 10^18, not {k} and {q}")
    known = read_known(find_project(project))
    intervals = [
        Interval(low.value, high.value, low.value == high.value, low.theorems, high.theorems)
        for low, high in (known.interval(k, q, loops=loops) for loops in (False, True))
    ]
    return Bounds(k, q, *intervals)

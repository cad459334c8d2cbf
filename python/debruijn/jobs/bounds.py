"""Evaluates the library's theorems at one length and alphabet. It does not run Lean."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from debruijn.errors import InputError
from debruijn.formats.certificates import read_certificate
from debruijn.jobs.generating import certificate_files
from debruijn.maths.multipliers import Multipliers
from debruijn.maths.necklaces import is_prime, necklace_bound
from debruijn.maths.tables import FibreTable, apportion
from debruijn.project import Project, find_project
from debruijn.render.lean import module_name, table_name

MAX_K = 200
MAX_Q = 10**18

_Step = tuple[int, tuple[str, ...]]
"""A bound, and the theorems that give it."""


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
    found = find_project(project)
    if k == 2:
        loops = q * q // 4
        return Bounds(k, q, _exactly(max(q, loops), "alpha_two"), _exactly(loops, "alphaLoop_two"))
    if k % 2 == 1:
        size, (name, loop_name) = necklace_bound(k, q), _odd_theorems(k, q, found)
        return Bounds(k, q, _exactly(size + 1, name), _exactly(size, loop_name))
    between = ("alpha_eq_necklaceBound", "mul_alphaLoop_le_succ")
    lowers: list[_Step] = [(q * necklace_bound(k - 1, q), between)]
    uppers: list[_Step] = [(necklace_bound(k + 1, q) // q, between)]
    if k == 4:
        uppers.append((11 * q**4 // 28, ("alphaLoop_four_le",)))
        for certificate in _length_four_certificates(found):
            if isinstance(certificate, FibreTable):
                lowers += _table_bounds(certificate, q)
            else:
                uppers.append((int(certificate.lambda_bound * q**4), ("alphaLoop_four_le_sharp",)))
    low, low_by = max(lowers, key=lambda step: step[0])
    high, high_by = min(uppers, key=lambda step: step[0])
    return Bounds(
        k,
        q,
        Interval(
            low,
            high + q,
            False,
            (*low_by, "alphaLoop_le_alpha"),
            (*high_by, "alpha_le_alphaLoop_add"),
        ),
        Interval(low, high, low == high, low_by, high_by),
    )


def _exactly(value: int, theorem: str) -> Interval:
    return Interval(value, value, True, (theorem,), (theorem,))


def _odd_theorems(k: int, q: int, project: Project) -> tuple[str, str]:
    """The most specific ones. A certificate of composite length speaks of two letters only."""
    certified = (project.generated / "Certificates" / f"K{k}.lean").is_file()
    if certified and (is_prime(k) or q == 2):
        suffix = "" if is_prime(k) else "_two"
        return f"alpha_{k}{suffix}", f"alphaLoop_{k}{suffix}"
    general = "alpha_of_prime" if is_prime(k) else "alpha_eq_necklaceBound"
    return general, general


def _length_four_certificates(project: Project) -> Iterator[FibreTable | Multipliers]:
    for path in certificate_files(project.certificates):
        certificate = read_certificate(path) if path.suffix.lower() == ".json" else None
        if isinstance(certificate, FibreTable | Multipliers) and not certificate.find_fault():
            generated = project.generated / (module_name(certificate).replace(".", "/") + ".lean")
            if generated.is_file():
                yield certificate


def _table_bounds(table: FibreTable, q: int) -> Iterator[_Step]:
    name = table_name(table)
    counted: tuple[str, ...] = (
        (f"weightedCount_{name}", "weightedCount_le_alphaLoop")
        if table.is_weighted
        else (f"count4_{name}", "count4_le_alphaLoop")
    )
    size, count = table.total_weight, table.count
    while size <= q:
        yield (q // size) ** 4 * count, counted + ("le_alphaLoop_of_smaller",) * (size != q)
        if not table.gadget_pair:
            break
        size, count = 2 * size, 16 * count + 1
        counted = (f"localHyp_{name}", "count4_tower", "count4_le_alphaLoop")
    rounded = replace(table, weights=apportion(table.weights, q))
    yield rounded.count, ("weightedCount_le_alphaLoop", name)

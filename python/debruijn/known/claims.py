"""The strongest statements that certificates prove."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from debruijn.formats.certificates import Certificate
from debruijn.known.bounds import Known
from debruijn.known.facts import Bound, Fact
from debruijn.maths.colourings import ColouringCertificate
from debruijn.maths.markers import MarkerCertificate
from debruijn.maths.multipliers import Multipliers
from debruijn.maths.necklaces import necklace_bound
from debruijn.maths.tables import FibreTable

DERIVED_LENGTHS = (9, 15, 19, 23)
"""Odd lengths that have the theorems of a certificate, from the theorem for every odd length."""


@dataclass(frozen=True)
class Claim:
    """What a colouring proves of one of α and α_loop."""

    fact: Fact
    constants: tuple[int, ...]
    """The letters whose constant words the set holds."""
    upper: Bound | None
    """The upper bound that the set meets, which makes the fact an equality."""

    @property
    def density(self) -> Fraction:
        return Fraction(self.fact.value, self.fact.q**self.fact.k)


def claim(colouring: ColouringCertificate, known: Known, *, loops: bool) -> Claim:
    """What a file says of its size goes into the statement, so that Lean checks that too."""
    k, q, constants = colouring.k, colouring.q, colouring.constants
    size = colouring.size if colouring.claimed_size is None else colouring.claimed_size
    # A constant word can bar more words than it gains.
    if constants and (loops or colouring.loop_size > size == colouring.size):
        constants, size = (), colouring.loop_size
    upper = known.upper(k, q, loops=loops)
    meets = upper.value == size
    fact = Fact("Colourings", k, q, loops, "exact" if meets else "lower", size)
    return Claim(fact, constants, upper if meets else None)


def library_claim(colouring: ColouringCertificate, known: Known) -> Claim:
    """α and α_loop need sets of their own, so in the library each file speaks of one of them."""
    return claim(colouring, known, loops=not colouring.constants)


def known_from(certificates: Collection[Certificate]) -> Known:
    """What a library with these right certificates knows."""
    tables = [c for c in certificates if isinstance(c, FibreTable)]
    multipliers = next((c for c in certificates if isinstance(c, Multipliers)), None)
    # Upper bounds come first, since they decide which colourings give equalities.
    known = Known(tuple(_facts_without_colourings(certificates)), multipliers, lambda: tables)
    colourings = [c for c in certificates if isinstance(c, ColouringCertificate)]
    return replace(known, facts=(*known.facts, *(library_claim(c, known).fact for c in colourings)))


def _facts_without_colourings(certificates: Collection[Certificate]) -> Iterator[Fact]:
    for k in {*DERIVED_LENGTHS, *(c.k for c in certificates if isinstance(c, MarkerCertificate))}:
        for loops in (False, True):
            yield Fact("Markers", k, 2, loops, "exact", necklace_bound(k, 2) + (not loops))

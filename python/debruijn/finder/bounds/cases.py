"""Chooses the cases of a certificate, and which of them to work on.

The first case is for the sets without constant words. For α, a *cover* is a list of cases for all
the other sets. One case with `or_more` is a cover, and a cheap one. Where it is too weak, the
smallest number of constant words gets a case of its own, and so on. Squares follow the walks, where
those have left a gap.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from importlib.util import find_spec
from typing import TypeAlias

from debruijn.finder.bounds.cycles import CycleProgramme, simplified
from debruijn.finder.bounds.programme import Programme
from debruijn.maths.squares import SquaresCase, Vertices
from debruijn.maths.walks import BoundCertificate, Case

_FEW_WORDS = 1000
"""A graph with no more words gets a case for every number of constant words from the start."""
_MAX_PAIR_ORBITS = 600
"""With more, one round of the search for squares would take too long to wait for."""

_Programme: TypeAlias = Programme[Case | SquaresCase]


@dataclass(frozen=True)
class Goals:
    """What the library knows of a graph. No work can lower a theorem below the largest sets."""

    largest_set: int
    largest_without_constants: int
    general_bound: int
    """On α_loop, by a theorem that `prove` cites in place of a weaker first case."""


class CaseSearch:
    def __init__(self, k: int, q: int, goals: Goals, *, loops: bool) -> None:
        self._k, self._q, self._goals, self._loops = k, q, goals, loops
        self._firsts: list[_Programme] = [CycleProgramme(k, q, 0)]
        self._covers: list[Sequence[_Programme]] = [self._first_cover()]
        self._probes: list[_Programme] = []
        """Programmes that only show how low a cover can get."""
        self.lacks_clarabel = False
        """Whether squares were due, and their solver is not installed."""

    @property
    def tried_squares(self) -> bool:
        return len(self._firsts) > 1

    @property
    def value(self) -> Fraction:
        """The best bound so far, before it is rounded down."""
        first = min(programme.best.value for programme in self._firsts)
        return min(max([first, *(p.best.value for p in cover)]) for cover in self._covers)

    def certificate(self) -> BoundCertificate:
        """The best so far. Of two that give one bound, the earlier is the cheaper to check."""
        first = self._best_first()
        cases = [programme.best for programme in (first, *self._best_cover(self._proved(first)))]
        plain = (simplified(case) if isinstance(case, Case) else case for case in cases)
        return BoundCertificate(self._k, self._q, tuple(plain))

    def steps(self) -> Iterator[None]:
        """Yields before each short piece of work, and ends when none is left."""
        yield from self._descend()
        yield from self._refine_cover()
        if self._proved(self._best_first()) > self._goals.largest_without_constants or (
            self._cover_bound() > self._goals.largest_set
        ):
            yield from self._try_squares()

    def close(self) -> None:
        """Stop the solvers, and keep what they have reached."""
        for programmes in (self._firsts, self._probes, *self._covers):
            for programme in programmes:
                programme.close()

    def _first_cover(self) -> list[CycleProgramme]:
        k, q = self._k, self._q
        if self._loops:
            return []
        if q**k <= _FEW_WORDS:
            return [CycleProgramme(k, q, s) for s in range(1, q + 1)]
        return [CycleProgramme(k, q, 0, or_more=True)]

    def _descend(self) -> Iterator[None]:
        """Work on the case with the highest bound, for as long as that can lower a theorem."""
        first, cover = self._firsts[-1], self._covers[-1]
        while True:
            goal = self._goal([*cover, *self._probes])
            unfinished = [p for p in cover if p.best.bound > goal]
            if first.best.bound > self._goals.largest_without_constants:
                unfinished.insert(0, first)
            if not (unfinished := [p for p in unfinished if not p.converged]):
                return
            yield
            max(unfinished, key=lambda p: p.best.value).advance()

    def _refine_cover(self) -> Iterator[None]:
        """Take numbers of constant words out of the last case, while it is the weakest."""
        k, q = self._k, self._q
        if self._rest_is_weakest():
            # The case with every constant word is as symmetric as the first, and so as quick.
            self._probes = [probe := CycleProgramme(k, q, q)]
            while not probe.converged and probe.best.bound > self._goal([]):
                yield
                probe.advance()
        while self._rest_is_weakest():
            *cover, rest = self._covers[-1]
            if s := rest.best.constants:
                cover.append(CycleProgramme(k, q, s))
            cover += [CycleProgramme(k, q, s + 1, or_more=True)] if s + 1 < q else self._probes
            self._covers.append(cover)
            yield from self._descend()

    def _try_squares(self) -> Iterator[None]:
        vertices = Vertices(self._k, self._q, split=not self._loops)
        if vertices.obstacle or len(set(vertices.pair_orbits.flat)) > _MAX_PAIR_ORBITS:
            return
        if not find_spec("clarabel"):
            self.lacks_clarabel = True
            return
        # Clarabel and SciPy are slow to load.
        from debruijn.finder.bounds.squares import SquaresProgramme

        self._probes = []
        self._firsts.append(SquaresProgramme(self._k, self._q, with_constants=False))
        if not self._loops:
            self._covers.append([SquaresProgramme(self._k, self._q, with_constants=True)])
        yield from self._descend()

    def _rest_is_weakest(self) -> bool:
        if not (cover := self._covers[-1]) or not cover[-1].best.or_more:
            return False
        return cover[-1].best.bound > self._goal([*cover[:-1], *self._probes])

    def _goal(self, others: Sequence[_Programme]) -> int:
        """The bound below which a case of a cover gains nothing, given the first and these."""
        reached = [programme.best.bound for programme in others if programme.converged]
        if self._firsts[-1].converged:
            reached.append(self._proved(self._best_first()))
        return max([self._goals.largest_set, *reached])

    def _proved(self, first: _Programme) -> int:
        """The bound on α_loop that `prove` would state."""
        if self._loops:
            return first.best.bound
        return min(first.best.bound, self._goals.general_bound)

    def _best_first(self) -> _Programme:
        return min(self._firsts, key=lambda programme: programme.best.bound)

    def _best_cover(self, enough: int) -> Sequence[_Programme]:
        return min(self._covers, key=lambda cover: max([enough, *(p.best.bound for p in cover)]))

    def _cover_bound(self) -> int:
        return max((programme.best.bound for programme in self._best_cover(0)), default=0)

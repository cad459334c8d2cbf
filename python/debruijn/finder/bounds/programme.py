"""What the searches for one case of an upper bound have in common."""

from abc import ABC, abstractmethod
from collections.abc import Generator
from typing import Generic, TypeVar

from debruijn.maths.squares import SquaresCase
from debruijn.maths.walks import Case

_Found = TypeVar("_Found", bound=Case | SquaresCase, covariant=True)


class Programme(ABC, Generic[_Found]):
    """Improves one case in short pieces of work, so that several can take turns."""

    def __init__(self, start: _Found) -> None:
        self.best = start
        self.converged = False
        """Whether more work would gain nothing."""
        self._rounds = self._run()

    def advance(self) -> None:
        """Do a short piece of work."""
        try:
            next(self._rounds)
        except StopIteration:
            self.converged = True

    def close(self) -> None:
        """Stop the solver, and keep what it has reached."""
        self._rounds.close()

    @abstractmethod
    def _run(self) -> Generator[None, None, None]:
        """Yields after each piece of work, and ends when it has converged."""

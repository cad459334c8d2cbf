"""Checks and writes a set that a search found, and says how it compares with the library's."""

import shlex
from array import array
from dataclasses import dataclass, replace

from debruijn.errors import WrongCertificateError
from debruijn.export.word_files import write_words
from debruijn.formats.colourings import require_graph, write_colouring
from debruijn.formats.markers import require_length, write_markers
from debruijn.jobs.destination import Destination
from debruijn.known.index import read_known
from debruijn.maths.colourings import ColouringCertificate
from debruijn.maths.markers import MarkerCertificate
from debruijn.progress import Progress
from debruijn.project import find_project

NOT_A_PROOF = "This does not show that no certificate exists."


@dataclass(frozen=True)
class SearchResult:
    outcome: str
    """`found` if the set meets the upper bound or the target; else `stalled`, `timeout`,
    `interrupted`, or `unsatisfiable`, which speaks only of the problem that was posed."""
    k: int
    size: int | None
    """Of the set that was written, if any."""
    message: str
    q: int = 2
    upper_bound: int | None = None
    beats_library: bool = False
    """Whether the set is larger than any that the library proves to exist."""


class Wanted:
    """A set in one graph, and how it is to be written."""

    def __init__(self, k: int, q: int, *, loops: bool, words: bool) -> None:
        self.k, self.q, self.loops, self.words = k, q, loops, words
        self.has_markers = k > 1 and k % 2 == 1 and q == 2
        if self.has_markers:
            require_length(k)
        if loops or words or not self.has_markers:
            require_graph(k, q)
        known = read_known(find_project())
        self.lower, self.upper = (bound.value for bound in known.interval(k, q, loops=loops))
        self.general_upper = replace(known, facts=()).upper(k, q, loops=loops).value
        """Without the certificates on single graphs, which come and go."""

    def nothing(self, outcome: str, reason: str) -> SearchResult:
        return SearchResult(outcome, self.k, None, f"{reason} {NOT_A_PROOF}")

    def verified(self, markers: "array[int]", solver: str, progress: Progress) -> MarkerCertificate:
        progress("Verifying the answer")
        certificate = MarkerCertificate.including_zeros(self.k, markers)
        if certificate.find_fault():
            cause = f"the answer is no solution for k={self.k}; nothing written"
            raise WrongCertificateError(cause, solver)
        return certificate

    def save(
        self,
        found: MarkerCertificate | ColouringCertificate,
        origin: str,
        destination: Destination,
        outcome: str = "found",
        remark: str = "",
    ) -> SearchResult:
        """A colouring's set is independent whatever the colours are, so its count verifies it."""
        if isinstance(found, MarkerCertificate) and (self.words or self.loops):
            found = ColouringCertificate(self.k, 2, found.colouring(), () if self.loops else (0,))
        if isinstance(found, MarkerCertificate):
            size, text = found.target_size, write_markers(found, origin)
        else:
            size = found.size
            text = write_words(found) if self.words else iter([write_colouring(found, origin)])
        destination.write(text)
        graph = f"k={self.k}" + f", q={self.q}" * (self.q != 2)
        first = f"Wrote {destination}: {graph}, {size} words, verified.{self._gap(size)}"
        message = "\n".join(filter(None, (first, remark, self._standing(size, destination))))
        return SearchResult(outcome, self.k, size, message, self.q, self.upper, size > self.lower)

    def _gap(self, size: int) -> str:
        if size < self.upper:
            return f" That is {self.upper - size} below the upper bound of {self.upper}."
        return "" if self.has_markers else " That is the upper bound."

    def _standing(self, size: int, destination: Destination) -> str:
        bound = f"α{'_loop' * self.loops}({self.k},{self.q}) ≥ {self.lower}"
        if size > self.lower:
            return announcement(bound, destination)
        return f"The library already proves {bound}." * (size < self.upper)


def announcement(beaten: str, destination: Destination) -> str:
    file = "FILE"
    if destination.path is not None:
        file = shlex.quote("./" * str(destination).startswith("-") + str(destination))
    return (
        f"This beats the best that the library proves, {beaten}.\n"
        f"Next, run `debruijn prove {file}`. To add it to the library, see "
        "docs/adding-a-certificate.md."
    )

"""The sets that people have, each as the general certificate that it gives."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from debruijn.maths.colourings import ColouringCertificate, ones
from debruijn.maths.faults import Fault
from debruijn.maths.word_arrays import Words


@dataclass(frozen=True)
class SpeltWords:
    """Words by their values, with what a message needs to show them as their file has them."""

    k: int
    names: list[str]
    """Of the letters."""
    values: Words
    line: Callable[[int], int]
    """For a position in the list."""
    first_number: int | None = None
    """That of the word 0…0, if the file gives vertices by number."""

    @classmethod
    def of(cls, table: NDArray[Any], names: list[str], line: Callable[[int], int]) -> "SpeltWords":
        """From a row of letters for each word."""
        values = np.zeros(len(table), np.int64)
        for column in table.T:
            values *= len(names)
            values += column
        return cls(table.shape[1], names, values, line)

    @property
    def q(self) -> int:
        return len(self.names)

    def spell(self, word: int) -> str:
        letters = [self.names[a] for a in np.unravel_index(word, (self.q,) * self.k)]
        text = f"({', '.join(letters)})" if len(self.names[-1]) > 1 else "".join(letters)
        return text if self.first_number is None else f"vertex {word + self.first_number} = {text}"

    def occur_in(self, text: str) -> bool:
        """Whether any word of the graph does, in one piece or letter by letter."""
        names, k = self.names + ["0"] * (self.names[0] == "1"), self.k  # 0 may just be unused.
        letters = "".join(names)
        if k > 3 or re.match(rf"\W*\w{{{k}}}\b", text):  # In a sentence, "at" and "tag" are no DNA.
            text = text.upper()
        kind = r"\d" if letters.isdigit() else "[A-Za-z]"
        apart = r"""[-_\s,;|'"]+""".join([f"(?:{'|'.join(names)})"] * k)
        return bool(
            re.search(rf"(?<!{kind})[{letters}]{{{k}}}(?!{kind})|(?<![^\W_]){apart}\b", text)
        )

    def only(self, chosen: NDArray[np.bool_]) -> "SpeltWords":
        positions = np.flatnonzero(chosen)
        return replace(self, values=self.values[chosen], line=lambda n: self.line(positions[n]))

    def starts_with_a_count(self) -> bool:
        """Whether the first word is 0, 1, 2, … or 1, 2, 3, …, and no other has its last letter."""
        first = np.array(np.unravel_index(self.values[0], (self.q,) * self.k))
        if self.k < 3 or len(self.values) < 2 or first[0] > 1 or (np.diff(first) != 1).any():
            return False
        return bool(np.max(np.unravel_index(self.values[1:], (self.q,) * self.k)) < first[-1])

    def find_repeat(self) -> Fault | None:
        word = int(np.bincount(self.values).argmax())
        lines = [self.line(place) for place in np.flatnonzero(self.values == word)[:2]]
        cause = f"{self.spell(word)!r} is given twice, first on line {lines[0]}"
        return Fault(cause, lines[1]) if lines[1:] else None


@dataclass(frozen=True)
class WordList(ColouringCertificate):
    """If the words are independent, the colouring's set holds them all, and perhaps more."""

    listed: int = 0
    """The number of different words."""
    repeats: int = 0
    fault: Fault | None = None

    @classmethod
    def of(cls, spelt: SpeltWords) -> "WordList":
        k, q, words = spelt.k, spelt.q, spelt.values
        colouring = ColouringCertificate.from_words(k, q, words)
        inside = np.zeros(q**k, np.bool_)
        inside[words] = True
        listed, fault = int(np.count_nonzero(inside)), None
        if edge := _find_edge(k, q, words):
            (x, line), (y, other) = ((spelt.spell(words[n]), spelt.line(n)) for n in edge)
            cause = f"two words are adjacent: {x} (line {line}) → {y} (line {other})"
            fault = Fault(cause, min(line, other))
        colours, constants, repeats = colouring.colours, colouring.constants, len(words) - listed
        return cls(k, q, colours, constants, listed=listed, repeats=repeats, fault=fault)

    def find_fault(self) -> Fault | None:
        return self.fault


class SamplingScheme(ColouringCertificate):
    """Each window of k - 1 letters samples the first or the last k - 2 of them, by its colour."""

    @classmethod
    def of(cls, windows: SpeltWords) -> "SamplingScheme":
        """From the windows of colour 1."""
        k, q = windows.k + 1, windows.q
        colours = np.zeros(q**windows.k, np.bool_)
        colours[windows.values] = True
        return cls(k, q, cls.from_array(k, q, colours).colours)

    @staticmethod
    def find_gap(windows: SpeltWords) -> Fault | None:
        counts = np.bincount(windows.values, minlength=windows.q**windows.k)
        cause = (
            f"the word {windows.spell(int(counts.argmin()))} has no value, and a scheme needs all "
            f"{len(counts)}. If the words with value 1 are the set, pass --length {windows.k}"
        )
        return None if counts.all() else Fault(cause, windows.line(0))

    @property
    def sampling_density(self) -> Fraction:
        """Two windows in a row share their sample just when they make a selected word."""
        return 1 - Fraction(self.loop_size, self.q**self.k)


def _find_edge(k: int, q: int, words: Words) -> tuple[int, int] | None:
    """The positions of two different words x → y. One of them at least is not constant."""
    prefixes, suffixes = words // q, words % q ** (k - 1)
    varied = words % ones(k, q) != 0
    for heads, tails in ((varied, np.True_), (~varied, varied)):
        starts = np.zeros(q ** (k - 1), np.bool_)
        starts[prefixes[heads]] = True
        if (leads_in := starts[suffixes] & tails).any():
            x = int(leads_in.argmax())
            return x, int((heads & (prefixes == suffixes[x])).argmax())
    return None


def graphs_of_order(order: int, k: int | None, q: int | None) -> list[tuple[int, int]]:
    """Each (k, q), both at least 2, whose graph has so many vertices. Either may be given."""
    roots = ((n, round(order ** (1 / n))) for n in range(2, order.bit_length()))
    return [
        (n, root) for n, root in roots if root**n == order and k in (None, n) and q in (None, root)
    ]

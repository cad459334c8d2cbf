"""The headings of a file of results and the theorems under each, read without running Lean."""

import re
from dataclasses import dataclass

from debruijn.kernel.sources import Module

_HEADING = re.compile(r"^/-! (##?) (.+?)(?: \((as .+)\))? -/$", re.MULTILINE)
_THEOREM = re.compile(r"^(?:@\[.*?\] )?theorem (\S+)", re.MULTILINE)
_DOCSTRING = re.compile(r"^/--(.*?)-/", re.MULTILINE | re.DOTALL)
_COMPARISON = "Compared with the paper:"


@dataclass(frozen=True)
class Row:
    title: str
    """The last heading `#` above it."""
    theorems: tuple[str, ...]
    status: str
    """What its heading claims: `## Theorem 23 (as corrected)` is "proved as corrected"."""
    differs: str
    """How its docstrings compare it with the paper."""


def read_rows(results: Module) -> dict[str, Row]:
    """A row for each heading `##`, by the heading's item."""
    rows: dict[str, Row] = {}
    title = ""
    headings = list(_HEADING.finditer(results.text))
    ends = [*(heading.start() for heading in headings), len(results.text)][1:]
    for heading, end in zip(headings, ends, strict=True):
        level, item, caveat = heading.groups("")
        if level == "#":
            title = item
            continue
        earlier = rows.get(item, Row(title, (), "proved", ""))
        docstrings = _DOCSTRING.findall(results.text, heading.end(), end)
        comparisons = [earlier.differs, *(split_docstring(text)[1] for text in docstrings)]
        rows[item] = Row(
            earlier.title,
            (*earlier.theorems, *theorem_names(results.code[heading.end() : end])),
            f"proved {caveat}" if caveat else earlier.status,
            " ".join(filter(None, comparisons)),
        )
    return rows


def theorem_names(code: str) -> list[str]:
    """As the source spells them. What they state is taken from Lean, and never from here."""
    return _THEOREM.findall(code)


def split_docstring(text: str) -> tuple[str, str]:
    """What a theorem says in words, and how it differs from the paper's."""
    words, _, differs = " ".join(text.split()).partition(_COMPARISON)
    return words.strip(), differs.strip()

"""The reader's files: what `Results.lean` states under each heading, and with which definitions."""

import re
from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass

from debruijn.kernel.audit import Findings
from debruijn.kernel.sources import Module

NAMESPACE = "DeBruijn"
RESULTS = "DeBruijn.Results"
"""Both the module and the namespace of its theorems."""
RESULTS_PATH = "lean/DeBruijn/Results.lean"
DEFINITIONS = ("DeBruijn.Definitions", "DeBruijn.Notions", "DeBruijn.Measure.Definitions")

_HEADING = re.compile(r"^/-! ## (.+?)(?: \((.+)\))? -/$", re.MULTILINE)
_THEOREM = re.compile(r"^(?:@\[.*?\] )?theorem (\S+)", re.MULTILINE)


@dataclass(frozen=True)
class Row:
    theorems: tuple[str, ...]
    status: str
    """What its heading claims: `## Theorem 23 (as corrected)` is "proved as corrected"."""


def read_rows(results: Module) -> dict[str, Row]:
    """The theorems under each heading, by the heading's item."""
    rows: dict[str, Row] = {}
    headings = list(_HEADING.finditer(results.text))
    ends = [*(heading.start() for heading in headings), len(results.text)][1:]
    for heading, end in zip(headings, ends, strict=True):
        names = theorem_names(results.code[heading.end() : end])
        earlier = rows[heading[1]].theorems if heading[1] in rows else ()
        rows[heading[1]] = Row((*earlier, *names), f"proved {heading[2] or ''}".strip())
    return rows


def theorem_names(code: str) -> list[str]:
    """As the source spells them. What they state is taken from Lean, and never from here."""
    return _THEOREM.findall(code)


def definitions_behind(names: Iterable[str], findings: Findings) -> list[str]:
    """The library's definitions that these statements use, then those that these use, and so on."""
    known = findings.declarations
    found: dict[str, None] = {}
    pending = deque(names)
    while pending:
        for name in sorted(known[pending.popleft()].states):
            if name in known and not known[name].is_theorem and name not in found:
                found[name] = None
                pending.append(name)
    return list(found)


def find_fault(name: str, findings: Findings) -> str | None:
    """Why a reader of the reader's files could be misled about the restated theorem `name`."""
    restated = f"{RESULTS}.{name}"
    if findings.declarations[restated].module != RESULTS:
        return f"{name} is declared in {findings.declarations[restated].module}"
    if not definitions_behind([restated], findings):
        return f"{name} speaks of none of the definitions"
    return None

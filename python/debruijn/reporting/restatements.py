"""The reader's files: which definitions the statements of `Results.lean` use."""

from collections import deque
from collections.abc import Iterable

from debruijn.kernel.audit import Findings

NAMESPACE = "DeBruijn"
RESULTS = "DeBruijn.Results"
"""Both the module and the namespace of its theorems."""
RESULTS_PATH = "lean/DeBruijn/Results.lean"
MAIN = "DeBruijn.Main"
DEFINITIONS = ("DeBruijn.Definitions", "DeBruijn.Notions", "DeBruijn.Measure.Definitions")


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

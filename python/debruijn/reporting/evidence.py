"""What the report shows of a run: statements, the definitions they use, and dependencies."""

import re
from collections.abc import Iterable, Mapping, Sequence

from debruijn.kernel.audit import Findings
from debruijn.kernel.sources import Module, with_imports
from debruijn.kernel.statements import Statement, find_statement
from debruijn.reporting.catalogue import NAMESPACE, Entry

_PREFIX = f"{NAMESPACE}."
_IDENTIFIER = re.compile(r"[^\W\d][\w'.]*")


class Evidence:
    def __init__(self, library: Mapping[str, Module], findings: Findings) -> None:
        self._library = library
        self._declarations = findings.declarations

    def statement(self, name: str) -> Statement | None:
        """From the module in which the audit found the name."""
        declaration = self._declarations.get(_PREFIX + name)
        return find_statement(self._library[declaration.module], name) if declaration else None

    def definitions(self, theorems: Iterable[str]) -> list[Statement]:
        """Those that the statements name, and those that these name in turn, in reading order."""
        found: dict[str, Statement] = {}
        pending = [statement for name in theorems if (statement := self.statement(name))]
        while pending:
            for word in _IDENTIFIER.findall(pending.pop().source):
                for name in (word, word.rpartition(".")[2]):
                    declaration = self._declarations.get(_PREFIX + name)
                    is_new = declaration and not declaration.is_theorem and name not in found
                    if is_new and (statement := self.statement(name)):
                        found[name] = statement
                        pending.append(statement)
        order = [module.path for module in with_imports(self._library.values(), self._library)]
        return sorted(found.values(), key=lambda found: (order.index(found.file), found.line))

    def dependencies(self, entries: Sequence[Entry]) -> dict[str, list[str]]:
        """For each item, the items that its proofs use, without those that another one brings."""
        owner = {_PREFIX + name: entry.item for entry in entries for name in entry.theorems}
        uses = {}
        for entry in entries:
            reached = {owner.get(name) for name in self._reach(entry.theorems)}
            uses[entry.item] = [e.item for e in entries if e.item in reached and e is not entry]
        return {
            item: [
                used for used in direct if not any(self._via(uses, item, used, o) for o in direct)
            ]
            for item, direct in uses.items()
        }

    @staticmethod
    def _via(uses: Mapping[str, list[str]], item: str, used: str, other: str) -> bool:
        """Whether `other` lies strictly between the two. Items that use each other stay joined."""
        return used in uses[other] and item not in uses[other] and other not in uses[used]

    def _reach(self, theorems: Iterable[str]) -> set[str]:
        reached = {_PREFIX + name for name in theorems} & self._declarations.keys()
        pending = list(reached)
        while pending:
            fresh = (
                self._declarations[pending.pop()].mentions - reached
            ) & self._declarations.keys()
            reached |= fresh
            pending += fresh
        return reached

"""The results that the project reports on, and the status that a run gives each."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from importlib.resources import files
from typing import Any

from debruijn.kernel.audit import Findings
from debruijn.kernel.sources import Module
from debruijn.render.lean import theorems_by_section
from debruijn.reporting import restatements
from debruijn.reporting.restatements import NAMESPACE, RESULTS, RESULTS_PATH

SECTIONS = {
    "paper": "The paper's numbered results",
    "quoted": "What the paper defines or quotes",
    "beyond": "Beyond the paper",
}


@dataclass(frozen=True)
class Entry:
    section: str
    item: str
    words: str
    differs: str = ""
    short: str = ""
    """Its label in the picture of dependencies. The paper's items need none."""
    twins: tuple[str, ...] = ()
    """Theorems through which other proofs use the same facts, for that picture."""
    theorems: tuple[str, ...] = ()
    status: str = "proved"
    restated: bool = True
    """False for a certificate that a user has added, which `Results.lean` does not know."""

    @property
    def stated_as(self) -> list[str]:
        """The full names of the theorems whose statements the reader is shown."""
        return [f"{RESULTS if self.restated else NAMESPACE}.{name}" for name in self.theorems]


@dataclass(frozen=True)
class Headline:
    title: str
    words: str
    rests_on: tuple[str, ...]


def _read(section: str) -> list[dict[str, Any]]:
    text = files("debruijn.reporting").joinpath("catalogue.toml").read_text(encoding="utf-8")
    return [
        {key: tuple(value) if isinstance(value, list) else value for key, value in fields.items()}
        for fields in tomllib.loads(text)[section]
    ]


def read_headlines() -> list[Headline]:
    return [Headline(**fields) for fields in _read("headline")]


def read_catalogue(library: Mapping[str, Module]) -> list[Entry]:
    """Each item's prose, with the theorems and the status that `Results.lean` gives it."""
    rows = restatements.read_rows(library[RESULTS]) if RESULTS in library else {}
    entries = [Entry(section, **fields) for section in SECTIONS for fields in _read(section)]
    return [
        replace(entry, theorems=row.theorems, status=row.status)
        if (row := rows.get(entry.item))
        else entry
        for entry in entries
    ]


def entries_for(library: Mapping[str, Module]) -> list[Entry]:
    """The catalogue, and a row for each certificate that a user has added."""
    entries = read_catalogue(library)
    handwritten = [module for module in library.values() if module.path.startswith("lean/")]
    used = {name for module in handwritten for name in re.findall(r"\w+", module.code)}
    words = "Generated from a file in certificates/, and shown as it was generated."
    entries += [
        Entry("beyond", f"Certificates.{section}", words, theorems=tuple(names), restated=False)
        for module in library.values()
        if module.name.startswith("DeBruijn.Certificates.")
        for section, names in theorems_by_section(module.code).items()
        if used.isdisjoint(names)
    ]
    return entries


def status_of(entry: Entry, findings: Findings | None) -> str:
    if findings is None:
        return "not checked"
    return next((status for status, _ in _faults(entry, findings)), entry.status)


def errors_in(library: Mapping[str, Module], findings: Findings) -> list[str]:
    """What keeps a library that Lean accepts from proving what the catalogue says."""
    entries = entries_for(library)
    errors = [
        f"error: {entry.item}: {cause}"
        for entry in entries
        for _, cause in _faults(entry, findings)
    ]
    if results := library.get(RESULTS):
        items = {entry.item for entry in entries}
        errors += [
            f"{results.path}: error: the heading {item!r} has no entry in catalogue.toml"
            for item in restatements.read_rows(results)
            if item not in items
        ]
    return errors


def _faults(entry: Entry, findings: Findings) -> Iterator[tuple[str, str]]:
    """Each with the status that it leaves the row."""

    def is_theorem(name: str) -> bool:
        return name in findings.declarations and findings.declarations[name].is_theorem

    if not entry.theorems:
        yield "missing", f"{RESULTS_PATH} states no theorem under this heading"
    for name, stated in zip(entry.theorems, entry.stated_as, strict=True):
        if absent := [full for full in (stated, f"{NAMESPACE}.{name}") if not is_theorem(full)]:
            yield "missing", f"the library has no theorem {absent[0]}"
        elif entry.restated and (cause := restatements.find_fault(name, findings)):
            yield "refused", cause

"""Fills the templates of the HTML report and of the paper map."""

import re
from collections.abc import Container, Mapping, Sequence
from fractions import Fraction
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined, select_autoescape
from latex2mathml.converter import convert
from markupsafe import Markup, escape

from debruijn.formats.certificates import Certificate
from debruijn.known.claims import known_from
from debruijn.maths.markers import MarkerCertificate
from debruijn.maths.tables import FibreTable
from debruijn.reporting import catalogue, graph_layout, pictures
from debruijn.reporting.evidence import Evidence
from debruijn.reporting.outcomes import Examination
from debruijn.reporting.table import verdict

GENERATOR_TAG = '<meta name="generator" content="debruijn report">'


def render_page(
    examination: Examination, hashes: Mapping[str, str], certificates: Sequence[Certificate]
) -> str:
    check = examination.summary()
    entries = catalogue.entries_for(examination.library)
    values: dict[str, object] = {
        "generator": Markup(GENERATOR_TAG),
        "check": check,
        "verdict": verdict(check),
        "hashes": hashes,
        "sections": catalogue.SECTIONS,
        "rows": list(zip(entries, check.results, strict=True)),
        "evidence": None,
    }
    if check.passed and examination.findings:
        evidence = Evidence(examination.library, examination.findings)
        values |= {
            "evidence": evidence,
            "definitions": evidence.definitions(name for e in entries for name in e.stated_as),
            "headlines": catalogue.read_headlines(),
            **_graph(evidence, entries),
            **figures(certificates),
        }
    return environment().get_template("report.html.j2").render(values)


def _graph(evidence: Evidence, entries: Sequence[catalogue.Entry]) -> dict[str, object]:
    drawn = [entry for entry in entries if entry.section == "paper" or entry.short]
    uses = evidence.dependencies(drawn)
    labels = {entry.item: entry.short or _abbreviate(entry.item) for entry in drawn}
    nodes = graph_layout.layered(uses, labels)
    return {
        "uses": uses,
        "nodes": nodes,
        "arrows": graph_layout.arrows(uses, nodes),
        "section_of": {entry.item: entry.section for entry in drawn},
        "graph_width": graph_layout.GRAPH_WIDTH,
    }


def _abbreviate(item: str) -> str:
    return item.replace("Theorem", "Thm").replace("osition", "").replace("ollary", "")


def figures(certificates: Sequence[Certificate]) -> dict[str, object]:
    tables = [c for c in certificates if isinstance(c, FibreTable)]
    markers = {c.k: c for c in certificates if isinstance(c, MarkerCertificate)}
    seed = next(table for table in tables if table.q == 16 and table.claimed_pair)
    intervals = {**pictures.PUBLISHED_INTERVALS, "Here": known_from(certificates).lambda_three}
    return {
        "cells": pictures.table_cells(seed),
        "gadget": pictures.gadget_cells(),
        "orbit": pictures.orbit_words(markers[11]),
        "axes": pictures.interval_axes(intervals),
        "intervals": intervals,
    }


def _typeset(text: str) -> Markup:
    """Our own catalogue text: LaTeX between dollar signs becomes MathML, which needs no script."""
    parts = text.split("$")
    return Markup("").join(
        Markup(convert(part)) if index % 2 else _code_spans(part)
        for index, part in enumerate(parts)
    )


def _code_spans(text: str) -> Markup:
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text))))


def _link_definitions(source: str, names: Container[str]) -> Markup:
    """Lean source in which each of `names` leads to its definition."""
    link = Markup('<a href="#def-{0}">{0}</a>')
    pieces = re.split(r"((?<![\w.'])[^\W\d][\w']*(?:\.[A-Z]\w*)?)", source)
    return Markup("").join(link.format(piece) if piece in names else piece for piece in pieces)


def _decimal(value: Fraction, upwards: bool) -> str:
    """Eight places, rounded outwards so that the bound stays true."""
    scaled = value * 10**8
    return f"0.{-(-scaled // 1) if upwards else scaled // 1:08d}"


@cache
def environment() -> Environment:
    result = Environment(
        loader=PackageLoader("debruijn.reporting"),
        autoescape=select_autoescape(["html.j2"]),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    result.filters |= {
        "typeset": _typeset,
        "code_spans": _code_spans,
        "decimal": _decimal,
        "abbreviate": _abbreviate,
        "link_definitions": _link_definitions,
        "anchor": lambda text: re.sub(r"\W+", "-", text.lower()),
    }
    return result

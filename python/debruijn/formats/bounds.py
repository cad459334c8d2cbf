"""The stored form of an upper bound: JSON, with one weighted walk or square on each line."""

import json
import re
from collections.abc import Iterator

from debruijn.formats.colourings import Limits
from debruijn.formats.located_json import Fields, Literal, Node, describe
from debruijn.maths.squares import Square, SquaresCase
from debruijn.maths.walks import BoundCertificate, Case, Walk

VERSION = 1
LIMITS = Limits(letters=32, words=1 << 17)
MAX_WEIGHT = 1 << 64
MAX_OVERLAPS_OF_SQUARES = 256

_KEYS = ("version", "k", "q", "loops", "bound", "cases")
_CASE_KEYS = ("constants", "denominator", "walks", "squares")


def read_bound(document: Node, source: str) -> BoundCertificate:
    fields = Fields(document, source, _KEYS)
    k, q = LIMITS.read_graph(fields, VERSION)
    if (loops := fields["loops"]).value not in (Literal("true"), Literal("false")):
        raise fields.error(loops, f"loops must be true or false, not {describe(loops)}")
    count = 1 if loops.value == Literal("true") else q + 1
    cases = []
    for s, node in enumerate(fields.items(fields["cases"], "cases", count)):
        if not isinstance(node.value, dict):
            raise fields.error(node, f"a case must be an object, not {describe(node)}")
        cases.append(_read_case(Fields(node, source, _CASE_KEYS), k, q, s))
    if claim := fields.nodes.get("bound"):
        return BoundCertificate(k, q, tuple(cases), fields.number(claim, "bound"), claim.line)
    return BoundCertificate(k, q, tuple(cases))


def write_bound(cases: tuple[Case, ...], origin: str) -> str:
    certificate = BoundCertificate(cases[0].k, cases[0].q, cases)
    entries = {"version": VERSION, "source": origin}
    entries |= {key: getattr(certificate, key) for key in ("k", "q", "loops", "bound")}
    head = "".join(f' "{key}": {json.dumps(value)},\n' for key, value in entries.items())
    body = ",\n".join(
        f'  {{"constants": {case.constants}, "denominator": {case.denominator}, "walks": ['
        + ",".join(f"\n   {json.dumps(walk[:3])}" for walk in case.walks)
        + "\n  ]}"
        for case in cases
    )
    return f'{{\n{head} "cases": [\n{body}\n ]\n}}\n'


def _read_case(fields: Fields, k: int, q: int, s: int) -> Case | SquaresCase:
    def words(node: Node, what: str) -> tuple[int, ...]:
        return tuple(fields.number(w, "a word", 0, q**k - 1) for w in fields.items(node, what))

    if (stated := fields.number(fields["constants"], "constants")) != s:
        cause = f"the cases must be in order, so this one must have {s} constants, not {stated}"
        raise fields.error(fields["constants"], cause)
    denominator = fields.number(fields["denominator"], "denominator", 1, MAX_WEIGHT)
    if "squares" in fields.nodes:
        if s or "walks" in fields.nodes:
            cause = "squares can only take the place of the walks, in the case with 0 constants"
            raise fields.error(fields["squares"], cause)
        return SquaresCase(k, q, denominator, tuple(_read_squares(fields, q ** (k - 1))))
    walks = []
    for node in fields.items(fields["walks"], "walks"):
        weight, marked, others = fields.items(node, "a walk (weight, marked steps, others)", 3)
        steps = words(marked, "the marked steps"), words(others, "the other steps")
        walks.append(Walk(fields.number(weight, "a weight", 0, MAX_WEIGHT), *steps, node.line))
    return Case(k, q, s, denominator, tuple(walks))


def _read_squares(fields: Fields, overlaps: int) -> Iterator[Square]:
    def signed(node: Node) -> int:
        if isinstance(node.value, Literal) and re.fullmatch(r"-[0-9]{1,19}", node.value.text):
            return int(node.value.text)
        return fields.number(node, "an entry", -MAX_WEIGHT, MAX_WEIGHT)

    if overlaps > MAX_OVERLAPS_OF_SQUARES:
        cause = f"squares are for at most {MAX_OVERLAPS_OF_SQUARES} overlaps, not {overlaps}"
        raise fields.error(fields["squares"], cause)
    for node in fields.items(fields["squares"], "squares"):
        weight, vector = fields.items(node, "a square (weight, entries)", 2)
        entries = fields.items(vector, "the list of a square's entries", overlaps)
        yield Square(fields.number(weight, "a weight", 0, MAX_WEIGHT), tuple(map(signed, entries)))

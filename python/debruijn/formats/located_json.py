"""JSON whose values know their line, and typed access to it. The standard parser gives no lines,
and refuses the comments, leading zeros and non-breaking spaces that edited files have."""

import json
import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from debruijn.errors import InputError
from debruijn.formats.text import INVISIBLE, WRAPPER_LINE, quote

_NUMBER = r"[-+]?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?"
_WHOLE = re.compile(r"\+?0{0,100}([0-9]{1,100})(?:\.0+)?")
_SKIP = rf"[\s{INVISIBLE}]+|(?:#|%|//).*|{WRAPPER_LINE.pattern}.*"
_TOKEN = re.compile(rf'(?P<skip>{_SKIP})|"(?:[^"\\\n]|\\.)*"|{_NUMBER}|\w+|.')
_QUOTED_NUMBER = re.compile(r"\s*\+?([0-9]{1,100})(?:\.0+)?\s*")
_MAX_DEPTH = 20


class Literal(NamedTuple):
    """A value of a kind that no certificate uses, such as `true` or `0.5`."""

    text: str


class Node(NamedTuple):
    value: "int | str | Literal | list[Node] | dict[str, Node]"
    line: int


def parse_json(text: str, source: str, first_line: int) -> Node:
    parser = _Parser(text, source, first_line)
    document = parser.value(0)
    if parser.token == "{":
        raise parser.error("a second certificate starts here; give each its own file")
    if parser.token:
        raise parser.unexpected("nothing after the closing }")
    return document


class Fields:
    """The top-level keys, whatever their letter case, with typed access to the values."""

    def __init__(self, document: Node, source: str, known: Sequence[str]) -> None:
        assert isinstance(document.value, dict)
        self.source, self._document = source, document
        self.nodes: dict[str, Node] = {}
        for spelled, node in document.value.items():
            key = re.sub(r"[\s-]+", "_", spelled.strip().lower()).replace("fibers", "fibres")
            if key in self.nodes:
                cause = f"the key {quote(key)} is given twice, first on line {self[key].line}"
                raise self.error(node, cause)
            # Other keys are notes, but a misspelt "weights" would silently change the result.
            close = get_close_matches(key[:40], known, 1, 0.8)
            if close and close[0] != key and not isinstance(node.value, str):
                raise self.error(node, f"unknown key {quote(spelled)}; is it {quote(close[0])}?")
            self.nodes[key] = node

    def error(self, node: Node, cause: str) -> InputError:
        return InputError(cause, self.source, node.line)

    def __getitem__(self, key: str) -> Node:
        if key not in self.nodes:
            raise self.error(self._document, f"the key {quote(key)} is missing")
        return self.nodes[key]

    def number(self, node: Node, what: str, low: int = 0, high: int | None = None) -> int:
        value = node.value
        if isinstance(value, str) and (digits := _QUOTED_NUMBER.fullmatch(value)):
            value = int(digits[1])
        if isinstance(value, int) and low <= value and (high is None or value <= high):
            return value
        limits = "" if high is None else f" from {low} to {high}"
        raise self.error(node, f"{what} must be a whole number{limits}, not {describe(node)}")

    def items(self, node: Node, what: str, length: int | None = None) -> list[Node]:
        if not isinstance(node.value, list):
            raise self.error(node, f"{what} must be a list, not {describe(node)}")
        if length not in (None, len(node.value)):
            raise self.error(node, f"{what} must have {length} entries, not {len(node.value)}")
        return node.value


def describe(node: Node) -> str:
    if isinstance(value := node.value, Literal):
        return quote(value.text).strip("'")
    if isinstance(value, str | int):
        return f"the text {quote(value)}" if isinstance(value, str) else str(value)
    return "a list" if isinstance(node.value, list) else "an object"


class _Parser:
    def __init__(self, text: str, source: str, line: int) -> None:
        self._matches, self._source, self._line = _TOKEN.finditer(text.rstrip()), source, line
        self.token = ""
        self._advance()

    def error(self, cause: str, line: int | None = None) -> InputError:
        return InputError(cause, self._source, line or self._line)

    def unexpected(self, wanted: str) -> InputError:
        found = quote(self.token) if self.token else "the end of the file"
        return self.error(f"invalid JSON: expected {wanted}, found {found}")

    def value(self, depth: int) -> Node:
        line = self._line
        if depth > _MAX_DEPTH:
            raise self.error("the JSON is nested too deeply")
        if self._accept("["):
            return Node([self.value(depth + 1) for _ in self._items("]")], line)
        if self._accept("{"):
            return Node(self._members(depth), line)
        if not re.fullmatch(f"{_NUMBER}|true|false|null", self.token):
            return Node(self._string("a value"), line)
        whole = _WHOLE.fullmatch(text := self._advance())
        return Node(int(whole[1]) if whole else Literal(text), line)

    def _members(self, depth: int) -> dict[str, Node]:
        members: dict[str, Node] = {}
        for _ in self._items("}"):
            line, key = self._line, self._string("a key in double quotes")
            if key in members:
                cause = f"the key {quote(key)} is given twice, first on line {members[key].line}"
                raise self.error(cause, line)
            if not self._accept(":"):
                raise self.unexpected("':'")
            members[key] = Node(self.value(depth + 1).value, line)
        return members

    def _items(self, closing: str) -> Iterator[None]:
        while not self._accept(closing):
            yield
            if not self._accept(",") and self.token != closing:
                raise self.unexpected(f"',' or '{closing}'")

    def _string(self, wanted: str) -> str:
        if not self.token.startswith('"') or len(self.token) == 1:
            raise self.unexpected(wanted)
        try:
            text: str = json.loads(self.token, strict=False)
        except ValueError as error:
            raise self.unexpected("a string with valid escapes") from error
        self._advance()
        return text

    def _accept(self, token: str) -> bool:
        return self.token == token and bool(self._advance())

    def _advance(self) -> str:
        while (match := next(self._matches, None)) and match["skip"]:
            self._line += match[0].count("\n")
        passed, self.token = self.token, match[0] if match else ""
        return passed

"""JSON whose values know their line.

The standard parser gives no lines for values or repeated keys, and refuses the comments, leading
zeros and non-breaking spaces that edited files have.
"""

import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from debruijn.errors import InputError
from debruijn.formats.text import INVISIBLE, WRAPPER_LINE, quote

_TOKEN = re.compile(
    rf"""(?P<skip>[\s{INVISIBLE}]+|(?:\#|%|//).*|{WRAPPER_LINE.pattern}.*)
    |(?P<string>"(?:[^"\\\n]|\\.)*")
    |(?P<number>[-+]?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)
    |(?P<other>\w+|.)""",
    re.VERBOSE,
)
_MAX_DEPTH = 20
_MAX_DIGITS = 100


class Literal(NamedTuple):
    """A value of a kind that no certificate uses, such as `true` or `0.5`."""

    text: str


class Node(NamedTuple):
    value: "int | str | Literal | list[Node] | dict[str, Node]"
    line: int


class _Token(NamedTuple):
    kind: str | None
    text: str
    line: int


def parse_json(text: str, source: str, first_line: int) -> Node:
    parser = _Parser(_tokens(text, first_line), source)
    document = parser.value(0)
    if parser.token.text == "{":
        raise parser.error("a second certificate starts here; give each its own file")
    if parser.token.kind != "end":
        raise parser.unexpected("nothing after the closing }")
    return document


def _tokens(text: str, line: int) -> Iterator[_Token]:
    for match in _TOKEN.finditer(text.rstrip()):
        if match.lastgroup == "skip":
            line += match[0].count("\n")
        else:
            yield _Token(match.lastgroup, match[0], line)
    yield _Token("end", "", line)


class _Parser:
    def __init__(self, tokens: Iterator[_Token], source: str) -> None:
        self._tokens = tokens
        self._source = source
        self.token = next(tokens)

    def error(self, cause: str, line: int | None = None) -> InputError:
        return InputError(cause, self._source, line or self.token.line)

    def unexpected(self, wanted: str) -> InputError:
        found = "the end of the file" if self.token.kind == "end" else quote(self.token.text)
        return self.error(f"invalid JSON: expected {wanted}, found {found}")

    def value(self, depth: int) -> Node:
        line = self.token.line
        if depth > _MAX_DEPTH:
            raise self.error("the JSON is nested too deeply")
        if self._accept("["):
            return Node([self.value(depth + 1) for _ in self._items("]")], line)
        if self._accept("{"):
            return Node(self._members(depth), line)
        if self.token.kind == "string":
            return Node(self._string(), line)
        if self.token.kind != "number" and self.token.text not in ("true", "false", "null"):
            raise self.unexpected("a value")
        text = self._advance()
        whole = re.fullmatch(rf"\+?0*([0-9]{{1,{_MAX_DIGITS}}})(?:\.0+)?", text[: 4 * _MAX_DIGITS])
        exact = whole is not None and len(text) <= 4 * _MAX_DIGITS
        return Node(int(whole[1]) if whole and exact else Literal(text), line)

    def _members(self, depth: int) -> dict[str, Node]:
        members: dict[str, Node] = {}
        for _ in self._items("}"):
            line = self.token.line
            if self.token.kind != "string":
                raise self.unexpected("a key in double quotes")
            key = self._string()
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
            if not self._accept(",") and self.token.text != closing:
                raise self.unexpected(f"',' or '{closing}'")

    def _string(self) -> str:
        try:
            text: str = json.loads(self.token.text, strict=False)
        except ValueError as error:
            raise self.unexpected("a string with valid escapes") from error
        self._advance()
        return text

    def _accept(self, text: str) -> bool:
        return self.token.text == text and bool(self._advance())

    def _advance(self) -> str:
        text, self.token = self.token.text, next(self._tokens)
        return text

"""Turns a docstring into HTML. Backticks hold a formula, or else a piece of Lean."""

import re
import unicodedata
from collections.abc import Container

from markupsafe import Markup, escape

_SPAN = re.compile(r"`([^`]+)`")
_LEAN_WORD = re.compile(r"(?<![_^A-Za-z])(?:[A-Za-z]{5,}|[a-z]+[A-Z]|true\b)|\w\.[A-Za-z]")
_SCRIPT = re.compile(
    r"(?P<mark>[_^])(?:\{(?P<group>[^{}]*)\}|(?P<word>[A-Za-z0-9δℓ]+))"
    r"|(?P<sup>[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁱⁿᵏᵐ]+)|(?P<sub>[₀-₉₊₋ₖₘᵢ]+)"
)
_VARIABLE = re.compile(r"(loop|[A-Za-zα-ω]+)")
_NAME = re.compile(r"((?<![\w.'])[^\W\d][\w']*(?:\.[A-Z]\w*)?)")


def typeset(text: str) -> Markup:
    pieces = enumerate(_SPAN.split(text))
    return Markup("").join(_span(piece) if index % 2 else piece for index, piece in pieces)


def _span(text: str) -> Markup:
    if _LEAN_WORD.search(text):
        return Markup("<code>{}</code>").format(text)
    pieces, position = [], 0
    for script in _SCRIPT.finditer(text):
        tag = "sub" if script["mark"] == "_" or script["sub"] else "sup"
        plain = script["group"] or script["word"] or unicodedata.normalize("NFKC", script[0])
        pieces += [_formula(text[position : script.start()])]
        pieces += [Markup("<{0}>{1}</{0}>").format(tag, _formula(plain))]
        position = script.end()
    pieces += [_formula(text[position:])]
    return Markup('<span class="math">{}</span>').format(Markup("").join(pieces))


def _formula(text: str) -> Markup:
    return Markup("").join(
        Markup("<i>{}</i>").format(piece) if index % 2 and piece != "loop" else piece
        for index, piece in enumerate(_VARIABLE.split(text.replace("-", "−")))
    )


def code_spans(text: str) -> Markup:
    return Markup(_SPAN.sub(r"<code>\1</code>", str(escape(text))))


def link_definitions(source: str, names: Container[str]) -> Markup:
    """Lean source in which each of `names` leads to its definition."""
    link = Markup('<a href="#def-{0}">{0}</a>')
    pieces = _NAME.split(source)
    return Markup("").join(link.format(piece) if piece in names else piece for piece in pieces)

"""Fills the templates of Lean source. Only numbers pass from a certificate to a template."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

_PIECE_BITS = 1 << 13
"""Lean takes quadratic time to read a longer literal."""
_MANY_PIECES = 512
"""A number with more gets pieces twice as long, since Lean is slow on a very large tree of them."""


def fill(template: str, **values: object) -> str:
    return _environment().get_template(f"{template}.lean.j2").render(values)


def _chunks(bits: int) -> str:
    """A long number as a Lean term."""
    is_huge = bits.bit_length() > _MANY_PIECES * _PIECE_BITS
    return _joined(bits, 2 * _PIECE_BITS if is_huge else _PIECE_BITS)


def _joined(bits: int, piece_bits: int) -> str:
    """A tree of literals. `nat_lit` spares Lean a search for an instance."""
    if bits.bit_length() <= piece_bits:
        return f"nat_lit {bits:#x}"
    width = 1 << ((bits.bit_length() - 1).bit_length() - 1)
    lower = _joined(bits & ((1 << width) - 1), piece_bits)
    upper = _joined(bits >> width, piece_bits)
    return f"Bits.join (nat_lit {width})\n  ({lower})\n  ({upper})"


def _literal(number: int) -> str:
    return f"nat_lit {number:#x}" if number >> 32 else f"nat_lit {number}"


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("debruijn.render"),
        undefined=StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["hex"] = hex
    environment.filters["literal"] = _literal
    environment.filters["chunks"] = _chunks
    environment.filters["fraction"] = lambda value: f"{value.numerator} / {value.denominator}"
    return environment

"""Lays out the cases of an upper bound as Lean's checkers hold them.

There a word is named by its orbit and the symmetry that leads to it from the orbit's key. Lean
reads a number's lowest digit as the first letter. That is a reversal, and so a symmetry too.
"""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import chain, count
from operator import or_
from typing import NamedTuple

from debruijn.maths.necklaces import is_prime
from debruijn.maths.squares import SquaresCase
from debruijn.maths.walks import Case
from debruijn.maths.word_orbits import orbits


class Packed(NamedTuple):
    checker: str
    """Its namespace in Lean."""
    constants: int
    fields: dict[str, int]
    terms: list[tuple[int, ...]]
    """The walks or the squares."""


def packed(case: Case | SquaresCase) -> Packed:
    return _packed_walks(case) if isinstance(case, Case) else _packed_squares(case)


def _packed_walks(case: Case) -> Packed:
    k, q, s = case.k, case.q, case.constants
    steps = [
        [2 * _name(k, q, s, word) + 1 for word in walk.marked]
        + [2 * _name(k, q, s, word) for word in walk.others]
        for walk in case.walks
    ]
    guide = _guide(k, q, s, orbits(k, q, s).patterns.tolist(), chain(*steps))
    walks: list[tuple[int, ...]] = [
        (walk.weight, len(its_steps), _number(its_steps, 1 << guide["bits"]))
        for walk, its_steps in zip(case.walks, steps, strict=True)
    ]
    return Packed("Walks", s, {"denominator": case.denominator, **guide}, walks)


def _packed_squares(case: SquaresCase) -> Packed:
    n, q, overlaps = case.k - 1, case.q, case.q ** (case.k - 1)
    patterns = orbits(n, q, 0).patterns.tolist()
    renamings = (
        dict(zip(_letters(u, n, q), _letters(pattern, n, q), strict=True))
        for u, pattern in enumerate(patterns)
    )
    codes = [_number(_swaps(renaming), q) for renaming in renamings]
    entries = [[2 * abs(b) + (b < 0) for b in square.entries] for square in case.squares]
    pairs = [u + overlaps * v for u in set(patterns) for v in range(overlaps)]
    guide = _guide(2 * n, q, 0, pairs, chain(codes, *entries))
    base = 1 << guide["bits"]
    squares: list[tuple[int, ...]] = [
        (square.weight, _number(its_entries, base))
        for square, its_entries in zip(case.squares, entries, strict=True)
    ]
    fields = {"denominator": case.denominator, **guide, "codes": _number(codes, base)}
    return Packed("Squares", 0, fields, squares)


def _guide(k: int, q: int, s: int, words: list[int], others: Iterable[int]) -> dict[str, int]:
    """A `Walks.Guide` that finds these words, with entries wide enough for the other numbers."""
    keys = orbits(k, q, s).keys.tolist()
    names, shifts = _hashed({word: _name(k, q, s, word) for word in set(words)})
    bits = max(*keys, *names, *shifts, *others).bit_length()
    lists = {"keys": keys, "names": names, "shifts": shifts}
    numbers = {field: _number(values, 1 << bits) for field, values in lists.items()}
    return {"orbits": len(keys), "bits": bits, "rows": len(shifts), **numbers}


def _name(k: int, q: int, s: int, word: int) -> int:
    keys, of_word, _, patterns = orbits(k, q, s)
    orbit = int(of_word[word])
    key, backwards = _letters(int(keys[orbit]), k, q), bool(patterns[word] != keys[orbit])
    swaps = _swaps(dict(zip(key[::-1] if backwards else key, _letters(word, k, q), strict=True)))
    return orbit + len(keys) * (backwards + 2 * _number(swaps, q))


def _letters(word: int, k: int, q: int) -> list[int]:
    return [word // q**place % q for place in range(k)]


def _hashed(values: dict[int, int]) -> tuple[list[int], list[int]]:
    """A table and a shift for each row, with `values[w]` at `w // rows + shifts[w % rows]`."""
    rows = next(filter(is_prime, count(len(values) // 2)))
    members: list[list[int]] = [[] for _ in range(rows)]
    for w in values:
        members[w % rows].append(w)
    taken, table, shifts = 0, {}, []
    for row in members:
        blocked = reduce(or_, (taken >> w // rows for w in row), 0)
        shifts.append((blocked ^ blocked + 1).bit_length() - 1)
        for w in row:
            taken |= 1 << (place := w // rows + shifts[-1])
            table[place] = values[w]
    return [table.get(place, 0) for place in range(taken.bit_length())], shifts


def _swaps(renaming: dict[int, int]) -> list[int]:
    """Pairs of letters, one pair after the other, whose swaps in this order give the renaming."""
    letters: list[int] = []
    now = {letter: letter for letter in renaming}
    for letter, wanted in sorted(renaming.items()):
        if (found := now[letter]) != wanted:
            letters += found, wanted
            now = {a: {found: wanted, wanted: found}.get(b, b) for a, b in now.items()}
    return letters


def _number(digits: Sequence[int], base: int) -> int:
    number = 0
    for digit in reversed(digits):
        number = number * base + digit
    return number

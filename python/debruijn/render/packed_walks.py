"""Lays out weighted walks as `Walks.Certificate` holds them in Lean.

There a word is named by its orbit and the symmetry that leads to it from the orbit's key.
"""

from collections.abc import Sequence
from functools import cache, reduce
from itertools import chain, count
from operator import or_

from debruijn.maths.necklaces import is_prime
from debruijn.maths.walks import Case, orbits


def packed(case: Case) -> dict[str, object]:
    """Lean reads a number's lowest digit as the first letter. That is a reversal, so a symmetry."""
    k, q, s = case.k, case.q, case.constants
    keys, of_word, _, patterns = orbits(k, q, s)

    @cache
    def name(word: int) -> int:
        orbit = int(of_word[word])
        key, letters = ([w // q**i % q for i in range(k)] for w in (int(keys[orbit]), word))
        backwards = bool(patterns[word] != keys[orbit])
        swaps = _swaps(dict(zip(key[::-1] if backwards else key, letters, strict=True)))
        return orbit + len(keys) * (backwards + 2 * _number(swaps, q))

    steps = [
        [2 * name(word) + 1 for word in walk.marked] + [2 * name(word) for word in walk.others]
        for walk in case.walks
    ]
    names, shifts = _hashed({word: name(word) for word in set(patterns.tolist())})
    bits = max(int(keys[-1]), *names, *shifts, *chain(*steps)).bit_length()
    return {
        "s": s,
        "denominator": case.denominator,
        "orbits": len(keys),
        "keys": _number(keys.tolist(), 1 << bits),
        "bits": bits,
        "names": _number(names, 1 << bits),
        "rows": len(shifts),
        "shifts": _number(shifts, 1 << bits),
        "walks": [
            (walk.weight, len(its_steps), _number(its_steps, 1 << bits))
            for walk, its_steps in zip(case.walks, steps, strict=True)
        ],
    }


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

"""The exact values at length two and at odd lengths, with their proofs."""

from collections.abc import Sequence

from debruijn.known.facts import COMPUTE, Bound, Fact
from debruijn.known.names import number_name
from debruijn.known.upper_bounds import upper_bound
from debruijn.maths.necklaces import is_prime


def exact_value(k: int, q: int, facts: Sequence[Fact], *, loops: bool) -> tuple[Bound, Bound]:
    """The value as a lower and as an upper bound, by the most specific theorem."""
    number, part = number_name(loops=loops), ".2" if loops else ".1"
    at = f"(k := {k}) (q := {q})"
    binary = next((f for f in facts if (f.k, f.q, f.loops, f.side) == (k, 2, loops, "exact")), None)
    if k == 2:
        equality = f"({number}_two {q})"
    elif binary and binary.kind == "Markers" and is_prime(k):
        equality = f"({number}_{k} (q := {q}) (by decide))"
    elif binary and q == 2:
        equality = binary.name
    elif is_prime(k):
        equality = f"(alpha_of_prime {at} {COMPUTE} rfl (by decide)){part}"
    else:
        equality = f"(alpha_eq_necklaceBound {at} rfl (by decide) (by decide)){part}"
    value, theorem = upper_bound(k, q, (), None, loops=loops).value, equality.strip("(").split()[0]
    return (
        Bound(value, (theorem,), f"Nat.le_trans {COMPUTE} (Nat.le_of_eq {equality}.symm)"),
        Bound(value, (theorem,), f"Nat.le_trans (Nat.le_of_eq {equality}) {COMPUTE}"),
    )

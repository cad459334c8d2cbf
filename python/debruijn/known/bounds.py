"""The one home of what is known: the library's general theorems, and its certificates."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from debruijn.known.exact_values import exact_value
from debruijn.known.facts import Bound, Fact
from debruijn.known.lower_bounds import lower_bound
from debruijn.known.upper_bounds import upper_bound
from debruijn.maths.multipliers import Multipliers
from debruijn.maths.tables import FibreTable


@dataclass(frozen=True)
class Known:
    """`Known()` has the general theorems alone. Lengths and alphabets start at 2."""

    facts: tuple[Fact, ...] = ()
    multipliers: Multipliers | None = None
    tables: Callable[[], Sequence[FibreTable]] = tuple
    """Called only for lower bounds at length four, since tables are slow to read."""

    def upper(self, k: int, q: int, *, loops: bool) -> Bound:
        """The best upper bound on α_loop(k,q) if `loops`, else on α(k,q)."""
        return upper_bound(k, q, self.facts, self.multipliers, loops=loops)

    def lower(self, k: int, q: int, *, loops: bool) -> Bound:
        """The best lower bound on α_loop(k,q) if `loops`, else on α(k,q)."""
        return self.interval(k, q, loops=loops)[0]

    def interval(self, k: int, q: int, *, loops: bool) -> tuple[Bound, Bound]:
        """Both bounds. Where one theorem gives the value outright, both cite it."""
        if k == 2 or k % 2 == 1:
            return exact_value(k, q, self.facts, loops=loops)
        lower = lower_bound(k, q, self.facts, self.tables() if k == 4 else (), loops=loops)
        return lower, self.upper(k, q, loops=loops)

    @property
    def lambda_three(self) -> tuple[Fraction, Fraction]:
        """The interval for λ₃ that the tables and the multipliers give."""
        lower = max((table.lambda_bound for table in self.tables()), default=Fraction(0))
        return lower, self.multipliers.lambda_bound if self.multipliers else Fraction(1)

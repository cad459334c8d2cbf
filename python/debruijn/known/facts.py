"""Bounds with their proofs, and the generated theorems that they start from."""

from dataclasses import dataclass
from typing import Literal

from debruijn.known.names import LIBRARY, graph_suffix, number_name

COMPUTE = "(by decide +kernel)"


@dataclass(frozen=True)
class Bound:
    value: int
    theorems: tuple[str, ...]
    proof: str
    """A Lean term for the inequality with `value` on one side. It rests on `theorems`."""
    imports: tuple[str, ...] = ()
    """What the proof needs beyond the checker for colourings. Only upper bounds say."""


@dataclass(frozen=True)
class Fact:
    """A generated theorem that compares α(k,q) or α_loop(k,q) with a number."""

    kind: str
    """Its module below `DeBruijn.Certificates`."""
    k: int
    q: int
    loops: bool
    """Whether it speaks of α_loop rather than α."""
    side: Literal["lower", "upper", "exact"]
    value: int

    @property
    def name(self) -> str:
        name = f"{number_name(loops=self.loops)}_{graph_suffix(self.k, self.q)}"
        return {"lower": f"le_{name}", "upper": f"{name}_le", "exact": name}[self.side]

    @property
    def statement(self) -> str:
        number = f"{number_name(loops=self.loops)} {self.k} {self.q}"
        if self.side == "lower":
            return f"{self.value} ≤ {number}"
        return f"{number} {'≤' if self.side == 'upper' else '='} {self.value}"

    @property
    def bound(self) -> Bound:
        """An equality counts as a lower bound, since its other half is a theorem already."""
        proof = f"(Nat.le_of_eq {self.name}.symm)" if self.side == "exact" else self.name
        return Bound(self.value, (self.name,), proof, (f"{LIBRARY}.{self.kind}",))

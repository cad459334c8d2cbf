"""The best lower bound that the library proves at an even length above two, with its proof."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from debruijn.known.facts import COMPUTE, Bound, Fact
from debruijn.known.names import table_name
from debruijn.maths.necklaces import necklace_bound
from debruijn.maths.tables import FibreTable, apportion


def lower_bound(
    k: int, q: int, facts: Sequence[Fact], tables: Sequence[FibreTable], *, loops: bool
) -> Bound:
    """On α_loop(k,q) if `loops`, else on α(k,q). There are `tables` only for k = 4."""
    own = [fact for fact in facts if fact.k == k and fact.q <= q and fact.side != "upper"]
    on_alpha = [fact.bound for fact in own if fact.q == q and not fact.loops]
    on_alpha_loop = [_refined(fact.bound, k, fact.q, q) for fact in own if fact.loops]
    on_alpha_loop.append(_from_odd_length(k, q))
    for table in tables:
        on_alpha_loop += _from_table(table, q)
    best = max(on_alpha_loop, key=_merit)
    proof = f"Nat.le_trans ({best.proof}) (alphaLoop_le_alpha {k} {q})"
    on_alpha.append(Bound(best.value, (*best.theorems, "alphaLoop_le_alpha"), proof))
    return best if loops else max(on_alpha, key=_merit)


def _merit(bound: Bound) -> tuple[int, int]:
    return bound.value, -len(bound.theorems)


def _from_odd_length(k: int, q: int) -> Bound:
    shorter = f"(alpha_eq_necklaceBound (k := {k - 1}) (q := {q}) rfl (by decide) (by decide)).2"
    longer = f"{shorter} ▸ mul_alphaLoop_le_succ (k := {k - 1}) (by decide) {q}"
    proof = f"Nat.le_trans (m := {q} * necklaceBound {k - 1} {q}) {COMPUTE} ({longer})"
    theorems = ("alpha_eq_necklaceBound", "mul_alphaLoop_le_succ")
    return Bound(q * necklace_bound(k - 1, q), theorems, proof)


def _refined(bound: Bound, k: int, p: int, q: int) -> Bound:
    """From p letters to q."""
    if p == q:
        return bound
    step = f"le_alphaLoop_of_smaller (k := {k}) (p := {p}) (n := {bound.value}) ({bound.proof}) {q}"
    theorems = (*bound.theorems, "le_alphaLoop_of_smaller")
    return Bound((q // p) ** k * bound.value, theorems, f"Nat.le_trans {COMPUTE} ({step})")


def _from_table(table: FibreTable, q: int) -> Iterator[Bound]:
    name = table_name(table)
    if table.total_weight <= q:
        yield _refined(_counted(table), 4, table.total_weight, q)
    count, steps = table.count, 0
    while table.gadget_pair and table.q << (steps + 1) <= q:
        count, steps = 16 * count + 1, steps + 1
        tower = f"LocalHyp.le_alphaLoop localHyp_{name} count4_{name} {steps} {COMPUTE}"
        theorems = (f"localHyp_{name}", f"count4_{name}", "LocalHyp.le_alphaLoop")
        yield _refined(Bound(count, theorems, tower), 4, table.q << steps, q)
    rounded = replace(table, weights=apportion(table.weights, q))
    counted = f"(weightedCount_ofTable {COMPUTE})"
    proof = _weighted(table.q, f"(Table.nth {list(rounded.weights)})", name, counted)
    yield Bound(rounded.count, ("le_alphaLoop_of_weighted", name), proof)


def _counted(table: FibreTable) -> Bound:
    """On as many letters as the table's own weights sum to."""
    name = table_name(table)
    if table.is_weighted:
        theorem = f"weightedCount_{name}"
        proof = _weighted(table.q, f"{name}Weight", name, theorem)
        return Bound(table.count, (theorem, "le_alphaLoop_of_weighted"), proof)
    proof = f"Nat.le_trans (Nat.le_of_eq count4_{name}.symm) (count4_le_alphaLoop {table.q} {name})"
    return Bound(table.count, (f"count4_{name}", "count4_le_alphaLoop"), proof)


def _weighted(q: int, weights: str, name: str, counted: str) -> str:
    return f"le_alphaLoop_of_weighted (q := {q}) (w := {weights}) (S := {name}) {counted} {COMPUTE}"

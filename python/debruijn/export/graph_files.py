"""The text of a graph in the formats that solvers read, piece by piece."""

from collections.abc import Callable, Iterator
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from debruijn.export.graphs import Graph
from debruijn.maths.word_arrays import Words


def edge_list(graph: Graph) -> Iterator[str]:
    """It has no comment, since igraph reads none."""
    for edges in graph.edges():
        yield _lines("%d %d\n", edges)


def dimacs(graph: Graph) -> Iterator[str]:
    """The format of the second DIMACS challenge, which lists each edge once."""
    yield f"c {_title(graph)}\nc {_numbering(graph)}\n"
    yield f"p edge {graph.vertex_count} {graph.edge_count}\n"
    for edges in graph.edges():
        yield _lines("e %d %d\n", edges + 1)


def metis(graph: Graph) -> Iterator[str]:
    """A line of neighbours for each vertex. KaMIS wants them ascending, and none twice.

    The format forbids loops. A vertex with a loop is joined to all others instead, which keeps it
    out of every independent set of two or more, and leaves the numbering as it is.
    """
    barred = graph.constants.tolist() if graph.loops else []
    yield f"% {_title(graph)}\n% {_numbering(graph)}\n"
    if barred:
        yield "% In place of its loop, each constant word is joined to every other vertex.\n"
    yield f"{graph.vertex_count} {edges_written(graph, 'metis')}\n"
    start = 0
    for vertex in barred:
        yield from _neighbour_lines(graph, start, vertex, barred)
        separator = ""
        for vertices in graph.vertices():
            yield separator + " ".join(map(str, (vertices[vertices != vertex] + 1).tolist()))
            separator = " "
        yield "\n"
        start = vertex + 1
    yield from _neighbour_lines(graph, start, graph.vertex_count, barred)


def lp(graph: Graph) -> Iterator[str]:
    """CPLEX's format, with a constraint for each edge. Some readers take only short lines."""
    halves = _halves_of_names(graph)
    yield f"\\ {_title(graph)}\nMaximize\n size:\n"
    for vertices in graph.vertices():
        yield _lines(" + %s%s\n", halves(vertices))
    yield "Subject To\n"
    for edges in graph.edges():
        is_loop = edges[:, 0] == edges[:, 1]
        # Not a bound, which some readers forget when they meet the variable under `Binary`.
        yield _lines(" %s%s <= 0\n", halves(edges[is_loop, 0]))
        yield _lines(" %s%s + %s%s <= 1\n", halves(edges[~is_loop]))
    yield "Binary\n"
    for vertices in graph.vertices():
        yield _lines(" %s%s\n", halves(vertices))
    yield "End\n"


WRITERS = {"dimacs": dimacs, "metis": metis, "lp": lp, "edges": edge_list}


def edges_written(graph: Graph, format: str) -> int:
    if format != "metis" or not graph.loops:
        return graph.edge_count
    q = graph.q
    # A constant word has a loop and 2(q - 1) other neighbours, none of them constant.
    others = graph.edge_count - q * (2 * q - 1)
    return others + q * (graph.vertex_count - q) + q * (q - 1) // 2


def _title(graph: Graph) -> str:
    loops = "with" if graph.loops else "without"
    return f"The de Bruijn graph with k={graph.k} and q={graph.q}, {loops} its loops."


def _numbering(graph: Graph) -> str:
    return f"A word's vertex is 1 more than its value in base {graph.q}."


def _lines(line: str, rows: NDArray[Any]) -> str:
    return line * len(rows) % tuple(rows.ravel().tolist())


def _neighbour_lines(graph: Graph, start: int, stop: int, barred: list[int]) -> Iterator[str]:
    lines = [" ".join(["%d"] * degree) + "\n" for degree in range(3 * graph.q + 1)]
    for vertices in graph.vertices(start, stop):
        rows, kept = graph.neighbours(vertices, *barred)
        kept &= rows != vertices[:, None]
        text = "".join(lines[degree] for degree in kept.sum(axis=1).tolist())
        yield text % tuple((rows[kept] + 1).tolist())


def _halves_of_names(graph: Graph) -> Callable[[Words], NDArray[np.object_]]:
    """A name is `x_0120`, or `x_0_11_2_0` over more than ten letters. Two small tables hold all."""
    between = "_" * (graph.q > 10)

    def table(front: str, length: int) -> NDArray[np.object_]:
        words = product(map(str, range(graph.q)), repeat=length)
        return np.array([front + between.join(word) for word in words], np.object_)

    heads, tails = table("x_", graph.k - graph.k // 2), table(between, graph.k // 2)
    return lambda words: np.stack([heads[words // len(tails)], tails[words % len(tails)]], axis=-1)

"""Writes B(k,q) for another program to solve."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from debruijn.errors import InputError
from debruijn.export.graph_files import WRITERS, edges_written
from debruijn.export.graphs import Graph
from debruijn.formats.colourings import require_graph
from debruijn.jobs.destination import Destination
from debruijn.progress import Progress, every_few_seconds, silent

MAX_EDGE_BITS = 26


@dataclass(frozen=True)
class GraphFile:
    k: int
    q: int
    format: str
    vertices: int
    edges: int
    """As the file has them, loops included."""
    message: str


def graph(
    k: int,
    q: int,
    output: str | Path,
    *,
    format: str,
    loops: bool = False,
    overwrite: bool = False,
    progress: Progress = silent,
) -> GraphFile:
    """Write B(k,q), undirected, in the format `dimacs`, `metis`, `lp` or `edges`.

    Its independence number is α(k,q), or α_loop(k,q) with `loops`. A vertex is its word's value in
    base `q`, plus 1 in DIMACS and METIS.
    """
    if format not in WRITERS:
        raise InputError(f"the format must be one of {', '.join(WRITERS)}, not {format!r}")
    require_graph(k, q)
    if q ** (k + 1) > 1 << MAX_EDGE_BITS:
        limit = f"the limit of 2^{MAX_EDGE_BITS} for q^(k+1), the number of edges"
        raise InputError(f"k={k} with q={q} is above {limit}")
    destination, chosen = Destination(output, overwrite=overwrite), Graph(k, q, loops)

    def pieces() -> Iterator[str]:
        report, written = every_few_seconds(progress), 0
        for piece in WRITERS[format](chosen):
            yield piece
            written += len(piece)
            report(f"{written // 10**6} MB written")

    destination.write(pieces())
    vertices, edges = chosen.vertex_count, edges_written(chosen, format)
    message = f"Wrote {destination}: B({k},{q}), {vertices} vertices, {edges} edges."
    if loops and format == "metis":
        message += " METIS has no loops, so each constant word is joined to every other vertex."
    return GraphFile(k, q, format, vertices, edges, message)

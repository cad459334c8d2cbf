"""B(k,q) as an undirected graph, a batch of vertices at a time. A vertex is its word's value."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from debruijn.maths.colourings import ones
from debruijn.maths.word_arrays import Words

_BATCH = 1 << 16


@dataclass(frozen=True)
class Graph:
    k: int
    """At least 2."""
    q: int
    loops: bool

    @property
    def vertex_count(self) -> int:
        return int(self.q**self.k)

    @property
    def edge_count(self) -> int:
        """Each word has q successors. Only abab… and baba… are each other's, and count once."""
        q = self.q
        return q * self.vertex_count - q * (q - 1) // 2 - (0 if self.loops else q)

    @property
    def constants(self) -> Words:
        return np.arange(self.q) * ones(self.k, self.q)

    def vertices(self, start: int = 0, stop: int | None = None) -> Iterator[Words]:
        stop, step = self.vertex_count if stop is None else stop, _BATCH // self.q
        for first in range(start, stop, step):
            yield np.arange(first, min(first + step, stop))

    def neighbours(self, vertices: Words, *extra: int) -> tuple[Words, NDArray[np.bool_]]:
        """An ascending row for each vertex, with `extra` in it, and a mask without repeats."""
        letters, overlaps, column = (
            np.arange(self.q),
            self.vertex_count // self.q,
            vertices[:, None],
        )
        successors = column % overlaps * self.q + letters
        predecessors = column // self.q + letters * overlaps
        added = np.tile(np.array(extra, np.int64), (len(vertices), 1))
        rows = np.sort(np.hstack([successors, predecessors, added]))
        return rows, np.diff(rows, prepend=-1) > 0

    def edges(self) -> Iterator[Words]:
        """Rows (u, v) in ascending order, with u < v, or u = v for a loop."""
        for vertices in self.vertices():
            rows, kept = self.neighbours(vertices)
            kept &= rows >= vertices[:, None] + (not self.loops)
            yield np.stack([vertices.repeat(kept.sum(axis=1)), rows[kept]], axis=1)

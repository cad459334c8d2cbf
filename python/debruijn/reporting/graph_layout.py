"""Where the boxes and arrows of the dependency graph go."""

from collections import Counter
from collections.abc import Mapping, Sequence
from statistics import fmean

from debruijn.reporting.pictures import Mark

GRAPH_WIDTH = 720
_GRAPH_COLUMNS = 7
_ROW_HEIGHT = 76
_HALF_BOX_HEIGHT = 11
_LANES = (0, -5, 5, -10, 10)


def layered(uses: Mapping[str, Sequence[str]], labels: Mapping[str, str]) -> dict[str, Mark]:
    """Places each item in a row below all that it uses, and near them."""
    rows: list[list[str]] = []
    row_of: dict[str, int] = {}

    def place(item: str, path: frozenset[str]) -> None:
        for used in uses[item]:
            if used not in row_of and used not in path:
                place(used, path | {used})
        row = 1 + max((row_of.get(used, -1) for used in uses[item]), default=-1)
        while row < len(rows) and len(rows[row]) == _GRAPH_COLUMNS:
            row += 1
        if row == len(rows):
            rows.append([])
        rows[row].append(item)
        row_of[item] = row

    for item in uses:
        if item not in row_of:
            place(item, frozenset([item]))
    x: dict[str, float] = {}
    users = {item: [other for other in uses if item in uses[other]] for item in uses}
    for neighbours, sweep in ((uses, rows), (users, rows[::-1]), (uses, rows)):
        for row in sweep:
            pull = {i: fmean([x[n] for n in neighbours[i] if n in x] or [x.get(i, 0)]) for i in row}
            row.sort(key=pull.__getitem__)
            x |= {item: GRAPH_WIDTH * (i + 0.5) / len(row) for i, item in enumerate(row)}
    return {item: Mark(x[item], 16 + _ROW_HEIGHT * row_of[item], labels[item]) for item in uses}


def arrows(uses: Mapping[str, Sequence[str]], nodes: Mapping[str, Mark]) -> list[str]:
    """SVG paths. They cross a row between its boxes: behind one, they would seem to start there."""
    row_sizes = Counter(node.y for node in nodes.values())
    traffic: Counter[tuple[float, int]] = Counter()
    paths = []
    for start, end in ((nodes[used], nodes[item]) for item in uses for used in uses[item]):
        x, y = start.x, start.y + _HALF_BOX_HEIGHT
        path = f"M{x:.0f} {y:.0f}"
        for row in sorted(row for row in row_sizes if start.y < row <= end.y):
            to = end.x
            if row < end.y:
                direct = start.x + (end.x - start.x) * (row - start.y) / (end.y - start.y)
                spacing = GRAPH_WIDTH / row_sizes[row]
                gap = max(1, min(row_sizes[row] - 1, round(direct / spacing)))
                to = gap * spacing + _LANES[traffic[row, gap] % len(_LANES)]
                traffic[row, gap] += 1
            top = row - _HALF_BOX_HEIGHT
            path += f"C{x:.0f} {y + 24:.0f} {to:.0f} {top - 30:.0f} {to:.0f} {top:.0f}"
            x, y = to, row + _HALF_BOX_HEIGHT
            path += f"V{y:.0f}" if row < end.y else ""
        paths.append(path)
    return paths

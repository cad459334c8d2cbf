"""Tables: a column holds entries, row numbers or notes, or marks the rows that are in the set."""

import csv
import io
import re
from collections import Counter
from functools import partial

from debruijn.formats.cells import is_entry, plain, truth
from debruijn.formats.ledger import Ledger
from debruijn.formats.text import quote

_HEADINGS = {
    "index": r"n[or]|id|idx|index|row|number|unnamed 0|(row|vertex|node) ?(id|no|number|index)",
    "note": r"(note|comment|remark|description)s?",
    "marks": r"(is ?)?(select(ed)?|chosen|pick(ed)?|taken?|included?|keep|member(ship)?|indicator"
    r"|independent|in|mis|in ?(the )?(independent ?)?(s|set|mis|solution))",
    "other": r"(rank|weight|count|score|degree|order|colou?r|parity|cost|offset|freq\w*)s?"
    r"|.*\b(not|out|non|un\w+ed|exclu\w+|remov\w+|delet\w+|drop\w*|reject\w*|cover)\b.*",
}
_UNKNOWN = "is neither words nor notes: delete it, or head it `selected` if it marks the set"
_NO_CELL = re.compile(r"[A-Za-z]\s*[:=]\W*\d|[\[({][^\])}]*$")  # A label, or a list's start.
_is_word = re.compile(r"(?i)\W*(?:\d{3}|0\d|[ACGTU]{2}|\d+\W+\d)[\W\dACGTU]*").fullmatch
_is_row_number = re.compile(r"(?!0\d)\d*\W*").fullmatch
_LONG_COUNT = 20  # So many rows are taken to be numbered if their first cells count up.


class _Column:
    """As the first rows show it. Its role is at first the one that its heading suggests."""

    def __init__(self, place: int, names: list[str], rows: list[list[str]]) -> None:
        self.place, self.name = place, names[place]
        self.stem = re.sub(r"^\w$|\d+", "", self.name)
        self.shown = f"column {place + 1}" + f" ({quote(self.name)})" * bool(self.name)
        heading = re.sub(r"[\W_]+", " ", self.name).strip().lower()
        heading = heading or "index" * (place == 0 and all(names[1:] or [""]))
        self.role = next((role for role, h in _HEADINGS.items() if re.fullmatch(h, heading)), "")
        self.is_prose = self.role == "note"  # Its sentences may speak of words.
        self.cells = cells = [plain(row[place]) for row in rows if row[place:] and row[place]]
        self.sizes, full = {len(x.strip(",;")) for x in cells}, len(cells) == len(rows)
        self.text = 2 * sum(map(is_entry, cells)) < len(cells)
        self.bits = all(truth(x) is not None for x in cells) and (full or bool(self.name))
        self.numerals = full and all(re.fullmatch(r"0|[1-9]\d*", x) for x in cells)
        self.differ = len({*cells}) == len(cells) > 1
        self.counts = _counts(cells) and (place == 0 or heading == "n")
        self.words = not (self.text or _counts(cells)) and any(map(_is_word, cells))
        is_list = not (self.text or self.bits or 1 in self.sizes)  # Of the selected words.
        if (self.role == "marks" and is_list) or (self.role == "other" and self.text > self.bits):
            self.role = ""

    def find_role(self, model: "_Column", alike: bool) -> str:
        counts, name, least = self.counts, self.name.lower(), 2 if model.words else _LONG_COUNT
        named = self.role == "index" and (self.name or counts or not (alike and model.words))
        named = named or (name == "n" and counts) or (name in ("vertex", "node") and not alike)
        if self is model or not (self.cells or self.role):
            return "entry"
        if self.numerals and (named or (counts and len(self.cells) >= least)):
            return "index"
        if self.role in ("marks", "note", "other"):
            return self.role
        if self.bits and (self.text or not alike):
            return "may mark"
        if self.name and (self.text or not (alike or self.stem == model.stem)):
            return "note" if self.text else "other"
        ranks = self.numerals and self.differ and max(self.sizes) < 3  # Or 212 could be a letter.
        return "other" if ranks and model.sizes == {3} else "entry"


def find_table(ledger: Ledger) -> bool:
    """Leaves only the entries of a table that has other columns too."""
    sample = ledger.text[: 1 << 16].split("\n")[:200]
    for delimiter in "\t;,| ":
        reader = partial(csv.reader, delimiter=delimiter, skipinitialspace=True)
        rows = reader(sample)
        start, columns = _find_columns([(rows.line_num - 1, row) for row in rows], delimiter == " ")
        if others := _find_others(columns):
            break
    else:
        return False
    ledger.skip_titles(start - _counts([column.name for column in columns[1:]]))
    marking = [c for c in others if c.role == "marks"] or [c for c in others if "mark" in c.role]
    for column in others:
        if column in marking[1:] or (column.role == "other" and not marking):
            raise ledger.error(f"{column.shown} {_UNKNOWN}", start or 1)
    rows = reader(io.StringIO(ledger.text.split("\n", start)[-1]), strict=True)
    kept, line = io.StringIO(), start + 1
    try:
        for row in rows:
            row += [""] * (len(columns) - len(row))
            cells = [(column, row.pop(column.place).strip()) for column in others[::-1]]
            entry = ",".join(row).replace("\n", " ").strip(", ")
            for column, cell in cells:
                if not entry:
                    ledger.skip(line, cell + ",")
                elif column.role != "index" and column not in marking:
                    if not column.is_prose or is_entry(cell):
                        ledger.to_check.setdefault(f"the note {cell}", line)
                elif column in marking and (mark := truth(cell) if cell else 2) is not None:
                    ledger.marks.append(mark)
                elif column in marking or not _is_row_number(cell):
                    raise csv.Error(f"{quote(cell)} does not belong in {column.shown}")
            kept.write(entry + "\n" * (start + rows.line_num + 1 - line))
            line = start + rows.line_num + 1
    except csv.Error as error:
        raise ledger.error(f"cannot read this row: {error}", line) from error
    ledger.text = "\n" * start + kept.getvalue()
    ledger.columns += [c.name or str(c.place + 1) for c in others if c not in marking]
    ledger.doubtful_column = next((c.shown for c in marking if c.role == "may mark"), None)
    return True


def _find_columns(sample: list[tuple[int, list[str]]], spaced: bool) -> tuple[int, list[_Column]]:
    """With the number of lines above their cells."""
    rows = {n: [*map(str.strip, row)] for n, row in sample if plain("".join(row))}
    held = {n: frozenset(c for c, x in enumerate(row) if is_entry(x)) for n, row in rows.items()}
    usual = max([frozenset(), *reversed(held.values())], key=[*filter(None, held.values())].count)
    lines = [n for n in held if 2 * len(held[n] & usual) > len(usual)]
    if not lines or _NO_CELL.search(rows[lines[0]][0]) or max(len(rows[n]) for n in lines) > 99:
        return 0, []
    first, width = rows[lines[0]], max(len(rows[n]) for n in lines)
    # pandas numbers the columns, and like R it gives the numbers of the rows no heading.
    short = len(first) == width - 1 and all(len(rows[n]) == width for n in lines[1:])
    numbered = _counts(first) if short else _counts(first[1:]) and not is_entry(first[0])
    above = [n for n in rows if n < lines[0] + (numbered and len(lines) > 1)]
    names, body = rows[above[-1]] if above else [], [rows[n] for n in lines if n not in above]
    names = ["", *names] if len(names) == width - 1 and (spaced or _counts(names)) else names
    columns = [_Column(place, names, body) for place in range(len(names))]
    is_heading = len(names) >= width and any(names[1:]) and not any(map(_NO_CELL.search, names))
    if spaced and is_heading:  # A title may have as many words as there are columns.
        stems = {c.stem for c in columns[: width - (columns[-1].role == "marks")] if c.name}
        sound = any(c.words for c in columns) or (len(stems) == 1 and (width > 2 or names[0] != ""))
        is_heading = sound and len(names) == width and all(c.bits or not c.text for c in columns)
    if not is_heading:
        columns = [_Column(place, [""] * width, body) for place in range(width)]
    return above[-1] + 1 if above else 0, columns


def _find_others(columns: list[_Column]) -> list[_Column]:
    """Those that hold no entries, as against the model: the column that most surely does."""
    likely = [c for c in columns if c.cells and not c.text and c.role in ("", "index")]
    stems = Counter(column.stem for column in likely if not column.role)

    def likeness(c: _Column) -> tuple[int, ...]:
        lone_bits = c.bits and stems.total() == 1
        return -lone_bits, not c.role, c.words, -c.numerals, stems[c.stem], -c.counts

    if (model := max(likely, key=likeness, default=None)) is None:
        return []
    for c in columns:
        # Columns of letters have a common stem, or names such as first, second and third.
        named = stems[model.stem] == 1 and len(stems) > 1 + (c.bits > model.bits and model.differ)
        alike = c.sizes == model.sizes if model.words else named or c.stem == model.stem
        c.role = c.find_role(model, alike)
    return [column for column in columns if column.role != "entry"]


def _counts(cells: list[str]) -> bool:
    return any(cells == [str(n + start) for n in range(len(cells) or 1)] for start in (0, 1))

"""Shows that `verify` is linear: a million and ten million words, in each form.

The words are those of a best set of length 21, again and again. A file that gives each word a value
may hold it only once, so that it lists all words of length 20, and of length 23. Each file is read
by a new process, whose time and peak memory are reported. The peak is never below that
of this process, about 150 MB.
"""

import sys
import tempfile
from collections.abc import Iterable
from itertools import chain, cycle, islice
from pathlib import Path

import debruijn
from debruijn.formats.certificates import MAX_LIST_CHARACTERS
from timing import command

COUNTS = (10**6, 10**7)
LISTS = {
    "One word to a line": ("", "{w}\n"),
    "JSON strings": ("[", '"{w}",'),
    "Vertex numbers": ("# k=21 q=2\n", "{n}\n"),
    "With a column of notes": ("word,note\n", "{w},ok\n"),
}
VALUES = {
    "A column of 1 and 0": ("word,selected\n", "{w},{v}\n"),
    "A solver's solution": ("", "x_{w} {v}\n"),
    "An indicator": ("# q=2\n", "{v}\n"),
}


def cost(path: Path, lines: Iterable[str], size: int, *flags: str) -> str:
    with path.open("w", encoding="ascii") as stream:
        stream.writelines(lines)
    if path.stat().st_size > MAX_LIST_CHARACTERS:
        return "above the limit"
    seconds, peak, output = command(sys.executable, "-m", "debruijn", "verify", path, *flags)
    if f"an independent set of {size} words" not in output:
        sys.exit(output)
    return f"{seconds:.1f} s, {peak / 1e6:.0f} MB"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "words.txt")
        debruijn.search(21, path, words=True)
        words = path.read_text(encoding="ascii").split()
        for name, (head, row) in LISTS.items():
            end, flags = ["]"] * (head == "["), ["--form", "numbers"] * ("{n}" in row)
            rows = (row.format(w=word, n=int(word, 2)) for word in cycle(words))
            cells = [
                cost(path, chain([head], islice(rows, count), end), len(words), *flags)
                for count in COUNTS
            ]
            print("|", " | ".join([name, *cells]), "|", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        for name, (head, row) in VALUES.items():
            cells = []
            for k in (20, 23):
                # Words in which 10 occurs just once, at the start, are independent.
                chosen = {int("10" + "0" * n + "1" * (k - 2 - n), 2) for n in range(k - 1)}
                rows = (row.format(w=f"{n:0{k}b}", v=int(n in chosen)) for n in range(2**k))
                cells.append(cost(Path(folder, "words.txt"), chain([head], rows), len(chosen)))
            print("|", " | ".join([name, *cells]), "|", flush=True)


if __name__ == "__main__":
    main()

"""Where a job writes what it made: a file, or standard output."""

import sys
from collections.abc import Iterable
from pathlib import Path

from debruijn import files


class Destination:
    """Making one refuses a file that cannot be written, before the job has begun."""

    def __init__(self, output: str | Path, *, overwrite: bool) -> None:
        self.path = None if output == "-" else Path(output)
        self._overwrite = overwrite
        self._require_writable()

    def __str__(self) -> str:
        return "to standard output" if self.path is None else str(self.path)

    def write(self, pieces: Iterable[str]) -> None:
        if self.path is None:
            sys.stdout.writelines(pieces)
            sys.stdout.flush()
            return
        self._require_writable()
        with files.replacing(self.path) as stream:
            stream.writelines(piece.encode() for piece in pieces)

    def _require_writable(self) -> None:
        if self.path is not None:
            files.require_writable(self.path, overwrite=self._overwrite)

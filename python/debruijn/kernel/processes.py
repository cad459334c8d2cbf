"""Child processes that end when the run does."""

import os
import subprocess
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Self

from debruijn.errors import DeBruijnError
from debruijn.progress import Progress, silent


class Processes:
    """Runs commands, from any thread. Leaving the `with` block kills those still running."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._started: list[subprocess.Popen[str]] = []
        self._closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        with self._lock:
            self._closed = True
            for process in self._started:
                process.kill()
                process.wait()

    def run(
        self,
        command: Sequence[str | Path],
        folder: Path,
        variables: Mapping[str, str] | None = None,
        on_line: Progress = silent,
    ) -> tuple[int, str]:
        """The exit status, and both output streams together."""
        with self._lock:
            if self._closed:
                raise DeBruijnError("the run was stopped")
            try:
                process = subprocess.Popen(
                    command,
                    cwd=folder,
                    env={**os.environ, **(variables or {})},
                    stdin=subprocess.DEVNULL,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.STDOUT,
                    encoding="utf-8",
                    errors="replace",
                )
            except OSError as error:
                raise DeBruijnError(f"cannot run {command[0]}: {error.strerror}") from error
            self._started.append(process)
        assert process.stdout is not None
        lines = []
        with process.stdout:
            for line in process.stdout:
                lines.append(line)
                on_line(line.rstrip("\n"))
        return process.wait(), "".join(lines)

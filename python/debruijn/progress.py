"""How long jobs say what they are doing."""

import time
from collections.abc import Callable

Progress = Callable[[str], None]


def silent(_line: str) -> None:
    """The default `Progress`."""


def every_few_seconds(progress: Progress, seconds: float = 3) -> Progress:
    """Passes on a line only if the last one is that old."""
    last = time.monotonic()

    def report(line: str) -> None:
        nonlocal last
        if time.monotonic() - last >= seconds:
            last = time.monotonic()
            progress(line)

    return report

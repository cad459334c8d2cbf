"""How long jobs say what they are doing."""

import time
from collections.abc import Callable

Progress = Callable[[str], None]

SECONDS_BETWEEN_LINES = 3.0


def silent(_line: str) -> None:
    """The default `Progress`."""


def every_few_seconds(progress: Progress) -> Progress:
    """Passes on a line only if the last one is old enough."""
    last = time.monotonic()

    def report(line: str) -> None:
        nonlocal last
        if time.monotonic() - last >= SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            progress(line)

    return report

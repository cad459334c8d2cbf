"""Why a certificate is wrong."""

from typing import NamedTuple


class Fault(NamedTuple):
    cause: str
    line: int | None = None

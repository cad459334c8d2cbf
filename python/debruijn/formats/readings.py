"""What a verdict must say of the way in which a file was read."""

from typing import NamedTuple

FORMS = ("words", "numbers", "numbers-from-1", "indicator")
NO_CERTIFICATE = (
    "no certificate found: expected a list of words or vertices, a solver's solution, a JSON "
    "object, or the header line `# CERTIFICATE k=… target_size=… include=… exclude=…`"
)


class Reading(NamedTuple):
    form: str | None = None  # One of `FORMS`, for a list.
    skipped_lines: tuple[tuple[int, int], ...] = ()  # The first and last of each run.
    skipped_columns: tuple[str, ...] = ()

    def remarks(self) -> list[str]:
        remarks = [] if self.form in (None, "words") else [f"read as {self.form}"]
        if runs := [f"{a}" if a == b else f"{a}-{b}" for a, b in self.skipped_lines]:
            more = f" and {len(runs) - 10} more places" if len(runs) > 10 else ""
            plural = "" if len(runs) == 1 and runs[0].isdigit() else "s"
            remarks.append(f"skipped text on line{plural} {', '.join(runs[:10])}{more}")
        columns = (name if name.isdigit() else repr(name) for name in self.skipped_columns)
        return remarks + [f"skipped column {column}" for column in columns]

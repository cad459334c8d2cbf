"""What Lean says about a file."""

import json
import re
from dataclasses import dataclass

from debruijn.errors import locate

_DEBUG_NOISE = re.compile(r"\[DEBUG:|  - /|  mainModule\?|    at ")


@dataclass(frozen=True)
class Message:
    severity: str
    """`error`, `warning` or `information`."""
    text: str
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        return locate(f"{self.severity}: {self.text}", self.file, self.line)

    @property
    def is_error(self) -> bool:
        return self.severity == "error"


def read_messages(output: str, status: int, file: str, crash_hint: str = "") -> list[Message]:
    """Read the output of `lean --json`. A non-zero `status` always gives an error."""
    messages = []
    other_lines = []
    for line in output.split("\n"):
        try:
            fields = json.loads(line)
            text, line_number = fields["data"].rstrip(), fields["pos"]["line"]
            messages.append(Message(fields["severity"], text, file, line_number))
        except (ValueError, TypeError, KeyError):
            if line.strip() and not _DEBUG_NOISE.match(line):
                other_lines.append(line[:300])
    if status != 0 and not any(message.is_error for message in messages):
        text = "\n".join(
            [f"Lean stopped with exit status {status}{crash_hint}", *other_lines[-12:]]
        )
        messages.append(Message("error", text, file))
    return messages

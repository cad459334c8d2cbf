"""DIMACS problems for outside SAT solvers, and their answers in the competition format."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from debruijn.errors import InputError
from debruijn.files import replacing
from debruijn.formats.text import open_lines, quote

MAX_ANSWER_BYTES = 64 << 30
_HEADER_WIDTH = 40


def write_dimacs(path: Path, comments: Sequence[str], batches: Iterable[list[list[int]]]) -> None:
    """Write the clauses as they come; the counts in the header are filled in last."""
    with replacing(path) as stream:
        stream.writelines(f"c {comment}\n".encode() for comment in comments)
        header_position = stream.tell()
        stream.write(b" " * _HEADER_WIDTH)
        variables = clauses = 0
        for batch in filter(None, batches):
            clauses += len(batch)
            variables = max(variables, max(map(max, batch)), -min(map(min, batch)))
            stream.write("".join(" ".join(map(str, clause)) + " 0\n" for clause in batch).encode())
        # Strict solvers allow no padding in the header, so a comment line takes up the slack.
        header = f"\np cnf {variables} {clauses}\n"
        stream.seek(header_position)
        stream.write(("c".ljust(_HEADER_WIDTH - len(header)) + header).encode())


def read_answer(path: str | Path, variables: int) -> tuple[str, bytearray]:
    """The word on the `s` line, and the values of the first `variables` variables as 0 or 1."""
    status = None
    values = bytearray([2]) * variables
    with open_lines(path, MAX_ANSWER_BYTES) as lines:
        for line in lines:
            kind, *tokens = line.split() or [""]
            if kind == "s":
                if status is not None:
                    raise lines.error("a second `s` line; give the answer of one run")
                status = " ".join(tokens).upper()
                if status not in ("SATISFIABLE", "UNSATISFIABLE", "UNKNOWN"):
                    raise lines.error(f"{quote(status)} is not a solver's verdict")
            for token in tokens if kind == "v" else ():
                digits = token.removeprefix("-")
                if not (digits.isascii() and digits.isdigit() and len(digits) < 19):
                    raise lines.error(f"{quote(token)} is not a literal")
                index, value = int(digits) - 1, token == digits
                if 0 <= index < variables:
                    if values[index] == (not value):
                        raise lines.error(f"variable {digits} is given both values")
                    values[index] = value
        if status is None:
            raise InputError("no `s` line: this is not a SAT solver's answer", lines.source)
        if status == "SATISFIABLE" and 2 in values:
            cause = f"variable {values.index(2) + 1} has no value: is it cut off, or for another K?"
            raise InputError(cause, lines.source, lines.number)
    return status, values

"""Reads a certificate of any kind. Its content tells the kind, never its name.

Most readers are imported as they are needed, to keep `verify` on marker files quick to start.
"""

import re
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from debruijn.errors import InputError
from debruijn.formats.markers import is_header, read_markers
from debruijn.formats.readings import FORMS, Reading
from debruijn.formats.text import INVISIBLE, Lines, open_lines, source_name
from debruijn.maths.markers import MarkerCertificate

if TYPE_CHECKING:
    from debruijn.maths.colourings import ColouringCertificate
    from debruijn.maths.multipliers import Multipliers
    from debruijn.maths.tables import FibreTable
    from debruijn.maths.walks import BoundCertificate

Certificate: TypeAlias = (
    "MarkerCertificate | ColouringCertificate | FibreTable | Multipliers | BoundCertificate"
)

MAX_JSON_CHARACTERS = 16 << 20
_HEAD_CHARACTERS = 1 << 20

_BLANK = rf"(?:[\s{INVISIBLE}]|(?:[#%]|//).*+)*+"
_FIRST_KEY = rf"""{_BLANK}\{{{_BLANK}("(?:[^"\\\n]|\\.)*+"|'.*?'|\([^()]*+\)|\w++){_BLANK}:"""
_WORD_KEY = r"""\(.*|["']?\s*(?:[0-9][0-9\s,]*|[ACGTUacgtu]{2,})\s*["']?"""


def read_certificate(
    path: str | Path, *, length: int | None = None, letters: int | None = None
) -> Certificate:
    return read_input(path, length=length, letters=letters)[0]


def read_input(
    path: str | Path,
    *,
    length: int | None = None,
    letters: int | None = None,
    form: str | None = None,
) -> tuple[Certificate, Reading]:
    """Raises `InputError` if it cannot be read. Whether it is right is for `find_fault`.

    `length` and `letters` take the place of what a list of words suggests. A file that states its
    own must agree with them.
    """
    for name, number in (("length", length), ("letters", letters)):
        if number is not None and not 2 <= number <= 256:
            raise InputError(f"--{name} must be from 2 to 256, not {number}")
    if form not in (None, *FORMS):
        raise InputError(f"--form must be one of {', '.join(FORMS)}, not {form!r}")
    with open_lines(path) as lines:
        certificate = _read(lines, length, letters)
    if length or letters:
        k = getattr(certificate, "k", 4)
        q = 2 if isinstance(certificate, MarkerCertificate) else getattr(certificate, "q", None)
        for name, given, stated in (("length", length, k), ("letters", letters, q)):
            if given and stated and given != stated:
                cause = f"--{name} is {given}, but the file states {stated}"
                raise InputError(cause, source_name(path))
    return certificate, Reading()


def _read(lines: Lines, length: int | None, letters: int | None) -> Certificate:
    head: list[str] = []
    while lines.characters < _HEAD_CHARACTERS and (line := lines.read(MAX_JSON_CHARACTERS + 1)):
        if is_header(line):
            return read_markers(line, lines)
        if line.strip().lstrip(INVISIBLE).startswith("{"):
            first_line = lines.number
            line += lines.block(_HEAD_CHARACTERS)
            if key := re.match(_FIRST_KEY, line):
                return _read_object(line, key[1], first_line, lines, length, letters)
            head.append(line)
            break
        head.append(line)
    if not head:
        raise InputError("the file is empty", lines.source, 1)
    text = "".join(head)
    from debruijn.formats.word_lists import read_words

    # The numbers under a damaged header are not words.
    damaged = re.search(r"(?i)target.?size", text[:4096])
    if not damaged and (words := read_words(text, lines, length, letters)):
        return words
    raise InputError(
        "no certificate found: expected a list of words in digits or ACGT, a JSON object, or the "
        "header line `# CERTIFICATE k=… target_size=… include=… exclude=…`",
        lines.source,
        1,
    )


def _read_object(
    head: str, key: str, first_line: int, lines: Lines, length: int | None, letters: int | None
) -> Certificate:
    if re.fullmatch(_WORD_KEY, key, re.DOTALL) and not re.search("(?i)labels|multipliers", head):
        from debruijn.formats.schemes import read_scheme
        from debruijn.formats.word_lists import MAX_LIST_CHARACTERS

        text = head + lines.rest(MAX_LIST_CHARACTERS)
        return read_scheme(text, lines.source, first_line, length, letters)
    from debruijn.formats.located_json import parse_json
    from debruijn.formats.tables import read_json_certificate

    document = parse_json(head + lines.rest(MAX_JSON_CHARACTERS), lines.source, first_line)
    assert isinstance(document.value, dict)
    keys = {key.strip().lower() for key in document.value}
    if "colours" in keys and not keys & {"labels", "multipliers"}:
        from debruijn.formats.colourings import read_colouring

        return read_colouring(document, lines.source)
    if "cases" in keys and not keys & {"labels", "multipliers"}:
        from debruijn.formats.bounds import read_bound

        return read_bound(document, lines.source)
    if "words" in keys and not keys & {"labels", "multipliers"}:
        cause = "give the list of words alone, without the object round it"
        raise InputError(cause, lines.source, first_line)
    return read_json_certificate(document, lines.source)

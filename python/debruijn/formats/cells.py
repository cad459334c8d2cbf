"""The tokens of a list: the notation round its entries, and its cells, held in arrays."""

import re
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from debruijn.errors import InputError
from debruijn.formats.readings import NO_CERTIFICATE
from debruijn.formats.text import INVISIBLE, quote

SEPARATORS = " \t\f\v,;|'\"$\n()[]{}"
FOREIGN = re.compile(f"[^0-9ACGTUacgtu{re.escape(SEPARATORS)}]")  # Once the notation is gone.
SPREADSHEET_ERROR = r"#(?:N/A\b|NV\b|[A-Z/0]{3,8}[!?])"
_NO_COMMENT = rf"{SPREADSHEET_ERROR}|(?<!.)#[,;\t][A-Za-z]|(?<=[a-z] )#\d+\b[^:\n]*:|(?<=\d)%.*\w"
COMMENT = rf"(?=[#%/])(?!{_NO_COMMENT})(?:[#%]|//).*"

_TOLERANCE = 1.001e-5  # Gurobi and CPLEX allow 1e-5 by default, HiGHS and SCIP less.
_TRUTHS = {
    **dict.fromkeys(["true", "t", "yes", "y", "in", "x", "✓", "wahr", "ja", "vrai", "oui"], 1),
    **dict.fromkeys(["false", "f", "no", "n", "out", "falsch", "nein", "faux", "non"], 0),
}
# Each pattern runs only on a text that has one of its signs, which are far quicker to look for.
_NOTATION = (
    (("```", "\\begin", "\\end"), r"```[a-z]*|\\(?:begin|end)\{\w+\}(?:\[[a-z].*\])?", ""),
    (("\\", "=", "\x1a", "b'"), r"""\\(?=[{}])|=(?<!\w=)(?=")|\x1a|b(?<!\wb)(?=')""", ""),
    (("np.",), r"np\.(?:u?int|float|str_|bytes_)\d*\(([^()\n]*)\)|np\.(True|False)_", r"\1\2"),
    (("dtype=",), r"(?:shape=\([\d, ]*\),\s*)?dtype='?[<>|]?[A-Za-z][\w.]*'?", ""),
    (("t(", "array(", "c("), r"(?<![\w.])(?:frozenset|set|list|(?:np\.)?array|c)(?=\()", ""),
    (("[1] ", "[1,] "), r"(?m)^ *(?:\[[1-9]\d*,?\] +(?=[\w\"])|(?:\[,\d+\] *)+$)", ""),
    (("L,", "L)"), r"L(?<=\dL)(?=[,)])", ""),
    (("1) ", "1: "), r"(?m)^( *\d+)[):](?= +[\w(])", r"\1"),
    (("- ", "* ", "--"), r"(?m)^(?: *[-*] |[-|:+ ]+$)", ""),
    ((".",), r"\.(?:(?<=\d\.)0*+(?![\w.])|(?<=[]})$]\.)(?!\.))", ""),
)
_FLOAT = re.compile(r"(?<![\w.])(?:-0|-?\d(?=[.eE])[\d.]*+(?:[eE][-+]\d+)?+)(?![\w.])")
_GAP, _LINE_END, _SEMICOLON, _OPEN, _CLOSE = range(5)
_KINDS = {"\n": _LINE_END, ";": _SEMICOLON, **dict.fromkeys("([{", _OPEN)}
_KINDS |= dict.fromkeys(")]}", _CLOSE)
_CODES = bytes(_KINDS.get(c, _GAP) if c in SEPARATORS else ord(c) for c in map(chr, range(256)))


@lru_cache(1024)
def truth(value: str) -> int | None:
    """1 or 0, if the value is a word for it or is within a solver's tolerance of it."""
    if not re.fullmatch(r"[-+]?\d(?:[.,]\d*)?(?:[eE][-+]?\d+)?", value):
        return _TRUTHS.get(value.lower())
    number = float(value.replace(",", "."))
    return next((bit for bit in (0, 1) if abs(number - bit) <= _TOLERANCE), None)


def without_notation(text: str) -> str:
    """Every entry stays on its line."""
    if not text.isascii():
        text = re.sub(rf"(?![\0-\x7f])[\s{INVISIBLE}‘’“”„，、]", " ", text)
    for signs, pattern, replacement in _NOTATION:
        if any(sign.strip("1 ")[0] in text and sign in text for sign in signs):
            text = re.sub(pattern, replacement, text)
    if re.search(r"(?i)\b(?:true|false)\W+(?:true|false)\b", text[-200:]):
        text = re.sub(r"(?i)\b(?:true|false)\b", lambda word: str(truth(word[0])), text)
    return _FLOAT.sub(_as_integer, text) if any(sign in text for sign in ".-+") else text


def plain(cell: str) -> str:
    return cell if cell.isdigit() else without_notation(cell).strip()


@lru_cache(1024)
def is_entry(cell: str) -> bool:
    return re.search(r"\w", cell := plain(cell)) is not None and not FOREIGN.search(cell)


def _as_integer(number: re.Match[str]) -> str:
    """NumPy saves 12 with 18 decimals. With fewer, as in 1.01E+13, digits may have been lost."""
    if re.fullmatch(r"\d(?:\.0+)?[eE]\+00|\d\.\d{8}0{10}e\+0\d", number[0]):
        return f"{float(number[0]):.12g}"
    return number[0] if (bit := truth(number[0])) is None else str(bit)


class Cells:
    def __init__(self, text: str, source: str) -> None:
        self.text, self.source = text, source
        if found := FOREIGN.search(text):
            raise self._foreign(found.start())
        codes = np.frombuffer(f"{text} ".encode().translate(_CODES.upper()), np.uint8)
        is_letter = codes > _CLOSE
        self.characters = codes[is_letter]  # Of all cells in turn, in upper case.
        edges = np.diff(is_letter, prepend=False)
        self.starts = np.flatnonzero(edges & is_letter).astype(np.int32)
        self.lengths = np.flatnonzero(edges > is_letter).astype(np.int32) - self.starts
        del is_letter, edges
        if not len(self.starts):
            raise InputError(NO_CERTIFICATE, source, 1)
        brackets = np.flatnonzero((codes == _OPEN) | (codes == _CLOSE))
        depths = np.cumsum(np.where(codes[brackets] == _OPEN, 1, -1))
        if depths.min(initial=0) < 0 or depths[-1:].any():
            raise self.error("the brackets do not match: is the file cut off?", -1)
        self.nested = len(brackets) > 2
        # Brackets make the rows if there are several pairs, and semicolons do inside a single pair.
        last = _SEMICOLON if len(brackets) else _LINE_END
        ends = brackets if self.nested else np.flatnonzero((codes != _GAP) & (codes <= last))
        widths = np.diff(self.starts.searchsorted(ends), prepend=0, append=len(self.starts))
        self.widths = widths[widths > 0].astype(np.int32)
        digits = self.characters.max() <= ord("9")  # A numeral has no leading zero either.
        self.are_numerals = digits and not (codes[self.starts[self.lengths > 1]] == ord("0")).any()

    @cached_property
    def numbers(self) -> NDArray[np.int32]:
        """Each cell as a decimal number, or 10⁹ if it is none below that."""
        ends, numbers = np.cumsum(self.lengths, dtype=np.int32), np.zeros_like(self.lengths)
        for place in range(min(9, int(self.lengths.max()))):
            digits = self.characters.take(ends - 1 - place, mode="clip") - ord("0")
            numbers += digits * (self.lengths > place) * np.int32(10**place)
        return np.where((self.lengths > 9) | (self.characters[ends - 1] > ord("9")), 10**9, numbers)

    def rows_are_words(self, k: int | None) -> bool:
        """Whether `10 11` is one word of two letters, rather than two words."""
        longest = int(self.lengths.max())
        if self.widths.max() == 1 or longest > 3 or (longest > 1 and not self.are_numerals):
            return False
        if longest == 1 or self.nested:
            return True
        if k is not None:
            return bool(self.widths[0] == k and (self.lengths != k).any())
        binary = longest == 3 and self.characters.max() <= ord("1")
        return bool(len(self.widths) > 1 and self.lengths.min() < longest and not binary)

    def bases(self) -> str:
        """The alphabet if it is that of DNA or RNA, and else nothing."""
        if (is_digit := self.characters <= ord("9")).all():
            return ""
        t, u = self.characters == ord("T"), self.characters == ord("U")
        for one, other, names in ((is_digit, ~is_digit, "digits and ACGT"), (u, t, "T and U")):
            if one.any() and other.any():
                rare = min(one, other, key=np.count_nonzero).argmax()
                cell = int(np.searchsorted(np.cumsum(self.lengths), rare, "right"))
                raise self.error(f"{self.shown(cell)}: the words mix {names}", cell)
        return "ACGU" if u.any() else "ACGT"

    def shown(self, cell: int) -> str:
        return quote(self.text[self.starts[cell] : self.starts[cell] + self.lengths[cell]])

    def line(self, cell: int) -> int:
        return 1 + self.text.count("\n", 0, self.starts[cell])

    def error(self, cause: str, cell: int = 0) -> InputError:
        return InputError(cause, self.source, self.line(cell))

    def _foreign(self, at: int) -> InputError:
        tokens = re.finditer(f"[^{re.escape(SEPARATORS)}]+", self.text[max(0, at - 30) : at + 31])
        token = next(match[0] for match in tokens if match.end() > min(at, 30))
        cause = "not a word: letters must be digits or ACGT, and a note needs # or a heading"
        if re.fullmatch(r"(?i)[\d.]+e\+\d+", token):
            cause = "a word that a spreadsheet has rounded: enter it again, as text"
        line = 1 + self.text.count("\n", 0, at)
        return InputError(f"{quote(token)} is {cause}", self.source, line)

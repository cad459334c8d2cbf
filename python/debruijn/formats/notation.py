"""What languages, solvers and spreadsheets write round the entries of a list."""

import re
from functools import lru_cache

from debruijn.formats.text import INVISIBLE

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

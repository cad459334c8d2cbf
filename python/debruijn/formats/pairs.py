"""Files that give each word a value: solvers' solutions, and objects from words to 0 or 1."""

import io
import re

from debruijn.formats.cells import COMMENT, truth, without_notation
from debruijn.formats.ledger import Ledger
from debruijn.formats.text import quote

_VARIABLE = re.compile(
    r"""(?m)(?P<index>^[ *]*+\d++[ ,]++  # CBC, GLPK and HiGHS's table number their lines.
        (?:(?:[A-Z]{2}\ ++)?(?:\S++\ ++){2}(?P<before>\S++)[-+\d.e ]++(?:Integer\ ++)?)?)?
    \b[xX](?:_|_?(?P<open>[\[(]))(?P<word>(?(open)[^\n\])]{1,200}|[\dACGTUacgtu]\w*))(?(open).)
    (?:(?:"[^<>{}]{0,200}?(?:\ value=|"X":\s*)|\ \(value\ |['"]?[ \t:=,;*]++(?:[BN][LUFS]?\ ++)?)
        (?:"|np\.float64\()?(?P<value>(?!['"]?[xX][_\[(])[^\s"'(){}<>\],;]++)
        (?(index)[-+\d.e ]*+|(?![ \t,;]+-?\d))(?:[ \t]*\(obj:\S*\))?)?""",
    re.X,
)
_KEY = r"""(?P<word>"[^"\n]*+"|'[^'\n]*+'|\([^()\n]*+\)|\b\w++)\s*:\s*"""
_MEMBER = re.compile(_KEY + r"""["']?(?:np\.\w+\()?(?P<before>)(?P<value>[^\s,"'})]++)""")
# HiGHS names each variable again with its dual value, and with its place in the basis.
_OTHER_PARTS = (
    r"^# (?:Dual solution values|Basis\n.*)\n\w+\n# Columns.*\n(?:[xX].*\n)*"
    r"|^(?:(?:# )?Rows|KKT\.| *No\. +Row name).*\n(?:(?!.*\b[xX][_\[(]).+ .*\n)*"
    r"|^ *\d+ +(?![xX])[A-Za-z_]+\d+ .*|<(?!variable |gurobi)[^<>]*>|^(?:[Oo]bjective|MIP)[^x\n]*$"
)
_UNNAMED_PARTS = r"\A.*columns and rows(?:.*\n){5}|^Rows\n(?:.+\n)*|^[csie](?: .*)?$|^j \d+ "


def find_solution(ledger: Ledger) -> bool:
    if re.match(r".{0,99}Number of columns and rows|c Problem:", text := ledger.text):
        ledger.drop(_UNNAMED_PARTS)  # These styles of HiGHS and GLPK leave an indicator.
    named = re.search(r"[xX][_\[(]", text) and _VARIABLE.search(re.sub(COMMENT, "", text))
    if not named or (len(named["word"]) == 1 and truth(named["value"] or "") is None):
        return False  # Columns of letters may be headed x_1, x_2, …
    if "# Columns -" in ledger.text:  # HiGHS's sparse style adds each variable's index.
        ledger.text = re.sub(r"(?m)^(\S+ \S+) \d+$", r"\1", ledger.text)
    ledger.drop(f"{_OTHER_PARTS}|{COMMENT}")
    _read_pairs(ledger, _VARIABLE, "")
    return True


def find_mapping(ledger: Ledger) -> None:
    text = ledger.drop(rf"\A(?:.*\n)*?(?=[^\w\n#%]*\{{)|{COMMENT}", *"#%/", "\n{", " {")
    if not re.search(r"\}\W*(?:\\end\S*\s*)?$", text[-4096:]):
        raise ledger.error("the object is cut off", 1 + ledger.text.count("\n"))
    _read_pairs(ledger, _MEMBER, ": only schemes with w = 2 give an independent set")


def _read_pairs(ledger: Ledger, pair: re.Pattern[str], hint: str) -> None:
    words, line, done = io.StringIO(), 1, 0
    for match in pair.finditer(ledger.text):
        if (gap := ledger.text[done : match.start()]).strip(" \t\n,"):
            ledger.skip(line, gap)
        above, inside = "\n" * gap.count("\n"), "\n" * match[0].count("\n")
        value = match["before"] or match["value"]
        if (mark := truth(value or "")) is None:
            found = f"not {quote(value)}{hint}" if value else "and no other number"
            raise ledger.error(f"{match['word']} needs 0 or 1, {found}", line + len(above))
        ledger.marks.append(mark)
        words.write(f"{above}({match['word'].replace('_', ',')}){inside}")
        line, done = line + len(above + inside), match.end()
    ledger.skip(line, ledger.text[done:])
    ledger.text = without_notation(words.getvalue())

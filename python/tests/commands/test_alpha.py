import re

import pytest

import debruijn
import oracles
from debruijn.known.index import read_known
from debruijn.project import Project
from support import ROOT, run, run_json

A006946 = dict(enumerate([1, 2, 3, 7, 13, 28, 55, 114, 227, 466, 931, 1891, 3781], 1))


@pytest.mark.parametrize("k", range(2, 14))
def test_two_letters_against_the_oeis(k):
    interval = debruijn.alpha(k, 2).alpha
    assert (interval.lower, interval.upper, interval.exact) == (A006946[k], A006946[k], True)


@pytest.mark.parametrize(
    ("k", "q", "known"),
    [
        (2, 3, (3, 2)),
        (2, 5, (6, 6)),
        (3, 2, (3, 2)),
        (3, 3, (9, 8)),
        (4, 2, (7, 6)),
        (4, 3, (31, 30)),
        (5, 2, (13, 12)),
        (6, 2, (28, 27)),
    ],
)
def test_against_maxsat(k, q, known):
    assert known == tuple(oracles.independence_number(k, q, loops=b) for b in (False, True))
    bounds = debruijn.alpha(k, q)
    for interval, value in zip((bounds.alpha, bounds.alpha_loop), known, strict=True):
        assert interval.lower <= value <= interval.upper


def test_an_exact_value_comes_with_its_theorem():
    assert run("alpha", 17, 3).stdout == (
        f"α(17,3) = {8 * (3**17 - 3) // 17 + 1}  (alpha_17)\n"
        f"α_loop(17,3) = {8 * (3**17 - 3) // 17}  (alphaLoop_17)\n"
    )


def test_a_composite_certificate_is_cited_for_two_letters_only():
    assert debruijn.alpha(9, 2).alpha.lower_theorems == ("alpha_9_two",)
    three = debruijn.alpha(9, 3).alpha
    assert three.lower_theorems == ("alpha_eq_necklaceBound",)
    assert three.lower == oracles.orbit_bound(9, 3) + 1


def test_length_four_uses_the_bounds_beyond_the_paper():
    status, result = run_json("alpha", 4, 10**6)
    assert status == 0
    assert result["alpha_loop"]["lower"] >= 379411101528819257017478
    assert result["alpha_loop"]["upper"] == 380602 * 10**18
    assert result["alpha"]["upper"] == 380602 * 10**18 + 10**6
    for q in (16, 32, 1024):
        assert 240 * debruijn.alpha(4, q).alpha_loop.lower + 16 >= 91 * q**4


def cell(interval):
    return str(interval.lower) if interval.exact else f"{interval.lower}–{interval.upper}"


def test_the_manuals_tables_of_known_values():
    page = (ROOT / "docs" / "known-values.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (\d+),(\d+) \| (.+?) \| (.+?) \|", page, re.MULTILINE)
    lengths, values = (
        re.findall(r"\d+", page.partition(f"\n| {head} |")[2].partition("\n")[0])
        for head in ("k", "α(k,2)")
    )
    rows += [(k, 2, value, str(int(value) - 1)) for k, value in zip(lengths, values, strict=True)]
    for k, q, alpha, alpha_loop in rows:
        answer = debruijn.alpha(int(k), int(q))
        assert (alpha, alpha_loop) == (cell(answer.alpha), cell(answer.alpha_loop))
    even = {(f.k, f.q) for f in read_known(Project(ROOT)).facts if f.k % 2 == 0}
    assert even == {(int(k), int(q)) for k, q, *_ in rows}


@pytest.mark.parametrize("arguments", [(1, 2), (3, 1), (10**6, 2), (3, 10**30), ("three", 2)])
def test_arguments_out_of_range(arguments):
    result = run("alpha", *arguments)
    assert result.exit_code == 2
    assert "Error" in result.stderr

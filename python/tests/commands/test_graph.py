"""`graph`: each format is read back by its own rules, and compared with the definition."""

import re
from itertools import combinations_with_replacement
from pathlib import Path

import highspy
import pytest

import debruijn
import oracles
from support import run, run_json, write

GRAPHS = [(2, 2), (2, 3), (3, 2), (4, 2), (3, 3), (2, 11)]


def true_edges(k, q, loops):
    """Between the words' places in dictionary order."""
    pairs = combinations_with_replacement(enumerate(oracles.words(k, q)), 2)
    return [
        (u, v)
        for (u, x), (v, y) in pairs
        if (x[1:] == y[:-1] or y[1:] == x[:-1]) and (loops or u < v)
    ]


def lines_of(k, q, format, loops, comment="#"):
    result = run("graph", k, q, "--format", format, *["--loops"] * loops, "-o", "-")
    assert result.exit_code == 0, result.output
    assert result.stdout.endswith("\n")
    lines = [line.split() for line in result.stdout.splitlines() if not line.startswith(comment)]
    return lines, int(re.search(r"(\d+) edges", result.stderr)[1])


def highs_with(path):
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    assert solver.readModel(path) == highspy.HighsStatus.kOk
    return solver


@pytest.fixture(params=[(k, q, loops) for k, q in GRAPHS for loops in (False, True)], ids=str)
def case(request, monkeypatch):
    monkeypatch.setattr("debruijn.export.graphs._BATCH", 23)
    return request.param


def test_an_edge_list_counts_from_0(case):
    lines, count = lines_of(*case[:2], "edges", case[2])
    assert [(int(u), int(v)) for u, v in lines] == true_edges(*case)
    assert count == len(lines)


def test_dimacs_counts_from_1_and_has_each_edge_once(case):
    k, q, loops = case
    (header, *lines), count = lines_of(k, q, "dimacs", loops, "c ")
    assert header == ["p", "edge", str(q**k), str(count)]
    assert lines == [["e", str(u + 1), str(v + 1)] for u, v in true_edges(*case)]
    assert count == len(lines)


def test_metis_has_ascending_lists_both_ways_and_no_loop(case):
    k, q, loops = case
    (header, *lines), count = lines_of(k, q, "metis", loops, "%")
    edges, vertices = set(true_edges(*case)), range(q**k)
    joined = {
        (u, v) for u in vertices for v in vertices if {(u, v), (v, u), (u, u), (v, v)} & edges
    }
    assert lines == [
        [str(v + 1) for v in vertices if (u, v) in joined and u != v] for u in vertices
    ]
    assert header == [str(q**k), str(count)]
    assert 2 * count == sum(map(len, lines))


def test_highs_reads_the_lp_as_the_graph(case):
    k, q, loops = case
    debruijn.graph(k, q, "graph.lp", format="lp", loops=loops)
    solver = highs_with("graph.lp")
    model, between = solver.getLp(), "_" if q > 10 else ""
    assert model.col_names_ == ["x_" + between.join(map(str, x)) for x in oracles.words(k, q)]
    assert model.sense_ == highspy.ObjSense.kMaximize
    assert set(model.integrality_) == {highspy.HighsVarType.kInteger}
    assert set(zip(model.col_cost_, model.col_lower_, model.col_upper_, strict=True)) == {(1, 0, 1)}
    assert set(model.a_matrix_.value_) == {1}
    rows = [
        (sorted(solver.getRowEntries(row)[1].tolist()), most)
        for row, most in enumerate(model.row_upper_)
    ]
    assert sorted(rows) == [([u], 0) if u == v else ([u, v], 1) for u, v in true_edges(*case)]


@pytest.mark.lean
def test_what_highs_finds_in_the_lp_is_proved():
    assert run("graph", 4, 3, "--format", "lp", "-o", "graph.lp").exit_code == 0
    solver = highs_with("graph.lp")
    solver.run()
    assert solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    solver.writeSolution("graph.sol", 0)
    status, result = run_json("prove", "graph.sol")
    assert (status, result["proved"]) == (0, True), result
    assert any("31 ≤ alpha 4 3" in statement for statement in result["theorems"].values())


def test_the_result_counts_what_was_written():
    status, result = run_json("graph", 4, 3, "--format", "edges", "-o", "edges")
    assert (status, result["vertices"]) == (0, 81)
    assert result["edges"] == len(Path("edges").read_text("utf-8").splitlines()) == 237


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("25 2 --format lp -o x", "above the limit of 2^24"),
        ("4 37 --format lp -o x", "above the limit of 2^26"),
        ("1000000000000 2 --format lp -o x", "above the limit"),
        ("1 2 --format lp -o x", "k must be at least 2"),
        ("3 2 -o x", "--format"),
        ("3 2 --format lp -o mine", "exists already"),
        ("3 2 --format lp -o - --json", "--json needs standard output"),
    ],
)
def test_what_it_refuses(arguments, cause):
    mine = write("mine", "my notes")
    result = run("graph", *arguments.split())
    assert result.exit_code == 2
    assert cause in result.stderr
    assert (list(Path().iterdir()), mine.read_text("utf-8")) == ([mine], "my notes")


def test_an_unknown_format_in_python():
    with pytest.raises(debruijn.InputError, match="one of dimacs, metis, lp, edges"):
        debruijn.graph(3, 2, "x", format="mps")

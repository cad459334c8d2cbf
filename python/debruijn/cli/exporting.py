"""The command that writes a graph for other programs."""

import click

from debruijn.cli.common import Command, force_option, json_option, progress
from debruijn.cli.outputs import output_option, result_printer


@click.command(cls=Command)
@click.argument("k", type=int)
@click.argument("q", type=int)
@click.option(
    "--format",
    type=click.Choice(["dimacs", "metis", "lp", "edges"]),
    required=True,
    help="metis is for KaMIS, lp for HiGHS and Gurobi, edges for igraph and NetworkX.",
)
@click.option("--loops", is_flag=True, help="Keep the self-loops, which bar the constant words.")
@output_option(required=True)
@force_option
@json_option
def graph(
    k: int, q: int, format: str, loops: bool, output: str, force: bool, as_json: bool
) -> None:
    """Write B(K,Q) for your own solver. `verify` and `prove` read what it finds.

    A vertex is its word's value in base Q, plus 1 in DIMACS and METIS. The LP's variables are
    x_WORD. There may be 2^24 words and 2^26 edges.
    """
    from debruijn.jobs import exporting

    show = result_printer(output, as_json)
    result = exporting.graph(
        k, q, output, format=format, loops=loops, overwrite=force, progress=progress
    )
    show(result, result.message)


COMMANDS = (graph,)

"""The commands that look for sets and tables."""

import click

from debruijn.cli.common import INTERRUPTED, NO, Command, force_option, json_option, progress
from debruijn.cli.outputs import output_option, result_printer

seed_option = click.option(
    "--seed", default=0, show_default=True, help="Seed of the random choices."
)


@click.command(cls=Command)
@click.argument("k", type=int)
@output_option(required=False)
@click.option(
    "-q", "--letters", default=2, show_default=True, metavar="Q", help="Size of the alphabet."
)
@click.option("--loops", is_flag=True, help="Keep the self-loops, so take no constant word.")
@click.option("--target", type=int, metavar="N", help="Stop at N words, for a run that repeats.")
@click.option("--words", is_flag=True, help="Write a plain list of words instead.")
@seed_option
@click.option(
    "--time-limit", type=float, metavar="S", help="Seconds to search for, gaining or not."
)
@click.option(
    "--method",
    type=click.Choice(["signs", "sat"]),
    help="Use CaDiCaL. signs: a formula fixes most colours. sat: it gets the whole problem.",
)
@click.option(
    "--symmetry",
    type=click.Choice(["both", "complement", "reversal", "none"]),
    help="For odd K, what --dimacs and --method sat assume (default: both). Implies --method sat.",
)
@click.option("--dimacs", metavar="FILE", help="Only write the problem, for an outside solver.")
@click.option("--answer", metavar="FILE", help="Read that solver's answer (- for stdin).")
@force_option
@json_option
def search(
    k: int,
    output: str | None,
    letters: int,
    loops: bool,
    target: int | None,
    words: bool,
    seed: int,
    time_limit: float | None,
    method: str | None,
    symmetry: str | None,
    dimacs: str | None,
    answer: str | None,
    force: bool,
    as_json: bool,
) -> int:
    """Find a large independent set of words of length K.

    It ends at the proved upper bound, after 600 s or on Ctrl-C, and writes the best set so far.
    Without --target and --time-limit it also ends when it has stopped gaining. --dimacs and
    --answer are for two letters, and --method and --symmetry for odd K over two letters.
    """
    from debruijn.jobs import outside_solvers, searching

    show = result_printer(output if dimacs is None else dimacs, as_json)
    if method == "signs" and (symmetry or dimacs):
        raise click.UsageError("--symmetry and --dimacs go with --method sat.")
    if (dimacs or answer) and letters != 2:
        raise click.UsageError("--dimacs and --answer take only two letters; see `debruijn graph`.")
    if dimacs is not None:
        if output or answer:
            raise click.UsageError("--dimacs writes only the problem; leave out -o and --answer.")
        result = outside_solvers.write_problem(
            k, dimacs, loops=loops, symmetry=symmetry, seed=seed, overwrite=force, progress=progress
        )
    elif output is None:
        raise click.UsageError("Give -o FILE for the certificate, or --dimacs FILE.")
    elif answer is not None:
        result = outside_solvers.read_solution(
            k, answer, output, loops=loops, words=words, overwrite=force, progress=progress
        )
    else:
        result = searching.search(
            k,
            output,
            letters=letters,
            loops=loops,
            target=target,
            words=words,
            seed=seed,
            time_limit=time_limit,
            method=method or ("sat" if symmetry else None),
            symmetry=symmetry or "both",
            overwrite=force,
            progress=progress,
        )
    show(result, result.message)
    if result.outcome == "interrupted":
        return INTERRUPTED
    return 0 if result.outcome == "written" or (result.size or 0) >= (target or 1) else NO


@click.command(cls=Command)
@click.argument("table", required=False)
@output_option(required=True)
@click.option("--random", "start", type=int, metavar="Q", help="Start from a random table instead.")
@click.option(
    "--weights/--equal-weights",
    "weighted",
    default=None,
    help="Whether weights may move (default: if TABLE has any, or --letters adds letters).",
)
@click.option(
    "-q", "--letters", type=int, metavar="Q", help="Split letters until there are this many."
)
@seed_option
@click.option(
    "--time-limit", type=float, metavar="S", help="Seconds to search for, gaining or not."
)
@click.option("--rounds", type=int, help="Stop after this many rounds, for a run that repeats.")
@force_option
@json_option
def improve(
    table: str | None,
    output: str,
    start: int | None,
    weighted: bool | None,
    letters: int | None,
    seed: int,
    time_limit: float | None,
    rounds: int | None,
    force: bool,
    as_json: bool,
) -> int:
    """Search for a denser fibre table, starting from TABLE.

    It ends after 60 s or on Ctrl-C, and writes the best table so far, never one worse than TABLE.
    Without --rounds and --time-limit it also ends when it has stopped gaining.
    """
    from debruijn.jobs import improving

    if (table is None) == (start is None):
        raise click.UsageError("Give either TABLE or --random Q.")
    show = result_printer(output, as_json)
    result = improving.improve(
        table if table is not None else start or 0,
        output,
        weighted=weighted,
        letters=letters,
        seed=seed,
        time_limit=time_limit,
        rounds=rounds,
        overwrite=force,
        progress=progress,
    )
    show(result, result.message)
    return INTERRUPTED if result.interrupted else 0


COMMANDS = (search, improve)

"""The commands that look for sets and tables."""

from pathlib import Path

import click

from debruijn.cli.common import (
    INTERRUPTED,
    NO,
    Command,
    force_option,
    json_option,
    output_option,
    print_json,
    progress,
)

seed_option = click.option(
    "--seed", default=0, show_default=True, help="Seed of the random choices."
)


@click.command(cls=Command)
@click.argument("k", type=int)
@click.option("-o", "--output", metavar="FILE", help="Certificate file to write.")
@click.option("--letters", default=2, show_default=True, metavar="Q", help="Size of the alphabet.")
@click.option("--loops", is_flag=True, help="Keep the self-loops, so take no constant word.")
@click.option("--target", type=int, metavar="N", help="Stop at N words, for a run that repeats.")
@click.option("--words", is_flag=True, help="Write a plain list of words instead.")
@seed_option
@click.option("--time-limit", default=600.0, show_default=True, help="Seconds to search for.")
@click.option(
    "--method",
    type=click.Choice(["signs", "sat"]),
    help="Use CaDiCaL. signs: a formula fixes most colours. sat: it gets the whole problem.",
)
@click.option(
    "--symmetry",
    type=click.Choice(["both", "complement", "reversal", "none"]),
    help="What --dimacs and --method sat assume (default: both). Implies --method sat.",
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
    time_limit: float,
    method: str | None,
    symmetry: str | None,
    dimacs: str | None,
    answer: str | None,
    force: bool,
    as_json: bool,
) -> int:
    """Find a large independent set of words of length K.

    It stops at the proved upper bound. At the time limit or on Ctrl-C it writes the best set so
    far. --method, --symmetry, --dimacs and --answer are for odd K and two letters.
    """
    from debruijn.jobs import searching

    if method == "signs" and (symmetry or dimacs):
        raise click.UsageError("--symmetry and --dimacs go with --method sat.")
    if (dimacs or answer) and (letters != 2 or k % 2 == 0):
        raise click.UsageError("--dimacs and --answer take only odd K and two letters.")
    method = method or ("sat" if symmetry else None)
    symmetry = symmetry or "both"
    if dimacs is not None:
        if output or answer:
            raise click.UsageError("--dimacs writes only the problem; leave out -o and --answer.")
        searching.write_problem(
            k, Path(dimacs), symmetry=symmetry, seed=seed, overwrite=force, progress=progress
        )
        message = f"Wrote {dimacs}. Read the solver's answer with --answer."
        result = searching.SearchResult("written", k, None, message)
    elif output is None:
        raise click.UsageError("Give -o FILE for the certificate, or --dimacs FILE.")
    elif answer is not None:
        result = searching.read_solution(
            k, answer, Path(output), overwrite=force, progress=progress, loops=loops, words=words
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
            method=method,
            symmetry=symmetry,
            overwrite=force,
            progress=progress,
        )
    print_json(result) if as_json else click.echo(result.message)
    if result.outcome == "interrupted":
        return INTERRUPTED
    return 0 if result.outcome == "written" or (result.size or 0) >= (target or 1) else NO


@click.command(cls=Command)
@click.argument("table", required=False)
@output_option
@click.option("--random", "start", type=int, metavar="Q", help="Start from a random table instead.")
@click.option(
    "--weights/--equal-weights",
    "weighted",
    default=None,
    help="Whether weights may move (default: if TABLE has any, or --letters adds letters).",
)
@click.option("--letters", type=int, help="Split letters until there are this many.")
@seed_option
@click.option("--time-limit", default=60.0, show_default=True, help="Seconds to search for.")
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
    time_limit: float,
    rounds: int | None,
    force: bool,
    as_json: bool,
) -> int:
    """Search for a denser fibre table, starting from TABLE.

    The file written is never worse than TABLE. Ctrl-C stops the search and writes the best so far.
    """
    from debruijn.jobs import improving

    if (table is None) == (start is None):
        raise click.UsageError("Give either TABLE or --random Q.")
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
    print_json(result) if as_json else click.echo(f"Wrote {output}: {result}")
    return INTERRUPTED if result.interrupted else 0


COMMANDS = (search, improve)

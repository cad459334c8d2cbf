"""The commands about bounds on the independence numbers."""

import click

from debruijn.cli.common import (
    Command,
    json_option,
    print_json,
)


@click.command(cls=Command)
@click.argument("k", type=int)
@click.argument("q", type=int)
@json_option
def alpha(k: int, q: int, as_json: bool) -> None:
    """Print α(K,Q) and α_loop(K,Q), or the best proved intervals."""
    from debruijn.jobs import bounds

    result = bounds.alpha(k, q)
    print_json(result) if as_json else click.echo(result)


COMMANDS = (alpha,)

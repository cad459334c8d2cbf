"""`-o FILE` for the commands that can also write their file to standard output."""

from collections.abc import Callable
from typing import Any

import click

from debruijn.cli.common import print_json


def output_option(*, required: bool) -> Callable[[Any], Any]:
    help = "File to write, or - for standard output."
    return click.option("-o", "--output", required=required, metavar="FILE", help=help)


def result_printer(output: str | None, as_json: bool) -> Callable[[object, str], None]:
    """It prints a result or its message. Where the file takes standard output, that gives way."""
    if as_json and output == "-":
        raise click.UsageError("--json needs standard output for itself; write to a file.")
    return lambda result, message: (
        print_json(result) if as_json else click.echo(message, err=output == "-")
    )

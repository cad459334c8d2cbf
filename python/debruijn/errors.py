"""The errors that the commands show as one message, without a traceback."""


class DeBruijnError(Exception):
    """Anything that stops a job. The text starts with the file and line, where there are any."""

    def __init__(self, cause: str, source: str | None = None, line: int | None = None) -> None:
        super().__init__(locate(cause, source, line))


class InputError(DeBruijnError):
    """A file or an argument that cannot be used."""


class WrongCertificateError(DeBruijnError):
    """A certificate that was read, is wrong, and was needed to go on."""


def locate(cause: str, source: str | None, line: int | None = None) -> str:
    """Put `file:line:` before a message, as compilers do."""
    if source is None:
        return cause
    return f"{source}: {cause}" if line is None else f"{source}:{line}: {cause}"

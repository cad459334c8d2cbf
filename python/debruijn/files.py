"""Writing files so that an interruption leaves the old one or the new one, never a part."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from debruijn.errors import InputError


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream whose content takes the place of `path` when the block ends without an error."""
    target = path.resolve()
    if target.exists() and not target.is_file():
        raise InputError("cannot write: it is not a regular file", str(path))
    draft = target.with_name(f".debruijn-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    except OSError as error:
        raise InputError(f"cannot write: {error.strerror}", str(path)) from error
    finally:
        if draft.exists():
            draft.unlink()


def write_text(path: Path, text: str) -> None:
    with replacing(path) as stream:
        stream.write(text.encode("utf-8", "backslashreplace"))


def require_writable(path: Path, *, overwrite: bool) -> None:
    """Refuse now what would otherwise fail, or destroy a file, after a long job."""
    if path.is_dir():
        raise InputError("cannot write: it is a folder", str(path))
    if path.exists() and not overwrite:
        raise InputError("exists already; pass --force to replace it", str(path))
    if not path.resolve().parent.is_dir():
        raise InputError("cannot write: its folder does not exist", str(path))
    if not os.access(path.resolve().parent, os.W_OK):
        raise InputError("cannot write: its folder is read-only", str(path))


def cache_folder() -> Path:
    """The user's cache for this package. A relative `XDG_CACHE_HOME` is invalid by its standard."""
    configured = Path(os.environ.get("XDG_CACHE_HOME", ""))
    folder = (configured if configured.is_absolute() else Path.home() / ".cache") / "debruijn"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = f"cannot make the cache folder ({error.strerror}); set XDG_CACHE_HOME to another"
        raise InputError(cause, str(folder)) from error
    return folder

"""The user's cache folder, which holds the Lean that we install and all that Lean builds."""

import os
from pathlib import Path

from debruijn.errors import InputError


def cache_folder() -> Path:
    """It is made if it is missing."""
    folder = _parent() / "debruijn"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = f"cannot make the cache folder ({error.strerror}); set XDG_CACHE_HOME to another"
        raise InputError(cause, str(folder)) from error
    return folder


def _parent() -> Path:
    configured = Path(os.environ.get("XDG_CACHE_HOME", ""))
    if configured.is_absolute():
        return configured
    import platformdirs

    usual = platformdirs.user_cache_path()
    # A relative XDG_CACHE_HOME is invalid by its standard, but older platformdirs pass it on.
    return usual if usual.is_absolute() else Path.home() / ".cache"

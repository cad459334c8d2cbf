"""Finds the real Lean behind the user's `lake`."""

import re
import tempfile
from pathlib import Path

from debruijn.errors import DeBruijnError
from debruijn.progress import Progress
from debruijn.toolchain.elan import elan_behind, home_from_elan
from debruijn.toolchain.homes import is_home
from debruijn.toolchain.processes import ask


def home_behind(lake: Path, root: Path, progress: Progress, *, may_download: bool) -> Path:
    """The home of the Lean that `lake` would run in the folder `root`."""
    if elan := elan_behind(lake):
        home = home_from_elan(elan, root, progress, may_download=may_download)
    elif lake.resolve().parent.name == "bin" and is_home(lake.resolve().parent.parent):
        home = lake.resolve().parent.parent
    else:
        home = _ask_wrapper(lake, root)
    if not is_home(home):
        raise DeBruijnError(f"{lake} leads to {home}, which is not a whole installation of Lean")
    return home


def _ask_wrapper(lake: Path, root: Path) -> Path:
    """A version manager's script may choose by folder too. With --dir, Lake loads no package."""
    with tempfile.TemporaryDirectory() as empty:
        output = ask([lake, f"--dir={empty}", "env"], root)
    if found := re.search(r"^LEAN_SYSROOT=(.+)", output, re.MULTILINE):
        return Path(found[1]).resolve()
    raise DeBruijnError(f"`{lake} env` does not say where its Lean is")

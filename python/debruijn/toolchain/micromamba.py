"""Installs conda packages with the user's micromamba, so that its mirrors and logins hold."""

import errno
import json
import os
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from debruijn.errors import DeBruijnError
from debruijn.progress import Progress
from debruijn.toolchain.downloads import DownloadError, how_far
from debruijn.toolchain.pins import CONDA_PLATFORM, Archive
from debruijn.toolchain.processes import Processes

# Hard links take no room, and unlike symbolic links they outlive the package cache.
_LINKING = ("--no-always-copy", "--no-always-softlink", "--no-allow-softlinks")


def create(
    micromamba: Path, channel: str, archives: Sequence[Archive], home: Path, progress: Progress
) -> None:
    """Its package cache goes beside `home`, to be deleted with the folder that holds both."""
    packages = home.with_name("packages")
    # With the environment made here, micromamba doesn't add it to the user's list of them.
    (home / "conda-meta").mkdir(parents=True)
    (home / "conda-meta" / "history").touch()
    command: list[str | Path] = [micromamba, "install", "--yes", "--no-deps", *_LINKING]
    command += ["--prefix", home, "--platform", CONDA_PLATFORM]
    command += ["--override-channels", "--channel", channel, *map(_specification, archives)]
    variables = {"CONDA_PKGS_DIRS": str(packages)}

    def report(_seconds: float) -> None:
        progress(_stage(packages, archives))

    with Processes() as processes:
        status, output = processes.run(
            command, home.parent, variables, on_silence=report, silence_seconds=1
        )
    if status != 0:
        raise DownloadError(f"micromamba failed: {_complaints(output) or f'exit status {status}'}")
    for archive in archives:
        _require_record(home, archive)


def _specification(archive: Archive) -> str:
    name, version, build = archive.name.removesuffix(".conda").rsplit("-", 2)
    return f"{name}[version={version},build={build},sha256={archive.sha256}]"


def _stage(packages: Path, archives: Sequence[Archive]) -> str:
    """Off a terminal, micromamba shows no progress of its own."""
    done, total = 0, sum(archive.size for archive in archives)
    # Files come and go while they are counted.
    with suppress(OSError):
        done = sum(path.stat().st_size for path in packages.glob("**/*.conda"))
    if done == 0:
        return "micromamba is reading the channel's index"
    return how_far(done, total) if done < total else "micromamba is unpacking"


def _complaints(output: str) -> str:
    """The first error, without its advice about a package cache that is about to be deleted."""
    if "Write failed" in output:
        return os.strerror(errno.ENOSPC)  # That is all it says when the disk fills as it unpacks.
    first = re.search(r"^(?:error|critical) +libmamba (.*(?:\n {4}(?!If ).*){0,2})", output, re.M)
    cause = " ".join(first[1].split()) if first else output.strip()[-400:]
    if "does not exist (perhaps" in cause:
        return f"the channel does not list a package with its pinned SHA-256. {cause}"
    return cause


def _require_record(home: Path, archive: Archive) -> None:
    """micromamba checks a download against the channel's hash, so that must be the pinned one."""
    record = home / "conda-meta" / Path(archive.name).with_suffix(".json")
    with suppress(OSError, ValueError):
        if json.loads(record.read_bytes()).get("sha256") == archive.sha256:
            return
    raise DeBruijnError(f"micromamba installed no {archive.name} with the SHA-256 {archive.sha256}")

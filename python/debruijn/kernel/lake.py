"""The official toolchain, driven through Lake."""

import hashlib
import re
import shutil
from collections.abc import Sequence
from pathlib import Path

from filelock import FileLock, Timeout

from debruijn.errors import DeBruijnError
from debruijn.files import cache_folder
from debruijn.kernel.backend import LIBRARY_OPTIONS, BackendInfo
from debruijn.kernel.messages import Message, read_messages
from debruijn.kernel.processes import Processes
from debruijn.kernel.sources import Module
from debruijn.progress import Progress
from debruijn.project import Project

_CONFIGURATION = ("lakefile.lean", "lake-manifest.json", "lean-toolchain")
_LIBRARY_FILE = re.compile(r"(?:lean/DeBruijn|generated/Certificates)[./]")
_JOB_LINE = re.compile(r"\S \[\d+/\d+\] ")
_LOG_ENTRY = re.compile(
    r"^(error|warning): (?:\./)*(\S+\.lean):(\d+):\d+: "
    r"(.*?)(?=^(?:error|warning|info|trace): |^\S \[\d+/|^Some required|^Build completed|\Z)",
    re.MULTILINE | re.DOTALL,
)


class Lake:
    """Builds a copy in the user's cache, since an installed package's folder may be read-only."""

    def __init__(self, project: Project, progress: Progress, *, use_cache: bool) -> None:
        """Raises `DeBruijnError` unless a working Lake is on the path."""
        executable = shutil.which("lake")
        if executable is None:
            raise DeBruijnError("there is no `lake` on the PATH; install elan to get one")
        progress("Found Lake; elan may first have to download the pinned toolchain")
        with Processes() as processes:
            status, output = processes.run([executable, "--version"], project.root)
        version = re.search(r"^Lake version .*", output, re.MULTILINE)
        if status != 0 or version is None:
            raise DeBruijnError(f"`lake --version` failed: {output.strip()[-300:]}")
        self.info = BackendInfo("lake", version[0], "the toolchain that `lake` runs here")
        self._lake = executable
        self._project = project
        self._progress = progress
        self._use_cache = use_cache
        digest = hashlib.sha256(bytes(project.root)).hexdigest()[:16]
        self._folder = cache_folder() / "lake" / digest

    def build(self, modules: Sequence[Module]) -> list[Message]:
        known_to_lake = [m for m in modules if m.in_library and _LIBRARY_FILE.match(m.path)]
        self._folder.mkdir(parents=True, exist_ok=True)
        lock = FileLock(self._folder.with_suffix(".lock"))
        try:
            lock.acquire(blocking=False)
        except Timeout:
            self._progress("Waiting for another run to finish with Lake")
            lock.acquire()
        try:
            with Processes() as processes:
                self._copy_sources(known_to_lake)
                messages = self._lake_build(known_to_lake, processes)
                for module in modules:
                    if module not in known_to_lake and not any(m.is_error for m in messages):
                        messages += self._run_lean(module, processes)
                return messages
        finally:
            lock.release()

    def _copy_sources(self, modules: Sequence[Module]) -> None:
        stale = ["lean", "generated", "loose"] + ([] if self._use_cache else [".lake"])
        for name in stale:
            shutil.rmtree(self._folder / name, ignore_errors=True)
        for name in _CONFIGURATION:
            shutil.copyfile(self._project.root / name, self._folder / name)
        for module in modules:
            _write(self._folder / module.path, module.text)

    def _lake_build(self, modules: Sequence[Module], processes: Processes) -> list[Message]:
        if not modules:
            return []

        def show(line: str) -> None:
            if _JOB_LINE.match(line):
                self._progress(line)

        # With --quiet off and no terminal, Lake prints a line for each module that it builds.
        command = [self._lake, "build", "--no-ansi", *(f"+{module.name}" for module in modules)]
        status, output = processes.run(command, self._folder, on_line=show)
        messages = [
            Message(severity, text.rstrip(), file, int(line))
            for severity, file, line, text in _LOG_ENTRY.findall(output)
        ]
        if status != 0 and not any(message.is_error for message in messages):
            messages.append(Message("error", f"`lake build` failed:\n{output.strip()[-2000:]}"))
        return messages

    def _run_lean(self, module: Module, processes: Processes) -> list[Message]:
        """Check a file that belongs to neither library, such as a user's or the audit."""
        self._progress(f"Checking {module.path}")
        source = f"loose/{module.stem}.lean"
        _write(self._folder / source, module.text)
        options = LIBRARY_OPTIONS if module.in_library else ()
        command = [self._lake, "env", "lean", "--json", "--root=loose", *options]
        command += ["-o", f"loose/{module.stem}.olean", source]
        # `lake env` puts the libraries in front of an inherited LEAN_PATH.
        variables = {"LEAN_PATH": str(self._folder / "loose")}
        status, output = processes.run(command, self._folder, variables)
        return read_messages(output, status, module.path)


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode())

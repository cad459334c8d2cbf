"""The official toolchain, driven through Lake."""

import hashlib
import re
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from debruijn.files import cache_folder
from debruijn.kernel import cache
from debruijn.kernel.backend import BackendInfo, options_for
from debruijn.kernel.lake_finder import VARIABLES, FoundLake
from debruijn.kernel.messages import Message, read_messages
from debruijn.kernel.processes import Processes
from debruijn.kernel.scheduler import Scheduler
from debruijn.kernel.sources import Module
from debruijn.progress import Progress
from debruijn.project import Project

_CONFIGURATION = ("lakefile.toml", "lakefile.lean", "lake-manifest.json", "lean-toolchain")
_LIBRARY_FILE = re.compile(r"(?:lean/DeBruijn|generated/(?:DeBruijn|Certificates))[./]")
_JOB_LINE = re.compile(r"\S \[\d+/\d+\] ")
_LOG_ENTRY = re.compile(
    r"^(error|warning): (?:\./)*(\S+\.lean):(\d+):\d+: "
    r"(.*?)(?=^(?:error|warning|info|trace): |^\S \[\d+/|^Some required|^Build completed|\Z)",
    re.MULTILINE | re.DOTALL,
)


class Lake:
    """Builds a copy in the user's cache, since an installed package's folder may be read-only."""

    def __init__(
        self, lake: FoundLake, project: Project, progress: Progress, *, use_cache: bool, jobs: int
    ) -> None:
        progress(f"Using {lake.version}")
        self.info = BackendInfo("lake", lake.version, lake.trust)
        self._project = project
        self._progress = progress
        self._scheduler = Scheduler(progress, use_cache, jobs)
        # Lake goes by the content of files, so all checkouts can share what they have in common.
        digest = hashlib.sha256(lake.version.encode()).hexdigest()[:16]
        self._folder = cache_folder() / "lake" / digest
        self._executable = lake.executable
        # Lake runs one Lean on each of its threads.
        self._variables = {**VARIABLES, "LEAN_NUM_THREADS": str(jobs)}

    def build(self, modules: Sequence[Module]) -> list[Message]:
        known = [m for m in modules if m.in_library and _LIBRARY_FILE.match(m.path)]
        loose = [module for module in modules if module not in known]
        with self._alone():
            configuration = self._copy_sources(known)
            messages = self._lake_build(known) if known else []
            if any(message.is_error for message in messages):
                return messages
            keys = cache.keys(modules, self.info.version + configuration)
            return messages + self._scheduler.build(loose, keys, self._open)

    @contextmanager
    def _alone(self) -> Iterator[None]:
        self._folder.mkdir(parents=True, exist_ok=True)
        lock = FileLock(self._folder.with_suffix(".lock"))
        try:
            lock.acquire(blocking=False)
        except Timeout:
            self._progress("Waiting for another run to finish with Lake")
            lock.acquire()
        try:
            yield
        finally:
            lock.release()

    def _copy_sources(self, modules: Sequence[Module]) -> str:
        """Returns a hash of the configuration."""
        stale = ["lean", "generated", "loose"] + ([] if self._scheduler.use_cache else [".lake"])
        for name in stale:
            shutil.rmtree(self._folder / name, ignore_errors=True)
        digest = hashlib.sha256()
        for name in _CONFIGURATION:
            (self._folder / name).unlink(missing_ok=True)
            if (self._project.root / name).exists():
                shutil.copyfile(self._project.root / name, self._folder / name)
                digest.update((self._folder / name).read_bytes())
        for module in modules:
            source_folder = self._folder / module.path.partition("/")[0]
            cache.place(source_folder, module, ".lean").write_bytes(module.text.encode())
        return digest.hexdigest()

    def _lake_build(self, modules: Sequence[Module]) -> list[Message]:
        def show(line: str) -> None:
            if _JOB_LINE.match(line):
                self._progress(line)

        def wait(seconds: float) -> None:
            self._progress(f"Still building ({seconds:.0f} s)")

        # With --quiet off and no terminal, Lake prints a line for each module that it builds.
        command = [self._executable, "build", "--no-ansi", *(f"+{m.name}" for m in modules)]
        with Processes() as processes:
            status, output = processes.run(command, self._folder, self._variables, show, wait)
        messages = [
            Message(severity, text.rstrip(), file, int(line))
            for severity, file, line, text in _LOG_ENTRY.findall(output)
        ]
        if status != 0 and not any(message.is_error for message in messages):
            messages.append(Message("error", f"`lake build` failed:\n{output.strip()[-2000:]}"))
        return messages

    def _open(self, processes: Processes) -> nullcontext["_LooseFiles"]:
        return nullcontext(_LooseFiles(self._executable, self._folder, self._variables, processes))


@dataclass(frozen=True)
class _LooseFiles:
    """The workspace of the files that belong to neither library, such as a user's or the audit."""

    lake: str
    package: Path
    variables: dict[str, str]
    processes: Processes

    def restore(self, module: Module, compiled: cache.Compiled) -> None:
        cache.write_outputs(self.package / "loose", module, compiled)

    def compile(self, module: Module) -> cache.Compiled:
        folder = self.package / "loose"
        cache.place(folder, module, ".lean").write_bytes(module.text.encode())
        command = [self.lake, "env", "lean", "--json", "--root=loose", *options_for(module)]
        command += ["-o", f"loose/{module.stem}.olean", f"loose/{module.stem}.lean"]
        # `lake env` puts the libraries in front of an inherited LEAN_PATH.
        variables = {**self.variables, "LEAN_PATH": str(folder)}
        status, output = self.processes.run(command, self.package, variables)
        messages = read_messages(output, status, module.path)
        return cache.Compiled(messages, cache.read_outputs(folder, module))

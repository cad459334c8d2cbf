"""Times one group of jobs beside its baselines: `measure.py verify|search|kernel|check`.

Each group wants a process of its own, since peak memory is the maximum over all children so far.
"""

import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from debruijn.kernel.bundled import build, cache
from debruijn.kernel.bundled.install import install
from debruijn.kernel.processes import Processes
from debruijn.kernel.sources import Module, read_library, with_imports
from debruijn.progress import silent
from debruijn.project import Project

HERE = Path(__file__).resolve().parent
PROJECT = Project(HERE.parents[1])
DEBRUIJN = Path(sys.executable).with_name("debruijn")

Job = Callable[[int], object]
"""It is given the number of the repetition."""


def command(*words: object) -> None:
    finished = subprocess.run(list(map(str, words)), capture_output=True, text=True)
    if finished.returncode != 0:
        sys.exit(f"{' '.join(map(str, words))} failed:\n{finished.stdout}{finished.stderr}")


def compare(title: str, jobs: Mapping[str, Job], repetitions: int) -> None:
    """The jobs take turns, so that a change in the machine's load falls on all alike."""
    print(f"{title} (median of {repetitions}; ratio to the first line)", flush=True)
    seconds: dict[str, list[float]] = {name: [] for name in jobs}
    for repetition in range(repetitions):
        print(f"  run {repetition + 1} of {repetitions}", end="\r", file=sys.stderr, flush=True)
        for name, job in jobs.items():
            started = time.perf_counter()
            job(repetition)
            seconds[name].append(time.perf_counter() - started)
    first = statistics.median(next(iter(seconds.values())))
    for name, times in seconds.items():
        median = statistics.median(times)
        spread = f"{min(times):.2f} to {max(times):.2f}"
        print(f"  {name:32} {median:8.2f} s {median / first:7.2f}×   ({spread})")
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    print(f"  largest process: {peak * (1 if sys.platform == 'darwin' else 1024) / 1e9:.2f} GB\n")


def verify(_scratch: Path) -> None:
    file = PROJECT.certificates / "k19.txt"
    jobs: dict[str, Job] = {
        "debruijn verify": lambda _: command(DEBRUIJN, "verify", file),
        "strings and sets": lambda _: command(sys.executable, HERE / "strings_and_sets.py", file),
    }
    compare("verify at k = 19, whole process", jobs, 11)


def search(scratch: Path) -> None:
    def job(k: int, *options: str) -> Job:
        output = ("-o", scratch / "found.txt", "--force", "--time-limit", 3600)
        return lambda seed: command(DEBRUIJN, "search", k, "--seed", seed, *output, *options)

    jobs = {
        "k = 17": job(17),
        "k = 17, SAT with both symmetries": job(17, "--symmetry", "both"),
        "k = 17, plain SAT": job(17, "--symmetry", "none"),
        "k = 19": job(19),
        "k = 23": job(23),
    }
    compare("search, seeds 0 to 4, whole process", jobs, 5)


def kernel(scratch: Path) -> None:
    library = read_library(PROJECT)
    modules = {
        "near-empty": Module("Empty", "Empty.lean", "module\nexample : 1 + 1 = 2 := rfl\n"),
        "k = 17": library["Certificates.K17"],
        "k = 19": library["Certificates.K19"],
    }
    workspace = build.Workspace(install(silent), scratch)
    needed = with_imports(modules.values(), library)
    keys = build.cache_keys(needed)
    for module in needed:
        if module not in modules.values():
            stored = cache.load(keys[module.name], module.path)
            workspace.restore(module, stored or sys.exit("run `make check` first"))

    def compile_once(module: Module, _repetition: int) -> None:
        with Processes() as processes:
            if messages := workspace.compile(module, processes).messages:
                sys.exit(str(messages[0]))

    jobs: dict[str, Job] = {name: partial(compile_once, module) for name, module in modules.items()}
    compare("one module on the bundled Lean", jobs, 5)


def check(_scratch: Path) -> None:
    whole = (DEBRUIJN, "check", "--backend", "bundled", "--project", PROJECT.root)
    jobs: dict[str, Job] = {
        "nothing changed": lambda _: command(*whole),
        "cold": lambda _: command(*whole, "--no-cache"),
    }
    compare("debruijn check", jobs, 1)


if __name__ == "__main__":
    groups = {group.__name__: group for group in (verify, search, kernel, check)}
    if len(sys.argv) != 2 or sys.argv[1] not in groups:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        groups[sys.argv[1]](Path(folder))

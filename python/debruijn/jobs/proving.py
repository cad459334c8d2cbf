"""Takes a user's certificate, or a user's Lean file, through the kernel and the audit."""

from pathlib import Path

from debruijn import files
from debruijn.errors import InputError
from debruijn.formats.certificates import Certificate, read_certificate
from debruijn.formats.text import source_name
from debruijn.jobs.verifying import require_valid
from debruijn.kernel.audit import plain_name
from debruijn.kernel.run import KernelRun, choose_backend, run_kernel
from debruijn.kernel.sources import Module, read_library, read_module
from debruijn.kernel.statements import find_statement, theorem_names
from debruijn.known.index import read_known
from debruijn.maths.colourings import ColouringCertificate
from debruijn.maths.markers import MarkerCertificate
from debruijn.maths.tables import FibreTable
from debruijn.progress import Progress, silent
from debruijn.project import find_project
from debruijn.render.lean import render_alone
from debruijn.reporting.outcomes import Proof

# At k = 25 the audit exhausts the bundled Lean's heap.
MAX_PROVED_K = 23
MAX_PROVED_WORDS = 1 << MAX_PROVED_K
MAX_PROVED_Q = 128

_NAMESPACE = "UserCertificate"
_MODULE = "UserFile"


def prove(
    path: str | Path,
    *,
    length: int | None = None,
    letters: int | None = None,
    save: str | Path | None = None,
    overwrite: bool = False,
    backend: str = "auto",
    use_cache: bool = True,
    jobs: int | None = None,
    project: str | Path | None = None,
    progress: Progress = silent,
) -> Proof:
    """Prove what follows from a certificate, and if that succeeds write the Lean file to `save`.

    `length` and `letters` are as for `verify`. Raises `DeBruijnError` if the file cannot be read,
    or if Python already finds it wrong.
    """
    if save is not None:
        files.require_writable(Path(save), overwrite=overwrite)
    certificate = read_certificate(path, length=length, letters=letters)
    source = source_name(path)
    _require_within_limits(certificate, source)
    require_valid(certificate, source)
    text = render_alone(certificate, read_known(find_project(project)), _NAMESPACE)
    module = Module(_MODULE, f"{source} (as Lean)", text)
    run = _run(module, backend, use_cache, jobs, project, progress)
    if save is not None and run.findings:
        files.write_text(Path(save), module.text)
    return _proof(run, module)


def check_lean_file(
    path: str | Path,
    *,
    backend: str,
    use_cache: bool,
    jobs: int | None = None,
    project: str | None,
    progress: Progress,
) -> Proof:
    module = read_module(Path(path), _MODULE, str(path))
    return _proof(_run(module, backend, use_cache, jobs, project, progress), module)


def _require_within_limits(certificate: Certificate, source: str) -> None:
    if isinstance(certificate, MarkerCertificate) and certificate.k > MAX_PROVED_K:
        raise InputError(f"`prove` takes k up to {MAX_PROVED_K}, not {certificate.k}", source)
    if isinstance(certificate, FibreTable) and certificate.q > MAX_PROVED_Q:
        raise InputError(f"`prove` takes q up to {MAX_PROVED_Q}, not {certificate.q}", source)
    if isinstance(certificate, ColouringCertificate):
        k, q = certificate.k, certificate.q
        if q**k > MAX_PROVED_WORDS:
            cause = f"`prove` takes graphs of up to {MAX_PROVED_WORDS:,} words"
            raise InputError(f"{cause}, and B({k},{q}) has {q**k:,}", source)


def _run(
    module: Module,
    backend: str,
    use_cache: bool,
    jobs: int | None,
    root: str | Path | None,
    progress: Progress,
) -> KernelRun:
    project = find_project(root)
    library = read_library(project)
    chosen = choose_backend(backend, project, progress, use_cache=use_cache, jobs=jobs)
    return run_kernel(chosen, project, library, [module])


def _proof(run: KernelRun, module: Module) -> Proof:
    theorems = {}
    if run.findings:
        checked = [name for name, entry in run.findings.declarations.items() if entry.is_theorem]
        for spelled in theorem_names(module):
            statement = find_statement(module, spelled)
            names = [name for name in checked if f".{name}".endswith(f".{spelled}")]
            if statement and len(names) == 1:
                theorems[plain_name(names[0])] = " ".join(statement.source.split())
    axioms = run.findings.axioms if run.findings else ()
    return Proof(
        run.findings is not None, theorems, tuple(map(str, run.messages)), run.backend, axioms
    )

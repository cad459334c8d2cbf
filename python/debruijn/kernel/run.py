"""One run of the kernel and the audit, on whichever back end is to be used."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from debruijn.errors import DeBruijnError, InputError
from debruijn.kernel import audit
from debruijn.kernel.backend import Backend, BackendInfo
from debruijn.kernel.bundled.build import Bundled
from debruijn.kernel.lake import Lake
from debruijn.kernel.messages import Message
from debruijn.kernel.sources import Module, with_imports
from debruijn.progress import Progress
from debruijn.project import Project

BACKENDS = ("auto", "lake", "bundled")


@dataclass(frozen=True)
class KernelRun:
    backend: BackendInfo
    messages: tuple[Message, ...]
    findings: audit.Findings | None
    """`None` unless every module and the audit passed."""


def choose_backend(name: str, project: Project, progress: Progress, *, use_cache: bool) -> Backend:
    """The choice is made before any proof is tried, so a failing proof can never change it."""
    if name not in BACKENDS:
        raise InputError(f"the back end must be one of {', '.join(BACKENDS)}, not {name!r}")
    if name != "bundled":
        try:
            return Lake(project, progress, use_cache=use_cache)
        except DeBruijnError as error:
            if name == "lake":
                raise
            progress(f"Not using Lake: {error}")
    return Bundled(progress, use_cache=use_cache)


def run_kernel(
    backend: Backend, project: Project, library: Mapping[str, Module], audited: Sequence[Module]
) -> KernelRun:
    """Build `audited` with its imports from `library`, then audit it."""
    modules = with_imports(audited, library)
    bundled = backend.info.name == "bundled"
    auditors = audit.audit_modules(project, modules, audited, bundled=bundled)
    messages = [fault for module in modules for fault in audit.forbidden_words(module)]
    from_audit = []
    for message in backend.build([*modules, *auditors]):
        if any(message.file == auditor.path for auditor in auditors):
            from_audit.append(message)
        elif message.severity == "warning" and message.text.startswith("declaration uses"):
            messages.append(replace(message, severity="error"))
        else:
            messages.append(message)
    messages += [audit.plain_failure(message) for message in from_audit if message.is_error]
    failed = any(message.is_error for message in messages)
    findings = None if failed else audit.read_findings(from_audit, len(auditors))
    if not failed and findings is None:
        messages.append(Message("error", "the audit did not report that it passed"))
    return KernelRun(backend.info, tuple(dict.fromkeys(messages)), findings)

"""Renders a folder of certificates as the Lean library `Certificates`."""

from pathlib import Path

from debruijn.errors import InputError
from debruijn.formats.certificates import read_certificate
from debruijn.jobs.verifying import require_valid
from debruijn.render import folder, lean


def certificate_files(source: Path) -> list[Path]:
    if not source.is_dir():
        raise InputError("there is no such folder of certificates", str(source))
    return sorted(
        path
        for path in source.iterdir()
        if not (path.is_dir() or path.name.startswith(".") or path.name.endswith((".md", "~")))
    )


def render_library(source: Path) -> dict[str, str]:
    """The text of each Lean file, by its path below `generated/`. Nothing is written."""
    origins: dict[str, Path] = {}
    files = {}
    for path in certificate_files(source):
        certificate = read_certificate(path)
        require_valid(certificate, str(path))
        module = lean.module_name(certificate)
        if module in origins:
            cause = f"{origins[module].name} gives the module {module} already; keep one of the two"
            raise InputError(cause, str(path))
        origins[module] = path
        files[module.replace(".", "/") + ".lean"] = lean.render_module(certificate)
    return {**files, f"{lean.LIBRARY}.lean": lean.render_root(origins)}


def generate(source: Path, target: Path, *, write: bool) -> list[folder.Difference]:
    """How `target` differed from what `source` gives."""
    files = render_library(source)
    return folder.update(target, files) if write else folder.compare(target, files)

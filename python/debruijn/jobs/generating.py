"""Renders a folder of certificates as the Lean library `DeBruijn.Certificates`."""

from pathlib import Path

from debruijn.errors import InputError
from debruijn.formats.certificates import read_certificate
from debruijn.jobs.verifying import require_valid
from debruijn.known.claims import DERIVED_LENGTHS, known_from
from debruijn.known.index import INDEX, write_index
from debruijn.maths.markers import MarkerCertificate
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
    """The text of each file, by its path below `generated/`. Nothing is written."""
    certificates = {path: read_certificate(path) for path in certificate_files(source)}
    for path, certificate in certificates.items():
        require_valid(certificate, str(path))
    known = known_from(certificates.values())
    marked = {c.k for c in certificates.values() if isinstance(c, MarkerCertificate)}
    sections = [lean.derived_section(k) for k in DERIVED_LENGTHS if k not in marked]
    origins = {name: "the library" for section in sections for name in section.theorems}
    for path, certificate in certificates.items():
        section = lean.library_section(certificate, known)
        for name in (*section.theorems, section.name):
            if name in origins:
                cause = f"{origins[name]} gives {name} already; keep one of the two"
                raise InputError(cause, str(path))
            origins[name] = path.name
        sections.append(section)
    modules = lean.render_modules(sections)
    return {**modules, INDEX: write_index(known, modules)}


def generate(source: Path, target: Path, *, write: bool) -> list[folder.Difference]:
    """How `target` differed from what `source` gives."""
    files = render_library(source)
    return folder.update(target, files) if write else folder.compare(target, files)

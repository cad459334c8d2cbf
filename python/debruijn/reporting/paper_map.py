"""Writes docs/paper-map.md: `python -m debruijn.reporting.paper_map`."""

from debruijn.files import write_text
from debruijn.kernel.sources import read_library
from debruijn.kernel.statements import theorem_names
from debruijn.project import Project, find_project
from debruijn.reporting import catalogue
from debruijn.reporting.page import environment


def render_paper_map(project: Project) -> str:
    library = read_library(project)
    homes = {name: module.path for module in library.values() for name in theorem_names(module)}
    return (
        environment()
        .get_template("paper-map.md.j2")
        .render(
            sections=catalogue.SECTIONS,
            entries=catalogue.read_catalogue(),
            caveat=catalogue.GRID_CAVEAT,
            homes=homes,
        )
    )


if __name__ == "__main__":
    checkout = find_project()
    write_text(checkout.root / "docs" / "paper-map.md", render_paper_map(checkout))

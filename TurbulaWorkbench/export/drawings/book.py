"""All the sheets of a machine, in their order."""

from __future__ import annotations

from datetime import date
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Callable, Iterable, Sequence

from ... import __version__
from ...features.editing import current_design
from ...features.lookup import Feature
from ...solver.basics.errors import DesignError
from ...solver.basics.progress import Progress, reporting
from ...solver.basics.text import say
from ...solver.design import Design
from ...solver.parts.bill_of_materials import Line
from ..cad.naming import Naming
from ..cad.step import own_shape
from ..documents.bom import lines_of
from ..files import PathLike, replacing
from ..warning import warn
from .assembly_sheets import exploded_view, general_arrangement
from .lettering import misprints
from .paper import Paper
from .parts import part_sheets, weldment_sheets
from .printing import write_pdf
from .sheet import Sheet, finish

Job = Callable[[], Iterable[Sheet]]


def lacking() -> str:
    """Why this FreeCAD cannot draw, if it cannot."""
    names = [name for name in ("TechDraw", "matplotlib") if not find_spec(name)]
    text = say(
        "Drawings need {names}, which this FreeCAD lacks. A complete FreeCAD would do; on Debian, "
        "install python3-matplotlib.",
        names=", ".join(names),
    )
    return text if names else ""


def finished(sheets: Iterable[Sheet], label: str) -> list[Paper]:
    papers = [(paper, sheet.title) for sheet in sheets for paper in sheet.papers]
    made = f"Turbula Workbench {__version__}, {date.today()}"
    for n, (paper, title) in enumerate(papers, 1):
        finish(paper, title, label, f"{n} of {len(papers)}", made)
    return [paper for paper, _ in papers]


class Book:
    def __init__(self, machine: Feature, design: Design, naming: Naming) -> None:
        if lacking():
            raise DesignError("drawings", lacking())
        self._label, self._design, self._naming = str(machine.Label), design, naming
        self._lines: Sequence[Line] = lines_of(design, naming)
        self._numbers = {p.key: n for n, line in enumerate(self._lines, 1) for p in line.parts}
        self._sheets: list[Sheet] = []

    def _of_part(self, number: int) -> Iterable[Sheet]:
        kind = self._naming.kinds[number - 1]
        altered = own_shape(self._naming, kind.keys[0]) if kind.altered else None
        return part_sheets(self._design, self._lines[number - 1], number, altered)

    def jobs(self) -> list[Callable[[], None]]:
        """Each draws a sheet or a few, and keeps them for `write`."""
        design, listing = self._design, (self._lines, self._numbers)
        jobs: list[Job] = [lambda: [general_arrangement(design)]]
        for group in dict.fromkeys(part.group for part in design.parts):
            jobs.append(lambda group=group: [exploded_view(design, group, *listing)])  # type: ignore[misc]
        jobs.append(partial(weldment_sheets, design, *listing))
        jobs += [partial(self._of_part, n) for n, k in enumerate(self._naming.kinds, 1) if k.made]
        return [partial(self._keep, job) for job in jobs]

    def _keep(self, job: Job) -> None:
        self._sheets += job()

    def _warn_of_misprints(self, lines: Sequence[Line]) -> None:
        for text in misprints([self._label, *(line.name for line in lines)]):
            warn(text)

    def write(self, path: Path) -> None:
        self._warn_of_misprints(self._lines)
        write_pdf(finished(self._sheets, self._label), path, self._label)

    def papers_of(self, key: str) -> list[Paper]:
        """The sheets of one made part."""
        number = self._numbers[key]
        self._warn_of_misprints([self._lines[number - 1]])
        return finished(self._of_part(number), self._label)


def export_drawings(machine: Feature, path: PathLike, progress: Progress = None) -> Path:
    """Write the drawings as one PDF. It needs no window."""
    book = Book(machine, current_design(machine), Naming(machine))
    with replacing(path) as scratch:
        jobs: list[Callable[[], None]] = [*book.jobs(), partial(book.write, scratch)]
        for job in reporting(jobs, progress):
            job()
    return Path(path)

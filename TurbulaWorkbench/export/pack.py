"""The workshop pack."""

from __future__ import annotations

import json
from functools import partial
from pathlib import Path
from typing import Callable

from ..features.editing import current_design
from ..features.lookup import Feature
from ..shapes.build import solid_shape
from ..solver.assembling.steps import as_json
from ..solver.basics.disk import writing
from ..solver.basics.progress import Progress, reporting
from ..solver.basics.spatial import shift
from ..solver.design import Design
from ..solver.drafting.maker_lists import as_printed, prints
from ..solver.mixing.outcome import Mix
from ..solver.parts.part import Item
from .cad.document_copy import write_document
from .cad.dxf_stl import write_cutting_dxf, write_dxf, write_stl
from .cad.naming import Naming
from .cad.step import own_shape, write_assembly, write_part
from .documents.bom import lines_of, write_bom
from .documents.maker_pages import print_file, write_cutting_list, write_shopping_list
from .documents.manual import Manual
from .documents.report import write_report
from .documents.stacks import write_stacks
from .drawings.book import Book, lacking
from .drawings.templates import PAPERS, write_templates
from .files import PathLike, replacing_all
from .pictures.plots import Translate
from .warning import warn

Writer = Callable[[Path], None]


def _write_steps(design: Design, path: Path) -> None:
    path.write_text(json.dumps(as_json(design.assembly_steps), indent=1), encoding="utf-8")


def _write(writer: Writer, path: Path) -> None:
    with writing(path):
        writer(path)


def _write_print(item: Item, allowance: float, path: Path) -> None:
    """Standing on z = 0."""
    shape = as_printed(item, allowance)
    write_stl(solid_shape(shape, shift(z=-solid_shape(shape).BoundBox.ZMin)), path)


def _for_a_maker(design: Design, naming: Naming) -> dict[str, Writer]:
    writers: dict[str, Writer] = {
        "shopping-list.csv": partial(write_shopping_list, design),
        "cutting-list.csv": partial(write_cutting_list, design),
    }
    for item, _ in prints(design.assembly):
        writers[print_file(item)] = partial(_write_print, item, design.inputs["hole_allowance"])
    for paper in () if lacking() else PAPERS:
        writers[f"templates-{paper}.pdf"] = partial(
            write_templates, lines_of(design, naming), paper
        )
    return writers


def _plan(
    machine: Feature, stl: bool, drawings: bool, translate: Translate = str, mix: Mix | None = None
) -> tuple[dict[str, Writer], list[Callable[[], None]]]:
    """Each file's writer by its name, and the jobs that come before those."""
    design, naming = current_design(machine), Naming(machine)
    if mix:
        mix.require(design)
    writers: dict[str, Writer] = {
        "machine.FCStd": partial(write_document, machine),
        "machine.step": partial(write_assembly, machine, naming),
        "bom.csv": partial(write_bom, design, naming),
        "stacks.csv": partial(write_stacks, design),
        "assembly.json": partial(_write_steps, design),
        "report.html": partial(write_report, machine, design, naming, translate=translate, mix=mix),
    }
    workshop = design.machine.construction.workshop
    if not workshop:
        writers.update(_for_a_maker(design, naming))
    for work in ("buy", "cut", "machine") if workshop else ():
        writers[f"bom-{work}.csv"] = partial(write_bom, design, naming, work=work)
    jobs: list[Callable[[], None]] = []
    if drawings:
        manual = Manual(str(machine.Label), design, naming)
        writers["manual.html"], jobs = manual.write, manual.jobs()
        if not lacking():
            book = Book(machine, design, naming)
            writers["drawings.pdf"], jobs = book.write, [*jobs, *book.jobs()]
    items = {part.key: part.item for part in design.parts}
    for kind in (kind for kind in naming.kinds if kind.made):
        stem, item = f"parts/{kind.file}", items[kind.keys[0]]
        writers[f"{stem}.step"] = partial(write_part, naming, kind)
        # The design's outlines are not those of a part that a user has worked further.
        if workshop and not kind.altered:
            if item.solid.flat:
                writers[f"{stem}.dxf"] = partial(write_dxf, item.solid.flat)
                writers[f"cut/{kind.file}.dxf"] = partial(write_cutting_dxf, item, item.solid.flat)
            for name, blank in item.blanks:
                folds = dict(item.folds).get(name, ())
                writers[f"{stem}.{name}.dxf"] = partial(write_dxf, blank, folds=folds)
                writers[f"cut/{kind.file}.{name}.dxf"] = partial(
                    write_cutting_dxf, item, blank, folds=folds
                )
        if stl:
            writers[f"{stem}.stl"] = partial(write_stl, own_shape(naming, kind.keys[0]))
    return writers, jobs


def names_in_pack(machine: Feature, stl: bool, drawings: bool) -> list[str]:
    return list(_plan(machine, stl, drawings)[0])


def export_pack(
    machine: Feature,
    folder: PathLike,
    stl: bool = False,
    progress: Progress = None,
    translate: Translate = str,
    drawings: bool = True,
    mix: Mix | None = None,
) -> list[Path]:
    """Write the document, the assembly, the made parts, the bill of materials and the report; and
    the `drawings` and the manual, which take most of the time.

    Nothing in the folder changes until all is written. `translate` is for the report's texts,
    and `mix` a mixing run for it to take in.
    """
    writers, jobs = _plan(machine, stl, drawings, translate, mix)
    if drawings and lacking():
        warn(lacking())
    with replacing_all(folder, list(writers)) as scratch:
        jobs += [partial(_write, writer, scratch / name) for name, writer in writers.items()]
        for job in reporting(jobs, progress):
            job()
    return [Path(folder, name) for name in writers]

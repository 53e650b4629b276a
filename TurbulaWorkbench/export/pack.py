"""The workshop pack."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Callable

from ..features.lookup import Feature
from ..features.machine import design_of
from ..solver.progress import Progress, reporting
from .bom import write_bom
from .document import write_document
from .files import PathLike, replacing_all
from .flat import write_dxf, write_stl
from .naming import Naming
from .plots import Translate
from .report import write_report
from .step import write_assembly, write_part


def export_pack(
    machine: Feature,
    folder: PathLike,
    stl: bool = False,
    progress: Progress = None,
    translate: Translate = str,
) -> list[Path]:
    """Write the document, the assembly, the made parts, the bill of materials and the report.

    Nothing in the folder changes until all is written. `translate` is for the report's texts.
    """
    design = design_of(machine)
    naming = Naming(machine, design)
    writers: dict[str, Callable[[Path], None]] = {
        "machine.FCStd": partial(write_document, machine),
        "machine.step": partial(write_assembly, machine, design, naming),
        "bom.csv": partial(write_bom, naming),
        "report.html": partial(write_report, machine, design, naming, translate=translate),
    }
    for line in naming.lines:
        if line.made:
            stem, solid = f"parts/{naming.file(line)}", line.item.solid
            writers[f"{stem}.step"] = partial(write_part, design, naming, line)
            if solid.flat:
                writers[f"{stem}.dxf"] = partial(write_dxf, solid.flat)
            for name, blank in line.item.blanks:
                writers[f"{stem}.{name}.dxf"] = partial(write_dxf, blank)
            if stl:
                writers[f"{stem}.stl"] = partial(write_stl, solid)
    with replacing_all(folder, list(writers)) as scratch:
        for name in reporting(list(writers), progress):
            writers[name](scratch / name)
    return [Path(folder, name) for name in writers]

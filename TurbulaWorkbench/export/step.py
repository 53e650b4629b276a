"""A machine as STEP: one assembly, and a file for each distinct part."""

from __future__ import annotations

from pathlib import Path
from typing import Sequence

import numpy as np

from ..features.lookup import Feature, global_placement
from ..features.machine import design_of
from ..shapes.build import solid_shape
from ..solver.bill import Line
from ..solver.design import Design, Pose
from ..solver.parts.part import Flexible, Part
from .files import PathLike, replacing
from .naming import Naming
from .step_file import Product, StepFile


def _product(step: StepFile, name: str, part: Part, colour: Sequence[float], pose: Pose) -> Product:
    if not isinstance(part, Flexible):
        return step.part(name, solid_shape(part.item.solid), colour)
    kinds = {p.name: p for p in part.pieces}
    products = {key: step.part(key, solid_shape(p.solid), colour) for key, p in kinds.items()}
    placed = enumerate(zip(part.pieces, pose.pieces(part)), 1)
    return step.assembly(name, [(f"{p.name} {i}", products[p.name], at) for i, (p, at) in placed])


def write_assembly(machine: Feature, design: Design, naming: Naming, path: Path) -> None:
    step, pose = StepFile(), design.pose(machine.ShaftAngle.Value)
    origin = np.array(global_placement(machine).toMatrix().A).reshape(4, 4)
    products: dict[str, Product] = {}
    for line in naming.lines:
        # Instances share their product's colour, and each chain or spring has a form of its own.
        made: dict[object, Product] = {}
        for part in line.parts:
            colour = naming.colour(part)
            kind = part.key if isinstance(part, Flexible) else tuple(np.round(colour, 2))
            if kind not in made:
                name = line.name if len(line.parts) > 1 else naming.label(part)
                made[kind] = _product(step, name, part, colour, pose)
            products[part.key] = made[kind]
    children = [(naming.label(p), products[p.key], origin @ pose.of(p)) for p in design.parts]
    step.assembly(machine.Label, children)
    step.write(path)


def write_part(design: Design, naming: Naming, line: Line, path: Path) -> None:
    step, part = StepFile(), line.parts[0]
    _product(step, line.name, part, naming.colour(part), design.pose(0))
    step.write(path)


def export_step(machine: Feature, path: PathLike) -> Path:
    """Write the machine as one named assembly, as it stands, hidden parts included."""
    design = design_of(machine)
    with replacing(path) as scratch:
        write_assembly(machine, design, Naming(machine, design), scratch)
    return Path(path)


def export_part_steps(machine: Feature, folder: PathLike, bought: bool = False) -> list[Path]:
    """Write each distinct made part in its own axes; with `bought`, the others too."""
    design = design_of(machine)
    naming, written = Naming(machine, design), []
    for line in naming.lines:
        if line.made or bought:
            written.append(Path(folder, f"{naming.file(line)}.step"))
            with replacing(written[-1]) as scratch:
                write_part(design, naming, line, scratch)
    return written

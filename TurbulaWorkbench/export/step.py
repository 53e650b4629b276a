"""A machine as STEP: one assembly, and a file for each distinct part."""

from __future__ import annotations

from pathlib import Path
from typing import Sequence

import numpy as np

from ..features.lookup import Feature, global_placement, parts_of
from ..features.machine import design_of
from ..shapes.build import solid_shape
from ..solver.bill import Line, bill
from ..solver.design import Design, Pose
from ..solver.parts.part import Flexible, Part
from .files import PathLike, file_name, replacing
from .step_file import Product, StepFile


class Naming:
    """What the parts are called and coloured in the document, where a user has changed that."""

    def __init__(self, machine: Feature, design: Design) -> None:
        self._features = parts_of(machine)
        self.lines = [line._replace(name=self._name(line)) for line in bill(design.parts)]
        self._files: dict[str, str] = {}
        taken: set[str] = set()
        for line in self.lines:
            stem = name = file_name(line.name)
            while name.casefold() in taken:
                name = f"{stem}-{len(taken)}" if name == stem else f"{name}-"
            taken.add(name.casefold())
            self._files[line.parts[0].key] = name

    def label(self, part: Part) -> str:
        feature = self._features.get(part.key)
        return str(feature.Label) if feature else part.label

    def _name(self, line: Line) -> str:
        """A part that stands alone goes by its label, once a user has renamed it."""
        label, own = self.label(line.parts[0]), line.parts[0].label
        renamed = label.rstrip("0123456789 ") != own.rstrip("0123456789 ")
        return label if renamed and len(line.parts) == 1 else line.name

    def file(self, line: Line) -> str:
        """Without its ending."""
        return self._files[line.parts[0].key]

    def colour(self, part: Part) -> Sequence[float]:
        view = getattr(self._features.get(part.key), "ViewObject", None)
        return tuple(view.ShapeColor[:3]) if view else part.item.colour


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

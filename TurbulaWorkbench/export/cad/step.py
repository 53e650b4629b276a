"""A machine as STEP: one assembly, and a file for each distinct part.

The solids are the document's own, never a design's, so a file holds what the screen shows.
"""

from __future__ import annotations

from pathlib import Path

import FreeCAD as App
import numpy as np

from ...features.editing import settle
from ...features.lookup import Feature, global_placement
from ...shapes.build import Shape, matrix_of, placed
from ...solver.basics.spatial import IDENTITY
from ..files import PathLike, replacing
from .naming import Kind, Naming
from .step_file import Product, StepFile


def own_shape(naming: Naming, key: str) -> Shape:
    """In the part's own axes."""
    part, shown = naming.parts[key], naming.shown[key]
    if shown is part:
        return placed(part.Shape, App.Placement())
    seen = global_placement(part).inverse().multiply(global_placement(shown))
    shape = placed(shown.Shape, App.Placement())
    shape.transformShape(seen.toMatrix(), True)
    return shape


def _product(step: StepFile, name: str, naming: Naming, key: str) -> Product:
    solids, colour = own_shape(naming, key).Solids, naming.colour(key)
    if len(solids) == 1:
        return step.part(name, solids[0], colour)
    names = naming.parts[key].Pieces
    if len(names) != len(solids):
        names = [f"{name} piece"] * len(solids)
    known: list[tuple[Shape, Product]] = []
    children = []
    for number, (piece, solid) in enumerate(zip(names, solids), 1):
        product = next((product for other, product in known if other.isPartner(solid)), None)
        if product is None:
            product = step.part(piece, placed(solid, App.Placement()), colour)
            known.append((solid, product))
        children.append((f"{piece} {number}", product, matrix_of(solid.Placement)))
    return step.assembly(name, children)


def _folders(machine: Feature, part: Feature) -> list[Feature]:
    """The tree's folders that it lies in, a user's own too, from the outside in."""
    folder = part.getParentGroup()
    if folder is None or folder is machine or machine in folder.Group:
        return []
    return [*_folders(machine, folder), folder]


def write_assembly(machine: Feature, naming: Naming, path: Path) -> None:
    """Each folder is a sub-assembly, in the axes of the whole."""
    step = StepFile()
    products: dict[str, Product] = {}
    for kind in naming.kinds:
        # Instances share their product's colour, and each chain or spring has a form of its own.
        made: dict[object, Product] = {}
        for key in kind.keys:
            part = naming.parts[key]
            look = part.ShapeDigest, round(part.Shape.Area, 3), *np.round(naming.colour(key), 2)
            if look not in made:
                name = kind.name if len(kind.keys) > 1 else naming.label(key)
                made[look] = _product(step, name, naming, key)
            products[key] = made[look]

    def assembly(name: str, folders: dict[str, list[Feature]]) -> Product:
        """Of these parts, each with the folders that it lies in below this assembly."""
        inner: dict[Feature, dict[str, list[Feature]]] = {}
        parts = []
        for key, nest in folders.items():
            if nest:
                inner.setdefault(nest[0], {})[key] = nest[1:]
            else:
                pose = matrix_of(global_placement(naming.parts[key]))
                parts.append((naming.label(key), products[key], pose))
        groups = [(f.Label, assembly(f.Label, held), IDENTITY) for f, held in inner.items()]
        return step.assembly(name, [*groups, *parts])

    assembly(machine.Label, {key: _folders(machine, part) for key, part in naming.parts.items()})
    step.write(path)


def write_part(naming: Naming, kind: Kind, path: Path) -> None:
    step = StepFile()
    _product(step, kind.name, naming, kind.keys[0])
    step.write(path)


def export_step(machine: Feature, path: PathLike) -> Path:
    """Write the machine as it stands, hidden parts included, with its folders as sub-assemblies."""
    settle(machine)
    with replacing(path) as scratch:
        write_assembly(machine, Naming(machine), scratch)
    return Path(path)


def export_part_steps(machine: Feature, folder: PathLike, bought: bool = False) -> list[Path]:
    """Write each distinct made part in its own axes; with `bought`, the others too."""
    settle(machine)
    naming, written = Naming(machine), []
    for kind in naming.kinds:
        if kind.made or bought:
            written.append(Path(folder, f"{kind.file}.step"))
            with replacing(written[-1]) as scratch:
                write_part(naming, kind, scratch)
    return written

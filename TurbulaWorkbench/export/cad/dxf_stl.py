"""DXF outlines of flat parts, and STL meshes."""

from __future__ import annotations

import struct
from pathlib import Path
from typing import Iterator, Sequence

import numpy as np

from ...shapes.build import Shape, mesh_corners
from ...solver.drafting.cutting import cutting
from ...solver.geometry import outline as ol
from ...solver.geometry.solid import Prism
from ...solver.parts.part import Item


def _entity(outline: ol.Outline, layer: str) -> Iterator[tuple[int, object]]:
    disc = ol.as_circle(outline)
    if disc:
        yield from ((0, "CIRCLE"), (8, layer), *zip((10, 20, 40), map(float, disc)))
        return
    yield from ((0, "POLYLINE"), (8, layer), (66, 1), (10, 0.0), (20, 0.0), (30, 0.0), (70, 1))
    for vertex, following in zip(outline, outline[1:] + outline[:1]):
        if abs(complex(*vertex[:2]) - complex(*following[:2])) > 1e-7:
            yield from ((0, "VERTEX"), (8, layer), *zip((10, 20, 42), map(float, vertex)))
    yield from ((0, "SEQEND"), (8, layer))


def write_dxf(
    blank: Prism,
    path: Path,
    folds: Sequence[tuple[ol.Point, ol.Point]] = (),
    marks: Sequence[ol.Point] = (),
    notes: Sequence[str] = (),
) -> None:
    """DXF R12 in mm, which every cutter reads: closed polylines with true arcs, and circles."""
    pairs = [
        (0, "SECTION"),
        (2, "HEADER"),
        (9, "$ACADVER"),
        (1, "AC1009"),
        (9, "$INSUNITS"),
        (70, 4),
    ]
    pairs += [(0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"), *_entity(blank.outline, "OUTLINE")]
    pairs += [pair for hole in blank.holes for pair in _entity(hole, "HOLES")]
    for ends in folds:
        pairs += [(0, "LINE"), (8, "BENDS"), *zip((10, 20, 11, 21), map(float, sum(ends, ())))]
    for mark in marks:
        pairs += [(0, "POINT"), (8, "MARKS"), *zip((10, 20), map(float, mark))]
    left, bottom, right, _ = ol.extents(blank.outline)
    size = max((right - left) / 80, 2.0)
    for n, note in enumerate(notes, 1):
        place = zip((10, 20, 40), map(float, (left, bottom - (2 * n + 1) * size, size)))
        pairs += [(0, "TEXT"), (8, "NOTES"), *place, (1, note)]
    lines = (
        f"{code:3}\n{value:.9f}\n" if isinstance(value, float) else f"{code:3}\n{value}\n"
        for code, value in (*pairs, (0, "ENDSEC"), (0, "EOF"))
    )
    path.write_text("".join(lines), encoding="ascii")


def write_cutting_dxf(
    item: Item, blank: Prism, path: Path, folds: Sequence[tuple[ol.Point, ol.Point]] = ()
) -> None:
    """With what is machined afterwards left on it."""
    cut, marks, notes = cutting(item, blank)
    lead = f"For cutting, in mm, {blank.z1 - blank.z0:g} thick. The kerf is not allowed for."
    write_dxf(cut, path, folds, marks, [lead, *notes])


def write_stl(shape: Shape, path: Path) -> None:
    """Binary, in mm, within 0.02 mm of the solid."""
    # Rounded, so that a corner is the same number in every facet that has it.
    corners = mesh_corners(shape, 0.02).round(5) + 0.0
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(
        len(corners), dtype=[("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("", "<u2")]
    )
    facets["normal"] = normals / (np.linalg.norm(normals, axis=1, keepdims=True) + 1e-30)
    facets["corners"] = corners
    path.write_bytes(struct.pack("<80sI", b"Turbula Workbench, mm", len(facets)) + facets.tobytes())

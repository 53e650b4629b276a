"""What it takes to draw an outline again: its levels and radii, or its name and sizes."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np

from ..basics.spatial import Array
from ..geometry import outline as ol
from .measures import Callout, Measures, along, figure

ROUND, KEYED, SLOT, BOX, HEXAGON = "round", "keyed", "slot", "box", "hexagon"
#: The second is a round hole whose top is printed as a roof.
KEYHOLE, ROOFED = "keyhole", "roofed"


class Edge(NamedTuple):
    start: complex
    end: complex
    sweep: float

    @property
    def chord(self) -> complex:
        return self.end - self.start

    @property
    def centre(self) -> complex:
        return self.start + self.chord / (1 - cmath.exp(1j * self.sweep))

    @property
    def radius(self) -> float:
        return abs(self.start - self.centre)

    def runs_into(self, following: Edge) -> bool:
        """Without a corner."""
        turn = following.chord / self.chord * cmath.exp(-0.5j * (self.sweep + following.sweep))
        return abs(cmath.phase(turn)) < 1e-5


def edges_of(outline: ol.Outline) -> list[Edge]:
    ends = zip(outline, outline[1:] + outline[:1])
    found = (Edge(complex(*a[:2]), complex(*b[:2]), 4 * math.atan(a[2])) for a, b in ends)
    return [edge for edge in found if abs(edge.chord) > 1e-6]


def placed(where: Array, spot: complex, z: float) -> Array:
    return np.asarray(where[:3] @ (spot.real, spot.imag, z, 1.0))


def way_of(where: Array, way: complex) -> Array:
    return np.asarray(where[:3, :2] @ (way.real, way.imag) / abs(way))


def measure_outline(measures: Measures, outline: ol.Outline, where: Array, z: float) -> None:
    """A line that only runs on from an arc with a centre needs no dimension, and a rounded corner
    needs no centre."""
    edges, normal = edges_of(outline), along(where[:3, 2])
    plane = [axis for axis in range(3) if axis != normal]

    def square(edge: Edge) -> bool:
        return not edge.sweep and along(way_of(where, edge.chord)) is not None

    def corner(i: int) -> bool:
        before, edge, after = (edges[(i + step) % len(edges)] for step in (-1, 0, 1))
        smooth = before.runs_into(edge) and edge.runs_into(after)
        return smooth and square(before) and square(after) and 0 < abs(edge.sweep) < 2

    arcs: dict[tuple[str, complex | None], list[Edge]] = {}
    for i, edge in enumerate(edges):
        before, after = edges[i - 1], edges[(i + 1) % len(edges)]
        if edge.sweep:
            centre = complex(*(round(each, 3) for each in (edge.centre.real, edge.centre.imag)))
            arcs.setdefault((figure(edge.radius), None if corner(i) else centre), []).append(edge)
            continue
        led = (
            bool(before.sweep) and before.runs_into(edge) and not corner(i - 1),
            bool(after.sweep) and edge.runs_into(after) and not corner(i + 1),
        )
        for spot, is_led in zip((edge.start, edge.end), led):
            if not square(edge) and not is_led:
                measures.level(placed(where, spot, z), *plane)
            elif square(edge) and not any(led):
                across = set(plane) - {along(way_of(where, edge.chord))}
                measures.level(placed(where, spot, z), *across)
    for (radius, own), same in arcs.items():
        edge, text = same[0], f"{len(same)} × " * (len(same) > 1 and own is None) + f"R{radius}"
        middle = edge.centre + (edge.start - edge.centre) * cmath.exp(0.5j * edge.sweep)
        about, on = placed(where, edge.centre, z), placed(where, middle, z)
        # Among many, it would be in doubt which centre is whose.
        centred = own is not None and sum(key[1] is not None for key in arcs) > 2
        if own is not None and not centred:
            measures.level(about, *plane)
        measures.callouts.append(Callout(text, normal or 0, about, edge.radius, on, centred))


class Named(NamedTuple):
    """An outline that has a name."""

    kind: str
    middle: complex
    #: A diameter, or the shorter side.
    width: float
    #: The longer side, and its direction. Of a keyway: from the bore's far side to its floor.
    length: float = 0.0
    way: complex = 1.0
    #: A corner's radius, a keyway's width, or the diameter of a keyhole's wide end.
    detail: float = 0.0


def named(outline: ol.Outline) -> Named | None:
    disc = ol.as_circle(outline)
    if disc:
        return Named(ROUND, complex(*disc[:2]), 2 * disc[2])
    edges = edges_of(outline)
    lines, arcs = ([edge for edge in edges if bool(edge.sweep) == bent] for bent in (False, True))
    middle = sum(edge.start for edge in edges) / len(edges)
    if len(lines) == 3 and arcs and all(abs(arc.centre - arcs[0].centre) < 1e-6 for arc in arcs):
        centre, radius = arcs[0].centre, arcs[0].radius
        floor = max(lines, key=lambda line: abs((line.start + line.end) / 2 - centre))
        way = (floor.start + floor.end) / 2 - centre
        if abs(way) < 1.1 * radius and all(
            edges[i - 1].runs_into(edge) for i, edge in enumerate(edges) if edge.sweep
        ):
            return Named(ROOFED, centre, 2 * radius, way=way)
        return Named(KEYED, centre, 2 * radius, abs(way) + radius, way, abs(floor.chord))
    if (len(lines), len(arcs)) == (2, 3):
        narrow, _, wide = sorted(arcs, key=lambda arc: arc.radius)
        way = wide.centre - narrow.centre
        return Named(KEYHOLE, narrow.centre, 2 * narrow.radius, abs(way), way, 2 * wide.radius)
    half = len(edges) // 2
    if any(abs(a.start + b.start - 2 * middle) > 1e-6 for a, b in zip(edges[:half], edges[half:])):
        return None
    lines.sort(key=lambda line: -abs(line.chord))
    corner = arcs[0].radius if arcs else 0.0
    longest, shortest = (abs(lines[i].chord) + 2 * corner for i in (0, -1))
    smooth = all(edges[i - 1].runs_into(edge) for i, edge in enumerate(edges))
    if (len(lines), len(arcs)) == (2, 2) and smooth:
        return Named(SLOT, middle, 2 * corner, longest, lines[0].chord)
    if (len(lines), len(arcs)) == (4, 4 * smooth):
        return Named(BOX, middle, shortest, longest, lines[0].chord, corner)
    if (len(lines), len(arcs)) == (6, 0) and longest - shortest < 1e-6:
        return Named(HEXAGON, middle, math.sqrt(3) * longest)
    return None

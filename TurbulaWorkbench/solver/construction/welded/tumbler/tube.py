"""A container's tube: one length of sheet, one turned piece, or bands between thin courses."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Sequence

from ....geometry import outline as ol
from ....geometry.solid import Prism, Step, Taper, Turned, solid
from ....parts import feature as ft
from ....parts.part import Item, OwnWeld
from .vessel import BENCH_BORE, Span, Vessel

#: The narrowest groove that is turned beside a band, and the shortest thin course that is rolled.
LEAST_GROOVE, _LEAST_COURSE = 4.0, 40.0
_FLANGE = "The flange's bore is the tube's. Weld it from the inside; then face and drill it."
_BANDS = "Turn each band's edges at 45°, with a radius as large as the tube is thick at their foot."
_NECKS = "Leave a neck as thin as the tube there, and butt-weld the tube to that."


def _widened(spans: Sequence[Span], by: float, whole: Span, least: float) -> list[Span]:
    """Each runs on to the next, or to the tube's end, where it would leave less than `least`."""
    found: list[Span] = []
    for start, end in spans:
        start, end = start - by, end + by
        if found and start - found[-1][1] < least:
            start = found.pop()[0]
        elif start - whole[0] < least:
            start = whole[0]
        found.append((start, end if whole[1] - end >= least else whole[1]))
    return found


def _rings(vessel: Vessel, whole: Span, thick: Sequence[Span]) -> list[Span]:
    """What is turned from thick stock: the bands with their necks, or all of a small tube."""
    if thick and vessel.bore <= BENCH_BORE:
        return [whole]
    return _widened(thick, 3 * vessel.wall, whole, _LEAST_COURSE)


def _stock(vessel: Vessel, whole: Span, rings: Sequence[Span]) -> str:
    inside = f"tube Ø{2 * vessel.inner:g} inside"
    if rings == [whole]:
        return f"{inside} × {math.ceil(whole[1] - whole[0])}, turned from {vessel.band:g} thick"
    levels = [whole[0], *(z for span in rings for z in span), whole[1]]
    courses = [
        f"{math.ceil(end - start - 1e-6)} of sheet {(vessel.wall, vessel.band)[i % 2]:g}"
        for i, (start, end) in enumerate(zip(levels, levels[1:]))
        if end > start
    ]
    return f"{inside}, rolled: {', '.join(courses)}" + ", butt-welded" * (len(courses) > 1)


def tube(vessel: Vessel, face: float, floor: float, end: float, lands: Sequence[Span]) -> Item:
    """From its flange's face to `end`. Where that lies past the bottom, it goes on as a skirt.
    It has the band's thickness over its `lands`."""
    inner, outer, banded = vessel.inner, vessel.radius, vessel.band_radius
    bottom = vessel.end_thickness
    whole = _, back = face, max(end, floor + bottom)
    flanged = face + vessel.flange_thickness, back
    thick = _widened(lands if vessel.taper else (), vessel.taper, flanged, LEAST_GROOVE)
    thick = [(face if start == flanged[0] else start, stop) for start, stop in thick]
    rings = _rings(vessel, whole, thick)
    girths = [z for span in rings for z in span if z not in whole]
    neck = banded if thick and thick[0][0] == face else outer
    rim = vessel.flange_thickness * (vessel.flange > neck)
    edges = {face, face + rim, floor, floor + bottom, back}
    levels = sorted({round(z, 6) for z in edges.union(*thick)})

    def step(start: float, stop: float) -> Step:
        z = (start + stop) / 2
        within = any(low < z < high for low, high in thick)
        outside = vessel.flange if z < face + rim else banded if within else outer
        return stop - start, outside, 0.0 if floor < z < floor + bottom else inner

    tapers = tuple(
        Taper(banded, round(z, 6), way * vessel.taper, banded - outer)
        for span in thick
        for z, way in zip(span, (1, -1))
        if z not in whole
    )
    body = Turned(face, tuple(map(step, levels, levels[1:])), tapers=tapers)
    bands = (ft.seat(f"band {n}", 2 * banded, *span) for n, span in enumerate(lands, 1))
    outside = ft.seat("tube", 2 * (banded if thick == [whole] else outer), face + rim, back)
    flange = f"flange Ø{2 * vessel.flange:g} × {rim:g} and " * bool(rim)
    stock = f"{_stock(vessel, whole, rings)}; {flange}bottom Ø{2 * inner:g} × {bottom:g} welded on"
    ring = Prism(ol.circle(vessel.flange), 0, rim, (ol.circle(neck),))
    blanks = [*[("flange", ring)] * bool(rim), ("bottom", Prism(ol.circle(inner), 0, bottom))]
    along = inner, 0.0, (face + floor) / 2
    welds = [
        OwnWeld("bottom", (-inner, 0.0, floor), min(bottom, vessel.wall)),
        *[OwnWeld("tube's seam", along, vessel.wall, all_round=False)] * (rings != [whole]),
        *[OwnWeld("flange", (inner, 0.0, face + rim), vessel.wall)] * bool(rim),
        *(OwnWeld("each neck", (-inner, 0.0, z), vessel.wall) for z in girths[:1]),
    ]
    features, material = (*bands, outside, *ft.ends(face, back)), vessel.sizes.container_material
    item = Item("Container", solid(body), material, features, stock=stock, blanks=tuple(blanks))
    joining = [_FLANGE] * bool(rim) + [_BANDS] * bool(tapers) + [_NECKS] * bool(girths)
    return replace(item, welds=tuple(welds), tubular=True, joining=tuple(joining))

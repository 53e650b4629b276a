"""What is cut from plate, and what is left on it to be machined."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geometry import outline as ol
from ..geometry.solid import Prism
from ..parts import feature as ft
from ..parts.part import Item
from .holes import round_feature
from .measures import figure

#: Left on a bore's diameter, in mm.
BORING = 2.0
#: A beam cuts no hole much narrower than the plate is thick; it only marks such a one.
_NARROWEST = 0.7


class Cutting(NamedTuple):
    blank: Prism
    #: The middles of the holes that are drilled afterwards.
    marks: list[ol.Point]
    notes: list[str]


def cutting(item: Item, blank: Prism) -> Cutting:
    holes, marks, notes = [], [], []
    for hole in blank.holes:
        disc = ol.as_circle(hole)
        if not disc:
            holes.append(hole)
            continue
        x, y, radius = disc
        # A blank may lie at another level than it has in its part.
        feature = round_feature(item, radius, *(np.array([x, y, z]) for z in (-1e5, 1e5)))
        if feature and feature.room:
            notes.append("Holes that are marked from another part are left out.")
            continue
        if not feature or not (feature.fit or feature.reamed):
            holes.append(hole)
            continue
        tapped, size = feature.form == ft.TAPPED, 2 * radius - BORING
        name = feature.fit if tapped else f"D{figure(feature.size)} {feature.fit}".strip()
        if tapped or size < _NARROWEST * (blank.z1 - blank.z0):
            marks.append((x, y))
            notes.append(f"{name} is only marked, on the layer MARKS. Drill it afterwards.")
        else:
            holes.append(ol.circle(size / 2, x, y))
            notes.append(f"{name} is drawn as D{figure(size)}, with {BORING:g} left for boring.")
    return Cutting(blank._replace(holes=tuple(holes)), marks, list(dict.fromkeys(notes)))


def work_on(item: Item) -> list[str]:
    """`buy`, `print` or `saw`; or `cut` from plate, sheet or tube, `machine`, or both."""
    if item.designation:
        return ["buy", *["saw"] * bool(item.sawn)]
    if item.printed or item.sawn:
        return ["print" if item.printed else "saw"]
    cut = bool(item.solid.flat or item.blanks or item.tubular)
    fitted = any(each.fit or each.reamed for each in item.features)
    return ["cut"] * cut + ["machine"] * (fitted or not cut)

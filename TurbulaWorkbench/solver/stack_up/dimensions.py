"""One link of a chain: a length within a part or a weldment, with the limits on its sheet."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..parts import feature as ft
from ..parts.part import Deviations
from ..standards.general_tolerances import (
    HOLE_SPACING,
    MACHINED,
    ROLLED,
    WELDED,
    GeneralTolerance,
)
from .contacts import Site

#: Between two faces in one plane that are machined in one setting.
_ONE_SETTING = Deviations(-0.05, 0.05, "in one setting")


class Dimension(NamedTuple):
    first: Site
    second: Site
    size: float
    deviations: Deviations

    @property
    def of_weldment(self) -> bool:
        return self.first.part is not self.second.part


def _either_way(table: GeneralTolerance, length: float, more: str = "") -> Deviations:
    return Deviations(-table.of(length), table.of(length), table.name + more)


def _between_axes(first: Site, second: Site) -> float | None:
    """None unless both are axes, and parallel."""
    if first.level is not None or second.level is not None:
        return None
    axis, other = first.axes[0, :3, 2], second.axes[0, :3, 2]
    if abs(axis @ other) < 1 - 1e-9:
        return None
    apart = second.axes[0, :3, 3] - first.axes[0, :3, 3]
    return math.sqrt(max(float(apart @ apart - (apart @ axis) ** 2), 0.0))


def _is_thickness(first: Site, second: Site, size: float) -> bool:
    blank = first.part.item.solid.flat
    planes = all(each.level is not None and each.feature.at.axis == "z" for each in (first, second))
    return bool(blank and planes and abs(blank.z1 - blank.z0 - size) < 1e-6)


def _in_weldment(first: Site, second: Site, size: float) -> Deviations:
    if not all(each.feature.after_welding or each.feature.locates for each in (first, second)):
        return _either_way(WELDED, size)
    return _either_way(MACHINED, size, ", after welding") if size > 1e-6 else _ONE_SETTING


def dimension(first: Site, second: Site, size: float) -> Dimension | None:
    """Between two sites that are so far apart along their chain. None where they are one plane of
    a part, or one axis."""
    item, spacing = first.part.item, _between_axes(first, second)
    if first.part is not second.part:
        if spacing is not None and spacing < 1e-6:
            return None
        deviations = _in_weldment(first, second, size)
    elif (size if spacing is None else spacing) < 1e-6:
        return None
    elif item.tolerance:
        size = size if spacing is None else spacing
        deviations = _either_way(item.tolerance, size)
    elif spacing is not None:
        size, deviations = spacing, _either_way(HOLE_SPACING, spacing)
    elif item.shimming:
        deviations = Deviations(0.0, 0.0, "as chosen")
    elif item.deviations and first.level is not None and second.level is not None:
        deviations = item.deviations
    else:
        rolled = not item.designation and _is_thickness(first, second, size)
        deviations = _either_way(ROLLED if rolled else MACHINED, size)
    return Dimension(first, second, float(np.round(size, 6)), deviations)


def where(site: Site) -> str:
    """In words, within its part."""
    name = site.feature.name
    if site.feature.form == ft.FACE:
        return name if name.endswith("face") else f"{name} face"
    return f"{'axis' if site.level is None else 'end'} of {name}"

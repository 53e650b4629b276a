"""The stress range that a detail bears for the machine's life."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrangement.machine_model import Machine
from ..basics.spatial import Array
from ..geometry.outline import extents
from ..geometry.solid import Prism
from ..parts.part import Part
from ..standards.strengths import METALS, Grade

#: No load of these linkages has more cycles, and each cycle is taken as the greatest.
_CYCLES_A_TURN = 4
#: Of a machined or finely cut surface.
_FINISH = 0.9


class Site(NamedTuple):
    """A place that could crack. Stresses are ranges, in MPa."""

    #: The key of the part that would crack comes first.
    parts: tuple[str, ...]
    name: str
    stress_range: float
    strength: float
    shaft_angle: float
    sized_by: str
    #: The stress falls with this power of that size.
    power: float = 3.0

    @property
    def safety(self) -> float:
        return self.strength / (self.stress_range + 1e-9)


class StressRange(NamedTuple):
    """At the worst point and place of the charge: von Mises's range and mean, and its peak's
    index among the shaft angles."""

    range: float
    mean: float
    at: int


def applied(rows: Array, history: Array) -> Array:
    """Rows (..., k) times a history (k, places, angles)."""
    flat = rows.reshape(-1, len(history)) @ history.reshape(len(history), -1)
    return np.asarray(flat).reshape(*rows.shape[:-1], *history.shape[1:])


def stress_range(stresses: Array, extra: Array | float = 0.0, shear: float = 3.0) -> StressRange:
    """Of normal and shear stresses, (2, points, places, angles). `extra`, (places, angles), is a
    normal stress of which only the size is known, and which is taken to reverse."""
    high, low = stresses.max(axis=-1), stresses.min(axis=-1)
    sizes = np.abs(extra) if isinstance(extra, np.ndarray) else np.zeros((len(high[0, 0]), 1))
    spread = high - low
    ranges = (spread[0] + 2 * sizes.max(axis=-1)) ** 2 + shear * spread[1] ** 2
    point, place = divmod(int(ranges.argmax()), ranges.shape[1])
    normal, across = (high[:, point, place] + low[:, point, place]).tolist()
    history = np.abs(stresses[:, point, place]).sum(axis=0) + sizes[place]
    mean = math.sqrt(normal**2 + shear * across**2) / 2
    return StressRange(math.sqrt(ranges[point, place]), mean, int(history.argmax()))


def grade_of(part: Part) -> Grade:
    """For the thickness of the plate or bar that it is made from."""
    first = part.item.solid.adds[0]
    if isinstance(first, Prism):
        x0, y0, x1, y1 = extents(first.outline)
        thickness = min(first.z1 - first.z0, x1 - x0, y1 - y0)
    else:
        thickness = max(outer - inner if inner else 2 * outer for *_, outer, inner in first.spans())
    return METALS[part.item.material].at(thickness)


class Strengths:
    def __init__(self, machine: Machine) -> None:
        self.cycles = max(_CYCLES_A_TURN * 60 * machine.rpm * machine.bearing_life, 1.0)

    def of_weld(self, part: Part, category: float, thickness: float = 0.0) -> float:
        """Slope 3 down to the constant-amplitude limit at five million cycles. The mean stress
        does not count, since the weld's own residual stress is at yield."""
        metal = METALS[part.item.material]
        strength = category * metal.welded * (2e6 / min(self.cycles, 5e6)) ** (1 / 3)
        if metal.beyond:
            strength *= min(5e6 / self.cycles, 1.0) ** (1 / metal.beyond)
        size = (25 / max(thickness, 25)) ** 0.2
        return float(min(strength * size, 1.5 * grade_of(part).proof))

    def of_plastic(self, part: Part, found: StressRange) -> float:
        """Along its layers. The greatest stress counts, so a mean takes from the range."""
        plastic = METALS[part.item.material]
        share = min(plastic.endurance * (2e6 / self.cycles) ** (1 / plastic.beyond), 1 / 3)
        leaning = 2 * found.mean / (found.range + 1e-9)
        return float(2 * share * part.item.material.strength / (1 + leaning))

    def of_metal(self, part: Part, thickness: float, found: StressRange) -> float:
        """Slope 5 down to a million cycles, with Goodman's line for the mean stress."""
        if part.item.printed:
            return self.of_plastic(part, found)
        metal, grade = METALS[part.item.material], grade_of(part)
        size = 1 - 0.2 * math.log(min(max(thickness, 7.5), 150) / 7.5) / math.log(20)
        slope = 5.0 if self.cycles < 1e6 else metal.beyond
        life = (1e6 / self.cycles) ** (1 / slope) if slope else 1.0
        reversed_ = min(metal.endurance * grade.tensile * _FINISH * size * life, grade.proof)
        leaning = 2 * found.mean / (found.range + 1e-9)
        return float(2 / (1 / reversed_ + leaning / grade.tensile))

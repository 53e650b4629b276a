"""Where the bin stands, under a mouth that is turned down."""

from __future__ import annotations

from typing import Iterator, NamedTuple

import numpy as np

from ..arrangement.machine_model import Machine
from ..basics.spatial import BACK
from ..geometry.box import Box
from ..parts.lock import Stop


class Pouring(NamedTuple):
    stop: Stop
    bin: Box
    #: How far within the bin's rim the mouth's lowest point lies, and how high above that.
    within: float
    above: float


def pourings(machine: Machine) -> Iterator[Pouring]:
    """The bin stands as nearly under the mouth as its bay lets it."""
    layout, bay = machine.layout, machine.layout.bay
    for stop in layout.lock.stops if layout.bin else ():
        if layout.bin and not stop.filling:
            link, seat, radius, mouth, _ = machine.assembly.chambers[stop.chamber]
            axes = BACK.T @ layout.poses[link][stop.shaft_angle + 1] @ seat
            down = -axes[1, :2] / (np.linalg.norm(axes[1, :2]) + 1e-12)
            x, y, z = axes[:3] @ (*(radius * down), mouth, 1.0)
            width, depth, height = layout.bin
            left = max(min(x - width / 2, bay.right - 1 - width), bay.left + 1)
            back = min(max(z + depth / 2, bay.front + depth), bay.back - 1)
            box = Box(left, bay.bottom, back - depth, left + width, bay.bottom + height, back)
            within = min(x - box.left, box.right - x, z - box.front, box.back - z)
            yield Pouring(stop, box, float(within), float(y - box.top))

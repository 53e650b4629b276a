"""How a container moves, as its charge feels it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrangement.turn import Turn
from ..basics.spatial import Array, shift
from ..design import Design
from ..loads.inertia import GRAVITY
from ..parts.unit import Chamber

DOWN = np.array([0.0, 0.0, -GRAVITY / 1e3])


def middle_of(chamber: Chamber) -> Array:
    """A run's axes on the container's link, in mm: amid the inside, with Z towards the floor."""
    return np.asarray(chamber.seat @ shift(z=(chamber.mouth + chamber.floor) / 2))


def _axial(matrices: Array) -> Array:
    """The vectors whose cross products are the skew parts of these."""
    return np.asarray(matrices[:, [2, 0, 1], [1, 2, 0]] - matrices[:, [1, 2, 0], [2, 0, 1]]) / 2


class Carried(NamedTuple):
    """At some times. The first two are in the room's axes, the rest in the container's own."""

    axes: Array
    origin: Array
    velocity: Array
    #: Gravity, less the origin's acceleration.
    pull: Array
    spin: Array
    spin_up: Array

    def to_room(self, vectors: Array) -> Array:
        """One vector for each time."""
        return np.asarray(np.einsum("tij,tj->ti", self.axes, vectors))


def carried(design: Design, chamber: Chamber, times: Array) -> Carried:
    turn, link = Turn(design.machine, design.angles_at(times)), chamber.link
    pose, rate, bend = (
        each[:, :3] @ middle_of(chamber)
        for each in (turn.poses[link], turn.velocity(link), turn.acceleration(link))
    )
    back = pose[:, :, :3].swapaxes(1, 2)
    rate, bend = back @ rate, back @ bend
    pull = back @ DOWN - bend[:, :, 3] / 1e3
    return Carried(
        pose[:, :, :3], pose[:, :, 3] / 1e3, rate[:, :, 3] / 1e3, pull, _axial(rate), _axial(bend)
    )

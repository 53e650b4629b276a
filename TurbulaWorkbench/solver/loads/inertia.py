"""Each link's mass, as the integral of [x, y, z, 1]ᵀ[x, y, z, 1] over it, in kg and mm."""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np

from ..arrangement.machine_model import Machine
from ..arrangement.turn import Turn
from ..basics.spatial import Array, times
from ..geometry.solid import cylinder
from ..kinematics.joints import FRAME
from ..parts.part import Flexible

GRAVITY = 9806.65
#: Where the charge is tried: a plug of half the container's length, and where that starts.
PLACES = {"middle": 0.25, "lid": 0.0, "floor": 0.5}
_WEIGHED: WeakKeyDictionary[Machine, dict[str, Array]] = WeakKeyDictionary()


def link_moments(machine: Machine) -> dict[str, Array]:
    """A chain or a spring counts as its whole mass, at rest, amid its bounding bodies."""
    if machine in _WEIGHED:
        return _WEIGHED[machine]
    moments: dict[str, Array] = {}
    for part in machine.assembly.parts:
        if isinstance(part, Flexible):
            link, seat = (
                FRAME,
                machine.layout.poses[FRAME][0].T @ machine.layout.poses[part.link][1],
            )
            middle = np.mean(
                [circle for *_, hull in part.bounds for circle in hull.circles], axis=0
            )
            spot = seat @ part.seat @ (middle[0], middle[1], 0.0, 1.0)
            own = part.mass * np.outer(spot, spot)
        else:
            link, density = part.link, part.item.material.density * 1e-9
            own = density * (part.seat @ part.item.solid.moments @ part.seat.T)
        moments[link] = moments.get(link, 0.0) + own
    return _WEIGHED.setdefault(machine, moments)


def charge_moments(machine: Machine, place: str) -> dict[str, Array]:
    """Twin containers share the charge as they share the volume."""
    moments = {}
    for link, seat, radius, mouth, floor in machine.assembly.chambers:
        start = mouth + PLACES[place] * (floor - mouth)
        plug = cylinder(radius, start, start + (floor - mouth) / 2).moments()
        moments[link] = seat @ plug @ seat.T * machine.charge / (machine.container.litres * 5e5)
    return moments


def needed_wrench(poses: Array, accelerations: Array, moments: Array) -> Array:
    """(cases, n, 6): the force in N, and its moment about the origin in N·mm, that gives a link
    with each of these `moments` these second derivatives of its poses."""
    weighted = np.array([times(poses, own / 1e3) for own in moments])
    # The integral of each coordinate, and of 1, times each component of the acceleration.
    flux = weighted @ np.ascontiguousarray(accelerations.swapaxes(1, 2))
    turning = flux[..., [1, 2, 0], [2, 0, 1]] - flux[..., [2, 0, 1], [1, 2, 0]]
    return np.concatenate([flux[..., 3, :3], turning], axis=-1)


def weight_wrench(poses: Array, moments: Array) -> Array:
    """(cases, n, 6): what holds a link up."""
    x, y, _, mass = times(poses, moments[:, :, 3].T * GRAVITY / 1e3).transpose(1, 2, 0)
    wrench = np.zeros((*mass.shape, 6))
    wrench[..., 2], wrench[..., 3], wrench[..., 4] = mass, y, -x
    return wrench


def charge_wrenches(turn: Turn, place: str) -> dict[str, Array]:
    """(n, 6), by a container's link: what carries its rigid charge."""
    return {
        link: needed_wrench(turn.poses[link], turn.acceleration(link), own[None])[0]
        + weight_wrench(turn.poses[link], own[None])[0]
        for link, own in charge_moments(turn.machine, place).items()
    }


def felt(turn: Turn, link: str, seat: Array, depth: float) -> Array:
    """(n, 3), in g and in a container's axes: what pushes its charge, gravity included."""
    push = -turn.acceleration(link)[:, :3] @ (seat @ (0, 0, depth, 1)) - (0, 0, GRAVITY)
    return np.asarray((push[:, None] @ (turn.poses[link] @ seat)[:, :3, :3])[:, 0] / GRAVITY)


def felt_along(turn: Turn, link: str, seat: Array, depth: float) -> Array:
    """The same along it, towards its floor."""
    return felt(turn, link, seat, depth)[:, 2]

"""Puts a machine together, from the container outwards. Each stage clears the ones before it."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

import numpy as np

from .clearance.bodies import Bodies, samples
from .clearance.sweep import STEPS
from .drives.drive import Drive
from .errors import TooSmall
from .geometry.outline import extents
from .kinematics.joints import Poses
from .mechanisms.mechanism import Mechanism
from .parts.container import Vessel
from .parts.fork import Fork, add_forks
from .parts.frame import add_frame
from .parts.kit import Kit, Upright
from .parts.part import Part
from .parts.spindle import housing_for
from .sizes import Sizes
from .spatial import Array, shift
from .text import say


class Container(NamedTuple):
    """The inside."""

    diameter: float
    length: float

    @property
    def litres(self) -> float:
        return math.pi / 4 * self.diameter**2 * self.length * 1e-6


class Layout(NamedTuple):
    kit: Kit
    #: Every link's poses at the clearance check's samples.
    poses: Poses
    #: The corners of the box that forks and container sweep, in the machine's axes.
    envelope: tuple[Array, Array]
    #: The keys of the parts that sweep it.
    tumbling: set[str]


def tumbler(mechanism: Mechanism, sizes: Sizes, container: Container) -> Kit:
    """The parts in front of the wall: clevises, forks and container."""
    kit, vessel = Kit(sizes), Vessel(container.diameter, sizes)
    half_width = max(mechanism.fork_half_width(vessel), math.ceil(sizes.fork_thickness / 2))
    add_forks(
        kit,
        Fork(mechanism.fork, half_width, sizes.fork_thickness, sizes.pin_diameter, mechanism.swing),
    )
    mechanism.add_container(kit, vessel, container.length)
    return kit


def _swept(parts: Sequence[Part], poses: Poses) -> tuple[Array, Array]:
    """Each body's box, in the frame's axes."""
    low, high = Bodies(parts, poses).swept()
    return (
        np.column_stack([low[:, 0], low[:, 2], -high[:, 1]]),
        np.column_stack([high[:, 0], high[:, 2], -low[:, 1]]),
    )


def assemble(mechanism: Mechanism, drive: Drive, container: Container) -> Layout:
    sizes = drive.sizes
    kit = tumbler(mechanism, sizes, container)
    tumbling = {part.key for part in kit.parts}
    low, high = _swept(kit.parts, mechanism.traced_poses)
    low, high = low.min(axis=0), high.max(axis=0)
    envelope = np.array([low[0], -high[2], low[1]]), np.array([high[0], -low[2], high[1]])
    kit.wall_front = math.ceil(high[2] + sizes.gap)
    kit.wall_back = kit.wall_front + sizes.plate_thickness
    # Its gussets stand in front, either side of what the forks sweep.
    side = sizes.gap + sizes.plate_thickness
    kit.wall = Upright("Wall", shift(z=kit.wall_front), low[0] - side, high[0] + side, 0.0, 0.0)

    count = len(kit.parts)
    mechanism.add_driven_side(kit)
    lows, highs = _swept(kit.parts[count:], mechanism.traced_poses)
    kit.obstacles = list(zip(lows[:, 0], highs[:, 2]))
    for plate in kit.uprights:
        back = plate.seat[2, 3] + sizes.plate_thickness + plate.reach
        kit.obstacles.append((plate.seat[0, 3] + plate.left, back))
    low, high = np.minimum(low, lows.min(axis=0)), np.maximum(high, highs.max(axis=0))
    if lows[:, 0].min() < mechanism.driving_reach(kit) + sizes.gap:
        shaft = sizes.shaft_diameter
        raise TooSmall(say("the housings of two {shaft:g} mm shafts would collide", shaft=shaft))

    count = len(kit.parts)
    drive.add_parts(kit)
    poses = kit.move(samples(STEPS), mechanism.traced_poses)
    lows, highs = _swept(kit.parts[count:], poses)
    low, high = np.minimum(low, lows.min(axis=0)), np.maximum(high, highs.max(axis=0))

    boxes, wall = np.array([extents(hole) for hole in kit.wall.holes]), kit.wall
    edge = max(1.5 * sizes.plate_thickness, 2 * housing_for(sizes.bearing).screw.head)
    # The gussets must clear the ends of the shafts that come through it, too.
    wall.left = min(wall.left, boxes[:, 0].min() - max(edge, side))
    wall.right = max(wall.right, boxes[:, 2].max() + max(edge, side))
    wall.top = boxes[:, 3].max() + edge
    low[1] = min(low[1], boxes[:, 1].min() - edge)
    wall.reach = -round(0.6 * (wall.top - low[1]))
    add_frame(kit, low, high)
    return Layout(kit, poses, envelope, tumbling)

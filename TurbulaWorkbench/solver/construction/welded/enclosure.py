"""What stands round the linkage and its drive: frame, guard, and the lock's tools."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple, Sequence

from ...geometry.box import Box
from ...parts.lock import Lock
from ...parts.part import Part
from ...parts.roles import GUARD
from ...parts.unit import Unit
from ..construction import Bin
from ..skeleton import Skeleton
from .frame.framework import Framework, fillet_leg
from .frame.front_plate import FRONT_PLATE
from .frame.portal import Portal
from .frame.rails import Pads, cross_rail, long_rails
from .frame.stands import MotorStand, PivotStand
from .guard import cover
from .guard.bent_sheet import Hole
from .guard.hood import Hood
from .guard.plan import FLOOR_GAP, Plan, enclose
from .welded_sizes import WeldedSizes

#: The bin holds this share of the container's volume: the usual charge, and half as much again.
BIN_SHARE = 0.75

#: What ISO 13857 asks between the gap under the guard and anything that moves, in mm.
_BEHIND_THE_GAP = 20.0


class Swept(NamedTuple):
    """What the bodies of the parts that the frame carries sweep."""

    #: Round all that tumbles.
    envelope: Box
    #: Each body that carries the driven shaft, each of the drive, and each of any that moves.
    driven: Sequence[Box]
    drive: Sequence[Box]
    moving: Sequence[Box]


class Surroundings(NamedTuple):
    unit: Unit
    skeleton: Skeleton
    #: What is free between the rails in front of the portal, from the floor up to what tumbles.
    bay: Box
    footprint: tuple[float, float]


def bin_for(bore: float, litres: float, envelope: Box) -> Bin:
    """As wide as there is room for, so that it is low."""
    width = 10 * math.floor(min(2.2 * bore + 60, 0.8 * (envelope.right - envelope.left)) / 10)
    depth = 10 * math.floor(0.9 * (envelope.back - envelope.front) / 10)
    inside = max(width - 4, 1) * max(depth - 4, 1)
    return Bin(width, depth, 5 * math.ceil((BIN_SHARE * litres * 1e6 / inside + 2) / 5))


def _from_above(lock: Lock, spot: complex) -> tuple[complex, float]:
    """A spot of the lock's carrier, and its level."""
    x, y, z, _ = lock.axes @ (spot.real, spot.imag, 0.0, 1.0)
    return complex(x, -z), y


def _facing(lock: Lock) -> complex:
    """The way in which the tools come out, seen from above."""
    facing = complex(round(lock.axes[0, 2], 12), -lock.axes[2, 2])
    return cmath.rect(1, cmath.phase(facing)) if facing.real else facing


def _corners(boxes: Sequence[Box]) -> list[complex]:
    """Seen from above."""
    return [complex(x, -z) for b in boxes for x in (b.left, b.right) for z in (b.front, b.back)]


class _Frame:
    """Where its members lie. It leaves so much room `below` the container."""

    def __init__(
        self,
        sizes: WeldedSizes,
        front: float,
        carried: Unit,
        swept: Swept,
        bench: bool,
        below: float,
    ) -> None:
        self.sizes, self._carried, self._swept = sizes, carried, swept
        self._pads = Pads(sizes, bench)
        self._pivots = [PivotStand(sizes, each) for each in carried.brackets if not each.rearmost]
        self._stands = [
            MotorStand(sizes, each, tuple(carried.features_of(each.key)))
            for each in carried.brackets
            if each.rearmost
        ]
        near = [
            box for box in swept.drive if box.front < front + sizes.portal.height + sizes.gap - 1e-6
        ]
        passing = [*swept.driven, *near]
        self.portal = Portal.round(sizes, front, carried.features_of(FRONT_PLATE), passing)
        self.behind = Box.round([*swept.driven, *swept.drive])
        self.sides = self._sides(Box.round([swept.envelope, *passing]))

        lowest = min(self.portal.bottom, self.behind.bottom - sizes.gap)
        lowest = min([lowest, *(each.extents[1] - each.rise for each in self._stands)])
        under = sizes.rail.height + self._pads.height
        free = max(below + sizes.gap, (FLOOR_GAP + _BEHIND_THE_GAP) * sizes.guarded)
        self.floor = math.floor(min(lowest - under, swept.envelope.bottom - free))
        self.rail_top = self.floor + under

        self._depths = sorted({z for each in self._stands for z in each.rails})
        if not self._depths:
            self._depths = [
                math.ceil(
                    max(
                        self.portal.back + 2 * sizes.rail.width, self.behind.back - sizes.rail.width
                    )
                )
            ]
        last = self._depths[-1] + sizes.rail.width / 2 + 2 * fillet_leg(sizes.rail)
        first = math.floor(swept.envelope.front + self._pads.reach)
        self.ends = first, first + math.ceil(last - first)

    def _sides(self, between: Box) -> tuple[float, float]:
        """The x of the long rails. What tumbles passes between them, and what is behind above."""
        sizes, (left, _, right, _) = self.sizes, self.portal.extents
        leg = fillet_leg(sizes.portal)
        held = [x for each in self._stands for x, _ in each.corners]
        held += [left, right, *(x for each in self._pivots for x in each.sides)]
        half = sizes.rail.width / 2
        # An anchor's or a foot's pad is wider than its rail.
        room = max(sizes.gap + half, self._pads.half + 1)
        return (
            math.floor(min(between.left - room, min(held) - 2 * leg - half)),
            math.ceil(max(between.right + room, max(held) + 2 * leg + half)),
        )

    @property
    def box(self) -> Box:
        """Round its rails and pads."""
        (left, right), (front, back), half = self.sides, self.ends, self._pads.half
        reach = self._pads.reach
        return Box(
            left - half, self.floor, front - reach, right + half, self.rail_top, back + reach
        )

    @property
    def top(self) -> float:
        return max([self.portal.top, self.behind.top, *(each.top for each in self._stands)])

    @property
    def still(self) -> list[complex]:
        """The corners of all that stands, seen from above."""
        pads = [complex(x, -z) for each in self._stands for x, z in each.corners]
        stands = [complex(x, -each.back) for each in self._pivots for x in each.sides]
        return [*_corners([self.box, *self._swept.driven, *self._swept.drive]), *pads, *stands]

    @property
    def bay(self) -> Box:
        (left, right), half, envelope = self.sides, self._pads.half, self._swept.envelope
        return Box(
            left + half,
            self.floor,
            envelope.front - self.sizes.gap,
            right - half,
            envelope.bottom,
            self.portal.front,
        )

    def build(self) -> tuple[Framework, list[Part]]:
        """With its two long rails."""
        frame, carried = Framework(self.sizes, "Frame"), self._carried
        rails = long_rails(frame, self.sides, self.rail_top, self.ends)
        crossing = {z: cross_rail(frame, n, rails, z) for n, z in enumerate(self._depths, 1)}
        beams = self.portal.build(frame, rails, carried.features_of(FRONT_PLATE))
        for pivot in self._pivots:
            pivot.build(frame, self.portal, beams, carried.features_of(pivot.bracket.key))
        for stand in self._stands:
            stand.build(frame, [crossing[z] for z in stand.rails])
        self._pads.build(frame, rails)
        return frame, rails


def _plan(frame: _Frame, moving: Sequence[Box], lock: Lock) -> Plan:
    sizes = frame.sizes
    return enclose(
        frame.floor + FLOOR_GAP,
        frame.still,
        _corners(moving),
        top=max(frame.top, *(box.top for box in moving)),
        room=sizes.gap + 8,
        distance=sizes.guard_distance,
        facing=_facing(lock),
        tools=[_from_above(lock, spot)[0] for _, spot, *_ in lock.passages()],
        joint=math.floor(-frame.portal.front),
    )


def _guard(plan: Plan, lock: Lock, rails: Sequence[Part]) -> Unit:
    tools = []
    for name, spot, size, marking in lock.passages():
        above, level = _from_above(lock, spot)
        place = plan.on_back(above), round(level - plan.floor, 6)
        tools.append(Hole(name, cover.BACK_PANEL, *place, size + 1, note=f"marked “{marking}”"))
    hood = Hood(plan, cover.above_screws(plan, rails))
    return Unit(GUARD, cover.cover(plan, tools, hood.cover_rivets, rails), hood.build())


def surround(
    sizes: WeldedSizes,
    front: float,
    carried: Unit,
    lock: Lock,
    swept: Swept,
    bench: bool,
    below: float,
) -> Surroundings:
    """With the portal's `front` at a depth, and so much room `below` the container."""
    frame = _Frame(sizes, front, carried, swept, bench, below)
    (parts, rails), facing = frame.build(), _facing(lock)
    carrier = (_from_above(lock, lock.shaft)[0] / facing).real
    if sizes.guarded:
        plan = _plan(frame, swept.moving, lock)
        guard, outside = _guard(plan, lock, rails), plan.level + plan.sheet + 2
        x0, y0, x1, y1 = plan.footprint
    else:
        guard, (x0, _, y0, x1, _, y1) = Unit(), frame.box
        outside = max((spot / facing).real for spot in _corners(swept.drive)) + sizes.gap
    unit = Unit("", parts, guard, lock.tools(outside - carrier))
    return Surroundings(unit, parts.skeleton, frame.bay, (x1 - x0, y1 - y0))

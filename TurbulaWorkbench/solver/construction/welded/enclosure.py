"""What stands round the linkage and its drive: frame, base, guard, and the lock's tools."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace
from typing import NamedTuple, Sequence

import numpy as np

from ...basics.text import say
from ...geometry.box import Box
from ...parts.lock import Lock
from ...parts.roles import GUARD
from ...parts.unit import Bracket, Unit
from ...standards.reach import SLOT, reach_through
from ..construction import Bin
from .frame.base_plate import BASE, Base, Stand, stand_height
from .frame.plates import Uprights, fillet_leg, uprights
from .guard import cover
from .guard.bent_sheet import Hole
from .guard.hood import Hood
from .guard.plan import GAP, Plan, enclose
from .welded_sizes import WeldedSizes

#: The bin holds this share of the container's volume: the usual charge, and half as much again.
BIN_SHARE = 0.75


class Surroundings(NamedTuple):
    unit: Unit
    #: What is free in front of the front plate, from the floor or the base plate up to what
    #: tumbles.
    bay: Box


def bin_for(bore: float, litres: float, envelope: Box) -> Bin:
    """As wide as there is room for, so that it is low."""
    width = 10 * math.floor(min(2.2 * bore + 60, 0.8 * (envelope.right - envelope.left)) / 10)
    depth = 10 * math.floor(0.9 * (envelope.back - envelope.front) / 10)
    inside = max(width - 4, 1) * max(depth - 4, 1)
    return Bin(width, depth, 5 * math.ceil((BIN_SHARE * litres * 1e6 / inside + 2) / 5))


def _floor(sizes: WeldedSizes, box: Box, envelope: Box, bench: bool, below: float) -> float:
    """The level of the base plate's top. It leaves so much room `below` the container."""
    drop, gap = (0.0, 0.0) if bench else stand_height(sizes)
    if sizes.guarded and gap:
        below = max(below, gap + reach_through(SLOT, gap) - sizes.gap)
    clear = box.bottom - max(sizes.gap, fillet_leg(sizes) + 1)
    return math.floor(min(clear, envelope.bottom - below + drop - sizes.gap))


def _from_above(lock: Lock, spot: complex) -> tuple[complex, float]:
    """A spot of the rear plate, and its level."""
    x, y, z, _ = lock.axes @ (spot.real, spot.imag, 0.0, 1.0)
    return complex(x, -z), y


def _plan(
    sizes: WeldedSizes, frame: Uprights, moving: Sequence[Box], lock: Lock, floor: float
) -> Plan:
    corners = [complex(x, -z) for b in moving for x in (b.left, b.right) for z in (b.front, b.back)]
    facing = complex(round(lock.axes[0, 2], 12), -lock.axes[2, 2])
    return enclose(
        floor,
        [complex(x + side * fillet_leg(sizes), y) for x, y in frame.ground for side in (-1, 1)],
        corners,
        top=max(frame.top, *(box.top for box in moving)),
        room=sizes.gap + 8,
        distance=sizes.guard_distance,
        facing=cmath.rect(1, cmath.phase(facing)) if facing.real else facing,
        tools=[_from_above(lock, spot)[0] for _, spot, *_ in lock.passages()],
        joint=math.floor(frame.front_plate - sizes.plate_thickness / 2),
    )


def _guard(plan: Plan, lock: Lock, base: Base) -> Unit:
    tools = []
    for name, spot, size, marking in lock.passages():
        above, level = _from_above(lock, spot)
        place = plan.on_back(above), round(level - plan.floor, 6)
        note = f"marked “{marking}”"
        tools.append(Hole(name, cover.BACK_PANEL, *place, size + 1, note=note))
    hood = Hood(plan)
    unit = Unit(GUARD, cover.cover(plan, tools, hood.cover_rivets, base.thickness), hood.build())
    if isinstance(base, Stand):
        (left, right, back), front, gap = base.bay, plan.extents[3], stand_height(base.sizes)[1]
        corners = [
            complex(left, front),
            complex(left, back),
            complex(right, back),
            complex(right, front),
        ]
        name, heights = say("gap under the stand"), [gap - plan.drop]
        for edge in zip(corners, corners[1:]):
            unit.openings.append(plan.opening(name, "long_rail_1", gap, edge, heights))
        name, ends = say("gap round the hood"), (-plan.drop, 0.0)
        unit.openings += [plan.opening(name, "hood", GAP + 1, [c], ends) for c in corners[::3]]
    return unit


def surround(
    sizes: WeldedSizes,
    carried: Unit,
    front_plate: Bracket,
    lock: Lock,
    moving: Sequence[Box],
    boxes: tuple[Box, Box],
    bench: bool,
    below: float,
) -> Surroundings:
    """`boxes` are round all that the frame carries, and round what tumbles."""
    box, envelope = boxes
    floor = _floor(sizes, box, envelope, bench, below)
    frame = uprights(sizes, front_plate, carried, box, floor, bench)
    plan = _plan(sizes, frame, moving, lock, floor) if sizes.guarded else None
    (x0, y0), (x1, y1) = (
        np.min(frame.ground, axis=0).tolist(),
        np.max(frame.ground, axis=0).tolist(),
    )
    place = sizes, floor, (x0, y0, x1, y1), plan.footprint if plan else None, frame.front_plate
    base = Base(*place) if bench else Stand(*place, frame.loaded)
    drop = 0.0 if bench else stand_height(sizes)[0]

    guard, reach = Unit(), frame.reach + 5
    if plan:
        guard = _guard(replace(plan, drop=drop), lock, base)
        behind = (_from_above(lock, lock.shaft)[0] / plan.facing).real
        reach = plan.level - behind + plan.sheet + 2
    plates = Unit("Frame", frame.unit, base.build([*frame.openings, *guard.features_of(BASE)]))
    left, right, back = base.bay if isinstance(base, Stand) else frame.bay
    bay = Box(left, floor - drop, -y1, right, envelope.bottom, -back)
    return Surroundings(Unit("", plates, guard, lock.tools(reach)), bay)

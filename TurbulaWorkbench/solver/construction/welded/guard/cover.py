"""The fixed cover: a bent wrap of aluminium with a roof welded on. It reaches down outside the
rails, and is screwed to bosses on those."""

from __future__ import annotations

import math
from typing import Sequence

from ....basics.spatial import Y, pose, shift
from ....basics.text import say
from ....geometry import outline as ol
from ....geometry.solid import Hull, Prism, Solid, cylinder
from ....kinematics.joints import FRAME
from ....parts import feature as ft
from ....parts.connection import ABUTTING, BACKWARD, COVER, Way
from ....parts.hardware.screws import Pattern, screws, tap_room
from ....parts.part import Item, OwnWeld, Part, Place
from ....parts.section import AllRound
from ....parts.unit import Mount, Unit
from ....standards import SHEET_ALUMINIUM, screw_at_least
from ....standards.general_tolerances import WELDED
from ....standards.reach import ROUND, SLOT
from ...member_faces import facing
from ..frame.front_plate import FRONT_PLATE
from .bent_sheet import Hole
from .plan import Plan

KEY = "drive_cover"
BACK_PANEL = 1
#: A boss's diameter, the deepest that it is tapped, and its distance from a panel's end.
_BOSS, _TAPPED, _INSET = 12.0, 14.0, 40.0
_SCREW = screw_at_least(5)
#: The roof runs on along the right side as a lip, which stiffens that.
_LIP = 20.0
_VENT, _VENT_LENGTH, _GLAND = 6.0, 54.0, 16.0


def _vents(plan: Plan, rail: float) -> list[Hole]:
    """In the right side, just above a rail of this height and at the top, so that the motor's warm
    air rises through."""
    panel = plan.cover.panels[-1]
    back, _ = plan.cover.straight(panel)
    spot = complex(back.real, round((back.imag + plan.joint) / 2))
    heights = [h for step in (0, 14, 28) for h in (rail + 12 + step, plan.height - 30 - step)]
    return [
        Hole(f"vent {n}", panel, spot, height, _VENT, _VENT_LENGTH)
        for n, height in enumerate(sorted(heights), 1)
    ]


def _fixings(plan: Plan, rails: Sequence[Part]) -> list[tuple[Hole, Part]]:
    """Two in the left side and three in the right, each with the rail that it faces."""
    found: list[tuple[Hole, Part]] = []
    for panel, rail, shares in zip((0, plan.cover.panels[-1]), rails, ((0, 1), (0, 0.5, 1))):
        start, end = plan.cover.straight(panel)
        _, level, front = rail.seat[:3, 3]
        ends = sorted((start.imag, end.imag))
        low, high = max(ends[0], -front - rail.item.feature("back").start), min(ends[1], -front)
        inset = min(_INSET, (high - low) / 4)
        for share in shares:
            spot = complex(start.real, round(low + inset + share * (high - low - 2 * inset)))
            name, height = f"fixing hole {len(found) + 1}", round(level - plan.floor, 6)
            found.append((Hole(name, panel, spot, height, _SCREW.clearance_hole), rail))
    return found


def above_screws(plan: Plan, rails: Sequence[Part]) -> float:
    """The height from which its sides are clear of their screws' heads."""
    return max(hole.height for hole, _ in _fixings(plan, rails)) + _SCREW.head


def _boss(length: float, like: Item, room: float) -> Item:
    """From its outer end, where the cover lies. Its hole has `room` to be off its middle."""
    note = "drilled and tapped last, through the cover's hole"
    radius = min(
        max(_BOSS, length / 6, _SCREW.diameter + 3 + 2 * room) // 2,
        like.feature("y high").start - 3,
    )
    room = radius - _SCREW.diameter / 2 - 1
    tap = ft.tapped("tap", _SCREW, 0.0, min(length, _TAPPED), note=note)._replace(room=room)
    shape = Solid((cylinder(radius, 0.0, length),), ft.cuts(tap))
    return Item("Cover boss", shape, like.material, (tap, *ft.ends(0.0, length)), paint=like.paint)


def _fixed(plan: Plan, number: int, hole: Hole, rail: Part) -> Unit:
    unit, side = Unit(), -1.0 if hole.panel == 0 else 1.0
    outside = rail.seat[0, 3] + side * rail.item.feature("x high").start
    length = round(abs(hole.spot.real - outside), 6)
    origin = hole.spot.real, plan.floor + hole.height, -hole.spot.imag
    boss = unit.add(
        f"Cover boss {number}",
        _boss(length, rail.item, 1 + WELDED.of(rail.item.feature("back").start)),
        seat=pose(origin, (-side, 0, 0), Y),
    )
    # It is part of the frame's weldment, and stays in sight when the guard is hidden.
    boss.group = rail.group
    outward = side, 0.0, 0.0
    unit.weld(boss["back"], facing(rail, outward), AllRound(2), outward, axes=FRONT_PLATE)
    inside = Place(KEY, "right inside" if side > 0 else "left inside")
    unit.join(ABUTTING, inside, boss["front"], way=Way(COVER, BACKWARD))
    head = Mount(FRAME, boss.seat @ shift(z=-plan.sheet))
    room = plan.sheet + min(length, _TAPPED - tap_room(_SCREW))
    holes, bolt = [[Place(KEY, hole.name)]], Pattern("cover", _SCREW, ((0.0, 0.0),))
    unit.include(
        screws(f"Cover screw {number}", bolt, room, head, through=holes, into=[boss["tap"]])
    )
    return unit


def _item(plan: Plan, holes: Sequence[Hole]) -> Item:
    wrap, top = plan.cover, plan.height + plan.sheet
    outside, (end, front, _) = wrap.path(plan.sheet), wrap.path(0.0)[-1]
    lip = ol.polygon([(end - _LIP, front), (end - _LIP, plan.joint)])
    roof = Prism((*outside, *lip), plan.height, top)
    x0, y0, x1, _ = ol.extents(outside)
    over = ol.rectangle(x0, y0, x1, plan.joint), ol.rectangle(end - _LIP, plan.joint, x1, front)
    roofs = (Hull(each, plan.height, top) for each in over)
    shape = Solid((wrap.solid(), roof), tuple(map(wrap.cut, holes)), (*wrap.hulls(), *roofs))
    sides = {"left": 0, "right": wrap.panels[-1]}
    faces = [wrap.outside(f"{side} side", panel) for side, panel in sides.items()]
    faces += [wrap.inside(f"{side} inside", panel) for side, panel in sides.items()]
    return Item(
        "Drive cover",
        shape,
        SHEET_ALUMINIUM,
        (*map(wrap.bore, holes), *faces),
        stock=f"sheet {plan.sheet:g}, {wrap.bends}; its roof welded on",
        blanks=(("wrap", wrap.flat(holes)), ("roof", roof._replace(z0=0.0, z1=plan.sheet))),
        folds=(("wrap", wrap.bend_lines()),),
        bends=wrap.bends,
        clear=True,
        flex=plan.flex,
        welds=(OwnWeld("roof, all along", (x0, y0, plan.height), plan.sheet, all_round=False),),
    )


def cover(plan: Plan, tools: Sequence[Hole], rivets: Sequence[Hole], rails: Sequence[Part]) -> Unit:
    """With holes for the `tools` and for `rivets`, outside the two long rails."""
    unit = Unit()
    _, last = plan.cover.straight(BACK_PANEL)
    spot = last - 2 * _GLAND * plan.cover.way(BACK_PANEL)
    gland = Hole("cable hole", BACK_PANEL, spot, 2 * _GLAND, _GLAND, note="for an M16 gland")
    top = rails[0].seat[1, 3] + rails[0].item.feature("y high").start
    vents, fixings = _vents(plan, math.ceil(top - plan.floor)), _fixings(plan, rails)
    holes = [*(hole for hole, _ in fixings), *tools, gland, *vents, *rivets]
    unit.add("Drive cover", _item(plan, holes), seat=plan.seat)
    unit.include(*(_fixed(plan, number, *each) for number, each in enumerate(fixings, 1)))
    unit.openings += [plan.under(KEY, plan.cover.corners[n : n + 2]) for n in plan.cover.panels]
    names = say("hole for a tool"), say("hole for the cable"), say("vent")
    for name, open_ in zip(names, (tools, [gland], vents)):
        for hole in open_:
            half = hole.length / 2 * plan.cover.way(hole.panel)
            spots, shape = (hole.spot - half, hole.spot + half), SLOT if hole.length else ROUND
            unit.openings.append(plan.opening(name, KEY, hole.size, spots, [hole.height], shape))
    return unit

"""A kit's guard: one clear box over the whole machine. It stands on the bench round the rails'
ends, and is lifted off. Its panels are riveted to angles within its edges."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ...basics.spatial import Vector, X, Y, Z, pose, shift
from ...basics.text import say
from ...geometry import outline as ol
from ...geometry.box import Box
from ...geometry.solid import At, Prism, Solid, solid
from ...parts import feature as ft
from ...parts.connection import ABUTTING, BACKWARD, BENCH, COVER, HOOD, RIVETED, UPWARD, Way
from ...parts.hardware.screws import Pattern
from ...parts.part import Item, Part, Place, Sundry
from ...parts.roles import GUARD
from ...parts.unit import Door, Opening, Unit
from ...standards import PLASTIC, POLYCARBONATE, SCREWS
from ...standards.kit_stock import EXTRUDED
from ..member_faces import facing
from .bolted_frame import GROUND, LYING, into_slot

SHEET = 2.0
#: From what moves to the panels, which may be pressed in; it covers the angles too.
ROOM = 20.0
_LEG, _THICK, _RIVETS = 15.0, 1.5, 80.0
#: The notch for the cables; and what a bench may be uneven by.
_NOTCH, _UNEVEN = 8.0, 4.0
#: Of the interlock switch and its actuator.
_SWITCH, _ACTUATOR, _SENSED = (36.0, 26.0, 13.0), 13.0, 3.0
#: Its holes have brass sleeves.
_HOUSING = PLASTIC._replace(soft=False)


@lru_cache(maxsize=32)
def _panel(name: str, width: float, height: float, notched: bool = False) -> Item:
    """About x = 0, from y = 0 up, with its inside at z = 0."""
    half, middle = width / 2, 2 * _NOTCH
    notch = [(-middle, 0.0), (-middle, _NOTCH), (middle, _NOTCH), (middle, 0.0)] * notched
    outline = ol.polygon([(-half, 0.0), *notch, (half, 0.0), (half, height), (-half, height)])
    stock = f"clear polycarbonate sheet {SHEET:g} thick, {height:g} wide"
    shape, ends = solid(Prism(outline, 0.0, SHEET)), ft.ends(0.0, SHEET)
    return Item(name, shape, POLYCARBONATE, ends, clear=True, sawn=(stock, width))


@lru_cache(maxsize=32)
def _angle(length: float) -> Item:
    corners = (0, 0), (_LEG, 0), (_LEG, _THICK), (_THICK, _THICK), (_THICK, _LEG), (0, _LEG)
    legs = ft.face("leg 1", 0.0, -1, At(axis="y")), ft.face("leg 2", 0.0, -1, At(axis="x"))
    stock = f"aluminium angle {_LEG:g} × {_LEG:g} × {_THICK:g}"
    shape = solid(Prism(ol.polygon(corners), 0.0, length))
    return Item(
        f"Angle {length:g}",
        shape,
        EXTRUDED,
        legs,
        f"{stock}, {length:g} long",
        sawn=(stock, length),
    )


def _handle() -> Item:
    """On a face at z = 0."""
    bow = ol.polygon(
        [(-60, 0), (-48, 0), (-48, 28), (48, 28), (48, 0), (60, 0), (60, 38), (-60, 38)]
    )
    shape = solid(Prism(bow, -7.0, 7.0, at=At(axis="x")))
    designation = "plastic bow handle, about 120 long, with holes for rivets"
    return Item("Handle", shape, PLASTIC, (ft.face("foot", 0.0, -1),), designation)


class _Box(Unit):
    def __init__(self, room: Box) -> None:
        super().__init__(GUARD)
        self.room, self.rivets = room, 0

    def edge(self, number: int, first: Part, second: Part, start: Vector, end: Vector) -> None:
        """An angle in the corner between two panels."""
        one, other = first.seat[:3, 2], second.seat[:3, 2]
        along = np.cross(other, one)
        origin = min(map(np.array, (start, end)), key=lambda each: float(each @ along))
        length = round(math.dist(start, end), 6)
        angle = self.add(f"Hood angle {number}", _angle(length), seat=pose(origin, along, -other))
        advice = (
            f"Wherever an angle meets a panel, clamp them and rivet every {_RIVETS:g} mm, in holes "
            "of Ø4 and with washers inside."
        )
        way = Way(BENCH, UPWARD, level=number, advice=advice)
        self.join(RIVETED, angle["leg 1"], first["front"], way=way)
        way = Way(BENCH, BACKWARD, level=number + 0.5, advice=advice)
        self.join(RIVETED, second["front"], angle["leg 2"], way=way)
        self.rivets += 2 * math.ceil(length / _RIVETS + 1)

    def panels(self) -> list[Part]:
        """Front, right, rear, left and top."""
        left, low, front, right, top, back = self.room
        x, z, wide, deep = (
            (left + right) / 2,
            (front + back) / 2,
            right - left + 2 * SHEET,
            back - front,
        )
        sides = (
            ("front", wide, (x, low, front), (0, 0, -1)),
            ("right", deep, (right, low, z), X),
            ("rear", wide, (x, low, back), Z),
            ("left", deep, (left, low, z), (-1, 0, 0)),
        )
        found = [
            self.add(
                f"Hood {name}",
                _panel("Hood side" if out[0] else f"Hood {name}", width, top - low, name == "rear"),
                seat=pose(origin, out, np.cross(Y, out)),
            )
            for name, width, origin, out in sides
        ]
        roof = _panel("Hood top", wide, deep + 2 * SHEET)
        return [
            *found,
            self.add("Hood top", roof, seat=shift(x, top, back + SHEET) @ LYING, key="hood"),
        ]


def _interlock(unit: Unit, room: Box, cross: Part, side: Part) -> Unit:
    """The switch is on the cross rail's right end, and its actuator on the panel beside that."""
    (length, width, height), own = _SWITCH, Unit(GUARD)
    _, level, depth = (cross.seat[:3, 3] + (0.0, cross.item.feature("x high").start, 0.0)).tolist()
    bolts = Pattern("switch", SCREWS["M3"], ((-11.0, 0.0), (11.0, 0.0)))
    holes = bolts.holes(0.0, 4.0)
    sunk = [ft.bore("counterbore", 7.0, 4.0, height, each.at) for each in holes]
    body = Prism(ol.rectangle(-length / 2, -width / 2, length / 2, width / 2), 0.0, height)
    shape = Solid((body,), ft.cuts(*holes, *sunk))
    designation = (
        "coded magnetic safety switch for 24 V and 0.2 A, closed by its actuator; 36 × 26 × 13"
    )
    item = Item("Interlock switch", shape, _HOUSING, (*holes, *ft.ends(0.0, height)), designation)
    x = room.right - _ACTUATOR - _SENSED - length / 2
    switch = own.add(item.name, item, seat=shift(x, level, depth) @ LYING)
    own.join(ABUTTING, switch["front"], facing(cross, Y), way=Way(COVER, BACKWARD))
    for n, hole in enumerate(holes, 1):
        own.include(into_slot(f"Switch hole {n}", bolts.size, switch, hole.name, cross))
    shape = solid(Prism(ol.rectangle(-width / 2, 1.0, width / 2, height + 1), 0.0, _ACTUATOR))
    item = Item(
        "Interlock actuator",
        shape,
        _HOUSING,
        ft.ends(0.0, _ACTUATOR),
        "comes with the switch",
        included=True,
    )
    seat = pose((room.right, level, depth), (-1, 0, 0), Z)
    actuator = unit.add(item.name, item, seat=seat)
    advice = (
        f"Its underside lies {level + 1 - room.bottom:g} mm over the bench, and its middle "
        f"{room.back - depth:g} mm from the rear."
    )
    unit.join(
        RIVETED, actuator["front"], side["front"], way=Way(BENCH, BACKWARD, level=9, advice=advice)
    )
    return own


def hood(room: Box, cross: Part) -> Unit:
    """Round this room, which the rails all but fill."""
    unit, (left, low, front, right, top, back) = _Box(room), room
    *sides, roof = unit.panels()
    corners = (right, front), (right, back), (left, back), (left, front)
    for i, (x, z) in enumerate(corners):
        unit.edge(i + 1, sides[i], sides[(i + 1) % 4], (x, low, z), (x, top, z))
    for i, side in enumerate(sides):
        start, end = (np.array((x, top, z)) for x, z in (corners[i - 1], corners[i]))
        inset = (_LEG + 1) * (end - start) / math.dist(start, end)
        unit.edge(i + 5, side, roof, start + inset, end - inset)
    for n, x in enumerate((left + 60, right - 60), 1):
        handle = unit.add(
            f"Hood handle {n}", _handle(), seat=shift(x, top + SHEET, (front + back) / 2) @ LYING
        )
        unit.join(RIVETED, handle["foot"], roof["back"], way=Way(BENCH, BACKWARD, level=10))
    switch = _interlock(unit, room, cross, sides[1])
    way = Way(HOOD, UPWARD, GROUND, advice="The rails' ends keep it in its place.")
    unit.join(
        ABUTTING, sides[0]["front"], Place(GROUND, "front"), play=2.0, way=way, needs=(0.0, 4.0)
    )
    unit.doors.append(Door(tuple(each.key for each in unit.parts), LYING, 0.0, top - low + 400))
    middle = (left + right) / 2
    unit.openings.append(
        Opening(
            say("notch for the cables"),
            sides[2].key,
            "slot",
            _NOTCH,
            (middle - 2 * _NOTCH, low, back),
            (middle + 2 * _NOTCH, low + _NOTCH, back),
        )
    )
    for side, (x0, z0), (x1, z1) in zip(sides, corners[-1:] + corners[:-1], corners):
        reach = (min(x0, x1), low, min(z0, z1)), (max(x0, x1), low + _UNEVEN, max(z0, z1))
        unit.openings.append(Opening(say("gap under the hood"), side.key, "slot", _UNEVEN, *reach))
    rivets = 10 * math.ceil(unit.rivets / 10 + 1)
    unit.sundries.append(
        Sundry("Rivets", rivets, "aluminium blind rivet 4 × 10 with a large head, and its washer")
    )
    return Unit(GUARD, unit, switch)

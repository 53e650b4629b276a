"""The frame: upright plates and their gussets, tabbed into a base plate and welded."""

from __future__ import annotations

import math

import numpy as np

from ..geometry import outline as ol
from ..geometry.solid import Prism, solid
from ..spatial import Array, X, Y, pose, shift
from ..standards import screw_at_least
from . import fasteners as fx
from .kit import Kit, Upright
from .part import Item
from .spindle import housing_for

_PAINT = (0.66, 0.71, 0.76)
_WELDED = "tabs in the base plate, welded"
#: The base plate's outline has x across and y forward.
_LYING = pose((0, 0, 0), Y, X)


def anchor_bolt(kit: Kit) -> str:
    return screw_at_least(max(6.0, kit.sizes.shaft_diameter / 2.6)).name


def _plate(
    kit: Kit, name: str, outline: ol.Outline, holes: list[ol.Outline], fits: str = ""
) -> Item:
    shape = solid(Prism(outline, 0.0, kit.sizes.plate_thickness, tuple(holes)))
    return Item(name, shape, kit.sizes.frame_material, fits=fits, paint=_PAINT)


def _foot(left: float, right: float, tabs: list[ol.Point], y: float, depth: float) -> ol.Outline:
    points = [(left, y)]
    for x0, x1 in tabs:
        points += [(x0, y), (x0, y - depth), (x1, y - depth), (x1, y)]
    return ol.polygon([*points, (right, y)])


def _footprint(seat: Array, x0: float, x1: float, thickness: float) -> list[ol.Point]:
    """A length of an upright plate seen from above, anticlockwise in the base plate's axes."""
    corners = np.array([[x0, 0, thickness, 1], [x1, 0, thickness, 1], [x1, 0, 0, 1], [x0, 0, 0, 1]])
    return [(round(x, 9), round(-z, 9)) for x, _, z, _ in (corners @ seat.T).tolist()]


def _add_upright(kit: Kit, plate: Upright, floor: float) -> tuple[list[ol.Outline], list[ol.Point]]:
    """Add the plate and its gussets. Gives their slots in the base, and the ground they cover."""
    thick = kit.sizes.plate_thickness
    left, right, top = math.floor(plate.left), math.ceil(plate.right), math.ceil(plate.top)
    tab = round((right - left) / 6)
    tabs = [(left + tab, left + 2 * tab), (right - 2 * tab, right - tab)]
    corner, arc = min(thick, tab), ol.bulge(math.pi / 2)
    crown = (
        (right, top - corner, arc),
        (right - corner, top, 0.0),
        (left + corner, top, arc),
        (left, top - corner, 0.0),
    )
    outline = _foot(left, right, list(tabs), floor, thick) + crown
    fits = f"{housing_for(kit.sizes.bearing).fits}; cut undersize, and bore after welding"
    item = _plate(kit, plate.label, outline, plate.holes, fits if plate.holes else "")
    kit.add(plate.label, item, seat=plate.seat, held_by=_WELDED, joints=plate.joints)
    slots = [ol.polygon(_footprint(plate.seat, x0, x1, thick)) for x0, x1 in tabs]
    ground = _footprint(plate.seat, left, right, thick)

    height = round(0.75 * (top - floor - corner))
    reach, side = max(abs(plate.reach), 3 * thick), math.copysign(1, plate.reach)
    span = (round(0.35 * reach), round(0.7 * reach))
    slope = ol.polygon([(reach, thick), (thick, height), (0, height)])
    item = _plate(kit, f"{plate.label} gusset", _foot(0, reach, [span], 0, thick) + slope, [])
    for number, x in enumerate((left, right - thick), 1):
        origin = (x + thick, floor, thick) if side > 0 else (x, floor, 0.0)
        seat = plate.seat @ pose(origin, (-side, 0, 0), (0, 0, side))
        kit.add(f"{plate.label} gusset {number}", item, seat=seat, held_by=_WELDED)
        slots.append(ol.polygon(_footprint(seat, *span, thick)))
        ground += _footprint(seat, 0, reach, thick)
    return slots, ground


def add_frame(kit: Kit, low: Array, high: Array) -> None:
    """Stand the uprights on a base that lies under the box from `low` to `high`."""
    kit.group = "Frame"
    thick, floor = kit.sizes.plate_thickness, math.floor(low[1] - kit.sizes.gap)
    holes, ground = [], [(low[0], -low[2]), (high[0], -high[2])]
    for plate in (kit.wall, *kit.uprights):
        slots, covered = _add_upright(kit, plate, floor)
        holes += slots
        ground += covered
    bolt = anchor_bolt(kit)
    size = screw_at_least(float(bolt[1:]))
    margin = 2 * math.ceil(0.75 * size.head)
    x0, y0 = (5 * math.floor((v - margin) / 5) for v in np.min(ground, axis=0))
    x1, y1 = (5 * math.ceil((v + margin) / 5) for v in np.max(ground, axis=0))
    inset = margin / 2
    anchors = [(x, y) for x in (x0 + inset, x1 - inset) for y in (y0 + inset, y1 - inset)]
    holes += fx.holes(anchors, size.clearance_hole)
    fits = f"four holes for {bolt} anchor bolts; cut the slots 0.3 oversize"
    item = _plate(kit, "Base plate", ol.rectangle(x0, y0, x1, y1, inset), holes, fits)
    seat = shift(y=floor - thick) @ _LYING
    kit.base = kit.add("Base plate", item, seat=seat, held_by="the floor or bench")

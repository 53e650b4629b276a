"""The frame. The front plate is tabbed into the base plate and welded. Every other upright is
welded on a foot of its own, and slides into place with all that it carries, so that nothing is shut
in."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple, Sequence

import numpy as np

from ....basics.spatial import IDENTITY, Array, inverse, pose, shift
from ....geometry import outline as ol
from ....geometry.box import Box
from ....geometry.solid import At, Prism, solid
from ....kinematics.joints import FRAME
from ....parts import feature as ft
from ....parts.connection import ABUTTING, STANDS, UPWARD, Way
from ....parts.hardware.housing import housing_for
from ....parts.hardware.screws import Pattern, dowels, screws
from ....parts.part import Item, Place, key_of
from ....parts.section import Run
from ....parts.unit import Bracket, Mount, Unit
from ..welded_sizes import WeldedSizes
from .base_plate import BASE, LYING, PAINT, SLOT_PLAY, deck_thickness

_REARWARD = (0.0, -1.0, 0.0)
_UP = At(axis="y")


class Uprights(NamedTuple):
    """The front plate and the stands. Places are in the base plate's axes."""

    unit: Unit
    #: What they need in that plate, and the corners of what they and their load cover.
    openings: list[ft.Feature]
    ground: list[ol.Point]
    #: The y of the front plate's middle, and those at which the stands bear down.
    front_plate: float
    loaded: tuple[float, ...]
    #: Between the front plate's gussets: least and greatest x, and least y.
    bay: tuple[float, float, float]
    #: The level of the highest, and how far the rear plate's foot reaches behind that one's front.
    top: float
    reach: float


class _Gusset(NamedTuple):
    name: str
    reach: float
    height: float


class _Standing(NamedTuple):
    """Some plates, what they need in the plate beneath them, and the ground that they cover."""

    unit: Unit
    openings: list[ft.Feature]
    ground: list[ol.Point]


def _throat(sizes: WeldedSizes) -> float:
    return max(3, math.ceil(sizes.plate_thickness / 2))


def fillet_leg(sizes: WeldedSizes) -> float:
    """How far the frame's welds reach out of their corners. Nothing else may lie there."""
    return math.ceil(math.sqrt(2) * _throat(sizes))


def foot_margin(sizes: WeldedSizes) -> float:
    """How far a foot reaches past its upright and its gussets."""
    return max(sizes.plate_thickness, fillet_leg(sizes)) + 1


def gusset_reach(sizes: WeldedSizes, plate: Bracket) -> float:
    """Far enough for a foot's screws and dowels to stand in a row."""
    row = 5 * housing_for(sizes.bearing).screw.head
    return math.ceil(max(abs(plate.reach), 3 * sizes.plate_thickness, row))


def _plate(
    sizes: WeldedSizes,
    name: str,
    outline: ol.Outline,
    openings: Sequence[ft.Feature],
    faces: Sequence[ft.Feature] = (),
    note: str = "",
) -> Item:
    thickness = sizes.plate_thickness
    shape = solid(Prism(outline, 0.0, thickness, ft.holes(*openings)))
    features = (*openings, *faces, *ft.ends(0.0, thickness))
    return Item(name, shape, sizes.frame_material, features, note=note, paint=PAINT)


def _tabbed(left: float, right: float, tabs: list[ol.Point], y: float, depth: float) -> ol.Outline:
    points = [(left, y)]
    for x0, x1 in tabs:
        points += [(x0, y), (x0, y - depth), (x1, y - depth), (x1, y)]
    return ol.polygon([*points, (right, y)])


def _from_above(seat: Array, points: Sequence[ol.Point]) -> list[ol.Point]:
    """Points, as x and z of a seat, in a lying plate's axes."""
    spots = np.array([(x, 0, z, 1) for x, z in points]) @ seat.T
    return [(round(x, 9), round(-z, 9)) for x, _, z, _ in spots.tolist()]


def _footprint(seat: Array, x0: float, x1: float, thickness: float) -> list[ol.Point]:
    """A length of an upright plate, anticlockwise."""
    return _from_above(seat, [(x0, thickness), (x1, thickness), (x1, 0), (x0, 0)])


def _gusset_for(sizes: WeldedSizes, plate: Bracket, floor: float) -> _Gusset:
    """It reaches to the plate's rounded corner: a plate cracks at the tip of a shorter one."""
    height = math.ceil(plate.top) - floor - sizes.plate_thickness
    return _Gusset(f"{plate.label} gusset", gusset_reach(sizes, plate), height)


def _upright(
    sizes: WeldedSizes,
    plate: Bracket,
    openings: list[ft.Feature],
    gusset: _Gusset,
    floor: float,
    on: Place,
    depth: float,
    axes: Array = IDENTITY,
) -> _Standing:
    """With its gussets, welded on a face at the level `floor`, of a plate that has these axes and
    is so deep."""
    unit, thick = Unit(), sizes.plate_thickness
    left, right, top = math.floor(plate.left), math.ceil(plate.right), math.ceil(plate.top)
    tab = round((right - left) / 6)
    tabs: list[ol.Point] = [(left + tab, left + 2 * tab), (right - 2 * tab, right - tab)]
    corner, arc = min(thick, tab), ol.bulge(math.pi / 2)
    # It stands out past its gussets, for their outer fillets.
    start, end = left - fillet_leg(sizes), right + fillet_leg(sizes)
    crown = (
        (end, top - corner, arc),
        (end - corner, top, 0.0),
        (start + corner, top, arc),
        (start, top - corner, 0.0),
    )
    outline = _tabbed(start, end, tabs, floor, depth) + crown
    note = (
        "cut its fitted bores 2 undersize, and bore them after welding"
        if any(each.fit for each in openings)
        else ""
    )
    item = _plate(sizes, plate.label, outline, openings, [ft.face("foot", floor, -1, _UP)], note)
    upright = unit.add(plate.label, item, seat=plate.seat, key=plate.key)
    throat = _throat(sizes)
    unit.weld(upright["foot"], on, Run((left, floor), (right, floor), throat), UPWARD)
    seen = inverse(axes)
    slots = [_footprint(seen @ plate.seat, *span, thick) for span in tabs]
    ground = _footprint(seen @ plate.seat, left, right, thick)

    behind = plate.reach >= 0
    side = 1.0 if behind else -1.0
    span = (round(0.35 * gusset.reach), round(0.7 * gusset.reach))
    slope = ol.polygon([(gusset.reach, thick), (thick, gusset.height), (0, gusset.height)])
    faces = ft.face("foot", 0.0, -1, _UP), ft.face("edge", 0.0, -1, At(axis="x"))
    item = _plate(sizes, gusset.name, _tabbed(0, gusset.reach, [span], 0, depth) + slope, [], faces)
    for number, x in enumerate((left, right - thick), 1):
        origin = (x + thick, floor, thick) if behind else (x, floor, 0.0)
        seat = plate.seat @ pose(origin, (-side, 0, 0), (0, 0, side))
        part = unit.add(
            f"{plate.label} gusset {number}", item, seat=seat, key=f"{plate.key}_gusset_{number}"
        )
        unit.weld(part["foot"], on, Run((0, 0), (gusset.reach, 0), throat), UPWARD)
        edge = Run((0, 0), (0, gusset.height), throat)
        unit.weld(part["edge"], upright["back" if behind else "front"], edge, None)
        slots.append(_footprint(seen @ seat, *span, thick))
        ground += _footprint(seen @ seat, 0, gusset.reach, thick)
    cut = [
        ft.Feature(f"slot {n}", ft.OPENING, thick, 0.0, depth, outline=ol.polygon(corners))
        for n, corners in enumerate(slots, 1)
    ]
    return _Standing(unit, cut, ground)


def _stand(
    sizes: WeldedSizes,
    plate: Bracket,
    openings: list[ft.Feature],
    gusset: _Gusset,
    floor: float,
    depth: float,
) -> _Standing:
    """An upright on its foot. Four screws hold that on a base so deep, and two dowels find it
    again."""
    thick, margin, screw = (
        sizes.plate_thickness,
        foot_margin(sizes),
        housing_for(sizes.bearing).screw,
    )
    label = f"{plate.label} foot"
    on = Place(key_of(label), "back")
    welded = _upright(sizes, plate, openings, gusset, floor + thick, on, depth, plate.seat)
    unit = Unit("", welded.unit)

    left, right = math.floor(plate.left), math.ceil(plate.right)
    back = thick + gusset.reach
    inset = math.ceil(0.75 * screw.head)
    aside = thick + max(inset, min(inset + fillet_leg(sizes), (right - left) // 2 - thick - inset))
    columns = left + aside, right - aside
    # Clear of the heads that stand out of the upright.
    near, far = thick + inset + max(2 * screw.diameter, fillet_leg(sizes)), back - inset
    name = plate.label.lower()
    bolts = Pattern(name, screw, tuple((x, -z) for x in columns for z in (near, far)))
    pins = Pattern(name, screw, tuple((x, -round((near + far) / 2)) for x in columns))
    holes = [*welded.openings, *bolts.holes(0.0, thick), *pins.reamed(thick)]
    outline = ol.rectangle(left - margin, -back - margin, right + margin, margin, margin / 2)
    seat = plate.seat @ shift(y=floor) @ LYING
    foot = unit.add(
        label, replace(_plate(sizes, label, outline, holes), slot_play=SLOT_PLAY), seat=seat
    )
    way = Way(STANDS, _REARWARD, level=plate.rearmost)
    unit.join(ABUTTING, foot["front"], Place(BASE, "back"), way=way)

    def in_base(pattern: Pattern) -> Pattern:
        points = _from_above(plate.seat, [(x, -y) for x, y in pattern.points])
        return pattern._replace(points=tuple(points))

    top = Mount(FRAME, seat @ shift(z=thick))
    unit.include(
        screws(
            f"{label} screw",
            bolts,
            thick + depth,
            top,
            through=[bolts.holes_in(foot.key)],
            into=bolts.taps_in(BASE),
            backwards=True,
        ),
        dowels(f"{label} dowel", pins, thick + depth, top, foot.key, BASE),
    )
    corners = [(x, z) for x in (left - margin, right + margin) for z in (-margin, back + margin)]
    wanted = [*in_base(bolts).taps(0.0, depth), *in_base(pins).reamed(depth)]
    return _Standing(unit, wanted, _from_above(plate.seat, corners))


def uprights(
    sizes: WeldedSizes, front_plate: Bracket, carried: Unit, box: Box, floor: float, bench: bool
) -> Uprights:
    """The front plate and the plates that `carried` stands on, for a base that lies under the
    box."""
    thick = sizes.plate_thickness
    depth = thick if bench else deck_thickness(sizes)
    # Nothing lies behind the rearmost plate, so it can take the same gussets as the front plate.
    (rear,) = (plate for plate in carried.brackets if plate.rearmost)
    reach = max(gusset_reach(sizes, plate) for plate in (front_plate, rear))
    common = _gusset_for(sizes, front_plate, floor)._replace(name="Gusset", reach=reach)

    plates, tops = [], [front_plate.top]
    for plate in carried.brackets:
        gusset = common if plate.rearmost else _gusset_for(sizes, plate, floor + thick)
        tall = plate._replace(top=max(plate.top, floor + 2 * thick + gusset.height))
        tops.append(tall.top)
        plates.append(_stand(sizes, tall, carried.features_of(plate.key), gusset, floor, depth))
    ground = [(box.left, -box.front), (box.right, -box.back)]
    ground += [point for each in plates for point in each.ground]
    if not bench:
        (left, _), (right, _) = min(ground), max(ground)
        front_plate = front_plate._replace(
            left=min(front_plate.left, left), right=max(front_plate.right, right)
        )
    on = Place(BASE, "back")
    plates.insert(
        0,
        _upright(
            sizes, front_plate, carried.features_of(front_plate.key), common, floor, on, depth
        ),
    )

    ground += plates[0].ground
    fronts = [float(-plate.seat[2, 3] - thick / 2) for plate in carried.brackets]
    tips = [y - gusset_reach(sizes, plate) for y, plate in zip(fronts, carried.brackets)]
    front = float(-front_plate.seat[2, 3])
    return Uprights(
        Unit("", *(each.unit for each in plates)),
        [feature for each in plates for feature in each.openings],
        ground,
        front - thick / 2,
        (*fronts, *tips),
        (math.floor(front_plate.left) + thick, math.ceil(front_plate.right) - thick, front),
        math.ceil(max(tops)),
        thick + reach + foot_margin(sizes),
    )

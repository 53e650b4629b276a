"""What swings the driven shaft: an arm on a spindle, or a swivel on a vertical pin."""

from __future__ import annotations

import math

import numpy as np

from ..geometry import outline as ol
from ..geometry.solid import At, Hull, Prism, Solid, cylinder, solid
from ..kinematics.joints import FRAME
from ..spatial import ALONG_Y, Array, shift
from ..standards import ALUMINIUM, PINS, STEEL, at_least
from . import fasteners as fx
from . import pivots
from .guide import CARRIER_PAINT
from .kit import Kit, Upright
from .part import Item
from .shafts import add_main_shaft, open_wall
from .spindle import add_spindle, housing_for, least_length

PIVOT = "pivot"
_JOINTS = (PIVOT, "driven_shaft")


def _add_housing(kit: Kit, link: str, mount: Array) -> tuple[float, float]:
    """The driven shaft, flanged at its back. Gives that depth, and how deep its screws go."""
    face = kit.wall_front + least_length(kit.sizes)
    tapped = math.ceil(1.5 * housing_for(kit.sizes.bearing).screw.diameter)
    add_main_shaft(kit, "driven", link, (face, face + tapped), mount)
    kit.group = "Rocker"
    return face, tapped


def _add_stand(kit: Kit, x: float, top: float, depth: float, half: float) -> Upright:
    half += kit.sizes.plate_thickness + 2
    stand = Upright("Pivot stand", shift(z=depth), x - half, x + half, top, round(2 * half))
    stand.joints.add(PIVOT)
    kit.uprights.append(stand)
    return stand


def add_arm(
    kit: Kit, title: str, link: str, pivot: ol.Point, arm: float, xs: Array, ys: Array
) -> None:
    """The arm is mostly shorter than the housing is wide, so its pivot lies behind that.

    The driven shaft's axis passes through the points `xs`, `ys`.
    """
    sizes, housing = kit.sizes, housing_for(kit.sizes.bearing)
    shaft, (face, tapped) = sizes.shaft_diameter, _add_housing(kit, link, shift(arm))
    open_wall(kit, xs, ys)
    hub, thick = fx.collar_radius(shaft) + 3, tapped + 1 + math.ceil(0.6 * shaft)
    circles = ((arm, 0.0, housing.flange), (0.0, 0.0, hub))
    inside = arm + hub < housing.flange + 0.5
    outline = ol.circle(housing.flange, arm) if inside else ol.band(circles)
    drill = housing.screw.tap_drill / 2
    taps = (cylinder(drill, 0, tapped, At(arm + x, y)) for x, y in housing.bolts)
    cuts = (*taps, cylinder(shaft / 2, tapped + 1, thick))
    shape = Solid((Prism(outline, 0, thick),), cuts, (Hull(circles, 0, thick),))
    fits = f"spigot bore Ø{shaft:g} H7, {arm:.2f} off the bolt circle; tap {housing.screw.name}"
    item = Item(title, shape, STEEL, fits=fits, paint=CARRIER_PAINT)
    kit.add(
        title, item, link, shift(z=face), held_by="welded on its shaft's spigot", joints=_JOINTS
    )

    start = face + thick + sizes.gap
    add_spindle(
        kit,
        PIVOT,
        "Pivot",
        link,
        FRAME,
        shift(*pivot),
        start=start,
        length=least_length(sizes),
        plate=(start + sizes.plate_thickness, start),
        spigot=(face + tapped + 1.5, face + thick),
    )
    # The arm lies between the two shafts' ends.
    kit.part("pivot_shaft").joints |= {"driven_shaft"}
    stand = _add_stand(kit, pivot[0], pivot[1] + housing.flange + 4, start, housing.flange)
    stand.holes += housing.holes(*pivot)


def _swivel_pin(kit: Kit) -> float:
    return at_least(PINS, 0.8 * kit.sizes.shaft_diameter)


def least_swivel(kit: Kit) -> float:
    """The shortest rocker that holds the housing, its plate and the pivot's eye."""
    plate = math.ceil(1.5 * housing_for(kit.sizes.bearing).screw.diameter) + 1
    eye = pivots.eye_radius(_swivel_pin(kit))
    return kit.wall_front + least_length(kit.sizes) + plate + eye + kit.sizes.gap


def add_swivel(kit: Kit, link: str, x: float, arm: float, skews: Array) -> None:
    """A rocker hinged at the depth `arm`, between two lugs, that swings through `skews`."""
    housing, pin = housing_for(kit.sizes.bearing), _swivel_pin(kit)
    face, tapped = _add_housing(kit, link, shift())
    passing = np.outer(arm - np.array([kit.wall_front, kit.wall_back]), np.tan(skews))
    open_wall(kit, x - passing, np.zeros(1))

    eye, half, back = pivots.eye_radius(pin), math.ceil(housing.flange), face + tapped + 1
    tongue = ol.moved(ol.lug(eye, arm - back), turn=math.pi)
    bore = (ol.circle(fx.bush_size(pin).outer),)
    drill = housing.screw.tap_drill / 2
    shape = Solid(
        (
            Prism(ol.square(2 * half), face, back),
            Prism(tongue, -half, half, bore, At(z=arm, axis="y")),
        ),
        tuple(cylinder(drill, face, face + tapped, At(*bolt)) for bolt in housing.bolts),
    )
    fits = f"{fx.bush_bore(pin)}; tap {housing.screw.name}"
    item = Item("Rocker", shape, ALUMINIUM, fits=fits, paint=CARRIER_PAINT)
    kit.add("Rocker", item, link, held_by="the pivot pin", joints=_JOINTS)

    seat, cheek = shift(x, 0, arm) @ ALONG_Y, math.ceil(0.8 * pin)
    ends = (FRAME, seat), (link, shift(z=arm) @ ALONG_Y)
    pivots.add_hinge(kit, PIVOT, "Pivot", *ends, pin, 2 * half, cheek, "shaft_diameter")
    reach, slot = eye + kit.sizes.gap, pivots.slot_width(pin, 2 * half) / 2
    shape = solid(Prism(ol.lug(eye, reach), 0, cheek, (ol.circle(pin / 2),)))
    fits = f"pin bore Ø{pin:g} H7, both in one setting after welding"
    item = Item("Pivot lug", shape, kit.sizes.frame_material, fits=fits)
    for number, z in enumerate((slot, -slot - cheek), 1):
        label, held_by = f"Pivot lug {number}", "welded to the stand"
        kit.add(label, item, seat=seat @ shift(z=z), held_by=held_by, joints=[PIVOT])
    _add_stand(kit, x, slot + cheek + kit.sizes.plate_thickness, arm + reach, half)

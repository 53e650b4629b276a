"""What swings the driven shaft: an arm on a spindle, or a swivel on a vertical pin.

Either is put together on its stand on the bench, with the driven shaft, since the portal leaves no
room for a key. It all goes in from behind, with the clevis through the front plate's opening.
"""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import product

import numpy as np

from ....basics.spatial import ALONG_Y, FLIP, Array, X, Z, shift
from ....basics.text import say
from ....geometry import outline as ol
from ....geometry.solid import At, Hull, Prism, Solid, solid
from ....kinematics.joints import FRAME
from ....kinematics.topology import PIVOT
from ....parts import feature as ft
from ....parts.connection import BENCH, FITTED, FORWARD, INWARD, TAIL_HUBS, Way
from ....parts.hardware import hinge
from ....parts.hardware.bushes import bush_bore
from ....parts.hardware.hinge import Side
from ....parts.hardware.housing import housing_for, least_length
from ....parts.hardware.screws import tap_room
from ....parts.hardware.spindle import (
    Carrier,
    Head,
    Spindle,
    collar_radius,
    least_collar,
    recess,
    spigot_diameter,
)
from ....parts.part import Item, Place, key_of
from ....parts.section import OUTER, THROUGH, Cut, Load, Shape, beam
from ....parts.unit import Bracket, Mount, Setting, Unit
from ....standards import ALUMINIUM, BEARINGS, PINS, PLATES, STEEL, at_least, first_that
from ..tumbler.fork import Clevis
from ..welded_sizes import WeldedSizes
from .front_plate import FRONT_PLATE, Site
from .guide import CARRIER_PAINT
from .main_shafts import main_shaft, shaft_opening

_STAND = "pivot_stand"
#: How far the driven shaft's housing enters the rocker, which centres it; and what the clevis
#: passes the front plate by. Both are in mm.
_CENTRING, _PASSING = 3.0, 2.0


def _carrier(site: Site, part: str) -> Carrier:
    """The driven shaft's housing is flanged near its back, and screwed to the rocker's face."""
    end = site.front + least_length(site.sizes)
    tapped = math.ceil(1.5 * housing_for(site.sizes.bearing).screw.diameter)
    return Carrier(part, end - _CENTRING, end + tapped, bored=False)


def _centring(site: Site, face: float, x: float = 0.0) -> ft.Feature:
    """A recess in the rocker. It is deeper than the housing enters, so that the flange bears."""
    diameter = 2 * housing_for(site.sizes.bearing).radius
    return ft.bore("centring bore", diameter, face, face + _CENTRING + 0.5, At(x), "H7")


def _driven_shaft(site: Site, mount: Mount, carrier: Carrier) -> Unit:
    """The rocker covers its circlip, so its housing is screwed on after that."""
    unit = main_shaft(site, "driven", mount, carrier)
    ends = Place("driven_housing", "outside"), Place(carrier.part, "centring bore")
    unit.join(FITTED, *ends, "driven_shaft", way=Way(TAIL_HUBS, FORWARD, "driven_shaft"))
    return unit


def _opening(site: Site, xs: Array, ys: Array, clevis_xs: Array) -> Unit:
    """For the housing as it swings, and for the clevis to pass in any pose."""
    sizes, clevis = site.sizes, Clevis(site.fork, site.sizes)
    wider = math.hypot(clevis.outer, clevis.half_width) + _PASSING
    wider -= housing_for(sizes.bearing).radius + sizes.gap
    aside, up = wider - sizes.spare_travel, max(wider, 0.0)
    sides = min(xs.min(), clevis_xs.min() - aside), max(xs.max(), clevis_xs.max() + aside)
    return shaft_opening(site, "driven", np.array(sides), np.array([ys.min() - up, ys.max() + up]))


def _stand(site: Site, x: float, top: float, depth: float, half_width: float) -> Bracket:
    half = half_width + site.sizes.plate_thickness + 2
    return Bracket(_STAND, "Pivot stand", shift(z=depth), x - half, x + half, top)


def _setting(carrier: str, measurement: str) -> Setting:
    text = (
        "Set the pivot stand before its holes are marked. Shim it until the bores of both "
        f"clevises lie equally far from the front plate, within 0.1 mm. {measurement}"
    )
    return Setting(text, (_STAND, carrier, "driven_clevis"), (FRONT_PLATE, "driving_clevis"))


def _arm_middle(title: str, pivot: ol.Point, length: float) -> str:
    """The ends of the stroke lie level with the driving shaft, which fixes the pivot both ways."""
    x, y = pivot
    half = math.sqrt(length**2 - y**2)
    if not y:
        return (
            f"Turn the {title.lower()} round, and shift the stand until the two main shafts' axes "
            f"are {x - half:.2f} mm apart at the nearest and {x + half:.2f} mm at the furthest, "
            "and level in both places, all within 0.05 mm. Else it jams at its dead centres."
        )
    return (
        f"Swing the {title.lower()} until the two main shafts' axes are {x - half:.1f} mm apart, "
        f"and then {x + half:.1f} mm. Shift the stand until they lie level in both places, within "
        f"0.2 mm. Midway the driven shaft then stands {length + y:.1f} mm higher. With the stand "
        f"1 mm to one side, the two heights differ by {-2 * half / y:.1f} mm."
    )


def _pivot_sizes(sizes: WeldedSizes) -> WeldedSizes:
    """The pivot has the driven shaft's loads on a longer lever, and adds nothing to what moves."""
    least, series = 1.25 * sizes.shaft_diameter, sizes.bearing.name[1]
    rows = (row for row in BEARINGS.values() if row.name[1] >= series)
    bearing = first_that(rows, lambda row: row.bore >= least)
    # Its housing's screws are larger too, and are tapped into the stand.
    tapped = at_least(PLATES, 1.2 * housing_for(bearing).screw.diameter)
    return replace(sizes, bearing=bearing, plate_thickness=max(sizes.plate_thickness, tapped))


def _arm(site: Site, title: str, length: float, tapped: float, thickness: float) -> Item:
    """From its pivot along X to the driven shaft."""
    housing, pivot = housing_for(site.sizes.bearing), _pivot_sizes(site.sizes)
    hub, spigot = collar_radius(pivot) + 3, spigot_diameter(pivot)
    circles = ((length, 0.0, housing.flange), (0.0, 0.0, hub))
    within_flange = length + hub < housing.flange + 0.5
    outline = ol.circle(housing.flange, length) if within_flange else ol.band(circles)
    offset = f"{length:g} off the bolt circle"
    features = (
        *housing.bolts("driven").taps(0, tapped, length),
        _centring(site, 0.0, length),
        ft.bore("spigot bore", spigot, tapped + 1, thickness, fit="H7")._replace(sizes=offset),
    )
    shape = Solid(
        (Prism(outline, 0, thickness),), ft.cuts(*features), (Hull(circles, 0, thickness),)
    )
    return Item(title, shape, STEEL, features, paint=CARRIER_PAINT)


def arm(
    site: Site, title: str, link: str, pivot: ol.Point, length: float, xs: Array, ys: Array
) -> Unit:
    """The arm is mostly shorter than the housing is wide, so its pivot lies behind that.

    The driven shaft's axis passes through the points `xs`, `ys`.
    """
    sizes, housing = site.sizes, housing_for(site.sizes.bearing)
    carrier = _carrier(site, key_of(title))
    # Its holes are blind, and the pivot's spigot may lie behind one of them.
    tapped = math.ceil(carrier.other - carrier.face + tap_room(housing.screw))
    thickness = tapped + 1 + math.ceil(0.6 * sizes.shaft_diameter)
    back = carrier.face + thickness
    shaft = _driven_shaft(site, Mount(link, shift(length)), carrier)
    unit = Unit("Rocker", shaft, _opening(site, xs, ys, xs))
    unit.add(title, _arm(site, title, length, tapped, thickness), link, shift(z=carrier.face))

    sizes = _pivot_sizes(sizes)
    housing = housing_for(sizes.bearing)
    start = back + max(sizes.gap, least_collar(sizes) - recess(sizes))
    spindle = Spindle(
        sizes,
        joint=PIVOT,
        title="Pivot",
        link=link,
        mount=Mount(FRAME, shift(*pivot)),
        start=start,
        length=least_length(sizes),
        carrier=Carrier(_STAND, face=start + sizes.plate_thickness, other=start),
        # The arm lies between the two shafts' ends.
        head=Head(carrier.part, carrier.face + tapped + 1.5, back, joints=("driven_shaft",)),
    )
    unit.include(spindle.build())
    x, y = pivot
    stand = _stand(site, x, y + housing.flange + 4, start, housing.flange)
    unit.brackets.append(stand._replace(thickness=sizes.plate_thickness))
    unit.want(_STAND, *housing.seating("Pivot", sizes.plate_thickness, x, y))
    unit.settings.append(_setting(carrier.part, _arm_middle(title, pivot, length)))
    return unit


def _swivel_pin(site: Site) -> float:
    return at_least(PINS, 0.8 * site.sizes.shaft_diameter)


def least_swivel(site: Site) -> float:
    """The shortest rocker that holds the housing, its plate and the pivot's eye."""
    return _carrier(site, "").other + 1 + hinge.eye_radius(_swivel_pin(site)) + site.sizes.gap


def _rocker(site: Site, carrier: Carrier, length: float, half: float) -> Item:
    pin, back = _swivel_pin(site), carrier.other + 1
    upright = At(z=length, axis="y")
    bore = bush_bore("bush bore", pin, -half, half, upright)
    taps = housing_for(site.sizes.bearing).bolts("driven").taps(carrier.face, back)
    seating = *taps, _centring(site, carrier.face)
    tongue = ol.moved(ol.lug(hinge.eye_radius(pin), length - back), turn=math.pi)
    pieces = (
        Prism(ol.square(2 * half), carrier.face, back),
        Prism(tongue, -half, half, ft.holes(bore), upright),
    )
    return Item(
        "Rocker", Solid(pieces, ft.cuts(*seating)), ALUMINIUM, (bore, *seating), paint=CARRIER_PAINT
    )


def _lug(site: Site, reach: float, thickness: float) -> Item:
    pin = _swivel_pin(site)
    note = f"both in one setting after welding; the upper {hinge.GRIPS}"
    bore = ft.bore("pin bore", pin, 0, thickness, fit="H7", note=note)._replace(reamed=True)
    shape = solid(Prism(ol.lug(hinge.eye_radius(pin), reach), 0, thickness, ft.holes(bore)))
    faces = ft.faced("front", 0, -1), ft.faced("back", thickness, 1)
    features = (bore, ft.face("foot", reach, 1, At(axis="x")), *faces)
    return Item("Pivot lug", shape, site.sizes.frame_material, features)


def swivel(site: Site, link: str, x: float, length: float, skews: Array) -> Unit:
    """A rocker hinged at the depth `length`, between two lugs, that swings through `skews`."""
    sizes, pin = site.sizes, _swivel_pin(site)
    half = math.ceil(housing_for(sizes.bearing).flange)
    carrier = _carrier(site, "rocker")

    def xs(*depths: float) -> Array:
        return np.asarray(x - np.outer(length - np.array(depths), np.tan(skews)))

    tip = -Clevis(site.fork, sizes).half_width
    opening = _opening(site, xs(site.front, site.back), np.zeros(1), xs(tip, site.front))
    unit = Unit("Rocker", _driven_shaft(site, Mount(link), carrier), opening)
    rocker = unit.add("Rocker", _rocker(site, carrier, length, half), link)

    bar, root = Shape(2 * hinge.eye_radius(pin), 2 * half), carrier.other + 1
    cut = Cut(rocker.key, say("root"), (0, 0, root), Z, X, bar, Load(PIVOT), "shaft_diameter")
    unit.cuts += beam(cut._replace(notch=hinge.CORNER), length - root)

    # Z points down, so that the pin goes in from above.
    down, cheek = ALONG_Y @ FLIP, math.ceil(0.8 * pin)
    seat = shift(x, 0, length) @ down
    way = Way(BENCH, FORWARD, rocker.key)
    pivot = hinge.Hinge(PIVOT, "Pivot", pin, 2 * half, cheek, way, "shaft_diameter")
    bores = Place("pivot_lug_1", "pin bore"), Place("pivot_lug_2", "pin bore")
    faces = Place("pivot_lug_1", "front"), Place("pivot_lug_2", "back")
    tongue = Side(link, shift(z=length) @ down, hinge.through(rocker.key, "bush bore"))
    unit.include(
        pivot.bushed_in_tongue(
            Side(FRAME, seat, bores, faces), tongue, Place("pivot_lug_1", "back")
        )
    )

    eye = hinge.eye_radius(pin)
    reach = eye + sizes.gap
    slot = hinge.slot_width(pin, 2 * half) / 2
    item = _lug(site, reach, cheek)
    for number, level in enumerate((slot, -slot - cheek), 1):
        lug = unit.add(f"Pivot lug {number}", item, seat=seat @ shift(z=level))
        foot = (reach, 0, cheek / 2), INWARD, (0, 1, 0), Shape(2 * eye, cheek), Load(PIVOT, OUTER)
        seam = Cut(lug.key, say("weld"), *foot, "shaft_diameter", throat=THROUGH)
        seam, *body = beam(seam, reach)
        unit.weld(lug["foot"], Place(_STAND, "front"), seam, INWARD, PIVOT)
        unit.cuts += body
    feet = product((-eye / 2, eye / 2), (-slot - cheek / 2, slot + cheek / 2))
    unit.seat(PIVOT, _STAND, shift(x, 0, length + reach), feet)
    unit.brackets.append(
        _stand(site, x, slot + cheek + sizes.plate_thickness, length + reach, half)
    )
    middle = (
        "Hold the rocker with the driven shaft square to the front plate for that, and shift the "
        f"stand until the two main shafts' axes are then {x:.1f} mm apart and level, within 0.2 mm."
    )
    unit.settings.append(_setting(rocker.key, middle))
    return unit

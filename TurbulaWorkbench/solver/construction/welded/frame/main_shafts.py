"""The two main shafts in their housings, and the openings that the front plate leaves for them."""

from __future__ import annotations

import math
from typing import Sequence

import numpy as np

from ....basics.spatial import Array, shift
from ....geometry import outline as ol
from ....kinematics.joints import FRAME
from ....parts import feature as ft
from ....parts.connection import ABUTTING, BACKWARD, HOUSINGS, OUTWARD, PASSING, Alignment, Way
from ....parts.hardware.flange_units import InFlangeUnits, ring_start
from ....parts.hardware.housing import housing_for, least_length
from ....parts.hardware.shims import FINE_STEP, shim_plates
from ....parts.hardware.spindle import Carrier, Hub, Spindle
from ....parts.part import Place
from ....parts.unit import Mount, Unit
from ....standards import FLANGE_UNITS
from ..tumbler.fork import Clevis
from .front_plate import FRONT_PLATE, Site


def main_shaft(
    site: Site,
    side: str,
    mount: Mount,
    carrier: Carrier,
    length: float = 0.0,
    tail: Sequence[Hub] = (),
) -> Unit:
    """The driving or the driven shaft, with its housing's nose flush with the front plate's
    front."""
    spindle = Spindle(
        site.sizes,
        joint=f"{side}_shaft",
        title=side.title(),
        link=f"{side}_shaft",
        mount=mount,
        start=site.front,
        length=length or least_length(site.sizes),
        carrier=carrier,
        head=Clevis(site.fork, site.sizes).head(side),
        tail=tail,
    )
    return Unit(f"{side.title()} side", spindle.build())


def _set_to_driving_shaft(site: Site, x: float) -> Unit:
    """Shims under its housing's flange set the driven shaft's depth, and the clearance of its
    screws sets its distance."""
    unit, housing = Unit(), housing_for(site.sizes.bearing)
    nominal = 2.0 + math.floor(site.sizes.shaft_diameter / 40)
    holes = [housing.bore("", nominal)._replace(name="bore"), *housing.bolts().holes(0.0, nominal)]
    item = shim_plates("Housing shims", ol.circle(housing.flange), holes, nominal, FINE_STEP)
    shims = unit.add("Driven housing shims", item, seat=shift(x, 0.0, site.back))
    way = Way(HOUSINGS, BACKWARD, level=-1)
    unit.join(ABUTTING, shims["front"], Place(FRONT_PLATE, "back"), "driven_shaft", way=way)
    for part, feature, along in (
        ("shaft", "bearing seat 1", OUTWARD),
        ("clevis", "bush bore 1", BACKWARD),
    ):
        ends = Place(f"driving_{part}", feature), Place(f"driven_{part}", feature)
        unit.alignments.append(Alignment(*ends, along))
    return unit


def fixed_shaft(
    site: Site, side: str, x: float, length: float = 0.0, tail: Sequence[Hub] = ()
) -> Unit:
    """Screwed to the front plate. The driven one is set to the driving one."""
    front_plate, setting = Carrier(FRONT_PLATE, face=site.back, other=site.front), Unit()
    if side == "driven":
        setting = _set_to_driving_shaft(site, x)
        (shims,) = setting.parts
        face = site.back + shims.item.feature("back").start
        front_plate = front_plate._replace(face=face, shims=shims.key)
    unit = main_shaft(site, side, Mount(FRAME, shift(x)), front_plate, length, tail)
    unit.include(setting)
    housing = housing_for(site.sizes.bearing)
    unit.want(FRONT_PLATE, *housing.seating(side, site.sizes.plate_thickness, x))
    return unit


def between_plates(site: Site, rear: Carrier, hubs: float, tail: Sequence[Hub]) -> Unit:
    """The driving shaft in flange units on the front plate and on a `rear` one. Its tail begins at
    the depth `hubs`."""
    start = site.back + ring_start(FLANGE_UNITS[site.sizes.shaft_diameter])
    spindle = InFlangeUnits(
        site.sizes,
        joint="driving_shaft",
        title="Driving",
        link="driving_shaft",
        mount=Mount(FRAME),
        start=start,
        length=hubs - start,
        carrier=Carrier(FRONT_PLATE, face=site.back, other=site.front),
        head=Clevis(site.fork, site.sizes).head("driving"),
        tail=tail,
        rear=rear,
    )
    return Unit("Driving side", spindle.build())


def shaft_opening(site: Site, side: str, xs: Array, ys: Array) -> Unit:
    """Room for a housing whose axis passes the front plate at these points."""
    sizes = site.sizes
    radius = housing_for(sizes.bearing).radius + sizes.gap
    spare = sizes.spare_travel + radius
    left, right = math.floor(np.min(xs) - spare), math.ceil(np.max(xs) + spare)
    low, high = math.floor(np.min(ys) - radius), math.ceil(np.max(ys) + radius)
    outline = ol.rectangle(left, low, right, high, radius - 1)
    opening = ft.Feature(
        "opening", ft.OPENING, high - low, 0.0, sizes.plate_thickness, outline=outline
    )
    unit = Unit()
    (place,) = unit.want(FRONT_PLATE, opening)
    unit.join(PASSING, Place(f"{side}_housing", "outside"), place, f"{side}_shaft")
    return unit

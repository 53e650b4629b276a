"""A slider that carries a main shaft along two rods behind the wall."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple, Sequence

import numpy as np

from ..geometry import outline as ol
from ..geometry.solid import At, Prism, Solid, Turned, cylinder, solid
from ..kinematics.joints import FRAME, Joint
from ..sizes import Sizes
from ..spatial import ALONG_X, shift
from ..standards import ALUMINIUM, HARD_STEEL, PINS, SLIDING_BRONZE, STEEL, at_least
from ..text import say
from . import fasteners as fx
from .kit import LINED, Bushes, Kit
from .part import Item
from .pivots import INWARD
from .shafts import add_main_shaft, open_wall
from .spindle import Hub, housing_for

SLIDER = "slider"
GUIDE = Joint("guide", say("guide"), "prismatic", FRAME, ALONG_X, SLIDER, ALONG_X)
CARRIER_PAINT = (0.58, 0.48, 0.78)


class _Block(NamedTuple):
    rod: float
    half_length: float
    #: From the shaft to each rod.
    track: float
    thickness: float


def _block(kit: Kit) -> _Block:
    """It is long, because the forks push on it from far in front, and a short one would jam."""
    sizes = kit.sizes
    housing, rod = housing_for(sizes.bearing), at_least(PINS, 0.8 * sizes.shaft_diameter)
    bush = fx.bush_size(rod)
    taps = housing.bolt_circle / math.sqrt(2) + housing.screw.diameter / 2
    track = math.ceil(max(housing.radius, taps) + bush.outer + 2)
    return _Block(
        rod,
        math.ceil(max(housing.flange + 2, 0.55 * kit.fork.length)),
        track,
        2 * math.ceil(bush.flange + 1),
    )


def _free_reach(kit: Kit, stroke: float) -> float:
    """From mid-stroke to a support."""
    block = _block(kit)
    return math.ceil(
        stroke / 2 + block.half_length + fx.bush_size(block.rod).lip + kit.sizes.end_gap
    )


def _support_width(sizes: Sizes) -> float:
    return math.ceil(housing_for(sizes.bearing).screw.head + 3)


def guide_reach(kit: Kit, stroke: float) -> float:
    """From mid-stroke to the end of a rod."""
    end = fx.length_of(fx.grooved_end(_block(kit).rod))
    return _free_reach(kit, stroke) + _support_width(kit.sizes) + end


def add_slider(
    kit: Kit, side: str, near: float, far: float, length: float = 0.0, tail: Sequence[Hub] = ()
) -> None:
    """The shaft's axis travels from x = `near` to x = `far`."""
    sizes, housing = kit.sizes, housing_for(kit.sizes.bearing)
    rod, half, track, thick = _block(kit)
    bush, front = fx.bush_size(rod), kit.wall_back + sizes.gap
    middle, height = front + thick / 2, track + thick / 2
    add_main_shaft(kit, side, SLIDER, (front + thick, front), length=length, tail=tail)
    open_wall(kit, np.array([near, far]), np.zeros(1))

    kit.group, joints = "Guide", ["guide", f"{side}_shaft"]
    body = Prism(ol.rectangle(-half, -height, half, height), 0, thick, tuple(housing.holes()))
    bores = tuple(
        cylinder(bush.outer, -half, half, At(0, y, thick / 2, "x")) for y in (track, -track)
    )
    fits = f"{housing.fits}; {fx.bush_bore(rod)}"
    item = Item("Slider", Solid((body,), bores), ALUMINIUM, fits=fits, paint=CARRIER_PAINT)
    held_by = "four bushes on two rods"
    keys = [kit.add("Slider", item, SLIDER, shift(z=front), held_by=held_by, joints=joints).key]
    bush_length = min(1.5 * rod, half - 2)
    corners = [(y, inward) for y in (track, -track) for inward in INWARD]
    for number, (y, inward) in enumerate(corners, 1):
        item, seat = (
            replace(fx.bush(rod, bush_length), material=SLIDING_BRONZE),
            shift(0, y, middle) @ inward @ shift(z=-half),
        )
        label = f"Slider bush {number}"
        keys.append(kit.add(label, item, SLIDER, seat, held_by="a press fit", joints=joints).key)
    span, area = 2 * half - bush_length, 2 * rod * bush_length
    centre = (0.0, 0.0, middle)
    kit.bushes["guide"] = Bushes(
        rod, area, span, "shaft_diameter", tuple(keys), 0, centre, track, friction=LINED
    )

    _add_rods(kit, (near + far) / 2, _free_reach(kit, far - near), middle, joints)


def _add_rods(kit: Kit, centre: float, reach: float, depth: float, joints: list[str]) -> None:
    """The rods and the two bars that hold them, with the bars' inner faces at centre ± reach."""
    rod, _, track, thick = _block(kit)
    screw = housing_for(kit.sizes.bearing).screw
    width, height = _support_width(kit.sizes), track + thick / 2
    stand, bolt = depth - kit.wall_back, round((track - rod / 2) / 2)
    outline = ol.rectangle(-height, -stand, height, thick / 2)
    bar = Prism(outline, 0, width, fx.holes([(track, 0), (-track, 0)], rod))
    drill = screw.clearance_hole / 2
    drilled = tuple(
        cylinder(drill, -stand, thick / 2, At(y, 0, width / 2, "y")) for y in (bolt, -bolt)
    )
    item = Item("Guide support", Solid((bar,), drilled), STEEL, fits=f"rod bores Ø{rod:g} H7")
    points = []
    for number, x in enumerate((centre - reach - width, centre + reach), 1):
        label, seat = f"Guide support {number}", shift(x, 0, depth) @ ALONG_X
        kit.add(label, item, seat=seat, held_by="two screws into the wall", joints=joints)
        points += [(x + width / 2, bolt), (x + width / 2, -bolt)]
    kit.wall.holes += fx.holes(points, screw.tap_drill)
    heads = shift(z=depth + thick / 2)
    room = depth + thick / 2 - kit.wall_front
    fx.add_screws(
        kit, "Guide screw", screw, room, FRAME, heads, points, into="wall", backwards=True
    )

    end, outer = fx.grooved_end(rod), reach + width
    steps = (*end[::-1], (2 * outer, rod / 2, 0.0), *end)
    shape = solid(Turned(-outer - fx.length_of(end), steps))
    item = Item("Guide rod", shape, HARD_STEEL, fits=f"Ø{rod:g} f7", paint=(0.80, 0.81, 0.83))
    for number, y in enumerate((track, -track), 1):
        seat, held_by = shift(centre, y, depth), "both supports and two circlips"
        kit.add(f"Guide rod {number}", item, seat=seat @ ALONG_X, held_by=held_by, joints=joints)
        for side, way in enumerate(INWARD, 1):
            label, where = f"Guide rod {number} circlip {side}", seat @ way @ shift(z=outer)
            kit.add(label, fx.circlip(rod), seat=where, held_by="its groove", joints=joints)

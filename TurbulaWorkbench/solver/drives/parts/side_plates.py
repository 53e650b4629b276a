"""Flat plates with an eye, and how one is screwed on a worm gearbox's side."""

from __future__ import annotations

from ...basics.spatial import shift
from ...geometry import outline as ol
from ...geometry.solid import Prism, solid
from ...kinematics.joints import FRAME
from ...parts import feature as ft
from ...parts.connection import BACKWARD, BENCH, FITTED, FORWARD, Way
from ...parts.hardware.screws import Pattern, screws
from ...parts.part import Item, Place
from ...parts.unit import Mount, Unit
from ...standards import STEEL, screw_at_least
from ...standards.gear_motors import WormGearbox

JOINT = "driving_shaft"
#: The gearbox's sides, by the way along the shaft that each looks.
SIDES = {-1: "arm", 1: "lock"}


def side_bolts(box: WormGearbox, way: int) -> Pattern:
    points = tuple(ol.ring_points(4, box.bolt_circle / 2))
    return Pattern(SIDES[way], screw_at_least(box.screw), points)


def eye_plate(
    name: str, thickness: float, radius: float, eye: ol.Circle, *holes: ft.Feature
) -> Item:
    outline = ol.band([(0.0, 0.0, radius), eye])
    shape = solid(Prism(outline, 0.0, thickness, ft.holes(*holes)))
    return Item(name, shape, STEEL, (*holes, *ft.ends(0.0, thickness)))


def side_plate(
    box: WormGearbox,
    label: str,
    face: float,
    way: int,
    thickness: float,
    eye: ol.Circle,
    *holes: ft.Feature,
    radius: float = 0.0,
) -> Unit:
    """On the side that lies at z = `face`, and looks that `way`."""
    unit, bolts = Unit(), side_bolts(box, way)
    holes = (
        ft.bore("bore", box.spigot, 0.0, thickness, fit="H8"),
        *bolts.holes(0.0, thickness),
        *holes,
    )
    radius = max(radius, box.bolt_circle / 2 + bolts.size.diameter + 1)
    item = eye_plate(label, thickness, radius, eye, *holes)
    plate = unit.add(label, item, seat=shift(z=face + min(way, 0) * thickness))
    fitting = Way(BENCH, BACKWARD if way > 0 else FORWARD, level=1)
    unit.join(FITTED, plate["bore"], Place("motor", f"{SIDES[way]} spigot"), JOINT, way=fitting)
    unit.include(
        screws(
            f"{label} screw",
            bolts,
            thickness + box.thread_length,
            Mount(FRAME, shift(z=face + way * thickness)),
            through=[bolts.holes_in(plate.key)],
            into=bolts.taps_in("motor"),
            joints=[JOINT],
            backwards=way > 0,
        )
    )
    return unit

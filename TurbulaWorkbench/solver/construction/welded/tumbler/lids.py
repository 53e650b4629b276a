"""A container's lid: screwed down on a gasket, or clamped on a seal in a groove. Either comes off
by hand: a screwed one has keyholes, so its screws are only slackened, and stay in the flange."""

from __future__ import annotations

import cmath
import math

from ....basics.spatial import shift
from ....geometry import outline as ol
from ....geometry.solid import Hull, Prism, Solid, Turned, cylinder, solid
from ....parts import feature as ft
from ....parts.connection import ABUTTING, BENCH, FITTED, FLEX, FORWARD, Way
from ....parts.hardware.screws import screws
from ....parts.part import Item, Place
from ....parts.unit import Mount, Unit
from ....standards import RUBBER, STAINLESS
from .vessel import CLAMP_SHEET, GASKET, Vessel

#: The greatest length of a clamp's latch and lever.
_LATCH_LENGTH = 90.0


def _twist(vessel: Vessel) -> float:
    """From a screw to the wide end of its keyhole, about the container's axis."""
    return (vessel.keyhole + vessel.screw.head / 2 + 1) / vessel.bolt_circle


def _keyhole(vessel: Vessel) -> ol.Outline:
    """For a screw on +X."""
    ring, wide, half = vessel.bolt_circle, vessel.keyhole, vessel.screw.clearance_hole / 2
    run = cmath.rect(ring, _twist(vessel)) - ring
    neck, far = abs(run) - math.sqrt(wide**2 - half**2), abs(run) + wide
    arc = ol.bulge(math.pi - math.asin(half / wide))
    corners = (
        (0.0, half, 1.0),
        (0.0, -half, 0.0),
        (neck, -half, arc),
        (far, 0.0, arc),
        (neck, half, 0.0),
    )
    return ol.moved(corners, ring, 0.0, cmath.phase(run))


def screwed(vessel: Vessel, link: str, mouth: float, suffix: str, tube: str) -> Unit:
    unit, bolts = Unit(), vessel.lid_screws
    disc, keyhole = ol.circle(vessel.flange), _keyhole(vessel)

    holes = bolts.holes(0, GASKET)
    shape = solid(Prism(disc, 0, GASKET, (ol.circle(vessel.bore / 2), *ft.holes(*holes))))
    item = Item("Lid gasket", shape, RUBBER, (*holes, *ft.ends(0, GASKET)))
    gasket = unit.add(f"Lid{suffix} gasket", item, link, shift(z=mouth))
    unit.join(ABUTTING, gasket["back"], Place(tube, "front"), way=Way(BENCH, FORWARD, level=3))

    thickness = vessel.end_thickness
    holes = [
        hole._replace(outline=ol.moved(keyhole, turn=math.atan2(hole.at.y, hole.at.x)))
        for hole in bolts.holes(0, thickness)
    ]
    shape = solid(Prism(ol.circle(vessel.lid_radius), 0, thickness, ft.holes(*holes)))
    item = Item("Lid", shape, vessel.sizes.container_material, (*holes, *ft.ends(0, thickness)))
    lid = unit.add(f"Lid{suffix}", item, link, shift(z=mouth - thickness))
    unit.join(ABUTTING, lid["back"], gasket["front"], way=Way(BENCH, FORWARD, level=3))

    closure = screws(
        f"Lid{suffix} screw",
        bolts,
        thickness + GASKET + vessel.flange_thickness,
        Mount(link, lid.seat),
        through=[bolts.holes_in(lid.key), bolts.holes_in(gasket.key)],
        into=bolts.taps_in(tube),
    )
    for screw in closure.parts:
        screw.closure = True
    unit.include(closure)
    return unit


def seal_groove(vessel: Vessel, face: float) -> tuple[Turned, ft.Feature]:
    """In the flange's face: what it takes out, and its outer wall. The cord is squeezed by a
    quarter."""
    width, depth, inner = round(1.3 * vessel.cord, 1), 0.75 * vessel.cord, vessel.bore / 2 + 2
    sizes = f"{width:g} wide and {depth:g} deep"
    wall = ft.bore("seal groove", 2 * (inner + width), face, face + depth, fit="H11")._replace(
        sizes=sizes
    )
    return cylinder(wall.radius, wall.start, wall.end, bore=inner), wall


def _clamp(vessel: Vessel) -> Item:
    """Round the lid, from z = 0, and the flange. Its V is drawn as a U."""
    rim, outer = vessel.flange, vessel.flange + CLAMP_SHEET
    grip, held = vessel.band_radius + 1, vessel.end_thickness + vessel.flange_thickness
    steps = ((CLAMP_SHEET, outer, grip), (held, outer, rim), (CLAMP_SHEET, outer, grip))
    ring = Turned(-CLAMP_SHEET, steps)
    # Between the two forks' pins. Its back is flat, and stands this far off the ring's middle.
    half, top = min(_LATCH_LENGTH / 2, 0.3 * outer), outer + min(math.ceil(10 + rim / 20), 25)
    foot = math.sqrt(outer**2 - half**2)
    corners = (top, -half, 0.0), (top, half, 0.0), (foot, half, 0.0), (foot, -half, 0.0)
    side = (*corners[:2], (foot, half, -ol.bulge(2 * math.asin(half / outer))), corners[3])
    across = -CLAMP_SHEET, held + CLAMP_SHEET
    lever = Prism(ol.moved(side, turn=math.pi / 4), *across)
    bounds = (*ring.hulls(), Hull(ol.moved(corners, turn=math.pi / 4), *across))
    features = (ft.bore("bore", 2 * rim, 0.0, held),)
    designation = (
        f"V-band clamp for flanges Ø{2 * rim:g} × {held:g} together, with a toggle lever and a "
        f"safety catch of up to {2 * half:.0f} × {top - outer:g} high"
    )
    return Item("Lid clamp", Solid((ring, lever), bounds=bounds), STAINLESS, features, designation)


def clamped(vessel: Vessel, link: str, mouth: float, suffix: str, tube: str) -> Unit:
    unit, thickness = Unit(), vessel.end_thickness
    room, wall = seal_groove(vessel, 0.0)
    ((_, outer, inner),) = room.steps
    name = f"{2 * inner:g}x{vessel.cord:g}"
    features = (ft.seat("outside", 2 * outer, 0.0, wall.end),)
    item = Item(f"O-ring {name}", solid(room), RUBBER, features, f"O-ring {name}, silicone")
    seal = unit.add(f"Lid{suffix} seal", item, link, shift(z=mouth))
    unit.join(FITTED, seal["outside"], Place(tube, wall.name), way=Way(BENCH, FORWARD, level=2.5))

    rim = ft.seat("rim", 2 * vessel.flange, 0.0, thickness)
    note = "taper its rim and the flange's by 20°, for the clamp"
    shape, material = (
        solid(Prism(ol.circle(rim.radius), 0, thickness)),
        vessel.sizes.container_material,
    )
    item = Item("Lid", shape, material, (rim, *ft.ends(0, thickness)), note=note)
    lid = unit.add(f"Lid{suffix}", item, link, shift(z=mouth - thickness))
    unit.join(ABUTTING, lid["back"], Place(tube, "front"), way=Way(BENCH, FORWARD, level=3))

    clamp = unit.add(f"Lid{suffix} clamp", _clamp(vessel), link, lid.seat)
    clamp.closure = True
    way = Way(FLEX, FORWARD, advice="Open it, lay it round both rims, and shut its lever.")
    unit.join(FITTED, clamp["bore"], lid["rim"], way=way)
    return unit

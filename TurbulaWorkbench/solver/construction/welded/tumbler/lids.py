"""A container's lid: screwed down on a gasket, or clamped on a seal in a groove."""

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

#: The lever of a clamp: how far it stands out, and its greatest length.
_LEVER, _LEVER_LENGTH = 9.0, 70.0


def screwed(vessel: Vessel, link: str, mouth: float, suffix: str, tube: str) -> Unit:
    unit, bolts = Unit(), vessel.lid_screws
    disc = ol.circle(vessel.flange)

    holes = bolts.holes(0, GASKET)
    shape = solid(Prism(disc, 0, GASKET, (ol.circle(vessel.bore / 2), *ft.holes(*holes))))
    item = Item("Lid gasket", shape, RUBBER, (*holes, *ft.ends(0, GASKET)))
    gasket = unit.add(f"Lid{suffix} gasket", item, link, shift(z=mouth))
    unit.join(ABUTTING, gasket["back"], Place(tube, "front"), way=Way(BENCH, FORWARD, level=3))

    thickness = vessel.end_thickness
    holes = bolts.holes(0, thickness)
    shape = solid(Prism(disc, 0, thickness, ft.holes(*holes)))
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
    # Between the two forks' pins.
    sweep = min(_LEVER_LENGTH / outer, 0.7)
    spots = [
        cmath.rect(radius, math.pi / 4 + side * sweep / 2)
        for radius, side in ((outer + _LEVER, -1), (outer + _LEVER, 1), (outer, 1), (outer, -1))
    ]
    bulges = 0.0, 0.0, -ol.bulge(sweep), 0.0
    lever = Prism(tuple((s.real, s.imag, b) for s, b in zip(spots, bulges)), 0.0, held)
    bounds = (*ring.hulls(), Hull(tuple((s.real, s.imag, 0.0) for s in spots), 0.0, held))
    features = (ft.bore("bore", 2 * rim, 0.0, held),)
    designation = f"V-band clamp with a toggle lever, for flanges Ø{2 * rim:g} × {held:g} together"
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

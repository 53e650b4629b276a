"""Shafts that are lengths of ground rod, each in two pillow blocks that align themselves."""

from __future__ import annotations

from functools import lru_cache
from typing import Sequence

from ...geometry import outline as ol
from ...geometry.solid import At, Hull, Prism, Solid, Turned, matrix, solid
from ...parts import feature as ft
from ...parts.connection import (
    BACKWARD,
    BONDED,
    FITTED,
    FORWARD,
    PRESS,
    PRESSED,
    ROLLING,
    SHAFTS,
    Grip,
    Way,
)
from ...parts.part import Item, Place
from ...parts.unit import Unit
from ...standards import HARD_STEEL, SHAFT_STEEL, Material, screw_at_least
from ...standards.general_tolerances import JIGGED
from ...standards.kit_stock import PillowBlock
from .kit_sizes import KitSizes
from .printed_forks import EPOXY, Clevis

#: How far the second block may lie off the first one's axis.
ALIGNS = (-0.8, 0.8)
_PAINT = (0.25, 0.42, 0.36)
_BENDS = "Deburr it first. Leave the blocks' set screws loose for now."


@lru_cache(maxsize=8)
def pillow_block(size: PillowBlock) -> Item:
    """An envelope of its maker's mass, about its bore along Z, with its foot below."""
    screw, half, low = screw_at_least(size.screw), size.width / 2, -size.height
    top, radius = low + size.foot, min(size.height, size.pitch / 2 - screw.head / 2 - 1)
    end = size.length / 2
    right = [(end, low, 0.0), (end, top, 0.0), (radius, top, 0.0), (radius, 0.0, 1.0)]
    outline = (*right, *((-x, y, 0.0) for x, y, _ in right[::-1]))
    bore = ft.bore("bore", size.bore, -half, half)
    holes = [
        ft.bore(f"hole {n}", screw.clearance_hole, low, top, At(side * size.pitch / 2, axis="y"))
        for n, side in enumerate((-1, 1), 1)
    ]
    bounds = (
        Hull(ol.rectangle(-end, low, end, top), -half, half),
        Hull(((0.0, 0.0, radius), (-radius, top, 0.0), (radius, top, 0.0)), -half, half),
    )
    shape = Solid((Prism(outline, -half, half, ft.holes(bore)),), ft.cuts(*holes), bounds)
    material = Material("bearing unit", size.mass / shape.volume * 1e9, 0, _PAINT)
    designation = (
        f"pillow block {size.name}, bore {size.bore:g}, axis {size.height:g} high, "
        f"bolts {size.pitch:g} apart"
    )
    features = (bore, *holes, ft.face("foot", low, -1, At(axis="y")))
    return Item(f"Pillow block {size.name}", shape, material, features, designation)


def rod(name: str, sizes: KitSizes, levels: Sequence[float], *holes: ft.Feature) -> Item:
    """From the first level to the last. Its head reaches to the second, and the two after that are
    the middles of its blocks."""
    (start, neck, *blocks, end), size = levels, sizes.shaft_diameter
    half = sizes.block.width / 2
    seats = (
        ft.seat(f"bearing seat {n}", size, z - half, z + half) for n, z in enumerate(blocks, 1)
    )
    body = Turned(start, ((neck - start, size / 2, 0.0), (end - neck, size / 2, 0.0)))
    stock, length = f"ground steel rod Ø{size:g} h6, not hardened", round(end - start, 6)
    return Item(
        name,
        Solid((body,), ft.cuts(*holes)),
        SHAFT_STEEL,
        (ft.seat("body", size, start, end), *seats, *holes, *ft.ends(start, end)),
        "" if holes else f"{stock}, {length:g} long",
        stock=f"{stock}, {length:g} long",
        sawn=(stock, length),
        tolerance=JIGGED,
    )


def _spring_pin(size: float, length: float) -> Item:
    body, features = ft.turned(-length / 2, ft.Length(length, size, "shank"))
    name = f"{size:g}x{length:g}"
    return Item(
        f"Spring pin {name}",
        solid(body),
        HARD_STEEL,
        features,
        f"slotted spring pin {name}, ISO 8752",
    )


def main_shaft(clevis: Clevis, side: str, depths: Sequence[float], end: float) -> Unit:
    """With its clevis on it, through its blocks at two depths, and up to a third."""
    sizes, (size, level), joint = clevis.sizes, clevis.cross_pin, f"{side}_shaft"
    unit, head, radius = Unit(f"{side.title()} side"), f"{side}_clevis", sizes.shaft_diameter / 2
    across = At(z=level, axis="x")
    hole = ft.bore("pin hole", size, -radius, radius, across, note="drilled through its jig")
    levels = clevis.tip, clevis.tip + clevis.hub, *depths, end
    label = f"{side.title()} shaft"
    shaft = unit.add(label, rod(label, sizes, levels, hole), joint)
    way = Way(PRESS, BACKWARD, advice=f"{EPOXY} Line its hole up with the clevis's at once.")
    unit.join(BONDED, shaft["body"], Place(head, "bore"), way=way)
    pin = unit.add(f"{label} pin", _spring_pin(size, clevis.pin_length), joint, matrix(across))
    way = Way(PRESS, BACKWARD, level=1, advice="Drive it in before the epoxy sets.")
    unit.join(PRESSED, pin["shank"], shaft["pin hole"], way=way)
    unit.join(FITTED, Place(head, "pin hole"), pin["shank"])
    middle = clevis.tip + clevis.hub / 2
    unit.grips += [
        Grip((head, shaft.key), joint, "shaft_diameter", 2 * radius, clevis.hub, middle),
        Grip((head, pin.key), joint, "fork_thickness", size, clevis.pin_length, crosswise=True),
    ]
    way = Way(SHAFTS, FORWARD, advice=_BENDS)
    unit.join(
        ROLLING, shaft["bearing seat 1"], Place(f"{side}_front_bearing", "bore"), joint, way=way
    )
    unit.join(
        ROLLING, shaft["bearing seat 2"], Place(f"{side}_rear_bearing", "bore"), joint, needs=ALIGNS
    )
    unit.bearings[joint] = sizes.bearing
    return unit

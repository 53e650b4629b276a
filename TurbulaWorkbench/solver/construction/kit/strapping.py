"""The jar in a kit's cage. It stands on cork within a foam liner, and two straps run right round
cage and cap. One rivet holds them where they cross under the floor."""

from __future__ import annotations

import math

from ...basics.spatial import shift
from ...geometry import outline as ol
from ...geometry.solid import At, Hull, Prism, Solid, cylinder, solid
from ...parts import feature as ft
from ...parts.connection import ABUTTING, BENCH, BONDED, FLEX, FORWARD, MESHING, PRESS, Way
from ...parts.part import Item, Place
from ...parts.unit import Chamber, Unit
from ...standards import WEBBING
from ...standards.jars import JAR_BOTTOM, JAR_CAP, JAR_WALL
from ...standards.kit_stock import CORK, FOAM
from ..own_jar import WEB, buckled, own_jar, touching
from .cage import FLOOR, GROUP, KEY, LINER, LINK, Cage

_MAT = 3.0
#: So much of the jar stands out of the cage at least, to take it by.
BARE = 20.0


def _strap(cage: Cage, top: float, end: float) -> Item:
    """Over the levels of the cap and of the floor, in YZ."""
    strap, leg, rim = cage.sizes.strap, cage.diagonal, -cage.half_height
    jar, half = cage.bore / 2 + JAR_WALL, strap.width / 2
    sides = (
        [(leg + by, end + by), (leg + by, rim - by / 2), (jar + by, top - by)] for by in (WEB, 0.0)
    )
    outer, inner = (
        ol.polygon([*side[::-1], *((-x, z) for x, z in side)]) for side in map(list, sides)
    )
    span = -half, half, At(axis="x")
    halves = (outer[0], outer[1], outer[4], outer[5]), outer[1:5]
    shape = Solid(
        (Prism(outer, *span[:2], (inner,), span[2]),),
        bounds=tuple(Hull(each, *span) for each in halves),
    )
    length = 100 * math.ceil((4 * leg + 2 * (end - top)) / 100 + 1)
    designation = f"{strap.name} strap {strap.width:g} × {length}"
    return Item("Jar strap", shape, WEBBING, (touching("web"),), designation)


def held_jar(cage: Cage, pins: float, length: float) -> Unit:
    """One that is so long inside. A short one stands on more cork."""
    unit, rim, end = Unit(GROUP), -cage.half_height, pins + cage.half_height
    bottom = end - FLOOR
    mat = max(_MAT, math.ceil(bottom - rim + BARE - length - JAR_BOTTOM - JAR_CAP))
    floor = bottom - mat - JAR_BOTTOM
    unit.chambers.append(Chamber(LINK, shift(), cage.bore / 2, floor - length, floor))

    sheet = solid(cylinder(cage.inner, rim, bottom, bore=cage.inner - LINER))
    size = f"{math.floor(math.tau * cage.inner - math.pi * LINER)} × {bottom - rim:g} × {LINER:g}"
    features = (ft.seat("outside", 2 * cage.inner, rim, bottom),)
    item = Item("Cage liner", sheet, FOAM, features, f"self-adhesive EVA foam sheet, {size}")
    liner = unit.add(item.name, item, LINK)
    way = Way(PRESS, FORWARD, level=1, advice="Roll it up, and press it on as it unrolls.")
    unit.join(BONDED, liner["outside"], Place(KEY, "bore"), way=way)
    radius = cage.bore / 2 + JAR_WALL
    designation = f"cork sheet, cut to discs of Ø{2 * radius:g} and stacked to {mat:g}"
    item = Item("Jar mat", solid(cylinder(radius, 0.0, mat)), CORK, ft.ends(0.0, mat), designation)
    cork = unit.add(item.name, item, LINK, shift(z=bottom - mat))
    unit.join(ABUTTING, cork["back"], Place(KEY, "floor"), way=Way(BENCH, FORWARD))
    unit.include(own_jar(cage.bore, LINK, floor - length, floor, cork["front"]))

    advice = "Lay it midway between the pins, and pull it tight over the cap."
    for n in (1, 2):
        seat, under = shift(turn=(2 * n - 3) * math.pi / 4), (n - 1) * WEB
        item = _strap(cage, floor - length - JAR_CAP - under, end + under)
        strap = unit.add(f"Jar strap {n}", item, LINK, seat)
        last = (
            " Mark where they cross on the floor. With the jar and its mat out again, drill Ø4 "
            "there and rivet both, with a washer inside."
        )
        way = Way(FLEX, FORWARD, advice=advice + last * (n - 1))
        unit.join(MESHING, strap["web"], Place(KEY, "underside"), play=under, way=way)
        reach = cage.sizes.strap.buckle[0] / 2
        unit.include(buckled(cage.sizes.strap, strap, n, cage.diagonal, pins / 2 + reach))
    return unit

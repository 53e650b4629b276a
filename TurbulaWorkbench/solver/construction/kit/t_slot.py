"""T-slot profile with a slot of 8, its nuts, and the cast brackets that join it."""

from __future__ import annotations

import math
from functools import lru_cache

from ...geometry import outline as ol
from ...geometry.solid import At, Hull, Prism, Solid, solid
from ...parts import feature as ft
from ...parts.part import Item
from ...standards import HARD_STEEL, SCREWS, Screw
from ...standards.kit_stock import CAST, EXTRUDED, PROFILES
from ..member_faces import side_faces

#: Half a slot's width, at each depth under the face.
_SLOT = (4.1, 0.0), (4.1, 2.2), (7.5, 2.2), (7.5, 6.0), (4.1, 9.2)
SLOT_DEPTH = _SLOT[-1][1]
BRACKET_SCREW, BRACKET_LEG = SCREWS["M6"], 3.5


@lru_cache(maxsize=4)
def _section(side: float) -> tuple[ol.Outline, tuple[ol.Outline, ...]]:
    """Its corners are as hollow as leaves it its maker's mass."""
    half = side / 2
    slot = [(half - depth, -wide) for wide, depth in _SLOT]
    edge = ol.polygon([*slot, *((x, -y) for x, y in slot[::-1]), (half, half)])
    turns = [i * math.pi / 2 for i in range(4)]
    outline, core = tuple(c for turn in turns for c in ol.moved(edge, turn=turn)), ol.circle(3.4)
    area = (ol.area_moments(outline) - ol.area_moments(core))[2, 2]
    spare = area - PROFILES[side][0] / EXTRUDED.density * 1e6
    hollow = min(math.sqrt(spare / 4), half - _SLOT[2][0] - 2)
    corner = ol.moved(ol.square(hollow), *[half - 1 - hollow / 2] * 2)
    return outline, (core, *(ol.moved(corner, turn=turn) for turn in turns))


@lru_cache(maxsize=128)
def profile(side: float, length: float) -> Item:
    """About Z."""
    outline, holes = _section(side)
    stock = f"T-slot profile {side:g}{side:g}, slot 8"
    slots = ft.Feature("slots", ft.CONTACT, 0.0, 0.0, length)
    return Item(
        f"Profile {side:g}{side:g}x{length:g}",
        solid(Prism(outline, 0.0, length, holes)),
        EXTRUDED,
        (*side_faces(side, side), slots, *ft.ends(0.0, length)),
        f"{stock}, {length:g} long",
        sawn=(stock, length),
    )


@lru_cache(maxsize=8)
def t_nut(size: Screw) -> Item:
    """Under a face at z = 0 that looks against Z, in a slot along X."""
    half = [(4.0, 0.2), (4.0, 2.2), (6.5, 2.2), (6.5, 6.0)]
    section = ol.polygon([*half, *((-y, z) for y, z in half[::-1])])
    thread = ft.tapped("thread", size, 0.2, 6.0)
    return Item(
        f"T-nut {size.name}",
        Solid((Prism(section, -8.0, 8.0, at=At(axis="x")),), ft.cuts(thread)),
        HARD_STEEL,
        (thread, ft.Feature("wings", ft.CONTACT, 0.0, 0.0, 0.0)),
        f"roll-in T-nut {size.name} with a spring ball, for slot 8",
    )


@lru_cache(maxsize=4)
def corner_bracket(side: float) -> Item:
    """With its legs along X and Y, and its outer faces on those axes."""
    leg, half, spot = BRACKET_LEG, side / 2 - 1, side / 2
    angle = ol.polygon([(0, 0), (side, 0), (side, leg), (leg, leg), (leg, side), (0, side)])
    rib = ol.polygon([(leg, leg), (side, leg), (leg, side)])
    pieces = Prism(angle, -half, half), Prism(rib, -half, 2.5 - half), Prism(rib, half - 2.5, half)
    places = At(spot, axis="y"), At(0.0, spot, axis="x")
    features = [
        each
        for n, at in enumerate(places, 1)
        for each in (
            ft.bore(f"hole {n}", BRACKET_SCREW.clearance_hole, 0.0, leg, at),
            ft.face(f"foot {n}", 0.0, -1, at),
        )
    ]
    corners = (0.0, 0.0, 0.0), (side + leg, 0.0, 0.0), (0.0, side + leg, 0.0)
    shape = Solid(pieces, ft.cuts(*features[::2]), (Hull(corners, -half, half),))
    designation = f"cast corner bracket for T-slot profile {side:g}{side:g}, with holes for M6"
    return Item(f"Corner bracket {side:g}", shape, CAST, tuple(features), designation)

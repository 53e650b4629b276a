"""The user's jar in its lined cage. It stands on a rubber mat, and two straps cross over its cap.
They hook over pegs outside the cage, and their buckles lie on its side, clear of fork 1."""

from __future__ import annotations

import math
from dataclasses import replace

from ....basics.spatial import shift
from ....geometry import outline as ol
from ....geometry.solid import At, Hull, Prism, Solid, cylinder, matrix, solid
from ....parts import feature as ft
from ....parts.connection import (
    ABUTTING,
    BACKWARD,
    BENCH,
    BONDED,
    FLEX,
    FORWARD,
    MESHING,
    PRESS,
    RIVETED,
    Way,
)
from ....parts.part import Item, Place
from ....parts.unit import Unit
from ....standards import RUBBER, SOFT_PVC, STAINLESS, WEBBING
from ....standards.jars import JAR_BOTTOM, JAR_CAP, JAR_WALL
from ...own_jar import WEB, buckled, own_jar, touching
from .vessel import LINER, MAT, Vessel

#: Between the pins of both forks.
_DIAGONALS = tuple(math.pi / 4 + i * math.pi / 2 for i in range(4))
_LEAST_WINDOW = 20.0


def rim_of(vessel: Vessel, mouth: float, length: float) -> float:
    """The cage leaves enough of the jar bare to take it by."""
    return min(-vessel.least_rim, math.ceil(mouth + 0.2 * length))


class _Hooks:
    """The sizes of a strap's flat hooks and of their pegs, in a cage with its floor at a level."""

    def __init__(self, vessel: Vessel, floor: float) -> None:
        strap = vessel.sizes.strap
        self.peg = 2.0 * math.ceil(strap.width / 10)
        self.thickness = max(WEB, math.ceil(strap.width / 17))
        #: The radii of a peg's head, and of the eye that goes over that.
        self.head, self.eye = 0.75 * self.peg, 0.75 * self.peg + 0.5
        #: From a peg to where the webbing ends.
        self.length = 2 * self.eye + 2
        wanted = strap.buckle[0] + 2 + self.length - vessel.boss
        self.level = math.floor(min(wanted, floor - self.peg))
        self.start = self.level - self.length


def cage(vessel: Vessel, tube: Item, floor: float, free: float) -> Item:
    """The tube with holes for the pegs, and with windows from there to z = `free`."""
    hooks = _Hooks(vessel, floor)
    start = max(hooks.level + hooks.peg, vessel.shoulder)
    window = math.floor(min(0.4 * vessel.bore, free - start - 2 * vessel.boss))
    under_pegs = vessel.band if hooks.level < vessel.shoulder else vessel.wall
    rows: list[tuple[str, float, float, float]] = [("peg hole", hooks.peg, hooks.level, under_pegs)]
    rows += [("window", window, (start + free) / 2, vessel.wall)] * (window >= _LEAST_WINDOW)
    holes, weights = [], []
    for name, size, level, wall in rows:
        inside = math.sqrt(vessel.inner**2 - size**2 / 4) - 0.5
        for n, turn in enumerate(_DIAGONALS, 1):
            at = At(z=level, axis="x", turn=turn)
            holes.append(ft.bore(f"{name} {n}", size, inside, vessel.band_radius + 0.5, at))
            weights.append(cylinder(size / 2, vessel.inner, vessel.inner + 1.02 * wall, at))
    adds = tube.solid.adds
    shape = Solid(adds, ft.cuts(*holes), weigh_as=Solid(adds, tuple(weights)))
    bore = ft.bore("bore", 2 * vessel.inner, tube.feature("front").start, floor)
    features = (*tube.features, *holes, bore, ft.face("floor", floor, -1))
    return replace(tube, name="Cage", solid=shape, features=features)


def _fittings(vessel: Vessel, hooks: _Hooks, link: str, rim: float, floor: float, key: str) -> Unit:
    """The cage's pegs, and the liner that covers them from within."""
    unit, neck = Unit(), vessel.band + hooks.thickness + 0.5
    lengths = ft.Length(neck, hooks.peg, "shank"), ft.Length(2.0, 2 * hooks.head)
    body, (shank,) = ft.turned(vessel.inner, *lengths)
    note = "swell its end into a countersink in the cage, and file it flush"
    item = Item("Strap peg", solid(body), STAINLESS, (shank, touching("neck")), note=note)
    for n, turn in enumerate(_DIAGONALS, 1):
        seat = matrix(At(z=hooks.level, axis="x", turn=turn))
        peg = unit.add(f"Strap peg {n}", item, link, seat)
        unit.join(RIVETED, peg["shank"], Place(key, f"peg hole {n}"), way=Way(PRESS, BACKWARD))

    sheet = cylinder(vessel.inner, rim, floor, bore=vessel.inner - LINER)
    size = f"{math.floor(math.tau * vessel.inner - math.pi * LINER)} × {floor - rim:g} × {LINER:g}"
    features = (ft.seat("outside", 2 * vessel.inner, rim, floor),)
    item = Item("Cage liner", solid(sheet), SOFT_PVC, features, f"sheet {size}", clear=True)
    liner = unit.add("Cage liner", item, link)
    way = Way(PRESS, FORWARD, level=1, advice="Roll it up, and fix it with double-sided tape.")
    unit.join(BONDED, liner["outside"], Place(key, "bore"), way=way)
    return unit


def _strap(vessel: Vessel, hooks: _Hooks, rim: float, top: float) -> Item:
    """From a peg on +Y over the level `top` to the opposite one."""
    strap, jar, leg = vessel.sizes.strap, vessel.bore / 2 + JAR_WALL, vessel.band_radius
    foot, half = max(hooks.start, rim + 1), strap.width / 2
    inner = [(leg, foot), (leg, rim), (jar, top)]
    outer = [(leg + WEB, foot), (leg + WEB, rim - WEB), (jar + WEB, top - WEB)]
    right = [*inner[::-1], *outer]
    points = [*right, *((-x, z) for x, z in right[::-1])][::-1]
    span = -half, half, At(axis="x")
    # The far side of an eye bears on its peg.
    eye = hooks.level + hooks.peg / 2 - hooks.eye
    end = eye + hooks.eye + hooks.peg / 2
    plate, hole = ol.rectangle(-half, foot, half, end), ol.circle(hooks.eye, 0.0, eye)
    ends = (
        Prism(plate, leg, leg + hooks.thickness, (hole,), At(axis="x", turn=side * math.pi / 2))
        for side in (1, -1)
    )
    over = tuple((side * x, z, 0.0) for x, z in outer[1:] for side in (1, -1))
    flank = (
        (leg, end),
        (leg, rim),
        (leg + hooks.thickness, rim - WEB),
        (leg + hooks.thickness, end),
    )
    legs = (tuple((side * x, z, 0.0) for x, z in flank) for side in (1, -1))
    bounds = tuple(Hull(corners, *span) for corners in (over, *legs))
    shape = Solid((Prism(ol.polygon(points), *span[:2], at=span[2]), *ends), bounds=bounds)
    length = 50 * math.ceil((2 * (leg + hooks.level - top)) / 50 + 1)
    designation = (
        f"{strap.name} strap {strap.width:g} × {length}, with two flat hooks for Ø{hooks.peg:g}"
    )
    return Item("Jar strap", shape, WEBBING, (touching("web"),), designation)


def jar(vessel: Vessel, link: str, mouth: float, floor: float, key: str) -> Unit:
    """With all that goes on the cage of this key."""
    radius, length, bottom = vessel.bore / 2 + JAR_WALL, floor - mouth, floor + JAR_BOTTOM + MAT
    rim, hooks = rim_of(vessel, mouth, length), _Hooks(vessel, bottom)
    unit = _fittings(vessel, hooks, link, rim, bottom, key)
    disc = solid(Prism(ol.circle(radius), 0.0, MAT))
    item = Item("Jar mat", disc, RUBBER, ft.ends(0.0, MAT))
    mat = unit.add("Jar mat", item, link, shift(z=floor + JAR_BOTTOM))
    unit.join(ABUTTING, mat["back"], Place(key, "floor"), way=Way(BENCH, FORWARD))

    unit.include(own_jar(vessel.bore, link, mouth, floor, mat["front"]))
    way = Way(FLEX, FORWARD, advice="Hook it over two opposite pegs, and pull it tight.")
    for n in (1, 2):
        seat, under = shift(turn=_DIAGONALS[n - 1] - math.pi / 2), (n - 1) * WEB
        item = _strap(vessel, hooks, rim, mouth - JAR_CAP - under)
        strap = unit.add(f"Jar strap {n}", item, link, seat)
        unit.include(buckled(vessel.sizes.strap, strap, n, vessel.band_radius, hooks.start - 2))
        unit.join(MESHING, strap["web"], Place(f"strap_peg_{n}", "neck"), way=way)
        unit.join(MESHING, strap["web"], Place(f"strap_peg_{n + 2}", "neck"))
    return unit

"""The user's jar in its cage. It stands on a rubber mat, and two straps cross over its cap."""

from __future__ import annotations

import math

from ....basics.spatial import shift
from ....geometry import outline as ol
from ....geometry.solid import At, Hull, Prism, Solid, Turned, cylinder, solid
from ....parts import feature as ft
from ....parts.connection import ABUTTING, BENCH, DOWELS, FLEX, FORWARD, MESHING, Way
from ....parts.part import Item, Place
from ....parts.unit import Unit
from ....standards import GLASS, PLASTIC, RUBBER, WEBBING
from ....standards.jars import JAR_BOTTOM, JAR_CAP, JAR_WALL
from .vessel import MAT, Span, Vessel

#: Between the pins of both forks.
_DIAGONALS = tuple(math.pi / 4 + i * math.pi / 2 for i in range(4))
_HOOK, _WEB, _LEAST_WINDOW = 6.0, 1.5, 20.0


def rim_of(vessel: Vessel, mouth: float, length: float) -> float:
    """The cage leaves enough of the jar bare to take it by."""
    return min(-vessel.least_rim, math.ceil(mouth + 0.2 * length))


def openings(vessel: Vessel, free: Span) -> tuple[list[ft.Feature], list[Turned], list[Turned]]:
    """Holes for the straps' hooks, and windows where the tube is `free`. Also what cuts them, and
    what weighs as much as that takes out."""
    window = math.floor(min(0.4 * vessel.bore, free[1] - free[0] - 2 * vessel.boss))
    rows = [("hook hole", _HOOK, 0.0, vessel.band)]
    rows += [("window", window, sum(free) / 2, vessel.wall)] * (window >= _LEAST_WINDOW)
    features, weights = [], []
    for name, size, level, wall in rows:
        start = math.sqrt(vessel.inner**2 - size**2 / 4) - 0.5
        for n, turn in enumerate(_DIAGONALS, 1):
            at = At(z=level, axis="x", turn=turn)
            features.append(ft.bore(f"{name} {n}", size, start, vessel.inner + wall + 0.5, at))
            weights.append(cylinder(size / 2, vessel.inner, vessel.inner + 1.02 * wall, at))
    return features, list(ft.cuts(*features)), weights


def _strap(vessel: Vessel, rim: float, top: float, turn: float) -> Item:
    """From one hook hole over the level `top` to the opposite one. Its hooks and its buckle are
    not drawn."""
    strap, jar, leg = vessel.sizes.strap, vessel.bore / 2 + JAR_WALL, vessel.band_radius
    inner = [(leg, 0.0), (leg, rim), (jar, top)]
    outer = [(leg + _WEB, 0.0), (leg + _WEB, rim - _WEB), (jar + _WEB, top - _WEB)]
    right = [*inner[::-1], *outer]
    points = [*right, *((-x, z) for x, z in right[::-1])][::-1]
    span = -strap.width / 2, strap.width / 2, At(axis="x", turn=turn)
    over = tuple((side * x, z, 0.0) for x, z in outer[1:] for side in (1, -1))
    legs = (tuple((side * x, z, 0.0) for x, z in (*inner[:2], *outer[:2])) for side in (1, -1))
    bounds = tuple(Hull(corners, *span) for corners in (over, *legs))
    shape = Solid((Prism(ol.polygon(points), *span[:2], at=span[2]),), bounds=bounds)
    length = 50 * math.ceil((2 * (leg - top)) / 50 + 1)
    designation = f"{strap.name} strap {strap.width:g} × {length}, with two wire hooks"
    touching = ft.Feature("web", ft.CONTACT, 0.0, 0.0, 0.0)
    return Item("Jar strap", shape, WEBBING, (touching,), designation)


def jar(vessel: Vessel, link: str, mouth: float, floor: float, cage: str) -> Unit:
    unit, radius, length = Unit(), vessel.bore / 2 + JAR_WALL, floor - mouth
    disc = solid(Prism(ol.circle(radius), 0.0, MAT))
    item = Item("Jar mat", disc, RUBBER, ft.ends(0.0, MAT))
    mat = unit.add("Jar mat", item, link, shift(z=floor + JAR_BOTTOM))
    unit.join(ABUTTING, mat["back"], Place(cage, "floor"), way=Way(BENCH, FORWARD))

    body = Turned(0.0, ((length, radius, vessel.bore / 2), (JAR_BOTTOM, radius, 0.0)))
    designation = f"your own jar, Ø{2 * radius:g} × {length + JAR_BOTTOM + JAR_CAP:g} with its cap"
    item = Item(
        "Jar", solid(body), GLASS, ft.ends(0.0, length + JAR_BOTTOM), designation, clear=True
    )
    own = unit.add("Jar", item, link, shift(z=mouth))
    unit.join(ABUTTING, own["back"], mat["front"], way=Way(DOWELS, FORWARD, level=1))

    top = ft.Feature("top", ft.CONTACT, 0.0, 0.0, 0.0)
    shape, features = solid(cylinder(radius, 0.0, JAR_CAP)), (top, *ft.ends(0.0, JAR_CAP))
    item = Item("Jar cap", shape, PLASTIC, features, "comes with the jar", paint=(0.80, 0.25, 0.20))
    cap = unit.add("Jar cap", item, link, shift(z=mouth - JAR_CAP))
    unit.join(ABUTTING, cap["back"], own["front"], way=Way(BENCH, FORWARD))

    rim, way = (
        rim_of(vessel, mouth, length),
        Way(FLEX, FORWARD, advice="Hook it in, and pull it tight."),
    )
    for n, turn in enumerate(_DIAGONALS[:2]):
        item = _strap(vessel, rim, mouth - JAR_CAP - n * _WEB, turn)
        strap = unit.add(f"Jar strap {n + 1}", item, link)
        strap.closure = True
        unit.join(MESHING, strap["web"], Place(cage, "hooks"), way=way)
        unit.join(MESHING, strap["web"], cap["top"], play=n * _WEB)
    return unit

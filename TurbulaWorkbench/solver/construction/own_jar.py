"""The user's jar with its cap, and the buckles of the straps over that."""

from __future__ import annotations

from ..basics.spatial import shift
from ..geometry import outline as ol
from ..geometry.solid import Prism, Turned, cylinder, solid
from ..parts import feature as ft
from ..parts.connection import ABUTTING, BACKWARD, BENCH, DOWELS, FLEX, FORWARD, MESHING, Way
from ..parts.part import Item, Part, Place
from ..parts.roles import CAP
from ..parts.unit import Unit
from ..standards import BUCKLE, GLASS, PLASTIC, Strap
from ..standards.jars import JAR_BOTTOM, JAR_CAP, JAR_WALL

#: A strap's thickness.
WEB = 1.5


def touching(name: str) -> ft.Feature:
    return ft.Feature(name, ft.CONTACT, 0.0, 0.0, 0.0)


def own_jar(bore: float, link: str, mouth: float, floor: float, mat: Place) -> Unit:
    unit, radius, length = Unit(), bore / 2 + JAR_WALL, floor - mouth
    body = Turned(0.0, ((length, radius, bore / 2), (JAR_BOTTOM, radius, 0.0)))
    designation = f"your own jar, Ø{2 * radius:g} × {length + JAR_BOTTOM + JAR_CAP:g} with its cap"
    ends = ft.ends(0.0, length + JAR_BOTTOM)
    own = unit.add(
        "Jar",
        Item("Jar", solid(body), GLASS, ends, designation, clear=True, included=True),
        link,
        shift(z=mouth),
    )
    unit.join(ABUTTING, own["back"], mat, way=Way(DOWELS, FORWARD, level=1))

    shape = solid(cylinder(radius, 0.0, JAR_CAP))
    features = (touching("top"), *ft.ends(0.0, JAR_CAP))
    item = Item(
        "Jar cap",
        shape,
        PLASTIC,
        features,
        "comes with the jar",
        paint=(0.80, 0.25, 0.20),
        included=True,
    )
    cap = unit.add("Jar cap", item, link, shift(z=mouth - JAR_CAP))
    unit.join(ABUTTING, cap["back"], own["front"], way=Way(BENCH, FORWARD))
    return unit


def buckled(size: Strap, strap: Part, number: int, leg: float, end: float) -> Unit:
    """Lays the first or the second strap over the cap. The box round its buckle lies on its leg at
    y = `leg`, and ends at a level."""
    unit, (length, height), width, web = Unit(), size.buckle, size.width + 4, leg + WEB
    box = Prism(ol.rectangle(-width / 2, web, width / 2, web + height), end - length, end)
    designation = f"comes with the strap; up to {length:g} × {width:g} × {height:g} thick"
    item = Item("Strap buckle", solid(box), BUCKLE, (touching("back"),), designation, included=True)
    buckle = unit.add(f"Strap buckle {number}", item, strap.link, strap.seat)
    strap.closure = buckle.closure = True
    way = Way(FLEX, BACKWARD, level=-1, advice="Thread it on.")
    unit.join(MESHING, buckle["back"], strap["web"], way=way)
    unit.join(MESHING, strap["web"], Place(CAP, "top"), play=(number - 1) * WEB)
    return unit

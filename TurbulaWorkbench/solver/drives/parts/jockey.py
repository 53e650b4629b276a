"""A roller on a chain's slack strand, on a post whose foot slides under two screws in the frame."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace
from typing import NamedTuple

from ...basics.spatial import X, Z, shift
from ...basics.text import say
from ...geometry import outline as ol
from ...geometry.solid import Prism, cylinder, solid
from ...kinematics.joints import FRAME
from ...parts import feature as ft
from ...parts.connection import ABUTTING, BACKWARD, BENCH, CARRIERS, FITTED, MESHING, RUNNING, Way
from ...parts.hardware.circlips import circlip, grooved
from ...parts.hardware.housing import ball_bearing, housing_for
from ...parts.hardware.screws import Pattern, screws
from ...parts.part import Item, Place
from ...parts.section import Cut, Load, Shape
from ...parts.site import DriveSite
from ...parts.sizes import Sizes
from ...parts.unit import Mount, Unit
from ...standards import BEARINGS, PINS, POLYAMIDE, SHAFT_STEEL, STEEL, at_least
from .chain import CHAIN, Run, half_width

JOCKEY = "jockey"
#: Its push over the pull of the strand that it bends, by up to 10°.
PUSH = 0.17
_PLAY = 0.2
#: How far off the chain the roller is drawn.
_OFF = 0.1
_MOST_AXLE = 12


def _throat(post: float) -> float:
    return max(2, math.ceil(post / 3))


def _foot(bolts: Pattern, axle: float, post: float, travel: float) -> Item:
    thickness = bolts.size.diameter
    bore = ft.bore("bore", axle, 0, thickness)
    slots = bolts.slots(0, thickness, 0j, 1j * travel)
    land = math.ceil(math.sqrt(2) * _throat(post) + 0.5)
    _, last = bolts.points[-1]
    outline = ol.slot((0, 0), (0, last + travel), max(post + land, bolts.size.head / 2 + 2))
    shape = solid(Prism(outline, 0, thickness, ft.holes(bore, *slots)))
    return Item(
        "Jockey foot",
        shape,
        STEEL,
        (bore, *slots, *ft.ends(0, thickness)),
        note="its slots tension the chain",
    )


class _Roller(NamedTuple):
    item: Item
    axle: float
    radius: float
    width: float
    #: The radius of the post's shoulder, and the roller's room beyond its own width.
    shoulder: float
    end_play: float


def _roller(sizes: Sizes) -> _Roller:
    """A sealed ball bearing, where a small one is as wide as the chain. Else it is turned."""
    width = 2 * half_width(sizes.drive.chain)
    for size in BEARINGS.values():
        if size.width >= width and size.bore <= _MOST_AXLE:
            ring = ball_bearing(size)
            item = replace(
                ring, features=(*ring.features, ft.Feature("rim", ft.CONTACT, 0.0, 0, size.width))
            )
            return _Roller(
                item, size.bore, size.outer / 2, size.width, math.floor(size.inner_ring) / 2, 0.0
            )
    axle, width = at_least(PINS, 0.6 * sizes.shaft_diameter), 2 * math.ceil(width / 2)
    bore = ft.bore("bore", axle, 0, width, fit="D10")
    features = (bore, ft.Feature("rim", ft.CONTACT, 0.0, 0, width), *ft.ends(0, width))
    item = Item(
        "Jockey roller", solid(cylinder(axle, 0, width, bore=bore.radius)), POLYAMIDE, features
    )
    return _Roller(item, axle, axle, width, axle / 2 + 3, _PLAY)


def jockey(site: DriveSite, run: Run, depth: float) -> Unit:
    """For a chain at this depth."""
    unit, sizes = Unit(), site.sizes
    screw = housing_for(sizes.bearing).screw
    wheel = _roller(sizes)
    axle, post, width = wheel.axle, wheel.shoulder, wheel.width
    start, end = run.strand(1)
    outward = cmath.rect(1, float(run.normals[1][0]))
    spot = complex((start + end)[0]) / 2 + outward * (
        sizes.drive.chain.plate_height / 2 + wheel.radius + _OFF
    )
    seat = shift(spot.real, spot.imag, site.back)

    travel = math.ceil(0.6 * sizes.drive.chain.pitch)
    # Its head misses the post as the foot slides, and passes the roller on its way in.
    first = float(
        math.ceil(max(post + 1.5 * _throat(post) + travel, wheel.radius) + screw.head / 2 + 1)
    )
    bolts = Pattern("jockey", screw, ((0.0, first), (0.0, first + 2.0 * travel + screw.head)))
    thickness = screw.diameter
    foot = unit.add("Jockey foot", _foot(bolts, axle, post, travel), seat=seat)
    unit.include(
        screws(
            "Jockey screw",
            bolts,
            thickness + site.thickness,
            Mount(FRAME, seat @ shift(z=thickness)),
            through=[bolts.holes_in(foot.key)],
            into=unit.want(site.carrier, *bolts.taps(0.0, site.thickness, spot.real, spot.imag)),
            backwards=True,
        )
    )

    front = depth - width / 2 - site.back
    body, features = ft.turned(
        0.5,
        ft.Length(thickness - 0.5, axle, "spigot", "d11"),
        ft.Length(front - thickness, 2 * post),
        *grooved(ft.Length(width + wheel.end_play, axle, "axle", "f7")),
    )
    pillar = unit.add(
        "Jockey post", Item("Jockey post", solid(body), SHAFT_STEEL, features), seat=seat
    )
    roller = unit.add("Jockey roller", wheel.item, seat=seat @ shift(z=front))
    load = Load(JOCKEY, reach=front + width / 2 - thickness)
    root = (0, 0, thickness), Z, X, Shape(2 * post), load, "shaft_diameter"
    seam = Cut(pillar.key, say("weld"), *root, throat=_throat(post))
    unit.weld(pillar["spigot"], foot["bore"], seam, BACKWARD)
    unit.join(ABUTTING, foot["front"], Place(site.carrier, "back"), way=Way(CARRIERS, BACKWARD))
    unit.join(
        RUNNING if wheel.end_play else FITTED,
        roller["bore"],
        pillar["axle"],
        CHAIN,
        way=Way(BENCH, BACKWARD),
    )
    unit.join(
        MESHING, Place(CHAIN, "plates"), roller["rim"], CHAIN, play=0.1 * sizes.drive.chain.pitch
    )
    tip = Mount(FRAME, seat @ shift(z=front + width + wheel.end_play))
    unit.include(
        circlip(
            "Jockey circlip",
            axle,
            tip,
            pillar["groove"],
            roller["back"],
            CHAIN,
            play=wheel.end_play,
        )
    )
    return unit

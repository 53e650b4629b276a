"""A container with its lid and trunnions. Z runs inwards from the pin next to the lid."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Sequence

from ....basics.errors import DesignError, TooSmall
from ....basics.spatial import IDENTITY, Array, Y, shift
from ....basics.text import say
from ....geometry import outline as ol
from ....geometry.solid import At, Prism, Solid, cylinder
from ....parts import feature as ft
from ....parts.connection import OUTWARD
from ....parts.hardware.screws import tap_room
from ....parts.hardware.trunnion_pins import socket_cuts
from ....parts.part import Item, Place
from ....parts.section import INNER, Cut, Load, Shape, beam
from ....parts.unit import Chamber, Mount, Unit
from ....standards import Material
from . import jar, lids
from .fork import Fork
from .tube import LEAST_GROOVE, tube
from .vessel import Span, Vessel

GROUP = "Container and lid"
#: The keys of the first container and of its twin.
FIRST, SECOND = "container", "container_2"


def _require_depth(vessel: Vessel, length: float, share: float) -> None:
    """That a container with this share of the length is deeper than its flange."""
    least = math.ceil((vessel.flange_thickness + vessel.gasket + 2) / share - 1e-6)
    if length < least - 1e-6:
        reason = say(
            "the container is shallower than its own flange. {least:g} mm would do.", least=least
        )
        raise DesignError("container_length", reason)


def _flanged(vessel: Vessel, item: Item, face: float) -> Item:
    """With what its lid needs."""
    if vessel.sizes.clamped:
        groove, wall = lids.seal_groove(vessel, face)
        shape = Solid(item.solid.adds, (groove,))
        return replace(item, solid=shape, features=(wall, *item.features))
    (name, first), *others = item.blanks
    depth, blanks = vessel.flange_thickness, item.blanks
    if name == "flange":
        taps = vessel.lid_screws.taps(face, face + depth)
        blanks = (name, first._replace(holes=(*first.holes, *ft.holes(*taps)))), *others
    else:
        drilled = math.ceil(depth + tap_room(vessel.screw))
        sizes = f"{depth:g} deep, drilled {drilled:g} deep"
        taps = [tap._replace(sizes=sizes) for tap in vessel.lid_screws.taps(face, face + drilled)]
    shape = Solid(item.solid.adds, ft.cuts(*taps))
    return replace(item, solid=shape, features=(*taps, *item.features), blanks=blanks)


def container(
    vessel: Vessel,
    link: str,
    length: float,
    end: float,
    overhang: float,
    suffix: str = "",
    second: Span | None = None,
    seats: Sequence[ft.Feature] = (),
) -> Unit:
    """A tube `length` deep that reaches at least to z = `end`, with its lid at −overhang. It
    has a band for the trunnions at z = 0, and perhaps a `second`. Its `seats` are for a slide."""
    _require_depth(vessel, length, 1.0)
    mouth = -max(overhang, vessel.least_overhang)
    floor = mouth + length
    unit = Unit(GROUP)
    spans = [vessel.band_at(0.0), *filter(None, [second])]
    unit.chambers.append(Chamber(link, IDENTITY, vessel.bore / 2, mouth, floor))
    if vessel.sizes.jar:
        bottom = floor + vessel.under - vessel.end_thickness
        item = tube(vessel, jar.rim_of(vessel, mouth, length), bottom, end, spans)
        free = min(bottom, second[0] - vessel.taper) if second else bottom
        unit.add("Cage", jar.cage(vessel, item, bottom, free), link, key=FIRST)
        unit.include(jar.jar(vessel, link, mouth, floor, FIRST))
        return unit
    face = mouth + vessel.gasket
    item = _flanged(vessel, tube(vessel, face, floor, end, spans), face)
    part = unit.add(f"Container{suffix}", replace(item, features=(*item.features, *seats)), link)
    lid = lids.clamped if vessel.sizes.clamped else lids.screwed
    unit.include(lid(vessel, link, mouth, suffix, part.key))
    return unit


def trunnions(
    vessel: Vessel, fork: Fork, number: int, link: str, seat: Array = IDENTITY, on: str = FIRST
) -> Unit:
    """Two bosses on the tube, along X of `seat`, and the pins that hold them in a fork."""
    face, boss, along = fork.trunnion_face, vessel.boss, At(axis="x")
    saddle = vessel.saddle(boss, (-boss, boss), round_=True, banded=True)
    note = "both of a pair in one setting after welding"
    socket = fork.trunnion_pins.socket("pin", face, note=note)
    holes = socket_cuts(*socket)
    shape = Solid(
        (cylinder(boss, saddle.start, face, along),),
        (saddle.tube, *holes),
        weigh_as=Solid((cylinder(boss, saddle.mean, face, along),), holes),
    )
    item = Item("Trunnion", shape, vessel.sizes.container_material, (*socket, saddle.feature))
    unit = Unit(GROUP)
    first, second = (
        unit.add(f"Pin {number} trunnion {i + 1}", item, link, seat @ shift(turn=i * math.pi))
        for i in range(2)
    )
    band = Place(on, f"band {2 if seat[2, 3] else 1}")
    load, shell = Load(f"pin{number}", INNER), vessel.shell(on, banded=True)
    if vessel.sizes.jar:
        shell = shell._replace(rim=vessel.least_rim + seat[2, 3])
    for part in (first, second):
        seam = vessel.saddle_seam(part.key, 0.0, Shape(2 * boss), load, shell)
        seam, *body = beam(seam, face - vessel.band_radius)
        unit.weld(part["saddle"], band, seam, OUTWARD)
        unit.cuts += body
    unit.include(fork.pins(number, Mount(link, seat), (first["pin"], second["pin"])))
    return unit


def _require_room(end: float, least: float) -> None:
    if end < least:
        raise TooSmall(say("the container has no room between the pins"))


def single(vessel: Vessel, fork: Fork, length: float, end: float) -> Unit:
    """A container that hangs on pin 1 alone, and ends at z = `end`."""
    _require_room(end, vessel.land)
    overhang = length - end + vessel.under
    whole = container(vessel, "container", length, end, overhang)
    return Unit(GROUP, whole, trunnions(vessel, fork, 1, "container"))


def twins(
    vessel: Vessel,
    fork: Fork,
    second_link: str,
    length: float,
    ends: tuple[float, float],
    seats: Sequence[ft.Feature] = (),
) -> Unit:
    """A container on each pin, `length` deep together, which reach to their `ends`. The second
    has these `seats`."""
    # What joins the two stands on the thin tube.
    _require_room(min(ends), vessel.shoulder + LEAST_GROOVE)
    insides = [end - vessel.end_thickness for end in ends]
    overhang = max((length - sum(insides)) / 2, vessel.least_overhang)
    shares = [(inside + overhang) / (sum(insides) + 2 * overhang) for inside in insides]
    _require_depth(vessel, length, min(shares))
    unit = Unit(GROUP)
    rows = zip((1, 2), ("container", second_link), ("", " 2"), (FIRST, SECOND), ends, shares)
    for number, link, suffix, key, end, share in rows:
        depth, own = round(share * length, 6), seats if key == SECOND else ()
        unit.include(container(vessel, link, depth, end, overhang, suffix, seats=own))
        unit.include(trunnions(vessel, fork, number, link, on=key))
    return unit


def crosshead(vessel: Vessel, fork: Fork, link: str, material: Material) -> Unit:
    """A bar between the arms of fork 2, where the container does not reach so far. It is of the
    metal that is welded to it."""
    face, half = fork.trunnion_face, vessel.boss
    pins = fork.trunnion_pins
    sockets = (*pins.socket("first pin", face), *pins.socket("second pin", face, math.pi))
    blank = Prism(ol.rectangle(-face, -half, face, half), -half, half)
    features = (*sockets, *ft.ends(-half, half))
    unit = Unit(GROUP)
    item = Item("Crosshead", Solid((blank,), socket_cuts(*sockets)), material, features)
    bar = unit.add("Crosshead", item, link)
    load = Load("pin2", INNER)
    for side in (1, -1):
        root = (side * half, 0, 0), (side, 0, 0), Y, Shape(2 * half, 2 * half)
        unit.cuts += beam(Cut(bar.key, say("middle"), *root, load, "pin_diameter"), face - half)
    unit.include(fork.pins(2, Mount(link), (bar["first pin"], bar["second pin"])))
    return unit

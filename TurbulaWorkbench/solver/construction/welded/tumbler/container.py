"""A container with its lid and trunnions. Z runs inwards from the pin next to the lid."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Sequence

from ....basics.errors import DesignError, TooSmall
from ....basics.spatial import IDENTITY, Array, Y, shift
from ....basics.text import say
from ....geometry import outline as ol
from ....geometry.solid import At, Prism, Solid, Step, Turned, cylinder, solid
from ....parts import feature as ft
from ....parts.connection import OUTWARD
from ....parts.hardware.trunnion_pins import socket_cuts
from ....parts.part import Item, OwnWeld, Place
from ....parts.section import INNER, Cut, Load, Shape, beam
from ....parts.unit import Chamber, Mount, Unit
from ....standards import Material
from . import jar, lids
from .fork import Fork
from .vessel import Span, Vessel

GROUP = "Container and lid"
#: The keys of the first container and of its twin.
FIRST, SECOND = "container", "container_2"
_FLANGE = "The flange's bore is the tube's. Weld it from the inside; then face and drill it."
_BANDS = "The bands take the place of so much tube. Taper their edges by 1 in 4."


def _require_depth(vessel: Vessel, length: float, share: float) -> None:
    """That a container with this share of the length is deeper than its flange."""
    least = math.ceil((vessel.flange_thickness + vessel.gasket + 2) / share - 1e-6)
    if length < least - 1e-6:
        reason = say(
            "the container is shallower than its own flange. {least:g} mm would do.", least=least
        )
        raise DesignError("container_length", reason)


def _bands(vessel: Vessel, spans: Sequence[Span]) -> list[ft.Feature]:
    return [ft.seat(f"band {n}", 2 * vessel.band_radius, *span) for n, span in enumerate(spans, 1)]


def _tube(vessel: Vessel, face: float, floor: float, end: float, spans: Sequence[Span]) -> Item:
    """From its flange's face to `end`. Where that lies past the bottom, it goes on as a skirt.
    Where it has bands, they cover these spans."""
    inner, outer = vessel.inner, vessel.radius
    rim, bottom = vessel.flange_thickness, vessel.end_thickness
    back, bands = max(end, floor + bottom), _bands(vessel, spans)
    thick = bands if vessel.band > vessel.wall else []
    edges = {face, face + rim, floor, floor + bottom, back}
    levels = sorted({round(z, 6) for z in edges.union(*((b.start, b.end) for b in thick))})

    def step(start: float, stop: float) -> Step:
        z = (start + stop) / 2
        banded = any(band.start < z < band.end for band in thick)
        outside = vessel.flange if z < face + rim else vessel.band_radius if banded else outer
        return stop - start, outside, 0.0 if floor < z < floor + bottom else inner

    body = Turned(face, tuple(map(step, levels, levels[1:])))
    features = (*bands, ft.seat("tube", 2 * outer, face + rim, back), *ft.ends(face, back))
    flange = f"flange Ø{2 * vessel.flange:g} × {rim:g} and " * bool(rim)
    stock = (
        f"tube Ø{2 * outer:g} × {math.ceil(max(end, floor) - face)}, rolled from sheet "
        f"{vessel.wall:g}; {flange}bottom Ø{2 * inner:g} × {bottom:g} welded on"
    )
    if thick:
        widths = " and ".join(f"{math.ceil(band.end - band.start - 1e-6)}" for band in thick)
        stock += (
            f"; {'band' if len(thick) == 1 else 'bands'} {widths} wide, rolled from sheet "
            f"{vessel.band:g}, tapered at the edges and butt-welded in"
        )
    blanks = (("bottom", Prism(ol.circle(inner), 0, bottom)),)
    material = vessel.sizes.container_material
    welds = [
        OwnWeld("bottom", (-inner, 0.0, floor)),
        OwnWeld("tube's seam", (inner, 0.0, (face + floor) / 2), all_round=False),
        *[OwnWeld("flange", (inner, 0.0, face + rim))] * bool(rim),
        *(OwnWeld("each band's edges", (-inner, 0.0, band.end)) for band in thick[:1]),
    ]
    tube = Item("Container", solid(body), material, features, stock=stock, blanks=blanks)
    joining = [_FLANGE] * bool(rim) + [_BANDS] * bool(thick)
    return replace(tube, welds=tuple(welds), tubular=True, joining=tuple(joining))


def _flanged(vessel: Vessel, tube: Item, face: float) -> Item:
    """With what its lid needs."""
    rim = vessel.flange_thickness
    taps = [] if vessel.sizes.clamped else vessel.lid_screws.taps(face, face + rim)
    cuts, own = ft.cuts(*taps), taps
    if vessel.sizes.clamped:
        groove, wall = lids.seal_groove(vessel, face)
        cuts, own = (groove,), [wall]
    blank = Prism(ol.circle(vessel.flange), 0, rim, (ol.circle(vessel.radius), *ft.holes(*taps)))
    return replace(
        tube,
        solid=Solid(tube.solid.adds, cuts),
        features=(*own, *tube.features),
        blanks=(("flange", blank), *tube.blanks),
    )


def _cage(vessel: Vessel, tube: Item, floor: float, free: Span) -> Item:
    holes, cuts, weights = jar.openings(vessel, free)
    adds, hooks = tube.solid.adds, ft.Feature("hooks", ft.CONTACT, 0.0, 0.0, 0.0)
    shape = Solid(adds, tuple(cuts), weigh_as=Solid(adds, tuple(weights)))
    features = (*tube.features, *holes, hooks, ft.face("floor", floor, -1))
    return replace(tube, name="Cage", solid=shape, features=features)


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
        item = _tube(vessel, jar.rim_of(vessel, mouth, length), bottom, end, spans)
        free = vessel.shoulder, min(bottom, second[0]) if second else bottom
        unit.add("Cage", _cage(vessel, item, bottom, free), link, key=FIRST)
        unit.include(jar.jar(vessel, link, mouth, floor, FIRST))
        return unit
    face = mouth + vessel.gasket
    item = _flanged(vessel, _tube(vessel, face, floor, end, spans), face)
    tube = unit.add(f"Container{suffix}", replace(item, features=(*item.features, *seats)), link)
    lid = lids.clamped if vessel.sizes.clamped else lids.screwed
    unit.include(lid(vessel, link, mouth, suffix, tube.key))
    return unit


def trunnions(
    vessel: Vessel, fork: Fork, number: int, link: str, seat: Array = IDENTITY, tube: str = FIRST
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
    band = Place(tube, f"band {2 if seat[2, 3] else 1}")
    load, shell = Load(f"pin{number}", INNER), vessel.shell(tube, banded=True)
    if vessel.sizes.jar:
        shell = shell._replace(rim=vessel.least_rim + seat[2, 3])
    for part in (first, second):
        seam = vessel.saddle_seam(part.key, 0.0, Shape(2 * boss), load, shell)
        seam, *body = beam(seam, face - vessel.band_radius)
        unit.weld(part["saddle"], band, seam, OUTWARD)
        unit.cuts += body
    unit.include(fork.pins(number, Mount(link, seat), (first["pin"], second["pin"])))
    return unit


def _require_trunnions(vessel: Vessel, end: float) -> None:
    if end < vessel.shoulder + 2:
        raise TooSmall(say("the container has no room between the pins"))


def single(vessel: Vessel, fork: Fork, length: float, end: float) -> Unit:
    """A container that hangs on pin 1 alone, and ends at z = `end`."""
    _require_trunnions(vessel, end)
    overhang = length - end + vessel.under
    tube = container(vessel, "container", length, end, overhang)
    return Unit(GROUP, tube, trunnions(vessel, fork, 1, "container"))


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
    _require_trunnions(vessel, min(ends))
    insides = [end - vessel.end_thickness for end in ends]
    overhang = max((length - sum(insides)) / 2, vessel.least_overhang)
    shares = [(inside + overhang) / (sum(insides) + 2 * overhang) for inside in insides]
    _require_depth(vessel, length, min(shares))
    unit = Unit(GROUP)
    rows = zip((1, 2), ("container", second_link), ("", " 2"), (FIRST, SECOND), ends, shares)
    for number, link, suffix, key, end, share in rows:
        depth, own = round(share * length, 6), seats if key == SECOND else ()
        unit.include(container(vessel, link, depth, end, overhang, suffix, seats=own))
        unit.include(trunnions(vessel, fork, number, link, tube=key))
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

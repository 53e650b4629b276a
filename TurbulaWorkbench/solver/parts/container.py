"""A container with its lid and trunnions. Z runs inwards from the pin next to the lid."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Iterable

import numpy as np

from ..errors import DesignError, TooSmall
from ..geometry import outline as ol
from ..geometry.solid import At, Prism, Solid, Turned, cylinder, solid
from ..sizes import Sizes
from ..spatial import IDENTITY, Array, shift
from ..standards import RUBBER, SHEETS, Screw, at_least, screw_at_least
from ..text import say
from . import fasteners as fx
from . import pivots
from .fork import add_fork_pins
from .kit import Chamber, Kit
from .part import Item

GASKET = 1.0


@dataclass(frozen=True)
class Vessel:
    """The sizes that follow from a container's bore."""

    bore: float
    sizes: Sizes

    @property
    def wall(self) -> float:
        return self.sizes.wall_thickness or at_least(SHEETS, 1.0 + self.bore / 125)

    @property
    def radius(self) -> float:
        """Outside the tube."""
        return self.bore / 2 + self.wall

    @property
    def screw(self) -> Screw:
        return screw_at_least(1.9 + self.bore / 75)

    @property
    def bolt_circle(self) -> float:
        return self.radius + self.screw.diameter / 2 + 1

    @property
    def flange(self) -> float:
        return math.ceil(self.bolt_circle + self.screw.head / 2)

    @property
    def flange_thickness(self) -> float:
        return self.screw.diameter + 1

    @property
    def end_thickness(self) -> float:
        """Of the lid and the bottom."""
        return at_least(SHEETS, 1.3 * self.wall)

    @property
    def plate(self) -> float:
        """Of a disc on the tube's end that carries a joint."""
        return math.ceil(1.5 * self.end_thickness)

    @property
    def boss(self) -> float:
        """The radius of a trunnion."""
        return pivots.eye_radius(self.sizes.pin_diameter)

    @property
    def least_overhang(self) -> float:
        """From a pin to the inside of the lid."""
        return self.boss + 2 + self.flange_thickness + GASKET

    @property
    def least_bore(self) -> float:
        """That takes the trunnions."""
        return 2 * math.ceil(self.boss + 1)

    def half_width(self, widest: float = 0.0) -> float:
        """What a fork must leave free, for this container and anything wider on it."""
        pin = self.sizes.pin_diameter
        if self.bore < self.least_bore:
            reason = say(
                "{bore:g} mm is too narrow to take trunnions for {pin:g} mm pins. "
                "{least} mm would do.",
                bore=self.bore,
                pin=pin,
                least=self.least_bore,
            )
            raise DesignError("container_diameter", reason)
        tapped = self.radius + pivots.thread_depth(pin) + 1
        clear = max(self.flange, widest) + self.sizes.gap
        return math.ceil(max(tapped, clear) + fx.bush_size(pin).lip)


def trunnion_face(kit: Kit) -> float:
    """From the container's axis to where a fork's bush bears."""
    return kit.fork.half_width - fx.bush_size(kit.fork.pin).lip


def saddle(vessel: Vessel, half_width: float, round_: bool = False) -> tuple[float, float, Turned]:
    """For a square or round piece welded on the tube at +X: where it must start, where it starts
    on average, and the tube to cut from it."""
    radius, across = vessel.radius, np.linspace(-0.975, 0.975, 40)
    start = math.sqrt(radius**2 - half_width**2) - 0.2
    widths = np.sqrt(1 - across**2 * round_)
    mean = np.average(np.sqrt(radius**2 - (half_width * across) ** 2), weights=widths)
    return start, float(mean), cylinder(radius, -5000.0, 5000.0)


def _require_depth(vessel: Vessel, length: float, share: float) -> None:
    """That a container with this share of the length is deeper than its flange."""
    least = math.ceil((vessel.flange_thickness + GASKET + 2) / share - 1e-6)
    if length < least - 1e-6:
        reason = say(
            "the container is shallower than its own flange. {least:g} mm would do.", least=least
        )
        raise DesignError("container_length", reason)


def add_container(
    kit: Kit,
    vessel: Vessel,
    link: str,
    seat: Array,
    length: float,
    end: float,
    overhang: float,
    suffix: str = "",
    joints: Iterable[str] = (),
) -> None:
    """A tube `length` deep that reaches at least to z = `end`, with its lid at −overhang.

    Where it is too short to reach, the bottom is set in and the tube goes on as a skirt.
    """
    kit.group = "Container and lid"
    material, screw = kit.sizes.container_material, vessel.screw
    inner, outer, rim = vessel.bore / 2, vessel.radius, vessel.flange_thickness
    mouth = -max(overhang, vessel.least_overhang)
    _require_depth(vessel, length, 1.0)
    floor, face = mouth + length, mouth + GASKET
    steps = (
        (rim, vessel.flange, inner),
        (floor - face - rim, outer, inner),
        (vessel.end_thickness, outer, 0.0),
        (end - floor - vessel.end_thickness, outer, inner),
    )
    count = 4 if vessel.bore < 100 else 6 if vessel.bore < 200 else 8 if vessel.bore < 350 else 12
    # No screw lies in line with the pins, where the fork passes closest.
    bolts = ol.ring_points(count, vessel.bolt_circle)
    taps = tuple(cylinder(screw.tap_drill / 2, face, face + rim, At(x, y)) for x, y in bolts)
    shape = Solid((Turned(face, steps),), taps)
    stock = (
        f"tube Ø{2 * outer:g} × {math.ceil(max(end, floor) - face)}, rolled from sheet "
        f"{vessel.wall:g}; flange Ø{2 * vessel.flange:g} × {rim:g} and bottom Ø{vessel.bore:g} × "
        f"{vessel.end_thickness:g} welded on"
    )
    ring = (ol.circle(outer), *fx.holes(bolts, screw.tap_drill))
    blanks = (
        ("flange", Prism(ol.circle(vessel.flange), 0, rim, ring)),
        ("bottom", Prism(ol.circle(inner), 0, vessel.end_thickness)),
    )
    item = Item("Container", shape, material, fits=f"tap {screw.name}", stock=stock, blanks=blanks)
    kit.add(f"Container{suffix}", item, link, seat, held_by="its trunnions", joints=joints)
    kit.chambers.append(Chamber(link, seat, inner, mouth, floor))

    disc, holes = ol.circle(vessel.flange), fx.holes(bolts, screw.clearance_hole)
    item = Item("Lid gasket", solid(Prism(disc, 0, GASKET, (ol.circle(inner), *holes))), RUBBER)
    kit.add(f"Lid{suffix} gasket", item, link, seat @ shift(z=mouth), held_by="the lid's screws")
    top = seat @ shift(z=mouth - vessel.end_thickness)
    item = Item("Lid", solid(Prism(disc, 0, vessel.end_thickness, holes)), material)
    kit.add(f"Lid{suffix}", item, link, top, held_by=f"{count} screws")
    room = vessel.end_thickness + GASKET + rim
    fx.add_screws(kit, f"Lid{suffix} screw", screw, room, link, top, bolts, into="flange")


def add_trunnions(kit: Kit, vessel: Vessel, number: int, link: str, seat: Array) -> None:
    """Two bosses on the tube, along X of `seat`, and the pins that hold them in a fork."""
    pin, face = kit.fork.pin, trunnion_face(kit)
    start, mean, tube = saddle(vessel, vessel.boss, round_=True)
    hole, along = pivots.trunnion_holes(pin, face)[0], At(axis="x")
    shape = Solid(
        (cylinder(vessel.boss, start, face, along),),
        (tube, hole),
        weigh_as=Solid((cylinder(vessel.boss, mean, face, along),), (hole,)),
    )
    fits = f"tap {pivots.trunnion_thread(pin).name}, both of a pair in one setting after welding"
    item = Item("Trunnion", shape, kit.sizes.container_material, fits=fits)
    for side in (0, 1):
        label, where = f"Pin {number} trunnion {side + 1}", seat @ shift(turn=side * math.pi)
        kit.add(label, item, link, where, held_by="welded to the tube", joints=[f"pin{number}"])
    add_fork_pins(kit, number, link, seat)


def _require_trunnions(vessel: Vessel, end: float) -> None:
    if end < vessel.boss + 2:
        raise TooSmall(say("the container has no room between the pins"))


def add_single(kit: Kit, vessel: Vessel, length: float, end: float) -> None:
    """A container that hangs on pin 1 alone, and ends at z = `end`."""
    _require_trunnions(vessel, end)
    overhang = length - end + vessel.end_thickness
    add_container(kit, vessel, "container", IDENTITY, length, end, overhang)
    add_trunnions(kit, vessel, 1, "container", IDENTITY)


def add_twins(
    kit: Kit,
    vessel: Vessel,
    second: str,
    length: float,
    ends: tuple[float, float],
    joints: Iterable[str] = (),
) -> None:
    """A container on each pin, `length` deep together, which reach to their `ends`."""
    _require_trunnions(vessel, min(ends))
    insides = [end - vessel.end_thickness for end in ends]
    overhang = max((length - sum(insides)) / 2, vessel.least_overhang)
    shares = [(inside + overhang) / (sum(insides) + 2 * overhang) for inside in insides]
    _require_depth(vessel, length, min(shares))
    for number, (link, end, share) in enumerate(zip(("container", second), ends, shares), 1):
        own, suffix = round(share * length, 6), f" {number}" * (number > 1)
        add_container(kit, vessel, link, IDENTITY, own, end, overhang, suffix, joints)
        add_trunnions(kit, vessel, number, link, IDENTITY)


def add_crosshead(kit: Kit, vessel: Vessel, link: str) -> None:
    """A bar between the arms of fork 2, where the container does not reach so far."""
    pin, face, half = kit.fork.pin, trunnion_face(kit), vessel.boss
    bar = Prism(ol.rectangle(-face, -half, face, half), -vessel.boss, vessel.boss)
    shape, fits = (
        Solid((bar,), pivots.trunnion_holes(pin, face)),
        f"tap {pivots.trunnion_thread(pin).name}",
    )
    item = Item("Crosshead", shape, kit.sizes.container_material, fits=fits)
    kit.add("Crosshead", item, link, held_by="two trunnion pins", joints=["pin2"])
    add_fork_pins(kit, 2, link, IDENTITY)

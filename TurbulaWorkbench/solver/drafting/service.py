"""The figures that a fitter needs: torques, tensions, and what to look after, and when."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple, Sequence

from ..basics.findings import Finding
from ..basics.spatial import inverse
from ..drives.drive import Tension
from ..parts import feature as ft
from ..parts.assembly import Assembly
from ..parts.connection import SCREWED, Connection
from ..parts.part import SCREW, SET_SCREW
from ..structure.durability import Durability

#: The stress to which a screw of class 8.8 is tightened, in MPa; and torque over preload times
#: diameter, for a dry thread.
_PRELOAD, _NUT_FACTOR = 0.7 * 640, 0.2
#: Of a tapped thread: the share of its cylinder that shears, and the safety against that.
_SHEARED, _SAFETY = 0.75, 1.25
#: The yield strength that is assumed of a motor's housing.
_CAST = 120.0
#: A span is pressed aside by its length over this, which takes a sixteenth of its tension.
_PRESSED = 64
#: How far a ball carriage runs on one greasing, in km.
_GREASED = 100.0


def rough(value: float) -> float:
    """Rounded down to two figures."""
    step = 10.0 ** (math.floor(math.log10(max(value, 1e-9))) - 1)
    return float(f"{step * math.floor(value / step + 1e-9):.2g}")


def _torque(assembly: Assembly, connection: Connection) -> tuple[str, float]:
    places = connection.held, connection.holder
    screw, hole = sorted(places, key=lambda place: assembly.feature(place).form != ft.THREAD)
    thread, tapped = assembly.feature(screw), assembly.feature(hole)
    within = (inverse(assembly.axes(hole)) @ assembly.axes(screw))[2]
    low, high = sorted(float(within @ (0, 0, z, 1)) for z in (thread.start, thread.end))
    engaged = min(high, tapped.end) - max(low, tapped.start)
    # The tapping size is the diameter less one pitch.
    area = math.pi / 4 * (tapped.size - 0.94 * (tapped.size - tapped.drawn)) ** 2
    shear = (assembly.part(hole.part).item.material.strength or _CAST) / math.sqrt(3)
    force = min(_PRELOAD * area, shear * _SHEARED * math.pi * tapped.size * engaged / _SAFETY)
    # A set screw's socket is small, and a lid's screws press a soft gasket.
    gentle = assembly.part(screw.part).item.kind == SET_SCREW or assembly.part(screw.part).closure
    return screw.part, rough(_NUT_FACTOR * force * tapped.size / 1e3 * (0.4 if gentle else 1.0))


def torques(assembly: Assembly) -> dict[str, float]:
    """In N·m, by the screws' keys: what the screw stands, or the thread that it goes into."""
    found = (_torque(assembly, each) for each in assembly.connections if each.kind == SCREWED)
    return {key: size for key, size in found if assembly.part(key).item.kind in (SCREW, SET_SCREW)}


def deflection_test(tension: Tension) -> tuple[float, float]:
    """The force that presses the middle of a span aside, and by how much."""
    return 4 * tension.pull / _PRESSED, tension.span / _PRESSED


class Duty(NamedTuple):
    hours: float
    what: str
    parts: tuple[str, ...]


def upkeep(durability: Durability, findings: Sequence[Finding]) -> Iterator[Duty]:
    """Nothing is left for longer than the life that was asked for."""
    machine, found = durability.machine, {each.check: each for each in findings}
    life = machine.bearing_life
    for each in durability.running:
        what = (
            f"Replace the bushes or the facing; sooner if its play grows by {each.lining.wear:g}"
            " mm. Measure it four times as often."
        )
        yield Duty(
            rough(min(each.hours, life)), what, each.bushes.parts or (each.bushes.bore.part,)
        )
    for carriages in durability.carriages:
        parts = carriages.guideway.parts
        what = "Wipe the rails, and give the carriages a grease that is made for short strokes."
        yield Duty(rough(min(_GREASED / carriages.km_an_hour, life)), what, parts)
        what = "Replace the carriages with their rails, or as soon as one is rough or has play."
        yield Duty(rough(min(carriages.hours, life)), what, parts)
    bearing = found["bearing-life"]
    what = "Replace the ball bearings, or as soon as one is rough or loud. The weakest is:"
    yield Duty(rough(min(bearing.value, life)), what, tuple(bearing.parts))
    crack = found["fatigue"]
    site = durability.sites[0]
    where = f"the {site.name}, on {machine.assembly.part(site.parts[0]).label}"
    what = f"Test the welds and shafts for cracks, with dye. The likeliest place is {where}."
    yield Duty(rough(life / (10 if crack.status == "ok" else 100)), what, tuple(crack.parts))

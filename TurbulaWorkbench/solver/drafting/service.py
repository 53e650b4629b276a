"""The figures that a fitter needs: torques, tensions, and what to look after, and when."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple, Sequence

from ..basics.findings import Finding
from ..drives.drive import Tension
from ..parts.assembly import Assembly
from ..parts.connection import WELDED
from ..structure.durability import Durability
from ..structure.preload import preloads

#: A span is pressed aside by its length over this, which takes a sixteenth of its tension.
_PRESSED = 64
#: How far a ball carriage runs on one greasing, in km.
_GREASED = 100.0


def rough(value: float) -> float:
    """Rounded down to two figures."""
    step = 10.0 ** (math.floor(math.log10(max(value, 1e-9))) - 1)
    return float(f"{step * math.floor(value / step + 1e-9):.2g}")


def torques(assembly: Assembly) -> dict[str, float]:
    """In N·m, by the screws' keys."""
    return {each.screw.key: rough(each.torque) for each in preloads(assembly)}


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
    test = (
        "Test the welds and shafts for cracks, with dye."
        if any(each.kind == WELDED for each in machine.assembly.connections)
        else "Look for cracks, whitened plastic and loose bonds, under a bright light."
    )
    what = f"{test} The likeliest place is {where}."
    yield Duty(rough(life / (10 if crack.status == "ok" else 100)), what, tuple(crack.parts))

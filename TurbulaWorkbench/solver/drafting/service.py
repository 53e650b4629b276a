"""The figures that a fitter needs: torques, tensions, and what to look after, and when."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple, Sequence

from ..basics.findings import Finding
from ..basics.spatial import inverse
from ..construction import feature as ft
from ..construction.assembly import Assembly
from ..construction.connection import SCREWED, Connection
from ..drives.drive import TAUTER
from ..structure.lasting import Lasting

#: The stress to which a screw of class 8.8 is tightened, in MPa; and torque over preload times
#: diameter, for a dry thread.
_PRELOAD, _NUT_FACTOR = 0.7 * 640, 0.2
#: Of a tapped thread: the share of its cylinder that shears, and the safety against that.
_SHEARED, _SAFETY = 0.75, 1.25
#: The yield strength that is assumed of a motor's housing.
_CAST = 120.0
#: A span is pressed aside by its length over this, which takes a sixteenth of its tension.
_PRESSED = 64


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
    gentle = "4029" in assembly.part(screw.part).item.designation or screw.part.startswith("lid")
    return screw.part, rough(_NUT_FACTOR * force * tapped.size / 1e3 * (0.4 if gentle else 1.0))


def torques(assembly: Assembly) -> dict[str, float]:
    """In N·m, by the screws' keys: what the screw stands, or the thread that it goes into."""
    found = (_torque(assembly, each) for each in assembly.connections if each.kind == SCREWED)
    return {key: size for key, size in found if assembly.part(key).item.designation[:3] == "ISO"}


class Tension(NamedTuple):
    #: In each strand at rest, in N.
    pull: float
    span: float

    @property
    def test(self) -> tuple[float, float]:
        """The force that presses the middle of a span aside, and by how much."""
        return 4 * self.pull / _PRESSED, self.span / _PRESSED


def tensions(findings: Sequence[Finding], results: dict[str, float]) -> dict[str, Tension]:
    """Of the `belt`, and of a `chain` whose load reverses. Neither strand may go slack."""
    values = {each.check: each.value for each in findings}
    found = {"belt": Tension(0.6 * values["belt-pull"], results["belt_centres_mm"])}
    if values.get("chain-reversal", 0.0) > 0 and "chain_centres_mm" in results:
        found["chain"] = Tension(TAUTER * values["chain-reversal"], results["chain_centres_mm"])
    return found


class Duty(NamedTuple):
    hours: float
    what: str
    parts: tuple[str, ...]


def upkeep(lasting: Lasting, findings: Sequence[Finding]) -> Iterator[Duty]:
    """Nothing is left for longer than the life that was asked for."""
    machine, found = lasting.machine, {each.check: each for each in findings}
    life = machine.bearing_life
    for each in lasting.running:
        what = (
            f"Replace the bushes or the facing; sooner if its play grows by {each.lining.wear:g}"
            " mm. Measure it four times as often."
        )
        yield Duty(
            rough(min(each.hours, life)), what, each.bushes.parts or (each.bushes.bore.part,)
        )
    bearing = found["bearing-life"]
    what = "Replace the ball bearings, or as soon as one is rough or loud. The weakest is:"
    yield Duty(rough(min(bearing.value, life)), what, tuple(bearing.parts))
    crack = found["fatigue"]
    what = f"Test the welds and shafts for cracks, with dye. {crack.message.partition('. ')[0]}."
    yield Duty(rough(life / (10 if crack.status == "ok" else 100)), what, tuple(crack.parts))

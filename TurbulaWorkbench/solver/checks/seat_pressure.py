"""Whether every screw can be tightened enough to stay tight, without sinking into its seat."""

from __future__ import annotations

from ..basics.findings import OK, Finding, grade
from ..basics.text import joined, say
from ..loads.duty import Duty
from ..structure.preload import NUT_FACTOR, Preload, preloads

#: A screw that clamps metal needs this share of the preload that its thread stands.
_LEAST_SHARE = 0.2
#: The torque that undoes a screw, over that which tightened it; and the safety against a bush's
#: friction doing so.
_UNDOING, _SAFETY = 0.7, 2.0


def _needed(duty: Duty, preload: Preload) -> float:
    """In N. A screw that is a pin has its bush's friction to hold, and clamps nothing."""
    machine = duty.dynamics.machine
    for name, bushes in machine.assembly.bushes.items():
        if preload.screw.key in bushes.parts:
            load = duty.pressures[name].value * bushes.area
            friction = machine.friction * load * bushes.diameter / 2
            return _SAFETY * friction / (_UNDOING * NUT_FACTOR * preload.diameter)
    return _LEAST_SHARE * preload.most


def seat_finding(duty: Duty) -> Finding:
    """Each is taken at the manual's torque, or at what it needs if that is more."""
    pressures = [
        (max(each.force, _needed(duty, each)) / each.seat.area, each.seat, each.screw)
        for each in preloads(duty.dynamics.machine.assembly)
        if each.seat
    ]
    pressure, seat, screw = max(pressures, key=lambda each: round(each[0] / each[1].limit, 6))
    status = grade(pressure / seat.limit, 1.0, 1.5)
    text: str = say(
        "Of {count} preloaded screws, {screw} presses hardest on its seat: {pressure:.0f} MPa on "
        "{part}, where {limit:.0f} MPa is allowed.",
        count=len(pressures),
        screw=screw.label,
        pressure=pressure,
        part=seat.part.label,
        limit=seat.limit,
    )
    if status != OK:
        advice = say("It would sink in and come loose. Choose a larger pin_diameter, or less load.")
        text = joined([text, advice])
    parts = screw.key, seat.part.key
    return Finding("seat-pressure", screw.label, status, text, pressure, seat.limit, 0.0, parts)

"""Says so where a machine keeps a warning because no stock part is large enough."""

from __future__ import annotations

from typing import Any, Iterator

from ..basics.errors import DesignError
from ..basics.findings import OK, WARNING, Finding
from ..basics.text import joined, say
from ..inputs import INPUTS
from .loaded import Loaded
from .rounds import size

#: Those of a drive's checks that only another gear motor would pass.
_OF_MOTOR = ("motor-shaft", "stress")


def _lacking(loaded: Loaded) -> Iterator[str]:
    machine, asked = loaded.machine, loaded.requirements()
    findings = machine.drive.load_findings(loaded.duty.drive_load)
    if any(each.status != OK and each.check in _OF_MOTOR for each in findings):
        yield say("No stock gear motor for this drive bears these loads.")
    for name, now in machine.sized.items():
        stock = INPUTS[name].stock if name in machine.inputs else ()
        if stock and max(stock) <= now < asked[name]:
            yield say(
                "No stock part bears these loads: the largest {name} is {size:g} mm.",
                name=name,
                size=now,
            )


def _changes(loaded: Loaded) -> Iterator[tuple[str, Any]]:
    """The mechanism's usual drive; then half the volume."""
    given, usual = loaded.machine.given, loaded.machine.drives[0]
    if given["drive"] != usual:
        yield "drive", usual
    if "volume" in given:
        yield "volume", float(f"{given['volume'] / 2:.2g}")


def out_of_stock(loaded: Loaded) -> list[Finding]:
    """A `sizing` warning with an input that would do. A part that was chosen speaks for itself."""
    given = loaded.machine.given
    if any(INPUTS[name].sizes_a_part for name in given):
        return []
    cause = next(_lacking(loaded), "")
    for name, value in _changes(loaded) if cause else ():
        try:
            other = size({**given, name: value})
        except DesignError:
            continue
        if not any(other.shortfall()):
            cure = say(
                "Setting {name} to {value} would do, for {mass:.0f} kg.",
                name=name,
                value=INPUTS[name].rounded(value),
                mass=other.mass,
            )
            text = joined([cause, cure])
            return [Finding("sizing", name, WARNING, text, loaded.mass / other.mass, 0.0)]
    return []

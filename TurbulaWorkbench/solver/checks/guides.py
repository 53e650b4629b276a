"""The limits that a slider's ball carriages are held to."""

from __future__ import annotations

from typing import Iterator

from ..basics.findings import Finding, limit_finding
from ..basics.text import hours, say
from ..structure.durability import Durability
from ..structure.guideways import Carriages

#: The maker's least, where there are impacts or vibration.
GUIDE_SAFETY = 3.0


def rating_used(durability: Durability, carriages: Carriages) -> float:
    """The greater share, of the dynamic rating and of the static one."""
    dynamic = (durability.machine.bearing_life / carriages.hours) ** (1 / 3)
    return float(max(dynamic, GUIDE_SAFETY / carriages.safety))


def guide_findings(durability: Durability) -> Iterator[Finding]:
    wanted = durability.machine.bearing_life
    for each in durability.carriages:
        life, safety, cure = each.hours, each.safety, each.guideway.sized_by
        text = say(
            "The shortest bearing life (L10) is {life}, at {part}; {wanted} is required.",
            part=each.mean.where,
            life=hours(life),
            wanted=hours(wanted, 6),
        )
        yield limit_finding("guide-life", each.mean, life, wanted, wanted / life, 10, text, cure)
        text = say(
            "The static safety factor of {part} is {safety:.1f}; {wanted:g} is required.",
            part=each.greatest.where,
            safety=safety,
            wanted=GUIDE_SAFETY,
        )
        figures = safety, GUIDE_SAFETY, GUIDE_SAFETY / safety, GUIDE_SAFETY
        yield limit_finding("guide-static", each.greatest, *figures, text, cure)

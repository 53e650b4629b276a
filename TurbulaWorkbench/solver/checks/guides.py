"""The limits that a slider's ball carriages and the pivots' ball bearings are held to."""

from __future__ import annotations

from typing import Iterator

from ..basics.findings import Finding, Peak, limit_finding
from ..basics.text import hours, say
from ..structure.durability import Durability
from ..structure.guideways import Carriages

#: The maker's least, where there are impacts or vibration.
GUIDE_SAFETY = 3.0
STATIC_SAFETY = 2.0


def rating_used(durability: Durability, carriages: Carriages) -> float:
    """The greater share, of the dynamic rating and of the static one."""
    dynamic = (durability.machine.bearing_life / carriages.hours) ** (1 / 3)
    return float(max(dynamic, GUIDE_SAFETY / carriages.safety))


def life_finding(check: str, peak: Peak, life: float, wanted: float, cure: str) -> Finding:
    text = say(
        "The shortest bearing life (L10) is {life}, at {part}; {wanted} is required.",
        part=peak.where,
        life=hours(life),
        wanted=hours(wanted, 6),
    )
    return limit_finding(check, peak, life, wanted, wanted / life, 10, text, cure)


def static_finding(check: str, peak: Peak, safety: float, wanted: float, cure: str) -> Finding:
    text = say(
        "The static safety factor of {part} is {safety:.1f}; {wanted:g} is required.",
        part=peak.where,
        safety=safety,
        wanted=wanted,
    )
    return limit_finding(check, peak, safety, wanted, wanted / safety, wanted, text, cure)


def guide_findings(durability: Durability) -> Iterator[Finding]:
    wanted = durability.machine.bearing_life
    for each in durability.carriages:
        cure = each.guideway.sized_by
        yield life_finding("guide-life", each.mean, each.hours, wanted, cure)
        yield static_finding("guide-static", each.greatest, each.safety, GUIDE_SAFETY, cure)
    if durability.pivots:
        first = min(durability.pivots, key=lambda pivot: pivot.hours)
        second = min(durability.pivots, key=lambda pivot: pivot.safety)
        cure = first.sized_by
        yield life_finding("bearing-life", first.peak, first.hours, wanted, cure)
        yield static_finding("bearing-static", second.peak, second.safety, STATIC_SAFETY, cure)

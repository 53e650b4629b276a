"""Whether a machine lasts: fatigue, wear and stiffness, as findings and as the sizes that do."""

from __future__ import annotations

import math
from typing import Iterable, Iterator, NamedTuple

from ..basics.findings import OK, Finding, advised, grade
from ..basics.text import hours, joined, say
from ..inputs import setting
from ..parts.section import Topic
from ..structure.durability import Durability
from ..structure.fatigue_strength import Site
from .guides import STATIC_SAFETY, rating_used

#: EN 1993-1-9's partial factor for a safe life, where a failure has grave consequences.
FATIGUE_SAFETY = 1.35
#: The first natural frequency, over that of the highest harmonic that counts.
FREQUENCY_MARGIN = 1.2
#: Of a fork's length. Past it, the loads of the rigid linkage no longer hold.
MOST_DEFLECTION = 0.02
#: What has less than this share of a compliance is not made larger for it.
_MINOR = 0.15


class Demand(NamedTuple):
    """A limit of which so much is `used`, and the input whose `power` that falls with."""

    used: float
    sized_by: str
    power: float


def _label(durability: Durability, key: str) -> str:
    return durability.machine.assembly.part(key).label


def _fatigue(durability: Durability) -> Finding:
    site = durability.sites[0]
    status, where = (
        grade(FATIGUE_SAFETY / site.safety, 1.0, FATIGUE_SAFETY),
        _label(durability, site.parts[0]),
    )
    text: str = say(
        "The critical location in fatigue is the {site}, on {part}. Its stress range is "
        "{range:.0f} MPa, and its fatigue strength {strength:.0f} MPa for {life}: a safety factor "
        "of {safety:.2f}, where {wanted:g} is required.",
        site=site.name,
        part=where,
        range=site.stress_range,
        strength=site.strength,
        life=hours(durability.machine.bearing_life, 6),
        safety=site.safety,
        wanted=FATIGUE_SAFETY,
    )
    text = advised(text, status, site.sized_by)
    figures = site.safety, FATIGUE_SAFETY, site.shaft_angle
    return Finding("fatigue", where, status, text, *figures, site.parts)


def _wear(durability: Durability) -> Finding:
    wanted = setting(durability.machine.given, "bush_life")
    shortest = min(durability.running, key=lambda each: round(each.hours, 3))
    hottest = max(durability.running, key=lambda each: each.pv / each.lining.pv)
    too_hot = hottest.pv > hottest.lining.pv
    worst = hottest if too_hot else shortest
    where = _label(durability, worst.bushes.wearing)
    text: str = say(
        "The wear life of {part} is {hours}, for {wear:g} mm of wear; {wanted} is required. Its "
        "bearing pressure is up to {pressure:.1f} MPa, and its pv value {pv:.2f} MPa·m/s, where "
        "{most:g} is allowed.",
        part=where,
        wear=worst.lining.wear,
        hours=hours(worst.hours),
        wanted=hours(wanted, 6),
        pressure=worst.pressure,
        pv=worst.pv,
        most=worst.lining.pv,
    )
    status = grade(max(wanted / shortest.hours, hottest.pv / hottest.lining.pv), 1.0, 4.0)
    value, limit = (worst.pv, worst.lining.pv) if too_hot else (worst.hours, wanted)
    text, parts = advised(text, status, worst.bushes.sized_by), worst.bushes.parts
    return Finding("bush-wear", where, status, text, value, limit, worst.shaft_angle, parts)


def _edges(durability: Durability) -> Finding:
    worst = max(durability.edges, key=lambda each: round(each.pressure / each.limit, 9))
    status, where = (
        grade(worst.pressure / worst.limit, 1.0, 2.0),
        _label(durability, worst.parts[0]),
    )
    text: str = say(
        "The edge pressure of {pin} on {part} is {pressure:.0f} MPa; {limit:.0f} MPa is allowed.",
        pin=_label(durability, worst.parts[1]),
        part=where,
        pressure=worst.pressure,
        limit=worst.limit,
    )
    figures = worst.pressure, worst.limit, worst.shaft_angle
    text = advised(text, status, worst.sized_by)
    return Finding("bush-wear", where, status, text, *figures, worst.parts)


def _chief(durability: Durability, shares: dict[Topic, float]) -> tuple[Topic, list[str]]:
    chief = max(shares, key=shares.__getitem__)
    return chief, list(durability.parts_by_topic[chief])


def _most_deflection(durability: Durability) -> float:
    return MOST_DEFLECTION * durability.machine.mechanism.fork


def _deflection(durability: Durability) -> Finding:
    (size, angle, shares), limit = durability.deflection, _most_deflection(durability)
    chief, parts = _chief(durability, shares)
    each = [
        say("{topic} {size:.2f} mm", topic=topic.title, size=share)
        for topic, share in sorted(shares.items(), key=lambda row: -row[1])
        if share >= 0.005 or topic == chief
    ]
    text: str = say(
        "The container's deflection under load is up to {size:.2f} mm; {limit:.1f} mm is allowed. "
        "That comes from: {shares}.",
        size=size,
        limit=limit,
        shares=joined(each, ", "),
    )
    status = grade(size / limit, 1.0, 2.5)
    text = advised(text, status, chief.sized_by)
    return Finding("stiffness", chief.title, status, text, size, limit, angle, parts)


def _exciting(durability: Durability) -> float:
    """In Hz."""
    return durability.harmonic * durability.machine.rpm / 60


def _frequency(durability: Durability) -> Finding:
    (frequency, angle, shares, _), limit = durability.mode, FREQUENCY_MARGIN * _exciting(durability)
    chief, parts = _chief(durability, shares)
    text: str = say(
        "The first natural frequency is {frequency:.1f} Hz, set chiefly by the compliance of the "
        "{topic}. The loads have harmonics up to {order} times the shaft speed, so at least "
        "{limit:.1f} Hz is required.",
        frequency=frequency,
        topic=chief.title,
        order=durability.harmonic,
        limit=limit,
    )
    status = grade(limit / frequency, 1.0, 2.0)
    text, where = advised(text, status, chief.sized_by), say("natural frequency")
    return Finding("stiffness", where, status, text, frequency, limit, angle, parts)


def clearance_needed(durability: Durability) -> float:
    """In half millimetres."""
    return math.ceil(2 * durability.approach.size) / 2


def _covered(durability: Durability) -> Finding:
    approach, kept = durability.approach, durability.machine.sizes.clearance
    text: str = say(
        "Parts that pass each other may come {size:.1f} mm closer than they are drawn: "
        "{loaded:.1f} mm under load, {play:.1f} mm through the play of worn joints, and "
        "{errors:.1f} mm through tolerances. The clearance is {kept:g} mm.",
        size=approach.size,
        loaded=approach.loaded,
        play=approach.play,
        errors=approach.errors,
        kept=kept,
    )
    status = grade(approach.size, kept, math.inf)
    if status != OK:
        text = joined(
            [text, say("A clearance of {good:g} mm would do.", good=clearance_needed(durability))]
        )
    figures = approach.size, kept, approach.shaft_angle
    return Finding("stiffness", say("clearance"), status, text, *figures, approach.parts)


def life_findings(durability: Durability) -> list[Finding]:
    checks = (
        _fatigue,
        *[_wear] * bool(durability.running),
        _edges,
        _deflection,
        _frequency,
        _covered,
    )
    return [check(durability) for check in checks]


def _stiffer(used: float, shares: dict[Topic, float]) -> Iterator[Demand]:
    """What has a fair share of a compliance must make up for the rest too."""
    whole = sum(shares.values()) + 1e-30
    major = [topic for topic, share in shares.items() if share >= _MINOR * whole]
    rest = 1 - sum(shares[topic] for topic in major) / whole
    room = max(1 / max(used, 1e-9) - rest, 0.5 * (1 - rest) / max(used, 1e-9))
    return (Demand((1 - rest) / room, topic.sized_by, topic.power) for topic in major)


def _higher_frequency(durability: Durability) -> Iterator[Demand]:
    """The frame makes up for it where it can, since what moves gets heavier as it gets stiffer."""
    mode, given = durability.mode, durability.machine.given
    used = (FREQUENCY_MARGIN * _exciting(durability) / mode.frequency) ** 2
    still = {each: mode.shares[each] for each in mode.still if each.sized_by not in given}
    share, lacking = sum(still.values()), 1 - 1 / max(used, 1e-9)
    if 0 < lacking < 0.7 * share:
        return _stiffer(share / (share - lacking), still)
    return _stiffer(used, mode.shares)


def demands_of_fatigue(sites: Iterable[Site]) -> Iterator[Demand]:
    return (Demand(FATIGUE_SAFETY / site.safety, site.sized_by, site.power) for site in sites)


def demands_of_edges(durability: Durability) -> Iterator[Demand]:
    return (Demand(edge.pressure / edge.limit, edge.sized_by, 2.0) for edge in durability.edges)


def demands_of_wear(durability: Durability) -> Iterator[Demand]:
    wanted = setting(durability.machine.given, "bush_life")
    for each in durability.running:
        yield Demand(max(wanted / each.hours, each.pv / each.lining.pv), each.bushes.sized_by, 1.5)
    for carriages in durability.carriages:
        yield Demand(rating_used(durability, carriages), carriages.guideway.sized_by, 2.0)
    for pivot in durability.pivots:
        rated = (durability.machine.bearing_life / pivot.hours) ** (1 / 3)
        yield Demand(max(rated, STATIC_SAFETY / pivot.safety), pivot.sized_by, 1.5)
    yield from demands_of_edges(durability)


def demands(durability: Durability) -> Iterator[Demand]:
    yield from demands_of_fatigue(durability.sites)
    yield from demands_of_wear(durability)
    deflection = durability.deflection
    yield from _stiffer(deflection.size / _most_deflection(durability), deflection.shares)
    yield from _higher_frequency(durability)

"""Findings at a glance: a verdict, what needs action, and the passes by topic."""

from __future__ import annotations

from typing import NamedTuple, Sequence

from ..basics.findings import ERROR, OK, WARNING, Finding, by_gravity, worst
from ..basics.text import hours, joined, say

MOTION, DRIVE, STRENGTH = say("Motion and clearance"), say("Motor and drive"), say("Strength")
LIFE, STIFFNESS, USE = say("Life"), say("Stiffness"), say("Guard and daily use")
TOPICS = {
    MOTION: (
        *("pressure-angle", "lock-up", "reversal", "balance", "jamming"),
        *("clearance", "tolerance", "stack-up"),
    ),
    DRIVE: ("motor", "motor-shaft", "belt-pull", "chain-safety", "chain-reversal", "key-pressure"),
    STRENGTH: (
        "stress",
        "bearing-static",
        "guide-static",
        "bush-pressure",
        "seat-pressure",
        "reactions",
        "loose-charge",
    ),
    LIFE: ("fatigue", "bush-wear", "bearing-life", "guide-life"),
    STIFFNESS: ("stiffness",),
    USE: ("guard", "lock", "emptying", "jar", "lid", "anchoring"),
    say("On the real solids"): ("solid-clearance", "overlap", "assembly", "operation"),
    say("Printing"): ("print",),
    say("Mixing"): ("mixing-run",),
    say("Inputs"): ("sizing", "charge", "unused-input"),
}
#: Their value is no share of their limit.
_YES_OR_NO = ("reversal", "balance", "reactions", "overlap", "assembly", "operation")


def topic_of(finding: Finding) -> str:
    return next(title for title, checks in TOPICS.items() if finding.check in checks)


def used(finding: Finding) -> float | None:
    """The share of its limit that a pass uses, whether that limit is a most or a least."""
    if finding.check in _YES_OR_NO or finding.status != OK or finding.limit <= 0:
        return None
    low, high = sorted((finding.value, finding.limit))
    return float(max(low, 0.0) / high)


class Topic(NamedTuple):
    title: str
    passes: list[Finding]

    @property
    def used(self) -> float | None:
        """By the pass that comes nearest to its limit."""
        return max((share for share in map(used, self.passes) if share is not None), default=None)

    @property
    def summary(self) -> str:
        if self.used is None:
            return say("{count} passed", count=len(self.passes))
        return say(
            "{count} passed, up to {used:.0%} of a limit", count=len(self.passes), used=self.used
        )


class Digest(NamedTuple):
    status: str
    verdict: str
    #: The errors, then the warnings.
    flagged: list[Finding]
    topics: list[Topic]


def _verdict(findings: Sequence[Finding]) -> str:
    statuses = [each.status for each in findings]
    errors, warnings = statuses.count(ERROR), statuses.count(WARNING)
    if errors:
        text = say(
            "Do not build it yet. Errors: {errors}. Warnings: {warnings}.",
            errors=errors,
            warnings=warnings,
        )
    elif warnings:
        text = say("No errors. Warnings to decide on: {warnings}.", warnings=warnings)
    else:
        text = say("All {count} checks pass.", count=len(findings))
    if any(each.check == "print" for each in findings) and not errors:
        life = next(each.limit for each in findings if each.check == "bearing-life")
        text = joined([text, say("As a kit, it is sized for {life}.", life=hours(life, 6))])
    return text


def digest(findings: Sequence[Finding]) -> Digest:
    passes = [each for each in findings if each.status == OK]
    topics = (Topic(title, [f for f in passes if topic_of(f) == title]) for title in TOPICS)
    flagged = by_gravity(each for each in findings if each.status != OK)
    return Digest(worst(findings), _verdict(findings), flagged, [t for t in topics if t.passes])

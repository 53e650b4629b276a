"""Finds the change of inputs that ends a warning or an error, by trying those that might."""

from __future__ import annotations

import re
from typing import Any, Dict, Iterator

from ..basics.errors import DesignError
from ..basics.findings import OK, STATUSES, Finding, by_gravity
from ..basics.progress import Progress, reporting
from ..basics.text import joined, say
from ..design import Design, solve
from ..inputs import INPUTS
from ..results import verdict

#: By an input's name: its new value, or None to leave it to the solver.
Edits = Dict[str, Any]
#: They say what the machine is for, or what it must stand. None is left to the solver.
_ASKED_FOR = (
    *("mechanism", "drive", "volume", "vessel", "jar_diameter", "jar_height", "lid", "fill"),
    *("container_diameter", "container_length", "charge_mass", "speed", "friction"),
    *("bearing_life", "bush_life", "length_tolerance", "angle_tolerance", "guard"),
)
_NAMED: dict[str, Edits] = {
    "anchoring": {"mounting": "anchors"},
    "guard": {"guard": "closed"},
    "lock": {"turning": "inching"},
    "lid": {"lid": "screwed"},
    "emptying": {"vessel": "jar"},
}
_LOADS = (verdict.DRIVE, verdict.STRENGTH, verdict.LIFE, verdict.STIFFNESS)
_SLOWER = (0.85, 0.7, 0.5, 0.3)


def graver(design: Design, other: Design | None) -> list[Finding]:
    """The warnings and errors of a design that the other does not have, or has more mildly."""
    ranks = {(f.check, f.where): STATUSES.index(f.status) for f in other.flagged} if other else {}
    return [
        f for f in design.flagged if STATUSES.index(f.status) > ranks.get((f.check, f.where), 0)
    ]


def _candidates(design: Design, finding: Finding) -> Iterator[Edits]:
    """What its message names comes first, and a lower speed last."""
    machine, check = design.machine, finding.check
    chosen = [name for name in design.given if name not in _ASKED_FOR]
    if check == "unused-input" or (check == "sizing" and finding.where in (*chosen, "speed")):
        yield {finding.where: None}
    yield from ({name: None} for name in chosen if name in re.findall(r"\w+", finding.message))
    yield _NAMED.get(check, {})
    if check == "balance" or (check, finding.where) == ("sizing", "drive"):
        yield {"drive": machine.drives[0], **dict.fromkeys(machine.drive.extra_inputs)}
    yield from ({name: None} for name in chosen)
    yield dict.fromkeys(chosen)
    if check in ("pressure-angle", "lock-up"):
        yield machine.drive.tuned(1.0)
        yield {"mechanism": machine.mechanism.fallback or machine.mechanism.name}
    if verdict.topic_of(finding) in _LOADS or check in ("anchoring", "jar", "lid"):
        yield from ({"speed": float(f"{share * machine.rpm:.2g}")} for share in _SLOWER)


def candidates(design: Design, finding: Finding) -> list[Edits]:
    """What is worth trying. Listing them takes no time."""
    found: list[Edits] = []
    for each in _candidates(design, finding) if finding.status != OK else ():
        edits = {name: value for name, value in each.items() if design.given.get(name) != value}
        found += [edits] * bool(edits and edits not in found)
    # Those are not among a design's own, so no trial would show that they are gone.
    return found if finding in design.findings else []


def fixable(design: Design) -> bool:
    return any(candidates(design, finding) for finding in design.flagged)


def remedy(design: Design, finding: Finding, progress: Progress = None) -> Edits | None:
    """Inputs for `set_inputs` that end this finding and make no other graver, if any are found."""
    alike = sum(each.check == finding.check for each in design.flagged)
    for edits in reporting(candidates(design, finding), progress):
        try:
            other = solve(**{**design.given, **edits})
        except DesignError:
            continue
        left = [each.where for each in other.flagged if each.check == finding.check]
        if len(left) < alike and finding.where not in left and not graver(other, design):
            return edits
    return None


def remedies(design: Design, progress: Progress = None) -> Edits:
    """The same for all warnings and errors that can be ended, one after another."""
    edits: Edits = {}
    hopeless = set()
    while left := [f for f in by_gravity(design.flagged) if (f.check, f.where) not in hopeless]:
        if more := remedy(design, left[0], progress):
            edits.update(more)
            design = solve(**{**design.given, **more})
        else:
            hopeless.add((left[0].check, left[0].where))
    return edits


def described(design: Design, edits: Edits) -> str:
    """A line for each edit, with what the solver then chooses."""
    after, lines = solve(**{**design.given, **edits}), []
    for name, value in edits.items():
        entry, now = INPUTS[name], after.inputs.get(name)
        words = {"title": entry.title, "value": "" if now is None else entry.rounded(now)}
        if now is None:
            lines.append(say("{title}: left out", **words))
        else:
            lines.append(
                say("{title}: automatic, which is {value}", **words)
                if value is None
                else say("{title}: {value}", **words)
            )
    masses = {"before": design.results["mass_kg"], "after": after.results["mass_kg"]}
    return joined(
        [*lines, say("Its mass goes from {before:.0f} to {after:.0f} kg.", **masses)], "\n"
    )


#: Its former name.
mendable = fixable

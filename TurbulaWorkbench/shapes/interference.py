"""The slow check: gaps and overlaps of the real solids at some shaft angles, and their assembly."""

from __future__ import annotations

import json
import math
from functools import lru_cache
from typing import Any

from ..solver.basics.findings import ERROR, OK, Finding
from ..solver.basics.progress import Progress
from ..solver.basics.text import joined, say
from ..solver.basics.workers import Workers
from ..solver.checks.motion import gap_finding
from ..solver.clearance.sweep import Gap
from ..solver.design import Design, solve
from .gauge import TOUCHING
from .operating import operation_findings
from .replay import assembly_faults, assembly_verdict
from .running import Least, Overlaps, Running, angles_for

#: Into how many jobs the overlaps are cut, and the assembly.
_SHARES = 6


@lru_cache(maxsize=1)
def _again(given: str, steps: int) -> tuple[Design, Running]:
    """A design cannot be sent to another process, so each solves it anew."""
    design = solve(**json.loads(given))
    return design, Running(design, steps)


def _job(given: str, steps: int, stage: str, share: int) -> Any:
    design, running = _again(given, steps)
    if stage == "gap":
        return running.least_gap()
    if stage == "overlaps":
        return running.overlaps(share, _SHARES)
    if stage == "assembly":
        numbered = list(enumerate(design.assembly_steps, 1))
        return assembly_faults(design, numbered[share::_SHARES]), len(numbered)
    return operation_findings(design)


def check_solids(
    design: Design, steps: Any = 12, progress: Progress = None, assembly: bool = True
) -> list[Finding]:
    """The findings `solid-clearance` and `overlap`, from `steps` equal shaft angles and the one at
    which the fast check found its least gap; then, with the `assembly`, that and `operation`.

    It works in other processes, on all cores. A crash there raises DesignError."""
    count, given = len(angles_for(design, steps)), json.dumps(design.given)
    stages = [("gap", 0), *(("overlaps", share) for share in range(_SHARES))]
    stages += [*(("assembly", share) for share in range(_SHARES)), ("operation", 0)] * assembly
    percent = progress and (lambda done, total: progress(100 * done // total, 100))
    least, *answers = Workers(_job, [(given, count - 1, *stage) for stage in stages]).all(percent)
    overlaps = {pair: most for share in answers[:_SHARES] for pair, most in share.items()}
    findings = _running(design, least, overlaps, count)
    if assembly:
        *replayed, operation = answers[_SHARES:]
        faults = {number: fault for share, _ in replayed for number, fault in share.items()}
        findings += [*assembly_verdict(faults, replayed[0][1]), *operation]
    return findings


def running_findings(design: Design, steps: Any = 12, progress: Progress = None) -> list[Finding]:
    """The gaps and overlaps alone, in this process."""
    running = Running(design, steps)
    overlaps = running.overlaps(progress=progress)
    return _running(design, running.least_gap(), overlaps, len(angles_for(design, steps)))


def _running(design: Design, least: Least, overlaps: Overlaps, count: int) -> list[Finding]:
    parts = design.parts[least.first], design.parts[least.second]
    gap = Gap(least.size, math.radians(least.shaft_angle), *parts)
    clearance = gap_finding("solid-clearance", gap, design.machine)
    clearance["message"] = joined([say("Measured on the real solids:"), clearance.message])
    return [clearance, *_overlap_findings(design, overlaps, count)]


def _overlap_findings(design: Design, overlaps: Overlaps, count: int) -> list[Finding]:
    findings = []
    for pair, (volume, angle) in sorted(overlaps.items()):
        first, second = (design.parts[i] for i in pair)
        message = say(
            "{first} and {second} overlap by {volume:.3g} mm³ at {angle:.0f}°.",
            first=first.label,
            second=second.label,
            volume=volume,
            angle=angle,
        )
        where, keys, at = (
            f"{first.label} / {second.label}",
            [first.key, second.key],
            math.radians(angle),
        )
        findings.append(Finding("overlap", where, ERROR, message, volume, TOUCHING, at, keys))
    message = say("No two solids overlap at any of {count} shaft angles.", count=count)
    return findings or [Finding("overlap", say("all parts"), OK, message, 0.0, TOUCHING)]

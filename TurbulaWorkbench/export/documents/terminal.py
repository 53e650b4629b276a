"""A design at a glance, for someone who is watching a terminal."""

from __future__ import annotations

import textwrap
from typing import Sequence

from ...solver import results
from ...solver.basics.findings import Finding
from ...solver.design import Design
from ...solver.results.verdict import digest
from .tables import aligned, finding_lines

_WIDTH = 12
_OFFER = "Add --fix to look for inputs that fix these, and apply them."
_CHIEF = ("fork_length_mm", "base_width_mm", "base_depth_mm", "mass_kg", "motor_rating_w")


def _bar(share: float | None) -> str:
    return "" if share is None else f"[{'#' * round(share * _WIDTH):.<{_WIDTH}}]"


def digest_lines(
    findings: Sequence[Finding], everything: bool = False, fixable: bool = False
) -> list[str]:
    found = digest(findings)
    lines = [found.verdict, *finding_lines(found.flagged), *[_OFFER] * fixable, ""]
    heads = aligned([(topic.title, _bar(topic.used), topic.summary) for topic in found.topics])
    for head, topic in zip(heads, found.topics):
        lines += [head, *finding_lines(topic.passes)] if everything else [f"  {head}"]
    return lines + ["", "--all lists everything."] * (not everything)


def design_lines(design: Design) -> list[str]:
    """What it is, in a few lines."""
    lead = (
        "{mechanism} with {drive}: {volume:.3g} l in Ø{container_diameter:g} × "
        "{container_length:g} mm, for {charge_mass:.3g} kg at {speed:.4g} rpm."
    )
    rows = [(results.TITLES[key], results.show(key, design.results[key])) for key in _CHIEF]
    return [textwrap.fill(lead.format(**design.inputs), 98), *(f"  {x}" for x in aligned(rows))]

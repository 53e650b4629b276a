"""Whether parts that are within their tolerances go together."""

from __future__ import annotations

from typing import Sequence

from ..basics.findings import ERROR, OK, Finding
from ..basics.text import joined, say
from ..stack_up.chains import Chain


def stack_up_finding(chains: Sequence[Chain]) -> Finding:
    """Its value is how far the worst chain lies outside what it needs, in mm."""
    worst = max(chains, key=lambda each: (each.shortfall, each.most - each.least))
    failing = sum(each.shortfall > 0 for each in chains)
    if not failing:
        text = say(
            "All {count} chains of dimensions close with every part at a limit of its tolerance, "
            "{adjusted} of them by an adjustment that the manual describes.",
            count=len(chains),
            adjusted=sum(bool(each.adjusters) for each in chains),
        )
        return Finding("stack-up", "", OK, text, 0.0, 0.0)
    text = say(
        "Parts within their tolerances may not go together: {failing} of {count} chains of "
        "dimensions do not close. The worst is “{name}”, which comes to between {least:.2f} and "
        "{most:.2f} mm, and is up to {shortfall:.2f} mm out after adjusting.",
        failing=failing,
        count=len(chains),
        name=worst.name,
        least=worst.least,
        most=worst.most,
        shortfall=worst.shortfall,
    )
    advice = say(
        "Leave pin_diameter and the thicknesses automatic, or be ready to rework those parts."
    )
    return Finding(
        "stack-up",
        worst.name,
        ERROR,
        joined([text, advice]),
        worst.shortfall,
        0.0,
        0.0,
        worst.parts,
    )

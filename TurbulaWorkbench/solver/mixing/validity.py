"""A run's checks of itself, against physics. Only one that fails gives a finding: a pass does not
make the figures true of a real powder."""

from __future__ import annotations

import math
from typing import Any, Mapping

from ..basics.findings import WARNING, Finding
from ..basics.text import joined, say
from .carrying import DOWN

CHECK = "mixing-run"
#: The most by which the loss may miss the power, and the mean force the weight, as shares.
_ENERGY, _WEIGHT = 0.1, 0.05
#: Of a diameter: about twice the deepest overlap that the stiffness is chosen for.
_OVERLAP = 0.3


def _off(value: float, expected: float) -> float:
    """Over the greater of the two. A figure that is missing is wholly off."""
    if math.isnan(value + expected):
        return 1.0
    return abs(value - expected) / (max(abs(value), abs(expected)) or 1.0)


def failed_checks(results: Mapping[str, Any], charge: float, overlap: float = 0.0) -> list[Finding]:
    """Of a run's results, for a charge of so many kg. `overlap` is its deepest, in diameters."""
    power, loss, force = (
        math.nan if results[key] is None else results[key]
        for key in ("charge_power_w", "contact_loss_w", "charge_force_mean_n")
    )
    weight = -charge * float(DOWN[2])
    energy = say(
        "The run's energy does not balance: {power:.3g} W go in, and {loss:.3g} W are lost.",
        power=power,
        loss=loss,
    )
    held = say(
        "The run's forces do not balance: {force:.3g} N hold up a charge of {weight:.3g} N.",
        force=force,
        weight=weight,
    )
    longer = say("Do not rely on its powers and forces. More turns and particles would do.")
    pressed = say(
        "A sphere overlaps another, or the wall, by {overlap:.0%} of its diameter. Do not rely on "
        "the run. More particles, or kinds that differ less, would do.",
        overlap=overlap,
    )
    checks = (
        (say("Energy balance"), joined([energy, longer]), _off(loss, power), _ENERGY),
        (say("Force balance"), joined([held, longer]), _off(force, weight), _WEIGHT),
        (say("Overlap of spheres"), pressed, overlap, _OVERLAP),
    )
    return [
        Finding(CHECK, where, WARNING, text, value, limit)
        for where, text, value, limit in checks
        if not value <= limit
    ]

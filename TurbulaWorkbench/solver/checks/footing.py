"""Whether a machine can stand free, and what its feet or its anchors bear."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..basics.findings import OK, Finding, Peak, grade
from ..basics.spatial import BACK
from ..basics.text import joined, say
from ..loads.duty import Duty
from ..parts.feature import TAPPED
from ..standards import ANCHOR_LOADS

#: Between the feet and a floor that may be dusty.
FLOOR_FRICTION = 0.3
#: Of what would slide or tip it.
FREE_STANDING = 2 / 3


class Footing(NamedTuple):
    #: The share of what would slide or tip it, if it stood free.
    instability: Peak
    #: In N: the most on one foot; and on one anchor, its pull and its shear together.
    foot: Peak
    anchor: Peak


def footing_of(duty: Duty) -> Footing:
    """The base is taken as rigid, on feet of equal stiffness."""
    assembly, weight = duty.dynamics.machine.assembly, duty.dynamics.weight
    spots = np.array([assembly.middle(place) for place in assembly.anchors]) @ BACK[:3, :3].T
    middle, count = spots.mean(axis=0), len(spots)
    wrench = duty.dynamics.inertial + weight
    fx, fy, fz = np.moveaxis(wrench[..., :3], -1, 0)
    mx, my, mz = np.moveaxis(wrench[..., 3:] - np.cross(middle, wrench[..., :3]), -1, 0)
    across, along, _ = (spots - middle).T
    pressing = np.maximum(fz, 1e-3 * weight[..., 2])
    # Where the floor's resultant acts, between the outermost feet.
    tipping = np.maximum(
        *(
            np.abs(2 * at - ends.min() - ends.max()) / np.ptp(ends)
            for at, ends in ((-my / pressing, across), (mx / pressing, along))
        )
    )
    sliding = np.hypot(fx, fy) / (FLOOR_FRICTION * pressing)
    each = fz / count + sum(
        np.multiply.outer(arms / (arms @ arms), moment)
        for arms, moment in ((across, -my), (along, mx))
    )
    shear = np.hypot(fx, fy) / count + np.abs(mz) / np.hypot(across, along).sum()
    return Footing(
        duty.peak(np.maximum(tipping, sliding), assembly.ground),
        duty.peak(each.max(axis=0), assembly.ground),
        # Two of them may take all the shear, since their holes have play.
        duty.peak(np.maximum(-each.min(axis=0), 0.0) + shear * count / 2, assembly.ground),
    )


def anchoring_finding(duty: Duty) -> Finding:
    machine, footing = duty.dynamics.machine, footing_of(duty)
    shakes = say(
        "The shaking force is {force:.0f} N, {share:.0%} of what would slide or tip it.",
        force=np.linalg.norm(duty.dynamics.inertial[..., :3], axis=-1).max(),
        share=footing.instability.value,
    )
    peak, limit = footing.instability, FREE_STANDING
    if machine.sizes.anchor:
        hole = machine.assembly.feature(machine.assembly.anchors[0])
        name = hole.fit if hole.form == TAPPED else machine.sizes.anchor.name
        peak, limit = footing.anchor, ANCHOR_LOADS.get(name, ANCHOR_LOADS["M6"] / 2)
        status = grade(peak.value, limit, 2 * limit)
        verdict = say(
            "Bolt it down with its {count} {name}: each bears up to {load:.0f} N, where "
            "{limit:g} N is allowed.",
            count=len(machine.assembly.anchors),
            name=name,
            load=peak.value,
            limit=limit,
        )
    else:
        status = grade(peak.value, limit, math.inf)
        free, bolted = say("It can stand free."), say("Bolt it down: set mounting to anchors.")
        verdict = free if status == OK else bolted
    text = joined([shakes, verdict])
    return Finding(
        "anchoring", peak.where, status, text, peak.value, limit, peak.shaft_angle, peak.parts
    )

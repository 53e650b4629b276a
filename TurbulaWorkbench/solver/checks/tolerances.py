"""What small errors in the linkage's lengths and angles ask of its joints, to first order.

An error opens the ring by a small twist. A wrench that does no work on any joint's freedom
measures the part of that twist which the joints cannot follow.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrangement.machine_model import Machine
from ..basics.findings import OK, Finding, first_peak, grade
from ..basics.spatial import TURN, X
from ..basics.text import joined, say
from ..inputs import setting
from ..loads import seats
from ..loads.ring import Ring
from ..parts.hardware.bushes import least_play
from ..structure.manufacturing_errors import manufacturing_errors

#: Of the traced samples, every third.
_EVERY = slice(1, -2, 3)


class Tolerance(NamedTuple):
    """The worst case of all errors together. `size` is in mm, or in degrees for an elbow."""

    key: str
    size: float
    shaft_angle: float
    #: The error that has the greatest share, and that share.
    chief: str
    share: float


def tolerance(machine: Machine) -> Tolerance:
    mechanism = machine.mechanism
    ring = Ring(mechanism.joints(), {k: v[_EVERY] for k, v in mechanism.traced_poses.items()})
    held = [f for f in ring.freedoms if ring.joints[f.joint].name != "driving_shaft"]
    scale = np.array([1, 1, 1, *[mechanism.fork] * 3])
    if mechanism.gives:
        # Of a pin in a slot, the sliding comes first.
        extra = next(f for f in held if ring.joints[f.joint].name == mechanism.gives)
        rows = ring.rows([extra, *(f for f in held if f != extra)])
        if mechanism.dead_radius:
            rows[:, 0] = (*X, 0, 0, 0)
        unit = np.broadcast_to(np.eye(6)[:, :1], (len(rows), 6, 1))
        wrench = np.linalg.solve(rows + 1e-12 * np.eye(6), unit)[..., 0]
        key, factor = mechanism.spare
    else:
        wrench = np.linalg.svd(ring.rows(held) * scale)[2][:, -1] * scale
    if mechanism.dead_radius or not mechanism.gives:
        # Each bush takes up its load's share: half its play, radially and along its pin.
        taken = 0.0
        for joint, local in zip(ring.joints, np.einsum("njab,nb->jna", ring.local, wrench)):
            if joint.name in machine.assembly.bushes:
                near, far = seats.stations(joint, machine.assembly.bushes[joint.name], local)
                taken = taken + near + far + np.abs(local[:, 2])
        wrench, key, factor = wrench / np.reshape(taken, (-1, 1)), "play_needed_mm", 2.0
    errors = manufacturing_errors(machine, ring)
    sizes = np.abs([(wrench * error.twist).sum(axis=1) for error in errors])
    at = first_peak(sizes.sum(axis=0))
    total, chief = float(sizes[:, at].sum()), first_peak(sizes[:, at])
    share = sizes[chief, at] / total if total else 0.0
    return Tolerance(key, factor * total, at * TURN / sizes.shape[1], errors[chief].name, share)


def tolerance_finding(machine: Machine, found: Tolerance) -> Finding:
    values = {
        "length": setting(machine.given, "length_tolerance"),
        "angle": setting(machine.given, "angle_tolerance"),
        "size": found.size,
    }
    status, limit = OK, machine.sizes.spare_travel
    if found.key == "play_needed_mm":
        limit = machine.sizes.play + least_play(machine.sizes.pin_diameter)
        status = grade(found.size, limit, math.inf)
        need = say(
            "With errors of ±{length:g} mm and ±{angle:g}° this linkage needs {size:.2f} mm of "
            "play in its joints in order to turn, and its fits give at least {play:.2f} mm.",
            play=limit,
            **values,
        )
    elif found.key == "spare_bend_deg":
        limit = 5.0
        status = grade(found.size, limit, math.inf)
        need = say(
            "With errors of ±{length:g} mm and ±{angle:g}° the elbow bends up to {size:.2f}° "
            "further.",
            **values,
        )
    else:
        status = grade(found.size, limit, math.inf)
        need = say(
            "With errors of ±{length:g} mm and ±{angle:g}° the stroke needs {size:.2f} mm of "
            "spare travel at each end, and has {spare:g} mm.",
            spare=limit,
            **values,
        )
    sentences = [need]
    if found.size:
        sentences.append(
            say(
                "The largest share, {share:.0%}, comes from {chief}.",
                share=found.share,
                chief=found.chief,
            )
        )
    if status != OK:
        sentences.append(say("Tighten the tolerances, or choose a mechanism with a slide."))
    parts = machine.assembly.in_joint(machine.mechanism.gives or "pin2")
    return Finding(
        "tolerance",
        found.chief,
        status,
        joined(sentences),
        found.size,
        limit,
        found.shaft_angle,
        parts,
    )

"""What may be off in a linkage as it is made: each error opens the ring by a small twist."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrangement.machine_model import Machine
from ..basics.spatial import Array, X, Y, Z
from ..basics.text import say
from ..inputs import setting
from ..kinematics.joints import FRAME
from ..loads.ring import Ring


class ManufacturingError(NamedTuple):
    name: str
    #: The index of the joint that it moves.
    joint: int
    #: (n, 6), at its tolerance.
    twist: Array


def manufacturing_errors(machine: Machine, ring: Ring) -> list[ManufacturingError]:
    length = setting(machine.given, "length_tolerance")
    angle = math.radians(setting(machine.given, "angle_tolerance"))
    errors = []
    for i, link in enumerate(ring.links):
        j = (i + 1) % len(ring.links)
        start, end = ring.places[i, :, :3], ring.places[j, :, :3]
        still = np.zeros_like(end[..., 3])
        if link == FRAME:
            moves = {say("the shaft distance"): X, say("the shafts' offset along their axes"): Y}
            turns = {say("the shafts' skew"): X, say("the shafts' convergence"): Z}
        else:
            way = end[..., 3] - start[..., 3]
            if np.abs(way).max() < 1e-6:
                way = np.cross(start[..., 2], end[..., 2])
            way = way / (np.linalg.norm(way, axis=1, keepdims=True) + 1e-9)
            names = {"first": ring.joints[i].title, "second": ring.joints[j].title}
            moves = {say("the distance from {first} to {second}", **names): way}
            turns = {say("the angle between {first} and {second}", **names): way}
        for name, along in moves.items():
            errors.append(ManufacturingError(name, j, length * np.hstack([still + along, still])))
        for name, about in turns.items():
            twist = np.hstack([np.cross(end[..., 3], about), still + about])
            errors.append(ManufacturingError(name, j, angle * twist))
    return errors

"""The machine's first natural frequency, and the harmonics of the loads that could excite it."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..basics.spatial import Array, inertia
from ..construction.construction import FrameModel
from ..loads.dynamics import Dynamics
from ..loads.inertia import charge_moments, link_moments
from ..parts.section import Topic
from .compliance import Compliances, settled

#: A harmonic counts if its amplitude is this share of its load's peak.
SIGNIFICANT = 0.1
#: Of the angles at which the compliances are known, every so many.
_COARSER = slice(1, None, 4)
#: How much more a joint's freedom yields than anything else.
_FREE = 1e5


class Mode(NamedTuple):
    """In Hz."""

    frequency: float
    shaft_angle: float
    #: Of its strain energy.
    shares: dict[Topic, float]
    #: Those of them that belong to the frame.
    still: frozenset[Topic] = frozenset()


def _inertias(dynamics: Dynamics, angles: slice) -> Array:
    """(angles, links × 6, links × 6), with the charge at the lid, the furthest out."""
    machine, links = dynamics.machine, dynamics.ring.links[:-1]
    own, charge = link_moments(machine), charge_moments(machine, "lid")
    count = len(dynamics.turn.angles[angles][_COARSER])
    mass = np.zeros((count, len(links), 6, len(links), 6))
    for i, link in enumerate(links):
        poses = dynamics.turn.poses[link][angles][_COARSER]
        mass[:, i, :, i] = inertia(poses @ (own[link] + charge.get(link, 0)) @ poses.swapaxes(1, 2))
    return mass.reshape(count, 6 * len(links), -1)


def _whole(dynamics: Dynamics) -> Array:
    """The moments of the machine with its charge, at shaft angle 0."""
    machine, poses = dynamics.machine, dynamics.turn.poses
    each = (*link_moments(machine).items(), *charge_moments(machine, "lid").items())
    return np.asarray(sum(poses[link][0] @ own @ poses[link][0].T for link, own in each))


def first_mode(
    dynamics: Dynamics, compliances: Compliances, angles: slice, frame: FrameModel | None
) -> Mode:
    """At the worst shaft angle, with the motor held. The links are rigid masses between the
    springs. The frame's own mode, and the machine's on its rubber feet, are added by Dunkerley's
    rule, which errs on the low side."""
    ring, fork = dynamics.ring, dynamics.machine.mechanism.fork
    local = compliances.local[_COARSER]
    by_topic = {topic: compliance[_COARSER] for topic, compliance in compliances.by_topic.items()}
    compliance = np.array(sum(by_topic.values()))
    softest = np.diagonal(compliance, 0, 1, 2).reshape(-1, 2, 3)[:, 1].max()
    for joint, axis in settled(dynamics):
        if ring.joints[joint].name != "driving_shaft":
            index = 6 * joint + axis
            compliance[:, index, index] += _FREE * softest * (fork**2 if axis < 3 else 1.0)

    # The joints' wrenches under a load on each link: of the ring cut open at its first joint,
    # and then with the wrench there that closes it again.
    joints = len(ring.joints)
    beyond = np.kron(np.tri(joints, joints - 1, -1), np.ones((6, 6)))
    cut = np.tile(local, (1, 1, joints - 1)) * beyond
    opened = local.swapaxes(1, 2) @ compliance
    wrenches = cut - local @ np.linalg.solve(opened @ local, opened @ cut)
    system = wrenches.swapaxes(1, 2) @ compliance @ wrenches @ _inertias(dynamics, angles)
    # The greatest eigenvalue outgrows the others in a high power of the matrix.
    power = system / np.trace(system, axis1=1, axis2=2)[:, None, None]
    for _ in range(5):
        power = power @ power
        power /= np.trace(power, axis1=1, axis2=2)[:, None, None]
    inverse_eigenvalue = np.einsum("nij,nji->n", power, system) / 1e3
    at = int(inverse_eigenvalue.argmax())
    shape = power[at][:, np.abs(np.diagonal(power[at])).argmax()]
    loads = wrenches[at] @ _inertias(dynamics, angles)[at] @ shape
    energies = {topic: float(loads @ each[at] @ loads) for topic, each in by_topic.items()}
    parts = {
        topic: inverse_eigenvalue[at] * each / sum(energies.values())
        for topic, each in energies.items()
    }
    own = frame.first_mode(set(ring.links[:-1]), _whole(dynamics)) if frame else {}
    for topic, share in own.items():
        parts[topic] = parts.get(topic, 0.0) + share
    total = sum(parts.values())
    shares = {topic: each / total for topic, each in parts.items()}
    return Mode(
        1 / (math.tau * math.sqrt(total)),
        dynamics.turn.angles[angles][_COARSER][at],
        shares,
        frozenset(own),
    )


def highest_harmonic(dynamics: Dynamics) -> int:
    """In cycles a turn, of the shaft's torque and of the force that shakes the frame."""
    machine, angles = dynamics.machine, dynamics.turn.angles
    weights = (1 / dynamics.turn.speed) / (1 / dynamics.turn.speed).sum()
    orders = np.arange(1, len(angles) // 6)
    waves = 2 * weights * np.exp(-1j * np.outer(orders, machine.time(angles) * machine.mean_speed))
    highest = 1
    for load in (dynamics.shaft_torque[..., None], dynamics.inertial[..., :3]):
        amplitudes = np.linalg.norm(waves @ load, axis=-1).max(axis=0)
        counting = orders[amplitudes >= SIGNIFICANT * np.linalg.norm(load, axis=-1).max() + 1e-30]
        highest = max(highest, int(counting.max(initial=1)))
    return highest

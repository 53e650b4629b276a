"""All that deflects in a machine, as compliances of the linkage's joints, in their own axes."""

from __future__ import annotations

from typing import Iterable, Sequence

import numpy as np

from ..basics.spatial import Array, carry, shift
from ..basics.text import say
from ..construction.construction import FrameModel
from ..drives.drive import DriveLoad
from ..loads.dynamics import Dynamics
from ..loads.ring import Freedom
from ..parts.assembly import Assembly, Bushes
from ..parts.section import Cut, Topic
from ..standards.strengths import LININGS, METALS
from . import beams, guideways, shells
from .load_paths import LoadPaths, Path, station
from .shafts import Shaft, bearing_compliance

GUIDES = Topic(say("linear guide"), "shaft_diameter", 2)
SHAFTS, PINS = Topic(say("shafts"), "shaft_diameter", 3), Topic(say("pins"), "pin_diameter", 2)
_BY_SIZE = {
    each.sized_by: each for each in (SHAFTS, PINS, Topic(say("forks"), "fork_thickness", 4))
}


def _bedding(assembly: Assembly, bushes: Bushes) -> float:
    """In mm/N, of one station. A ball bearing and its pin each sink into plastic, the pin askew."""
    if not bushes.ball:
        lining = LININGS[assembly.part(bushes.bore.part).item.material]
        return 1 / (lining.bedding(bushes.diameter) * bushes.area)
    grip = next(each for each in assembly.grips if each.parts[1] in bushes.parts)
    modulus = METALS[assembly.part(grip.parts[0]).item.material].modulus
    tilted = (1 + 12 * (grip.lever / grip.length) ** 2) / grip.length
    return bearing_compliance(bushes.ball.static_kn) + (1 / bushes.ball.width + tilted) / modulus


def settled(dynamics: Dynamics) -> list[Freedom]:
    """The joints' freedoms, less a crank's. At its dead centres nothing settles that one, which has
    a finding of its own."""
    ring, mechanism = dynamics.ring, dynamics.machine.mechanism
    loose = mechanism.gives if mechanism.dead_radius else ""
    return [each for each in ring.freedoms if ring.joints[each.joint].name != loose]


class Compliances:
    """At some of the shaft angles, for the wrenches of all joints, one below the other."""

    def __init__(self, load_paths: LoadPaths, angles: slice) -> None:
        self._load_paths, self._angles = load_paths, angles
        self._machine, self._ring = load_paths.dynamics.machine, load_paths.dynamics.ring
        #: (angles, joints × 6, 6): from the wrench that goes round the ring to the joints' own.
        self.local = self._ring.local[angles].reshape(-1, 6 * len(self._ring.joints), 6)
        self.by_topic: dict[Topic, Array] = {}
        self.parts: dict[Topic, dict[str, None]] = {}

    def _of(self, topic: Topic, parts: Iterable[str]) -> Array:
        self.parts.setdefault(topic, {}).update(dict.fromkeys(parts))
        if topic not in self.by_topic:
            count, size, _ = self.local.shape
            self.by_topic[topic] = np.zeros((count, size, size))
        return self.by_topic[topic]

    def _add(self, topic: Topic, parts: Iterable[str], joint: str, compliance: Array) -> None:
        first = 6 * self._ring.index(joint)
        self._of(topic, parts)[:, first : first + 6, first : first + 6] += compliance

    def add_cuts(self, cuts: Sequence[Cut]) -> None:
        topics = {**_BY_SIZE, **self._machine.construction.topics}
        totals: dict[tuple[Topic, str, Path], Array] = {}
        for cut in (cut for cut in cuts if cut.length or cut.on):
            part = self._machine.assembly.part(cut.part)
            modulus, rows = METALS[part.item.material].modulus, beams.into(cut)
            if cut.on:
                each, (key, sized_by) = shells.compliance(cut.shape, cut.on, modulus), cut.on[::3]
            else:
                each, key, sized_by = (
                    beams.compliance(cut.shape, cut.length, modulus),
                    cut.part,
                    cut.sized_by,
                )
            rows = rows @ self._load_paths.off(part)
            entry = topics[sized_by], key, self._load_paths.path(cut)
            totals[entry] = totals.get(entry, 0.0) + rows.T * each @ rows
        for (topic, key, path), compliance in totals.items():
            self._add(
                topic, [key], path.joint, self._load_paths.at_joint(path, compliance, self._angles)
            )

    def add_shafts(self, shafts: dict[str, Shaft]) -> None:
        for name, shaft in shafts.items():
            if name in self._load_paths.dynamics.wrenches:
                parts = self._machine.assembly.spindles[name].parts
                self._add(SHAFTS, parts, name, shaft.bending() + shaft.bearings())

    def add_bushes(self) -> None:
        assembly = self._machine.assembly
        for joint in (joint for joint in self._ring.joints if joint.name in assembly.bushes):
            bushes = assembly.bushes[joint.name]
            modulus = METALS[assembly.part(bushes.journal.part).item.material].modulus
            # A pin deflects in its grip as much again as it bends.
            bent = 4 * bushes.lever**3 / (3 * modulus * bushes.modulus * bushes.diameter)
            bedded = _bedding(assembly, bushes)
            rows = np.vstack([station(side, bushes.span) for side in (1, -1)])
            unit = rows.T @ rows + np.diag([0, 0, 1.0, 0, 0, 0])
            if joint.kind == "prismatic":
                unit[5, 5] = 1 / (2 * bushes.track**2)
                x, y, z = np.linalg.solve(joint.on_second, (*bushes.centre, 1.0))[:3]
                rows = carry(shift(-x, -y, -z))
                unit = rows.T @ unit @ rows
            parts = bushes.journal.part, *bushes.parts
            self._add(PINS, parts, joint.name, (bent + bedded) * unit)

    def add_guideways(self) -> None:
        for name, guideway in self._machine.assembly.guideways.items():
            joint = self._ring.joints[self._ring.index(name)]
            self._add(
                GUIDES,
                (*guideway.parts, guideway.plate),
                name,
                guideways.compliance(joint, guideway),
            )

    def add_drive(self, load: DriveLoad) -> None:
        if found := self._machine.drive.compliance(load):
            topic, parts, compliance = found
            self._add(topic, parts, "driving_shaft", np.diag([0, 0, 0, 0, 0, compliance]))

    def add_frame(self, frame: FrameModel) -> None:
        ring = self._ring
        rows = np.zeros((len(self.local), 12, self.local.shape[1]))
        rows[:, :6, :6], rows[:, 6:, -6:] = (carry(ring.places[i][self._angles]) for i in (0, -1))
        for topic, parts, compliance in frame.shares(ring.joints[0].name, ring.joints[-1].name):
            self._of(topic, parts)[:] += rows.swapaxes(1, 2) @ compliance @ rows

"""The shafts: fatigue at their welds, shoulders, keyways and grooves, and their compliance."""

from __future__ import annotations

import math
from typing import Iterator

import numpy as np

from ..basics.spatial import Array, X, Z
from ..basics.text import say
from ..geometry.solid import Turned
from ..loads.duty import Duty
from ..parts.assembly import Spindle
from ..parts.feature import BORE, GROOVE, SLOT
from ..parts.section import Cut, Load, Shape
from ..standards.strengths import METALS, ROOT, TOE
from . import beams
from .fatigue_strength import Site, Strengths, StressRange, applied, grade_of, stress_range
from .load_paths import LoadPaths, Path

#: The notch factors of a circlip's groove, of a bearing's seat, and of a cross hole on the whole
#: section.
_GROOVE, _SEAT, _DRILLED = 4.0, 1.5, 3.0
#: What grinding a weld's toe adds to its class, after the IIW.
_GROUND = 1.3


def shoulder_factors(root: float, collar: float, radius: float) -> tuple[float, float]:
    """Of the elastic stress, in bending and in torsion, after DIN 743-2."""
    depth, sharp = 2 * radius / (collar - root), radius / root * (1 + 2 * radius / root) ** 2
    bending = 0.62 * depth + 11.6 * sharp + 0.2 * depth**3 * root / collar
    torsion = 3.4 * depth + 38 * sharp + depth**2 * root / collar
    return 1 + bending**-0.5, 1 + torsion**-0.5


def support_factors(radius: float, proof: float) -> tuple[float, float]:
    """In bending and in torsion, after DIN 743-2: what the steep fall of the stress at a fillet
    lets it bear more. The related stress gradients are 2.3/r and 1.15/r."""
    bending, torsion = (
        1 + math.sqrt(gradient / radius) * 10 ** (-0.33 - proof / 712) for gradient in (2.3, 1.15)
    )
    return bending, torsion


def bearing_compliance(static_kn: float) -> float:
    """In mm/N, across a ball bearing. Its housing and that one's screws double it."""
    return float(2 / (230 * (1e3 * static_kn) ** (2 / 3)))


class Shaft:
    """Levels are along its own Z."""

    def __init__(self, duty: Duty, load_paths: LoadPaths, name: str, spindle: Spindle) -> None:
        self._duty, self._load_paths, self._name, self._spindle = duty, load_paths, name, spindle
        self._machine = duty.dynamics.machine
        self._part = self._machine.assembly.part(spindle.shaft)
        self._bearing = self._machine.assembly.bearings[name]
        body = self._part.item.solid.adds[0]
        assert isinstance(body, Turned)
        self._body = body

    def _cut(self, level: float, shape: Shape) -> Cut:
        return Cut(self._part.key, "", (0.0, 0.0, level), Z, X, shape, Load(self._name), "")

    def _linkage(self, level: float) -> Array:
        """What the linkage puts through a level, (6, places, angles), less its twist."""
        dynamics, spindle = self._duty.dynamics, self._spindle
        if self._name not in dynamics.wrenches or level > spindle.bearings[0]:
            return np.zeros((6, *dynamics.shaft_torque.shape))
        # The driving shaft's own joint may bear the chain's pull too, which is not in its head.
        joint = "hinge1" if self._name == "driving_shaft" else self._name
        rows = beams.into(self._cut(level, Shape(0.0))) * np.array([1, 1, 1, 1, 1, 0])[:, None]
        return applied(rows, self._load_paths.history(Path(joint, spindle.link)))

    def _hubs(self, level: float) -> Array:
        """The size of the bending moment that its hubs put there."""
        front, rear = self._spindle.bearings
        outward = -1 if level < (front + rear) / 2 else 1
        couple = self._duty.dynamics.transmission.bending.get(self._name, 0.0)
        at_tail = self._name in self._duty.dynamics.wrenches
        moment = couple * (at_tail == (outward > 0)) + 0 * self._duty.dynamics.shaft_torque
        for hub, force in self._duty.hub_forces(self._name).items():
            moment = moment + np.abs(force) * max(outward * (self._spindle.hubs[hub] - level), 0.0)
        return np.asarray(moment)

    def _stress_range(
        self, level: float, shape: Shape, bending: float = 1, torsion: float = 1
    ) -> StressRange:
        wrench = self._linkage(level)
        wrench[5] = self._duty.twist(self._name)
        factors = np.array([0, 0, bending, bending, bending, torsion])
        rows = beams.stress_rows(shape) * factors
        return stress_range(applied(rows, wrench), abs(rows[0, 0, 4]) * self._hubs(level))

    def _site(self, name: str, found: StressRange, strength: float, *others: str) -> Site:
        angle = self._duty.dynamics.turn.angles[found.at]
        return Site((self._part.key, *others), name, found.range, strength, angle, "shaft_diameter")

    def _welds(self, strengths: Strengths) -> Iterator[Site]:
        for connection in self._machine.assembly.connections:
            seam, head = connection.seam, connection.held.part
            if isinstance(seam, Cut) and seam.part == self._part.key:
                toe, (outside, _, wall) = self._stress_range(seam.middle[2], seam.shape), seam.shape
                yield self._site(
                    seam.name, toe, strengths.of_weld(self._part, _GROUND * TOE, wall), head
                )
                root = toe._replace(range=toe.range * (1 - 2 * wall / outside))
                name = say("root of the {weld}", weld=seam.name)
                yield self._site(name, root, strengths.of_weld(self._part, ROOT), head)

    def _notches(self) -> Iterator[tuple[str, StressRange, float]]:
        """Each with what the steep fall of its stress lets it bear more."""
        grade, diameter = grade_of(self._part), self._spindle.diameter
        collar = 2 * max(outer for *_, outer, _ in self._body.spans())
        # The first is at the collar. A second, at the end of a relief, is the milder.
        for root, level, radius in self._body.rounded[:1]:
            bending, torsion = shoulder_factors(2 * root, collar, radius)
            support, twisted = support_factors(radius, grade.proof)
            # The strength is that in bending, so torsion's lesser support goes into the stress.
            found = self._stress_range(level, Shape(2 * root), bending, torsion * support / twisted)
            yield say("shoulder"), found, support

        front, rear = self._spindle.bearings
        half = self._bearing.width / 2
        for level in (front - half, rear + half):
            yield say("bearing seat"), self._stress_range(level, Shape(diameter), _SEAT, _SEAT), 1.0
        keyed = 3.0 * (grade.tensile / 1e3) ** 0.38
        for feature in self._part.item.features:
            if feature.form == SLOT:
                inward = math.copysign(self._machine.sizes.key_length / 2, front - feature.at.z)
                factors = keyed, 0.56 * keyed + 0.1
                found = self._stress_range(feature.at.z + inward, Shape(diameter), *factors)
                yield say("keyway"), found, 1.0
            elif feature.form == BORE and feature.at.axis != "z":
                found = self._stress_range(feature.at.z, Shape(diameter), _DRILLED, _DRILLED)
                yield say("cross hole"), found, 1.0
            elif feature.form == GROOVE:
                # Only the pull along the shaft reaches its circlip.
                pull = self._linkage(front)[2] * _GROOVE / (math.pi / 4 * feature.size**2)
                yield say("circlip's groove"), stress_range(np.array([[pull], [0 * pull]])), 1.0

    def sites(self, strengths: Strengths) -> Iterator[Site]:
        yield from self._welds(strengths)
        for name, found, support in self._notches():
            strength = strengths.of_metal(self._part, self._spindle.diameter, found)
            yield self._site(name, found, support * strength)

    def bending(self) -> Array:
        """(6, 6), in its joint's axes: the compliance of the shaft itself, on rigid bearings. Its
        twist is that of its whole length."""
        front, rear = self._spindle.bearings
        modulus, total = METALS[self._part.item.material].modulus, np.zeros((6, 6))
        # Its spigot lies within its head.
        _, *spans = self._body.spans()
        for start, end, outer, _ in spans:
            length, shape = min(end, front) - start, Shape(2 * outer)
            for share in (0.211, 0.789) if length > 0 else ():
                rows = beams.into(self._cut(start + share * length, shape))
                total += rows.T * beams.compliance(shape, length / 2, modulus) @ rows
        shape = Shape(self._spindle.diameter)
        rows, each = beams.into(self._cut(front, shape)), beams.compliance(shape, 1.0, modulus)
        twisted = max(self._spindle.hubs.values()) - front
        between = np.array([0, 0, 0, (rear - front) / 3, (rear - front) / 3, max(twisted, 0)])
        return total + rows.T * (between * each) @ rows

    def bearings(self) -> Array:
        """The same for its bearings."""
        compliance = bearing_compliance(self._bearing.static_kn)
        front, rear = self._spindle.bearings
        total = np.diag([0, 0, 4 * compliance, 0, 0, 0])
        for level in (front, rear):
            # One bearing's load is the moment about the other, over their distance.
            rows = beams.into(self._cut(level, Shape(0.0)))[3:5] / (rear - front)
            total += compliance * rows.T @ rows
        return total

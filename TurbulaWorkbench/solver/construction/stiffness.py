"""A whole frame by the stiffness method: its compliance, the stresses at its welds, and its first
natural frequency. It has no factor that is fitted."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property
from typing import Iterator, NamedTuple, Sequence, Union

import numpy as np

from ..basics.spatial import BACK, Array, inertia, skew
from ..basics.text import say
from ..kinematics.joints import Poses
from ..parts.assembly import Assembly
from ..parts.part import Flexible
from ..parts.section import Seating, Topic
from ..standards.strengths import ATTACHED, HOLLOW, HOT_SPOT
from .beam_elements import Beam
from .construction import FrameModel, HotSpot
from .ritz import Plate
from .skeleton import Member, Skeleton, Tie

Body = Union[Beam, Plate]
#: What stands in for a rigid joint: against moving in N/mm, and against turning in N·mm/rad.
_STIFFEST = np.repeat([1e9, 1e14], 3)
#: A member's end faces, and the places of their stresses.
_ENDS = {"front": 0, "back": -1}


class _Joined(NamedTuple):
    """A tie, with its freedoms and (points, 6, freedoms) what they move apart, in its own axes."""

    tie: Tie
    freedoms: Array
    rows: Array
    springs: Array


def rigid_fit(points: Array, held: Array) -> Array:
    """(6, points × 3): the twist about the origin that comes nearest to the points' moves, along
    the axes in which each is `held`."""
    moves = np.concatenate([np.broadcast_to(np.eye(3), (len(points), 3, 3)), -skew(points)], axis=2)
    return np.asarray(np.linalg.pinv((held[..., None] * moves).reshape(-1, 6)))


def _greatest_mode(stiffness: Array, mass: Array) -> tuple[float, Array]:
    """1/ω² in s², and the shape that has it. Shapes that only repeat others are left out."""
    scale = np.diag(stiffness) ** -0.5
    sizes, modes = np.linalg.eigh(stiffness * np.outer(scale, scale))
    basis = scale[:, None] * modes[:, sizes > 1e-9] / np.sqrt(sizes[sizes > 1e-9])
    values, shapes = np.linalg.eigh(basis.T @ mass @ basis)
    return float(values[-1]) / 1e3, basis @ shapes[:, -1]


class StiffnessModel(FrameModel):
    def __init__(self, skeleton: Skeleton, assembly: Assembly, poses: Poses) -> None:
        self._skeleton, self._assembly, self._poses = skeleton, assembly, poses
        self.seatings = assembly.seatings
        self._bodies: dict[str, Body] = {}
        self._count = 0
        for each in skeleton.bodies:
            part = assembly.part(each.key)
            if isinstance(each, Member):
                body: Body = Beam(
                    part, each.shape, self._loaded_at(each.key), self._count, each.twisting
                )
            else:
                body = Plate(part, each.cells, self._count)
            self._bodies[each.key], self._count = body, body.freedoms.stop

        stiffness = np.zeros((self._count, self._count))
        self._own = {key: body.matrices() for key, body in self._bodies.items()}
        swaying = np.zeros((self._count, 3))
        for key, body in self._bodies.items():
            stiffness[body.freedoms, body.freedoms], mass = self._own[key]
            swaying[body.freedoms] = body.shaken(mass)
        self._joined = [self._join(tie) for tie in skeleton.ties]
        for _, freedoms, rows, springs in self._joined:
            forces = (springs * rows).reshape(-1, len(freedoms))
            stiffness[np.ix_(freedoms, freedoms)] += rows.reshape(forces.shape).T @ forces
        self._loads = np.hstack([self._seated(seating).T for seating in self.seatings])
        self._forces = np.hstack([self._loads, swaying])
        self._shapes = np.linalg.solve(stiffness, self._forces)
        self._moved = self._shapes[:, :-3]

    def _loaded_at(self, key: str) -> Array:
        """Where a member is tied, and its middle, which has its share of the mass."""
        ties = (t.points for t in self._skeleton.ties if key in (t.first, t.second))
        seats = (own for each in self.seatings for own in (each, each.floating) if own)
        tied = np.vstack([*ties, *(each.points for each in seats if each.carrier == key)])
        return np.vstack([tied, tied.mean(axis=0)]) if len(tied) == 2 else tied

    def _join(self, tie: Tie) -> _Joined:
        bodies = [self._bodies[key] for key in (tie.first, tie.second) if key]
        freedoms = np.concatenate([np.arange(b.freedoms.start, b.freedoms.stop) for b in bodies])
        moves = [sign * body.motion(tie.points) for sign, body in zip((1, -1), bodies)]
        rows = (tie.axes.T @ np.concatenate(moves, axis=-1)).reshape(len(tie.points), 6, -1)
        used = rows.any(axis=(0, 1))
        springs = np.minimum(tie.springs, _STIFFEST)[:, None]
        return _Joined(tie, freedoms[used], rows[..., used], springs)

    def _seated(self, seating: Seating) -> Array:
        """(6, freedoms): its twist. What is screwed to it does not count as stiffening it."""
        seats = [seating, *filter(None, [seating.floating])]
        points = np.vstack([each.points for each in seats])
        moves, held = np.zeros((len(points), 3, self._count)), np.ones_like(points)
        split = len(seating.points)
        held[split:] -= np.abs(BACK[:3, 2])
        for each, own in zip(seats, (slice(split), slice(split, None))):
            body = self._bodies[each.carrier]
            moves[own, :, body.freedoms] = BACK[:3, :3] @ body.motion(points[own])[:, 0]
        return np.asarray(rigid_fit(points @ BACK[:3, :3].T, held) @ moves.reshape(-1, self._count))

    def _energies(self, moved: Array) -> dict[Topic, Array]:
        """(cases, cases): twice the strain energy, by whose it is."""
        found: dict[Topic, Array] = {}
        for each in self._skeleton.bodies:
            own = moved[self._bodies[each.key].freedoms]
            found[each.topic] = found.get(each.topic, 0.0) + own.T @ self._own[each.key][0] @ own
        for tie, freedoms, rows, springs in self._joined:
            apart = (np.sqrt(springs) * rows @ moved[freedoms]).reshape(-1, moved.shape[1])
            found[tie.topic] = found.get(tie.topic, 0.0) + apart.T @ apart
        return found

    def compliance(self, *joints: str) -> Array:
        """Among these joints' seatings."""
        columns = self.columns(*joints)
        return np.asarray(self._loads[:, columns].T @ self._moved[:, columns])

    def parts(self, topic: Topic) -> list[str]:
        skeleton, feet = self._skeleton, self._skeleton.feet
        own = [each.key for each in skeleton.bodies if each.topic == topic]
        return feet.keys if feet and feet.topic == topic else own

    def shares(self, *joints: str) -> Iterator[tuple[Topic, Sequence[str], Array]]:
        energies = self._energies(self._moved[:, self.columns(*joints)])
        return ((topic, self.parts(topic), each) for topic, each in energies.items())

    def _weld_to(self, key: str) -> str:
        return say("weld to {part}", part=self._assembly.part(key).label)

    @cached_property
    def _welded_on(self) -> dict[str, list[tuple[str, str]]]:
        """By member: the small parts that the model leaves out, each with the face that it is
        on."""
        found = defaultdict(list)
        for weld in (each for each in self._assembly.connections if each.seam):
            for own, other in ((weld.held, weld.holder), (weld.holder, weld.held)):
                if other.part not in self._bodies:
                    found[own.part].append((other.part, own.feature))
        return found

    def _of_member(self, member: Member) -> Iterator[HotSpot]:
        beam, (key, shape, topic, power, _) = self._bodies[member.key], member
        assert isinstance(beam, Beam)
        stresses, size = beam.stresses(self._moved), (shape.wall, topic.sized_by, power)
        everywhere = stresses.reshape(2, -1, stresses.shape[-1])
        welded = self._welded_on[key]
        attached = (other for other, face in welded if face not in _ENDS)
        yield HotSpot((key, *attached), say("welds along it"), everywhere, 3.0, ATTACHED, *size)
        for cap, face in (each for each in welded if each[1] in _ENDS):
            end = stresses[:, _ENDS[face]]
            yield HotSpot((key, cap), self._weld_to(cap), end, 3.0, HOLLOW, *size)
        for tie in (each for each in self._skeleton.ties if each.butts and each.first == key):
            end = stresses[:, -1 if beam.nodes(tie.points)[0] else 0]
            yield HotSpot((key, tie.second), self._weld_to(tie.second), end, 3.0, HOLLOW, *size)

    def _of_panel(self, key: str, topic: Topic) -> HotSpot:
        """At the screws that load it, and where it is held."""
        plate = self._bodies[key]
        assert isinstance(plate, Plate)
        seats = (own for each in self.seatings for own in (each, each.floating) if own)
        screws = [each.points for each in seats if each.carrier == key]
        held = [each.points for each in self._skeleton.ties if each.first == key]
        along, across, shear = plate.stresses(np.vstack([*screws, *held]), self._moved)
        rows = np.array([np.vstack([along, across]), np.vstack([shear, shear])])
        detail = HOT_SPOT, plate.thickness, topic.sized_by
        return HotSpot((key,), say("plate at its screws"), rows, 3.0, *detail, 2.0)

    def hot_spots(self) -> Iterator[HotSpot]:
        for member in self._skeleton.members:
            yield from self._of_member(member)
        yield from (self._of_panel(each.key, each.topic) for each in self._skeleton.panels)
        for tie, freedoms, rows, springs in self._joined:
            for parts, toes, category, thickness, topic, power in tie.details:
                stress = (toes @ (springs * rows @ self._moved[freedoms])).reshape(
                    -1, len(self._loads.T)
                )
                both, name = np.array([stress, 0 * stress]), self._weld_to(parts[1])
                yield HotSpot(parts, name, both, 0.0, category, thickness, topic.sized_by, power)

    def _carried(self, keys: set[str], moving: set[str]) -> Array:
        """The `moments` of those of a joint's parts that are fixed on its seating."""
        total = np.zeros((4, 4))
        for part in map(self._assembly.part, sorted(keys)):
            if not (part.key in self._bodies or part.link in moving or isinstance(part, Flexible)):
                pose = self._poses[part.link][1] @ part.seat
                total += part.item.material.density * 1e-9 * pose @ part.item.solid.moments @ pose.T
        return total

    def own_mode(self, moving: set[str]) -> dict[Topic, float]:
        """It is sought among its shapes under each load and under its own weight, every way."""
        members, shapes = self._assembly.joints(), self._shapes
        twists = (self._loads.T @ shapes).reshape(len(self.seatings), 6, -1)
        mass = sum(
            shapes[body.freedoms].T @ self._own[key][1] @ shapes[body.freedoms]
            for key, body in self._bodies.items()
        )
        for seating, twist in zip(self.seatings, twists):
            mass += twist.T @ inertia(self._carried(members[seating.joint], moving)) @ twist
        value, shape = _greatest_mode(self._forces.T @ shapes, mass)
        energies = self._energies(shapes @ shape[:, None])
        return {topic: value * each.item() for topic, each in energies.items()}

    def on_its_feet(self, whole: Array) -> dict[Topic, float]:
        """As one rigid body."""
        feet = self._skeleton.feet
        if not feet:
            return {}
        moves = np.concatenate(
            [np.broadcast_to(np.eye(3), (len(feet.points), 3, 3)), -skew(feet.points)], axis=2
        )
        stiffness = (moves.swapaxes(1, 2) * feet.springs @ moves).sum(axis=0)
        return {feet.topic: _greatest_mode(stiffness, inertia(BACK.T @ whole @ BACK))[0]}

    def first_mode(self, moving: set[str], whole: Array) -> dict[Topic, float]:
        return {**self.own_mode(moving), **self.on_its_feet(whole)}

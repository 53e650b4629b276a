"""Lengths of profile as parts, with their place in the frame's skeleton; and screws into them."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ...basics.spatial import Array, Vector, X, Y, pose, shift
from ...basics.text import say
from ...geometry.solid import matrix
from ...parts import connection as how
from ...parts.connection import ABUTTING, CARRIERS, FORWARD, Way
from ...parts.hardware.screws import cap_screw
from ...parts.part import Part
from ...parts.section import Shape, Topic
from ...parts.unit import Unit
from ...standards import SCREW_LENGTHS, Screw, at_most
from ...standards.kit_stock import PROFILES
from ..beam_elements import Beam, properties
from ..construction import HotSpot
from ..member_faces import facing
from ..skeleton import Detail, Member, Skeleton, Tie
from ..stiffness import StiffnessModel
from .kit_sizes import KitSizes
from .t_slot import BRACKET_SCREW, SLOT_DEPTH, corner_bracket, profile, t_nut

GROUND = "long_rail_1"
PROFILE = Topic(say("T-slot profile and its brackets"), "profile_size", 3.5)
#: A lying plate or rail has x across and y forward.
LYING = pose((0, 0, 0), Y, X)
#: A profile's constant of torsion, over that of a tube that bends as it does.
_OPEN = 0.12
#: A bracket's joint yields by a radian under so many N·mm for each mm³ of the profile's side cubed,
#: and by a millimetre under so many N.
_TURNING, _SHIFTING = 300.0, 2e4
#: The side cubed, over the section modulus of a bracket's ribs.
_RIBS = 40.0
#: The classes of unwelded aluminium and of a casting, counted as those of steel's welds are.
_WROUGHT, _CAST = 200.0, 140.0


def joint_springs(side: float) -> tuple[float, ...]:
    return (_SHIFTING,) * 3 + (_TURNING * side**3,) * 3


def _tube_like(side: float) -> Shape:
    walls = (Shape(side, side, wall) for wall in np.arange(1.0, 6.0, 0.02).tolist())
    return next(each for each in walls if properties(each)[1] >= PROFILES[side][1])


_SHAPES = {side: _tube_like(side) for side in PROFILES}


def nut_in(label: str, size: Screw, member: Part, spot: Array, inward: Array) -> tuple[Unit, Part]:
    """Under a spot on its face."""
    unit = Unit()
    nut = unit.add(label, t_nut(size), seat=pose(spot, inward, member.seat[:3, 2]))
    advice = "Roll it into the slot. It slides, so it can be brought under its hole later."
    way = Way(how.PRESS, FORWARD, level=-1, sprung=True, advice=advice)
    unit.join(how.FITTED, nut["wings"], member["slots"], way=way)
    return unit, nut


def into_slot(label: str, size: Screw, part: Part, hole: str, member: Part, *joints: str) -> Unit:
    """A screw through a hole of something on the frame, and its T-nut."""
    feature = part.item.feature(hole)
    axes = part.seat @ matrix(feature.at)
    ends = [axes[:3] @ (0.0, 0.0, z, 1.0) for z in (feature.start, feature.end)]
    foot, head = sorted(
        ends,
        key=lambda end: float(
            np.linalg.norm(np.cross(end - member.seat[:3, 3], member.seat[:3, 2]))
        ),
    )
    grip = feature.end - feature.start
    unit, nut = nut_in(f"{label} nut", size, member, foot, (foot - head) / grip)
    item = cap_screw(size, at_most(SCREW_LENGTHS, grip + SLOT_DEPTH))
    screw = unit.add(f"{label} screw", item, seat=nut.seat @ shift(z=-grip))
    unit.join(how.SCREWED, screw["thread"], nut["thread"], *joints, way=Way(how.AT_ONCE, FORWARD))
    unit.join(how.BOLTED, part[hole], screw["thread"], *joints, play=feature.size - size.diameter)
    return unit


class BoltedFrame(Unit):
    """Directions are in the frame's axes."""

    def __init__(self, sizes: KitSizes) -> None:
        super().__init__("Frame")
        self.sizes, self.skeleton, self.joined = sizes, Skeleton(), 0

    def member(self, label: str, start: Vector, end: Vector) -> Part:
        """Between the middles of its ends."""
        span, side = np.subtract(end, start), self.sizes.profile
        length = round(float(np.linalg.norm(span)), 6)
        seat = pose(start, span / length, Y if span[0] else X)
        part = self.add(label, profile(side, length), seat=seat)
        self.skeleton.members.append(Member(part.key, _SHAPES[side], PROFILE, 3.0, _OPEN))
        return part

    def stand(
        self, held: Part, holder: Part, out: Vector, side: Vector, way: Way | None = None
    ) -> None:
        """One stands `out` from the other's face, with a bracket on that `side` of it."""
        (x, y, z), normal = out, np.array(out, dtype=float)
        way = way or Way(CARRIERS, (x, y, z), GROUND, self.joined + 1)
        self.join(ABUTTING, facing(held, -normal), facing(holder, normal), way=way)
        self.brace(held, holder, out, side, way)

    def brace(self, held: Part, holder: Part, out: Vector, side: Vector, way: Way) -> None:
        """A bracket on that `side` of one that has come by that `way`."""
        half, normal = self.sizes.profile / 2, np.array(out, dtype=float)
        self.joined += 1
        # Where their axes cross, or pass each other.
        along, start = holder.seat[:3, 2], holder.seat[:3, 3]
        meeting = start + along * ((held.seat[:3, 3] - start) @ along) + half * normal
        corner, label = meeting + half * np.array(side), f"Bracket {self.joined}"
        seat = pose(corner, np.cross(side, normal), side)
        bracket = self.add(label, corner_bracket(self.sizes.profile), seat=seat)
        # It slides in from the side, unless another lies further along.
        crossing = not held.seat[:3, 2] @ normal
        laid = Way(way.stage, (0.6, 0.8, 0.0) if crossing else how.BACKWARD, level=way.level + 0.5)
        self.join(ABUTTING, bracket["foot 1"], facing(holder, normal), way=laid)
        self.join(ABUTTING, bracket["foot 2"], facing(held, side))
        for n, member in enumerate((holder, held), 1):
            self.include(into_slot(f"{label} leg {n}", BRACKET_SCREW, bracket, f"hole {n}", member))
        rows = np.eye(6)[3:] * _RIBS / self.sizes.profile**3
        detail = Detail((held.key, bracket.key), rows, _CAST, 0.0, PROFILE, 3.0)
        springs = joint_springs(self.sizes.profile)
        tie = Tie(held.key, holder.key, meeting[None], springs, np.eye(3), PROFILE, (detail,))
        self.skeleton.ties.append(tie)


class BoltedModel(StiffnessModel):
    def _weld_to(self, key: str) -> str:
        return say("joint by {part}", part=self._assembly.part(key).label)

    def _of_member(self, member: Member) -> Iterator[HotSpot]:
        beam = self._bodies[member.key]
        assert isinstance(beam, Beam)
        normal, shear = beam.stresses(self._moved).reshape(2, -1, self._moved.shape[1])
        rows, size = np.array([normal, shear / _OPEN**0.5]), (PROFILE.sized_by, member.power)
        yield HotSpot((member.key,), say("section"), rows, 3.0, _WROUGHT, member.shape.wall, *size)

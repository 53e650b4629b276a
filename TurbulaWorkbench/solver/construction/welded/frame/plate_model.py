"""The whole frame, held at its anchors: its plates, tied along their welds and at their screws."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ....basics.spatial import BACK, Array, inertia, skew
from ....basics.text import say
from ....kinematics.joints import Poses
from ....parts.assembly import Assembly
from ....parts.connection import BOLTED, Connection
from ....parts.part import Flexible, Place
from ....parts.section import Rib, Run, Seating, Topic, section
from ....standards.strengths import HOLLOW, HOT_SPOT, POISSON, ROOT, TOE
from ...construction import FrameModel, HotSpot
from .base_plate import BASE
from .front_plate import FRONT_PLATE
from .ritz import Plate

#: About so many cells make up each plate. Those with nothing seated on them have one.
_CELLS = {BASE: 64, FRONT_PLATE: 36}
_SEATED_CELLS = 12
#: A smooth deflection is too stiff. This puts it on the safe side of CalculiX's.
SOFTER = 1.15
#: The same for the stress in a rail.
_RAIL_PEAK = 1.5
#: The stiffness of a stand's foot pad, over that of an anchor in the base plate itself.
_PAD = 0.02
_ALONG = (np.arange(12) + 0.5) / 12
#: A plate's stress falls with its square, and with the smaller share of the frame's bending that
#: is left to its welds. Thicker plates than are needed would cost most of the machine's mass.
_PLATES_GAIN = 2.5
_FRAME = Topic(say("frame"), "plate_thickness", 3)
_STAND = Topic(say("pivot stand"), "plate_thickness", 3)
_RAILS = Topic(say("rails"), "rail_height", 3.3)


class _Tie(NamedTuple):
    """What holds two plates together: the freedoms, what they move apart, and its stiffness."""

    freedoms: Array
    rows: Array
    springs: Array


class Weld(NamedTuple):
    """Its stresses, (points, seatings × 6), for a unit of each wrench in the machine's axes."""

    connection: Connection
    toes: Array
    root: Array


def _peak(plate: Plate) -> float:
    """A weld's hot spot on it, over the smooth stress. It is fitted to CalculiX's, and is the
    higher the thinner the plate. In a stand on its own foot it is lower."""
    share = 1.0 if plate.part.key in _CELLS else 0.85
    return share * max(0.6 * math.log(plate.width / plate.thickness), 1.4)


def rigid_fit(points: Array) -> Array:
    """(6, points × 3): the twist about the origin that comes nearest to the points' moves."""
    moves = np.concatenate([np.broadcast_to(np.eye(3), (len(points), 3, 3)), -skew(points)], axis=2)
    return np.asarray(np.linalg.pinv(moves.reshape(-1, 6)))


class PlateModel(FrameModel):
    topic = _FRAME

    def __init__(self, assembly: Assembly, poses: Poses) -> None:
        self._assembly, self._poses = assembly, poses
        self.seatings = assembly.seatings
        runs = [each for each in assembly.connections if isinstance(each.seam, Run)]
        cells = {**{each.carrier: _SEATED_CELLS for each in self.seatings}, **_CELLS}
        self.plates: dict[str, Plate] = {}
        self._count = 0
        for key in dict.fromkeys(key for run in runs for key in (run.held.part, run.holder.part)):
            self.plates[key] = Plate(assembly.part(key), cells.get(key, 1), self._count)
            self._count = self.plates[key].freedoms.stop

        stiffness, self._mass = np.zeros((2, self._count, self._count))
        self._own: dict[str, Array] = {}
        for key, plate in self.plates.items():
            block = plate.freedoms, plate.freedoms
            self._own[key], self._mass[block] = plate.matrices()
            stiffness[block] = self._own[key]
        self._ribs = [each for each in assembly.connections if isinstance(each.seam, Rib)]
        base = (self.plates[BASE].freedoms,) * 2
        rails = [each for each in self._ribs if isinstance(each.seam, Rib) and each.seam.stiffens]
        #: Their keys. Their compliance counts as the base plate's.
        self.rails = [each.held.part for each in rails]
        stiffness[base] = self._own[BASE] = self._own[BASE] + sum(map(self._stiffening, rails))
        added = sum(assembly.part(key).mass for key in self.rails)
        self._mass[base] *= 1 + added / assembly.part(BASE).mass
        self._runs = [(run, self._welded(run)) for run in runs]
        for tie in (*(tie for _, tie in self._runs), *self._screwed(), self._anchored()):
            rows = tie.rows.reshape(-1, len(tie.freedoms))
            stiffness[np.ix_(tie.freedoms, tie.freedoms)] += rows.T * tie.springs.ravel() @ rows

        self._loads = np.hstack([self._pad(seating).T for seating in self.seatings])
        swaying = np.zeros((self._count, 3))
        for plate in self.plates.values():
            swaying[plate.freedoms] = plate.shaken(self._mass[plate.freedoms, plate.freedoms])
        self._forces = np.hstack([self._loads, swaying])
        self._shapes = SOFTER * np.linalg.solve(stiffness, self._forces)
        self._moved = self._shapes[:, :-3]

    def _stiffening(self, rib: Connection) -> Array:
        """The rail bends and twists with the base. That they also act as one beam is left out."""
        base, seam = self.plates[BASE], rib.seam
        assert isinstance(seam, Rib)
        (bend, twist), step = base.bends(seam.start, seam.end)
        own = section(seam.shape)
        # The thin walls of a hollow section deform where two of them meet.
        torsion = own.torsion / (2 * (1 + POISSON)) / 2
        whole = own.about_x * bend.T @ bend + torsion * twist.T @ twist
        return np.asarray(base.modulus * step * whole)

    def _tie(self, points: Array, springs: Array, *keys: str) -> _Tie:
        """`springs` are against moving and against turning. The second plate may be the ground."""
        plates = [self.plates[key] for key in keys]
        freedoms = np.concatenate([np.arange(self._count)[each.freedoms] for each in plates])
        rows = [sign * each.motion(points) for sign, each in zip((1, -1), plates)]
        springs = np.broadcast_to(springs, (len(points), 2, 3))
        return _Tie(freedoms, np.concatenate(rows, axis=-1), springs)

    def _line(self, run: Connection) -> tuple[Array, Array, float]:
        """Points along a weld, its direction, and the length that each stands for."""
        plate, seam = self.plates[run.held.part], run.seam
        assert isinstance(seam, Run)
        ends = [(*end, plate.thickness / 2, 1.0) for end in (seam.start, seam.end)]
        start, end = np.array(ends) @ plate.part.seat[:3].T
        length = float(np.linalg.norm(end - start))
        return start + np.outer(_ALONG, end - start), (end - start) / length, length / len(_ALONG)

    def _welded(self, run: Connection) -> _Tie:
        """A joint deflects like a length of its plate: as long as it is thick against turning, and
        longer against moving, since a plate's edge is not truly straight."""
        plate = self.plates[run.held.part]
        points, along, step = self._line(run)
        springs = plate.modulus * step * np.array([[0.1], [plate.thickness**2 / 6]])
        tie = self._tie(points, springs, run.held.part, run.holder.part)
        tie.rows[:, 1] = np.outer(along, along) @ tie.rows[:, 1]
        return tie

    def _held(self, holes: list[Place], *plates: str) -> _Tie:
        plate, points = (
            self.plates[plates[0]],
            np.array([*map(self._assembly.middle, holes)]),
        )
        springs = plate.modulus * plate.thickness * np.array([[1.0], [plate.thickness**2 / 4]])
        return self._tie(points, springs, *plates)

    def _screwed(self) -> Iterator[_Tie]:
        """Each foot, to the base."""
        holes: dict[str, list[Place]] = {}
        for each in self._assembly.connections:
            if each.kind == BOLTED and each.held.part in self.plates:
                holes.setdefault(each.held.part, []).append(each.held)
        return (self._held(places, key, BASE) for key, places in holes.items())

    def _anchored(self) -> _Tie:
        """An anchor lets the base tilt. One on a pad moves with that, and with the rail's walls."""
        anchors = self._assembly.anchors
        tie, share = self._held(anchors, BASE), 1.0 if anchors[0].part == BASE else _PAD
        return tie._replace(springs=tie.springs * [[share], [0.0]])

    def _pad(self, seating: Seating) -> Array:
        """(6, freedoms): its twist."""
        plate, points = self.plates[seating.carrier], np.array(seating.points)
        rows = np.zeros((6, self._count))
        moves = plate.motion(points)[:, 0].reshape(3 * len(points), -1)
        rows[:, plate.freedoms] = rigid_fit(points @ BACK[:3, :3].T) @ (
            np.kron(np.eye(len(points)), BACK[:3, :3]) @ moves
        )
        return rows

    def compliance(self, *joints: str) -> Array:
        """The compliance among these joints' seatings."""
        columns = self.columns(*joints)
        return np.asarray(self._loads[:, columns].T @ self._moved[:, columns])

    def compliance_of(self, key: str, *joints: str) -> Array:
        """One plate's share of that."""
        moved = self._moved[self.plates[key].freedoms][:, self.columns(*joints)]
        return np.asarray(moved.T @ self._own[key] @ moved / SOFTER)

    def _welded_to(self, key: str) -> list[str]:
        """A stand's plate, with its gussets and its foot."""
        pairs = [{run.held.part, run.holder.part} for run, _ in self._runs]
        keys = set().union(*(pair for pair in pairs if key in pair))
        return [name for name in self.plates if name in keys]

    def shares(self, *joints: str) -> Iterator[tuple[Topic, Sequence[str], Array]]:
        rest = self.compliance(*joints)
        for key in {each.carrier for each in self.seatings if each.joint in joints} - {FRONT_PLATE}:
            keys = self._welded_to(key)
            own = np.asarray(sum(self.compliance_of(name, *joints) for name in keys))
            rest = rest - own
            yield _STAND, keys, own
        if self.rails:
            own = self.compliance_of(BASE, *joints)
            rest = rest - own
            yield _RAILS, self.rails, own
        yield _FRAME, [FRONT_PLATE, BASE], rest

    def _named(self, weld: Connection) -> tuple[tuple[str, str], str]:
        parts = weld.held.part, weld.holder.part
        return parts, say("weld to {part}", part=self._assembly.part(parts[1]).label)

    def hot_spots(self) -> Iterator[HotSpot]:
        for connection, toes, root in self.welds():
            parts, name = self._named(connection)
            detail = HOT_SPOT, self.plates[parts[0]].thickness, "plate_thickness"
            yield HotSpot(parts, name, np.array([toes, 0 * toes]), 0.0, *detail, 2.0, _PLATES_GAIN)
            name = say("root of the {weld}", weld=name)
            yield HotSpot(parts, name, root[:, [0, -1]], 1.0, ROOT, 0.0, "plate_thickness", 1.0)
        for connection, ends, stress in self.ribs():
            rows, category = np.array([stress, 0 * stress]), HOLLOW if ends else TOE
            yield HotSpot(*self._named(connection), rows, 0.0, category, 0.0, "rail_height", 2.3)

    def welds(self) -> Iterator[Weld]:
        for run, tie in self._runs:
            held, holder = self.plates[run.held.part], self.plates[run.holder.part]
            points, along, step = self._line(run)
            inward = np.cross(held.part.seat[:3, 2], along)
            # The pull across the weld, for each mm, as the straight line that comes nearest to it.
            pulls = tie.springs[0, 0, 0] / step * (tie.rows[:, 0] @ self._moved[tie.freedoms])
            line = np.column_stack([np.ones(len(_ALONG)), _ALONG])
            pull, shear = (line @ np.linalg.pinv(line) @ (way @ pulls) for way in (inward, along))
            bent = held.stresses(points, self._moved)[:2]
            aside = held.thickness * held.part.seat[:3, 2]
            beneath = holder.stresses(np.vstack([points + aside, points - aside]), self._moved)
            toes = [bent + pull / held.thickness, bent - pull / held.thickness, beneath[:2]]
            rows = np.vstack([each.reshape(-1, each.shape[-1]) for each in toes])
            assert isinstance(run.seam, Run)
            root = np.array([pull, shear]) / (2 * run.seam.throat)
            yield Weld(run, _peak(holder) / SOFTER * rows, _peak(holder) / SOFTER * root)

    def ribs(self) -> Iterator[tuple[Connection, bool, Array]]:
        """Whether each weld on a rail is at its end, and the stress there, like a `Weld`'s."""
        base = self.plates[BASE]
        for rib in self._ribs:
            assert isinstance(rib.seam, Rib)
            (bend, _), _ = base.bends(rib.seam.start, rib.seam.end)
            stress = base.modulus * rib.seam.shape.height / 2 * bend @ self._moved[base.freedoms]
            yield rib, rib.seam.ends, _RAIL_PEAK / SOFTER * stress

    def _carried(self, keys: set[str], moving: set[str]) -> Array:
        """The `moments` of those of a joint's parts that are fixed on its seating."""
        total = np.zeros((4, 4))
        for part in map(self._assembly.part, sorted(keys)):
            if not (part.key in self.plates or part.link in moving or isinstance(part, Flexible)):
                pose = self._poses[part.link][1] @ part.seat
                total += part.item.material.density * 1e-9 * pose @ part.item.solid.moments @ pose.T
        return total

    def inverse_eigenvalue(self, moving: set[str]) -> float:
        """The mode is sought among its shapes under each load and its own weight, every way."""
        members = self._assembly.joints()
        twists = (self._loads.T @ self._shapes).reshape(len(self.seatings), 6, -1)
        mass = self._shapes.T @ self._mass @ self._shapes
        for seating, twist in zip(self.seatings, twists):
            mass += twist.T @ inertia(self._carried(members[seating.joint], moving)) @ twist
        energy = self._forces.T @ self._shapes
        scale = np.outer(*[np.diag(energy) ** -0.5] * 2)
        sizes, modes = np.linalg.eigh(energy * scale)
        basis = modes[:, sizes > 1e-9] / np.sqrt(sizes[sizes > 1e-9])
        return float(np.linalg.eigvalsh(basis.T @ (mass * scale) @ basis)[-1]) / 1e3

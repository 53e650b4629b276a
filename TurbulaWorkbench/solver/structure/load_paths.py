"""The share of a joint's wrench that passes a cut, in the axes of the cut's link."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..basics.spatial import Array, carry, inverse, skew
from ..loads.dynamics import Dynamics
from ..parts.part import Part
from ..parts.section import KEY, OUTER, WHOLE, Cut

_THRUST = 2


def station(side: int, span: float) -> Array:
    """(3, 6): from a joint's wrench to the force across its axis at one of its two stations."""
    rows = np.zeros((3, 6))
    rows[0, 0] = rows[1, 1] = 0.5
    rows[0, 4], rows[1, 3] = side / span, -side / span
    return rows


class Path(NamedTuple):
    """Cuts on one path have the same load."""

    joint: str
    link: str
    share: str = WHOLE
    #: Towards which end of the joint's axis its station lies.
    side: int = 0
    #: Where a key's load acts, in the joint's axes.
    spot: tuple[float, float, float] = (0.0, 0.0, 0.0)


class LoadPaths:
    def __init__(self, dynamics: Dynamics) -> None:
        self.dynamics, self._assembly = dynamics, dynamics.machine.assembly
        self._moves: dict[tuple[str, str], tuple[Array, Array]] = {}
        self._seats: dict[str, Array] = {}
        self._histories: dict[Path, Array] = {}
        self._shares: dict[Path, Array] = {}

    def forget(self) -> None:
        self._moves.clear()
        self._histories.clear()

    def _seen(self, joint: str, link: str) -> tuple[Array, Array]:
        """The joint's axes on a link, and what carries its wrench there."""
        if (joint, link) not in self._moves:
            ring, poses = self.dynamics.ring, self.dynamics.turn.poses
            place = ring.places[ring.index(joint)]
            own = ring.joints[ring.index(joint)]
            # On its first link, a hinge's axes stand still.
            still = slice(1 if (own.first, own.kind) == (link, "revolute") else None)
            axes = inverse(poses[link][still]) @ place[still]
            self._moves[joint, link] = axes, np.broadcast_to(carry(axes), (len(place), 6, 6))
        return self._moves[joint, link]

    def off(self, part: Part) -> Array:
        """(6, 6): from a wrench in its link's axes to the same in the part's."""
        if part.key not in self._seats:
            self._seats[part.key] = carry(inverse(part.seat))
        return self._seats[part.key]

    def path(self, cut: Cut) -> Path:
        part, (joint, share, reach) = self._assembly.part(cut.part), cut.load
        if share == WHOLE:
            return Path(joint, part.link)
        axes = self._seen(joint, part.link)[0][0]
        point = part.seat @ (*(at + reach * way for at, way in zip(cut.middle, cut.normal)), 1.0)
        x, y, z = ((point - axes[:, 3]) @ axes)[:3].tolist()
        if share == KEY:
            return Path(joint, part.link, share, spot=(x, y, z))
        return Path(joint, part.link, share, 1 if z > 0 else -1)

    def _share(self, path: Path) -> Array:
        """(6, 6), in the joint's axes. A station's thrust is left out."""
        if path not in self._shares:
            self._shares[path] = self._shared(path)
        return self._shares[path]

    def _shared(self, path: Path) -> Array:
        if path.share == WHOLE:
            return np.eye(6)
        if path.share == KEY:
            x, y, _ = spot = np.array(path.spot)
            forces = np.outer((-y, x, 0.0), np.eye(6)[5]) / (2 * (x * x + y * y))
            return np.vstack([forces, skew(spot) @ forces])
        ring, span = self.dynamics.ring, self._assembly.bushes[path.joint].span
        forces, direct = station(path.side, span), np.zeros((3, 6))
        if ring.joints[ring.index(path.joint)].kind == "pin-in-slot":
            # A slot cannot push along itself, so each collar takes half of that moment.
            forces[0], direct[1, 4] = 0.0, 0.5
        return np.vstack([forces, skew(np.array([0, 0, path.side * span / 2])) @ forces + direct])

    def history(self, path: Path) -> Array:
        """(6, places of the charge, shaft angles), about the link's origin."""
        if path not in self._histories:
            ring, wrench = self.dynamics.ring, self.dynamics.wrenches[path.joint]
            shared = wrench @ self._share(path).T
            if path.side:
                second = ring.joints[ring.index(path.joint)].second == path.link
                sense = path.side * (1 if second == (path.share == OUTER) else -1)
                shared[..., _THRUST] = sense * np.maximum(sense * wrench[..., _THRUST], 0.0)
            axes, moves = self._seen(path.joint, path.link)
            if len(axes) == 1:
                moved = (moves[0] @ shared.reshape(-1, 6).T).reshape(6, *shared.shape[:2])
            else:
                moved = (moves @ shared.transpose(1, 2, 0)).transpose(1, 2, 0)
            self._histories[path] = np.ascontiguousarray(moved)
        return self._histories[path]

    def at_joint(self, path: Path, compliance: Array, angles: slice) -> Array:
        """A compliance on the path's link, as one of the joint: (angles, 6, 6)."""
        move = self._seen(path.joint, path.link)[1][angles]
        whole, share = move.swapaxes(1, 2) @ compliance @ move, self._share(path)
        seen: Array = share.T @ whole @ share
        if path.side:
            # The thrust is on one of the two stations at a time.
            seen[:, _THRUST, _THRUST] += whole[:, _THRUST, _THRUST] / 2
        return seen

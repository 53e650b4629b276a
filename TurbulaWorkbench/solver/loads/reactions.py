"""The joints' wrenches that balance the links' loads."""

from __future__ import annotations

from typing import Mapping

import numpy as np

from ..basics.spatial import Array
from ..mechanisms.mechanism import Mechanism
from .ring import Ring

#: The share of a crank's radius that stands in for its lever arm at a dead centre.
_DEAD = 0.25


class Reactions:
    """The unknowns are the first joint's wrench and the driving torque. Each freedom gives an
    equation: it carries its friction and nothing more.

    `needed` is each link's load, (cases, n, 6), and `drive` what a unit of torque brings, (n, 6).
    """

    def __init__(
        self, mechanism: Mechanism, ring: Ring, needed: Mapping[str, Array], drive: Array
    ) -> None:
        count, joints = len(drive), len(ring.joints)
        #: Moments count in fork lengths, which keeps the equations of one size.
        self.scale = np.array([1, 1, 1, *[mechanism.fork] * 3])
        local, scales = (
            ring.local.reshape(count, 6 * joints, 6),
            np.tile(self.scale, joints)[:, None],
        )
        loads = [0 * needed[ring.links[0]], *(-needed[link] for link in ring.links[:-1])]
        passed = np.ascontiguousarray(np.cumsum(loads, axis=0).transpose(2, 0, 3, 1))
        # The joints' wrenches, one below the other, are `_gain` times the unknowns plus `_known`.
        self._known = (ring.local @ passed).reshape(count, 6 * joints, -1) / scales
        unknowns = np.empty((count, 6, 7))
        unknowns[..., :6], unknowns[..., 6] = np.diag(self.scale), drive * mechanism.fork
        self._gain = local @ unknowns
        self._gain /= scales
        self._gain[:, : 6 * ring.links.index("driving_shaft") + 6, 6] = 0.0

        free = [6 * joint + axis for joint, axis in ring.freedoms]
        rows, wanted = self._gain[:, free], -self._known[:, free]
        if len(free) == 7 and not mechanism.dead_radius:
            self._response = np.linalg.inv(rows + 1e-14 * np.eye(7))
            self._frictionless = self._response @ wanted
            return
        # Where the equations do not settle them, the least reactions that meet them are taken.
        slack = _DEAD * mechanism.dead_radius / mechanism.fork
        gives = np.array([ring.joints[joint].name == mechanism.gives for joint, _ in ring.freedoms])
        across = self._gain.swapaxes(1, 2)
        system = np.empty((count, 7 + len(free), 7 + len(free)))
        system[:, :7, :7], system[:, :7, 7:] = across @ self._gain, rows.swapaxes(1, 2)
        system[:, 7:, :7], system[:, 7:, 7:] = rows, -np.diag(gives * slack**2 / joints + 1e-14)
        solver = np.linalg.inv(system)[:, :7]
        self._response = solver[:, :, 7:]
        self._frictionless = solver @ np.concatenate([-across @ self._known, wanted], axis=1)

    def wrenches(self, friction: Array) -> Array:
        """(joints, cases, n, 6), for the scaled friction (freedoms, cases, n) on each freedom."""
        unknowns = self._frictionless + self._response @ friction.transpose(2, 0, 1)
        stacked = self._gain @ unknowns + self._known
        each = stacked.reshape(len(stacked), -1, 6, stacked.shape[2])
        return np.multiply(each.transpose(1, 3, 0, 2), self.scale, order="C")

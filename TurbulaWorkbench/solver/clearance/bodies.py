"""The parts' bounding bodies as arrays, and the boxes that they sweep."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

import numpy as np

from ..basics.spatial import Array
from ..geometry.solid import matrix
from ..kinematics.joints import FRAME, Poses
from ..parts.part import Part

#: Covers what a point's acceleration may gain between two samples.
_SAFETY = 1.25


class Placed(NamedTuple):
    """n bodies in space: circles' centres (4, 3, n) and radii (4, n), axis (3, n), half height."""

    centres: Array
    radii: Array
    axis: Array
    half: Array

    def only(self, which: Array) -> Placed:
        return Placed(*(values.take(which, axis=-1) for values in self))


class Bodies:
    """Every body of some parts, with the links' poses at `samples(steps)`."""

    def __init__(self, parts: Sequence[Part], poses: Poses) -> None:
        rows = [(i, *body) for i, part in enumerate(parts) for body in part.bodies()]
        links = list(dict.fromkeys(row[1] for row in rows))
        self.links = links
        self.part = np.array([row[0] for row in rows])
        self.link = np.array([links.index(row[1]) for row in rows])
        self._still = [link == FRAME for link in links]
        self._poses = np.array([poses[link][:, :3] for link in links])
        self.steps = self._poses.shape[1] - 3

        hulls = [row[3] for row in rows]
        seats = np.array([row[2] for row in rows]) @ np.array([matrix(hull.at) for hull in hulls])
        circles = np.array([(hull.circles * 4)[:4] for hull in hulls], dtype=float)
        z0, z1 = np.array([(hull.z0, hull.z1) for hull in hulls], dtype=float).T
        local = np.ones((len(rows), 4, 4))
        local[:, :2], local[:, 2] = circles[:, :, :2].transpose(0, 2, 1), (z0 + z1)[:, None] / 2
        # Five columns a body, in its link's axes: four centres and the axis.
        self._columns = np.concatenate([seats @ local, seats[:, :, 2:3]], axis=2)
        self._radii, self._half = circles[:, :, 2], (z1 - z0) / 2
        self._middle = self._columns[:, :, :4].mean(axis=2)
        spread = np.linalg.norm(self._columns[:, :3, :4] - self._middle[:, :3, None], axis=1)
        self.reach = np.hypot((spread + self._radii).max(axis=1), self._half)

    def place(self, body: Array, sample: Array) -> Placed:
        rows = self.link[body] * self._poses.shape[1] + sample + 1
        poses = self._poses.reshape(-1, 3, 4).take(rows, axis=0)
        columns = poses @ self._columns.take(body, axis=0)
        columns = np.ascontiguousarray(columns.transpose(2, 1, 0))
        return Placed(columns[:4], self._radii.T.take(body, axis=1), columns[4], self._half[body])

    def motion(self, stride: int, order: int) -> Array:
        """(bodies, intervals, 3): how far any point moves in one step (order 1), or how much
        that changes from step to step (order 2), at most, along each axis, in each interval."""
        out = np.zeros((len(self.link), self.steps // stride, 3))
        for i, poses in enumerate(self._poses):
            if self._still[i]:
                continue
            own = self.link == i
            change = np.diff(poses, order, axis=0)[: self.steps + 1]
            change = change.reshape(-1, 4)
            turning = np.sqrt(np.einsum("ij,ij->i", change[:, :3], change[:, :3]))
            each = np.abs(change @ self._middle[own].T) + turning[:, None] * self.reach[own]
            each = each.reshape(self.steps + 1, -1)
            most = each[:-1].reshape(-1, stride, each.shape[1]).max(axis=1)
            most = np.maximum(most, each[stride::stride])
            out[own] = _SAFETY * most.reshape(len(most), 3, -1).transpose(2, 0, 1)
        return out

    def boxes(self, stride: int, bend: Array) -> tuple[Array, Array]:
        """(bodies, intervals, 3) twice: the corners of what each body sweeps in each interval.

        `bend` is `motion(stride, 2)`: a path strays from its chord by an eighth of it at most.
        """
        low, high = np.empty((2, len(self.link), self.steps // stride + 1, 3))
        for i, poses in enumerate(self._poses):
            own = self.link == i
            poses = poses[:1] if self._still[i] else poses[1:-1:stride]
            columns = poses.reshape(-1, 4) @ self._columns[own].transpose(2, 1, 0)
            centres, axis = columns[:4], np.abs(columns[4])
            rounds = self._radii[own].T[:, None] * np.sqrt(np.maximum(1 - axis**2, 0))
            ends, shape = axis * self._half[own], (len(poses), 3, -1)
            low[own] = ((centres - rounds).min(axis=0) - ends).reshape(shape).transpose(2, 0, 1)
            high[own] = ((centres + rounds).max(axis=0) + ends).reshape(shape).transpose(2, 0, 1)
        stray = bend * (stride**2 / 8)
        return (
            np.minimum(low[:, 1:], low[:, :-1]) - stray,
            np.maximum(high[:, 1:], high[:, :-1]) + stray,
        )

    def swept(self) -> tuple[Array, Array]:
        """(bodies, 3) twice: the corners of what each body sweeps in a turn."""
        stride = math.gcd(self.steps, max(1, self.steps // 72))
        low, high = self.boxes(stride, self.motion(stride, 2))
        return low.min(axis=1), high.max(axis=1)

"""Vectors and poses. A vector is (3,) or (3, n); a pose is (4, 4) or (n, 4, 4)."""

from __future__ import annotations

import math
from typing import Sequence, Union

import numpy as np

Array = np.ndarray
Scalar = Union[float, np.ndarray]
Vector = Union[Sequence[float], np.ndarray]

TURN = 2 * math.pi
X, Y, Z = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)
IDENTITY = np.eye(4)
_SKEW = np.cross(np.eye(3), np.eye(3)[:, None]).reshape(3, 9)


def whole_turn(steps: int) -> Array:
    """Equal shaft angles from 0, with the full turn left out."""
    return np.arange(steps) * (TURN / steps)


def wrap(angle: Scalar) -> Array:
    """The same angle between −π and π."""
    return np.asarray(angle - TURN * np.round(angle / TURN))


def vector(x: Scalar, y: Scalar, z: Scalar) -> Array:
    out = np.empty((3, *np.broadcast(x, y, z).shape))
    out[0], out[1], out[2] = x, y, z
    return out


def dot(a: Vector, b: Vector) -> Array:
    return np.asarray(a[0] * b[0] + a[1] * b[1] + a[2] * b[2])


def cross(a: Vector, b: Vector) -> Array:
    return vector(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def norm(a: Vector) -> Array:
    return np.sqrt(dot(a, a))


def angle_between(a: Vector, b: Vector) -> Array:
    return np.arctan2(norm(cross(a, b)), dot(a, b))


def pose(origin: Vector, z: Vector, x: Vector) -> Array:
    """The pose with this origin and these unit axes."""
    out = np.zeros((*np.broadcast(origin[0], z[0], x[0]).shape, 4, 4))
    for column, values in enumerate((x, cross(z, x), z, origin)):
        for row in range(3):
            out[..., row, column] = values[row]
    out[..., 3, 3] = 1.0
    return out


def shift(x: Scalar = 0.0, y: Scalar = 0.0, z: Scalar = 0.0, turn: Scalar = 0.0) -> Array:
    """A move to (x, y, z) and a turn there about Z."""
    if {type(x), type(y), type(z), type(turn)} <= {int, float}:
        c, s = math.cos(turn), math.sin(turn)
        return np.array((c, -s, 0, x, s, c, 0, y, 0, 0, 1, z, 0, 0, 0, 1), float).reshape(4, 4)
    out = np.zeros((*np.broadcast(x, y, z, turn).shape, 4, 4))
    cos, sin = np.cos(turn), np.sin(turn)
    out[..., 0, 0], out[..., 0, 1], out[..., 1, 0], out[..., 1, 1] = cos, -sin, sin, cos
    out[..., 0, 3], out[..., 1, 3], out[..., 2, 3] = x, y, z
    out[..., 2, 2] = out[..., 3, 3] = 1.0
    return out


def yaw(angle: Scalar) -> Array:
    """A turn about Y."""
    cos, sin = np.cos(angle), np.sin(angle)
    return pose((0, 0, 0), vector(sin, 0.0, cos), vector(cos, 0.0, -sin))


def times(poses: Array, constant: Array) -> Array:
    """`poses @ constant` as one large product, which is several times faster than many small."""
    return np.asarray(poses.reshape(-1, 4) @ constant).reshape(
        *poses.shape[:-1], *constant.shape[1:]
    )


def inverse(poses: Array) -> Array:
    out = np.zeros_like(poses)
    out[..., :3, :3] = np.swapaxes(poses[..., :3, :3], -1, -2)
    out[..., :3, 3] = -np.einsum("...ji,...j->...i", poses[..., :3, :3], poses[..., :3, 3])
    out[..., 3, 3] = 1.0
    return out


def skew(vectors: Array) -> Array:
    """(..., 3, 3): what takes the cross product with each vector."""
    return np.asarray(vectors @ _SKEW).reshape(*vectors.shape, 3)


def carry(poses: Array) -> Array:
    """(..., 6, 6): from a wrench in some axes to the same in those that they are posed in."""
    out = np.zeros((*poses.shape[:-2], 6, 6))
    out[..., :3, :3] = out[..., 3:, 3:] = poses[..., :3, :3]
    out[..., 3:, :3] = skew(poses[..., :3, 3]) @ poses[..., :3, :3]
    return out


def inertia(moments: Array) -> Array:
    """(..., 6, 6): from a twist about the origin to the momentum, for a body's `moments`."""
    out, second = np.zeros((*moments.shape[:-2], 6, 6)), moments[..., :3, :3]
    out[..., :3, :3] = moments[..., 3:, 3:] * np.eye(3)
    out[..., 3:, :3] = skew(moments[..., :3, 3])
    out[..., :3, 3:] = -out[..., 3:, :3]
    out[..., 3:, 3:] = np.trace(second, axis1=-2, axis2=-1)[..., None, None] * np.eye(3) - second
    return out


def quaternions(poses: Array) -> Array:
    """(n, 4): w, x, y and z of each pose's rotation, each with the sign nearer the one before."""
    turns = poses[:, :3, :3]
    trace = np.trace(turns, axis1=1, axis2=2)
    # Four times the outer product of the quaternion with itself, whose largest row is the surest.
    outer = np.empty((len(poses), 4, 4))
    outer[:, 0, 0] = 1 + trace
    outer[:, 0, 1:] = outer[:, 1:, 0] = (turns - turns.swapaxes(1, 2))[:, [2, 0, 1], [1, 2, 0]]
    outer[:, 1:, 1:] = turns + turns.swapaxes(1, 2) + (1 - trace)[:, None, None] * np.eye(3)
    rows = outer[np.arange(len(poses)), np.argmax(np.diagonal(outer, 0, 1, 2), axis=1)]
    return continuous(rows / np.linalg.norm(rows, axis=1, keepdims=True))


def continuous(turns: Array) -> Array:
    """The same quaternions (n, 4), with no jump of sign from one to the next."""
    jumps = np.where((turns[1:] * turns[:-1]).sum(axis=1) < 0, -1.0, 1.0)
    return np.asarray(turns * np.cumprod(np.append(1.0, jumps))[:, None])


def columns(name: str, unit: str, vectors: Array) -> dict[str, Array]:
    """(3, n) as three named columns."""
    return {f"{name}_{axis}_{unit}": values + 0.0 for axis, values in zip("xyz", vectors)}


#: Half a turn about X: Z points the other way.
FLIP = np.diag([1.0, -1.0, -1.0, 1.0])
#: Z laid along X, and along Y.
ALONG_X = pose((0, 0, 0), X, Y)
ALONG_Y = pose((0, 0, 0), Y, Z)
#: The frame's own axes: x across, y up and z the depth behind the hinges. Plates lie flat in it
#: and shafts run along its z. The driving shaft turns clockwise, towards smaller angles.
BACK = pose((0, 0, 0), (0.0, -1.0, 0.0), X)

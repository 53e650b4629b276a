"""How a joint's wrench is shared among its bearings or bushes. Wrenches are (..., 6), in the
joint's own axes."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..basics.spatial import Array, Vector, carry, shift, skew
from ..kinematics.joints import Joint
from ..parts.assembly import Assembly, Bushes
from ..parts.connection import Guideway

#: A ball bearing's coefficient of friction, over that of a bush.
_ROLLING = 0.015
#: The same of a ball carriage or a small bearing, with its seals.
_CARRIAGE = 0.05


def shares(wrench: Array, first: float, second: float) -> tuple[Array, Array]:
    """The radial loads on two supports at these places along Z."""
    rows = [
        (second, 0, 0, 0, -1, 0),
        (0, second, 0, 1, 0, 0),
        (-first, 0, 0, 0, 1, 0),
        (0, -first, 0, -1, 0, 0),
    ]
    squares = (np.divide(rows, second - first) @ wrench.reshape(-1, 6).T) ** 2
    near, far = np.sqrt(squares[::2] + squares[1::2]).reshape(2, *wrench.shape[:-1])
    return near, far


def stations(joint: Joint, bushes: Bushes, wrench: Array) -> tuple[Array, Array]:
    """The loads on a bushed joint's two stations."""
    middle, extra = 0.0, np.zeros(())
    if joint.kind == "prismatic":
        x, y, middle = np.linalg.solve(joint.on_second, (*bushes.centre, 1.0))[:3]
        wrench = (wrench.reshape(-1, 6) @ carry(shift(-x, -y)).T).reshape(wrench.shape)
        extra = np.abs(wrench[..., 5]) / (2 * bushes.track)
    elif joint.kind == "pin-in-slot":
        # The slots cannot keep the pins square to them, so the collars do.
        extra, wrench = np.abs(wrench[..., 4]) / (2 * bushes.track), wrench * (0, 1, 1, 1, 0, 0)
    near, far = shares(wrench, middle - bushes.span / 2, middle + bushes.span / 2)
    return near + extra, far + extra


@lru_cache(maxsize=16)
def _sharing(points: tuple[Vector, ...], axes: tuple[float, ...]) -> Array:
    on_second = np.reshape(axes, (4, 4))
    spots = (np.array(points) - on_second[:3, 3]) @ on_second[:3, :3]
    centre = spots.mean(axis=0)
    moments = skew(spots - centre)[:, :, :2]
    balance = np.hstack([np.vstack([np.eye(3, 2), each]) for each in moments])
    about_centre = np.eye(6)
    about_centre[3:, :3] = -skew(centre)
    return np.asarray(np.linalg.pinv(balance) @ about_centre).reshape(len(points), 2, 6)


def carriage_shares(joint: Joint, guideway: Guideway) -> Array:
    """(carriages, 2, 6): from the wrench to each one's lateral and radial load. They are equal
    springs under a rigid plate."""
    return _sharing(guideway.points, tuple(joint.on_second.ravel().tolist()))


def carriage_loads(joint: Joint, guideway: Guideway, wrench: Array) -> Array:
    """(carriages, ...): the equivalent load on each, which is the sum of those two."""
    loads = np.tensordot(carriage_shares(joint, guideway), wrench, (2, -1))
    return np.asarray(np.abs(loads).sum(axis=1))


def resistance(assembly: Assembly, joint: Joint, wrench: Array, axis: int) -> Array:
    """The friction against one freedom, in N or N·mm, for a coefficient of 1."""
    thrust = 0.0 if joint.kind == "prismatic" else np.abs(wrench[..., 2])
    if joint.name in assembly.spindles:
        spindle = assembly.spindles[joint.name]
        near, far = shares(wrench, *spindle.bearings)
        return np.asarray(_ROLLING * spindle.diameter / 2 * (near + far + thrust))
    if joint.name in assembly.guideways:
        loads = carriage_loads(joint, assembly.guideways[joint.name], wrench)
        return np.asarray(_CARRIAGE * loads.sum(axis=0))
    bushes = assembly.bushes[joint.name]
    near, far = stations(joint, bushes, wrench)
    if axis < 3:
        return np.asarray(bushes.friction * (near + far + thrust))
    if bushes.ball:
        return np.asarray(_CARRIAGE * bushes.diameter / 2 * (near + far + thrust))
    # The thrust bears on a bush's flange, half as far out again.
    return np.asarray(bushes.diameter / 2 * (near + far + 1.5 * thrust))

"""How a joint's wrench is shared among its bearings or bushes. Wrenches are (..., 6), in the
joint's own axes."""

from __future__ import annotations

import numpy as np

from ..basics.spatial import Array, carry, shift
from ..kinematics.joints import Joint
from ..parts.assembly import Assembly, Bushes

#: A ball bearing's coefficient of friction, over that of a bush.
_ROLLING = 0.015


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


def resistance(assembly: Assembly, joint: Joint, wrench: Array, axis: int) -> Array:
    """The friction against one freedom, in N or N·mm, for a coefficient of 1."""
    thrust = 0.0 if joint.kind == "prismatic" else np.abs(wrench[..., 2])
    if joint.name in assembly.spindles:
        spindle = assembly.spindles[joint.name]
        near, far = shares(wrench, *spindle.bearings)
        return np.asarray(_ROLLING * spindle.diameter / 2 * (near + far + thrust))
    bushes = assembly.bushes[joint.name]
    near, far = stations(joint, bushes, wrench)
    if axis < 3:
        return np.asarray(bushes.friction * (near + far + thrust))
    # The thrust bears on a bush's flange, half as far out again.
    return np.asarray(bushes.diameter / 2 * (near + far + 1.5 * thrust))

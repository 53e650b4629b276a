"""How a joint's wrench is shared among its bearings or bushes. Wrenches are (..., 6), in the
joint's own axes."""

from __future__ import annotations

import numpy as np

from ..basics.spatial import Array
from ..kinematics.joints import Joint
from ..parts.assembly import Assembly, Bushes

#: A ball bearing's coefficient of friction, over that of a bush.
_ROLLING = 0.015


def shares(wrench: Array, first: float, second: float) -> tuple[Array, Array]:
    """The radial loads on two supports at these places along Z."""
    force, moment = wrench[..., 0] + 1j * wrench[..., 1], wrench[..., 4] - 1j * wrench[..., 3]
    far = (moment - first * force) / (second - first)
    return np.abs(force - far), np.abs(far)


def stations(joint: Joint, bushes: Bushes, wrench: Array) -> tuple[Array, Array]:
    """The loads on a bushed joint's two stations."""
    middle, extra = 0.0, 0.0 * wrench[..., 0]
    if joint.kind == "prismatic":
        x, y, middle = np.linalg.solve(joint.on_second, (*bushes.centre, 1.0))[:3]
        wrench = wrench.copy()
        wrench[..., 3:] -= np.cross((x, y, 0.0), wrench[..., :3])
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

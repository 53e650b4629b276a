"""The linkage as one ring of joints, from the frame round to the frame.

Cut the ring at its first joint, and the wrench there settles all the others: each link only adds
its own load. So the six numbers of that wrench are the only unknowns.
"""

from __future__ import annotations

from typing import NamedTuple, Sequence

import numpy as np

from ..basics.spatial import Array, cross
from ..kinematics.joints import CARRIES, FRAME, Joint, Poses


class Ring:
    """Wrenches are (force, moment about the origin), and are those passed on along the ring."""

    def __init__(self, joints: Sequence[Joint], poses: Poses) -> None:
        self.joints: list[Joint] = []
        #: The link after each joint, and +1 where that is the joint's second link, else −1.
        self.links: list[str] = []
        senses, left, link = [], list(joints), FRAME
        while left:
            # Towards the driving shaft first.
            joint = min(
                (joint for joint in left if link in (joint.first, joint.second)),
                key=lambda joint: not _leads_to_driver(joint, joints),
            )
            left.remove(joint)
            senses.append(1.0 if joint.first == link else -1.0)
            link = joint.second if joint.first == link else joint.first
            self.joints.append(joint)
            self.links.append(link)
        self._names = [joint.name for joint in self.joints]
        self.places = np.array([joint.place(poses) for joint in self.joints])
        # With the shaft angles last, numpy's inner loops are long ones.
        axes = np.ascontiguousarray(self.places[..., :3, :].transpose(2, 3, 0, 1))
        back, point = axes[:, :3] * np.array(senses)[:, None], axes[:, 3:]
        #: (n, joints, 6, 6): from a wrench to what acts on the second link, in the joint's axes.
        self.local = np.zeros((back.shape[-1], len(senses), 6, 6))
        blocks = self.local.T
        blocks[:3, :3] = blocks[3:, 3:] = back
        blocks[:3, 3:] = cross(point, back)
        self.freedoms = [
            Freedom(i, axis)
            for i, joint in enumerate(self.joints)
            for axis in range(6)
            if axis not in CARRIES[joint.kind]
        ]

    def index(self, name: str) -> int:
        return self._names.index(name)

    def rows(self, freedoms: Sequence[Freedom]) -> Array:
        """(n, freedoms, 6): the work that a wrench does on a unit of each."""
        return np.stack([self.local[:, joint, axis] for joint, axis in freedoms], axis=1)


class Freedom(NamedTuple):
    joint: int
    #: Among Fx, Fy, Fz, Mx, My, Mz.
    axis: int


def _leads_to_driver(joint: Joint, joints: Sequence[Joint]) -> bool:
    driver = next(each for each in joints if each.name == "driving_shaft")
    return joint is driver or joint.second == driver.first

"""Ball carriages on profile rails: their life, their static safety and how far they deflect."""

from __future__ import annotations

from typing import Iterator, NamedTuple

import numpy as np

from ..basics.findings import Peak
from ..basics.spatial import Array
from ..kinematics.joints import Joint
from ..loads.duty import Duty
from ..loads.dynamics import Dynamics
from ..loads.seats import carriage_loads, carriage_shares
from ..parts.connection import Guideway

#: The travel that a dynamic rating is for, in km; and the maker's load factor for small impacts.
_RATED, _LOAD_FACTOR = 50.0, 1.2
#: A rating holds for strokes of so many times a carriage's body. A shorter one counts as that long.
_FULL_STROKE = 2.0
#: A lightly preloaded carriage's stiffness in N/mm, over its static rating in N to the power ⅔.
_STIFFNESS = 200.0


class Carriages(NamedTuple):
    """Of one guideway. The loads are in N, each on the carriage that has the most of it."""

    guideway: Guideway
    #: The cubic mean over the travel, and the greatest.
    mean: Peak
    greatest: Peak
    #: As its life counts it.
    km_an_hour: float

    @property
    def hours(self) -> float:
        """L10."""
        ratio = 1e3 * self.guideway.size.dynamic_kn / (_LOAD_FACTOR * self.mean.value + 1e-9)
        return _RATED * ratio**3 / self.km_an_hour

    @property
    def safety(self) -> float:
        return 1e3 * self.guideway.size.static_kn / (self.greatest.value + 1e-9)


def _joint(dynamics: Dynamics, name: str) -> Joint:
    return dynamics.ring.joints[dynamics.ring.index(name)]


def carriages(duty: Duty) -> Iterator[Carriages]:
    dynamics = duty.dynamics
    for name, guideway in dynamics.machine.assembly.guideways.items():
        joint = _joint(dynamics, name)
        loads = carriage_loads(joint, guideway, dynamics.wrenches[name])
        places = dynamics.turn.poses[joint.second][:, :3, 3]
        steps = np.roll(places, -1, axis=0) - np.roll(places, 1, axis=0)
        moves = steps @ dynamics.ring.places[dynamics.ring.index(name), 0, :3, 2] / 2
        travel, forth = np.abs(moves) + 1e-12, moves > 0
        strokes = np.count_nonzero(forth != np.roll(forth, 1))
        counted = max(float(travel.sum()), strokes * _FULL_STROKE * guideway.size.body)
        peaks = [duty.peak(load, key) for load, key in zip(loads, guideway.carriages)]
        means = np.cbrt(loads**3 @ travel / travel.sum()).max(axis=1).tolist()
        mean = max(peak._replace(value=value) for peak, value in zip(peaks, means))
        yield Carriages(guideway, mean, max(peaks), 60e-6 * dynamics.machine.rpm * counted)


def compliance(joint: Joint, guideway: Guideway) -> Array:
    """(6, 6), in the joint's axes."""
    shares = carriage_shares(joint, guideway)
    balls = 1 / (_STIFFNESS * (1e3 * guideway.size.static_kn) ** (2 / 3))
    return np.asarray(np.einsum("cwi,w,cwj->ij", shares, (balls, balls + guideway.sag), shares))


def plate_stresses(dynamics: Dynamics, name: str) -> Array:
    """(carriages, places of the charge, angles): where the plate reaches out to each."""
    guideway = dynamics.machine.assembly.guideways[name]
    radial = carriage_shares(_joint(dynamics, name), guideway)[:, 1]
    return np.asarray(guideway.stress * np.tensordot(radial, dynamics.wrenches[name], (1, -1)))

"""The ball bearings of a linkage's pivots, which swing to and fro."""

from __future__ import annotations

from typing import Iterator, NamedTuple

import numpy as np

from ..basics.findings import Peak
from ..loads.duty import Duty

#: Each swing counts as a whole turn, and a pivot has no more of them for a turn of the shaft.
_SWINGS = 4


class PivotLife(NamedTuple):
    """Of the bearing that has the most load."""

    peak: Peak
    #: L10, and the safety against its static rating.
    hours: float
    safety: float
    sized_by: str


def pivot_lives(duty: Duty) -> Iterator[PivotLife]:
    """By ISO 281 and ISO 76, with either bearing taking all the thrust."""
    machine = duty.dynamics.machine
    for name, radial in duty.stations.items():
        bushes = machine.assembly.bushes[name]
        if bushes.ball:
            thrust = np.abs(duty.dynamics.wrenches[name][..., 2])
            cubed = duty.mean(np.maximum(radial, 0.56 * radial + 1.5 * thrust) ** 3).max()
            turns = 1e6 * (1e3 * bushes.ball.dynamic_kn) ** 3 / (cubed + 1e-9)
            peak = duty.peak(np.maximum(radial, 0.6 * radial + 0.5 * thrust), *bushes.parts)
            safety = 1e3 * bushes.ball.static_kn / (peak.value + 1e-9)
            yield PivotLife(peak, turns / (60 * _SWINGS * machine.rpm), safety, bushes.sized_by)

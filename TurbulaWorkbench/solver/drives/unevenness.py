"""How uneven a drive must be, and in what phase, to even out a machine.

The papers' rule has both shafts sweep one range of speeds, in antiphase. The driving shaft's
fastest over its slowest speed is then k = √(r_max/r_min), and it is slowest where r is greatest.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Callable, NamedTuple

import numpy as np

from ..basics.findings import OK, WARNING, Finding
from ..basics.spatial import Array, Scalar, whole_turn
from ..basics.text import say
from ..kinematics.peaks import greatest, least
from ..mechanisms.mechanism import Mechanism

#: A drive's speed over its mean, from k and the shaft angle past its slowest position.
Law = Callable[[Scalar, Array], Array]

#: A machine whose k is below this needs no balancing.
_EVEN = 1.02
#: Beyond this a drive could not be built; its pressure angle is an error long before.
_MOST = 8.0


class Balance(NamedTuple):
    ratio: float
    #: The shaft angle at which the driving shaft is slowest.
    phase: float


@lru_cache(maxsize=4)
def balance(mechanism: Mechanism, law: Law) -> Balance:
    angles = whole_turn(360)
    ratio = mechanism.speed_ratio(angles)
    # Row i is r as a drive meets it whose phase is i degrees.
    met = np.lib.stride_tricks.as_strided(np.tile(ratio, 2), (180, 360), ratio.strides * 2)

    def best_phase(k: float, every: int = 1) -> tuple[float, int]:
        """The fastest that either shaft gets, and the phase that keeps the driven one slowest."""
        pace = law(k, angles[::every])
        driven = np.abs(met[::every, ::every] * pace).max(axis=1)
        i = int(np.argmax(driven <= driven.min() + 1e-8))
        return max(float(driven[i]), float(pace.max())), i * every

    if mechanism.lopsided or ratio.min() <= 0:
        # No k mirrors such a ratio, so take the one that holds the faster shaft down most.
        k = min((1.03**i for i in range(46)), key=lambda k: best_phase(k, 3)[0])
    else:
        k = min(math.sqrt(greatest(ratio) / least(ratio)), _MOST)
    return Balance(k, float(angles[best_phase(k)[1]]))


def balance_finding(wanted: Balance, built: float, title: str) -> Finding:
    if wanted.ratio < _EVEN:
        status = WARNING
        message = say(
            "This machine is already as even as a drive can make it, so this one has nothing to "
            "balance. The belt drive is simpler."
        )
    else:
        status = OK
        message = say(
            "The driving shaft's fastest speed is {built:.2f} times its slowest. The papers' rule, "
            "which gives both shafts the same range of speeds, asks for {wanted:.2f}.",
            built=built,
            wanted=wanted.ratio,
        )
    return Finding("balance", title, status, message, wanted.ratio, _EVEN, wanted.phase)

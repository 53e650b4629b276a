"""What a loose charge does beyond a rigid one. The factors cover the runs of
tests/data/loose-charge.csv; docs/loads.md says how closely."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrangement.turn import Turn
from ..basics.spatial import TURN
from .inertia import GRAVITY, charge_wrenches, felt

#: Where a rigid charge loads the machine most.
ENDS = ("lid", "floor")
#: The share by which a landing charge presses harder: in an empty container, and what each unit of
#: fill takes off that. Above `_SHAKEN` g it is the excess in newtons that stays the same.
_LANDING, _CUSHIONED, _SHAKEN = 1.6, 1.7, 2.0
#: The share of its weight's changes, times its room to move, that a charge turns into heat.
_LOST = 0.3
#: No run was fuller.
_FULLEST = 0.7
_G = GRAVITY / 1e3


class Allowance(NamedTuple):
    #: On the force of a rigid charge.
    factor: float
    #: The most on one container, in N; and the mean into all, in W.
    force: float
    power: float


RIGID = Allowance(1.0, 0.0, 0.0)


def allowance(turn: Turn) -> Allowance:
    """From a whole turn, at equal angles."""
    machine, fill = turn.machine, min(turn.machine.fill, _FULLEST)
    rigid = max(
        float(np.linalg.norm(wrench[:, :3], axis=1).max())
        for place in ENDS
        for wrench in charge_wrenches(turn, place).values()
    )
    shaken = min(_SHAKEN * machine.charge * _G / (rigid + 1e-30), 1.0)
    factor, work = 1 + (_LANDING - _CUSHIONED * fill) * shaken, 0.0
    for link, seat, radius, mouth, floor in machine.assembly.chambers:
        pushes = felt(turn, link, seat, (mouth + floor) / 2)
        x, y, z = (pushes - np.roll(pushes, 1, axis=0)).T
        moved = (floor - mouth) * np.abs(z).sum() + radius * np.hypot(x, y).sum()
        share = (floor - mouth) / machine.container.length
        work += _LOST * (1 - fill) * share * machine.charge * _G * moved / 1e3
    return Allowance(factor, factor * rigid, work * machine.mean_speed / TURN)

"""The room that parts take in a turn."""

from __future__ import annotations

from typing import Sequence

from ..clearance.bodies import Bodies
from ..geometry.box import Box
from ..kinematics.joints import FRAME, Poses
from ..parts.unit import Unit


def swept(unit: Unit, poses: Poses) -> list[Box]:
    """What each of its bodies sweeps. The machine's Y points forward, and its Z up."""
    lows, highs = Bodies(unit.parts, poses).swept()
    return [
        Box(left=x0, bottom=z0, front=-y1, right=x1, top=z1, back=-y0)
        for (x0, y0, z0), (x1, y1, z1) in zip(lows.tolist(), highs.tolist())
    ]


def moving_boxes(unit: Unit, boxes: Sequence[Box]) -> list[Box]:
    """Of what each of its bodies sweeps, those of the bodies that move."""
    moves = (
        link != FRAME or part.item.circulates for part in unit.parts for link, *_ in part.bodies()
    )
    return [each for each, moved in zip(boxes, moves) if moved]

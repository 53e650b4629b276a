"""An axis-aligned bounding box."""

from __future__ import annotations

from typing import NamedTuple, Sequence


class Box(NamedTuple):
    """In the frame's axes."""

    left: float
    bottom: float
    front: float
    right: float
    top: float
    back: float

    @classmethod
    def round(cls, boxes: Sequence[Box]) -> Box:
        """The least that holds them all."""
        lefts, bottoms, fronts, rights, tops, backs = zip(*boxes)
        return cls(min(lefts), min(bottoms), min(fronts), max(rights), max(tops), max(backs))

"""The six-link Schatz linkage."""

from __future__ import annotations

import math

from ..errors import DesignError
from ..text import say
from .mechanism import Given
from .straight import Rigid


class Base(Rigid):
    name = "base"
    title = say("Base")
    summary = say("The classic, with the fewest parts. It jams unless it is made exactly.")
    implied_inputs = ("pin_distance", "shaft_distance")

    def __init__(self, fork: float, given: Given) -> None:
        super().__init__(fork, given)
        for name, exact in (("pin_distance", fork), ("shaft_distance", math.sqrt(3) * fork)):
            if abs(given.get(name, exact) - exact) > 0.01:
                reason = say(
                    "with forks of {fork:g} mm the base mechanism moves only at {exact:.2f} mm. "
                    "Leave it out, or choose a mechanism such as driven-slider.",
                    fork=fork,
                    exact=exact,
                )
                raise DesignError(name, reason)

    @classmethod
    def fork_for(cls, given: Given) -> float | None:
        from_shafts = given["shaft_distance"] / math.sqrt(3) if "shaft_distance" in given else None
        fork: float | None = given.get("fork_length", given.get("pin_distance", from_shafts))
        return fork

"""What a drive needs to know, and the words that it uses, to say how it is set."""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

from ..basics.spatial import Array

#: A drive's `clock`.
Clock = Callable[[Array], Array]
UPRIGHT = "the pin of hinge 1 upright"
BEFORE_DRILLING = "Set the rear stand before its holes are marked."


class Built(NamedTuple):
    """The machine round a drive."""

    #: The peak accelerations at pin 1 and at pin 2 with some clock, in m/s².
    peaks: Callable[[Clock], tuple[float, ...]]
    #: A shaft angle at which the locking pin goes in, and the input `angle_tolerance`, in degrees.
    locked_at: int
    angle_tolerance: float
    #: The key of the bracket that carries the motor, if there is one.
    stand: str

    def shaken(self, clock: Clock) -> str:
        return " and ".join(f"{each:.3g}" for each in self.peaks(clock))

    def harm(self, right: Clock, **wrong: Clock) -> str:
        """Each wrong clock is named in words."""
        cases = {**wrong, "with a plain belt": lambda angles: angles}
        others = "; ".join(f"{self.shaken(clock)} {name}" for name, clock in cases.items())
        return (
            f"The peak accelerations at pin 1 and pin 2 are {self.shaken(right)} m/s² when it is "
            f"right; {others}."
        )


def pointing(angle: float) -> str:
    """Of an angle in the frame's axes, for one who stands behind the machine."""
    degrees = round(math.degrees(angle)) % 360
    named = {0: "level to the right", 90: "straight up", 180: "level to the left"}
    return {**named, 270: "straight down"}.get(degrees, f"{degrees}° anticlockwise from the right")

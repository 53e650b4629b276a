"""What a construction tells a drive of the place that it has."""

from __future__ import annotations

from typing import Callable, NamedTuple, Sequence

from .hardware.spindle import Carrier, Hub
from .sizes import Sizes
from .unit import Unit


class DriveSite(NamedTuple):
    """Depths count backwards from the hinges, in the frame's axes."""

    sizes: Sizes
    #: The key of the part that the main shafts pass through, and the depths of its two faces.
    carrier: str
    front: float
    back: float
    #: The label of the `Bracket` that a drive may ask for behind that.
    bracket: str
    #: From what depth on the drive may spread as far as some x.
    free_depth: Callable[[float], float]
    #: Builds the driving shaft, in a housing of some length, with the drive's hubs behind that.
    driving_shaft: Callable[[float, Sequence[Hub]], Unit]
    #: The same in two flange units, the second on a plate behind. Its hubs begin at some depth.
    between_plates: Callable[[Carrier, float, Sequence[Hub]], Unit]

    @property
    def thickness(self) -> float:
        """Of the `carrier`."""
        return self.back - self.front

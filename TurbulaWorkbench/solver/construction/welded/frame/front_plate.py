"""What the builders behind the forks need to know of what is there already."""

from __future__ import annotations

from typing import NamedTuple

from ..tumbler.fork import Fork
from ..welded_sizes import WeldedSizes

#: The key of the plate that the shafts pass through.
FRONT_PLATE = "wall"


class Obstacle(NamedTuple):
    """A body that carries the driven shaft: its least x, and its greatest depth."""

    left: float
    back: float


class Site(NamedTuple):
    sizes: WeldedSizes
    fork: Fork
    #: How deep behind the hinges the front plate's front is.
    front: float
    obstacles: tuple[Obstacle, ...] = ()

    @property
    def back(self) -> float:
        return self.front + self.sizes.plate_thickness

    def free_depth(self, reach: float) -> float:
        """From what depth on the drive may spread as far as x = `reach`."""
        gap = self.sizes.gap
        in_the_way = [each.back for each in self.obstacles if each.left < reach + gap]
        return max([self.front + self.sizes.portal.height, *in_the_way]) + gap

"""The sizes that only the welded construction has."""

from __future__ import annotations

from dataclasses import dataclass

from ...parts.sizes import Sizes


@dataclass(frozen=True)
class WeldedSizes(Sizes):
    #: None leaves it to follow the container's bore.
    wall_thickness: float | None = None
    #: The least of the container's wall, where that follows the bore.
    least_wall: float = 0.0
    #: Of the tube under its trunnions. It has no band unless this is more than its wall.
    band_thickness: float = 0.0
    #: Of a disc on the tube's end that carries a joint; 0 leaves it to follow the wall.
    disc_thickness: float = 0.0
    #: Of a stand.
    rail_height: float = 60.0

    @property
    def plate_thickness(self) -> float:
        """One serves every plate of the frame."""
        return self.mount_thickness

    @property
    def tumbling(self) -> tuple[float | None, ...]:
        shell = self.wall_thickness, self.least_wall, self.band_thickness, self.disc_thickness
        return (*super().tumbling, *shell)

"""The sizes that only the welded construction has."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ...parts.hardware.housing import housing_for
from ...parts.sizes import Sizes
from ...standards import PORTAL_TUBES, SQUARE_TUBES, Tube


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
    #: Of the plates that carry the main shafts. The rear plate's is the `mount_thickness`.
    plate_thickness: float = 0.0
    #: The hollow sections: of posts and beams, of rails, and of the rear plate's posts.
    portal: Tube = PORTAL_TUBES[0]
    rail: Tube = PORTAL_TUBES[0]
    post: Tube = SQUARE_TUBES[0]

    @property
    def flange_margin(self) -> float:
        """How far a plate reaches past a hole, so that a housing's flange or a screw lies on it."""
        return housing_for(self.bearing).screw.head / 2 + 2

    @property
    def tumbling(self) -> tuple[float | None, ...]:
        shell = self.wall_thickness, self.least_wall, self.band_thickness, self.disc_thickness
        return (*super().tumbling, *shell)

    @property
    def of_tumbler(self) -> WeldedSizes:
        """Without those of the frame and the drive, so that equal tumblers have equal sizes."""
        return replace(self, **_UNSIZED)


_UNSIZED: dict[str, Any] = {
    name: getattr(WeldedSizes, name, 0.0)
    for name in (
        *("motor_power", "drive", "brake", "anchor", "foot_diameter", "mount_thickness"),
        *("plate_thickness", "portal", "rail", "post"),
    )
}

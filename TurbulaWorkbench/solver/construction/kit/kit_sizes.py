"""The sizes that only a kit has."""

from __future__ import annotations

from dataclasses import dataclass

from ...parts.sizes import Sizes
from ...standards import Bearing
from ...standards.kit_stock import PILLOW_BLOCKS, PIVOT_BEARINGS, PillowBlock


@dataclass(frozen=True)
class KitSizes(Sizes):
    """Its `fork_material` is the filament, and its `mount_thickness` that of every plate."""

    #: The side of the T-slot profile.
    profile: float = 30.0
    #: Of the cage's tube, and of its rings.
    wall: float = 3.0
    band: float = 10.0
    #: Of a clevis's cheeks.
    cheek: float = 14.0
    printer_bed: float = 250.0
    #: That its plastic is sized for, in hours.
    life: float = 2000.0

    @property
    def block(self) -> PillowBlock:
        return PILLOW_BLOCKS[self.shaft_diameter]

    @property
    def pivot(self) -> Bearing:
        return PIVOT_BEARINGS[self.pin_diameter]

    @property
    def tumbling(self) -> tuple[float | None, ...]:
        return (*super().tumbling, self.wall, self.band, self.cheek)

"""The standard sizes that every part follows from."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Dict

from ..standards import (
    STRAPS,
    Bearing,
    Key,
    Material,
    Screw,
    Strap,
)

#: The least axial play of a bushed joint, in mm.
END_PLAY = 0.2


@dataclass(frozen=True)
class Sizes:
    """Most are named after the input that overrides them. Lengths are in mm."""

    bearing: Bearing
    key: Key
    key_length: float
    pin_diameter: float
    fork_thickness: float
    motor_power: float
    clearance: float
    fork_material: Material
    container_material: Material
    frame_material: Material
    #: What a guide or slot gets beyond the stroke, at each end.
    spare_travel: float
    #: What the forks' pins are ground under their size, so that a linkage that cannot give turns.
    play: float = 0.0
    #: Of the bracket that the frame gives a drive.
    mount_thickness: float = 0.0
    #: The drive's own sizes. A construction adds its own as a subclass.
    drive: Any = None
    guarded: bool = False
    #: From the moving parts to the guard's back.
    guard_distance: float = 120.0
    #: Whether the forks carry a jar in a cage; and else whether the lid is clamped.
    jar: bool = False
    clamped: bool = False
    strap: Strap = STRAPS[0]
    #: None where it stands on rubber feet.
    anchor: Screw | None = None
    foot_diameter: float = 20.0
    #: What the motor's brake holds at its output, in N·m; 0 where a hand turns the machine.
    brake: float = 0.0

    @property
    def shaft_diameter(self) -> float:
        return self.bearing.bore

    @property
    def tumbling(self) -> tuple[float | None, ...]:
        """The sizes that clevises, forks and container depend on."""
        sizes = self.pin_diameter, self.fork_thickness, self.spare_travel, self.play
        return (
            self.bearing.inner_ring,
            self.shaft_diameter,
            self.clearance,
            self.strap.width,
            *sizes,
        )

    @property
    def end_play(self) -> float:
        """Along the pins of the forks' joints."""
        return max(END_PLAY, math.ceil(10 * self.play + 0.2) / 10)

    @property
    def gap(self) -> float:
        """The gap that parts are laid out with: the clearance, and a margin for its check."""
        return self.clearance + 2.0

    @property
    def end_gap(self) -> float:
        """What a slide leaves free at either end of its stroke."""
        return max(self.gap, self.spare_travel)


class Requirements(Dict[str, float]):
    """The least of each size or rating that will do, by its name; 0 for any other name."""

    def __missing__(self, name: str) -> float:
        return 0.0

    def but(self, **more: float) -> Requirements:
        return Requirements({**self, **more})

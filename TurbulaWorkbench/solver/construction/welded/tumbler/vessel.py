"""The sizes that follow from a container's bore."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple, Tuple

import numpy as np

from ....basics.errors import DesignError
from ....basics.spatial import X, Y, Z
from ....basics.text import say
from ....geometry import outline as ol
from ....geometry.solid import Turned, cylinder
from ....parts import feature as ft
from ....parts.hardware import hinge
from ....parts.hardware.bushes import bush_size
from ....parts.hardware.screws import Pattern
from ....parts.hardware.trunnion_pins import TrunnionPins
from ....parts.section import Cut, Load, Shape, Shell
from ....standards import SHEETS, Screw, at_least, screw_at_least
from ....standards.jars import JAR_BOTTOM, JAR_WALL
from ..welded_sizes import WeldedSizes

GASKET = 1.0
#: The mat under a jar, and the jar's play in its cage.
MAT, JAR_PLAY = 3.0, 1.0
CLAMP_SHEET = 1.5
#: From one level of a tube to another.
Span = Tuple[float, float]


def usual_wall(bore: float) -> float:
    return at_least(SHEETS, 1.0 + bore / 125)


class Saddle(NamedTuple):
    """Where a piece that is welded on the tube at +X meets it."""

    #: Where the piece must start, and where it starts on average.
    start: float
    mean: float
    #: The tube, to cut from it.
    tube: Turned
    feature: ft.Feature


@dataclass(frozen=True)
class Vessel:
    """The welded container; or the cage, for a jar with this bore."""

    bore: float
    sizes: WeldedSizes

    @property
    def wall(self) -> float:
        return self.sizes.wall_thickness or max(usual_wall(self.bore), self.sizes.least_wall)

    @property
    def inner(self) -> float:
        """The tube's inner radius."""
        return self.bore / 2 + (JAR_WALL + JAR_PLAY) * self.sizes.jar

    @property
    def radius(self) -> float:
        """Outside the tube."""
        return self.inner + self.wall

    @property
    def band(self) -> float:
        """The tube's thickness under the trunnions."""
        return max(self.sizes.band_thickness, self.wall)

    @property
    def band_radius(self) -> float:
        return self.inner + self.band

    @property
    def shoulder(self) -> float:
        """How far a trunnion and its band reach along the tube, from the pin."""
        return 2 * self.boss if self.band > self.wall else self.boss

    @property
    def screw(self) -> Screw:
        return screw_at_least(1.9 + self.bore / 75)

    @property
    def bolt_circle(self) -> float:
        return self.radius + self.screw.diameter / 2 + 1

    @property
    def flange(self) -> float:
        """Its radius. A cage has none."""
        if self.sizes.jar:
            return self.radius
        if self.sizes.clamped:
            return math.ceil(max(self.band_radius + 6, self.bore / 2 + 4 + 1.3 * self.cord))
        return math.ceil(self.bolt_circle + self.screw.head / 2)

    @property
    def cord(self) -> float:
        """The thickness of a clamped lid's O-ring."""
        return 2.0 if self.bore < 100 else 3.0 if self.bore < 250 else 5.0

    @property
    def flange_thickness(self) -> float:
        if self.sizes.jar:
            return 0.0
        return self.cord + 2 if self.sizes.clamped else self.screw.diameter + 1

    @property
    def gasket(self) -> float:
        """Between the flange and the lid."""
        return 0.0 if self.sizes.jar or self.sizes.clamped else GASKET

    @property
    def under(self) -> float:
        """From the floor that the charge lies on to the outside of the tube's bottom."""
        return self.end_thickness + (JAR_BOTTOM + MAT) * self.sizes.jar

    @property
    def end_thickness(self) -> float:
        """Of the lid and the bottom, which bear none of what may have thickened the wall."""
        return at_least(SHEETS, 1.3 * min(self.wall, 1.5 * usual_wall(self.bore)))

    @property
    def plate(self) -> float:
        """Of a disc on the tube's end that carries a joint."""
        return self.sizes.disc_thickness or math.ceil(1.5 * self.end_thickness)

    @property
    def boss(self) -> float:
        """The radius of a trunnion."""
        return hinge.eye_radius(self.sizes.pin_diameter)

    @property
    def least_overhang(self) -> float:
        """From a pin to the inside of the lid."""
        return self.shoulder + 2 * (not self.sizes.jar) + self.flange_thickness + self.gasket

    @property
    def least_rim(self) -> float:
        """From pin 1 to a cage's open rim."""
        return self.shoulder + 2

    @property
    def least_bore(self) -> float:
        """That takes the trunnions."""
        return 2 * math.ceil(self.boss + 1)

    def half_width(self, widest: float = 0.0) -> float:
        """What a fork must leave free, for this container and anything wider on it."""
        pin = self.sizes.pin_diameter
        if self.bore < self.least_bore:
            reason = say(
                "{bore:g} mm is too narrow to take trunnions for {pin:g} mm pins. "
                "{least} mm would do.",
                bore=self.bore,
                pin=pin,
                least=self.least_bore,
            )
            raise DesignError("container_diameter", reason)
        pins = TrunnionPins(pin, self.sizes.fork_thickness, self.sizes.play, self.sizes.end_play)
        tapped = self.band_radius + pins.depth + 0.5
        clear = max(self.flange + CLAMP_SHEET * self.sizes.clamped, widest) + self.sizes.gap
        return math.ceil(
            max(tapped + pins.standoff, clear + bush_size(pin).lip + pins.end_play / 2)
        )

    @property
    def lid_screws(self) -> Pattern:
        """None lies in line with the pins, where the fork passes closest."""
        count = 4 if self.bore < 100 else 6 if self.bore < 200 else 8 if self.bore < 350 else 12
        return Pattern("lid", self.screw, tuple(ol.ring_points(count, self.bolt_circle)))

    def band_at(self, pin: float) -> Span:
        return pin - self.shoulder, pin + self.shoulder

    def shell(self, tube: str, banded: bool = False) -> Shell:
        """The tube of this key, or its band, as what something is welded on."""
        if banded:
            return Shell(tube, self.band_radius, self.band, "band_thickness", beside=self.wall)
        return Shell(tube, self.radius, self.wall, "wall_thickness")

    def disc(self, part: str) -> Shell:
        return Shell(part, self.radius, self.plate, "disc_thickness", rim=None)

    def end_seam(self, part: str, level: float, joint: str) -> Cut:
        """Of a disc or a ring that is welded round the tube, at this level of its own."""
        ring = Shape(2 * self.radius, wall=self.wall)
        name, load = say("weld round the tube"), Load(joint)
        return Cut(part, name, (0, 0, level), Z, X, ring, load, "wall_thickness", throat=self.wall)

    def saddle_seam(self, part: str, level: float, shape: Shape, load: Load, on: Shell) -> Cut:
        """Of a piece that stands on the tube at +X."""
        middle, throat = (on.radius, 0.0, level), max(2, math.ceil(0.7 * on.thickness))
        return Cut(part, say("weld"), middle, X, Y, shape, load, "pin_diameter", 0, 1, throat, on)

    def saddle(
        self, half_width: float, along: Span, round_: bool = False, banded: bool = False
    ) -> Saddle:
        """For a square or a round piece that reaches so far `along` the tube or its band."""
        radius = self.band_radius if banded else self.radius
        across = np.linspace(-0.975, 0.975, 40)
        widths = np.sqrt(1 - across**2 * round_)
        mean = np.average(np.sqrt(radius**2 - (half_width * across) ** 2), weights=widths)
        return Saddle(
            start=math.sqrt(radius**2 - half_width**2) - 0.2,
            mean=float(mean),
            tube=cylinder(radius, -5000.0, 5000.0),
            feature=ft.bore("saddle", 2 * radius, *along),
        )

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
#: The sheet between a jar and its cage.
LINER = 1.0
#: Up to this bore a tube and its bands are turned from one piece.
BENCH_BORE = 200.0
#: A band that would stand no further over the wall is not made: the whole tube is that thick.
_LEAST_BAND = 1.0
CLAMP_SHEET = 1.5
#: From one level of a tube to another.
Span = Tuple[float, float]


def usual_wall(bore: float) -> float:
    return at_least(SHEETS, 1.0 + bore / 125)


def _throat(thickness: float) -> float:
    """Of a fillet on a tube. On a thick one it grows more slowly, to spare the land that it
    takes."""
    return max(2, math.ceil(min(0.7 * thickness, 4.5 + 0.3 * thickness)))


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
        least, band = max(usual_wall(self.bore), self.sizes.least_wall), self.sizes.band_thickness
        return self.sizes.wall_thickness or (band if 0 < band - least <= _LEAST_BAND else least)

    @property
    def inner(self) -> float:
        """The tube's inner radius."""
        return self.bore / 2 + (JAR_WALL + JAR_PLAY + LINER) * self.sizes.jar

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
    def taper(self) -> float:
        """The length over which a band falls to the wall, at 45°."""
        return self.band - self.wall

    @property
    def fillet(self) -> float:
        """The leg of the weld round what stands on a band."""
        return math.ceil(math.sqrt(2) * _throat(self.band))

    @property
    def land(self) -> float:
        """How far from a pin the tube has the band's full thickness: past the trunnion's weld, and
        so far that it has half of it twice the trunnion's radius away."""
        return max(self.boss + self.fillet + 1, (2 * self.boss - self.taper / 2) * bool(self.taper))

    @property
    def shoulder(self) -> float:
        """How far a trunnion and its band reach along the tube, from the pin."""
        return self.land + self.taper

    @property
    def screw(self) -> Screw:
        return screw_at_least(1.9 + self.bore / 75)

    @property
    def keyhole(self) -> float:
        """The radius of the hole in a lid that a screw's head passes through."""
        return self.screw.head / 2 + 0.5

    @property
    def bolt_circle(self) -> float:
        """The screws stand in the band's end if it is thick enough, and else outside it."""
        tap, sealed = self.screw.diameter / 2 + 1, self.inner + self.keyhole + 1.5
        least = max(self.radius + tap, sealed)
        return least if least + tap <= self.band_radius else max(self.band_radius + tap, sealed)

    @property
    def flange(self) -> float:
        """Its radius. A cage has none, and a band that takes the lid's screws is its own."""
        if self.sizes.jar:
            return self.radius
        if self.sizes.clamped:
            return math.ceil(max(self.band_radius + 6, self.bore / 2 + 4 + 1.3 * self.cord))
        if self.bolt_circle < self.band_radius:
            return self.band_radius
        return math.ceil(self.bolt_circle + self.screw.head / 2)

    @property
    def lid_radius(self) -> float:
        """A screwed lid stands over its flange, round its keyholes."""
        if self.sizes.jar or self.sizes.clamped:
            return self.flange
        return max(self.flange, math.ceil(self.bolt_circle + self.keyhole + 2))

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
        return at_least(SHEETS, 1.3 * min(self.wall, usual_wall(self.bore)))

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
        return self.land + self.flange_thickness + self.gasket

    @property
    def least_rim(self) -> float:
        """From pin 1 to a cage's open rim."""
        return self.land + 2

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
        clear = max(self.lid_radius + CLAMP_SHEET * self.sizes.clamped, widest) + self.sizes.gap
        return math.ceil(
            max(tapped + pins.standoff, clear + bush_size(pin).lip + pins.end_play / 2)
        )

    @property
    def lid_screws(self) -> Pattern:
        """None lies in line with the pins, where the fork passes closest."""
        count = 4 if self.bore < 100 else 6 if self.bore < 200 else 8 if self.bore < 350 else 12
        return Pattern("lid", self.screw, tuple(ol.ring_points(count, self.bolt_circle)))

    def band_at(self, pin: float) -> Span:
        return pin - self.land, pin + self.land

    def shell(self, tube: str, banded: bool = False) -> Shell:
        """The tube of this key, or its band, as what something is welded on."""
        if banded:
            return Shell(tube, self.band_radius, self.band, "band_thickness", beside=self.wall)
        return Shell(tube, self.radius, self.wall, "wall_thickness")

    def disc(self, part: str) -> Shell:
        return Shell(part, self.radius, self.plate, "disc_thickness", rim=None)

    def end_seam(self, part: str, level: float, joint: str, land: float = 0.0) -> Cut:
        """Of a disc or a ring that is welded round the tube, at this level of its own, and stands
        out from it by its `land`."""
        ring = Shape(2 * self.radius, wall=self.wall)
        name, load = say("weld round the tube"), Load(joint)
        seam = Cut(part, name, (0, 0, level), Z, X, ring, load, "wall_thickness", throat=self.wall)
        return seam._replace(bevelled=land < math.sqrt(2) * self.wall)

    def saddle_seam(self, part: str, level: float, shape: Shape, load: Load, on: Shell) -> Cut:
        """Of a piece that stands on the tube at +X."""
        middle, throat = (on.radius, 0.0, level), _throat(on.thickness)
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

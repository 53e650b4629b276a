"""A Hooke joint: two equal keyed yokes and the cross between them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from ...basics.spatial import shift
from ...geometry import outline as ol
from ...geometry.solid import At, Hull, Prism, Solid
from ...parts import feature as ft
from ...parts.connection import DRIVES, FORWARD, Way
from ...parts.hardware import hinge
from ...parts.hardware.bushes import bush_bore, bush_length, bush_size
from ...parts.hardware.circlips import end_length
from ...parts.hardware.housing import housing_for
from ...parts.hardware.keys import hub_radius, keyed_bore
from ...parts.hardware.spindle import Hub, hub_length, spacer, spacer_length
from ...parts.hardware.trunnion_pins import TrunnionPins, socket_cuts
from ...parts.part import Item, Mark, key_of
from ...parts.sizes import Sizes
from ...parts.unit import Mount, Unit
from ...standards import SHAFT_STEEL, STEEL

CROSS = "cross"
#: The cross's arms, a quarter turn apart.
_ARMS = ("pin", "second pin", "third pin", "fourth pin")


@dataclass(frozen=True)
class Yokes:
    sizes: Sizes
    #: Between the two shafts.
    angle: float

    @property
    def _eye(self) -> float:
        return hinge.eye_radius(self.sizes.pin_diameter)

    @property
    def _arm(self) -> float:
        return self.sizes.pin_diameter

    @property
    def _pins(self) -> TrunnionPins:
        return TrunnionPins(self.sizes.pin_diameter, self._arm)

    @property
    def _hub(self) -> float:
        return max(hub_radius(self.sizes.shaft_diameter, self.sizes.key), self._eye)

    @cached_property
    def _half_width(self) -> float:
        """To an arm's inner face. The steeper the joint, the nearer the arms pass each other."""
        passing = (self._eye + self.sizes.gap / 2) / math.tan(math.pi / 4 - 0.3 * self.angle)
        return math.ceil(max(passing + 1, self._hub, self._pins.depth + self._arm + 1))

    @property
    def span(self) -> float:
        return 2 * self._half_width + bush_length(self._arm, self._arm)

    @property
    def radius(self) -> float:
        """Over the heads of the pins."""
        return math.hypot(self._half_width + self._pins.reach, self._eye)

    @cached_property
    def _throat(self) -> float:
        """From the cross's centre to a yoke's root, where its shaft ends."""
        shaft, sin, cos = self.sizes.shaft_diameter, math.sin(self.angle), math.cos(self.angle)
        end = max(end_length(shaft), math.ceil(shaft / 4))
        tip = (self._half_width + self._pins.reach) * sin + self._eye * max(cos, sin)
        housings = housing_for(self.sizes.bearing).radius * math.tan(self.angle / 2)
        return math.ceil(max(tip, self._eye, housings) + end + self.sizes.gap)

    @property
    def reach(self) -> float:
        """From the cross's centre to a housing."""
        return self._throat + hub_length(self.sizes) + spacer_length(self.sizes)

    @cached_property
    def _yoke(self) -> Item:
        """From the back of its hub, with its pins' axis and its keyway along X."""
        sizes, eye, hub = self.sizes, self._eye, self._hub
        length = hub_length(sizes)
        root = max(length - 1.25 * self._arm, 2)
        inner, outer = self._half_width, self._half_width + self._arm
        across = At(z=length + self._throat, axis="x")
        bore, keyway, *ends = keyed_bore(sizes.shaft_diameter, sizes.key, length)
        eyes = (
            bush_bore("bush bore 1", self._arm, inner, outer, across),
            bush_bore("bush bore 2", self._arm, -outer, -inner, across),
        )
        boss = (0, 0, hub + 0.5)
        bar = ol.band(
            [(outer, -eye, 0), (outer, eye, 0), boss, (-outer, eye, 0), (-outer, -eye, 0), boss]
        )
        side = ol.moved(ol.lug(eye, self._throat), turn=-math.pi / 2)
        pieces = (
            Prism(ol.circle(hub), 0, root, ft.holes(bore)),
            Prism(bar, root, length, ft.holes(bore)),
            *(Prism(side, each.start, each.end, ft.holes(each), across) for each in eyes),
        )
        corners = ((0, 0, eye), (eye, -self._throat, 0), (-eye, -self._throat, 0))
        bounds = (
            Hull((boss,), 0, length),
            *(Hull((boss, (x, eye, 0), (x, -eye, 0)), root, length) for x in (outer, -outer)),
            *(Hull(corners, each.start, each.end, across) for each in eyes),
        )
        faces = ft.face("outside 1", outer, 1, across), ft.face("outside 2", -outer, -1, across)
        features = (bore, keyway, *ends, *eyes, *faces)
        mark = Mark((outer, 0.0, (root + length) / 2), "outside the arm that its keyway points to")
        shape = Solid(pieces, bounds=bounds)
        return Item("Yoke", shape, STEEL, features, paint=(0.30, 0.58, 0.48), mark=mark)

    def stack(self, title: str, keyed: float, flipped: bool = False) -> list[Hub]:
        """What goes on a shaft, from its housing outwards. A flipped yoke opens towards −Z."""
        yoke = Hub(f"{title} yoke", self._yoke, hub_length(self.sizes), keyed, flipped=flipped)
        return [spacer(self.sizes, f"{title} yoke spacer"), yoke]

    def _cross(self) -> Item:
        half, face = bush_size(self._arm).flange, self._pins.face(self._half_width)
        limb = ol.polygon([(face, -half), (face, half), (half, half)])
        plus = tuple(v for i in range(4) for v in ol.moved(limb, turn=i * math.pi / 2))
        arms = enumerate(_ARMS)
        sockets = tuple(
            each for i, name in arms for each in self._pins.socket(name, face, i * math.pi / 2)
        )
        bars = (ol.rectangle(-x, -y, x, y) for x, y in ((face, half), (half, face)))
        bounds = tuple(Prism(bar, -half, half).hulls()[0] for bar in bars)
        shape = Solid((Prism(plus, -half, half),), socket_cuts(*sockets), bounds)
        return Item("Cardan cross", shape, SHAFT_STEEL, sockets, paint=(0.35, 0.50, 0.70))

    def cross(self, output: Mount, input_: Mount) -> Unit:
        """Each yoke's seat is at the cross's centre, with X along its pins."""
        unit = Unit()
        cross = unit.add("Cardan cross", self._cross(), CROSS)
        # The input yoke comes over the cross with the rear plate.
        rows = (
            ("Output yoke", output, Way(DRIVES, FORWARD, "output_yoke")),
            ("Input yoke", input_, None),
        )
        for i, (title, yoke, way) in enumerate(rows):
            inner = Mount(CROSS, shift(turn=i * math.pi / 2))
            sockets = cross[_ARMS[i]], cross[_ARMS[i + 2]]
            names = f"{CROSS}{i + 1}", title
            unit.include(
                self._pins.build(*names, self._half_width, inner, sockets, yoke, key_of(title), way)
            )
        return unit

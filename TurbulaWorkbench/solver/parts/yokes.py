"""A Hooke joint: two equal keyed yokes and the cross between them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from ..geometry import outline as ol
from ..geometry.solid import At, Hull, Prism, Solid
from ..sizes import Sizes
from ..spatial import Array, shift
from ..standards import SHAFT_STEEL, STEEL
from . import fasteners as fx
from . import pivots
from .kit import Kit
from .part import Item
from .spindle import Hub, housing_for, hub_length, spacer

CROSS = "cross"


@dataclass(frozen=True)
class Yokes:
    sizes: Sizes
    #: Between the two shafts.
    angle: float

    @property
    def _eye(self) -> float:
        return pivots.eye_radius(self.sizes.pin_diameter)

    @property
    def _arm(self) -> float:
        return self.sizes.pin_diameter

    @property
    def _hub(self) -> float:
        return max(fx.hub_radius(self.sizes.shaft_diameter, self.sizes.key), self._eye)

    @cached_property
    def _half_width(self) -> float:
        """To an arm's inner face. The steeper the joint, the nearer the arms pass each other."""
        passing = (self._eye + self.sizes.gap / 2) / math.tan(math.pi / 4 - 0.3 * self.angle)
        return math.ceil(max(passing + 1, self._hub, pivots.thread_depth(self._arm) + self._arm))

    @property
    def span(self) -> float:
        return 2 * self._half_width + self._arm

    @property
    def radius(self) -> float:
        """Over the heads of the pins."""
        return math.hypot(self._half_width + 1.5 * self._arm + 1.5, self._eye)

    @cached_property
    def _throat(self) -> float:
        """From the cross's centre to a yoke's root, where its shaft ends."""
        shaft, sin, cos = self.sizes.shaft_diameter, math.sin(self.angle), math.cos(self.angle)
        end = max(fx.length_of(fx.grooved_end(shaft)), math.ceil(shaft / 4))
        tip = (self._half_width + 1.5 * self._arm + 1.5) * sin + self._eye * max(cos, sin)
        housings = housing_for(self.sizes.bearing).radius * math.tan(self.angle / 2)
        return math.ceil(max(tip, self._eye, housings) + end + self.sizes.gap)

    @property
    def reach(self) -> float:
        """From the cross's centre to a housing."""
        return self._throat + hub_length(self.sizes) + 2

    @cached_property
    def _yoke(self) -> Item:
        """From the back of its hub, with its pins' axis and its keyway along X."""
        sizes, eye, hub, inner = self.sizes, self._eye, self._hub, self._half_width
        length, outer = hub_length(sizes), inner + self._arm
        root, bore = (
            max(length - 1.25 * self._arm, 2),
            (fx.keyed_bore(sizes.shaft_diameter, sizes.key),),
        )
        across, hole = At(z=length + self._throat, axis="x"), fx.bush_size(self._arm).outer
        side = ol.moved(ol.lug(eye, self._throat), turn=-math.pi / 2)
        ends = ((inner, outer), (-outer, -inner))
        bar = ol.band(
            [
                (outer, -eye, 0),
                (outer, eye, 0),
                (0, 0, hub + 0.5),
                (-outer, eye, 0),
                (-outer, -eye, 0),
                (0, 0, hub + 0.5),
            ]
        )
        pieces = (
            Prism(ol.circle(hub), 0, root, bore),
            Prism(bar, root, length, bore),
            *(Prism(side, *xs, (ol.circle(hole),), across) for xs in ends),
        )
        corners = ((0, 0, eye), (eye, -self._throat, 0), (-eye, -self._throat, 0))
        bounds = (
            Hull(((0, 0, hub + 0.5),), 0, length),
            *(
                Hull(((0, 0, hub + 0.5), (x, eye, 0), (x, -eye, 0)), root, length)
                for x in (outer, -outer)
            ),
            *(Hull(corners, *xs, across) for xs in ends),
        )
        fits = f"{fx.keyed_fits(sizes.shaft_diameter, sizes.key)}; {fx.bush_bore(self._arm)}"
        return Item(
            "Yoke", Solid(pieces, bounds=bounds), STEEL, fits=fits, paint=(0.30, 0.58, 0.48)
        )

    def stack(self, title: str, number: int, keyed: float) -> list[Hub]:
        """What goes on a shaft, from its housing outwards. Yoke 2 opens towards −Z."""
        joints, length = (f"{CROSS}{number}",), hub_length(self.sizes)
        yoke = Hub(f"{title} yoke", self._yoke, length, keyed, joints, flipped=number == 2)
        return [spacer(self.sizes, f"{title} yoke spacer"), yoke]

    def add_cross(self, kit: Kit, *yokes: tuple[str, Array]) -> None:
        """Each yoke is a link and its seat at the cross's centre, with X along its pins."""
        pin = self._arm
        half, face = fx.bush_size(pin).flange, self._half_width - fx.bush_size(pin).lip
        limb = ol.polygon([(face, -half), (face, half), (half, half)])
        plus = tuple(v for i in range(4) for v in ol.moved(limb, turn=i * math.pi / 2))
        taps = tuple(
            hole._replace(at=At(axis=axis))
            for axis in "xy"
            for hole in pivots.trunnion_holes(pin, face)
        )
        bars = (ol.rectangle(-x, -y, x, y) for x, y in ((face, half), (half, face)))
        bounds = tuple(Prism(bar, -half, half).hulls()[0] for bar in bars)
        shape = Solid((Prism(plus, -half, half),), taps, bounds)
        fits = f"tap {pivots.trunnion_thread(pin).name}"
        item = Item("Cardan cross", shape, SHAFT_STEEL, fits=fits, paint=(0.35, 0.50, 0.70))
        names = [f"{CROSS}1", f"{CROSS}2"]
        kit.add("Cardan cross", item, CROSS, held_by="four trunnion pins", joints=names)
        for i, (name, yoke) in enumerate(zip(names, yokes)):
            inner, title = (CROSS, shift(turn=i * math.pi / 2)), ("Output yoke", "Input yoke")[i]
            pivots.add_trunnion_pins(kit, name, title, inner, yoke, pin, self._half_width, pin)

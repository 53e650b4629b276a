"""The hinge at which a container folds. Each seat is at the hinge, with X along its axis and
the link that it is on towards −Z."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..errors import TooSmall
from ..geometry import outline as ol
from ..geometry.solid import At, Hull, Prism, Solid, cylinder
from ..spatial import ALONG_X, Array
from ..text import say
from . import fasteners as fx
from . import pivots
from .container import Vessel
from .kit import Kit
from .part import Item

ELBOW = "elbow"


@dataclass(frozen=True)
class Elbow:
    vessel: Vessel
    #: The furthest that it folds out of line.
    bend: float

    @property
    def _pin(self) -> float:
        return self.vessel.sizes.pin_diameter

    @property
    def _width(self) -> float:
        """Of the tongue."""
        return 3.5 * self._pin

    @property
    def _cheek(self) -> float:
        return pivots.cheek_thickness(self._pin)

    @property
    def half_width(self) -> float:
        """Over the ends of its pin."""
        end = max(math.ceil(self._pin / 4), fx.length_of(fx.grooved_end(self._pin)))
        return pivots.slot_width(self._pin, self._width) / 2 + self._cheek + end

    def _mitre(self, radius: float) -> float:
        """How far from the hinge two bodies of this radius must end, to fold without touching."""
        return (radius + self.vessel.sizes.gap / 2) * max(math.tan(self.bend / 2), 1.0)

    def _least_setback(self) -> float:
        return self._mitre(self.vessel.boss) + self._cheek + self.vessel.plate

    def setback_of_twins(self) -> float:
        """From the hinge to the end of either tube."""
        tubes = self._mitre(self.vessel.radius) + self.vessel.plate
        return math.ceil(max(tubes, self._least_setback()))

    def setback_from_link(self, link: float) -> float:
        """From the hinge to the end of the tube, past which a link's crosshead folds back."""
        crosshead = math.sqrt(2) * self.vessel.boss - link * math.cos(self.bend)
        tube = crosshead + self.vessel.sizes.gap + self._cheek + self.vessel.plate
        return math.ceil(max(tube, self._least_setback()))

    def _lug(self, reach: float, x0: float, x1: float, bore: float) -> tuple[Prism, Hull]:
        eye, across = self.vessel.boss, At(axis="x")
        if reach < eye + 1:
            raise TooSmall(say("the elbow has no room between the pins"))
        outline = ol.moved(ol.lug(eye, reach), turn=-math.pi / 2)
        hull = Hull(((0, 0, eye), (eye, -reach, 0), (-eye, -reach, 0)), x0, x1, across)
        return Prism(outline, x0, x1, (ol.circle(bore),), across), hull

    def add_cheeks(self, kit: Kit, seat: Array, setback: float) -> None:
        eye, foot = self.vessel.boss, setback - self.vessel.plate
        inner = pivots.slot_width(self._pin, self._width) / 2
        outer, reach = inner + self._cheek, foot - self._cheek
        disc = cylinder(self.vessel.radius, -setback, -foot)
        root = Prism(ol.rectangle(-outer, -eye, outer, eye), -foot, -reach)
        lugs = [self._lug(reach, *xs, self._pin / 2) for xs in ((inner, outer), (-outer, -inner))]
        bounds = (*disc.hulls(), *root.hulls(), *(hull for _, hull in lugs))
        shape = Solid((disc, root, *(lug for lug, _ in lugs)), bounds=bounds)
        self._add(
            kit, "Elbow clevis", shape, "container", seat, f"pin bore Ø{self._pin:g} H7", True
        )

    def add_tongue(
        self, kit: Kit, link: str, seat: Array, setback: float, on_tube: bool = False
    ) -> None:
        foot, half = setback - self.vessel.plate * on_tube, self._width / 2
        lug, hull = self._lug(foot, -half, half, fx.bush_size(self._pin).outer)
        discs = (cylinder(self.vessel.radius, -setback, -foot),) * on_tube
        shape = Solid((*discs, lug), bounds=(*(disc.hulls()[0] for disc in discs), hull))
        self._add(kit, "Elbow tongue", shape, link, seat, fx.bush_bore(self._pin), on_tube)

    def _add(
        self, kit: Kit, name: str, shape: Solid, link: str, seat: Array, fits: str, on_tube: bool
    ) -> None:
        bar = f"bar {2 * self.vessel.boss:g} wide, welded on a disc {self.vessel.plate:g} thick"
        item = Item(name, shape, kit.sizes.container_material, fits=fits, stock=bar * on_tube)
        held_by = "welded on the tube" if on_tube else "welded to the crosshead"
        kit.add(name, item, link, seat, held_by=held_by, joints=[ELBOW])

    def add_pin(self, kit: Kit, first: Array, link: str, second: Array) -> None:
        ends = ("container", first @ ALONG_X), (link, second @ ALONG_X)
        pivots.add_hinge(kit, ELBOW, "Elbow", *ends, self._pin, self._width, self._cheek)

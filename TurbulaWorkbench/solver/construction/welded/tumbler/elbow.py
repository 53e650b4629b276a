"""The hinge at which a container folds. Each seat is at the hinge, with X along its axis and
the link that it is on towards −Z."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ....basics.errors import TooSmall
from ....basics.spatial import ALONG_X, X, Z
from ....basics.text import say
from ....geometry import outline as ol
from ....geometry.solid import At, Hull, Prism, Solid, Turned, cylinder
from ....kinematics.topology import ELBOW
from ....parts import feature as ft
from ....parts.connection import BACKWARD, BENCH, FORWARD, Way
from ....parts.hardware import hinge
from ....parts.hardware.bushes import bush_bore
from ....parts.hardware.circlips import end_length
from ....parts.hardware.hinge import Side
from ....parts.part import Item, OwnWeld, Place
from ....parts.section import THROUGH, Cut, Load, Shape, beam
from ....parts.unit import Mount, Unit
from .container import FIRST, GROUP, SECOND
from .vessel import Vessel

_ACROSS = At(axis="x")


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
        """Of the tongue. Bushes that lie far apart take a container's side load lightly."""
        return max(3.5 * self._pin, round(0.4 * self.vessel.bore))

    @property
    def _cheek(self) -> float:
        """The side load of a whole container bends it."""
        return math.ceil(1.25 * self._pin)

    @property
    def half_width(self) -> float:
        """Over the ends of its pin."""
        half = hinge.slot_width(self._pin, self._width) / 2 + self._cheek
        tail = hinge.circlip_play(2 * half) + end_length(self._pin)
        return half + max(hinge.head_length(self._pin), tail)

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

    def _lug(self, reach: float, bore: ft.Feature) -> tuple[Prism, Hull]:
        eye = self.vessel.boss
        if reach < eye + 1:
            raise TooSmall(say("the elbow has no room between the pins"))
        outline = ol.moved(ol.lug(eye, reach), turn=-math.pi / 2)
        corners = ((0, 0, eye), (eye, -reach, 0), (-eye, -reach, 0))
        lug = Prism(outline, bore.start, bore.end, ft.holes(bore), _ACROSS)
        return lug, Hull(corners, bore.start, bore.end, _ACROSS)

    def _item(self, name: str, shape: Solid, features: tuple[ft.Feature, ...], disc: bool) -> Item:
        bar = f"bar {2 * self.vessel.boss:g} wide, welded on a disc {self.vessel.plate:g} thick"
        material = self.vessel.sizes.container_material
        if not disc:
            return Item(name, shape, material, features)
        plate = next(piece for piece in shape.adds if isinstance(piece, Turned))
        weld = OwnWeld("disc", (0.0, self.vessel.boss, plate.spans()[-1][1]), self.vessel.boss)
        return Item(name, shape, material, features, stock=bar, welds=(weld,))

    def _clevis(self, setback: float) -> Item:
        eye = self.vessel.boss
        foot = setback - self.vessel.plate
        reach = foot - self._cheek
        inner = hinge.slot_width(self._pin, self._width) / 2
        outer = inner + self._cheek
        bores = (
            ft.bore("pin bore 1", self._pin, inner, outer, _ACROSS, "H7"),
            ft.bore("pin bore 2", self._pin, -outer, -inner, _ACROSS, note=hinge.GRIPS)._replace(
                reamed=True
            ),
        )
        disc = cylinder(self.vessel.radius, -setback, -foot)
        root = Prism(ol.rectangle(-outer, -eye, outer, eye), -foot, -reach)
        lugs, hulls = zip(*(self._lug(reach, bore) for bore in bores))
        shape = Solid((disc, root, *lugs), bounds=(*disc.hulls(), *root.hulls(), *hulls))
        faces = (
            ft.face("foot", -setback, -1),
            ft.face("outside", outer, 1, _ACROSS),
            ft.face("inside 1", inner, -1, _ACROSS),
            ft.face("inside 2", -inner, 1, _ACROSS),
        )
        return self._item("Elbow clevis", shape, (*bores, *faces), disc=True)

    def _tongue(self, setback: float, on_tube: bool) -> Item:
        foot = setback - self.vessel.plate if on_tube else setback
        bore = bush_bore("bush bore", self._pin, -self._width / 2, self._width / 2, _ACROSS)
        lug, hull = self._lug(foot, bore)
        discs = [cylinder(self.vessel.radius, -setback, -foot)] if on_tube else []
        shape = Solid((*discs, lug), bounds=(*(disc.hulls()[0] for disc in discs), hull))
        return self._item("Elbow tongue", shape, (bore, ft.face("foot", -setback, -1)), on_tube)

    def _root(self, part: str, foot: float, width: float) -> Cut:
        """Where a bar is welded on, so far from the hinge."""
        bar, name = Shape(width, 2 * self.vessel.boss), say("weld at its root")
        return Cut(part, name, (0, 0, -foot), Z, X, bar, Load(ELBOW), "pin_diameter", 0, 1, THROUGH)

    def _clevis_cuts(self, part: str, foot: float) -> list[Cut]:
        inner, reach = hinge.slot_width(self._pin, self._width) / 2, foot - self._cheek
        root = self._root(part, foot, 2 * (inner + self._cheek))
        cheek = Shape(self._cheek, 2 * self.vessel.boss)
        cheeks = hinge.cheek_cuts(part, ELBOW, inner, cheek, -reach)
        return [root._replace(on=self.vessel.disc(part)), *cheeks]

    def build(
        self, first: Mount, second: Mount, setbacks: tuple[float, float], on_tube: bool
    ) -> Unit:
        """The clevis is on the first container. The tongue is on the second, or on a crosshead."""
        unit = Unit(GROUP)
        clevis = unit.add("Elbow clevis", self._clevis(setbacks[0]), *first)
        tongue = unit.add("Elbow tongue", self._tongue(setbacks[1], on_tube), *second)
        vessel, plate = self.vessel, self.vessel.plate
        seam = vessel.end_seam(clevis.key, -setbacks[0], ELBOW)
        unit.weld(clevis["foot"], Place(FIRST, "back"), seam, BACKWARD)
        unit.cuts += self._clevis_cuts(clevis.key, setbacks[0] - plate)
        foot = setbacks[1] - plate * on_tube
        seam, *body = beam(self._root(tongue.key, foot, self._width), foot)
        if on_tube:
            body.append(seam._replace(on=vessel.disc(tongue.key)))
            seam = vessel.end_seam(tongue.key, -setbacks[1], ELBOW)
        unit.weld(tongue["foot"], Place(SECOND if on_tube else "crosshead", "back"), seam, BACKWARD)
        unit.cuts += body
        way = Way(BENCH, FORWARD, tongue.key, level=1)
        pivot = hinge.Hinge(
            ELBOW, "Elbow", self._pin, tongue=self._width, cheek=self._cheek, way=way
        )
        unit.include(
            pivot.bushed_in_tongue(
                Side(
                    first.link,
                    first.seat @ ALONG_X,
                    hinge.pair(clevis.key, "pin bore"),
                    hinge.pair(clevis.key, "inside"),
                ),
                Side(second.link, second.seat @ ALONG_X, hinge.through(tongue.key, "bush bore")),
                clevis["outside"],
            )
        )
        return unit

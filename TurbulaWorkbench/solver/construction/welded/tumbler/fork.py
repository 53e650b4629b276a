"""The forks, and the clevises that hinge them to the shafts."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ....basics.spatial import ALONG_X, IDENTITY
from ....geometry import outline as ol
from ....geometry.solid import At, Hull, Prism, Solid
from ....parts import feature as ft
from ....parts.connection import BACKWARD, BENCH, FORKS, INWARD, Way
from ....parts.hardware import hinge
from ....parts.hardware.bushes import bush_bore, cheek_thickness
from ....parts.hardware.hinge import Side
from ....parts.hardware.screws import set_screw, set_screw_tap
from ....parts.hardware.spindle import Head, collar_radius, spigot_diameter
from ....parts.hardware.trunnion_pins import TrunnionPins
from ....parts.part import Item, Place
from ....parts.section import Shape
from ....parts.sizes import END_PLAY
from ....parts.unit import Mount, Unit
from ....standards import STEEL, Material, screw_at_least
from ...fork_shape import ForkShape
from ..welded_sizes import WeldedSizes

_PAINT = (0.20, 0.48, 0.86)


@dataclass(frozen=True)
class Fork(ForkShape):
    """Cut from plate."""

    #: What its pins are ground under their size, and its joints' axial play.
    play: float = 0.0
    end_play: float = END_PLAY

    def item(self, material: Material) -> Item:
        half = self.thickness / 2
        inner = self.half_width
        outer = inner + self.thickness
        across = At(self.length, axis="y")
        bore = ft.bore(
            "hinge bore", round(self.pin - self.play, 6), -half, half, note=hinge.GRIPS
        )._replace(reamed=True)
        # Square to the flank, where that leaves the eye.
        flank = At(axis="x", turn=self.flank)
        lock = set_screw_tap(screw_at_least(self.pin / 2.5), bore.radius, self.eye, flank)
        arms = (
            bush_bore("bush bore 1", self.pin, inner, outer, across),
            bush_bore("bush bore 2", self.pin, -outer, -inner, across),
        )
        blank = Prism(self.outline(), -half, half, ft.holes(bore))
        shape = Solid((blank,), ft.cuts(*arms, lock), self.hulls())
        faces = ft.face("outside 1", outer, 1, across), ft.face("outside 2", -outer, -1, across)
        features = (bore, *arms, lock, *faces, *ft.ends(-half, half))
        return Item("Fork", shape, material, features, paint=_PAINT)

    @property
    def trunnion_pins(self) -> TrunnionPins:
        return TrunnionPins(self.pin, self.thickness, self.play, self.end_play)

    def pins(self, number: int, inner: Mount, sockets: tuple[Place, Place]) -> Unit:
        """Pin fork 1 or 2 to what lies between its arms."""
        arms = self.arms(number)
        way = Way(BENCH, INWARD, arms.link, level=2)
        names = f"pin{number}", f"Pin {number}"
        return self.trunnion_pins.build(
            *names, self.half_width, inner, sockets, arms, arms.link, way
        )

    @property
    def trunnion_face(self) -> float:
        """From the container's axis to what a bush runs against."""
        return self.trunnion_pins.face(self.half_width)


@dataclass(frozen=True)
class Clevis:
    """On its shaft's link: X is the hinge's axis and Z runs back along the shaft."""

    fork: Fork
    sizes: WeldedSizes

    @property
    def half_width(self) -> float:
        return max(self.fork.eye, math.ceil(collar_radius(self.sizes)) + 1)

    @property
    def inner(self) -> float:
        """From the middle to a cheek's inner face."""
        return hinge.slot_width(self.fork.pin, self.fork.thickness, self.fork.end_play) / 2

    @property
    def outer(self) -> float:
        return max(self.inner + cheek_thickness(self.fork.pin), self.half_width)

    def head(self, side: str) -> Head:
        """Its spigot runs from the slot's bottom, which clears the fork's flank, to its back."""
        # The shaft ends in this slot, and must keep its distance from the fork too.
        reach = self.fork.slot_depth(self.half_width, max(self.sizes.clearance - 0.5, 1.5))
        back = reach + 0.8 * self.sizes.shaft_diameter
        return Head(f"{side}_clevis", math.ceil(reach), math.ceil(back))

    def item(self) -> Item:
        radius, inner, outer = self.half_width, self.inner, self.outer
        spigot = self.head("")
        across = At(axis="x")
        bore = ft.bore(
            "spigot bore", spigot_diameter(self.sizes), spigot.tip, spigot.neck, fit="H7"
        )
        eyes = (
            bush_bore("bush bore 1", self.fork.pin, inner, outer, across),
            bush_bore("bush bore 2", self.fork.pin, -outer, -inner, across),
        )
        root = Prism(
            ol.rectangle(-outer, -radius, outer, radius), bore.start, bore.end, ft.holes(bore)
        )
        side = ol.moved(ol.lug(radius, spigot.tip), turn=math.pi / 2)
        cheeks = (Prism(side, eye.start, eye.end, ft.holes(eye), across) for eye in eyes)
        corners = ((0, 0, radius), (radius, spigot.neck, 0), (-radius, spigot.neck, 0))
        shape = Solid((root, *cheeks), bounds=(Hull(corners, -outer, outer, across),))
        return Item("Clevis", shape, STEEL, (*eyes, bore))


def hinged_forks(fork: Fork, sizes: WeldedSizes) -> Unit:
    """Both forks, hinged in their clevises. The pins into the container come with it."""
    clevis = Clevis(fork, sizes)
    fork_item, clevis_item = fork.item(sizes.fork_material), clevis.item()
    both = Unit()
    for number, side in enumerate(("driving", "driven"), 1):
        unit = Unit(f"{side.title()} side")
        tongue = unit.add(f"{side.title()} fork", fork_item, f"{side}_fork")
        cheeks = unit.add(f"{side.title()} clevis", clevis_item, f"{side}_shaft")
        cheek, root = (
            Shape(clevis.outer - clevis.inner, 2 * clevis.half_width),
            clevis.head(side).tip,
        )
        unit.cuts += hinge.cheek_cuts(cheeks.key, f"hinge{number}", clevis.inner, cheek, root)
        pivot = hinge.Hinge(
            f"hinge{number}",
            f"Hinge {number}",
            fork.pin,
            tongue=fork.thickness,
            cheek=cheek.width,
            # Both forks enter their clevises at once, along the driven shaft, which may be askew.
            way=Way(FORKS, BACKWARD, "driven_clevis"),
            play=fork.play,
            end_play=fork.end_play,
            kept_by="set screw",
        )
        faces = tongue["back"], tongue["front"]
        unit.include(
            pivot.bushed_in_cheeks(
                Side(cheeks.link, ALONG_X, hinge.pair(cheeks.key, "bush bore")),
                Side(tongue.link, IDENTITY, hinge.through(tongue.key, "hinge bore"), faces),
            )
        )
        pin, radius = Place(f"hinge_{number}_pin", "journal"), (fork.pin - fork.play) / 2
        label = f"Hinge {number} set screw"
        unit.include(set_screw(label, tongue, "set screw", pin, radius, pivot.joint))
        both.include(unit)
    return both

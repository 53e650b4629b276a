"""The printed forks and clevises. Each lies flat on the bed, so that it bends along its layers."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from ...basics.spatial import ALONG_X, X, Y, inverse, pose, shift
from ...basics.text import say
from ...geometry import outline as ol
from ...geometry.solid import ORIGIN, Hull, Prism, Solid
from ...parts import feature as ft
from ...parts.connection import BACKWARD, BONDED, FORKS, PRESS, Grip, Way
from ...parts.part import Item
from ...parts.section import OUTER, Cut, Load, Shape, beam
from ...parts.unit import Mount, Unit
from ...standards import at_least
from ...standards.kit_stock import NUT_LENGTHS
from ..fork_shape import ForkShape
from .ball_pivots import SHIMS, Pivot, bearing_seat, bolt_of, coupling_nut, flats_of, nut_socket
from .kit_sizes import KitSizes
from .printed import lying, lying_bore, printed, taken_out

EPOXY = "Degrease it, roughen it, and coat it with epoxy."
#: The radius in a clevis's slot, and the notch factor that it leaves.
_FILLET, _CORNER = 3.0, 1.4
#: A clevis lies with the shaft along its Y, and the hinge along its X.
_CLEVIS_SEAT = pose((0, 0, 0), (0.0, -1.0, 0.0), X)


@dataclass(frozen=True)
class PrintedFork(ForkShape):
    @property
    def eye(self) -> float:
        return float(math.ceil(0.55 * self.thickness))

    @property
    def throat(self) -> float:
        return self.eye + math.ceil(0.25 * self.thickness)

    def item(self, sizes: KitSizes) -> Item:
        half, inner = self.thickness / 2, self.half_width
        socket = nut_socket(sizes, "socket", -half, half, ORIGIN)
        seats = [
            each
            for number, turn in ((1, math.pi / 2), (2, -math.pi / 2))
            for each in bearing_seat(
                sizes, number, inner, inner + self.thickness, lying(self.length, turn=turn)
            )
        ]
        blank = Prism(self.outline(), -half, half, ft.holes(socket))
        shape = Solid((blank,), taken_out(*seats), self.hulls())
        return printed("Fork", shape, sizes.fork_material, (socket, *seats), "lying on one side")


@dataclass(frozen=True)
class Clevis:
    """Its shaft is bonded deep into its hub, and a spring pin through both passes the torque."""

    fork: PrintedFork
    sizes: KitSizes

    @property
    def nut_length(self) -> float:
        return at_least(NUT_LENGTHS, self.fork.thickness + 1)

    @property
    def half_height(self) -> float:
        held = max(self.sizes.pivot.outer, self.sizes.shaft_diameter + 6)
        return float(math.ceil(max(held / 2 + 5, 0.8 * self.sizes.cheek)))

    @property
    def _inner(self) -> float:
        return self.nut_length / 2 + SHIMS

    @cached_property
    def tip(self) -> float:
        """From the hinge to the slot's bottom, where the shaft ends."""
        margin = max(self.sizes.clearance - 0.5, 1.5) + _FILLET / 2
        return float(math.ceil(self.fork.slot_depth(self.half_height, margin)))

    @property
    def hub(self) -> float:
        """Its length."""
        return float(math.ceil(3 * self.sizes.shaft_diameter))

    @property
    def neck(self) -> float:
        """Half the hub's width at its end."""
        return self.half_height + 2

    @property
    def cross_pin(self) -> tuple[float, float]:
        """Its diameter, and its level. It lies near the shaft's end, where that bends least."""
        return 4.0 if self.sizes.shaft_diameter < 17 else 5.0, self.tip + round(self.hub / 3)

    @property
    def pin_length(self) -> float:
        return min(5.0 * math.floor(2 * self._shoulder / 5), 80.0)

    @property
    def _shoulder(self) -> float:
        """Half the hub's width up to the cross pin."""
        return self._inner + self.sizes.cheek

    def _outline(self) -> ol.Outline:
        inner, outer, tip, front = self._inner, self._shoulder, self.tip, -self.half_height
        size, level = self.cross_pin
        right = [
            (inner - _FILLET, tip, -ol.bulge(math.pi / 2)),
            (inner, tip - _FILLET, 0.0),
            (inner, front, 0.0),
            (outer, front, 0.0),
            (outer, level + size, 0.0),
            (self.neck, tip + self.hub, 0.0),
        ]
        bulges = [bulge for *_, bulge in right[-2::-1]] + [0.0]
        return (*right, *((-x, y, bulge) for (x, y, _), bulge in zip(right[::-1], bulges)))

    def item(self) -> Item:
        half, sizes, (size, level) = self.half_height, self.sizes, self.cross_pin
        inner, outer, back = self._inner, self._shoulder, self.tip + self.hub
        seats = [
            each
            for number, turn in ((1, 0.0), (2, math.pi))
            for each in bearing_seat(sizes, number, inner, outer, lying(turn=turn))
        ]
        bore = lying_bore("bore", sizes.shaft_diameter, self.tip, back, lying(turn=math.pi / 2))
        cross = lying_bore("pin hole", size, -outer, outer, lying(y=level))
        corners = ((outer, -half), (outer, level + size), (self.neck, back))
        sides = [[(side * x, y, 0.0) for x, y in corners] for side in (1, -1)]
        bounds = tuple(
            Hull((*sides[0][i : i + 2], *sides[1][i : i + 2]), -half, half) for i in (0, 1)
        )
        shape = Solid(
            (Prism(self._outline(), -half, half),), taken_out(*seats, bore, cross), bounds
        )
        features = (*seats, bore, cross)
        return printed("Clevis", shape, sizes.fork_material, features, "lying on one side")

    def cuts(self, key: str, joint: str) -> list[Cut]:
        cheek, cuts = Shape(self.sizes.cheek, 2 * self.half_height), []
        for side in (1, -1):
            middle = side * (self._inner + self.sizes.cheek / 2), self.tip, 0.0
            axes, load = (middle, (0.0, -1.0, 0.0), X), Load(joint, OUTER)
            root = Cut(key, say("cheek's root"), *axes, cheek, load, "cheek_thickness", power=2.2)
            cuts += beam(root._replace(notch=_CORNER), self.tip)
        hub = Shape(2 * self._shoulder, 2 * self.half_height)
        axes = (0.0, self.cross_pin[1], 0.0), Y, X
        length = self.cross_pin[1] - self.tip
        return [
            *cuts,
            Cut(key, say("hub"), *axes, hub, Load(joint), "cheek_thickness", length, 0.0),
        ]


def hinged_forks(clevis: Clevis) -> Unit:
    """Both forks in their clevises. The pivots at the cage come with that."""
    fork, sizes, length, both = clevis.fork, clevis.sizes, clevis.nut_length, Unit()
    items = fork.item(sizes), clevis.item(), coupling_nut(bolt_of(sizes), length)
    for number, side in enumerate(("driving", "driven"), 1):
        unit, joint = Unit(f"{side.title()} side"), f"hinge{number}"
        tongue = unit.add(f"{side.title()} fork", items[0], f"{side}_fork")
        cheeks = unit.add(f"{side.title()} clevis", items[1], f"{side}_shaft", _CLEVIS_SEAT)
        nut = unit.add(f"Hinge {number} nut", items[2], tongue.link, shift(z=-length / 2))
        way = Way(PRESS, BACKWARD, advice=f"{EPOXY} It stands out equally on both sides.")
        unit.join(BONDED, nut["flats"], tongue["socket"], joint, way=way)
        grip = flats_of(sizes), fork.thickness
        unit.grips.append(Grip((tongue.key, nut.key), joint, "fork_thickness", *grip))
        unit.cuts += clevis.cuts(cheeks.key, joint)
        inner = Mount(tongue.link, inverse(ALONG_X))
        # Both forks enter their clevises at once.
        way = Way(FORKS, BACKWARD, "driven_shaft")
        pivot = Pivot(joint, f"Hinge {number}", sizes, length / 2)
        ends = nut["back"], nut["front"]
        unit.include(pivot.build(inner, ends, Mount(cheeks.link), cheeks.key, way))
        both.include(unit)
    return both

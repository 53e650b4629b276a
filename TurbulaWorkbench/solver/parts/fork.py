"""The forks, and the clevises that hinge them to the shafts."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

from ..errors import TooSmall
from ..geometry import outline as ol
from ..geometry.solid import At, Hull, Prism, Solid, cylinder
from ..sizes import Sizes
from ..spatial import ALONG_X, IDENTITY, Array, shift
from ..standards import STEEL
from ..text import say
from . import fasteners as fx
from . import pivots
from .kit import Kit
from .part import Item

_PAINT = (0.20, 0.48, 0.86)
#: The furthest that a fork's flank may lean back along its shaft.
_MOST_LEAN = math.radians(152)


def least_thickness(pin: float) -> float:
    """A fork's arm must take the trunnion's bush edgewise."""
    return 2 * fx.bush_size(pin).flange


@dataclass(frozen=True)
class Fork:
    """A flat U with square arms. X runs from the hinge to the pins, and Z is the hinge's axis.

    The U is as deep as the hinge's eye allows, and a straight flank runs from the eye to each arm.
    """

    length: float
    #: From the middle to the inner face of an arm.
    half_width: float
    thickness: float
    pin: float
    #: The furthest it swings out of line with its shaft.
    swing: float

    @property
    def eye(self) -> float:
        return max(pivots.eye_radius(self.pin), math.ceil(0.65 * self.thickness))

    @property
    def throat(self) -> float:
        """From the hinge to the bottom of the U."""
        return self.eye + math.ceil(0.6 * self.thickness)

    @cached_property
    def corner(self) -> ol.Circle:
        """The inner round of the U on the +Y side."""
        radius = min(self.half_width, self.length - self.throat - self.thickness / 2)
        if radius < self.thickness / 2:
            raise TooSmall(say("a fork has no room for its hinge and its pins"))
        return self.throat + radius, self.half_width - radius, radius

    @cached_property
    def flank(self) -> float:
        """The direction of the outward normal of the +Y flank."""
        x, y, radius = self.corner
        return ol.tangent_normal((x, y, radius + self.thickness), (0.0, 0.0, self.eye)) % math.tau

    def outline(self) -> ol.Outline:
        x, y, inner = self.corner
        outer, tip = inner + self.thickness, self.length + self.thickness / 2
        way, quarter = cmath.rect(1, self.flank), ol.bulge(math.pi / 2)
        upper = [
            (self.throat, y, -quarter),
            (x, y + inner, 0.0),
            (tip, y + inner, 0.0),
            (tip, y + outer, 0.0),
            (x, y + outer, ol.bulge(self.flank - math.pi / 2)),
            (x + outer * way.real, y + outer * way.imag, 0.0),
            (self.eye * way.real, self.eye * way.imag, ol.bulge(math.tau - 2 * self.flank)),
        ]
        bulges = [b for _, _, b in upper[-2::-1]] + [0.0]
        lower = [(u, -v, b) for (u, v, _), b in zip(reversed(upper), bulges)]
        return tuple(upper + (lower if y else lower[:-1]))

    def hulls(self) -> tuple[Hull, ...]:
        """The arms, the eye, and a fan of wedges round each corner."""
        x, y, inner = self.corner
        half, step = self.thickness / 2, math.pi / 8
        slack = (inner + 2 * half) * (1 / math.cos(step / 2) - 1) / 2
        bar, middle = half + slack, inner + half + slack
        foot = cmath.rect(self.eye, self.flank)
        shapes: list[list[ol.Circle]] = []
        for side in (1, -1):
            spots = [complex(x, y) + cmath.rect(middle, math.pi - i * step) for i in range(5)]
            nodes = [(spot.real, side * spot.imag, bar) for spot in spots]
            for i in range(4):
                filled = math.pi - i * step > self.flank
                shapes.append(nodes[i : i + 2] + [(foot.real, side * foot.imag, 0.0)] * filled)
            ends, faces = (x, self.length + half), (y + inner, y + inner + 2 * half)
            shapes.append([(u, side * v, 0.0) for u in ends for v in faces])
        shapes.append([(0.0, 0.0, self.eye), (x - middle, y, bar), (x - middle, -y, bar)])
        return tuple(Hull(tuple(circles), -half, half) for circles in shapes)

    def solid(self) -> Solid:
        half, bore = self.thickness / 2, fx.bush_size(self.pin).outer
        inner, outer = self.half_width, self.half_width + self.thickness
        across = At(self.length, axis="y")
        return Solid(
            (Prism(self.outline(), -half, half, (ol.circle(self.pin / 2),)),),
            (cylinder(bore, inner, outer, across), cylinder(bore, -outer, -inner, across)),
            self.hulls(),
        )


@dataclass(frozen=True)
class Clevis:
    """On its shaft's link: X is the hinge's axis and Z runs back along the shaft."""

    fork: Fork
    sizes: Sizes

    @property
    def half_width(self) -> float:
        return max(self.fork.eye, fx.collar_radius(self.sizes.shaft_diameter) + 1)

    @property
    def spigot(self) -> tuple[float, float]:
        """The depths of the slot's bottom, which clears the fork's flank, and of the back."""
        lean = max(self.fork.swing + self.fork.flank - math.pi / 2, math.pi / 2)
        if lean > _MOST_LEAN:
            raise TooSmall(say("a fork this wide would swing into its own shaft"))
        # The shaft ends in this slot, and must keep its distance from the fork too.
        margin = max(self.sizes.clearance - 0.5, 1.5)
        reach = (self.fork.eye + margin - self.half_width * math.cos(lean)) / math.sin(lean)
        return math.ceil(reach), math.ceil(reach + 0.8 * self.sizes.shaft_diameter)

    def item(self) -> Item:
        pin, shaft, radius = self.fork.pin, self.sizes.shaft_diameter, self.half_width
        (bottom, back), inner = self.spigot, pivots.slot_width(pin, self.fork.thickness) / 2
        outer = max(inner + pivots.cheek_thickness(pin), radius)
        side, hole = (
            ol.moved(ol.lug(radius, bottom), turn=math.pi / 2),
            (ol.circle(fx.bush_size(pin).outer),),
        )
        root, across = ol.rectangle(-outer, -radius, outer, radius), At(axis="x")
        pieces = (
            Prism(root, bottom, back, (ol.circle(shaft / 2),)),
            Prism(side, inner, outer, hole, across),
            Prism(side, -outer, -inner, hole, across),
        )
        bound = Hull(((0, 0, radius), (radius, back, 0), (-radius, back, 0)), -outer, outer, across)
        shape = Solid(pieces, bounds=(bound,))
        fits = f"{fx.bush_bore(pin)}; spigot bore Ø{shaft:g} H7"
        return Item("Clevis", shape, STEEL, fits=fits)


def add_forks(kit: Kit, fork: Fork) -> None:
    """Both forks, hinged in their clevises. The pins into the container come with it."""
    kit.fork = fork
    shape, clevis = fork.solid(), Clevis(fork, kit.sizes).item()
    fits = f"hinge bore Ø{fork.pin:g} H7; arms: {fx.bush_bore(fork.pin)}"
    cheek = clevis.solid.hulls[0].z1 - pivots.slot_width(fork.pin, fork.thickness) / 2
    for number, side in enumerate(("driving", "driven"), 1):
        title, hinge, link, shaft = side.title(), f"hinge{number}", f"{side}_fork", f"{side}_shaft"
        kit.group = f"{title} side"
        item = Item("Fork", shape, kit.sizes.fork_material, fits=fits, paint=_PAINT)
        held_by = "the hinge pin and two trunnion pins"
        kit.add(f"{title} fork", item, link, held_by=held_by, joints=[hinge, f"pin{number}"])
        held_by = "welded on the shaft's spigot"
        kit.add(f"{title} clevis", clevis, shaft, held_by=held_by, joints=[hinge, shaft])
        ends = (shaft, ALONG_X), (link, IDENTITY)
        pivots.add_hinge(
            kit, hinge, f"Hinge {number}", *ends, fork.pin, fork.thickness, cheek, narrow=True
        )


def add_fork_pins(kit: Kit, number: int, link: str, seat: Array) -> None:
    """Pin fork 1 or 2 to a link whose seat has X on the pins' axis."""
    fork = kit.fork
    arms = (("driving_fork", "driven_fork")[number - 1], shift(fork.length, turn=math.pi / 2))
    sizes = fork.pin, fork.half_width, fork.thickness
    pivots.add_trunnion_pins(kit, f"pin{number}", f"Pin {number}", (link, seat), arms, *sizes)

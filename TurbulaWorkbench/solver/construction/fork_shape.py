"""The shape of a fork, whatever it is made of."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

from ..basics.errors import TooSmall
from ..basics.spatial import shift
from ..basics.text import say
from ..geometry import outline as ol
from ..geometry.solid import Hull
from ..parts.hardware import hinge
from ..parts.unit import Mount

#: The furthest that a fork's flank may lean back along its shaft.
_MOST_LEAN = math.radians(152)


@dataclass(frozen=True)
class ForkShape:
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
        return max(hinge.eye_radius(self.pin), math.ceil(0.65 * self.thickness))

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

    def arms(self, number: int) -> Mount:
        """Of fork 1 or 2, with X along its pins. The fork's key is its link's name."""
        link = ("driving_fork", "driven_fork")[number - 1]
        return Mount(link, shift(self.length, turn=math.pi / 2))

    def slot_depth(self, half_width: float, margin: float) -> float:
        """From the hinge to the bottom of a clevis so wide, which its flank passes by a margin."""
        lean = max(self.swing + self.flank - math.pi / 2, math.pi / 2)
        if lean > _MOST_LEAN:
            raise TooSmall(say("a fork this wide would swing into its own shaft"))
        return (self.eye + margin - half_width * math.cos(lean)) / math.sin(lean)

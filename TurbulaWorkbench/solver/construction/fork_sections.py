"""The cuts through a fork: along each arm, round the U, and between the hinge and the throat."""

from __future__ import annotations

import cmath
import math
from functools import lru_cache

from ..basics.spatial import Z
from ..basics.text import say
from ..parts.section import OUTER, Cut, Load, Shape, beam
from .fork_shape import ForkShape

_STEPS = 6
#: The notch factor of the hinge's bore and its set screw's hole, on the whole section.
_EYE = 1.6


@lru_cache(maxsize=32)
def _half(fork: ForkShape) -> tuple[tuple[str, complex, complex, float, float, float], ...]:
    """On the +Y side: each cut's name, middle, normal, depth, length and notch."""
    x, y, inner = fork.corner
    centre, thickness, step = complex(x, y), fork.thickness, math.pi / 2 / _STEPS
    flank = cmath.rect(1, fork.flank)

    def depth(start: complex, way: complex) -> float:
        """From the inside of the U to the flank, or to the back of the eye."""
        to_flank = (fork.eye - (start / flank).real) / max((way / flank).real, 1e-9)
        return min(to_flank, (start.real + fork.eye) / max(-way.real, 1e-9))

    rows = []
    for i in range(_STEPS):
        angle = math.pi / 2 + (i + 0.5) * step
        way = cmath.rect(1, angle)
        deep = depth(centre + inner * way, way) if angle > fork.flank else thickness
        # The inside of a curved beam is stressed more.
        radius, curved = inner + deep / 2, 1 + 0.4 * thickness / (inner + thickness / 2)
        rows.append((say("bend"), centre + radius * way, 1j * way, deep, step * radius, curved))
    for share in (0.25, 0.75) if y else ():
        start = complex(fork.throat, share * y)
        deep = depth(start, -1)
        rows.append((say("throat"), start - deep / 2, 1j, deep, y / 2, 1.0))
    middle = complex((fork.throat - fork.eye) / 2, 1e-6)
    rows.append((say("eye"), middle, 1j, fork.throat + fork.eye, 0.0, _EYE))
    return tuple(rows)


@lru_cache(maxsize=32)
def fork_cuts(fork: ForkShape, number: int) -> tuple[Cut, ...]:
    """Of fork 1 or 2."""
    key, load = fork.arms(number).link, Load(f"pin{number}", OUTER)
    thickness, cuts = fork.thickness, []
    x, y, inner = fork.corner
    for side in (1, -1):
        root = (x, side * (y + inner + thickness / 2), 0.0), (1.0, 0.0, 0.0), Z
        arm = Cut(key, say("arm"), *root, Shape(thickness, thickness), load, "fork_thickness")
        cuts += beam(arm, fork.length - x)
        for name, middle, normal, depth, length, notch in _half(fork):
            axes = (middle.real, side * middle.imag, 0.0), (normal.real, side * normal.imag, 0.0), Z
            shape = Shape(thickness, depth)
            cuts.append(Cut(key, name, *axes, shape, load, "fork_thickness", length, notch))
    return tuple(cuts)

"""A sheet that is bent about upright lines, as a solid and as its flat pattern."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from typing import NamedTuple, Sequence

from ....geometry import outline as ol
from ....geometry.solid import At, Hull, Piece, Prism
from ....parts import feature as ft

#: Where a bend keeps its length, as a share of the thickness from its inside.
_NEUTRAL = 0.44


class Hole(NamedTuple):
    """Through one panel. A slot runs level, for `length` between the middles of its ends."""

    name: str
    panel: int
    #: Its middle, seen from above, and its height.
    spot: complex
    height: float
    size: float
    length: float = 0.0
    note: str = ""

    def outline(self, x: float = 0.0, y: float = 0.0) -> ol.Outline:
        if self.length:
            return ol.slot((x - self.length / 2, y), (x + self.length / 2, y), self.size / 2)
        return ol.circle(self.size / 2, x, y)


@dataclass(frozen=True)
class Bent:
    """Its inner face runs through `corners`, anticlockwise about what it encloses. Z is up."""

    corners: tuple[complex, ...]
    thickness: float
    #: Inside its bends.
    radius: float
    bottom: float
    top: float

    def way(self, panel: int) -> complex:
        span = self.corners[panel + 1] - self.corners[panel]
        return span / abs(span)

    def _turn(self, corner: int) -> float:
        if corner in (0, len(self.corners) - 1):
            return 0.0
        return cmath.phase(self.way(corner) / self.way(corner - 1))

    def straight(self, panel: int) -> tuple[complex, complex]:
        """The ends of a panel's flat part."""
        first, last = (self.radius * math.tan(self._turn(panel + i) / 2) for i in (0, 1))
        way = self.way(panel)
        return self.corners[panel] + first * way, self.corners[panel + 1] - last * way

    @property
    def panels(self) -> range:
        return range(len(self.corners) - 1)

    def path(self, outwards: float) -> ol.Outline:
        """So far out from its inner face, from its first edge to its last."""
        vertices = []
        for panel in self.panels:
            ends = (end - 1j * outwards * self.way(panel) for end in self.straight(panel))
            for end, bulge in zip(ends, (0.0, ol.bulge(self._turn(panel + 1)))):
                vertices.append((round(end.real, 9), round(end.imag, 9), bulge))
        return tuple(vertices)

    def solid(self) -> Prism:
        inner = self.path(0.0)[::-1]
        back = [(x, y, -following[2]) for (x, y, _), following in zip(inner, inner[1:])]
        return Prism((*self.path(self.thickness), *back, inner[-1]), self.bottom, self.top)

    def hulls(self) -> list[Hull]:
        """One for each panel, in axes of its own. Each is thick enough to hold the bends."""
        found = []
        for panel in self.panels:
            way = self.way(panel)
            start, end = (each / way for each in self.corners[panel : panel + 2])
            low, high = start.imag - self.thickness, start.imag + 0.3 * self.radius
            box = ol.rectangle(start.real - self.thickness, low, end.real + self.thickness, high)
            found.append(Hull(box, self.bottom, self.top, At(turn=cmath.phase(way))))
        return found

    def _axes(self, panel: int, spot: complex, height: float) -> tuple[At, float]:
        """With Z outwards through a spot of a panel, and the level of its inner face there."""
        outward = -1j * self.way(panel)
        at = At(0.0, round((spot / outward).imag, 9), height, "x", cmath.phase(outward))
        return at, round((self.corners[panel] / outward).real, 9)

    def outside(self, name: str, panel: int) -> ft.Feature:
        at, level = self._axes(panel, self.corners[panel], 0.0)
        return ft.face(name, level + self.thickness, 1, at)

    def inside(self, name: str, panel: int) -> ft.Feature:
        at, level = self._axes(panel, self.corners[panel], 0.0)
        return ft.face(name, level, -1, at)

    def bore(self, hole: Hole) -> ft.Feature:
        at, level = self._axes(hole.panel, hole.spot, hole.height)
        span = level, level + self.thickness
        if hole.length:
            return ft.Feature(hole.name, ft.SLOT, hole.size, *span, at, across="y")
        return ft.bore(hole.name, hole.size, *span, at, note=hole.note)

    def cut(self, hole: Hole) -> Piece:
        bore = self.bore(hole)
        return (
            Prism(hole.outline(), bore.start, bore.end, at=bore.at) if hole.length else bore.cut()
        )

    def _bend(self, corner: int) -> float:
        return self._turn(corner) * (self.radius + _NEUTRAL * self.thickness)

    def unrolled(self, panel: int, spot: complex) -> float:
        """Where a spot of a panel lies on the flat pattern, seen from outside."""
        ends = map(self.straight, range(panel))
        before = sum(abs(end - start) + self._bend(i + 1) for i, (start, end) in enumerate(ends))
        return before + ((spot - self.straight(panel)[0]) / self.way(panel)).real

    @property
    def length(self) -> float:
        return self.unrolled(self.panels[-1], self.corners[-1])

    def bend_lines(self) -> tuple[tuple[ol.Point, ol.Point], ...]:
        """On the flat pattern, along the middle of each bend."""
        starts = (self.unrolled(panel, self.straight(panel)[0]) for panel in self.panels[1:])
        middles = (start - self._bend(i) / 2 for i, start in enumerate(starts, 1))
        return tuple(((x, self.bottom), (x, self.top)) for x in middles)

    def flat(self, holes: Sequence[Hole], outline: ol.Outline = ()) -> Prism:
        """With an `outline` of its own where it is more than a plain strip."""
        cut = tuple(
            each.outline(self.unrolled(each.panel, each.spot), each.height) for each in holes
        )
        strip = outline or ol.rectangle(0.0, self.bottom, self.length, self.top)
        return Prism(strip, 0.0, self.thickness, cut)

    @property
    def bends(self) -> str:
        angles = " and ".join(f"{math.degrees(self._turn(i)):.3g}°" for i in self.panels[1:])
        return f"bent by {angles}, inside radius {self.radius:g}"

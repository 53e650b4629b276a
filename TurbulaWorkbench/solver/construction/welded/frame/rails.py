"""What the frame stands on: two long rails, joined behind the portal and open in front, so that a
bin can go under the container. Each has a pad at either end, for a rubber foot or an anchor."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Sequence

import numpy as np

from ....basics.spatial import X, Y, Z, shift
from ....geometry import outline as ol
from ....geometry.solid import ORIGIN
from ....parts.part import Part
from ....parts.section import Run
from ....standards import PLATES, at_least
from ....standards.strengths import ROOT, TOE
from ...rubber_buffers import FOOT_HEIGHT, rubber_feet
from ...skeleton import RIGID, Detail, Tie
from ..welded_sizes import WeldedSizes
from .feet import anchor_screw, feet, hole
from .framework import PLUG, RAILS, REAR_PLATES, Framework, fillet_leg, plate, throat
from .stands import LYING

#: With longer forks than this, a machine stands on the floor.
BENCH_FORK = 160.0


@dataclass(frozen=True)
class Pads:
    sizes: WeldedSizes
    bench: bool

    @cached_property
    def thickness(self) -> float:
        """A stud or a screw engages in it for 0.8 of its diameter."""
        wanted = anchor_screw(self.sizes, math.inf, self.bench).diameter
        return at_least(PLATES, max(0.8 * wanted, self.sizes.mount_thickness * self._drilled))

    @property
    def _drilled(self) -> bool:
        """Whether the floor is drilled through it, so that its hole lies beyond the rail's end."""
        return bool(self.sizes.anchor) and not self.bench

    @property
    def height(self) -> float:
        """From the floor to the rails."""
        return self.thickness + (0.0 if self.sizes.anchor else FOOT_HEIGHT)

    @cached_property
    def half(self) -> float:
        """Of its width. It takes a fillet along either side of its rail."""
        anchor, rail = self.sizes.anchor, self.sizes.rail
        borne = 0.75 * anchor.head if anchor else self.sizes.foot_diameter / 2
        return math.ceil(max(rail.width / 2 + fillet_leg(rail) + 1, borne))

    @property
    def beyond(self) -> float:
        """From the rail's end to the hole; negative, under the rail."""
        anchor = self.sizes.anchor
        return math.ceil(anchor.head + PLUG) if anchor and self._drilled else -self.half

    @property
    def reach(self) -> float:
        """How far it stands out past the rail's end."""
        return max(self.beyond + self.half, PLUG)

    def _tie(self, frame: Framework, pad: Part, rail: Part) -> Tie:
        """The floor lets it tilt. A pad bends where it overhangs, or else between its two welds."""
        width, reach = 2 * self.half, max(self.beyond, self.sizes.rail.width / 4)
        upright = 1 / frame.cantilever(width, reach, self.thickness)
        rows = np.array([[0.0, 1.0, 0.0, 0.0, 0.0, 0.0]])
        bent, keys = 6 * reach / (width * self.thickness**2), (pad.key, rail.key)
        # It pries at its welds on the rail's two sides, which are as long as it is wide.
        wall, spread = self.sizes.rail.wall, 4 + 6 * self.beyond / width
        details = (
            Detail(keys, bent * rows, TOE, self.thickness, REAR_PLATES, 2.0),
            Detail(keys, spread / (2 * wall * width) * rows, ROOT, wall, RAILS.topic, 1.5),
        )
        springs = RIGID, upright, RIGID, 0.0, 0.0, 0.0
        point = pad.seat[None, :3, 3]
        return Tie(rail.key, "", point, springs, np.eye(3), REAR_PLATES, details)

    def build(self, frame: Framework, rails: Sequence[Part]) -> None:
        own = hole("anchor hole", self.sizes, self.thickness, ORIGIN, self.bench)
        inward = self.beyond + 2 * self.half if self._drilled else self.half
        outline = ol.rectangle(-self.half, -inward, self.half, self.half, 2)
        item = plate(self.sizes, "Foot pad", outline, [own], self.thickness)
        side = self.sizes.rail.width / 2
        along = Run((side, -inward), (side, self.half), throat(self.sizes.rail))
        pads: list[Part] = []
        for rail in rails:
            x, y, front = rail.seat[:3, 3]
            back = front + rail.item.feature("back").start
            level = y - self.sizes.rail.height / 2 - self.thickness
            for z, turn in ((front - self.beyond, 0.0), (back + self.beyond, math.pi)):
                seat = shift(x, level, z) @ LYING @ shift(turn=turn)
                pads.append(frame.add(f"Foot pad {len(pads) + 1}", item, seat=seat))
                frame.stick(pads[-1], rail, Y, seam=along)
                frame.skeleton.ties.append(self._tie(frame, pads[-1], rail))
        standing = feet(self.sizes, [(pad, own) for pad in pads], self.bench)
        frame.include(standing)
        if not self.sizes.anchor:
            frame.skeleton.feet = rubber_feet(self.sizes, standing.parts)


def long_rails(
    frame: Framework, xs: Sequence[float], top: float, ends: tuple[float, float]
) -> list[Part]:
    """With their tops at a level, from one depth to another."""
    tube, rails = frame.sizes.rail, []
    for number, x in enumerate(xs, 1):
        start, end = ((x, top - tube.height / 2, z) for z in ends)
        rails.append(frame.tube(f"Long rail {number}", tube, RAILS, start, end, X))
        for plug in (1, 2):
            frame.plug(rails[-1], f"Long rail {number} plug {plug}", far=plug == 2)
    frame.ground = rails[0].key
    return rails


def cross_rail(frame: Framework, number: int, rails: Sequence[Part], depth: float) -> Part:
    """It is welded to the first long rail. The second comes with its post."""
    tube = frame.sizes.rail
    start, end = (
        (rail.seat[0, 3] + side * tube.width / 2, rail.seat[1, 3], depth)
        for rail, side in zip(rails, (1, -1))
    )
    cross = frame.tube(f"Cross rail {number}", tube, RAILS, start, end, Z)
    frame.butt(cross, rails[0])
    frame.butt(cross, rails[1], far=True, out=False)
    return cross

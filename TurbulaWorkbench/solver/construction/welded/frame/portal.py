"""The portal: the front plate between two beams, on two posts. The forces between the two shafts
close within it, and only the shaking reaches the rails."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

import numpy as np

from ....basics.spatial import X, Y, shift
from ....geometry import outline as ol
from ....geometry.box import Box
from ....parts import feature as ft
from ....parts.part import Part
from ..welded_sizes import WeldedSizes
from .framework import FRONT_PLATES, PLUG, PORTAL, Framework, fillet_leg, plate
from .front_plate import FRONT_PLATE

DOWN = (0.0, -1.0, 0.0)


def edge_distance(sizes: WeldedSizes) -> float:
    """From a hole to a plate's edge: room for a housing's flange, and for a weld beyond that."""
    return sizes.flange_margin + fillet_leg(sizes.portal)


class Portal(NamedTuple):
    sizes: WeldedSizes
    #: The depth of its front; and the front plate's least x and y, then its greatest.
    front: float
    extents: tuple[float, float, float, float]

    @classmethod
    def round(
        cls, sizes: WeldedSizes, front: float, holes: Sequence[ft.Feature], passing: Sequence[Box]
    ) -> Portal:
        """The beams clear the boxes that are `passing` between them."""
        lefts, bottoms, rights, tops = np.transpose([ol.extents(each.hole()) for each in holes])
        edge, box = edge_distance(sizes), Box.round(passing)
        room = max(sizes.gap, fillet_leg(sizes.portal) + 1)
        low, high = (
            min(bottoms.min() - edge, box.bottom - room),
            max(tops.max() + edge, box.top + room),
        )
        lows, highs = (
            map(math.floor, (lefts.min() - edge, low)),
            map(math.ceil, (rights.max() + edge, high)),
        )
        (x0, y0), (x1, y1) = lows, highs
        return cls(sizes, front, (x0, y0, x1, y1))

    @property
    def back(self) -> float:
        return self.front + self.sizes.portal.height

    @property
    def levels(self) -> tuple[float, float]:
        """Of the middles of the lower and the upper beam."""
        half = self.sizes.portal.width / 2
        return self.extents[1] - half, self.extents[3] + half

    @property
    def bottom(self) -> float:
        """Below the lower beam's welds."""
        return self.extents[1] - self.sizes.portal.width - 2 * fillet_leg(self.sizes.portal)

    @property
    def top(self) -> float:
        """The posts stand out above the upper beam, for its weld."""
        return self.extents[3] + self.sizes.portal.width + fillet_leg(self.sizes.portal) + PLUG

    def _window(self, holes: Sequence[ft.Feature]) -> list[ft.Feature]:
        """Where a long stretch of the plate carries nothing."""
        (_, y0, _, y1), margin = self.extents, 2 * edge_distance(self.sizes)
        spans = sorted(ol.extents(each.hole())[::2] for each in holes)
        reached = np.maximum.accumulate([end for _, end in spans])
        gaps = [(start - end, end, start) for end, (start, _) in zip(reached.tolist(), spans[1:])]
        _, left, right = max(gaps)
        box = math.ceil(left + margin), y0 + margin, math.floor(right - margin), y1 - margin
        side = min(box[2] - box[0], box[3] - box[1])
        if side < 4 * self.sizes.plate_thickness + 20:
            return []
        outline = ol.rectangle(*box, math.floor(side / 4))
        return [
            ft.Feature("window", ft.OPENING, side, 0.0, self.sizes.plate_thickness, outline=outline)
        ]

    def build(
        self, frame: Framework, rails: Sequence[Part], holes: Sequence[ft.Feature]
    ) -> list[Part]:
        """On two rails, of which the second is welded on last. Gives the beams."""
        sizes, tube, z = self.sizes, self.sizes.portal, (self.front + self.back) / 2
        posts = []
        for number, rail in enumerate(rails, 1):
            x, y, _ = rail.seat[:3, 3]
            ends = (x, y + sizes.rail.height / 2, z), (x, self.top - PLUG, z)
            posts.append(frame.tube(f"Post {number}", tube, PORTAL, *ends, X))
            frame.butt(posts[-1], rail)
            frame.plug(posts[-1], f"Post {number} plug", far=True)
        left, right = (
            post.seat[0, 3] + side * tube.width / 2 for post, side in zip(posts, (1, -1))
        )
        beams = []
        for number, y in enumerate(self.levels, 1):
            beams.append(frame.tube(f"Beam {number}", tube, PORTAL, (left, y, z), (right, y, z), Y))
            frame.butt(beams[-1], posts[0])
        for beam in beams:
            frame.butt(beam, posts[1], far=True, out=beam is beams[0])
        outline = ol.rectangle(*self.extents)
        item = plate(sizes, "Front plate", outline, [*holes, *self._window(holes)])
        front = frame.panel("Front plate", item, shift(z=self.front), 30, FRONT_PLATE, FRONT_PLATES)
        frame.edge(front, beams[0], DOWN)
        frame.edge(front, beams[1], Y, out=False)
        return beams

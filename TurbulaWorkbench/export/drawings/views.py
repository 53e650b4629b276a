"""Up to three views in first-angle projection, at the largest scale that fits."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from typing import Sequence

import numpy as np

from ...shapes.build import Shape
from ...shapes.projection import hatching, project
from ...solver.basics.spatial import Array
from ...solver.drafting.measures import Callout, Hole, Measures, along, figure
from .lettering import PITCH, width
from .paper import HIDDEN, PHANTOM, THICK, THIN, Box, Paper
from .sheet import FIELD

SCALES = (10.0, 5.0, 2.0, 1.0, *(1 / each for each in (2, 5, 10, 20, 50, 100, 200, 500)))
#: With some between those, for a sheet that nothing is made from.
FINE_SCALES = tuple(
    1 / each for each in (2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12.5, 15, 20, 25, 30, 40, 50, 100, 200, 500)
)
#: From a view to the texts of its dimensions; and between two weld symbols.
REACH, WELD_PITCH = 11.0, 9.0
MAIN, SIDE, PLAN = range(3)


def scale_name(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


@dataclass
class View:
    #: Rows that point right, up and at the viewer.
    axes: Array
    scale: float
    origin: complex
    #: Round the shape, and round the room that its dimensions may take beside it.
    box: Box
    cell: Box
    #: Under its dimensions.
    caption: complex = 0j

    def spot(self, point: Array) -> complex:
        return self.origin + self.scale * complex(*(self.axes[:2] @ point))


def view_of_callout(measures: Measures, callout: Callout) -> int:
    right, up, towards = measures.axes
    if callout.spot is None:
        return SIDE if callout.axis == towards else MAIN
    return {towards: MAIN, right: SIDE, up: PLAN}[callout.axis]


def view_of_hole(measures: Measures, hole: Hole) -> int:
    """The one that looks into it; for a slanting one, that which shows its slant."""
    axis = along(hole.into)
    axis = int(np.argmin(np.abs(hole.into))) if axis is None else axis
    right, up, towards = measures.axes
    return {towards: MAIN, right: SIDE, up: PLAN}[axis]


def bounds(*shapes: Shape) -> Array:
    """The least corner and the greatest."""
    boxes = [shape.BoundBox for shape in shapes]
    low = np.min([(box.XMin, box.YMin, box.ZMin) for box in boxes], axis=0)
    return np.array([low, np.max([(box.XMax, box.YMax, box.ZMax) for box in boxes], axis=0)])


def _wanted(measures: Measures, every: bool) -> list[int]:
    towards = measures.axes[2]
    used = {MAIN, *(view_of_callout(measures, each) for each in measures.callouts)}
    used |= {view_of_hole(measures, each) for each in measures.holes}
    # A plain plate's thickness needs no view.
    plain = used == {MAIN} and len(measures.levels[towards]) == 2
    used |= {SIDE} if len(measures.levels[towards]) > 1 and not plain else set()
    return [MAIN, SIDE, PLAN] if every else sorted(used)


def arrange(
    measures: Measures, corners: Array, every: bool = False, scales: Sequence[float] = SCALES
) -> dict[int, View]:
    """Views of what lies between two `corners`: those that its dimensions need, or `every` one."""
    right, up, towards = np.eye(3)[list(measures.axes)]
    turns = {MAIN: (right, up, towards), SIDE: (towards, up, -right), PLAN: (right, -towards, up)}
    wanted, size = _wanted(measures, every), np.ptp(corners, axis=0)[list(measures.axes)]
    called = {v: [c for c in measures.callouts if view_of_callout(measures, c) == v] for v in turns}
    above = {v: REACH + max((width(c.text) for c in called[v]), default=0.0) for v in turns}
    top = max(above[MAIN], above[SIDE], REACH + WELD_PITCH * len(measures.welds_above))
    figures = REACH + 2 + max(width(figure(value)) for value in (*size + 0.88, 8.88))
    counts = [len(measures.levels[axis]) + 1 for axis in measures.axes]
    least = (
        max(PITCH * max(counts[0], len(called[MAIN]), len(called[PLAN])), 30.0),
        PITCH * counts[1],
        max(PITCH * max(counts[2], len(called[SIDE])), 16.0),
    )
    for scale in scales:
        wide, high, deep = (max(scale * each + 8, room) for each, room in zip(size, least))
        across = figures + wide + (12 + deep) * (SIDE in wanted)
        down = top + high + figures + 6 + (above[PLAN] + scale * size[2] + 8) * (PLAN in wanted)
        spare = FIELD.right - FIELD.left - across, FIELD.top - FIELD.bottom - down
        if min(spare) >= 0:
            break
    gap = min(spare[0] / 3, 25.0) * (SIDE in wanted)
    x, y = FIELD.left + (spare[0] - gap) / 2 + figures, FIELD.top - spare[1] / 2 - top
    plan = y - high - figures - 6 - above[PLAN]
    cells = {
        MAIN: Box(x, y - high, x + wide, y),
        SIDE: Box(x + wide + 12 + gap, y - high, x + wide + 12 + gap + deep, y),
        PLAN: Box(x, plan - scale * size[2] - 8, x + wide, plan),
    }
    views = {}
    for which in wanted:
        axes, cell = np.array(turns[which]), cells[which]
        points = np.array(list(product(*corners.T))) @ axes[:2].T * scale
        middle = complex(cell.left + cell.right, cell.bottom + cell.top) / 2
        origin = middle - complex(*points.mean(axis=0))
        low, far = (origin + complex(*pick(points, axis=0)) for pick in (np.min, np.max))
        box, caption = Box(low.real, low.imag, far.real, far.imag), low.imag - figures - 2
        views[which] = View(axes, scale, origin, box, cell, complex(middle.real, caption))
    return views


def draw(
    paper: Paper,
    view: View,
    shape: Shape,
    section: float | None = None,
    hidden: bool = True,
    pen: int = THICK,
) -> None:
    seen = project(shape, view.axes, 0.04 / view.scale, section)

    def placed(lines: list[Array]) -> list[Array]:
        return [view.origin + view.scale * line for line in lines]

    paper.trace(placed(seen.visible), pen)
    paper.trace(placed(seen.hidden) * hidden, HIDDEN)
    paper.trace(placed(seen.smooth) * (pen != PHANTOM) + hatching(placed(seen.cut), 1.8), THIN)

"""A picture of a step of the assembly: what moves in orange, and what waits for it in grey."""

from __future__ import annotations

from functools import lru_cache
from itertools import product
from typing import Sequence

import numpy as np

from ...solver.assembling.steps import Step
from ...solver.basics.spatial import Array
from ...solver.design import Design
from .picture import extent, hides, looking, meshes_of, render

_MOVING, _WAITING = (1.0, 0.55, 0.1), (0.86, 0.88, 0.91)


def _last_leg(step: Step) -> Array:
    return np.array(step.path[-2][:3]) if len(step.path) > 1 else np.zeros(3)


class StepPictures:
    def __init__(self, design: Design) -> None:
        self._design, self._pose = design, lru_cache(maxsize=None)(design.pose)
        self._meshes: dict[tuple[str, float], Array] = {}

    def _mesh(self, key: str, angle: float) -> Array:
        design = self._design
        if (key, angle) not in self._meshes:
            part = design.assembly.part(key)
            self._meshes[key, angle] = meshes_of([part], self._pose(angle))[0]
        return self._meshes[key, angle]

    def of(self, steps: Sequence[Step]) -> bytes:
        """Of one step, or of like ones together; seen from the side that the parts come from."""
        first = steps[0]
        moving: list[Array] = []
        for step in steps:
            own = [self._mesh(key, first.shaft_angle_deg) for key in step.parts]
            way = _last_leg(step)
            size = float(np.ptp(extent(np.concatenate(own)), axis=0).max())
            # Those far from the first would make them all specks.
            if moving and np.linalg.norm(own[0][0, 0] - moving[0][0, 0]) > 12 * size:
                continue
            moving += [
                mesh + way * min(1.0, (size + 10) / (float(np.linalg.norm(way)) + 1e-9))
                for mesh in own
            ]
        waiting = [self._mesh(key, first.shaft_angle_deg) for key in first.onto]
        near, rest = (extent(np.concatenate(each)) for each in (moving, waiting))
        middle, way = near.mean(axis=0), _last_leg(first)
        outward = middle - rest.mean(axis=0)
        side = (
            way / (np.linalg.norm(way) + 1e-9) + np.copysign((0.6, 0.5, 0.0), outward) + (0, 0, 0.5)
        )
        sides = (side * flip for flip in product((1, -1), repeat=3))
        views, around = [looking(-each) for each in sides], np.concatenate(waiting)
        # The middle of all that moves may lie in the air, so that of the first piece is tried.
        spot = extent(moving[0]).mean(axis=0)
        view = next((each for each in views if not hides(around, spot, each)), None)
        if view is None:
            # What is in the way from every side is left out.
            view = views[0]
            waiting = [mesh for mesh in waiting if not hides(mesh, spot, view)]
        # Near enough to see a screw, and far enough to see where it is.
        moved, whole = (float(np.ptp(each, axis=0).max()) for each in (near, rest))
        reach = max(moved, min(0.17 * whole, 6 * moved), 20.0)
        colours = [_MOVING] * len(moving) + [_WAITING] * len(waiting)
        window = view @ middle + 1.3 * reach * np.array([[-1.0], [1.0]])
        return render([*moving, *waiting], colours, view, (280, 210), window)

"""Shows a moment of the assembly. It draws over the parts, and changes nothing in the document."""

from __future__ import annotations

from typing import Any

import FreeCAD as App
import numpy as np

from ...features.lookup import Feature, parts_of
from ...features.placing import machine_axes
from ...solver.assembling.steps import Step
from ..scene.overlay import SceneOverride


def _displacement(step: Step, share: float) -> Any:
    """So far along its path, from 0 to 1."""
    path = np.array(step.path)[:, :3]
    gone = np.cumsum([0.0, *np.linalg.norm(np.diff(path, axis=0), axis=1)])
    return App.Vector(*(float(np.interp(share * gone[-1], gone, each)) for each in path.T))


class AssemblyView:
    def __init__(self, machine: Feature) -> None:
        self._parts = {
            key: (SceneOverride(feature), machine_axes(machine, feature).Rotation)
            for key, feature in parts_of(machine).items()
        }

    def show(self, step: Step, share: float) -> None:
        """Only the two units of the step are seen."""
        away, moving, waiting = _displacement(step, share), set(step.parts), set(step.onto)
        for key, (override, turn) in self._parts.items():
            override.show(key in moving or key in waiting, turn.multVec(away * (key in moving)))

    def remove(self) -> None:
        for override, _ in self._parts.values():
            override.remove()

"""The spheres of a mixing run, in a see-through container. They live in the scene alone."""

from __future__ import annotations

from typing import Any

import numpy as np
from pivy import coin

from ...features.lookup import Feature, own_parts
from ...solver.basics.spatial import Array
from ...solver.design import Design
from ...solver.mixing.carrying import middle_of
from ...solver.mixing.case import FRAMES
from ...solver.mixing.outcome import Charge, Mix
from ..scene.overlay import coin_matrix, group, paint

#: They differ in lightness too.
COLOURS = ((1.0, 0.62, 0.1), (0.1, 0.3, 0.8))
#: Of a larger charge, an even share is shown.
_MOST_SHOWN = 5000
_GLASS = 0.93


class _Heap:
    """One container's."""

    def __init__(self, charge: Charge) -> None:
        self._charge, self.place = charge, coin.SoMatrixTransform()
        shown = np.arange(0, len(charge.colours), -(-len(charge.colours) // _MOST_SHOWN))
        coarse, pick = coin.SoComplexity(), coin.SoPickStyle()
        coarse.value, pick.style = 0.18, coin.SoPickStyle.UNPICKABLE
        self.node, self._copies = group(self.place, pick, coarse), []
        for colour, shade in enumerate(COLOURS):
            copies = coin.SoMultipleCopy()
            copies.addChild(coin.SoSphere())
            self.node.addChild(group(paint(shade), copies))
            self._copies.append((copies, shown[charge.colours[shown] == colour]))

    def show(self, frame: float) -> None:
        places, diameters, _ = self._charge
        before = min(int(frame), len(places) - 2)
        first, second = places[before : before + 2].astype(float)
        rows = np.column_stack([diameters / 2, first + (frame - before) * (second - first)])
        for copies, which in self._copies:
            field = coin.SoMFMatrix()
            field.setNum(len(which))
            for i, (r, x, y, z) in enumerate(rows[which].tolist()):
                field.set1Value(i, coin.SbMatrix(r, 0, 0, 0, 0, r, 0, 0, 0, 0, r, 0, x, y, z, 1))
            copies.matrix.copyFrom(field)


def _glass() -> Any:
    material = paint((1, 1, 1), _GLASS)
    for name in ("ambientColor", "diffuseColor", "specularColor", "emissiveColor", "shininess"):
        getattr(material, name).setIgnored(True)
    material.setOverride(True)
    return material


class ChargeView:
    def __init__(self, machine: Feature, design: Design, mix: Mix) -> None:
        self._chambers, self._period = design.assembly.chambers, design.period
        self._heaps = [_Heap(charge) for charge in mix.charges]
        links, features = {chamber.link for chamber in self._chambers}, own_parts(machine)
        spheres = group(*(heap.node for heap in self._heaps))
        spheres.setName("TurbulaCharge")
        self._added = [(machine.ViewObject.RootNode, spheres)]
        for part in design.parts:
            if part.link in links and part.key in features:
                self._added.append((features[part.key].ViewObject.RootNode, _glass()))
        for root, node in self._added:
            # Its object may be deleted meanwhile.
            root.ref()
            root.addChild(node) if node is spheres else root.insertChild(node, 0)

    def show(self, seconds: float, poses: dict[str, Array]) -> None:
        """With the links at these poses."""
        for chamber, heap in zip(self._chambers, self._heaps):
            heap.place.matrix.setValue(coin_matrix(poses[chamber.link] @ middle_of(chamber)))
            heap.show(seconds / self._period * FRAMES)

    def remove(self) -> None:
        for root, node in self._added:
            root.removeChild(node)
            root.unref()

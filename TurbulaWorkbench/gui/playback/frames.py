"""Shows a machine at any shaft angle by setting placements, from a table made once."""

from __future__ import annotations

from typing import Any

from ...features.designs import built_design
from ...features.lookup import Feature, own_parts
from ...features.placing import machine_axes, place
from ...shapes.build import placement
from ...solver.basics.findings import OK, STATUSES, pressure_status
from ...solver.basics.spatial import whole_turn
from ...solver.kinematics.joints import FRAME
from ...solver.parts.part import Flexible
from ..scene.overlay import StandIn, Tint

#: A quarter of a degree: smooth even in the slowest motion.
COUNT = 1440


class Frames:
    """From its creation until `restore`, the parts may be away from the document's own pose."""

    def __init__(self, machine: Feature) -> None:
        self._machine, self.design = machine, built_design(machine)
        features, self._angles = own_parts(machine), whole_turn(COUNT)
        parts = [part for part in self.design.parts if part.key in features]
        self._poses = self.design.machine.poses(self._angles)
        self._clean = [obj for obj in features.values() if "Touched" not in obj.State]
        #: The parts that ride on a link and lie in one container, each with its seat on the link.
        self._moving: dict[tuple[str, Feature], list[tuple[Feature, Any]]] = {}
        for part in (part for part in parts if part.link != FRAME):
            feature = features[part.key]
            riders = self._moving.setdefault((part.link, feature.getParentGeoFeatureGroup()), [])
            riders.append((feature, placement(part.seat)))
        self._flexible = [
            (part, StandIn(features[part.key], part))
            for part in parts
            if isinstance(part, Flexible) and features[part.key].Visibility
        ]
        self._pieces: dict[int, list[Any]] = {}
        #: Where each pressure angle acts, and its degrees in every frame.
        self.pressures = [
            (each.where, each.degrees(self._angles)) for each in self.design.pressures
        ]
        self._tints = {
            key: Tint(features[key])
            for each in self.design.pressures
            for key in each.parts
            if key in features
        }
        self._statuses = [OK] * len(self.pressures)

    @staticmethod
    def index(shaft_angle: float) -> int:
        return round(shaft_angle * COUNT / 360) % COUNT

    def poses(self, shaft_angle: float) -> dict[str, Any]:
        """The links', as `show` sets them."""
        return {link: poses[self.index(shaft_angle)] for link, poses in self._poses.items()}

    def show(self, shaft_angle: float) -> None:
        i = self.index(shaft_angle)
        origins: dict[Feature, Any] = {}
        for (link, container), riders in self._moving.items():
            if container not in origins:
                origins[container] = machine_axes(self._machine, riders[0][0])
            carried = origins[container].multiply(placement(self._poses[link][i])).multiply
            for feature, seat in riders:
                feature.Placement = carried(seat)
        if self._flexible and i not in self._pieces:
            angle, poses = (
                self._angles[i : i + 1],
                {k: v[i : i + 1] for k, v in self._poses.items()},
            )
            self._pieces[i] = [
                stand.prepare(part.places(angle, poses)) for part, stand in self._flexible
            ]
        for (_, stand), fields in zip(self._flexible, self._pieces.get(i, ())):
            stand.show(fields)
        statuses = [pressure_status(degrees[i]) for _, degrees in self.pressures]
        if statuses != self._statuses:
            self._statuses = statuses
            for key, tint in self._tints.items():
                own = (s for s, each in zip(statuses, self.design.pressures) if key in each.parts)
                tint.show(max(own, key=STATUSES.index))

    def clear(self) -> None:
        """Take away what was drawn over the parts."""
        for tint in self._tints.values():
            tint.show(OK)
        for _, stand in self._flexible:
            stand.remove()

    def restore(self) -> None:
        self.clear()
        place(self._machine)
        alive = own_parts(self._machine).values()
        if "Touched" not in self._machine.State:
            for obj in self._clean:
                if obj in alive:
                    obj.purgeTouched()

"""What lies between the forks, for each kind of joint that a coupler may have."""

from __future__ import annotations

import math
from typing import ClassVar

from ....mechanisms.mechanism import Mechanism
from ....parts.unit import Mount, Unit
from .container import GROUP, container, crosshead, single, trunnions, twins
from .elbow import Elbow
from .fork import Fork
from .rod import Rod
from .sleeve import Sleeve, sleeve_radius
from .slots import Slots
from .vessel import Vessel


class Rigid:
    """One container, with both pins."""

    #: Whether a joint stands on a disc on the container's end.
    on_discs: ClassVar[bool] = False

    def __init__(self, mechanism: Mechanism, vessel: Vessel) -> None:
        self.coupler, self.vessel = mechanism.coupler(), vessel
        #: How far a container runs past a pin when nothing else settles its length.
        self.overhang = max(vessel.least_overhang, math.floor(mechanism.reach * mechanism.fork))

    def natural_length(self) -> float:
        """The inside length that suits the linkage."""
        return self.coupler.length + 2 * self.overhang

    def half_width(self) -> float:
        """What a fork must leave free."""
        return self.vessel.half_width()

    def build(self, fork: Fork, length: float) -> Unit:
        """With its pins. It is `length` deep inside."""
        vessel, pins = self.vessel, self.coupler.length
        end, overhang = pins + vessel.land, (length - pins) / 2
        return Unit(
            GROUP,
            container(vessel, "container", length, end, overhang, second=vessel.band_at(pins)),
            trunnions(vessel, fork, 1, "container"),
            trunnions(vessel, fork, 2, "container", self.coupler.far_seat),
        )


class Slotted(Rigid):
    def natural_length(self) -> float:
        return super().natural_length() + self.coupler.stroke

    def half_width(self) -> float:
        return self.vessel.half_width(Slots(self.vessel).face - self.vessel.sizes.gap)

    def build(self, fork: Fork, length: float) -> Unit:
        vessel, slots, near = self.vessel, Slots(self.vessel), self.coupler.length
        far = near + self.coupler.stroke
        start, end = slots.span(near, far)
        land = start - vessel.fillet, end + vessel.fillet
        return Unit(
            GROUP,
            container(vessel, "container", length, land[1], (length - far) / 2, second=land),
            trunnions(vessel, fork, 1, "container"),
            slots.build(fork, near, far),
        )


class WithRod(Rigid):
    on_discs = True

    @property
    def _rod(self) -> Rod:
        return Rod(self.vessel, self.coupler.length, self.coupler.stroke)

    def natural_length(self) -> float:
        return max(self._rod.container_end, 0) - self.vessel.under + self.overhang

    def build(self, fork: Fork, length: float) -> Unit:
        return self._rod.build(fork, self.coupler.far_link, length)


class Sleeved(Rigid):
    @property
    def _ends(self) -> tuple[float, float]:
        """How far each reaches from its pin. The second is the longer, to be guided well."""
        between = self.coupler.length - self.vessel.sizes.end_gap
        first = round(0.3 * between)
        return first, between - first

    def natural_length(self) -> float:
        return sum(self._ends) + 2 * (self.overhang - self.vessel.end_thickness)

    def half_width(self) -> float:
        return self.vessel.half_width(sleeve_radius(self.vessel))

    def build(self, fork: Fork, length: float) -> Unit:
        coupler = self.coupler
        sleeve = Sleeve(self.vessel, *self._ends, coupler.length, coupler.stroke)
        both = twins(self.vessel, fork, coupler.far_link, length, self._ends, [sleeve.seat])
        return Unit(GROUP, both, sleeve.build(coupler.far_link))


class _Folding(Rigid):
    on_discs = True

    @property
    def _elbow(self) -> Elbow:
        return Elbow(self.vessel, self.coupler.bend)

    def half_width(self) -> float:
        return self.vessel.half_width(self._elbow.half_width)

    def _hinge(self, setbacks: tuple[float, float], on_tube: bool) -> Unit:
        first, second = map(Mount, ("container", self.coupler.far_link), self.coupler.elbow)
        return self._elbow.build(first, second, setbacks, on_tube)


class FoldingTwins(_Folding):
    def natural_length(self) -> float:
        inside = self._elbow.setback_of_twins() + self.vessel.end_thickness
        lengths = self.coupler.length, self.coupler.second_length
        return sum(max(length - inside, 0) for length in lengths) + 2 * self.overhang

    def build(self, fork: Fork, length: float) -> Unit:
        coupler, setback = self.coupler, self._elbow.setback_of_twins()
        ends = coupler.length - setback, coupler.second_length - setback
        both = twins(self.vessel, fork, coupler.far_link, length, ends)
        return Unit(GROUP, both, self._hinge((setback, setback), on_tube=True))


class WithLink(_Folding):
    @property
    def _setback(self) -> float:
        return self._elbow.setback_from_link(self.coupler.second_length)

    def natural_length(self) -> float:
        return max(self.coupler.length - self._setback - self.vessel.under, 0) + self.overhang

    def build(self, fork: Fork, length: float) -> Unit:
        vessel, coupler = self.vessel, self.coupler
        return Unit(
            GROUP,
            single(vessel, fork, length, coupler.length - self._setback),
            crosshead(vessel, fork, coupler.far_link, vessel.sizes.container_material),
            self._hinge((self._setback, coupler.second_length - vessel.boss), on_tube=False),
        )


#: By the coupler's own joint, and its number of containers.
_BUILDERS: dict[tuple[str, int], type[Rigid]] = {
    ("", 1): Rigid,
    ("pin-in-slot", 1): Slotted,
    ("prismatic", 1): WithRod,
    ("prismatic", 2): Sleeved,
    ("revolute", 1): WithLink,
    ("revolute", 2): FoldingTwins,
}


def builder_for(mechanism: type[Mechanism]) -> type[Rigid]:
    return _BUILDERS[mechanism.coupler_joint, mechanism.containers]


def coupler_of(mechanism: Mechanism, vessel: Vessel) -> Rigid:
    return builder_for(type(mechanism))(mechanism, vessel)

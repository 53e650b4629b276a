"""Each arm of fork 2 carries a roller pin, whose head runs in a slot and whose broad collar keeps
the fork square to the container. The slots are open at one end, for assembly."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ....basics.spatial import FLIP, shift
from ....geometry import outline as ol
from ....geometry.solid import At, Prism, Solid, solid
from ....parts import feature as ft
from ....parts.connection import (
    BACKWARD,
    BENCH,
    FITTED,
    FORWARD,
    LINED,
    OUTWARD,
    PASSING,
    RUNNING,
    Rating,
    Spread,
    Way,
)
from ....parts.hardware.bushes import bush, bush_length, bush_size, pressed
from ....parts.hardware.circlips import circlip, grooved
from ....parts.hardware.shims import on_face, pin_shims
from ....parts.hardware.trunnion_pins import INWARD, arm_face
from ....parts.part import Item, Place, key_of
from ....parts.section import INNER, Load, Shape
from ....parts.unit import Mount, Unit
from ....standards import HARD_STEEL
from ....standards.general_tolerances import MACHINED
from .container import FIRST, GROUP
from .fork import Fork
from .slide import MILLED, PLAY, no_room
from .vessel import Span, Vessel

#: The fork is no part of this joint: the guide runs on into the round of its U.
_SLOT = "slot"
_PIN = "pin2"


@dataclass(frozen=True)
class Slots:
    vessel: Vessel

    @property
    def _pin(self) -> float:
        return self.vessel.sizes.pin_diameter

    @property
    def _head(self) -> float:
        """Its diameter. It is as long as the pin is thick."""
        return 1.5 * self._pin

    @property
    def _collar_radius(self) -> float:
        return max(min(2 * self._pin, math.floor(0.7 * self.vessel.radius)), self.vessel.boss)

    @property
    def _collar(self) -> float:
        """Its thickness, which is the gap between the guide and the fork."""
        return math.ceil(max(self._pin / 3, self.vessel.sizes.gap))

    @property
    def _shims(self) -> float:
        """Between a collar and its bush, which set the fork's play on the guides."""
        return pin_shims(self._pin)

    @property
    def face(self) -> float:
        """From the container's axis to the fork's bush, at least."""
        roller = self._pin + self._collar + self._shims
        return self.vessel.band_radius + self.vessel.sizes.gap + roller

    def span(self, near: float, far: float) -> Span:
        """Of the guides, along the container."""
        beyond = self.vessel.sizes.spare_travel + self._collar_radius
        return near - beyond, far + beyond

    def _floor(self, fork: Fork) -> float:
        """From the container's axis to a slot's floor."""
        collar = fork.half_width - bush_size(self._pin).lip - self._shims - self._collar
        return collar - PLAY - self._pin

    def _guide(self, fork: Fork, near: float, far: float) -> Item:
        half, floor, along = self._collar_radius, self._floor(fork), At(axis="x")
        closed = near - self.vessel.sizes.spare_travel
        start, end = self.span(near, far)
        if start - self.vessel.fillet < self.vessel.land:
            raise no_room()
        slot = ft.Feature(
            "slot",
            ft.SLOT,
            self._head,
            floor,
            floor + self._pin,
            along,
            "D9",
            f"{MILLED}, with the faces beside it",
            drawn=self._head + PLAY,
            after_welding=True,
        )
        side = slot.radius
        corners = [
            (-side, end),
            (-half, end),
            (-half, start),
            (half, start),
            (half, end),
            (side, end),
        ]
        rails = (*ol.polygon(corners), (side, closed, -1.0), (-side, closed, 0.0))
        saddle = self.vessel.saddle(half, (start, end), banded=True)
        plan = ol.rectangle(-half, start, half, end)
        drawn, weighed = (
            (Prism(plan, foot, floor, at=along), Prism(rails, floor, slot.end, at=along))
            for foot in (saddle.start, saddle.mean)
        )
        shape = Solid(drawn, (saddle.tube,), weigh_as=Solid(weighed))
        features = (slot, saddle.feature, ft.faced("top", slot.end, 1, along))
        return Item("Slot guide", shape, self.vessel.sizes.container_material, features)

    def _roller(self, journal: float) -> Item:
        """With the back of its collar at z = 0."""
        body, features = ft.turned(
            -self._pin - self._collar,
            ft.Length(self._pin, self._head, "head", "h8"),
            ft.Length(self._collar, 2 * self._collar_radius),
            *grooved(ft.Length(journal, self._pin, "journal", "f7")),
        )
        faces = ft.face("collar", -self._collar, -1), ft.face("back", 0.0, 1)
        return Item("Roller pin", solid(body), HARD_STEEL, (*features, *faces))

    def build(self, fork: Fork, near: float, far: float) -> Unit:
        """Pin 2 travels from z = `near` to z = `far`."""
        unit, pin, item = Unit(GROUP), self._pin, self._guide(fork, near, far)
        guides = [
            unit.add(f"Slot guide {number}", item, "container", shift(turn=turn))
            for number, turn in enumerate((math.pi / 2, -math.pi / 2), 1)
        ]
        saddle, shell = item.feature("saddle"), self.vessel.shell(FIRST, banded=True)
        foot = Shape(2 * self._collar_radius, saddle.end - saddle.start)
        level, load = (saddle.start + saddle.end) / 2, Load(_PIN, INNER)
        for guide in guides:
            seam = self.vessel.saddle_seam(guide.key, level, foot, load, shell)
            unit.weld(guide["saddle"], Place(FIRST, "band 2"), seam, OUTWARD)

        lip, arms = bush_size(pin).lip, fork.arms(2)
        # A circlip only keeps its pin in until the guide does, so it stands well off the arm.
        spare = round(self._shims + 1.1 + 2 * MACHINED.of(2 * fork.thickness), 6)
        item = self._roller(self._shims + lip + fork.thickness + spare)
        length = bush_length(pin, fork.thickness)
        area = pin * length
        spread = Spread(area, span=2 * self._floor(fork) + pin, track=self._collar_radius)
        lever = pin / 2 + self._collar + self._shims + lip
        for i, inward in enumerate(INWARD):
            seat = arm_face(arms.seat, inward, fork.half_width)
            lining = unit.add(f"Pin 2 bush {i + 1}", bush(pin, length), arms.link, seat)
            back = seat @ shift(z=-lip - self._shims)
            roller = unit.add(f"Roller pin {i + 1}", item, arms.link, back)
            on = Mount(arms.link, back @ FLIP)
            shimmed, shims = on_face(f"Roller pin shims {i + 1}", pin, on, roller["back"], _PIN)
            unit.include(shimmed)
            unit.join(FITTED, shims["bore"], roller["journal"], _SLOT)
            unit.join(RUNNING, lining["flange"], shims["back"], _PIN)
            unit.join(RUNNING, roller["collar"], guides[i]["top"], _SLOT, play=PLAY)
            label = f"Roller pin circlip {i + 1}"
            end = Mount(arms.link, seat @ shift(z=fork.thickness + spare))
            unit.include(
                circlip(
                    label,
                    pin,
                    end,
                    roller["groove"],
                    Place(arms.link, f"outside {i + 1}"),
                    _PIN,
                    play=spare,
                    needs=(PLAY, math.inf),
                    kind=PASSING,
                )
            )
            hardware = (*(guide.key for guide in guides), lining.key, roller.key, key_of(label))
            rating = Rating(
                _PIN,
                "pin_diameter",
                hardware,
                lever,
                friction=LINED,
                spread=spread,
                geared=pin / self._head,
            )
            unit.include(pressed(lining, Place(arms.link, f"bush bore {i + 1}"), _PIN))
            unit.join(
                RUNNING,
                roller["journal"],
                lining["bore"],
                _SLOT,
                _PIN,
                rating=rating,
                way=Way(BENCH, FORWARD),
            )
            unit.join(
                RUNNING,
                roller["head"],
                guides[i]["slot"],
                _SLOT,
                play=PLAY,
                way=Way(BENCH, BACKWARD, FIRST, level=2),
            )
        return unit

"""The first stage of every drive: a geared motor, two pulleys and a toothed belt, at 2:1.

The motor lies beside the input shaft and points forward. Both are carried by the rear plate,
with the pulleys behind it. The motor's holes are slots, for tensioning the belt.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, Sequence

from ..geometry import outline as ol
from ..geometry.solid import At, Hull, Prism, Solid, Turned, cylinder, solid
from ..kinematics.joints import FRAME
from ..sizes import Sizes
from ..spatial import Array, Scalar, shift
from ..standards import (
    ALUMINIUM,
    BELT_LENGTHS,
    MOTOR,
    RUBBER,
    SHAFT_STEEL,
    SHAFTS,
    STEEL,
    Key,
    Screw,
    at_least,
    key_for,
    screw_at_least,
)
from . import fasteners as fx
from .kit import Kit, Upright
from .part import Item
from .spindle import Hub, add_key, add_spindle, housing_for, hub_length, least_length, spacer

RATIO = 2
MOTOR_SHAFT, INPUT_SHAFT = "motor_shaft", "input_shaft"
PULLEY = "Driven pulley"
_RIM = 1.5


@dataclass(frozen=True)
class Stage:
    """`reach` is the radius about the input shaft that the motor must stay out of."""

    sizes: Sizes
    reach: float = 0.0
    #: From the input shaft to the motor: along −Y or along +X.
    direction: complex = -1j

    @property
    def motor_shaft(self) -> float:
        return at_least(SHAFTS, 0.72 * self.sizes.shaft_diameter)

    @property
    def motor_radius(self) -> float:
        """Geared motors grow with about the fifth root of their power."""
        by_power = 40 * (self.sizes.motor_power / 25) ** 0.2
        return math.ceil(max(by_power, 1.5 * self.motor_shaft + 16))

    @property
    def motor_length(self) -> float:
        return round(3.4 * self.motor_radius)

    @property
    def screw(self) -> Screw:
        return screw_at_least(max(4.0, self.motor_radius / 9))

    def pitch_radius(self, teeth: float) -> float:
        return teeth * self.sizes.belt.pitch / math.tau

    @cached_property
    def teeth(self) -> int:
        """Of the motor's pulley: the fewest that the belt and both hubs allow."""
        belt, shaft = self.sizes.belt, self.motor_shaft
        hubs = fx.hub_radius(shaft, key_for(shaft))
        hubs = max(hubs, fx.hub_radius(self.sizes.shaft_diameter, self.sizes.key) / RATIO)
        needed = (hubs + 0.6 * belt.pitch) / self.pitch_radius(1)
        return 2 * math.ceil(max(self.sizes.pulley_teeth, needed) / 2)

    def flange_radius(self, teeth: int) -> float:
        return math.ceil(self.pitch_radius(teeth) + self.sizes.belt.back)

    def _belt_length(self, centres: float) -> float:
        small, large = self.pitch_radius(self.teeth), self.pitch_radius(RATIO * self.teeth)
        lean = math.asin((large - small) / centres)
        return 2 * centres * math.cos(lean) + math.pi * (large + small) + 2 * lean * (large - small)

    @property
    def travel(self) -> float:
        """Of the motor in its slots, either way."""
        return math.ceil(self.sizes.belt.back + 3)

    @cached_property
    def belt_length(self) -> float:
        """The shortest stock length that keeps the motor clear; past those, whole teeth."""
        reach = max(self.reach, housing_for(self.sizes.bearing).flange) + self.motor_radius
        pulleys = self.flange_radius(self.teeth) + self.flange_radius(RATIO * self.teeth)
        needed = self._belt_length(max(reach, pulleys) + self.sizes.gap + self.travel)
        pitch = self.sizes.belt.pitch
        return max(at_least(BELT_LENGTHS[pitch], needed), pitch * math.ceil(needed / pitch))

    @cached_property
    def centres(self) -> float:
        centres = self.belt_length / 2
        for _ in range(40):
            centres -= (self._belt_length(centres) - self.belt_length) / 2
        return centres

    @property
    def half_width(self) -> float:
        """Of the rear plate, with its gussets outside the pulleys."""
        wheel = self.flange_radius(RATIO * self.teeth) + self.sizes.gap + self.sizes.plate_thickness
        screws = 0.6 * self.motor_radius + self.screw.head + self.sizes.plate_thickness
        return max(self.motor_radius, wheel, screws, housing_for(self.sizes.bearing).flange + 2)

    @property
    def right(self) -> float:
        """How far the rear plate reaches from the input shaft towards +X."""
        return self.half_width + (self.centres + self.travel) * self.direction.real

    @property
    def standoff(self) -> float:
        """From the rear plate to the pulleys, over the motor's screws."""
        return self.screw.diameter + self.sizes.gap

    @property
    def hub_length(self) -> float:
        return max(self.sizes.belt.width + 1 + 2 * _RIM, hub_length(self.sizes))

    def pulley(self, teeth: int, shaft: float, key: Key) -> Item:
        """Its teeth are not drawn. The holes through the larger ones show them turning."""
        belt, flange, bore = self.sizes.belt, self.flange_radius(teeth), shaft / 2
        radius, hub = self.pitch_radius(teeth) - belt.pitch_line, fx.hub_radius(shaft, key)
        width = belt.width + 1 + 2 * _RIM
        steps = (
            (_RIM, flange, bore),
            (belt.width + 1, radius, bore),
            (_RIM, flange, bore),
            (self.hub_length - width, hub, bore),
        )
        half = key.width / 2
        edge, top = math.sqrt(bore**2 - half**2), bore + key.hub_depth
        keyway = Prism(ol.rectangle(edge - 0.1, -half, top, half), 0.0, self.hub_length)
        spots, across = fx.lightening(hub, radius - 0.5 * belt.pitch)
        lightening = (cylinder(across / 2, 0.0, width, At(x, y)) for x, y in spots)
        name, fits = f"{teeth}-{belt.name}", fx.keyed_fits(shaft, key)
        shape = Solid((Turned(0.0, steps),), (keyway, *lightening))
        return Item(f"Pulley {name}", shape, ALUMINIUM, f"HTD pulley {name}, bored", fits)

    def tail(self) -> list[Hub]:
        """What goes on the input shaft behind the rear plate."""
        item = self.pulley(RATIO * self.teeth, self.sizes.shaft_diameter, self.sizes.key)
        return [
            spacer(self.sizes, "Pulley spacer", self.standoff),
            Hub(PULLEY, item, self.hub_length, 0.0, ("belt",)),
        ]

    def add(
        self,
        kit: Kit,
        mount: Array,
        face: float,
        holes: Sequence[ol.Outline],
        shaft: str,
        angle: Callable[[Array], Scalar],
    ) -> None:
        """The rear plate with its front at z = `face` of the input shaft's `mount`, and all that
        it carries but that shaft, whose link is `shaft` and whose `angle` the motor follows."""
        kit.group, kit.stage = "Motor and belt", self
        motor, way = self.centres * self.direction, self.travel * self.direction
        bolts = ol.ring_points(4, round(0.78 * self.motor_radius))
        openings = [(0j, fx.collar_radius(self.motor_shaft) + 1)]
        openings += [(complex(*bolt), self.screw.clearance_hole / 2) for bolt in bolts]
        slots = []
        for spot, radius in openings:
            start, end = motor + spot - way, motor + spot + way
            slots.append(ol.slot((start.real, start.imag), (end.real, end.imag), radius))
        level, half = mount[1, 3], self.half_width
        holes = [ol.moved(hole, y=level) for hole in (*holes, *slots)]
        seat, joints = shift(y=-level) @ mount @ shift(z=face), {shaft, MOTOR_SHAFT}
        top = level + max(
            housing_for(self.sizes.bearing).flange + 4, self.motor_radius + motor.imag
        )
        reach = round(max(self.standoff + self.hub_length + 10, 1.3 * self.motor_radius))
        plate = Upright("Rear plate", seat, -half, self.right, top, reach, holes, joints)
        kit.uprights.append(plate)

        face_ = mount @ shift(motor.real, motor.imag, face)
        self._add_motor(kit, face_, bolts)
        kit.spin(MOTOR_SHAFT, FRAME, face_, lambda at: RATIO * angle(at))
        self._add_belt(kit, mount @ shift(z=face, turn=cmath.phase(self.direction)), shaft)

    def _add_motor(self, kit: Kit, face: Array, bolts: Sequence[ol.Point]) -> None:
        sizes, joints, screw = self.sizes, [MOTOR_SHAFT], self.screw
        radius, length, thick = self.motor_radius, self.motor_length, sizes.plate_thickness
        gears, cowl = round(0.35 * length), round(0.15 * length)
        steps = (
            (cowl, radius - 2, 0.0),
            (length - gears - cowl, radius - 4, 0.0),
            (gears, radius, 0.0),
        )
        depth = 2 * screw.diameter
        taps = tuple(cylinder(screw.tap_drill / 2, -depth, 0.0, At(x, y)) for x, y in bolts)
        name = f"Geared motor {sizes.motor_power:g} W"
        shape = Solid((Turned(-length, steps),), taps)
        item = Item(name, shape, MOTOR, f"{name}, face-mounted", "an envelope: check its holes")
        kit.add("Motor", item, seat=face, held_by="four screws in slots", joints=joints)
        heads, room = face @ shift(z=thick), thick + depth - 1
        fx.add_screws(
            kit,
            "Motor screw",
            screw,
            room,
            FRAME,
            heads,
            bolts,
            into="motor",
            joints=joints,
            backwards=True,
        )

        shaft, key, start = self.motor_shaft, key_for(self.motor_shaft), thick + self.standoff
        end, end_screw = start + self.hub_length, screw_at_least(shaft / 3)
        at, key_length = At(0, 0, (start + end) / 2, "x"), sizes.key_length
        keyway = add_key(kit, "Motor pulley key", MOTOR_SHAFT, shaft, key, key_length, at, *joints)
        depth = min(2 * end_screw.diameter, self.hub_length)
        tap = cylinder(end_screw.tap_drill / 2, end - depth, end)
        steps_ = ((start, fx.collar_radius(shaft), 0.0), (self.hub_length, shaft / 2, 0.0))
        shape = Solid((Turned(0.0, steps_),), (keyway, tap))
        item = Item("Motor shaft", shape, SHAFT_STEEL, f"Ø{shaft:g}, comes with the motor")
        kit.add("Motor shaft", item, MOTOR_SHAFT, held_by="the motor", joints=joints)
        item, held_by = self.pulley(self.teeth, shaft, key), "a key, a washer and a screw"
        kit.add("Motor pulley", item, MOTOR_SHAFT, shift(z=start), held_by=held_by, joints=joints)
        washer = cylinder(fx.collar_radius(shaft) + 1, 0.0, 2.0, bore=end_screw.clearance_hole / 2)
        item, label = Item("End washer", solid(washer), STEEL), "Motor pulley washer"
        kit.add(label, item, MOTOR_SHAFT, shift(z=end), held_by="its screw", joints=joints)
        head, label = shift(z=end + 2), "Motor pulley screw"
        fx.add_screws(
            kit,
            label,
            end_screw,
            depth + 1,
            MOTOR_SHAFT,
            head,
            [(0, 0)],
            into="shaft",
            backwards=True,
            joints=joints,
        )

    def _add_belt(self, kit: Kit, face: Array, shaft: str) -> None:
        """Drawn without its teeth, which lie within the pulleys."""
        belt = self.sizes.belt
        seats = [
            self.pitch_radius(z) - belt.pitch_line + 0.05 for z in (RATIO * self.teeth, self.teeth)
        ]
        inner, outer = (
            [(0.0, 0.0, seats[0] + extra), (self.centres, 0.0, seats[1] + extra)]
            for extra in (0.0, belt.back)
        )
        shape = Solid(
            (Prism(ol.band(outer), 0.0, belt.width, (ol.band(inner),)),),
            bounds=(Hull(tuple(outer), 0.0, belt.width),),
        )
        name = f"{self.belt_length:g}-{belt.name}"
        item = Item(f"Belt {name}", shape, RUBBER, f"HTD belt {name}")
        seat = face @ shift(z=self.sizes.plate_thickness + self.standoff + _RIM + 0.5)
        held_by = "the pulleys' flanges; tensioned by sliding the motor"
        kit.add("Belt", item, seat=seat, held_by=held_by, joints=["belt", shaft, MOTOR_SHAFT])


def add_input_shaft(
    kit: Kit,
    stage: Stage,
    mount: Array,
    start: float,
    free: float,
    angle: Callable[[Array], Scalar],
    spigot: tuple[float, float] | None = None,
    front: Sequence[Hub] = (),
) -> None:
    """A shaft that the belt turns evenly, with its housing's nose at z = `start` of `mount`.

    The housing is as long as it must be for the motor to stay behind z = `free`.
    """
    thick = kit.sizes.plate_thickness
    face = math.ceil(max(start + least_length(kit.sizes) - thick, free + stage.motor_length))
    kit.spin(INPUT_SHAFT, FRAME, mount, angle)
    add_spindle(
        kit,
        INPUT_SHAFT,
        "Input",
        INPUT_SHAFT,
        FRAME,
        mount,
        start=start,
        length=face + thick - start,
        plate=(face, face + thick),
        spigot=spigot,
        front=front,
        tail=stage.tail(),
    )
    stage.add(kit, mount, face, housing_for(kit.sizes.bearing).holes(), INPUT_SHAFT, angle)

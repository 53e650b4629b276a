"""The first stage of every drive: a geared motor, two pulleys and a toothed belt, at 2:1.

The motor lies beside the input shaft and points forward. Both are carried by the bracket,
with the pulleys behind it. The motor's holes are slots, for tensioning the belt.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple, Sequence

from ...basics.spatial import Array, Scalar, shift
from ...geometry import outline as ol
from ...geometry.solid import Hull, Prism, Solid
from ...kinematics.joints import FRAME
from ...parts import feature as ft
from ...parts import lock
from ...parts.connection import BACKWARD, FLEX, MESHING, TAIL_HUBS, UPWARD, Alignment, Way
from ...parts.hardware.housing import housing_for, least_length
from ...parts.hardware.keys import hub_radius
from ...parts.hardware.screws import slot
from ...parts.hardware.spindle import Carrier, Head, Hub, Spindle, hub_length, recess, spacer
from ...parts.part import Item, Place, key_of
from ...parts.site import DriveSite
from ...parts.sizes import Sizes
from ...parts.unit import Bracket, Mount, Unit
from ...standards import BELT_LENGTHS, KEY_PRESSURE, PULLEY_TEETH, RUBBER, at_least
from ..gear_motor import Running
from . import pulley
from .motor import MOTOR_SHAFT, Motor

RATIO = 2
#: A taut belt pulls on its shaft with this many times the force that it passes on.
SHAFT_LOAD = 1.5
INPUT_SHAFT = "input_shaft"
#: How far the input shaft may lie above or below its place beside the driving shaft.
_LEVEL = 0.1
PULLEY, BELT = "Driven pulley", "Belt"
_MOTOR_PULLEY = "Motor pulley"
#: How far off the pulleys the belt is drawn.
_OFF = 0.05
#: A shaft's collar is lengthened by up to this share of its housing's length, if the housing is
#: then the same as the machine's others.
_MOST_OVERHANG = 0.8


class Driven(NamedTuple):
    """The shaft that the belt turns: its link, its axes, and its angle from the driving shaft's."""

    link: str
    mount: Array
    angle: Callable[[Array], Scalar]


@dataclass(frozen=True)
class Stage:
    """`reach` is the radius about the input shaft that the motor must stay out of."""

    sizes: Sizes
    #: Of the input shaft.
    rpm: float
    reach: float = 0.0
    #: From the input shaft to the motor: along −Y or along +X.
    direction: complex = -1j

    @cached_property
    def motor(self) -> Motor:
        running = Running(self.sizes.drive.gear_motor, RATIO * self.rpm, self.sizes.brake)
        return Motor(running, self.direction)

    @property
    def standoff(self) -> float:
        """From the bracket to the pulleys' hubs. The belt passes over the motor's screws."""
        over = self.motor.screw.diameter + self.sizes.clearance
        return max(2, math.ceil(over - pulley.stock_hub(self.sizes.drive.belt)))

    @property
    def _pulley_start(self) -> float:
        """From the motor's flange."""
        return self.motor.stand_off + self.sizes.mount_thickness + self.standoff

    @property
    def overhang(self) -> float:
        """From the motor's flange to the middle of the belt."""
        return self._pulley_start + self._hub + pulley.width(self.sizes.drive.belt) / 2

    @property
    def _engaged(self) -> float:
        """How much of the motor's shaft lies in its pulley."""
        return min(self.motor.box.shaft_length - self._pulley_start, self.hub_length)

    @property
    def holds_pulley(self) -> bool:
        """Whether the motor has enough shaft to hold it square."""
        return self._engaged >= min(self.hub_length / 2, 1.25 * self.motor.box.shaft)

    def key_pressure(self, torque: float) -> float:
        """On the motor's key, while it gives the input shaft this torque, in N·mm."""
        motor, key, engaged = self.motor, self.motor.key, self._engaged
        length = min(motor.key_length(engaged), engaged)
        flank = (key.height - key.shaft_depth) * (length - key.width)
        return 2 * torque / RATIO / (motor.box.shaft * max(flank, 1e-9))

    def motor_used(self, torque: float) -> float:
        """The greatest share of what the motor's gearbox, shaft and key allow, at that torque."""
        radial = SHAFT_LOAD * torque / self.pitch_radius(RATIO * self.teeth)
        rated = self.motor.running.used(torque / RATIO, radial, self.overhang)
        return max(rated, self.key_pressure(torque) / KEY_PRESSURE)

    @property
    def depth(self) -> float:
        """What the motor takes before the bracket. The usual gap counts towards its air."""
        return self.motor.length + max(self.motor.running.air - self.sizes.gap, 0.0)

    def pitch_radius(self, teeth: float) -> float:
        return pulley.pitch_radius(self.sizes.drive.belt, teeth)

    def flange_radius(self, teeth: int) -> float:
        return pulley.flange_radius(self.sizes.drive.belt, teeth)

    @cached_property
    def teeth(self) -> int:
        """Of the motor's pulley: the fewest that the belt and both hubs allow, and for which both
        pulleys are stock if any are."""
        sizes, stock = self.sizes, PULLEY_TEETH[self.sizes.drive.belt.pitch]
        hubs = hub_radius(self.motor.box.shaft, self.motor.key)
        hubs = max(hubs, hub_radius(sizes.shaft_diameter, sizes.key) / RATIO)
        # The locking pin passes between the housing and the large pulley's teeth.
        locked = housing_for(sizes.bearing).radius + lock.room(sizes)
        least = max(hubs + 0.6 * sizes.drive.belt.pitch, (locked + self._tooth) / RATIO)
        needed = max(sizes.drive.pulley_teeth, least / self.pitch_radius(1))
        pairs = (teeth for teeth in stock if teeth >= needed and RATIO * teeth in stock)
        return next(pairs, 2 * math.ceil(needed / 2))

    @property
    def _tooth(self) -> float:
        """From a pulley's pitch circle to the roots of its teeth."""
        return self.sizes.drive.belt.pitch_line + 0.45 * self.sizes.drive.belt.pitch

    @property
    def pulley_radius(self) -> float:
        """Of the large one, over its flanges."""
        return self.flange_radius(RATIO * self.teeth)

    @property
    def _rim(self) -> float:
        """The large pulley's inner radius, where it is a rim on a web; and else 0. The smallest
        pitch's are of aluminium, and light enough."""
        sizes, pitch = self.sizes, self.sizes.drive.belt.pitch
        rim = math.floor(self.pitch_radius(RATIO * self.teeth) - self._tooth - 0.6 * pitch)
        room = rim - lock.room(sizes) >= housing_for(sizes.bearing).radius
        return rim if pitch > 5 and room else 0.0

    @property
    def lock_circle(self) -> float:
        root = self._rim or self.pitch_radius(RATIO * self.teeth) - self._tooth
        return math.floor(2 * root - lock.room(self.sizes)) / 2

    def _belt_length(self, centres: float) -> float:
        small, large = self.pitch_radius(self.teeth), self.pitch_radius(RATIO * self.teeth)
        lean = math.asin((large - small) / centres)
        return 2 * centres * math.cos(lean) + math.pi * (large + small) + 2 * lean * (large - small)

    @property
    def travel(self) -> float:
        """Of the motor in its slots, either way."""
        return math.ceil(self.sizes.drive.belt.back + 3)

    @cached_property
    def belt_length(self) -> float:
        """The shortest stock length that keeps the motor clear; past those, whole teeth."""
        body = self.motor.radius - self.motor.box.offset
        reach = max(self.reach, housing_for(self.sizes.bearing).flange) + body
        pulleys = self.flange_radius(self.teeth) + self.pulley_radius
        needed = self._belt_length(max(reach, pulleys) + self.sizes.gap + self.travel)
        pitch = self.sizes.drive.belt.pitch
        return max(at_least(BELT_LENGTHS[pitch], needed), pitch * math.ceil(needed / pitch))

    @cached_property
    def centres(self) -> float:
        centres = self.belt_length / 2
        for _ in range(40):
            centres -= (self._belt_length(centres) - self.belt_length) / 2
        return centres

    @property
    def half_width(self) -> float:
        """Of the bracket, braced outside the pulleys and the motor's screws."""
        sizes, motor = self.sizes, self.motor
        wheel = self.pulley_radius + sizes.gap + sizes.mount_thickness
        screws = motor.box.bolt_circle / 2 * math.cos(math.pi / motor.box.holes)
        screws += motor.screw.head + sizes.mount_thickness
        return max(motor.radius, wheel, screws, housing_for(sizes.bearing).flange + 2)

    @property
    def right(self) -> float:
        """How far the bracket reaches from the input shaft towards +X."""
        beside = self.centres + self.travel + self.motor.box.offset
        return self.half_width + beside * self.direction.real

    @property
    def _hub(self) -> float:
        """How far the pulleys' hubs stand out. Only a long key needs more than is stock."""
        belt = self.sizes.drive.belt
        least = hub_length(self.sizes, at_collar=False)
        return max(pulley.stock_hub(belt), least - pulley.width(belt))

    @property
    def hub_length(self) -> float:
        return self._hub + pulley.width(self.sizes.drive.belt)

    def pulley(self, when: int, set_screw: bool = False) -> Hub:
        """The large one."""
        sizes = self.sizes
        item = pulley.pulley(
            sizes.drive.belt,
            RATIO * self.teeth,
            sizes.shaft_diameter,
            sizes.key,
            self._hub,
            set_screw,
            locking=(self.lock_circle, lock.wheel_hole(sizes)),
            rim=self._rim,
        )
        return Hub(PULLEY, item, self.hub_length, keyed=0.0, when=when, cranked=not sizes.brake)

    def tail(self, recessed: float = 0.0, when: int = TAIL_HUBS) -> list[Hub]:
        """What goes on the input shaft, behind a bearing that is so deep within the bracket."""
        ring = spacer(self.sizes, "Pulley spacer", recessed + self.standoff)
        return [ring._replace(when=when), self.pulley(when)]

    def _bracket(
        self, label: str, mount: Array, face: float, seating: Sequence[ft.Feature]
    ) -> Unit:
        thickness, level, motor = self.sizes.mount_thickness, mount[1, 3], self.motor
        shaft = self.centres * self.direction + 1j * level
        way = self.travel * self.direction
        unit = Unit()
        unit.want(
            key_of(label),
            *seating,
            slot("motor opening", motor.shim + 2, 0.0, thickness, shaft, way),
            *motor.bolts.slots(0.0, thickness, shaft, way),
        )
        flange = housing_for(self.sizes.bearing).flange
        if not seating:
            # The shaft's flange unit is what the motor keeps out of.
            flange = max(flange, self.reach)
        top = max(level + flange + 4, motor.radius + (shaft + motor.middle).imag)
        _, rest = lock.parking(self.sizes, self.pulley_radius)
        top = max(top, level + rest.imag + 2 * lock.stem_diameter(self.sizes))
        seat = shift(y=-level) @ mount @ shift(z=face)
        sides = -self.half_width, self.right
        unit.brackets.append(Bracket(key_of(label), label, seat, *sides, top, rearmost=True))
        return unit

    def _belt(self) -> Item:
        """Drawn without its teeth, which lie within the pulleys."""
        belt = self.sizes.drive.belt
        large, small = (
            self.pitch_radius(teeth) - belt.pitch_line + _OFF
            for teeth in (RATIO * self.teeth, self.teeth)
        )
        inner, outer = (
            ((0.0, 0.0, large + extra), (self.centres, 0.0, small + extra))
            for extra in (0.0, belt.back)
        )
        band = Prism(ol.band(outer), 0.0, belt.width, (ol.band(inner),))
        shape = Solid((band,), bounds=(Hull(outer, 0.0, belt.width),))
        teeth = ft.Feature("teeth", ft.CONTACT, belt.pitch, 0.0, belt.width)
        name = f"{self.belt_length:g}-{belt.name}"
        note = "tensioned by sliding the motor"
        if self.belt_length not in BELT_LENGTHS[belt.pitch]:
            note += "; it is longer than dealers keep, and is made to order"
        return Item(
            f"Belt {name}", shape, RUBBER, (teeth,), f"HTD belt {name}", note, circulates=True
        )

    def build(
        self, site: DriveSite, driven: Driven, face: float, seating: Sequence[ft.Feature] = ()
    ) -> Unit:
        """The bracket with its front at z = `face` of the driven shaft's axes, and all that it
        carries but that shaft, for whose housing it has the `seating`."""
        sizes, motor = self.sizes, self.motor
        unit = Unit("Motor and belt", self._bracket(site.bracket, driven.mount, face, seating))
        offset = self.centres * self.direction
        flange = driven.mount @ shift(offset.real, offset.imag, face - motor.stand_off)
        item = pulley.pulley(
            sizes.drive.belt, self.teeth, motor.box.shaft, motor.key, self._hub, True
        )
        wheel, start = Hub(_MOTOR_PULLEY, item, self.hub_length), self._pulley_start
        unit.include(motor.build(key_of(site.bracket), sizes.mount_thickness, flange, wheel, start))
        unit.spin(MOTOR_SHAFT, FRAME, flange, lambda at: RATIO * driven.angle(at))

        level = face - motor.stand_off + start + self._hub + pulley.RIM + pulley.SIDE_ROOM
        belt = unit.add(
            BELT,
            self._belt(),
            seat=driven.mount @ shift(z=level, turn=cmath.phase(self.direction)),
        )
        advice = "Slacken the motor's screws, and slide it to tension the belt."
        way = Way(FLEX, BACKWARD, advice=advice)
        large, small = (Place(key_of(label), "teeth") for label in (PULLEY, _MOTOR_PULLEY))
        unit.join(MESHING, belt["teeth"], large, "belt", driven.link, play=_OFF, way=way)
        unit.join(MESHING, belt["teeth"], small, MOTOR_SHAFT, play=_OFF)
        return unit

    def with_input_shaft(
        self,
        site: DriveSite,
        mount: Array,
        start: float,
        free: float,
        angle: Callable[[Array], Scalar],
        head: Head | None = None,
        front: Sequence[Hub] = (),
        usual: float = 0.0,
    ) -> Unit:
        """A shaft that the belt turns evenly, with its housing from z = `start` of `mount` on.

        The motor must stay behind z = `free`. The housing grows for that; or, if the shaft has a
        head and little is lacking, it keeps the `usual` length and moves back.
        """
        sizes, thickness = self.sizes, self.sizes.mount_thickness
        length = usual or least_length(sizes)
        face = math.ceil(max(start + length - thickness, free + self.depth))
        if head and face + thickness - start <= (1 + _MOST_OVERHANG) * length:
            start = face + thickness - length
        spindle = Spindle(
            sizes,
            joint=INPUT_SHAFT,
            title="Input",
            link=INPUT_SHAFT,
            mount=Mount(FRAME, mount),
            start=start,
            length=face + thickness - start,
            carrier=Carrier(key_of(site.bracket), face, face + thickness),
            head=head,
            front=front,
            tail=self.tail(recess(sizes)),
        )
        unit = Unit("", spindle.build())
        unit.spin(INPUT_SHAFT, FRAME, mount, angle)
        shafts = Place(INPUT_SHAFT, "bearing seat 1"), Place("driving_shaft", "bearing seat 1")
        unit.alignments.append(Alignment(*shafts, UPWARD, _LEVEL))
        seating = housing_for(sizes.bearing).seating("Input", thickness, y=mount[1, 3])
        unit.include(self.build(site, Driven(INPUT_SHAFT, mount, angle), face, seating))
        return unit

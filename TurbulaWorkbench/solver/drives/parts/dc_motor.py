"""A worm gear motor for 24 V on its plate, and what is bought to run it."""

from __future__ import annotations

import math
from functools import lru_cache

from ...basics.spatial import shift
from ...geometry import outline as ol
from ...geometry.solid import At, Prism, Solid, Turned, cylinder
from ...kinematics.joints import FRAME
from ...parts import feature as ft
from ...parts.connection import ABUTTING, BACKWARD, MOTORS, Way
from ...parts.hardware.screws import Pattern, screws
from ...parts.part import Item, Place, Sundry, key_of
from ...parts.site import DriveSite
from ...parts.unit import Bracket, Mount, Unit
from ...standards import SCREWS, Material, at_least
from ...standards.kit_stock import DcMotor

JOINT = "motor_shaft"
#: How far its shaft stands out of its mounting face.
SHAFT_LENGTH = 45.0
_BOLTS = Pattern("motor", SCREWS["M6"], tuple(ol.ring_points(3, 25.4)))
_TAPPED, _HOUSING = 12.0, 45.0
#: The plastic gear's teeth stand so much of the torque that stalls it, again and again.
MOST_TORQUE = 1 / 3


@lru_cache(maxsize=16)
def _motor(size: DcMotor) -> Item:
    """An envelope of its maker's mass, behind its mounting face, with the motor upwards."""
    taps = _BOLTS.taps(0.0, _TAPPED)
    gear = Turned(
        -SHAFT_LENGTH, ((SHAFT_LENGTH, size.shaft / 2, 0.0), (_HOUSING, size.housing, 0.0))
    )
    beside = At(-size.housing + size.can / 2, 0.0, size.can + 1, "y")
    can = cylinder(size.can, size.housing + 4, size.reach, beside)
    foot = math.sqrt(size.housing**2 - 20**2)
    neck = (
        (-20.0, foot, -ol.bulge(math.asin(20 / size.housing))),
        (0.0, size.housing, 0.0),
        (0.0, size.housing + 4, 0.0),
        (-20.0, size.housing + 4, 0.0),
    )
    shape = Solid((gear, Prism(neck, 20.0, 40.0), can), ft.cuts(*taps))
    features = (*taps, ft.seat("shaft", size.shaft, -SHAFT_LENGTH, 0.0), ft.face("flange", 0.0, -1))
    designation = (
        f"worm gear motor, 24 V DC, {size.torque_nm:g} N·m at {size.rpm:g} rpm, shaft "
        f"Ø{size.shaft:g}, 3 × M6 on Ø50.8, such as DOGA {size.name}"
    )
    note = "unverified: all its figures; measure its shaft and its holes before you drill or order"
    material = Material("geared motor", size.mass / shape.volume * 1e9, 0, (0.24, 0.26, 0.30))
    return Item("Geared motor 24 V", shape, material, features, designation, note)


def _electrics(size: DcMotor) -> list[Sundry]:
    """All lies in a box beside the machine."""
    amperes = at_least((5, 8, 10, 15), 1.5 * size.amperes)
    wanted = {
        "Power supply": f"closed plug-in supply, 24 V DC, {amperes:g} A, with overload protection",
        "Speed controller": f"PWM DC motor speed controller with a knob, 24 V, {2 * amperes:g} A",
        "Timer": "on-delay timer relay for 24 V DC, with a normally closed contact",
        "Relay": f"relay with a 24 V DC coil and a diode, two contacts for {2 * amperes:g} A DC",
        "Control box": (
            "plastic box with a latching emergency stop (normally closed) and a start button "
            f"(normally open), 22 mm; a socket for the supply, a {amperes:g} A fuse in a holder, "
            "two cable glands, and 3 m of cable 4 × 1 mm²"
        ),
    }
    return [Sundry(name, 1, designation) for name, designation in wanted.items()]


def mounted(site: DriveSite, size: DcMotor, level: float, face: float, beside: float) -> Unit:
    """With its shaft at a level, behind a plate whose front is at z = `face`. The plate's post
    stands clear of it, and of a wheel whose radius is `beside`."""
    unit, thick, key = Unit("Drive"), site.sizes.mount_thickness, key_of(site.bracket)
    seat, reach = shift(0.0, level, face), math.ceil(max(size.housing, beside) + 4)
    unit.brackets.append(Bracket(key, site.bracket, seat, -36.0, reach, 40.0, rearmost=True))
    opening = ft.bore("shaft hole", size.shaft + 8, 0.0, thick)
    _, *holes = unit.want(key, opening, *_BOLTS.holes(0.0, thick))
    motor = unit.add("Motor", _motor(size), seat=seat @ shift(z=thick))
    unit.join(ABUTTING, motor["flange"], Place(key, "back"), way=Way(MOTORS, BACKWARD))
    taps = _BOLTS.taps_in(motor.key)
    unit.include(
        screws(
            "Motor screw",
            _BOLTS,
            thick + _TAPPED - 2,
            Mount(FRAME, seat),
            through=[holes],
            into=taps,
        )
    )
    unit.seat(JOINT, key, seat, _BOLTS.points)
    unit.sundries += _electrics(size)
    return unit

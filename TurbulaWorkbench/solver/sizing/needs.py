"""The least of each size that will do. A rule of thumb starts them; the loads settle them."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ..checks import life, operation, strength, turning
from ..checks.footing import FREE_STANDING, footing_of
from ..checks.tolerances import Tolerance
from ..construction.drivetrain.belt import RATIO
from ..construction.tumbler.vessel import Vessel, usual_wall
from ..drives.drive import TAUTER
from ..standards import FOOT_PRESSURE, SHAFT_STEEL, STRAPS
from ..structure.lasting import Lasting

#: In one round. Stouter parts change the loads, so a wild guess would overshoot.
_MOST_GROWTH = 2.0
#: A plate's stress falls with its square, and with the smaller share of the frame's bending that
#: is left to its welds. Thicker plates than are needed would cost most of the machine's mass.
_PLATES_GAIN = 2.5


class Needs(NamedTuple):
    shaft: float
    #: The bearings' dynamic and static load ratings, in N.
    dynamic: float
    static: float
    pin: float
    fork: float
    #: The driving shaft's peak torque, in N·mm.
    torque: float
    motor: float
    #: The chain's breaking load in N, and the torque on the belt's large pulley in N·mm.
    chain: float
    belt: float
    spare_travel: float
    #: In the joints of a linkage that cannot give, on the diameter.
    play: float = 0.0
    plate: float = 0.0
    rail: float = 0.0
    #: Of the container: its wall, its bands and its end discs.
    wall: float = 0.0
    band: float = 0.0
    disc: float = 0.0
    clearance: float = 0.0
    #: The torque that the belt must be able to take, for it to be stiff enough.
    taut: float = 0.0
    #: The tension of a jar's straps and the load on an anchor, in N; and a rubber foot's diameter.
    strap: float = 0.0
    anchor: float = 0.0
    foot: float = 0.0
    #: How much of its limit for standing free the machine uses.
    restless: float = 0.0
    #: The force of a chain tensioner's springs, in N.
    spring: float = 0.0
    #: How much of a hand's force the key takes; and, should the motor turn the machine instead,
    #: the torque of its brake in N·m and its rating in W.
    hand: float = 0.0
    brake: float = 0.0
    inching: float = 0.0


SLIGHTEST = Needs._make([0.0] * len(Needs._fields))._replace(spare_travel=2.0)


def least_clearance(fork_length: float) -> float:
    """In half millimetres. Most machines need a little less, which spares them a round."""
    return max(math.ceil(6 * (fork_length / 110) ** 0.5) / 2, 2.0)


def rule_of_thumb(fork_length: float) -> Needs:
    scale = fork_length / 110
    torque = 3000 * scale**3.5
    return Needs(
        shaft=12 * scale**1.38,
        dynamic=0.0,
        static=0.0,
        pin=5.9 * scale**1.3,
        fork=12 * scale**1.2,
        torque=torque,
        motor=35 * scale**3.2,
        chain=1000 * scale**2.5,
        belt=torque,
        spare_travel=2.0,
        band=2.5 * scale**1.6,
        clearance=least_clearance(fork_length),
    )


def _growth(lasting: Lasting) -> dict[str, float]:
    """By the input that sizes them: what parts must grow by, or may shrink by."""
    duty, bushes = lasting.duty, lasting.machine.assembly.bushes
    demands = list(life.demands(lasting))
    # A bush's area grows with the square of its pin, and a pin's stress falls with the cube.
    for name, peak in duty.pressures.items():
        demands.append(life.Demand(peak.value / bushes[name].limit, bushes[name].sized_by, 2))
    for name, peak in duty.pins.items():
        used = peak.value * strength.STRESS_SAFETY / strength.pin_strength(duty, name)
        demands.append(life.Demand(used, bushes[name].sized_by, 3))
    used = (
        lasting.fork_stress.value
        * strength.STRESS_SAFETY
        / strength.fork_strength(lasting.machine.sizes)
    )
    demands.append(life.Demand(used, "fork_thickness", 3))
    demands.append(life.Demand(turning.locking_used(duty), "shaft_diameter", 3))
    growth: dict[str, float] = defaultdict(float)
    for used, sized_by, power in demands:
        if sized_by == "plate_thickness" and power == 2 and used > 1:
            power = _PLATES_GAIN
        growth[sized_by] = max(growth[sized_by], min(max(used, 0.0) ** (1 / power), _MOST_GROWTH))
    return growth


def needs_of(lasting: Lasting, errors: Tolerance) -> Needs:
    duty, machine, growth = lasting.duty, lasting.machine, _growth(lasting)
    sizes, vessel = machine.sizes, Vessel(machine.container.diameter, machine.sizes)
    cubed = 32 / math.pi * duty.shaft.value * strength.STRESS_SAFETY / SHAFT_STEEL.strength
    shaft = max(cubed ** (1 / 3), growth["shaft_diameter"] * sizes.shaft_diameter)
    stage = machine.layout.stage
    pulls = sizes.belt.working_pull_n * stage.pitch_radius(RATIO * sizes.pulley_teeth)
    wall, band = growth["wall_thickness"] * vessel.wall, growth["band_thickness"] * vessel.band
    footing = footing_of(duty)
    # A strap must lie flat on the jar's cap.
    widest = max((s.tension for s in STRAPS if s.width <= 0.6 * vessel.bore), default=0.0)
    if lasting.rough:
        plate, clearance = machine.drive.plates * shaft, 0.0
    else:
        plate = growth["plate_thickness"] * sizes.plate_thickness
        clearance = life.clearance_needed(lasting)
    return Needs(
        shaft=shaft,
        dynamic=duty.dynamic.value,
        static=strength.STATIC_SAFETY * duty.static.value,
        pin=growth["pin_diameter"] * sizes.pin_diameter,
        fork=growth["fork_thickness"] * sizes.fork_thickness,
        torque=duty.torque.value,
        motor=strength.motor_need(duty),
        chain=strength.CHAIN_SAFETY * duty.chain.value if duty.chain else 0.0,
        belt=float(np.abs(duty.dynamics.input_torque).max()),
        spare_travel=max(2, math.ceil(errors.size)) if errors.key == "spare_travel_mm" else 2,
        play=errors.size if errors.key == "play_needed_mm" else 0.0,
        plate=plate,
        rail=growth["rail_height"] * sizes.rail_height,
        wall=wall * (wall > usual_wall(vessel.bore)),
        band=band * (band > min(vessel.wall, max(wall, usual_wall(vessel.bore)))),
        disc=growth["disc_thickness"] * vessel.plate,
        clearance=max(clearance, least_clearance(machine.mechanism.fork)),
        taut=growth["belt"] * pulls,
        strap=min(operation.strap_wanted(duty), widest) if sizes.jar else 0.0,
        anchor=footing.anchor.value,
        foot=math.sqrt(4 / math.pi * footing.foot.value / FOOT_PRESSURE),
        restless=footing.restless.value / FREE_STANDING,
        spring=TAUTER * duty.backwards.value * (duty.dynamics.transmission.sprung is not None),
        hand=turning.hand_force(duty) / turning.HAND_FORCE,
        brake=turning.brake_need(duty),
        inching=turning.inching_need(duty),
    )

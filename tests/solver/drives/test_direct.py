"""The worm gear motor on the driving shaft. tests/shapes tries it on the real solids."""

import math

import numpy as np
import pytest
from support import finding, part, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.inputs import applicable
from TurbulaWorkbench.solver.mechanisms import MECHANISMS
from TurbulaWorkbench.solver.parts import connection as how


def direct(**given):
    return solved(drive="direct", **given)


def test_it_is_offered_where_the_driving_shaft_is_fixed_and_is_no_default():
    offered = {name for name, kind in MECHANISMS.items() if "direct" in kind.drives[1:]}
    assert set(MECHANISMS) - offered == {"driving-slider"}


def test_it_has_no_belt_and_no_rear_plate_and_the_motor_turns_with_the_shaft():
    design, belted = direct(), solved()
    keys = {each.key for each in design.parts}
    assert not keys & {"belt", "driven_pulley", "rear_plate", "hand_key"}
    assert {"motor", "torque_arm", "locking_disc", "locking_pin"} <= keys
    assert part(design, "motor_shaft").link == "driving_shaft"
    assert design.results["motor_speed_rpm"] == design.inputs["speed"]
    assert design.results["acceleration_ratio"] == pytest.approx(
        belted.results["acceleration_ratio"], rel=0.01
    )
    assert design.held_by["motor"] == "carried by the motor shaft"
    assert design.flagged == []


@pytest.mark.parametrize("given", [{"post_width": 100}, {"rear_plate_thickness": 30}])
def test_the_rear_plate_s_sizes_are_accepted_but_not_offered(given):
    (name,), design = given, direct(**given)
    assert name in applicable("base", "belt")
    assert name not in applicable("base", "direct")
    assert [(each.check, each.where) for each in design.flagged] == [("unused-input", name)]
    assert design.results == direct().results


def test_thirty_litres_get_the_maker_s_gearbox_on_a_seat_of_its_bore():
    design = direct(volume=30)
    motor = part(design, "motor")
    # Motovario's size 090 weighs 13 kg and has a bore of 35; a 1.5 kW brake motor weighs 18.3 kg.
    assert "NMRV-P090" in motor.item.designation
    assert motor.mass + part(design, "motor_shaft").mass == pytest.approx(13 + 18.3)
    assert part(design, "driving_shaft").item.feature("journal").size == 35
    assert design.flagged == []
    assert design.results["mass_kg"] <= 260


def test_the_shaft_carries_the_torque_arm_s_force_and_the_gear_motor_s_weight():
    design = direct(volume=30)
    lever = part(design, "torque_arm_bush").seat[1, 3]
    torque = np.abs(design.duty.dynamics.input_torque).max()
    motor = part(design, "motor")
    hanging = motor.mass * 9.81 * abs(motor.item.solid.moments[0, 3] / motor.volume)
    (force,) = design.duty.hub_forces("driving_shaft").values()
    least = (torque + hanging) / lever + motor.mass * 9.81
    assert least <= force.max() <= 1.1 * least


def test_only_the_shaft_and_the_rubber_bush_hold_the_gearbox():
    assembly = direct().assembly
    rigid = [
        {c.held.part, c.holder.part}
        for c in assembly.connections
        if c.kind != how.RUNNING and "torque_arm_bush" not in (c.held.part, c.holder.part)
    ]
    reached, count = {"motor"}, 0
    while count < len(reached):
        count = len(reached)
        reached.update(*(pair for pair in rigid if pair & reached))
    assert {"torque_arm", "lock_plate"} <= reached
    assert not reached & {"anchor_plate", "driving_housing", assembly.ground}


@pytest.mark.parametrize("mechanism", ["base", "horizontal-rocker"])
def test_the_motor_stays_above_the_frame(mechanism):
    design = direct(mechanism=mechanism)
    motor, left = part(design, "motor"), part(design, "long_rail_1").seat[0, 3]
    x, y, _, _ = motor.seat @ motor.item.solid.moments[3] / motor.volume
    assert x > left
    assert (y > 0) == ("motor on top" in motor.item.designation) == (mechanism != "base")


def test_it_is_inched_since_a_hand_cannot_turn_a_worm():
    design = direct()
    assert design.inputs["turning"] == "inching"
    assert "brake" in part(design, "motor").item.designation
    with pytest.raises(turbula.DesignError, match=r"turning.*inching would do"):
        turbula.solve(drive="direct", turning="hand")


def test_the_shaft_grows_to_the_smallest_bore_and_a_thinner_one_is_refused():
    assert direct(volume=0.25).inputs["shaft_diameter"] == 15
    with pytest.raises(turbula.DesignError, match=r"shaft_diameter.*15 mm would do"):
        turbula.solve(drive="direct", shaft_diameter=12)


@pytest.mark.lengthy
def test_where_no_gearbox_is_large_enough_the_findings_say_what_would_do():
    design = direct(volume=150)
    found = finding(design, "motor-shaft")
    torque = np.abs(design.duty.dynamics.input_torque).max() / 1e3
    # The largest is rated for 1550 N·m at its best ratio.
    assert found.value == pytest.approx(torque)
    assert found.limit <= 1550 < torque
    assert (found.status != "ok", "set drive to belt" in found.message) == (True, True)
    seat = finding(design, "stress", "gearbox's seat")
    assert seat.value > math.sqrt(3) * 1e3 * torque / (math.pi / 16 * 50**3) > seat.limit

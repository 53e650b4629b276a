"""Every motor is a maker's, and is held to its ratings. Figures are from the catalogues."""

import math

import numpy as np
import pytest
from support import finding, part, solved

from TurbulaWorkbench.solver.drives.gear_motor import Running
from TurbulaWorkbench.solver.parts import connection as how
from TurbulaWorkbench.solver.standards.gear_motors import COAXIAL, SERIES
from TurbulaWorkbench.solver.studies.remedies import remedy


def gear_motor(name, ratio, watts):
    (found,) = (
        each
        for series in SERIES[COAXIAL]
        for each in series
        if (each.gear.name, each.gear.ratio, each.motor.watts) == (name, ratio, watts)
    )
    return found


def test_a_shaft_allows_what_its_maker_says_where_the_load_acts():
    # Oriental Motor: 700 N at 20 mm from the end of its 42 mm, and 500 N at 10 mm.
    small = Running(gear_motor("5GV", 50, 40), 26)
    assert [small.radial(at) for at in (5, 22, 32)] == pytest.approx([700, 700, 500])
    # Motovario: 6852 N at the middle of its 70 mm, and a / (b + x) of that further out.
    large = Running(gear_motor("H052", 19.97, 1500), 70)
    assert [large.radial(at) for at in (35, 60)] == pytest.approx([6852, 6852 * 169 / (134 + 60)])


def test_an_inverter_gives_no_more_torque_below_50_hz_and_no_more_power_above():
    unit = gear_motor("H052", 19.97, 1500)
    shares = [Running(unit, unit.rpm * hertz / 50).power_share for hertz in (30, 50, 70)]
    assert shares == pytest.approx([0.6, 1, 1])


@pytest.mark.thinned
@pytest.mark.parametrize(
    ("given", "words", "mass"),
    [
        ({"volume": 2}, ["90 W", "Oriental Motor 5GVR", "three-phase 200 V", "an inverter"], 4.7),
        ({"volume": 10, "motor_power": 550}, ["Motovario H03", "IEC 80A-4", "400 V"], 9.4 + 10),
    ],
)
def test_the_bill_names_a_maker_s_motor_which_weighs_what_the_maker_says(given, words, mass):
    design = solved(**given)
    motor = part(design, "motor")
    assert [each for each in words if each not in motor.item.designation] == []
    assert "unverified" in motor.item.note
    assert motor.mass + part(design, "motor_shaft").mass == pytest.approx(mass)


def test_a_slow_machine_gets_a_motor_for_its_torque_and_one_for_its_power_fails():
    sized, weak = solved(volume=10, speed=5), solved(volume=10, speed=5, motor_power=25)
    assert sized.flagged == []
    assert f"Geared motor {sized.inputs['motor_power']:g} W" in part(sized, "motor").item.name
    found = finding(weak, "motor-shaft")
    # A taut belt pulls with 1.5 times the torque over the pulley's radius, on a 4GV's 550 N.
    teeth, pitch = map(float, part(weak, "driven_pulley").item.name.split()[1][:-4].split("-"))
    torque = np.abs(weak.duty.dynamics.input_torque).max()
    assert found.value == pytest.approx(1.5 * torque / (teeth * pitch / math.tau))
    assert (found.status, found.limit < 550) == ("error", True)
    assert remedy(weak, found) == {"motor_power": None}


def test_a_gearbox_is_held_to_its_torque():
    found = finding(solved(volume=10, speed=5, motor_power=25, belt="14M-40"), "motor-shaft")
    assert found.status != "ok"
    assert "N·m is allowed" in found.message


@pytest.mark.parametrize("volume", [2, 10])
def test_a_flange_with_through_holes_has_a_whole_nut_on_each_screw(volume):
    assembly = solved(volume=volume).assembly
    assert "tapped hole" not in {each.form for each in assembly.part("motor").item.features}
    screwed = [c for c in assembly.connections if c.kind == how.SCREWED]
    for number in range(1, 5):
        (joint,) = (c for c in screwed if c.holder.part == f"motor_screw_{number}")
        nut, screw = assembly.feature(joint.held), assembly.feature(joint.holder)
        seen = np.linalg.inv(assembly.axes(joint.holder)) @ assembly.axes(joint.held)
        assert joint.held.part == f"motor_nut_{number}"
        assert screw.end > max((seen @ (0, 0, z, 1))[2] for z in (nut.start, nut.end))

"""The loads against physical laws, and against Exudyn."""

import math

import numpy as np
import pytest
from oracles import multibody
from oracles.skeleton import skeleton
from support import MECHANISMS, finding, machines, solved
from weighing import link_bodies

from TurbulaWorkbench.solver.loads.inertia import charge_moments, link_moments

G = 9.80665


def energy(design, angles, links, moving=True):
    """In J, from the poses alone: each link's mass is spread over points with its moments."""
    machine, step = design.machine, 1e-5
    moments, charge = link_moments(machine), charge_moments(machine, "middle")
    now, before, after = (machine.poses(angles + d) for d in (0, -step, step))
    seconds, total = machine.time(angles + step) - machine.time(angles - step), 0.0
    for link in links:
        own = moments[link] + charge.get(link, 0.0)
        velocity = (after[link] - before[link])[:, :3] / seconds[:, None, None] / 1e3
        total = total + moving * np.einsum("nij,jk,nik->n", velocity, own, velocity) / 2
        total = total + G * (now[link] @ own[:, 3])[:, 2] / 1e3
    return total


def linkage(design):
    return {link for j in design.machine.mechanism.joints() for link in (j.first, j.second)} - {
        "frame"
    }


@pytest.mark.sampled(3)
@pytest.mark.lengthy
@machines()
def test_without_friction_power_is_the_rate_of_change_of_energy(mechanism, drive, construction):
    design = solved(mechanism=mechanism, drive=drive, construction=construction, friction=0)
    table, step = design.loads(360), 1e-3
    angles = np.radians(table["shaft_angle_deg"])
    seconds = design.machine.time(angles + step) - design.machine.time(angles - step)
    moving = {part.link for part in design.parts} & set(link_moments(design.machine)) - {"frame"}
    for column, links in (("shaft_power_w", linkage(design)), ("motor_power_w", moving)):
        rate = (
            energy(design, angles + step, links) - energy(design, angles - step, links)
        ) / seconds
        assert table[column] == pytest.approx(rate, abs=1e-3 * np.abs(rate).max())
    torque = table["shaft_torque_nm"]
    assert abs(torque.mean()) < 1e-5 * np.abs(torque).max()
    assert torque * design.motion(360)["driving_speed_rad_s"] == pytest.approx(
        table["shaft_power_w"], abs=1e-4
    )


@pytest.mark.thinned(4)
@pytest.mark.parametrize("mechanism", MECHANISMS)
def test_at_a_crawl_the_torque_is_the_static_one(mechanism):
    design = solved(mechanism=mechanism, speed=0.01, friction=0)
    table, links = design.loads(72), linkage(design)
    angles = np.radians(table["shaft_angle_deg"])
    lifted = energy(design, angles + 1e-4, links, False) - energy(
        design, angles - 1e-4, links, False
    )
    assert table["shaft_torque_nm"] == pytest.approx(
        lifted / 2e-4, abs=1e-4 * np.abs(lifted / 2e-4).max()
    )
    assert np.abs(table["shaking_force_z_n"]).max() < 1e-3


@pytest.mark.parametrize("mechanism", ["base", "piston", "pin-in-slot", "hinged-link"])
def test_at_a_crawl_the_two_shafts_carry_the_weight(mechanism):
    design = solved(mechanism=mechanism, speed=0.01)
    table, links = design.loads(24), linkage(design)
    mass = design.inputs["charge_mass"] + sum(p.mass for p in design.parts if p.link in links)
    carried = [
        table[f"driving_shaft_force_{a}_n"] + table[f"driven_shaft_force_{a}_n"] for a in "xyz"
    ]
    assert np.transpose(carried) == pytest.approx(np.tile([0, 0, mass * G], (24, 1)), abs=1e-3)


@pytest.mark.thinned
@pytest.mark.parametrize("mechanism", ["driven-slider", "piston", "vertical-rocker"])
def test_torque_and_joint_forces_agree_with_exudyn(mechanism):
    design = solved(mechanism=mechanism, fork_length=120, pin_distance=150, speed=60, friction=0)
    pairs = skeleton(mechanism, 120, 150)
    rig = multibody.model(pairs, link_bodies(design, linkage(design)), math.tau)
    found, table = multibody.solve(rig, math.tau, 1440), design.loads(1440)
    torque = found["driving_shaft"][1][:, 2]
    assert table["shaft_torque_nm"] == pytest.approx(torque, abs=0.01 * np.abs(torque).max())
    assert table["driving_shaft_moment_y_nm"] == pytest.approx(0 * torque, abs=1e-6)
    for name, (force, moment) in found.items():
        size = np.linalg.norm(force, axis=1)
        assert table[f"{name}_force_n"] == pytest.approx(size, abs=0.01 * size.max()), name
        if name.startswith(("hinge", "pin")):
            size = np.linalg.norm(moment, axis=1)
            assert table[f"{name}_moment_nm"] == pytest.approx(size, abs=0.01 * size.max()), name


@pytest.mark.thinned
@pytest.mark.parametrize("mechanism", [name for name in MECHANISMS if name != "crank"])
def test_the_reactions_pass_the_shaft_s_torque_on_to_the_fork(mechanism):
    """The torque comes from a balance of power, and the joints' moments from one of forces."""
    design = solved(mechanism=mechanism, speed=0.01)
    table = design.loads(36)
    torque = design.duty.dynamics.twisting[0, ::10] / 1e3
    # Less the little that the shaft's own bearings and keys take.
    assert table["hinge1_moment_y_nm"] == pytest.approx(torque, abs=0.02 * np.abs(torque).max())


def test_friction_takes_work_in_proportion_while_it_is_small():
    sizes = {
        "mechanism": "driven-slider",
        "fork_length": 120,
        "volume": 2,
        "shaft_diameter": 15,
        "pin_diameter": 8,
        "fork_thickness": 15,
        "key_length": 20,
        "belt": "5M-15",
    }
    none, little, twice = (
        solved(**sizes, friction=f).loads(90)["shaft_torque_nm"] for f in (0, 0.002, 0.004)
    )
    assert (little >= none - 1e-9).all()
    assert twice.mean() == pytest.approx(2 * little.mean(), rel=0.02)
    assert little.mean() > 1e-3


def test_a_plain_hinge_s_friction_is_the_coefficient_times_load_and_radius():
    from TurbulaWorkbench.solver.loads.seats import resistance

    machine = solved(mechanism="driven-slider", pin_diameter=10).machine
    hinge = next(joint for joint in machine.mechanism.joints() if joint.name == "hinge1")
    assert resistance(
        machine.assembly, hinge, np.array([60.0, 80, 0, 0, 0, 0]), 5
    ) == pytest.approx(500)


def test_a_rough_slide_jams():
    assert finding(solved(mechanism="piston"), "jamming").status == "ok"
    assert finding(solved(mechanism="piston", friction=0.4), "jamming").status == "error"


def test_the_chain_s_pull_carries_the_power():
    design = solved(
        mechanism="driving-slider", speed=60, friction=0, chain="08B", sprocket_teeth=40
    )
    table = design.loads(90)
    # The fixed sprocket winds 40 pitches of chain a second.
    assert table["chain_pull_n"] * 40 * 0.0127 == pytest.approx(table["shaft_power_w"], abs=1e-3)


def test_the_charge_at_an_end_changes_the_torque():
    design = solved(mechanism="driven-slider")
    peaks = [
        np.abs(design.loads(360, at)["shaft_torque_nm"]).max() for at in ("middle", "lid", "floor")
    ]
    assert design.results["shaft_torque_max_nm"] == pytest.approx(peaks[0], rel=1e-3)
    assert design.results["shaft_torque_worst_nm"] == pytest.approx(max(peaks), rel=1e-3)
    assert max(peaks) > 1.05 * peaks[0]


def test_base_says_that_its_reactions_are_not_unique():
    assert "not unique" in finding(solved(), "reactions").message
    assert not [f for f in solved(mechanism="piston").findings if f.check == "reactions"]


def test_the_container_s_table_is_in_equal_times_and_consistent():
    design = solved(drive="cardan")
    table = design.container_motion(2000)
    step = design.period / 2000
    assert np.diff(table["time_s"]) == pytest.approx(step)
    centre, velocity = (
        np.column_stack([table[pattern.format(a)] for a in "xyz"])
        for pattern in ("container_{}_mm", "container_velocity_{}_mm_s")
    )
    assert np.gradient(centre, step, axis=0)[1:-1] == pytest.approx(velocity[1:-1], abs=0.1)
    w, x, y, z = (table[f"container_q{a}"] for a in "wxyz")
    assert np.abs(np.diff([w, x, y, z])).max() < 0.01
    axis = np.column_stack([2 * (x * z + w * y), 2 * (y * z - w * x), 1 - 2 * (x * x + y * y)])
    assert axis[0] == pytest.approx([math.sqrt(3) / 2, 0.5, 0])
    felt = -np.gradient(velocity, step, axis=0) / 1e3 / G - [0, 0, 1]
    along = (felt * axis).sum(axis=1)
    assert table["container_middle_axial_g"][1:-1] == pytest.approx(along[1:-1], abs=1e-3)

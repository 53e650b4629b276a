"""Runs on the real LAMMPS, held against physics and against an independent trial."""

import numpy as np
import pytest
from support import solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.mixing import records, settings
from TurbulaWorkbench.solver.mixing.case import FRAMES, Case, cases_of
from TurbulaWorkbench.solver.mixing.engine import find_engine, run_all
from TurbulaWorkbench.solver.mixing.mixing_measures import measure
from TurbulaWorkbench.solver.mixing.script import INPUT, write_input
from TurbulaWorkbench.solver.mixing.spheres import Spheres

G = 9.80665
SMALL = {"particles": 300, "turns": 3, "seeds": 1}


def run(folder, ranks=1):
    run_all(find_engine(), [folder], ranks, lambda: None)


def turned(table, row, vector):
    """From a container's axes into the room's, by the quaternion of `container_motion`."""
    w, *axis = (table[f"container_q{each}"][row] for each in "wxyz")
    return vector + 2 * np.cross(axis, np.cross(axis, vector) + w * vector)


@pytest.mark.thinned
@pytest.mark.parametrize(
    "given", [{"drive": "cardan"}, {"mechanism": "hinged-link", "drive": "slotted-link"}]
)
def test_a_free_sphere_flies_its_parabola_and_keeps_its_spin(tmp_path, given):
    """The container's walls are taken far away, and the sphere is not left to settle."""
    design = solved(**given, speed=70)
    chamber = design.assembly.chambers[0]
    far = chamber._replace(radius=3e4, mouth=chamber.mouth - 3e4, floor=chamber.floor + 3e4)
    start = np.array([0.03, -0.02, 0.04])
    one = Spheres(np.array([0]), np.array([2.0]), np.array([1.0]), start[None])
    case = Case(design, far, one, settings.read({"turns": 1}))
    usual = cases_of(design, settings.read(SMALL), 1)[0]
    vars(case)["clock"] = usual.clock
    write_input(case, tmp_path)
    text = (tmp_path / INPUT).read_text().replace(f"run {case.settling_steps} ", "run 0 ")
    (tmp_path / INPUT).write_text(text + "write_dump all custom spin.txt omegax omegay omegaz\n")
    run(tmp_path)

    table, frames = design.container_motion(FRAMES), list(records.frames(tmp_path))

    def vector(name, unit, row):
        return np.array([table[f"container_{name}{axis}_{unit}"][row] for axis in "xyz"])

    spin, arm = vector("spin_", "rad_s", 0), turned(table, 0, start)
    velocity = vector("velocity_", "mm_s", 0) / 1e3 + np.cross(spin, arm)
    for row in range(1, FRAMES // 2):
        time = table["time_s"][row]
        flown = velocity * time - [0, 0, G * time**2 / 2]
        moved = (vector("", "mm", row) - vector("", "mm", 0)) / 1e3
        found = moved + turned(table, row, frames[row].places[0]) - arm
        assert np.linalg.norm(found - flown) < 1e-4 + 0.02 * G * time**2 / 2
    # After a turn the container spins as at the start, and so does the sphere.
    assert np.linalg.norm(np.loadtxt(tmp_path / "spin.txt", skiprows=9)) < 1e-3 * np.linalg.norm(
        spin
    )


@pytest.mark.parametrize(
    ("given", "more"),
    [
        ({"mechanism": "driven-slider", "drive": "slotted-link", "vessel": "jar"}, {}),
        pytest.param(
            {"mechanism": "twin-telescopic", "volume": 20},
            {"size_ratio": 1.4, "density_ratio": 0.5},
            marks=pytest.mark.lengthy,
        ),
    ],
)
def test_the_wall_bears_the_weight_and_puts_in_what_the_contacts_lose(given, more):
    design = solved(**given)
    mix = turbula.mix(design, **SMALL, **more)
    assert mix.results["charge_force_mean_n"] == pytest.approx(design.machine.charge * G, rel=0.01)
    assert mix.results["contact_loss_w"] == pytest.approx(mix.results["charge_power_w"], rel=0.1)
    assert [each.status for each in mix.findings] == ["ok", "ok"]
    assert mix.mixing_axial[0] < 0.3 < mix.mixing_axial[-1]
    assert sum(len(each.diameters) for each in mix.charges) == pytest.approx(300, abs=3)
    for chamber, (places, diameters, _) in zip(design.assembly.chambers, mix.charges):
        assert (chamber.radius - diameters / 5 > np.hypot(*places.T[:2].astype(float)).T).all()
        assert (np.abs(places[..., 2]) < (chamber.floor - chamber.mouth) / 2 - diameters / 5).all()
    volume = sum((np.pi / 6 * each.diameters**3).sum() for each in mix.charges) / 1e6
    assert volume == pytest.approx(0.6 * 0.5 * design.inputs["volume"], rel=0.05)


@pytest.mark.lengthy
def test_without_friction_the_collisions_take_all_the_power():
    design = solved(fill=0.3)
    results = turbula.mix(design, **{**SMALL, "turns": 5}, particle_friction=0).results
    energy = results["collision_energy_first_j"] + results["collision_energy_second_j"]
    assert energy == pytest.approx(results["charge_power_w"] * design.period, rel=0.2)
    assert 0.05 < results["free_flight_share"] < 0.8


@pytest.mark.lengthy
@pytest.mark.exhaustive
def test_two_ranks_give_what_one_gives(tmp_path):
    """Sphere by sphere at first. Rounding then grows, and only the means agree."""
    (case,) = cases_of(solved(), settings.read(SMALL), 1)
    seen = []
    for ranks in (1, 2):
        write_input(case, tmp_path / str(ranks))
        script = tmp_path / str(ranks) / INPUT
        script.write_text(script.read_text().replace(f"run {case.settling_steps} ", "run 100 "))
        run(script.parent, ranks)
        seen.append(measure(case, script.parent))
    one, two = seen
    assert np.abs(one.places[2] - one.places[0]).max() > 5
    assert two.places[2].astype(float) == pytest.approx(one.places[2].astype(float), abs=0.2)
    assert two.power.mean() == pytest.approx(one.power.mean(), rel=0.05)
    assert two.axial[-1] == pytest.approx(one.axial[-1], abs=0.15)


@pytest.mark.sampled(2)
@pytest.mark.thorough
@pytest.mark.parametrize(
    ("speed", "indices", "power", "force", "torque"),
    [
        (45, (0.39, 0.74, 0.83), 2.1, 41, 3.0 / 3.7),
        (100, (0.41, 0.72, 0.89), 12.8, 106, 10.0 / 11.5),
    ],
)
@pytest.mark.exhaustive
def test_the_figures_of_an_independent_trial_are_reproduced(speed, indices, power, force, torque):
    """That one added the forces at every step, from Python, to spheres of 5 kN/m. Its parts
    were slight, but not these very ones, so its torque is taken over that of a rigid charge."""
    sizes = {"fork_length": 110, "container_diameter": 130, "container_length": 151}
    sizes.update(shaft_diameter=12, pin_diameter=6, fork_thickness=12)
    sizes.update(wall_thickness=2, band_thickness=2)
    design = solved(**sizes, charge_mass=1.5, speed=speed, friction=0)
    mix, rigid = turbula.mix(design, turns=5, seeds=1), design.results["shaft_torque_worst_nm"]
    assert mix.mixing_axial[1::2] == pytest.approx(indices, rel=0.15)
    assert mix.results["particle_size_mm"] == pytest.approx(8.3, rel=0.01)
    assert mix.results["charge_power_w"] == pytest.approx(power, rel=0.15)
    assert mix.results["charge_force_max_n"] == pytest.approx(force, rel=0.15)
    assert mix.results["shaft_torque_max_nm"] / rigid == pytest.approx(torque, rel=0.15)
    assert [each.status for each in mix.findings] == ["ok", "ok"]

"""What needs no LAMMPS: the index, the charge's making, the limits and the allowance."""

import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import DATA, finding, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.mixing import settings
from TurbulaWorkbench.solver.mixing.case import cases_of
from TurbulaWorkbench.solver.mixing.mixing_measures import lacey
from TurbulaWorkbench.solver.mixing.outcome import time_to_mix

with open(DATA / "loose-charge.csv", newline="") as stream:
    RUNS = list(csv.DictReader(stream))


@pytest.mark.parametrize("count", [120, 300, 2048])
def test_the_index_is_0_for_colours_apart_and_1_for_random_ones(count):
    random = np.random.default_rng(1)
    places = random.uniform(size=(count, 3))
    halves = (places[:, 2] > np.median(places[:, 2])).astype(int)
    assert lacey(places, halves, 2) == pytest.approx(0, abs=1e-9)
    shuffled = [lacey(places, random.permutation(halves), 2) for _ in range(200)]
    assert np.mean(shuffled) == pytest.approx(1, abs=0.01)
    # With a fifth of each colour in the other's half, the variance is (1 − 2/5)² of its most.
    strayed = [lacey(places, halves ^ (random.uniform(size=count) < 0.2), 2) for _ in range(200)]
    assert np.mean(strayed) == pytest.approx(1 - 0.6**2, abs=0.03)


def test_the_time_to_mix_lies_between_two_turns():
    assert time_to_mix(np.array([0, 0.8, 1.0, 0.7]), 2.0) == pytest.approx(3.0)
    assert np.isnan(time_to_mix(np.array([0, 0.8, 0.89]), 2.0))


@given(st.floats(0.1, 0.8), st.floats(0.6, 1.7), st.floats(0.2, 5), st.integers(0, 99))
def test_a_charge_has_its_mass_and_fill_and_starts_inside(fill, sizes, densities, seed):
    design = solved()
    wanted = settings.read({"fill": fill, "size_ratio": sizes, "density_ratio": densities})
    (case,) = cases_of(design, wanted, seed)
    (kinds, diameters, masses, places), (radius, length) = case.spheres, case.drum
    volumes = np.pi / 6 * diameters**3
    assert masses.sum() == pytest.approx(design.inputs["charge_mass"])
    assert volumes.sum() == pytest.approx(0.6 * fill * design.inputs["volume"] / 1e3, rel=0.03)
    assert (masses / volumes)[-1] / (masses / volumes)[0] == pytest.approx(densities)
    assert diameters[kinds == 1].mean() / diameters[kinds == 0].mean() == pytest.approx(
        sizes, rel=0.02
    )
    assert (np.hypot(*places.T[:2]) < radius).all()
    assert ((2 * kinds - 1) * places[:, 2] > 0).all() & (np.abs(places[:, 2]) < length / 2).all()


@pytest.mark.parametrize(
    ("given", "values", "name", "says"),
    [
        ({}, {"particles": 10**6}, "particles", "50000 would do"),
        ({}, {"particle_size": "0.2 mm"}, "particle_size", "8.3 mm would do"),
        ({}, {"particle_size": 8, "particles": 100}, "particle_size", "would do"),
        ({}, {"particles": 50000, "turns": 50}, "turns", "10 would do"),
        (
            {"container_diameter": 122, "container_length": 172},
            {"particles": 20, "fill": 0.9},
            "particles",
            "2000 would do",
        ),
        ({}, {"particles": 20, "size_ratio": 3}, "particles", "only 1 spheres"),
        ({}, {"turnz": 3}, "turnz", "nearest is turns"),
        ({"charge_mass": 0}, {}, "charge_mass", "kg would do"),
        ({"speed": 0.001}, {}, "speed", "would do"),
    ],
)
def test_what_cannot_be_run_is_refused(given, values, name, says):
    with pytest.raises(turbula.DesignError, match=says) as refusal:
        turbula.mix(solved(**given), **values)
    assert refusal.value.name == name


@pytest.mark.sampled(8)
@pytest.mark.thinned
@pytest.mark.parametrize(
    "row",
    [pytest.param(row, marks=[pytest.mark.thorough] * (n % 11 > 0)) for n, row in enumerate(RUNS)],
    ids=lambda row: "{mechanism}-{speed}-{fill}".format(**row),
)
def test_the_allowance_covers_every_run_and_is_no_wild_guess(row):
    force, power = (float(row[key]) for key in list(row)[-2:])
    results = turbula.solve(**dict(list(row.items())[:-2])).results
    assert force <= results["loose_charge_force_n"] <= 2.3 * force
    assert power <= results["loose_charge_power_w"] <= 2.3 * power


def test_the_checks_count_the_allowance_and_the_tables_do_not():
    """Without friction a rigid charge gives back all that it takes."""
    design = solved(friction=0, charge_mass=6, fill=0.3)
    assert design.results["motor_power_mean_w"] == pytest.approx(0, abs=1e-3)
    taken = design.duty.mean(design.duty.dynamics.motor_power).max()
    assert taken == pytest.approx(design.results["loose_charge_power_w"], rel=1e-3)
    rigid = max(
        design.loads(charge_place=place)["pin2_force_n"].max() for place in ("lid", "floor")
    )
    loose = np.linalg.norm(design.duty.dynamics.wrenches["pin2"][..., :3], axis=-1).max()
    assert 1.2 * rigid < loose < design.results["loose_charge_factor"] * rigid
    assert finding(design, "fatigue").status == "ok"

import math

import pytest
from support import PAIRS, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.studies import COMPARED, spaced
from TurbulaWorkbench.solver.studies.trials import job_of


@pytest.mark.lengthy
def test_compare_sizes_every_pair_for_one_job():
    seen = []
    trials = turbula.compare(
        progress=lambda *step: seen.append(step),
        volume=1,
        speed=30,
        drive="cardan",
        cardan_angle=10,
        charge_mass=0.4,
    )
    assert [(t.given["mechanism"], t.given["drive"]) for t in trials] == PAIRS
    assert seen[-1] == (len(PAIRS), len(PAIRS))
    for trial in trials:
        assert set(trial.given) == {"mechanism", "drive", "volume", "speed", "charge_mass"}
        assert set(COMPARED) <= set(trial.results)
        assert 1 <= trial.results["volume_l"] < 1.02
    assert trials[0].results["acceleration_ratio"] == pytest.approx(29.97 / 9.09, rel=1e-3)
    assert turbula.solve(**trials[4].given).results == trials[4].results


def test_a_sweep_goes_on_past_a_refused_value():
    trials = turbula.sweep(
        "Pin Distance", [90, "12 cm", 150], mechanism="driven-slider", fork_length=100
    )
    assert (trials[0].status, "pin_distance" in trials[0].messages[0]) == ("refused", True)
    strokes = [math.sqrt(c * c + 200 * c) - math.sqrt(c * c + 20000) for c in (120, 150)]
    assert [trial.results["stroke_mm"] for trial in trials[1:]] == pytest.approx(strokes)


def test_a_range_suits_its_input():
    assert spaced("fork_length", "10 cm", 200, 3) == [100, 150, 200]
    assert spaced("sprocket_teeth", 17, 19, 9) == [17, 18, 19]
    assert spaced("shaft_diameter", 17, 10) == [10, 12, 15, 17]


def test_balancing_base_finds_the_paper_s_drive():
    given = turbula.balance(drive="cardan").given
    # The cardan would need 45°, which wears.
    assert given["drive"] == "slotted-link"
    assert given["crank_offset"] / given["crank_length"] == pytest.approx(1 / 3, abs=1e-3)


@pytest.mark.lengthy
@pytest.mark.parametrize("mechanism", ["driven-slider", "driving-slider", "piston", "hinged-link"])
def test_a_balanced_machine_has_equal_ends_and_passes(mechanism):
    design = turbula.solve(**turbula.balance(mechanism=mechanism, volume=1).given)
    assert design.results["pin1_acceleration_max_m_s2"] == pytest.approx(
        design.results["pin2_acceleration_max_m_s2"], rel=0.005
    )
    assert {f.check for f in design.flagged} <= {"anchoring", "chain-reversal"}
    assert (design.inputs["volume"], design.inputs["speed"]) == (
        1,
        solved(mechanism=mechanism, volume=1).inputs["speed"],
    )


def test_balancing_leaves_automatic_what_it_can():
    given = turbula.balance(mechanism="driven-slider", drive="cardan", volume=2).given
    assert set(given) == {"mechanism", "drive", "volume", "cardan_angle"}


def test_a_crank_cannot_be_balanced_with_all_checks_passing():
    with pytest.raises(turbula.DesignError, match="driven-slider"):
        turbula.balance(mechanism="crank")


@pytest.mark.thinned
@pytest.mark.parametrize("name", turbula.PRESETS)
def test_a_preset_has_no_errors(name):
    assert solved(**turbula.PRESETS[name]).status != "error"


@pytest.mark.thinned(3)
@pytest.mark.parametrize(
    "given", [{"jar_diameter": 110, "jar_height": 220}, {"jar_diameter": 70}, {"jar_height": 120}]
)
def test_a_comparison_keeps_the_user_s_jar(given):
    own = turbula.solve(**given)
    other = turbula.solve(mechanism="driven-slider", **job_of(own))
    assert {name: other.inputs[name] for name in given} == given
    if "jar_height" in given:
        assert other.inputs["volume"] == pytest.approx(own.inputs["volume"], rel=0.03)

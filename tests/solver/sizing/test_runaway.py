import re

import pytest
from support import solved


@pytest.mark.sampled(2)
@pytest.mark.thorough
@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"mechanism": "driving-slider", "sprocket_teeth": 9, "volume": 20}, "sprocket_teeth"),
        ({"mechanism": "twin-hinged", "speed": 60}, "speed"),
        ({"drive": "slotted-link", "crank_length": 20, "crank_offset": 19.5}, "crank_offset"),
        ({"mechanism": "driven-slider", "charge_mass": 1500}, "charge_mass"),
        ({"mechanism": "twin-hinged", "speed": 60, "shaft_diameter": 50}, "speed"),
        ({"speed": 300, "belt": "5M-9"}, "speed"),
        ({"bush_life": 1e6}, "bush_life"),
        ({"volume": 1000}, "volume"),
    ],
)
def test_the_first_finding_names_the_cause_and_a_value_that_does(given, cause):
    first = solved(**given).findings[0]
    assert (first.check, first.where, first.status) == ("sizing", cause, "error")
    good, mass = re.search(r"\. (\d.*) would do, for (\d+) kg", first.message).groups()
    mended = solved(**{**given, cause: good})
    assert mended.status != "error"
    assert mended.results["mass_kg"] == pytest.approx(float(mass), abs=1)


@pytest.mark.thinned(3)
@pytest.mark.parametrize(
    "given",
    [
        {"mechanism": "driven-slider", "speed": 100},
        {"mechanism": "driven-slider", "speed": 120, "motor_power": 6},
        {"mechanism": "driven-slider", "shaft_diameter": 8},
    ],
)
def test_a_faster_machine_or_a_part_chosen_by_hand_is_no_runaway(given):
    assert "sizing" not in {each.check for each in solved(**given).findings}


def test_nine_teeth_on_a_small_machine_get_the_motor_that_they_need():
    design = solved(mechanism="driving-slider", sprocket_teeth=9)
    assert design.inputs["motor_power"] >= design.results["motor_rating_w"]
    assert design.status != "error"


@pytest.mark.thinned
@pytest.mark.parametrize("drive", ["belt", "cardan"])
def test_compare_presents_no_runaway_as_a_design(drive):
    """At the speed that the other machines are compared at."""
    first = solved(mechanism="twin-hinged", drive=drive, speed=60).findings[0]
    assert (first.check, first.where) == ("sizing", "speed")


@pytest.mark.parametrize(
    "given",
    [
        {"mechanism": "driving-slider", "chain": "35", "sprocket_teeth": 23},
        pytest.param(
            {"mechanism": "driving-slider", "chain": "35", "sprocket_teeth": 21},
            marks=pytest.mark.thorough,
        ),
        pytest.param({"speed": 600, "charge_mass": 1500}, marks=pytest.mark.thorough),
    ],
)
def test_a_runaway_is_neither_drawn_nor_weighed(given):
    """Two litres never take more than twice the machine that has every input automatic."""
    design, usual = solved(**given), solved(mechanism=given.get("mechanism", "base"))
    first = design.findings[0]
    assert (first.check, first.status) == ("sizing", "error")
    assert [name for name in given if name in first.message and name != "mechanism"] != []
    assert sum(part.mass for part in design.parts) < 2.2 * usual.results["mass_kg"]


@pytest.mark.thorough
def test_two_causes_are_both_named():
    message = solved(speed=600, charge_mass=1500).findings[0].message
    assert "speed" in message
    assert "charge_mass" in message

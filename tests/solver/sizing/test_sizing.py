import math
import re

import pytest
from support import MECHANISMS, finding, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.standards import PLATES

KEPT = "shaft_diameter", "pin_diameter", "fork_thickness", "band_thickness", "clearance"


@pytest.mark.sampled(3)
@pytest.mark.lengthy
@pytest.mark.parametrize("litres", [0.25, 2, 20, 100])
@pytest.mark.parametrize("mechanism", MECHANISMS)
def test_a_volume_gives_a_machine_that_holds_it_and_clears(mechanism, litres):
    design = solved(mechanism=mechanism, volume=litres)
    held = sum(math.pi * c.radius**2 * (c.floor - c.mouth) for c in design.assembly.chambers) / 1e6
    assert litres <= held + 1e-6 < 1.03 * litres
    assert design.results["volume_l"] == pytest.approx(held)
    assert design.inputs["fork_length"] % 5 == 0
    assert finding(design, "clearance").status == "ok"
    assert [f.check for f in design.findings if f.status == "error" and f.where != "crank"] == []
    assert not {f.check for f in design.flagged} & {"fatigue", "bush-wear", "stiffness"}


def test_two_litres_take_forks_of_130_mm_or_less():
    assert solved(volume=2).inputs["fork_length"] <= 130


@pytest.mark.thinned(3)
@pytest.mark.parametrize("mechanism", ["base", "driven-slider", "hinged-link"])
def test_the_forks_are_the_shortest_that_clear(mechanism):
    design = solved(mechanism=mechanism, container_diameter=120, container_length=180)
    kept = {name: design.inputs[name] for name in KEPT}
    shorter = solved(**design.given, **kept, fork_length=design.inputs["fork_length"] - 5)
    assert finding(design, "clearance").status == "ok"
    assert finding(shorter, "clearance").value < kept["clearance"] + 0.1


@pytest.mark.thinned
@pytest.mark.parametrize("mechanism", ["base", "pin-in-slot"])
def test_a_linkage_gives_the_largest_container(mechanism):
    design = solved(mechanism=mechanism, fork_length=150)
    kept = {name: design.inputs[name] for name in KEPT}
    wider = solved(
        **design.given, **kept, container_diameter=design.inputs["container_diameter"] + 2
    )
    assert finding(design, "clearance").status == "ok"
    assert finding(wider, "clearance").value < kept["clearance"] + 0.1


def test_a_container_too_large_names_the_pair_and_the_angle():
    found = finding(solved(fork_length=100, volume=4), "clearance")
    assert (found.status, found.value, len(found.parts)) == ("error", 0, 2)
    assert f"collide at {found.shaft_angle_deg:.0f}°" in found.message


@pytest.mark.thinned(4)
@pytest.mark.parametrize(
    "given",
    [
        {"shaft_diameter": 20},
        {"bearing": "6204"},
        {"key": "4x4", "key_length": 25},
        {"pin_diameter": 10},
        {"fork_thickness": 22},
        {"plate_thickness": 13},
        {"wall_thickness": 5},
        {"belt": "8M-20"},
        {"chain": "40", "sprocket_teeth": 25},
        {"motor_power": 250},
        {"fork_material": "steel"},
    ],
)
def test_each_size_can_be_overridden(given):
    design, usual = solved(drive="slotted-link", **given), solved(drive="slotted-link")
    assert {name: design.inputs[name] for name in given} == given
    assert design.results["mass_kg"] > usual.results["mass_kg"]
    assert finding(design, "clearance").status == "ok"


@pytest.mark.sampled(2)
@pytest.mark.thorough
@pytest.mark.parametrize(
    "given",
    [{"mechanism": m, "fork_length": 20} for m in MECHANISMS]
    + [
        {"mechanism": "horizontal-rocker", "fork_length": 100, "rocker_length": 60},
        {"fork_length": 60, "shaft_diameter": 50},
    ],
)
def test_what_is_too_small_names_a_value_that_would_do(given):
    with pytest.raises(turbula.DesignError) as refusal:
        turbula.solve(**given)
    good = re.search(r"([\d.]+) mm would do", str(refusal.value))[1]
    assert finding(turbula.solve(**{**given, refusal.value.name: good}), "clearance").status == "ok"


def test_the_envelope_holds_the_pins():
    design = solved(mechanism="piston")
    table = design.motion(360)
    for axis in "xyz":
        low, high = (design.results[f"envelope_{axis}_{end}_mm"] for end in ("min", "max"))
        assert all(
            low < table[f"{pin}_{axis}_mm"].min() and table[f"{pin}_{axis}_mm"].max() < high
            for pin in ("pin1", "pin2")
        )


@pytest.mark.thinned
@pytest.mark.parametrize(
    "given",
    [
        {"clearance": 8},
        {"mechanism": "vertical-rocker", "drive": "slotted-link", "clearance": 20},
        {"mechanism": "pin-in-slot", "pin_diameter": 16, "shaft_diameter": 50},
        {"mechanism": "driven-slider", "fork_thickness": 133},
        {"mechanism": "hinged-link", "pin_diameter": 40},
    ],
)
def test_wide_gaps_and_stout_parts_still_clear(given):
    assert finding(solved(**given), "clearance").status == "ok"


@pytest.mark.lengthy
def test_a_slender_container_gets_forks_that_are_neither_too_short_nor_too_long():
    given = {"mechanism": "twin-telescopic", "volume": 40, "container_diameter": 152}
    assert finding(solved(**given, fork_length=2000), "clearance").status == "ok"
    design = solved(**given)
    assert finding(design, "clearance").status == "ok"
    assert design.results["fork_length_mm"] <= 2000


@pytest.mark.thinned
@pytest.mark.parametrize(
    "given",
    [
        {"mechanism": "driven-slider", "drive": "slotted-link", "fork_length": 165},
        {"mechanism": "hinged-link", "volume": 20},
    ],
)
def test_the_frame_is_of_the_thinnest_plate_that_lasts(given):
    design = solved(**given)
    thinner = PLATES[PLATES.index(design.inputs["plate_thickness"]) - 1]
    assert design.status == "ok"
    # Under a thicker shaft's larger housing it may last, in a heavier machine.
    shaft = design.inputs["shaft_diameter"]
    flagged = solved(**given, plate_thickness=thinner, shaft_diameter=shaft).flagged
    assert {each.check for each in flagged} & {"fatigue", "stiffness"}


@pytest.mark.thorough
def test_400_litres_pass_at_six_tenths_of_the_mass_that_a_frame_of_plates_had():
    design = solved(mechanism="base", volume=400, charge_mass=200, speed=15)
    assert design.flagged == []
    assert design.results["mass_kg"] <= 0.6 * 11433

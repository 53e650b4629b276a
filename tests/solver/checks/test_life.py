"""Fatigue, wear and stiffness: each finding on a machine that is too slight by hand."""

import math
import re

import numpy as np
import pytest
from support import (
    MECHANISMS,
    finding,
    loose_tables,
    machines,
    part,
    solved,
)

from TurbulaWorkbench.solver.parts import connection as how

FLOOR = {"mechanism": "horizontal-rocker", "volume": 50}
LASTING = ("fatigue", "bush-wear", "stiffness")
#: At 100 litres no stock part bears them: what the finding says.
TOO_LARGE = {
    ("twin-hinged", "slotted-link"): "the largest beam_depth is 500 mm",
    ("pin-in-slot", "direct"): "No stock gear motor",
    ("crank", "direct"): "No stock gear motor",
    ("twin-hinged", "direct"): "No stock gear motor",
}
SIZES = (
    *("fork_length", "shaft_diameter", "pin_diameter", "fork_thickness", "plate_thickness"),
    *("rail_height", "wall_thickness", "band_thickness", "clearance", "belt"),
    *("beam_depth", "post_width", "rear_plate_thickness"),
)


def but(base, **changes):
    """The same machine, with some sizes changed and none sized anew."""
    sized = solved(**base).inputs
    return solved(**{**base, **{name: sized[name] for name in SIZES}, **changes})


def flagged(design, check):
    return [each for each in design.flagged if each.check == check]


@pytest.mark.sampled(4)
@pytest.mark.thorough
@pytest.mark.parametrize("litres", [0.25, 6, 100])
@machines()
def test_automatic_machines_last(mechanism, drive, construction, litres):
    given = {"mechanism": mechanism, "drive": drive, "construction": construction, "volume": litres}
    if construction == "kit":
        given["volume"] = {100: 5, 6: 1}.get(litres, litres)
    design = solved(**given)
    if given["volume"] == 100 and (mechanism, drive) in TOO_LARGE:
        found = flagged(design, "sizing")[-1]
        assert TOO_LARGE[mechanism, drive] in found.message
        advice = re.search(r"Setting (\w+) to (.+) would do, for (\d+) kg", found.message)
        name, good, mass = advice.groups()
        design = solved(**{**given, name: good})
        assert flagged(design, "sizing") == []
        assert design.results["mass_kg"] == pytest.approx(float(mass), abs=1)
    assert [each.message for each in design.flagged if each.check in LASTING] == []


@pytest.mark.thinned
@pytest.mark.parametrize("mechanism", MECHANISMS)
def test_every_weld_and_notch_is_a_site(mechanism):
    design = solved(mechanism=mechanism, volume=20)
    assert {each.check for each in design.findings} >= set(LASTING)
    sites = design.durability.sites
    for weld in (each for each in design.assembly.connections if each.kind == how.WELDED):
        assert any(weld.held.part in site.parts and "weld" in site.name for site in sites), weld
        assert re.search(r"fillet a\d|bevel s\d|full penetration", design.held_by[weld.held.part])
    for spindle in design.assembly.spindles.values():
        names = [site.name for site in sites if site.parts == (spindle.shaft,)]
        forms = [each.form for each in part(design, spindle.shaft).item.features]
        counts = [names.count(each) for each in ("shoulder", "circlip's groove", "keyway")]
        assert counts == [1, forms.count("groove"), forms.count("slot")]


@pytest.mark.thinned(3)
@pytest.mark.parametrize(
    ("base", "slight", "cracks", "site"),
    [
        (FLOOR, {"band_thickness": 4}, "container", "wall under"),
        (FLOOR, {"wall_thickness": 1}, "container", "band's edge"),
        (FLOOR, {"shaft_diameter": 30}, "driving_shaft", "weld to its head|shoulder"),
        (FLOOR, {"plate_thickness": 5}, "wall|pivot_stand|beam_", "weld|screws"),
        (FLOOR, {"beam_depth": 50, "rail_height": 60}, "post_|beam_|pivot_arm|cross_rail", "weld"),
        (FLOOR, {"post_width": 30}, "rear_plate_post", "weld"),
        (FLOOR, {"rail_height": 60}, ".*_rail_", "weld"),
        (FLOOR, {"fork_thickness": 20, "pin_diameter": 12}, "driv.*_fork", "bend|eye"),
        ({"mechanism": "twin-hinged"}, {"disc_thickness": 3}, "elbow_", "disc"),
    ],
)
def test_a_slight_part_cracks_at_its_own_place(base, slight, cracks, site):
    assert finding(solved(**base), "fatigue").status == "ok"
    found = finding(but(base, **slight), "fatigue")
    assert found.status == "error"
    assert re.match(cracks, found.parts[0])
    assert re.search(site, found.message)
    assert any(name in found.message for name in slight)


def test_a_weld_s_strength_follows_its_s_n_curve():
    """EN 1993-1-9: class 90 is 90 MPa at two million cycles, and 66 from five million on."""

    def bears(hours, **more):
        design = solved(speed=50, bearing_life=hours, band_thickness=3, **more)
        return next(
            each.strength for each in design.durability.sites if each.name.startswith("wall")
        )

    an_hour = 4 * 50 * 60
    assert bears(2e6 / an_hour) == pytest.approx(90)
    assert bears(2e6 / 8 / an_hour) == pytest.approx(180)
    assert bears(20000) == bears(1000) == pytest.approx(0.737 * 90, rel=1e-3)
    assert bears(20000, container_material="aluminium") < 0.4 * bears(20000)


def test_thick_steel_plate_is_taken_as_weaker():
    """EN 10025-2 gives S235 235 MPa up to 16 mm, 225 up to 40, and 215 up to 100."""
    limits = [
        3 * each.limit
        for thickness in (15, 20, 50)
        for each in solved(fork_material="steel", fork_thickness=thickness).findings
        if each.check == "stress" and "fork" in each.where
    ]
    assert limits == pytest.approx([235, 225, 215])


def test_a_trunnion_s_bush_by_hand():
    """Its life is 480 h over the mean of pressure times speed, in MPa and m/s."""
    design = solved(mechanism="driven-slider", pin_diameter=8, fork_thickness=15, friction=0)
    links, span = design.link_motion(360), design.assembly.bushes["pin1"].span
    axis = links["container"]["pose"][:, :3, 0]
    spin = np.subtract(
        *(links[key]["angular_velocity_rad_s"] for key in ("container", "driving_fork"))
    )
    means = []
    for table in loose_tables(design):
        force, moment = (
            np.column_stack([table[f"pin1_{what}_{a}_{unit}"] for a in "xyz"])
            for what, unit in (("force", "n"), ("moment", "nm"))
        )
        across, couple = (
            np.cross(axis, np.cross(force, axis)) / 2,
            np.cross(moment, axis) * 1e3 / span,
        )
        load = np.maximum(*(np.linalg.norm(across + side * couple, axis=1) for side in (1, -1)))
        means.append(np.mean(load / (8 * 8.5) * np.linalg.norm(spin, axis=1) * 0.004))
    (found,) = (each for each in design.durability.running if "pin_1_bush_1" in each.bushes.parts)
    assert found.hours == pytest.approx(480 / max(means), rel=1e-3)


@pytest.mark.thinned(3)
@pytest.mark.parametrize(
    ("base", "slight", "where", "words"),
    [
        (FLOOR, {"pin_diameter": 10}, "Hinge . bush", "for 0.05 mm of wear"),
        (FLOOR, {"bush_life": 20000}, "Hinge . bush", "20 000 h is required"),
        (FLOOR, {"fork_thickness": 30, "pin_diameter": 12}, "Driv.* fork", "edge pressure"),
        ({"mechanism": "pin-in-slot"}, {"speed": 120}, "Pin 2 bush", "wear life"),
        ({"mechanism": "driven-slider"}, {"speed": 300, "bush_life": 1}, ".*ush", "pv value"),
    ],
)
def test_a_joint_that_wears_is_flagged(base, slight, where, words):
    assert flagged(but(base), "bush-wear") == []
    found = flagged(but(base, **slight), "bush-wear")
    assert any(re.match(where, each.where) and words in each.message for each in found)


def test_a_longer_life_for_the_bushes_gives_stouter_pins():
    usual, durability = solved(volume=10), solved(volume=10, bush_life=8000)
    assert usual.results["bush_life_min_h"] < 8000 <= durability.results["bush_life_min_h"]
    assert durability.inputs["pin_diameter"] > usual.inputs["pin_diameter"]


@pytest.mark.parametrize(
    ("base", "slight", "where", "part_"),
    [
        (FLOOR, {"fork_thickness": 20, "pin_diameter": 12}, "forks", "driving_fork"),
        (FLOOR, {"shaft_diameter": 20}, "shafts", "driven_shaft"),
        (FLOOR, {"plate_thickness": 4}, "front plate", "wall|pivot_stand"),
        (FLOOR, {"rail_height": 30, "beam_depth": 120}, "rails", "long_rail_1"),
    ],
)
def test_what_gives_too_far_is_named(base, slight, where, part_):
    assert flagged(but(base), "stiffness") == []
    design = but(base, **slight)
    far, frequency, _ = (each for each in design.findings if each.check == "stiffness")
    assert {far.status, frequency.status} != {"ok"}
    assert re.fullmatch(where, far.where)
    assert any(re.fullmatch(part_, key) for key in far.parts)
    assert sum(design.durability.deflection.shares.values()) == pytest.approx(far.value)
    assert frequency.value < solved(**base).results["natural_frequency_hz"]


def test_a_faster_machine_comes_near_its_natural_frequency():
    usual, fast = but(FLOOR), but(FLOOR, speed=60, motor_power=1500)
    found = finding(fast, "stiffness", "natural frequency")
    assert found.status != "ok"
    assert found.value == pytest.approx(usual.results["natural_frequency_hz"], rel=0.1)


def test_the_automatic_clearance_grows_and_covers_what_parts_stray():
    designs = [solved(mechanism="driven-slider", volume=litres) for litres in (0.25, 2, 20, 100)]
    kept = [design.inputs["clearance"] for design in designs]
    assert kept == sorted(set(kept))
    assert all(design.results["clearance_needed_mm"] <= each for design, each in zip(designs, kept))


def test_too_little_clearance_names_one_that_would_do():
    given = {"mechanism": "driven-slider", "volume": 50}
    found = finding(solved(**given, clearance=1), "stiffness", "clearance")
    good = re.search(r"clearance of ([\d.]+) mm would do", found.message)[1]
    assert (found.status, len(found.parts)) == ("warning", 2)
    assert finding(solved(**given, clearance=good), "stiffness", "clearance").status == "ok"


def test_coarser_tolerances_take_more_clearance():
    fine, coarse = (solved(mechanism="piston", length_tolerance=each) for each in (0.1, 1))
    assert coarse.inputs["clearance"] > fine.inputs["clearance"] + 0.9
    assert math.isclose(sum(coarse.durability.approach[:3]), coarse.results["clearance_needed_mm"])

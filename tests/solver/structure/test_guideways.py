"""The slider's rails and carriages."""

import numpy as np
import pytest
from support import finding, loose_tables, part, solved

from TurbulaWorkbench.solver.kinematics.topology import GUIDE
from TurbulaWorkbench.solver.parts import connection as how
from TurbulaWorkbench.solver.structure.guideways import compliance

DEMO = {"mechanism": "driven-slider", "drive": "slotted-link"}
HARD = {"mechanism": "driven-slider", "fork_length": 120, "charge_mass": 20, "speed": 80}


def test_life_and_safety_by_the_catalogue_s_formulas():
    """Each carriage has a quarter of a force, and of a moment over twice their spacing."""
    design = solved(**DEMO)
    size = design.assembly.guideways["guide"].size
    along, track, foot = part(design, "carriage_4").seat[:3, 3]
    x = design.motion(360)["hinge2_x_mm"]
    travel = np.abs(np.roll(x, -1) - np.roll(x, 1))
    means, peaks = [], []
    for table in loose_tables(design):
        force, moment = (
            np.column_stack([table[f"guide_{what}_{a}_{unit}"] for a in "xyz"])
            for what, unit in (("force", "n"), ("moment", "nm"))
        )
        # About the middle of the raceways, which lies at −Y.
        roll, pitch, yaw = (1e3 * moment + np.cross([0, foot + size.rail_top, 0], force)).T
        total = 0.0
        for u, w in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            radial = force[:, 1] + u * yaw / along - w * roll / track
            load = (np.abs(radial) + np.abs(force[:, 2] - u * pitch / along)) / 4
            means.append(np.average(load**3, weights=travel) ** (1 / 3))
            peaks.append(load.max())
            total += load
        # All that they take along the rails is their friction.
        assert np.median(np.abs(force[:, 0]) / total) == pytest.approx(0.005, rel=0.02)
    # It goes to and fro four times a turn, by less than a carriage's length.
    assert np.ptp(x) < size.body
    assert travel.sum() / 2 == pytest.approx(8 * np.ptp(x), rel=0.01)
    km_an_hour = 8 * 2 * size.body * design.machine.rpm * 60e-6
    life = 50 * (1e3 * size.dynamic_kn / (1.2 * max(means))) ** 3 / km_an_hour
    assert finding(design, "guide-life").value == pytest.approx(life, rel=0.01)
    safety = 1e3 * size.static_kn / max(peaks)
    assert finding(design, "guide-static").value == pytest.approx(safety, rel=0.01)


def test_four_springs_resist_rolling_by_the_square_of_their_track():
    design = solved(**DEMO)
    guideway, track = design.assembly.guideways["guide"], part(design, "carriage_4").seat[1, 3]
    # In the joint's axes, Y is square to the front plate, and Z lies along the rails.
    found = compliance(GUIDE, guideway)
    assert found[5, 5] == pytest.approx(found[1, 1] / track**2)
    assert found[1, 1] > guideway.sag / 4 > 0


@pytest.mark.lengthy
def test_a_guide_that_is_too_small_fails_each_of_its_checks():
    design = solved(**HARD, shaft_diameter=8)
    assert finding(design, "guide-life").status == "error"
    assert finding(design, "guide-static").status == "error"
    (site,) = (each for each in design.durability.sites if each.parts == ("slider",))
    assert site.safety < 1
    shares = {topic.title: size for topic, size in design.durability.deflection.shares.items()}
    sound = solved(**DEMO).durability.deflection.shares
    assert (
        shares["linear guide"] > 5 * max(sound[t] for t in sound if t.title == "linear guide") > 0
    )


@pytest.mark.lengthy
def test_a_slider_that_is_pushed_steeply_comes_near_jamming_with_rough_joints():
    steep = {"mechanism": "driven-slider", "fork_length": 100, "pin_distance": 290}
    found = finding(solved(**steep, friction=0.5, charge_mass=0.2), "jamming")
    assert found.status == "warning"
    assert "carriage_1" in found.parts


@pytest.mark.parametrize("given", [DEMO, {"mechanism": "driving-slider"}], ids=str)
def test_the_second_rail_has_room_to_be_set_by_the_slider(given):
    design = solved(**given)
    plays = {c.held.part: c.play for c in design.assembly.connections if c.kind == how.BOLTED}
    # Two rows of holes in each of two plates may each be 0.3 off, by ISO 2768-m.
    room = plays["guide_rail_1"] / 2 + plays["guide_rail_2"] / 2 + plays["slider"]
    assert room >= 4 * 0.3
    assert all(
        each.form == "tapped hole" for each in part(design, "slider").item.features if each.fit
    )
    # With the slider at one end of a rail, the screw at the other is uncovered.
    rail, carriage = part(design, "guide_rail_2").item, part(design, "carriage_4")
    covered = 2 * (carriage.seat[0, 3] + carriage.item.feature("raceways").end)
    last = rail.feature("counterbore 1")
    assert rail.feature("raceways").end - covered >= last.at.x + last.radius

"""The manual's figures, and the blanks for cutting."""

import math

import pytest
from support import SOME, finding, machines, part, solved

from TurbulaWorkbench.solver.drafting import service
from TurbulaWorkbench.solver.drafting.cutting import cutting, work_on
from TurbulaWorkbench.solver.geometry import outline as ol

DEMO = {"mechanism": "driven-slider", "drive": "slotted-link"}
#: For dry screws of class 8.8, as the usual tables give them, in N·m.
TABLE = {3: 1.4, 4: 3.3, 5: 6.5, 6: 11.3, 8: 27.3, 10: 54, 12: 93, 16: 230, 20: 464, 24: 798}


@machines(SOME)
def test_every_screw_has_a_torque_that_it_stands(mechanism, drive, construction):
    design = solved(mechanism=mechanism, drive=drive, construction=construction)
    torques = service.torques(design.assembly)
    screws = [each for each in design.parts if "screw" in each.item.name.lower()]
    assert set(torques) == {each.key for each in screws}
    for each in screws:
        most = TABLE[each.item.feature("thread").size]
        assert 0.1 * most < torques[each.key] <= most, each.label


def test_no_strand_goes_slack_and_the_test_force_is_in_balance():
    design = solved(**DEMO)
    belt, chain = design.machine.drive.tensions(design.duty.drive_load).values()
    assert belt.pull > finding(design, "belt-pull").value / 2
    assert chain.pull > finding(design, "chain-reversal").value
    force, aside = service.deflection_test(belt)
    assert force == pytest.approx(2 * belt.pull * math.sin(math.atan2(aside, belt.span / 2)), 1e-3)


def test_nothing_is_left_for_longer_than_it_lasts():
    design = solved(**DEMO)
    duties = list(service.upkeep(design.durability, design.findings))
    wear = design.results["bush_life_min_h"]
    (bush,) = (each for each in duties if "hinge_1_bush_1" in each.parts)
    assert 0.9 * wear < bush.hours <= wear


def test_the_driving_shaft_turns_clockwise_seen_from_behind():
    """As the manual says. The container is in front, at greater Y."""
    design = solved(**DEMO)
    spin = design.link_motion(4)[part(design, "driving_shaft").link]["angular_velocity_rad_s"]
    assert design.container_motion(4)["container_y_mm"].min() > 0
    assert spin[:, 1].min() > 0


def test_a_blank_for_cutting_has_metal_left_where_it_is_bored():
    design = solved(**DEMO)
    block = part(design, "sliding_block").item
    cut, _, notes = cutting(block, block.solid.flat)
    bore = block.feature("bore").size
    assert [2 * disc[2] for disc in map(ol.as_circle, cut.holes)] == [bore - 2]
    assert f"D{bore:g} K7 is drawn as D{bore - 2:g}, with 2 left for boring." in notes
    wall = part(design, "wall").item
    _, marks, _ = cutting(wall, wall.solid.flat)
    assert len(marks) == sum(each.form == "tapped hole" for each in wall.features)
    work = [work_on(part(design, key).item) for key in ("belt", "lid", "wall", "driven_shaft")]
    assert work == [["buy"], ["cut"], ["cut", "machine"], ["machine"]]

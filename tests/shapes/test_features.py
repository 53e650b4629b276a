"""Features and connections, held against the real solids."""

import pytest
from mating import disagreement, is_there
from support import SOME, capped, machines, part, solved

from TurbulaWorkbench.solver.parts import feature as ft
from TurbulaWorkbench.solver.parts.part import Place


@pytest.mark.sampled(3)
@pytest.mark.lengthy
@pytest.mark.parametrize("litres", [2, pytest.param(50, marks=pytest.mark.thorough)])
@machines(SOME)
def test_features_are_there_and_both_sides_of_a_connection_agree(
    mechanism, drive, construction, litres
):
    design = solved(
        mechanism=mechanism,
        drive=drive,
        construction=construction,
        volume=capped(construction, litres),
    )
    missing = [
        (each.label, feature.name)
        for each in design.parts
        for feature in each.item.features
        if not is_there(each.item, feature)
    ]
    assert missing == []
    pose = design.pose(37)
    found = ((c, disagreement(design.assembly, pose, c)) for c in design.assembly.connections)
    assert [(c.kind, *c.held, *c.holder, fault) for c, fault in found if fault] == []


def test_a_feature_that_the_solid_lacks_is_found_out():
    design = solved()
    item = part(design, "driving_fork").item
    bore = item.feature("hinge bore")
    wrong = (
        bore._replace(size=bore.size + 0.1),
        bore._replace(at=bore.at._replace(x=0.1)),
        bore._replace(form=ft.SEAT),
    )
    assert [is_there(item, each) for each in (bore, *wrong)] == [True, False, False, False]


def test_a_screw_in_its_neighbour_s_hole_is_found_out():
    design = solved()
    (screwed,) = (c for c in design.assembly.connections if c.held == ("lid_screw_1", "thread"))
    wrong = screwed._replace(holder=Place("container", "lid tap 2"))
    faults = (disagreement(design.assembly, design.pose(0), c) for c in (screwed, wrong))
    assert [bool(fault) for fault in faults] == [False, True]

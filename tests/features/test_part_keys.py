"""Every key that was ever released finds the part that does its job now."""

import json
import shutil

import FreeCAD as App
import pytest
from support import DATA, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.part_keys import RENAMED

FIRST = [
    ({"mechanism": mechanism, "drive": drive}, keys)
    for mechanism, drive, *keys in map(
        str.split, (DATA / "schema-1-keys.txt").read_text().splitlines()
    )
]
SECOND = [
    (row["given"], row["keys"].split())
    for row in json.loads((DATA / "schema-2-keys.json").read_text())
]


@pytest.mark.sampled(4)
@pytest.mark.thinned
@pytest.mark.parametrize(("given", "keys"), FIRST + SECOND, ids=lambda each: str(each)[:60])
def test_a_design_answers_to_every_released_key(given, keys):
    design = solved(**given)
    assert [key for key in keys if key not in design.held_by] == []
    assert {design.assembly.part(key) for key in keys} <= set(design.parts)


def test_a_machine_lists_today_s_keys_and_answers_to_former_ones(document):
    machine = turbula.make_machine(document, mechanism="driven-slider")
    parts = turbula.parts_of(machine)
    assert parts["hinge_1_circlip"] is parts["hinge_1_set_screw"] is parts.get("hinge_1_circlip")
    assert parts["guide_rod_2_circlip_1"].Label == "Guide screw 2"
    assert "motor_pulley_washer" in parts
    assert not {*RENAMED, "base_plate"} & set(parts)
    assert "lid_2" not in parts
    assert parts.get("lid_2") is None
    with pytest.raises(KeyError, match="lid_2"):
        parts["lid_2"]


@pytest.mark.lengthy
def test_a_saved_part_keeps_its_object_when_its_key_has_changed(document, tmp_path):
    opened = App.openDocument(str(shutil.copy(DATA / "schema-2.FCStd", tmp_path)))
    (saved,) = (o for o in opened.Objects if getattr(o, "TurbulaKey", "") == "hinge_1_circlip")
    machine = saved.Machine
    assert turbula.parts_of(machine)["hinge_1_circlip"] is saved
    turbula.update(machine)
    assert turbula.parts_of(machine)["hinge_1_set_screw"] is saved


def test_a_new_part_does_not_take_the_object_of_the_one_that_stood_in_for_it(document):
    machine = turbula.make_machine(document, volume=1)
    first = turbula.parts_of(machine)["cross_rail_2"]
    assert first.TurbulaKey == "cross_rail_1"
    turbula.set_inputs(machine, drive="cardan")
    parts = turbula.parts_of(machine)
    assert parts["cross_rail_1"] is first is not parts["cross_rail_2"]

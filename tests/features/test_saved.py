"""A saved machine stays the machine that was saved, until its user updates it."""

from dataclasses import replace

import FreeCAD as App
import Part
import pytest
from releases import (
    AWAY,
    SAVED,
    assert_as_saved,
    later_release,
    marks,
    moved,
    open_saved,
    reopened,
    same,
    solids,
    unsettled,
)

import TurbulaWorkbench as turbula
from TurbulaWorkbench.features import properties
from TurbulaWorkbench.features.lookup import FLAG, members
from TurbulaWorkbench.shapes.comparison import alike
from TurbulaWorkbench.solver import inputs
from TurbulaWorkbench.solver.inputs import declared
from TurbulaWorkbench.solver.sizing import proportions

pytestmark = pytest.mark.usefixtures("document")
DEMO = {"mechanism": "driven-slider", "drive": "slotted-link"}


def read(path):
    return marks(Part.read(str(path)))


@pytest.fixture
def outdated(document, tmp_path):
    """A machine, its solids as they were saved, and a release that wants stouter parts."""
    saved = solids(turbula.make_machine(document, **DEMO))
    with later_release():
        yield reopened(document, tmp_path / "saved.FCStd").Turbula, saved


@pytest.mark.thinned
@pytest.mark.parametrize("name", [name for name in SAVED if name != "while-playing"])
def test_an_old_document_opens_recomputes_and_saves_with_nothing_moved(tmp_path, name):
    with later_release():
        opened, saved = open_saved(name, tmp_path)
        assert_as_saved(opened, saved)
        assert opened.Turbula.Status.startswith("outdated")
        for obj in opened.Objects:
            obj.touch()
        opened.recompute()
        assert_as_saved(opened, saved)
        assert unsettled(opened) == []
        again = reopened(opened, tmp_path / "again.FCStd")
        assert_as_saved(again, saved)


@pytest.mark.lengthy
@pytest.mark.parametrize("name", ["slotted-link", "left-behind"])
def test_an_old_document_exports_its_own_solids(tmp_path, name):
    with later_release(9.0):
        opened, saved = open_saved(name, tmp_path)
        path = turbula.export_step(opened.Turbula, tmp_path / "a.step")
        assert same(read(path), solids(opened.Turbula))
        files = {p.stem: p for p in turbula.export_part_steps(opened.Turbula, tmp_path)}
        assert read(files["Wall"])[0, 0] == pytest.approx(saved["Wall"][0], rel=1e-5)
        assert not [name for name in files if "earing" in name or name.startswith("Motor-sh")]
        assert_as_saved(opened, saved)


@pytest.mark.sampled(3)
@pytest.mark.lengthy
@pytest.mark.parametrize("name", SAVED)
def test_an_old_document_can_be_updated_and_edited(tmp_path, name):
    machine = open_saved(name, tmp_path)[0].Turbula
    turbula.update(machine)
    assert turbula.update(machine) == []
    design = turbula.set_inputs(machine, volume=3)
    assert turbula.parts_of(machine).keys() == {part.key for part in design.parts}
    assert (machine.Status, unsettled(machine.Document)) == (design.status, [])


@pytest.mark.lengthy
def test_an_old_autosave_from_the_middle_of_a_turn_returns_to_its_pose(tmp_path):
    playing, still = (open_saved(name, tmp_path)[0].Turbula for name in ("while-playing", "belt"))
    for machine in (playing, still):
        if machine.Outdated:
            turbula.update(machine)
    assert same(solids(playing), solids(still))


def test_the_status_and_the_tree_say_so(outdated):
    machine, saved = outdated
    assert machine.Status.startswith("outdated")
    assert any(flag.Label.startswith("Outdated") for flag in members(machine, FLAG).values())
    assert (same(solids(machine), saved), unsettled(machine.Document)) == (True, [])


@pytest.mark.lengthy
def test_moving_asking_and_exporting_keep_the_saved_solids(outdated, tmp_path):
    machine, saved = outdated
    machine.Placement = AWAY
    machine.Document.recompute()
    assert turbula.design_of(machine).inputs["pin_diameter"] >= machine.PinDiameter.Value
    assert turbula.update(machine, apply=False)
    assert same(solids(machine), moved(saved, AWAY))
    assert same(read(turbula.export_step(machine, tmp_path / "a.step")), moved(saved, AWAY))
    assert machine.Status.startswith("outdated")


@pytest.mark.lengthy
@pytest.mark.parametrize("with_parts", [False, True])
def test_a_copy_has_the_saved_solids_too(outdated, with_parts):
    machine, saved = outdated
    target = App.newDocument() if with_parts else machine.Document
    copy = target.copyObject(machine, with_parts)
    target.recompute()
    assert (same(solids(copy), saved), same(solids(machine), saved)) == (True, True)
    assert copy.Status.startswith("outdated")
    assert not set(turbula.parts_of(copy).values()) & set(turbula.parts_of(machine).values())


def test_an_update_says_what_and_why_and_is_one_undo_step(outdated, capsys):
    machine, saved = outdated
    document, shaft = machine.Document, machine.ShaftDiameter.Value
    lines = turbula.update(machine)
    assert f"Shaft diameter: {shaft:g} mm becomes {machine.ShaftDiameter.Value:g} mm." in lines
    assert any(line.startswith("Why") and "MPa" in line for line in lines)
    assert all(line in capsys.readouterr().out for line in lines[:1])
    assert (machine.Status in ("ok", "warning"), "outdated" in members(machine, FLAG)) == (
        True,
        False,
    )
    assert (document.UndoNames, same(solids(machine), saved)) == (["Update Turbula machine"], False)
    assert turbula.update(machine) == []
    document.undo()
    document.recompute()
    assert (same(solids(machine), saved), machine.Status[:8]) == (True, "outdated")


@pytest.mark.sampled(3)
@pytest.mark.lengthy
@pytest.mark.parametrize(
    "act",
    [
        lambda machine, folder: turbula.set_inputs(machine, speed=59),
        lambda machine, folder: (setattr(machine, "Speed", 59), machine.Document.recompute()),
        lambda machine, folder: setattr(machine, "ShaftAngle", 30),
        lambda machine, folder: turbula.export_pack(machine, folder, drawings=False),
        lambda machine, folder: turbula.export_report(machine, folder / "report.html"),
    ],
    ids=["set_inputs", "property", "pose", "pack", "report"],
)
def test_a_script_that_needs_today_s_design_updates_and_prints(outdated, tmp_path, capsys, act):
    machine, _ = outdated
    act(machine, tmp_path)
    assert "Parts of another shape" in capsys.readouterr().out
    design = turbula.design_of(machine)
    assert (machine.Status, turbula.update(machine, apply=False)) == (design.status, [])
    if (tmp_path / "machine.step").exists():
        assert same(read(tmp_path / "machine.step"), solids(machine))


@pytest.mark.lengthy
def test_an_update_keeps_the_dimensions_that_still_pass_until_they_are_edited(document, tmp_path):
    names = ("fork_length", "container_diameter", "container_length")
    before = turbula.design_of(turbula.make_machine(document, volume=2)).inputs
    # This release knows other fork lengths, and cannot arrive at the saved one by itself.
    others = tuple(length + 3 for length in proportions.FORK_LENGTHS)
    with later_release(others, proportions, "FORK_LENGTHS"):
        machine = reopened(document, tmp_path / "saved.FCStd").Turbula
        assert machine.Status.startswith("outdated")
        turbula.update(machine)
        machine = reopened(machine.Document, tmp_path / "updated.FCStd").Turbula
        after = turbula.set_inputs(machine, speed=50).inputs
        assert [after[name] for name in names] == [before[name] for name in names]
        assert "ForkLength" in machine.Automatic
        assert turbula.set_inputs(machine, volume=3).inputs["fork_length"] in others


@pytest.mark.lengthy
def test_forks_that_no_longer_clear_grow_round_the_same_container(document, tmp_path):
    before = turbula.design_of(turbula.make_machine(document, volume=2)).inputs
    with later_release(24.0):
        machine = reopened(document, tmp_path / "saved.FCStd").Turbula
        turbula.update(machine)
        after = turbula.design_of(machine)
    assert after.inputs["fork_length"] > before["fork_length"]
    assert after.inputs["container_diameter"] == before["container_diameter"]
    assert [f.status for f in after.findings if f.check == "clearance"] == ["ok"]


def test_a_new_optional_feature_stays_off(document, tmp_path, monkeypatch):
    """As if stainless containers had come later, and all before had been of steel."""
    machine = turbula.make_machine(document, container_material="steel")
    machine.removeProperty("ContainerMaterial")
    machine.Built = machine.Built.replace('"container_material": "steel", ', "")
    entry = replace(inputs.INPUTS["container_material"], off="steel")
    monkeypatch.setitem(properties.BY_PROPERTY, "ContainerMaterial", entry)
    machine = reopened(document, tmp_path / "older.FCStd").Turbula
    assert turbula.update(machine) == []
    assert turbula.set_inputs(machine, volume=3).inputs["container_material"] == "steel"
    assert turbula.make_machine(machine.Document).ContainerMaterial == "stainless"


@pytest.mark.lengthy
def test_inputs_that_a_release_refuses_keep_their_solids_and_can_be_fixed(document, tmp_path):
    saved = solids(turbula.make_machine(document, speed=70))
    with later_release(
        {**inputs.INPUTS, "speed": replace(inputs.INPUTS["speed"], high=65)}, declared, "INPUTS"
    ):
        machine = reopened(document, tmp_path / "saved.FCStd").Turbula
        with pytest.raises(turbula.DesignError, match="speed"):
            turbula.update(machine)
        assert same(read(turbula.export_step(machine, tmp_path / "a.step")), saved)
        assert turbula.set_inputs(machine, speed=60).status == machine.Status


@pytest.mark.lengthy
def test_an_edit_that_was_refused_does_not_take_effect_by_itself(document, tmp_path):
    machine = turbula.make_machine(document)
    saved = solids(machine)
    with later_release(
        {**inputs.INPUTS, "volume": replace(inputs.INPUTS["volume"], high=3)}, declared, "INPUTS"
    ):
        machine.Volume = 4
        document.recompute()
        assert machine.Status.startswith("refused")
    machine = reopened(document, tmp_path / "refused.FCStd").Turbula
    machine.touch()
    machine.Document.recompute()
    assert (same(solids(machine), saved), machine.Status[:8]) == (True, "outdated")
    turbula.update(machine)
    assert machine.Volume.Value == 4e6 <= turbula.design_of(machine).results["volume_l"] * 1e6


@pytest.mark.lengthy
def test_the_same_solids_get_this_release_s_findings(document, tmp_path):
    sizes = {"shaft_diameter": 10, "pin_diameter": 6, "fork_thickness": 12, "bearing": "6000"}
    machine = turbula.make_machine(document, fork_length=110, **sizes)
    saved = solids(machine)
    with later_release(30.0):
        machine = reopened(document, tmp_path / "saved.FCStd").Turbula
        assert (machine.Status, same(solids(machine), saved)) == ("error", True)
        assert "error" in {flag.Status for flag in members(machine, FLAG).values()}


@pytest.mark.lengthy
def test_a_deleted_part_stays_away_until_an_update(document, tmp_path):
    machine = turbula.make_machine(document)
    document.removeObject(turbula.parts_of(machine)["motor"].Name)
    machine = reopened(document, tmp_path / "saved.FCStd").Turbula
    machine.ShaftAngle = 10
    turbula.export_pack(machine, tmp_path, drawings=False)
    assert "motor" not in turbula.parts_of(machine)
    assert same(read(tmp_path / "machine.step"), solids(machine))
    assert turbula.update(machine) == ["Deleted parts that return: Motor."]


@pytest.mark.lengthy
def test_a_user_s_cut_is_exported_where_it_is_shown_instead_of_the_part(tmp_path):
    opened, saved = open_saved("moved-and-cut", tmp_path)
    volumes = read(turbula.export_step(opened.Turbula, tmp_path / "a.step"))
    assert same(volumes[abs(volumes[:, 0] - saved["Vent"][0]) < 1], marks(opened.Vent.Shape))
    assert abs(volumes[:, 0] - saved["Lid"][0]).min() > 100
    names = {p.name for p in turbula.export_pack(opened.Turbula, tmp_path / "pack")}
    assert names & {"Vent.step", "Vent.dxf", "Lid.step", "Lid.dxf"} == {"Vent.step"}
    own = Part.read(str(tmp_path / "pack" / "parts" / "Vent.step"))
    assert (own.Volume, own.BoundBox.ZLength < 10) == (
        pytest.approx(opened.Vent.Shape.Volume),
        True,
    )
    assert "changed in the document" in (tmp_path / "pack" / "bom.csv").read_text("utf-8")


def test_shapes_are_told_apart_by_a_hundredth_and_by_a_turned_pattern():
    def flange(turn=0, bore=3):
        holes = [Part.makeCylinder(bore, 5, App.Vector(20, 0, 0)) for _ in range(6)]
        for i, hole in enumerate(holes):
            hole.rotate(App.Vector(), App.Vector(0, 0, 1), 60 * i + turn)
        return Part.makeCylinder(30, 5).cut(holes)

    others = flange(60), flange(15), flange(bore=3.01)
    assert [alike(flange(), other) for other in others] == [True, False, False]


def test_an_open_hood_is_saved_open_and_shuts_again(document, tmp_path):
    machine = turbula.make_machine(document)
    shut = turbula.parts_of(machine)["hood"].Placement.Base
    machine.GuardOpen = True
    document.recompute()
    machine = reopened(document, tmp_path / "open.FCStd").Turbula
    hood = turbula.parts_of(machine)["hood"]
    assert (machine.Outdated, hood.Placement.Base.isEqual(shut, 1e-6)) == (False, False)
    machine.GuardOpen = False
    machine.Document.recompute()
    assert hood.Placement.Base.isEqual(shut, 1e-6)


def test_a_machine_from_before_guards_is_updated_without_one_and_warns(tmp_path):
    machine = open_saved(next(iter(SAVED)), tmp_path)[0].Turbula
    turbula.update(machine)
    assert (machine.Guard, "hood" in turbula.parts_of(machine)) == ("none", False)
    assert "guard" in [each.check for each in turbula.design_of(machine).flagged]

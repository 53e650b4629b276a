"""What users do to documents."""

import json
import shutil
import subprocess
import sys
import zipfile

import FreeCAD as App
import numpy as np
import pytest
from releases import reopened, unsettled
from support import DATA, freecad_path, matrix

import TurbulaWorkbench as turbula
from TurbulaWorkbench.features import migrations
from TurbulaWorkbench.features.lookup import machines

#: Every document that a release has saved must open in all later ones.
FIXTURES = sorted(DATA.glob("schema-*.FCStd"))


def state(machine):
    parts = turbula.parts_of(machine)
    return {
        k: (round(p.Shape.Volume, 2), matrix(p.Placement).round(5).tolist())
        for k, p in parts.items()
    }


def test_save_reopen_and_edit(document, tmp_path):
    machine = turbula.make_machine(document, drive="cardan", cardan_angle=30, charge_mass="800 g")
    machine.ShaftAngle = 20
    document.recompute()
    before = state(machine)
    again = reopened(document, tmp_path / "моя машина.FCStd")
    assert (state(again.Turbula), unsettled(again)) == (before, [])
    assert again.Turbula.ChargeMass == App.Units.Quantity("0.8 kg")
    again.Turbula.ForkLength = 150
    again.recompute()
    assert again.Turbula.ShaftDistanceMax.Value == pytest.approx(150 * 3**0.5)
    assert turbula.design_of(again.Turbula).inputs["cardan_angle"] == 30


def test_undo_and_redo_across_a_change_of_mechanism(document):
    document.UndoMode = 1
    machine = turbula.make_machine(document, mechanism="driven-slider")
    first = state(machine)
    turbula.set_inputs(machine, mechanism="piston")
    second = state(machine)
    assert (document.UndoCount, "rod" in second, "slider" in second) == (2, True, False)
    document.undo()
    assert (state(machine), machine.Mechanism) == (first, "driven-slider")
    document.recompute()
    assert state(machine) == first
    document.redo()
    assert state(machine) == second
    document.undo()
    document.undo()
    assert document.Objects == []


@pytest.mark.lengthy
def test_a_copy_builds_its_own_parts(document):
    machine = turbula.make_machine(document)
    before, copy = state(machine), document.copyObject(machine, False)
    copy.ForkLength = 150
    document.recompute()
    assert state(machine) == before
    assert state(copy)["driven_fork"][1][0][3] == pytest.approx(150 * 3**0.5, abs=1e-4)
    assert not set(turbula.parts_of(copy).values()) & set(turbula.parts_of(machine).values())


def test_a_machine_pasted_with_all_its_parts_into_another_document(document):
    machine, other = turbula.make_machine(document), App.newDocument()
    other.copyObject(document.Objects, False)
    other.recompute()
    (pasted,) = machines(other)
    assert (state(pasted), len(other.Objects)) == (state(machine), len(document.Objects))
    turbula.set_inputs(pasted, volume=3)
    assert state(pasted)["container"] != state(machine)["container"]


@pytest.mark.lengthy
def test_two_machines_and_two_documents_keep_apart(document):
    first, second = (turbula.make_machine(document, volume=litres) for litres in (1, 2))
    third = turbula.make_machine(App.newDocument(), volume=1)
    before = state(first), state(third)
    turbula.set_inputs(second, mechanism="piston")
    second.ShaftAngle = 40
    assert (state(first), state(third)) == before
    assert "rod" in turbula.parts_of(second)


def test_a_deleted_part_returns_and_a_renamed_one_keeps_its_name(document):
    machine = turbula.make_machine(document)
    turbula.parts_of(machine)["driving_fork"].Label = "Вилка"
    document.removeObject(turbula.parts_of(machine)["lid"].Name)
    machine.ShaftAngle = 10
    turbula.set_inputs(machine, volume=3)
    parts = turbula.parts_of(machine)
    assert (parts["driving_fork"].Label, parts["lid"].Shape.isValid()) == ("Вилка", True)


def test_a_user_s_cut_and_link_follow_a_rebuild(document):
    machine = turbula.make_machine(document)
    lid, drill = turbula.parts_of(machine)["lid"], document.addObject("Part::Cylinder", "Drill")
    drill.Radius, drill.Height = 5, 50
    drill.setExpression("Placement", f"{lid.Name}.Placement")
    cut, link = document.addObject("Part::Cut", "Vent"), document.addObject("App::Link", "Spare")
    cut.Base, cut.Tool, link.LinkedObject = lid, drill, lid
    document.recompute()
    small = lid.Shape.Volume
    turbula.set_inputs(machine, volume=4, mechanism="driven-slider")
    thickness = 2 * lid.Shape.Volume / sum(sorted(face.Area for face in lid.Shape.Faces)[-2:])
    assert lid.Shape.Volume > 1.3 * small
    assert cut.Shape.Volume == pytest.approx(lid.Shape.Volume - np.pi * 25 * thickness)
    assert (link.Shape.Volume, unsettled(document)) == (pytest.approx(lid.Shape.Volume), [])


def test_a_part_that_a_user_has_built_on_outlives_its_mechanism(document):
    machine = turbula.make_machine(document, mechanism="piston")
    link = document.addObject("App::Link", "Mine")
    link.LinkedObject = turbula.parts_of(machine)["rod"]
    turbula.set_inputs(machine, mechanism="base")
    assert ("rod" in turbula.parts_of(machine), link.Shape.Volume > 0) == (False, True)


def test_a_user_s_folder_keeps_the_part_put_into_it(document):
    machine, folder = turbula.make_machine(document), document.addObject("App::DocumentObjectGroup")
    folder.addObject(turbula.parts_of(machine)["lid"])
    turbula.set_inputs(machine, volume=3)
    assert [obj.Label for obj in folder.Group] == ["Lid"]


@pytest.mark.lengthy
def test_a_refused_edit_keeps_the_last_good_shapes_and_says_why(document, tmp_path):
    machine = turbula.make_machine(document, drive="slotted-link", crank_length=20)
    before = state(machine)
    machine.CrankOffset = 20
    document.recompute()
    assert state(machine) == before
    assert machine.Status.startswith("refused: crank_offset")
    with pytest.raises(turbula.DesignError, match="crank_offset"):
        turbula.export_step(machine, tmp_path / "stale.step")
    machine = reopened(document, tmp_path / "refused.FCStd").Turbula
    machine.CrankOffset = 5
    machine.Document.recompute()
    assert machine.Status in ("ok", "warning")


def test_without_the_addon_the_solids_are_there(document, tmp_path):
    machine = turbula.make_machine(document)
    document.saveAs(str(tmp_path / "plain.FCStd"))
    code = (
        "import sys; sys.modules['TurbulaWorkbench'] = None; sys.path += sys.argv[1:]\n"
        "import FreeCAD; d = FreeCAD.openDocument('plain.FCStd'); d.recompute()\n"
        "volume = sum(part.Shape.Volume for part in d.findObjects('Part::Feature'))\n"
        "open('volume', 'w').write(str(volume))"
    )
    subprocess.run([sys.executable, "-c", code, freecad_path()], cwd=tmp_path, check=True)
    volume = sum(part.Shape.Volume for part in turbula.parts_of(machine).values())
    assert float((tmp_path / "volume").read_text()) == pytest.approx(volume)


def test_a_newer_release_s_document_is_reported_and_left_alone(document, tmp_path):
    machine = turbula.make_machine(document)
    machine.TurbulaSchema = migrations.SCHEMA + 1
    machine.Mechanism = ["base", "from-the-future"]
    machine.Mechanism = "from-the-future"
    before = state(machine)
    machine = reopened(document, tmp_path / "newer.FCStd").Turbula
    machine.ForkLength, machine.ShaftAngle = 200, 30
    machine.Document.recompute()
    assert (state(machine), machine.Mechanism) == (before, "from-the-future")
    with pytest.raises(turbula.DesignError, match=r"newer Turbula Workbench.*Update the addon"):
        turbula.set_inputs(machine, volume=1)


def test_an_input_that_a_document_lacks_is_added_as_automatic(document, tmp_path):
    machine = turbula.make_machine(document)
    machine.removeProperty("Friction")
    machine.Automatic = [name for name in machine.Automatic if name != "Friction"]
    machine = reopened(document, tmp_path / "older.FCStd").Turbula
    assert turbula.set_inputs(machine, volume=3).inputs["friction"] == 0.1
    assert (machine.Friction, "Friction" in machine.Automatic) == (0.1, True)


def test_there_is_a_fixture_of_every_schema():
    assert [path.stem for path in FIXTURES] == [f"schema-{i + 1}" for i in range(migrations.SCHEMA)]


@pytest.mark.parametrize("path", FIXTURES, ids=lambda path: path.stem)
def test_a_document_of_every_schema_opens_whole(document, tmp_path, path):
    """These were saved by FreeCAD 0.20's GUI, so newer FreeCADs are put to the test too."""
    saved = json.loads(path.with_suffix(".json").read_text())
    assert b"0.20" in zipfile.ZipFile(path).read("Document.xml")[:400]
    opened = App.openDocument(str(shutil.copy(path, tmp_path)))
    machine = opened.Turbula
    parts = turbula.parts_of(machine)
    volumes = {key: parts[key].Shape.Volume for key in saved["volumes"]}
    assert (volumes, len(parts)) == (pytest.approx(saved["volumes"]), len(volumes))
    inputs = turbula.design_of(machine).inputs
    inputs = {**inputs, "volume": round(inputs["volume"], 2)}
    assert {name: inputs[name] for name in saved["given"]} == pytest.approx(saved["given"])
    assert json.loads(machine.Built) == pytest.approx({**saved["given"], "guard": "none"})
    assert (machine.TurbulaSchema, machine.ShaftAngle.Value, machine.Placement.Base.z) == (
        migrations.SCHEMA,
        30,
        200,
    )
    opened.Sizes.set("A1", "=140 mm")
    opened.recompute()
    assert machine.Stroke.Value == pytest.approx(
        (150**2 + 2 * 140 * 150) ** 0.5 - (150**2 + 2 * 140**2) ** 0.5
    )
    assert (opened.Spare.LinkedObject.Label, unsettled(opened)) == ("My lid", [])
    assert turbula.parts_of(machine)["lid"] == opened.Spare.LinkedObject

import re

import FreeCAD as App
import Part
import pytest
from stepread import assert_reads_back, read_back

import TurbulaWorkbench as turbula


def test_the_assembly_reads_back_with_names_volumes_and_positions(document, tmp_path):
    machine = turbula.make_machine(document, mechanism="driven-slider", drive="slotted-link")
    machine.ShaftAngle = 37
    machine.Placement = App.Placement(App.Vector(100, 20, -30), App.Rotation(20, 10, 5))
    assert_reads_back(machine, turbula.export_step(machine, tmp_path / "machine.step"))


def test_repeated_parts_are_instances_and_all_have_colours(document, tmp_path):
    machine = turbula.make_machine(document)
    text = turbula.export_step(machine, tmp_path / "machine.step").read_text()
    solids = text.count("MANIFOLD_SOLID_BREP")
    parts = turbula.parts_of(machine).values()
    folders = {part.Folder for part in parts}
    assert text.count("NEXT_ASSEMBLY_USAGE_OCCURRENCE") - len(folders) == len(parts) > solids
    assert re.findall(r"PRODUCT\('([^']*)'", text).count("Fork") == 1
    assert text.count("COLOUR_RGB") == text.count("= STYLED_ITEM") == solids


def test_the_tree_s_folders_are_sub_assemblies_as_the_user_has_left_them(document, tmp_path):
    machine = turbula.make_machine(document, volume=0.25)
    parts = turbula.parts_of(machine)
    frame = parts["wall"].getParentGroup()
    frame.Label = "Рама"
    mine, spares = (document.addObject("App::DocumentObjectGroup", n) for n in ("Mine", "Spares"))
    frame.addObject(mine)
    mine.addObject(parts["motor"])
    spares.addObject(parts["lid"])
    _, found = read_back(turbula.export_step(machine, tmp_path / "machine.step"))
    places = [found[parts[key].Label].folders for key in ("wall", "motor", "lid")]
    assert places == [("Рама",), ("Рама", "Mine"), ("Spares",)]
    assert {name for name in found if found[name].folders == ("Guard",)} == {
        part.Label for part in parts.values() if part.Folder == "Guard"
    }
    assert found["Hood"].folders == ("Guard",)


@pytest.mark.lengthy
def test_a_part_s_file_is_the_same_at_any_shaft_angle(document, tmp_path):
    machine = turbula.make_machine(document, fork_length=120)
    first = turbula.export_part_steps(machine, tmp_path / "a")
    machine.ShaftAngle, machine.Placement = 77, App.Placement(App.Vector(5, 6, 7), App.Rotation())
    second = turbula.export_part_steps(machine, tmp_path / "b")
    assert [p.read_text().split("DATA;")[1] for p in first] == [
        p.read_text().split("DATA;")[1] for p in second
    ]
    fork = Part.read(str(tmp_path / "a" / "Fork.step"))
    assert fork.Volume == pytest.approx(turbula.parts_of(machine)["driving_fork"].Shape.Volume)
    assert fork.BoundBox.ZLength == pytest.approx(machine.ForkThickness.Value, abs=1e-3)
    assert not list(tmp_path.glob("a/Screw*"))
    assert any(
        p.name.startswith("Screw") for p in turbula.export_part_steps(machine, tmp_path, True)
    )


def test_labels_stay_text(document, tmp_path):
    machine = turbula.make_machine(document, label="Змішувач 'A'; #1 \\ (x)")
    turbula.parts_of(machine)["lid"].Label = "../Кришка <b>"
    name, found = read_back(turbula.export_step(machine, tmp_path / "з пробілом" / "машина.step"))
    assert (name, "../Кришка <b>" in found) == (machine.Label, True)
    assert tmp_path / "Кришка-b.step" in turbula.export_part_steps(machine, tmp_path)

import FreeCAD as App
import numpy as np
import pytest
from support import matrix, points, reference_cases

import TurbulaWorkbench as turbula
from TurbulaWorkbench.features.lookup import FLAG, members
from TurbulaWorkbench.solver.inputs import INPUTS

SLIDER = {"mechanism": "driven-slider", "fork_length": 100, "pin_distance": 150}


def labels(machine):
    return {part.Label for part in turbula.parts_of(machine).values()}


def test_each_part_is_a_named_feature(document):
    machine = turbula.make_machine(document, drive="slotted-link", **SLIDER)
    assert labels(machine) >= {
        *(
            "Front plate",
            "Long rail 1",
            "Driving housing",
            "Driving shaft",
            "Driven clevis",
            "Hinge 1 pin",
        ),
        *("Driving fork", "Driven fork", "Container", "Lid", "Pin 1 trunnion 1", "Slider"),
        *("Guide rail 1", "Slotted link", "Sliding block", "Driven crank", "Small sprocket"),
        *("Large sprocket", "Chain", "Motor pulley", "Driven pulley", "Belt", "Motor"),
        "Driven front bearing",
    }
    assert [obj.Label for obj in document.Objects if obj.State != ["Up-to-date"]] == []


def test_inputs_are_properties_and_results_are_read_only(document):
    machine = turbula.make_machine(document, **SLIDER)
    for entry in INPUTS.values():
        assert entry.help in machine.getDocumentationOfProperty(entry.property_name)
    assert machine.ForkLength == App.Units.Quantity("10 cm")
    assert machine.Stroke.Value == pytest.approx(22.9735, abs=1e-4)
    assert "ReadOnly" in machine.getEditorMode("Stroke")
    assert "Hidden" in machine.getEditorMode("CrankLength")
    assert machine.ChargeMass.Unit == App.Units.Mass


def test_an_automatic_input_shows_its_size_until_it_is_edited(document):
    machine = turbula.make_machine(document, volume=2)
    assert "ForkLength" in machine.Automatic
    sized = machine.ForkLength.Value
    machine.ForkLength = 150
    document.recompute()
    assert "ForkLength" not in machine.Automatic
    assert machine.ShaftDistanceMax.Value == pytest.approx(150 * 3**0.5)
    assert machine.Volume.Value == pytest.approx(2e6)
    turbula.set_inputs(machine, fork_length=None)
    assert machine.ForkLength.Value == sized


@pytest.mark.parametrize("volume", [3, "3 l", 3e6])
def test_the_volume_property_takes_litres(document, volume):
    machine = turbula.make_machine(document)
    machine.Volume = volume
    document.recompute()
    assert turbula.design_of(machine).results["volume_l"] == pytest.approx(3, rel=0.01)


def test_a_spreadsheet_cell_drives_an_input(document):
    machine = turbula.make_machine(document)
    sheet = document.addObject("Spreadsheet::Sheet", "Sizes")
    sheet.set("A1", "=140 mm")
    document.recompute()
    machine.setExpression("ForkLength", "Sizes.A1")
    for length in (140, 160):
        sheet.set("A1", f"={length} mm")
        document.recompute()
        hinge = turbula.parts_of(machine)["driven_fork"].Placement.Base
        assert hinge.x == pytest.approx(length * 3**0.5)


def test_only_what_depends_on_an_input_is_rebuilt(document):
    machine = turbula.make_machine(document, drive="slotted-link", crank_length=20, **SLIDER)
    before = {key: part.Shape for key, part in turbula.parts_of(machine).items()}
    machine.CrankLength = 24
    document.recompute()
    after = turbula.parts_of(machine)
    assert after["driving_fork"].Shape.isPartner(before["driving_fork"])
    assert after["driven_crank"].Shape.Volume > before["driven_crank"].Volume


def test_changing_mechanism_and_drive_adds_and_removes_parts(document):
    machine = turbula.make_machine(document, drive="slotted-link", **SLIDER)
    first, count = labels(machine), len(document.Objects)
    machine.Mechanism, machine.Drive = "base", "belt"
    document.recompute()
    assert not labels(machine) & {"Slider", "Chain", "Slotted link"}
    assert not document.getObjectsByLabel("Slider") + document.getObjectsByLabel("Guide")
    machine.Mechanism, machine.Drive = "driven-slider", "slotted-link"
    document.recompute()
    assert (labels(machine), len(document.Objects)) == (first, count)
    assert machine.PinDistance.Value == 150


def test_the_shaft_angle_poses_the_parts_at_once(document):
    machine = turbula.make_machine(document, **SLIDER)
    _, rows = reference_cases()["mechanism=driven-slider fork_length=100 pin_distance=150"]
    parts = turbula.parts_of(machine)
    shape = parts["driven_fork"].Shape
    for row in rows:
        machine.ShaftAngle = row["shaft_angle_deg"]
        pin = parts["driven_fork"].Placement.multVec(App.Vector(100, 0, 0))
        assert list(pin) == pytest.approx(points(row, "pin2")[0], abs=2e-6)
        assert parts["slider"].Placement.Base.x == pytest.approx(row["hinge2_x_mm"], abs=2e-6)
    assert parts["driven_fork"].Shape.isPartner(shape)


def test_the_placement_moves_it_all(document):
    machine = turbula.make_machine(document, drive="slotted-link", **SLIDER)
    before = {key: matrix(part.Placement) for key, part in turbula.parts_of(machine).items()}
    machine.Placement = App.Placement(App.Vector(10, -20, 300), App.Rotation(30, 20, 10))
    document.recompute()
    for key, part in turbula.parts_of(machine).items():
        assert np.allclose(matrix(part.Shape.Placement), matrix(machine.Placement) @ before[key])


def test_warnings_and_errors_stand_in_the_tree(document):
    machine = turbula.make_machine(document, drive="slotted-link", crank_length=20, crank_offset=14)

    def flags():
        return [f for key, f in members(machine, FLAG).items() if key.startswith("pressure-angle")]

    assert [(f.Status, "44.4°" in f.Label2) for f in flags()] == [("warning", True)]
    turbula.set_inputs(machine, crank_offset=18)
    assert [(f.Status, "64.2°" in f.Label2) for f in flags()] == [("error", True)]
    assert machine.Status == "error"
    turbula.set_inputs(machine, crank_offset=None)
    assert flags() == []


def test_refused_input_adds_and_changes_nothing(document):
    with pytest.raises(turbula.DesignError, match="fork_length"):
        turbula.make_machine(document, fork_length=-5)
    assert (document.Objects, document.UndoCount) == ([], 0)
    machine = turbula.make_machine(document, **SLIDER)
    with pytest.raises(turbula.DesignError, match="pin_distance"):
        turbula.set_inputs(machine, pin_distance=90)
    assert (machine.PinDistance.Value, document.UndoCount) == (150, 1)

import FreeCAD as App
import FreeCADGui as Gui
import Part
import pytest
from window import (
    answering,
    click,
    finish,
    press,
    report_lines,
    settled,
    tree_badges,
    type_into,
    until,
    widget,
)

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.playback.player import player


def test_new_edit_animate_export_save_and_reopen(tmp_path):
    press("NewMachine")
    settled()
    finish("Ok")
    document = App.ActiveDocument
    machine = document.Turbula
    press("EditMachine")
    type_into(widget("TurbulaField_crank_length"), "20")
    type_into(widget("TurbulaField_crank_offset"), "14")
    finish("Ok")
    assert document.UndoNames == ["Edit Turbula machine", "New Turbula machine"]
    children = [child.Label for child in machine.ViewObject.Proxy.claimChildren()]
    assert "Warning: pressure-angle, sliding block" in children
    assert {"Frame", "Drive", "Guide"} < set(children)

    press("Animate")
    until(lambda: player().shaft_angle > 5)
    click(widget("TurbulaStop"))
    with answering(tmp_path / "mixer.step"):
        press("ExportStep")
    volume = sum(part.Shape.Volume for part in turbula.parts_of(machine).values())

    document.saveAs(str(tmp_path / "mixer.FCStd"))
    App.closeDocument(document.Name)
    machine = App.openDocument(str(tmp_path / "mixer.FCStd")).Turbula
    until(lambda: tree_badges("Turbula") == {"amber"})
    until(lambda: tree_badges("Warning: pressure") == {"amber"})
    assert all(part.ViewObject.isVisible() for part in turbula.parts_of(machine).values())
    Gui.Selection.addSelection(turbula.parts_of(machine)["jar"])
    press("Animate")
    until(lambda: player().shaft_angle > 5)
    lines = report_lines()
    assert any("44.4°" in line for line in lines)
    assert [line for line in lines if "Turbula: " not in line] == []
    # Last, since FreeCAD 26.3 reports this reading too.
    assert Part.read(str(tmp_path / "mixer.step")).Volume == pytest.approx(volume, rel=1e-5)

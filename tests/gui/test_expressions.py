"""Nothing that is clicked in the workbench replaces an expression."""

import FreeCADGui as Gui
import pytest
from window import answering, click, click_row, field, finish, settled, type_into, widget

import TurbulaWorkbench as turbula
from TurbulaWorkbench.features.editing import edits_towards
from TurbulaWorkbench.gui import updating
from TurbulaWorkbench.gui.design_panel.panel import edit_machine
from TurbulaWorkbench.gui.docked.dock import show_dock
from TurbulaWorkbench.gui.qt import QtWidgets


def machine_with(document, expressions, **values):
    machine = turbula.make_machine(document, guard="none", **values)
    for name, expression in expressions.items():
        machine.setExpression(name, expression)
    document.recompute()
    return machine


def test_neither_a_picture_nor_a_preset_replaces_the_mechanism_s(document):
    machine = machine_with(document, {}, mechanism="driven-slider")
    edit_machine(machine)
    click(widget("TurbulaChoose_piston"))
    machine.setExpression("Mechanism", "<<driven-slider>>")
    document.recompute()
    settled()
    assert not widget("TurbulaChoose_piston").isEnabled()
    assert widget("TurbulaChoose_driven-slider").isChecked()
    assert "<<driven-slider>>" in widget("TurbulaSummary_mechanism").text()
    presets = widget("TurbulaPresets")
    presets.activated.emit(presets.findText("2022 paper: slotted link"))
    finish("Ok")
    assert (machine.Mechanism, machine.Drive) == ("driven-slider", "slotted-link")
    assert machine.ExpressionEngine == [("Mechanism", "<<driven-slider>>")]


def test_a_mechanism_that_the_drive_s_does_not_suit_is_refused(document):
    machine = machine_with(document, {"Drive": "<<belt>>"}, mechanism="driven-slider", drive="belt")
    edit_machine(machine)
    assert not widget("TurbulaChoose_cardan").isEnabled()
    click(widget("TurbulaChoose_driving-slider"))
    assert "belt cannot turn the driving-slider mechanism" in widget("TurbulaRefusal").text()
    assert widget("TurbulaChoose_belt").isChecked()
    finish("Ok")
    assert Gui.Control.activeDialog()
    click(widget("TurbulaChoose_driven-slider"))
    type_into(field("speed"), "40")
    finish("Ok")
    assert (machine.Speed, machine.ExpressionEngine) == (40, [("Drive", "<<belt>>")])


def test_a_fix_names_the_one_in_its_way_with_or_without_the_panel(document):
    machine = machine_with(document, {"ShaftDiameter": "8 mm"}, shaft_diameter=8)
    for show in (show_dock, edit_machine):
        show(machine)
        settled()
        with answering(QtWidgets.QMessageBox.Ok) as said:
            click_row(widget("TurbulaFindings"), 1)
        assert "Shaft diameter: automatic" in said[0]
        assert "set by the expression 8" in said[0]
    finish("Ok")
    assert (machine.ShaftDiameter.Value, len(machine.ExpressionEngine)) == (8, 1)


def test_adopting_keeps_an_unused_one_and_is_refused_by_one_in_use(document):
    expressions = {"CrankLength": "20 mm", "Speed": "40"}
    machine = machine_with(document, expressions, mechanism="driven-slider", speed=40)
    given = turbula.design_of(machine).given
    with pytest.raises(turbula.DesignError, match="speed: it is set by the expression 40"):
        updating.set_inputs(machine, edits_towards(machine, {**given, "speed": 30}))
    with pytest.raises(turbula.DesignError, match="crank_length: it is set"):
        updating.set_inputs(machine, edits_towards(machine, {**given, "drive": "slotted-link"}))
    updating.set_inputs(machine, edits_towards(machine, {**given, "friction": 0.2}))
    assert (machine.Friction, machine.Speed, len(machine.ExpressionEngine)) == (0.2, 40, 2)

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from window import (
    answering,
    click,
    click_row,
    field,
    finish,
    pixels,
    press,
    settled,
    spin,
    type_into,
    widget,
)

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.qt import QtCore, QtGui, QtWidgets, main_window
from TurbulaWorkbench.gui.scene.camera import look_at
from TurbulaWorkbench.solver.inputs import INPUTS


def edit(machine):
    assert machine.ViewObject.Proxy.doubleClicked(machine.ViewObject)
    settled()


def test_the_panel_starts_with_the_volume_and_folds_the_rest(document):
    edit(turbula.make_machine(document, shaft_diameter=8))
    shown = [
        name for name in INPUTS if name not in ("mechanism", "drive") and field(name).isVisible()
    ]
    shown.sort(key=lambda name: field(name).mapToGlobal(QtCore.QPoint()).y())
    assert shown == ["volume", "charge_mass", "vessel", "construction", "speed"]
    assert widget("TurbulaFold_Parts").text() == "Parts (1 set)"
    assert widget("TurbulaVerdict").text().startswith("Do not build it yet")
    with answering(QtWidgets.QMessageBox.Yes) as said:
        click_row(widget("TurbulaFindings"), 1)
    settled()
    assert "Shaft diameter: automatic" in said[0]
    assert (widget("TurbulaFold_Parts").text(), document.Turbula.Status) == ("Parts", "error")
    finish("Ok")
    assert document.Turbula.Status == "ok"


def drawn_columns(folder):
    """Those of the 3D view's pixels that show something, and how many it has."""
    width, height = Gui.ActiveDocument.ActiveView.getSize()
    seen = pixels(App.ActiveDocument, folder, (width, height))
    return (seen.reshape(height, width, 3).min(axis=2) < 200).any(axis=0).nonzero()[0], width


def test_the_whole_preview_shows_beside_the_panel(tmp_path):
    """From 1.1 on, FreeCAD lays the panel over the 3D view."""
    press("NewMachine")
    settled()
    area = main_window().findChild(QtWidgets.QMdiArea).activeSubWindow()
    columns, width = drawn_columns(tmp_path)
    start = area.mapToGlobal(QtCore.QPoint()).x()
    form = field("volume").parentWidget()
    covered = form.mapToGlobal(QtCore.QPoint()).x() - start
    assert not set(columns) & {0, width - 1, *range(covered, covered + form.width())}
    # On FreeCAD 26.3 the panel leaves less than two fifths of the view, which it must then fill.
    free = widget("TurbulaPresets").mapToGlobal(QtCore.QPoint()).x() - start
    assert len(columns) > min(0.4 * width, 0.9 * (free if free > 0 else width))


def test_after_an_edit_the_machine_is_in_the_middle_again(document, tmp_path):
    edit(turbula.make_machine(document))
    finish("Ok")
    columns, width = drawn_columns(tmp_path)
    assert (columns[0] + columns[-1]) / 2 == pytest.approx(width / 2, rel=0.15)


def test_a_new_machine_from_pictures_and_one_number():
    press("NewMachine")
    settled()
    click(widget("TurbulaFold_Linkage"))
    click(widget("TurbulaFold_Drive"))
    assert field("fork_length").inherits("Gui::InputField")
    assert (field("crank_length").isVisible(), field("rocker_length").isVisible()) == (True, False)
    click(widget("TurbulaChoose_vertical-rocker"))
    click(widget("TurbulaChoose_belt"))
    assert "ball bearings" in widget("TurbulaSummary_mechanism").text()
    assert not widget("TurbulaChoose_piston").icon().pixmap(20, 20).isNull()
    assert (field("crank_length").isVisible(), field("rocker_length").isVisible()) == (False, True)
    assert not widget("TurbulaChoose_chain-tensioner").isEnabled()
    type_into(field("volume"), "500 ml")
    settled()
    assert widget("TurbulaHeadline").text().startswith("0.5")
    assert (
        widget("TurbulaAuto_volume").isChecked(),
        widget("TurbulaAuto_fork_length").isChecked(),
    ) == (False, True)
    assert (field("volume").font().italic(), field("fork_length").font().italic()) == (False, True)
    forks, document = field("fork_length").text(), App.ActiveDocument
    assert document.Objects == []
    finish("Ok")
    machine = document.Turbula
    assert turbula.design_of(machine).given == {
        "mechanism": "vertical-rocker",
        "drive": "belt",
        "volume": 0.5,
        "vessel": "jar",
    }
    assert (forks, document.UndoCount) == (f"{machine.ForkLength.Value:g} mm", 1)


def test_the_view_follows_and_cancel_leaves_the_document_as_it_was(document, tmp_path):
    machine = turbula.make_machine(document)
    look_at(machine)
    before, content = pixels(machine.Document, tmp_path), document.Content
    edit(machine)
    first = pixels(machine.Document, tmp_path)
    click(widget("TurbulaChoose_twin-telescopic"))
    type_into(field("speed"), "30")
    # The panel answers at once, before the solver has.
    assert field("speed").text() == "30"
    settled()
    assert (abs(pixels(machine.Document, tmp_path) - first).max(axis=1) > 40).mean() > 0.005
    finish("Cancel")
    assert (document.Content, document.UndoCount) == (content, 1)
    assert (abs(pixels(machine.Document, tmp_path) - before).max(axis=1) > 40).mean() < 0.001


def test_cancelling_the_first_machine_leaves_no_document():
    press("NewMachine")
    finish("Cancel")
    assert App.listDocuments() == {}


@pytest.mark.parametrize(
    ("name", "text", "says"),
    [("fork_length", "1,200", "ambiguous"), ("crank_offset", "25", "6.67 mm would do")],
)
def test_a_refused_value_is_marked_at_its_field(document, name, text, says):
    machine = turbula.make_machine(document, drive="slotted-link", crank_length=20)
    edit(machine)
    type_into(field(name), text)
    settled()
    reason = widget(f"TurbulaRefusal_{name}")
    assert (reason.isVisible(), says in reason.text()) == (True, True)
    finish("Ok")
    assert (bool(Gui.Control.activeDialog()), field(name).text(), document.UndoCount) == (
        True,
        text,
        1,
    )
    click(widget(f"TurbulaAuto_{name}"), QtCore.QPoint(8, 10))
    settled()
    assert not reason.isVisible()
    finish("Ok")
    assert not Gui.Control.activeDialog()


def test_the_question_asks_how_it_is_built_and_a_kit_is_a_preset(document):
    press("NewMachine")
    assert field("construction").isVisible()
    assert not field("printer_bed").isVisible()
    presets = widget("TurbulaPresets")
    presets.activated.emit(presets.findText("Kit for a jar of 110 × 220"))
    settled()
    assert field("printer_bed").isVisible()
    finish("Ok")
    assert (document.Turbula.Construction, document.Turbula.Drive) == ("kit", "direct")
    assert document.Turbula.FilamentMassKg < 3


def test_choosing_a_kit_gives_up_a_drive_that_it_cannot_have(document):
    press("NewMachine")
    choice = field("construction")
    choice.setCurrentIndex(choice.findText("kit"))
    choice.activated.emit(choice.currentIndex())
    settled()
    finish("Ok")
    assert (document.Turbula.Construction, document.Turbula.Drive) == ("kit", "direct")


def test_a_preset_gives_the_paper_s_example(document):
    press("NewMachine")
    presets = widget("TurbulaPresets")
    presets.activated.emit(presets.findText("2022 paper: slotted link"))
    settled()
    assert field("crank_offset").text() == "6.7 mm"
    finish("Ok")
    assert document.Turbula.DrivenSpeedMaxRadS == pytest.approx(12.6 * (1 - 6.7 / 20), abs=1e-4)


@pytest.mark.parametrize("schema", [0, 2, 3, 5])
def test_typing_is_the_same_in_german_and_in_imperial_units(document, schema):
    """Schemas 2, 3 and 5 are US customary, imperial decimal and US building units."""
    machine = turbula.make_machine(
        document, drive="cardan", fork_length=123.456789, speed="6.3 rad/s"
    )
    usual, before = QtCore.QLocale(), App.Units.getSchema()
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    App.Units.setSchema(schema)
    try:
        edit(machine)
        typed = {
            "container_length": "120,5",
            "container_diameter": "4.5in",
            "cardan_angle": "0,00",
            "fork_thickness": "12.5",
            "key_length": "20",
        }
        for name, text in typed.items():
            type_into(field(name), text)
            QtWidgets.QApplication.sendEvent(field(name), QtCore.QEvent(QtCore.QEvent.Leave))
            field(name).clearFocus()
        finish("Ok")
    finally:
        QtCore.QLocale.setDefault(usual)
        App.Units.setSchema(before)
    given = turbula.design_of(machine).given
    assert [given[name] for name in (*typed, "fork_length")] == pytest.approx(
        [120.5, 114.3, 0, 12.5, 20, 123.456789], rel=1e-10
    )
    assert given["speed"] == pytest.approx(60.16056849, rel=1e-9)


def test_an_expression_is_shown_and_kept(document):
    machine = turbula.make_machine(document)
    machine.setExpression("ForkLength", "100 mm + 40 mm")
    document.recompute()
    edit(machine)
    assert (field("fork_length").text(), field("fork_length").isEnabled()) == ("140 mm", False)
    type_into(field("speed"), "40 rpm")
    finish("Ok")
    assert (machine.Speed, len(machine.ExpressionEngine)) == (40, 1)


@pytest.mark.parametrize("busy", [False, True])
def test_closing_the_document_with_the_panel_open(document, busy):
    edit(turbula.make_machine(document))
    if busy:
        type_into(field("volume"), "5")
        spin(0.3)
    App.closeDocument(document.Name)
    spin(1)
    assert not Gui.Control.activeDialog()
    assert not widget("TurbulaDock").isVisible()
    # FreeCAD 26.3 would hand a panel that is left over to a later document.
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
    assert main_window().findChildren(QtWidgets.QWidget, "TurbulaPresets") == []


def test_a_second_panel_is_turned_away(document):
    machine = turbula.make_machine(document)
    edit(machine)
    with answering(QtWidgets.QMessageBox.Ok) as said:
        edit(machine)
    assert said == ["Finish the task that is open first."]


def test_ok_keeps_what_was_changed_outside_the_panel(document):
    machine = turbula.make_machine(document, speed=50, charge_mass=1 / 3)
    turbula.set_inputs(machine, drive="cardan")
    edit(machine)
    type_into(field("clearance"), "3")
    document.undo()
    machine.Speed = 45
    machine.setExpression("Friction", "0.2")
    document.recompute()
    settled()
    assert (field("speed").text(), widget("TurbulaChoose_belt").isChecked()) == ("45 rpm", True)
    assert (field("friction").isEnabled(), field("clearance").text()) == (False, "3")
    finish("Ok")
    assert (machine.Speed, machine.Drive, machine.Clearance.Value) == (45, "belt", 3)
    assert (machine.Friction, machine.ChargeMass.Value) == (0.2, 1 / 3)


def test_what_was_typed_wins_over_a_change_outside_the_panel(document):
    machine = turbula.make_machine(document)
    edit(machine)
    type_into(field("speed"), "40")
    turbula.set_inputs(machine, speed=45, mechanism="piston")
    finish("Ok")
    assert (machine.Speed, machine.Mechanism) == (40, "piston")


def test_a_remedy_changes_the_panel_s_mechanism(document):
    edit(turbula.make_machine(document, mechanism="crank"))
    with answering(QtWidgets.QMessageBox.Yes):
        click_row(widget("TurbulaFindings"), 1)
    settled()
    finish("Ok")
    assert (document.Turbula.Mechanism, document.Turbula.Status) == ("vertical-rocker", "ok")


def test_a_mechanism_that_cannot_take_the_jar_is_refused():
    press("NewMachine")
    click(widget("TurbulaChoose_twin-hinged"))
    settled()
    assert "cannot take a jar" in widget("TurbulaRefusal_vessel").text()


def test_showing_and_leaving_a_field_keeps_its_text():
    """FreeCAD would round it, and convert its unit."""
    press("NewMachine")
    spin(0.3)
    assert (field("volume").text(), field("volume").selectedText()) == ("2 l", "2 l")
    type_into(field("jar_diameter"), "4.3215 in")
    left = QtGui.QFocusEvent(QtCore.QEvent.FocusOut)
    QtWidgets.QApplication.sendEvent(field("jar_diameter"), left)
    spin()
    assert field("jar_diameter").text() == "4.3215 in"

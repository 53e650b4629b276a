"""What a hand does without thinking: the wheel, a click, Enter, waiting, and coming back."""

import FreeCAD as App
import FreeCADGui as Gui
from window import (
    APP,
    answering,
    click,
    field,
    finish,
    press,
    settled,
    spin,
    type_into,
    until,
    widget,
)

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.dialogs import progress_bar
from TurbulaWorkbench.gui.docked.dock import dock
from TurbulaWorkbench.gui.qt import Qt, QtCore, QtGui, QtWidgets, run_dialog


def key(target, code):
    APP.sendEvent(target, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, code, Qt.NoModifier))
    spin()


def wheel(target, notches):
    at = QtCore.QPointF(target.rect().center())
    turned = QtCore.QPoint(), QtCore.QPoint(0, 120 * notches)
    state = Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False
    APP.sendEvent(target, QtGui.QWheelEvent(at, at, *turned, *state))


def test_the_wheel_a_click_and_enter_lose_nothing_in_the_panel():
    press("NewMachine")
    settled()
    document, diameter = App.ActiveDocument, field("jar_diameter")
    APP.sendEvent(diameter, QtGui.QFocusEvent(QtCore.QEvent.FocusIn, Qt.MouseFocusReason))
    click(diameter)
    assert diameter.selectedText() == diameter.text() != ""

    field("volume").setSelection(0, 1)
    back = QtGui.QFocusEvent(QtCore.QEvent.FocusIn, Qt.ActiveWindowFocusReason)
    APP.sendEvent(field("volume"), back)
    spin()
    assert field("volume").selectedText() == "2 l"

    type_into(field("volume"), "0.5")
    for notches in (-1, 1):
        for target in (widget("TurbulaPresets"), field("vessel"), field("volume")):
            wheel(target, notches)
            assert (field("volume").text(), field("vessel").currentText()) == ("0.5", "jar")
    key(field("volume"), Qt.Key_Return)
    settled()
    assert (bool(Gui.Control.activeDialog()), document.Objects) == (True, [])
    key(field("volume"), Qt.Key_Return)
    until(lambda: document.Objects)
    assert turbula.design_of(document.Turbula).given["volume"] == 0.5


def test_a_finding_calls_an_input_as_the_panel_does():
    press("NewMachine")
    type_into(field("shaft_diameter"), "10")
    settled()
    assert "a larger “Shaft diameter”" in widget("TurbulaFindings").item(0).text()
    finish("Cancel")


def test_a_short_job_s_progress_does_not_return_over_the_question_that_follows():
    with progress_bar("Brief") as progress:
        progress(0, 3)
    # Qt would show it after four seconds, unless it has been deleted, as it is not in a dialog.
    loop = QtCore.QEventLoop()
    shown, timer = [], QtCore.QTimer()
    timer.timeout.connect(lambda: shown.append(APP.activeModalWidget()))
    timer.start(200)
    QtCore.QTimer.singleShot(4600, loop.quit)
    run_dialog(loop)
    timer.stop()
    assert set(shown) == {None}


def test_an_opened_machine_shows_its_verdict(document, tmp_path):
    turbula.make_machine(document, guard="none")
    document.saveAs(str(tmp_path / "a.FCStd"))
    App.closeDocument(document.Name)
    assert not dock().isVisible()
    App.openDocument(str(tmp_path / "a.FCStd"))
    until(dock().isVisible, 10)
    assert "guard" in widget("TurbulaFindings").item(0).text()


def test_a_pack_among_other_files_gets_its_own_folder_and_says_where(document, tmp_path):
    turbula.make_machine(document, guard="none").Label = "A/B"
    (tmp_path / "notes.txt").write_text("mine")
    box = QtWidgets.QMessageBox
    with answering(tmp_path, box.Ok) as said:
        press("ExportPack")
    (folder,) = (each for each in tmp_path.iterdir() if each.name != "notes.txt")
    assert ((folder / "report.html").is_file(), str(folder) in said[0]) == (True, True)
    with answering(tmp_path, box.No) as said:
        press("ExportPack")
    assert said == [f"{folder} already holds a pack. Replace it?"]

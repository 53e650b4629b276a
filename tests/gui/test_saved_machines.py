"""In the window, an outdated machine is rebuilt only when its user agrees."""

import sys

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from releases import assert_as_saved, later_release, open_saved, reopened, same, solids
from window import (
    answering,
    finish,
    press,
    report_lines,
    settled,
    spin,
    tree_badges,
    type_into,
    until,
    widget,
)

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.playback.player import player
from TurbulaWorkbench.gui.qt import QtWidgets

YES, NO = QtWidgets.QMessageBox.Yes, QtWidgets.QMessageBox.No


@pytest.fixture
def outdated(document, tmp_path):
    saved = solids(turbula.make_machine(document, mechanism="driven-slider"))
    with later_release(9.0):
        yield reopened(document, tmp_path / "saved.FCStd").Turbula, saved


def in_property_editor(name, value):
    """What FreeCAD's property editor runs."""
    App.setActiveTransaction(f"Edit {name}")
    Gui.doCommand(f"App.ActiveDocument.Turbula.{name} = {value!r}")
    Gui.doCommand("App.ActiveDocument.recompute()")
    App.closeActiveTransaction()
    spin(0.3)


def in_panel(machine):
    machine.ViewObject.Proxy.doubleClicked(machine.ViewObject)
    settled()
    type_into(widget("TurbulaField_speed"), "55")
    settled()
    finish("Ok")
    Gui.Control.closeDialog()


ACTS = {
    "update": lambda machine: press("UpdateMachine"),
    "play": lambda machine: (press("Animate"), player().stop()),
    "panel": in_panel,
    "property": lambda machine: in_property_editor("Speed", 55),
    "pose": lambda machine: in_property_editor("ShaftAngle", 55),
}


@pytest.mark.parametrize("act", ACTS)
def test_it_asks_and_no_leaves_the_machine_as_it_was(outdated, act):
    machine, saved = outdated
    with answering(NO) as texts:
        ACTS[act](machine)
    machine.touch()
    machine.Document.recompute()
    assert (len(texts), "Parts of another shape" in texts[0], "Why" in texts[0]) == (1, True, True)
    assert (same(solids(machine), saved), machine.Status[:8]) == (True, "outdated")
    assert (machine.Speed, "Speed" in machine.Automatic, machine.ShaftAngle.Value) == (60, True, 0)

    with answering(YES):
        ACTS[act](machine)
    assert (machine.Outdated, same(solids(machine), saved)) == (False, False)
    assert (55 in (machine.Speed, machine.ShaftAngle.Value)) == (act not in ("update", "play"))
    machine.Document.undo()
    assert same(solids(machine), saved)


def test_the_pack_asks_and_step_does_not(outdated, tmp_path):
    machine, saved = outdated
    with answering(NO):
        press("ExportPack")
    with answering(tmp_path / "a.step") as texts:
        press("ExportStep")
    assert (texts, (tmp_path / "a.step").exists(), same(solids(machine), saved)) == ([], True, True)


def test_a_script_in_the_window_is_not_asked(outdated):
    machine, _ = outdated
    with answering() as texts:
        turbula.animate(machine)
        until(lambda: player().shaft_angle > 0)
    assert (texts, machine.Outdated) == ([], False)


def test_the_tree_shows_it(outdated):
    spin(0.3)
    assert (tree_badges("Turbula"), tree_badges("Outdated")) == ({"blue"}, {"amber"})
    assert any("would build it differently" in line for line in report_lines())


def test_a_machine_that_is_up_to_date_says_so(document):
    turbula.make_machine(document)
    with answering(QtWidgets.QMessageBox.Ok) as texts:
        press("UpdateMachine")
    assert (texts, document.UndoCount) == (
        ["This release builds the machine Turbula just as it is."],
        1,
    )


def test_an_old_document_with_a_user_s_cut_looks_as_it_did(tmp_path):
    opened, saved = open_saved("moved-and-cut", tmp_path)
    spin(0.2)
    opened.recompute()
    assert_as_saved(opened, saved)
    hidden = [obj.Name for obj in opened.findObjects("Part::Feature") if not obj.Visibility]
    assert hidden == ["Lid", "Drill"]


def test_an_autosave_during_play_recovers_the_document_s_pose(document, tmp_path):
    machine = turbula.make_machine(document, drive="slotted-link")
    saved = solids(machine)
    turbula.animate(machine).seek(100)
    # As the autosave does, this writes the document without telling any observer.
    content = document.dumpContent()
    assert not same(solids(machine), saved)
    App.closeDocument(document.Name)
    recovered = App.newDocument()
    recovered.restoreContent(content)
    recovered.recompute()
    assert same(solids(recovered.Turbula), saved)


def test_without_numpy_a_command_says_so(monkeypatch):
    monkeypatch.setitem(sys.modules, "numpy", None)
    with answering(QtWidgets.QMessageBox.Ok) as texts:
        press("NewMachine")
    assert "needs numpy" in texts[0]


@pytest.mark.parametrize("name", ["ShaftAngle", "Speed"])
def test_no_holds_an_edit_that_an_expression_makes(outdated, name):
    machine, saved = outdated
    with answering(NO) as texts:
        Gui.doCommand(f"App.ActiveDocument.Turbula.setExpression({name!r}, '40')")
        Gui.doCommand("App.ActiveDocument.recompute()")
        spin(0.3)
    machine.touch()
    machine.Document.recompute()
    assert (len(texts), same(solids(machine), saved), machine.Outdated) == (1, True, True)

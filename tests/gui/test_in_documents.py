"""What only shows with the GUI: colours, drawings, views, and faults that other addons shipped."""

import zipfile

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from stepread import assert_reads_back
from support import CHECKOUT, DATA
from window import (
    WITH_PARTS,
    answering,
    click,
    pixels,
    press,
    report_lines,
    report_view,
    spin,
    until,
    widget,
)

import TurbulaWorkbench as turbula
from TurbulaWorkbench.cli import jobs
from TurbulaWorkbench.cli.launch import run_job
from TurbulaWorkbench.features.lookup import machines
from TurbulaWorkbench.gui.playback.player import player
from TurbulaWorkbench.gui.qt import QtWidgets, main_window


def test_a_user_s_colour_outlasts_a_rebuild_and_reaches_the_step_file(document, tmp_path):
    machine = turbula.make_machine(document)
    lid = turbula.parts_of(machine)["lid"]
    lid.ViewObject.ShapeColor = (1.0, 0.0, 1.0)
    turbula.set_inputs(machine, volume=3)
    assert lid.ViewObject.ShapeColor[:3] == (1, 0, 1)
    text = turbula.export_step(machine, tmp_path / "a.step").read_text()
    assert "COLOUR_RGB('',1.000000000000E+00,0.000000000000E+00,1.000000000000E+00)" in text


def test_a_drawing_of_a_part_follows_a_rebuild(document):
    machine = turbula.make_machine(document, fork_length=100)
    page, template = (
        document.addObject(f"TechDraw::Draw{kind}") for kind in ("Page", "SVGTemplate")
    )
    view, page.Template = document.addObject("TechDraw::DrawViewPart"), template
    page.addView(view)
    view.Source, view.Direction = [turbula.parts_of(machine)["driving_fork"]], App.Vector(0, 0, 1)
    document.recompute()

    def drawn():
        return sum(edge.Length for edge in view.getVisibleEdges())

    until(drawn)
    before = drawn()
    turbula.set_inputs(machine, fork_length=150)
    until(lambda: drawn() > 1.3 * before)
    assert "Invalid" not in view.State


def test_duplicating_a_machine_gives_a_second_that_works(document):
    machine = turbula.make_machine(document)
    Gui.Selection.addSelection(machine)
    with answering(WITH_PARTS):
        Gui.runCommand("Std_DuplicateSelection")
    spin()
    _, copy = machines(document)
    assert turbula.parts_of(copy).keys() == turbula.parts_of(machine).keys()
    assert turbula.parts_of(copy)["driving_fork"].ViewObject.ShapeColor[2] > 0.8


def test_what_the_command_line_built_shows_without_the_addon_s_help(tmp_path):
    job = {"inputs": {}, "folder": str(tmp_path), "shaft_angle": 0, "stl": False}
    run_job("build", {**job, "drawings": False}, None)
    # With the proxy's module renamed, it is a document from an addon that is not installed.
    with zipfile.ZipFile(tmp_path / "machine.FCStd") as built, zipfile.ZipFile(
        tmp_path / "bare.FCStd", "w", zipfile.ZIP_DEFLATED
    ) as bare:
        for name in built.namelist():
            bare.writestr(name, built.read(name).replace(b"TurbulaWorkbench", b"NotInstalled"))
    for name in ("bare", "machine"):
        parts = App.openDocument(str(tmp_path / f"{name}.FCStd")).findObjects("Part::Feature")
        assert len(parts) > 50
        assert all(part.ViewObject.isVisible() and part.Shape.isValid() for part in parts)
        assert parts[0].ViewObject.ShapeColor[:3] == pytest.approx((0.20, 0.48, 0.86), abs=0.01)
        report_view().clear()
    assert App.ActiveDocument.Turbula.ViewObject.Proxy.claimChildren()


def test_a_reopened_document_plays_with_its_colours():
    machine = App.openDocument(str(DATA / "schema-1.FCStd")).Turbula
    assert turbula.parts_of(machine)["lid"].ViewObject.ShapeColor[:3] == (1, 0, 0)
    with answering(QtWidgets.QMessageBox.Yes):
        press("Animate")
    until(lambda: abs(player().shaft_angle - 30) > 5)
    assert player().playing
    assert turbula.parts_of(machine)["lid"].ViewObject.ShapeColor[:3] == (1, 0, 0)


def test_the_command_line_s_window_plays_and_has_a_tree(document, tmp_path):
    turbula.make_machine(document).ShaftAngle = 30
    document.saveCopy(str(tmp_path / "machine.FCStd"))
    for combo in main_window().findChildren(QtWidgets.QDockWidget, "Combo View"):
        combo.hide()
    jobs.show(str(tmp_path / "machine.FCStd"))
    until(lambda: abs(player().shaft_angle - 30) > 5)
    trees = main_window().findChildren(QtWidgets.QTreeWidget)
    assert any(tree.isVisible() for tree in trees if tree.inherits("Gui::TreeWidget"))


def test_a_slow_animation_stops_at_once(document):
    turbula.make_machine(document, speed=0.01)
    press("Animate")
    widget("TurbulaRate").setCurrentIndex(4)
    until(lambda: player().shaft_angle > 0)
    click(widget("TurbulaStop"))
    widget("TurbulaRate").setCurrentIndex(0)
    spin(0.2)
    assert (player().playing, player().shaft_angle) == (False, 0)


def test_step_keeps_positions_and_hidden_parts_whatever_the_preferences(document, tmp_path):
    machine = turbula.make_machine(document)
    machine.Placement = App.Placement(App.Vector(300, 0, 50), App.Rotation(40, 0, 0))
    turbula.parts_of(machine)["motor"].Visibility = False
    preferences = App.ParamGet("User parameter:BaseApp/Preferences/Mod/Import")
    for name in ("ExportHiddenObject", "ExportKeepPlacement"):
        preferences.SetBool(name, False)
    assert_reads_back(machine, turbula.export_step(machine, tmp_path / "machine.step"))


def test_nothing_reads_the_text_of_freecad_s_version():
    """A distribution's build has words in it."""
    sources = (CHECKOUT / "TurbulaWorkbench").rglob("*.py")
    assert [
        p.name
        for p in sources
        if any(w in p.read_text("utf-8") for w in (".Version(", "BuildVersion"))
    ] == []
    assert "TurbulaWorkbench" in Gui.listWorkbenches()


def test_opening_a_newer_release_s_document_says_so(document, tmp_path):
    turbula.make_machine(document).TurbulaSchema += 1
    document.saveCopy(str(tmp_path / "newer.FCStd"))
    App.openDocument(str(tmp_path / "newer.FCStd"))
    assert any("saved by a newer Turbula Workbench" in line for line in report_lines())


def test_a_machine_from_the_console_is_in_view(document, tmp_path):
    machine = turbula.make_machine(document)
    assert 0.15 < (pixels(machine.Document, tmp_path) < 250).any(axis=1).mean() < 0.7

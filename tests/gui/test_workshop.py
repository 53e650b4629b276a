"""Drawings and the assembly, in the window."""

import re
from pathlib import Path
from types import SimpleNamespace

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
import TechDraw
from pdfread import pages
from stepread import assert_reads_back
from window import answering, pixels, press, spin, until

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui import dialogs
from TurbulaWorkbench.gui.docked.dock import dock
from TurbulaWorkbench.gui.playback.player import player
from TurbulaWorkbench.gui.qt import QtCore, QtGui, QtWidgets
from TurbulaWorkbench.gui.scene.camera import look_at


def test_the_drawings_are_written_and_a_sheet_needs_a_part(document, tmp_path):
    turbula.make_machine(document, guard="none")
    with answering(tmp_path / "sheets", QtWidgets.QMessageBox.Ok) as said:
        press("ExportDrawings")
        press("PartSheet")
    assert len(pages(tmp_path / "sheets.pdf")) > 25
    assert "Select a made part" in said[0]


def entities(page, path):
    """Of the page's DXF as TechDraw writes it, each by its group codes."""
    TechDraw.writeDXFPage(page, str(path))
    lines, found = path.read_text(encoding="ascii").splitlines(), []
    for code, value in zip(map(int, lines[::2]), lines[1::2]):
        found.append({0: value}) if code == 0 else found and found[-1].update({code: value})
    return found


def projected():
    """From FreeCAD 0.21 on, TechDraw finds a view's edges and then its faces in other threads."""
    for _ in range(3):
        spin()
        QtCore.QThreadPool.globalInstance().waitForDone()
    spin()


def assert_whole_sheet(page, fork, tmp_path):
    projected()
    for each in (page, page.Template, *page.Views):
        each.touch()
    page.Document.recompute()
    projected()
    assert [each.Name for each in page.Document.Objects if not each.isValid()] == []
    assert (page.Label, page.Template.Width.Value) == ("Fork sheet", 420)
    assert "aluminium 6082-T6" in Path(page.Template.PageResult).read_text(encoding="utf-8")
    found = entities(page, tmp_path / "sheet.dxf")
    texts = {
        each[1]: complex(float(each[11]), float(each[21])) for each in found if each[0] == "TEXT"
    }
    assert any(text.startswith("\\U+00D8") for text in texts)
    # The title block is at the lower right, within a frame of 20 mm at the left and 10 elsewhere.
    assert abs(texts["aluminium 6082-T6"] - (285 + 39j)) < 5
    ends = np.array([[float(e[c]) for c in (10, 20, 11, 21)] for e in found if e[0] == "LINE"])
    points = ends.reshape(-1, 2)
    assert [*points.min(axis=0), *points.max(axis=0)] == pytest.approx([20, 10, 410, 287])
    # The fork's thickness, at the sheet's scale, is the length of some line among the views.
    (scale,) = (text.split(":") for text in texts if re.fullmatch(r"\d+:\d+", text))
    lengths = np.hypot(*(ends[:, :2] - ends[:, 2:])[ends[:, 0] < 270].T)
    assert abs(lengths - fork * int(scale[0]) / int(scale[1])).min() < 0.01
    assert ((ends[:, 0] > 270) & (ends[:, 1] == 19) & (ends[:, 3] == 19)).any()


def test_a_sheet_outlasts_recomputing_undoing_and_reopening_and_has_a_dxf(document, tmp_path):
    machine = turbula.make_machine(document, volume=0.25, guard="none")
    thickness, before = machine.ForkThickness.Value, len(document.Objects)
    Gui.Selection.addSelection(turbula.parts_of(machine)["driven_fork"])
    press("PartSheet")
    assert Gui.activeWorkbench().name() == "TurbulaWorkbench"
    assert_whole_sheet(document.Sheet, thickness, tmp_path)
    document.undo()
    spin()
    assert len(document.Objects) == before
    document.redo()
    projected()
    document.saveAs(str(tmp_path / "a.FCStd"))
    App.closeDocument(document.Name)
    assert_whole_sheet(App.openDocument(str(tmp_path / "a.FCStd")).Sheet, thickness, tmp_path)


def test_a_letter_that_no_font_has_gets_a_message(document):
    machine = turbula.make_machine(document, label="Mixer \U0010fff0", volume=0.25, guard="none")
    Gui.Selection.addSelection(turbula.parts_of(machine)["lid"])
    with answering(QtWidgets.QMessageBox.Ok) as said:
        press("PartSheet")
    assert said[0].startswith("No font on this computer has \U0010fff0")
    projected()


def test_step_is_read_back_with_its_folders_and_colours(document, tmp_path):
    machine = turbula.make_machine(document, volume=0.25)
    machine.Placement = App.Placement(App.Vector(300, 0, 50), App.Rotation(40, 0, 10))
    turbula.parts_of(machine)["wall"].ViewObject.ShapeColor = (0.8, 0.2, 0.4)
    found = assert_reads_back(machine, turbula.export_step(machine, tmp_path / "machine.step"))
    assert found["Front plate"].colour == pytest.approx((0.8, 0.2, 0.4), abs=0.01)


def test_the_assembly_plays_and_leaves_the_document_as_it_was(document, tmp_path):
    machine = turbula.make_machine(document, guard="none")
    steps, lid = turbula.design_of(machine).assembly_steps, turbula.parts_of(machine)["lid"]
    look_at(machine)

    def drawn():
        return int((pixels(document, tmp_path).reshape(-1, 3).min(axis=1) < 240).sum())

    whole, pose = drawn(), lid.Placement
    press("PlayAssembly")
    player().pause()
    assert (player().step, dock().pressure.text()) == (
        steps[0],
        f"Step 1 of {len(steps)}: {steps[0].title}",
    )
    assert 0 < drawn() < 0.3 * whole
    player().play_assembly(len(steps) - 1)
    until(lambda: not player().playing)
    spin()
    assert (player().step, drawn()) == (None, whole)
    assert lid.Placement.Base.isEqual(pose.Base, 1e-9)
    assert document.UndoCount == 1


class Desktop(QtCore.QObject):
    """Takes what would go to a browser or a file manager."""

    def __init__(self):
        super().__init__()
        self.opened = []

    @QtCore.Slot(QtCore.QUrl)
    def show(self, address):
        self.opened.append(Path(address.toLocalFile()))


@pytest.mark.parametrize(("title", "name"), [("the report", "report.html"), ("the folder", "")])
def test_a_pack_opens_from_its_last_message(document, tmp_path, title, name):
    turbula.make_machine(document, volume=0.25)
    (folder := tmp_path / "мої #1 & 50%").mkdir()
    desktop = Desktop()
    QtGui.QDesktopServices.setUrlHandler("file", desktop, "show")
    try:
        with answering(folder, f"Open {title}"):
            press("ExportPack")
    finally:
        QtGui.QDesktopServices.unsetUrlHandler("file")
    assert desktop.opened == [folder / name]
    assert desktop.opened[0].exists()


def test_a_desktop_that_cannot_open_a_file_says_where_it_is(monkeypatch, tmp_path):
    refusing = SimpleNamespace(openUrl=lambda _address: False)
    monkeypatch.setattr(dialogs.QtGui, "QDesktopServices", refusing)
    with answering("Open", QtWidgets.QMessageBox.Ok) as said:
        dialogs.message_box("Written.", files={"Open": tmp_path})
    assert said[1].endswith(str(tmp_path))

"""Drawings and the assembly, in the window."""

from pathlib import Path
from types import SimpleNamespace

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from pdfread import pages
from window import answering, pixels, press, spin, until

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui import dialogs
from TurbulaWorkbench.gui.camera import look_at
from TurbulaWorkbench.gui.dock import dock
from TurbulaWorkbench.gui.player import player
from TurbulaWorkbench.gui.qt import QtCore, QtGui, QtWidgets


def test_the_drawings_are_written_and_a_sheet_becomes_a_page(document, tmp_path):
    machine = turbula.make_machine(document, guard="none")
    with answering(tmp_path / "sheets", QtWidgets.QMessageBox.Ok) as said:
        press("ExportDrawings")
        press("PartSheet")
    assert len(pages(tmp_path / "sheets.pdf")) > 25
    assert "Select a made part" in said[0]
    Gui.Selection.addSelection(turbula.parts_of(machine)["driven_fork"])
    press("PartSheet")
    assert Gui.activeWorkbench().name() == "TurbulaWorkbench"
    document.saveAs(str(tmp_path / "a.FCStd"))
    App.closeDocument(document.Name)
    page = App.openDocument(str(tmp_path / "a.FCStd")).Sheet
    assert (page.Label, page.Template.Width.Value) == ("Fork sheet", 420)
    with open(page.Template.PageResult, encoding="utf-8") as sheet:
        assert "aluminium 6082-T6" in sheet.read()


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
    monkeypatch.setattr(dialogs, "QtGui", SimpleNamespace(QDesktopServices=refusing))
    with answering("Open", QtWidgets.QMessageBox.Ok) as said:
        dialogs.message_box("Written.", files={"Open": tmp_path})
    assert said[1].endswith(str(tmp_path))

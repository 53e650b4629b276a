"""The dock, the studies and the exports."""

import subprocess

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
from PIL import Image
from window import (
    answering,
    click,
    click_row,
    fits_a_small_screen,
    pixels,
    press,
    spin,
    type_into,
    until,
    widget,
)

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.dialogs import message_box
from TurbulaWorkbench.gui.docked.dock import dock
from TurbulaWorkbench.gui.playback.player import player
from TurbulaWorkbench.gui.qt import QtCore, QtGui, QtWidgets, load_icon
from TurbulaWorkbench.gui.scene.camera import look_at
from TurbulaWorkbench.paths import RESOURCES

YES, NO, OK = (getattr(QtWidgets.QMessageBox, name) for name in ("Yes", "No", "Ok"))
JAMMING = {"drive": "slotted-link", "crank_length": 20, "crank_offset": 18}


def cancel(dialog):
    dialog.findChild(QtWidgets.QPushButton).click()


def test_the_plots_cursor_is_tied_to_the_animation_both_ways(document):
    turbula.make_machine(document, mechanism="driven-slider", drive="slotted-link")
    press("Check")
    dock().tabs.setCurrentWidget(dock().plots)
    spin()
    assert list(dock().plots.views) == [
        "speeds",
        "accelerations",
        "pressure",
        "stroke",
        "clearance",
        "torque",
    ]
    plot = widget("TurbulaPlot_speeds")
    assert len(plot.plot.curves) == 4
    assert (plot.plot.unit, plot.plot.curves[2].values[0]) == ("rpm", pytest.approx(60))
    chart = plot.chart()[0]
    click(plot, QtCore.QPoint(round(chart.left + (chart.right - chart.left) / 4), 80))
    assert player().shaft_angle == pytest.approx(90, abs=1)
    before = plot.grab().toImage()
    widget("TurbulaScrub").setValue(4 * 200)
    assert [view.cursor_at for view in dock().plots.views.values()] == [200] * 6
    assert plot.grab().toImage() != before


def lightness(image):
    image = image.convertToFormat(QtGui.QImage.Format_RGBA8888)
    rgba = np.frombuffer(bytes(image.constBits()), np.uint8).reshape(-1, 4)
    return rgba[rgba[:, 3] > 200, :3] @ [0.3, 0.59, 0.11]


@pytest.mark.parametrize(("text", "ground"), [("black", 240), ("white", 45)])
def test_plots_and_icons_stand_out_in_light_and_dark_themes(document, text, ground):
    turbula.make_machine(document, drive="cardan")
    press("Check")
    dock().tabs.setCurrentWidget(dock().plots)
    dock().setStyleSheet(f"QWidget {{ color: {text} }}")
    spin()
    try:
        assert (abs(lightness(widget("TurbulaPlot_speeds").chart()[1]) - ground) > 90).mean() > 0.95
    finally:
        dock().setStyleSheet("")
    for path in (RESOURCES / "icons").glob("*.svg"):
        inked = lightness(load_icon(path.stem).pixmap(48, 48).toImage())
        assert (abs(inked - ground) > 50).mean() > 0.25, path.name


def test_a_finding_goes_to_its_pose_and_selects_its_parts(document):
    machine = turbula.make_machine(document, fork_length=100, volume=4)
    (found,) = (f for f in turbula.design_of(machine).findings if f.check == "clearance")
    press("Check")
    assert widget("TurbulaFindings").item(0).text() == f"Error: {found.message}"
    click_row(widget("TurbulaFindings"), 0)
    assert player().shaft_angle == found.shaft_angle_deg
    first, second = Gui.Selection.getSelection()
    assert {first.TurbulaKey, second.TurbulaKey} == set(found.parts)
    assert first.Shape.distToShape(second.Shape)[0] < 2


def test_passes_are_folded_and_a_warning_is_fixed(document):
    machine = turbula.make_machine(document, guard="none")
    press("Check")
    found = widget("TurbulaFindings")

    def shown():
        return [found.item(i).text() for i in range(found.count()) if not found.item(i).isHidden()]

    assert widget("TurbulaVerdict").text() == "No errors. Warnings to decide on: 1."
    assert [text[:10] for text in shown()[:3]] == ["Warning: T", "Fix…", "▸ Motion a"]
    assert len(shown()) == 8
    click_row(found, 2)
    assert any("The least gap" in text for text in shown())
    with answering(YES):
        click_row(found, 1)
    assert (machine.Guard, machine.Status, document.UndoCount) == ("closed", "ok", 2)
    assert widget("TurbulaVerdict").text().startswith("All ")
    assert max(dock().minimumSizeHint().height(), dock().minimumSizeHint().width()) < 350


def test_a_long_message_fits_a_small_screen():
    def measure():
        sizes.append(fits_a_small_screen(QtWidgets.QApplication.activeModalWidget()))
        QtWidgets.QApplication.activeModalWidget().reject()

    sizes = []
    QtCore.QTimer.singleShot(200, measure)
    message_box("\n".join(["A part changes, and its line is long enough to be wrapped once."] * 60))
    assert sizes == [True]


def test_the_solids_are_checked_with_progress_and_cancel(document):
    turbula.make_machine(document, volume=0.25, guard="none")
    press("Check")
    count = widget("TurbulaFindings").count()
    with answering(("TurbulaProgress", cancel)):
        press("CheckSolids")
    assert widget("TurbulaFindings").count() == count
    press("CheckSolids")
    listed = widget("TurbulaFindings")
    assert not listed.item(listed.count() - 1).isHidden()
    press("Check")
    assert [f.status for f in dock().findings.findings if f.check == "overlap"] == ["ok"]


def test_traces_are_drawn_and_taken_away(document, tmp_path):
    machine = turbula.make_machine(document, guard="none")
    look_at(machine)
    press("Check")

    def magenta():
        red, green, blue = pixels(machine.Document, tmp_path).T
        return ((red > 2 * green) & (blue > 2 * green)).sum()

    click(widget("TurbulaTrace"))
    assert magenta() > 30
    click(widget("TurbulaTrace"))
    assert magenta() == 0


def test_a_gif_and_an_mp4_last_one_turn(document, tmp_path):
    machine = turbula.make_machine(document, speed=100)
    look_at(machine)
    with answering(tmp_path / "оберт.gif"):
        press("ExportVideo")
    with Image.open(tmp_path / "оберт.gif") as film:
        first = np.array(film.convert("L"), int)
        assert first[:30, -30:].min() > 240, "the navigation cube shows"
        film.seek(3)
        assert (film.n_frames, film.info["duration"]) == (15, 40)
        assert (abs(np.array(film.convert("L")) - first) > 30).mean() > 0.01
    turbula.export_video(machine, tmp_path / "оберт.mp4", 0.5, (161, 120))
    probe = [
        "ffprobe",
        "-v",
        "error",
        "-show_entries",
        "format=duration",
        "-of",
        "csv=p=0",
        "-i",
        "-",
    ]
    assert float(subprocess.check_output([*probe[:-1], tmp_path / "оберт.mp4"])) == pytest.approx(
        1.2
    )

    saved = (tmp_path / "оберт.gif").read_bytes()
    with answering(tmp_path / "інший.gif", ("TurbulaProgress", cancel)):
        press("ExportVideo")
    with pytest.raises(turbula.DesignError, match=r"film\.gif would do"):
        turbula.export_video(machine, tmp_path / "film.avi")
    assert (sorted(p.name for p in tmp_path.iterdir()), (tmp_path / "оберт.gif").read_bytes()) == (
        ["оберт.gif", "оберт.mp4"],
        saved,
    )
    assert (player().playing, player().shaft_angle, document.UndoCount) == (False, 0, 1)


def test_errors_are_shown_before_the_pack_is_written(document, tmp_path):
    turbula.make_machine(document, **JAMMING)
    with answering(NO) as said:
        press("ExportPack")
    assert "64.2°" in said[0]
    with answering(YES, tmp_path, ("TurbulaProgress", cancel)):
        press("ExportPack")
    assert list(tmp_path.iterdir()) == []
    with answering(YES, tmp_path):
        press("ExportPack")
    assert all(
        (tmp_path / name).is_file()
        for name in ("machine.FCStd", "bom.csv", "report.html", "parts/Front-plate.dxf")
    )


def test_a_machine_is_adopted_from_the_comparison(document):
    machine = turbula.make_machine(document, volume=0.25, speed=20, drive="cardan", cardan_angle=20)

    def adopt_the_lightest(dialog):
        table = widget("TurbulaTable", dialog)
        assert table.rowCount() < 41
        until(lambda: table.rowCount() == 41)
        assert fits_a_small_screen(dialog)
        heads = [table.horizontalHeaderItem(i).text() for i in range(table.columnCount())]
        table.sortItems(heads.index("Mass, empty, kg"))
        masses.extend(
            float(table.item(row, heads.index("Mass, empty, kg")).text())
            for row in range(table.rowCount())
        )
        table.selectRow(0)
        widget("TurbulaAdopt", dialog).click()

    masses = []
    with answering(("TurbulaTrials", adopt_the_lightest)):
        press("Compare")
    assert (len(masses), masses) == (41, sorted(masses))
    assert machine.MassKg == pytest.approx(masses[0], rel=1e-3)
    assert (document.UndoCount, "CardanAngle" in machine.Automatic) == (2, True)


def test_a_sweep_is_plotted_and_a_value_adopted(document):
    machine, plots = turbula.make_machine(document, mechanism="driven-slider", fork_length=100), []

    def work(dialog):
        type_into(widget("TurbulaSweepFrom", dialog), "12 cm")
        type_into(widget("TurbulaSweepTo", dialog), "150")
        widget("TurbulaSweepPoints", dialog).setValue(2)
        widget("TurbulaSweepRun", dialog).click()
        widget("TurbulaSweepResult", dialog).setCurrentText("Stroke")
        assert fits_a_small_screen(dialog)
        plots.append(widget("TurbulaSweepPlot", dialog).plot)
        widget("TurbulaTable", dialog).selectRow(1)
        widget("TurbulaAdopt", dialog).click()

    with answering(("TurbulaTrials", work)):
        press("Sweep")
    assert plots[0].curves[0].values == pytest.approx([10.487, 22.974], abs=1e-3)
    assert machine.PinDistance.Value == 150


def test_balancing_asks_and_is_one_undo_step(document):
    machine = turbula.make_machine(document)
    with answering(YES) as said:
        press("Balance")
    assert "3.30 to 1.00" in said[0]
    assert (machine.Drive, machine.AccelerationRatio, document.UndoCount) == (
        "slotted-link",
        pytest.approx(1, abs=0.005),
        2,
    )


def test_the_window_follows_the_active_document(document):
    turbula.make_machine(document, volume=1)
    press("Check")
    other = App.newDocument()
    spin()
    assert not dock().isVisible()
    turbula.make_machine(other, volume=5)
    press("Check")
    App.setActiveDocument(document.Name)
    assert widget("TurbulaHeadline").text().startswith("1")

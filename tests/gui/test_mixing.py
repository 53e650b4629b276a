"""A mixing run in the window."""

import FreeCAD as App
import numpy as np
import pytest
from PIL import Image
from window import answering, click, fits_a_small_screen, pixels, press, spin, type_into, widget

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.camera import look_at
from TurbulaWorkbench.gui.dock import dock
from TurbulaWorkbench.gui.player import player
from TurbulaWorkbench.gui.qt import QtCore, QtWidgets


def orange(rows):
    red, green, blue = np.reshape(rows, (-1, 3)).astype(int).T
    return int(((red > blue + 50) & (red > green + 15) & (green > blue + 15)).sum())


def test_the_charge_is_simulated_played_filmed_and_opened_again(document, tmp_path, monkeypatch):
    machine, said = turbula.make_machine(document, guard="none", speed=100), []
    look_at(machine)
    empty = pixels(document, tmp_path)

    def start(dialog):
        type_into(widget("TurbulaMix_particles", dialog), "5")
        spin(0.4)
        said.append(widget("TurbulaMixEstimate", dialog).text())
        type_into(widget("TurbulaMix_particles", dialog), "80")
        type_into(widget("TurbulaMix_turns", dialog), "2")
        spin(0.4)
        said.append(widget("TurbulaMixEstimate", dialog).text())
        assert fits_a_small_screen(dialog)
        widget("TurbulaMixKeep", dialog).click()
        widget("TurbulaMixRun", dialog).click()

    (folder := tmp_path / "run").mkdir()
    with answering(("TurbulaMix", start), folder):
        press("Mix")
    assert ("2000 would do" in said[0], "It will take about" in said[1]) == (True, True)
    assert (player().playing, dock().tabs.currentWidget()) == (True, dock().mixing)

    plot = widget("TurbulaMixPlot_mixing")
    click(plot, QtCore.QPoint(round(float(plot.chart()[0].x_at(0.75))), 80))
    assert player().seconds == pytest.approx(0.75, abs=0.01)
    assert widget("TurbulaMixPlot_flight").cursor_at == pytest.approx(90, abs=6)
    second = pixels(document, tmp_path)
    player().seek_time(player().seconds - 0.6)
    assert orange(second) > orange(empty) + 100
    # The same pose, a turn earlier: only the spheres differ.
    assert 0.001 < (abs(pixels(document, tmp_path) - second).max(axis=1) > 30).mean() < 0.1

    with Image.open(turbula.export_video(machine, tmp_path / "a.gif", 1, (480, 360))) as film:
        assert (film.n_frames, orange(film.convert("RGB")) > orange(empty) + 100) == (30, True)
    assert (abs(pixels(document, tmp_path) - empty).max(axis=1) > 30).mean() < 0.001
    assert document.UndoCount == 1

    turbula.set_inputs(machine, speed=90)
    assert (player().mix, dock().tabs.indexOf(dock().mixing)) == (None, -1)
    monkeypatch.setenv("TURBULA_LAMMPS", str(tmp_path / "none"))
    with answering(QtWidgets.QMessageBox.Ok, folder, QtWidgets.QMessageBox.Yes) as told:
        press("Mix")
        press("OpenMix")
    assert "pip install" in told[0]
    assert (machine.Speed, player().mix.settings["particles"]) == (100, 80)
    App.closeDocument(document.Name)
    spin()
    assert player().mix is None


def test_a_drive_is_adopted_from_a_comparison_of_runs(document):
    machine = turbula.make_machine(document, guard="none")

    def start(dialog):
        for name, text in (("particles", "40"), ("turns", "1"), ("seeds", "1")):
            type_into(widget(f"TurbulaMix_{name}", dialog), text)
        widget("TurbulaMixVary", dialog).setCurrentIndex(2)
        widget("TurbulaMixRun", dialog).click()

    def adopt(dialog):
        assert fits_a_small_screen(dialog)
        table = widget("TurbulaTable", dialog)
        assert [table.item(row, 0).font().bold() for row in range(3)] == [True, False, False]
        widget("TurbulaTable", dialog).selectRow(2)
        widget("TurbulaAdopt", dialog).click()

    with answering(("TurbulaMix", start), ("TurbulaTrials", adopt)):
        press("Mix")
    assert machine.Drive == "cardan"

    def look(dialog):
        assert widget("TurbulaMix_particles", dialog).text() == "40"
        dialog.reject()

    with answering(("TurbulaMix", look)):
        press("Mix")

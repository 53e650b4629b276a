"""A mixing run in the window."""

import shutil
import subprocess
from contextlib import ExitStack

import FreeCAD as App
import numpy as np
import pytest
from PIL import Image
from processes import disk_full_at, family
from support import CHECKOUT
from window import answering, click, fits_a_small_screen, pixels, press, spin, type_into, widget

import TurbulaWorkbench as turbula
from TurbulaWorkbench.export import mix_runs
from TurbulaWorkbench.gui.docked.dock import dock
from TurbulaWorkbench.gui.playback.player import player
from TurbulaWorkbench.gui.qt import QtCore, QtWidgets
from TurbulaWorkbench.gui.scene.camera import look_at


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
        assert (dialog.width() <= 823 - 16, dialog.height() <= 521 - 40) == (True, True)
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


def test_a_run_that_failed_its_checks_says_so_in_its_tab(document, tmp_path):
    sizes = {"fork_length": 165, "container_diameter": 96, "container_length": 277}
    turbula.make_machine(document, speed=200, shaft_diameter=45, **sizes)
    with answering(shutil.copytree(CHECKOUT / "tests" / "data" / "mix-1", tmp_path / "run")):
        press("OpenMix")
    said = [each.text() for each in dock().mixing.findChildren(QtWidgets.QLabel)]
    assert any(each.startswith("Warning: The run's energy does not balance") for each in said)


def test_a_user_s_file_is_asked_about_and_a_run_that_cannot_be_kept_is_played(
    document, tmp_path, monkeypatch
):
    turbula.make_machine(document, guard="none")
    (own := tmp_path / "spheres.npz").write_text("mine")
    keep, box = mix_runs._keep, QtWidgets.QMessageBox

    def start(dialog):
        for name, text in (("particles", "40"), ("turns", "2"), ("seeds", "1")):
            type_into(widget(f"TurbulaMix_{name}", dialog), text)
        widget("TurbulaMixKeep", dialog).click()
        widget("TurbulaMixRun", dialog).click()

    def without_room(*arguments):
        with disk_full_at(20_000):
            keep(*arguments)

    monkeypatch.setattr(mix_runs, "_keep", without_room)
    with answering(("TurbulaMix", start), tmp_path, box.Yes, box.Ok) as said:
        press("Mix")
    assert (str(own) in said[-2], str(own) in said[-1], own.read_text()) == (True, True, "mine")
    assert player().mix.settings["particles"] == 40


@pytest.mark.parametrize("name", ["film.gif", "film.mp4"])
def test_a_film_on_a_full_disk_names_its_file_and_leaves_the_earlier_one(document, tmp_path, name):
    machine, film = turbula.make_machine(document, guard="none", speed=100), tmp_path / name
    look_at(machine)
    film.write_text("earlier")
    # The disk fills up with the first frame, or after the last.
    for full_from in (0, 15):
        with ExitStack() as disk, pytest.raises(OSError, match="too large") as failure:
            turbula.export_video(
                machine,
                film,
                size=(320, 240),
                progress=lambda done, _, at=full_from, disk=disk: (
                    done == at and disk.enter_context(disk_full_at(1000))
                ),
            )
        assert failure.value.filename == str(film)
        assert [each.read_text() for each in tmp_path.iterdir()] == ["earlier"]


def test_cancel_ends_ffmpeg_and_a_sandbox_gets_advice_that_works(document, tmp_path, monkeypatch):
    machine = turbula.make_machine(document, guard="none", speed=100)
    monkeypatch.setenv("TMPDIR", str(tmp_path))

    def cancel(*_):
        if any("ffmpeg" in line for line in family(tmp_path).values()):
            raise turbula.Cancelled

    with pytest.raises(turbula.Cancelled):
        turbula.export_video(machine, tmp_path / "film.mp4", size=(160, 120), progress=cancel)
    assert (family(tmp_path), list(tmp_path.iterdir())) == ({}, [])

    with monkeypatch.context() as sandbox:
        sandbox.setenv("PATH", str(tmp_path))
        sandbox.setenv("FLATPAK_ID", "org.freecad.FreeCAD")
        with pytest.raises(turbula.DesignError, match="is a Flatpak") as refusal:
            turbula.export_video(machine, tmp_path / "film.mp4")
        turbula.export_video(machine, tmp_path / "film.gif", size=(160, 120))
    command = str(refusal.value).split("`")[1].split()
    subprocess.run(command, cwd=tmp_path, stdin=subprocess.DEVNULL, capture_output=True, check=True)
    assert (tmp_path / "film.mp4").stat().st_size > 1000

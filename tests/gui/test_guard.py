"""The guard and the jar, in the window."""

import FreeCAD as App
import numpy as np
from window import answering, finish, pixels, press, settled, type_into, widget

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.playback.player import player
from TurbulaWorkbench.gui.qt import QtWidgets
from TurbulaWorkbench.gui.scene.camera import look_at


def test_the_guard_is_see_through_hides_with_a_click_and_swings_open(document, tmp_path):
    machine = turbula.make_machine(document)
    parts = turbula.parts_of(machine)
    look_at(machine)

    def forks_seen():
        red, _, blue = pixels(document, tmp_path).reshape(-1, 3).astype(int).T
        return np.count_nonzero(blue > red + 60)

    through = forks_seen()
    press("ShowGuard")
    assert [parts[key].Visibility for key in ("hood", "drive_cover", "lid")] == [False, False, True]
    assert through > 0.3 * forks_seen() > 30
    press("ShowGuard")
    assert forks_seen() == through

    shut = parts["hood"].Placement
    press("OpenGuard")
    assert round(np.degrees((parts["hood"].Placement * shut.inverse()).Rotation.Angle)) in (
        120,
        240,
    )
    assert player().shaft_angle == turbula.design_of(machine).results["filling_angle_deg"]
    look_at(machine, aspect=4 / 3)
    seen = pixels(document, tmp_path).reshape(360, 480, 3).min(axis=2) < 240
    assert (seen[[0, -1]].any(), seen[:, [0, -1]].any()) == (False, False)
    document.undo()
    document.recompute()
    assert (machine.GuardOpen, parts["hood"].Placement == shut) == (False, True)


def test_a_machine_without_a_guard_says_how_to_get_one(document):
    turbula.make_machine(document, guard="none")
    with answering(QtWidgets.QMessageBox.Ok) as said:
        press("OpenGuard")
    assert "Set its Guard to closed" in said[0]


def test_a_jar_is_typed_into_the_panel():
    press("NewMachine")
    settled()
    type_into(widget("TurbulaField_jar_diameter"), "90")
    type_into(widget("TurbulaField_jar_height"), "15 cm")
    settled()
    finish("Ok")
    inputs = turbula.design_of(App.ActiveDocument.Turbula).inputs
    assert (inputs["jar_diameter"], inputs["jar_height"]) == (90, 150)

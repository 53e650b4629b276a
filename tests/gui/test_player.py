import FreeCAD as App
import numpy as np
import pytest
from support import matrix
from window import answering, click, pixels, press, spin, until, widget

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.playback.player import player
from TurbulaWorkbench.gui.scene.camera import look_at

UNEVEN = {"fork_length": 100, "drive": "slotted-link", "crank_length": 20}


def placements(machine):
    return np.array([matrix(part.Placement) for part in turbula.parts_of(machine).values()])


def test_playing_sets_placements_and_leaves_nothing_behind(document):
    machine = turbula.make_machine(document, mechanism="driven-slider", drive="slotted-link")
    machine.ShaftAngle = 20
    document.recompute()
    before, steps = placements(machine), document.UndoNames
    shapes = {key: part.Shape for key, part in turbula.parts_of(machine).items()}
    press("Animate")
    until(lambda: not np.allclose(placements(machine), before))
    click(widget("TurbulaPlay"))
    paused = placements(machine)
    spin(0.2)
    assert np.array_equal(placements(machine), paused)
    click(widget("TurbulaStop"))
    assert np.allclose(placements(machine), before)
    assert (document.UndoNames, machine.ShaftAngle.Value) == (steps, 20)
    assert [obj.Label for obj in document.Objects if "Touched" in obj.State] == []
    assert all(part.Shape.isPartner(shapes[key]) for key, part in turbula.parts_of(machine).items())


def test_scrubbing_shows_the_whole_train_at_that_angle(document):
    machine = turbula.make_machine(document, **UNEVEN)
    machine.Placement = App.Placement(App.Vector(50, 0, 9), App.Rotation(30, 0, 0))
    press("Check")
    widget("TurbulaScrub").setValue(4 * 130)
    scrubbed = placements(machine)
    click(widget("TurbulaKeep"))
    assert machine.ShaftAngle.Value == 130
    assert np.allclose(placements(machine), scrubbed)


class Clock:
    """Stands in for the stopwatch, so that the test does not depend on the machine's load."""

    def __init__(self, milliseconds):
        self.start, self.restart = lambda: None, lambda: milliseconds


@pytest.mark.parametrize("rate", [1.0, 0.25])
def test_it_runs_in_true_time(document, monkeypatch, rate):
    machine = turbula.make_machine(document, speed=60, crank_offset=20 / 3, **UNEVEN)
    monkeypatch.setattr(player(), "_clock", Clock(62.5 / rate))
    seen = []

    def note():
        seen.append(player().shaft_angle)

    turbula.animate(machine, rate).moved.connect(note)
    until(lambda: len(seen) >= 4)
    player().moved.disconnect(note)
    # In each sixteenth of a second the link turns 45°: ψ = θ − asin(sinθ / 3), and φ = ψ/2.
    link = np.radians([45, 90, 135, 180])
    assert seen[:4] == pytest.approx(np.degrees(link - np.arcsin(np.sin(link) / 3)) / 2, abs=0.01)


def test_the_joint_turns_amber_and_red_at_the_moment(document, tmp_path):
    machine = turbula.make_machine(document, crank_offset=18, guard="none", **UNEVEN)
    look_at(machine, (0.7, 0.5, -0.5))
    player().load(machine)

    def flags(angle):
        player().seek(angle)
        red, green, blue = pixels(machine.Document, tmp_path).T
        vivid = (red > 80) & (blue < 0.2 * red)
        return (vivid & (green > 0.55 * red)).sum() > 20, (vivid & (green < 0.2 * red)).sum() > 20

    # With λ = 0.9 the pressure angle is 0°, 64.0° and 49.1° at these shaft angles.
    assert [flags(90), flags(15), flags(38)] == [(False, False), (False, True), (True, False)]
    assert flags(90) == (False, False)


def test_closing_the_document_stops_it(document):
    turbula.animate(turbula.make_machine(document, **UNEVEN))
    spin(0.2)
    App.closeDocument(document.Name)
    spin(0.2)
    assert (player().playing, player().machine) == (False, None)


def test_saving_while_it_plays_saves_the_document_s_own_pose(document, tmp_path):
    machine = turbula.make_machine(document, **UNEVEN)
    before = placements(machine)
    turbula.animate(machine).seek(100)
    document.saveAs(str(tmp_path / "playing.FCStd"))
    App.closeDocument(document.Name)
    reopened = App.openDocument(str(tmp_path / "playing.FCStd"))
    assert np.allclose(placements(reopened.Turbula), before)


def test_an_edit_while_it_plays_can_be_undone(document):
    machine = turbula.make_machine(document, **UNEVEN)
    before = placements(machine)
    turbula.animate(machine, 0.1).seek(100)
    player().play()
    turbula.set_inputs(machine, fork_length=120)
    spin(0.3)
    assert player().playing
    assert turbula.parts_of(machine)["driven_fork"].Placement.Base.x == pytest.approx(120 * 3**0.5)
    player().stop()
    document.undo()
    assert document.UndoNames == ["New Turbula machine"]
    assert np.allclose(placements(machine), before)


def test_deleting_the_machine_while_it_plays(document):
    import FreeCADGui as Gui

    machine = turbula.make_machine(document, **UNEVEN)
    before = placements(machine)
    turbula.animate(machine).seek(100)
    Gui.Selection.addSelection(machine)
    with answering() as questions:
        Gui.runCommand("Std_Delete")
    spin(0.2)
    assert questions == []
    assert (document.Objects, player().machine) == ([], None)
    document.undo()
    assert np.allclose(placements(document.Turbula), before)

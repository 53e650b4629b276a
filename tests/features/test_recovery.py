"""A machine comes back from where the addon was not, and assumes little of FreeCAD."""

import os
import stat
import subprocess
import sys

import FreeCAD as App
import Part
import pytest
from releases import AWAY, marks, moved, open_saved, reopened, same, solids, unsettled
from support import CHECKOUT, DATA, freecad_path

import TurbulaWorkbench as turbula
from TurbulaWorkbench.export.files import scratch_beside


def without(module, folder, code):
    """Run code in a FreeCAD that cannot import a module. Gives what it printed."""
    start = f"import sys; sys.modules[{module!r}] = None; sys.path += sys.argv[1:]\n"
    command = [
        sys.executable,
        "-c",
        f"{start}import FreeCAD as App\n{code}",
        freecad_path(),
        CHECKOUT,
    ]
    ran = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr
    return ran.stdout + ran.stderr


@pytest.mark.thinned
@pytest.mark.parametrize("missing", ["TurbulaWorkbench", "numpy"])
def test_a_machine_saved_without_the_addon_works_again(document, tmp_path, missing):
    saved = solids(turbula.make_machine(document))
    document.saveAs(str(tmp_path / "a.FCStd"))
    without(missing, tmp_path, "App.openDocument('a.FCStd').saveAs('dead.FCStd')")
    machine = App.openDocument(str(tmp_path / "dead.FCStd")).Turbula
    assert (same(solids(machine), saved), unsettled(machine.Document)) == (True, [])
    machine.ForkLength = 150
    machine.Document.recompute()
    assert machine.ShaftDistanceMax.Value == pytest.approx(150 * 3**0.5)
    assert turbula.set_inputs(machine, fork_length=140).inputs["fork_length"] == 140


def test_an_old_machine_saved_without_the_addon_works_again(document, tmp_path):
    code = f"App.openDocument({str(DATA / 'saved' / 'belt.FCStd')!r}).saveAs('dead.FCStd')"
    without("TurbulaWorkbench", tmp_path, code)
    machine = App.openDocument(str(tmp_path / "dead.FCStd")).Turbula
    assert same(solids(machine), solids(open_saved("belt", tmp_path)[0].Turbula))
    assert turbula.set_inputs(machine, fork_length=140).inputs["fork_length"] == 140


def test_what_was_edited_without_the_addon_counts(document, tmp_path):
    turbula.make_machine(document)
    document.saveAs(str(tmp_path / "a.FCStd"))
    code = "d = App.openDocument('a.FCStd'); d.Turbula.ForkLength = 150\n"
    code += "d.Turbula.Placement.Base.z = 500; d.recompute(); d.saveAs('dead.FCStd')"
    without("TurbulaWorkbench", tmp_path, code)
    machine = App.openDocument(str(tmp_path / "dead.FCStd")).Turbula
    machine.Document.recompute()
    hinge = turbula.parts_of(machine)["driven_fork"].Placement.Base
    assert list(hinge) == pytest.approx([150 * 3**0.5, 0, 500])


def test_without_numpy_it_says_so(document, tmp_path):
    turbula.make_machine(document)
    document.saveAs(str(tmp_path / "a.FCStd"))
    code = "import TurbulaWorkbench as t\nApp.openDocument('a.FCStd')\n"
    code += "try: t.make_machine\nexcept ImportError as error: print(error)"
    assert without("numpy", tmp_path, code).count("apt install python3-numpy") >= 1
    code = "import sys, runpy; sys.modules['numpy'] = None; runpy.run_module('TurbulaWorkbench')"
    ran = subprocess.run([sys.executable, "-c", code], cwd=CHECKOUT, capture_output=True, text=True)
    assert (ran.returncode, ran.stderr[:28]) == (2, "turbula: Turbula needs numpy")


def test_parts_that_were_stored_off_their_seats_return(document, tmp_path):
    """As an autosave stores them during play."""
    machine = turbula.make_machine(document)
    saved = solids(machine)
    turbula.parts_of(machine)["container"].Placement = AWAY
    machine = reopened(document, tmp_path / "autosave.FCStd").Turbula
    assert (same(solids(machine), saved), machine.Outdated) == (True, False)


def test_an_edit_in_a_document_that_is_not_active_is_one_undo_step_there(document, monkeypatch):
    machine = turbula.make_machine(document)
    saved, other = solids(machine), App.newDocument()
    # After FreeCAD 1.1 this reaches the active document only, so nothing may rest on it.
    monkeypatch.delattr(App, "setActiveTransaction")
    turbula.set_inputs(machine, drive="cardan")
    assert (App.ActiveDocument, App.getActiveTransaction()) == (other, None)
    assert document.UndoNames == ["Edit Turbula machine", "New Turbula machine"]
    document.undo()
    assert same(solids(machine), saved)


def test_an_edit_joins_the_step_that_a_script_has_opened(document):
    machine = turbula.make_machine(document)
    document.openTransaction("Mine")
    for volume in (1, 3):
        turbula.set_inputs(machine, volume=volume)
    document.commitTransaction()
    assert document.UndoNames == ["Mine", "New Turbula machine"]


def test_step_is_in_millimetres_whatever_freecad_is_set_to(document, tmp_path):
    machine = turbula.make_machine(document)
    preferences = App.ParamGet("User parameter:BaseApp/Preferences/Mod/Part/STEP")
    preferences.SetInt("Unit", 2)
    Part.setStaticValue("write.step.unit", "INCH")
    try:
        path = turbula.export_step(machine, tmp_path / "a.step")
        assert (preferences.GetInt("Unit"), Part.exportUnits()["write.step.unit"]) == (2, "INCH")
    finally:
        preferences.RemInt("Unit")
        Part.setStaticValue("write.step.unit", "MM")
    assert "INCH" not in path.read_text()
    assert same(marks(Part.read(str(path))), moved(solids(machine), App.Placement()))


def test_files_are_written_in_a_folder_with_its_parent_s_permissions(tmp_path):
    """On Windows a file keeps those of the folder that it was made in."""
    (tmp_path / "plain").mkdir()
    with scratch_beside(tmp_path / "file") as scratch:
        modes = [stat.S_IMODE(os.stat(path).st_mode) for path in (scratch, tmp_path / "plain")]
    assert modes[0] == modes[1] != 0o700


def test_a_script_keeps_its_modules_when_freecad_is_loaded_for_it():
    code = "import math, sys, TurbulaWorkbench as t; sys.path += sys.argv[1:]; t.parts_of; math.pi"
    subprocess.run([sys.executable, "-c", code, freecad_path()], cwd=CHECKOUT, check=True)

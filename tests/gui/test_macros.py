"""A recorded macro replays to the same machine."""

from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from releases import same, solids
from window import answering, click, finish, press, settled, spin, type_into, widget

from TurbulaWorkbench.gui.qt import QtWidgets


def test_a_macro_makes_edits_poses_and_exports_again(tmp_path):
    App.ParamGet("User parameter:BaseApp/Preferences/Macro").SetString("MacroPath", str(tmp_path))

    def start(dialog):
        widget("lineEditPath", dialog).setText("mixer")
        widget("buttonStart", dialog).click()

    step = tmp_path / "it's a \\ ємність.step"
    with answering(("Gui__Dialog__DlgMacroRecord", start)):
        Gui.runCommand("Std_DlgMacroRecord")
    press("NewMachine")
    settled()
    type_into(widget("TurbulaField_volume"), "1,5 l")
    settled()
    finish("Ok")
    press("EditMachine")
    settled()
    click(widget("TurbulaChoose_cardan"))
    type_into(widget("TurbulaField_speed"), "45")
    settled()
    finish("Ok")
    widget("TurbulaScrub").setValue(4 * 130)
    click(widget("TurbulaKeep"))
    (pack := tmp_path / "pack").mkdir()
    with answering(step, pack):
        press("ExportStep")
        press("ExportPack")
    stop = "Std_MacroStopRecord" if "Std_MacroStopRecord" in Gui.listCommands() else ""
    Gui.runCommand(stop or "Std_DlgMacroRecord")
    recorded, built = solids(App.ActiveDocument.Turbula), App.ActiveDocument.Turbula.Built
    App.closeDocument(App.ActiveDocument.Name)
    for path in (step, pack / "bom.csv"):
        path.unlink()

    macro = Path(tmp_path, "mixer.FCMacro").read_text(encoding="utf-8")
    with answering() as questions:
        exec(compile(macro, "mixer.FCMacro", "exec"), {"App": App, "Gui": Gui})
        spin()
    machine = App.ActiveDocument.Turbula
    assert (machine.Built, machine.Speed, machine.Drive) == (built, 45, "cardan")
    assert (same(solids(machine), recorded), questions) == (True, [])
    assert (step.exists(), (pack / "bom.csv").exists()) == (True, True)
    assert not Gui.Control.activeDialog()
    assert not QtWidgets.QApplication.activeModalWidget()

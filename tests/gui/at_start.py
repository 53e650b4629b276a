"""Prints what choosing the workbench has loaded, and what it then says. Run in a fresh window."""

import json
import sys

import FreeCADGui as Gui

Gui.activateWorkbench("TurbulaWorkbench")
Gui.Command.update()
loaded = [name for name in sys.modules if name == "numpy" or "TurbulaWorkbench.solver" in name]

from TurbulaWorkbench.gui.design_panel.panel import edit_machine  # noqa: E402
from TurbulaWorkbench.gui.docked.dock import dock  # noqa: E402

panel = edit_machine()
while panel.busy:
    Gui.updateGui()
texts = [
    Gui.Command.get("Turbula_NewMachine").getInfo()["menuText"],
    panel.form[0].windowTitle(),
    dock().findings.item(1).text(),
]
print(json.dumps({"loaded": loaded, "texts": texts}))

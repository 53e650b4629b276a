"""FreeCAD runs this when its GUI starts."""

from TurbulaWorkbench.gui.startup import start

start()

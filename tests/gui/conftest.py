import faulthandler
import os

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from window import report_lines, report_view, spin


@pytest.fixture(autouse=True)
def _workbench():
    """Each test starts in the workbench, and may leave no traceback in the report view."""
    Gui.activateWorkbench("TurbulaWorkbench")
    spin()
    report_view().clear()
    # A test that hangs, as on a dialog that nobody answers, ends the run with its traceback.
    faulthandler.dump_traceback_later(
        float(os.environ.get("TURBULA_PATIENCE", 240)), exit=True, file=2
    )
    yield
    Gui.Control.closeDialog()
    for name in App.listDocuments():
        App.closeDocument(name)
    assert not [line for line in report_lines() if "Traceback" in line], "\n".join(report_lines())

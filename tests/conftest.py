import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=25,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# Where Debian and Ubuntu keep FreeCAD's modules. Without FreeCAD, the tests that need it fail.
sys.path += [
    p for p in ("/usr/lib/freecad-python3/lib", "/usr/lib/freecad/lib") if Path(p).is_dir()
]

IN_WINDOW = getattr(sys.modules.get("FreeCAD"), "GuiUp", False)
# tests/test_window.py runs these inside FreeCAD's own window.
collect_ignore = [] if IN_WINDOW else ["gui"]


@pytest.fixture
def document():
    import FreeCAD as App

    before = set(App.listDocuments())
    created = App.newDocument()
    created.UndoMode = 1
    yield created
    for name in set(App.listDocuments()) - before:
        App.closeDocument(name)

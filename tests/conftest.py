import sys
from collections import Counter
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis.internal.conjecture import providers

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=25,
    # Shrinking a case that sizes machines takes many minutes.
    phases=[Phase.explicit, Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
# Hypothesis also draws the constants of whatever modules a process has imported so far. The cases
# would then depend on which tests ran before.
providers._get_local_constants = lambda: providers._local_constants

# Where conda-forge, Debian and Ubuntu keep FreeCAD's modules. Without FreeCAD, the tests that
# need it fail.
_FOLDERS = f"{sys.prefix}/lib", "/usr/lib/freecad-python3/lib", "/usr/lib/freecad/lib"
sys.path += [folder for folder in _FOLDERS if Path(folder, "FreeCAD.so").is_file()][:1]

IN_WINDOW = getattr(sys.modules.get("FreeCAD"), "GuiUp", False)
# tests/test_window.py runs these inside FreeCAD's own window.
collect_ignore = [] if IN_WINDOW else ["gui"]


def pytest_configure(config):
    config.addinivalue_line("filterwarnings", "error:.*deprecated since FreeCAD")


def is_long(item):
    return any(map(item.get_closest_marker, ("thorough", "lengthy")))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Of a thinned test's quick cases, only the first or every so many stay quick. Of a
    sampled test's long cases, all but every so many are exhaustive."""
    cases, seen = Counter(), Counter()
    for item in items:
        if (thinned := item.get_closest_marker("thinned")) and not is_long(item):
            if cases[item.function] % (thinned.args[0] if thinned.args else len(items)):
                item.add_marker("lengthy")
            cases[item.function] += 1
        sampled = item.get_closest_marker("sampled")
        if sampled and is_long(item):
            if seen[item.function] % sampled.args[0]:
                item.add_marker("exhaustive")
            seen[item.function] += 1


@pytest.fixture
def document():
    import FreeCAD as App

    before = set(App.listDocuments())
    created = App.newDocument()
    created.UndoMode = 1
    yield created
    for name in set(App.listDocuments()) - before:
        App.closeDocument(name)

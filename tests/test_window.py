"""Runs tests/gui in a real FreeCAD window."""

import re
import subprocess
import sys

import pytest
from support import CHECKOUT

FILES = sorted(path.name for path in (CHECKOUT / "tests" / "gui").glob("test_*.py"))


@pytest.mark.parametrize("name", FILES)
def test_in_a_real_window(name):
    command = [sys.executable, "scripts/in_window.py", "tests/gui/run.py", f"tests/gui/{name}"]
    ran = subprocess.run(command, cwd=CHECKOUT, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stdout + ran.stderr
    assert re.search(r"\d+ passed", ran.stdout)

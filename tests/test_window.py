"""Runs tests/gui in a real FreeCAD window."""

import json
import os
import re
import subprocess
import sys

import pytest
from support import CHECKOUT

FILES = sorted(path.name for path in (CHECKOUT / "tests" / "gui").glob("test_*.py"))
QUICK = ("test_addon_manager.py", "test_main_job.py")


def in_window(*words, **settings):
    """What it prints. The environment is passed outright, because importing FreeCAD 1.0 or 1.1
    sets LC_ALL=C for child processes behind os.environ's back."""
    command = [sys.executable, "scripts/in_window.py", *words]
    environment = {**os.environ, **settings}
    ran = subprocess.run(command, cwd=CHECKOUT, env=environment, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stdout + ran.stderr
    return ran.stdout


@pytest.mark.parametrize(
    "name",
    [pytest.param(each, marks=[pytest.mark.lengthy] * (each not in QUICK)) for each in FILES],
)
def test_in_a_real_window(name):
    assert re.search(r"\d+ passed", in_window("tests/gui/run.py", f"tests/gui/{name}"))


@pytest.mark.thinned
@pytest.mark.parametrize(
    ("language", "texts"),
    [
        ("English", ["New machine…", "What it must hold", "The pressure angle at the slider"]),
        ("Ukrainian", ["Нова машина…", "Що має вміщати", "Кут тиску (повзун)"]),
    ],
)
def test_it_starts_without_the_solver_and_speaks_the_user_s_language(language, texts):
    printed = in_window("tests/gui/at_start.py", TURBULA_LANGUAGE=language)
    seen = json.loads(printed.splitlines()[-1])
    assert seen["loaded"] == []
    assert [said[: len(text)] for said, text in zip(seen["texts"], texts)] == texts

"""Run a Python file inside a real FreeCAD window under Xvfb, with this checkout as an addon.

    python scripts/in_window.py FILE [ARGUMENT ...]

FreeCAD gets a home of its own, so nobody's settings are read or changed. The exit status is the
file's. TURBULA_LANGUAGE sets FreeCAD's language, such as Ukrainian, and TURBULA_SCREEN the
screen's size, such as 1366x768.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent

SETTINGS = """<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">
<FCParamGroup Name="Preferences">
  <FCParamGroup Name="General">
    <FCText Name="AutoloadModule">PartWorkbench</FCText>
    <FCText Name="Language">{language}</FCText>
    <FCBool Name="ShowSplasher" Value="0"/>
  </FCParamGroup>
  <FCParamGroup Name="Document"><FCBool Name="AutoSaveEnabled" Value="0"/></FCParamGroup>
  <FCParamGroup Name="OutputWindow">
    <FCBool Name="checkShowReportViewOnError" Value="0"/>
    <FCBool Name="checkShowReportViewOnWarning" Value="0"/>
  </FCParamGroup>
  <FCParamGroup Name="NotificationArea">
    <FCBool Name="NonIntrusiveNotificationsEnabled" Value="0"/>
  </FCParamGroup>
  <FCParamGroup Name="Mod"><FCParamGroup Name="Start">
    <FCBool Name="ShowOnStartup" Value="0"/><FCBool Name="FirstStart2024" Value="0"/>
  </FCParamGroup></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""

MACRO = """
import json, os, sys, traceback
import FreeCADGui
from PySide import QtCore

def turbula_run():
    job = json.loads(os.environ["TURBULA_JOB"])
    sys.argv = job["argv"]
    sys.path += job["path"]
    sys.stdout = sys.stderr = open(job["output"], "w", buffering=1, encoding="utf-8")
    FreeCADGui.getMainWindow().showNormal()
    FreeCADGui.getMainWindow().setGeometry(0, 0, *job["size"])
    for dock in FreeCADGui.getMainWindow().children():
        if dock.objectName() in ("Combo View", "Model", "Tasks", "Python console"):
            dock.setVisible(dock.objectName() != "Python console")
    status = 1
    try:
        # Not by runpy, which would hide the __main__ that FreeCAD's own commands run in.
        with open(sys.argv[0], encoding="utf-8") as stream:
            code = compile(stream.read(), sys.argv[0], "exec")
        exec(code, {"__name__": "__main__", "__file__": os.path.abspath(sys.argv[0])})
        status = 0
    except SystemExit as stop:
        status = int(stop.code or 0)
    except BaseException:
        traceback.print_exc()
    with open(job["status"], "w") as stream:
        stream.write(str(status))
    os._exit(status)

QtCore.QTimer.singleShot(300, turbula_run)
"""


def main(argv: list[str], timeout: float = 1800) -> int:
    freecad, xvfb = shutil.which("freecad"), shutil.which("xvfb-run")
    if not freecad or not xvfb:
        sys.exit("This needs freecad and xvfb-run on the PATH; scripts/setup.sh installs them.")
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        # From 1.1 on, each release has a data folder of its own.
        for data in ("FreeCAD", "FreeCAD/v1-1", "FreeCAD/v26-3"):
            (home / data / "Mod").mkdir(parents=True)
            (home / data / "Mod" / "Turbula").symlink_to(CHECKOUT)
        screen = os.environ.get("TURBULA_SCREEN", "1500x950")
        language = os.environ.get("TURBULA_LANGUAGE", "English")
        (home / "user.cfg").write_text(SETTINGS.format(language=language))
        (home / "run.FCMacro").write_text(MACRO)
        job = {
            "argv": argv,
            "size": [int(side) for side in screen.split("x")],
            # The test tools of the Python that runs this.
            "path": [entry for entry in sys.path if entry.endswith("site-packages")],
            "output": str(home / "output"),
            "status": str(home / "status"),
        }
        environment = {
            **{k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "VIRTUAL_ENV"))},
            **dict.fromkeys(("HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"), folder),
            "XDG_RUNTIME_DIR": folder,
            "PATH": os.pathsep.join([str(Path(freecad).parent), os.environ["PATH"]]),
            "QT_QPA_PLATFORM": "xcb",
            "TURBULA_JOB": json.dumps(job),
        }
        command = [xvfb, "-a", "-s", f"-screen 0 {screen}x24", "timeout", str(timeout), freecad]
        command += ["-u", str(home / "user.cfg"), str(home / "run.FCMacro")]
        ran = subprocess.run(command, env=environment, capture_output=True, check=False)
        if (home / "output").exists():
            print((home / "output").read_text(encoding="utf-8"), end="")
        if (home / "status").exists():
            return int((home / "status").read_text())
        print(f"FreeCAD ended early, with status {ran.returncode}:", file=sys.stderr)
        print((ran.stdout + ran.stderr).decode(errors="replace")[-6000:], file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

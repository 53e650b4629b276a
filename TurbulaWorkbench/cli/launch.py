"""Finds FreeCAD and runs a function of `jobs` in it, for the command line."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any, Callable, Iterator, Mapping, NamedTuple

from ..export.files import copy_all
from ..paths import PACKAGE, copy_addon
from ..solver.basics.disk import require_room, writing
from ..solver.basics.processes import child, temporary_folder

_CONSOLE = ("freecadcmd", "FreeCADCmd", "freecad.cmd", "FreeCADCmd.exe")
_WINDOW = ("freecad", "FreeCAD", "FreeCAD.exe")

# The package is loaded by its own path: the folder round it may hold another Python's numpy.
_BOOTSTRAP = """
import importlib.util, json, os, sys, tempfile
job = json.loads(os.environ["TURBULA_JOB"])
if not job["window"]:
    tempfile.tempdir = os.path.dirname(job["answer"])
os.stat(job["package"])
open(job["started"], "w").close()
if not (job["window"] and "TurbulaWorkbench" in sys.modules):
    for name in [name for name in sys.modules if name.split(".")[0] == "TurbulaWorkbench"]:
        del sys.modules[name]
    spec = importlib.util.spec_from_file_location("TurbulaWorkbench", job["package"])
    sys.modules["TurbulaWorkbench"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["TurbulaWorkbench"])
missing = importlib.import_module("TurbulaWorkbench.dependencies").missing_numpy()
if missing:
    with open(job["answer"], "w") as answer:
        json.dump({"failed": missing}, answer)
else:
    importlib.import_module("TurbulaWorkbench.cli.jobs").run(job)
"""
_NO_START_PAGE = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">
<FCParamGroup Name="Preferences"><FCParamGroup Name="General">
<FCText Name="AutoloadModule">PartWorkbench</FCText>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


class LaunchError(Exception):
    """FreeCAD is missing, or did not finish the job."""


def usual_places(platform: str, environment: Mapping[str, str]) -> list[tuple[Path, str]]:
    """Folders, each with a pattern for the installations in it."""
    home = Path(environment.get("USERPROFILE" if platform == "win32" else "HOME", "/"))
    if platform == "win32":
        roots = [
            Path(environment[n]) for n in ("ProgramFiles", "ProgramFiles(x86)") if n in environment
        ]
        return [(root, "FreeCAD*") for root in (*roots, home / "AppData" / "Local" / "Programs")]
    if platform == "darwin":
        return [(root / "Applications", "FreeCAD*.app") for root in (Path("/"), home)]
    images = [
        (home / folder, "FreeCAD*.AppImage")
        for folder in ("Applications", "Downloads", ".local/bin")
    ]
    flatpaks = (Path("/var/lib"), home / ".local" / "share")
    exported = [(root / "flatpak" / "exports" / "bin", "org.freecad*.FreeCAD") for root in flatpaks]
    return [(Path("/opt"), "[Ff]ree[Cc][Aa][Dd]*"), *images, *exported]


def _programs(place: Path, window: bool) -> Iterator[Path]:
    """In an installation's folder, or beside one of its programs, or that program itself."""
    root = place.parent if place.is_file() else place
    if place.is_dir() or place.name in _CONSOLE + _WINDOW:
        for folder in ("", "bin", "usr/bin", "Contents/Resources/bin", "Contents/MacOS"):
            yield from (root / folder / name for name in (_WINDOW if window else _CONSOLE))
    yield place


def find_freecad(
    named: str | None = None,
    window: bool = False,
    platform: str = sys.platform,
    environment: Mapping[str, str] = os.environ,
) -> Path:
    named, path = named or environment.get("TURBULA_FREECAD"), environment.get("PATH", "")
    if named:
        places = [Path(shutil.which(named, path=path) or named).expanduser()]
    else:
        on_path = (shutil.which(name, path=path) for name in (_WINDOW if window else _CONSOLE))
        places = [Path(found) for found in on_path if found]
        for root, pattern in usual_places(platform, environment):
            newest = sorted(
                root.glob(pattern), key=lambda p: list(map(int, re.findall(r"\d+", p.name)))
            )
            places += reversed(newest)
    for place in places:
        for program in _programs(place, window):
            if program.is_file() and os.access(program, os.X_OK):
                return program
    raise LaunchError(
        (f"there is no FreeCAD at {named}. " if named else "FreeCAD was not found. ")
        + "Install FreeCAD 0.20 or later from freecad.org (on Debian or Ubuntu: "
        "apt install freecad python3-numpy), or give its program or folder with --freecad PATH "
        "or in TURBULA_FREECAD."
    )


def _environment(program: Path, window: bool) -> dict[str, str]:
    """FreeCAD's own Python must not take up this one's settings."""
    environment = {
        k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "VIRTUAL_ENV"))
    }
    environment["PATH"] = os.pathsep.join(
        [os.path.abspath(program.parent), os.environ.get("PATH", "")]
    )
    environment["PYTHONUTF8"] = "1"
    if sys.platform == "linux" and not window:
        # FreeCAD 1.0 takes the encoding of file names from the locale alone.
        environment["LC_ALL"] = "C.UTF-8"
    return environment


class _Unseen(LaunchError):
    """FreeCAD did not find the macro."""


class _Exchange(NamedTuple):
    """A folder that this process and FreeCAD share, and the package as FreeCAD can reach it."""

    folder: Path
    package: Path

    def run(self, program: Path, name: str, arguments: Mapping[str, Any], window: bool) -> Any:
        macro, started, answer = (
            self.folder / f"{name}.{ending}" for ending in ("FCMacro", "started", "json")
        )
        with writing(macro):
            macro.write_text(_BOOTSTRAP, encoding="utf-8")
        job = {"name": name, "arguments": arguments, "window": window}
        paths = {"started": started, "answer": answer, "package": self.package / "__init__.py"}
        environment = _environment(program, window)
        environment["TURBULA_JOB"] = json.dumps({**job, **paths}, default=str)
        if not window:
            # A FreeCAD that is killed leaves its own temporary files.
            environment["FREECAD_USER_TEMP"] = str(self.folder)
        command = [os.path.abspath(program)]
        if not window and program.name.lower() not in (name.lower() for name in _CONSOLE):
            command.append("--console")
        if window and getattr(os, "geteuid", lambda: 1)() == 0:
            # As root, FreeCAD's start page brings the GUI down.
            (self.folder / "user.cfg").write_text(_NO_START_PAGE, encoding="utf-8")
            command += ["-u", str(self.folder / "user.cfg")]
        with child(
            [*command, str(macro)],
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        ) as ran:
            output, _ = ran.communicate()
        if not answer.exists() or not answer.stat().st_size:
            require_room(macro)
            said = output.decode(errors="replace").strip()[-1500:]
            raise (LaunchError if started.exists() else _Unseen)(
                f"{program} ended with status {ran.returncode} before it was done. {said}"
            )
        reply = json.loads(answer.read_text(encoding="utf-8"))
        if "failed" in reply:
            raise LaunchError(reply["failed"])
        for warning in reply["warnings"]:
            print(f"warning: {warning}", file=sys.stderr)
        return reply["result"]


def _shared(work: Callable[[_Exchange], Any]) -> Any:
    """Work through the temporary folder, or else through one in the home folder.

    Flatpak and Snap give FreeCAD a temporary folder of its own. They may hide this package from it
    too, and Snap hides whatever in the home folder begins with a dot.
    """
    try:
        with temporary_folder() as folder:
            return work(_Exchange(folder, PACKAGE))
    except _Unseen:
        if not os.access(Path.home(), os.W_OK):
            raise
    with temporary_folder(Path.home()) as folder:
        return work(_Exchange(folder, copy_addon(folder / "addon")))


def run_job(name: str, arguments: Mapping[str, Any], freecad: str | None) -> Any:
    """Gives what the job gave."""
    program = find_freecad(freecad)
    return _shared(lambda exchange: exchange.run(program, name, arguments, window=False))


def build_pack(arguments: Mapping[str, Any], folder: Path, freecad: str | None) -> list[str]:
    """Gives the files' names. They are put in place from here, since FreeCAD may not see there."""
    program = find_freecad(freecad)

    def work(exchange: _Exchange) -> list[str]:
        pack = exchange.folder / "pack"
        written = exchange.run(program, "build", {**arguments, "folder": pack}, window=False)
        names = [Path(path).relative_to(pack).as_posix() for path in written]
        copy_all(pack, folder, names)
        return names

    return list(_shared(work))


def show_document(path: Path, freecad: str | None) -> None:
    """It returns when the user closes FreeCAD's window."""
    console, window = find_freecad(freecad), find_freecad(freecad, window=True)

    def work(exchange: _Exchange) -> None:
        # Asked without a window, which would stay open whether or not it had found the macro.
        if not exchange.run(console, "sees", {"path": path}, window=False):
            raise LaunchError(
                f"FreeCAD runs in a sandbox, from which it cannot open {path}. "
                f"An --output such as {Path.home() / 'mixer'} would do."
            )
        exchange.run(window, "show", {"path": path}, window=True)

    _shared(work)

"""What the command line has FreeCAD do. `launch` starts these."""

from __future__ import annotations

import json
import traceback
from pathlib import Path
from typing import Any, Callable

import FreeCAD as App

from ..export.files import reason_of
from ..export.pack import export_pack
from ..export.warning import collected_warnings
from ..features.machine import make_machine
from ..shapes.interference import check_solids
from ..solver.basics.findings import Finding
from ..solver.design import solve
from ..solver.mixing.outcome import Mix


def build(
    inputs: dict[str, Any],
    folder: str,
    shaft_angle: float,
    stl: bool,
    drawings: bool = True,
    mix: dict[str, Any] | None = None,
) -> list[str]:
    machine = make_machine(App.newDocument("machine"), **inputs)
    machine.ShaftAngle = shaft_angle % 360
    run = Mix.from_dict(mix) if mix else None
    return [str(path) for path in export_pack(machine, folder, stl, drawings=drawings, mix=run)]


def check(inputs: dict[str, Any], steps: int) -> list[Finding]:
    return check_solids(solve(**inputs), steps)


def mod_folder() -> str:
    return str(Path(App.getUserAppDataDir(), "Mod"))


def sees(path: str) -> bool:
    return Path(path).is_file()


def show(path: str) -> None:
    from ..gui.actions import open_and_play

    open_and_play(path)


_JOBS: dict[str, Callable[..., Any]] = {
    job.__name__: job for job in (build, check, mod_folder, sees, show)
}


def run(job: dict[str, Any]) -> None:
    try:
        with collected_warnings() as warnings:
            reply = {"result": _JOBS[job["name"]](**job["arguments"]), "warnings": warnings}
    except OSError as error:
        reply = {"failed": f"cannot write {error.filename}: {reason_of(error)}."}
    except Exception:
        reply = {"failed": f"FreeCAD failed:\n{traceback.format_exc()}"}
    Path(job["answer"]).write_text(json.dumps(reply), encoding="utf-8")

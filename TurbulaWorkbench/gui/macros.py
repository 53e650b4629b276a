"""Logs what a command has done as the Python that does it again, for the console and for macros."""

from __future__ import annotations

import sys
from functools import partial
from pathlib import Path
from typing import Any, Mapping

import FreeCAD as App
import FreeCADGui as Gui

from ..features.lookup import Feature

_PACKAGE = "TurbulaWorkbench"


class _Sink:
    """Takes any call and any assignment."""

    def __getattr__(self, _name: str) -> _Sink:
        return self

    def __call__(self, *_arguments: Any, **_keywords: Any) -> _Sink:
        return self


def add_command(name: str, command: Any) -> None:
    """A macro that uses a command imports a module named after the file that added it. So it is
    added from a file that is named after the package."""
    file = f"{Path(__file__).parents[1]}.py"
    exec(compile("add()", file, "exec"), {"add": partial(Gui.addCommand, name, command)})


def begin() -> None:
    """A command that logs no line is logged as itself, and a macro would open its dialog again."""
    Gui.doCommand(f"import {_PACKAGE}")


def _log(line: str) -> None:
    """FreeCAD logs only what it runs, so for that moment the line's names lead nowhere."""
    begin()
    names = vars(sys.modules["__main__"])
    before = {name: names[name] for name in (_PACKAGE, "App")}
    names.update(dict.fromkeys(before, _Sink()))
    try:
        Gui.doCommand(line)
    finally:
        names.update(before)


def _document(document: Any) -> str:
    active = document is App.ActiveDocument
    return "App.ActiveDocument" if active else f"App.getDocument({document.Name!a})"


def _machine(machine: Feature) -> str:
    return f"{_document(machine.Document)}.getObject({machine.Name!a})"


def _literal(value: Any) -> str:
    return ascii(float(value) if isinstance(value, float) else value)


def record(function: str, machine: Feature | None, /, *arguments: Any, **keywords: Any) -> None:
    words = [_machine(machine)] if machine else []
    words += map(_literal, arguments)
    words += (f"{name}={_literal(value)}" for name, value in keywords.items())
    _log(f"{_PACKAGE}.{function}({', '.join(words)})")


def record_mix(machine: Feature, values: Mapping[str, Any]) -> None:
    words = "".join(f", {name}={_literal(value)}" for name, value in values.items())
    run = f"{_PACKAGE}.mix({_PACKAGE}.design_of({_machine(machine)}){words})"
    _log(f"{_PACKAGE}.animate({_machine(machine)}, mix={run})")


def record_pose(machine: Feature) -> None:
    _log(f"{_machine(machine)}.ShaftAngle = {machine.ShaftAngle.Value!r}")
    _log(f"{_document(machine.Document)}.recompute()")

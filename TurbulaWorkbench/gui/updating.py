"""Asks before an outdated machine is rebuilt."""

from __future__ import annotations

import sys
from functools import partial
from types import FrameType
from typing import Any, Mapping, Sequence

import FreeCAD as App

from ..features import editing
from ..features.expressions import keeping_expressions
from ..features.lookup import Feature
from ..solver.basics.progress import Cancelled
from . import macros
from .dialogs import confirmed, explained, message_box
from .qt import QtCore, tr

#: The machines about which a question is on its way.
_asking: set[str] = set()


def _agree(lead: str, lines: Sequence[str]) -> None:
    listed = "\n".join(f"• {tr(line)}" for line in lines)
    if not confirmed("\n\n".join([lead, listed, tr("Update it? Undo brings the saved one back.")])):
        raise Cancelled


def _outdated(machine: Feature) -> str:
    return tr(
        "{label} was saved with another release. To go on it must be updated, which changes this:",
        label=machine.Label,
    )


def _update(machine: Feature) -> None:
    editing.update(machine)
    macros.record("update", machine)


def update(machine: Feature) -> None:
    """The command."""
    lines = editing.update(machine, apply=False)
    if lines:
        _agree(tr("Updating {label} changes this:", label=machine.Label), lines)
    else:
        message_box(
            tr("This release builds the machine {label} just as it is.", label=machine.Label),
            warning=False,
        )
    _update(machine)


def require_current(machine: Feature) -> None:
    """Raises `Cancelled` if the machine is outdated and the user would keep it so."""
    if editing.needs_update(machine):
        _agree(_outdated(machine), editing.update(machine, apply=False))
        _update(machine)


def set_inputs(machine: Feature, edits: Mapping[str, Any]) -> None:
    """Raises `Cancelled` as `require_current` does, and `DesignError` rather than replace an
    expression."""
    edits = keeping_expressions(machine, edits)
    if edits:
        if editing.needs_update(machine):
            _agree(_outdated(machine), editing.changes_for(machine, edits))
        editing.set_inputs(machine, **edits)
        macros.record("set_inputs", machine, **edits)


def _ask_after_edit(document_name: str, name: str) -> None:
    document: Any = App.listDocuments().get(document_name)
    machine = document and document.getObject(name)
    try:
        if machine and machine.Held:
            with explained():
                require_current(machine)
            if machine.Held:
                editing.take_back(machine)
    finally:
        _asking.discard(f"{document_name}#{name}")


def made_in_the_window() -> bool:
    """Whether the recompute or the edit under way began with FreeCAD or a command, not a script.

    FreeCAD's own commands and its property editor run their Python as a string in `__main__`.
    """
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__name__", "").startswith(
        ("TurbulaWorkbench.", "contextlib")
    ):
        if frame.f_code.co_name in ("Activated", "_ask_after_edit"):
            return True
        frame = frame.f_back
    if frame is None:
        return True
    in_main = frame.f_globals is vars(sys.modules["__main__"])
    return in_main and frame.f_code.co_filename == "<string>"


def ask_later(machine: Feature) -> None:
    """Once FreeCAD has finished the edit, which a dialog must not interrupt."""
    document_name, name = machine.Document.Name, machine.Name
    if f"{document_name}#{name}" not in _asking:
        _asking.add(f"{document_name}#{name}")
        QtCore.QTimer.singleShot(0, partial(_ask_after_edit, document_name, name))

"""Where the GUI says what it wants done, without this package importing it."""

from __future__ import annotations

from typing import Any, Callable

#: Each is called with a machine that is new, rebuilt or just opened.
presenters: list[Callable[[Any], None]] = []
#: Each is called with a new part, before it has a shape.
dressers: list[Callable[[Any], None]] = []
#: Each says whether the edit under way was made in the window, and not by a script.
windows: list[Callable[[], bool]] = []
#: Each is called with an outdated machine that has been edited there, to ask whether to update it.
askers: list[Callable[[Any], None]] = []
#: Each is called with a machine whose parts must stand in the document's own pose.
resters: list[Callable[[Any], None]] = []


def present(machine: Any) -> None:
    for presenter in presenters:
        presenter(machine)


def dress(part: Any) -> None:
    for dresser in dressers:
        dresser(part)


def in_window() -> bool:
    return any(window() for window in windows)


def ask(machine: Any) -> None:
    for asker in askers:
        asker(machine)


def rest(machine: Any) -> None:
    for rester in resters:
        rester(machine)

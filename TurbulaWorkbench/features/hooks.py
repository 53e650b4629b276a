"""Where the GUI says how it wants to show a machine, without this package importing it."""

from __future__ import annotations

from typing import Any, Callable

#: Each is called with a machine that is new, rebuilt or just opened.
presenters: list[Callable[[Any], None]] = []


def present(machine: Any) -> None:
    for presenter in presenters:
        presenter(machine)

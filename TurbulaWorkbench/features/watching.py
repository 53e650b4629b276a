"""Watches for documents that have been opened. It loads no solver until one holds a machine."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import FreeCAD as App

from ..dependencies import missing_numpy
from .lookup import is_replaying, machines


class _Opened:
    """FreeCAD tells nobody that a document has been opened, but it activates it afterwards."""

    def __init__(self) -> None:
        self._told: set[str] = set()

    def slotActivateDocument(self, document: Any) -> None:
        found = [] if is_replaying(document) else machines(document)
        if found and missing_numpy():
            if document.Name not in self._told:
                App.Console.PrintWarning(f"{document.Label}: {missing_numpy()}\n")
            self._told.add(document.Name)
        elif found:
            from .proxy import revive

            for machine in found:
                revive(machine)

    slotBeforeRecomputeDocument = slotActivateDocument

    def slotDeletedDocument(self, document: Any) -> None:
        self._told.discard(document.Name)


@lru_cache(maxsize=None)
def watch_documents() -> None:
    App.addDocumentObserver(_Opened())

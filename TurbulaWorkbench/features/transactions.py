"""Undo steps."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Iterator

import FreeCAD as App


@contextmanager
def undo_step(document: Any, name: str) -> Iterator[None]:
    """One step, rolled back on failure. Within a step that is open, it becomes part of that."""
    if document.HasPendingTransaction or App.getActiveTransaction():
        yield
        return
    # The application's calls, because the document's leave a step open that changed nothing.
    App.setActiveTransaction(name)
    try:
        yield
    except BaseException:
        App.closeActiveTransaction(True)
        raise
    App.closeActiveTransaction()

"""What an export has to say about files that it has written all the same."""

from __future__ import annotations

import warnings
from contextlib import contextmanager
from typing import Iterator

_collectors: list[list[str]] = []


def warn(text: str) -> None:
    """A `UserWarning` in Python. The window and the command line collect it instead."""
    if not _collectors:
        warnings.warn(text, stacklevel=2)
    elif text not in _collectors[-1]:
        _collectors[-1].append(text)


@contextmanager
def collected_warnings() -> Iterator[list[str]]:
    _collectors.append([])
    try:
        yield _collectors[-1]
    finally:
        _collectors.pop()

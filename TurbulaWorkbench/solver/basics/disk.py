"""A write that fails, as on a full disk, is told with its file's name."""

from __future__ import annotations

import os
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator

_PROBE = 1 << 16


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """For a block that writes this file, or a scratch copy of it. Python names no file when a
    write fails, but only when opening does."""
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, error.strerror or str(error), str(path)) from error


def require_room(path: Path) -> None:
    """Raises the system's own error if this file cannot grow. Another program that wrote it may
    have stopped short, and not said so."""
    with writing(path), open(path, "ab", buffering=0) as stream:
        size, left = stream.tell(), _PROBE
        try:
            while left:
                # Random, lest the disk compress it.
                left -= stream.write(os.urandom(left))
        finally:
            stream.truncate(size)

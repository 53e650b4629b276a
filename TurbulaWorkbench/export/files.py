"""Writing files so that a failure leaves the earlier ones whole."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator, Union

PathLike = Union[str, "os.PathLike[str]"]
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)$", re.IGNORECASE)


def file_name(text: str) -> str:
    """Any text as a name that is harmless on every system. Letters of any script stay."""
    name = re.sub(r"[^\w.]+", "-", text).strip("-.")[:60].strip(".") or "part"
    return f"{name}-part" if _DEVICES.match(name.split(".")[0]) else name


@contextmanager
def scratch_beside(target: Path) -> Iterator[Path]:
    """A folder on the target's own drive, from which files move into place in one step."""
    target.parent.mkdir(parents=True, exist_ok=True)
    folder = Path(tempfile.mkdtemp(prefix=".turbula-", dir=target.parent))
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def replacing(path: PathLike) -> Iterator[Path]:
    """A file to write, which takes the place of `path` only once it is complete."""
    target = Path(path).expanduser()
    if target.is_dir():
        raise IsADirectoryError(21, "A folder has this name", str(target))
    with scratch_beside(target) as folder:
        yield folder / target.name
        os.replace(folder / target.name, target)

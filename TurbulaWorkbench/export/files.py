"""Writing files so that a failure leaves the earlier ones whole."""

from __future__ import annotations

import errno
import os
import re
import shutil
import uuid
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator, Sequence, Union

from ..solver.basics.errors import DesignError
from ..solver.basics.text import say

PathLike = Union[str, "os.PathLike[str]"]
_LIST = ".turbula-pack"
_OWN_FOLDERS = "parts|cut|lammps|lammps-2|paraview"
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)$", re.IGNORECASE)


def file_name(text: str) -> str:
    """Any text as a name that is harmless on every system. Letters of any script stay."""
    name = re.sub(r"[^\w.]+", "-", text).strip("-.")[:60].strip(".") or "part"
    return f"{name}-part" if _DEVICES.match(name.split(".")[0]) else name


@contextmanager
def scratch_beside(target: Path) -> Iterator[Path]:
    """A folder on the target's own drive, from which files move into place in one step.

    It is a plain folder, not one of `tempfile`'s: on Windows those are for their owner alone, and
    what is moved out of them stays so."""
    folder = target.parent / f".turbula-{uuid.uuid4().hex[:12]}"
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _refuse_unwritable(target: Path) -> None:
    for name in target.parts:
        try:
            os.fsencode(name)
        except UnicodeEncodeError:
            reason = say(
                "“{name}” has letters that this locale does not allow in file names. "
                "The letters A to Z would do, or start FreeCAD with LC_ALL=C.UTF-8.",
                name=name,
            )
            raise DesignError("path", reason) from None
    if target.is_dir():
        raise IsADirectoryError(errno.EISDIR, "A folder has this name", str(target))


@contextmanager
def replacing(path: PathLike) -> Iterator[Path]:
    """A file to write, which takes the place of `path` only once it is complete."""
    target = Path(path).expanduser()
    _refuse_unwritable(target)
    with scratch_beside(target) as folder:
        yield folder / target.name
        os.replace(folder / target.name, target)


def _listed(listing: Path) -> list[str]:
    """What was written last time. Only plain names in the folder and in its own ones count."""
    try:
        names = listing.read_text(encoding="utf-8").splitlines()
    except (OSError, ValueError):
        return []
    return [name for name in names if re.fullmatch(rf"(({_OWN_FOLDERS})/)?\w[\w.-]*", name)]


@contextmanager
def replacing_all(path: PathLike, names: Sequence[str], listing: str = _LIST) -> Iterator[Path]:
    """A folder to write these files in, which then all take their places in `path`, or none.

    Files of the last pack that this one lacks are removed, lest a workshop make them. They
    are known from the file `listing`.
    """
    folder, names = Path(path).expanduser(), [*names, listing]
    for name in names:
        _refuse_unwritable(folder / name)
    stale = [
        name
        for name in _listed(folder / listing)
        if name not in names and (folder / name).is_file()
    ]
    with scratch_beside(folder / listing) as scratch:
        for name in (*names, *stale):
            for side in ("new", "old"):
                (scratch / side / name).parent.mkdir(parents=True, exist_ok=True)
        yield scratch / "new"
        (scratch / "new" / listing).write_text("\n".join(names[:-1]), encoding="utf-8")
        moves = [
            (folder / n, scratch / "old" / n) for n in (*names, *stale) if (folder / n).exists()
        ]
        moves += [(scratch / "new" / name, folder / name) for name in names]
        done: list[tuple[Path, Path]] = []
        try:
            for source, target in moves:
                target.parent.mkdir(exist_ok=True)
                os.replace(source, target)
                done.append((source, target))
        except BaseException:
            for source, target in reversed(done):
                os.replace(target, source)
            raise


def copy_all(source: Path, path: PathLike, names: Sequence[str]) -> None:
    """As `replacing_all`. The copies get the permissions of the folder that they go to."""
    with replacing_all(path, names) as scratch:
        for name in names:
            shutil.copyfile(source / name, scratch / name)

"""Writing files so that a failure leaves the earlier ones whole."""

from __future__ import annotations

import errno
import os
import re
import shutil
import uuid
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Iterator, Sequence, Union

from ..solver.basics.disk import require_room, writing
from ..solver.basics.errors import DesignError
from ..solver.basics.processes import removed_if_killed, temporary_folder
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
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, "The file is read-only", str(target))


def reason_of(error: OSError) -> str:
    return error.strerror or str(error)


def cut_short(path: Path) -> OSError:
    """The error for a file that FreeCAD has left unfinished. It gives no reason, so writing on
    is tried, which fails in the same way."""
    try:
        require_room(path)
    except OSError as error:
        return error
    return OSError(errno.EIO, "FreeCAD wrote only a part of it; the disk may be full", str(path))


def _make_ready(new: Path, old: Path) -> None:
    """Onto the disk, since a network drive may only now say that it is full; and with the
    permissions of the file that it replaces."""
    with writing(new), open(new, "r+b") as stream:
        os.fsync(stream.fileno())
    with suppress(OSError):
        shutil.copymode(old, new)


@contextmanager
def replacing(path: PathLike) -> Iterator[Path]:
    """A file to write, which takes the place of `path` only once it is complete. A link is
    followed, and a device or a pipe is written to. Any `OSError` names `path`."""
    target = Path(path).expanduser()
    _refuse_unwritable(target)
    with writing(target):
        if target.exists() and not target.is_file():
            with temporary_folder() as elsewhere:
                yield elsewhere / target.name
                target.write_bytes((elsewhere / target.name).read_bytes())
            return
        real = Path(os.path.realpath(target))
        with scratch_beside(real) as folder, removed_if_killed(folder):
            yield folder / target.name
            _make_ready(folder / target.name, real)
            os.replace(folder / target.name, real)


def _listed(listing: Path) -> list[str]:
    """What was written last time. Only plain names in the folder and in its own ones count."""
    try:
        names = listing.read_text(encoding="utf-8").splitlines()
    except (OSError, ValueError):
        return []
    return [name for name in names if re.fullmatch(rf"(({_OWN_FOLDERS})/)?\w[\w.-]*", name)]


def in_the_way(folder: Path, names: Sequence[str]) -> list[str]:
    """Those of these files that are in the folder, and were not written with its last pack."""
    own = set(_listed(folder / _LIST))
    return [name for name in names if name not in own and os.path.lexists(folder / name)]


@contextmanager
def _named_as_in(folder: Path, names: Sequence[str]) -> Iterator[None]:
    """An error about a file's scratch copy names the file; one with no name, the folder."""
    try:
        yield
    except OSError as error:
        failed = Path(str(error.filename)).as_posix()
        meant = max((n for n in names if failed.endswith(f"/{n}")), key=len, default="")
        if error.filename and not meant and "/.turbula-" not in failed:
            raise
        raise OSError(error.errno, reason_of(error), str(folder / meant)) from error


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
    with _named_as_in(folder, [*names, *stale]), scratch_beside(folder / listing) as scratch:
        for name in (*names, *stale):
            for side in ("new", "old"):
                (scratch / side / name).parent.mkdir(parents=True, exist_ok=True)
        # Not beyond this: while the files change places, the scratch folder holds the earlier ones.
        with removed_if_killed(scratch):
            yield scratch / "new"
            (scratch / "new" / listing).write_text("\n".join(names[:-1]), encoding="utf-8")
            for name in names:
                _make_ready(scratch / "new" / name, folder / name)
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
            with writing(scratch / name):
                shutil.copyfile(source / name, scratch / name)

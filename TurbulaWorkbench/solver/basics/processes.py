"""Child processes and temporary folders that do not outlive this process.

`with` ends them in the ordinary way. For a signal, a crash or FreeCAD quitting there is
`watchdog.py`, which runs only while there is something to watch.
"""

from __future__ import annotations

import json
import os
import subprocess
import tempfile
import threading
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from typing import Any, Iterator, Sequence

from . import watchdog
from .interpreter import python


def _popen(command: Sequence[str], **options: Any) -> subprocess.Popen[bytes]:
    """In a group of its own, which can be ended as one, and which no terminal's signal reaches."""
    return subprocess.Popen(
        command,
        **{"stdin": subprocess.DEVNULL, **options},
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


class _Watchdog:
    def __init__(self) -> None:
        self.reset()

    def reset(self) -> None:
        self._lock = threading.RLock()
        self._held: list[int | str] = []
        self._process: subprocess.Popen[bytes] | None = None

    def _tell(self) -> None:
        """Where there is no Python to run it, the work goes on unwatched."""
        with suppress(OSError):
            if self._held and not self._process and (program := python()):
                self._process = _popen(
                    [str(program), "-I", "-S", watchdog.__file__],
                    bufsize=0,
                    stdin=subprocess.PIPE,
                    stdout=subprocess.DEVNULL,
                    stderr=subprocess.DEVNULL,
                )
            if self._process and self._process.stdin:
                self._process.stdin.write(json.dumps(self._held).encode() + b"\n")
        if self._process and not self._held:
            with self._process as process:
                self._process = None
                process.kill()

    @contextmanager
    def holding(self, item: int | str) -> Iterator[None]:
        with self._lock:
            held = self._held
            held.append(item)
            self._tell()
        try:
            yield
        finally:
            with self._lock:
                held.remove(item)
                self._tell()


_WATCHDOG = _Watchdog()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_WATCHDOG.reset)


def stop(process: subprocess.Popen[bytes]) -> None:
    """A `child`, with what it has started in turn: pip's `lmp` is only a launcher."""
    if process.poll() is None:
        watchdog.end_tree(process.pid, force=False)
        try:
            process.wait(watchdog.GRACE)
        except subprocess.TimeoutExpired:
            watchdog.end_tree(process.pid, force=True)
            process.kill()
            process.wait()


@contextmanager
def child(command: Sequence[str], **options: Any) -> Iterator[subprocess.Popen[bytes]]:
    """It is stopped at the block's end, if it still runs. The options are those of `Popen`."""
    process = _popen(command, **options)
    with _WATCHDOG.holding(process.pid):
        try:
            yield process
        finally:
            stop(process)
            # This closes its pipes, which may be broken.
            with suppress(OSError), process:
                pass


@contextmanager
def removed_if_killed(folder: Path) -> Iterator[None]:
    """For a scratch folder of ours, while it holds nothing of the user's. One that is not named
    as ours are is never removed."""
    ours = folder.name.lstrip(".").startswith("turbula-")
    with _WATCHDOG.holding(os.path.abspath(folder)) if ours else nullcontext():
        yield


@contextmanager
def temporary_folder(within: Path | None = None) -> Iterator[Path]:
    folder = tempfile.TemporaryDirectory(prefix="turbula-", dir=within)
    with removed_if_killed(Path(folder.name)), folder as name:
        yield Path(name)

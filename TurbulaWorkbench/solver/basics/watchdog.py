"""A program that cleans up after the process that started it, however that one ends.

Each line of its input lists, as JSON, the processes and folders that are in use. The system closes
that input when the writer ends, also by SIGKILL or a crash; what was listed last is then removed.
It is run by its path, and so imports nothing of the package.
"""

from __future__ import annotations

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from contextlib import suppress

#: Seconds that a process gets to end by itself. `mpiexec` has its ranks to end first.
GRACE = 2.0


def end_tree(pid: int, force: bool) -> None:
    """A process that leads its own group, with all that it has started."""
    with suppress(OSError):
        if hasattr(os, "killpg"):
            os.killpg(pid, signal.SIGKILL if force else signal.SIGTERM)
        else:
            windows = os.environ.get("SYSTEMROOT", r"C:\Windows")
            subprocess.run(
                [os.path.join(windows, "System32", "taskkill.exe"), "/T", "/F", "/PID", str(pid)],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                check=False,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )


def _lives(pid: int) -> bool:
    """On Windows, `end_tree` has left nothing to wait for."""
    with suppress(OSError, AttributeError):
        os.killpg(pid, 0)
        return True
    return False


def _watch() -> None:
    held: list[int | str] = []
    for line in sys.stdin.buffer:
        with suppress(ValueError):
            held = json.loads(line)
    pids, deadline = [each for each in held if isinstance(each, int)], time.monotonic() + GRACE
    for pid in pids:
        end_tree(pid, force=False)
    while (pids := list(filter(_lives, pids))) and time.monotonic() < deadline:
        time.sleep(0.02)
    for pid in pids:
        end_tree(pid, force=True)
    for folder in (each for each in held if isinstance(each, str)):
        # Windows keeps a file for a moment after the process that had it open.
        for _ in range(20):
            shutil.rmtree(folder, ignore_errors=True)
            if not os.path.exists(folder):
                break
            time.sleep(0.1)


if __name__ == "__main__":
    _watch()

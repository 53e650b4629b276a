"""What a command has left running, and a disk without room."""

import os
import resource
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from support import CHECKOUT


def eventually(holds, seconds=60):
    deadline = time.monotonic() + seconds
    while not holds():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.02)
    return True


def family(scratch):
    """By pid, the command line of every process that has inherited this temporary folder."""
    found = {}
    for path in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if f"TMPDIR={scratch}\0".encode() in (path / "environ").read_bytes():
                found[int(path.name)] = (path / "cmdline").read_bytes().decode(errors="replace")
    return found


@contextmanager
def started(scratch, *words, before=(), **options):
    """This Python, with a temporary folder and a cache of its own."""
    scratch.mkdir()
    folders = {"TMPDIR": str(scratch), "XDG_CACHE_HOME": str(scratch)}
    with subprocess.Popen(
        [*before, sys.executable, *map(str, words)],
        env={**os.environ, **folders, "PYTHONPATH": str(CHECKOUT)},
        **{"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, **options},
    ) as process:
        try:
            yield process
        finally:
            for pid in family(scratch):
                with suppress(ProcessLookupError):
                    os.kill(pid, signal.SIGKILL)


@contextmanager
def disk_full_at(size):
    """No file grows past this. The system refuses the write as it does on a full disk."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
        signal.signal(signal.SIGXFSZ, handler)

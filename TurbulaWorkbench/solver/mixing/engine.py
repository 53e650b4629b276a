"""Finds LAMMPS, and runs it in processes of its own."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import sys
import time
from contextlib import suppress
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path
from typing import Callable, NamedTuple, Sequence

from ..basics.cores import core_count
from ..basics.errors import DesignError
from ..basics.text import say
from .script import INPUT

_PROGRAMS = ("lmp", "lmp_mpi", "lmp_serial")
_SCREEN = "screen.txt"


class Engine(NamedTuple):
    program: str
    #: The folders of its own MPI's library and programs, if it brings one.
    mpi: tuple[Path, ...] = ()

    def command(self, ranks: int) -> list[str]:
        own = [self.program, "-in", INPUT, "-log", "none", "-nocite"]
        if ranks == 1:
            return own
        folders = [*map(str, self.mpi), str(Path(self.program).parent), *os.get_exec_path()]
        launcher = shutil.which("mpiexec", path=os.pathsep.join(folders))
        if not launcher:
            raise DesignError("ranks", say("there is no mpiexec to start them. 1 would do."))
        return [launcher, "-n", str(ranks), *own]

    def environment(self) -> dict[str, str]:
        """Without the settings of FreeCAD's own Python, since `lmp` may be a script of another."""
        kept = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
        name = "DYLD_LIBRARY_PATH" if sys.platform == "darwin" else "LD_LIBRARY_PATH"
        if self.mpi:
            kept[name] = os.pathsep.join(filter(None, (str(self.mpi[0]), kept.get(name))))
        return {**kept, "OMP_NUM_THREADS": "1"}


def _of_this_python() -> Engine | None:
    spec = find_spec("lammps")
    program = spec and spec.origin and shutil.which("lmp", path=str(Path(spec.origin).parent))
    if not program:
        return None
    with suppress(metadata.PackageNotFoundError):
        for file in metadata.files("mpich") or ():
            if file.name.startswith("libmpi."):
                library = Path(file.locate()).resolve().parent
                return Engine(program, (library, library.with_name("bin")))
    return Engine(program)


def find_engine() -> Engine:
    """The one that TURBULA_LAMMPS names, or this Python's, or the first on the PATH."""
    named = os.environ.get("TURBULA_LAMMPS")
    own = None if named else _of_this_python()
    program = next(filter(None, map(shutil.which, [named] if named else _PROGRAMS)), None)
    if own or program:
        return own or Engine(os.path.abspath(str(program)))
    reason = say(
        'it was not found at {place}, and mixing runs need it. `pip install "lammps[mpi]"` would '
        "do, or on Debian and Ubuntu `apt install lammps`. If `lmp` is then not on the PATH, "
        "give its path in TURBULA_LAMMPS.",
        place=named or say("any of the usual places"),
    )
    raise DesignError("LAMMPS", reason)


def _start(engine: Engine, folder: Path, ranks: int) -> subprocess.Popen[bytes]:
    with open(folder / _SCREEN, "wb") as screen:
        return subprocess.Popen(
            engine.command(ranks),
            cwd=folder,
            env=engine.environment(),
            stdin=subprocess.DEVNULL,
            stdout=screen,
            stderr=subprocess.STDOUT,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )


def _stop(process: subprocess.Popen[bytes]) -> None:
    """With what it has started in turn."""
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGTERM) if hasattr(os, "killpg") else process.kill()
    process.wait()


def _require_success(folder: Path, status: int, ranks: int) -> None:
    said = (folder / _SCREEN).read_text(encoding="utf-8", errors="replace")
    (folder / _SCREEN).unlink()
    if "Lost atoms" in said:
        reason = say(
            "a sphere was pressed through the wall. A lower speed, or kinds that differ less, "
            "would do."
        )
        raise DesignError("particles", reason)
    if status:
        errors = [line for line in said.splitlines() if line.startswith("ERROR")]
        words = errors[0] if errors else said.strip()[-600:]
        raise DesignError(
            "LAMMPS", say("it stopped with status {status}. {words}", status=status, words=words)
        )
    if ranks > 1 and f"on {ranks} procs" not in said:
        raise DesignError("ranks", say("this LAMMPS was not built for this mpiexec. 1 would do."))


def run_all(
    engine: Engine, folders: Sequence[Path], ranks: int, waiting: Callable[[], None]
) -> None:
    """The input in each folder, as many at once as there are cores for. `waiting` is called many
    times a second, and whatever it raises stops them all."""
    queue, room = list(folders), max(core_count() // ranks, 1)
    running: dict[Path, subprocess.Popen[bytes]] = {}
    try:
        while queue or running:
            while queue and len(running) < room:
                running[queue[0]] = _start(engine, queue[0], ranks)
                del queue[0]
            waiting()
            time.sleep(0.04)
            for folder in [each for each, process in running.items() if process.poll() is not None]:
                _require_success(folder, running.pop(folder).returncode, ranks)
    finally:
        for process in running.values():
            _stop(process)

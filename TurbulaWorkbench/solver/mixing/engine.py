"""Finds LAMMPS, and runs it in processes of its own."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager, suppress
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path
from typing import Callable, Iterator, NamedTuple, Sequence

from ..basics.cores import core_count
from ..basics.disk import require_room
from ..basics.errors import DesignError
from ..basics.interpreter import sandbox
from ..basics.processes import child
from ..basics.text import say
from .script import INPUT

_PROGRAMS = ("lmp", "lmp_mpi", "lmp_serial")
_SCREEN = "screen.txt"
#: The status with which Windows ends a program that lacks a library.
_DLL_NOT_FOUND = 0xC0000135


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


def advice(place: str, command: str, platform: str = sys.platform) -> str:
    """What to do where LAMMPS was not found."""
    if sandbox():
        return say(
            "this FreeCAD is a {sandbox}, which cannot see the programs on your computer. Run it "
            'in a terminal instead: `pip install ".[mix]"` in a clone of the addon, and then '
            "`{command} -o ~/run`. “Open a mixing run” shows that folder here.",
            sandbox=sandbox(),
            command=command,
        )
    if platform == "win32":
        return say(
            "it was not found at {place}, and mixing runs need it. Microsoft MPI (msmpisetup.exe) "
            "and `pip install lammps` together would do. If `lmp` is then not on the PATH, give "
            "its path in TURBULA_LAMMPS.",
            place=place,
        )
    return say(
        'it was not found at {place}, and mixing runs need it. `pip install "lammps[mpi]"` would '
        "do, or on Debian and Ubuntu `apt install lammps`. If `lmp` is then not on the PATH, "
        "give its path in TURBULA_LAMMPS.",
        place=place,
    )


def find_engine(command: str = "turbula mix") -> Engine:
    """The one that TURBULA_LAMMPS names, or this Python's, or the first on the PATH. `command`
    would make the same run in a terminal."""
    named = os.environ.get("TURBULA_LAMMPS")
    own = None if named else _of_this_python()
    program = next(filter(None, map(shutil.which, [named] if named else _PROGRAMS)), None)
    if own or program:
        return own or Engine(os.path.abspath(str(program)))
    raise DesignError("LAMMPS", advice(named or say("any of the usual places"), command))


@contextmanager
def _running(engine: Engine, folder: Path, ranks: int) -> Iterator[subprocess.Popen[bytes]]:
    with open(folder / _SCREEN, "wb") as screen, child(
        engine.command(ranks),
        cwd=folder,
        env=engine.environment(),
        stdout=screen,
        stderr=subprocess.STDOUT,
    ) as process:
        yield process


def _require_success(folder: Path, status: int, ranks: int) -> None:
    # On a full disk LAMMPS cannot say why it stopped, or goes on without its records.
    require_room(max(folder.iterdir(), key=lambda path: path.stat().st_size))
    said = (folder / _SCREEN).read_text(encoding="utf-8", errors="replace")
    (folder / _SCREEN).unlink()
    if "Lost atoms" in said:
        reason = say(
            "a sphere was pressed through the wall. A lower speed, or kinds that differ less, "
            "would do."
        )
        raise DesignError("particles", reason)
    if status % 2**32 == _DLL_NOT_FOUND:
        reason = say("it lacks a library. Installing Microsoft MPI (msmpisetup.exe) would do.")
        raise DesignError("LAMMPS", reason)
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
    running: dict[Path, tuple[subprocess.Popen[bytes], ExitStack]] = {}
    with ExitStack() as all_runs:
        while queue or running:
            while queue and len(running) < room:
                folder, run = queue.pop(0), all_runs.enter_context(ExitStack())
                running[folder] = run.enter_context(_running(engine, folder, ranks)), run
            waiting()
            time.sleep(0.04)
            for folder, (process, run) in list(running.items()):
                if process.poll() is not None:
                    del running[folder]
                    run.close()
                    _require_success(folder, process.returncode, ranks)

"""Runs jobs in other processes: on all cores, and where a crash takes nothing else with it.

`multiprocessing` will not do. Within FreeCAD it would start FreeCAD's window again, or fork it.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from contextlib import ExitStack, suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import IO, Any, Callable, Iterator, Sequence

from .cores import core_count
from .errors import DesignError
from .interpreter import module_path, python
from .processes import child, stop
from .progress import Progress
from .text import say

_PACKAGE = Path(__file__).resolve().parents[2]
# The package is loaded by its own path: the folder round it may hold another Python's numpy.
_START = """
import importlib.util, os, pickle, sys
answers = os.fdopen(os.dup(1), "wb")
os.dup2(2, 1)
sys.path[:], name, path = pickle.load(sys.stdin.buffer)
spec = importlib.util.spec_from_file_location(name, path)
sys.modules[name] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[name])
importlib.import_module(name + ".solver.basics.workers").serve(sys.stdin.buffer, answers)
"""
_READY = "ready"


def _send(stream: IO[bytes], message: object) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()


def _tried(function: Callable[..., Any], arguments: Sequence[Any]) -> tuple[Any, Exception | None]:
    try:
        return function(*arguments), None
    except Exception as error:
        return None, error


def serve(jobs: IO[bytes], answers: IO[bytes]) -> None:
    """A worker's life. It ends without FreeCAD's own leave-taking, which saves settings."""
    function = pickle.load(jobs)
    _send(answers, _READY)
    with suppress(EOFError, OSError):
        while True:
            _send(answers, _tried(function, pickle.load(jobs)))
    os._exit(0)


class Workers:
    """Calls a module's function with each of some arguments. It must be closed, as `all` does.
    Where no other process can be started, the jobs are done in this one."""

    def __init__(self, function: Callable[..., Any], jobs: Sequence[Sequence[Any]]) -> None:
        self._function, self._jobs = function, deque(enumerate(jobs))
        self.count = self.left = len(jobs)
        self._answers: SimpleQueue[tuple[int, Any, Exception | None]] = SimpleQueue()
        self._processes: list[subprocess.Popen[bytes]] = []
        self._children = ExitStack()
        with suppress(OSError):
            for program in [python()] * min(core_count(), len(jobs)):
                self._processes += [self._start(program)] if program else []
        self._threads = [
            threading.Thread(target=self._feed, args=(each,), daemon=True)
            for each in self._processes
        ]
        for thread in self._threads:
            thread.start()

    def _start(self, program: Path) -> subprocess.Popen[bytes]:
        """Isolated, so that it imports nothing from the working folder."""
        flags = ["-I", f"-Xutf8={sys.flags.utf8_mode}", *["-B"] * sys.dont_write_bytecode]
        return self._children.enter_context(
            child(
                [str(program), *flags, "-c", _START],
                env={**os.environ, "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
            )
        )

    def _feed(self, process: subprocess.Popen[bytes]) -> None:
        assert process.stdin
        assert process.stdout
        index = None
        try:
            _send(process.stdin, (module_path(), _PACKAGE.name, str(_PACKAGE / "__init__.py")))
            _send(process.stdin, self._function)
            pickle.load(process.stdout)
            while True:
                index, arguments = self._jobs.popleft()
                _send(process.stdin, arguments)
                self._answers.put((index, *pickle.load(process.stdout)))
        except IndexError:
            pass
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            reason = say(
                "its process crashed, with status {status}. Nothing else is harmed. Slightly "
                "other sizes may do.",
                status=process.wait(),
            )
            if index is not None:
                self._answers.put((index, None, DesignError("machine", reason)))

    def ready(self, seconds: float = 0.0) -> Iterator[tuple[int, Any]]:
        """What has been done since it was last asked, each by its job's index. It waits so long
        for the first, and raises what a job raised."""
        if self._jobs and self._answers.empty() and not any(t.is_alive() for t in self._threads):
            index, arguments = self._jobs.popleft()
            self._answers.put((index, *_tried(self._function, arguments)))
        while self.left:
            try:
                index, answer, error = self._answers.get(timeout=seconds)
            except Empty:
                return
            self.left, seconds = self.left - 1, 0.0
            if error:
                raise error
            yield index, answer

    def close(self) -> None:
        self._jobs.clear()
        with self._children:
            for process in self._processes:
                stop(process)
            for thread in self._threads:
                thread.join()

    def all(
        self, progress: Progress = None, each: Callable[[Any], object] | None = None
    ) -> list[Any]:
        """The answers, in the jobs' order. `progress` is called many times a second, and `each`
        with every answer as it comes."""
        answers: dict[int, Any] = {}
        try:
            while True:
                if progress:
                    progress(len(answers), self.count)
                if not self.left:
                    return [answers[index] for index in range(self.count)]
                for index, answer in self.ready(0.05):
                    answers[index] = answer
                    if each:
                        each(answer)
        finally:
            self.close()

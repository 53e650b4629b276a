"""How long jobs report their progress, and are cancelled."""

from __future__ import annotations

import sys
import time
from typing import Callable, Iterator, Optional, Sequence, TypeVar

from .text import say

#: Called with the steps done and their total. It cancels the job by raising `Cancelled`.
Progress = Optional[Callable[[int, int], object]]
Step = TypeVar("Step")


class Cancelled(Exception):
    """The user has stopped a job. It leaves no file half written."""


def reporting(steps: Sequence[Step], progress: Progress) -> Iterator[Step]:
    """The steps, with a report before each and after the last."""
    for done, step in enumerate(steps):
        if progress:
            progress(done, len(steps))
        yield step
    if progress:
        progress(len(steps), len(steps))


def show_on_terminal(done: int, total: int) -> None:
    """A count on standard error, if someone is there to watch it."""
    if sys.stderr.isatty():
        print(
            f"\r{done} of {total}" if done < total else "\r" + " " * 20 + "\r",
            end="",
            file=sys.stderr,
            flush=True,
        )


def rough_time(seconds: float) -> str:
    if seconds < 55:
        return say("{count} s", count=5 * max(round(seconds / 5), 1))
    if seconds < 5400:
        return say("{count} min", count=round(seconds / 60))
    return say("{count:.2g} h", count=seconds / 3600)


class Countdown:
    """How long a job whose steps take alike has yet to run. Called, it shows that on a terminal."""

    def __init__(self) -> None:
        self._start = time.monotonic()

    def left(self, done: int, total: int) -> str:
        """Nothing, until there is enough to go by."""
        passed = time.monotonic() - self._start
        if passed < 3 or not 0.03 * total < done < total:
            return ""
        return say("about {time} left", time=rough_time(passed * (total - done) / done))

    def __call__(self, done: int, total: int) -> None:
        if sys.stderr.isatty():
            text = f"{done / total:.0%} {self.left(done, total)}" if done < total else ""
            print(f"\r{text:30}\r", end="", file=sys.stderr, flush=True)

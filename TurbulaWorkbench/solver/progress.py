"""How long jobs report their progress, and are cancelled."""

from __future__ import annotations

from typing import Callable, Iterator, Optional, Sequence, TypeVar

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

"""SIGTERM and a closed terminal end a command as Ctrl+C does, so that it cleans up."""

from __future__ import annotations

import signal
import threading
from contextlib import contextmanager
from typing import Iterator


class Terminated(BaseException):
    def __init__(self, number: int) -> None:
        super().__init__(number)
        #: As a shell gives it.
        self.status = 128 + number


@contextmanager
def raising_on_signals() -> Iterator[None]:
    """A signal that is ignored, as under `nohup`, or that has a handler, is left so."""
    known = (getattr(signal, name, None) for name in ("SIGTERM", "SIGHUP", "SIGBREAK"))
    numbers = [each for each in known if each and signal.getsignal(each) == signal.SIG_DFL]
    numbers *= threading.current_thread() is threading.main_thread()

    def end(number: int, _frame: object) -> None:
        # A closed terminal sends two, and the second must not break off the cleaning up.
        for each in numbers:
            signal.signal(each, lambda *_: None)
        raise Terminated(number)

    for each in numbers:
        signal.signal(each, end)
    try:
        yield
    finally:
        for each in numbers:
            signal.signal(each, signal.SIG_DFL)

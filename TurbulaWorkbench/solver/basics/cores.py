"""How many processes are worth running at once."""

from __future__ import annotations

import os


def core_count() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1

"""Holds numpy's BLAS to one thread while the solver works.

The solver's matrices are small. More threads gain nothing on them, and with other programs busy
they wait for one another, which takes up to four times as long.
"""

from __future__ import annotations

import ctypes
import sys
import threading
from contextlib import ContextDecorator, suppress
from functools import lru_cache
from importlib import import_module
from typing import Any, Iterator, NamedTuple

#: What gets and sets the count. PyPI's builds of OpenBLAS add a prefix, a suffix or both.
_SYMBOLS = [
    (f"{prefix}openblas_get_num_threads{suffix}", f"{prefix}openblas_set_num_threads{suffix}")
    for prefix in ("", "scipy_")
    for suffix in ("", "64_", "_64")
] + [("MKL_Get_Max_Threads", "MKL_Set_Num_Threads")]
_LINKED = (
    "numpy.linalg._umath_linalg",
    "numpy._core._multiarray_umath",
    "numpy.core._multiarray_umath",
)


class ThreadPool(NamedTuple):
    """Two functions of one library."""

    get: Any
    set: Any


def _libraries() -> Iterator[ctypes.CDLL]:
    """Those loaded already, through which the BLAS's symbols may be found."""
    import_module("numpy.linalg")
    if sys.platform == "win32":
        # Here a look-up does not go on into what a library links to, so each one is asked.
        handles, size = (ctypes.c_void_p * 4096)(), ctypes.c_ulong()
        ctypes.WinDLL("kernel32").K32EnumProcessModules(
            ctypes.c_void_p(-1), handles, ctypes.sizeof(handles), ctypes.byref(size)
        )
        yield from (ctypes.CDLL("loaded", handle=handle) for handle in handles if handle)
    else:
        paths = (getattr(sys.modules.get(name), "__file__", None) for name in _LINKED)
        yield from (ctypes.CDLL(path) for path in paths if path and not path.endswith(".py"))


@lru_cache(maxsize=None)
def thread_pools() -> list[ThreadPool]:
    """None of a BLAS that offers no such functions, as Apple's Accelerate."""
    pools = {}
    with suppress(OSError):
        for library in _libraries():
            for names in _SYMBOLS:
                if all(hasattr(library, name) for name in names):
                    pool = ThreadPool(*(getattr(library, name) for name in names))
                    pools[ctypes.cast(pool.set, ctypes.c_void_p).value] = pool
    return list(pools.values())


class _SingleThreaded(ContextDecorator):
    """For `with`, or as a decorator. The count is the whole process's, so the first to enter, of
    any thread, lowers it, and the last to leave restores it."""

    def __init__(self) -> None:
        self._lock, self._depth = threading.RLock(), 0
        self._before: list[tuple[ThreadPool, int]] = []

    def __enter__(self) -> None:
        with self._lock:
            if not self._depth:
                self._before = [(pool, pool.get()) for pool in thread_pools()]
                for pool, _ in self._before:
                    pool.set(1)
            self._depth += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._depth -= 1
            if not self._depth:
                for pool, count in self._before:
                    pool.set(count)


single_threaded = _SingleThreaded()

"""`solve` on a busy computer, against the same with one BLAS thread from the start.

.venv/bin/python -m scripts.benchmark_threads
"""

from __future__ import annotations

import os
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

from TurbulaWorkbench.solver.basics.cores import core_count

AIM = 1.2
#: Both end when their input does.
_BUSY = """
import sys, threading
def spin():
    while True:
        pass
threading.Thread(target=spin, daemon=True).start()
sys.stdin.read()
"""
_SOLVING = """
import sys, time
import TurbulaWorkbench as turbula
for line in sys.stdin:
    start = time.perf_counter()
    turbula.solve(mechanism="driven-slider", drive="slotted-link", volume=line.strip())
    print(time.perf_counter() - start, flush=True)
"""


def _python(code: str, **more: str) -> subprocess.Popen[str]:
    usual = {name: value for name, value in os.environ.items() if "_NUM_THREADS" not in name}
    return subprocess.Popen(
        [sys.executable, "-c", code],
        cwd=Path(__file__).resolve().parent.parent,
        env={**usual, **more},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )


def _solve(process: subprocess.Popen[str], litres: float) -> float:
    assert process.stdout
    print(litres, file=process.stdin, flush=True)
    return float(process.stdout.readline())


def busy_solve(rounds: int = 7) -> tuple[str, str, tuple[float, float], float]:
    """The arguments of the benchmark's `row`: the times of the round whose ratio is the median."""
    with ExitStack() as processes:
        ours, single = (
            processes.enter_context(_python(_SOLVING, **more))
            for more in ({}, {"OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"})
        )
        for process in (ours, single):
            _solve(process, 1.9)
        for _ in range(core_count()):
            processes.enter_context(_python(_BUSY))
        pairs = [(_solve(ours, 2 + n / 10), _solve(single, 2 + n / 10)) for n in range(rounds)]
    times = sorted(pairs, key=lambda pair: pair[0] / pair[1])[rounds // 2]
    return "`solve`, with every core busy", "The same with one BLAS thread", times, AIM


if __name__ == "__main__":
    what, against, (first, second), aim = busy_solve()
    print(f"{what}: {first:.2f} s. {against}: {second:.2f} s. {first / second:.2f}; aim {aim}.")

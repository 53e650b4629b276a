"""The solver works with one BLAS thread, and leaves the count as it found it."""

from pathlib import Path

import numpy as np
import pytest

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.basics.blas import single_threaded, thread_pools


def counts():
    return {pool.get() for pool in thread_pools()}


@pytest.fixture
def _two_threads():
    before = [pool.get() for pool in thread_pools()]
    for pool in thread_pools():
        pool.set(2)
    yield
    for pool, count in zip(thread_pools(), before):
        pool.set(count)


pytestmark = pytest.mark.usefixtures("_two_threads")


def test_the_count_comes_back_with_the_last_to_leave_and_after_a_refusal():
    assert counts() == {2}, f"no OpenBLAS or MKL under {Path(np.__file__).parent}"
    with single_threaded:
        with single_threaded:
            assert counts() == {1}
        assert counts() == {1}
    assert counts() == {2}
    with pytest.raises(turbula.DesignError):
        turbula.solve(volume=-1)
    assert counts() == {2}


def test_every_system_of_equations_is_solved_with_one_thread(monkeypatch):
    seen, solve = set(), np.linalg.solve

    def noted(*matrices):
        seen.update(counts())
        return solve(*matrices)

    monkeypatch.setattr(np.linalg, "solve", noted)
    design = turbula.solve(guard="none")
    assert design.durability
    design.loads(12)
    assert (seen, counts()) == ({1}, {2})

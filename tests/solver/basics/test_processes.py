"""Which Python the workers get, and how a child is stopped."""

import os
import signal
import subprocess
import sys

from processes import eventually, family, started

from TurbulaWorkbench.solver.basics import processes, watchdog, workers


def program(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return path


def test_a_bundle_s_plain_python_is_taken_if_it_is_this_version(tmp_path, monkeypatch):
    real, folder = workers.python(), tmp_path / "bin"
    monkeypatch.setattr(sys, "executable", str(folder / "freecad"))
    monkeypatch.setattr(sys, "base_prefix", str(tmp_path))
    program(folder / "python3", "echo 3.7")
    assert workers.python() is None
    program(folder / "python", f'exec "{real}" "$@"')
    assert workers.python() == folder / "python"
    assert workers.Workers(os.getppid, [()]).all() == [os.getpid()]


def test_a_worker_imports_nothing_from_the_working_folder(tmp_path, monkeypatch):
    for name in ("struct", "random", "colorsys"):
        (tmp_path / f"{name}.py").write_text("open('imported', 'w')")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", ".")
    monkeypatch.setattr(sys, "path", ["", str(tmp_path), *sys.path])
    job = "__import__('colorsys') and __import__('os').getppid()", {}
    assert workers.Workers(eval, [job]).all() == [os.getpid()]
    assert not (tmp_path / "imported").exists()


def test_a_launcher_and_its_program_are_stopped_although_they_ignore_the_request(
    tmp_path, monkeypatch
):
    monkeypatch.setattr(watchdog, "GRACE", 0.1)
    launcher = program(tmp_path / "lmp", "trap '' TERM; sleep 100 & echo started; wait")
    environment = {**os.environ, "TMPDIR": str(tmp_path)}
    with processes.child([launcher], env=environment, stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        assert eventually(lambda: len(family(tmp_path)) == 2, 5)
    assert process.returncode == -signal.SIGKILL
    assert eventually(lambda: not family(tmp_path), 5)


def test_without_process_groups_windows_is_asked_to_end_the_whole_tree(tmp_path, monkeypatch):
    """With a stand-in for `taskkill`, which notes what it was asked."""
    program(tmp_path / "System32" / "taskkill.exe", f'echo "$@" > "{tmp_path}/asked"; kill $4')
    monkeypatch.setenv("SYSTEMROOT", str(tmp_path))
    monkeypatch.delattr(os, "killpg")
    with processes.child(["sleep", "100"]) as process:
        pass
    assert (tmp_path / "asked").read_text().split() == ["/T", "/F", "/PID", str(process.pid)]
    assert process.returncode == -signal.SIGTERM


def test_after_a_crash_only_our_own_scratch_folder_is_removed(tmp_path):
    code = """
import os, pathlib, sys
from TurbulaWorkbench.solver.basics.processes import removed_if_killed
users, ours = map(pathlib.Path, sys.argv[1:])
with removed_if_killed(users), removed_if_killed(ours):
    os._exit(3)
"""
    folders = tmp_path / "films", tmp_path / ".turbula-1"
    for folder in folders:
        folder.mkdir()
    with started(tmp_path / "t", "-c", code, *folders) as process:
        assert process.wait(60) == 3
        assert eventually(lambda: not family(tmp_path / "t"), 10)
    assert [folder.exists() for folder in folders] == [True, False]

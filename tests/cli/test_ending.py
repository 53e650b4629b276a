"""However a command ends, nothing runs on and no temporary file stays."""

import os
import pty
import signal
import time

import pytest
from processes import eventually, family, started

TURBULA = "-m", "TurbulaWorkbench"
MIX = *TURBULA, "mix", "--particles", 1000, "--turns", 200, "--seeds", 1


def turning(scratch):
    return lambda: any(scratch.glob("*/0/in.lammps")) and runs(scratch, "lammps/lmp")()


def runs(scratch, word):
    return lambda: any(word in line for line in family(scratch).values())


def assert_nothing_is_left(scratch):
    assert eventually(lambda: not family(scratch), 10), family(scratch)
    left = [path for path in scratch.rglob("*") if path.is_file() or "turbula" in path.name]
    # A newer FreeCAD leaves these empty files however it ends, and takes them up again.
    assert [path for path in left if path.name not in ("user.cfg.lock", "system.cfg.lock")] == []


@pytest.mark.thinned
@pytest.mark.parametrize(
    ("number", "status", "more"),
    [
        (signal.SIGTERM, 143, []),
        (signal.SIGKILL, -9, []),
        pytest.param(signal.SIGTERM, 143, ["--vary", "drive"], marks=pytest.mark.lengthy),
        pytest.param(signal.SIGKILL, -9, ["--ranks", 2], marks=pytest.mark.lengthy),
    ],
)
def test_a_signal_ends_lammps(tmp_path, number, status, more):
    with started(tmp_path / "t", *MIX, *more) as process:
        assert eventually(turning(tmp_path / "t"))
        time.sleep(0.3)
        process.send_signal(number)
        assert process.wait(20) == status
        assert_nothing_is_left(tmp_path / "t")


def test_closing_the_terminal_ends_lammps(tmp_path):
    master, terminal = pty.openpty()
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), terminal)
    with started(tmp_path / "t", *MIX, before=["setsid", "--ctty"], **streams) as process:
        os.close(terminal)
        assert eventually(turning(tmp_path / "t"))
        os.close(master)
        assert process.wait(20) == 129
        assert_nothing_is_left(tmp_path / "t")


@pytest.mark.lengthy
def test_under_nohup_a_run_goes_on(tmp_path):
    words = *MIX, "--particles", 60, "--turns", 2
    with started(tmp_path / "t", *words, before=["nohup"]) as process:
        assert eventually(turning(tmp_path / "t"))
        process.send_signal(signal.SIGHUP)
        assert process.wait(60) == 0
        assert_nothing_is_left(tmp_path / "t")


@pytest.mark.thinned
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL])
def test_a_signal_ends_freecad(tmp_path, number):
    with started(tmp_path / "t", *TURBULA, "build", "-o", tmp_path / "pack") as process:
        assert eventually(lambda: any(tmp_path.glob("t/**/FreeCAD_Doc_*")))
        process.send_signal(number)
        process.wait(20)
        assert_nothing_is_left(tmp_path / "t")
    assert not (tmp_path / "pack").exists()


@pytest.mark.parametrize(
    "writing", ["replacing(folder / 'a.txt')", "replacing_all(folder, ['a.txt'])"]
)
def test_an_export_that_is_killed_leaves_the_earlier_file_and_nothing_else(tmp_path, writing):
    folder = tmp_path / "out"
    folder.mkdir()
    (folder / "a.txt").write_text("earlier")
    code = f"""
import os, pathlib
from TurbulaWorkbench.export.files import replacing, replacing_all
folder = pathlib.Path({str(folder)!r})
with {writing}:
    os.kill(os.getpid(), 9)
"""
    with started(tmp_path / "t", "-c", code) as process:
        assert process.wait(60) == -9
        assert eventually(lambda: os.listdir(folder) == ["a.txt"], 10)
    assert (folder / "a.txt").read_text() == "earlier"


def test_a_worker_ends_amid_its_job_when_its_owner_crashes(tmp_path):
    code = f"""
import os, pathlib, time
from TurbulaWorkbench.solver.basics.workers import Workers
mark = pathlib.Path({str(tmp_path / "mark")!r})
workers = Workers(os.system, [(f"touch '{{mark}}'; sleep 100",)])
while not mark.exists():
    time.sleep(0.02)
os._exit(3)
"""
    with started(tmp_path / "t", "-c", code) as process:
        assert process.wait(60) == 3
        assert_nothing_is_left(tmp_path / "t")


@pytest.mark.thinned
@pytest.mark.parametrize(
    "command", ["uninstall", "sweep --vary speed --from 30 --to 40 --points 2"]
)
def test_no_command_imports_from_the_working_folder(tmp_path, monkeypatch, command):
    """The one starts FreeCAD, and the other workers."""
    for name in ("struct", "pickle", "json", "numpy", "msvcrt"):
        (tmp_path / f"{name}.py").write_text("open('imported', 'a').write(__name__)")
    for name in ("HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"):
        monkeypatch.setenv(name, str(tmp_path))
    with started(tmp_path / "t", *TURBULA, *command.split(), cwd=tmp_path) as process:
        assert process.wait(100) == 0
    assert not (tmp_path / "imported").exists()

"""A file that cannot be written whole is named, and the earlier one stays."""

import errno
import json
import os
import resource
import stat
import threading
from contextlib import contextmanager

import FreeCAD as App
import pytest

import TurbulaWorkbench as turbula
from TurbulaWorkbench.cli import jobs
from TurbulaWorkbench.export.cad.naming import Naming
from TurbulaWorkbench.export.drawings.book import Book
from TurbulaWorkbench.export.files import copy_all, replacing


@pytest.fixture(scope="module")
def machine():
    document = App.newDocument()
    yield turbula.make_machine(document, volume=0.25, guard="none")
    App.closeDocument(document.Name)


@contextmanager
def files_of_at_most(size):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def assert_fails_and_keeps(path, size, export):
    path.write_text("earlier")
    with pytest.raises(OSError, match="File too large") as caught, files_of_at_most(size):
        export()
    assert (caught.value.errno, caught.value.filename) == (errno.EFBIG, str(path))
    assert (list(path.parent.iterdir()), path.read_text()) == ([path], "earlier")


@pytest.mark.parametrize(
    ("export", "name", "size"),
    [
        # The first is too little for FreeCAD's own file of one solid.
        ("export_step", "a.step", 3_000),
        ("export_step", "a.step", 600_000),
        ("export_report", "a.html", 20_000),
    ],
)
def test_one_file(machine, tmp_path, export, name, size):
    path = tmp_path / name
    assert_fails_and_keeps(path, size, lambda: getattr(turbula, export)(machine, path))


def test_the_drawings(machine, tmp_path):
    book = Book(machine, turbula.design_of(machine), Naming(machine))
    book.jobs()[-1]()

    def export():
        with replacing(tmp_path / "a.pdf") as scratch:
            book.write(scratch)

    assert_fails_and_keeps(tmp_path / "a.pdf", 5_000, export)


@pytest.mark.parametrize(
    ("name", "size"),
    [("machine.FCStd", 3_000), ("machine.FCStd", 150_000), ("machine.step", 600_000)],
)
def test_a_pack(machine, tmp_path, name, size):
    assert_fails_and_keeps(
        tmp_path / name, size, lambda: turbula.export_pack(machine, tmp_path, drawings=False)
    )
    assert machine.Document.FileName == ""


def test_the_command_line_s_copy_of_a_pack(tmp_path):
    (tmp_path / "bom.csv").write_bytes(bytes(9_000))
    (folder := tmp_path / "pack").mkdir()
    assert_fails_and_keeps(
        folder / "bom.csv", 3_000, lambda: copy_all(tmp_path, folder, ["bom.csv"])
    )


def test_the_command_line_s_job_names_the_file(document, tmp_path):
    arguments = {"inputs": {"volume": 0.25}, "folder": tmp_path, "shaft_angle": 0, "stl": False}
    job = {"name": "build", "arguments": {**arguments, "drawings": False}}
    with files_of_at_most(20_000):
        jobs.run({**job, "answer": tmp_path / "answer"})
    assert json.loads((tmp_path / "answer").read_text()) == {
        "failed": f"cannot write {tmp_path / 'machine.FCStd'}: File too large."
    }


def test_a_link_is_followed_and_the_file_keeps_its_permissions(tmp_path):
    (real := tmp_path / "real.step").write_text("earlier")
    real.chmod(0o640)
    (link := tmp_path / "link.step").symlink_to(real)
    with replacing(link) as scratch:
        scratch.write_text("new")
    assert (link.is_symlink(), real.read_text()) == (True, "new")
    assert stat.S_IMODE(real.stat().st_mode) == 0o640


def test_a_pipe_is_written_to_and_stays_one(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    (link := tmp_path / "link.step").symlink_to(pipe)
    read = []
    reader = threading.Thread(target=lambda: read.append(pipe.read_text()), daemon=True)
    reader.start()
    with replacing(link) as scratch:
        scratch.write_text("new")
    reader.join(5)
    assert (read, pipe.is_fifo()) == (["new"], True)

"""No export replaces a file without a question, or fails without a message."""

import pytest
from window import answering, press

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.qt import QtWidgets

YES, NO, OK = QtWidgets.QMessageBox.Yes, QtWidgets.QMessageBox.No, QtWidgets.QMessageBox.Ok


@pytest.fixture
def machine(document):
    return turbula.make_machine(document, volume=0.25, label="Mixer")


def test_a_name_that_gets_its_ending_afterwards_is_asked_about(machine, tmp_path):
    (mine := tmp_path / "mixer.step").write_text("mine")
    with answering(tmp_path / "mixer", NO, tmp_path / "other") as said:
        press("ExportStep")
    assert said == [f"{mine} already exists. Replace it?"]
    assert (mine.read_text(), (tmp_path / "other.step").exists()) == ("mine", True)
    with answering(tmp_path / "mixer", YES):
        press("ExportStep")
    assert mine.read_text().startswith("ISO-10303-21;")


@pytest.mark.parametrize(("command", "ending"), [("ExportDrawings", "pdf"), ("ExportVideo", "gif")])
def test_so_is_that_of_the_drawings_or_a_video(machine, tmp_path, command, ending):
    (mine := tmp_path / f"mixer v1.2.{ending}").write_text("mine")
    cancel = "TurbulaProgress", lambda dialog: dialog.cancel()
    with answering(tmp_path / "mixer v1.2", NO, tmp_path / "other", cancel) as said:
        press(command)
    assert (said, mine.read_text()) == ([f"{mine} already exists. Replace it?"], "mine")


@pytest.mark.parametrize(
    "name", ["machine.FCStd", "Mixer-pack/bom.csv", "Mixer-pack/cut/Front-plate.dxf"]
)
def test_a_pack_names_the_user_s_files_that_it_would_replace(machine, tmp_path, name):
    (mine := tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
    mine.write_text("mine")
    with answering(tmp_path, NO) as said:
        press("ExportPack")
    assert said[0].splitlines()[1:] == [name.replace("Mixer-pack/", ""), "", "Replace them?"]
    assert [path.read_text() for path in tmp_path.rglob("*") if path.is_file()] == ["mine"]


def test_a_full_disk_gets_a_message_that_names_the_file(machine, tmp_path):
    (full := tmp_path / "mixer.step").symlink_to("/dev/full")
    with answering(tmp_path / "mixer", YES, OK) as said:
        press("ExportStep")
    assert said[1] == f"Cannot write {full}: No space left on device"

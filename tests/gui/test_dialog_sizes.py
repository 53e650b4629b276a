"""Dialogs fit whichever screen they are on. tests/test_small_screen.py gives them a small one."""

import pytest
from window import APP, answering, click, click_row, press, spin, type_into, widget

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.dialogs import fit_to_screen, message_box
from TurbulaWorkbench.gui.qt import QtCore, QtWidgets, main_window, plain_label

TITLE_BAR = 30


def assert_fits(dialog):
    """It may be a size."""
    spin()
    screen = APP.primaryScreen().availableGeometry()
    assert dialog.width() <= screen.width()
    assert dialog.height() + TITLE_BAR <= screen.height()


def whole_on_a_screen_that_will_do(dialog):
    assert_fits(dialog)
    assert not dialog.findChildren(QtWidgets.QScrollArea)
    dialog.reject()


def test_the_comparison_fits(document):
    turbula.make_machine(document, volume=0.25, guard="none")
    with answering(("TurbulaTrials", whole_on_a_screen_that_will_do)):
        press("Compare")


def test_the_sweep_fits_with_its_plot_and_a_row_s_findings(document):
    turbula.make_machine(document, volume=0.25, guard="none")

    def work(dialog):
        type_into(widget("TurbulaSweepPoints", dialog), "2")
        click(widget("TurbulaSweepRun", dialog))
        click_row(widget("TurbulaTable", dialog), 0)
        whole_on_a_screen_that_will_do(dialog)

    with answering(("TurbulaTrials", work)):
        press("Sweep")


def size_of_the_next(kind, start):
    """The width and height of the dialog that `start` opens, which is then closed."""
    sizes, timer = [], QtCore.QTimer()

    def measure():
        if isinstance(dialog := APP.activeModalWidget(), kind):
            sizes.append(dialog.size())
            dialog.reject()

    timer.timeout.connect(measure)
    timer.start(50)
    start()
    timer.stop()
    return sizes[0]


def test_the_pack_s_dialog_fits(document):
    turbula.make_machine(document, volume=0.25)
    assert_fits(size_of_the_next(QtWidgets.QFileDialog, lambda: press("ExportPack")))


@pytest.mark.parametrize(("piece", "times"), [("A line\n", 22), ("A line\n", 90), ("Words. ", 900)])
def test_a_long_message_fits(piece, times):
    text = piece * times
    assert_fits(size_of_the_next(QtWidgets.QMessageBox, lambda: message_box(text)))


@pytest.mark.parametrize("rows", [2, 200])
def test_contents_scroll_only_if_they_cannot_shrink_to_the_screen(rows):
    dialog = QtWidgets.QDialog(main_window())
    column = QtWidgets.QVBoxLayout(dialog)
    for _ in range(rows):
        column.addWidget(label := plain_label("Words that wrap. " * 12))
    fit_to_screen(dialog, 400, 0)
    dialog.show()
    assert_fits(dialog)
    assert bool(dialog.findChildren(QtWidgets.QScrollArea)) == (rows == 200)
    assert 400 <= dialog.width() < 440
    assert label.window() is dialog
    assert label.height() >= label.heightForWidth(label.width())
    dialog.close()
    dialog.deleteLater()

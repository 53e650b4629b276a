"""Messages, progress, and the size of dialogs."""

from __future__ import annotations

from bisect import bisect
from contextlib import contextmanager
from itertools import accumulate
from pathlib import Path
from typing import Any, Callable, Iterator, Mapping

from ..export.files import reason_of
from ..export.warning import collected_warnings
from ..solver.basics.errors import DesignError
from ..solver.basics.progress import Cancelled, Countdown
from .qt import Qt, QtCore, QtGui, QtWidgets, main_window, run_dialog, tr

#: What the desktop adds to a dialog's width and height: its borders and its title bar.
_FRAME = 16, 40
#: Of a message with more lines than this, or than the screen has room for, the middle is folded.
_MOST_LINES = 23
#: The height of a message's buttons and margins, in lines.
_BUTTON_LINES = 7
#: The letters in one line of a message.
_LINE = 60


def _room() -> Any:
    """The largest size of a dialog, on the screen that FreeCAD's window is on."""
    window = main_window()
    screen = QtGui.QGuiApplication.screenAt(window.geometry().center())
    screen = screen or QtGui.QGuiApplication.primaryScreen()
    return screen.availableGeometry().size() - QtCore.QSize(*_FRAME)


def fit_to_screen(widget: Any, width: int, height: int) -> None:
    """Give a dialog this size, or as much of it as the screen has room for. A side of 0 is as
    small as the contents allow.

    Call it once the dialog is filled: contents that cannot shrink to the screen get scroll bars.
    """
    room, layout = _room(), widget.layout()
    widget.ensurePolished()
    least = layout.totalMinimumSize()
    width = min(max(width, least.width()), room.width())
    needed = max(least.height(), layout.minimumHeightForWidth(width))
    if least.width() > room.width() or needed > room.height():
        contents, area = QtWidgets.QWidget(), QtWidgets.QScrollArea()
        contents.setLayout(layout)
        area.setWidget(contents)
        area.setWidgetResizable(True)
        area.setFrameShape(QtWidgets.QFrame.NoFrame)
        outer = QtWidgets.QVBoxLayout(widget)
        outer.setContentsMargins(0, 0, 0, 0)
        outer.addWidget(area)
        bar = area.verticalScrollBar().sizeHint().width()
        width, needed = width + bar, needed + bar
        widget.setMinimumSize(0, 0)
    widget.resize(QtCore.QSize(width, max(height, needed)).boundedTo(room))


def _folded(text: str, most: int) -> str:
    """Without its middle, if it would take more than so many lines."""
    lines = text.split("\n")
    heights = list(accumulate(len(line) // _LINE + 1 for line in lines))
    if heights[-1] <= most:
        return text
    last = lines[-1][-2 * _LINE :]
    first = lines[: bisect(heights, most - 4)] or [lines[0][: (most - 5) * _LINE]]
    return "\n".join([*first, "…", "", last])


def message_box(
    text: str, buttons: Any = None, warning: bool = True, files: Mapping[str, Path] | None = None
) -> Any:
    """Gives the button that was pressed. Each of the `files` gets a button that opens it."""
    kind = QtWidgets.QMessageBox
    box = kind(main_window())
    box.setWindowTitle(tr("Turbula"))
    box.setIcon(kind.Warning if warning else kind.Information)
    box.setTextFormat(Qt.PlainText)
    most = min(_MOST_LINES, _room().height() // box.fontMetrics().lineSpacing() - _BUTTON_LINES)
    shown = _folded(text, most)
    if shown != text:
        box.setDetailedText(text)
    box.setText(shown)
    box.setStandardButtons(buttons or kind.Ok)
    paths = {box.addButton(title, kind.ActionRole): path for title, path in (files or {}).items()}
    run_dialog(box)
    pressed, path = box.standardButton(box.clickedButton()), paths.get(box.clickedButton())
    box.deleteLater()
    if path and not QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path))):
        message_box(tr("This desktop has no program to open {path}", path=path))
    return pressed


def confirmed(text: str, warning: bool = True) -> bool:
    box = QtWidgets.QMessageBox
    return bool(message_box(text, box.Yes | box.No, warning) == box.Yes)


@contextmanager
def explained() -> Iterator[None]:
    """Refused input and files that cannot be written get a message instead of a traceback."""
    try:
        yield
    except Cancelled:
        pass
    except DesignError as error:
        message_box(tr(error.message))
    except OSError as error:
        reason = reason_of(error)
        named = tr("Cannot write {path}: {reason}", path=error.filename, reason=reason)
        message_box(named if error.filename else reason)


@contextmanager
def showing_warnings() -> Iterator[None]:
    """An export's warnings get one message, once it is done."""
    with collected_warnings() as warnings:
        yield
    if warnings:
        message_box("\n\n".join(map(tr, warnings)))


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[int, int], None]]:
    """Gives a job's `progress`, which raises `Cancelled` once the user has cancelled."""
    dialog = QtWidgets.QProgressDialog(title, tr("Cancel"), 0, 0, main_window())
    dialog.setObjectName("TurbulaProgress")
    dialog.setWindowTitle(tr("Turbula"))
    dialog.setWindowModality(Qt.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.show()
    countdown = Countdown()

    def progress(done: int, total: int) -> None:
        dialog.setMaximum(total)
        dialog.setValue(done)
        dialog.setLabelText(f"{title}\n{tr(countdown.left(done, total))}")
        QtWidgets.QApplication.processEvents()
        if dialog.wasCanceled():
            raise Cancelled

    try:
        yield progress
    finally:
        # Without this, a timer of its own would show it again, over whichever dialog came next.
        dialog.reset()
        dialog.hide()
        dialog.deleteLater()

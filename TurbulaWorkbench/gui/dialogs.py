"""Messages and progress."""

from __future__ import annotations

from bisect import bisect
from contextlib import contextmanager
from itertools import accumulate
from pathlib import Path
from typing import Any, Callable, Iterator, Mapping

from ..solver.basics.errors import DesignError
from ..solver.basics.progress import Cancelled, Countdown
from .qt import Qt, QtCore, QtGui, QtWidgets, main_window, run_dialog, tr

#: With its frame, a dialog of this size fits a 1366 × 768 screen at a scale of 150 %.
LARGEST = 880, 510
#: Of a longer message, the middle is folded away.
_MOST_LINES = 19


def message_box(
    text: str, buttons: Any = None, warning: bool = True, files: Mapping[str, Path] | None = None
) -> Any:
    """Gives the button that was pressed. Each of the `files` gets a button that opens it."""
    kind = QtWidgets.QMessageBox
    box = kind(main_window())
    box.setWindowTitle(tr("Turbula"))
    box.setIcon(kind.Warning if warning else kind.Information)
    box.setTextFormat(Qt.PlainText)
    lines = text.split("\n")
    heights = list(accumulate(len(line) // 60 + 1 for line in lines))
    if heights[-1] > _MOST_LINES + 4:
        box.setDetailedText(text)
        text = "\n".join([*lines[: bisect(heights, _MOST_LINES)], "…", "", lines[-1]])
    box.setText(text)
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
        message_box(tr("Cannot write {path}: {reason}", path=error.filename, reason=error.strerror))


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

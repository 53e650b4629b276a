"""Works FreeCAD's window as a user does: by mouse and keyboard."""

import gc
import time
from contextlib import contextmanager

import FreeCADGui as Gui

from TurbulaWorkbench.gui.design_panel.panel import Panel
from TurbulaWorkbench.gui.qt import Qt, QtCore, QtGui, QtWidgets, main_window

APP = QtWidgets.QApplication
#: The answer when FreeCAD asks whether to copy an object with what it depends on.
WITH_PARTS = ("Gui__DlgObjectSelection", lambda dialog: dialog.accept())


def spin(seconds=0.05):
    end = time.monotonic() + seconds
    while True:
        APP.processEvents()
        APP.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        if time.monotonic() > end:
            return
        time.sleep(0.003)


def until(condition, seconds=60):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "waited in vain"
        spin(0.02)


def widget(name, within=None):
    found = (within or main_window()).findChildren(QtWidgets.QWidget, name)
    assert found, f"no widget is called {name}"
    return found[-1]


def field(name):
    return widget(f"TurbulaField_{name}")


def mouse(target, kind, point=None):
    point = point or target.rect().center()
    on_screen = target.mapToGlobal(point)
    places = QtCore.QPointF(point), QtCore.QPointF(on_screen)
    # FreeCAD 1.1 gives a press to an overlaid panel by where the pointer is, not the event.
    QtGui.QCursor.setPos(on_screen)
    held = Qt.NoButton if kind == QtCore.QEvent.MouseButtonRelease else Qt.LeftButton
    event = QtGui.QMouseEvent(kind, *places, Qt.LeftButton, held, Qt.NoModifier)
    APP.sendEvent(target, event)


def scroll_to(target):
    for area in main_window().findChildren(QtWidgets.QScrollArea):
        if area.isAncestorOf(target):
            area.ensureWidgetVisible(target)


def click(target, point=None):
    assert target.isEnabled()
    scroll_to(target)
    mouse(target, QtCore.QEvent.MouseButtonPress, point)
    mouse(target, QtCore.QEvent.MouseButtonRelease, point)
    spin()


def click_row(view, row):
    index = view.model().index(row, 0)
    view.scrollTo(index)
    click(view.viewport(), view.visualRect(index).center())


def type_into(field, text):
    field.setFocus()
    field.selectAll()
    for char in text:
        APP.sendEvent(field, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, Qt.NoModifier, char))
    spin()


def press(command):
    """Click a button of the workbench's toolbar."""
    (toolbar,) = main_window().findChildren(QtWidgets.QToolBar, "Turbula")
    (action,) = (a for a in toolbar.actions() if a.objectName() == f"Turbula_{command}")
    Gui.Command.update()
    until(action.isEnabled, 10)
    assert not action.icon().isNull()
    click(toolbar.widgetForAction(action))


def settled():
    """Wait until the panel's solver and its preview have caught up."""
    spin()
    # Not get_objects: holding a tuple that the solver is still building breaks its thread.
    panels = [each for each in gc.get_referrers(Panel) if type(each) is Panel]
    until(lambda: not any(panel.busy for panel in panels))


def finish(button):
    """Press Ok or Cancel above the task panel."""
    boxes = (
        box for box in main_window().findChildren(QtWidgets.QDialogButtonBox) if box.isVisible()
    )
    next(boxes).button(getattr(QtWidgets.QDialogButtonBox, button)).click()
    spin()


def button_of(box, which):
    if isinstance(which, str):
        return next(each for each in box.buttons() if each.text() == which)
    return box.button(which)


@contextmanager
def answering(*answers):
    """Answer the dialogs that open, in turn: a path for a file dialog, a standard button or a
    button's text for a message, and for any other its name and a function that works it.

    Gives the list of the messages' texts.
    """
    waiting, texts, faults, timer = list(answers), [], [], QtCore.QTimer()

    def answer():
        dialog = APP.activeModalWidget()
        if isinstance(dialog, QtWidgets.QMessageBox):
            texts.append(dialog.detailedText() or dialog.text())
            button = button_of(dialog, waiting.pop(0)) if waiting else None
            button.click() if button else dialog.reject()
        elif isinstance(dialog, QtWidgets.QFileDialog) and waiting:
            # A pack's drawings take long, and have tests of their own.
            for box in dialog.findChildren(QtWidgets.QCheckBox, "TurbulaDrawings"):
                box.setChecked(False)
            widget("fileNameEdit", dialog).setText(str(waiting.pop(0)))
            dialog.accept()
        elif (
            dialog
            and waiting
            and isinstance(waiting[0], tuple)
            and dialog.objectName() == waiting[0][0]
        ):
            try:
                waiting.pop(0)[1](dialog)
            except Exception as fault:
                faults.append(fault)
                dialog.reject()

    timer.timeout.connect(answer)
    timer.start(20)
    try:
        yield texts
    finally:
        timer.stop()
    for fault in faults:
        raise fault
    assert waiting == []


def fits_a_small_screen(dialog):
    """One of 914 × 571, with a title bar."""
    return dialog.width() <= 914 and dialog.height() + 30 <= 571


def report_view():
    (view,) = main_window().findChildren(QtWidgets.QTextEdit, "Report view")
    return view


def report_lines():
    spin(0.1)
    return [line for line in report_view().toPlainText().splitlines() if line.strip()]


def pixels(document, folder, size=(480, 360)):
    """The 3D view as rows of red, green and blue."""
    import numpy as np

    from TurbulaWorkbench.gui.scene.camera import save_picture, view_of

    save_picture(view_of(document), str(folder / "view.png"), *size)
    image = QtGui.QImage(str(folder / "view.png")).convertToFormat(QtGui.QImage.Format_RGBA8888)
    return np.frombuffer(bytes(image.constBits()), np.uint8).reshape(-1, 4)[:, :3].astype(int)


def tree_badges(label):
    """Which of the status colours the tree shows, on the first row whose label starts so."""
    colours = set()
    for tree in Gui.getMainWindow().findChildren(QtWidgets.QTreeWidget):
        model = tree.model()
        tree.expandAll()
        how = QtCore.Qt.MatchStartsWith | QtCore.Qt.MatchRecursive
        for row in model.match(model.index(0, 0), QtCore.Qt.DisplayRole, label, 1, how):
            if tree.inherits("Gui::TreeWidget"):
                icon = model.data(row, QtCore.Qt.DecorationRole)
                image = icon.pixmap(icon.availableSizes()[-1]).toImage()
                colours |= {
                    image.pixelColor(x, y).name()
                    for x in range(image.width())
                    for y in range(image.height())
                }
    return {
        name
        for name, code in (("amber", "#ffc531"), ("red", "#e23b34"), ("blue", "#2f7fe0"))
        if code in colours
    }

"""The panel's fields: one for each input, and the pictures to choose from."""

from __future__ import annotations

from html import escape
from typing import Any, Iterable, Mapping

from ...paths import picture
from ...solver.inputs import Input
from ..qt import Qt, QtCore, QtGui, QtWidgets, add_freecad_widget, load_icon, plain_label, tr

#: Pictures in a row.
_ACROSS = 6
#: Back from another window or a menu, typing goes on where it was.
_RETURNS = Qt.ActiveWindowFocusReason, Qt.PopupFocusReason
#: FreeCAD's field rewrites its text at these, and from 26.3 on sends no signal that it has.
_REWRITES = QtCore.QEvent.Show, QtCore.QEvent.FocusOut, QtCore.QEvent.KeyPress


def _set_by(expression: str) -> str:
    return tr("Set by the expression {expression}", expression=expression)


class Choice(QtWidgets.QComboBox):
    """The wheel scrolls the panel past it, and chooses nothing."""

    def __init__(self, name: str, choices: Iterable[str]) -> None:
        super().__init__()
        self.setObjectName(name)
        self.addItems(list(choices))
        self.setFocusPolicy(Qt.StrongFocus)
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


class QuantityBox(QtWidgets.QWidget):
    """FreeCAD's own quantity field, with its text left to the solver's reader.

    FreeCAD would read the text by the locale and the unit system, and rewrite it rounded.
    With `takes_enter`, an Enter that ends some typing does not close the dialog too.
    """

    edited = QtCore.Signal()

    def __init__(self, name: str, takes_enter: bool = False) -> None:
        super().__init__()
        self._takes_enter, self._typing = takes_enter, False
        add_freecad_widget("Gui::InputField", self)
        line, layout, self.text = self.line, QtWidgets.QHBoxLayout(self), ""
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(line)
        line.setObjectName(name)
        line.setValidator(None)
        for mark in line.findChildren(QtWidgets.QLabel):
            mark.setMaximumSize(0, 0)
        self._selecting = QtCore.QTimer(self)
        self._selecting.setSingleShot(True)
        self._selecting.timeout.connect(self._select)
        self._restoring = QtCore.QTimer(self)
        self._restoring.setSingleShot(True)
        self._restoring.timeout.connect(self._restore)
        line.installEventFilter(self)
        line.textEdited.connect(self._typed)
        line.textChanged.connect(self._restore)

    @property
    def line(self) -> Any:
        """Looked up each time: PySide may drop its wrapper of a widget that it did not make."""
        return self.findChild(QtWidgets.QLineEdit)

    def _typed(self, text: str) -> None:
        self.text, self._typing = text, True
        self.edited.emit()

    def _select(self) -> None:
        if not self._typing:
            self.line.selectAll()

    def _restore(self, _text: str = "") -> None:
        self.set_text(self.text)

    def showEvent(self, _event: Any) -> None:
        """Its field is shown first, so nobody sees what FreeCAD writes into it then."""
        self._restore()

    def set_text(self, text: str) -> None:
        """What was all selected, as after a tab, stays so."""
        self.text, line = text, self.line
        if line.text() != text:
            selected = line.hasSelectedText()
            line.setText(text)
            if selected:
                line.selectAll()

    def eventFilter(self, _watched: Any, event: Any) -> bool:
        """The wheel scrolls the panel, and changes no value. What is typed on coming here replaces
        the unit too, which FreeCAD would leave standing."""
        if event.type() in _REWRITES:
            self._restore()
            self._restoring.start(0)
        arrives = event.type() == QtCore.QEvent.FocusIn
        if arrives and (event.reason() not in _RETURNS or self.line.hasSelectedText()):
            self._typing = False
            self._selecting.start(0)
        if event.type() == QtCore.QEvent.KeyPress and event.key() in (Qt.Key_Return, Qt.Key_Enter):
            typing, self._typing = self._typing, False
            if typing and self._takes_enter:
                self._select()
                return True
        if event.type() == QtCore.QEvent.Wheel:
            event.ignore()
            return True
        return False


class Field(QtCore.QObject):
    """A row: the title, the value, whether it is automatic, and below them why it is refused."""

    changed = QtCore.Signal()

    def __init__(self, entry: Input, grid: Any) -> None:
        super().__init__()
        self.entry, self._sized = entry, ""
        name = f"TurbulaField_{entry.name}"
        self._box = None if entry.choices else QuantityBox(name, takes_enter=True)
        if self._box:
            self.editor: Any = self._box
            self._box.edited.connect(self._edited)
        else:
            self.editor = Choice(name, entry.choices)
            self.editor.activated.connect(lambda _: self._edited())
        self.editor.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.auto = QtWidgets.QCheckBox(tr("auto"))
        self._auto_tip = tr("Let the solver choose. Typing a value sets it.")
        self.auto.setToolTip(self._auto_tip)
        if self._box:
            # Tab goes on to the next value. Emptying a field does by keyboard what this does.
            self.auto.setFocusPolicy(Qt.ClickFocus)
        self.auto.clicked.connect(lambda *_: self._toggled())
        self.refusal, self._sign = plain_label(), QtWidgets.QLabel()
        self._sign.setPixmap(load_icon("error").pixmap(16, 16))
        self._title = plain_label(tr(entry.title))
        for prefix, widget in (
            ("Auto", self.auto),
            ("Refusal", self.refusal),
        ):
            widget.setObjectName(f"Turbula{prefix}_{entry.name}")
        for widget in (self._title, self.editor):
            widget.setToolTip(tr(entry.help))
        row, below = grid.rowCount(), QtWidgets.QHBoxLayout()
        for column, widget in enumerate((self._title, self.editor, self.auto)):
            grid.addWidget(widget, row, column)
        below.addWidget(self._sign, 0, Qt.AlignTop)
        below.addWidget(self.refusal, 1)
        grid.addLayout(below, row + 1, 0, 1, 3)
        self.refuse("")

    @property
    def value(self) -> str | None:
        """As typed; None if it is automatic or empty."""
        text = self._box.text if self._box else self.editor.currentText()
        return None if self.auto.isChecked() or not text.strip() else str(text)

    def _show(self, text: str) -> None:
        self._box.set_text(text) if self._box else self.editor.setCurrentText(text)

    @property
    def _inner(self) -> Any:
        return self._box.line if self._box else self.editor

    def _mark(self, automatic: bool) -> None:
        self.auto.setChecked(automatic)
        font = self._inner.font()
        font.setItalic(automatic)
        font.setBold(not automatic)
        self._inner.setFont(font)

    def _edited(self) -> None:
        self._mark(False)
        self.changed.emit()

    def _toggled(self) -> None:
        self._mark(self.auto.isChecked())
        if self.auto.isChecked():
            self._show(self._sized)
        self.changed.emit()

    def load(self, value: Any) -> None:
        self._mark(value is None)
        self._show(
            "" if value is None else value if isinstance(value, str) else self.entry.show(value)
        )

    def bind(self, expression: str | None) -> None:
        """An expression sets it, or none does."""
        tips = {self.editor: tr(self.entry.help), self.auto: self._auto_tip}
        for widget, tip in tips.items():
            widget.setEnabled(not expression)
            # As HTML, since Qt would take an expression's <<text>> for a tag.
            widget.setToolTip(f"<p>{escape(_set_by(expression))}</p>" if expression else tip)

    def offer(self, value: Any) -> None:
        """What the solver has chosen. A field that has been emptied and left takes it."""
        self._sized = self.entry.rounded(value)
        if self.auto.isChecked() or (self.value is None and not self._inner.hasFocus()):
            self._mark(True)
            self._show(self._sized)

    def refuse(self, reason: str) -> None:
        self.refusal.setText(reason[:1].upper() + reason[1:])
        for widget in (self.refusal, self._sign):
            widget.setVisible(bool(reason))

    def focus(self) -> None:
        self._inner.setFocus()
        if self._box:
            self._box.line.selectAll()

    def set_visible(self, visible: bool) -> None:
        for widget in (self._title, self.editor, self.auto):
            widget.setVisible(visible)


def field_grid(box: Any) -> Any:
    grid = QtWidgets.QGridLayout(box)
    grid.setContentsMargins(4, 2, 4, 2)
    grid.setVerticalSpacing(2)
    grid.setColumnMinimumWidth(0, 105)
    grid.setColumnStretch(1, 1)
    return grid


class Fold(QtWidgets.QWidget):
    """A group of fields that is shut until it is clicked. Its title counts those that are set."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self._title, self._head, self._body = title, QtWidgets.QToolButton(), QtWidgets.QWidget()
        self.fields: list[Field] = []
        self._grid, column = field_grid(self._body), QtWidgets.QVBoxLayout(self)
        self._head.setObjectName(f"TurbulaFold_{title}")
        self._head.setAutoRaise(True)
        self._head.setToolButtonStyle(Qt.ToolButtonTextBesideIcon)
        self._head.clicked.connect(lambda *_: self.unfold(self._body.isHidden()))
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self._head)
        column.addWidget(self._body)
        self.unfold(False)

    def add(self, entry: Input) -> Field:
        self.fields.append(Field(entry, self._grid))
        return self.fields[-1]

    def unfold(self, shown: bool = True) -> None:
        self._body.setVisible(shown)
        self._head.setArrowType(Qt.DownArrow if shown else Qt.RightArrow)

    def count_set(self) -> None:
        count = sum(each.value is not None and not each.editor.isHidden() for each in self.fields)
        title = tr(self._title)
        self._head.setText(
            tr("{title} ({count} set)", title=title, count=count) if count else title
        )


class Gallery(QtWidgets.QWidget):
    """Pictures to choose one from, and a line on what that one is good for."""

    changed = QtCore.Signal()

    def __init__(self, name: str, title: str, kinds: Mapping[str, Any]) -> None:
        super().__init__()
        self._title, self._kinds, self.value = title, kinds, next(iter(kinds))
        self.buttons: dict[str, Any] = {}
        self._expression: str | None = None
        self._line, grid = plain_label(), QtWidgets.QGridLayout(self)
        self._line.setObjectName(f"TurbulaSummary_{name}")
        grid.setContentsMargins(0, 0, 0, 4)
        grid.setSpacing(2)
        for column in range(_ACROSS):
            grid.setColumnStretch(column, 1)
        for i, (key, kind) in enumerate(kinds.items()):
            self.buttons[key] = button = QtWidgets.QToolButton()
            button.setObjectName(f"TurbulaChoose_{key}")
            button.setCheckable(True)
            button.setAutoExclusive(True)
            button.setIcon(QtGui.QIcon(picture(key)))
            button.setIconSize(QtCore.QSize(56, 41))
            button.setStyleSheet(
                "QToolButton:checked { border: 3px solid #2f7fe0; border-radius: 3px }"
            )
            button.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
            button.setAccessibleName(tr(kind.title))
            large = f'<img src="{escape(picture(key))}">'
            button.setToolTip(f"<b>{tr(kind.title)}</b><br>{large}<br>{tr(kind.summary)}")
            button.clicked.connect(lambda *_, key=key: self._chosen(key))
            grid.addWidget(button, 1 + i // _ACROSS, i % _ACROSS)
        self._heading = plain_label()
        self._heading.setStyleSheet("font-weight: bold")
        self.keep = QtWidgets.QCheckBox(tr("keep"))
        self.keep.setObjectName(f"TurbulaKeep_{name}")
        self.keep.setToolTip(tr("Choose for me leaves this as it is."))
        head = QtWidgets.QHBoxLayout()
        head.addWidget(self._heading, 1)
        head.addWidget(self.keep)
        grid.addLayout(head, 0, 0, 1, _ACROSS)
        grid.addWidget(self._line, grid.rowCount(), 0, 1, _ACROSS)

    def _chosen(self, key: str) -> None:
        self.load(key)
        self.keep.setChecked(True)
        self.changed.emit()

    def load(self, key: str) -> None:
        self.value, kind = key, self._kinds[key]
        self.buttons[key].setChecked(True)
        self._heading.setText(f"{self._title}: {tr(kind.title)}")
        self._line.setText(_set_by(self._expression) if self._expression else tr(kind.summary))

    def bind(self, expression: str | None) -> None:
        """An expression sets it, or none does."""
        self._expression = expression
        self.keep.setEnabled(not expression)
        self.keep.setChecked(self.keep.isChecked() or bool(expression))
        self.allow(tuple(self._kinds))

    def allow(self, keys: tuple[str, ...]) -> None:
        """What an expression has chosen stays, allowed or not."""
        for key, button in self.buttons.items():
            button.setEnabled(key in keys and not self._expression)
        self.load(self.value if self.value in keys or self._expression else keys[0])

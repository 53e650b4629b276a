"""Lists of findings and of results. Status is an icon's shape and a word, never a colour alone."""

from __future__ import annotations

import re
from typing import Any, Callable, Mapping, Sequence

from ...solver import results
from ...solver.basics.findings import STATUS_WORDS, Finding
from ...solver.design import Design
from ...solver.inputs import INPUTS
from ...solver.results.verdict import Topic, digest, topic_of, used
from ..qt import Qt, QtCore, QtGui, QtWidgets, load_icon, plain_label, tr, translated

_BAR = 6
_NAMES = re.compile(r"\b({})\b".format("|".join(name for name in INPUTS if "_" in name)))


def titled(message: str) -> str:
    """Translated, with the inputs called as the panel calls them."""
    return _NAMES.sub(lambda name: tr("“{title}”", title=tr(INPUTS[name[0]].title)), tr(message))


def status_word(status: str) -> str:
    return tr(STATUS_WORDS[status]) if status in STATUS_WORDS else tr("Refused")


class Verdict(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._sign, self.label, row = QtWidgets.QLabel(), plain_label(), QtWidgets.QHBoxLayout(self)
        self.label.setObjectName("TurbulaVerdict")
        self.label.setStyleSheet("font-weight: bold")
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._sign)
        row.addWidget(self.label, 1)

    def show_verdict(self, status: str, text: str) -> None:
        self._sign.setPixmap(load_icon(status).pixmap(22, 22))
        self.label.setText(text)


class _Bars(QtWidgets.QStyledItemDelegate):
    """Under a row's text: how much of a limit is used."""

    def sizeHint(self, option: Any, index: Any) -> Any:
        return super().sizeHint(option, index) + QtCore.QSize(0, 2 * _BAR)

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        super().paint(painter, option, index)
        share, row = index.data(Qt.UserRole), option.rect
        if share is not None:
            whole = QtCore.QRectF(row.left() + 26, row.bottom() - _BAR, row.width() - 34, _BAR - 2)
            painter.fillRect(whole, QtGui.QColor(128, 128, 128, 70))
            whole.setWidth(share * whole.width())
            painter.fillRect(whole, QtGui.QColor("#2f9e5b"))


class FindingList(QtWidgets.QListWidget):
    """What needs action comes first. The passes are folded by topic."""

    #: With an index into `findings`.
    chosen, to_fix = QtCore.Signal(int), QtCore.Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("TurbulaFindings")
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setResizeMode(QtWidgets.QListView.Adjust)
        self.setItemDelegate(_Bars(self))
        self.verdict = Verdict()
        self.findings: list[Finding] = []
        self._actions: list[Callable[[], None]] = []
        self._unfolded: set[str] = set()
        self.itemClicked.connect(lambda item: self._actions[self.row(item)]())

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key_Return, Qt.Key_Enter, Qt.Key_Space) and self.currentRow() >= 0:
            self._actions[self.currentRow()]()
        else:
            super().keyPressEvent(event)

    def _row(self, text: str, action: Callable[[], None], share: float | None = None) -> Any:
        item = QtWidgets.QListWidgetItem(text)
        item.setData(Qt.UserRole, share)
        self._actions.append(action)
        self.addItem(item)
        return item

    def _finding(self, finding: Finding, text: str) -> Any:
        index = len(self.findings)
        self.findings.append(finding)
        item = self._row(text, lambda: self.chosen.emit(index), used(finding))
        item.setIcon(load_icon(finding.status))
        return item

    def _offer(self, index: int) -> None:
        item = self._row(tr("Fix…"), lambda: self.to_fix.emit(index))
        font = item.font()
        font.setUnderline(True)
        item.setFont(font)
        item.setIcon(load_icon("edit"))

    def _topic(self, topic: Topic) -> None:
        def fold(toggle: bool = True) -> None:
            self._unfolded ^= {topic.title} if toggle else set()
            shown = topic.title in self._unfolded
            head.setText(f"{'▾' if shown else '▸'} {tr(topic.title)}: {tr(topic.summary)}")
            for row in rows:
                row.setHidden(not shown)

        head = self._row("", fold, topic.used)
        rows = [self._finding(each, titled(each.message)) for each in topic.passes]
        fold(toggle=False)

    def show_findings(
        self, findings: Sequence[Finding], fixable: Callable[[Finding], object] = lambda _: False
    ) -> None:
        found, self.findings, self._actions = digest(findings), [], []
        self.verdict.show_verdict(found.status, tr(found.verdict))
        self.clear()
        for index, finding in enumerate(found.flagged):
            self._finding(finding, f"{status_word(finding.status)}: {titled(finding.message)}")
            if fixable(finding):
                self._offer(index)
        for topic in found.topics:
            self._topic(topic)

    def unfold_only(self, findings: Sequence[Finding]) -> None:
        """Their topics, from the next `show_findings` on."""
        self._unfolded = set(map(topic_of, findings))


class ResultList(QtWidgets.QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("TurbulaResults")
        self.setHeaderLabels([tr("Result"), tr("Value")])
        self.setRootIsDecorated(False)
        self.setAlternatingRowColors(True)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QtWidgets.QHeaderView.Stretch)
        self.header().setSectionResizeMode(1, QtWidgets.QHeaderView.ResizeToContents)

    def show_results(self, values: Mapping[str, float]) -> None:
        scrolled = self.verticalScrollBar().value()
        self.clear()
        for key, value in values.items():
            item = QtWidgets.QTreeWidgetItem(
                [tr(results.TITLES[key]), translated(results.show(key, value))]
            )
            item.setToolTip(0, f"{item.text(0)} ({key})")
            self.addTopLevelItem(item)
        self.verticalScrollBar().setValue(scrolled)


def headline(design: Design) -> str:
    return tr(
        "{volume_l:.3g} l, Ø{container_diameter_mm:g} × {container_length_mm:g} mm inside, on "
        "forks of {fork_length_mm:g} mm. {mass_kg:.0f} kg, with a motor of {motor:g} W.",
        motor=design.inputs["motor_power"],
        **design.results,
    )

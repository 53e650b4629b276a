"""A list of findings. Status is an icon's shape and a word, never a colour alone."""

from __future__ import annotations

from typing import Sequence

from ..paths import icon
from ..solver.findings import STATUSES, Finding
from .qt import QtCore, QtGui, QtWidgets, tr


def status_word(status: str) -> str:
    return {"ok": tr("OK"), "warning": tr("Warning"), "error": tr("Error")}[status]


class FindingList(QtWidgets.QListWidget):
    """The gravest come first."""

    chosen = QtCore.Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("TurbulaFindings")
        self.setWordWrap(True)
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.setResizeMode(QtWidgets.QListView.Adjust)
        self.findings: list[Finding] = []
        for signal in (self.itemClicked, self.itemActivated):
            signal.connect(lambda item: self.chosen.emit(self.row(item)))

    def show_findings(self, findings: Sequence[Finding]) -> None:
        self.findings = sorted(findings, key=lambda finding: -STATUSES.index(finding.status))
        self.clear()
        for finding in self.findings:
            text = f"{status_word(finding.status)}: {tr(finding.message)}"
            self.addItem(QtWidgets.QListWidgetItem(QtGui.QIcon(icon(finding.status)), text))

"""The docked window: the player's controls above the findings."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Callable

from ..features.lookup import Feature
from ..features.transactions import undo_step
from ..paths import icon
from ..solver.findings import pressure_status
from .findings import FindingList, status_word
from .player import player
from .qt import Qt, QtGui, QtWidgets, main_window, plain_label, tr
from .view import go_to

_RATES = (1.0, 0.5, 0.25, 0.1, 0.05)
_TICKS_A_DEGREE = 4


class Dock(QtWidgets.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("Turbula"), main_window())
        self.setObjectName("TurbulaDock")
        self.player = player()
        self._shown: object = None
        self._row = QtWidgets.QHBoxLayout()
        self.play = self._button("TurbulaPlay", "play", tr("Play or pause"), self._toggle)
        self._button(
            "TurbulaStop", "stop", tr("Stop, and go back to the document's pose"), self.player.stop
        )
        self.slider = QtWidgets.QSlider(Qt.Horizontal)
        self.slider.setObjectName("TurbulaScrub")
        self.slider.setRange(0, 360 * _TICKS_A_DEGREE - 1)
        self.slider.setSingleStep(_TICKS_A_DEGREE)
        self.slider.setPageStep(15 * _TICKS_A_DEGREE)
        self.slider.setToolTip(tr("Shaft angle"))
        self.slider.valueChanged.connect(lambda ticks: self.player.seek(ticks / _TICKS_A_DEGREE))
        self.angle = plain_label()
        self.angle.setMinimumWidth(self.fontMetrics().boundingRect("0360.0°").width())
        self.rate = QtWidgets.QComboBox()
        self.rate.setObjectName("TurbulaRate")
        self.rate.addItems(
            [tr("True speed"), *(tr("1/{n} speed", n=round(1 / r)) for r in _RATES[1:])]
        )
        self.rate.currentIndexChanged.connect(lambda i: self.player.set_rate(_RATES[i]))
        self._row.addWidget(self.rate)
        self._row.addWidget(self.angle, 1, Qt.AlignRight)
        self._button("TurbulaKeep", "keep", tr("Keep this pose in the document"), self._keep)

        self.pressure = plain_label()
        self.findings = FindingList()
        self.findings.chosen.connect(self._go_to)
        self.tabs = QtWidgets.QTabWidget()
        self.tabs.addTab(self.findings, tr("Findings"))
        body = QtWidgets.QWidget()
        column = QtWidgets.QVBoxLayout(body)
        column.setContentsMargins(4, 2, 4, 2)
        column.addLayout(self._row)
        column.addWidget(self.slider)
        column.addWidget(self.pressure)
        column.addWidget(self.tabs, 1)
        self.setWidget(body)
        self.player.moved.connect(self._follow)
        self.player.loaded.connect(self._load)

    def _button(self, name: str, picture: str, tip: str, action: Callable[[], None]) -> Any:
        button = QtWidgets.QToolButton()
        button.setObjectName(name)
        button.setIcon(QtGui.QIcon(icon(picture)))
        button.setToolTip(tip)
        button.setAccessibleName(tip)
        button.clicked.connect(lambda *_: action())
        self._row.addWidget(button)
        return button

    def _toggle(self) -> None:
        self.player.pause() if self.player.playing else self.player.play()

    def _keep(self) -> None:
        machine, angle = self.player.machine, self.player.shaft_angle
        if machine:
            self.player.stop()
            with undo_step(machine.Document, "Pose Turbula machine"):
                machine.ShaftAngle = round(angle, 2)
                machine.Document.recompute()
            self.player.stop()

    def _go_to(self, row: int) -> None:
        finding = self.findings.findings[row]
        go_to(self.player.machine, finding.shaft_angle_deg, finding.parts)

    def _follow(self) -> None:
        self.slider.blockSignals(True)
        self.slider.setValue(round(self.player.shaft_angle * _TICKS_A_DEGREE))
        self.slider.blockSignals(False)
        self.angle.setText(f"{self.player.shaft_angle:.1f}°")
        if self.play.property("playing") != self.player.playing:
            self.play.setProperty("playing", self.player.playing)
            self.play.setIcon(QtGui.QIcon(icon("pause" if self.player.playing else "play")))
        readings = (
            tr(
                "Pressure angle at the {where}: {angle:.1f}° ({status})",
                where=tr(where),
                angle=angle,
                status=status_word(pressure_status(angle)),
            )
            for where, angle in self.player.pressures()
        )
        self.pressure.setText("\n".join(readings))

    def _load(self) -> None:
        design = self.player.design
        if design is None:
            self.hide()
        elif design is not self._shown:
            self.findings.show_findings(design.findings)
        self._shown = design
        if self.player.machine:
            self.setWindowTitle(self.player.machine.Label)

    def closeEvent(self, event: Any) -> None:
        self.player.stop()
        super().closeEvent(event)


@lru_cache(maxsize=None)
def dock() -> Dock:
    window = Dock()
    main_window().addDockWidget(Qt.RightDockWidgetArea, window)
    main_window().resizeDocks([window], [400], Qt.Horizontal)
    return window


def show_dock(machine: Feature) -> Dock:
    window = dock()
    window.player.load(machine)
    window.player.loaded.emit()
    window.show()
    window.raise_()
    return window

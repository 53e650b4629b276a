"""The docked window: the player's controls above the findings, results and plots."""

from __future__ import annotations

from functools import lru_cache, partial
from typing import Any, Callable, Sequence

import FreeCADGui as Gui

from ...features.lookup import Feature, own_parts
from ...features.transactions import undo_step
from ...solver.basics.findings import ERROR, Finding, pressure_status
from ...solver.design import Design
from ...solver.mixing.outcome import Mix
from ...solver.studies.remedies import Edits, candidates
from .. import macros
from ..dialogs import explained
from ..playback.player import cared_for, player
from ..qt import Qt, QtWidgets, load_icon, main_window, plain_label, tr
from ..scene.overlay import Traces
from ..updating import set_inputs
from .charts import TurnPlots
from .finding_lists import FindingList, ResultList, headline, status_word
from .fixing import agreed_remedy
from .mix_tab import MixTab

_RATES = (1.0, 0.5, 0.25, 0.1, 0.05)
_TICKS_A_DEGREE = 4


class Dock(QtWidgets.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("Turbula"), main_window())
        self.setObjectName("TurbulaDock")
        self.player = player()
        self._shown: Design | None = None
        self._draft: Design | None = None
        #: What slower checks have found in the design on show.
        self._more: Sequence[Finding] = ()
        self._traces: Traces | None = None
        self._row = QtWidgets.QHBoxLayout()
        self.play = self._button("TurbulaPlay", "play", tr("Play or pause"), self.toggle)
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
        self.trace = self._button(
            "TurbulaTrace", "trace", tr("Trace the container's ends"), self._retrace
        )
        self.trace.setCheckable(True)
        self._button("TurbulaKeep", "keep", tr("Keep this pose in the document"), self._keep)
        self._controls, self.pressure = QtWidgets.QWidget(), plain_label()
        controls = QtWidgets.QVBoxLayout(self._controls)
        controls.setContentsMargins(0, 0, 0, 0)
        controls.addLayout(self._row)
        controls.addWidget(self.slider)
        controls.addWidget(self.pressure)

        self.headline = plain_label()
        self.headline.setObjectName("TurbulaHeadline")
        self.findings, self.results, self.plots = FindingList(), ResultList(), TurnPlots()
        self.findings.chosen.connect(self._go_to)
        self.findings.to_fix.connect(self._fix)
        #: Takes a remedy for the draft.
        self.edit_draft: Callable[[Edits], None] | None = None
        #: The machine that the draft would change, unless it is of a new one.
        self.draft_of: Feature | None = None
        self.plots.picked.connect(lambda angle: None if self._draft else self.player.seek(angle))
        self.tabs = QtWidgets.QTabWidget()
        self.tabs.setObjectName("TurbulaTabs")
        self.tabs.addTab(self.findings, tr("Findings"))
        self.tabs.addTab(self.results, tr("Results"))
        self.tabs.addTab(self.plots, tr("Plots"))
        self.mixing = MixTab()
        self.mixing.time_picked.connect(self.player.seek_time)
        self.mixing.angle_picked.connect(self.player.seek)
        body = QtWidgets.QWidget()
        column = QtWidgets.QVBoxLayout(body)
        column.setContentsMargins(4, 2, 4, 2)
        column.addWidget(self.findings.verdict)
        column.addWidget(self.headline)
        column.addWidget(self._controls)
        column.addWidget(self.tabs, 1)
        self.setWidget(body)
        self.player.moved.connect(self._follow)
        self.player.loaded.connect(self._load)

    def _button(self, name: str, picture: str, tip: str, action: Callable[[], None]) -> Any:
        button = QtWidgets.QToolButton()
        button.setObjectName(name)
        button.setIcon(load_icon(picture))
        button.setToolTip(tip)
        button.setAccessibleName(tip)
        button.clicked.connect(lambda *_: action())
        self._row.addWidget(button)
        return button

    def toggle(self) -> None:
        self.player.pause() if self.player.playing else self.player.play()

    def _keep(self) -> None:
        machine, angle = self.player.machine, self.player.shaft_angle
        if machine:
            self.player.stop()
            with undo_step(machine.Document, "Pose Turbula machine"):
                machine.ShaftAngle = round(angle, 2)
                machine.Document.recompute()
            macros.record_pose(machine)
            self.player.stop()

    def _go_to(self, row: int) -> None:
        finding = self.findings.findings[row]
        if not self._draft:
            self.go_to(finding.shaft_angle_deg, finding.parts)

    def _fix(self, row: int) -> None:
        design, machine = self._shown, self.draft_of if self._draft else self.player.machine
        with explained():
            edits = design and agreed_remedy(design, self.findings.findings[row], machine)
            if edits and self._draft and self.edit_draft:
                self.edit_draft(edits)
            elif edits and machine:
                set_inputs(machine, edits)

    def _list(self, design: Design, more: Sequence[Finding] = ()) -> None:
        self._more = more
        self.findings.show_findings([*more, *design.findings], partial(candidates, design))

    def go_to(self, shaft_angle: float, keys: Sequence[str]) -> None:
        """Show the machine at a shaft angle, with some of its parts selected."""
        self.player.seek(shaft_angle)
        parts = own_parts(self.player.machine)
        Gui.Selection.clearSelection()
        for key in parts.keys() & set(keys):
            Gui.Selection.addSelection(parts[key])

    def _follow(self) -> None:
        self.slider.blockSignals(True)
        self.slider.setValue(round(self.player.shaft_angle * _TICKS_A_DEGREE))
        self.slider.blockSignals(False)
        self.angle.setText(f"{self.player.shaft_angle:.1f}°")
        self.plots.move_cursor(None if self._draft else self.player.shaft_angle)
        self.mixing.move_cursor(self.player.seconds, self.player.shaft_angle)
        if self.play.property("playing") != self.player.playing:
            self.play.setProperty("playing", self.player.playing)
            self.play.setIcon(load_icon("pause" if self.player.playing else "play"))
        readings = (
            tr(
                "Pressure angle at the {where}: {angle:.1f}° ({status})",
                where=tr(where),
                angle=angle,
                status=status_word(pressure_status(angle)),
            )
            for where, angle in self.player.pressures()
        )
        self.pressure.setText(self._step() or "\n".join(readings))
        self.pressure.setVisible(bool(self.pressure.text()))

    def _step(self) -> str:
        i = self.player.step_index
        if i is None or not (design := self.player.design):
            return ""
        steps = design.assembly_steps
        return tr("Step {n} of {count}: {title}", n=i + 1, count=len(steps), title=steps[i].title)

    def _retrace(self) -> None:
        if self._traces:
            self._traces.remove()
        design = self.player.design if self.trace.isChecked() and not self._draft else None
        self._traces = Traces(self.player.machine, design) if design else None

    def _load(self) -> None:
        design = self._draft or self.player.design
        self._controls.setVisible(not self._draft)
        self.tabs.setEnabled(True)
        if design is None:
            self.hide()
        else:
            self.headline.setText(headline(design))
        if design and design is not self._shown:
            self._list(design)
            self.results.show_results(design.results)
            self.plots.show_design(design)
        self._shown, machine = design, self.player.machine
        self.setWindowTitle(machine.Label if machine and not self._draft else tr("Turbula"))
        self._show_mix(None if self._draft else self.player.mix)
        self._retrace()
        self._follow()

    def _show_mix(self, mix: Mix | None) -> None:
        """Its tab is there only while there is a run."""
        self.mixing.show_mix(mix)
        index = self.tabs.indexOf(self.mixing)
        if mix and index < 0:
            self.tabs.addTab(self.mixing, tr("Mixing"))
        elif not mix and index >= 0:
            self.tabs.removeTab(index)

    def show_draft(self, design: Design | None) -> None:
        """A design that no machine has yet, instead of the player's; None goes back to that."""
        self._draft = design
        if design:
            self.show()
        self._load()

    def show_refusal(self, message: str) -> None:
        self.findings.verdict.show_verdict(ERROR, tr("Refused"))
        self.headline.setText(message)
        self._shown = None
        self.tabs.setEnabled(False)

    def show_findings(self, more: Sequence[Finding]) -> None:
        """The design's own, after these. They are unfolded, and stay until the design changes."""
        if more:
            self.findings.unfold_only(more)
        if self._shown:
            self._list(self._shown, more or self._more)
        self.tabs.setCurrentWidget(self.findings)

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


def greet(document: Any) -> None:
    """Show the verdict on a document's only machine, unless the window has one of it already."""
    found, shown = cared_for(document), player().machine
    if len(found) == 1 and not found[0].Outdated and not (shown and shown.Document is document):
        show_dock(found[0])

"""A mixing run's results and plots, in the docked window."""

from __future__ import annotations

from ...export.documents.mix_tables import mix_rows
from ...solver.basics.findings import OK
from ...solver.mixing.mixing_curves import AGAINST_TIME, mix_plots
from ...solver.mixing.outcome import CAUTION, Mix
from ..qt import Qt, QtCore, QtWidgets, plain_label, tr, translated
from .charts import PlotView
from .finding_lists import status_word


class MixTab(QtWidgets.QScrollArea):
    #: The user has pointed at a time of the run, or at a shaft angle.
    time_picked, angle_picked = QtCore.Signal(float), QtCore.Signal(float)

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("TurbulaMixing")
        self.setWidgetResizable(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.mix: Mix | None = None
        self.views: dict[str, PlotView] = {}

    def show_mix(self, mix: Mix | None) -> None:
        if mix is self.mix:
            return
        self.mix, body = mix, QtWidgets.QWidget()
        self.views = {
            name: PlotView(plot) for name, plot in (mix_plots(mix) if mix else {}).items()
        }
        column, figures = QtWidgets.QVBoxLayout(body), QtWidgets.QGridLayout()
        column.setContentsMargins(2, 2, 2, 2)
        figures.setColumnStretch(0, 1)
        for finding in (each for each in (mix.findings if mix else ()) if each.status != OK):
            column.addWidget(plain_label(f"{status_word(finding.status)}: {tr(finding.message)}"))
        for row, (title, value) in enumerate(mix_rows(mix) if mix else ()):
            figures.addWidget(plain_label(tr(title)), row, 0)
            figures.addWidget(QtWidgets.QLabel(translated(value)), row, 1)
        for name, view in self.views.items():
            view.setObjectName(f"TurbulaMixPlot_{name}")
            view.picked.connect(
                (self.time_picked if name == AGAINST_TIME else self.angle_picked).emit
            )
            column.addWidget(view)
            if name == AGAINST_TIME:
                column.addWidget(plain_label(tr(CAUTION)))
                column.addLayout(figures)
        self.setWidget(body)

    def move_cursor(self, seconds: float, shaft_angle: float) -> None:
        for name, view in self.views.items():
            view.move_cursor(seconds if name == AGAINST_TIME else shaft_angle)

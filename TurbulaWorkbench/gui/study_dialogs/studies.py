"""Compare, sweep and balance."""

from __future__ import annotations

import textwrap
from typing import Any, Mapping, Sequence

from ...features.editing import design_of, edits_towards
from ...features.lookup import Feature
from ...solver import results, studies
from ...solver.basics.errors import DesignError
from ...solver.design import Design
from ...solver.drives import DRIVES
from ...solver.inputs import INPUTS
from ...solver.mechanisms import MECHANISMS
from ...solver.studies import Trial, even_ends
from ...solver.studies.curves import sweep_plot
from ...solver.studies.trials import comparing
from ..design_panel.fields import QuantityBox
from ..dialogs import confirmed, explained, fit_to_screen, progress_bar
from ..docked.charts import PlotView
from ..docked.finding_lists import status_word, titled
from ..qt import Qt, QtCore, QtWidgets, load_icon, main_window, plain_label, run_dialog, tr
from ..updating import set_inputs

_SIZE, _PLOT_HEIGHT = (880, 510), 170


class _Figure(QtWidgets.QTableWidgetItem):
    """Sorts by its number."""

    def __init__(self, value: float | None) -> None:
        super().__init__("" if value is None else results.figure(value))
        self.setTextAlignment(Qt.AlignRight | Qt.AlignVCenter)

    def __lt__(self, other: Any) -> bool:
        return float(self.text() or "inf") < float(other.text() or "inf")


def _heading(key: str, titles: Mapping[str, str]) -> str:
    unit = results.split(key)[1]
    return textwrap.fill(tr(titles[key]) + (f", {unit}" if unit else ""), 16)


class Trials(QtWidgets.QDialog):
    """A table of trials, from which one can be adopted."""

    def __init__(self, title: str, own: Mapping[str, Any] | None = None) -> None:
        """The row that has the machine's `own` inputs is in bold."""
        super().__init__(main_window())
        self._own = own or {}
        self.setObjectName("TurbulaTrials")
        self.setWindowTitle(title)
        self.trials: list[Trial] = []
        self._columns: tuple[Sequence[str], Sequence[str]] = (), ()
        self.table, self._why = QtWidgets.QTableWidget(), plain_label()
        self.table.setObjectName("TurbulaTable")
        self.table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.table.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        self.table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self._why.hide()
        self.table.horizontalHeader().setSortIndicator(-1, Qt.AscendingOrder)
        self.table.itemSelectionChanged.connect(self._selected)
        buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.Close)
        self._adopt = buttons.addButton(tr("Adopt"), QtWidgets.QDialogButtonBox.AcceptRole)
        self._adopt.setObjectName("TurbulaAdopt")
        self._adopt.setEnabled(False)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.column = QtWidgets.QVBoxLayout(self)
        for widget in (self.table, self._why, buttons):
            self.column.addWidget(widget)

    def add_plot(self, view: PlotView) -> None:
        """Above the table, which gets the rest of the height."""
        view.setFixedHeight(_PLOT_HEIGHT)
        self.column.insertWidget(self.column.indexOf(self.table), view)

    def fill(
        self,
        trials: list[Trial],
        names: Sequence[str],
        keys: Sequence[str],
        titles: Mapping[str, str] = results.TITLES,
    ) -> None:
        heads = [*(tr(INPUTS[name].title) for name in names), tr("Status")]
        heads += (_heading(key, titles) for key in keys)
        self.trials, self._columns = [], (names, keys)
        self.table.setRowCount(0)
        self.table.setColumnCount(len(heads))
        self.table.setHorizontalHeaderLabels(heads)
        for trial in trials:
            self.add(trial)

    def add(self, trial: Trial) -> None:
        (names, keys), table, row = self._columns, self.table, len(self.trials)
        self.trials.append(trial)
        sign = load_icon(trial.status if trial.results else "error")
        cells = [self._input_cell(name, trial.given[name]) for name in names]
        cells.append(QtWidgets.QTableWidgetItem(sign, status_word(trial.status)))
        cells += [_Figure(trial.results.get(key)) for key in keys]
        cells[0].setData(Qt.UserRole, row)
        table.setSortingEnabled(False)
        table.insertRow(row)
        font = table.font()
        font.setBold(all(self._own.get(name) == trial.given[name] for name in names))
        for column, cell in enumerate(cells):
            cell.setFont(font)
            table.setItem(row, column, cell)
        table.setSortingEnabled(True)
        table.resizeColumnsToContents()

    @staticmethod
    def _input_cell(name: str, value: Any) -> Any:
        if not isinstance(value, str):
            return _Figure(value)
        kind = {"mechanism": MECHANISMS, "drive": DRIVES}.get(name)
        return QtWidgets.QTableWidgetItem(tr(kind[value].title) if kind else value)  # type: ignore[index]

    def chosen(self) -> Trial | None:
        rows = self.table.selectionModel().selectedRows()
        return self.trials[rows[0].data(Qt.UserRole)] if rows else None

    def _selected(self) -> None:
        trial = self.chosen()
        self._adopt.setEnabled(bool(trial and trial.results))
        self._explain("\n".join(map(titled, trial.messages[:4])) if trial else "")

    def _explain(self, text: str) -> None:
        self._why.setText(text)
        self._why.setVisible(bool(text))

    def run(self, machine: Feature) -> None:
        fit_to_screen(self, *_SIZE)
        trial = self.chosen() if run_dialog(self) else None
        self.deleteLater()
        if trial and trial.results:
            set_inputs(machine, edits_towards(machine, trial.given))


class _Comparison(Trials):
    """Its rows come as they are sized. One can be adopted before the rest are there."""

    def __init__(self, design: Design) -> None:
        super().__init__(tr("Compare"), design.inputs)
        self._workers, self._bar = comparing(design), QtWidgets.QProgressBar()
        self._bar.setObjectName("TurbulaSizing")
        self._bar.setRange(0, self._workers.count)
        self._bar.setValue(0)
        lead = tr(
            "Each is sized for {volume:.3g} l and {charge:.3g} kg at {speed:.4g} rpm. "
            "Yours is in bold. Click a heading to sort.",
            volume=design.inputs["volume"],
            charge=design.inputs["charge_mass"],
            speed=design.inputs["speed"],
        )
        self.column.insertWidget(0, plain_label(lead))
        self.column.insertWidget(1, self._bar)
        self.fill([], ("mechanism", "drive"), studies.COMPARED)
        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self._take)
        self._timer.start(50)
        self.finished.connect(lambda _: self._end())

    def _take(self) -> None:
        try:
            for _, trial in self._workers.ready():
                self.add(trial)
        except DesignError as error:
            self._explain(titled(error.message))
        self._bar.setValue(self._workers.count - self._workers.left)
        if not self._workers.left:
            self._end()

    def _end(self) -> None:
        self._timer.stop()
        self._workers.close()
        self._bar.hide()


def compare(machine: Feature) -> None:
    _Comparison(design_of(machine)).run(machine)


class _Sweep(Trials):
    def __init__(self, design: Design) -> None:
        super().__init__(tr("Sweep"), design.inputs)
        self._design, self._swept = design, ""
        self._input, self._result = QtWidgets.QComboBox(), QtWidgets.QComboBox()
        for name in design.inputs:
            self._input.addItem(tr(INPUTS[name].title), name)
        for key in design.results:
            self._result.addItem(tr(results.TITLES[key]), key)
        self._ends, self._points = (
            [QuantityBox(f"TurbulaSweep{end}") for end in ("From", "To")],
            QtWidgets.QSpinBox(),
        )
        for control in (*self._ends, self._result):
            control.setMinimumWidth(80)
        for box in self._ends:
            box.setMaximumWidth(90)
        self._input.setFixedWidth(150)
        self._points.setRange(2, 200)
        self._points.setValue(9)
        start, self._plot = QtWidgets.QPushButton(tr("Run")), PlotView()
        start.setDefault(True)
        self._adopt.setAutoDefault(False)
        controls = {
            "Input": (tr("Vary"), self._input),
            "Start": (tr("from"), self._ends[0]),
            "End": (tr("to"), self._ends[1]),
            "Points": (tr("Points"), self._points),
            "Result": (tr("Plot"), self._result),
            "Run": ("", start),
        }
        row = QtWidgets.QHBoxLayout()
        for name, (title, widget) in controls.items():
            widget.setObjectName(f"TurbulaSweep{name}")
            row.addWidget(QtWidgets.QLabel(title))
            row.addWidget(widget, 3 if widget is self._result else 0)
        self._plot.setObjectName("TurbulaSweepPlot")
        self.column.insertLayout(0, row)
        self.add_plot(self._plot)
        self._input.currentIndexChanged.connect(lambda _: self._suggest())
        self._result.currentIndexChanged.connect(lambda _: self._draw())
        start.clicked.connect(lambda *_: self._run())
        first = "pin_distance" if "pin_distance" in design.inputs else "speed"
        self._input.setCurrentIndex(self._input.findData(first))
        self._result.setCurrentIndex(self._result.findData("shaft_torque_max_nm"))

    def _suggest(self) -> None:
        entry = INPUTS[self._input.currentData()]
        for box, value in zip(
            self._ends, studies.likely_range(entry, self._design.inputs[entry.name])
        ):
            box.set_text(entry.rounded(value))

    def _run(self) -> None:
        name = self._input.currentData()
        with explained():
            start, stop = (box.text for box in self._ends)
            over = studies.spaced(name, start, stop, self._points.value())
            with progress_bar(tr("Sizing a machine for each value…")) as progress:
                given = studies.held_for(name, self._design)
                self.trials = studies.sweep(name, over, progress=progress, **given)
            self._swept = name
            self._draw()

    def _draw(self) -> None:
        if self._swept:
            key = self._result.currentData()
            self.fill(self.trials, [self._swept], list(dict.fromkeys((key, *studies.COMPARED))))
            self._plot.show_plot(sweep_plot(self._swept, self.trials, key))


def sweep(machine: Feature) -> None:
    _Sweep(design_of(machine)).run(machine)


def balance(machine: Feature) -> None:
    before = design_of(machine)
    with progress_bar(tr("Looking for a setting that shakes both ends alike…")) as progress:
        after = even_ends.balance(progress=progress, **before.given)
    changes = [
        f"{tr(INPUTS[name].title)}: {INPUTS[name].rounded(value)}"
        for name, value in after.given.items()
        if value != before.given.get(name)
    ]
    lead = tr(
        "The ratio of the ends' peak accelerations goes from {before:.2f} to {after:.2f}.",
        before=before.results["acceleration_ratio"],
        after=after.results["acceleration_ratio"],
    )
    if confirmed(
        "\n".join(
            [lead, "", tr("These inputs are then set:"), *changes, "", tr("Adopt this design?")]
        ),
        warning=False,
    ):
        set_inputs(machine, edits_towards(machine, after.given))

"""The commands that simulate the charge, and that show a run again."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...export import mix_runs
from ...export.documents import tables
from ...features.editing import design_of, edits_towards
from ...features.lookup import Feature
from ...solver import inputs, studies
from ...solver.basics.errors import DesignError
from ...solver.basics.progress import rough_time
from ...solver.design import Design
from ...solver.drives import DRIVES
from ...solver.mixing.engine import find_engine
from ...solver.mixing.outcome import CAUTION, TITLES, Mix
from ...solver.mixing.settings import SETTINGS
from ...solver.mixing.simulation import seconds_for
from ...solver.mixing.sweeping import COMPARED, MixSweep
from ...solver.studies.curves import sweep_plot
from .. import macros
from ..actions import folder_of
from ..design_panel.fields import QuantityBox
from ..dialogs import confirmed, fit_to_screen, progress_bar
from ..docked.charts import PlotView
from ..docked.dock import show_dock
from ..qt import QtCore, QtWidgets, main_window, plain_label, run_dialog, tr
from ..updating import require_current, set_inputs
from .studies import Trials

#: The speeds of a sweep, over the machine's own.
_PACES = (0.5, 0.75, 1.0, 1.25, 1.5)
#: What was typed for the last run, which the next one starts with.
_typed: dict[str, str] = {}


def _swept(name: str, design: Design) -> list[Any]:
    if name == "speed":
        top = inputs.INPUTS["speed"].high
        return [float(f"{min(pace * design.machine.rpm, top):.3g}") for pace in _PACES]
    return list(design.machine.drives)


class _Settings(QtWidgets.QDialog):
    """Empty fields are automatic. It says how long the run will take as they are typed."""

    def __init__(self, design: Design) -> None:
        super().__init__(main_window())
        self.setObjectName("TurbulaMix")
        self.setWindowTitle(tr("Simulate mixing"))
        self._design, self._boxes, grid = design, {}, QtWidgets.QGridLayout()
        self._typing = QtCore.QTimer(self)
        self._typing.setSingleShot(True)
        self._typing.timeout.connect(self._estimate)
        for n, (name, entry) in enumerate(e for e in SETTINGS.items() if e[0] != "fill"):
            self._boxes[name] = box = QuantityBox(f"TurbulaMix_{name}")
            usual = "" if entry.default is None else entry.show(entry.default)
            box.set_text(_typed.get(name, usual))
            box.line.setPlaceholderText(tr("auto"))
            box.setToolTip(tr(entry.help))
            box.edited.connect(lambda: self._typing.start(250))
            grid.addWidget(QtWidgets.QLabel(tr(entry.title)), n // 2, n % 2 * 2)
            grid.addWidget(box, n // 2, n % 2 * 2 + 1)
        self.vary = QtWidgets.QComboBox()
        self.vary.setObjectName("TurbulaMixVary")
        self.vary.addItem(tr("Run this machine, and play it"), "")
        self.vary.addItem(
            tr("Compare five speeds, from half to one and a half times its own"), "speed"
        )
        self.vary.addItem(tr("Compare its drives"), "drive")
        self.vary.currentIndexChanged.connect(lambda _: self._estimate())
        self.keep = QtWidgets.QCheckBox(tr("Keep the run in a folder, for later or for ParaView"))
        self.keep.setObjectName("TurbulaMixKeep")
        self._said = plain_label()
        self._said.setObjectName("TurbulaMixEstimate")
        buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.Cancel)
        self._run = buttons.addButton(tr("Run"), QtWidgets.QDialogButtonBox.AcceptRole)
        self._run.setObjectName("TurbulaMixRun")
        buttons.accepted.connect(self._start)
        buttons.rejected.connect(self.reject)
        lead = tr(
            "The charge is the machine's: {charge:.3g} kg that fill {fill:.0%} of it, at "
            "{speed:.4g} rpm.",
            charge=design.machine.charge,
            fill=design.machine.fill,
            speed=design.machine.rpm,
        )
        column = QtWidgets.QVBoxLayout(self)
        for widget in (
            plain_label(f"{lead} {tr(CAUTION)}"),
            self.vary,
            self.keep,
            self._said,
            buttons,
        ):
            column.addWidget(widget)
        column.insertLayout(2, grid)
        self._estimate()
        fit_to_screen(self, 560, 0)

    def _start(self) -> None:
        if self._estimate():
            _typed.update((name, box.text) for name, box in self._boxes.items())
            self.accept()

    def values(self) -> dict[str, Any]:
        typed = {name: box.text for name, box in self._boxes.items() if box.text.strip()}
        read = {name: SETTINGS[name].read(text) for name, text in typed.items()}
        return {name: value for name, value in read.items() if value != SETTINGS[name].default}

    def _estimate(self) -> bool:
        name = self.vary.currentData()
        self.keep.setEnabled(not name)
        try:
            plan = mix_runs.planned(self._design, self.values())
        except DesignError as error:
            self._said.setText(tr(error.message))
            self._run.setEnabled(False)
            return False
        seconds = seconds_for([plan] * (len(_swept(name, self._design)) if name else 1))
        self._said.setText(tr("It will take about {time}.", time=tr(rough_time(seconds))))
        self._run.setEnabled(True)
        return True


def _play(machine: Feature, result: Mix) -> None:
    window = show_dock(machine)
    window.player.show_mix(result)
    window.tabs.setCurrentWidget(window.mixing)
    window.player.play()


def _ask_for_folder(machine: Feature, title: str) -> str:
    return str(
        QtWidgets.QFileDialog.getExistingDirectory(main_window(), title, str(folder_of(machine)))
    )


def _may_write_to(folder: Path) -> bool:
    if foreign := mix_runs.foreign_files(folder):
        names = "\n".join(map(str, foreign))
        return confirmed(tr("These files are there already. Replace them?") + f"\n\n{names}")
    question = tr("{folder} already holds a run. Replace it?", folder=folder)
    return not (folder / mix_runs.SUMMARY).exists() or confirmed(question)


def _soonest(name: str, trials: list[studies.Trial]) -> str:
    timed = [trial for trial in trials if "mixing_time_s" in trial.results]
    if not timed:
        return tr("None was mixed by the end of its run. More turns would tell them apart.")
    best = min(timed, key=lambda trial: trial.results["mixing_time_s"])
    value = best.given[name]
    return tr(
        "It mixes soonest with {choice}, in {time:.1f} s. A lead that is less than the range "
        "between seeds may be chance.",
        choice=tr(DRIVES[value].title) if name == "drive" else inputs.INPUTS[name].rounded(value),
        time=best.results["mixing_time_s"],
    )


def _compare(machine: Feature, design: Design, name: str, values: dict[str, Any]) -> None:
    with progress_bar(tr("Simulating the charge…")) as progress:
        sweep = MixSweep(name, _swept(name, design), {**design.given, **values})
        trials: list[studies.Trial] = sweep.run(progress)
    dialog = Trials(tr("Simulate mixing"), design.inputs)
    timed = all("mixing_time_s" in trial.results for trial in trials)
    plot = sweep_plot(name, trials, "mixing_time_s" if timed else "mixing_axial_end", TITLES)
    dialog.column.insertWidget(0, plain_label(f"{_soonest(name, trials)} {tr(CAUTION)}"))
    dialog.add_plot(PlotView(plot))
    dialog.fill(trials, [name], COMPARED, TITLES)
    dialog.run(machine)


def simulate(machine: Feature) -> None:
    require_current(machine)
    design = design_of(machine)
    find_engine(f"turbula mix {tables.as_flags(design.given)}".strip())
    dialog = _Settings(design)
    values = dialog.values() if run_dialog(dialog) else None
    name, keep = dialog.vary.currentData(), dialog.keep.isChecked()
    dialog.deleteLater()
    if values is None:
        return
    if name:
        _compare(machine, design, name, values)
        return
    if keep:
        values["output"] = _ask_for_folder(machine, tr("Folder for the run"))
        if not values["output"] or not _may_write_to(Path(values["output"])):
            return
    try:
        with progress_bar(tr("Simulating the charge…")) as progress:
            result = mix_runs.mix(design, progress=progress, **values)
    except mix_runs.NotKept as error:
        _play(machine, error.mix)
        raise
    macros.record_mix(machine, values)
    _play(machine, result)


def open_run(machine: Feature) -> None:
    require_current(machine)
    folder = _ask_for_folder(machine, tr("Folder of a mixing run"))
    if not folder:
        return
    result = mix_runs.load_mix(folder)
    if name := result.differs(design_of(machine)):
        question = tr(
            "This run is of a machine with another {name}. Give this one that machine's inputs?",
            name=name,
        )
        if not confirmed(question):
            return
        set_inputs(machine, edits_towards(machine, result.machine_inputs()))
    _play(machine, result)

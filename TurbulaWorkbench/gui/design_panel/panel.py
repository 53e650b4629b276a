"""The design panel, for a new machine and for editing one."""

from __future__ import annotations

from functools import partial
from typing import Any, Mapping

import FreeCAD as App
import FreeCADGui as Gui

from ...export.pictures.picture import FRONT
from ...features import properties
from ...features.designs import Past
from ...features.editing import edits_towards, make_machine, require_machine
from ...features.lookup import Feature
from ...solver import inputs
from ...solver.arrangement.machine_model import construction_of
from ...solver.basics.errors import DesignError
from ...solver.basics.progress import Cancelled
from ...solver.construction.construction import Construction
from ...solver.design import Design
from ...solver.drives import DRIVES
from ...solver.inputs.presets import PRESETS
from ...solver.mechanisms import MECHANISMS
from .. import macros, updating
from ..dialogs import explained, message_box
from ..docked.dock import dock, show_dock
from ..docked.finding_lists import titled
from ..qt import Qt, QtCore, QtWidgets, flags, load_icon, main_window, plain_label, tr
from ..scene.camera import look_at
from . import choosing
from .fields import Choice, Field, Fold, Gallery, field_grid
from .preview import Preview, Solver

_WIDTH = 380
_QUESTION = (
    *("volume", "charge_mass", "vessel", "jar_diameter", "jar_height"),
    *("construction", "print_material", "printer_bed"),
)
_SIZES = (("container_diameter", "container_length"), ("jar_diameter", "jar_height"))
#: What a new machine starts as.
_START = next(iter(PRESETS.values()))


class Panel:
    """FreeCAD's task panel: `form` lists its boxes."""

    def __init__(self, document: Any, machine: Feature | None, own_document: bool) -> None:
        self._document, self._machine, self._own_document = document, machine, own_document
        self.mechanism = Gallery("mechanism", tr("Mechanism"), MECHANISMS)
        self.drive = Gallery("drive", tr("Drive"), DRIVES)
        self._presets = Choice("TurbulaPresets", [tr("Start from a preset…"), *map(tr, PRESETS)])
        self._refusal = plain_label()
        self._refusal.setObjectName("TurbulaRefusal")
        self._presets.activated.connect(self._load_preset)
        self._choose = QtWidgets.QPushButton(tr("Choose for me"))
        self._choose.setObjectName("TurbulaChooseForMe")
        self._choose.setAutoDefault(False)
        self._choose.setToolTip(
            tr("Find the mechanism and the drive of the lightest machine that passes.")
        )
        self._choose.clicked.connect(lambda *_: self._choose_for_me())
        self.fields: dict[str, Field] = {}
        self._folds: dict[str, Fold] = {}
        self.form = self._lay_out()
        dock().edit_draft, dock().draft_of = self._fix, machine

        self._solver, self._preview, self._open = Solver(), Preview(document, machine), True
        self._closes_itself = False
        self._solver.answered.connect(self._answered)
        #: The inputs that the user has changed here. All others are the machine's, as they are now.
        self._edited: set[str] = set()
        self._bound: dict[str, str] = {}
        self._follower = QtCore.QTimer()
        self._follower.setSingleShot(True)
        self._follower.timeout.connect(self._follow)
        self._follow() if machine else self._load(_START, edit=True)
        for name in properties.set_values(machine).keys() & self._galleries if machine else ():
            self._galleries[name].keep.setChecked(True)
        for name, control in self._controls.items():
            control.changed.connect(partial(self._typed, name))
        App.addDocumentObserver(self)

    def _lay_out(self) -> list[Any]:
        """The question, then the machine, then all else, folded."""
        question, machine, more = (QtWidgets.QWidget() for _ in range(3))
        for box, title in zip(
            (question, machine, more), (tr("What it must hold"), tr("Machine"), tr("More settings"))
        ):
            box.setWindowTitle(title)
        for box, picture in zip((question, machine, more), ("mix", "turbula", "edit")):
            box.setWindowIcon(load_icon(picture))
        asked, chosen, column = (
            field_grid(question),
            field_grid(machine),
            QtWidgets.QVBoxLayout(more),
        )
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        self.fields.update((name, Field(inputs.INPUTS[name], asked)) for name in _QUESTION)
        asked.addWidget(self._presets, asked.rowCount(), 0, 1, 3)
        for row, widget in enumerate((self._refusal, self._choose, self.mechanism, self.drive)):
            chosen.addWidget(widget, row, 0, 1, 3)
        self.fields["speed"] = Field(inputs.INPUTS["speed"], chosen)
        for name, entry in inputs.INPUTS.items():
            if entry.group != inputs.MACHINE and name not in self.fields:
                if entry.group not in self._folds:
                    self._folds[entry.group] = Fold(entry.group)
                    column.addWidget(self._folds[entry.group])
                self.fields[name] = self._folds[entry.group].add(entry)
        return [question, machine, more]

    @property
    def _galleries(self) -> dict[str, Gallery]:
        return {"mechanism": self.mechanism, "drive": self.drive}

    @property
    def _controls(self) -> dict[str, Any]:
        return {**self._galleries, **self.fields}

    @property
    def _construction(self) -> Construction[Any]:
        return construction_of(inputs.checked({"construction": self.fields["construction"].value}))

    def _drives(self, mechanism: str) -> tuple[str, ...]:
        pairs = inputs.pairs_for({"construction": self._construction.name})
        return tuple(drive for name, drive in pairs if name == mechanism) or (pairs[0][1],)

    def _choose_for_me(self) -> None:
        free = [name for name, gallery in self._galleries.items() if not gallery.keep.isChecked()]
        if not free:
            message_box(tr("Both the mechanism and the drive are kept. Untick “keep” at either."))
        elif (values := self._values()) is not None:
            with explained():
                design = choosing.chosen(values, free)
                if self._open:
                    self._fix(design.choices)
                    message_box(choosing.report(design), warning=bool(design.flagged))

    def _fix(self, edits: Mapping[str, Any]) -> None:
        for name in edits.keys() - self._bound.keys():
            self._controls[name].load(edits[name])
            self._edited.add(name)
        self._changed()

    @property
    def busy(self) -> bool:
        return self._solver.busy or self._preview.busy or bool(self._follower.isActive())

    def _load(self, values: Mapping[str, Any], edit: bool) -> None:
        """As the user's edit of every input; or else into the fields that they have left alone."""
        if edit:
            self._edited = set(inputs.INPUTS) - self._bound.keys()
        names = self._edited if edit else set(inputs.INPUTS) - self._edited
        for name in names & self.fields.keys():
            self.fields[name].load(values.get(name))
        if "mechanism" in names:
            self.mechanism.load(inputs.setting(values, "mechanism"))
        if "drive" in names:
            self.drive.load(values.get("drive", self._drives(self.mechanism.value)[0]))
        self._changed()

    def _follow(self) -> None:
        """Show what has happened to the machine outside the panel."""
        if self._open:
            self._bound = properties.bound(self._machine)
            self._edited -= self._bound.keys()
            for name, control in self._controls.items():
                control.bind(self._bound.get(name))
            self._load(properties.set_values(self._machine), edit=False)

    def _load_preset(self, index: int) -> None:
        if index:
            self._load(list(PRESETS.values())[index - 1], edit=True)

    def _values(self) -> dict[str, Any] | None:
        """All that are set, whether or not they apply. None, with the fields marked, if one that
        applies cannot be read."""
        values = properties.set_values(self._machine) if self._machine else {}
        chosen = {"mechanism": self.mechanism.value, "drive": self.drive.value}
        values.update({name: chosen[name] for name in self._edited & chosen.keys()})
        built = self._construction
        if (
            not built.builds("mechanism", values.get("mechanism"))
            and "mechanism" not in self._bound
        ):
            values.pop("mechanism", None)
        drives = self._drives(values.get("mechanism", chosen["mechanism"]))
        if values.get("drive", drives[0]) not in drives and "drive" not in self._bound:
            del values["drive"]
        typed = {name: self.fields[name].value for name in ("vessel", "jar_diameter", "jar_height")}
        vessel = inputs.vessel_of({**typed, "construction": built.name})
        names = inputs.applicable(chosen["mechanism"], chosen["drive"], vessel, built.name)
        readable = True
        for name, field in self.fields.items():
            field.set_visible(name in names)
            field.refuse("")
            if name in self._edited:
                values.pop(name, None)
            try:
                value = field.value if name in self._edited else values.pop(name, None)
                values.update(inputs.checked({name: value}))
            except DesignError as error:
                if name in names:
                    readable = False
                    self._refuse(error)
        for fold in self._folds.values():
            fold.count_set()
        return values if readable else None

    def _typed(self, name: str) -> None:
        self._edited.add(name)
        self._free_volume(name)
        self._changed()

    def _free_volume(self, typed: str) -> None:
        """A diameter and a length, once both are typed, settle the volume."""
        for pair in _SIZES:
            settled = typed in pair and all(self.fields[name].value for name in pair)
            if settled and "volume" not in self._bound:
                self.fields["volume"].load(None)
                self._edited.add("volume")

    def _changed(self) -> None:
        pairs = inputs.pairs_for({"construction": self._construction.name})
        self.mechanism.allow(tuple(dict.fromkeys(name for name, _ in pairs)))
        self.drive.allow(self._drives(self.mechanism.value))
        self._refusal.hide()
        values, past = self._values(), Past.of(self._machine) if self._machine else None
        self._solver.drop()
        try:
            if values is not None:
                self._solver.request(inputs.in_use(values), past)
        except DesignError as error:
            self._refuse(error)

    def _refuse(self, error: DesignError) -> None:
        field = self.fields.get(error.name)
        if field and not field.editor.isHidden():
            field.refuse(titled(error.reason))
            for fold in (each for each in self._folds.values() if field in each.fields):
                fold.unfold()
        else:
            self._refusal.setText(titled(error.message))
            self._refusal.show()
        dock().show_refusal(titled(error.message))

    def _answered(self, answer: Design | DesignError) -> None:
        if isinstance(answer, DesignError):
            self._refuse(answer)
            return
        for name in answer.inputs.keys() & self.fields.keys():
            self.fields[name].offer(answer.inputs[name])
        dock().show_draft(answer)
        self._preview.show(answer)

    def show(self) -> None:
        """FreeCAD 26.3 keeps a task for each document, and `closeDialog` ends the active one's.
        So where FreeCAD can close this one with its document, that is left to it."""
        task = Gui.Control.showDialog(self)
        self._closes_itself = hasattr(task, "setAutoCloseOnDeletedDocument")
        if self._closes_itself:
            task.setDocumentName(self._document.Name)
            task.setAutoCloseOnDeletedDocument(True)

    # What FreeCAD calls.

    def getStandardButtons(self) -> int:
        return flags(QtWidgets.QDialogButtonBox.Ok) | flags(QtWidgets.QDialogButtonBox.Cancel)

    def accept(self) -> bool:
        if self._follower.isActive():
            self._follow()
        values, machine = self._values(), self._machine
        if values is None:
            return False
        try:
            if machine:
                updating.set_inputs(machine, edits_towards(machine, values))
            else:
                machine = make_machine(self._document, **inputs.in_use(values))
                macros.record("make_machine", None, **inputs.in_use(values))
        except DesignError as error:
            self._refuse(error)
            return False
        except Cancelled:
            return False
        self._close()
        show_dock(machine)
        look_at(machine, None if self._machine else FRONT)
        return True

    def reject(self) -> bool:
        self._preview.restore_camera()
        self._close()
        if self._own_document and not self._document.Objects:
            App.closeDocument(self._document.Name)
        return True

    def closed(self) -> None:
        """FreeCAD has closed the dialog by itself."""
        self._release()

    def slotChangedObject(self, obj: Feature, _name: str) -> None:
        if obj is self._machine:
            self._follower.start(0)

    def slotDeletedDocument(self, document: Any) -> None:
        if document is not self._document:
            return
        if self._closes_itself:
            self._release()
        else:
            self._close()

    def slotDeletedObject(self, obj: Feature) -> None:
        if obj is self._machine:
            self._close()

    def _release(self) -> bool:
        was_open, self._open = self._open, False
        if was_open:
            self._solver.close()
            self._preview.close()
            dock().edit_draft = dock().draft_of = None
            dock().show_draft(None)
            # FreeCAD may be calling its observers just now.
            QtCore.QTimer.singleShot(0, lambda: App.removeDocumentObserver(self))
        return was_open

    def _close(self) -> None:
        if self._release():
            Gui.Control.closeDialog()


def _widen(widget: Any) -> None:
    """Give the dock that holds it room for the pictures, unless it floats or overlays the view."""
    window = main_window()
    for holder in window.findChildren(QtWidgets.QDockWidget):
        docked = window.dockWidgetArea(holder) != Qt.NoDockWidgetArea and not holder.isFloating()
        if docked and holder.isAncestorOf(widget) and holder.width() < _WIDTH:
            window.resizeDocks([holder], [_WIDTH], Qt.Horizontal)


def edit_machine(machine: Feature | None = None) -> Panel | None:
    """Open the panel on a machine, or for a new one."""
    if Gui.Control.activeDialog():
        message_box(tr("Finish the task that is open first."))
        return None
    with explained():
        if machine:
            require_machine(machine)
        dock().player.stop()
        new = not machine and not App.ActiveDocument
        document = machine.Document if machine else App.ActiveDocument or App.newDocument()
        panel = Panel(document, machine, new)
        panel.show()
        _widen(panel.form[0])
        panel.fields["volume"].focus()
        return panel
    return None

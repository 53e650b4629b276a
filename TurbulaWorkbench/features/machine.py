"""The machine object. Saved documents name this module and `MachineProxy`: never rename them."""

from __future__ import annotations

import json
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, Iterator, Mapping

import FreeCAD as App

from ..solver import inputs
from ..solver.design import Design, solve
from ..solver.errors import DesignError
from ..solver.findings import ERROR
from ..solver.mechanisms import MECHANISMS
from ..solver.text import say
from . import hooks, members, migrations, properties
from .lookup import Feature, is_bare, is_machine, parts_of
from .transactions import undo_step

REFUSED = "refused"
#: No container is as small as this many mm³, so a smaller volume was meant in litres.
_BARE_LITRES = 1000.0


@lru_cache(maxsize=12)
def _solved(built: str) -> Design:
    return solve(**json.loads(built))


def _as_text(given: Mapping[str, Any]) -> str:
    # Rounding absorbs what a trip through a property's own unit does to the last digit.
    rounded = {k: float(f"{v:.12g}") if isinstance(v, float) else v for k, v in given.items()}
    return json.dumps(rounded, sort_keys=True)


def design_for(values: Mapping[str, Any]) -> Design:
    """`solve`, sharing its work with a machine that then takes these inputs."""
    return _solved(_as_text(inputs.read(values)))


def _from_newer_release(machine: Feature) -> DesignError:
    reason = say(
        "it was saved by a newer Turbula Workbench (schema {saved}; this one knows {known}) and is "
        "left as it is. Update the addon to edit it.",
        saved=machine.TurbulaSchema,
        known=migrations.SCHEMA,
    )
    return DesignError(machine.Label, reason)


class MachineProxy:
    """It keeps no state: all is in the properties, so undo, copy and save need nothing of it."""

    _writing = False

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Changes made within are the addon's own, not a user's edits."""
        before, self._writing = self._writing, True
        try:
            yield
        finally:
            self._writing = before

    def execute(self, machine: Feature) -> None:
        if migrations.is_newer(machine):
            App.Console.PrintWarning(f"{_from_newer_release(machine)}\n")
            return
        with self.writing():
            try:
                values = properties.given(machine)
                design = _solved(_as_text(values))
            except DesignError as error:
                machine.Status = f"{REFUSED}: {error}"
                App.Console.PrintError(
                    f"{machine.Label}: {error} The parts are left as they were.\n"
                )
            else:
                machine.Built = _as_text(values)
                properties.show(machine, design, properties.set_values(machine))
                members.rebuild(machine, design)
                _report(machine, design)
        hooks.present(machine)

    def mustExecute(self, machine: Feature) -> bool:
        """Pasted without its parts, it builds its own."""
        return is_bare(machine)

    def onChanged(self, machine: Feature, name: str) -> None:
        document = machine.Document
        replaying = document.Restoring or document.Importing or document.Transacting
        if (
            self._writing
            or replaying
            or "Restore" in machine.State
            or not getattr(machine, "Built", "")
        ):
            return
        if migrations.is_newer(machine):
            return
        with self.writing():
            if name in properties.BY_PROPERTY:
                _edited(machine, name)
            elif name in ("ShaftAngle", "Placement"):
                repose(machine)

    def onDocumentRestored(self, machine: Feature) -> None:
        if migrations.is_newer(machine):
            App.Console.PrintWarning(f"{_from_newer_release(machine)}\n")
            return
        touched = "Touched" in machine.State
        with self.writing():
            migrations.migrate(machine)
            properties.declare(machine)
        if not touched:
            machine.purgeTouched()
        hooks.present(machine)

    def dumps(self) -> None:
        return None

    def loads(self, state: None) -> None:
        return None

    # FreeCAD 0.20 knows them by these names.
    __getstate__, __setstate__ = dumps, loads


def _edited(machine: Feature, name: str) -> None:
    automatic = [other for other in machine.Automatic if other != name]
    if name == "Volume" and 0 < machine.Volume.Value <= _BARE_LITRES:
        machine.Volume = machine.Volume.Value * properties.MM3_A_LITRE
    if name == "Mechanism" and machine.Drive not in MECHANISMS[machine.Mechanism].drives:
        automatic = sorted({*automatic, "Drive"})
    if automatic != machine.Automatic:
        machine.Automatic = automatic


def _report(machine: Feature, design: Design) -> None:
    """Tell the report view of each warning and error, when it first appears or changes."""
    known = set(machine.Findings)
    for finding in design.flagged:
        if f"{finding.status}: {finding.message}" not in known:
            tell = App.Console.PrintError if finding.status == ERROR else App.Console.PrintWarning
            tell(f"{machine.Label}: {finding.message}\n")
    machine.Findings = [f"{finding.status}: {finding.message}" for finding in design.findings]
    machine.Status = design.status


def _require_machine(machine: Feature) -> None:
    if not is_machine(machine):
        raise TypeError(f"{machine!r} is not a Turbula machine; make_machine() gives one.")
    if migrations.is_newer(machine):
        raise _from_newer_release(machine)


def built_design(machine: Feature) -> Design:
    """The design that the parts show, which after a refused edit is the last good one."""
    _require_machine(machine)
    return _solved(machine.Built)


def design_of(machine: Feature) -> Design:
    """The design that the machine's inputs give now. Raises DesignError if they are refused."""
    _require_machine(machine)
    if "Touched" in machine.State or "Invalid" in machine.State:
        machine.Document.recompute()
    return _solved(_as_text(properties.given(machine)))


def repose(machine: Feature) -> None:
    """Put the parts where the machine's shaft angle and placement say."""
    members.pose_parts(machine, built_design(machine), parts_of(machine))


def _store(machine: Feature, values: Mapping[str, Any], names: set[str]) -> None:
    """Set the named inputs from checked values. Those without one become automatic."""
    automatic = set(machine.Automatic)
    with machine.Proxy.writing():
        for entry in (inputs.INPUTS[name] for name in names):
            if entry.name in properties.bound(machine):
                machine.setExpression(entry.property_name, None)
            if entry.name in values:
                properties.assign(machine, entry, values[entry.name])
                automatic.discard(entry.property_name)
            else:
                automatic.add(entry.property_name)
        machine.Automatic = sorted(automatic)
    machine.Document.recompute()


def make_machine(document: Any = None, *, label: str = "Turbula", **values: Any) -> Feature:
    """Add a machine, with the inputs of `solve`, to a document: by default the active or a new
    one. It is one undo step, and refused input adds nothing."""
    given = inputs.read(values)
    design = design_for(given)
    document = document or App.ActiveDocument or App.newDocument()
    # An input that only implies other lengths has no property of its own to keep it.
    if any(name in given for name in design.machine.mechanism.implied_inputs):
        given.update(
            {n: design.inputs[n] for n in ("fork_length", "pin_distance") if n in design.inputs}
        )
    with undo_step(document, "New Turbula machine"):
        machine = document.addObject("App::GeometryPython", "Turbula")
        tip = "The version of the addon's document format."
        properties.ensure(machine, "Integer", "TurbulaSchema", "Checks", tip, own=True, hidden=True)
        machine.TurbulaSchema, machine.Label = migrations.SCHEMA, label
        properties.declare(machine)
        machine.Proxy = MachineProxy()
        _store(machine, given, set(given))
    return machine


def set_inputs(machine: Feature, **values: Any) -> Design:
    """Change inputs and rebuild, as one undo step. None makes an input automatic again.

    Refused input raises DesignError and changes nothing.
    """
    _require_machine(machine)
    changes = {inputs.find(name).name: value for name, value in values.items()}
    merged = {**properties.set_values(machine), **changes}
    mechanism = inputs.read({"mechanism": merged.get("mechanism")})["mechanism"]
    if "drive" not in changes and merged.get("drive") not in MECHANISMS[mechanism].drives:
        merged["drive"] = changes["drive"] = None
    design = design_for(inputs.in_use(merged))
    with undo_step(machine.Document, "Edit Turbula machine"):
        _store(machine, inputs.checked(changes), set(changes))
    return design


def adopt(machine: Feature, values: Mapping[str, Any]) -> Design:
    """Make these the machine's only set inputs. One that does not change keeps its expression."""
    now, wanted = properties.set_values(machine), inputs.checked(values)
    before, after = (json.loads(_as_text(each)) for each in (now, wanted))
    changes = {n: wanted.get(n) for n in {*now, *wanted} if before.get(n) != after.get(n)}
    return set_inputs(machine, **changes) if changes else design_of(machine)

"""Making, editing and updating a machine, each as one undo step."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Iterator, Mapping

import FreeCAD as App

from ..solver import inputs
from ..solver.basics.errors import DesignError
from ..solver.basics.text import say
from ..solver.design import Design
from . import building, flags, hooks, migrations, properties
from .designs import Plan, plan, plan_for, same_value, stored
from .differences import changes
from .lookup import Feature, is_machine
from .proxy import MachineProxy, from_newer_release, revive
from .surroundings import watch_surroundings
from .transactions import undo_step


def require_machine(machine: Feature) -> None:
    if not is_machine(machine):
        raise TypeError(f"{machine!r} is not a Turbula machine; make_machine() gives one.")
    if migrations.is_newer(machine):
        raise from_newer_release(machine)
    if machine.Document.Partial:
        reason = say(
            "another document has loaded only a part of {path}. Open that file itself first.",
            path=machine.Document.FileName,
        )
        raise DesignError(machine.Label, reason)
    revive(machine)


def _recompute_if_due(machine: Feature) -> None:
    hooks.rest(machine)
    due = {"Touched", "Invalid"}
    if any(due & set(obj.State) for obj in (machine, *machine.PartObjects)):
        machine.Document.recompute()


def design_of(machine: Feature) -> Design:
    """The design that the machine's inputs give now. Raises DesignError if they are refused.

    It changes no solid, so for an outdated machine it is what `update` would build."""
    require_machine(machine)
    if "Touched" in machine.State or "Invalid" in machine.State:
        machine.Document.recompute()
    return plan_for(machine, properties.given(machine)).design


def settle(machine: Feature) -> None:
    """Before its solids are read. Raises DesignError if an edit has been refused."""
    require_machine(machine)
    _recompute_if_due(machine)
    if machine.Status.startswith(flags.REFUSED):
        design_of(machine)


def needs_update(machine: Feature) -> bool:
    require_machine(machine)
    return building.check_age(machine) or building.is_held(machine)


@contextmanager
def _step(machine: Feature, name: str) -> Iterator[None]:
    hooks.rest(machine)
    with undo_step(machine.Document, name):
        with machine.Proxy.writing():
            yield
        machine.touch()
        machine.Document.recompute()
        # What is built on a machine with a user's cut takes one pass more than FreeCAD makes.
        if machine.State == ["Touched"]:
            machine.Document.recompute()


def _update(machine: Feature, wanted: Plan, lines: list[str]) -> None:
    building.announce(machine, lines)
    building.build(machine, wanted, anew=True)


def changes_for(machine: Feature, values: Mapping[str, Any]) -> list[str]:
    """What `set_inputs` with these values would change, an update included."""
    needs_update(machine)
    return changes(machine, _planned(machine, values)[1])


def update(machine: Feature, apply: bool = True) -> list[str]:
    """Rebuild it as this release would, as one undo step. Gives and prints what changes and why,
    which is nothing if it is up to date. With `apply=False` it only gives the list."""
    due = needs_update(machine)
    wanted = plan_for(machine, properties.given(machine))
    lines = changes(machine, wanted)
    if apply and (lines or due):
        with _step(machine, "Update Turbula machine"):
            _update(machine, wanted, lines)
    return lines


def current_design(machine: Feature) -> Design:
    """For what needs the solids and today's design to agree. An outdated machine is updated."""
    settle(machine)
    if needs_update(machine):
        update(machine)
    return design_of(machine)


def _store(machine: Feature, values: Mapping[str, Any], names: set[str]) -> None:
    """Set the named inputs from checked values. Those without one become automatic."""
    automatic = set(machine.Automatic)
    for entry in (inputs.INPUTS[name] for name in names):
        if entry.name in properties.bound(machine):
            machine.setExpression(entry.property_name, None)
        if entry.name in values:
            properties.assign(machine, entry, values[entry.name])
            automatic.discard(entry.property_name)
        else:
            automatic.add(entry.property_name)
    machine.Automatic = sorted(automatic)


def make_machine(document: Any = None, *, label: str = "Turbula", **values: Any) -> Feature:
    """Add a machine, with the inputs of `solve`, to a document: by default the active or a new
    one. It is one undo step, and refused input adds nothing."""
    given = inputs.read(values)
    design = plan(given).design
    document = document or App.ActiveDocument or App.newDocument()
    # An input that only implies other lengths has no property of its own to keep it.
    if any(name in given for name in design.machine.mechanism.implied_inputs):
        given.update(
            {n: design.inputs[n] for n in ("fork_length", "pin_distance") if n in design.inputs}
        )
    watch_surroundings()
    with undo_step(document, "New Turbula machine"):
        machine = document.addObject("App::GeometryPython", "Turbula")
        tip = "The version of the addon's document format."
        properties.ensure(machine, "Integer", "TurbulaSchema", "Checks", tip, own=True, hidden=True)
        machine.TurbulaSchema, machine.Label = migrations.SCHEMA, label
        properties.declare(machine)
        properties.declare_lists(machine)
        machine.Proxy = MachineProxy()
        with _step(machine, ""):
            _store(machine, given, set(given))
    return machine


def _planned(machine: Feature, values: Mapping[str, Any]) -> tuple[dict[str, Any], Plan]:
    """The inputs to change, and what they lead to."""
    edits = {inputs.find(name).name: value for name, value in values.items()}
    merged = {**properties.set_values(machine), **edits}
    chosen = inputs.read({name: merged.get(name) for name in ("mechanism", "construction")})
    if "drive" not in edits and (chosen["mechanism"], merged.get("drive")) not in inputs.pairs_for(
        chosen
    ):
        merged["drive"] = edits["drive"] = None
    return edits, plan_for(machine, inputs.in_use(merged))


def set_inputs(machine: Feature, **values: Any) -> Design:
    """Change inputs and rebuild, as one undo step. None makes an input automatic again.

    Refused input raises DesignError and changes nothing. An outdated machine is updated.
    """
    due = needs_update(machine)
    edits, wanted = _planned(machine, values)
    with _step(machine, "Edit Turbula machine"):
        _store(machine, inputs.checked(edits), set(edits))
        if due:
            _update(machine, wanted, changes(machine, wanted))
    return wanted.design


def edits_towards(machine: Feature, values: Mapping[str, Any]) -> dict[str, Any]:
    """What `set_inputs` must be given for these to be the only set inputs."""
    now, wanted = properties.set_values(machine), inputs.checked(values)
    names = (name for name in inputs.INPUTS if not same_value(now.get(name), wanted.get(name)))
    return {name: wanted.get(name) for name in names}


def adopt(machine: Feature, values: Mapping[str, Any]) -> Design:
    """Make these the machine's only set inputs. One that does not change keeps its expression."""
    require_machine(machine)
    edits = edits_towards(machine, values)
    return set_inputs(machine, **edits) if edits else design_of(machine)


def take_back(machine: Feature) -> None:
    """Undo an edit for which the user will not update. One that an expression makes stays held."""
    built, sized = stored(machine.Built), stored(machine.Sized)
    now = properties.set_values(machine)
    names = {
        name
        for name in sized.keys() - properties.bound(machine).keys()
        if not same_value(now.get(name), built.get(name))
    }
    with _step(machine, "Keep Turbula machine"):
        _store(machine, sized, names)
        _store(machine, built, names)
        if not any(path.lstrip(".") == "ShaftAngle" for path, _ in machine.ExpressionEngine):
            machine.ShaftAngle = machine.PosedAt
        building.hold(machine)

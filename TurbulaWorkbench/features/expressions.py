"""Keeps the edits that the window makes off the inputs that expressions set."""

from __future__ import annotations

from typing import Any, Mapping

from ..solver import inputs
from ..solver.basics.errors import DesignError
from ..solver.basics.text import say
from ..solver.mechanisms import MECHANISMS
from . import properties
from .designs import same_value
from .lookup import Feature


def keeping_expressions(
    machine: Feature, edits: Mapping[str, Any], given: Mapping[str, Any] | None = None
) -> dict[str, Any]:
    """The edits for `set_inputs`, less those that would needlessly replace an expression: to the
    value that it has, or of an input that is then unused. Raises DesignError for any other.

    `given` has the inputs that are edited, if they are a draft's and not the machine's own."""
    expressions, now = properties.bound(machine), properties.set_values(machine)
    if not expressions:
        return dict(edits)
    kept = {**(now if given is None else given), **edits, **{n: now[n] for n in expressions}}
    # `set_inputs` gives up a drive that does not suit the mechanism. `in_use` refuses it instead.
    mechanism = inputs.read({"mechanism": kept.get("mechanism")})["mechanism"]
    if "drive" not in expressions and kept.get("drive") not in MECHANISMS[mechanism].drives:
        kept["drive"] = None
    used, wanted = inputs.in_use(kept), inputs.checked(edits)
    for name in (name for name in edits if name in expressions and name in used):
        if not same_value(now[name], wanted.get(name)):
            reason = say(
                "it is set by the expression {expression}, so nothing was changed. Change or "
                "remove that in the property editor first.",
                expression=expressions[name],
            )
            raise DesignError(name, reason)
    return {name: value for name, value in edits.items() if name not in expressions}

"""Offers the change of inputs that fixes a finding."""

from __future__ import annotations

from ...features.expressions import keeping_expressions
from ...features.lookup import Feature
from ...solver.basics.errors import DesignError
from ...solver.basics.findings import Finding
from ...solver.design import Design
from ...solver.studies.remedies import Edits, described, remedy
from ..dialogs import confirmed, message_box, progress_bar
from ..qt import tr
from .finding_lists import titled


def agreed_remedy(design: Design, finding: Finding, machine: Feature | None) -> Edits | None:
    with progress_bar(tr("Trying what might fix it…")) as progress:
        edits = remedy(design, finding, progress)
    if edits is None:
        message_box(
            tr(
                "Nothing that was tried fixes this without making something else worse. "
                "Compare shows the other mechanisms and drives."
            )
        )
        return None
    offer = [tr("This fixes it:"), tr(described(design, edits))]
    try:
        edits = keeping_expressions(machine, edits, design.given) if machine else edits
    except DesignError as error:
        message_box("\n\n".join([*offer, titled(error.message)]))
        return None
    return edits if confirmed("\n\n".join([*offer, tr("Apply it?")]), warning=False) else None

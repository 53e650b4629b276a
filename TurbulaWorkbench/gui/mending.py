"""Offers the change of inputs that ends a finding."""

from __future__ import annotations

from ..solver.basics.findings import Finding
from ..solver.design import Design
from ..solver.studies.remedies import Edits, described, remedy
from .dialogs import confirmed, message_box, progress_bar
from .qt import tr


def agreed_remedy(design: Design, finding: Finding) -> Edits | None:
    with progress_bar(tr("Trying what might mend it…")) as progress:
        edits = remedy(design, finding, progress)
    if edits is None:
        message_box(
            tr(
                "Nothing that was tried mends this without making something else worse. "
                "Compare shows the other mechanisms and drives."
            )
        )
        return None
    question = [tr("This mends it:"), tr(described(design, edits)), tr("Apply it?")]
    return edits if confirmed("\n\n".join(question), warning=False) else None

"""The names and colours that files take from the document."""

from __future__ import annotations

from typing import Sequence

from ..features.lookup import Feature, parts_of
from ..solver.bill import Line, bill
from ..solver.design import Design
from ..solver.parts.part import Part
from .files import file_name


class Naming:
    """What the parts are called and coloured in the document, where a user has changed that."""

    def __init__(self, machine: Feature, design: Design) -> None:
        self._features = parts_of(machine)
        self.lines = [line._replace(name=self._name(line)) for line in bill(design.parts)]
        self._files: dict[str, str] = {}
        taken: set[str] = set()
        for line in self.lines:
            stem = name = file_name(line.name)
            while name.casefold() in taken:
                name = f"{stem}-{len(taken)}" if name == stem else f"{name}-"
            taken.add(name.casefold())
            self._files[line.parts[0].key] = name

    def label(self, part: Part) -> str:
        feature = self._features.get(part.key)
        return str(feature.Label) if feature else part.label

    def _name(self, line: Line) -> str:
        """A part that stands alone goes by its label, once a user has renamed it."""
        label, own = self.label(line.parts[0]), line.parts[0].label
        renamed = label.rstrip("0123456789 ") != own.rstrip("0123456789 ")
        return label if renamed and len(line.parts) == 1 else line.name

    def file(self, line: Line) -> str:
        """Without its ending."""
        return self._files[line.parts[0].key]

    def colour(self, part: Part) -> Sequence[float]:
        view = getattr(self._features.get(part.key), "ViewObject", None)
        return tuple(view.ShapeColor[:3]) if view else part.item.colour

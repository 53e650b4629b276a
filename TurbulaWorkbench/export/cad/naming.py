"""What files take from the document: its parts as they are shown, with their names and colours."""

from __future__ import annotations

from typing import NamedTuple, Sequence

from ...features.compound import pieces
from ...features.lookup import Feature, built_keys, parts_of, stem
from ..files import file_name


class Kind(NamedTuple):
    """Parts that are the same. Its name is that of their line in the bill of materials."""

    name: str
    #: Without its ending.
    file: str
    keys: list[str]
    made: bool
    #: Whether a user has worked it further, so that the design no longer describes it.
    altered: bool


class Naming:
    """It reads no design, so it serves for an outdated machine too."""

    def __init__(self, machine: Feature) -> None:
        order = {key: i for i, key in enumerate(built_keys(machine))}
        found = sorted(parts_of(machine).items(), key=lambda pair: order.get(pair[0], 0))
        self.parts: dict[str, Feature] = dict(found)
        #: Each part, or the user's work that is shown in its place.
        self.shown = pieces(machine)
        same: dict[object, list[str]] = {}
        for key, part in self.parts.items():
            same.setdefault(part.Item if self.shown[key] is part else (key,), []).append(key)
        self._taken: set[str] = set()
        lines = sorted(same.values(), key=lambda keys: self.parts[keys[0]].Bought)
        self.kinds = [self._kind(keys) for keys in lines]

    def _kind(self, keys: list[str]) -> Kind:
        """A part that stands alone goes by its label, once a user has renamed it."""
        part, label = self.parts[keys[0]], self.label(keys[0])
        altered = self.shown[keys[0]] is not part
        renamed = len(keys) == 1 and stem(label) != stem(part.BuiltLabel)
        name = label if renamed else part.Item
        first = file = file_name(name)
        while file.casefold() in self._taken:
            file = f"{first}-{len(self._taken)}" if file == first else f"{file}-"
        self._taken.add(file.casefold())
        return Kind(name, file, keys, altered or not part.Bought, altered)

    def label(self, key: str) -> str:
        return str(self.shown[key].Label)

    def colour(self, key: str) -> Sequence[float]:
        view = self.shown[key].ViewObject
        return tuple((view.ShapeColor if view else self.parts[key].DefaultColour)[:3])

"""One input: what is declared of it, and how a typed value is read and shown."""

from __future__ import annotations

import difflib
import re
from dataclasses import dataclass
from numbers import Real
from typing import Any, Iterable, Sequence

from ..basics.errors import DesignError
from ..basics.text import say
from . import units
from .units import COUNT, NUMBER, Kind


@dataclass(frozen=True)
class Input:
    """A quantity within limits, or with `choices` a name."""

    name: str
    group: str
    title: str
    help: str
    kind: Kind = NUMBER
    low: float = 0.0
    high: float = 0.0
    #: A value to show in messages.
    example: float = 0.0
    #: None leaves it to the solver.
    default: Any = None
    choices: Sequence[str] = ()
    #: The only values that it may take.
    stock: Sequence[float] = ()
    #: Of an optional feature: the value that leaves it out, as in machines saved before it came.
    off: Any = None
    #: Whether it is the size or the rating of a part, which sizing would otherwise choose.
    sizes_a_part: bool = False

    @property
    def flag(self) -> str:
        return "--" + self.name.replace("_", "-")

    @property
    def property_name(self) -> str:
        return self.name.title().replace("_", "")

    def show(self, value: Any) -> str:
        return str(value) if self.choices else units.show(value, self.kind)

    def rounded(self, value: Any) -> str:
        """To the five digits that are worth reading."""
        return self.show(value if self.choices else float(f"{value:.5g}"))

    def read(self, value: Any) -> Any:
        """The value as the solver takes it, from whatever form a user gave it in."""
        if self.choices:
            return self._read_choice(value)
        number = units.parse(self.name, value, self.kind, self.example)
        nearest = min(max(number, self.low), self.high)
        if self.stock:
            nearest = min(self.stock, key=lambda size: abs(size - number))
        elif self.kind is COUNT:
            nearest = round(nearest)
        if abs(nearest - number) <= 1e-9 * abs(nearest):
            return nearest
        if self.stock:
            rule = say("a standard size: {sizes}", sizes=", ".join(f"{s:g}" for s in self.stock))
        else:
            limits = {"low": self.show(self.low), "high": self.show(self.high)}
            rule = say("{kind} from {low} to {high}", kind=self.kind.title, **limits)
        good = nearest if number >= self.low else self.example
        reason = say(
            "{value} is not {rule}. {good} would do.",
            value=self.show(number),
            rule=rule,
            good=self.show(good),
        )
        raise DesignError(self.name, reason)

    def _read_choice(self, value: Any) -> str:
        text = f"{value:g}" if isinstance(value, Real) else str(value)
        # A bearing may be written with its seals.
        text = re.sub(r"(?i)(?<=\d)[ -]?(2rs|2z|zz)$", "", text.strip())
        spellings = {plain_spelling(choice): choice for choice in self.choices}
        if plain_spelling(text) in spellings:
            return spellings[plain_spelling(text)]
        reason = say(
            "“{text}” is not known; the nearest is “{nearest}”. Choose from {choices}.",
            text=text[:60],
            nearest=nearest_name(text, self.choices),
            choices=", ".join(self.choices),
        )
        raise DesignError(self.name, reason)


def plain_spelling(text: str) -> str:
    """Without case, separators or a leading zero: `Driven Slider` is `driven-slider`."""
    plain = re.sub(r"[\s_\-–#]+", "", text.casefold()).replace("×", "x")
    return plain.replace("aluminum", "aluminium").lstrip("0")


def nearest_name(text: str, names: Iterable[str]) -> str:
    spellings = {plain_spelling(name): name for name in names}
    return spellings[
        difflib.get_close_matches(plain_spelling(text[:60]), list(spellings), 1, 0.0)[0]
    ]

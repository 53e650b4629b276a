"""The registry of mechanisms. docs/contributing.md shows how to add one."""

from __future__ import annotations

from .base import Base
from .driven_slider import DrivenSlider
from .mechanism import Mechanism

_ALL: tuple[type[Mechanism], ...] = (
    Base,
    DrivenSlider,
)
MECHANISMS = {mechanism.name: mechanism for mechanism in _ALL}

"""The registry of mechanisms. docs/contributing.md shows how to add one."""

from __future__ import annotations

from .base import Base
from .crank import Crank
from .driven_slider import DrivenSlider
from .driving_slider import DrivingSlider
from .hinged_link import HingedLink
from .horizontal_rocker import HorizontalRocker
from .mechanism import Mechanism
from .pin_in_slot import PinInSlot
from .piston import Piston
from .twin_hinged import TwinHinged
from .twin_telescopic import TwinTelescopic
from .vertical_rocker import VerticalRocker

_ALL: tuple[type[Mechanism], ...] = (
    Base,
    DrivenSlider,
    DrivingSlider,
    VerticalRocker,
    Crank,
    HorizontalRocker,
    TwinTelescopic,
    Piston,
    PinInSlot,
    TwinHinged,
    HingedLink,
)
MECHANISMS = {mechanism.name: mechanism for mechanism in _ALL}

"""The registry of drives."""

from __future__ import annotations

from .belt import Belt
from .drive import Drive
from .slotted_link import SlottedLink

_ALL: tuple[type[Drive], ...] = (Belt, SlottedLink)
DRIVES = {drive.name: drive for drive in _ALL}

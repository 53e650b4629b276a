"""The registry of drives."""

from __future__ import annotations

from .belt import Belt
from .bought import BoughtBelt, BoughtDirect
from .cardan import Cardan
from .chain_tensioner import ChainTensioner
from .direct import Direct
from .drive import Drive
from .slotted_link import SlottedLink

_ALL: tuple[type[Drive], ...] = (Belt, SlottedLink, Cardan, ChainTensioner, Direct)
DRIVES = {drive.name: drive for drive in _ALL}
#: The same drives from bought parts alone, for a construction that has no workshop.
BOUGHT: dict[str, type[Drive]] = {drive.name: drive for drive in (BoughtDirect, BoughtBelt)}

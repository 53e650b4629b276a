"""The registry of drives."""

from __future__ import annotations

from .belt import Belt
from .cardan import Cardan
from .chain_tensioner import ChainTensioner
from .direct import Direct
from .drive import Drive
from .slotted_link import SlottedLink

_ALL: tuple[type[Drive], ...] = (Belt, SlottedLink, Cardan, ChainTensioner, Direct)
DRIVES = {drive.name: drive for drive in _ALL}

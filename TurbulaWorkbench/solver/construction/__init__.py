"""The registry of constructions. docs/contributing.md shows how to add one."""

from __future__ import annotations

from typing import Any

from .construction import Construction
from .kit.kit import Kit
from .welded.welded import Welded

_ALL: tuple[Construction[Any], ...] = (Welded(), Kit())
CONSTRUCTIONS = {construction.name: construction for construction in _ALL}

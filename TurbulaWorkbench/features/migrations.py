"""Brings a machine saved by an earlier release up to date, one schema version at a time.

A new input or result needs no step: `properties.declare` adds it. A step is for a property whose
name or meaning changes, or a part whose key does.
"""

from __future__ import annotations

from typing import Callable

from .lookup import Feature

SCHEMA = 1
#: By the version that each upgrades from.
STEPS: dict[int, Callable[[Feature], None]] = {}


def is_newer(machine: Feature) -> bool:
    return bool(machine.TurbulaSchema > SCHEMA)


def migrate(machine: Feature) -> None:
    while machine.TurbulaSchema < SCHEMA:
        STEPS[machine.TurbulaSchema](machine)
        machine.TurbulaSchema += 1

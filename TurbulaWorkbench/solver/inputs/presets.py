"""Machines to start from."""

from __future__ import annotations

from typing import Any

from ..basics.text import say

PRESETS: dict[str, dict[str, Any]] = {
    say("Bench mixer, 2 l"): {
        "mechanism": "driven-slider",
        "drive": "slotted-link",
        "volume": 2,
        "vessel": "jar",
    },
    say("Floor mixer, 50 l"): {
        "mechanism": "horizontal-rocker",
        "drive": "cardan",
        "volume": 50,
        "lid": "clamped",
    },
    say("Kit for a jar of 110 × 220"): {
        "construction": "kit",
        "mechanism": "driven-slider",
        "drive": "direct",
        "jar_diameter": 110,
        "jar_height": 220,
        "charge_mass": 1.5,
    },
    say("2021 paper: chain tensioner"): {
        "mechanism": "driving-slider",
        "drive": "chain-tensioner",
        "fork_length": 100,
        "pin_distance": 120,
    },
    say("2022 paper: slotted link"): {
        "mechanism": "base",
        "drive": "slotted-link",
        "fork_length": 100,
        "speed": "6.3 rad/s",
        "crank_length": 20,
    },
    say("2026 paper: cardan"): {
        "mechanism": "base",
        "drive": "cardan",
        "fork_length": 100,
        "speed": "5.9397 rad/s",
    },
}

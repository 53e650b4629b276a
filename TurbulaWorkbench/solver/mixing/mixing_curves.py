"""What the plots of a mixing run show."""

from __future__ import annotations

import numpy as np

from ..basics.text import say
from ..studies.curves import Curve, Plot
from .outcome import Mix

#: The plot whose axis is the time. The others run over one turn.
AGAINST_TIME = "mixing"


def mix_plots(mix: Mix) -> dict[str, Plot]:
    table, angles = mix.over_a_turn, np.linspace(0, 360, 121)

    def curve(label: str, key: str, factor: float = 1.0) -> Curve:
        return Curve(
            label, factor * np.interp(angles, table["shaft_angle_deg"], table[key], period=360)
        )

    def lone(title: str, unit: str, key: str, factor: float = 1.0) -> Plot:
        return Plot(title, unit, angles, [curve(title, key, factor)])

    indices = [
        Curve(say("Along"), np.array(mix.mixing_axial)),
        Curve(say("Across"), np.array(mix.mixing_radial)),
    ]
    halves = [
        curve(say("Half at pin 1"), "collision_power_first_w"),
        curve(say("Half at pin 2"), "collision_power_second_w"),
    ]
    times = np.arange(len(mix.mixing_axial)) * mix.period
    return {
        AGAINST_TIME: Plot(say("Mixing index"), "", times, indices, (), say("Time"), "s"),
        "flight": lone(say("Charge in free flight"), "%", "free_flight_share", 100),
        "collisions": Plot(say("Power of the collisions"), "W", angles, halves),
        "force": lone(say("Peak force on a container"), "N", "charge_force_max_n"),
        "power": lone(say("Power into the charge"), "W", "charge_power_w"),
    }

"""The shaft angles at which a machine is traced."""

from __future__ import annotations

import numpy as np

from ..basics.spatial import TURN, Array

#: Samples a turn.
STEPS = 360


def samples(steps: int) -> Array:
    """Shaft angles from 0 to a full turn, and one more beyond each end."""
    return np.arange(-1, steps + 2) * (TURN / steps)

"""What the sleeve, the rod and the slots share: the three ways in which pin 2 slides."""

from __future__ import annotations

from ....basics.errors import TooSmall
from ....basics.text import say

PLAY = 0.1
#: The pressure that a lining of filled PTFE stands, in MPa.
LINING_LIMIT = 5.0
#: A guide takes a moment near its two ends, which are this share of its length apart.
ENDS_APART = 0.85


def no_room() -> TooSmall:
    return TooSmall(say("the slide has no room between the pins"))

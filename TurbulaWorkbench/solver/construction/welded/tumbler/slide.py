"""What the sleeve, the rod and the slots share: the three ways in which pin 2 slides."""

from __future__ import annotations

from ....basics.errors import TooSmall
from ....basics.text import say

PLAY = 0.1
#: The pressure that a lining of filled PTFE stands, in MPa.
LINING_LIMIT = 5.0
#: A guide takes a moment near its two ends, which are this share of its length apart.
ENDS_APART = 0.85


#: Of what is welded on a tube, and then has to slide.
MILLED = "leave 1.5 on each side, and mill both of a pair in one setting after welding"


def no_room() -> TooSmall:
    return TooSmall(say("the slide has no room between the pins"))

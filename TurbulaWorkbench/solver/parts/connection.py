"""How two parts are joined."""

from __future__ import annotations

from typing import NamedTuple, Tuple

from ..basics.spatial import Vector
from ..standards import Bearing, LinearGuide
from .part import Place
from .section import Seam

WELDED, BONDED, PRESSED, RIVETED = "welded", "bonded", "pressed", "riveted"
#: Located in a bore or on a seat, and put there by hand.
FITTED = "fitted"
#: A thread in a tapped hole; and a screw through the hole of what it clamps.
SCREWED, BOLTED = "screwed", "bolted"
KEYED = "keyed"
#: By the point of a set screw.
LOCKED = "locked"
#: Face to face; and a circlip in its groove.
ABUTTING, RETAINED = "abutting", "retained"
#: Sliding or turning in a plain bearing; and a shaft in a ball bearing.
RUNNING, ROLLING = "running", "rolling"
#: A ball carriage on its rail.
GUIDED = "guided"
#: A chain or a belt on a wheel, or a strap over a jar.
MESHING = "meshing"
#: Through an opening that is laid out with a gap. It holds nothing.
PASSING = "passing"

#: How far apart two faces may be that screws then draw together, in mm.
CLAMPED = 0.0, 0.1

#: The friction of a slide faced with PTFE, or of a roller, over that of a plain bush.
LINED = 0.5


class Spread(NamedTuple):
    """Where a slide takes its load, which is not the whole of the faces that run on each other."""

    #: Projected area of one of its two stations, and their distance.
    area: float
    span: float
    #: The lever arm that resists twisting.
    track: float
    #: Midway between the stations, on the joint's second link.
    centre: tuple[float, float, float] = (0.0, 0.0, 0.0)


class Rating(NamedTuple):
    """What a running connection needs to say for its load to be checked."""

    joint: str
    #: The input that sizes it.
    sized_by: str
    #: The keys of the parts that a finding about it marks. It is named after the first.
    hardware: tuple[str, ...]
    #: From the point of a pin's fixing to its load; 0 where there is no pin to bend.
    lever: float = 0.0
    #: The pressure that it stands while sliding, in MPa.
    limit: float = 25.0
    #: Its coefficient of friction, over that of a plain bush.
    friction: float = 1.0
    spread: Spread | None = None
    #: The bore of a pin that is hollow.
    hollow: float = 0.0
    #: The speed at which it rubs, over that at which its joint slides.
    geared: float = 1.0
    #: Where it is no bush, but a ball bearing. The `spread` is then that of its seat.
    ball: Bearing | None = None


class Grip(NamedTuple):
    """A pin or a shaft that lies in plastic, and passes a joint's load to it."""

    #: The keys of the plastic part, and of what lies in it.
    parts: tuple[str, str]
    joint: str
    sized_by: str
    width: float
    length: float
    #: From the load to its middle.
    lever: float = 0.0
    #: Whether it has the load of one station; and whether it lies across the joint's axis, and
    #: has the torque alone.
    station: bool = False
    crosswise: bool = False


class Guideway(NamedTuple):
    """A plate on ball carriages, two on each of two rails."""

    size: LinearGuide
    #: The input that sizes it.
    sized_by: str
    #: The keys of the carriages, of the rails and of the plate.
    carriages: tuple[str, ...]
    rails: tuple[str, ...]
    plate: str
    #: The middles of the carriages' raceways, on the joint's second link.
    points: tuple[Vector, ...]
    #: For each N of radial load on one carriage: how far the plate deflects, and its stress.
    sag: float
    stress: float

    @property
    def parts(self) -> tuple[str, ...]:
        return (*self.carriages, *self.rails)


#: The stages of assembly, in their order.
(WELD, PRESS, BENCH, CARRIERS, HOUSINGS, FRONT_HUBS, SHAFTS, TAIL_HUBS) = range(8)
(MOTORS, DRIVES, STANDS, LATE_HUBS, FORKS, DOWELS, FLEX) = range(8, 15)
(FEET, COVER, HOOD, TOOLS) = range(15, 19)
#: For screws, pins and circlips: as soon as all that they connect has come together.
AT_ONCE = -1

Direction = Tuple[float, float, float]
FORWARD, BACKWARD = (0.0, 0.0, -1.0), (0.0, 0.0, 1.0)
UPWARD, OUTWARD, INWARD = (0.0, 1.0, 0.0), (1.0, 0.0, 0.0), (-1.0, 0.0, 0.0)


class Way(NamedTuple):
    """When and how a connection is made."""

    stage: int
    #: The direction in which the held part would come off again.
    out: Direction
    #: The key of the part in whose axes that is given, if not the held part's.
    axes: str = ""
    #: Its turn within the stage.
    level: float = 0.0
    #: Whether its own holder is in the way further on, so that it comes in from the side.
    cornered: bool = False
    #: What its step says after what goes where.
    advice: str = ""
    #: Whether it is tilted or sprung into its place, which no straight path shows.
    sprung: bool = False


class Connection(NamedTuple):
    kind: str
    held: Place
    holder: Place
    #: The joints of the machine that both parts belong to. Parts of one joint may come as close
    #: as their fits let them; all others must keep the clearance.
    joints: tuple[str, ...] = ()
    #: How much larger the inner feature is drawn than the outer, or how far two faces are apart.
    play: float = 0.0
    rating: Rating | None = None
    #: None if it comes about with another connection.
    way: Way | None = None
    #: Of a weld.
    seam: Seam | None = None
    #: The least and the most that two faces may be apart, where that is not as usual; or that a
    #: self-aligning bearing may lie off its place.
    needs: tuple[float, float] | None = None


class Alignment(NamedTuple):
    """Two axes that do not touch, and must lie as they are drawn to each other all the same."""

    first: Place
    second: Place
    #: In the frame's axes, and how far they may be off along that: by default, the input
    #: `length_tolerance`.
    along: Direction
    within: float = 0.0

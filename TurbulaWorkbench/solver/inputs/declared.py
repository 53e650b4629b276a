"""Every input, declared once. Flags, properties, panel fields and the reference page read this."""

from __future__ import annotations

from itertools import product
from typing import Any, Mapping

from .. import standards
from ..basics.errors import DesignError
from ..basics.text import say
from ..construction import CONSTRUCTIONS
from ..construction.construction import Construction
from ..drives import DRIVES
from ..mechanisms import MECHANISMS
from ..standards.kit_stock import PLASTICS, PROFILES
from .input_entry import Input, nearest_name, plain_spelling
from .units import ANGLE, COUNT, HOURS, LENGTH, MASS, NUMBER, POWER, SPEED, VOLUME

MACHINE, CONTAINER, LINKAGE = say("Machine"), say("Container"), say("Linkage")
DRIVE, PARTS, SERVICE = say("Drive"), say("Parts"), say("Service")
_MATERIALS = tuple(standards.MATERIALS)
_RAILS = tuple(sorted({tube.height for tube in standards.TUBES.values() if tube.height >= 30}))

# fmt: off
_ALL = (
    Input("mechanism", MACHINE, say("Mechanism"), say("Which linkage tumbles the container."),
          default="base", choices=tuple(MECHANISMS)),
    Input("drive", MACHINE, say("Drive"), say("What lies between the motor and the driving shaft."),
          choices=tuple(DRIVES)),
    Input("speed", MACHINE, say("Speed"),
          say("The driving shaft's mean speed. Automatic: 60 rpm, or less if large or hinged."),
          SPEED, 0.001, 600, 60),
    Input("volume", CONTAINER, say("Volume"),
          say("What the container must hold. Automatic: the most that the linkage clears, "
              "or 2 l if no length is given."),
          VOLUME, 0.005, 1000, 2),
    Input("vessel", CONTAINER, say("Vessel"),
          say("A welded container with a lid, or a cage that holds your own jar. Automatic: "
              "welded, unless a jar's size is given."),
          choices=("welded", "jar")),
    Input("jar_diameter", CONTAINER, say("Jar diameter"), say("Outside, at its widest."),
          LENGTH, 25, 1500, 110),
    Input("jar_height", CONTAINER, say("Jar height"), say("Outside, with its cap."),
          LENGTH, 35, 4000, 180),
    Input("lid", CONTAINER, say("Lid"),
          say("Held by screws, or by a clamp that needs no tool."),
          default="screwed", choices=("screwed", "clamped")),
    Input("container_diameter", CONTAINER, say("Inside diameter"), say("The container's bore."),
          LENGTH, 15, 1500, 120),
    Input("container_length", CONTAINER, say("Inside length"),
          say("From lid to floor; of twin containers, both together."), LENGTH, 20, 4000, 180),
    Input("charge_mass", CONTAINER, say("Charge"),
          say("What the container carries. Automatic: its fill at 1.5 kg/l."), MASS, 0, 5000, 1.5),
    Input("fill", CONTAINER, say("Fill"),
          say("The share of the volume that the settled charge takes. Automatic: half, or what a "
              "light charge takes at 1.5 kg/l."),
          NUMBER, 0.05, 0.9, 0.5),
    Input("construction", CONTAINER, say("Construction"),
          say("How it is built: welded in a workshop, or as a kit with a printer, a saw and a "
              "drill."),
          default="welded", choices=tuple(CONSTRUCTIONS)),
    Input("print_material", CONTAINER, say("Filament"), say("What a kit's parts are printed from."),
          default="pla", choices=tuple(PLASTICS)),
    Input("printer_bed", CONTAINER, say("Printer's bed"),
          say("The side of the largest cube that the printer can print."),
          LENGTH, 100, 1000, 250, default=250.0),
    Input("fork_length", LINKAGE, say("Fork length"),
          say("From a fork's hinge to its pins (b). Automatic: the shortest that clears."),
          LENGTH, 20, 3000, 130),
    Input("pin_distance", LINKAGE, say("Pin distance"),
          say("Between the container's pins (c): the shortest of a sliding container, "
              "the first length of a hinged one."),
          LENGTH, 10, 9000, 150),
    Input("second_length", LINKAGE, say("Second length"),
          say("From the container's own hinge to pin 2 (c₂)."), LENGTH, 10, 9000, 50),
    Input("shaft_distance", LINKAGE, say("Shaft distance"), say("Between the hinge centres (d)."),
          LENGTH, 20, 12000, 250),
    Input("rocker_length", LINKAGE, say("Rocker length"),
          say("From the rocker's pivot to the driven shaft (vertical) or to hinge 2 (horizontal)."),
          LENGTH, 0.1, 9000, 250),
    Input("pressure_angle", LINKAGE, say("Pressure angle"),
          say("The greatest that the rocker or the tensioner is synthesised for. "
              "Automatic: 30°."),
          ANGLE, 5, 80, 30),
    Input("crank_length", DRIVE, say("Crank length"), say("The driven crank's radius (R)."),
          LENGTH, 5, 500, 20),
    Input("crank_offset", DRIVE, say("Crank offset"),
          say("Between the axes of slotted link and crank (e). Automatic: what balances the "
              "machine."),
          LENGTH, 0, 500, 6.67),
    Input("cardan_angle", DRIVE, say("Cardan angle"),
          say("Between the joint's two shafts (γ). Automatic: what balances the machine."),
          ANGLE, 0, 70, 45),
    Input("chain", DRIVE, say("Chain"), say("The roller chain's size."),
          choices=tuple(standards.CHAINS), sizes_a_part=True),
    Input("sprocket_teeth", DRIVE, say("Sprocket teeth"), say("Of the smaller sprocket."),
          COUNT, 9, 150, 17),
    Input("chain_direction", DRIVE, say("Chain direction"),
          say("Whether the tensioner's base runs along the guide, as published, or across it, "
              "which all but removes the speed ripple."),
          default="along", choices=("along", "across")),
    Input("belt", DRIVE, say("Belt"), say("The toothed belt's profile and width."),
          choices=tuple(standards.BELTS), sizes_a_part=True),
    Input("motor_power", DRIVE, say("Motor power"),
          say("The geared motor's rating. It is rounded up to one that is made."),
          POWER, 1, 100000, 90, sizes_a_part=True),
    Input("profile_size", PARTS, say("T-slot profile"), say("The side of a kit's frame members."),
          LENGTH, 30, 40, 30, stock=tuple(PROFILES), sizes_a_part=True),
    Input("cheek_thickness", PARTS, say("Clevis cheeks"), say("Of a kit's printed clevises."),
          LENGTH, 12, 60, 20, sizes_a_part=True),
    Input("hole_allowance", PARTS, say("Hole allowance"),
          say("How much wider holes are in the files for printing. The test piece shows it."),
          LENGTH, 0, 1, 0.2, default=0.2),
    Input("shaft_diameter", PARTS, say("Shaft diameter"),
          say("Of every shaft, at its bearings. The pivot of a vertical rocker or a crank is a "
              "quarter thicker."),
          LENGTH, 8, 160, 15, stock=standards.SHAFTS, sizes_a_part=True),
    Input("bearing", PARTS, say("Bearing"), say("The deep-groove ball bearing of those shafts."),
          choices=tuple(standards.BEARINGS), sizes_a_part=True),
    Input("key", PARTS, say("Key"), say("The parallel keys' width and height."),
          choices=tuple(standards.KEYS), sizes_a_part=True),
    Input("key_length", PARTS, say("Key length"), say("Of every key; the hubs follow."),
          LENGTH, 6, 200, 20, sizes_a_part=True),
    Input("pin_diameter", PARTS, say("Pin diameter"), say("Of every bushed pivot."),
          LENGTH, 6, 100, 8, stock=standards.PINS, sizes_a_part=True),
    Input("fork_thickness", PARTS, say("Fork thickness"),
          say("The plate that the forks are cut from. Their arms are square."),
          LENGTH, 12, 200, 15, sizes_a_part=True),
    Input("plate_thickness", PARTS, say("Front plate"),
          say("The thickness of the front plate and of a rocker's pivot stand; or of a kit's "
              "plates."),
          LENGTH, 4, 200, 8, sizes_a_part=True),
    Input("rear_plate_thickness", PARTS, say("Rear plate"),
          say("The thickness of the plate that carries the motor, of its feet, and of the pads "
              "for floor anchors."),
          LENGTH, 4, 200, 6, sizes_a_part=True),
    Input("beam_depth", PARTS, say("Frame beams"),
          say("The depth of the hollow sections round the front plate: two beams and two posts."),
          LENGTH, 40, 500, 60, stock=tuple(tube.height for tube in standards.PORTAL_TUBES),
          sizes_a_part=True),
    Input("rail_height", PARTS, say("Frame rails"),
          say("The height of the hollow sections that the frame stands on."),
          LENGTH, 30, 500, 60, stock=_RAILS, sizes_a_part=True),
    Input("post_width", PARTS, say("Motor posts"),
          say("The side of the square hollow sections that hold the rear plate."),
          LENGTH, 20, 400, 30, stock=tuple(tube.width for tube in standards.SQUARE_TUBES),
          sizes_a_part=True),
    Input("rubber_foot_diameter", PARTS, say("Rubber feet"),
          say("Their diameter. Larger ones are stiffer, and raise the natural frequency."),
          LENGTH, 20, 200, 30, stock=standards.FOOT_DIAMETERS, sizes_a_part=True),
    Input("wall_thickness", PARTS, say("Container wall"), say("The container tube's thickness."),
          LENGTH, 0.5, 30, 2, sizes_a_part=True),
    Input("band_thickness", PARTS, say("Trunnion bands"),
          say("The tube's thickness under its trunnions. Up to the wall's, it has no bands."),
          LENGTH, 0.5, 60, 6, sizes_a_part=True),
    Input("disc_thickness", PARTS, say("End discs"),
          say("Of the disc on a container's end that carries its elbow or its rod's guide."),
          LENGTH, 2, 100, 8, sizes_a_part=True),
    Input("fork_material", PARTS, say("Fork material"), say("What the forks are cut from."),
          default="aluminium", choices=_MATERIALS),
    Input("container_material", PARTS, say("Container material"),
          say("What the container and its lid are made of."),
          default="stainless", choices=_MATERIALS),
    Input("frame_material", PARTS, say("Frame material"), say("What the frame is welded from."),
          default="steel", choices=_MATERIALS),
    Input("guard", SERVICE, say("Guard"),
          say("A cover over the drive and an interlocked hood over the container, or none."),
          default="closed", choices=("closed", "none"), off="none"),
    Input("guard_distance", SERVICE, say("Guard distance"),
          say("The least from the moving parts to the guard's back, which has holes for tools."),
          LENGTH, 10, 1000, 120, default=120.0),
    Input("mounting", SERVICE, say("Mounting"),
          say("Rubber feet, or anchors in the floor or bench. Automatic: feet, unless it would "
              "slide or tip."),
          choices=("feet", "anchors")),
    Input("turning", SERVICE, say("Turning for filling"),
          say("By a hand key, or inched by a motor with a brake. Automatic: by hand, unless that "
              "takes over 200 N or the drive is direct."),
          choices=("hand", "inching")),
    Input("clearance", SERVICE, say("Clearance"),
          say("The least gap to keep between parts that move past each other. Automatic: what "
              "covers their deflection, the joints' play and the tolerances."),
          LENGTH, 0.5, 50, 3),
    Input("friction", SERVICE, say("Friction"),
          say("The coefficient of friction in the bushes. Slides, faced with PTFE, take half."),
          NUMBER, 0, 0.5, 0.1, default=0.1),
    Input("bearing_life", SERVICE, say("Bearing life"),
          say("The machine's life: the L10 of its bearings, and that of its parts in fatigue. A "
              "kit's is 2000 h."),
          HOURS, 1, 1000000, 20000, default=20000.0),
    Input("bush_life", SERVICE, say("Bush life"),
          say("How long bushes and slides must run before they are replaced."),
          HOURS, 1, 1000000, 2000, default=2000.0),
    Input("length_tolerance", SERVICE, say("Length tolerance"),
          say("How far each length of the linkage may be off, either way."),
          LENGTH, 0, 5, 0.1, default=0.1),
    Input("angle_tolerance", SERVICE, say("Angle tolerance"),
          say("How far each axis of the linkage may be off, either way."),
          ANGLE, 0, 2, 0.05, default=0.05),
)
#: Not part of a design, but typed like one of its inputs.
STEPS = Input("steps", "", say("Steps"), say("Rows in one turn."), COUNT, 1, 1000000, 360)
SHAFT_ANGLE = Input("shaft_angle", "", say("Shaft angle"), say("The pose of the driving shaft."),
                    ANGLE, -1e6, 1e6, 30)
# fmt: on
INPUTS = {entry.name: entry for entry in _ALL}


def _own_inputs(mechanism: str, drive: str, construction: str) -> set[str]:
    linkage, train = MECHANISMS[mechanism], DRIVES[drive]
    builder = CONSTRUCTIONS[construction]
    idle = () if train.bracketed else builder.bracket_inputs
    built = (name for name in builder.extra_inputs(linkage) if name not in idle)
    return {
        *linkage.proportions,
        *linkage.extra_inputs,
        *train.extra_inputs,
        *train.stage_inputs,
        *built,
    }


_SPECIAL = {
    name for each in product(MECHANISMS, DRIVES, CONSTRUCTIONS) for name in _own_inputs(*each)
}
_WELDED = INPUTS["construction"].default
_JAR = ("jar_diameter", "jar_height")


def _construction(given: Mapping[str, Any]) -> Construction[Any]:
    return CONSTRUCTIONS[given.get("construction") or _WELDED]


def pairs_for(given: Mapping[str, Any]) -> list[tuple[str, str]]:
    """Each mechanism with each drive that its construction can build, the usual pair first."""
    built = _construction(given)
    return [
        (name, drive)
        for name, kind in MECHANISMS.items()
        for drive in built.only.get("drive", kind.drives)
        if built.builds("mechanism", name) and drive in kind.drives
    ]


def foreign_to(construction: str) -> set[str]:
    """The inputs that only other constructions use."""
    own, *others = (
        {name for kind in MECHANISMS.values() for name in each.extra_inputs(kind)}
        for each in (CONSTRUCTIONS[construction], *CONSTRUCTIONS.values())
    )
    return set.union(*others) - own | set(CONSTRUCTIONS[construction].idle_inputs)


def vessel_of(given: Mapping[str, Any]) -> str:
    sized = any(given.get(name) is not None for name in _JAR)
    usual = _construction(given).defaults.get("vessel", "welded")
    return str(given.get("vessel") or ("jar" if sized else usual))


def applicable(
    mechanism: str, drive: str, vessel: str = "", construction: str = _WELDED
) -> list[str]:
    """The names of the inputs that this machine uses, with that vessel or with either."""
    own = _own_inputs(mechanism, drive, construction)
    idle = {"jar": ("lid",), "welded": _JAR}.get(vessel, ())
    idle += CONSTRUCTIONS[construction].idle_inputs
    return [name for name in INPUTS if (name in own or name not in _SPECIAL) and name not in idle]


def find(name: str) -> Input:
    """An input by any spelling of its name."""
    for entry in _ALL:
        if plain_spelling(entry.name) == plain_spelling(name):
            return entry
    nearest = nearest_name(name, INPUTS)
    raise DesignError(
        name, say("there is no such input; the nearest is {nearest}.", nearest=nearest)
    )


def checked(values: Mapping[str, Any]) -> dict[str, Any]:
    """Each value by itself. None and "auto" count as left out."""
    given = {}
    for name, value in values.items():
        entry = INPUTS.get(name) or find(name)
        if value is not None and not (
            isinstance(value, str) and plain_spelling(value) in ("auto", "automatic")
        ):
            given[entry.name] = entry.read(value)
    return given


def _require_buildable(given: Mapping[str, Any]) -> None:
    built = _construction(given)
    for name, value in given.items():
        if not built.builds(name, value):
            reason = say(
                "{value} cannot be had where construction is {construction}. One of {good} would "
                "do; or construction welded.",
                value=INPUTS[name].show(value),
                construction=built.name,
                good=", ".join(map(INPUTS[name].show, built.only[name])),
            )
            raise DesignError(name, reason)


def read(values: Mapping[str, Any]) -> dict[str, Any]:
    """The inputs that are given, checked, with the mechanism and the drive always among them."""
    given = checked(values)
    _require_buildable(given)
    mechanism = MECHANISMS[given.setdefault("mechanism", setting(given, "mechanism"))]
    usual = next(drive for name, drive in pairs_for(given) if name == mechanism.name)
    drive = given.setdefault("drive", usual)
    if drive not in mechanism.drives:
        reason = say(
            "{drive} cannot turn the {mechanism} mechanism, which takes {drives}. "
            "{drive} suits {mechanisms}.",
            drive=drive,
            mechanism=mechanism.name,
            drives=", ".join(mechanism.drives),
            mechanisms=", ".join(m.name for m in MECHANISMS.values() if drive in m.drives),
        )
        raise DesignError("drive", reason)
    if vessel_of(given) == "jar" and mechanism.containers > 1:
        reason = say(
            "the {mechanism} mechanism has two containers, and cannot take a jar. {mechanisms} "
            "would do.",
            mechanism=mechanism.name,
            mechanisms=", ".join(m.name for m in MECHANISMS.values() if m.containers == 1),
        )
        raise DesignError(next(name for name in ("vessel", *_JAR) if name in given), reason)
    return given


def setting(given: Mapping[str, Any], name: str) -> Any:
    """An input that has a fixed default."""
    return given.get(name, _construction(given).defaults.get(name, INPUTS[name].default))


def in_use(values: Mapping[str, Any]) -> dict[str, Any]:
    """Checked, and without the values that wait for another mechanism, drive or vessel."""
    chosen = read({name: values.get(name) for name in ("mechanism", "drive", "construction")})
    vessel = vessel_of(
        checked({name: values.get(name) for name in ("construction", "vessel", *_JAR)})
    )
    names = applicable(
        chosen["mechanism"], chosen["drive"], vessel, setting(chosen, "construction")
    )
    return read({name: value for name, value in values.items() if name in names})

"""Stops sizing that runs away, where larger parts add the very load that they answer. It gives the
last machine of an ordinary mass instead, under an error that names the input."""

from __future__ import annotations

from typing import Any, NamedTuple

from ..basics.errors import DesignError, TooSmall
from ..basics.findings import ERROR, Finding
from ..basics.text import joined, say
from ..inputs import CONTAINER, INPUTS, LINKAGE
from ..mechanisms.mechanism import Given
from .loaded import Checked, Loaded
from .out_of_stock import out_of_stock
from .requirements import rule_of_thumb
from .rounds import Sizer, usual_machine

#: A machine has run away if one input makes it so many times as heavy.
HEAVIER = 4.0
#: That is looked into where its shaft is so many times the rule of thumb.
_THICKER = 2.0
#: What is shown instead is at most so many times as heavy as a machine for its container should be.
SANE = 2.0
#: What can drive the loads up without bound, the likeliest first.
_SUSPECTS = ("sprocket_teeth", "crank_offset", "cardan_angle", "friction", "speed", "charge_mass")


class _Sound(NamedTuple):
    """A machine without errors. Only the one that is reported is worth trimming."""

    sizer: Sizer
    checked: Checked

    def trimmed(self) -> Loaded:
        return self.sizer.trimmed(self.checked)


class Cure(NamedTuple):
    """The inputs to blame, and the machine that there is without them."""

    names: list[str]
    loaded: Loaded


def _is_part(name: str) -> bool:
    """Where such an input is only too weak, that part's own check speaks."""
    return INPUTS[name].sizes_a_part


def _sound(given: Given) -> _Sound | None:
    try:
        sizer = Sizer(given)
        checked = sizer.grown()
    except (TooSmall, DesignError):
        return None
    return None if checked.shortfall[0] else _Sound(sizer, checked)


def _without(given: Given, names: list[str]) -> _Sound | None:
    """A volume that is too large is halved until it does."""
    rest = {name: value for name, value in given.items() if name not in names}
    volume = given.get("volume", 0.0) * ("volume" in names)
    while (volume := volume / 2) > INPUTS["volume"].example:
        if found := _sound({**rest, "volume": float(f"{volume:.2g}")}):
            return found
    return _sound(rest)


def _likeliest_first(given: Given) -> list[str]:
    """What the machine is for comes last."""

    def rank(name: str) -> tuple[int, int]:
        group = INPUTS[name].group
        if name in _SUSPECTS:
            return 0, _SUSPECTS.index(name)
        return 1 + (group == LINKAGE) + 2 * (group == CONTAINER), not _is_part(name)

    return sorted((name for name in given if name not in ("mechanism", "drive")), key=rank)


def _cure_for_errors(given: Given) -> Cure | None:
    """Inputs are left out one after another until it passes. Then those return that may."""
    names = _likeliest_first(given)
    for count in range(1, len(names) + 1):
        if sound := _without(given, names[:count]):
            blamed = names[:count]
            for name in names[: count - 1]:
                fewer = [other for other in blamed if other != name]
                if also := _without(given, fewer):
                    blamed, sound = fewer, also
            return Cure(blamed, sound.trimmed())
    return None


def _cure_for_mass(loaded: Loaded) -> Cure | None:
    """Whoever gives the shafts has asked for the machine that goes with them."""
    given, shaft = loaded.machine.given, loaded.machine.sizes.shaft_diameter
    usual = rule_of_thumb(given, loaded.machine.mechanism.fork)["shaft_diameter"]
    if shaft < _THICKER * usual or "shaft_diameter" in given or "bearing" in given:
        return None
    for name in (name for name in _SUSPECTS if name in given):
        sound = _without(given, [name])
        other = sound.trimmed() if sound else None
        if other and loaded.mass >= HEAVIER * other.mass:
            return Cure([name], other)
    return None


def _cure(loaded: Loaded) -> Cure | None:
    """None for a sound machine, and for one of an ordinary mass with a part that was chosen."""
    given = loaded.machine.given
    if not loaded.shortfall()[0]:
        return _cure_for_mass(loaded)
    chosen = any(map(_is_part, given))
    if chosen and not ((usual := usual_machine(given)) and loaded.mass > SANE * usual.mass):
        return None
    cure = _cure_for_errors(given)
    return None if chosen and cure and loaded.mass <= SANE * cure.loaded.mass else cure


def _value(name: str, loaded: Loaded) -> str:
    value: Any = loaded.machine.inputs.get(name)
    if value is None:
        return say("Leaving it out")
    return INPUTS[name].show(value if INPUTS[name].choices else float(f"{value:.4g}"))


def _finding(loaded: Loaded, cure: Cure, shown: Loaded) -> Finding:
    given, (name, *others) = loaded.machine.given, cure.names
    names = {"name": name, "value": INPUTS[name].rounded(given[name])}
    if loaded.shortfall()[0]:
        cause = say("With {name} at {value}, sizing finds no parts that bear the loads.", **names)
    else:
        cause = say("With {name} at {value}, sizing runs away.", **names)
    good = {"good": _value(name, cure.loaded), "mass": cure.loaded.mass}
    sentences = [cause, say("{good} would do, for {mass:.0f} kg.", **good)]
    if others:
        sentences.append(say("That is with {names} left out too.", names=", ".join(others)))
    if shown is not loaded:
        sentences.append(say("What is shown is the last machine of an ordinary mass; it fails."))
    ratio = loaded.mass / cure.loaded.mass
    return Finding("sizing", name, ERROR, joined(sentences), ratio, HEAVIER)


def settled(given: Given, explained: bool = True) -> tuple[Loaded, list[Finding]]:
    """The machine to show, and its `sizing` findings. A sound machine is sized once; so
    is one that has errors anyway, unless they are to be `explained`."""
    sizer = Sizer(given)
    loaded = sizer.size()
    errors, warnings = loaded.shortfall()
    cure = _cure(loaded) if explained or not errors else None
    if not cure:
        return loaded, out_of_stock(loaded) if explained and warnings and not errors else []
    shown, usual = loaded, usual_machine(given)
    most = SANE * max(cure.loaded.mass, usual.mass if usual else 0.0)
    if loaded.mass > most and (lighter := sizer.best_within(most) or usual):
        shown = Loaded.of(lighter)
    # The usual drive may bear a volume that this one does not.
    other_drive = cure.names == ["volume"] and given["drive"] != loaded.machine.drives[0]
    return shown, [_finding(loaded, cure, shown), *(out_of_stock(loaded) if other_drive else ())]

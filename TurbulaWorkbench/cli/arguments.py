"""The `turbula` command."""

from __future__ import annotations

import argparse
import difflib
import io
import os
import sys
from typing import Any, Callable, Iterable, NoReturn, Sequence

from .. import __version__
from ..solver import inputs
from ..solver.basics.errors import DesignError
from ..solver.mixing.settings import SETTINGS
from . import commands as do
from . import mix_command
from .commands import FINE, REFUSED, Arguments
from .launch import LaunchError
from .signals import Terminated, raising_on_signals


class UsageError(Exception):
    pass


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message}. See `{self.prog} --help`.")


def _add_inputs(parser: argparse.ArgumentParser, entries: Iterable[inputs.Input]) -> None:
    groups: dict[str, Any] = {}
    for entry in entries:
        if entry.group not in groups:
            groups[entry.group] = parser.add_argument_group(entry.group.lower())
        more = f" One of: {', '.join(entry.choices)}." if entry.choices else ""
        more += f" Default: {entry.show(entry.default)}." if entry.default is not None else ""
        unit = {"": "N", "°": "DEG", "l": "LITRES"}.get(entry.kind.unit, entry.kind.unit.upper())
        groups[entry.group].add_argument(
            entry.flag,
            metavar="NAME" if entry.choices else unit,
            default=argparse.SUPPRESS,
            help=(entry.help + more).replace("%", "%%"),
        )


def _parsers() -> tuple[_Parser, dict[str, _Parser]]:
    parser = _Parser(
        prog="turbula",
        description="Design Turbula-type tumbling machines. What is left out is sized for you.",
        epilog="Exit status: 0 fine or warnings only, 1 a finding is an error, 2 refused.",
    )
    parser.add_argument("--version", action="version", version=f"turbula {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, text: str, run: Callable[[Arguments], int], designs: bool = True) -> Any:
        sub = commands.add_parser(name, help=text, description=text, allow_abbrev=False)
        sub.set_defaults(run=run)
        if designs:
            _add_inputs(sub, inputs.INPUTS.values())
        return sub

    as_json = {"action": "store_true", "help": "print inputs, results and findings as JSON"}
    freecad = {"metavar": "PATH", "help": "FreeCAD's program or folder"}
    command("solve", "size and check a machine", do.solve).add_argument("--json", **as_json)
    for name, table, text in (
        ("motion", "motion", "positions and speeds over a turn, as CSV"),
        ("loads", "loads", "torque, power and the joints' forces over a turn, as CSV"),
        ("container", "container_motion", "the container's pose against time, as CSV"),
    ):
        sub = command(name, text, do.columns)
        sub.add_argument("--steps", default=360, metavar="N", help="rows (default: 360)")
        sub.set_defaults(table=table)
    commands.choices["loads"].add_argument(
        "--charge-place", default="middle", metavar="NAME", help="middle (default), lid or floor"
    )
    sub = command("build", "write the FreeCAD document and the workshop pack", do.build)
    sub.add_argument("-o", "--output", required=True, metavar="DIR", help="the folder to write to")
    sub.add_argument("--shaft-angle", default=0, metavar="DEG", help="the pose (default: 0)")
    sub.add_argument("--stl", action="store_true", help="also write the made parts as STL")
    sub.add_argument("--no-drawings", action="store_true", help="leave out drawings and manual")
    sub.add_argument("--mix", metavar="DIR", help="a mixing run of it, for the report")
    sub.add_argument("--open", action="store_true", help="then play it in FreeCAD's window")
    sub.add_argument("--freecad", **freecad)
    sub = command("check", "check the real solids for gaps and overlaps, in FreeCAD", do.check)
    sub.add_argument("--steps", default=12, metavar="N", help="shaft angles (default: 12)")
    sub.add_argument("--freecad", **freecad)
    _add_forms(command("compare", "all mechanisms and drives for one container", do.compare))
    _add_sweep(command("sweep", "results over a range of one input", do.sweep))
    sub = command("recommend", "choose the lightest mechanism and drive that pass", do.recommend)
    sub.add_argument("--json", **as_json)
    command("balance", "shake both ends alike", do.balance).add_argument("--json", **as_json)
    _add_mix(command("mix", "simulate the charge as spheres, on LAMMPS", mix_command.mix))
    for name in ("solve", "build", "check", "recommend", "balance"):
        text = "on a terminal too, list everything"
        commands.choices[name].add_argument("--all", action="store_true", help=text)
    for name in ("solve", "build", "check"):
        text = "first change what fixes warnings and errors, and say what that is"
        commands.choices[name].add_argument("--fix", "--mend", action="store_true", help=text)
    for name, text, run in (
        ("install", "put the addon into FreeCAD", do.install),
        ("uninstall", "take it out again", do.uninstall),
    ):
        sub = command(name, text, run, designs=False)
        sub.add_argument("--freecad", **freecad)
        sub.add_argument("--mod", metavar="DIR", help="the Mod folder, instead of asking FreeCAD")
    return parser, commands.choices


def _add_forms(parser: argparse.ArgumentParser) -> None:
    for form in ("json", "csv"):
        parser.add_argument(
            f"--{form}", dest="form", action="store_const", const=form, help=f"print {form.upper()}"
        )


def _add_range(parser: argparse.ArgumentParser, points: int) -> None:
    parser.add_argument("--from", dest="start", metavar="VALUE", help="its first value")
    parser.add_argument("--to", dest="stop", metavar="VALUE", help="its last value")
    parser.add_argument(
        "--points", default=points, metavar="N", help=f"how many (default: {points})"
    )


def _add_mix(parser: argparse.ArgumentParser) -> None:
    _add_inputs(parser, (entry for name, entry in SETTINGS.items() if name not in inputs.INPUTS))
    parser.add_argument("-o", "--output", metavar="DIR", help="keep the run's files there")
    parser.add_argument("--input-only", action="store_true", help="only write LAMMPS's input there")
    parser.add_argument("--load", metavar="DIR", help="print a kept run, without LAMMPS")
    parser.add_argument("--vary", metavar="INPUT", help="compare runs, such as by speed or drive")
    _add_range(parser, 5)
    _add_forms(parser)


def _add_sweep(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--vary", required=True, metavar="INPUT", help="such as fork-length")
    _add_range(parser, 9)
    parser.add_argument(
        "--result", action="append", metavar="KEY", help="a result to list; repeat it for more"
    )
    parser.add_argument("--plot", metavar="FILE", help="write an SVG plot of the first --result")
    _add_forms(parser)


def _tidy(words: Sequence[str], flags: Sequence[str], valued: set[str]) -> list[str]:
    """Flags in any letter case, and values that begin with a minus or have their unit apart."""
    tidy: list[str] = []
    for word in words:
        flag, equals, value = word.partition("=")
        if word.startswith("--"):
            flag = flag.lower().replace("_", "-")
            if flag not in flags:
                nearest = difflib.get_close_matches(flag, flags, 1, 0.0)[0]
                raise UsageError(f"{flag} is not an option; the nearest is {nearest}.")
            tidy.append(flag + equals + value)
        elif tidy and tidy[-1] in valued:
            tidy[-1] += f"={word}"
        elif tidy and tidy[-1].partition("=")[0] in valued and not word.startswith("-"):
            tidy[-1] += f" {word}"
        else:
            tidy.append(word)
    return tidy


def _run(words: Sequence[str]) -> int:
    parser, commands = _parsers()
    if not words or words[0].startswith("-"):
        parser.parse_args(words or ["--help"])
    name = words[0].lower()
    if name not in commands:
        nearest = difflib.get_close_matches(name, list(commands), 1, 0.0)[0]
        raise UsageError(f"{name} is not a command; the nearest is {nearest}.")
    flags = [flag for flag in commands[name]._option_string_actions if flag.startswith("--")]
    valued = {entry.flag for entry in (*inputs.INPUTS.values(), inputs.STEPS, inputs.SHAFT_ANGLE)}
    valued |= {"--from", "--to", "--points", *(entry.flag for entry in SETTINGS.values())}
    arguments = commands[name].parse_args(_tidy(words[1:], flags, valued))
    return int(arguments.run(arguments))


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        with raising_on_signals():
            status = _run(sys.argv[1:] if argv is None else argv)
            sys.stdout.flush()
    except DesignError as error:
        flag = (
            f" (--{error.name.replace('_', '-')})"
            if error.name in {*inputs.INPUTS, *SETTINGS}
            else ""
        )
        print(f"turbula: {error.name}{flag}: {error.reason}", file=sys.stderr)
        return REFUSED
    except BrokenPipeError:
        # The reader has had enough, as `head` does.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FINE
    except (UsageError, LaunchError, OSError) as error:
        path = getattr(error, "filename", None)
        said = f"{path}: {error.strerror}." if path and isinstance(error, OSError) else error
        print(f"turbula: {said}", file=sys.stderr)
        return REFUSED
    except KeyboardInterrupt:
        print("turbula: stopped.", file=sys.stderr)
        return 130
    except Terminated as ended:
        return ended.status
    return status

"""One turn or a mixing run in true time, as a GIF or an MP4 of the 3D view."""

from __future__ import annotations

import errno
import os
import shutil
import subprocess
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Callable, Sequence

from ...export.files import PathLike, replacing
from ...features.lookup import Feature
from ...solver import inputs
from ...solver.basics.disk import require_room, writing
from ...solver.basics.errors import DesignError
from ...solver.basics.interpreter import sandbox
from ...solver.basics.processes import child
from ...solver.basics.progress import Progress, reporting
from ...solver.basics.text import say
from ...solver.inputs import units
from ...solver.mixing.outcome import Mix
from ..scene.camera import save_picture, view_of
from .player import RATE, player

#: Frames a second. A GIF counts in hundredths, which this divides.
_FRAME_RATE = 25
_MOST_FRAMES = 1500
_PNG_END = b"IEND\xaeB`\x82"
_SIDE = inputs.Input("size", "", "", "", units.COUNT, 16, 4096, 720)


def _save_frame(view: Any, frame: Path, width: int, height: int) -> None:
    """On a full disk FreeCAD leaves part of the file, with an error of its own or with none."""
    try:
        save_picture(view, str(frame), width, height)
    except Exception:
        require_room(frame)
        raise
    if not frame.read_bytes().endswith(_PNG_END):
        require_room(frame)
        raise OSError(errno.EIO, os.strerror(errno.EIO))


def _write_gif(frames: Sequence[Path], path: Path, waiting: Callable[[], object]) -> None:
    from PIL import Image

    def opened(frame: Path) -> Any:
        waiting()
        with Image.open(frame) as image:
            return image.convert("RGB")

    # One palette, from frames all round the turn, so that no colour flickers.
    samples = [opened(frame) for frame in frames[:: max(len(frames) // 12, 1)]]
    width, height = samples[0].size
    strip = Image.new("RGB", (width, height * len(samples)))
    for i, sample in enumerate(samples):
        strip.paste(sample, (0, i * height))
    palette = strip.quantize(255)
    images = (opened(frame).quantize(palette=palette, dither=0) for frame in frames)
    next(images).save(
        path, save_all=True, append_images=images, duration=1000 // _FRAME_RATE, loop=0
    )


def _write_mp4(frames: Sequence[Path], path: Path, waiting: Callable[[], object]) -> None:
    command = [os.path.abspath(shutil.which("ffmpeg") or "ffmpeg"), "-loglevel", "error"]
    command += ["-framerate", str(_FRAME_RATE), "-i", "%04d.png", "-pix_fmt", "yuv420p"]
    video, said = frames[0].with_name("video.mp4"), None
    with child(
        [*command, video.name], cwd=video.parent, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    ) as ffmpeg:
        while said is None:
            waiting()
            with suppress(subprocess.TimeoutExpired):
                said, _ = ffmpeg.communicate(timeout=0.05)
    # Some releases end with status 0 although they could not write the file's end.
    require_room(video)
    if ffmpeg.returncode:
        raise OSError(0, said.decode(errors="replace").strip()[-300:])
    video.replace(path)


def _writer(path: Path) -> Any:
    kind = path.suffix.lower()
    if kind == ".gif" and find_spec("PIL"):
        return _write_gif
    if kind == ".mp4" and shutil.which("ffmpeg"):
        return _write_mp4
    if kind == ".mp4" and sandbox():
        reason = say(
            "an MP4 needs ffmpeg, and this FreeCAD is a {sandbox}, which cannot see the programs "
            "on your computer. A GIF would do. In a terminal, `ffmpeg -i film.gif -pix_fmt yuv420p "
            "film.mp4` makes an MP4 of it.",
            sandbox=sandbox(),
        )
        raise DesignError("path", reason)
    reason = say(
        "“{name}” must end in .gif, which needs Pillow, or in .mp4, which needs ffmpeg on the "
        "PATH. {good} would do.",
        name=path.name,
        good=f"{path.stem}.{'gif' if find_spec('PIL') else 'mp4'}",
    )
    raise DesignError("path", reason)


def export_video(
    machine: Feature,
    path: PathLike,
    rate: Any = 1.0,
    size: tuple[Any, Any] = (720, 540),
    progress: Progress = None,
    mix: Mix | None = None,
) -> Path:
    """As the view shows it, traces included, on white. `rate` is the share of true speed. Of a
    `mix`, or the run that the player has, it films as many turns as there is room for."""
    write, shared, view = _writer(Path(path)), player(), view_of(machine.Document)
    # Video wants even sides.
    width, height = (_SIDE.read(side) // 2 * 2 for side in size)
    shared.load_current(machine)
    if mix:
        shared.show_mix(mix)
    design = shared.design
    if not design or not view:
        raise DesignError("machine", say("it needs a 3D view to be filmed in. Open one."))
    count = max(round(design.period / RATE.read(rate) * _FRAME_RATE), 12)
    if count > _MOST_FRAMES:
        reason = say(
            "one turn would take {count} frames, and the most is {most}. {good:.3g} would do.",
            count=count,
            most=_MOST_FRAMES,
            good=design.period * _FRAME_RATE / 250,
        )
        raise DesignError("rate", reason)
    turns = min(shared.mix.settings["turns"], _MOST_FRAMES // count) if shared.mix else 1
    try:
        with replacing(path) as scratch, writing(Path(path)):
            (scratch.parent / "frames").mkdir()
            frames = [scratch.parent / "frames" / f"{i:04}.png" for i in range(turns * count)]
            for i, frame in enumerate(reporting(frames, progress)):
                shared.seek_time(i * design.period / count)
                _save_frame(view, frame, width, height)
            write(frames, scratch, lambda: progress and progress(len(frames), len(frames)))
    finally:
        shared.stop()
    return Path(path)

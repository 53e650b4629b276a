"""One turn or a mixing run in true time, as a GIF or an MP4 of the 3D view."""

from __future__ import annotations

import shutil
import subprocess
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Sequence

from ..export.files import PathLike, replacing
from ..features.lookup import Feature
from ..solver import inputs
from ..solver.basics.errors import DesignError
from ..solver.basics.progress import Progress, reporting
from ..solver.basics.text import say
from ..solver.inputs import units
from ..solver.mixing.outcome import Mix
from .camera import view_of
from .player import RATE, player

#: Frames a second. A GIF counts in hundredths, which this divides.
_FRAME_RATE = 25
_MOST_FRAMES = 1500
_SIDE = inputs.Input("size", "", "", "", units.COUNT, 16, 4096, 720)


def _write_gif(frames: Sequence[Path], path: Path) -> None:
    from PIL import Image

    def opened(frame: Path) -> Any:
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


def _write_mp4(frames: Sequence[Path], path: Path) -> None:
    command = ["ffmpeg", "-loglevel", "error", "-framerate", str(_FRAME_RATE), "-i", "%04d.png"]
    command += ["-pix_fmt", "yuv420p", "video.mp4"]
    folder = frames[0].parent
    ran = subprocess.run(
        command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, check=False
    )
    if ran.returncode:
        raise OSError(0, ran.stderr.decode(errors="replace").strip()[-300:], path.name)
    (folder / "video.mp4").replace(path)


def _writer(path: Path) -> Any:
    kind = path.suffix.lower()
    if kind == ".gif" and find_spec("PIL"):
        return _write_gif
    if kind == ".mp4" and shutil.which("ffmpeg"):
        return _write_mp4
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
        with replacing(path) as scratch:
            (scratch.parent / "frames").mkdir()
            frames = [scratch.parent / "frames" / f"{i:04}.png" for i in range(turns * count)]
            for i, frame in enumerate(reporting(frames, progress)):
                shared.seek_time(i * design.period / count)
                view.saveImage(str(frame), width, height, "White")
            write(frames, scratch)
    finally:
        shared.stop()
    return Path(path)

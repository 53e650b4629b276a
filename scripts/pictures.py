"""Renders the pictures of the panel, the docs and the README anew, in FreeCAD's window.

python scripts/in_window.py scripts/pictures.py
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
import Part
from PIL import Image, ImageChops, ImageDraw, ImageFont

import TurbulaWorkbench as turbula
from TurbulaWorkbench.export.pictures.picture import FRONT
from TurbulaWorkbench.gui.actions import show_guard
from TurbulaWorkbench.gui.design_panel.panel import edit_machine
from TurbulaWorkbench.gui.docked.dock import show_dock
from TurbulaWorkbench.gui.qt import main_window
from TurbulaWorkbench.gui.scene.camera import look_at, save_picture, view_of
from TurbulaWorkbench.paths import picture
from TurbulaWorkbench.solver.assembling.steps import Step
from TurbulaWorkbench.solver.drives import DRIVES
from TurbulaWorkbench.solver.mechanisms import MECHANISMS
from TurbulaWorkbench.solver.operating.batch import batch_steps
from TurbulaWorkbench.solver.operating.emptying import pourings

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
ABOVE = (-0.5, -0.2, -0.85)
COVERING = ("Guard", "Shaft lock")


def fresh(**given: Any) -> Any:
    for name in App.listDocuments():
        App.closeDocument(name)
    return turbula.make_machine(App.newDocument("Mixer"), **given)


def shot(
    machine: Any, towards: tuple[float, ...], size: tuple[int, int], hidden: tuple[str, ...] = ()
) -> Any:
    """Cropped to what is shown, without the `hidden` folders and parts."""
    features = turbula.parts_of(machine)
    for part in turbula.design_of(machine).parts:
        features[part.key].Visibility = not {part.group, part.key} & set(hidden)
    look_at(machine, towards, 4 / 3)
    Gui.updateGui()
    with tempfile.TemporaryDirectory() as folder:
        save_picture(view_of(machine.Document), f"{folder}/shot.png", 1600, 1200)
        image = Image.open(f"{folder}/shot.png").convert("RGB")
    image = image.crop(ImageChops.invert(image).getbbox())
    image.thumbnail((size[0] - 12, size[1] - 12), Image.LANCZOS)
    card = Image.new("RGB", size, "white")
    card.paste(image, ((size[0] - image.width) // 2, (size[1] - image.height) // 2))
    return card


def save(image: Any, path: Any) -> None:
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    image.save(path, optimize=True)


def machines() -> None:
    sheet = Image.new("RGB", (4 * 400, 3 * 330), "white")
    pen, font = ImageDraw.Draw(sheet), ImageFont.truetype("DejaVuSans.ttf", 18)
    for i, name in enumerate(MECHANISMS):
        machine = fresh(mechanism=name)
        machine.ShaftAngle = 150
        corner = 400 * (i % 4), 330 * (i // 4)
        sheet.paste(shot(machine, (-0.62, -0.32, -0.72), (400, 300), COVERING), corner)
        pen.text((corner[0] + 200, corner[1] + 312), name, "black", font, "mm")
        hidden = (*COVERING, "Frame", "Drive", "Motor and belt")
        save(shot(machine, ABOVE, (264, 192), hidden), picture(name))
    save(sheet, IMAGES / "machines.png")
    for drive in DRIVES:
        machine = fresh(
            mechanism=next(m for m, kind in MECHANISMS.items() if drive in kind.drives), drive=drive
        )
        hidden = (*COVERING, "Frame", "Container and lid", "Driven side")
        save(shot(machine, (0.8, 0.5, -0.35), (264, 192), hidden), picture(drive))


def _frame_of_batch(machine: Any, caption: str, angle: float, used: list[Step], **how: Any) -> Any:
    """With the parts of the `used` steps where those end."""
    machine.ShaftAngle, machine.GuardOpen = angle, how.get("opened", True)
    machine.Document.recompute()
    features = turbula.parts_of(machine)
    moved = [(features[key], App.Vector(*step.path[-1])) for step in used for key in step.parts]
    for feature, way in moved:
        feature.Placement.Base += way
    card = Image.new("RGB", (500, 430), "white")
    card.paste(shot(machine, how.get("towards", FRONT), (500, 400), how.get("hidden", ())))
    for feature, way in moved:
        feature.Placement.Base -= way
    font = ImageFont.truetype("DejaVuSans.ttf", 18)
    ImageDraw.Draw(card).text((250, 412), caption, "black", font, "mm")
    return card


def batch() -> None:
    machine = fresh(**list(turbula.PRESETS.values())[1])
    design = turbula.design_of(machine)
    fill, empty, key, _ = batch_steps(design.machine)
    lid, at = ("lid", "lid_clamp"), fill.shaft_angle_deg
    cards = [
        _frame_of_batch(machine, "1. Open", 0, []),
        _frame_of_batch(machine, "2. Turn and lock", at, [fill, key], towards=(0.7, 0.6, -0.35)),
        _frame_of_batch(machine, "3. Load", at, [fill], hidden=lid),
        _frame_of_batch(machine, "4. Close", at, [], opened=False),
        _frame_of_batch(machine, "5. Run", at + 100, [], opened=False),
    ]
    left, bottom, front, right, top, back = next(pourings(design.machine)).bin
    width, depth, height = right - left, back - front, top - bottom
    outside = Part.makeBox(width, depth, height, App.Vector(left, -back, bottom))
    inside = Part.makeBox(width - 8, depth - 8, height, App.Vector(left + 4, 4 - back, bottom + 4))
    machine.Document.addObject("Part::Feature", "Bin").Shape = outside.cut(inside)
    cards.append(_frame_of_batch(machine, "6. Empty", empty.shaft_angle_deg, [empty], hidden=lid))
    sheet = Image.new("RGB", (3 * 500, 2 * 430), "white")
    for i, card in enumerate(cards):
        sheet.paste(card, (500 * (i % 3), 430 * (i // 3)))
    save(sheet, IMAGES / "batch.png")


def kit() -> None:
    machine = fresh(**next(each for each in turbula.PRESETS.values() if "construction" in each))
    save(shot(machine, ABOVE, (640, 480), ("Guard",)), IMAGES / "kit.png")


def sheet() -> None:
    """It needs Poppler."""
    machine = fresh(mechanism="driven-slider", drive="slotted-link")
    with tempfile.TemporaryDirectory() as folder:
        path = str(turbula.export_drawings(machine, f"{folder}/sheets.pdf"))
        pages = subprocess.check_output(["pdftotext", path, "-"], text=True).split("\f")
        number = next(str(n) for n, text in enumerate(pages, 1) if "K7 (" in text)
        picking = ["-f", number, "-l", number, "-singlefile"]
        subprocess.run(
            ["pdftoppm", *picking, "-r", "90", "-gray", "-png", path, IMAGES / "sheet"], check=True
        )


def settle(panel: Any = None) -> None:
    for _ in range(20):
        Gui.updateGui()
    while panel and panel.busy:
        Gui.updateGui()


def window(name: str) -> None:
    settle()
    with tempfile.TemporaryDirectory() as folder:
        main_window().screen().grabWindow(main_window().winId()).save(f"{folder}/window.png")
        save(Image.open(f"{folder}/window.png").convert("RGB"), IMAGES / f"{name}.png")


def manual() -> None:
    for name in App.listDocuments():
        App.closeDocument(name)
    # Qt scales by the screen's dots per inch, and what overhangs the screen is grabbed black.
    main_window().setGeometry(main_window().screen().geometry())
    Gui.activateWorkbench("TurbulaWorkbench")
    App.newDocument("Mixer")
    panel = edit_machine()
    assert panel
    settle(panel)
    window("panel")
    panel.accept()
    machine = App.getDocument("Mixer").getObject("Turbula")
    dock = show_dock(machine)
    dock.trace.click()
    dock.tabs.setCurrentWidget(dock.plots)
    settle()
    look_at(machine)
    dock.player.seek(40)
    window("plots")
    look_at(machine, FRONT, 4 / 3)
    turbula.export_video(machine, IMAGES / "machine.gif", 0.4, (640, 480))
    dock.trace.click()
    dock.player.show_mix(turbula.mix(turbula.design_of(machine), particles=1000, turns=6))
    dock.tabs.setCurrentWidget(dock.mixing)
    show_guard(machine)
    dock.player.seek_time(1.05)
    look_at(machine, (0.2, -0.9, -0.35))
    window("mixing")


for job in (machines, batch, kit, sheet, manual):
    if job.__name__ in (sys.argv[1:] or [job.__name__]):
        job()

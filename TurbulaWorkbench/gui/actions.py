"""What the commands do that check and export."""

from __future__ import annotations

from pathlib import Path
from typing import Mapping, Sequence

import FreeCAD as App
import FreeCADGui as Gui

from ..export import pack
from ..export.cad import step
from ..export.drawings import book
from ..export.files import file_name, in_the_way
from ..features.editing import design_of, needs_update, settle
from ..features.lookup import FOLDER, Feature, machines, members, parts_of
from ..features.transactions import undo_step
from ..shapes import interference
from ..solver.basics.findings import ERROR, Finding
from ..solver.parts.roles import GUARD
from . import macros, startup
from .dialogs import confirmed, fit_to_screen, message_box, progress_bar, showing_warnings
from .docked.dock import show_dock
from .playback import video
from .playback.player import player
from .qt import QtWidgets, main_window, run_dialog, tr, translated
from .scene.camera import look_at
from .updating import require_current


def animate(machine: Feature) -> None:
    require_current(machine)
    show_dock(machine).toggle()


def play_assembly(machine: Feature) -> None:
    require_current(machine)
    show_dock(machine).player.play_assembly()


def _guard_of(machine: Feature) -> list[Feature]:
    """Its folder first. The user is told if there is none."""
    parts = [part for part in parts_of(machine).values() if part.Folder == GUARD]
    if not parts:
        message_box(tr("This machine has no guard. Set its Guard to closed to give it one."))
    return [*filter(None, [members(machine, FOLDER).get(GUARD)]), *parts] if parts else []


def show_guard(machine: Feature) -> None:
    guard = _guard_of(machine)
    visible = not any(each.Visibility for each in guard)
    for each in guard:
        each.Visibility = visible


def open_guard(machine: Feature) -> None:
    """With the hood open, the player shows where the machine is filled."""
    if _guard_of(machine):
        require_current(machine)
        with undo_step(machine.Document, "Swing the guard"):
            machine.GuardOpen = not machine.GuardOpen
            machine.Document.recompute()
        window = show_dock(machine)
        if machine.GuardOpen:
            window.player.seek(design_of(machine).results["filling_angle_deg"])
        look_at(machine, None)


def open_and_play(path: str) -> None:
    """For `turbula build --open`, where the addon may not be installed."""
    if "TurbulaWorkbench" not in Gui.listWorkbenches():
        startup.start()
    Gui.activateWorkbench("TurbulaWorkbench")
    # At its first start, FreeCAD 0.20 can have the tree hidden.
    for tree in main_window().findChildren(QtWidgets.QDockWidget, "Combo View"):
        tree.show()
    for machine in machines(App.openDocument(path)):
        animate(machine)
        Gui.updateGui()
        look_at(machine)


def _list(machine: Feature, findings: list[Finding]) -> None:
    for finding in findings:
        App.Console.PrintMessage(f"{machine.Label}: {finding.status}: {tr(finding.message)}\n")


def check(machine: Feature) -> None:
    require_current(machine)
    _list(machine, design_of(machine).findings)
    show_dock(machine).show_findings([])


def check_solids(machine: Feature) -> None:
    require_current(machine)
    design = design_of(machine)
    with progress_bar(tr("Checking the real solids…")) as progress:
        findings = interference.check_solids(design, progress=progress)
    _list(machine, findings)
    show_dock(machine).show_findings(findings)


def _may_export(machine: Feature) -> bool:
    """Show the errors among the findings, and let the user decide."""
    settle(machine)
    if needs_update(machine):
        saved = (line.partition(": ") for line in machine.Findings)
        errors = [message for status, _, message in saved if status == ERROR]
    else:
        errors = [tr(f.message) for f in design_of(machine).findings if f.status == ERROR]
    question = [tr("This machine has errors:"), *errors, tr("Export it all the same?")]
    return not errors or confirmed("\n\n".join(question))


def folder_of(machine: Feature) -> Path:
    saved = machine.Document.FileName
    return Path(saved).parent if saved else Path.home()


def _ask_for_file(machine: Feature, title: str, kinds: Mapping[str, Sequence[str]]) -> str:
    """`kinds` are names with their endings. A path with none of them gets the chosen kind's.

    The file dialog asks only about the name as it was typed, not about the completed one.
    """
    filters = {
        f"{name} ({' '.join('*' + e for e in endings)})": endings for name, endings in kinds.items()
    }
    usual = next(iter(kinds.values()))
    start = folder_of(machine) / (file_name(machine.Label) + usual[0])
    while True:
        path, chosen = QtWidgets.QFileDialog.getSaveFileName(
            main_window(), title, str(start), ";;".join(filters)
        )
        if not path or any(Path(path).suffix.lower() in endings for endings in kinds.values()):
            return str(path)
        start = Path(path + filters.get(chosen, usual)[0])
        if not start.exists() or confirmed(tr("{path} already exists. Replace it?", path=start)):
            return str(start)


def _wrote(machine: Feature, path: str) -> None:
    text = tr("Wrote {path}", path=path)
    App.Console.PrintMessage(f"{machine.Label}: {text}\n")
    main_window().statusBar().showMessage(text, 8000)


def export_step(machine: Feature) -> None:
    kinds = {"STEP": (".step", ".stp")}
    path = _may_export(machine) and _ask_for_file(machine, tr("Export STEP"), kinds)
    if path:
        step.export_step(machine, path)
        macros.record("export_step", machine, path)
        _wrote(machine, path)


def _holds_a_pack(folder: Path) -> bool:
    return (folder / "machine.FCStd").exists()


def _pack_folder(machine: Feature, chosen: Path) -> Path:
    """Among other files, such as at home, it gets a folder of its own."""
    crowded = chosen.is_dir() and any(chosen.iterdir()) and not _holds_a_pack(chosen)
    return chosen / file_name(f"{machine.Label} pack") if crowded else chosen


def _may_replace(folder: Path, names: Sequence[str]) -> bool:
    """Files that are not from the last pack, and so may be the user's own, are named."""
    if others := in_the_way(folder, names):
        lead = tr("The pack would replace these files in {folder}:", folder=folder)
        return confirmed("\n".join([lead, *others, "", tr("Replace them?")]))
    question = tr("{folder} already holds a pack. Replace it?", folder=folder)
    return not any((folder / name).exists() for name in names) or confirmed(question)


def export_pack(machine: Feature) -> None:
    require_current(machine)
    if not _may_export(machine):
        return
    dialog = QtWidgets.QFileDialog(
        main_window(), tr("Folder for the workshop pack"), str(folder_of(machine))
    )
    # Only Qt's own dialog has room for a check box.
    dialog.setOption(QtWidgets.QFileDialog.DontUseNativeDialog)
    dialog.setFileMode(QtWidgets.QFileDialog.Directory)
    stl = QtWidgets.QCheckBox(tr("Also write the made parts as STL"))
    stl.setObjectName("TurbulaStl")
    sheets = QtWidgets.QCheckBox(tr("With the drawings and the manual"))
    sheets.setObjectName("TurbulaDrawings")
    sheets.setChecked(True)
    for box in (sheets, stl):
        dialog.layout().addWidget(box, dialog.layout().rowCount(), 0, 1, -1)
    fit_to_screen(dialog, 720, 480)
    chosen = dialog.selectedFiles() if run_dialog(dialog) else []
    meshes, drawings = stl.isChecked(), sheets.isChecked()
    dialog.deleteLater()
    if not chosen:
        return
    folder = _pack_folder(machine, Path(chosen[0]))
    if _may_replace(folder, pack.names_in_pack(machine, meshes, drawings)):
        with showing_warnings(), progress_bar(tr("Writing the workshop pack…")) as progress:
            pack.export_pack(
                machine, folder, meshes, progress, translated, drawings, player().mix_of(machine)
            )
        macros.record("export_pack", machine, str(folder), stl=meshes, drawings=drawings)
        files = {tr("Open the report"): folder / "report.html", tr("Open the folder"): folder}
        _wrote(machine, str(folder))
        message_box(tr("The workshop pack is in {folder}", folder=folder), None, False, files)


def export_drawings(machine: Feature) -> None:
    require_current(machine)
    path = _may_export(machine) and _ask_for_file(
        machine, tr("Export drawings"), {"PDF": (".pdf",)}
    )
    if path:
        with showing_warnings(), progress_bar(tr("Drawing the sheets…")) as progress:
            book.export_drawings(machine, path, progress)
        macros.record("export_drawings", machine, path)
        _wrote(machine, path)


def export_video(machine: Feature) -> None:
    require_current(machine)
    path = _ask_for_file(machine, tr("Export animation"), {"GIF": (".gif",), "MP4": (".mp4",)})
    if path:
        rate = show_dock(machine).player.rate
        with progress_bar(tr("Filming…")) as progress:
            video.export_video(machine, path, rate, progress=progress)
        macros.record("export_video", machine, path, rate=rate)
        _wrote(machine, path)

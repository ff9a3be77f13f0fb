"""Reads every file of a set once, and runs all the inspections."""

from collections.abc import Iterator
from pathlib import Path

from drawing_frames.inspection import Fault as SheetFault
from drawing_frames.inspection import UnreadableDrawing, inspect_sheet, read_dxf
from drawing_frames.sheet import Sheet
from generator import contents
from generator.building.staging import read_manifest
from generator.errors import Fault, InputError
from generator.export.bom import read_counts
from generator.export.step import read_step
from generator.inspection import Defect, agreement
from generator.inspection.agreement import Specification
from generator.inspection.models import inspect_models
from parts.model import Section

MISSING = "missing file"
_UNREADABLE = SheetFault.UNREADABLE.value
_DRAWING_FOLDERS = (contents.SHEETS, contents.DETAILS, contents.SPECS)


def inspect_set(folder: Path) -> list[Defect]:
    manifest = read_manifest(folder)
    files = _drawing_files(folder, manifest)
    if not (manifest or files or (folder / contents.RESULTS).exists()):
        problem = "holds no built set" if folder.is_dir() else "is not a folder"
        raise InputError([Fault(str(folder), f"{problem}; allowed: a folder that `kulman build` has written")])
    sheets: dict[str, Sheet] = {}
    defects = [defect for file in files for defect in _inspect_drawing(folder, file, sheets)]
    drawings = {file: sheet for file, sheet in sheets.items() if sheet.subject and not file.startswith(contents.SPECS)}
    specifications = [Specification.read(*each) for each in sheets.items() if each[0].startswith(contents.SPECS)]
    for specification in specifications:
        defects += agreement.against_positions(specification, drawings)
        defects += agreement.against_drawings(specification, drawings)
    return [*_missing(folder, manifest, specifications), *defects, *_inspect_model(folder, specifications)]


def _drawing_files(folder: Path, manifest: dict[str, str]) -> list[str]:
    """The user's own drawings are left out, as far as the manifest tells them apart."""
    files = (f"{inner}/{path.name}" for inner in _DRAWING_FOLDERS for path in sorted((folder / inner).glob("*.dxf")))
    return [file for file in files if file in manifest or not manifest]


def _inspect_drawing(folder: Path, file: str, sheets: dict[str, Sheet]) -> Iterator[Defect]:
    """Also adds the sheet to `sheets`, if it can be read."""
    try:
        sheets[file] = read_dxf(folder / file)
    except UnreadableDrawing as error:
        yield Defect(file, _UNREADABLE, str(error))
        return
    for finding in inspect_sheet(sheets[file]):
        place = f", at ({finding.place[0]:.0f}, {finding.place[1]:.0f}) mm" if finding.place else ""
        yield Defect(file, finding.kind.value, finding.cause + place)


def _missing(folder: Path, manifest: dict[str, str], specifications: list[Specification]) -> Iterator[Defect]:
    made = (row.key for each in specifications for row in each.items if row.section == Section.DETAILS.value)
    models = (contents.part_model(key, suffix) for key in made for suffix in ("step", "stl"))
    for file in sorted({*contents.ALWAYS_WRITTEN, *manifest, *models}):
        if not (folder / file).is_file() or not (folder / file).stat().st_size:
            yield Defect(file, MISSING, "it is gone or empty; build the set again")


def _inspect_model(folder: Path, specifications: list[Specification]) -> Iterator[Defect]:
    if not (folder / contents.ASSEMBLY_STEP).is_file():
        return
    try:
        model = read_step(folder / contents.ASSEMBLY_STEP)
    except ValueError as error:
        yield Defect(contents.ASSEMBLY_STEP, _UNREADABLE, str(error))
        return
    yield from agreement.against_model(specifications, model)
    if (folder / contents.BOM).is_file():
        try:
            yield from agreement.bom_against_model(read_counts(folder / contents.BOM), model)
        except (OSError, ValueError) as error:
            yield Defect(contents.BOM, _UNREADABLE, str(error))
    yield from inspect_models(model.leaves(), contents.ASSEMBLY_STEP)

"""Runs every check on a sheet, or on each of the sheets that share one paper."""

from collections.abc import Iterator
from dataclasses import replace
from io import BytesIO
from pathlib import Path

from PIL import Image

from drawing_frames.forms.gathering import panels_of
from drawing_frames.graphics import Raster
from drawing_frames.inspection.crowding import crossing_leaders, overlapping_views, text_clashes
from drawing_frames.inspection.dimensioning import undimensioned, wrong_numbers
from drawing_frames.inspection.findings import Fault, Finding
from drawing_frames.inspection.framing import empty_cells, strays
from drawing_frames.inspection.sections import same_hatches, unhatched
from drawing_frames.inspection.traces import traces
from drawing_frames.output.dxf import UnreadableDrawing, read_dxf
from drawing_frames.sheet import Sheet


def inspect_dxf(path: Path | str) -> list[Finding]:
    """A file that cannot be read is a finding too."""
    try:
        return inspect_sheet(read_dxf(path), str(path))
    except UnreadableDrawing as error:
        return [Finding(Fault.UNREADABLE, str(error), file=str(path))]


def inspect_sheet(sheet: Sheet, file: str = "") -> list[Finding]:
    findings = []
    for panel in panels_of(sheet):
        for finding in _findings(panel.sheet):
            place = finding.place and (finding.place[0] + panel.at[0], finding.place[1] + panel.at[1])
            findings.append(replace(finding, place=place, file=file))
    return findings


def _findings(sheet: Sheet) -> Iterator[Finding]:
    ink = list(traces(sheet.graphics))
    yield from text_clashes(ink)
    yield from strays(sheet, ink)
    yield from overlapping_views(ink)
    yield from crossing_leaders(ink)
    yield from wrong_numbers(sheet)
    yield from undimensioned(sheet)
    yield from empty_cells(sheet)
    yield from same_hatches(sheet)
    yield from unhatched(sheet)
    yield from _missing_pictures(sheet)


def _missing_pictures(sheet: Sheet) -> Iterator[Finding]:
    for raster in sheet.graphics:
        if isinstance(raster, Raster):
            try:
                Image.open(BytesIO(raster.png)).verify()
            except (OSError, SyntaxError):
                yield Finding(Fault.MISSING_PICTURE, "its PNG file is not beside the drawing, or is damaged", raster.at)

"""Reads a finished sheet as a standards inspector would, and says what is wrong and where."""

from drawing_frames.inspection.contents import positions, specification_rows, title_cells
from drawing_frames.inspection.findings import Fault, Finding
from drawing_frames.inspection.inspector import inspect_dxf, inspect_sheet
from drawing_frames.output.dxf import UnreadableDrawing, read_dxf

__all__ = [
    "Fault",
    "Finding",
    "UnreadableDrawing",
    "inspect_dxf",
    "inspect_sheet",
    "positions",
    "read_dxf",
    "specification_rows",
    "title_cells",
]

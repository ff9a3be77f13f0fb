"""Sheets as DXF R2010, in millimetres, in model space at paper size; and back again for the inspection."""

from drawing_frames.output.dxf.reading import UnreadableDrawing, read_dxf
from drawing_frames.output.dxf.writing import write_dxf

__all__ = ["UnreadableDrawing", "read_dxf", "write_dxf"]

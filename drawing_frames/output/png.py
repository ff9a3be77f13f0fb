"""A sheet, or a part of it, as a picture."""

from pathlib import Path

from drawing_frames.output.svg import svg
from drawing_frames.output.typesetting import typeset
from drawing_frames.sheet import Sheet


def write_png(
    sheet: Sheet, path: Path | str, dpi: float = 100, region: tuple[float, float, float, float] | None = None
) -> None:
    """`region` is (left, bottom, right, top) in millimetres on the sheet."""
    Path(path).write_bytes(typeset([(svg(sheet, region), "")], "png", dpi))

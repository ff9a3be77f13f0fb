"""Writes a sheet as a DXF file."""

from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO, StringIO
from pathlib import Path

import ezdxf
from ezdxf.document import Drawing
from ezdxf.entities import DXFGraphic
from ezdxf.units import MM
from PIL import Image

from drawing_frames.graphics import Dimension, Raster
from drawing_frames.output.dxf.dimensions import DimensionWriter
from drawing_frames.output.dxf.entities import add_ink
from drawing_frames.output.dxf.records import APPLICATION, mark, record_sheet
from drawing_frames.output.dxf.tables import PICTURE_LAYER, TEXT_STYLE, set_up_tables
from drawing_frames.sheet import Format, Sheet

_SCREEN_ASPECT = 1.34  # of ezdxf's opening view
_OPENING_MARGIN = 1.05


def write_dxf(sheet: Sheet, path: Path | str, font: str | None = None) -> None:
    """`font` is a font's file or family name, in place of the project's. Pictures go beside it as `STEM-1.png`..."""
    path = Path(path)
    stream = StringIO()
    with _fixed_dates():
        document = _new_document(sheet.format, font)
        record_sheet(document, sheet)
        _draw(document, sheet, path)
        # ezdxf would add these in the order of a set, which changes from run to run.
        for name in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(name)
        document.write(stream)
    path.write_text(stream.getvalue(), encoding="utf-8", newline="\n")


@contextmanager
def _fixed_dates() -> Iterator[None]:
    """The same sheet gives the same bytes."""
    before = ezdxf.options.write_fixed_meta_data_for_testing
    ezdxf.options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


def _new_document(format: Format, font: str | None) -> Drawing:
    document = ezdxf.new("R2010", units=MM)
    document.encoding = "cp1251"  # only declared: the file itself is UTF-8
    document.appids.add(APPLICATION)
    set_up_tables(document, font)
    document.header["$LWDISPLAY"] = 1
    document.header["$TEXTSTYLE"] = TEXT_STYLE
    space = document.modelspace()
    space.reset_limits((0, 0), (format.width, format.height))
    document.active_layout().reset_limits((0, 0), (format.width, format.height))  # LibreCAD's paper
    space.reset_extents((0, 0, 0), (format.width, format.height, 0))
    document.header["$EXTMIN"], document.header["$EXTMAX"] = space.dxf.extmin, space.dxf.extmax
    height = max(format.height, format.width / _SCREEN_ASPECT) * _OPENING_MARGIN
    document.set_modelspace_vport(height, (format.width / 2, format.height / 2))
    return document


def _draw(document: Drawing, sheet: Sheet, path: Path) -> None:
    space = document.modelspace()
    # Pictures first: what comes later is drawn over them.
    for number, raster in enumerate((each for each in sheet.graphics if isinstance(each, Raster)), start=1):
        mark(_picture(document, raster, path.with_name(f"{path.stem}-{number}.png")), raster.tag)
    add_ink(space, sheet.graphics)
    dimensions = [each for each in sheet.graphics if isinstance(each, Dimension)]
    writer = DimensionWriter(document, dimensions)
    for dimension in dimensions:
        writer.add(dimension)


def _picture(document: Drawing, raster: Raster, path: Path) -> DXFGraphic:
    path.write_bytes(raster.png)
    with Image.open(BytesIO(raster.png)) as image:
        definition = document.add_image_def(path.name, image.size, name=path.stem)
    document.set_raster_variables(frame=0, quality=1, units="mm")
    size = raster.width, raster.height
    return document.modelspace().add_image(definition, raster.at, size, dxfattribs={"layer": PICTURE_LAYER})

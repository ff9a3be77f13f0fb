"""Triangle meshes of the true bodies: GLB for viewers, STL for printers."""

import errno
import math
from collections.abc import Callable
from pathlib import Path

import cadquery as cq
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.IMeshTools import IMeshTools_Parameters
from OCP.Message import Message_ProgressRange
from OCP.RWGltf import RWGltf_CafWriter, RWGltf_WriterTrsfFormat
from OCP.RWMesh import RWMesh_CoordinateSystem, RWMesh_NameFormat
from OCP.StlAPI import StlAPI_Writer
from OCP.TCollection import TCollection_AsciiString
from OCP.TColStd import TColStd_IndexedDataMapOfStringString

from generator.export.document import Item, Piece, model_document, true_pieces
from parts.model import Assembly, Part

# The project's own choice: the greatest gap between a surface and its mesh in mm, and the greatest turn in radians.
_CHORD_ERROR = 0.5
_TURN = 0.5


def meshed_pieces(part: Part) -> list[Piece]:
    """Meshed copies: a mesh left on the part's own solids would change their bounding boxes for the drawings."""
    pieces = [(shape.copy(), colour) for shape, colour in true_pieces(part)]
    fineness = IMeshTools_Parameters()
    fineness.Deflection, fineness.Angle = _CHORD_ERROR, _TURN
    # Inside a face the chord error alone decides; a limit on the turn there only multiplies a groove's triangles.
    fineness.AngleInterior = math.pi / 2
    for shape, _ in pieces:
        BRepMesh_IncrementalMesh(shape.wrapped, fineness)
    return pieces


def write_stl(pieces: list[Piece], path: Path) -> None:
    """Binary, in millimetres."""
    writer = StlAPI_Writer()
    writer.ASCIIMode = False
    _require(writer.Write(cq.Compound.makeCompound([shape for shape, _ in pieces]).wrapped, str(path)), path)


def write_glb(root: Assembly, name_of: Callable[[Item], str], meshes: dict[str, list[Piece]], path: Path) -> None:
    """In metres with Y up, as glTF has it. `meshes` holds `meshed_pieces` of every part, by key."""
    document = model_document(root, name_of, lambda part: meshes[part.key])
    is_binary = True
    writer = RWGltf_CafWriter(TCollection_AsciiString(str(path)), is_binary)
    writer.ChangeCoordinateSystemConverter().SetInputCoordinateSystem(
        RWMesh_CoordinateSystem.RWMesh_CoordinateSystem_Zup
    )
    writer.SetTransformationFormat(RWGltf_WriterTrsfFormat.RWGltf_WriterTrsfFormat_Mat4)
    writer.SetNodeNameFormat(RWMesh_NameFormat.RWMesh_NameFormat_Product)
    writer.SetMergeFaces(True)
    writer.SetSplitIndices16(True)
    _require(writer.Perform(document, TColStd_IndexedDataMapOfStringString(), Message_ProgressRange()), path)


def _require(written: bool, path: Path) -> None:
    if not written:
        raise OSError(errno.EIO, "the file could not be written; is the disk full?", str(path))

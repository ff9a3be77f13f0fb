"""A solid's core: its mesh, shrunk just enough to lie inside the true surfaces.

Plain meshes of a shaft and its hub always cross, since the chords of the bore cut into the shaft.
Cores cross only where the solids do, or very nearly.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import cadquery as cq
import numpy as np
from manifold3d import Error, Manifold, Mesh64
from numpy.typing import NDArray
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepBuilderAPI import BRepBuilderAPI_Copy
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.gp import gp_Pnt
from OCP.TopAbs import TopAbs_IN, TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location

from drawing_frames.views.solids.mesh import matrix_of

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

# How far a mesh may stray from a curved face: a share of the solid's diagonal, within limits in mm.
_SAG_PER_SIZE = 1e-4
_SAG_LIMITS = (0.02, 0.2)
_TURN = 0.7  # radians
# Every face is moved in by this much, in mm, so that faces which only touch come apart.
_SKIN = 0.01
# Keeps a vertex from sliding far along faces that meet almost flat.
_DAMPING = 0.03
_WELDING_GRID = 1e-6  # mm


@dataclass(frozen=True, eq=False)
class Core:
    """`mesh` is None where the faces' triangles do not close. `slack` is how deep under the surface it may lie."""

    solid: cq.Shape
    mesh: Manifold | None
    points: Floats
    slack: float

    def contains(self, point: Floats) -> bool:
        """By the exact surfaces."""
        self._classifier.Perform(gp_Pnt(*point), _SKIN / 10)
        return self._classifier.State() == TopAbs_IN

    @cached_property
    def _classifier(self) -> BRepClass3d_SolidClassifier:
        return BRepClass3d_SolidClassifier(self.solid.wrapped)


def core_of(solid: cq.Shape) -> Core:
    # A copy, so that no mesh is left on the caller's solid.
    meshed = cq.Shape.cast(BRepBuilderAPI_Copy(solid.wrapped, False, False).Shape())
    sag = float(np.clip(_size(meshed) * _SAG_PER_SIZE, *_SAG_LIMITS))
    BRepMesh_IncrementalMesh(meshed.wrapped, sag, False, _TURN, False)

    faces = meshed.Faces()
    patches = [_patch(face) for face in faces]
    counts = [len(nodes) for nodes, _ in patches]
    starts = np.cumsum([0, *counts[:-1]])
    points = np.concatenate([nodes for nodes, _ in patches])
    triangles = np.concatenate([local + start for (_, local), start in zip(patches, starts, strict=True)])
    depths = np.repeat([_SKIN if face.geomType() == "PLANE" else _SKIN + sag for face in faces], counts)
    return Core(solid, _shrunk(points, triangles, depths), points, float(depths.max()) + sag)


def _size(solid: cq.Shape) -> float:
    box = Bnd_Box()
    BRepBndLib.Add_s(solid.wrapped, box, False)
    return float(box.SquareExtent() ** 0.5)


def _patch(face: cq.Face) -> tuple[Floats, Indices]:
    """A face's nodes, and its triangles wound outwards."""
    location = TopLoc_Location()
    patch = BRep_Tool.Triangulation_s(face.wrapped, location)
    if patch is None:
        return np.empty((0, 3)), np.empty((0, 3), np.intp)
    nodes = (patch.Node(index).Coord() for index in range(1, patch.NbNodes() + 1))
    corners = (patch.Triangle(index).Get() for index in range(1, patch.NbTriangles() + 1))
    points = np.fromiter(chain.from_iterable(nodes), float).reshape(-1, 3)
    triangles = np.fromiter(chain.from_iterable(corners), np.intp).reshape(-1, 3) - 1
    points = carried(points, matrix_of(location.Transformation()))
    return points, triangles[:, ::-1] if face.wrapped.Orientation() == TopAbs_REVERSED else triangles


def carried(points: Floats, matrix: Floats) -> Floats:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def _shrunk(points: Floats, triangles: Indices, depths: Floats) -> Manifold | None:
    """Weld the faces' patches, and move each vertex so that every face at it sinks by its own depth."""
    # π keeps round figures off the edges of the grid's cells.
    cells = np.round(points / _WELDING_GRID + np.pi).astype(np.int64)
    _, first, welded = np.unique(cells, axis=0, return_index=True, return_inverse=True)
    normals = _vertex_normals(points, triangles)
    stiffness = np.tile(_DAMPING * np.eye(3), (len(first), 1, 1))
    push = np.zeros((len(first), 3))
    np.add.at(stiffness, welded, normals[:, :, None] * normals[:, None, :])
    np.add.at(push, welded, normals * (1 + _DAMPING) * depths[:, None])
    moved = points[first] - np.linalg.solve(stiffness, push[:, :, None])[:, :, 0]

    joined = welded[triangles]
    joined = joined[(joined != np.roll(joined, 1, axis=1)).all(axis=1)]
    mesh = Manifold(Mesh64(np.ascontiguousarray(moved), np.ascontiguousarray(joined, np.uint64)))
    return mesh if mesh.status() == Error.NoError and not mesh.is_empty() else None


def _vertex_normals(points: Floats, triangles: Indices) -> Floats:
    a, b, c = points[triangles.T]
    normals = np.zeros_like(points)
    np.add.at(normals, triangles, np.cross(b - a, c - a)[:, None, :])
    lengths = np.linalg.norm(normals, axis=1, keepdims=True)
    return np.divide(normals, lengths, out=normals, where=lengths > 0)

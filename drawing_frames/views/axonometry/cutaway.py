"""A piece as a picture shows it: whole, or with a quarter taken out."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely

from drawing_frames.views.lines.chords import Chords, beyond, chords_between, flattened, joined, shifted, transformed
from drawing_frames.views.lines.occlusion import SLIVER, facing_areas
from drawing_frames.views.lines.vectors import Floats
from drawing_frames.views.scene import Vector
from drawing_frames.views.solids.aspect import clipped, enclosed, front_edges, triangles_of
from drawing_frames.views.solids.contours import outline, section, to_extremes
from drawing_frames.views.solids.mesh import Mesh
from drawing_frames.views.solids.pieces import Piece

_GRAZE = 0.01  # mm
_MOSTLY = 0.75  # an uncut solid with this much of itself past both planes goes with the quarter
_FAR = 1e6  # mm


@dataclass(frozen=True)
class Quarter:
    """What lies past `point` in both of two square directions is taken away."""

    point: Vector
    first: Vector
    second: Vector


@dataclass(frozen=True, eq=False)
class Shell:
    """In view coordinates. Each corner of a triangle is its place, then its normal."""

    corners: Floats
    sag: Floats
    cut: np.ndarray
    lines: Chords
    hatch: Chords


def whole_shell(piece: Piece) -> Shell:
    own = _whole(piece.mesh, piece.place.rotation.tobytes())
    lines = shifted(own.lines, piece.place.offset)
    return Shell(own.corners + np.append(piece.place.offset, [0, 0, 0]), own.sag, own.cut, lines, own.hatch)


def cut_shell(piece: Piece, quarter: Quarter, axes: Floats, pitch: float) -> Shell | None:
    """None if nothing is left. `axes` turn the model to the view; the sign of `pitch` is the hatch's lean."""
    normals = np.array([quarter.first, quarter.second]) @ axes.T
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    point = axes @ quarter.point
    heights = (piece.place(piece.mesh.vertices) - point) @ normals.T
    low, high = heights.min(axis=0), heights.max(axis=0)
    if (high < _GRAZE).any():
        return whole_shell(piece)
    if (low > -_GRAZE).all() or (not piece.body.sectioned and (high > _MOSTLY * (high - low)).all()):
        return None
    if not piece.body.sectioned:
        return whole_shell(piece)
    walls = [_wall(piece, point, normals[at], normals[1 - at], pitch * (-1) ** at) for at in (0, 1)]
    return merged([*_remains(whole_shell(piece), normals, normals @ point), *walls])


def merged(shells: list[Shell]) -> Shell:
    return Shell(
        np.concatenate([shell.corners for shell in shells]),
        np.concatenate([shell.sag for shell in shells]),
        np.concatenate([shell.cut for shell in shells]),
        joined(shell.lines for shell in shells),
        joined(shell.hatch for shell in shells),
    )


@lru_cache(maxsize=256)
def _whole(mesh: Mesh, turn: bytes) -> Shell:
    rotation = np.frombuffer(turn).reshape(3, 3)
    vertices = np.hstack([mesh.vertices @ rotation.T, mesh.normals @ rotation.T])
    facing = facing_areas(vertices[:, :2][mesh.triangles]) > SLIVER
    sight = rotation[2]
    lines = joined([to_extremes(mesh.edges[front_edges(mesh, sight)], sight), outline(mesh, sight)[0]])
    lines = flattened(transformed(lines, rotation))
    return Shell(vertices[mesh.triangles[facing]], mesh.sags[facing], np.zeros(facing.sum(), bool), lines, lines[:0])


def _remains(shell: Shell, normals: Floats, levels: Floats) -> list[Shell]:
    def past(shell: Shell, normal: Floats, level: float) -> Shell:
        corners, source = clipped(shell.corners, shell.corners[:, :, :3] @ normal - level)
        return Shell(corners, shell.sag[source], shell.cut[source], beyond(shell.lines, normal, level), shell.hatch)

    return [past(shell, -normals[0], -levels[0]), past(past(shell, normals[0], levels[0]), -normals[1], -levels[1])]


def _wall(piece: Piece, point: Floats, normal: Floats, along: Floats, pitch: float) -> Shell:
    """The cut faces on one of the two planes, which reaches from `point` in the direction `along`."""
    basis = np.array([along, np.cross(along, normal)])
    rotation, offset = piece.place.rotation, piece.place.offset
    loops = section(piece.mesh, -normal @ rotation, float(-normal @ (point - offset)))
    faces = enclosed((piece.place(loops["ends"]) - point) @ basis.T).intersection(shapely.box(0, -_FAR, _FAR, _FAR))
    faces = shapely.MultiPolygon([face for face in shapely.get_parts(faces) if face.area])
    places = point + triangles_of(faces) @ basis
    corners = np.concatenate([places, np.broadcast_to(normal, places.shape)], axis=2)

    def chords(lines: shapely.Geometry) -> Chords:
        points, line = shapely.get_coordinates(shapely.get_parts(lines), return_index=True)
        return chords_between(point + np.stack([points[:-1], points[1:]], axis=1)[line[:-1] == line[1:]] @ basis)

    count = len(corners)
    return Shell(corners, np.zeros(count), np.ones(count, bool), chords(faces.boundary), chords(_hatch(faces, pitch)))


def _hatch(faces: shapely.Geometry, pitch: float) -> shapely.Geometry:
    if faces.is_empty:
        return faces
    left, bottom, right, top = faces.bounds
    # Steeper than the diagonal: in isometry one diagonal of a square stands upright, like the edges.
    run = np.sign(pitch) * (top - bottom) / 2
    feet = np.arange(left - abs(run), right + abs(run), abs(pitch))
    return shapely.MultiLineString([[(foot, bottom), (foot + run, top)] for foot in feet]).intersection(faces)

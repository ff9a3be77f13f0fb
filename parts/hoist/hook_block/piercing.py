"""Holes sewn into a turned part, which is several times quicker than a boolean among its cones and fillets."""

from collections.abc import Iterable

import cadquery as cq

from parts.shapes import Hole

_COPLANAR = 1e-6


def pierced(body: cq.Shape, holes: Iterable[Hole]) -> cq.Solid:
    """The holes run along X and cut nothing but flat faces, each of which is alone in its plane."""
    faces = [face for hole in holes for face in hole.tool.Faces()]
    mouths = [face for face in faces if face.geomType() == "PLANE"]
    walls = [face for face in faces if face.geomType() != "PLANE"]
    return cq.Solid.makeSolid(cq.Shell.makeShell([*(_opened(face, mouths) for face in body.Faces()), *walls]))


def _opened(face: cq.Face, mouths: list[cq.Face]) -> cq.Face:
    if face.geomType() != "PLANE":
        return face
    x = face.Center().x
    rims = [mouth.outerWire() for mouth in mouths if abs(mouth.Center().x - x) < _COPLANAR]
    return cq.Face.makeFromWires(face.outerWire(), [*face.innerWires(), *rims]) if rims else face

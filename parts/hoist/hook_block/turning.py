"""Shorthand for the features of parts turned about X. Their points lie in the XZ plane."""

from typing import Any

from parts.features import Chamfer, Diameter, Face, Length, Point

LEFTWARD: Point = (-1, 0, 0)
RIGHTWARD: Point = (1, 0, 0)


def on_profile(x: float, diameter: float) -> Point:
    return x, 0, diameter / 2


def diameter(name: str, size: float, start: float, end: float, **notes: Any) -> Diameter:
    return Diameter(name, (start, 0, 0), (end, 0, 0), size, **notes)


def length(name: str, start: tuple[float, float], end: tuple[float, float], **notes: Any) -> Length:
    """Between two corners of the profile, each an x and a diameter."""
    return Length(name, on_profile(*start), on_profile(*end), mirrored=True, **notes)


def edge_chamfer(name: str, x: float, size: float, run: float, *, bore: bool = False, count: int = 1) -> Chamfer:
    """At the end face `x` of a cylinder of this `size`; `run` is signed, and leads into the metal."""
    at_face = size + 2 * abs(run) * (1 if bore else -1)
    return Chamfer(name, on_profile(x, at_face), on_profile(x + run, size), count=count, mirrored=True)


def end_face(name: str, x: float, inner: float, outer: float, normal: Point, **notes: Any) -> Face:
    return Face(name, on_profile(x, inner), on_profile(x, outer), normal, mirrored=True, **notes)

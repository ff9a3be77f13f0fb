"""Plane geometry on complex numbers: a point is x + yj, and multiplying by j turns a direction left."""

import cmath
import math

from drawing_frames.graphics import Point

Quad = tuple[complex, complex, complex, complex]
Segment = tuple[complex, complex]

TINY = 1e-6


def xy(point: complex) -> Point:
    return point.real, point.imag


def unit(vector: complex) -> complex:
    return vector / abs(vector)


def dot(first: complex, second: complex) -> float:
    return first.real * second.real + first.imag * second.imag


def heading(angle: float) -> complex:
    return cmath.rect(1, math.radians(angle))


def degrees(direction: complex) -> float:
    return math.degrees(cmath.phase(direction))


def readable(direction: complex) -> complex:
    """The same line, directed so that text along it reads from the bottom or the right of the sheet."""
    backward = direction.real < -TINY or (abs(direction.real) <= TINY and direction.imag < 0)
    return -direction if backward else direction


def rectangle(origin: complex, along: complex, left: float, right: float, bottom: float, top: float) -> Quad:
    """A rectangle given in the axes that start at `origin` and run `along` a unit vector."""
    return (
        origin + along * complex(left, bottom),
        origin + along * complex(right, bottom),
        origin + along * complex(right, top),
        origin + along * complex(left, top),
    )

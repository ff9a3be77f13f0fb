"""The symbols of form and position tolerances (ГОСТ 2.308), in a square from -1 to 1."""

from drawing_frames.annotation.plane import Segment, xy
from drawing_frames.annotation.style import line
from drawing_frames.graphics import Arc, Blot, Graphic

_STROKES: dict[str, tuple[Segment, ...]] = {
    "flatness": ((-1 - 0.5j, 0.5 - 0.5j), (0.5 - 0.5j, 1 + 0.5j), (1 + 0.5j, -0.5 + 0.5j), (-0.5 + 0.5j, -1 - 0.5j)),
    "cylindricity": ((-1.05 - 0.95j, -0.2 + 0.95j), (0.2 - 0.95j, 1.05 + 0.95j)),
    "parallelism": ((-0.8 - 0.9j, 0.1 + 0.9j), (-0.1 - 0.9j, 0.8 + 0.9j)),
    "perpendicularity": ((-0.9 - 0.8j, 0.9 - 0.8j), (-0.8j, 0.9j)),
    "symmetry": ((-1, 1), (-0.55 + 0.5j, 0.55 + 0.5j), (-0.55 - 0.5j, 0.55 - 0.5j)),
    "position": ((-1, 1), (-1j, 1j)),
    "runout": ((-0.7 - 0.9j, 0.7 + 0.9j),),
}
_CIRCLES = {"roundness": (0.85,), "cylindricity": (0.57,), "coaxiality": (0.9, 0.5), "position": (0.6,)}
_ARROWHEADS = {"runout": (0.7 + 0.9j, -0.1 + 0.3j, 0.3 - 0.02j)}


def tolerance_symbol(kind: str, centre: complex, half: float) -> list[Graphic]:
    ink: list[Graphic] = [line(*(centre + half * end for end in stroke)) for stroke in _STROKES.get(kind, ())]
    ink += [Arc(xy(centre), half * radius) for radius in _CIRCLES.get(kind, ())]
    if kind in _ARROWHEADS:
        ink.append(Blot(tuple(xy(centre + half * corner) for corner in _ARROWHEADS[kind])))
    return ink

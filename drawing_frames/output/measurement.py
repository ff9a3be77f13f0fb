"""What a dimension measures, worked out from its points as a CAD program would."""

import cmath
import math
import re

from drawing_frames.graphics import Dimension

NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def on_paper(dimension: Dimension) -> float:
    """In millimetres, or in degrees for an angle."""
    first, second, *others = (complex(*point) for point in dimension.points)
    if dimension.kind == "angular":
        return math.degrees(cmath.phase((others[0] - first) / (second - first))) % 360
    if dimension.kind == "linear":
        return abs(((second - first) / cmath.rect(1, math.radians(dimension.angle))).real)
    return abs(second - first)


def measurement(dimension: Dimension) -> float:
    return on_paper(dimension) * (1 if dimension.kind == "angular" else dimension.factor)


def as_number(value: float) -> str:
    """As the dimension style prints it: to a hundredth, with a decimal comma and no trailing zeros."""
    return f"{value:.2f}".rstrip("0").rstrip(".").replace(".", ",")

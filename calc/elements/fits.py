"""Limit deviations of ISO 286 (ГОСТ 25346-2013), and of bearing rings (ГОСТ 520)."""

import re

from calc.catalogues.table import read_cells

_MM_IN_MICRON = 1e-3
_CLASS = re.compile(r"(js|[defghkmnprs]|JS|Js|[DEFGHKMNPRS])(\d{1,2})")
_RING_CLASSES = ("L0", "l0")
_FINEST, _COARSEST_TABULATED, _COARSEST = 5, 14, 18
# Only between these sizes do holes K to S take the correction Δ.
_DELTA_OVER, _DELTA_TO = 3, 500


def deviations(size: float, tolerance_class: str) -> tuple[float, float]:
    """The upper and lower deviation in mm of a class such as `k6`, `H7`, `JS9` or a bearing ring's `L0`, `l0`.

    Covers letters d-h, js, k-s in grades 5-18, shafts and holes, up to 3150 mm.
    """
    upper, lower = _microns(size, tolerance_class)
    # Adding zero turns −0.0 into 0.0, which a drawing would print with its sign.
    return round(upper * _MM_IN_MICRON, 5) + 0.0, round(lower * _MM_IN_MICRON, 5) + 0.0


def standard_tolerance(size: float, grade: int) -> float:
    """IT in mm."""
    return round(_grade(size, grade) * _MM_IN_MICRON, 5)


def clearances(size: float, fit: str) -> tuple[float, float]:
    """The largest and least clearance in mm of a fit such as `H7/k6`; interference is negative."""
    hole, shaft = (deviations(size, tolerance_class) for tolerance_class in fit.split("/"))
    return round(hole[0] - shaft[1], 5), round(hole[1] - shaft[0], 5)


def _microns(size: float, tolerance_class: str) -> tuple[float, float]:
    if tolerance_class in _RING_CLASSES:
        return 0, float(_band("bearing_ring_deviations", size)[tolerance_class])
    match = _CLASS.fullmatch(tolerance_class)
    if not match:
        raise ValueError(f"{tolerance_class!r} is not a known tolerance class: use d-h, js, k-s or their capitals")
    letter, grade = match[1], int(match[2])
    width = _grade(size, grade)
    if letter.lower() == "js":
        return width / 2, -width / 2
    if letter.lower() <= "h":
        gap = 0 if letter.lower() == "h" else -float(_band("shaft_deviations", size)[letter.lower()])
        return (-gap, -gap - width) if letter.islower() else (gap + width, gap)
    if letter.islower():
        lower = 0 if letter == "k" and grade > 7 else float(_band("shaft_deviations", size)[letter])
        return lower + width, lower
    upper = _tight_hole_upper(size, letter, grade)
    return upper, upper - width


def _tight_hole_upper(size: float, letter: str, grade: int) -> float:
    """ES of holes K to S, by the rules under table 3 of ISO 286-1."""
    mirrored = -float(_band("shaft_deviations", size)[letter.lower()])
    if not _DELTA_OVER < size <= _DELTA_TO:
        return mirrored
    if (letter, grade) == ("M", 6) and 250 < size <= 315:
        return -9  # The standard's one exception.
    if grade <= (8 if letter in "KMN" else 7):
        return mirrored + _grade(size, grade) - _grade(size, grade - 1)
    return 0 if letter in "KN" else mirrored


def _grade(size: float, grade: int) -> float:
    if not _FINEST <= grade <= _COARSEST:
        raise ValueError(f"IT{grade} is needed, but only IT{_FINEST} to IT{_COARSEST} are known")
    if grade > _COARSEST_TABULATED:
        return 10 * _grade(size, grade - 5)
    return float(_band("tolerance_grades", size)[f"IT{grade}"])


def _band(table: str, size: float) -> dict[str, str]:
    rows = read_cells(table)
    if not 0 < size <= float(rows[-1]["to"]):
        raise ValueError(f"a size of {size:g} mm is outside the table, which ends at {rows[-1]['to']} mm")
    # A size measured from a model may overshoot its band's end by a rounding error.
    return next(row for row in rows if round(size, 6) <= float(row["to"]))

"""Tolerances of form and position by size and degree of accuracy (ГОСТ 24643)."""

from calc.catalogues.table import read_cells

_MM_IN_MICRON = 1e-3
_TABLES = {
    "flatness": "flatness",
    "roundness": "roundness",
    "cylindricity": "roundness",
    "parallelism": "orientation",
    "perpendicularity": "orientation",
    "face_runout": "orientation",
    "runout": "runout",
    "coaxiality": "runout",
    "symmetry": "runout",
}


def form_tolerance(kind: str, size: float, degree: int) -> float:
    """The tolerance in mm, for degrees 5 to 12.

    `size` is the diameter for roundness, cylindricity, coaxiality and both runouts, the width for
    symmetry, and otherwise the length. Bearing seats usually take degree 6 or 7, other machined faces 8 or 9.
    """
    if kind not in _TABLES:
        raise ValueError(f"{kind!r} has no table: use one of {', '.join(_TABLES)}")
    for row in read_cells("form_tolerances"):
        if row["table"] == _TABLES[kind] and size <= float(row["to"]) and str(degree) in row:
            return round(float(row[str(degree)]) * _MM_IN_MICRON, 4)
    raise ValueError(f"there is no {kind} tolerance of degree {degree} for {size:g} mm")

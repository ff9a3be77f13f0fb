"""Steel wire ropes."""

from dataclasses import dataclass
from functools import cache

from calc.catalogues.table import read_cells

GRADES = (1370, 1470, 1570, 1670, 1770, 1860, 1960)

# By strands × wires: the standard, and the construction in full.
CONSTRUCTIONS = {
    "6x19": ("ГОСТ 2688-80", "ЛК-Р 6×19(1+6+6/6)+1 о.с."),
    "6x25": ("ГОСТ 7667-80", "ЛК-3 6×25(1+6; 6+12)+7×7(1+6)"),
    "6x36": ("ГОСТ 7668-80", "ЛК-РО 6×36(1+7+7/7+14)+1 о.с."),
}


@dataclass(frozen=True)
class Rope:
    standard: str  # empty for a rope known only by its figures
    construction: str
    diameter: float  # mm
    grade: float  # MPa, the tensile strength of the wire
    breaking_force: float  # kN, of the whole rope
    mass: float  # kg/m
    area: float  # mm2, of all the wires
    source: str

    @property
    def designation(self) -> str:
        """A load rope (Г) of wire quality I, preformed (Н)."""
        diameter, force = (f"{figure:g}".replace(".", ",") for figure in (self.diameter, self.breaking_force))
        if not self.standard:
            return f"Канат стальной {diameter} мм, разрывное усилие {force} кН"
        return f"Канат {diameter}-Г-I-Н-{self.grade:g} {self.standard}"


@cache
def ropes(construction: str) -> tuple[Rope, ...]:
    """Every rope of one of the `CONSTRUCTIONS`, by diameter and then by grade."""
    return tuple(
        Rope(
            *CONSTRUCTIONS[construction],
            diameter=float(row["diameter"]),
            grade=grade,
            breaking_force=float(row[str(grade)]),
            mass=float(row["mass"]),
            area=float(row["area"]),
            source=row["source"],
        )
        for row in read_cells(f"ropes_{construction}")
        for grade in GRADES
        if row[str(grade)]
    )

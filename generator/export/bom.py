"""The flat bill of materials, in the form that Russian Excel opens: UTF-8 with a mark, semicolons, decimal commas."""

import csv
import re
from collections.abc import Iterable
from pathlib import Path

from generator.contents import BomLine

DESIGNATION, NAME, COUNT = "Обозначение", "Наименование", "Количество"
_HEADER = (DESIGNATION, NAME, "Раздел", "Материал", COUNT, "Масса единицы, кг", "Масса всех, кг", "Примечание")
_ENCODING, _SEPARATOR = "utf-8-sig", ";"
# A spreadsheet would run the first as a formula, and might take the second for a date.
_NOT_TAKEN_AS_TEXT = re.compile(r"[=+\-@].*|[\d.,:/ -]+")
_TEXT_MARK = "'"


def write_bom(lines: Iterable[BomLine], path: Path) -> None:
    with path.open("w", encoding=_ENCODING, newline="") as file:
        table = csv.writer(file, delimiter=_SEPARATOR)
        table.writerow(_HEADER)
        for line in lines:
            described = map(_as_text, (line.designation, line.name, line.section, line.material))
            masses = (f"{mass:.3f}".replace(".", ",") for mass in (line.mass, line.mass * line.count))
            table.writerow((*described, line.count, *masses, _as_text(line.remark)))


def read_counts(path: Path) -> list[tuple[str, str, int]]:
    """Each row's designation, name and count, or a ValueError."""
    with path.open(encoding=_ENCODING, newline="") as file:
        try:
            rows = csv.DictReader(file, delimiter=_SEPARATOR, restval="")
            return [(_unmarked(row[DESIGNATION]), _unmarked(row[NAME]), int(row[COUNT])) for row in rows]
        except (KeyError, ValueError, csv.Error) as error:
            raise ValueError(f"not a bill of materials ({error})") from None


def _as_text(cell: str) -> str:
    cell = " ".join(cell.split())
    return _TEXT_MARK + cell if _NOT_TAKEN_AS_TEXT.fullmatch(cell) else cell


def _unmarked(cell: str) -> str:
    return cell[1:] if cell.startswith(_TEXT_MARK) and _NOT_TAKEN_AS_TEXT.fullmatch(cell[1:]) else cell

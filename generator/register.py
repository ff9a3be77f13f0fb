"""Designations and position numbers: given once, for sheets, specifications and models alike."""

import re
from collections import Counter
from dataclasses import dataclass

from parts.model import Assembly, Part, Section

_SECTION_ORDER = list(Section)
# A designation may be given with the zeros of the top assembly, or without them.
_TOP_LEVEL_ZEROS = re.compile(r"(\.0+)+$")


@dataclass(frozen=True)
class Line:
    """A line of a specification. Standard and bought items have no `designation`."""

    position: int
    item: Part | Assembly
    count: int
    section: Section
    designation: str


class Register:
    """Units are `BASE.01.000`, their parts `BASE.01.001`. A part used in two units keeps its first designation."""

    def __init__(self, root: Assembly, designation: str) -> None:
        self.root = root
        self.units = {unit.key: unit for unit in root.units()}
        self.parts = root.parts()
        self._designations: dict[str, str] = {}
        base = _TOP_LEVEL_ZEROS.sub("", designation)
        for number, unit in enumerate(self.units.values()):
            self._designations[unit.key] = f"{base}.{number:02}.000"
            made = (item.key for item in _items(unit) if _section(item) is Section.DETAILS)
            for serial, key in enumerate([key for key in made if key not in self._designations], start=1):
                self._designations[key] = f"{base}.{number:02}.{serial:03}"

    def designation(self, key: str) -> str:
        return self._designations.get(key, "")

    def lines(self, unit: Assembly) -> list[Line]:
        """The unit's specification, in the order of ГОСТ 2.106."""
        counts = Counter(child.item.key for child in unit.children)
        return [
            Line(position, item, counts[item.key], _section(item), self.designation(item.key))
            for position, item in enumerate(sorted(_items(unit), key=self._rank), start=1)
        ]

    def _rank(self, item: Part | Assembly) -> tuple[int, str, str, list[tuple[str, float]]]:
        group = item.group if isinstance(item, Part) else ""
        return _SECTION_ORDER.index(_section(item)), self.designation(item.key), group, _name_order(item.name)


def _items(unit: Assembly) -> list[Part | Assembly]:
    return list({child.item.key: child.item for child in unit.children}.values())


def _section(item: Part | Assembly) -> Section:
    return item.section if isinstance(item, Part) else Section.UNITS


def _name_order(name: str) -> list[tuple[str, float]]:
    """By name, then by standard, then by size, with M8 before M10."""
    standard = re.search(r"ГОСТ[^\d]*\d+", name)
    ordered = f"{name.split()[0]} {standard.group() if standard else ''} {name}"
    pieces = re.findall(r"(\D*)(\d+(?:[.,]\d+)?|$)", ordered)
    return [(words, float(number.replace(",", ".") or 0)) for words, number in pieces]

"""Numbers with units, in English or Russian spelling."""

import math
import re
from dataclasses import dataclass

from calc.terms import GRAVITY
from calc.units import UNITS

# Spaces may group thousands; a comma is always the decimal sign.
_QUANTITY = re.compile(
    r"(?P<number>[+-]?(?:(?:\d{1,3}(?: \d{3})+|\d+)(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?)"
    r" *(?P<unit>[^\d., ].*|(?<= )1/.*)?",
    re.ASCII,
)
_PLAIN_FORMS = str.maketrans("²³⁴¹⁻−", "2341--", " ^.*·⋅×")


@dataclass(frozen=True)
class Spelling:
    """What a unit as typed means: `factor` times one of the calculation's units."""

    unit: str
    factor: float = 1


def _plain(unit: str) -> str:
    return unit.lower().translate(_PLAIN_FORMS)


_OTHER_SPELLINGS = {
    Spelling("t"): "тн тонн тонна тонны tonne tonnes",
    Spelling("m"): "метр метра метров",
    Spelling("s"): "сек sec c",
    Spelling("h"): "час часа часов hours",
    Spelling("m/s"): "м/сек м/c m/sec",
    Spelling("rpm"): "мин-1 1/мин min-1 1/min",
    Spelling("rpm", 30 / math.pi): "рад/с rad/s",
    Spelling("MPa"): "Н/мм2 N/mm2",
    Spelling("deg"): "град",
    Spelling("N", GRAVITY.value): "кгс kgf",
    Spelling("kN", GRAVITY.value): "тс tf",
}
_SPELLINGS = {
    **{_plain(text): Spelling(name) for name, unit in UNITS.items() for text in (name, unit.russian)},
    **{_plain(text): spelling for spelling, texts in _OTHER_SPELLINGS.items() for text in texts.split()},
}


def split_quantity(text: str) -> tuple[float, str] | None:
    """The number and the unit as typed, or None when the text does not start with one finite number."""
    match = _QUANTITY.fullmatch(text.strip().replace("−", "-"))
    if not match:
        return None
    number = float(match["number"].replace(" ", "").replace(",", "."))
    return (number, match["unit"] or "") if math.isfinite(number) else None


def spelling_of(unit: str) -> Spelling | None:
    plain = _plain(unit)
    return _SPELLINGS.get(plain) if plain or not unit else None

import math

import pytest

from calc.units import UNITS, convert, units_like


@pytest.mark.parametrize(
    ("value", "source", "result", "target"),
    [
        (12.5, "t", 12_500, "kg"),
        (30, "m/min", 0.5, "m/s"),
        (2, "kN*m", 2e6, "N*mm"),
        (1, "m2", 1e6, "mm2"),
        (1.5, "h", 90, "min"),
        (180, "deg", math.pi, "rad"),
        (40, "%", 0.4, ""),
        (3, "MPa", 3e6, "Pa"),
    ],
)
def test_conversion_both_ways(value, source, result, target):
    assert convert(value, source, target) == pytest.approx(result)
    assert convert(result, target, source) == pytest.approx(value)


def test_unlike_units_are_refused():
    with pytest.raises(ValueError, match="mass, not force"):
        convert(1, "t", "kN")


def test_like_units():
    assert set(units_like("kN")) == {"N", "kN"}


def test_no_unit_is_written_in_latin_letters_in_russian():
    assert not [name for name, unit in UNITS.items() if any(c.isascii() and c.isalpha() for c in unit.russian)]

"""Preferred sizes (ГОСТ 6636) and rounding to a row or a step."""

import math
from collections.abc import Iterable

# Keeps 50.00000000000001 from being rounded up to 53.
_NOISE = 1e-9

_RA40_TENS = (10, 10.5, 11, 11.5, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 24, 25, 26, 28, 30)
_RA40_TENS_ON = (32, 34, 36, 38, 40, 42, 45, 48, 50, 53, 56, 60, 63, 67, 71, 75, 80, 85, 90, 95)
_DECADE = (*_RA40_TENS, *_RA40_TENS_ON)
# From 100 mm on, the row has 120 and 125 where the lower decades have 11.5 and 12.
_UPPER_DECADE = tuple({11.5: 12, 12: 12.5}.get(size, size) for size in _DECADE)

RA40: tuple[float, ...] = (
    *(round(size / 10, 2) for size in _DECADE),
    *map(float, _DECADE),
    *(float(size * power) for power in (10, 100) for size in _UPPER_DECADE),
)


def round_up(size: float, row: Iterable[float] = RA40) -> float:
    """The smallest size of the row that is not less than `size`."""
    larger = [candidate for candidate in row if candidate >= size - _NOISE]
    if not larger:
        raise LookupError(f"{size:g} is beyond the end of the row")
    return min(larger)


def round_down(size: float, row: Iterable[float] = RA40) -> float:
    """The largest size of the row that is not more than `size`."""
    smaller = [candidate for candidate in row if candidate <= size + _NOISE]
    if not smaller:
        raise LookupError(f"{size:g} is before the start of the row")
    return max(smaller)


def nearest(size: float, row: Iterable[float] = RA40) -> float:
    return min(row, key=lambda candidate: abs(candidate - size))


def step_up(size: float, step: float = 1) -> float:
    """The smallest multiple of `step` that is not less than `size`."""
    return float(math.ceil(size / step - _NOISE) * step)


def step_down(size: float, step: float = 1) -> float:
    return float(math.floor(size / step + _NOISE) * step)

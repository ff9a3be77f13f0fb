"""Where the sheaves stand along their axis."""

from dataclasses import dataclass

from calc.elements.sizes import step_down, step_up
from calc.hoist.hook_block.settings import SHEAVE_SPREAD
from calc.hoist.hook_block.sheave import SheaveSet
from calc.trace import NoDesignError, Trace

_THINNEST_SPACER = 3


@dataclass(frozen=True)
class SheaveRow:
    """`middle` is the room between the two halves of the row: a spacer, or the crosshead with its inner cheeks."""

    sheave: SheaveSet
    xs: tuple[float, ...]
    middle: float

    @property
    def spread(self) -> float:
        return self.xs[-1] - self.xs[0]

    @property
    def length(self) -> float:
        return self.spread + self.sheave.width


def row_on_axle(trace: Trace, sheave: SheaveSet, count: int, least_length: float) -> SheaveRow:
    """Sheaves side by side, at least `least_length` long in all; a wider spread goes to a spacer or the sleeves."""
    pitch = max(sheave.width, step_up(least_length / count, 2))
    spread = _spread(trace, (count - 1) * pitch, max((count - 1) * sheave.width, least_length * (count - 1) / count))
    if count == 1:
        if spread:
            raise NoDesignError(SHEAVE_SPREAD.key, "the block has one sheave", f"Leave {SHEAVE_SPREAD.key} out")
        return SheaveRow(sheave.widened(pitch), (0.0,), 0)
    middle = spread - (count - 1) * pitch
    if count % 2 == 0 and middle >= _THINNEST_SPACER:
        return _halves(sheave.widened(pitch), count, middle)
    pitch = spread / (count - 1)
    return SheaveRow(sheave.widened(pitch), tuple(index * pitch - spread / 2 for index in range(count)), 0)


def row_on_crosshead(trace: Trace, sheave: SheaveSet, count: int, least_middle: float) -> SheaveRow:
    least = (count - 1) * sheave.width + least_middle
    return _halves(sheave, count, _spread(trace, least, least) - (count - 1) * sheave.width)


def _spread(trace: Trace, usual: float, least: float) -> float:
    spread = trace.take(SHEAVE_SPREAD, usual).value
    if spread < step_down(least, 0.001):
        raise NoDesignError(
            SHEAVE_SPREAD.key,
            f"the sheaves do not fit within {spread:g} mm",
            f"Pin {SHEAVE_SPREAD.key} to {step_up(least):g} mm or more, or leave it out",
        )
    return spread


def _halves(sheave: SheaveSet, count: int, middle: float) -> SheaveRow:
    right = [middle / 2 + (index + 0.5) * sheave.width for index in range(count // 2)]
    return SheaveRow(sheave, (*(-x for x in reversed(right)), *right), middle)

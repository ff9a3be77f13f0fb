"""Records a size that the design rounds to a workshop number."""

from calc.terms import Quantity
from calc.trace import Step, Trace


def adopt(trace: Trace, key: str, symbol: str, name: str, size: float) -> Quantity:
    quantity = Quantity(size, symbol, name, "mm")
    trace.entries.append(Step(key, quantity, "chosen"))
    return quantity

"""The size of the reducer."""

import math
from dataclasses import dataclass

from calc.catalogues.reducers import Reducer, crane_reducers
from calc.hoist.drive.designation import by_figures
from calc.hoist.drive.gearing import Gearing
from calc.hoist.drive.motor import OPEN_PAIR_EFFICIENCY
from calc.settings import Option, Setting
from calc.trace import Trace

NAME = Option("reducer.name", "Редуктор по каталогу", "a listed reducer", tuple(row.name for row in crane_reducers()))
RATED_TORQUE = Setting(
    "reducer.rated_torque", "T_р.ном", "Допускаемый момент редуктора", "kN*m", "at the output, at the duty cycle",
    0.2, 300,
)  # fmt: skip


@dataclass(frozen=True)
class ChosenReducer:
    row: Reducer
    designation: str


def choose_reducer(trace: Trace, gearing: Gearing, duty_cycle: int, larger: int) -> ChosenReducer:
    """The smallest reducer that carries the torque, or the one that is `larger` sizes above it."""
    trace.heading("Редуктор")
    at_drum, pair = gearing.drum_torque.to("kN*m"), gearing.pair_ratio
    carried = at_drum / (pair * OPEN_PAIR_EFFICIENCY) if pair else at_drum
    torque = trace.formula("reducer.output_torque", "T_р", "Момент на тихоходном валу", "kN*m", carried)

    rows = crane_reducers()
    if RATED_TORQUE.key in trace.pins:
        like = min(rows, key=lambda row: abs(math.log(row.torque(duty_cycle) / float(trace.pins[RATED_TORQUE.key]))))
    else:
        like = ([row for row in rows if row.torque(duty_cycle) >= torque.value][larger:] or rows[-1:])[0]
    name = trace.select(NAME, like.name, like.source)
    row = next(row for row in rows if row.name == name)
    rated = trace.take(RATED_TORQUE, row.torque(duty_cycle), row.source)
    advice = f"Take a larger {NAME.key}, a higher reeving.ratio or an open pair."
    trace.at_most("reducer.output_torque", "Нагрузочная способность редуктора", torque, rated, advice)

    listed, ratio = gearing.ratios.listed, gearing.reducer_ratio.value
    if rated.value != row.torque(duty_cycle):
        designation = by_figures(row.name, ("u", ratio, ""), ("T", rated.value, "кН·м"))
    elif ratio not in (listed.actual, listed.nominal):
        designation = by_figures(row.name, ("u", ratio, ""))
    else:
        designation = f"{row.name}-{listed.nominal:g}".replace(".", ",")
    trace.state("reducer.designation", "Редуктор", designation, row.source)
    return ChosenReducer(row, designation)

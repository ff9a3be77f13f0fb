"""Where the sheaves on the frame stand in plan.

The rope runs down at the back of each of the block's sheaves (+Y), and up at the front; an upper sheave takes it
back again. A twin rope must return to the drum at the back, so one upper sheave stands across the others and
joins two front falls. It is the equaliser when the ratio is even.
"""

from dataclasses import dataclass
from itertools import pairwise

from calc.elements.sizes import step_up
from calc.hoist.layout.duty import LayoutDuty
from calc.hoist.layout.gearing import pedestal_footings
from calc.hoist.layout.seats import Footing, centred, footing
from calc.hoist.layout.settings import AXLE_STRESS
from calc.hoist.layout.sheave_units import SheaveUnit, equaliser_unit, sheave_unit
from calc.trace import Trace

_BASE_FROM_RIM = 15


@dataclass(frozen=True)
class Station:
    """A sheave unit on the frame. Its axle lies along X, or along Y if it is `transverse`."""

    unit: SheaveUnit
    x: float
    y: float
    transverse: bool

    @property
    def key(self) -> str:
        return "cross-sheave" if self.transverse else "upper-sheaves"

    @property
    def footing(self) -> Footing:
        unit = self.unit
        sizes, holes = (unit.base_length, unit.base_width), unit.holes
        if self.transverse:
            sizes, holes = (unit.base_width, unit.base_length), tuple((y, x) for x, y in holes)
        return footing(
            self.key,
            centred(self.x, self.y, *sizes),
            unit.axis_height,
            [(self.x + x, self.y + y) for x, y in holes],
            unit.hole_diameter,
            unit.base_thickness,
        )


@dataclass(frozen=True)
class UpperWorks:
    """The sheave beam runs along X at `y`, and the block would hang at `x` if all its falls were plumb.

    `block_xs` are the block's sheaves in the order that the rope meets them, from the block's middle.
    `upper_xs` are the sheaves that follow each of them on the frame; number `crossing` is the transverse one.
    """

    x: float
    y: float
    block_xs: tuple[float, ...]
    upper_xs: tuple[float, ...]
    crossing: int | None
    in_line: Station | None
    across: Station | None

    @property
    def stations(self) -> list[Station]:
        return [station for station in (self.in_line, self.across) if station]


def drum_exits(duty: LayoutDuty) -> list[float]:
    """The values of x where the rope leaves a full drum."""
    return [helix.x(helix.leaving_turn) for helix in duty.drum_unit.helices]


def place_upper_works(trace: Trace, duty: LayoutDuty, clearance: float) -> UpperWorks:
    block, exits, twin = duty.hook_block, drum_exits(duty), duty.reeving.branches == 2
    block_xs = block.sheave_xs if twin else block.sheave_xs[::-1]
    x = sum(exits) / 2 if twin else round(exits[0] - block_xs[0])
    upper_xs = [x + (first + second) / 2 for first, second in pairwise(block_xs)]
    if block.anchor:
        upper_xs.append(x + block_xs[-1] - (block.sheave.width / 2 if len(block_xs) > 1 else 0))
    crossing = len(upper_xs) // 2 if twin else None
    behind = max(duty.drum_unit.swept_radius, *(pedestal.plan.y1 for pedestal in pedestal_footings(duty)))
    y = -step_up(behind + clearance + block.sheave.outer_diameter / 2, 5)

    in_line = across = None
    in_line_xs = [place for index, place in enumerate(upper_xs) if index != crossing]
    if upper_xs:
        allowed = trace.take(AXLE_STRESS)
    if in_line_xs:
        unit = sheave_unit(trace, "upper_sheaves", block.sheave, in_line_xs, duty.rope_tension, allowed)
        in_line = Station(unit, (min(in_line_xs) + max(in_line_xs)) / 2, y, transverse=False)
    if crossing is not None:
        diameter = duty.reeving.equaliser_diameter
        if diameter is None or duty.reeving.ends_on_block or diameter == block.sheave.diameter:
            unit = sheave_unit(trace, "upper_sheaves.transverse", block.sheave, [0], duty.rope_tension, allowed)
        else:
            unit = equaliser_unit(trace, duty, diameter, allowed)
        across = Station(unit, upper_xs[crossing], y - _reach_in_front(block.sheave.outer_diameter, unit), True)
    return UpperWorks(x, y, block_xs, tuple(upper_xs), crossing, in_line, across)


def _reach_in_front(rim_diameter: float, transverse: SheaveUnit) -> float:
    """Its base ends short of the rims of the sheaves in line, so that its seat stays clear of their falls."""
    return step_up((rim_diameter + transverse.base_length) / 2 + _BASE_FROM_RIM, 5)

"""The order in which whole hoists are tried: the usual one first, then those that depart from it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, fields, replace
from functools import cache
from itertools import islice, product

from calc.hoist import drum
from calc.hoist.drive import gearing, motor, open_pair
from calc.hoist.drive.selection import Upsizing
from calc.hoist.duty import Loading
from calc.hoist.reeving import Rigging, diameters_from, ratios_worth_trying, rig
from calc.trace import NoDesignError, Trace

# Drums tried for each ratio, from the smallest that is not too long.
_DRUMS_TRIED = 4
# Whole hoists tried with a reducer alone, and again with an open pair.
_PLANS_TRIED = 6
_OPEN_PAIR_KEYS = tuple(
    setting.key
    for setting in (gearing.PINION_TEETH, gearing.WHEEL_TEETH, open_pair.MODULE, open_pair.WIDTH, open_pair.HARDNESS)
)
# The failed checks of neighbouring parts that a larger unit mends, by how their keys start.
_MENDED_BY = {
    "reducer": ("drum_axle.inner_bearing", "drum_unit.socket_room", "drum_unit.teeth"),
    "module": ("drum_unit.wheel_room", "layout.reducer_clearance"),
    "coupling": ("floating_shaft.",),
    "sheave": ("layout.rope_clearance", "upper_sheaves."),
}


@dataclass(frozen=True)
class Plan:
    ratio: int
    drum_diameter: float
    open_pair: bool


def upsized(upsizing: Upsizing, failed: Iterable[str]) -> Upsizing:
    """One size more of each unit that a failed check asks for."""
    keys = list(failed)
    asked = (field.name for field in fields(upsizing) if any(key.startswith(_MENDED_BY[field.name]) for key in keys))
    return replace(upsizing, **{unit: getattr(upsizing, unit) + 1 for unit in asked})


class Search:
    """Looks ahead on scratch traces, so that only likely plans are worked out in full."""

    def __init__(self, pins: Mapping[str, float | str], loading: Loading) -> None:
        self._pins, self._loading = pins, loading
        self._rigged = cache(self._rig)
        self._drums = cache(self._drums_worth_trying)
        self._refusal: NoDesignError | None = None

    def rigging(self, trace: Trace, ratio: int, larger_sheaves: int) -> Rigging:
        """Record the steps down to the hook block, which many plans share."""
        steps, rigging = self._rigged(ratio, larger_sheaves)
        trace.entries += steps.entries
        return rigging

    def plans(self) -> Iterator[Plan]:
        found = False
        for paired in self._gearings():
            for plan in islice(filter(self._reaches_speed, self._in_order(paired)), _PLANS_TRIED):
                found = True
                yield plan
        if found:
            return
        # No ratio gives the speed: let the checks say by how much.
        possible = (filter(self._speeds, self._in_order(paired)) for paired in self._gearings())
        missing = [plan for plans in possible for plan in islice(plans, _PLANS_TRIED)]
        if not missing and self._refusal:
            raise self._refusal
        yield from missing

    def _gearings(self) -> list[bool]:
        """Whether to have an open pair."""
        if gearing.LAYOUT.key in self._pins:
            return [self._pins[gearing.LAYOUT.key] == "open-pair"]
        return [True] if any(key in self._pins for key in _OPEN_PAIR_KEYS) else [False, True]

    def _in_order(self, paired: bool) -> Iterator[Plan]:
        """A step from the usual ratio counts for as much as a step up in the drum's diameter."""
        ratios = ratios_worth_trying(Trace(self._pins), self._loading.load.value)
        for rank, step in sorted(product(range(len(ratios)), range(_DRUMS_TRIED)), key=sum):
            for diameter in self._drums(ratios[rank])[step : step + 1]:
                yield Plan(ratios[rank], diameter, paired)

    def _rig(self, ratio: int, larger_sheaves: int) -> tuple[Trace, Rigging]:
        steps = Trace(self._pins)
        return steps, rig(steps, self._loading, ratio, larger_sheaves)

    def _drums_worth_trying(self, ratio: int) -> list[float]:
        """From the smallest whose shell passes, or comes nearest; none where the hoist cannot be made."""
        scratch = Trace(self._pins)
        try:
            _, rigging = self._rigged(ratio, 0)
            least = drum.least_diameter(scratch, self._loading, rigging)
            sizes = scratch.figures(drum.DIAMETER, diameters_from(least.value))
            shell = scratch.first_passing(
                sizes, lambda draft, size: drum.size_shell(draft, self._loading, rigging, size)
            )
        except NoDesignError as error:
            self._refusal = self._refusal or error
            return []
        return [size for size in sizes if size >= shell.diameter.value]

    def _speeds(self, plan: Plan) -> list[tuple[float, float]]:
        """Of each likely motor, with the drum's. An open pair that nobody asked for needs a ratio that calls for it."""
        scratch, loading = Trace(self._pins), self._loading
        _, rigging = self._rigged(plan.ratio, 0)
        demand = motor.state_demand(scratch, loading, rigging, open_pair=plan.open_pair)
        drum_speed = gearing.required_drum_speed(loading, rigging, plan.drum_diameter)
        rows = motor.motors_worth_trying(scratch, loading, demand)
        speeds = [(motor.speed_of(scratch, row), drum_speed) for row in rows]
        if plan.open_pair and len(self._gearings()) > 1:
            return [pair for pair in speeds if gearing.beyond_reducer(*pair)]
        return speeds

    def _reaches_speed(self, plan: Plan) -> bool:
        scratch = Trace(self._pins)
        return any(gearing.reaches_speed(scratch, *pair, open_pair=plan.open_pair) for pair in self._speeds(plan))

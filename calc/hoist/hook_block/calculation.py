"""The hook block's calculation, from the hook up to the sheaves."""

import math
from dataclasses import dataclass

from calc.catalogues.bearings import bearing
from calc.catalogues.rolled import plate_thickness
from calc.elements.sizes import step_down, step_up
from calc.hoist.hook_block import settings
from calc.hoist.hook_block.axle import Pin, anchor_diameter, check_axle, check_sheave_bearing, greasing_for, pin
from calc.hoist.hook_block.crosshead import Crosshead, design_crosshead, least_length
from calc.hoist.hook_block.design import Hanger, HookBlock
from calc.hoist.hook_block.duty import HookBlockDuty
from calc.hoist.hook_block.guard import Guard, check_falls, cheek_thickness, design_guard
from calc.hoist.hook_block.hook import Hook, choose_hook
from calc.hoist.hook_block.keeper import Keeper, keeper_for
from calc.hoist.hook_block.latch import design_latch
from calc.hoist.hook_block.row import SheaveRow, row_on_axle, row_on_crosshead
from calc.hoist.hook_block.sheave import SheaveSet, sheave_set
from calc.hoist.hook_block.strap import Strap, design_strap
from calc.hoist.hook_block.swivel import Swivel, design_swivel
from calc.terms import Quantity
from calc.trace import NoDesignError, Trace

# The project's own clearances.
_SWING_CLEARANCE = 8
_SHOULDER_GAP = 3
_THIMBLE_IN_ROPES = 2


@dataclass(frozen=True)
class _Given:
    duty: HookBlockDuty
    weight: Quantity
    hook: Hook
    swivel: Swivel
    axle_stress: Quantity
    crosshead_stress: Quantity


def design_hook_block(trace: Trace, duty: HookBlockDuty) -> HookBlock:
    """Raises NoDesignError when the sheave is too small for any bearing that carries it."""
    weight = Quantity(duty.weight, "G", "Вес груза с подвеской", "N")
    trace.heading("Крюк")
    hook = choose_hook(trace, duty, weight)
    swivel = design_swivel(trace, hook, weight)
    trace.heading("Крюковая подвеска")
    arrange = _short_block if _is_short(trace, duty) else _normal_block
    given = _Given(duty, weight, hook, swivel, trace.take(settings.AXLE_STRESS), trace.take(settings.CROSSHEAD_STRESS))

    def attempt(draft: Trace, number: str) -> HookBlock:
        sheave = sheave_set(duty.rope_diameter, duty.sheave_diameter, bearing(number))
        check_sheave_bearing(draft, duty, sheave.bearing)
        return arrange(draft, given, sheave)

    return trace.first_passing(trace.names(settings.SHEAVE_BEARING, _worth_trying(duty)), attempt)


def _worth_trying(duty: HookBlockDuty) -> list[str]:
    numbers = settings.SHEAVE_BEARING.allowed
    return [number for number in numbers if bearing(number).static_rating >= duty.rope_tension] or [numbers[-1]]


def _is_short(trace: Trace, duty: HookBlockDuty) -> bool:
    if duty.ratio < 2:
        raise NoDesignError("reeving.ratio", "a hook block needs a reeving ratio of 2 or more", "Raise reeving.ratio")
    short = trace.select(settings.TYPE) == "short"
    if short and (duty.sheaves % 2 or duty.anchored):
        reason = "the rope's end" if duty.anchored else f"an odd number of sheaves ({duty.sheaves})"
        advice = "Pin reeving.branches to 2 and an even reeving.ratio, or take the normal type"
        raise NoDesignError(settings.TYPE.key, f"a short block cannot carry {reason}", advice)
    return short


def _normal_block(trace: Trace, given: _Given, sheave: SheaveSet) -> HookBlock:
    duty, swivel = given.duty, given.swivel
    row = row_on_axle(trace, sheave, duty.sheaves, least_length(swivel))
    cheek = cheek_thickness(sheave)
    strap = design_strap(trace, given.weight, sheave.bore, cheek, given.crosshead_stress)
    guard = design_guard(sheave, cheek, row.length, strap.width if duty.anchored else 0)
    span = row.length + 2 * guard.thickness + strap.thickness
    overall = span + strap.thickness + 2 * strap.keeper.stickout
    arms = [(span / 2 - x) / (1 if x > 1 else 2) for x in row.xs if x > -1]
    check_axle(trace, given.weight, duty.sheaves, sheave.bore, arms, given.axle_stress)
    crosshead = design_crosshead(
        trace,
        given.weight,
        given.crosshead_stress,
        swivel,
        span=span,
        length=row.length,
        overall=overall,
        trunnion=strap.trunnion,
    )
    # The nut must pass under the sheaves as the crosshead swings.
    nut_top = crosshead.height / 2 + swivel.top
    sweep = max(math.hypot(nut_top, swivel.diameter / 2), nut_top + swivel.lock.joint.head_height)
    drop = step_up(sheave.outer_diameter / 2 + sweep + _SWING_CLEARANCE, 5)
    anchor = _anchor(trace, given, sheave, guard, strap, span, overall) if duty.anchored else None
    hanger = Hanger(pin(sheave.bore, overall), strap, drop, anchor)
    lowest = -drop - max(crosshead.height, strap.width) / 2
    return _hung(given, crosshead, row, guard, strap.keeper, hanger, lowest)


def _anchor(
    trace: Trace, given: _Given, sheave: SheaveSet, guard: Guard, strap: Strap, span: float, length: float
) -> Pin:
    """Above the guard, with room under it for the rope's thimble and for the keeper plates."""
    check_falls(trace, guard, sheave)
    diameter = anchor_diameter(trace, given.duty, span, given.axle_stress)
    keeper_room = strap.keeper.bolt_line(diameter) + strap.keeper.width / 2
    room = max(diameter / 2 + _THIMBLE_IN_ROPES * sheave.rope_diameter, keeper_room)
    return pin(diameter, length, step_up(guard.diameter / 2 + room, 5))


def _short_block(trace: Trace, given: _Given, sheave: SheaveSet) -> HookBlock:
    duty = given.duty
    keeper = keeper_for(sheave.bore)
    cheek = plate_thickness(max(cheek_thickness(sheave), keeper.joint.engagement))
    row = row_on_crosshead(trace, sheave, duty.sheaves, least_length(given.swivel) + 2 * cheek)
    length = row.middle - 2 * cheek
    right = [x for x in row.xs if x > 0]
    check_axle(trace, given.weight, duty.sheaves, sheave.bore, [x - length / 2 for x in right], given.axle_stress)
    crosshead = design_crosshead(
        trace,
        given.weight,
        given.crosshead_stress,
        given.swivel,
        span=2 * sum(right) / len(right),
        length=length,
        overall=row.length + 2 * (cheek + keeper.stickout),
        trunnion=sheave.bore,
    )
    guard = design_guard(sheave, cheek, len(right) * sheave.width)
    return _hung(given, crosshead, row, guard, keeper, None, -guard.diameter / 2)


def _hung(
    given: _Given, crosshead: Crosshead, row: SheaveRow, guard: Guard, keeper: Keeper, hanger: Hanger | None, low: float
) -> HookBlock:
    """Hang the hook so that it can turn with its latch under `low`, the lowest point of the rest."""
    latch = design_latch(given.hook)
    shoulder_z = -(hanger.drop if hanger else 0) - crosshead.height / 2 - _SHOULDER_GAP
    bowl_z = step_down(min(low, shoulder_z) - _SHOULDER_GAP - latch.top, 5)
    greasing = greasing_for(row.sheave.bore)
    return HookBlock(
        given.duty, given.hook, latch, given.swivel, crosshead, row, guard, keeper, greasing, hanger, shoulder_z, bowl_z
    )

"""The calculation of a crane hoist, from the assignment to a dimensioned design."""

from collections.abc import Container, Iterator

from calc.hoist import drum, drum_unit, drum_wall, duty, hook_block, layout, reeving, rope, rope_clamp
from calc.hoist.assignment import HoistTask
from calc.hoist.design import Drive, Drum, HoistDesign, Reeving
from calc.hoist.drive import brake, couplings, gearing, masses, motor, open_pair, reducer, start
from calc.hoist.drive.selection import Upsizing, design_drive
from calc.hoist.drum_unit import DrumDuty, OpenWheel, ToothedEnd
from calc.hoist.duty import Loading
from calc.hoist.search import Plan, Search, upsized
from calc.settings import settings_in
from calc.trace import NoDesignError, Trace

SETTINGS = {
    **settings_in(duty, reeving, rope, drum, drum_wall, rope_clamp),
    **settings_in(motor, gearing, reducer, open_pair, couplings, masses, brake, start),
    **hook_block.SETTINGS,
    **drum_unit.SETTINGS,
    **layout.SETTINGS,
}

# How many times one plan is worked out again with larger units.
_MENDINGS = 3


def calculate(task: HoistTask, trace: Trace) -> HoistDesign:
    """The first hoist that passes every check, or else the nearest, with its failures on the `trace`.

    Raises `NoDesignError` when no hoist can be made at all.
    """
    loading = duty.state_loading(trace, task)
    search = Search(trace.pins, loading)

    def with_plan(trace: Trace, plan: Plan) -> HoistDesign:
        failed: list[str] = []

        def with_units(trace: Trace, upsizing: Upsizing) -> HoistDesign:
            try:
                design = _work_out(
                    trace, task, loading, search.rigging(trace, plan.ratio, upsizing.sheave), plan, upsizing
                )
            except NoDesignError as error:
                failed[:] = [error.key]
                raise
            failed[:] = [check.key for check in trace.failures]
            return design

        return trace.first_passing(_upsizings(failed, trace.pins), with_units)

    return trace.first_passing(search.plans(), with_plan)


def _upsizings(failed: list[str], pins: Container[str]) -> Iterator[Upsizing]:
    """None at first, and then what the checks that `failed` in the last try ask for."""
    upsizing = Upsizing()
    for _ in range(1 + _MENDINGS):
        yield upsizing
        if (larger := upsized(upsizing, failed, pins)) == upsizing:
            return
        upsizing = larger


def _work_out(
    trace: Trace, task: HoistTask, loading: Loading, rigging: reeving.Rigging, plan: Plan, upsizing: Upsizing
) -> HoistDesign:
    shell = drum.size_shell(trace, loading, rigging, plan.drum_diameter)
    drive, geared = design_drive(trace, loading, rigging, shell.diameter, upsizing, open_pair=plan.open_pair)
    tackle = Reeving(
        branches=int(rigging.branches.value),
        ratio=plan.ratio,
        efficiency=rigging.efficiency.value,
        rope_tension=rigging.tension.value,
        sheave_diameter=rigging.sheave_diameter.value,
        equaliser_diameter=rigging.equaliser_diameter.value if rigging.equaliser_diameter else None,
    )
    winder = Drum(
        barrel=shell.barrel,
        middle_length=shell.middle_length,
        least_drop=shell.least_drop.value,
        clamps=shell.clamping.count,
        clamp_bolt=shell.clamping.bolt,
        speed=geared.drum_speed.value,
        torque=geared.drum_torque.value,
    )
    asked = DrumDuty(
        barrel=winder.barrel,
        drive=_driving_teeth(drive),
        rope_tension=tackle.rope_tension,
        speed=winder.speed,
        life=loading.duty.life,
        clamp_bolt=winder.clamp_bolt,
        clamps=winder.clamps,
        spectrum_factor=loading.duty.spectrum_factor,
    )
    unit = drum_unit.design_drum_unit(trace, asked)
    places = layout.lay_out(trace, layout.LayoutDuty(tackle, winder, drive, rigging.hook_block, unit))
    length = drum.rope_length(trace, loading, rigging, shell, places.drop).value
    return HoistDesign(
        task, loading.duty, rigging.rope, length, tackle, winder, drive, rigging.hook_block, unit, places
    )


def _driving_teeth(drive: Drive) -> ToothedEnd | OpenWheel:
    if pair := drive.open_pair:
        return OpenWheel(pair.module, pair.wheel_teeth, pair.wheel_width, pair.hardness)
    row = drive.reducer
    return ToothedEnd(
        row.rim_module, row.rim_teeth, row.rim_width, row.socket_diameter, row.socket_depth, row.neck_diameter
    )

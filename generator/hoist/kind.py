"""The hoist, as the registry of kinds sees it."""

from calc.hoist.calculation import SETTINGS, calculate
from generator.hoist.assignment import HoistForm
from generator.kinds import Kind

KIND = Kind(
    title="Механизм подъёма груза",
    designation="МП",
    form=HoistForm,
    settings=SETTINGS,
    calculate=calculate,
    key_figures=(
        "reeving.branches",
        "reeving.ratio",
        "rope.tension",
        "rope.diameter",
        "hook.number",
        "sheave.diameter",
        "drum.diameter",
        "drum.length",
        "motor.designation",
        "reducer.designation",
        "brake.designation",
        "brake.required_torque",
        "hoist.actual_speed",
    ),
)

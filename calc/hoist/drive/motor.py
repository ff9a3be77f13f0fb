"""The power that the hoist needs, and the motors that have it."""

import math
from dataclasses import dataclass, replace

from calc.catalogues.motors import DUTY_CYCLES, Motor, crane_motors
from calc.hoist.drive.designation import by_figures
from calc.hoist.duty import Loading
from calc.hoist.reeving import Rigging
from calc.settings import Option, Setting
from calc.terms import Quantity
from calc.trace import NoDesignError, Trace

EFFICIENCY = Setting("hoist.efficiency", "η", "КПД механизма", "", "from the motor to the hook", 0.5, 0.95)
POWER_SHARE = Setting(
    "motor.min_power_share", "k_P", "Наименьшая доля статической мощности", "",
    "least rated power, as a share of the static power", 0.6, 1.5, 0.7,
)  # fmt: skip
SERIES = Option("motor.series", "Серия двигателя", "MTF, and MTH beyond it, unless given", ("MTF", "MTH", "MTKF"))
NAME = Option("motor.name", "Двигатель по каталогу", "a listed motor", tuple(motor.name for motor in crane_motors()))
POWER = Setting("motor.power", "P_дв", "Номинальная мощность двигателя", "kW", "at the duty cycle", 0.5, 400)
SPEED = Setting("motor.speed", "n_дв", "Частота вращения двигателя", "rpm", "rated speed", 400, 1500)
MAX_TORQUE_RATIO = Setting(
    "motor.max_torque_ratio", "λ", "Кратность максимального момента", "", "largest torque over the rated one", 1.2, 5
)
INERTIA = Setting("motor.inertia", "J_дв", "Момент инерции ротора", "kg*m2", "of the rotor", 0.005, 50)

# Chosen so that the whole efficiency falls within the course's 0.80 to 0.86.
_DRIVE_EFFICIENCY = Quantity(0.86, "η_пр", "КПД барабана, редуктора и муфт")
OPEN_PAIR_EFFICIENCY = Quantity(0.95, "η_оп", "КПД открытой передачи")
# A motor is ample with these shares of the static power: rated, and at its largest torque. Beyond it all are oversized.
_AMPLE_POWER, _AMPLE_PEAK = 1.2, 3
_EXCESSIVE_POWER = 1.8
# Speeds within this share of one another belong to one number of poles.
_SAME_POLES = 0.12
# From kW and rpm to N*m.
_TORQUE_FACTOR = 9550


@dataclass(frozen=True)
class Demand:
    efficiency: Quantity
    static_power: Quantity  # kW
    least_power: Quantity  # kW


@dataclass(frozen=True)
class RatedMotor:
    row: Motor
    designation: str
    speed: Quantity  # rpm
    torque: Quantity  # N*m
    max_torque_ratio: Quantity
    inertia: Quantity  # kg*m2


def catalogue_duty_cycle(loading: Loading) -> int:
    return min(DUTY_CYCLES, key=lambda cycle: (abs(cycle - loading.duty_cycle.value), -cycle))


def state_demand(trace: Trace, loading: Loading, rigging: Rigging, *, open_pair: bool) -> Demand:
    trace.heading("Двигатель")
    closed = rigging.efficiency * _DRIVE_EFFICIENCY
    efficiency = trace.take(EFFICIENCY, closed * OPEN_PAIR_EFFICIENCY if open_pair else closed)
    power = loading.weight * loading.speed.to("m/s") / efficiency
    static = trace.formula("motor.static_power", "P_ст", "Статическая мощность", "kW", power)
    least = trace.formula("motor.min_power", "P_min", "Наименьшая мощность", "kW", trace.take(POWER_SHARE) * static)
    return Demand(efficiency, static, least)


def motors_worth_trying(trace: Trace, loading: Loading, demand: Demand) -> list[Motor]:
    """Weakest first, as the catalogue lists them: pinned figures are laid over them by `rate_motor`."""
    motors = _of_series(trace, crane_motors(catalogue_duty_cycle(loading)))
    if NAME.key in trace.pins:
        if named := [motor for motor in motors if motor.name == trace.pins[NAME.key]]:
            return named
        raise NoDesignError(NAME.key, "this motor is not of the pinned series", f"Leave {SERIES.key} out.")
    if POWER.key in trace.pins:
        distances = [abs(math.log(motor.power / float(trace.pins[POWER.key]))) for motor in motors]
        motors = [motor for motor, distance in zip(motors, distances, strict=True) if distance == min(distances)]
    else:
        strong = [motor for motor in motors if motor.power >= demand.least_power.value] or motors[-1:]
        motors = _up_to_ample(strong, demand.static_power.value)
    if SPEED.key in trace.pins:
        speed = float(trace.pins[SPEED.key])
        return [motor for motor in motors if abs(motor.speed / speed - 1) <= _SAME_POLES] or motors
    return motors


def _up_to_ample(motors: list[Motor], static_power: float) -> list[Motor]:
    """A slower motor of the ample one's power may spare an open pair, unless that power is already excessive."""
    last = next((motor for motor in motors if _is_ample(motor, static_power)), motors[-1])
    if last.power > _EXCESSIVE_POWER * static_power:
        return motors[: motors.index(last) + 1]
    return [motor for motor in motors if motor.power <= last.power]


def _is_ample(motor: Motor, static_power: float) -> bool:
    peak = motor.max_torque * motor.speed / _TORQUE_FACTOR
    return motor.power >= _AMPLE_POWER * static_power and peak >= _AMPLE_PEAK * static_power


def _of_series(trace: Trace, motors: tuple[Motor, ...]) -> list[Motor]:
    if SERIES.key in trace.pins:
        return [motor for motor in motors if motor.series == trace.pins[SERIES.key]]
    if NAME.key in trace.pins:
        return list(motors)
    covered = {motor.frame for motor in motors if motor.series == "MTF"}
    return [m for m in motors if m.series == "MTF" or (m.series == "MTH" and m.frame not in covered)]


def speed_of(trace: Trace, row: Motor) -> float:
    return float(trace.pins.get(SPEED.key, row.speed))


def rate_motor(trace: Trace, demand: Demand, row: Motor) -> RatedMotor:
    trace.select(SERIES, row.series, row.source)
    trace.select(NAME, row.name, row.source)
    listed_ratio = round(row.max_torque * row.speed / (_TORQUE_FACTOR * row.power), 2)
    listed = {POWER: row.power, SPEED: row.speed, MAX_TORQUE_RATIO: listed_ratio, INERTIA: row.inertia}
    taken = {setting: trace.take(setting, figure, row.source) for setting, figure in listed.items()}
    power, speed, ratio, inertia = taken.values()
    advice = "Take a stronger motor, or lower lift_speed."
    trace.at_least("motor.power", "Мощность двигателя", power, demand.least_power, advice)
    torque = trace.formula("motor.torque", "T_ном", "Номинальный момент", "N*m", _TORQUE_FACTOR * power / speed)

    designation = row.name
    if any(taken[setting].value != figure for setting, figure in listed.items()):
        designation = by_figures(row.name, ("P", power.value, "кВт"), ("n", speed.value, "об/мин"))
        row = replace(
            row, power=power.value, speed=speed.value, max_torque=ratio.value * torque.value, inertia=inertia.value
        )
    trace.state("motor.designation", "Электродвигатель", designation, row.source)
    return RatedMotor(row, designation, speed, torque, ratio, inertia)

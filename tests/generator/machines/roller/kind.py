from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from calc.settings import Option, Setting
from calc.trace import NoDesignError
from generator.assignment.forms import TaskForm
from generator.assignment.values import Measure
from generator.kinds import Kind

DIAMETER = Setting("axle.diameter", "d", "Диаметр оси", "mm", "The axle's diameter", 10, 60, whole=True)
SPARE = Setting("spring.rate", "c", "Жёсткость", "", "A pin that no design uses", 1, 9)
DRAWN = Option("axle.drawing", "Чертёж", "How the drawing job behaves", ("well", "raises", "dies", "crowded"), "well")


class RollerForm(TaskForm):
    load: Annotated[float, Measure("kN", 1, 1000)] = Field(title="Нагрузка")

    def task(self):
        return self.load


@dataclass(frozen=True)
class Roller:
    diameter: float
    drawing: str


def calculate(load, trace):
    if load > 500:
        raise NoDesignError("axle.diameter", "no axle is that strong", "Lower the load.")
    force = trace.given("load", "F", "Нагрузка", "N", 1000 * load)
    diameter = trace.take(DIAMETER, 30)
    stress = trace.formula("axle.stress", "τ", "Напряжение среза", "MPa", force / (0.785 * diameter**2))
    allowed = trace.look_up("axle.allowed", "[τ]", "Допускаемое напряжение", "MPa", 60, "unverified, a guess")
    trace.at_most("axle.shear", "Прочность оси", stress, allowed, "Take a thicker axle.")
    return Roller(diameter.value, trace.select(DRAWN))


SETTINGS = {setting.key: setting for setting in (DIAMETER, SPARE, DRAWN)}
KIND = Kind("Ролик опорный", "РЛ", RollerForm, SETTINGS, calculate, ("axle.diameter", "axle.stress"))

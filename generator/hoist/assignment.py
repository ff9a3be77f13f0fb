"""The keys of a hoist's assignment."""

from typing import Annotated

from pydantic import Field

from calc.hoist.assignment import DUTY_GROUPS, LIFT_HEIGHT_RANGE, LIFT_SPEED_RANGE, LOAD_RANGE, HoistTask
from generator.assignment.forms import TaskForm
from generator.assignment.spectrum import Spectrum
from generator.assignment.values import Choice, Measure


class HoistForm(TaskForm):
    load: Annotated[float, Measure("t", *LOAD_RANGE, weighable=True)] = Field(
        title="Грузоподъёмность", description="The rated load, as a mass or a force"
    )
    lift_height: Annotated[float, Measure("m", *LIFT_HEIGHT_RANGE)] = Field(
        title="Высота подъёма", description="The height of the lift"
    )
    lift_speed: Annotated[float, Measure("m/min", *LIFT_SPEED_RANGE)] = Field(
        title="Скорость подъёма", description="The speed of the hook"
    )
    duty_group: Annotated[str, Choice(DUTY_GROUPS)] = Field(
        title="Группа режима работы", description="The mechanism's group, to ISO 4301-1 or the older ГОСТ 25835"
    )
    load_spectrum: Spectrum = Field((), description="The loads and their times; without it, the group's usual ones")

    def task(self) -> HoistTask:
        spectrum = tuple((step.load, step.time) for step in self.load_spectrum)
        return HoistTask(self.load, self.lift_height, self.lift_speed, self.duty_group, spectrum or None)

"""The load spectrum, which every machine with a service life takes in the same form."""

from typing import Annotated

from pydantic import AfterValidator, Field

from generator.assignment.forms import Form
from generator.assignment.values import Measure

# Lets three thirds be typed as 0.333.
_ROUNDING_OF_SHARES = 0.002


class SpectrumStep(Form):
    load: Annotated[float, Measure("", 0, 1)] = Field(description="A share of the rated load")
    time: Annotated[float, Measure("", 0.001, 1)] = Field(description="A share of the working time")


def _whole(steps: tuple[SpectrumStep, ...]) -> tuple[SpectrumStep, ...]:
    total = sum(step.time for step in steps)
    if abs(total - 1) > _ROUNDING_OF_SHARES:
        raise ValueError(f"the times sum to {total:g}; allowed: shares that sum to 1")
    if not any(step.load for step in steps):
        raise ValueError("every load is 0; allowed: at least one load above 0")
    return steps


Spectrum = Annotated[tuple[SpectrumStep, ...], AfterValidator(_whole)]

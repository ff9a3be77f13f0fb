"""The hoist's model and the list of its drawings. Importing this loads the CAD libraries."""

from typing import Literal

from parts.hoist.mechanism import mechanism as model

from calc.hoist.design import HoistDesign
from generator.hoist import drum_unit, hook_block, mechanism
from generator.sheets.project import Job, Project

__all__ = ["jobs", "model"]


def jobs(design: HoistDesign, project: Project, pictorial: Literal["shaded", "line"]) -> list[Job]:
    return [
        *mechanism.jobs(design, project),
        *hook_block.jobs(design, project),
        *drum_unit.jobs(design, project),
    ]

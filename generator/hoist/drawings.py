"""The hoist's model and the list of its drawings. Importing this loads the CAD libraries."""

from typing import Literal

from calc.hoist.design import HoistDesign
from generator.hoist import drum_unit, hook_block, mechanism
from generator.sheets.pictorial import pictorial_job
from generator.sheets.project import Job, Project
from parts.features import X, Y, Z
from parts.hoist.mechanism import mechanism as model

__all__ = ["jobs", "model"]

# On the 3D sheet the drum loses a quarter along its axle, and the hook block a quarter along its hook.
_CUTAWAYS = {"drum-unit": (Y, Z), "hook-block": (X, Y)}


def jobs(design: HoistDesign, project: Project, pictorial: Literal["shaded", "line"]) -> list[Job]:
    return [
        *mechanism.jobs(design, project),
        *hook_block.jobs(design, project),
        *drum_unit.jobs(design, project),
        pictorial_job(project, project.register.root, "4-model", pictorial, _CUTAWAYS),
    ]

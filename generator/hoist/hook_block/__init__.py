"""The hook block's drawings."""

from functools import partial

from calc.hoist.design import HoistDesign
from generator.hoist.hook_block.assembly import assembly_drawing
from generator.hoist.hook_block.details import detail_jobs
from generator.sheets.project import Job, Project

_UNIT = "hook-block"


def jobs(design: HoistDesign, project: Project) -> list[Job]:
    block, unit = design.hook_block, project.register.units[_UNIT]
    assembly = Job("sheets", "2-hook-block", _UNIT, _UNIT, partial(assembly_drawing, project, unit, block))
    return [assembly, *detail_jobs(project, unit, block)]

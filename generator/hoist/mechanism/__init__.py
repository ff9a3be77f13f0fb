"""The drawings of the hoist as a whole."""

from functools import partial

from calc.hoist.design import HoistDesign
from generator.hoist.mechanism.general_view import general_view
from generator.sheets.project import Job, Project

_UNIT = "hoist"


def jobs(design: HoistDesign, project: Project) -> list[Job]:
    return [
        Job(
            "sheets",
            "1-general-view",
            _UNIT,
            _UNIT,
            partial(general_view, project, project.register.units[_UNIT], design),
        )
    ]

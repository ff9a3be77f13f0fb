"""The drawings of the hoist as a whole, and of what stands on its frame."""

from collections.abc import Callable
from functools import partial

from calc.hoist.design import HoistDesign
from drawing_frames.sheet import Sheet
from generator.hoist.mechanism.general_view import general_view
from generator.hoist.mechanism.unit_drawings import frame_drawing, sheave_unit_drawing
from generator.sheets.project import Job, Project
from generator.sheets.shaft import shaft_sheet

_UNIT = "hoist"


def jobs(design: HoistDesign, project: Project) -> list[Job]:
    layout, units = design.layout, project.register.units
    others: dict[str, Callable[[], Sheet]] = {
        "frame": partial(frame_drawing, project, units["frame"], layout),
        "floating-shaft": partial(_floating_shaft, project, design),
    }
    for station in layout.upper_works.stations:
        others[station.key] = partial(sheave_unit_drawing, project, units[station.key], station.unit)
    return [
        Job("sheets", "1-general-view", _UNIT, _UNIT, partial(general_view, project, units[_UNIT], design)),
        *(Job("details", key, key, _UNIT, draw) for key, draw in others.items()),
    ]


def _floating_shaft(project: Project, design: HoistDesign) -> Sheet:
    sheet = shaft_sheet(project, project.register.parts["floating-shaft"], design.layout.floating_shaft)
    sheet.require("Улучшить, 235…262 HB.")
    return sheet.finish()

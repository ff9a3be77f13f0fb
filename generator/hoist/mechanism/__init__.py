"""The drawings of the hoist as a whole, and of what stands on its frame."""

from collections.abc import Callable
from functools import partial

from calc.hoist.design import HoistDesign
from drawing_frames.sheet import Sheet
from generator.hoist.mechanism.details import detail_drawings
from generator.hoist.mechanism.general_view import general_view
from generator.hoist.mechanism.unit_drawings import frame_drawing, sheave_unit_drawing
from generator.sheets.project import Job, Project

_UNIT = "hoist"


def jobs(design: HoistDesign, project: Project) -> list[Job]:
    layout, units, parts = design.layout, project.register.units, project.register.parts
    others: dict[str, Callable[[], Sheet]] = {"frame": partial(frame_drawing, project, units["frame"], layout)}
    for station in layout.upper_works.stations:
        if station.key in units:
            others[station.key] = partial(sheave_unit_drawing, project, units[station.key], station.unit)
    others |= {key: partial(draw, project, parts[key]) for key, draw in detail_drawings(design, project).items()}
    return [
        Job("sheets", "1-general-view", _UNIT, _UNIT, partial(general_view, project, units[_UNIT], design)),
        *(Job("details", key, key, _UNIT, draw) for key, draw in others.items()),
    ]

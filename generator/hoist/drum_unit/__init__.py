"""The drawings of the drum unit: its assembly, and every part that is made for it."""

from collections.abc import Callable
from functools import partial

from calc.hoist.design import HoistDesign
from drawing_frames.sheet import Sheet
from generator.hoist.drum_unit import drum_details, support_details
from generator.hoist.drum_unit.assembly import assembly_sheet
from generator.sheets.project import Job, Project
from parts.hoist.drum_unit import clamp, drum, felt_cover, hubs, pedestal
from parts.hoist.drum_unit.assembly import AXLE_KEY, INNER_WASHER_KEY, KEY

# By key: how a part is drawn, and its rank on the sheet of details.
_DETAILS: dict[str, tuple[Callable[[HoistDesign, Project], Sheet], int | None]] = {
    drum.KEY: (drum_details.drum_sheet, 1),
    AXLE_KEY: (support_details.axle_sheet, 2),
    hubs.DRIVE_KEY: (drum_details.drive_hub_sheet, 11),
    hubs.IDLE_KEY: (drum_details.idle_hub_sheet, 12),
    clamp.KEY: (drum_details.clamp_sheet, 10),
    felt_cover.KEY: (drum_details.felt_cover_sheet, None),
    pedestal.HOUSING_KEY: (support_details.housing_sheet, None),
    pedestal.THROUGH_KEY: (partial(support_details.cover_sheet, pedestal.THROUGH_KEY), 9),
    pedestal.BLIND_KEY: (partial(support_details.cover_sheet, pedestal.BLIND_KEY), None),
    pedestal.GASKET_KEY: (support_details.gasket_sheet, 14),
    pedestal.WASHER_KEY: (partial(support_details.washer_sheet, pedestal.WASHER_KEY), 13),
    INNER_WASHER_KEY: (partial(support_details.washer_sheet, INNER_WASHER_KEY), None),
}


def jobs(design: HoistDesign, project: Project) -> list[Job]:
    details = (
        Job("details", key, key, KEY, partial(draw, design, project), rank)
        for key, (draw, rank) in _DETAILS.items()
        if key in project.register.parts
    )
    return [Job("sheets", "3-drum-unit", KEY, KEY, partial(assembly_sheet, design, project)), *details]

import pytest

from drawing_frames.inspection import inspect_sheet, positions
from generator.hoist.hook_block import jobs
from generator.register import Register
from generator.sheets.project import Project
from parts.hoist.hook_block import hook_block
from parts.model import Assembly, Placed, Section


def listed(design):
    unit = hook_block(design.hook_block)
    project = Project(Register(Assembly("hoist", "Механизм подъёма", (Placed(unit),)), "КП.01"))
    return unit, {job.stem: job for job in jobs(design, project)}


def test_every_made_part_has_a_drawing(each_hoist):
    unit, drawings = listed(each_hoist)
    made = {key for key, part in unit.parts().items() if part.section is Section.DETAILS}
    assert drawings.keys() == made | {"2-hook-block"}


def test_a_short_blocks_assembly_drawing_is_clean_and_numbers_every_part(hoist):
    unit, drawings = listed(hoist("short_block"))
    sheet = drawings["2-hook-block"].draw()
    assert (sheet.unplaced, inspect_sheet(sheet)) == ((), [])
    assert {key for key, _ in positions(sheet)} == unit.parts().keys()


@pytest.mark.parametrize(
    ("name", "stem"),
    [("short_block", "crosshead"), ("short_block", "cheek"), ("single_odd", "strap"), ("single_odd", "anchor-pin")],
)
def test_the_details_that_the_reference_lacks_are_clean(hoist, name, stem):
    sheet = listed(hoist(name))[1][stem].draw()
    assert (sheet.unplaced, inspect_sheet(sheet)) == ((), [])

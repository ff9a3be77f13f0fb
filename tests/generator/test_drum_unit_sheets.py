import pytest

from drawing_frames.graphics import Text
from drawing_frames.inspection import inspect_sheet
from generator.hoist.drum_unit import jobs
from generator.hoist.drum_unit.breaks import drum_gaps
from generator.register import Register
from generator.sheets.project import Project
from parts.hoist.drum_unit import drum_unit
from parts.model import Section


def jobs_of(design):
    return {job.stem: job for job in jobs(design, Project(Register(drum_unit(design.drum_unit), "КП.01")))}


def words(sheet):
    return " ".join(graphic.text for graphic in sheet.graphics if isinstance(graphic, Text))


def test_every_made_part_has_a_drawing(each_hoist):
    made = {key for key, part in drum_unit(each_hoist.drum_unit).parts().items() if part.section is Section.DETAILS}
    assert set(jobs_of(each_hoist)) == {"3-drum-unit", *made}


@pytest.mark.parametrize("spare", [0, 200])
def test_breaks_hide_no_hub_no_clamp_and_no_end_of_a_groove(each_hoist, spare):
    unit = each_hoist.drum_unit
    kept = [unit.drive_hub.inner_reach, unit.shell.barrel.length - unit.idle_hub.inner_reach]
    kept += [helix.x(turn) for helix in unit.helices for turn in (0, *unit.clamp.turns, helix.turns)]
    assert not [x for gap in drum_gaps(unit, spare) for x in kept if gap.start[0] <= x <= gap.end[0]]


def test_a_single_branch_drum_has_a_right_hand_groove_only(hoist):
    sheet = jobs_of(hoist("single_even"))["drum"].draw()
    assert inspect_sheet(sheet) == []
    assert "Нарезка правая" in words(sheet)
    assert "Нарезка левая" not in words(sheet)


def test_the_open_wheel_is_drawn_as_it_was_calculated(hoist):
    design = hoist("open_gear")
    sheet, pair = jobs_of(design)["drum-drive-hub"].draw(), design.drive.open_pair
    assert inspect_sheet(sheet) == []
    assert f"{pair.hardness:g}…" in words(sheet)
    assert f"z {pair.wheel_teeth} " in words(sheet)

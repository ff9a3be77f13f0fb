"""The general view of the hoist, and the drawings of what stands on its frame."""

from functools import cache

import pytest

from drawing_frames.graphics import Dimension, Text
from drawing_frames.inspection import inspect_sheet, positions
from generator.hoist.mechanism import jobs
from generator.register import Register
from generator.sheets.project import Project
from parts.hoist.mechanism import mechanism


@pytest.fixture(scope="module")
def project(reference):
    return Project(Register(mechanism(reference), "КП.01"))


@pytest.fixture(scope="module")
def drawn(reference, project):
    draws = {job.subject: job.draw for job in jobs(reference, project)}
    return cache(lambda subject: draws[subject]())


@pytest.mark.parametrize("subject", ["hoist", "frame", "cross-sheave"])
def test_sheet_passes_inspection_and_numbers_every_line(drawn, project, subject):
    sheet = drawn(subject)
    assert [str(finding) for finding in inspect_sheet(sheet)] == []
    lines = project.register.lines(project.register.units[subject])
    assert dict(positions(sheet)) == {line.item.key: str(line.position) for line in lines}


def test_general_view_gives_the_lift_and_the_centre_distance(drawn, reference):
    numbers = {each.tag.key: each.number for each in drawn("hoist").graphics if isinstance(each, Dimension)}
    assert numbers["main.lift"] == "8000"
    assert numbers["side.centres 1"] == f"{reference.drive.reducer.centre_distance:g}"


def test_requirements_are_written_for_the_design(drawn):
    text = " ".join(each.text for each in drawn("hoist").graphics if isinstance(each, Text))
    assert "320×1698" in text
    assert "295 Н·м" in text
    assert "15,6 т" in text

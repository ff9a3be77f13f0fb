"""The examples calculate, and their sets build and pass the inspection. `--all-examples` builds all twelve."""

from pathlib import Path

import pytest

from generator import api
from generator.assignment.reference import refreshed

CHECKOUT = Path(__file__).parents[2]
EXAMPLES = sorted((CHECKOUT / "examples").glob("*.yaml"))
ALWAYS_BUILT = ("01-workshop-1t", "09-erection-20t", "12-heavy-bay-50t")


def test_twelve_examples_pass_and_cover_the_range():
    calculations = [api.calculate(api.read_assignment(path)) for path in EXAMPLES]
    assert [each.passed for each in calculations] == [True] * 12
    designs = [each.design for each in calculations]
    assert {design.task.duty_group for design in designs} == {f"M{number}" for number in range(1, 9)}
    assert {1, 50} <= {design.task.load for design in designs}
    assert {(design.reeving.branches, design.reeving.ratio % 2) for design in designs} == {
        (1, 0),
        (1, 1),
        (2, 0),
        (2, 1),
    }
    assert {design.drive.open_pair is None for design in designs} == {True, False}
    assert {each.results()["values"]["hook_block.type"]["value"] for each in calculations} == {"normal", "short"}
    assert set(ALWAYS_BUILT) <= {path.stem for path in EXAMPLES}


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_builds_and_passes_the_inspection(path, tmp_path, request):
    if path.stem not in ALWAYS_BUILT and not request.config.getoption("--all-examples"):
        pytest.skip("built with --all-examples")
    built = api.build(api.read_assignment(path), tmp_path)
    assert (built.passed, built.warnings) == (True, ())
    assert [each.format for each in built.documents if each.folder == "sheets"] == ["А1"] * 5
    assert [str(defect) for defect in api.check(tmp_path)] == []


def test_the_reference_in_the_docs_is_current():
    page = (CHECKOUT / "docs/assignment.md").read_text(encoding="utf-8")
    assert "`drum.wall`" in page
    assert page == refreshed(page), "run: python -m generator.assignment.reference docs/assignment.md"

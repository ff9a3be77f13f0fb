"""Each test spoils a clean set in one way. The faults of single sheets and of solids have tests of their own too."""

import shutil
from dataclasses import replace

import ezdxf
import pytest

from drawing_frames.graphics import Tag
from drawing_frames.output.dxf.records import marks_of
from generator import api
from generator.contents import model_name
from generator.export.step import write_step
from generator.register import Register
from parts.model import Placed
from parts.shapes import at


def found(folder):
    return {(defect.file, defect.kind) for defect in api.check(folder)}


def retype(path, tag, text):
    """Change a text as a CAD program would; None erases it."""
    drawing = ezdxf.readfile(path)
    entity = next(each for each in drawing.modelspace().query("TEXT") if marks_of(each)[0] == tag)
    if text is None:
        entity.destroy()
    else:
        entity.dxf.text = text
    drawing.save()


def remodel(folder, roller, change):
    from roller.drawings import model

    root = model(api.calculate(roller()).design)
    register = Register(root, "РЛ")
    changed = replace(root, children=tuple(change(list(root.children))))
    write_step(
        changed, lambda item: model_name(register.designation(item.key), item.name), folder / "models/assembly.step"
    )


def test_a_fresh_set_is_clean_with_or_without_its_manifest(roller_set):
    assert api.check(roller_set) == []
    shutil.rmtree(roller_set / ".kulman")
    assert api.check(roller_set) == []


def test_the_users_own_drawings_are_left_out(roller_set):
    ezdxf.new().saveas(roller_set / "sheets/mine.dxf")
    assert api.check(roller_set) == []


@pytest.mark.parametrize("file", ["album.pdf", "bom.csv", "models/assembly.step", "models/parts/bush.stl"])
def test_a_missing_file(roller_set, file):
    shutil.rmtree(roller_set / ".kulman")
    (roller_set / file).unlink()
    assert found(roller_set) == {(file, "missing file")}


def test_a_listed_drawing_that_is_gone(roller_set):
    (roller_set / "details/axle.dxf").unlink()
    assert found(roller_set) == {("details/axle.dxf", "missing file"), ("specs/roller.dxf", "drawings disagree")}


def test_a_unit_with_no_specification(roller_set):
    (roller_set / "specs/wheel.dxf").unlink()
    assert found(roller_set) == {("specs/wheel.dxf", "missing file"), ("models/assembly.step", "model disagrees")}


@pytest.mark.parametrize("file", ["sheets/2-details.dxf", "models/assembly.step", "bom.csv"])
def test_a_damaged_file(roller_set, file):
    (roller_set / file).write_bytes(b"\xff damaged\n\n1;2\n")
    assert found(roller_set) == {(file, "unreadable file")}


def test_a_fault_of_one_sheet(roller_set):
    retype(roller_set / "details/axle.dxf", Tag("cell", "material"), None)
    assert found(roller_set) == {("details/axle.dxf", "empty cell")}


@pytest.mark.parametrize("number", ["7", "1", None])
def test_a_wrong_or_missing_position(roller_set, number):
    retype(roller_set / "sheets/1-roller.dxf", Tag("position", "axle"), number)
    assert found(roller_set) == {("sheets/1-roller.dxf", "positions disagree")}


@pytest.mark.parametrize(
    ("cell", "text", "kind"),
    [
        ("count:washer", "2", "model disagrees"),
        ("name:washer", "Шайба 31", "model disagrees"),
        ("format:axle", "А1", "drawings disagree"),
        ("position:washer", "2", "positions disagree"),
    ],
)
def test_a_wrong_cell_of_a_specification(roller_set, cell, text, kind):
    retype(roller_set / "specs/roller.dxf", Tag("cell", cell), text)
    assert ("specs/roller.dxf", kind) in found(roller_set)


def test_a_wrong_count_in_the_bom(roller_set):
    bom = roller_set / "bom.csv"
    bom.write_bytes(bom.read_bytes().replace(b";2;", b";3;"))
    assert [str(defect) for defect in api.check(roller_set)] == [
        "bom.csv: bill of materials disagrees: Шайба 30 ГОСТ 11371-78: 3 listed, 2 in the model"
    ]


def test_a_part_too_many_in_the_model(roller_set, roller):
    remodel(roller_set, roller, lambda children: [*children, Placed(children[-1].item, at(4))])
    assert found(roller_set) == {("specs/roller.dxf", "model disagrees"), ("bom.csv", "bill of materials disagrees")}


def test_solids_that_intersect(roller_set, roller):
    remodel(roller_set, roller, lambda children: [*children[:-1], Placed(children[-1].item, at(70))])
    (defect,) = api.check(roller_set)
    assert (defect.file, defect.kind) == ("models/assembly.step", "solids intersect")
    assert "Шайба" in defect.cause and "Втулка" in defect.cause

import codecs
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator import api
from generator.assignment.values import Measure

CLEAN = """\
kind: hoist
load: 12.5 t
lift_height: 8 m
lift_speed: 12 m/min
duty_group: M5
title_block:
  author: Ёлкин Й.
set:
  drum.wall: 15 mm
"""


def faults(text, overrides=None):
    with pytest.raises(api.InputError) as refusal:
        api.parse_assignment(text, overrides, source="a.yaml")
    return refusal.value.faults


def test_figures_come_in_the_units_of_their_keys():
    assignment = api.parse_assignment(CLEAN)
    task = assignment.form.task()
    assert (task.load, task.lift_height, task.lift_speed, task.duty_group) == (12.5, 8, 12, "M5")
    assert assignment.pins == {"drum.wall": 15}


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("12.5 t", "12,5 т"),
        ("12.5 t", "12,5Т."),
        ("12.5 t", "12 500 кг"),
        ("12.5 t", "12\u00a0500\u202fkg"),
        ("12.5 t", "122.625 кН"),
        ("12.5 t", "12,5 тс"),
        ("load: ", "load:"),
        ("load: ", "LOAD :\t"),
        ("8 m", "8000 мм"),
        ("8 m", "8"),
        ("12 m/min", "0,2 м/с"),
        ("12 m/min", "0.2 м/сек"),
        ("12 m/min", "12 м / мин"),
        ("M5", "м5"),
        ("hoist", "Hoist"),
        ("  drum.wall: 15 mm", "\tDrum.Wall: 1,5 см"),
        ("Й", "И\u0306"),
    ],
)
def test_other_spellings_mean_the_same(clean, typed):
    assert api.parse_assignment(CLEAN.replace(clean, typed)) == api.parse_assignment(CLEAN)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_files_from_notepad_read_the_same(tmp_path, encoding, line_end):
    path = tmp_path / "assignment.yaml"
    path.write_bytes(CLEAN.replace("12.5 t", "12,5 т").replace("\n", line_end).encode(encoding))
    assert api.read_assignment(path) == api.parse_assignment(CLEAN)


def test_text_that_yaml_would_convert_stays_text():
    typed = CLEAN.replace("  author: Ёлкин Й.", "  author: No\n  group: 0412\n  designation: 01.10")
    title = api.parse_assignment(typed).form.title_block
    assert (title.author, title.group, title.designation) == ("No", "0412", "01.10")


def test_decimal_commas_survive_in_braces():
    typed = CLEAN + "load_spectrum:\n  - {load: 1, time: 0,25}\n  - {load: 0,5, time: 75 %}\n"
    assert api.parse_assignment(typed).form.task().load_spectrum == ((1, 0.25), (0.5, 0.75))


@pytest.mark.parametrize(
    ("clean", "typed", "line", "key", "words"),
    [
        ("12.5 t", "500 t", 2, "load", "out of range; allowed: 1 to 50 t"),
        ("12.5 t", "12.5", 2, "load", "needs a unit: 12.5 t or 12.5 kN?"),
        ("12.5 t", "12.5 m", 2, "load", "measures length"),
        ("12.5 t", "12.5 пуд", 2, "load", "not a known unit"),
        ("12.5 t", ".nan", 2, "load", "not a number"),
        ("12.5 t", "1e999 t", 2, "load", "not a number"),
        ("12.5 t", "1 2 t", 2, "load", "not a number"),
        ("12.5 t", "[1, 2]", 2, "load", "single value"),
        ("12.5 t", "", 2, "load", "has no value"),
        ("12 m/min", "0.2", 4, "lift_speed", "needs a unit: 0.2 m/s?"),
        ("M5", "M9", 5, "duty_group", "allowed: M1, M2"),
        ("hoist", "hoyst", 1, "kind", "did you mean hoist?"),
        ("author", "autor", 7, "title_block: autor", "did you mean author?"),
        ("Ёлкин Й.", "я" * 99, 7, "title_block: author", "do not fit"),
        ("drum.wall", "drum.wal", 9, "set: drum.wal", "did you mean drum.wall?"),
        ("15 mm", "15 kW", 9, "set: drum.wall", "measures power"),
        ("drum.wall: 15 mm", "reeving.ratio: 2.5", 9, "set: reeving.ratio", "whole number"),
        ("  drum.wall", "drum.wall", 9, "drum.wall", "goes under `set:`"),
        ("duty_group: M5", "duty_group: M5\nLoad: 5 t", 6, "load", "twice, first on line 2"),
        ("M5", "M5\nload_spectrum:\n- {load: 1, time: 0.5}", 6, "load_spectrum", "sum to 0.5"),
        ("M5", "M5\nload_spectrum:\n- {load: 1}", 7, "load_spectrum: item 1: time", "is missing"),
        ("M5", "M5\nload_spectrum: 5", 6, "load_spectrum", "must be a list"),
        ("M5", "M5\ndrawings: line", 6, "drawings", "allowed keys: pictorial, font"),
        ("M5", "M5\ndrawings: {pictorial: wire}", 6, "drawings: pictorial", "allowed: shaded, line"),
        ("8 m", "[8 m", 3, "", "broken YAML"),
        ("8 m", '"8 m', 3, "", "broken YAML"),
        ("8 m", "*load", 3, "", "alias"),
        ("8 m", "[" * 500, 3, "", "nested deeper"),
        ("8 m", "8\x01 m", 3, "", "control character"),
        ("duty_group: M5\n", "", None, "duty_group", "is missing; allowed: M1"),
    ],
)
def test_a_fault_names_its_line_key_and_what_is_allowed(clean, typed, line, key, words):
    (fault,) = faults(CLEAN.replace(clean, typed))
    assert (fault.source, fault.line, fault.key) == ("a.yaml", line, key)
    assert words in fault.problem


def test_all_faults_come_at_once_in_the_order_of_the_file():
    found = faults(CLEAN.replace("15 mm", "x").replace("8 m", "80 m").replace("M5", "M0"))
    assert [fault.line for fault in found] == [3, 5, 9]
    assert str(found[0]) == "a.yaml, line 3: lift_height: '80 m' is out of range; allowed: 3 to 40 m"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "no `key: value` lines"),
        (b"#" * 1_000_001, "over 1 MB"),
        (codecs.BOM_UTF16_LE + b"k", "not text in UTF-8"),
        (CLEAN.encode("cp866"), "line 7: this is not text in UTF-8"),
        (CLEAN.encode() + b"\xff", "line 10: this is not text in UTF-8"),
        (None, "no such file"),
    ],
    ids=["empty", "huge", "cut short", "DOS code page", "stray byte", "missing"],
)
def test_files_that_are_no_assignment_are_refused(tmp_path, content, words):
    path = tmp_path / "a.yaml"
    if content is not None:
        path.write_bytes(content)
    with pytest.raises(api.InputError, match=words):
        api.read_assignment(path)


def test_overrides_reach_keys_sections_and_pins():
    changes = {"load": "16 т", "title_block.group": "ПТ-41", "drum.wall": "18 mm", "set.reeving.ratio": "3"}
    assignment = api.parse_assignment(CLEAN, changes)
    assert (assignment.form.load, assignment.form.title_block.group) == (16, "ПТ-41")
    assert assignment.pins == {"drum.wall": 18, "reeving.ratio": 3}


def test_a_bad_override_is_not_blamed_on_the_file():
    (fault,) = faults(CLEAN, {"load": "99 t"})
    assert (fault.source, fault.line, fault.key) == ("--set", None, "load")


def test_the_assignment_in_the_results_reads_back_the_same():
    original = api.demo_assignment()
    recorded = json.dumps(api.calculate(original).results()["assignment"], ensure_ascii=False)
    assert api.parse_assignment(recorded, name=original.name) == original


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.text("0123456789.,eE+- тtкгkN/*%\u00a0²−", max_size=12))
def test_any_text_is_a_load_in_range_or_a_refusal(text):
    try:
        assert 1 <= Measure("t", 1, 50, weighable=True).read(text) <= 50
    except ValueError as refusal:
        assert str(refusal).endswith("allowed: 1 to 50 t")


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.integers(0, len(CLEAN)), st.integers(0, 12), st.text(":-[]{},&*!|>?#'\"%\n\t я1", max_size=6))
def test_a_mangled_file_is_read_or_refused_with_a_cause(start, length, junk):
    try:
        assert api.parse_assignment(CLEAN[:start] + junk + CLEAN[start + length :]).kind == "hoist"
    except api.InputError as refusal:
        assert refusal.faults
        assert all(fault.problem for fault in refusal.faults)

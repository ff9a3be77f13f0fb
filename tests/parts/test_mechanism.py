"""The whole hoist's model: what stands on the frame is sound, and clear of everything else."""

import math
from collections import Counter
from dataclasses import replace

import pytest

from calc.hoist.layout.rope_path import rope_path
from generator.inspection.models import LOOSE, inspect_item
from parts.hoist.drum_unit.hubs import DRIVE_KEY
from parts.hoist.mechanism import mechanism
from parts.model import Placed, Section


def without(unit, *keys):
    return replace(unit, children=tuple(child for child in unit.children if child.item.key not in keys))


def test_a_key_always_means_the_same_part(each_hoist):
    root = mechanism(each_hoist)
    parts = root.parts()
    for each in root.occurrences():
        first = parts[each.part.key]
        assert (each.part.name, each.part.features, each.part.marks) == (first.name, first.features, first.marks)


def test_model_has_the_sheaves_of_the_reeving(each_hoist):
    reeving = each_hoist.reeving
    sheaves = Counter(o.path[0] for o in mechanism(each_hoist).occurrences() if o.part.key in ("sheave", "equaliser"))
    assert sheaves.pop("hook-block") == reeving.block_sheaves
    on_frame_equaliser = reeving.branches == 2 and not reeving.ends_on_block
    assert sheaves.total() == reeving.upper_sheaves + on_frame_equaliser


def test_every_hole_of_every_seat_has_its_bolt(each_hoist):
    layout, root = each_hoist.layout, mechanism(each_hoist)
    bolts = {
        tuple(round(value, 3) for value in child.location.toTuple()[0][:2])
        for child in root.children
        if getattr(child.item, "section", None) is Section.STANDARD and child.item.name.startswith(("Болт", "Винт"))
    }
    holes = {(round(x, 3), round(y, 3)) for seat in (*layout.seats, layout.trip.seat) for x, y in seat.footing.holes}
    assert holes <= bolts


def test_rope_is_one_solid_of_its_length_and_diameter(reference):
    hanging, rope = reference.layout.hanging, mechanism(reference).parts()["rope"]
    length = sum(piece.length for piece in rope_path(hanging.rope_start, hanging.wraps, hanging.rope_end))
    section = math.pi * 14**2 / 4
    assert rope.body.Volume() == pytest.approx(section * length, rel=1e-4)
    assert rope.true_body.isValid()
    assert len(rope.true_body.Solids()) == 1
    assert 0.9 * reference.rope_length < rope.true_body.Volume() / section / 1000 < reference.rope_length


def test_units_on_the_frame_are_valid_held_and_clear(hoist):
    """The drum unit and the hook block have their own tests, and the examples are inspected whole."""
    root = without(mechanism(hoist("single_even")), "drum-unit", "hook-block", "rope")
    assert [str(defect) for defect in inspect_item(root)] == []


def test_pinion_meshes_with_the_wheel_under_its_hood(hoist):
    root = mechanism(hoist("open_gear"))
    pair = [Placed(o.part, o.location) for o in root.occurrences() if o.part.key.startswith(("open-", DRIVE_KEY))]
    assert len(pair) == 3
    assert [str(d) for d in inspect_item(replace(root, children=tuple(pair))) if d.kind != LOOSE] == []

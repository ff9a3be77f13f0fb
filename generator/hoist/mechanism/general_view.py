"""The general view of the hoist."""

import math
from dataclasses import replace

from calc.hoist.design import HoistDesign
from calc.hoist.layout.floating_shaft import MOTOR_END
from drawing_frames.layout.drawing import Figure
from drawing_frames.sheet import Sheet
from drawing_frames.views.scene import FRONT, LEFT, TOP, Body, Gap, Window
from generator.hoist.mechanism import texts
from generator.hoist.mechanism.overall import overall_sizes
from generator.hoist.mechanism.sizes import general_sizes, lift_height
from generator.hoist.schemes import kinematic_scheme, reeving_scheme
from generator.sheets.assembly import AssemblySheet
from generator.sheets.project import Project
from parts.hoist.drum_unit.pedestal import HOUSING_KEY
from parts.model import Assembly, Placed, Section
from parts.shapes import at
from parts.standard.fasteners import bolt
from parts.standard.keys import key

# How much a section shows: in lengths of the hub, and in diameters of the bolt.
_PAST_HUB, _ROUND_BOLT = 1.4, 1.4
# On paper, in millimetres.
_SECTION_SIZE, _JOINT_SIZE = 70, 42
# Parts of the units that are shut inside others.
_ENCLOSED = ("*-ring", "*-sleeve", "*-spacer*", "*gasket*")
_IN_PLAN = ("motor", "reducer", "brake*", "coupling-*", "floating-shaft", "drum-unit", "upper-sheaves", "cross-sheave")


def general_view(project: Project, unit: Assembly, design: HoistDesign) -> Sheet:
    sheet = AssemblySheet(project, replace(unit, features=(*overall_sizes(unit, design), *general_sizes(design))), "ВО")
    left_out = _too_small(unit)
    lowered, gap = _lowered_hook(unit, design)
    main = sheet.view(FRONT, without=left_out, extra=[lowered], gaps=[gap], shows=("main.*", "overall.length", "rope"))
    sheet.view(LEFT, beside=main, without=left_out, shows=("side.*", "overall.width", "overall.height"))
    plan = sheet.view(TOP, beside=main, without=(*left_out, "hook-block"), shows=("mounting.*", "plan.*", *_IN_PLAN))
    _coupling(sheet, plan, unit, design)
    _bolted_joint(sheet, main, design)
    sheet.block("kinematic scheme", kinematic_scheme(design))
    sheet.block("reeving scheme", reeving_scheme(design))
    sheet.block("list of units", texts.list_of_units(project.register.lines(unit)))
    sheet.characteristic(texts.characteristic(design))
    sheet.require(*texts.requirements(design, sheet.position))
    return sheet.finish()


def _too_small(unit: Assembly) -> tuple[str, ...]:
    """The units' own fasteners, bearings and seals, which their assembly drawings show."""
    numbered = {child.item.key for child in unit.children}
    standard = {key for key, part in unit.parts().items() if part.section is Section.STANDARD}
    return (*sorted(standard - numbered), *_ENCLOSED)


def _lowered_hook(unit: Assembly, design: HoistDesign) -> tuple[Body, Gap]:
    """The hook at the bottom of its lift, and the stretch between its two places that the view leaves out."""
    hook = next(each for each in unit.occurrences() if each.part.key == "hook")
    block, (x, y, z), lift = design.hook_block, design.layout.hanging.block_at, lift_height(design)
    phantom = Body(hook.part.body, "lowered hook", "", at(z=-lift) * hook.location, phantom=True)
    margin = block.hook.body.bowl / 4
    gap = Gap((x, y, z - block.depth_below_axle - margin), (x, y, z - lift + block.bowl_z + block.hook.body.bowl / 2))
    return phantom, gap


def _coupling(sheet: AssemblySheet, plan: Figure, unit: Assembly, design: HoistDesign) -> None:
    """The motor's coupling, cut to show the floating shaft's key and the fits."""
    line, height, row = design.layout.motor_line, design.layout.axis_height, design.drive.motor_coupling
    start = line.motor_tip - line.side * _PAST_HUB * row.hub_length
    end, radius = line.motor_tip + line.side * design.drive.motor.frame.shaft_length, row.outer_diameter / 2 + 1
    coupling = next(child.item.key for child in unit.children if _is_motor_coupling(child, line.motor_tip))
    shaft_key = design.layout.floating_shaft[MOTOR_END].key
    assert shaft_key is not None
    sheet.section(
        plan,
        (line.motor_tip, line.y, height),
        FRONT,
        faces_only=False,
        window=Window((start, line.y, height - radius), (end, line.y, height + radius)),
        size=_SECTION_SIZE,
        opened=(coupling,),
        only=(coupling, "motor", "floating-shaft", key(shaft_key).key),
        shows=("coupling.*", key(shaft_key).key),
    )


def _bolted_joint(sheet: AssemblySheet, main: Figure, design: HoistDesign) -> None:
    """Every unit is bolted down like the drum's pedestal."""
    seat = design.layout.seats_of("drum")[-1]
    (x, y), joint = seat.footing.holes[0], seat.footing.joint
    reach = _ROUND_BOLT * joint.bolt.diameter
    top, bottom = seat.top + joint.grip + reach, seat.top - seat.plate - reach / 2
    fastener = bolt(joint.bolt).key
    sheet.section(
        main,
        (x, y, seat.top),
        LEFT,
        faces_only=False,
        window=Window((x, y - 2 * reach, bottom), (x, y + reach, top)),
        size=_JOINT_SIZE,
        only=("frame", HOUSING_KEY, "spring-washer-*", fastener),
        shows=("joint.*", fastener),
    )


def _is_motor_coupling(child: Placed, motor_tip: float) -> bool:
    return child.item.key.startswith("coupling-") and math.isclose(child.location.toTuple()[0][0], motor_tip)

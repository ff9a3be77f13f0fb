"""The general view of the hoist."""

from dataclasses import replace

from calc.hoist.design import HoistDesign
from drawing_frames.layout.drawing import Figure
from drawing_frames.sheet import Sheet
from drawing_frames.views.scene import FRONT, LEFT, TOP, Body, Gap, Window
from generator.hoist.mechanism import texts
from generator.hoist.mechanism.overall import overall_sizes
from generator.hoist.mechanism.sizes import general_sizes, lift_height
from generator.hoist.schemes import kinematic_scheme, reeving_scheme
from generator.sheets.assembly import AssemblySheet
from generator.sheets.project import Project
from parts.model import Assembly, Section
from parts.shapes import at
from parts.standard.keys import key

# Parts of the units that are shut inside others.
_ENCLOSED = ("*-ring", "*-sleeve", "*-spacer*", "*gasket*")
# What stands out furthest is one of these.
_OUTERMOST = ("frame", "motor", "reducer", "brake", "open-pair-hood", "hook", "drum", "sheave", "equaliser")


def general_view(project: Project, unit: Assembly, design: HoistDesign) -> Sheet:
    outermost = (each for each in unit.occurrences() if set(each.path) & set(_OUTERMOST))
    sheet = AssemblySheet(project, replace(unit, features=(*overall_sizes(outermost), *general_sizes(design))), "ВО")
    left_out = _too_small(unit)
    lowered, gap = _lowered_hook(unit, design)
    main = sheet.view(FRONT, without=left_out, shows=("main.*", "overall.length", "overall.height"))
    sheet.view(LEFT, beside=main, without=left_out, extra=[lowered], gaps=[gap], shows=("side.*", "overall.width"))
    plan = sheet.view(TOP, beside=main, without=(*left_out, "hook-block"), shows=("plan.*",))
    _coupling(sheet, plan, design)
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


def _coupling(sheet: AssemblySheet, plan: Figure, design: HoistDesign) -> None:
    layout, line, coupling = design.layout, design.layout.motor_line, design.drive.motor_coupling
    reach, radius = 1.3 * coupling.hub_length, 0.55 * coupling.outer_diameter
    ends = line.motor_tip - line.side * reach, line.motor_tip + line.side * 1.1 * design.drive.motor.frame.shaft_length
    window = Window((ends[0], line.y, layout.axis_height - radius), (ends[1], line.y, layout.axis_height + radius))
    shaft_key = key(layout.floating_shaft.key).key
    sheet.section(
        plan,
        (line.motor_tip, line.y, layout.axis_height),
        FRONT,
        faces_only=False,
        window=window,
        size=60,
        opened=(
            "coupling-*",
            *(
                k
                for k in [
                    f"coupling-{design.drive.motor.frame.shaft_diameter:g}-{layout.floating_shaft.end_diameter:g}"
                ]
            ),
        ),
        only=("coupling-*", "motor", "floating-shaft", shaft_key),
        shows=("coupling.*", shaft_key),
    )

"""The hook block's assembly drawing."""

from calc.catalogues.fasteners import Bolt
from calc.hoist.hook_block import HookBlock
from drawing_frames.layout.drawing import Figure
from drawing_frames.sheet import Sheet
from drawing_frames.views.scene import FRONT, LEFT, TOP, Camera, Cut, Window
from generator.sheets.assembly import AssemblySheet
from generator.sheets.numbers import decimal
from generator.sheets.project import Project
from parts.model import Assembly
from parts.standard import fasteners
from parts.standard.bearings import bearing

# The crane safety rules test with these shares of the rated load.
_STATIC_TEST, _DYNAMIC_TEST = 1.25, 1.1
# Looks down, and keeps the side view's left and right.
_DOWN_ON_SIDE = Camera((0, 0, -1), (1, 0, 0))


def assembly_drawing(project: Project, unit: Assembly, design: HookBlock) -> Sheet:
    sheet = AssemblySheet(project, unit)
    main = sheet.view(FRONT, cuts=(Cut((0, 0, 0)), _grease_passage(design)))
    side = sheet.view(LEFT, beside=main, cuts=(_sheave_face(design),))
    _sheave_hub(sheet, main, design)
    _keeper(sheet, side, design)
    _tie(sheet, side, design)
    _latch(sheet, main, design)
    sheet.section(main, (0, 0, design.bowl_z), TOP, only=("hook",), shows=("section.*",))
    sheet.characteristic(_characteristic(design))
    sheet.require(*_requirements(sheet, design))
    return sheet.finish()


def _grease_passage(design: HookBlock) -> Cut:
    """The axle, broken out from its right end to the nearest sheave."""
    start, radius = design.sheave_xs[-1] - design.sheave.bearing.width, design.sheave.bore / 2
    window = Window((start, 0, -0.5 * radius), (design.width / 2, 0, 1.2 * radius))
    return Cut((0, 0, 0), window=window, opened=("sheave-axle",))


def _sheave_hub(sheet: AssemblySheet, main: Figure, design: HookBlock) -> None:
    sheave = design.sheave
    centre = (design.sheave_xs[-1], 0, (sheave.bore + sheave.hub.diameter) / 4)
    parts = ("sheave-cover", "sheave-sleeve", "sheave-ring", "felt-ring-*", bearing(sheave.bearing).key)
    sheet.enlarge(main, centre, 0.62 * sheave.width, size=115, shows=(*parts, _key(sheave.cover.joint.bolt)))


def _sheave_face(design: HookBlock) -> Cut:
    """The guard broken away over a quarter of the first sheave, down to its bearing's balls."""
    sheave, reach = design.sheave, design.guard.diameter
    x = design.sheave_xs[0] - (sheave.bearing_span - sheave.bearing.width) / 2
    return Cut((x, 0, 0), window=Window((x, -reach, -0.12 * sheave.bore), (x, 0.12 * sheave.bore, reach)))


def _keeper(sheet: AssemblySheet, side: Figure, design: HookBlock) -> None:
    keeper = design.keeper
    z, reach = -keeper.bolt_line(design.sheave.bore), 0.6 * keeper.length
    window = Window((-design.width / 2, -reach, z), (-design.row.length / 2 + 2, reach, z))
    shows = ("keeper-plate", _key(keeper.joint.bolt))
    only = ("strap", "cheek", "spring-washer-*", *shows)
    sheet.section(
        side, (-design.wall_x, 0, z), _DOWN_ON_SIDE, window=window, faces_only=False, size=90, shows=shows, only=only
    )


def _tie(sheet: AssemblySheet, side: Figure, design: HookBlock) -> None:
    tie, (y, z) = design.guard.tie, design.guard.tie_points[0]
    shoulder, reach = -design.row.length / 2, 1.1 * tie.diameter
    window = Window((shoulder - 1.5 * tie.end, y - reach, z), (shoulder + reach, y + reach, z))
    shows = ("tie", fasteners.nut(tie.thread.diameter).key)
    only = ("cheek", "spring-washer-*", *shows)
    sheet.section(
        side, (shoulder, y, z), _DOWN_ON_SIDE, window=window, faces_only=False, size=45, shows=shows, only=only
    )


def _latch(sheet: AssemblySheet, main: Figure, design: HookBlock) -> None:
    latch = design.latch
    (x, z), reach = latch.pivot, latch.bolt.length
    z += design.bowl_z
    window = Window((x - 1.8 * latch.radius, -reach, z), (x + 2 * latch.back, reach, z))
    shows = (_key(latch.bolt),)
    only = ("hook", "latch", fasteners.nut(latch.bolt.diameter).key, *shows)
    sheet.section(
        main, (x, 0, z), TOP, window=window, faces_only=False, size=60, opened=("hook",), shows=shows, only=only
    )


def _key(bolt: Bolt) -> str:
    return fasteners.bolt(bolt).key


def _characteristic(design: HookBlock) -> list[tuple[str, str]]:
    duty = design.duty
    return [
        ("Грузоподъёмность, т", decimal(duty.load)),
        ("Группа режима механизма", duty.duty_group),
        ("Кратность полиспаста", str(duty.ratio)),
        ("Число блоков", str(duty.sheaves)),
        ("Диаметр каната, мм", decimal(duty.rope_diameter)),
        ("Диаметр блока по оси каната, мм", decimal(duty.sheave_diameter)),
        ("Номер крюка по ГОСТ 6627-74", str(design.hook.body.number)),
    ]


def _requirements(sheet: AssemblySheet, design: HookBlock) -> list[str]:
    load, position = design.duty.load, sheet.position
    turning = "Блоки" if design.duty.sheaves > 1 else "Блок"
    swinging = "" if design.short else f", траверса поз. {position('crosshead')} — качаться в серьгах"
    return [
        f"{turning} поз. {position('sheave')} и крюк поз. {position('hook')} должны вращаться от руки без "
        f"заеданий{swinging}.",
        "Подшипники заполнить смазкой Литол-24 ГОСТ 21150-2017 на 2/3 свободного объёма. Войлочные кольца "
        "пропитать маслом.",
        f"Замок поз. {position('latch')} должен закрывать зев под собственным весом.",
        f"Испытать статически грузом {decimal(_STATIC_TEST * load, 3)} т в течение 10 мин, динамически — грузом "
        f"{decimal(_DYNAMIC_TEST * load, 3)} т.",
        f"Щёки поз. {position('cheek')} окрасить эмалью ПФ-115 ГОСТ 6465-76: жёлтой с чёрными полосами.",
    ]

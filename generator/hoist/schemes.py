"""The hoist's kinematic and reeving schemes. They are not to scale: every figure here is in millimetres on paper."""

from calc.elements.spur_pair import SpurPair
from calc.hoist.design import HoistDesign, Reeving
from drawing_frames.graphics import Graphic, Pen, Point, Text
from drawing_frames.lettering.metrics import text_width
from drawing_frames.schemes import symbols
from drawing_frames.schemes.figure import Figure
from generator.sheets.numbers import counted, decimal

# The kinematic scheme is a plan: the reducer's middle plane is x = 0, and its output shaft y = 0.
_WALL, _STAGE = 14, 6  # from the middle plane to a wall, and to a stage
_FAST_PINION, _FAST_WHEEL, _SLOW_PINION, _SLOW_WHEEL = 4, 10, 5, 14
_MIDDLE_Y = _SLOW_WHEEL + _SLOW_PINION
_INPUT_Y = _MIDDLE_Y + _FAST_WHEEL + _FAST_PINION
_CASE_GAP = 3
# Along the fast shaft, from the reducer's middle plane.
_PULLEY, _FIRST_HUB, _SECOND_HUB, _MOTOR_FACE = 25, 37, 57, 66
_BRAKE_ROOM = 11
_PULLEY_RADIUS, _HUB_RADIUS, _MOTOR_RADIUS, _MOTOR_LENGTH = 7, 4, 8, 24
_NUMBERS_Y = _INPUT_Y + 13
_DRUM_START, _DRUM_END, _DRUM_RADIUS, _PEDESTAL = 31, 81, 10, 7
_SOCKET, _RIM_RADIUS = 20, 7
_OPEN_PINION, _OPEN_WHEEL = 5, 16
_PLAIN_END, _PLAIN_MIDDLE = 4, 10

# The reeving is spread out flat: the first fall is x = 0, and the block's axle y = 0.
_WIDEST_FALL_PITCH, _WIDEST_REEVING = 16, 150
_UPPER_AXLE_Y, _WINDER_Y, _WINDER_RADIUS = 27, 50, 6
_WINDER_OVERHANG = 21
_UNDER_SHEAVE = 4
_HOOK_RADIUS, _SLING, _LOAD_HEIGHT = 3, 6, 8


def kinematic_scheme(design: HoistDesign) -> list[Graphic]:
    figure = Figure("Схема кинематическая", legend_width=140)
    side = -1 if design.layout.arrangement == "opposite" else 1
    _motor_line(figure, design, side)
    _reducer(figure, design, side)
    axis = _open_pair(figure, design.drive.open_pair) if design.drive.open_pair else _toothed_end(figure)
    _drum(figure, design, axis)
    return figure.finish()


def reeving_scheme(design: HoistDesign) -> list[Graphic]:
    figure = Figure("Схема запасовки каната")
    reeving = design.reeving
    pitch = min(_WIDEST_FALL_PITCH, _WIDEST_REEVING / reeving.falls)
    _winder(figure, reeving, pitch)
    _falls(figure, reeving, pitch)
    _sheaves(figure, reeving, pitch)
    _hook_block(figure, design, pitch)
    return figure.finish()


def _motor_line(figure: Figure, design: HoistDesign, side: int) -> None:
    drive, y, depth, outboard = design.drive, _INPUT_Y, symbols.sleeve_depth(), design.layout.outboard_brake
    pulley = -_PULLEY if outboard else _PULLEY
    far_end = pulley - symbols.PULLEY_WIDTH / 2 if outboard else -_WALL - _CASE_GAP
    # With the brake gone from between them, the coupling moves up to the reducer.
    first, second, face = (x - outboard * _BRAKE_ROOM for x in (_FIRST_HUB, _SECOND_HUB, _MOTOR_FACE))
    figure.add(
        symbols.motor((side * face, y), _MOTOR_LENGTH, _MOTOR_RADIUS, side),
        symbols.shaft(side * (second + depth), side * face, y),
        symbols.gear_coupling((side * second, y), _HUB_RADIUS, -side),
        symbols.shaft(side * first, side * second, y),
        symbols.gear_coupling((side * first, y), _HUB_RADIUS, side),
        symbols.shoe_brake((side * pulley, y), _PULLEY_RADIUS),
        symbols.shaft(side * far_end, side * (first - depth), y),
    )
    sleeve, coupling = _HUB_RADIUS + symbols.GAP, drive.brake_coupling.name
    for name, x, rise in (
        (f"электродвигатель {drive.motor_designation}", face + _MOTOR_LENGTH / 2, _MOTOR_RADIUS - 2.5),
        (f"муфта зубчатая {drive.motor_coupling.name}", second + 1, sleeve),
        ("вал промежуточный", (first + second) / 2 + 1, 0),
        (f"муфта зубчатая {coupling}" if outboard else f"муфта {coupling} с тормозным шкивом", first + 1, sleeve),
        (f"тормоз {drive.brake_designation}", pulley + symbols.PULLEY_WIDTH / 2, _PULLEY_RADIUS / 2),
    ):
        figure.label(name, (side * x, y + rise), (side * (x + 3), _NUMBERS_Y))


def _reducer(figure: Figure, design: HoistDesign, side: int) -> None:
    top, beyond = _INPUT_Y + _FAST_PINION + _CASE_GAP, _WALL + _CASE_GAP
    figure.add(
        symbols.housing(-_WALL, -_SLOW_WHEEL - _CASE_GAP, _WALL, top, (0, _MIDDLE_Y, _INPUT_Y)),
        symbols.wheel((-_STAGE, _INPUT_Y), _FAST_PINION),
        symbols.wheel((-_STAGE, _MIDDLE_Y), _FAST_WHEEL),
        symbols.shaft(-beyond, beyond, _MIDDLE_Y),
        symbols.wheel((_STAGE, _MIDDLE_Y), _SLOW_PINION),
        symbols.wheel((_STAGE, 0), _SLOW_WHEEL),
    )
    figure.label(f"редуктор {design.drive.reducer_designation}", (0, top), (side * 3, _NUMBERS_Y))


def _toothed_end(figure: Figure) -> float:
    """Draws what joins the reducer to the drum, and gives the y of the drum's axis."""
    figure.add(
        symbols.shaft(-_WALL - _CASE_GAP, _SOCKET, 0),
        symbols.toothed_socket((_SOCKET, 0), _RIM_RADIUS, _DRUM_START - _SOCKET),
        symbols.shaft(_SOCKET + _CASE_GAP, _DRUM_START, 0),
    )
    ring = (_DRUM_START - 5, -_RIM_RADIUS - symbols.GAP)
    figure.label("венец зубчатый", ring, (ring[0] + 3, -_DRUM_RADIUS - 8))
    return 0


def _open_pair(figure: Figure, pair: SpurPair) -> float:
    """Draws the pair and the pedestal behind it, and gives the y of the drum's axis."""
    x, axis = _DRUM_START - symbols.GEAR_WIDTH / 2, -_OPEN_PINION - _OPEN_WHEEL
    pedestal = x - _PEDESTAL
    figure.add(
        symbols.shaft(-_WALL - _CASE_GAP, _DRUM_START, 0),
        symbols.wheel((x, 0), _OPEN_PINION),
        symbols.wheel((x, axis), _OPEN_WHEEL),
        symbols.shaft(pedestal - _CASE_GAP - 1, _DRUM_START, axis),
        symbols.bearing((pedestal, axis), fixed=True),
    )
    name = f"передача открытая: m = {decimal(pair.module)} мм, z₁ = {pair.pinion_teeth}, z₂ = {pair.wheel_teeth}"
    figure.label(name, (x, _OPEN_PINION / 2 + 0.5), (x + 8, _OPEN_PINION + 4))
    return axis


def _grooves(start: float, end: float, branches: int) -> tuple[tuple[float, float], ...]:
    first, last, middle = start + _PLAIN_END, end - _PLAIN_END, (start + end) / 2
    if branches == 1:
        return ((first, last),)
    return (first, middle - _PLAIN_MIDDLE / 2), (last, middle + _PLAIN_MIDDLE / 2)


def _drum(figure: Figure, design: HoistDesign, axis: float) -> None:
    pedestal, below = _DRUM_END + _PEDESTAL, axis - _DRUM_RADIUS - 8
    figure.add(
        symbols.drum(
            _DRUM_START, _DRUM_END, axis, _DRUM_RADIUS, _grooves(_DRUM_START, _DRUM_END, design.reeving.branches)
        ),
        symbols.shaft(_DRUM_START, pedestal + _CASE_GAP + 1, axis),
        symbols.bearing((pedestal, axis), fixed=True),
    )
    middle = (_DRUM_START + _DRUM_END) / 2
    name = f"барабан ⌀{decimal(design.drum.barrel.diameter)}"
    figure.label(name, (middle, axis - _DRUM_RADIUS), (middle + 3, below))
    figure.label("опора барабана", (pedestal, axis - symbols.GAP), (pedestal - 3, below))


def _winder(figure: Figure, reeving: Reeving, pitch: float) -> None:
    """The drum, with each branch leaving the inner end of its groove."""
    last = (reeving.falls - 1) * pitch if reeving.branches == 2 else 0
    start, end = -_WINDER_OVERHANG, last + (_WINDER_OVERHANG if reeving.branches == 2 else _PLAIN_END)
    grooves = ((start + _PLAIN_END, 0), (end - _PLAIN_END, last))[: reeving.branches]
    figure.add(
        symbols.drum(start, end, _WINDER_Y, _WINDER_RADIUS, grooves),
        symbols.line((start - 3, _WINDER_Y), (end + 3, _WINDER_Y), pen=Pen.CENTRE),
    )
    under = _WINDER_Y - _WINDER_RADIUS
    figure.label("барабан", (start + 10, under), (start + 7, under - 9))


def _falls(figure: Figure, reeving: Reeving, pitch: float) -> None:
    last = reeving.falls - 1
    for fall in range(reeving.falls):
        from_drum = fall == 0 or (fall == last and reeving.branches == 2)
        top = _WINDER_Y - _WINDER_RADIUS if from_drum else _UPPER_AXLE_Y
        bottom = _frame_y(pitch) if fall == last and reeving.falls % 2 else 0
        figure.add(symbols.line((fall * pitch, bottom), (fall * pitch, top), pen=Pen.THIN))
    name = f"канат: {counted(reeving.falls, 'ветвь', 'ветви', 'ветвей')}, кратность {reeving.ratio}"
    figure.label(name, (0, _UPPER_AXLE_Y - 10), (-8, _UPPER_AXLE_Y - 6))


def _frame_y(pitch: float) -> float:
    return -pitch / 2 - _UNDER_SHEAVE


def _sheaves(figure: Figure, reeving: Reeving, pitch: float) -> None:
    """One between each two falls: on the block, on the frame, on the block, and so on."""
    radius, named = pitch / 2, set()
    for gap in range(reeving.falls - 1):
        upper = gap % 2 == 1
        x, y = (gap + 0.5) * pitch, _UPPER_AXLE_Y if upper else 0
        figure.add(symbols.sheave((x, y), radius))
        if upper:
            figure.add(symbols.hanger((x, y), radius + 3))
        else:
            figure.add(symbols.line((x, y), (x, _frame_y(pitch))))
        if reeving.equaliser_diameter and gap == reeving.ratio - 1:
            name = f"блок уравнительный ⌀{decimal(reeving.equaliser_diameter)}"
        else:
            name = f"блок {'верхний' if upper else 'подвески'} ⌀{decimal(reeving.sheave_diameter)}"
        if name not in named:
            named.add(name)
            # Between a sheave's own two falls nothing else is drawn.
            inside, elbow = (y - 0.6 * radius, y - radius - 9) if upper else (y + 0.6 * radius, y + radius + 3)
            figure.label(name, (x - 0.5 * radius - 1, inside), (x - 2.5, elbow))


def _hook_block(figure: Figure, design: HoistDesign, pitch: float) -> None:
    reeving, y = design.reeving, _frame_y(pitch)
    last = (reeving.falls - 1) * pitch
    start, end = pitch / 2, last if reeving.falls % 2 else last - pitch / 2
    middle = last / 2
    if start < end:
        figure.add(symbols.shaft(start, end, y))
    if reeving.branches == 1:
        anchor = (last, y if reeving.ends_on_block else _UPPER_AXLE_Y)
        figure.add(symbols.dot(anchor, 1), [] if reeving.ends_on_block else symbols.ground(anchor, 8))
        figure.label("крепление конца каната", anchor, (last + 7, anchor[1] - 9))
    figure.add(symbols.hook((middle, y), _HOOK_RADIUS))
    saddle = y - symbols.hook_depth(_HOOK_RADIUS)
    figure.label("крюк", (middle - _HOOK_RADIUS, saddle + _HOOK_RADIUS), (middle - 12, saddle))
    _load(figure, (middle, saddle), design.task.load)


def _load(figure: Figure, saddle: Point, tonnes: float) -> None:
    (x, y), text = saddle, f"Q = {decimal(tonnes)} т"
    half, top = text_width(text, 3.5) / 2 + 3, y - _SLING
    figure.add(
        symbols.line((x - half / 2, top), saddle, (x + half / 2, top), pen=Pen.THIN),
        symbols.box(x - half, top - _LOAD_HEIGHT, x + half, top, Pen.THIN),
        [Text(text, (x, top - (_LOAD_HEIGHT + 3.5) / 2), 3.5, align="centre")],
    )

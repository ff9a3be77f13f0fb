# The hoisting mechanism of a crane. Put in your figures, save, and run: kulman build THIS_FILE
# Russian units and decimal commas are read too: 12,5 т; 0,2 м/с. A line that starts with # is ignored.
kind: hoist

load: 10 t            # грузоподъёмность: 1 to 50 t
lift_height: 12 m     # высота подъёма: 3 to 40 m
lift_speed: 10 m/min  # скорость подъёма: 2 to 30 m/min
duty_group: M5        # группа режима работы: M1 to M8, or the older 1M to 6M

# График загрузки: shares of the rated load and of the time. Without it, the group's usual one is taken.
load_spectrum:
#  - {load: 1.0, time: 0.4}
#  - {load: 0.5, time: 0.3}
#  - {load: 0.2, time: 0.3}

# Основная надпись.
title_block:
  designation: МП     # обозначение: the sheets become МП.00.000 ВО, МП.01.000 СБ, МП.01.001 and so on
  author:             # разработал
  checker:            # проверил
  organisation:       # вуз или кафедра
  group:              # группа

drawings:
  pictorial: shaded   # the 3D sheet: shaded or line
#  font: GOST_A.TTF   # a font for the DXF files, in place of Kulman's own

# The program chooses the smallest standard items that pass every check. To make a choice yourself, pin it here:
# take the # from the start of a line. docs/assignment.md lists every pin.
set:
#  reeving.branches: 2
#  reeving.ratio: 3
#  drum.diameter: 400 mm
#  hoist.efficiency: 0.85

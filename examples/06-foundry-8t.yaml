# The heaviest duty, with its own load spectrum.
kind: hoist
load: 8 t
lift_height: 14 m
lift_speed: 20 m/min
duty_group: M8
load_spectrum:
  - {load: 1.0, time: 0.6}
  - {load: 0.7, time: 0.3}
  - {load: 0.2, time: 0.1}

title_block:
  designation: ПТМ.06
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

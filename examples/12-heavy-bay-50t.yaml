# The heaviest load.
kind: hoist
load: 50 t
lift_height: 16 m
lift_speed: 8 m/min
duty_group: M6

title_block:
  designation: ПТМ.12
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

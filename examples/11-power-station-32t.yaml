# The lightest duty: a crane that serves repairs.
kind: hoist
load: 32 t
lift_height: 20 m
lift_speed: 4 m/min
duty_group: M1

title_block:
  designation: ПТМ.11
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

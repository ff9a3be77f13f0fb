# A workshop crane: the lightest load, on one branch of rope.
kind: hoist
load: 1 t
lift_height: 6 m
lift_speed: 8 m/min
duty_group: M3

title_block:
  designation: ПТМ.01
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

set:
  reeving.branches: 1
  reeving.ratio: 2

# The highest lift, on one branch with an even ratio.
kind: hoist
load: 3.2 t
lift_height: 40 m
lift_speed: 20 m/min
duty_group: M4

title_block:
  designation: ПТМ.03
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

set:
  reeving.branches: 1
  reeving.ratio: 2

# One branch with an odd ratio: the rope ends on the hook block.
kind: hoist
load: 5 t
lift_height: 12 m
lift_speed: 12 m/min
duty_group: M4

title_block:
  designation: ПТМ.04
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

set:
  reeving.branches: 1
  reeving.ratio: 3

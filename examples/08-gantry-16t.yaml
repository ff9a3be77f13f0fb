# Two branches with an odd ratio: the block's middle sheave is the equaliser.
kind: hoist
load: 16 t
lift_height: 10 m
lift_speed: 10 m/min
duty_group: M5

title_block:
  designation: ПТМ.08
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

set:
  reeving.branches: 2
  reeving.ratio: 3

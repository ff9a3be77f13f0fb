# A low bay: the lowest lift, and a short hook block.
kind: hoist
load: 5 t
lift_height: 3 m
lift_speed: 16 m/min
duty_group: M5

title_block:
  designation: ПТМ.05
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

set:
  hook_block.type: short

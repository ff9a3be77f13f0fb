# An ordinary bridge crane, with no pins.
kind: hoist
load: 10 t
lift_height: 12 m
lift_speed: 10 m/min
duty_group: M5

title_block:
  designation: ПТМ.07
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

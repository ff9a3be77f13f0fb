# The slowest lift: the ratio needs an open gear pair.
kind: hoist
load: 20 t
lift_height: 12 m
lift_speed: 2 m/min
duty_group: M2

title_block:
  designation: ПТМ.09
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

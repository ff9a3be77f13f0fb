# A fast warehouse crane.
kind: hoist
load: 2 t
lift_height: 10 m
lift_speed: 30 m/min
duty_group: M6

title_block:
  designation: ПТМ.02
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

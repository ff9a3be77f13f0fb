# Heavy duty, typed in Russian, with the 3D sheet in line.
kind: hoist
load: 25 т
lift_height: 16 м
lift_speed: 0,2 м/с
duty_group: М7

title_block:
  designation: ПТМ.10
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

drawings:
  pictorial: line

# The hoist of a 12.5 t bridge crane: a worked example from a course on lifting machines, with its choices pinned.
kind: hoist
load: 12.5 t
lift_height: 8 m
lift_speed: 8 m/min
duty_group: M5

title_block:
  designation: ПТМ.125
  author: Студент
  checker: Руководитель
  organisation: Кафедра ПТМ
  group: ПТМ-41

set:
  reeving.branches: 2
  reeving.ratio: 4
  rope.grade: 1370 MPa
  equaliser.diameter: 320 mm
  hook_block.sheave_spread: 244 mm
  drum.wall: 15 mm
  drum.allowable_stress: 140 MPa
  hoist.efficiency: 0.86
  motor.power: 15 kW
  motor.speed: 720 rpm
  motor.max_torque_ratio: 3.1
  motor.inertia: 0.374 kg*m2
  coupling.inertia: 0.05 kg*m2
  reducer.ratio: 22.5

"""The drive, from the motor to the drum."""

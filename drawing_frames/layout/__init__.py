"""Chooses the format and the scale, and arranges views on the sheet."""

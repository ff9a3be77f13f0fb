"""Kinematic schemes: the symbols of ГОСТ 2.770, and the title, letters and legend that go round them."""

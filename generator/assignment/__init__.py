"""Reads an assignment as people type it, and says exactly what is wrong with it."""

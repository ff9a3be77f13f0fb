"""Calculation: decides every dimension, and records how."""

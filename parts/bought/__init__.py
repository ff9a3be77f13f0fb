"""Bought units. Mounting sizes and extents are their catalogue rows'; the looks between are the project's own.

A unit is a compound of pieces that touch, as the real ones do, so it needs few booleans and shows its joints.
"""

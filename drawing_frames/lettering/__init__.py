"""The project's own slanted type А lettering after ГОСТ 2.304: its strokes, its metrics and its TrueType file."""

"""From solids to lines: projection, sections and hatching."""

"""Where the TrueType font is and what it is called."""

from pathlib import Path

from drawing_frames.lettering.glyphs import CAPITAL

FONT_FAMILY = "Kulman GOST A"
FONT_FILE = Path(__file__).with_name("kulman-gost-a.ttf")
UNITS_PER_EM = 1000
UNITS_PER_PEN = 50
EM_PER_CAPITAL = UNITS_PER_EM / (CAPITAL * UNITS_PER_PEN)

"""Lines on their way to paper: short chords, what hides them, and the strokes they merge into."""

"""Standard and bought items, as CSV tables whose rows name their sources."""

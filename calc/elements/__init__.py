"""Machine elements that any machine may use."""

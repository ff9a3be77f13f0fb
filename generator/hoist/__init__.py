"""The hoisting mechanism of a crane."""

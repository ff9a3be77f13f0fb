"""Builds a set in worker processes, and swaps it into its folder."""

"""ЕСКД drafting: turns any solids into sheets. It knows no machine."""

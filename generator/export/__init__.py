"""The files of a set, other than its drawings."""

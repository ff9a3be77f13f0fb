"""A small machine for the tests of the build. It also shows all that a new kind needs."""

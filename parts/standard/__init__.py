"""Standard items as parts, built from catalogue rows. Each lies along X; equal rows give the same part."""

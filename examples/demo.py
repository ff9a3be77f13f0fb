"""Builds the demo on a machine that has only Python: `python examples/demo.py [-o DIR]`.

The first run makes the environment `.venv` in the checkout, and installs Kulman into it.
"""

import subprocess
import sys

from environment import prepare

if __name__ == "__main__":
    sys.exit(subprocess.call([prepare(), "-m", "generator", "demo", *sys.argv[1:]]))

"""Makes the environment `.venv` for `examples/demo.py` and `tests/run.py`, with the standard library alone."""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
ENVIRONMENT = Path(os.environ.get("KULMAN_VENV") or CHECKOUT / ".venv")
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def prepare(extra: str = "") -> Path:
    """The environment's Python, with Kulman and its `extra` installed. It installs again when the needs change."""
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Kulman needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    needs = hashlib.sha256((CHECKOUT / "pyproject.toml").read_bytes() + os.fsencode(CHECKOUT)).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extra or 'kulman'}"
    if not (PYTHON.exists() and stamp.exists() and stamp.read_text(encoding="ascii") == needs):
        print(f"Installing into {ENVIRONMENT}. The first time takes a few minutes and 2 GB of disk.", flush=True)
        _run([sys.executable, "-m", "venv", ENVIRONMENT], "On Debian or Ubuntu, first: sudo apt install python3-venv")
        install = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable"]
        _run(
            [*install, f".[{extra}]" if extra else "."], "Check the connection and the free space, and run this again."
        )
        stamp.write_text(needs, encoding="ascii")
    return PYTHON


def _run(command: "list[str | Path]", advice: str) -> None:
    if subprocess.call(command, cwd=CHECKOUT):
        sys.exit(f"The installation failed. {advice}")

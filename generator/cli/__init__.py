"""The `kulman` command."""

from generator.cli.commands import main

__all__ = ["main"]

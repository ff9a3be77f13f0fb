"""What can go wrong outside the design itself. Each error's text is a finished message for the user."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input. `source` is a file or a command-line option; `line` counts from 1."""

    source: str
    problem: str
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        place = self.source if self.line is None else f"{self.source}, line {self.line}"
        return ": ".join(filter(None, (place, self.key, self.problem)))


class InputError(Exception):
    """The input is wrong, and nothing was written. `faults` holds everything that was found."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class BuildError(Exception):
    """The computer stood in the way: a locked file, a full disk, a missing library. The last set is as it was."""


class InternalError(Exception):
    """A fault in Kulman itself. `details` is what its developers need."""

    def __init__(self, summary: str, details: str = "") -> None:
        super().__init__(summary, details)
        self.summary, self.details = summary, details

    def __str__(self) -> str:
        return self.summary

"""Inspects a built set by reading its finished files, as `kulman check` does."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Defect:
    """`file` is relative to the set's folder. `kind` is a short fixed name for the sort of fault."""

    file: str
    kind: str
    cause: str

    def __str__(self) -> str:
        return f"{self.file}: {self.kind}: {self.cause}"

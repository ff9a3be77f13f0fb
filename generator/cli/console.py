"""Printing that is safe on any console, cp866 and cp1251 among them."""

import codecs
import io
import sys
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from rich.console import Console, RenderableType
from rich.progress import (
    BarColumn,
    Progress,
    ProgressColumn,
    SpinnerColumn,
    TaskProgressColumn,
    TextColumn,
    TimeElapsedColumn,
)

_FALLBACK = "kulman-nearest"
_NEAREST = {"×": "x", "·": "*", "«": '"', "»": '"', "–": "-", "—": "-", "−": "-", "≤": "<=", "≥": ">=", "⌀": "d"}


def prepare_streams() -> None:
    """A character that the console lacks is printed as the nearest that it has."""
    codecs.register_error(_FALLBACK, _nearest)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_FALLBACK)


def is_unicode() -> bool:
    return (sys.stdout.encoding or "").lower().startswith("utf")


def say(message: RenderableType = "", style: str = "") -> None:
    _console().print(message, style=style, soft_wrap=isinstance(message, str))


def complain(message: str, style: str = "red") -> None:
    _console(stderr=True).print(message, style=style, soft_wrap=True)


def as_argument(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)


@contextmanager
def progress_bar() -> Iterator[Callable[[float, str], None]]:
    columns = BarColumn(), TaskProgressColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False)
    with _live(*columns) as bar:
        task = bar.add_task("loading the CAD kernel", total=1)
        yield lambda share, label: bar.update(task, completed=share, description=label)


@contextmanager
def waiting(label: str) -> Iterator[None]:
    with _live(SpinnerColumn("line"), TextColumn("{task.description}", markup=False)) as spinner:
        spinner.add_task(label)
        yield


def _live(*columns: ProgressColumn) -> Progress:
    console = _console(stderr=True)
    return Progress(*columns, console=console, transient=True, refresh_per_second=4, disable=not console.is_terminal)


def _console(stderr: bool = False) -> Console:
    """Users' text is never read as markup."""
    return Console(stderr=stderr, markup=False, emoji=False, highlight=False)


def _nearest(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _NEAREST.get(character) or plain or "?", error.start + 1
